#include "app/coap/channels.h"

#include "app/coap/libcoap.h"
#include "app/coap/tap.h"
#include "models/base/text.h"

#include <openssl/x509v3.h>
#include <sys/mman.h>
#include <unistd.h>

namespace meshdeck::transport {

struct Channels::Channel {
    ~Channel()
    {
        if (session)
            callBack();
    }

    /// Ends the retransmissions, which would also keep the session alive.
    void callBack()
    {
        coap_session_set_app_data(session.get(), nullptr);
        coap_session_disconnected(session.get(), COAP_NACK_NOT_DELIVERABLE);
    }

    void connect(coap_context_t* context);
    [[nodiscard]] QString explain(coap_nack_reason_t reason) const;

    coap::Peer peer;
    api::Credential credential; ///< libcoap keeps pointers into it.
    net::Descriptor authorityFile;
    std::string authorityPath;
    /// With certificates. libcoap holds those for a whole context.
    std::unique_ptr<LibcoapContext> own;
    Session session;
    bool isMisnamed = false;
    bool mayBeQueued = false;
};

void Channels::Channel::connect(coap_context_t* context)
{
    const coap_address_t server = toLibcoap(peer.address);
    const auto bytesOf = [](const std::string& text) {
        return coap_bin_const_t{text.size(), text.empty() ? nullptr : asBytes(text).data()};
    };
    char* name = IpAddress::parse(toText(peer.host).section('%', 0, 0)) ? nullptr : peer.host.data();
    if (peer.credential.empty()) {
        session.reset(coap_new_client_session(context, nullptr, &server, COAP_PROTO_UDP));
        if (session)
            coap_session_set_mtu(session.get(), maxMessageSize);
    } else if (credential.kind() == api::Credential::PSK) {
        coap_dtls_cpsk_t setup{.version = COAP_DTLS_CPSK_SETUP_VERSION,
                               .client_sni = name,
                               .psk_info = {bytesOf(credential.identity()), bytesOf(credential.psk())}};
        session.reset(coap_new_client_session_psk2(context, nullptr, &server, COAP_PROTO_DTLS, &setup));
    } else {
        coap_dtls_pki_t setup{.version = COAP_DTLS_PKI_SETUP_VERSION,
                              .verify_peer_cert = 1,
                              .check_common_ca = 1,
                              .cn_call_back_arg = this,
                              .client_sni = name};
        // libcoap checks who signed the certificate, but not whom it is for.
        setup.validate_cn_call_back = [](const char*, const std::uint8_t* der, std::size_t size, coap_session_t*,
                                         unsigned depth, int, void* self) {
            Channel& channel = *static_cast<Channel*>(self);
            const std::string host = channel.peer.host.substr(0, channel.peer.host.find('%'));
            const Handle<X509, X509_free> certificate(d2i_X509(nullptr, &der, static_cast<long>(size)));
            channel.isMisnamed =
                depth == 0 &&
                (!certificate || (X509_check_ip_asc(certificate.get(), host.c_str(), 0) != 1 &&
                                  X509_check_host(certificate.get(), host.data(), host.size(), 0, nullptr) != 1));
            return channel.isMisnamed ? 0 : 1;
        };
        setup.pki_key.key_type = COAP_PKI_KEY_PEM_BUF;
        setup.pki_key.key.pem_buf = {bytesOf(credential.authority()).s,   bytesOf(credential.certificate()).s,
                                     bytesOf(credential.private_key()).s, credential.authority().size(),
                                     credential.certificate().size(),     credential.private_key().size()};
        if (credential.certificate().empty()) { // libcoap only does without one if it reads the authority from a file.
            authorityFile = net::Descriptor(memfd_create("authority", MFD_CLOEXEC));
            if (write(authorityFile.get(), credential.authority().data(), credential.authority().size()) < 0)
                return;
            authorityPath = "/proc/self/fd/" + std::to_string(authorityFile.get());
            setup.pki_key.key_type = COAP_PKI_KEY_PEM;
            setup.pki_key.key.pem = {.ca_file = authorityPath.c_str()};
        }
        session.reset(coap_new_client_session_pki(context, nullptr, &server, COAP_PROTO_DTLS, &setup));
    }
}

QString Channels::Channel::explain(coap_nack_reason_t reason) const
{
    if (isMisnamed)
        return Text::tr("The server's certificate is not for %1.").arg(toText(peer.host));
    switch (reason) {
    case COAP_NACK_TOO_MANY_RETRIES: return Text::tr("There is no answer.");
    case COAP_NACK_RST: return Text::tr("The server rejects the request with a reset.");
    case COAP_NACK_TLS_FAILED: return Text::tr("DTLS has failed. Check the key, or the certificates on both sides.");
    default: return Text::tr("Nothing listens at %1.").arg(peer.address.toString());
    }
}

Channels::Channels(net::EventLoop& loop, traffic::Ring& ring, coap::Client& client, const keyring::Keyring& keyring,
                   std::function<Now()> clock)
    : m_loop(loop), m_ring(ring), m_client(client), m_keyring(keyring), m_clock(std::move(clock))
{
}

Channels::~Channels() = default;

std::unique_ptr<LibcoapContext> Channels::makeDriver()
{
    auto driver = std::make_unique<LibcoapContext>(m_loop, this);
    if (!driver->get())
        return nullptr;
    coap_register_response_handler(
        driver->get(), [](coap_session_t* session, const coap_pdu_t*, const coap_pdu_t* received, coap_mid_t) {
            auto* self = LibcoapContext::ownerOf<Channels>(session);
            const auto* channel = static_cast<Channel*>(coap_session_get_app_data(session));
            const coap::Message message = fromLibcoap(*received);
            if (self)
                tap(self->m_ring, *session, message, false);
            const bool isWanted = self && channel && self->m_client.receive({channel->peer, message}, self->m_clock());
            return isWanted || message.type == coap::Type::Acknowledgement ? COAP_RESPONSE_OK : COAP_RESPONSE_FAIL;
        });
    coap_register_nack_handler(driver->get(), [](coap_session_t* session, const coap_pdu_t* sent,
                                                 coap_nack_reason_t reason, coap_mid_t) {
        auto* self = LibcoapContext::ownerOf<Channels>(session);
        if (const auto* channel = static_cast<Channel*>(coap_session_get_app_data(session)); self && channel && sent)
            self->m_client.fail({channel->peer, fromLibcoap(*sent)},
                                {channel->explain(reason), reason == COAP_NACK_TOO_MANY_RETRIES}, self->m_clock());
    });
    return driver;
}

Result<Channels::Channel*> Channels::open(const coap::Peer& peer)
{
    if (const auto found = m_channels.find(peer.channel); found != m_channels.end())
        return found->second.get();
    auto channel = std::make_unique<Channel>();
    channel->peer = peer;
    if (!peer.credential.empty()) {
        const api::Credential* credential = m_keyring.find(peer.credential);
        if (!credential)
            return fail(ErrorCode::NotFound,
                        Text::tr("There is no DTLS credential “%1”.").arg(toText(peer.credential)));
        channel->credential = *credential;
    }
    std::unique_ptr<LibcoapContext>& driver =
        channel->credential.kind() == api::Credential::CERTIFICATE ? channel->own : m_shared;
    if (!driver)
        driver = makeDriver();
    if (driver)
        channel->connect(driver->get());
    if (!channel->session)
        return fail(ErrorCode::Unavailable,
                    Text::tr("No socket to %1 can be opened: %2.").arg(peer.address.toString(), net::systemError()));
    m_client.noteLocal(peer.channel, fromLibcoap(*coap_session_get_addr_local(channel->session.get())));
    return (m_channels[peer.channel] = std::move(channel)).get();
}

void Channels::send(const coap::AddressedMessage& addressed)
{
    const Result<> sent = open(addressed.peer).and_then([&](Channel* channel) {
        coap_session_t* session = channel->session.get();
        const bool isConfirmable = addressed.message.type == coap::Type::Confirmable;
        // A channel has one request outstanding, so whatever libcoap still holds has been given up.
        const bool mayHaveQueued = channel->mayBeQueued;
        channel->mayBeQueued = isConfirmable;
        if (mayHaveQueued && addressed.peer.credential.empty())
            channel->callBack();
        // libcoap cannot be told to send once, so it is told to wait for longer than anyone else does.
        coap_session_set_ack_timeout(session, {static_cast<std::uint16_t>(addressed.once ? 120 : 2), 0});
        coap_session_set_app_data(session, channel);
        tap(m_ring, *session, addressed.message, true);
        Result<> result = sendOn(*session, addressed.message);
        if (channel->own)
            channel->own->armTimer();
        return result;
    });
    m_hasSent = true;
    if (!sent)
        m_client.fail(addressed, {sent.error().message}, m_clock());
}

void Channels::close(std::uint32_t channel)
{
    m_channels.erase(channel);
}

void Channels::armTimers()
{
    if (m_hasSent && m_shared)
        m_shared->armTimer();
    m_hasSent = false;
}

} // namespace meshdeck::transport
