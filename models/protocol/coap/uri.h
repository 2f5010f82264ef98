#pragma once

#include "models/base/endpoint.h"
#include "models/protocol/coap/message.h"

namespace meshdeck::coap {

/// A `coap://` or `coaps://` URI, in the parts that options carry (RFC 7252 §6).
struct Uri {
    static constexpr std::uint16_t plainPort = 5683;
    static constexpr std::uint16_t securePort = 5684;

    bool isSecure = false;
    QString host; ///< Without brackets.
    std::uint16_t port = plainPort;
    std::vector<std::string> path;
    std::vector<std::string> query;

    static Result<Uri> parse(const QString& text);
    /// What a request to a proxy asks for, by Proxy-Uri or by Proxy-Scheme and the Uri options.
    static Result<Uri> ofProxyRequest(const Message& request);
    /// Takes out every option that `addTo` or `addForProxy` could have put in.
    static void removeFrom(Message& request);

    void addTo(Message& request) const;
    /// With Proxy-Scheme, which unlike Proxy-Uri lets OSCORE hide the path.
    void addForProxy(Message& request) const;
    /// For a server that has a new address. With DTLS the port stays. False if nothing changes.
    bool moveTo(const Endpoint& server);

    /// `host:port` or `[v6]:port`.
    [[nodiscard]] QString authority() const;
    [[nodiscard]] QString toString() const;
};

/// `/a/b` for the Uri-Path options `a` and `b`.
std::string pathOf(const Message& request);

} // namespace meshdeck::coap
