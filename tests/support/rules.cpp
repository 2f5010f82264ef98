#include "tests/support/rules.h"

#include "models/protocol/schc/rule_file.h"

namespace meshdeck::test {

namespace {

QString idJson(const QString& id)
{
    return QString(R"("RuleID": %1, "RuleIDLength": %2)").arg(id.section('/', 0, 0), id.section('/', 1));
}

} // namespace

QString ruleJson(const QString& id, const QStringList& entries)
{
    const QMap<QString, QString> actions{
        {"equal", "not-sent"}, {"ignore", "value-sent"}, {"MSB", "LSB"}, {"match-mapping", "mapping-sent"}};
    QStringList objects;
    for (const QString& entry : entries) {
        const QStringList words = entry.split(' ');
        const QString match = words[3].section('(', 0, 0);
        QString object = QString(R"({"FID": "COAP.%1", "FP": %2, "DI": "%3", "TV": %4, "MO": "%5", "CDA": "%6")")
                             .arg(words[0].section('#', 0, 0), words[0].split('#').value(1, "1"), words[1],
                                  words[2] == "-" ? "null" : words[2], match, actions[match]);
        if (match == "MSB")
            object += R"(, "MO.VAL": )" + words[3].mid(4).chopped(1);
        objects << object + (words.size() > 4 ? R"(, "FL": )" + words[4] : "") + '}';
    }
    return QString(R"({%1, "Compression": [%2]})").arg(idJson(id), objects.join(",\n"));
}

QString uncompressedJson(const QString& id)
{
    return QString(R"({%1, "NoCompression": []})").arg(idJson(id));
}

QByteArray ruleFile(const QStringList& rules)
{
    return ('[' + rules.join(",\n") + ']').toUtf8();
}

schc::Codec codecOf(const QStringList& rules)
{
    const auto set = schc::readRules(ruleFile(rules));
    if (!set)
        qFatal("%s", qPrintable(set.error().message));
    return schc::Codec(*set);
}

} // namespace meshdeck::test
