#pragma once

#include "models/protocol/oscore/header.h"
#include "models/protocol/oscore/replay_window.h"
#include "models/protocol/oscore/sequence.h"
#include <algorithm>

namespace meshdeck::oscore {

/// What two endpoints have agreed on (§3.2).
struct Parameters {
    Bytes masterSecret;
    Bytes masterSalt;
    std::optional<Bytes> idContext;
    Bytes senderId;
    Bytes recipientId;
};

/// Ties responses to their request (§7.1). Each end keeps its own for as long as responses can come.
struct Binding {
    Bytes kid;
    Bytes partialIv;
    bool observes = false;
    bool isNonceSpent = false;                       ///< The request's nonce may serve one response at most.
    bool isOver = false;                             ///< The last response has come.
    std::optional<std::uint64_t> notificationNumber; ///< The highest partial IV among the responses.
};

/// One endpoint's keys, sequence number and replay window. An option that is to travel outside the protection is added
/// to a protected message, and read from one.
class SecurityContext {
public:
    struct Exchange {
        coap::Message message;
        Binding binding;
        /// It may be a replay from before a restart. Do not act on it, but send `challenge`.
        bool isDoubtful = false;
    };

    /// `storedLimit` is 0 for parameters that have never been used. For any others, `echo` must be fresh random bytes:
    /// requests are doubtful until one repeats them (appendix B.1.2).
    static Result<SecurityContext> derive(const Parameters& parameters, std::uint64_t storedLimit,
                                          const Bytes& echo = {});

    // A copy would use the same nonces again.
    SecurityContext(SecurityContext&&) = default;
    SecurityContext& operator=(SecurityContext&&) = default;
    SecurityContext(const SecurityContext&) = delete;
    SecurityContext& operator=(const SecurityContext&) = delete;
    ~SecurityContext() = default;

    [[nodiscard]] Sequence& sequence() { return m_sequence; }

    Result<Exchange> protectRequest(const coap::Message& request);
    Result<Exchange> verifyRequest(const coap::Message& envelope);
    /// Whether that would refuse it for its sequence number.
    [[nodiscard]] bool isReplay(const coap::Message& envelope) const;
    /// A notification's Observe value is kept outside, and is empty inside. Its order comes from the partial IV.
    Result<coap::Message> protectResponse(const coap::Message& response, Binding& binding);
    /// Refuses a second response, and a notification that is no newer than the last.
    Result<coap::Message> verifyResponse(const coap::Message& envelope, Binding& binding) const;
    /// The protected 4.01 for a doubtful request. It needs the message ID and type that any response would.
    Result<coap::Message> challenge(Exchange& doubtful);

private:
    SecurityContext() = default;

    [[nodiscard]] coap::Message wrap(const coap::Message& message, ByteView plaintext, const Header& header,
                                     const Binding& binding) const;
    [[nodiscard]] Result<coap::Message> unwrap(const coap::Message& envelope, const Header& header,
                                               const Binding& binding) const;

    std::optional<Bytes> m_idContext;
    Bytes m_senderId;
    Bytes m_recipientId;
    Bytes m_senderKey;
    Bytes m_recipientKey;
    Bytes m_commonIv;
    Sequence m_sequence;
    ReplayWindow m_window;
    Bytes m_echo; ///< Empty once the window is known.
};

} // namespace meshdeck::oscore
