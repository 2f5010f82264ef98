#pragma once

#include "models/protocol/csmp/tlv.h"

#include <QString>

namespace meshdeck::csmp {

/// What fits a datagram to a device beside the CoAP header and options, a GroupMatch, a request for an answer and the
/// signature.
constexpr std::size_t maxValueSize = 700;

/// A field of a TLV, as a form asks for it.
struct FormField {
    enum class Kind { Number, Flag, Text, Hex, Address };
    QString name; ///< `hwInfo.hwId` inside a nested message.
    Kind kind{};
    bool isList = false;
};

using FieldValues = std::vector<std::pair<QString, QString>>;

/// From the TLV's protobuf descriptor. An unknown TLV has the one field `raw`.
std::vector<FormField> formOf(const TlvId& id);
/// A TLV's value from fields as people write them. Those not given stay absent; `raw` is protobuf in hex.
Result<Bytes> compose(const TlvId& id, const FieldValues& values);
/// The reverse. Of a list of messages it gives the first.
FieldValues decompose(const TlvId& id, ByteView value);

/// Spreads TLVs, in order, over as few payloads as fit a datagram each (§3.3.3).
std::vector<Bytes> packTlvs(const std::vector<std::pair<TlvId, Bytes>>& tlvs);

} // namespace meshdeck::csmp
