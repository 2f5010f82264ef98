#include "tests/support/directory_fixture.h"

#include "models/base/text.h"
#include "models/protocol/coap/block.h"

namespace meshdeck::test {

namespace {

constexpr std::uint32_t labNetwork = 0x0A000000;

bool isLost(const DirectoryFixture::Node& sender, const coap::Message& response)
{
    return sender.observesWithoutBlocks && response.has(coap::OptionNumber::Observe) &&
           response.has(coap::OptionNumber::Block2);
}

} // namespace

DirectoryFixture::Node::Node(Now start, const directory::StoredDirectory& memory, std::uint64_t seed)
{
    now = start;
    rng = simulation::Rng(seed);
    router.add(directory.emplace(config, client, outbox, responder, keyring, memory, now));
}

DirectoryFixture::DirectoryFixture(std::size_t count) : m_nodes(count)
{
    for (std::size_t index = 1; index <= count; ++index)
        restart(index);
}

void DirectoryFixture::restart(std::size_t index, const directory::StoredDirectory& memory)
{
    m_nodes.at(index - 1) = std::make_unique<Node>(m_now, memory, ++m_nextId);
}

std::optional<coap::Message> DirectoryFixture::serve(std::size_t index, const coap::Peer& from,
                                                     const coap::Message& request)
{
    Node& node = (*this)[index];
    ++node.requests;
    coap::Message arrived = request;
    if (const auto hops = arrived.unsignedValue(coap::OptionNumber::HopLimit)) // As libcoap does.
        arrived.set(coap::OptionNumber::HopLimit, *hops - 1);
    const Endpoint local{IpAddress::v4(labNetwork + static_cast<std::uint32_t>(index)), 5683};
    auto response = node.responder.answer(
        {from, arrived, false, local}, m_now,
        [&](const coap::Message& asked, const pm::Caller& caller) { return node.router.serve(asked, caller, m_now); });
    if (response && node.disguise)
        node.disguise(request, *response);
    return response && isLost(node, *response) ? std::nullopt : response;
}

/// A directory's channels are its ports.
void DirectoryFixture::carry(std::size_t from, const coap::AddressedMessage& addressed)
{
    Node& sender = (*this)[from];
    const std::size_t to =
        addressed.peer.address.address.isV4() ? addressed.peer.address.address.toV4() - labNetwork : 0;
    const bool isResponse = !coap::isRequest(addressed.message.code);
    if (to == 0 && isResponse) {
        inbox.push_back(addressed.message);
    } else if (to != 0 && (sender.isCut || (*this)[to].isCut)) {
        sender.client.fail(addressed, {"cut off"}, m_now);
    } else if (isResponse) {
        coap::Message notification = addressed.message;
        if (sender.disguise)
            sender.disguise({}, notification);
        if (!isLost(sender, notification) &&
            !(*this)[to].client.receive({{.channel = addressed.peer.address.port}, notification}, m_now))
            sender.router.lose(addressed.peer, addressed.message.token);
    } else {
        const coap::Peer source{{IpAddress::v4(labNetwork + static_cast<std::uint32_t>(from)),
                                 static_cast<std::uint16_t>(addressed.peer.channel)}};
        if (const auto response = to == 0 ? device(addressed.message) : serve(to, source, addressed.message))
            sender.client.receive({addressed.peer, *response}, m_now);
    }
}

void DirectoryFixture::pass(Duration time)
{
    for (const Uptime end = m_now.running + time; m_now.running < end; m_now = m_now + 10ms) {
        for (std::size_t index = 1; index <= m_nodes.size(); ++index) {
            Node& node = (*this)[index];
            node.directory->advance(m_now);
            if (const auto changes = node.directory->takeChanges(m_now))
                node.directory->noteStored(changes->promised, m_now);
            node.client.advance(m_now);
            for (const coap::AddressedMessage& addressed : std::exchange(node.outbox.messages, {}))
                carry(index, addressed);
        }
    }
}

coap::Message DirectoryFixture::send(std::size_t index, coap::Message request)
{
    request.id = ++m_nextId;
    request.token = oscore::partialIvOf(request.id);
    inbox.clear();
    if (const auto response = serve(index, client, request))
        return *response;
    const auto isAnswer = [&](const coap::Message& message) { return message.token == request.token; };
    for (int round = 0; round < 10'000 && std::ranges::none_of(inbox, isAnswer); ++round)
        pass(10ms);
    const auto found = std::ranges::find_if(inbox, isAnswer);
    return found == inbox.end() ? coap::Message() : *found;
}

coap::Message DirectoryFixture::ask(std::size_t index, const QString& line, const std::string& body,
                                    const std::vector<coap::Option>& options)
{
    coap::Message request{.code = static_cast<coap::Code>(
                              QStringList{"", "GET", "POST", "PUT", "DELETE"}.indexOf(line.section(' ', 0, 0))),
                          .options = options,
                          .payload = toBytes(asBytes(body))};
    coap::Uri::parse("coap://[::1]" + line.section(' ', 1))->addTo(request);
    coap::Message whole = send(index, request);
    request.remove(coap::OptionNumber::Observe);
    for (auto block = coap::Block::of(whole, coap::OptionNumber::Block2); block && block->more;) {
        const coap::Message next =
            send(index, request.set(coap::OptionNumber::Block2,
                                    coap::Block{block->number + 1, false, block->exponent}.value()));
        append(whole.payload, next.payload);
        block = coap::Block::of(next, coap::OptionNumber::Block2);
    }
    return whole;
}

QString DirectoryFixture::lookUp(std::size_t index, const QString& target, const std::string& attribute)
{
    const coap::Message response = ask(index, "GET /rd-lookup/" + target);
    if (response.code != coap::Code::Content)
        return coap::answerText(response);
    QStringList values;
    const std::vector<coap::Link> links = coap::parseLinks(asText(response.payload)).value();
    for (const coap::Link& link : links)
        values << toText(attribute.empty() ? link.target : std::string(link.valueOf(attribute)));
    return values.join(' ');
}

} // namespace meshdeck::test
