#pragma once

#include "models/directory/directory.h"
#include "tests/support/endpoint_fixture.h"

namespace meshdeck::test {

/// Directories at 10.0.0.1, 10.0.0.2 and so on, joined by a network that tests can cut, on one simulated clock.
class DirectoryFixture {
public:
    struct Node : EndpointFixture {
        Node(Now start, const directory::StoredDirectory& memory, std::uint64_t seed);

        directory::Config& config = settings.directory;
        std::optional<directory::Directory> directory;
        exchange::ResourceRouter router;
        bool isCut = false;
        bool observesWithoutBlocks = false; ///< So a large notification never arrives.

        /// May change what it answers, so that it stands for a directory of another make.
        std::function<void(const coap::Message& request, coap::Message& response)> disguise;
        std::size_t requests = 0;
    };

    explicit DirectoryFixture(std::size_t count = 1);

    Node& operator[](std::size_t index) { return *m_nodes.at(index - 1); }
    void restart(std::size_t index, const directory::StoredDirectory& memory = {});
    void pass(Duration time);

    /// Such as `POST /rd?ep=a`, from `client`. Blocks of the response are joined.
    coap::Message ask(std::size_t index, const QString& line, const std::string& body = {},
                      const std::vector<coap::Option>& options = {});
    coap::Message send(std::size_t index, coap::Message request);
    /// The values of an attribute in a lookup's result; the targets if none is named.
    QString lookUp(std::size_t index, const QString& target, const std::string& attribute = {});

    coap::Peer client{{*IpAddress::parse("2001:db8::1"), 5683}};
    std::vector<coap::Message> inbox; ///< What has come for the client since its last request.
    /// Answers the requests that go to no directory.
    std::function<std::optional<coap::Message>(const coap::Message&)> device;

private:
    std::optional<coap::Message> serve(std::size_t index, const coap::Peer& from, const coap::Message& request);
    void carry(std::size_t from, const coap::AddressedMessage& addressed);

    Now m_now{Instant(Seconds(1'800'000'000)), 1s};
    std::vector<std::unique_ptr<Node>> m_nodes;
    std::uint16_t m_nextId = 0;
};

} // namespace meshdeck::test
