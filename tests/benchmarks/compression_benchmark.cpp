#include "app/service/access.h"
#include "app/simulator/demo.h"
#include "models/base/handle.h"
#include "models/traffic/sampling.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/rules.h"

#include <QElapsedTimer>
#include <QTest>
#include <coap3/coap.h>

namespace meshdeck::bench {

namespace {

double nanosForEach(const std::vector<Bytes>& messages, const auto& work)
{
    constexpr int repeats = 200;
    QElapsedTimer timer;
    timer.start();
    for (int repeat = 0; repeat < repeats; ++repeat)
        std::ranges::for_each(messages, work);
    return static_cast<double>(timer.nsecsElapsed()) / repeats / static_cast<double>(messages.size());
}

} // namespace

/// Fifty rules with the same header, which only their options tell apart, and a message for each.
Result<> compressing()
{
    QStringList rules;
    std::vector<Bytes> messages;
    for (int rule = 0; rule < 50; ++rule) {
        const std::string name = "channel" + std::to_string(rule);
        rules << test::ruleJson(QString("%1/6").arg(rule),
                                {"VER bi 1 equal", "TYPE up [0,1] match-mapping", "TKL up 2 equal", "CODE up 2 equal",
                                 "MID up 0 MSB(8)", "TOKEN up - ignore", R"(Uri-Path up "sensors" equal)",
                                 QString(R"(Uri-Path#2 up "%1" equal)").arg(name.c_str()), "Content-Format up 60 equal",
                                 R"(Uri-Query up "k=" MSB(16))"});
        coap::Message message{
            coap::Type::NonConfirmable, coap::Code::Post, static_cast<std::uint16_t>(rule), {7, 9}, {}, Bytes(32, 'x')};
        messages.push_back(message.add(coap::OptionNumber::UriPath, "sensors")
                               .add(coap::OptionNumber::UriPath, name)
                               .add(coap::OptionNumber::UriQuery, "k=eth0")
                               .set(coap::OptionNumber::ContentFormat, 60)
                               .encode());
    }
    const schc::Codec codec = test::codecOf(rules);
    Bytes compressed;
    bool isRight = true;
    const Handle<coap_pdu_t, coap_delete_pdu> pdu(coap_pdu_init(COAP_MESSAGE_CON, COAP_EMPTY_CODE, 0, 1152));
    double ours = 1e9;
    double reusing = 1e9;
    for (int round = 0; round < 1000; ++round) { // By turns and the best of each, since the machine does other work.
        ours = std::min(ours, nanosForEach(messages, [&](const Bytes& message) {
                            isRight &= codec.compress(schc::Direction::Up, message, compressed).has_value();
                        }));
        reusing = std::min(reusing, nanosForEach(messages, [&](const Bytes& message) {
                               isRight &=
                                   coap_pdu_parse(COAP_PROTO_UDP, message.data(), message.size(), pdu.get()) != 0;
                           }));
    }
    if (!isRight)
        return fail("A message was not taken.");
    report("compress a message, 50 rules", QString("%1 ns").arg(ours, 0, 'f', 0),
           QString("%1 × libcoap").arg(ours / reusing, 0, 'f', 2));
    report("libcoap parses it into a PDU that it reuses", QString("%1 ns").arg(reusing, 0, 'f', 0));
    return {};
}

/// Two minutes of the demo's traffic, once it is running.
Result<> learning()
{
    const test::CliFixture cli;
    const auto access =
        service::attachOrStart(simulator::Demo::serviceOptions(cli.data, service::Options::Role::Server));
    if (!access)
        return fail(access);
    Result<> state;
    const simulator::Demo demo(access->hosted->connect(), [&](const Error& error) { state = fail(error); });
    api::Client client;
    client.attach(access->hosted->connect());
    std::vector<traffic::Record> records;
    api::ReadTraffic request;
    QTest::qWait(20'000);
    for (int second = 0; second < 120 && state; ++second) {
        client.call(request, &client, [&](const Result<api::ReadTraffic::Reply>& reply) {
            for (const api::SeenPacket& packet : reply.value().packets())
                records.push_back(traffic::Record::of(packet));
            request.set_after(reply->last());
        });
        QTest::qWait(1000);
    }
    const std::span all(records);
    const schc::Codec codec(learn(traffic::samplesOf(all.first(all.size() / 2))));
    const schc::Outcome outcome = measure(codec, traffic::samplesOf(all.subspan(all.size() / 2)));
    const auto saved = [](std::size_t before, std::size_t after) {
        return QString("%1 %").arg(100 - 100 * static_cast<double>(after) / static_cast<double>(before), 0, 'f', 1);
    };
    report(QString("%1 rules from the first half, on %L2 messages").arg(codec.set().rules.size()).arg(outcome.messages),
           saved(outcome.headerBitsBefore, outcome.headerBitsAfter), "of header and options, but for ID and token");
    report("of whole messages", saved(outcome.bytesBefore, outcome.bytesAfter));
    report("left uncompressed · not restored", QString("%1 · %2").arg(outcome.uncompressed).arg(outcome.altered));
    return state;
}

} // namespace meshdeck::bench
