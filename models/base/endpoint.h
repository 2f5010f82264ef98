#pragma once

#include "models/base/bytes.h"
#include "models/base/result.h"

#include <array>
#include <compare>

namespace meshdeck {

/// An IPv6 address, or an IPv4 address in its mapped form.
struct IpAddress {
    std::array<std::uint8_t, 16> bytes{};

    [[nodiscard]] static IpAddress v4(std::uint32_t address);
    /// From four or sixteen bytes.
    [[nodiscard]] static std::optional<IpAddress> fromBytes(ByteView bytes);
    [[nodiscard]] static std::optional<IpAddress> parse(const QString& text);

    [[nodiscard]] bool isV4() const;
    [[nodiscard]] std::uint32_t toV4() const;
    [[nodiscard]] bool isUnspecified() const;
    [[nodiscard]] bool isLoopback() const;
    [[nodiscard]] bool isMulticast() const;
    [[nodiscard]] bool isLinkLocal() const;
    [[nodiscard]] std::uint64_t interfaceId() const;
    [[nodiscard]] QString toString() const;
    /// The same without an allocation. The result points into the buffer.
    using TextBuffer = std::array<char, 48>;
    [[nodiscard]] std::string_view format(TextBuffer& buffer) const;

    auto operator<=>(const IpAddress&) const = default;

    template <typename Hash>
    friend Hash AbslHashValue(Hash state, const IpAddress& address)
    {
        return Hash::combine_contiguous(std::move(state), address.bytes.data(), address.bytes.size());
    }
};

/// One end of a UDP exchange.
struct Endpoint {
    IpAddress address;
    std::uint16_t port = 0;
    std::uint32_t interface = 0; ///< Index of the link; needed for link-local and multicast addresses, otherwise 0.

    /// `host:port` or `[v6]:port`.
    [[nodiscard]] QString toString() const;

    auto operator<=>(const Endpoint&) const = default;

    template <typename Hash>
    friend Hash AbslHashValue(Hash state, const Endpoint& endpoint)
    {
        return Hash::combine(std::move(state), endpoint.address, endpoint.port);
    }
};

/// An endpoint as people write it. The host may still be a name.
struct HostAndPort {
    QString host;
    std::uint16_t port = 0;

    [[nodiscard]] static Result<HostAndPort> parse(const QString& text);
};

struct Datagram {
    Endpoint peer;
    IpAddress local; ///< Where it arrived, or where to send it from. Unspecified lets the kernel choose.
    Bytes bytes;
    std::uint16_t via = 0; ///< The service at which it arrived, or from which to send it; 0 for this one.
};

/// 127.64.0.0/10: the part of IPv4 loopback in which each simulated device has an address of its own.
constexpr std::uint32_t simulatorNetwork = 0x7F400000;
constexpr std::uint32_t simulatorNetworkSize = 1U << 22;
inline bool isSimulated(const IpAddress& address)
{
    return address.isV4() && address.toV4() - simulatorNetwork < simulatorNetworkSize;
}
/// In 239.77.0.0/16, on loopback: where a simulated PAN hears multicast.
inline IpAddress simulatedGroup(std::uint32_t pan)
{
    return IpAddress::v4(0xEF4D0000 | (pan & 0xFFFF));
}

} // namespace meshdeck
