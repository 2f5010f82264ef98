#pragma once

#include "models/protocol/schc/bits.h"
#include "models/protocol/schc/compiled_rule.h"

namespace meshdeck::schc {

/// Holds a packet against a plan, and gives the residue to a BitCounter or a BitWriter.
template <typename Sink>
class Matching {
public:
    Matching(const CompiledRule& plan, const Packet& packet, Sink& sink) : m_plan(plan), m_packet(packet), m_sink(sink)
    {
    }

    bool apply(const CompiledField& step)
    {
        if (step.form == CompiledField::Form::Header)
            return takeNumber(step, m_packet.words[step.place.word] >> step.place.shift & lowBits(step.bits),
                              step.bits);
        if (step.form == CompiledField::Form::Token) {
            const unsigned bits = 8 * m_packet.tokenLength();
            return (step.bits == 0 || step.bits == bits) && takeNumber(step, m_packet.words[word::token], bits);
        }
        for (std::size_t index = 0; index < m_packet.options.size(); ++index) {
            const Packet::Option& option = m_packet.options[index];
            if (option.field != step.field || (m_used >> index & 1) != 0)
                continue;
            if (option.position == step.position)
                return step.spans ? takeSpan(step, index) : takeOption(step, index);
            if (step.position == 0 && !m_plan.find(step.field, option.position) && takeOption(step, index))
                return true;
        }
        if (step.mayBeAbsent)
            m_sink.put(0, 4);
        return step.mayBeAbsent;
    }

    /// After all steps: the first field of the packet that none has taken.
    [[nodiscard]] std::optional<std::pair<Field, unsigned>> leftOver() const
    {
        if (!m_plan.hasToken && m_packet.tokenLength() > 0)
            return std::pair(Field::Token, 1);
        for (std::uint64_t left = lowBits(static_cast<unsigned>(m_packet.options.size())) & ~m_used; left != 0;
             left &= left - 1) {
            const Packet::Option& option = m_packet.options[static_cast<std::size_t>(std::countr_zero(left))];
            if (!m_plan.hasOscore || !isOscore(option.field) || !option.value.empty())
                return std::pair(option.field, option.position);
        }
        return std::nullopt;
    }

private:
    /// RFC 8724 §7.4.2
    void putLength(std::size_t bytes)
    {
        if (bytes < 15)
            m_sink.put(bytes, 4);
        else if (bytes < 255)
            m_sink.put(0xF00 | bytes, 12);
        else
            m_sink.put(0xFFF0000 | bytes, 28);
    }

    bool takeIndex(const CompiledField& step, std::ptrdiff_t index)
    {
        const bool isFound = index < std::ssize(step.values);
        if (isFound && step.action == Action::MappingSent)
            m_sink.put(static_cast<std::uint64_t>(index), step.indexBits);
        return isFound;
    }

    bool takeNumber(const CompiledField& step, std::uint64_t value, unsigned bits)
    {
        if (step.match == Operator::Msb) {
            if (step.msb > bits || ((value ^ step.numbers[0]) & ~lowBits(bits - step.msb)) != 0)
                return false;
        } else if (step.match != Operator::Ignore &&
                   !takeIndex(step, std::ranges::find(step.numbers, value) - step.numbers.begin())) {
            return false;
        }
        if (step.sendsValue() && step.isVariable)
            putLength((bits - step.elided()) / 8);
        if (step.sendsValue())
            m_sink.put(value, bits - step.elided());
        return true;
    }

    /// For values this short, a call of memcmp costs more than the comparison.
    static bool areAlike(const std::uint8_t* one, const std::uint8_t* other, std::size_t size)
    {
        for (; size >= 4; size -= 4) {
            if (qFromUnaligned<std::uint32_t>(one + size - 4) != qFromUnaligned<std::uint32_t>(other + size - 4))
                return false;
        }
        while (size > 0 && one[size - 1] == other[size - 1])
            --size;
        return size == 0;
    }

    static bool beginsAlike(ByteView value, ByteView target, unsigned bits)
    {
        const std::size_t whole = bits / 8;
        return 8 * value.size() >= bits && areAlike(value.data(), target.data(), whole) &&
               (bits % 8 == 0 || (value[whole] ^ target[whole]) >> (8 - bits % 8) == 0);
    }

    bool takeBytes(const CompiledField& step, ByteView value)
    {
        // An empty one would be restored as none.
        if ((step.isVariable ? value.size() > 0xFFFF : 8 * value.size() != step.bits) ||
            (step.mayBeAbsent && value.empty()))
            return false;
        const auto isValue = [value](const Bytes& target) {
            return target.size() == value.size() && areAlike(target.data(), value.data(), value.size());
        };
        if (step.match == Operator::Msb
                ? !beginsAlike(value, step.values[0], step.msb)
                : step.match != Operator::Ignore &&
                      !takeIndex(step, std::ranges::find_if(step.values, isValue) - step.values.begin()))
            return false;
        if (!step.sendsValue())
            return true;
        value = value.subspan(step.elided() / 8);
        if (step.isVariable)
            putLength(value.size());
        if (step.elided() % 8 != 0)
            m_sink.put(std::exchange(value, value.subspan(1))[0], 8 - step.elided() % 8);
        m_sink.put(value);
        return true;
    }

    bool takeOption(const CompiledField& step, std::size_t index)
    {
        const ByteView value = m_packet.options[index].value;
        // Leading zeros of a number would be lost.
        const bool isTaken = step.form == CompiledField::Form::Bytes
                                 ? takeBytes(step, value)
                                 : value.size() <= 8 && (value.empty() || value[0] != 0) &&
                                       readBigEndian(value) <= lowBits(step.bits) &&
                                       takeNumber(step, readBigEndian(value), step.bits);
        m_used |= std::uint64_t{isTaken} << index;
        return isTaken;
    }

    /// The longest target that fits wins.
    bool takeSpan(const CompiledField& step, std::size_t first)
    {
        const auto rest = std::span(m_packet.options).subspan(first);
        const auto isSame = [&](ByteView segment, const Packet::Option& option) {
            return option.field == step.field && std::ranges::equal(segment, option.value);
        };
        std::ptrdiff_t best = std::ssize(step.values);
        std::size_t longest = 0;
        for (const Bytes& value : step.values) {
            const std::vector<ByteView> segments = step.segmentsOf(value);
            if (segments.size() > longest && segments.size() <= rest.size() &&
                std::ranges::equal(segments, rest.first(segments.size()), isSame)) {
                longest = segments.size();
                best = &value - step.values.data();
            }
        }
        const std::uint64_t taken = lowBits(static_cast<unsigned>(longest)) << first;
        return (std::exchange(m_used, m_used | taken) & taken) == 0 && takeIndex(step, best);
    }

    const CompiledRule& m_plan;
    const Packet& m_packet;
    Sink& m_sink;
    std::uint64_t m_used = 0;
};

} // namespace meshdeck::schc
