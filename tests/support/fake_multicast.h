#pragma once

#include "models/observe/multicast_demux.h"

#include <set>

namespace meshdeck::test {

/// Multicast without sockets: it keeps what is joined and sent.
class FakeMulticast : public observe::MulticastTransport {
public:
    Result<> join(const observe::GroupMembership& membership) override
    {
        joined.insert(membership);
        return {};
    }
    void leave(const observe::GroupMembership& membership) override { joined.erase(membership); }
    Result<Endpoint> sourceFor(const observe::GroupAddress& /*group*/,
                               const std::optional<IpAddress>& /*preferred*/) override
    {
        return endpoint;
    }
    Result<> send(const Endpoint& /*source*/, const observe::GroupAddress& /*group*/, const Bytes& datagram) override
    {
        sent.push_back(coap::Message::decode(datagram).value());
        return {};
    }

    Endpoint endpoint{IpAddress::v4(0x0A000009), 5683};
    std::set<observe::GroupMembership> joined;
    std::vector<coap::Message> sent;
};

} // namespace meshdeck::test
