#include "app/cli/compression/compression.h"
#include "app/cli/framework/command.h"
#include "models/base/files.h"
#include "models/base/pasted_hex.h"
#include "models/protocol/schc/rule_file.h"
#include "models/traffic/sampling.h"
#include "models/views/compression_format.h"

namespace meshdeck::cli {

namespace {

struct CodecArguments {
    std::string ruleFile;
    std::string direction;
    std::string hex;
    bool explains = false;
    bool isStrict = false;
    std::string capture;
    std::string out;
    std::string format = "openschc";
    std::string devices;
    bool learnsIpv6 = false;

    [[nodiscard]] schc::Direction way() const
    {
        return direction == "up" ? schc::Direction::Up : schc::Direction::Down;
    }
    [[nodiscard]] Result<schc::Codec> codec() const
    {
        return schc::readRuleFile(toText(ruleFile)).and_then([](const schc::RuleSet& set) {
            for (const schc::Rule& rule : set.rules) {
                if (rule.nature == schc::Nature::Unusable)
                    printNote(Text::tr("Rule %1 is not used. %2").arg(rule.id.toString(), rule.whyUnusable));
            }
            return checkIds(set).map([&] { return schc::Codec(set); });
        });
    }
    [[nodiscard]] Result<> write(const schc::RuleSet& set) const
    {
        return writeRules(set, format == "openschc" ? schc::Dialect::OpenSchc : schc::Dialect::Rfc9363)
            .and_then([&](const QByteArray& content) { return writeWholeFile(toText(out), content); });
    }
    [[nodiscard]] Result<traffic::SampledCapture> samples(bool withIpv6) const
    {
        return traffic::sampleCapture(toText(capture), *Network::parseList(toText(devices)),
                                      withIpv6 ? traffic::Layers::WithIpv6 : traffic::Layers::Coap);
    }
};

void printParts(const schc::Codec& codec, schc::Direction direction, ByteView compressed)
{
    TextTable table(views::partHeader().join('|').toUpper().split('|'));
    for (const schc::Explained& part : explain(codec, direction, compressed).value_or(std::vector<schc::Explained>()))
        table.add(views::rowOf(part).cells);
    table.print();
}

/// Without `--explain` it is one line of hex, also with `--json`.
Result<> compressPacket(Invocation& /*invocation*/, const CodecArguments& arguments)
{
    return arguments.codec().and_then([&](const schc::Codec& codec) {
        const Bytes packet = *parsePastedHex(toText(arguments.hex));
        const Result<Bytes> compressed = codec.compress(arguments.way(), packet);
        if (compressed)
            printLine(toHex(*compressed));
        if (compressed && arguments.explains)
            printParts(codec, arguments.way(), *compressed);
        if (arguments.explains)
            printFacts(views::trialsOf(codec, arguments.way(), packet));
        return compressed.map([](const Bytes&) {});
    });
}

Result<> decompressPacket(Invocation& /*invocation*/, const CodecArguments& arguments)
{
    return arguments.codec().and_then([&](const schc::Codec& codec) {
        const Bytes compressed = *parsePastedHex(toText(arguments.hex));
        return codec.decompress(arguments.way(), compressed).map([&](const schc::Codec::Restored& restored) {
            printLine(toHex(restored.packet));
            if (arguments.explains)
                printParts(codec, arguments.way(), compressed);
        });
    });
}

Result<> checkRules(Invocation& invocation, const CodecArguments& arguments)
{
    return schc::readRuleFile(toText(arguments.ruleFile)).and_then([&](const schc::RuleSet& set) -> Result<> {
        QStringList problems;
        QStringList notes;
        for (const schc::Finding& finding : check(schc::Codec(set))) {
            if (finding.kind == schc::Finding::Kind::Note)
                notes << finding.text;
            else
                problems << finding.text;
        }
        if (invocation.json) {
            printJson(QJsonObject{{"rules", static_cast<qint64>(set.rules.size())},
                                  {"problems", QJsonArray::fromStringList(problems)},
                                  {"notes", QJsonArray::fromStringList(notes)}});
        } else {
            printLine(Text::tr("Rules: %1. Problems: %2.").arg(set.rules.size()).arg(problems.size()));
            for (const QString& problem : problems)
                printLine(problem);
            for (const QString& note : notes)
                printLine(Text::tr("Note: %1").arg(note));
        }
        return arguments.isStrict && !problems.isEmpty() ? fail(problems.front()) : checkIds(set);
    });
}

void printOutcome(const Invocation& invocation, const schc::Codec& codec, const traffic::SampledCapture& capture)
{
    const schc::Outcome outcome = measure(codec, capture.samples);
    QJsonObject object;
    for (const auto& [key, count] : {std::pair("rules", codec.set().rules.size()),
                                     {"messages", outcome.messages},
                                     {"bytes_before", outcome.bytesBefore},
                                     {"bytes_after", outcome.bytesAfter},
                                     {"payload_bytes", outcome.payloadBytes},
                                     {"header_bits_before", outcome.headerBitsBefore},
                                     {"header_bits_after", outcome.headerBitsAfter},
                                     {"uncompressed", outcome.uncompressed},
                                     {"altered", outcome.altered}})
        object[key] = static_cast<qint64>(count);
    if (invocation.json)
        printJson(object);
    else
        printFacts(views::factsOf(outcome));
    if (!capture.warning.isEmpty())
        printNote(capture.warning);
}

Result<> learnRules(Invocation& invocation, const CodecArguments& arguments)
{
    return arguments.samples(arguments.learnsIpv6).and_then([&](const traffic::SampledCapture& capture) {
        const schc::Codec codec(learn(capture.samples));
        return arguments.write(codec.set()).map([&] { printOutcome(invocation, codec, capture); });
    });
}

Result<> measureRules(Invocation& invocation, const CodecArguments& arguments)
{
    return arguments.codec().and_then([&](const schc::Codec& codec) {
        return arguments.samples(hasIpRules(codec)).map([&](const traffic::SampledCapture& capture) {
            printOutcome(invocation, codec, capture);
        });
    });
}

Result<> convertRules(Invocation& /*invocation*/, const CodecArguments& arguments)
{
    return schc::readRuleFile(toText(arguments.ruleFile)).and_then([&](const schc::RuleSet& set) {
        return arguments.write(set);
    });
}

void declareRules(CLI::App& command, CodecArguments& arguments)
{
    command.add_option("--rules", arguments.ruleFile, help(Text::tr("In OpenSCHC's JSON, or RFC 9363's JSON or XML")))
        ->type_name("FILE")
        ->required();
}

void declareOutput(CLI::App& command, CodecArguments& arguments)
{
    command.add_option("--out", arguments.out, help(Text::tr("The rule file to write")))->type_name("FILE")->required();
    command.add_option("--format", arguments.format)->check(CLI::IsMember({"openschc", "rfc9363"}));
}

void declareCapture(CLI::App& command, CodecArguments& arguments)
{
    command.add_option("capture", arguments.capture, help(Text::tr("A pcap or pcapng file")))->required();
    command
        .add_option("--devices", arguments.devices,
                    help(Text::tr("Which addresses are the devices, if that is guessed wrongly")))
        ->type_name("NETWORKS")
        ->check(validator([](const QString& text) { return Network::parseList(text).map([](const auto&) {}); }));
}

} // namespace

void addCodecCommands(Commands& commands)
{
    CLI::App& group = commands.group("schc", Text::tr("SCHC compression: rule files, and the sets in use"));
    for (auto [command, arguments] :
         {commands.add(group, "compress", Text::tr("Compress one packet"), compressPacket),
          commands.add(group, "decompress", Text::tr("Restore one packet"), decompressPacket)}) {
        declareRules(command, arguments);
        command.add_option("--direction", arguments.direction, help(Text::tr("up is from the device")))
            ->required()
            ->check(CLI::IsMember({"up", "down"}));
        command.add_flag("--explain", arguments.explains,
                         help(Text::tr("Also show what each field and rule comes to")));
        command.add_option("hex", arguments.hex)->required()->check(validator([](const QString& text) {
            return parsePastedHex(text).map([](const auto&) {});
        }));
    }
    auto [check, checked] = commands.add(group, "check", Text::tr("Find the faults in a rule file"), checkRules);
    declareRules(check, checked);
    check.add_flag("--strict", checked.isStrict,
                   help(Text::tr("Fail for any problem, not only for rule IDs that conflict")));

    auto [learn, learned] = commands.add(group, "learn", Text::tr("Learn rules from a capture"), learnRules);
    declareCapture(learn, learned);
    declareOutput(learn, learned);
    learn.add_flag("--ipv6", learned.learnsIpv6, help(Text::tr("Make rules for the IPv6 and UDP headers too")));

    auto [measure, measured] =
        commands.add(group, "measure", Text::tr("Show what rules would save on a capture"), measureRules);
    declareCapture(measure, measured);
    declareRules(measure, measured);

    auto [convert, converted] =
        commands.add(group, "convert", Text::tr("Write a rule file in either format"), convertRules);
    declareRules(convert, converted);
    declareOutput(convert, converted);
    addRuleSetCommands(commands, group);
}

} // namespace meshdeck::cli
