#include "app/simulator/demo_compression.h"

#include "models/protocol/schc/codec.h"
#include "models/protocol/schc/rule_file.h"

namespace meshdeck::simulator {

namespace {

struct DemoRule {
    int id;
    int bits;
    const char* description;
    const char* way;
    const char* types;
    const char* codes;
    bool hasToken;
    bool isAsked; ///< The service has chosen the message ID, and so can keep it small.
    std::vector<std::pair<const char*, const char*>>
        options; ///< With the values that it may have, or none if it is sent.
};

/// A list is mapped, one value is left out, and without one the field is sent.
QString entryFor(const QString& way, const QString& field, const QString& values)
{
    const QString how = values.isEmpty() ? R"("MO": "ignore", "CDA": "value-sent")"
                                         : (values.startsWith('[') ? R"("MO": "match-mapping", "CDA": "mapping-sent")"
                                                                   : R"("MO": "equal", "CDA": "not-sent")");
    return QString(R"({"FID": "COAP.%1", "FP": %2, "DI": "%3", "TV": %4, %5})")
        .arg(field.section(' ', 0, 0), field.contains(' ') ? field.section(' ', 1) : "1", way,
             values.isEmpty() ? "null" : values, how);
}

QString ruleFor(const DemoRule& rule)
{
    const auto entry = std::bind_front(entryFor, rule.way);
    const auto small = [&](const char* field, int zeros) {
        return QString(R"({"FID": "COAP.%1", "DI": "%2", "TV": 0, "MO": "MSB", "MO.VAL": %3, "CDA": "LSB"})")
            .arg(field, rule.way)
            .arg(zeros);
    };
    QStringList entries{entry("VER", "1"), entry("TYPE", rule.types), entry("TKL", rule.hasToken ? "1" : "0"),
                        entry("CODE", rule.codes), rule.isAsked ? small("MID", 8) : entry("MID", "")};
    if (rule.hasToken)
        entries << entry("TOKEN", "");
    for (const auto& [option, values] : rule.options)
        entries << entry(option, values);
    return QString(R"({"RuleID": %1, "RuleIDLength": %2, "Description": "%3", "Compression": [%4]})")
        .arg(rule.id)
        .arg(rule.bits)
        .arg(rule.description, entries.join(", "));
}

} // namespace

api::SaveRuleSet demoRules()
{
    const char* const c = R"("c")";
    const std::vector<DemoRule> rules{
        {0, 4, "Report or registration", "UP", "[0, 1]", "2", false, false, {{"Uri-Path", R"(["c", "r"])"}}},
        {1, 4, "Answer to a registration", "DW", "2", "[67, 128, 131, 132]", false, false, {}},
        {2, 4, "CSMP command or firmware block", "DW", "[0, 1]", "2", false, true, {{"Uri-Path", c}}},
        {3, 4, "CSMP query", "DW", "0", "1", false, true, {{"Uri-Path", c}, {"Uri-Path 2", ""}, {"Uri-Query", ""}}},
        {4, 4, "CSMP answer", "UP", "2", "[65, 68, 69, 128, 129, 131, 132, 160]", false, true, {}},
        {5,
         4,
         "Observe the climate",
         "DW",
         "0",
         "1",
         true,
         true,
         {{"Observe", "[0, 1]"}, {"Uri-Path", R"("air")"}, {"Uri-Path 2", R"("climate")"}}},
        {6,
         4,
         "Climate notification",
         "UP",
         "[0, 1, 2]",
         "69",
         true,
         false,
         {{"Observe", ""}, {"Content-Format", "60"}, {"Max-Age", "16"}}},
        {7,
         4,
         "Probe",
         "DW",
         "[0, 1]",
         "1",
         false,
         true,
         {{"Uri-Path", c}, {"Uri-Path 2", R"("22")"}, {"Option-65002", ""}}},
        {8, 4, "Answer to a probe", "UP", "2", "69", false, true, {{"Option-65002", ""}}},
    };
    QStringList texts;
    std::ranges::transform(rules, std::back_inserter(texts), ruleFor);
    texts << R"({"RuleID": 15, "RuleIDLength": 4, "NoCompression": []})";
    api::SaveRuleSet request;
    request.set_name("Air sensors");
    request.set_content(('[' + texts.join(",\n") + ']').toStdString());
    return request;
}

api::AssignRuleSet demoRuleAssignment()
{
    api::AssignRuleSet request;
    request.set_name(demoRules().name());
    request.set_group("Sensors");
    return request;
}

Result<simulation::Compression> demoCompression(const Endpoint& gateway)
{
    return schc::readRules(QByteArray::fromStdString(demoRules().content())).map([&](const schc::RuleSet& set) {
        return simulation::Compression{gateway, std::make_shared<schc::Codec>(set), "SIM-SENSOR"};
    });
}

} // namespace meshdeck::simulator
