#include "app/coap/libcoap.h"

#include "app/net/addresses.h"

#include "app/net/file_limit.h"
#include <cstring>

namespace meshdeck::transport {
namespace {

void setUpOnce()
{
    static std::once_flag once;
    std::call_once(once, [] {
        coap_startup();
        coap_set_log_handler([](coap_log_t, const char*) {}); // Peers could fill the log.
        net::raiseFileLimit();                                // Each probe has a socket.
    });
}

} // namespace

LibcoapContext::LibcoapContext(net::EventLoop& loop, void* owner) : m_loop(loop)
{
    setUpOnce();
    m_context.reset(coap_new_context(nullptr));
    if (!m_context)
        return;
    coap_set_app_data(get(), owner);
    coap_register_option(get(), static_cast<std::uint16_t>(coap::OptionNumber::Oscore));
    loop.watch(coap_context_get_coap_fd(get()), [this] { coap_io_process(get(), COAP_IO_NO_WAIT); });
}

LibcoapContext::~LibcoapContext()
{
    if (!m_context)
        return;
    coap_set_app_data(get(), nullptr);
    m_loop.unwatch(coap_context_get_coap_fd(get()));
}

void LibcoapContext::armTimer() const
{
    coap_tick_t now = 0;
    coap_ticks(&now);
    coap_io_prepare_epoll(get(), now);
}

coap_address_t toLibcoap(const Endpoint& endpoint)
{
    const bool isV4 = endpoint.address.isV4();
    const net::SocketAddress given = net::toSocketAddress(endpoint, isV4 ? AF_INET : AF_INET6);
    coap_address_t address{.size = static_cast<socklen_t>(isV4 ? sizeof given.v4 : sizeof given.v6)};
    std::memcpy(&address.addr, &given, address.size);
    return address;
}

Endpoint fromLibcoap(const coap_address_t& address)
{
    net::SocketAddress given{};
    std::memcpy(&given, &address.addr, sizeof given);
    return net::toEndpoint(given);
}

coap::Message fromLibcoap(const coap_pdu_t& pdu)
{
    const coap_bin_const_t token = coap_pdu_get_token(&pdu);
    coap::Message message{static_cast<coap::Type>(coap_pdu_get_type(&pdu)),
                          static_cast<coap::Code>(coap_pdu_get_code(&pdu)),
                          static_cast<std::uint16_t>(coap_pdu_get_mid(&pdu)), toBytes({token.s, token.length})};
    coap_opt_iterator_t options;
    coap_option_iterator_init(&pdu, &options, COAP_OPT_ALL);
    while (const coap_opt_t* option = coap_option_next(&options))
        message.options.push_back(
            {coap::OptionNumber{options.number}, toBytes({coap_opt_value(option), coap_opt_length(option)})});
    std::size_t size = 0;
    if (const std::uint8_t* payload = nullptr; coap_get_data(&pdu, &size, &payload) != 0)
        message.payload = toBytes({payload, size});
    return message;
}

bool fill(coap_pdu_t& pdu, const coap::Message& message)
{
    return std::ranges::all_of(message.options,
                               [&](const coap::Option& option) {
                                   return coap_add_option(&pdu, static_cast<std::uint16_t>(option.number),
                                                          option.value.size(), option.value.data()) > 0;
                               }) &&
           coap_add_data(&pdu, message.payload.size(), message.payload.data()) != 0;
}

Result<> sendOn(coap_session_t& session, const coap::Message& message)
{
    Handle<coap_pdu_t, coap_delete_pdu> pdu(coap_pdu_init(static_cast<coap_pdu_type_t>(message.type),
                                                          static_cast<coap_pdu_code_t>(message.code), message.id,
                                                          maxMessageSize));
    if (!pdu || coap_add_token(pdu.get(), message.token.size(), message.token.data()) == 0 || !fill(*pdu, message))
        return fail(Text::tr("The message is too large for a datagram, or repeats an option that must not be."));
    if (coap_send(&session, pdu.release()) == COAP_INVALID_MID)
        return fail(ErrorCode::Unavailable,
                    Text::tr("The message cannot be sent: there is no route, or the connection has ended."));
    return {};
}

} // namespace meshdeck::transport
