#pragma once

#include "models/protocol/schc/codec.h"

namespace meshdeck::schc {

/// The bits that a rule makes of a packet, without padding; or which field keeps it from matching.
Result<std::size_t> tryRule(const Codec& codec, std::size_t rule, Direction direction, ByteView packet);

/// One part of a SCHC packet in words.
struct Explained {
    Codec::Piece piece;
    QString name;
    QString how;
    QString value;
    QString bits; ///< Zeros and ones; the first 64 of more.
};

/// Every part in order, with the fields that cost nothing.
Result<std::vector<Explained>> explain(const Codec& codec, Direction direction, ByteView compressed);

/// Such as `MSB(12)`.
QString operatorText(const Entry& entry);

} // namespace meshdeck::schc
