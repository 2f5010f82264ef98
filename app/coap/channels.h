#pragma once

#include "app/net/event_loop.h"
#include "models/keyring/keyring.h"
#include "models/protocol/coap/client.h"
#include "models/traffic/ring.h"

namespace meshdeck::transport {

class LibcoapContext;

/// The sockets from which the service makes requests. Each opens with its first message.
class Channels {
public:
    Channels(net::EventLoop& loop, traffic::Ring& ring, coap::Client& client, const keyring::Keyring& keyring,
             std::function<Now()> clock);
    ~Channels();
    Q_DISABLE_COPY_MOVE(Channels)

    void send(const coap::AddressedMessage& addressed);
    void close(std::uint32_t channel);
    /// After a round of sending.
    void armTimers();

private:
    struct Channel;

    Result<Channel*> open(const coap::Peer& peer);
    std::unique_ptr<LibcoapContext> makeDriver();

    net::EventLoop& m_loop;
    traffic::Ring& m_ring;
    coap::Client& m_client;
    const keyring::Keyring& m_keyring;
    std::function<Now()> m_clock;
    std::unique_ptr<LibcoapContext> m_shared;
    std::map<std::uint32_t, std::unique_ptr<Channel>> m_channels;
    bool m_hasSent = false;
};

} // namespace meshdeck::transport
