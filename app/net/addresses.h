#pragma once

#include "models/base/endpoint.h"

#include <netinet/in.h>

namespace meshdeck::net {

/// From `host:port` or `[v6]:port`. A name is looked up, which can take a while; IPv4 wins if it has both.
[[nodiscard]] Result<Endpoint> resolve(const QString& text);

/// The addresses at which a socket bound to `bound` is reached: itself, or for a wildcard those of this machine.
[[nodiscard]] std::vector<IpAddress> reachableAt(const IpAddress& bound);

/// 0 if there is no such interface.
std::uint32_t interfaceIndex(const QString& name);
/// The one that has this address of the machine; 0 if none has.
std::uint32_t interfaceWith(const IpAddress& own);
/// The address from which the machine would send to a peer. Finding it sends nothing.
std::optional<IpAddress> sourceTowards(const IpAddress& peer);

union SocketAddress {
    sockaddr_in6 v6;
    sockaddr_in v4;
    sockaddr any;
};

/// On an IPv6 socket, IPv4 addresses are given in their mapped form.
[[nodiscard]] SocketAddress toSocketAddress(const Endpoint& endpoint, int family);
[[nodiscard]] Endpoint toEndpoint(const SocketAddress& address);

} // namespace meshdeck::net
