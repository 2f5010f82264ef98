#pragma once

#include "models/base/bytes.h"
#include "models/base/result.h"

#include <compare>

namespace google::protobuf {
class Message;
}

namespace meshdeck::csmp {

constexpr std::uint16_t defaultPort = 61628;

/// Cisco's agent reads no more than this from one datagram.
constexpr std::size_t maxDatagramToDevice = 1024;

/// Names a TLV: a standard type, or a vendor's subtype.
struct TlvId {
    std::uint32_t type = 0;
    std::optional<std::uint32_t> enterprise; ///< The vendor's IANA number; then `type` is its subtype.

    /// From the form used on the wire: `22` or `e5771.127`.
    [[nodiscard]] static std::optional<TlvId> fromString(std::string_view text);
    [[nodiscard]] std::string toString() const;

    /// The number that begins the TLV: 127 for every vendor TLV.
    [[nodiscard]] std::uint32_t wireType() const;

    auto operator<=>(const TlvId&) const = default;
};

/// The TLVs that code names. All of them are in tlvs.proto.
namespace tlv {
constexpr TlvId index{1}, deviceId{2}, sessionId{7}, descriptionRequest{8}, hardwareDesc{11}, interfaceDesc{12},
    reportSubscribe{13}, ipAddress{16}, ipRoute{17}, currentTime{18}, rplSettings{21}, uptime{22}, interfaceMetrics{23},
    rplMetrics{25}, pingResponse{31}, rebootRequest{32}, wpanStatus{35}, nmsSettings{42}, nmsStatus{43},
    notification{44}, rplInstance{53}, groupAssign{55}, groupEvict{56}, groupMatch{57}, groupInfo{58},
    transferRequest{65}, imageBlock{67}, loadRequest{68}, cancelLoadRequest{69}, setBackupRequest{70},
    transferResponse{71}, loadResponse{72}, cancelLoadResponse{73}, setBackupResponse{74}, firmwareImageInfo{75},
    signatureValidity{76}, signature{77}, signatureSettings{79}, outageRecovery{91}, powerOutage{350},
    powerRestoration{351}, eventReport{500};
} // namespace tlv

/// The two ways in which devices write a vendor's TLV.
enum class VendorLayout {
    Agent, ///< Cisco's agent: `127, enterprise number, subtype, length, value`.
    Draft, ///< Draft 09: `127, length, sub-TLVs`, of which the first is subtype 1 and holds the enterprise number.
};

/// A TLV inside a payload that outlives it.
struct TlvView {
    TlvId id;
    ByteView value;
    std::size_t offset = 0; ///< Of its first byte in the payload.

    /// Parses the value, keeping unknown fields.
    [[nodiscard]] bool read(google::protobuf::Message& into) const;
};

/// Splits a payload (§3.3.2.1). Lengths may be padded; values are not looked at. A vendor's TLV may have either
/// layout, and one in the draft's gives a view for each sub-TLV after the enterprise number.
[[nodiscard]] Result<std::vector<TlvView>> splitTlvs(ByteView payload);

/// The same TLVs, with the vendors' in the draft's layout. Call it before the payload is signed.
[[nodiscard]] Bytes inDraftLayout(ByteView payload);

/// The values of every TLV with this id, in order; those that do not parse are left out.
template <typename Value>
[[nodiscard]] std::vector<Value> readAll(std::span<const TlvView> tlvs, const TlvId& id)
{
    std::vector<Value> values;
    for (const TlvView& tlv : tlvs) {
        if (Value value; tlv.id == id && tlv.read(value))
            values.push_back(std::move(value));
    }
    return values;
}

/// Of duplicates, the last one counts (§3.6).
template <typename Value>
[[nodiscard]] std::optional<Value> readLast(std::span<const TlvView> tlvs, const TlvId& id)
{
    std::vector<Value> values = readAll<Value>(tlvs, id);
    return values.empty() ? std::nullopt : std::optional(std::move(values.back()));
}

/// Builds a payload.
class TlvWriter {
public:
    enum class Lengths { Shortest, TwoBytes };

    explicit TlvWriter(Lengths lengths = Lengths::Shortest, VendorLayout layout = VendorLayout::Agent)
        : m_lengths(lengths), m_layout(layout)
    {
        m_bytes.reserve(256);
    }

    TlvWriter& add(const TlvId& id, ByteView value);
    /// Adds a message of tlvs.proto under its own type.
    TlvWriter& add(const google::protobuf::Message& value);

    [[nodiscard]] const Bytes& bytes() const { return m_bytes; }
    [[nodiscard]] Bytes take() { return std::exchange(m_bytes, {}); }

private:
    Lengths m_lengths;
    VendorLayout m_layout;
    Bytes m_bytes;
};

} // namespace meshdeck::csmp
