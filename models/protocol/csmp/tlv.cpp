#include "models/protocol/csmp/tlv.h"

#include "models/protocol/csmp/catalog.h"

#include <google/protobuf/io/coded_stream.h>
#include <google/protobuf/message.h>

#include <charconv>

namespace meshdeck::csmp {
namespace {

constexpr std::uint32_t vendorType = 127;
constexpr std::uint32_t enterpriseSubtype = 1;

/// Unlike protobuf's reader, refuses a value beyond 32 bits instead of cutting it down.
std::optional<std::uint32_t> takeVarint(ByteView& rest)
{
    constexpr std::size_t maxBytes = 5;
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < std::min(rest.size(), maxBytes); ++i) {
        value |= std::uint64_t{rest[i] & 0x7FU} << (7 * i);
        if ((rest[i] & 0x80) == 0) {
            rest = rest.subspan(i + 1);
            return value <= UINT32_MAX ? std::optional(static_cast<std::uint32_t>(value)) : std::nullopt;
        }
    }
    return std::nullopt;
}

void putVarint(Bytes& out, std::uint32_t value)
{
    std::array<std::uint8_t, 5> buffer{};
    std::uint8_t* end = google::protobuf::io::CodedOutputStream::WriteVarint32ToArray(value, buffer.data());
    out.insert(out.end(), buffer.data(), end);
}

/// A length, and then as many bytes.
std::optional<ByteView> takeValue(ByteView& rest)
{
    const auto length = takeVarint(rest);
    if (!length || *length > rest.size())
        return std::nullopt;
    const ByteView value = rest.first(*length);
    rest = rest.subspan(*length);
    return value;
}

/// Draft 09 only says that the number is "Protocol Buffer encoded". It may be a bare varint or field 1 of a message,
/// and four bytes in network order are taken too.
std::optional<std::uint32_t> enterpriseIn(ByteView value)
{
    constexpr std::uint8_t firstVarintField = 0x08;
    if (value.size() == 4 && value.front() == 0)
        return static_cast<std::uint32_t>(readBigEndian(value));
    if (value.size() > 1 && value.front() == firstVarintField)
        value = value.subspan(1);
    const auto number = takeVarint(value);
    return value.empty() ? number : std::nullopt;
}

/// Reads what follows a vendor TLV's type in the draft's layout, and leaves all as it was if that does not fit.
///
/// The agent's layout has the enterprise number where the draft's has a length. It is told apart because it does not
/// begin with that number as subtype 1, and because no sub-TLVs fill it exactly.
bool takeDraftVendorTlv(ByteView payload, ByteView& rest, std::vector<TlvView>& tlvs)
{
    ByteView after = rest;
    std::optional<ByteView> inner = takeValue(after);
    if (!inner || takeVarint(*inner) != enterpriseSubtype)
        return false;
    const auto first = takeValue(*inner);
    const auto enterprise = first ? enterpriseIn(*first) : std::nullopt;
    if (!enterprise)
        return false;

    std::vector<TlvView> found;
    while (!inner->empty()) {
        const auto offset = static_cast<std::size_t>(inner->data() - payload.data());
        const auto subtype = takeVarint(*inner);
        const auto value = subtype ? takeValue(*inner) : std::nullopt;
        if (!value)
            return false;
        found.push_back({{*subtype, enterprise}, *value, offset});
    }
    tlvs.insert(tlvs.end(), found.begin(), found.end());
    rest = after;
    return true;
}

std::optional<std::uint32_t> decimal(std::string_view text)
{
    std::uint32_t value = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
    return error == std::errc() && end == text.end() ? std::optional(value) : std::nullopt;
}

} // namespace

std::optional<TlvId> TlvId::fromString(std::string_view text)
{
    if (!text.starts_with('e')) {
        const auto type = decimal(text);
        return type && *type != vendorType ? std::optional(TlvId{*type}) : std::nullopt;
    }
    const std::size_t dot = text.find('.');
    if (dot == std::string_view::npos)
        return std::nullopt;
    const auto enterprise = decimal(text.substr(1, dot - 1));
    const auto subtype = decimal(text.substr(dot + 1));
    return enterprise && subtype ? std::optional(TlvId{*subtype, enterprise}) : std::nullopt;
}

std::string TlvId::toString() const
{
    return (enterprise ? 'e' + std::to_string(*enterprise) + '.' : std::string()) + std::to_string(type);
}

std::uint32_t TlvId::wireType() const
{
    return enterprise ? vendorType : type;
}

bool TlvView::read(google::protobuf::Message& into) const
{
    return into.ParsePartialFromArray(value.data(), static_cast<int>(value.size()));
}

Result<std::vector<TlvView>> splitTlvs(ByteView payload)
{
    std::vector<TlvView> tlvs;
    tlvs.reserve(32);
    for (ByteView rest = payload; !rest.empty();) {
        TlvView tlv{.offset = payload.size() - rest.size()};
        std::optional<std::uint32_t> type = takeVarint(rest);
        if (type == vendorType && takeDraftVendorTlv(payload, rest, tlvs))
            continue;
        if (type == vendorType) {
            tlv.id.enterprise = takeVarint(rest);
            type = tlv.id.enterprise ? takeVarint(rest) : std::nullopt;
        }
        const auto value = type ? takeValue(rest) : std::nullopt;
        if (!value)
            return fail(Text::tr("The TLV at byte %1 is malformed or cut short.").arg(tlv.offset));
        tlv.id.type = *type;
        tlv.value = *value;
        tlvs.push_back(tlv);
    }
    return tlvs;
}

Bytes inDraftLayout(ByteView payload)
{
    const auto tlvs = splitTlvs(payload);
    if (!tlvs)
        return toBytes(payload);
    TlvWriter out(TlvWriter::Lengths::Shortest, VendorLayout::Draft);
    for (const TlvView& tlv : *tlvs)
        out.add(tlv.id, tlv.value);
    return out.take();
}

TlvWriter& TlvWriter::add(const TlvId& id, ByteView value)
{
    if (id.enterprise && m_layout == VendorLayout::Draft) {
        Bytes enterprise;
        putVarint(enterprise, *id.enterprise);
        Bytes inner;
        for (const auto& [subtype, part] : {std::pair(enterpriseSubtype, ByteView(enterprise)), {id.type, value}}) {
            putVarint(inner, subtype);
            putVarint(inner, static_cast<std::uint32_t>(part.size()));
            append(inner, part);
        }
        return add({vendorType}, inner);
    }
    if (id.enterprise) {
        putVarint(m_bytes, vendorType);
        putVarint(m_bytes, *id.enterprise);
    }
    putVarint(m_bytes, id.type);
    if (m_lengths == Lengths::TwoBytes && value.size() < 0x80) {
        m_bytes.push_back(static_cast<std::uint8_t>(value.size() | 0x80));
        m_bytes.push_back(0);
    } else {
        putVarint(m_bytes, static_cast<std::uint32_t>(value.size()));
    }
    append(m_bytes, value);
    return *this;
}

TlvWriter& TlvWriter::add(const google::protobuf::Message& value)
{
    return add(idOf(value), asBytes(value.SerializePartialAsString()));
}

} // namespace meshdeck::csmp
