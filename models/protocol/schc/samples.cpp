#include "models/protocol/schc/learn.h"

namespace meshdeck::schc {

void Samples::add(Direction direction, ByteView message)
{
    constexpr std::size_t maxBytes = 64 << 20;
    Packet packet;
    if (m_all.size() >= maxMessages || m_bytes > maxBytes || !packet.parse(Stack::Coap, direction, message)) {
        ++skipped;
        return;
    }
    const std::size_t rest = std::max<std::size_t>(packet.payload.size(), 1) - 1;
    m_all.push_back({direction, toBytes(message.first(message.size() - rest)), rest});
    m_bytes += message.size() - rest;
}

Outcome measure(const Codec& codec, const Samples& samples)
{
    using Role = Codec::Piece::Role;
    Outcome outcome{samples.all().size()};
    Bytes compressed;
    for (const Samples::Sample& sample : samples.all()) {
        Packet packet;
        packet.parse(Stack::Coap, sample.direction, sample.head);
        const std::size_t headerBits = 8 * (sample.head.size() - 2 - packet.tokenLength() - 2 * packet.payload.size());
        std::vector<Codec::Piece> pieces;
        const auto used = codec.compress(sample.direction, sample.head, compressed);
        const auto restored = used ? codec.decompress(sample.direction, compressed, &pieces) : fail(QString());
        outcome.bytesBefore += sample.head.size() + sample.rest;
        outcome.bytesAfter += (used ? compressed.size() : sample.head.size()) + sample.rest;
        outcome.payloadBytes += packet.payload.size() + sample.rest;
        outcome.headerBitsBefore += headerBits;
        outcome.altered += used && (!restored || restored->packet != sample.head) ? 1U : 0U;
        if (!restored || !restored->stack) {
            ++outcome.uncompressed;
            outcome.headerBitsAfter += headerBits;
        }
        for (const Codec::Piece& piece : pieces) {
            const bool isField = piece.role == Role::Length || piece.role == Role::Residue;
            const Field field = isField ? codec.set().rules[used->rule].entries[piece.entry].field : Field::Version;
            if (piece.role == Role::RuleId || (isField && field != Field::MessageId && field != Field::Token))
                outcome.headerBitsAfter += piece.bits;
        }
    }
    return outcome;
}

} // namespace meshdeck::schc
