#include "tests/interop/libcoap_programs.h"

#include "app/net/udp_socket.h"

#include <QTest>

namespace meshdeck::test {

CoapServer::CoapServer(const QStringList& options)
{
    const IpAddress loopback = IpAddress::v4(0x7F000001);
    for (bool isFree = false; !isFree;) { // DTLS takes the next port.
        m_port = net::UdpSocket::bind({loopback})->local().port;
        isFree = net::UdpSocket::bind({loopback, static_cast<std::uint16_t>(m_port + 1)}).has_value();
    }
    m_process = std::make_unique<Process>("coap-server-openssl",
                                          QStringList{"-A", "127.0.0.1", "-p", QString::number(m_port)} + options);
    std::ignore = QTest::qWaitFor([this] { return coapClient({"-B", "1", uri("/")}).out.contains("libcoap"); }, 20'000);
}

Outcome coapClient(const QStringList& arguments)
{
    return Process("coap-client-openssl", QStringList{"-B", "10"} + arguments).finish();
}

} // namespace meshdeck::test
