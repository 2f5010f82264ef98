#include "app/net/addresses.h"

#include "app/net/descriptor.h"
#include "models/base/handle.h"

#include <QNetworkInterface>
#include <netdb.h>

#include <cstring>
#include <net/if.h>

namespace meshdeck::net {

SocketAddress toSocketAddress(const Endpoint& endpoint, int family)
{
    SocketAddress address{};
    if (family == AF_INET) {
        address.v4 = {
            .sin_family = AF_INET, .sin_port = htons(endpoint.port), .sin_addr = {htonl(endpoint.address.toV4())}};
    } else {
        address.v6 = {.sin6_family = AF_INET6, .sin6_port = htons(endpoint.port), .sin6_scope_id = endpoint.interface};
        std::memcpy(&address.v6.sin6_addr, endpoint.address.bytes.data(), 16);
    }
    return address;
}

Endpoint toEndpoint(const SocketAddress& address)
{
    if (address.any.sa_family == AF_INET)
        return {IpAddress::v4(ntohl(address.v4.sin_addr.s_addr)), ntohs(address.v4.sin_port)};
    return {*IpAddress::fromBytes(address.v6.sin6_addr.s6_addr), ntohs(address.v6.sin6_port), address.v6.sin6_scope_id};
}

Result<Endpoint> resolve(const QString& text)
{
    const auto written = HostAndPort::parse(text);
    if (!written)
        return fail(written);
    const addrinfo hints{.ai_socktype = SOCK_DGRAM};
    addrinfo* first = nullptr;
    if (const int error = getaddrinfo(written->host.toUtf8().constData(), nullptr, &hints, &first); error != 0)
        return fail(ErrorCode::Unavailable,
                    Text::tr("The host “%1” cannot be found: %2.").arg(written->host, gai_strerror(error)));
    const Handle<addrinfo, freeaddrinfo> found(first);
    const addrinfo* chosen = first;
    for (const addrinfo* entry = first; entry && chosen->ai_family != AF_INET; entry = entry->ai_next)
        chosen = entry->ai_family == AF_INET ? entry : chosen;
    SocketAddress address{};
    std::memcpy(&address, chosen->ai_addr, std::min<std::size_t>(chosen->ai_addrlen, sizeof address));
    Endpoint endpoint = toEndpoint(address);
    endpoint.port = written->port;
    return endpoint;
}

std::uint32_t interfaceIndex(const QString& name)
{
    return if_nametoindex(name.toUtf8().constData());
}

std::uint32_t interfaceWith(const IpAddress& own)
{
    for (const QNetworkInterface& interface : QNetworkInterface::allInterfaces()) {
        const auto isOwn = [&](const QNetworkAddressEntry& entry) {
            return IpAddress::fromBytes(entry.ip().toIPv6Address().c) == own;
        };
        if (own.isLoopback() ? interface.flags().testFlag(QNetworkInterface::IsLoopBack)
                             : std::ranges::any_of(interface.addressEntries(), isOwn))
            return static_cast<std::uint32_t>(interface.index());
    }
    return 0;
}

std::optional<IpAddress> sourceTowards(const IpAddress& peer)
{
    const int family = peer.isV4() ? AF_INET : AF_INET6;
    const Descriptor trial(::socket(family, SOCK_DGRAM | SOCK_CLOEXEC, 0));
    SocketAddress address = toSocketAddress({peer, 1}, family);
    socklen_t size = sizeof address;
    if (::connect(trial.get(), &address.any, size) != 0 || getsockname(trial.get(), &address.any, &size) != 0)
        return std::nullopt;
    return toEndpoint(address).address;
}

std::vector<IpAddress> reachableAt(const IpAddress& bound)
{
    if (!bound.isUnspecified())
        return {bound};
    std::vector<IpAddress> addresses;
    for (const QHostAddress& host : QNetworkInterface::allAddresses()) {
        const IpAddress address = *IpAddress::fromBytes(host.toIPv6Address().c);
        if (!address.isLinkLocal() && (address.isV4() || !bound.isV4()))
            addresses.push_back(address);
    }
    std::ranges::stable_sort(addresses, {},
                             [](const IpAddress& address) { return std::pair(address.isLoopback(), address.isV4()); });
    return addresses;
}

} // namespace meshdeck::net
