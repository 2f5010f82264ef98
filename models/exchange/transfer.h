#pragma once

#include "models/exchange/client_session.h"
#include "models/protocol/coap/block.h"

namespace meshdeck::exchange {

/// One request and its whole response, in blocks where either needs them (RFC 7959). All blocks have one token,
/// since some servers find a transfer by that.
class Transfer {
public:
    /// Called once. It may destroy the transfer.
    using Then = std::function<void(const Result<coap::Message>&, Now)>;

    Transfer(ClientSession& session, coap::Message request, std::size_t maxBody, Then then)
        : m_session(session), m_request(std::move(request)), m_maxBody(maxBody), m_then(std::move(then))
    {
    }
    Q_DISABLE_COPY_MOVE(Transfer)

    void start(Now now);
    /// Before the start. It is that of `coap::Block`, for both ways.
    void setExponent(std::uint32_t exponent) { m_wantedExponent = exponent; }
    /// From a response that has come already, such as a notification.
    void take(const Result<coap::Message>& response, Now now);

private:
    void ask(coap::Message request, Now now);
    void upload(Now now);
    /// True if the response has been dealt with by sending more of the body, or all of it again in smaller blocks.
    bool goOnUploading(const coap::Message& response, Now now);
    void takeBlock(const coap::Message& response, const coap::Block& block, Now now);
    void askForBlock(std::uint32_t exponent, Now now);
    void finish(const Result<coap::Message>& whole, Now now) { std::exchange(m_then, {})(whole, now); }

    ClientSession& m_session;
    coap::Message m_request;
    std::size_t m_maxBody;
    Then m_then;
    Bytes m_token;
    std::optional<std::uint32_t> m_wantedExponent;
    std::optional<std::uint32_t> m_uploadExponent; ///< Absent while the body goes in one message.
    std::size_t m_uploaded = 0;
    int m_repeats = 0;
    std::optional<coap::Message> m_whole;
    int m_restarts = 0;
    ClientSession::Pending m_pending;
};

} // namespace meshdeck::exchange
