#include "models/protocol/schc/bits.h"
#include "models/protocol/schc/codec.h"

#include <deque>

namespace meshdeck::schc {

namespace {

using Role = Codec::Piece::Role;

/// Reads the residue of one plan into a packet.
class Restoration {
public:
    Restoration(const CompiledRule& plan, BitReader& reader, std::vector<Codec::Piece>* pieces)
        : m_plan(plan), m_reader(reader), m_pieces(pieces)
    {
        if (const CompiledField* length = plan.find(Field::TokenLength); length && length->action == Action::NotSent)
            m_packet.words[word::coap] = length->numbers[0] << length->place.shift;
    }

    Result<> take(const CompiledField& step)
    {
        std::size_t bits = step.form == CompiledField::Form::Token ? 8 * m_packet.tokenLength() : step.bits;
        if (step.sendsValue() && step.isVariable) {
            const std::size_t start = m_reader.offset();
            const std::size_t told = 8 * takeLength() + step.elided();
            note(Role::Length, start, step, {});
            bits = step.form == CompiledField::Form::Token && told != bits ? SIZE_MAX : told;
        }
        if (step.form == CompiledField::Form::Token && (bits > 64 || bits < step.elided()) && !m_reader.isPastEnd())
            return fail(Text::tr("COAP.TKL does not fit the token."));
        const std::size_t start = m_reader.offset();
        const std::size_t index = step.action == Action::MappingSent ? m_reader.take(step.indexBits) : 0;
        if (index < step.values.size() && !m_reader.isPastEnd())
            note(Role::Residue, start, step,
                 step.form == CompiledField::Form::Bytes ? takeBytes(step, index, bits)
                                                         : takeNumber(step, index, static_cast<unsigned>(bits)));
        if (m_reader.isPastEnd())
            return fail(
                Text::tr("The packet is cut off in the residue of %1.").arg(titleOf(step.field, step.position)));
        if (index >= step.values.size())
            return fail(
                Text::tr("%1 has no value number %2 in its list.").arg(titleOf(step.field, step.position)).arg(index));
        return {};
    }

    Result<Bytes> finish(Direction direction, ByteView payload)
    {
        // Those of position 0 take the places that are free.
        for (Packet::Option& option : m_packet.options) {
            for (unsigned position = 1; option.position == 0; ++position) {
                if (std::ranges::none_of(m_packet.options, [&](const Packet::Option& other) {
                        return other.field == option.field && other.position == position;
                    }))
                    option.position = position;
            }
        }
        std::ranges::stable_sort(m_packet.options, {},
                                 [](const Packet::Option& option) { return std::pair(option.field, option.position); });
        m_packet.payload = payload;
        return m_packet.assemble(m_plan.stack, direction, m_plan.computed);
    }

private:
    void note(Role role, std::size_t start, const CompiledField& step, ByteView value)
    {
        if (m_pieces)
            m_pieces->push_back({role, start, m_reader.offset() - start, step.entry, toBytes(value)});
    }

    std::size_t takeLength()
    {
        std::size_t length = m_reader.take(4);
        if (length == 15)
            length = m_reader.take(8);
        return length == 255 ? m_reader.take(16) : length;
    }

    ByteView takeNumber(const CompiledField& step, std::size_t index, unsigned bits)
    {
        std::uint64_t number = step.action == Action::Compute ? 0 : step.numbers[index];
        if (step.sendsValue())
            number = (number & lowBits(bits) & ~lowBits(bits - step.elided())) | m_reader.take(bits - step.elided());
        Bytes& value = m_values.emplace_back();
        appendBigEndian(
            value, number,
            ((step.form == CompiledField::Form::Token ? bits : static_cast<unsigned>(std::bit_width(number))) + 7) / 8);
        if (step.form == CompiledField::Form::Number)
            m_packet.options.push_back({step.field, step.position, value});
        else
            m_packet.words.at(step.place.word) |= number << step.place.shift;
        return value;
    }

