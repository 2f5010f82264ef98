#include "tests/benchmarks/baselines.h"

#include "models/base/handle.h"

#include <coap3/coap.h>
#include <poll.h>
#include <thread>

namespace meshdeck::bench {

Result<double> bareLoopRate(Storm& storm)
{
    return net::UdpSocket::bind({IpAddress::v4(0x7F000001)}).and_then([&](net::UdpSocket socket) {
        socket.enlargeBuffers();
        const std::jthread loop([&](const std::stop_token& stop) {
            for (pollfd readable{socket.descriptor(), POLLIN}; !stop.stop_requested(); poll(&readable, 1, 50)) {
                socket.receive(SIZE_MAX, [&](const Datagram& report) {
                    if (report.bytes[0] == 0x40)
                        socket.send(
                            std::array{Datagram{report.peer, {}, {0x60, 0x44, report.bytes[2], report.bytes[3]}}});
                });
            }
        });
        return storm.report(socket.local().toString(), 1'000'000);
    });
}

Result<double> libcoapRate(Storm& storm)
{
    const auto free = net::UdpSocket::bind({IpAddress::v4(0x7F000001)}).map([](const net::UdpSocket& trial) {
        return trial.local();
    });
    if (!free)
        return fail(free);
    coap_startup();
    const Handle<coap_context_t, coap_free_context> context(coap_new_context(nullptr));
    coap_address_t address{sizeof(sockaddr_in)};
    address.addr.sin = {AF_INET, htons(free->port), {htonl(INADDR_LOOPBACK)}};
    if (!coap_new_endpoint(context.get(), &address, COAP_PROTO_UDP))
        return fail("libcoap cannot listen.");
    coap_resource_t* resource = coap_resource_init(coap_make_str_const("c"), 0);
    coap_register_request_handler(
        resource, COAP_REQUEST_POST,
        [](coap_resource_t*, coap_session_t*, const coap_pdu_t* request, const coap_string_t*, coap_pdu_t* response) {
            if (coap_pdu_get_type(request) == COAP_MESSAGE_CON)
                coap_pdu_set_code(response, COAP_RESPONSE_CODE_CHANGED);
        });
    coap_add_resource(context.get(), resource);
    const std::jthread loop([&](const std::stop_token& stop) {
        while (!stop.stop_requested())
            coap_io_process(context.get(), 50);
    });
    // Its socket holds about 90 reports. The first round only makes its sessions.
    return storm.report(free->toString(), 10'000, 64).and_then([&](double) {
        return storm.report(free->toString(), 10'000, 64);
    });
}

} // namespace meshdeck::bench
