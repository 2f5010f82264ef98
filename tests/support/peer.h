#pragma once

#include "app/net/udp_socket.h"
#include "tests/support/datagrams.h"
#include <deque>

namespace meshdeck::test {

/// A loopback socket that stands for a device. It keeps the test's event loop running while it waits.
class Peer {
public:
    /// `service` is the manager's address.
    explicit Peer(const QString& service);

    void send(const Bytes& datagram);
    /// To the last sender.
    void reply(const Bytes& datagram) { m_socket.send(std::array{Datagram{lastSender, {}, datagram}}); }
    [[nodiscard]] QString address() const { return m_socket.local().toString(); }
    /// Empty after ten seconds of silence.
    [[nodiscard]] std::optional<coap::Message> next();
    [[nodiscard]] std::optional<coap::Message> ask(const Bytes& datagram);
    /// Registers the device and sends its first report. False if it is not accepted.
    [[nodiscard]] bool bringUp(ScriptedDevice& device, const Bytes& reported = {});

    /// Where the last datagram came from.
    Endpoint lastSender;

private:
    Endpoint m_service;
    net::UdpSocket m_socket;
    std::deque<Datagram> m_received;
};

} // namespace meshdeck::test
