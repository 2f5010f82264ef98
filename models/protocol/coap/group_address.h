#pragma once

#include "models/base/endpoint.h"

namespace meshdeck::coap {

/// Where a server sends its notifications.
struct GroupAddress {
    Endpoint endpoint;
    std::string interface; ///< Empty for the one that has the server's address.

    /// Such as `239.1.2.3:5683` or `[ff05::fd%eth0]:61616`. Without a port it is 5683.
    static Result<GroupAddress> parse(const QString& text);
    [[nodiscard]] QString toString() const;
    auto operator<=>(const GroupAddress&) const = default;
};

/// It must be multicast, and reach beyond one link.
Result<> checkGroup(const IpAddress& group);

} // namespace meshdeck::coap
