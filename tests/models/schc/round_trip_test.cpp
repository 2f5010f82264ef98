#include "models/protocol/coap/option_names.h"
#include "models/protocol/schc/check.h"
#include "models/protocol/schc/explain.h"
#include "models/protocol/schc/learn.h"
#include "models/protocol/schc/rule_file.h"
#include "models/protocol/schc/values.h"
#include "models/simulation/dice.h"
#include "tests/support/property.h"
#include "tests/support/runner.h"

#include <QTest>

namespace meshdeck::test {

class RoundTripTest : public QObject {
    Q_OBJECT
    using Dice = simulation::Dice;

    /// From few values, so that messages and rules meet.
    static Bytes someBytes(Dice& dice, std::size_t size)
    {
        Bytes bytes(size);
        std::ranges::generate(bytes,
                              [&] { return std::array<std::uint8_t, 5>{'a', 'a', 'b', 0, 0xFF}.at(dice.below(5)); });
        return bytes;
    }

    static coap::Message someMessage(Dice& dice)
    {
        coap::Message message{static_cast<coap::Type>(dice.below(3)), static_cast<coap::Code>(1 + dice.below(4) * 34),
                              static_cast<std::uint16_t>(dice.below(1U << dice.below(17))),
                              someBytes(dice, dice.below(3) * dice.below(5))};
        for (std::uint32_t left = dice.below(5); left > 0; --left) {
            const coap::OptionNumber number =
                dice.chance(0.5)
                    ? coap::OptionNumber{std::array<std::uint16_t, 3>{11, 15, 65002}.at(dice.below(3))}
                    : coap::optionNames()[dice.below(static_cast<std::uint32_t>(coap::optionNames().size()))].number;
            const Bytes value = number == coap::OptionNumber::Oscore && dice.chance(0.8)
                                    ? Bytes{0x19, 7, 1, 'c', 'k'}
                                    : someBytes(dice, dice.chance(0.05) ? dice.below(300) : dice.below(4));
            message.add(number, asText(value));
        }
        message.payload = someBytes(dice, dice.below(2) * dice.below(20));
        return message;
    }

    static schc::Entry someEntry(Dice& dice, schc::Field field, unsigned position, const Bytes& value, unsigned bits)
    {
        schc::Entry entry{field, schc::Length::of(field), position};
        if (isOption(field) && bits > 0 && bits < 256 && dice.chance(0.3))
            entry.length = {schc::Length::Form::Bits, bits};
        const auto choice = dice.below(4);
        entry.match = static_cast<schc::Operator>(choice);
        entry.action =
            std::array{schc::Action::NotSent, schc::Action::ValueSent, schc::Action::Lsb, schc::Action::MappingSent}.at(
                choice);
        if (entry.match != schc::Operator::Ignore)
            entry.targets = {schc::normalValue(field, value)};
        if (entry.match == schc::Operator::Msb)
            entry.msb =
                dice.below(std::min(bits, 255U) + 1) & (entry.length.form == schc::Length::Form::Variable ? ~7U : ~0U);
        if (entry.match == schc::Operator::MatchMapping && isOption(field))
            entry.targets.insert(entry.targets.begin() + dice.below(2),
                                 schc::normalValue(field, someBytes(dice, value.size())));
        return entry;
    }

    static schc::Rule someRule(Dice& dice, const Bytes& message, std::uint32_t id)
    {
        using schc::Field;
        schc::Packet packet;
        schc::Rule rule{{id, 3}};
        if (!packet.parse(schc::Stack::Coap, schc::Direction::Up, message))
            return rule;
        for (const Field field : {Field::Version, Field::Type, Field::TokenLength, Field::Code, Field::MessageId}) {
            Bytes value;
            appendBigEndian(value, packet.at(placeOf(field)), 2);
            rule.entries.push_back(someEntry(dice, field, 1, value, placeOf(field).bits));
        }
        if (packet.tokenLength() > 0)
            rule.entries.push_back(someEntry(dice, Field::Token, 1,
                                             toBytes(ByteView(message).subspan(4, packet.tokenLength())),
                                             8 * packet.tokenLength()));
        for (const schc::Packet::Option& option : packet.options)
            rule.entries.push_back(someEntry(dice, option.field, option.position, toBytes(option.value),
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
            Dice dice(seed);
            schc::RuleSet set{{{{7, 3}, schc::Nature::NoCompression}}};
            std::vector<Bytes> messages;
            for (std::uint32_t id = 0; id < 7; ++id)
                set.rules.push_back(someRule(dice, messages.emplace_back(someMessage(dice).encode()), id));
            const schc::Codec codec(set);
            assertSurvivesFiles(set);
            for (Bytes message : messages) {
                compressed += codec.compress(schc::Direction::Up, message).value().front() >> 5 != 7 ? 1 : 0;
                for (int change = 0; change < 4; ++change) {
                    assertRestores(codec, schc::Direction::Up, message);
                    message[dice.below(static_cast<std::uint32_t>(message.size()))] ^=
                        static_cast<std::uint8_t>(1U << dice.below(8));
                }
            }
        }));
        QVERIFY2(compressed > 300 * 7 / 2, QByteArray::number(compressed));
    }

    void learnedRulesRestoreSeenAndUnseenMessages()
    {
        QVERIFY(holds([](std::uint64_t seed) {
            Dice dice(seed);
            schc::Samples samples;
            std::vector<coap::Message> kinds{someMessage(dice), someMessage(dice), someMessage(dice)};
            const auto next = [&] {
                coap::Message message = kinds[dice.below(3)];
                message.id = static_cast<std::uint16_t>(dice.below(65536));
                if (!message.options.empty() && dice.chance(0.5))
                    message.options.back().value = someBytes(dice, dice.below(3));
                return message.encode();
            };
            for (int count = 0; count < 40; ++count)
                samples.add(static_cast<schc::Direction>(dice.below(2)), next());
            const schc::Codec codec(learn(samples));
            const schc::Outcome outcome = measure(codec, samples);
            RC_ASSERT(outcome.messages == 40U && outcome.altered == 0U);
            RC_ASSERT(std::ranges::all_of(
                check(codec), [](const schc::Finding& finding) { return finding.kind == schc::Finding::Kind::Note; }));
            assertSurvivesFiles(codec.set());
            for (const schc::Direction direction : schc::bothDirections) {
                assertRestores(codec, direction, next());
                assertRestores(codec, direction, someMessage(dice).encode());
            }
        }));
    }

    void anyBytesDecompressToAMessageOrAnError()
    {
        QVERIFY(holds([](std::uint64_t seed, const Bytes& bytes) {
            Dice dice(seed);
            schc::RuleSet set;
            for (std::uint32_t id = 0; id < 7; ++id)
                set.rules.push_back(someRule(dice, someMessage(dice).encode(), id));
            const auto restored = schc::Codec(set).decompress(schc::Direction::Up, bytes);
            RC_ASSERT((restored ? restored->packet.size() >= 4 : !restored.error().message.isEmpty()));
        }));
    }
};

MESHDECK_TEST(RoundTripTest)

} // namespace meshdeck::test

#include "round_trip_test.moc"
