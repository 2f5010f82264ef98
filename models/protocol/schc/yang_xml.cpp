#include "models/protocol/schc/yang_xml.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QStringDecoder>
#include <QXmlStreamReader>

#include <map>

namespace meshdeck::schc {
namespace {

/// XML does not tell a number from a text.
QJsonValue leafOf(const QString& name, const QString& text)
{
    if (name == "value")
        return text.simplified().remove(' ');
    bool isNumber = false;
    const qint64 number = text.toLongLong(&isNumber);
    // An identity's prefix is the file's own choice.
    return isNumber ? QJsonValue(number) : text.trimmed().section(':', -1);
}

QJsonValue contentOfElement(QXmlStreamReader& xml, int depth)
{
    constexpr int deepest = 8;
    static const QStringList lists{"rule", "entry", "target-value", "matching-operator-value",
                                   "comp-decomp-action-value"};
    const QString name = xml.name().toString();
    std::map<QString, QJsonArray> children;
    QString text;
    while (!xml.hasError() && xml.readNext() != QXmlStreamReader::EndElement) {
        if (xml.isStartElement() && depth == deepest) {
            xml.raiseError(Text::tr("The elements are nested too deeply."));
        } else if (xml.isStartElement()) {
            QJsonArray& values = children[xml.name().toString()];
            values.append(contentOfElement(xml, depth + 1));
        } else if (xml.isCharacters()) {
            text += xml.text();
        }
    }
    if (children.empty())
        return leafOf(name, text);
    QJsonObject object;
    for (const auto& [key, values] : children)
        object[key] = lists.contains(key) || values.size() > 1 ? QJsonValue(values) : values.first();
    return object;
}

} // namespace

bool isXml(const QByteArray& content)
{
    QStringDecoder decode(QStringDecoder::encodingForData(content, u'<').value_or(QStringDecoder::Utf8));
    return QString(decode(content.left(1024))).trimmed().startsWith('<');
}

Result<QJsonValue> yangXmlToJson(const QByteArray& content)
{
    QXmlStreamReader xml(content);
    std::optional<QJsonObject> rules;
    while (!xml.atEnd()) {
        xml.readNext();
        if (xml.isDTD())
            xml.raiseError(Text::tr("A document type is not allowed."));
        else if (xml.isStartElement() && xml.name() == u"schc" && rules)
            xml.raiseError(Text::tr("There is more than one set of rules. Give each its own file."));
        else if (xml.isStartElement() && xml.name() == u"schc")
            rules = contentOfElement(xml, 0).toObject();
    }
    if (xml.hasError())
        return fail(Text::tr("The XML cannot be read at line %1: %2").arg(xml.lineNumber()).arg(xml.errorString()));
    if (!rules)
        return fail(Text::tr("These are no SCHC rules: the XML has no element “schc”."));
    return QJsonObject{{"ietf-schc:schc", *rules}};
}

} // namespace meshdeck::schc
