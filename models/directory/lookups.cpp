#include "models/directory/lookups.h"

#include "models/protocol/coap/block.h"
#include "models/protocol/coap/formats.h"
#include "models/protocol/coap/uri.h"

namespace meshdeck::directory {

using coap::Code;
using coap::OptionNumber;

namespace {

/// Looking at a link takes about a microsecond. This leaves four fifths of the time to all else.
Duration pauseAfter(std::size_t work)
{
    return Duration(work / 200);
}

LookupResult plainResult(std::string content, Seconds maxAge)
{
    const std::string etag = coap::etagOf(asBytes(content)).substr(0, 6);
    const std::size_t work = content.size() / 64;
    return {std::make_shared<const exchange::Block2Cache::Body>(std::move(content), etag, maxAge), work};
}

} // namespace

Lookups::Lookups(const DirectoryContext& context, exchange::Block2Cache& block2, Upstreams& upstreams)
    : m_context(context), m_block2(block2), m_upstreams(upstreams), m_feed(context.store, context.client.random()())
{
    context.store.listeners.emplace_back([this](const Registration& entry) {
        for (auto& [query, watch] : m_watches)
            watch.hasNews = watch.hasNews || (query ? !query->matchesIn(entry).empty() : entry.source == 0);
    });
}

Result<LookupResult> Lookups::resultOf(const LookupQuery& query, const std::vector<Upstream::Shared>& answers,
                                       Now now) const
{
    return LookupResult::of(query, m_context.store, answers,
                            m_context.config.alwaysTellsAges || query.asksForAges || query.isLocal(), now);
}

LookupResult Lookups::headOfFeed() const
{
    return plainResult(m_feed.head(), 10s);
}

std::optional<coap::Message> Lookups::serve(const coap::Message& request, const pm::Caller& caller, Now now)
{
    if (request.code != Code::Get)
        return request.response(Code::MethodNotAllowed);
    if (request.unsignedValue(OptionNumber::Accept).value_or(coap::format::links) != coap::format::links)
        return request.response(Code::NotAcceptable);
    if (const auto body = m_block2.begun(caller, request, now))
        return answer(LookupResult{body}, request, caller, now);
    if (request.has(OptionNumber::Observe))
        lose(caller.peer, caller.token);
    if (m_strangersBusyUntil > now.running + 1s && !m_block2.isVerified(caller, request, now))
        return m_block2.challenge(caller, request, now);
    const std::string_view name = request.values(OptionNumber::UriPath).at(1);
    if (name == "changes")
        return serveFeed(request, caller, now);

    auto query = LookupQuery::parse(name == "ep" ? LookupQuery::Kind::Endpoints : LookupQuery::Kind::Resources,
                                    request.values(OptionNumber::UriQuery));
    if (!query)
        return request.refusal(Code::BadRequest, query.error().message);
    query->link = caller.peer.address.interface;
    for (coap::LinkFilter& filter : query->filters) { // A registration may also be named by its whole URI.
        if (filter.name != "href" && filter.name != "provenance")
            continue;
        const std::string own =
            coap::Uri{!caller.peer.credential.empty(), caller.local.address.toString(), caller.local.port, {"rd", ""}}
                .toString()
                .toStdString();
        if (filter.pattern.starts_with(own))
            filter.pattern.replace(0, own.size(), "/rd/");
    }

    const auto isCovered = [&](const auto& upstream) { return upstream.second.covers(*query); };
    if (request.unsignedValue(OptionNumber::HopLimit) == 1U || std::ranges::all_of(m_upstreams, isCovered))
        return enrol(*query, resultOf(*query, {}, now), request, caller, now);
    if (m_waiting.size() >= maxWaiting)
        return request.refusal(Code::ServiceUnavailable, Text::tr("Too many lookups wait for an upstream."))
            .set(OptionNumber::MaxAge, 5);
    for (auto& [source, upstream] : m_upstreams) {
        if (!upstream.covers(*query))
            upstream.forward(*query, now);
    }
    const Waiting waiting{*query, request, caller};
    auto response = answerForwarded(waiting, now);
    if (!response)
        m_waiting.push_back(waiting);
    return response;
}

std::optional<coap::Message> Lookups::serveFeed(const coap::Message& request, const pm::Caller& caller, Now now)
{
    const auto cursor = request.query("since");
    if (!cursor)
        return enrol(std::nullopt, headOfFeed(), request, caller, now);
    std::vector<std::string_view> arguments = request.values(OptionNumber::UriQuery);
    std::erase_if(arguments, [](std::string_view argument) { return argument.starts_with("since="); });
    return answer(LookupQuery::parse(LookupQuery::Kind::Endpoints, arguments).map([&](const LookupQuery& query) {
        return plainResult(m_feed.since(*cursor, query, now), 0s);
    }),
                  request, caller, now);
}

std::optional<coap::Message> Lookups::answerForwarded(const Waiting& waiting, Now now)
{
    std::vector<Upstream::Shared> answers;
    bool isPartial = false;
    for (auto& [source, upstream] : m_upstreams) {
        if (upstream.covers(waiting.query))
            continue;
        if (upstream.isForwarding(waiting.query))
            return std::nullopt;
        const Upstream::Shared given = upstream.cached(waiting.query, now);
        isPartial |= !given;
        // One that has failed adds nothing, and makes the result stale at once.
        answers.push_back(given ? given : std::make_shared<const Upstream::Answer>());
    }
    const auto result = resultOf(waiting.query, answers, now);
    if (isPartial && result && result->body->content.empty())
        return waiting.request.refusal(Code::GatewayTimeout, Text::tr("An upstream directory does not answer."))
            .set(OptionNumber::MaxAge, 0);
    return answer(result, waiting.request, waiting.caller, now);
}

coap::Message Lookups::answer(const Result<LookupResult>& result, const coap::Message& request,
                              const pm::Caller& caller, Now now)
{
    if (!m_block2.isVerified(caller, request, now))
        m_strangersBusyUntil = std::max(m_strangersBusyUntil, now.running) +
                               pauseAfter(result ? result->work : LookupResult::maxSize / 64);
    if (!result)
        return request.refusal(Code::BadRequest, result.error().message);
    const bool isFirstBlock = coap::Block::of(request, OptionNumber::Block2).value_or(coap::Block()).number == 0;
    for (const std::string_view etag : request.values(OptionNumber::ETag)) {
        if (const auto left = isFirstBlock ? result->validityOf(etag) : std::nullopt)
            return request.response(Code::Valid)
                .add(OptionNumber::ETag, etag)
                .set(OptionNumber::MaxAge, static_cast<std::uint32_t>(left->count()));
    }
    coap::Message response = m_block2.respond(caller, request, result->body, now);
    return coap::isSuccess(response.code) ? response.set(OptionNumber::ContentFormat, coap::format::links) : response;
}

coap::Message Lookups::enrol(const std::optional<LookupQuery>& query, const Result<LookupResult>& result,
                             const coap::Message& request, const pm::Caller& caller, Now now)
{
    const bool observes = request.unsignedValue(OptionNumber::Observe) == 0U &&
                          coap::Block::of(request, OptionNumber::Block2).value_or(coap::Block()).number == 0;
    if (observes && observerCount() >= maxObservers)
        return request.refusal(Code::ServiceUnavailable, Text::tr("There are %1 observers already.").arg(maxObservers))
            .set(OptionNumber::MaxAge, 60);
    coap::Message response = answer(result, request, caller, now);
    if (!observes || !coap::isSuccess(response.code))
        return response;
    Watch& watch = m_watches.try_emplace(query, m_context).first->second;
    watch.observerList.add(caller, coap::Message(request).remove(OptionNumber::ETag).remove(OptionNumber::Echo));
    watch.told[{caller.peer, caller.token}] = result->digest();
    return response.set(OptionNumber::Observe, ++m_sequence & 0xFFFFFF);
}

void Lookups::notify(const std::optional<LookupQuery>& query, Watch& watch, Now now)
{
    const Result<LookupResult> result = query ? resultOf(*query, {}, now) : headOfFeed();
    watch.hasNews = false;
    watch.notBefore = now.running + 200ms + pauseAfter(result ? result->work : 0) * m_watches.size();
    for (const auto& [key, member] : watch.observerList.members) {
        if (result && watch.told[key] == result->digest())
            continue;
        if (result && m_block2.isUnderWay(member.caller, member.request, now)) { // Or it might never get to the end.
            watch.hasNews = true;
            continue;
        }
        coap::Message notification = answer(result, member.request, member.caller, now);
        if (result) {
            notification.set(OptionNumber::Observe, ++m_sequence & 0xFFFFFF);
            watch.told[key] = result->digest();
        }
        watch.observerList.send(member.caller, notification, now);
    }
    if (!result)
        watch.observerList.members.clear();
}

Deadline Lookups::advance(Now now)
{
    std::erase_if(m_waiting, [&](const Waiting& waiting) {
        const auto response = answerForwarded(waiting, now);
        if (response && !waiting.caller.unwanted.suppresses(response->code))
            m_context.outbox.messages.push_back(
                m_context.responder.separate(waiting.caller, *response, waiting.caller.type, now));
        return response.has_value();
    });
    const bool hasNewKeys = m_keysSeen != m_context.keyring.revision();
    m_keysSeen = m_context.keyring.revision();
    Deadline next;
    for (auto& [query, watch] : m_watches) {
        if (hasNewKeys)
            watch.observerList.evictWithout(m_context.keyring);
        if (watch.hasNews && watch.notBefore <= now.running)
            notify(query, watch, now);
        next = earliest(next, watch.hasNews ? watch.notBefore : Deadline());
    }
    std::erase_if(m_watches, [](const auto& item) { return item.second.observerList.members.empty(); });
    return next;
}

void Lookups::lose(const coap::Peer& client, const std::optional<Bytes>& token)
{
    for (auto& [query, each] : m_watches) {
        Watch& watch = each;
        watch.observerList.remove(client, token);
        if (watch.told.size() > watch.observerList.members.size())
            std::erase_if(watch.told,
                          [&](const auto& item) { return !watch.observerList.members.contains(item.first); });
    }
}

bool Lookups::serves(const coap::Peer& client) const
{
    return std::ranges::any_of(m_watches, [&](const auto& item) { return item.second.observerList.serves(client); }) ||
           std::ranges::any_of(m_waiting, [&](const Waiting& waiting) { return waiting.caller.peer == client; });
}

std::size_t Lookups::observerCount() const
{
    std::size_t count = 0;
    for (const auto& [query, watch] : m_watches)
        count += watch.observerList.members.size();
    return count;
}

std::vector<Endpoint> Lookups::followers() const
{
    std::vector<Endpoint> addresses;
    if (const auto feed = m_watches.find(std::nullopt); feed != m_watches.end()) {
        for (const auto& [key, member] : feed->second.observerList.members)
            addresses.push_back(key.first.address);
    }
    return addresses;
}

} // namespace meshdeck::directory
