#pragma once

#include "models/protocol/csmp/tlv.h"

#include <memory>

namespace meshdeck::csmp {

class TlvTypes;

/// While one of these lives, all of this program names, shows and composes these TLVs as it does the built-in ones. A
/// console and the service that runs in it each have their own. The newest goes first. Any thread may use them.
class VendorTlvs {
public:
    explicit VendorTlvs(const std::vector<TlvTypes>& types);
    ~VendorTlvs();
    Q_DISABLE_COPY_MOVE(VendorTlvs)
};

/// Every TLV that has a type: the built-in ones by number, and then the vendors'.
[[nodiscard]] std::vector<TlvId> knownTlvs();

/// An empty value of the TLV's message type; null for an unknown TLV.
[[nodiscard]] std::shared_ptr<google::protobuf::Message> newValue(const TlvId& id);
/// The same, of the class that is generated from tlvs.proto. It knows nothing of Cisco's or a vendor's additions.
[[nodiscard]] std::unique_ptr<google::protobuf::Message> newGeneratedValue(const TlvId& id);

[[nodiscard]] TlvId idOf(const google::protobuf::Message& value);

/// For programs and for what is stored: `Uptime`; `e5771.127` for a vendor's TLV; `Unknown` otherwise.
[[nodiscard]] QString nameOf(const TlvId& id);
/// For people: the same, except that a vendor's TLV has the name of its type if that is known and is its alone.
[[nodiscard]] QString titleOf(const TlvId& id);

/// From a number, a name in any letter case, or a vendor's `e<enterprise>.<subtype>`.
[[nodiscard]] Result<TlvId> findTlv(const QString& text);
/// Splits `Uptime.sysUpTime` or `e5771.1.raw` into the TLV and what follows it.
[[nodiscard]] Result<std::pair<TlvId, QString>> findTlvAtStart(const QString& path);

/// Checks values against the types of tlvs.proto, which are all that the engines read. Keeps one message of each type,
/// so that it rarely allocates.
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
