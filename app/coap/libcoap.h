#pragma once

#include "app/net/event_loop.h"
#include "models/base/handle.h"
#include "models/protocol/coap/addressed_message.h"

#include <coap3/coap.h>

/// The standard CoAP endpoints. libcoap does the sockets, retransmission and DTLS; engines do everything above that.
namespace meshdeck::transport {

/// A little less than libcoap reads of a datagram, so that one that it has cut off is refused.
constexpr unsigned maxMessageSize = 1472 - 4;

/// A libcoap context that the event loop drives.
class LibcoapContext {
public:
    /// `owner` is what `ownerOf` gives in callbacks.
    LibcoapContext(net::EventLoop& loop, void* owner);
    ~LibcoapContext();
    Q_DISABLE_COPY_MOVE(LibcoapContext)

    /// Null if the system has no descriptor left.
    [[nodiscard]] coap_context_t* get() const { return m_context.get(); }
    /// Call it after sending.
    void armTimer() const;

    /// Null while the context is being freed.
    template <typename Owner>
    static Owner* ownerOf(coap_session_t* session)
    {
        return static_cast<Owner*>(coap_get_app_data(coap_session_get_context(session)));
    }

private:
    net::EventLoop& m_loop;
    Handle<coap_context_t, coap_free_context> m_context;
};

using Session = Handle<coap_session_t, coap_session_release>;

coap_address_t toLibcoap(const Endpoint& endpoint);
Endpoint fromLibcoap(const coap_address_t& address);
coap::Message fromLibcoap(const coap_pdu_t& pdu);
/// The options and the payload. False if they do not fit.
bool fill(coap_pdu_t& pdu, const coap::Message& message);
Result<> sendOn(coap_session_t& session, const coap::Message& message);

} // namespace meshdeck::transport
