#include "models/exchange/block2_cache.h"

#include "models/protocol/coap/block.h"
#include "models/protocol/oscore/primitives.h"

namespace meshdeck::exchange {

namespace {

constexpr Seconds echoPeriod = 5min;
constexpr std::size_t maxDownloads = 1024;

} // namespace

Block2Cache::Block2Cache(const std::function<std::uint64_t()>& random) : m_secret(16)
{
    std::ranges::generate(m_secret, [&] { return static_cast<std::uint8_t>(random()); });
}

std::string Block2Cache::echoFor(const coap::Peer& client, Uptime time) const
{
    const std::string subject = client.address.toString().toStdString() + ' ' + std::to_string(time / echoPeriod);
    return std::string(asText(oscore::hkdf({}, m_secret, asBytes(subject), 8)));
}

bool Block2Cache::isVerified(const pm::Caller& caller, const coap::Message& request, Now now)
{
    if (const Deadline* until = m_verified.find(caller.peer);
        !caller.identity.empty() || (until && *until > now.running))
        return true;
    for (const std::string_view echo : request.values(coap::OptionNumber::Echo)) {
        if (echo == echoFor(caller.peer, now.running) || echo == echoFor(caller.peer, now.running - echoPeriod)) {
            m_verified[caller.peer] = now.running + 1h;
            return true;
        }
    }
    return false;
}

coap::Message Block2Cache::challenge(const pm::Caller& caller, const coap::Message& request, Now now) const
{
    return request.response(coap::Code::Unauthorized).add(coap::OptionNumber::Echo, echoFor(caller.peer, now.running));
}

Block2Cache::Key Block2Cache::keyOf(const pm::Caller& caller, const coap::Message& request)
{
    coap::Message subject{.options = request.options};
    std::erase_if(subject.options, [](const coap::Option& option) {
        return option.number != coap::OptionNumber::UriPath && option.number != coap::OptionNumber::UriQuery;
    });
    return {caller.peer, subject.encode()};
}

Block2Cache::Shared Block2Cache::begun(const pm::Caller& caller, const coap::Message& request, Now now) const
{
    const auto block = coap::Block::of(request, coap::OptionNumber::Block2);
    const auto found = block && block->number > 0 ? m_block2.find(keyOf(caller, request)) : m_block2.end();
    return found != m_block2.end() && found->second.usedAt + 2min > now.running ? found->second.body : nullptr;
}

bool Block2Cache::isUnderWay(const pm::Caller& caller, const coap::Message& request, Now now) const
{
    const auto found = m_block2.find(keyOf(caller, request));
    return found != m_block2.end() && found->second.usedAt + 500ms > now.running;
}

coap::Message Block2Cache::respond(const pm::Caller& caller, const coap::Message& request, const Shared& body, Now now)
{
    using enum coap::OptionNumber;
    const bool isKnown = isVerified(caller, request, now);
    const std::uint32_t exponent = isKnown ? coap::Block::largest : (request.encode().size() < 32 ? 3 : 4);
    coap::Message response = request.response(coap::Code::Content).add(ETag, body->etag);
    response = coap::withBlockOf(asBytes(body->content), request,
                                 response.set(MaxAge, static_cast<std::uint32_t>(body->maxAge.count())), exponent);
    const auto block = coap::Block::of(response, Block2);
    if (!block)
        return response;

    const auto drop = [this](auto download) {
        m_bytes -= download->second.body->content.size();
        m_block2.erase(download);
    };
    const Key key = keyOf(caller, request);
    if (const auto earlier = m_block2.find(key); earlier != m_block2.end())
        drop(earlier);
    if (!block->more)
        return response;
    while (!m_block2.empty() && (m_block2.size() >= maxDownloads || m_bytes + body->content.size() > maxBytes))
        drop(std::ranges::min_element(m_block2, {}, [](const auto& download) { return download.second.usedAt; }));
    m_block2[key] = {body, now.running};
    m_bytes += body->content.size();
    return isKnown || block->number > 0 ? response : response.add(Echo, echoFor(caller.peer, now.running));
}

} // namespace meshdeck::exchange
