#include "models/protocol/schc/rule_file.h"

#include "models/base/files.h"
#include "models/base/json_file.h"
#include "models/protocol/schc/dialects.h"
#include "models/protocol/schc/yang_xml.h"

namespace meshdeck::schc {

namespace {

/// The list of rules; what stands around it goes to the set.
Result<QJsonArray> openWrapping(QJsonValue document, RuleSet& set)
{
    const auto isContext = [](const QJsonValue& item) { return Members{item.toObject()}.take("SoR").isArray(); };
    if (const QJsonArray list = document.toArray(); !list.isEmpty() && isContext(list.first())) {
        if (list.size() > 1)
            return fail(Text::tr("The file has the rules of %1 devices. Give each its own file.").arg(list.size()));
        document = list.first();
    }
    if (document.isArray())
        return document.toArray();
    Members top{document.toObject()};
    QJsonValue list = top.take("SoR");
    if (const QJsonValue schc =
            top.take(top.rest.keys().contains("schc", Qt::CaseInsensitive) ? "schc" : "ietf-schc:schc");
        schc.isObject()) {
        set.dialect = Dialect::Rfc9363;
        list = Members{schc.toObject()}.take("rule");
        list = list.isUndefined() ? QJsonArray() : list;
    }
    if (list.isArray()) {
        set.extra = top.rest;
        return list.toArray();
    }
    if (!top.take("RuleIDLength").isUndefined())
        return QJsonArray{document};
    return fail(
        Text::tr("These are no SCHC rules: there is neither a list of rules, nor “SoR”, nor “ietf-schc:schc”."));
}

/// What else a file says means nothing in the other dialect.
RuleSet withoutExtras(RuleSet set)
{
    set.extra = {};
    for (Rule& rule : set.rules) {
        rule.extra = {};
        for (Entry& entry : rule.entries)
            entry.extra = {};
    }
    return set;
}

} // namespace

Result<RuleSet> readRules(const QByteArray& content)
{
    if (content.size() > RuleSet::maxFileSize)
        return fail(ErrorCode::Limit, Text::tr("A rule file has at most %1 MiB.").arg(RuleSet::maxFileSize >> 20));
    RuleSet set;
    const auto list =
        (isXml(content) ? yangXmlToJson(content) : parseJsonFile(content)).and_then([&](const QJsonValue& document) {
            return openWrapping(document, set);
        });
    if (!list)
        return fail(list);
    if (std::cmp_greater(list->size(), RuleSet::maxRules))
        return fail(ErrorCode::Limit, Text::tr("A set has at most %1 rules.").arg(RuleSet::maxRules));
    for (const auto& item : *list) {
        Members members{item.toObject()};
        auto rule = set.dialect == Dialect::OpenSchc ? openschc::readRule(members) : rfc9363::readRule(members);
        if (!rule)
            return fail(Text::tr("Rule number %1 of the file: %2").arg(set.rules.size() + 1).arg(rule.error().message));
        rule->extra = members.rest;
        set.rules.push_back(std::move(*rule));
    }
    return set;
}

Result<RuleSet> readRuleFile(const QString& path)
{
    return readWholeFile(path, RuleSet::maxFileSize).and_then([&](const QByteArray& content) {
        return readRules(content).map_error(
            [&](const Error& error) { return Error{path + ": " + error.message, error.code}; });
    });
}

Result<QByteArray> writeRules(const RuleSet& set, Dialect dialect)
{
    if (dialect != set.dialect && std::ranges::count(set.rules, Nature::Fragmentation, &Rule::nature) > 0)
        return fail(Text::tr("Fragmentation rules are kept untouched, so they can only be written in the format that "
                             "they came in. Remove them first."));
    if (const auto unusable = std::ranges::find(set.rules, Nature::Unusable, &Rule::nature);
        dialect != set.dialect && unusable != set.rules.end())
        return fail(Text::tr("Rule %1 can only be written in the format that it came in. %2")
                        .arg(unusable->id.toString(), unusable->whyUnusable));
    const RuleSet written = dialect == set.dialect ? set : withoutExtras(set);
    QStringList rules;
    for (const Rule& rule : written.rules) {
        const Result<QString> text =
            dialect == Dialect::OpenSchc ? openschc::writeRule(rule) : rfc9363::writeRule(rule);
        if (!text)
            return fail(text);
        rules << *text;
    }
    const QString around = objectLine({}, written.extra);
    if (dialect == Dialect::Rfc9363)
        return (around.chopped(1) + (around == "{}" ? "" : ", ") +
                "\"ietf-schc:schc\": " + withList("{}", "rule", rules, 0) + "}\n")
            .toUtf8();
    return (written.extra.isEmpty() ? "[\n  " + rules.join(",\n  ") + "\n]\n"
                                    : withList(around, "SoR", rules, 0) + '\n')
        .toUtf8();
}

} // namespace meshdeck::schc
