#include "app/coap/listener.h"

#include "app/coap/libcoap.h"
#include "app/coap/tap.h"
#include "app/net/udp_socket.h"

#include <set>

namespace meshdeck::transport {
namespace {

/// libcoap walks all its peers in each turn. With DTLS, forgetting one costs it a handshake.
constexpr unsigned maxIdlePeers = 32;
constexpr unsigned maxIdleSecurePeers = 512;

} // namespace

struct Listener::State {
    State(net::EventLoop& loop, traffic::Ring& ring, const keyring::Keyring& keys, Hooks given)
        : traffic(ring), keyring(keys), hooks(std::move(given)), plain(loop, this), secure(loop, this)
    {
    }

    [[nodiscard]] std::optional<coap::Peer> peerOf(coap_session_t* session) const;
    void take(coap_session_t* session, const coap_pdu_t& request, coap_pdu_t& response);
    Result<Endpoint> bind(const LibcoapContext& driver, const Endpoint& address, coap_proto_t protocol);
    void acceptKeys();

    traffic::Ring& traffic;
    const keyring::Keyring& keyring;
    Hooks hooks;
    Addresses bound;
    LibcoapContext plain;
    LibcoapContext secure;
    coap_bin_const_t offeredKey{};
    /// libcoap can only send to a client whose session it still has.
    std::map<coap::Peer, Session> held;
    std::set<coap::Peer> touched;
    std::set<coap::Peer> silent; ///< They have not acknowledged something.
    bool hasSent = false;
};

/// Empty if its key has been withdrawn.
std::optional<coap::Peer> Listener::State::peerOf(coap_session_t* session) const
{
    coap::Peer peer{fromLibcoap(*coap_session_get_addr_remote(session))};
    if (coap_session_get_proto(session) == COAP_PROTO_UDP)
        return peer;
    const coap_bin_const_t* identity = coap_session_get_psk_identity(session);
    const coap_bin_const_t* key = coap_session_get_psk_key(session);
    const api::Credential* credential =
        identity && key ? keyring.accepted(asText({identity->s, identity->length})) : nullptr;
    if (!credential || credential->psk() != asText({key->s, key->length}))
        return std::nullopt;
    peer.credential = credential->name();
    return peer;
}

void Listener::State::take(coap_session_t* session, const coap_pdu_t& request, coap_pdu_t& response)
{
    const auto peer = peerOf(session);
    if (!peer) {
        coap_pdu_set_code(&response, COAP_RESPONSE_CODE_UNAUTHORIZED);
        return;
    }
    const coap::Message asked = fromLibcoap(request);
    tap(traffic, *session, asked, false);
    const auto answer = hooks.onRequest({*peer, asked, false, fromLibcoap(*coap_session_get_addr_local(session))});
    if (answer)
        coap_pdu_set_code(&response, fill(response, *answer) ? static_cast<coap_pdu_code_t>(answer->code)
                                                             : COAP_RESPONSE_CODE_INTERNAL_ERROR);
    if (answer && traffic.isWatched())
        tap(traffic, *session, fromLibcoap(response), true);
    if (!answer || asked.has(coap::OptionNumber::Observe)) {
        held[*peer].reset(coap_session_reference(session));
        touched.insert(*peer);
    }
}

Result<Endpoint> Listener::State::bind(const LibcoapContext& driver, const Endpoint& address, coap_proto_t protocol)
{
    // libcoap would share a port that is in use, and does not tell which one it was given.
    auto local = net::UdpSocket::bind(address).map([](const net::UdpSocket& trial) { return trial.local(); });
    if (!local)
        return local;
    const coap_address_t where = toLibcoap(*local);
    coap_endpoint_t* endpoint = driver.get() ? coap_new_endpoint(driver.get(), &where, protocol) : nullptr;
    if (!endpoint)
        return fail(ErrorCode::Unavailable,
                    Text::tr("Cannot listen on %2: %1.").arg(net::systemError(), address.toString()));
    net::UdpSocket::enlargeBuffersAt(*local); // For the time in which the worker is busy with an import.
    if (protocol == COAP_PROTO_UDP)
        coap_endpoint_set_default_mtu(endpoint, maxMessageSize);
    coap_register_option(driver.get(), static_cast<std::uint16_t>(hooks.criticalOption));
    coap_context_set_max_idle_sessions(driver.get(), protocol == COAP_PROTO_UDP ? maxIdlePeers : maxIdleSecurePeers);

    const coap_method_handler_t handler = [](coap_resource_t*, coap_session_t* session, const coap_pdu_t* request,
                                             const coap_string_t*, coap_pdu_t* response) {
        LibcoapContext::ownerOf<State>(session)->take(session, *request, *response);
    };
    const char* ownName = "proxy.invalid"; // It must have one, and would serve that itself.
    for (coap_resource_t* resource :
         {coap_resource_unknown_init(handler), coap_resource_init(coap_make_str_const(".well-known/core"), 0),
          coap_resource_proxy_uri_init(handler, 1, &ownName)}) {
        for (int method = COAP_REQUEST_GET; method <= COAP_REQUEST_IPATCH; ++method)
            coap_register_request_handler(resource, static_cast<coap_request_t>(method), handler);
        coap_add_resource(driver.get(), resource);
    }
    coap_register_response_handler(driver.get(), [](coap_session_t* session, const coap_pdu_t*,
                                                    const coap_pdu_t* received, coap_mid_t) {
        auto* self = LibcoapContext::ownerOf<State>(session);
        const auto peer = self ? self->peerOf(session) : std::nullopt;
        if (self)
            tap(self->traffic, *session, fromLibcoap(*received), false);
        return peer && self->hooks.onResponse({*peer, fromLibcoap(*received)}) ? COAP_RESPONSE_OK : COAP_RESPONSE_FAIL;
    });
    coap_register_nack_handler(driver.get(), [](coap_session_t* session, const coap_pdu_t* sent,
                                                coap_nack_reason_t reason, coap_mid_t) {
        auto* self = LibcoapContext::ownerOf<State>(session);
        if (const auto peer = self && sent ? self->peerOf(session) : std::nullopt) {
            self->hooks.onLost(*peer, reason == COAP_NACK_RST ? std::optional(fromLibcoap(*sent).token) : std::nullopt);
            self->touched.insert(*peer);
            if (reason == COAP_NACK_TOO_MANY_RETRIES)
                self->silent.insert(*peer);
        }
    });
    return local;
}

void Listener::State::acceptKeys()
{
    coap_dtls_spsk_t setup{.version = COAP_DTLS_SPSK_SETUP_VERSION, .id_call_back_arg = this};
    setup.validate_id_call_back = [](coap_bin_const_t* identity, coap_session_t*,
                                     void* state) -> const coap_bin_const_t* {
        State& self = *static_cast<State*>(state);
        const api::Credential* credential = self.keyring.accepted(asText({identity->s, identity->length}));
        if (!credential)
            return nullptr;
        self.offeredKey = {credential->psk().size(), asBytes(credential->psk()).data()};
        return &self.offeredKey;
    };
    coap_context_set_psk2(secure.get(), &setup);
}

Listener::Listener(std::unique_ptr<State> state) : m_state(std::move(state)) {}
Listener::~Listener() = default;

Result<std::unique_ptr<Listener>> Listener::open(net::EventLoop& loop, traffic::Ring& ring, const Addresses& wanted,
                                                 const keyring::Keyring& keyring, Hooks hooks)
{
    auto state = std::make_unique<State>(loop, ring, keyring, std::move(hooks));
    Result<> opened;
    if (wanted.plain)
        opened = state->bind(state->plain, *wanted.plain, COAP_PROTO_UDP).map([&](const Endpoint& local) {
            state->bound.plain = local;
        });
    if (opened && wanted.secure && state->secure.get()) {
        state->acceptKeys();
        opened = state->bind(state->secure, *wanted.secure, COAP_PROTO_DTLS).map([&](const Endpoint& local) {
            state->bound.secure = local;
        });
    }
    return opened.map([&] { return std::unique_ptr<Listener>(new Listener(std::move(state))); });
}

const Listener::Addresses& Listener::bound() const
{
    return m_state->bound;
}

void Listener::send(coap::AddressedMessage addressed)
{
    const auto found = m_state->held.find(addressed.peer);
    if (found != m_state->held.end()) {
        addressed.message.id = coap_new_message_id(found->second.get());
        tap(m_state->traffic, *found->second, addressed.message, true);
    }
    if (found == m_state->held.end() || !sendOn(*found->second, addressed.message))
        m_state->hooks.onLost(addressed.peer, addressed.message.token);
    m_state->touched.insert(addressed.peer);
    m_state->hasSent = true;
}

void Listener::endRound()
{
    // Each message that waits behind the lost one would be retransmitted for just as long.
    for (const coap::Peer& peer : std::exchange(m_state->silent, {})) {
        if (const auto found = m_state->held.find(peer); found != m_state->held.end() && !m_state->hooks.isServed(peer))
            coap_session_disconnected(found->second.get(), COAP_NACK_NOT_DELIVERABLE);
    }

    for (const coap::Peer& peer : std::exchange(m_state->touched, {})) {
        if (!m_state->hooks.isServed(peer))
            m_state->held.erase(peer);
    }
    if (!m_state->hasSent)
        return;
    m_state->hasSent = false;
    if (bound().plain)
        m_state->plain.armTimer();
    if (bound().secure)
        m_state->secure.armTimer();
}

} // namespace meshdeck::transport
