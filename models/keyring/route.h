#pragma once

#include "models/keyring/keyring.h"
#include "models/protocol/coap/uri.h"

namespace meshdeck::keyring {

/// How a server is reached, checked against the credentials.
struct ServerRoute {
    coap::Uri target;
    std::optional<coap::Uri> proxy;
    std::string dtls; ///< Credentials, by name; empty for none.
    std::string oscore;

    /// From a message with the fields `uri`, `proxy`, `dtls` and `oscore`.
    template <typename Wish>
    static Result<ServerRoute> of(const Wish& wish, const Keyring& keyring)
    {
        return of(wish.uri(), wish.proxy(), {.dtls = wish.dtls(), .oscore = wish.oscore()}, keyring);
    }

    [[nodiscard]] const coap::Uri& firstHop() const { return proxy ? *proxy : target; }

private:
    static Result<ServerRoute> of(const std::string& uri, const std::string& via, ServerRoute route,
                                  const Keyring& keyring);
};

} // namespace meshdeck::keyring
