#include "models/protocol/schc/learn.h"

namespace meshdeck::schc {
namespace {

/// One way to compress a sample.
struct Trial {
    ByteView packet;
    std::size_t rest = 0; ///< Bytes of the payload that `packet` lacks.
    std::optional<Codec::Used> used;
    Bytes compressed;

    [[nodiscard]] bool isCompressed(const Codec& codec) const
    {
        return used && codec.set().rules[used->rule].nature == Nature::Compression;
    }
};

Trial trialOf(const Codec& codec, Direction direction, ByteView packet, std::size_t rest)
{
    Trial trial{packet, rest};
    if (!packet.empty())
        trial.used = codec.compress(direction, packet, trial.compressed);
    return trial;
}

Trial bestTrialOf(const Codec& codec, const Samples::Sample& sample)
{
    Trial whole = trialOf(codec, sample.direction, sample.ipv6Packet, 0);
    if (whole.isCompressed(codec))
        return whole;
    Trial bare = trialOf(codec, sample.direction, sample.head, sample.rest);
    return bare.isCompressed(codec) || sample.ipv6Packet.empty() ? bare : whole;
}

void addTrial(Outcome& outcome, const Codec& codec, const Samples::Sample& sample, const Trial& trial)
{
    using Role = Codec::Piece::Role;
    constexpr std::size_t ipAndUdp = 48;
    const std::size_t size = trial.packet.size() + trial.rest;
    Packet message;
    const bool isCoap = message.parse(Stack::Coap, sample.direction, sample.head);
    const std::size_t payload = isCoap ? message.payload.size() + sample.rest : size - std::min(size, ipAndUdp);
    const std::size_t uncounted = isCoap ? 2 + message.tokenLength() + message.payload.size() : 0;
    const std::size_t headerBits = 8 * (size - payload - uncounted);
    std::vector<Codec::Piece> pieces;
    const auto restored = trial.used ? codec.decompress(sample.direction, trial.compressed, &pieces) : fail(QString());
    outcome.bytesBefore += size;
    outcome.bytesAfter += trial.used ? trial.compressed.size() + trial.rest : size;
    outcome.payloadBytes += payload;
    outcome.headerBitsBefore += headerBits;
    outcome.altered += trial.used && (!restored || !std::ranges::equal(restored->packet, trial.packet)) ? 1U : 0U;
    if (!restored || !restored->stack) {
        ++outcome.uncompressed;
        outcome.headerBitsAfter += headerBits;
    } else if (!hasOptions(*restored->stack)) { // The headers that the rule leaves are copied.
        outcome.headerBitsAfter += 8 * (trial.used->payload - std::min(trial.used->payload, payload + uncounted));
    }
    for (const Codec::Piece& piece : pieces) {
        const bool isField = piece.role == Role::Length || piece.role == Role::Residue;
        const Field field = isField ? codec.set().rules[trial.used->rule].entries[piece.entry].field : Field::Version;
        if (piece.role == Role::RuleId || (isField && field != Field::MessageId && field != Field::Token))
            outcome.headerBitsAfter += piece.bits;
    }
}

} // namespace

void Samples::add(Direction direction, ByteView message, ByteView ipv6Packet)
{
    constexpr std::size_t maxBytes = 128 << 20;
    Packet packet;
    const bool isCoap = packet.parse(Stack::Coap, direction, message);
    if (m_all.size() >= maxMessages || m_bytes > maxBytes || (!isCoap && ipv6Packet.empty())) {
        ++skipped;
        return;
    }
    const std::size_t rest = isCoap ? std::max<std::size_t>(packet.payload.size(), 1) - 1 : 0;
    m_all.push_back({direction, toBytes(message.first(isCoap ? message.size() - rest : 0)), rest, toBytes(ipv6Packet)});
    m_bytes += m_all.back().head.size() + ipv6Packet.size();
}

bool hasIpRules(const Codec& codec)
{
    for (std::size_t rule = 0; rule < codec.set().rules.size(); ++rule) {
        for (const Direction direction : bothDirections) {
            if (const Result<CompiledRule>& plan = codec.planOf(rule, direction); plan && hasIp(plan->stack))
                return true;
        }
    }
    return false;
}

Outcome measure(const Codec& codec, const Samples& samples)
{
    Outcome outcome{samples.all().size()};
    for (const Samples::Sample& sample : samples.all())
        addTrial(outcome, codec, sample, bestTrialOf(codec, sample));
    return outcome;
}

} // namespace meshdeck::schc
