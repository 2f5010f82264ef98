#include "models/protocol/coap/option_names.h"
#include "models/protocol/schc/check.h"
#include "models/protocol/schc/explain.h"
#include "models/protocol/schc/learn.h"
#include "models/protocol/schc/rule_file.h"
#include "models/protocol/schc/values.h"
#include "models/simulation/rng.h"
#include "tests/support/capture_writer.h"
#include "tests/support/property.h"
#include "tests/support/runner.h"

#include <QTest>

namespace meshdeck::test {

class RoundTripTest : public QObject {
    Q_OBJECT
    using Rng = simulation::Rng;

    /// From few values, so that messages and rules meet.
    static Bytes someBytes(Rng& rng, std::size_t size)
    {
        Bytes bytes(size);
        std::ranges::generate(bytes,
                              [&] { return std::array<std::uint8_t, 5>{'a', 'a', 'b', 0, 0xFF}.at(rng.below(5)); });
        return bytes;
    }

    static coap::Message someMessage(Rng& rng)
    {
        coap::Message message{static_cast<coap::Type>(rng.below(3)), static_cast<coap::Code>(1 + rng.below(4) * 34),
                              static_cast<std::uint16_t>(rng.below(1U << rng.below(17))),
                              someBytes(rng, rng.below(3) * rng.below(5))};
        for (std::uint32_t left = rng.below(5); left > 0; --left) {
            const coap::OptionNumber number =
                rng.chance(0.5)
                    ? coap::OptionNumber{std::array<std::uint16_t, 3>{11, 15, 65002}.at(rng.below(3))}
                    : coap::optionNames()[rng.below(static_cast<std::uint32_t>(coap::optionNames().size()))].number;
            const Bytes value = number == coap::OptionNumber::Oscore && rng.chance(0.8)
                                    ? Bytes{0x19, 7, 1, 'c', 'k'}
                                    : someBytes(rng, rng.chance(0.05) ? rng.below(300) : rng.below(4));
            message.add(number, asText(value));
        }
        message.payload = someBytes(rng, rng.below(2) * rng.below(20));
        return message;
    }

    static schc::Entry someEntry(Rng& rng, schc::Field field, unsigned position, const Bytes& value, unsigned bits)
    {
        schc::Entry entry{field, schc::Length::of(field), position};
        if (isOption(field) && bits > 0 && bits < 256 && rng.chance(0.3))
            entry.length = {schc::Length::Form::Bits, bits};
        const auto choice = rng.below(4);
        entry.match = static_cast<schc::Operator>(choice);
        entry.action =
            std::array{schc::Action::NotSent, schc::Action::ValueSent, schc::Action::Lsb, schc::Action::MappingSent}.at(
                choice);
        if (entry.match != schc::Operator::Ignore)
            entry.targets = {schc::normalValue(field, value)};
        if (entry.match == schc::Operator::Msb)
            entry.msb =
                rng.below(std::min(bits, 255U) + 1) & (entry.length.form == schc::Length::Form::Variable ? ~7U : ~0U);
        if (entry.match == schc::Operator::MatchMapping && isOption(field))
            entry.targets.insert(entry.targets.begin() + rng.below(2),
                                 schc::normalValue(field, someBytes(rng, value.size())));
        return entry;
    }

    static schc::Rule someRule(Rng& rng, const Bytes& message, std::uint32_t id)
    {
        using schc::Field;
        schc::Packet packet;
        schc::Rule rule{{id, 3}};
        if (!packet.parse(schc::Stack::Coap, schc::Direction::Up, message))
            return rule;
        for (const Field field : {Field::Version, Field::Type, Field::TokenLength, Field::Code, Field::MessageId}) {
            Bytes value;
            appendBigEndian(value, packet.at(placeOf(field)), 2);
            rule.entries.push_back(someEntry(rng, field, 1, value, placeOf(field).bits));
        }
        if (packet.tokenLength() > 0)
            rule.entries.push_back(someEntry(rng, Field::Token, 1,
                                             toBytes(ByteView(message).subspan(4, packet.tokenLength())),
                                             8 * packet.tokenLength()));
        for (const schc::Packet::Option& option : packet.options)
            rule.entries.push_back(someEntry(rng, option.field, option.position, toBytes(option.value),
                                             static_cast<unsigned>(8 * option.value.size())));
        return rule;
    }

    static void assertRestores(const schc::Codec& codec, schc::Direction direction, const Bytes& message)
    {
        const auto compressed = codec.compress(direction, message);
        RC_ASSERT(errorOf(compressed).toStdString() == "");
        const auto restored = codec.decompress(direction, *compressed);
        RC_ASSERT(errorOf(restored).toStdString() == "");
        RC_ASSERT(toHex(restored->packet).toStdString() == toHex(message).toStdString());
        std::size_t fewest = SIZE_MAX;
        for (std::size_t rule = 0; rule < codec.set().rules.size(); ++rule)
            fewest = std::min(fewest, tryRule(codec, rule, direction, message).value_or(SIZE_MAX));
        RC_ASSERT(compressed->size() == (fewest + 7) / 8);
    }

