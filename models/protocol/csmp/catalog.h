#pragma once

#include "models/protocol/csmp/tlv.h"

#include <memory>

namespace meshdeck::csmp {

/// Every TLV of tlvs.proto, by number.
[[nodiscard]] std::vector<TlvId> knownTlvs();

/// An empty value of the TLV's message type; null for a vendor's or an unknown TLV.
[[nodiscard]] std::unique_ptr<google::protobuf::Message> newValue(const TlvId& id);

[[nodiscard]] TlvId idOf(const google::protobuf::Message& value);

/// `Uptime`; `e5771.127` for a vendor's TLV; `Unknown` otherwise.
[[nodiscard]] QString nameOf(const TlvId& id);

/// From a number, a name in any letter case, or a vendor's `e<enterprise>.<subtype>`.
[[nodiscard]] Result<TlvId> findTlv(const QString& text);

/// Checks values against their message types. Keeps one message of each type, so that it rarely allocates.
class ValueParser {
public:
    ValueParser();
    ~ValueParser();
    Q_DISABLE_COPY_MOVE(ValueParser)

    /// The parsed value, valid until the next call; null for a TLV of unknown type.
    [[nodiscard]] Result<const google::protobuf::Message*> parse(const TlvView& tlv);

private:
    std::vector<std::unique_ptr<google::protobuf::Message>> m_values;
};

} // namespace meshdeck::csmp
