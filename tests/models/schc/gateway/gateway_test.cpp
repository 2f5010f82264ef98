#include "models/schc/gateway/gateway.h"
#include "tests/support/hex.h"
#include "tests/support/rules.h"
#include "tests/support/runner.h"

#include <QTest>

namespace meshdeck::test {

class GatewayTest : public QObject {
    Q_OBJECT

    /// A message names its device by the first byte of its payload. Device 2 is in group 7.
    struct Rig {
        Rig()
        {
            const QStringList report{"VER bi 1 equal",  "TYPE up 1 equal", "TKL up 0 equal",
                                     "CODE up 2 equal", "MID up 0 equal",  R"(Uri-Path up "c" equal)"};
            const QStringList small{"VER bi 1 equal",   "TYPE bi - ignore", "TKL bi 1 equal",
                                    "CODE bi - ignore", "MID bi 0 MSB(14)", "TOKEN bi 128 MSB(6)"};
            std::ignore = book.save(gateway::RuleSetRegistry::Set::of(
                                        "a", ruleFile({ruleJson("1/8", report), ruleJson("2/8", small)}).toStdString())
                                        .value(),
                                    false);
            std::ignore = book.save(
                gateway::RuleSetRegistry::Set::of("b", ruleFile({ruleJson("9/8", report)}).toStdString()).value(),
                false);
            book.assign(Eui64{1}, *book.find("a"));
            book.assignGroup(7, *book.find("b"));
        }

        std::optional<gateway::Gateway::Arrival> receive(const Bytes& bytes)
        {
            return gateway.receive({device, {}, bytes}, {});
        }
        [[nodiscard]] const schc::Codec& codec() const { return *book.sets().at("a").codec; }

        coap::Message send(gateway::Origin origin, const coap::Message& message)
        {
            return coap::Message::decode(
                       codec()
                           .decompress(schc::Direction::Down, gateway.send(origin, device, message, {}).value().bytes)
                           ->packet)
                .value();
        }

        Endpoint device{IpAddress::v4(0x7F000002), 4000};
        gateway::RuleSetRegistry book;
        traffic::Ring ring{[] { return Micros(); }};
        gateway::Gateway gateway{
            book,
            {[](const coap::Message& message) { return std::optional(Eui64{readBigEndian(message.payload)}); },
             [](Eui64 eid) { return std::optional(eid.value == 2 ? 7U : 1U); }},
            ring,
            {},
            0};
    };

private Q_SLOTS:
    void findsTheSetOfANewAddress()
    {
        Rig rig;
        QCOMPARE(toHex(rig.receive(bytesOfHex("0902"))->message.encode()), "50020000b163ff02");
        QCOMPARE(rig.receive(bytesOfHex("0101"))->origin, gateway::csmpOrigin);
        QVERIFY(!rig.receive(bytesOfHex("0102")));
        VERIFY_CONTAINS(toText(rig.gateway.savings().last_failure()), "has not been assigned");
        QCOMPARE(rig.gateway.savings().total().bytes_before(), 16);
        QCOMPARE(rig.gateway.savings().total().bytes_after(), 4);
        rig.gateway.forget(Eui64{1});
        QVERIFY(!rig.gateway.carries(rig.device));
    }

    void rewritesIdAndTokenAndGivesThemBack()
    {
        Rig rig;
        QVERIFY(rig.receive(bytesOfHex("0101")));
        const coap::Message first{coap::Type::Confirmable, coap::Code::Get, 0xBEEF, bytesOfHex("0102030405")};
        const coap::Message second{coap::Type::Confirmable, coap::Code::Get, 0xBEEF, bytesOfHex("0a0b")};
        const coap::Message firstSent = rig.send(5, first);
        const coap::Message secondSent = rig.send(6, second);
        QVERIFY(firstSent.id < 4 && secondSent.id < 4 && firstSent.id != secondSent.id &&
                firstSent.token != secondSent.token);
        QVERIFY(rig.send(5, first) == firstSent);

        for (const auto& [origin, asked, sent] : {std::tuple(6U, second, secondSent), {5U, first, firstSent}}) {
            const Bytes answer =
                rig.codec().compress(schc::Direction::Up, sent.acknowledgement(coap::Code::Content).encode()).value();
            const auto arrival = rig.receive(answer);
            QVERIFY(arrival && arrival->origin == origin &&
                    arrival->message == asked.acknowledgement(coap::Code::Content));
            QVERIFY(!rig.receive(answer));
        }
    }

    void saysWhenNoRuleTakesAMessage()
    {
        Rig rig;
        QVERIFY(rig.receive(bytesOfHex("0101")));
        VERIFY_CONTAINS(errorOf(rig.gateway.send(5, rig.device, {coap::Type::Reset}, {})),
                        "No rule of “a” matches 70000000");
        QVERIFY(!rig.book.remove("a"));
    }
};

MESHDECK_TEST(GatewayTest)

} // namespace meshdeck::test

#include "gateway_test.moc"
