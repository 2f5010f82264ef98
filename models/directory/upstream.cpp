#include "models/directory/upstream.h"

#include "models/base/text.h"
#include "models/directory/change_feed.h"
#include "models/directory/feed_follower.h"
#include "models/directory/lookup_follower.h"

namespace meshdeck::directory {

Upstream::Upstream(const DirectoryContext& context, std::uint32_t source, std::string uri, bool isFronted)
    : m_context(context), m_source(source), m_uri(std::move(uri)), m_isFronted(isFronted),
      m_filters(coap::Uri::parse(toText(m_uri)).value_or(coap::Uri()).query), m_replica(context, source)
{
}

Result<keyring::ServerRoute> Upstream::routeTo(const std::string& uri) const
{
    return coap::Uri::parse(toText(uri)).and_then([&](const coap::Uri& target) -> Result<keyring::ServerRoute> {
        const auto address = IpAddress::parse(target.host);
        const api::Credential* credential =
            target.isSecure && address ? m_context.keyring.forProxyTo(*address) : nullptr;
        if (target.isSecure && !credential)
            return fail(
                Text::tr("coaps:// needs an IP address, and a credential that is stored with --proxy-for for it."));
        return keyring::ServerRoute{target, {}, credential ? credential->name() : std::string()};
    });
}

void Upstream::discover(Now now)
{
    m_discoverAt = now.running + 3s;
    const auto route = routeTo(resolve(m_uri, "/.well-known/core"));
    if (!route) {
        m_replica.problem = route.error().message;
        return;
    }
    m_discoverAt.reset();
    m_discovery.emplace(m_context.client, m_context.keyring, *route);
    m_transfer = std::make_unique<exchange::Transfer>(
        *m_discovery, coap::Message{.code = coap::Code::Get}, 1 << 20,
        [this](const Result<coap::Message>& response, Now then) {
            const std::unique_ptr<exchange::Transfer> done = std::move(m_transfer);
            const Result<> adopted = linksIn(response).and_then(std::bind_front(&Upstream::adopt, this));
            if (!adopted)
                m_replica.problem = adopted.error().message;
            else if (m_isFronted)
                m_replica.noteCurrent(then);
            m_discoverAt = then.running + (adopted ? 30s : 2s);
        });
    m_transfer->start(now);
}

Result<> Upstream::adopt(const Links& links)
{
    const auto find = [&](std::string_view type) {
        const auto found = std::ranges::find_if(
            links, [&](const coap::Link& link) { return coap::LinkFilter{"rt", std::string(type)}.matches(link); });
        return found == links.end() ? std::string() : resolve(m_uri, found->target);
    };
    const std::array uris{find("core.rd-lookup-ep"), find("core.rd-lookup-res"), find(ChangeFeed::type)};
    if (uris[0].empty() || uris[1].empty())
        return fail(Text::tr("It is no directory: it lists no lookup in /.well-known/core."));
    const auto endpoints = routeTo(uris[0]);
    const auto resources = routeTo(uris[1]);
    if (!endpoints || !resources)
        return fail(endpoints ? resources : endpoints);
    if (m_uri.starts_with("coaps:") && (!endpoints->target.isSecure || !resources->target.isSecure))
        return fail(Text::tr("It lists lookups without DTLS."));
    const std::string all = uris[0] + ' ' + uris[1] + ' ' + uris[2];
    if (all == m_found)
        return {};
    m_found = all;

    m_forwarded.clear();
    m_lookups[0].emplace(m_context.client, m_context.keyring, *endpoints);
    m_lookups[1].emplace(m_context.client, m_context.keyring, *resources);
    const auto feed = routeTo(uris[2]);
    m_hasFeed = feed && feed->dtls == endpoints->dtls;
    if (m_hasFeed && !m_isFronted)
        m_follower = std::make_unique<FeedFollower>(m_context, m_replica, *feed, m_filters);
    else if (!m_isFronted)
        m_follower = std::make_unique<LookupFollower>(m_context, m_replica, *endpoints, *resources, m_filters);
    return {};
}

bool Upstream::covers(const LookupQuery& query) const
{
    if (m_isFronted || query.isLocal())
        return query.isLocal();
    std::vector<coap::LinkFilter> held;
    std::ranges::transform(m_filters, std::back_inserter(held), coap::LinkFilter::parse);
    // From its lookups, a copy by a link's attribute lacks the endpoint's other links.
    const auto isOfEndpoints = [](const coap::LinkFilter& filter) {
        return filter.name == "d" || filter.name == "ep" || filter.name == "et" || filter.name == "base";
    };
    const bool hasAllLinks = m_hasFeed || std::ranges::all_of(held, isOfEndpoints);
    return query.implies(held) &&
           (hasAllLinks || query.kind == LookupQuery::Kind::Resources || query.filters.size() == held.size());
}

Upstream::Shared Upstream::cached(const LookupQuery& query, Now now)
{
    const auto found = m_cache.find(whole(query));
    return found == m_cache.end() || found->second->staleAt < now.running ? nullptr : found->second;
}

void Upstream::forward(const LookupQuery& query, Now now)
{
    std::optional<exchange::ClientSession>& session = m_lookups.at(static_cast<std::size_t>(query.kind));
    if (cached(query, now) || isForwarding(query)) {
        ++m_cacheHits;
        return;
    }
    if (!session || m_forwarded.size() >= maxForwarded)
        return;
    // It arrives as 1, which tells a Meshdeck to forward no further. So two that front each other do not loop.
    coap::Message request = coap::Message{.code = coap::Code::Get}.set(coap::OptionNumber::HopLimit, 2);
    for (const coap::LinkFilter& filter : query.filters)
        request.add(coap::OptionNumber::UriQuery, argumentOf(filter));
    if (m_hasFeed && query.kind == LookupQuery::Kind::Endpoints)
        request.add(coap::OptionNumber::UriQuery, "lt-age");
    ++m_forwardCount;
    Forwarded& forwarded = m_forwarded[whole(query)];
    forwarded.until = now.running + patience;
    forwarded.transfer
        .emplace(*session, request, maxCachedBytes / 4, std::bind_front(&Upstream::remember, this, whole(query)))
        .start(now);
}

void Upstream::remember(const LookupQuery& query, const Result<coap::Message>& response, Now now)
{
    const auto done = m_forwarded.extract(query);
    exchange::ClientSession& session = *m_lookups.at(static_cast<std::size_t>(query.kind));
    auto links = linksIn(response);
    if (!response)
        session.startAfresh();
    if (!links) {
        m_replica.problem = links.error().message;
        return;
    }
    const std::string from = session.route().target.toString().toStdString();
    for (coap::Link& link : *links) { // §4.2: a relative reference would mean something else here.
        link.target = resolve(from, link.target);
        for (coap::Link::Attribute& attribute : link.attributes) {
            if (attribute.name == "provenance" || attribute.name == "anchor")
                attribute.value = resolve(from, attribute.value.value_or(""));
        }
    }
    std::size_t size = 0;
    std::erase_if(m_cache, [now](const auto& item) { return item.second->staleAt < now.running; });
    for (const auto& [asked, answer] : m_cache)
        size += answer->size;
    if (size > maxCachedBytes || m_cache.size() >= 1024)
        m_cache.clear();
    // Even with a Max-Age of 0 it serves those who wait for it.
    m_cache[query] = std::make_shared<const Answer>(
        std::move(*links), now.running, now.running + coap::maxAgeOf(*response) + 100ms, 4 * response->payload.size());
    if (m_isFronted)
        m_replica.noteCurrent(now);
}

Deadline Upstream::advance(Now now)
{
    if (m_discoverAt && *m_discoverAt <= now.running)
        discover(now);
    std::erase_if(m_forwarded, [now](const auto& item) { return item.second.until <= now.running; });
    Deadline next = earliest(m_discoverAt, m_follower ? m_follower->advance(now) : Deadline());
    for (const auto& [query, forwarded] : m_forwarded)
        next = earliest(next, forwarded.until);
    return next;
}

api::Upstream Upstream::status(Now now) const
{
    api::Upstream status;
    status.set_uri(m_uri);
    status.set_mode(m_isFronted ? api::Upstream::FRONT
                                : (m_filters.empty() ? api::Upstream::FULL : api::Upstream::PARTIAL));
    status.set_change_feed(m_hasFeed);
    status.set_entries(m_context.store.countFrom(m_source));
    status.set_lag_ms(static_cast<std::uint64_t>(
        (m_replica.behindSince ? now.running - *m_replica.behindSince : m_replica.lag).count()));
    status.set_forwarded(m_forwardCount);
    status.set_cache_hits(m_cacheHits);
    status.set_problem((m_replica.problem.isEmpty() ? m_replica.warning : m_replica.problem).toStdString());
    if (m_replica.heardAt)
        status.set_heard_ms(unixMillis(*m_replica.heardAt));
    const bool isSilent = m_replica.heardAt && now.wall - *m_replica.heardAt > (m_hasFeed && !m_isFronted ? 10s : 90s);
    status.set_health(!m_replica.problem.isEmpty() || isSilent
                          ? api::Upstream::AWAY
                          : (m_replica.heardAt ? api::Upstream::CURRENT : api::Upstream::CONNECTING));
    return status;
}

} // namespace meshdeck::directory
