#include "app/cli/framework/command.h"
#include "app/net/termination.h"
#include "app/service/files/key_file.h"
#include "models/capture/capture_writing.h"
#include "models/protocol/schc/rule_file.h"
#include "models/traffic/capture_records.h"
#include "models/traffic/correlator.h"
#include "models/views/packet_list_model.h"

#include "app/cli/traffic/traffic.h"
#include "models/api/compression.pb.h"
#include <QFile>
#include <QFileInfo>

namespace meshdeck::cli {

namespace {

struct TrafficArguments {
    std::string capture;
    std::string filter;
    bool asTree = false;
    std::string keyFile;
    std::string ruleFile;
    std::uint16_t gatewayPort = 0;
    std::uint64_t count = 0;
};

class PacketPrinter {
public:
    PacketPrinter(const Invocation& invocation, const TrafficArguments& arguments)
        : m_asJson(invocation.json), m_asTree(arguments.asTree)
    {
    }

    void print(const traffic::Record& record, const traffic::Keys& keys)
    {
        if (m_asJson) {
            m_list.add(toJson(record, keys));
            return;
        }
        const QStringList cells = views::PacketListModel::cellsOf(record, briefOf(record));
        if (!m_asTree) {
            m_table.add(cells);
            if (++m_waiting % 200 == 0)
                m_table.print();
            return;
        }
        printLine(cells.front());
        for (const traffic::FieldRow& row : dissect(record, keys))
            printLine(QString(2 + 2 * row.depth, ' ') + row.name + (row.value.isEmpty() ? "" : ": " + row.value));
    }

