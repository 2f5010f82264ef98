#pragma once

#include "models/base/endpoint.h"

namespace meshdeck {

/// A range of addresses, such as `10.0.0.0/8` or `2001:db8::/32`.
struct Network {
    IpAddress address;
    int prefix = 128; ///< In bits of the IPv6 form.

    /// Separated by commas or blanks. An address alone is a network of one.
    static Result<std::vector<Network>> parseList(const QString& text);
    /// An IPv6 network holds no IPv4 address, not even `::/0`.
    [[nodiscard]] bool contains(const IpAddress& other) const;
    [[nodiscard]] QString toString() const;
};

bool anyContains(const std::vector<Network>& networks, const IpAddress& address);

} // namespace meshdeck