    static void assertSurvivesFiles(const schc::RuleSet& set)
    {
        for (const schc::Dialect dialect : {schc::Dialect::OpenSchc, schc::Dialect::Rfc9363}) {
            const auto read = writeRules(set, dialect).and_then(schc::readRules);
            RC_ASSERT(errorOf(read).toStdString() == "");
            for (std::size_t rule = 0; rule < set.rules.size(); ++rule)
                RC_ASSERT(read->rules.at(rule).id == set.rules[rule].id &&
                          read->rules[rule].entries == set.rules[rule].entries);
        }
    }

private Q_SLOTS:
    void generatedRulesRestoreEveryMessage()
    {
        int compressed = 0;
        QVERIFY(holds([&](std::uint64_t seed) {
            Rng rng(seed);
            schc::RuleSet set{{{{7, 3}, schc::Nature::NoCompression}}};
            std::vector<Bytes> messages;
            for (std::uint32_t id = 0; id < 7; ++id)
                set.rules.push_back(someRule(rng, messages.emplace_back(someMessage(rng).encode()), id));
            const schc::Codec codec(set);
            assertSurvivesFiles(set);
            for (Bytes message : messages) {
                compressed += codec.compress(schc::Direction::Up, message).value().front() >> 5 != 7 ? 1 : 0;
                for (int change = 0; change < 4; ++change) {
                    assertRestores(codec, schc::Direction::Up, message);
                    message[rng.below(static_cast<std::uint32_t>(message.size()))] ^=
                        static_cast<std::uint8_t>(1U << rng.below(8));
                }
            }
        }));
        QVERIFY2(compressed > 300 * 7 / 2, QByteArray::number(compressed));
    }

    void learnedRulesRestoreSeenAndUnseenMessages()
    {
        QVERIFY(holds([](std::uint64_t seed) {
            Rng rng(seed);
            schc::Samples samples;
            std::vector<coap::Message> kinds{someMessage(rng), someMessage(rng), someMessage(rng)};
            const auto next = [&] {
                coap::Message message = kinds[rng.below(3)];
                message.id = static_cast<std::uint16_t>(rng.below(65536));
                if (!message.options.empty() && rng.chance(0.5))
                    message.options.back().value = someBytes(rng, rng.below(3));
                return message.encode();
            };
            for (int count = 0; count < 40; ++count)
                samples.add(static_cast<schc::Direction>(rng.below(2)), next());
            const schc::Codec codec(learn(samples));
            const schc::Outcome outcome = measure(codec, samples);
            RC_ASSERT(outcome.messages == 40U && outcome.altered == 0U);
            RC_ASSERT(std::ranges::all_of(
                check(codec), [](const schc::Finding& finding) { return finding.kind == schc::Finding::Kind::Note; }));
            assertSurvivesFiles(codec.set());
            for (const schc::Direction direction : schc::bothDirections) {
                assertRestores(codec, direction, next());
                assertRestores(codec, direction, someMessage(rng).encode());
            }
        }));
    }

    void measuresIpv6RulesAsItCompresses()
    {
        schc::Samples samples;
        std::vector<Bytes> packets;
        for (std::uint16_t id = 0; id < 40; ++id) {
            const Bytes message = coap::Message{.code = coap::Code::Content, .id = id, .payload = {1, 2, 3}}.encode();
            const Endpoint end{*IpAddress::parse("2001:db8::1"), 5683};
            packets.push_back(CaptureWriter::frame({CaptureWriter::Link::Raw}, end, end, message));
            samples.add(schc::Direction::Up, message, packets.back());
        }
        const schc::Codec codec(learn(samples));
        std::size_t compressed = 0;
        for (const Bytes& packet : packets)
            compressed += codec.compress(schc::Direction::Up, packet).value().size();
        const schc::Outcome outcome = measure(codec, samples);
        QCOMPARE(outcome.bytesBefore, 40 * 56);
        QCOMPARE(outcome.bytesAfter, compressed);
        QCOMPARE_LT(compressed, 40U * 10);
    }

    void anyBytesDecompressToAMessageOrAnError()
    {
        QVERIFY(holds([](std::uint64_t seed, const Bytes& bytes) {
            Rng rng(seed);
            schc::RuleSet set;
            for (std::uint32_t id = 0; id < 7; ++id)
                set.rules.push_back(someRule(rng, someMessage(rng).encode(), id));
            const auto restored = schc::Codec(set).decompress(schc::Direction::Up, bytes);
            RC_ASSERT((restored ? restored->packet.size() >= 4 : !restored.error().message.isEmpty()));
        }));
    }
};

MESHDECK_TEST(RoundTripTest)

} // namespace meshdeck::test

#include "round_trip_test.moc"