    void flush() { m_table.print(); }
    void end()
    {
        if (m_asJson)
            m_list.end();
        else
            flush();
    }

private:
    bool m_asJson;
    bool m_asTree;
    std::size_t m_waiting = 0;
    JsonList m_list;
    TextTable m_table;
};

/// A capture is read without a service, unless the command line names one, or a device.
Result<traffic::Keys> keysForCapture(Invocation& invocation, const TrafficArguments& arguments,
                                     traffic::PacketFilter& filter)
{
    Result<traffic::Keys> keys;
    const QString ownKey = service::DataDirectory::keyFileIn(invocation.serviceOptions({}).directory);
    if ((!invocation.dataDirectory.empty() && QFile::exists(ownKey)) || !filter.keysRequest().eids().empty()) {
        keys = invocation.call(filter.keysRequest()).map([&](const api::GetTrafficKeys::Reply& reply) {
            filter.locate(reply);
            return traffic::Keys(reply);
        });
    }
    if (!keys || arguments.keyFile.empty())
        return keys;
    return readFile(arguments.keyFile, 64 << 10)
        .and_then(csmp::PublicKey::fromPem)
        .map([&](const csmp::PublicKey& key) {
            keys->signer = key;
            return *keys;
        });
}

Result<> decodeCapture(Invocation& invocation, const TrafficArguments& arguments)
{
    traffic::PacketFilter filter = *traffic::PacketFilter::parse(toText(arguments.filter));
    auto keys = keysForCapture(invocation, arguments, filter);
    if (!keys)
        return fail(keys);
    traffic::Decompression decompression{
        {}, QFileInfo(toText(arguments.ruleFile)).fileName().toStdString(), arguments.gatewayPort};
    if (!arguments.ruleFile.empty()) {
        const auto rules = schc::readRuleFile(toText(arguments.ruleFile));
        if (!rules)
            return fail(rules);
        keys->ruleSets[decompression.ruleSet] = decompression.codec = std::make_shared<schc::Codec>(*rules);
    }
    PacketPrinter printer(invocation, arguments);
    return readRecords(toText(arguments.capture), filter, decompression,
                       [&](const traffic::Record& record) { printer.print(record, *keys); })
        .map([&](const capture::Summary& summary) {
            printer.end();
            if (!summary.warning.isEmpty())
                printNote(summary.warning);
        });
}

void fetchRules(Invocation& invocation, const traffic::Record& record, traffic::Keys& keys)
{
    if (!record.schc || record.schc->ruleSet.empty() || keys.ruleSets.contains(record.schc->ruleSet))
        return;
    api::GetRuleSet request;
    request.set_name(record.schc->ruleSet);
    const auto rules = invocation.call(request).and_then(
        [](const auto& reply) { return schc::readRules(QByteArray::fromStdString(reply.content())); });
    keys.ruleSets[request.name()] = std::make_shared<schc::Codec>(rules.value_or(schc::RuleSet()));
}

/// Until interrupted, or until `take` gives false.
Result<> followTraffic(Invocation& invocation, const traffic::PacketFilter& filter,
                       const std::function<Result<bool>(const std::vector<traffic::Record>&)>& take)
{
    bool isInterrupted = false;
    const net::TerminationWatch termination([&] { isInterrupted = true; });
    traffic::Correlator correlator;
    api::ReadTraffic request;
    filter.narrow(request);
    for (; !isInterrupted; waitFor(25ms)) {
        const auto reply = invocation.call(request);
        if (!reply)
            return fail(reply);
        if (reply->missed() > 0)
            printNote(Text::tr("Packets that came too fast to be read: %1.").arg(formatCount(reply->missed())));
        request.set_after(reply->last());
        std::vector<traffic::Record> records;
        for (const api::SeenPacket& packet : reply->packets()) {
            traffic::Record record = traffic::Record::of(packet);
            correlator.label(record);
            if (filter.matches(record))
                records.push_back(std::move(record));
        }
        if (const Result<bool> goesOn = take(records); !goesOn || !*goesOn)
            return goesOn.map([](bool) {});
    }
    return {};
}

Result<> watchTraffic(Invocation& invocation, const TrafficArguments& arguments)
{
    traffic::PacketFilter filter = *traffic::PacketFilter::parse(toText(arguments.filter));
    const auto numbers = invocation.call(api::ReadTraffic()).and_then([&](const auto&) {
        return invocation.call(filter.keysRequest());
    });
    if (!numbers)
        return fail(numbers);
    filter.locate(*numbers);
    traffic::Keys keys(*numbers);
    QFile file(toText(arguments.capture));
    const auto cannotWrite = [&] {
        return fail(ErrorCode::Unavailable,
                    Text::tr("%1 cannot be written: %2.").arg(file.fileName(), file.errorString()));
    };
    if (!arguments.capture.empty() && (!file.open(QIODevice::WriteOnly) || file.write(capture::captureHeader()) < 0))
        return cannotWrite();

    PacketPrinter printer(invocation, arguments);
    std::uint64_t left = arguments.count == 0 ? UINT64_MAX : arguments.count;
    Result<> followed =
        followTraffic(invocation, filter, [&](const std::vector<traffic::Record>& records) -> Result<bool> {
            QByteArray saved;
            for (const traffic::Record& record :
                 std::span(records).first(std::min<std::size_t>(left, records.size()))) {
                fetchRules(invocation, record, keys);
                if (file.isOpen())
                    appendToCapture(saved, record);
                else
                    printer.print(record, keys);
                --left;
            }
            if (file.isOpen() && (file.write(saved) < 0 || !file.flush()))
                return cannotWrite();
            printer.flush();
            return left > 0 && std::fflush(stdout) == 0;
        });
    printer.end();
    return followed;
}

void declarePacketOptions(CLI::App& command, TrafficArguments& arguments)
{
    command.add_option("--filter", arguments.filter, help(Text::tr("Such as 'device:EID path:/r code:4.xx'")))
        ->type_name("Q")
        ->check(
            validator([](const QString& text) { return traffic::PacketFilter::parse(text).map([](const auto&) {}); }));
    command.add_flag("--tree", arguments.asTree, help(Text::tr("Print every field")));
}

} // namespace

void addTrafficCommands(Commands& commands)
{
    auto [decode, decoded] =
        commands.add(commands.program(), "decode", Text::tr("Decode the packets of a capture"), decodeCapture);
    decode.add_option("capture", decoded.capture, help(Text::tr("A pcap or pcapng file")))->required();
    declarePacketOptions(decode, decoded);
    decode.add_option("--key", decoded.keyFile, help(Text::tr("The public key that signatures are checked with")))
        ->type_name("FILE");
    CLI::Option* rules =
        decode.add_option("--rules", decoded.ruleFile, help(Text::tr("SCHC rules")))->type_name("FILE");
    rules->needs(
        decode.add_option("--schc-port", decoded.gatewayPort, help(Text::tr("The port to which devices send SCHC")))
            ->needs(rules));

    CLI::App& group = commands.group("traffic", Text::tr("The service's own packets"));
    auto [watch, watched] = commands.add(group, "watch", Text::tr("Print or save them until stopped"), watchTraffic);
    declarePacketOptions(watch, watched);
    watch.add_option("--count", watched.count, help(Text::tr("Stop after so many")));
    watch.add_option("--out", watched.capture, help(Text::tr("Save them as a pcap file instead")))->type_name("FILE");
}

} // namespace meshdeck::cli
