#include "tests/support/peer.h"

#include "app/net/addresses.h"

#include <QTest>

namespace meshdeck::test {

Peer::Peer(const QString& service)
    : m_service(net::resolve(service).value()),
      m_socket(net::UdpSocket::bind({m_service.address.isV4() ? IpAddress::v4(0x7F000001) : m_service.address}).value())
{
}

void Peer::send(const Bytes& datagram)
{
    m_socket.send(std::array{Datagram{m_service, {}, datagram}});
}

std::optional<coap::Message> Peer::next()
{
    const auto arrived = [this] {
        m_socket.receive(1, [this](const Datagram& datagram) { m_received.push_back(datagram); });
        return !m_received.empty();
    };
    if (!QTest::qWaitFor(arrived, 10'000))
        return std::nullopt;
    const Datagram datagram = std::move(m_received.front());
    m_received.pop_front();
    lastSender = datagram.peer;
    return coap::Message::decode(datagram.bytes).value();
}

std::optional<coap::Message> Peer::ask(const Bytes& datagram)
{
    send(datagram);
    return next();
}

bool Peer::bringUp(ScriptedDevice& device, const Bytes& reported)
{
    const auto answer = ask(device.registration());
    if (!answer || answer->code != coap::Code::Valid)
        return false;
    device.accept(*answer);
    send(device.report(reported));
    return true;
}

} // namespace meshdeck::test