    ByteView takeBytes(const CompiledField& step, std::size_t index, std::size_t bits)
    {
        const Bytes& target = step.values[index];
        if (!step.sendsValue()) {
            for (unsigned position = step.position; const ByteView segment : step.segmentsOf(target))
                m_packet.options.push_back({step.field, position++, segment});
            return target;
        }
        Bytes& value = m_values.emplace_back(toBytes(ByteView(target).first(step.elided() / 8)));
        if (const unsigned sent = 8 - step.elided() % 8; sent < 8)
            value.push_back(static_cast<std::uint8_t>((target[value.size()] & ~lowBits(sent)) | m_reader.take(sent)));
        m_reader.takeBytes(bits / 8 - value.size(), value);
        if (!value.empty() || !step.mayBeAbsent)
            m_packet.options.push_back({step.field, step.position, value});
        return value;
    }

    const CompiledRule& m_plan;
    BitReader& m_reader;
    std::vector<Codec::Piece>* m_pieces;
    Packet m_packet;
    std::deque<Bytes> m_values;
};

Bytes takePayload(BitReader& reader, std::vector<Codec::Piece>* pieces)
{
    const std::size_t start = reader.offset();
    Bytes payload;
    payload.reserve(reader.wholeBytesLeft());
    reader.takeBytes(reader.wholeBytesLeft(), payload);
    if (pieces && !payload.empty())
        pieces->push_back({Role::Payload, start, 8 * payload.size(), 0, payload});
    if (pieces && start % 8 != 0)
        pieces->push_back({Role::Padding, reader.offset(), 8 - start % 8});
    return payload;
}

} // namespace

Result<Codec::Restored> Codec::decompress(Direction direction, ByteView compressed, std::vector<Piece>* pieces) const
{
    if (compressed.empty() || compressed.size() > maxPacket + 4)
        return fail(compressed.empty() ? Text::tr("The packet is empty.")
                                       : Text::tr("The packet is longer than any IPv6 packet."));
    const auto known = static_cast<unsigned>(std::min<std::size_t>(8 * compressed.size(), 32));
    const RuleId start{static_cast<std::uint32_t>(BitReader(compressed).take(known)), known};
    const auto rule = std::ranges::find_if(m_set.rules, [&](const Rule& each) { return each.id.isPrefixOf(start); });
    if (rule == m_set.rules.end())
        return fail(std::ranges::any_of(m_set.rules, [&](const Rule& each) { return start.isPrefixOf(each.id); })
                        ? Text::tr("The packet is cut off in its rule ID.")
                        : Text::tr("Its rule ID is unknown: no rule's ID fits a packet that begins with %1.")
                              .arg(compressed[0], 8, 2, QChar('0')));
    if (rule->nature == Nature::Fragmentation)
        return fail(Text::tr("It is a fragment, of rule %1. Fragmentation is not applied.").arg(rule->id.toString()));
    if (rule->nature == Nature::Unusable)
        return fail(Text::tr("Its rule %1 cannot be used. %2").arg(rule->id.toString(), rule->whyUnusable));

    const auto index = static_cast<std::size_t>(rule - m_set.rules.begin());
    BitReader reader(compressed, rule->id.bits);
    if (pieces)
        pieces->push_back({Role::RuleId, 0, rule->id.bits});
    if (rule->nature == Nature::NoCompression) {
        const Bytes packet = takePayload(reader, pieces);
        return Restored{packet, {index, packet.size()}};
    }
    return planOf(index, direction)
        .and_then([&](const CompiledRule& plan) -> Result<Restored> {
            Restoration restoration(plan, reader, pieces);
            for (const CompiledField& step : plan.steps) {
                if (const Result<> taken = restoration.take(step); !taken)
                    return fail(taken);
            }
            const Bytes payload = takePayload(reader, pieces);
            return restoration.finish(direction, payload).map([&](Bytes packet) {
                return Restored{std::move(packet), {index, payload.size()}, plan.stack};
            });
        })
        .map_error([&](const Error& error) {
            return Error{Text::tr("Rule %1, %2: %3").arg(rule->id.toString(), nameOf(direction), error.message)};
        });
}

} // namespace meshdeck::schc
