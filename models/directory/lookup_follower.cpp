#include "models/directory/lookup_follower.h"

#include "models/base/text.h"

namespace meshdeck::directory {

namespace {

std::string_view originOf(std::string_view uri)
{
    const std::size_t authority = uri.find("://");
    return authority == std::string_view::npos ? std::string_view()
                                               : uri.substr(0, uri.find_first_of("/?#", authority + 3));
}

} // namespace

LookupFollower::LookupFollower(const DirectoryContext& context, Replica& copy, const keyring::ServerRoute& endpoints,
                               const keyring::ServerRoute& resources, const std::vector<std::string>& filters)
    : m_replica(copy),
      m_endpointLookup(context, asking(asking(endpoints, filters), {"href=/*"}), hooksFor(m_endpoints)),
      m_resourceLookup(context, asking(resources, filters), hooksFor(m_resources)),
      m_session(context.client, context.keyring, resources)
{
}

LookupWatch::Hooks LookupFollower::hooksFor(Side& side)
{
    return {.onValue = [this, &side](const coap::Message& response, Now now) { take(side, response, now); },
            .onProblem = [this, &side](const QString& why, Now) { m_replica.problem = side.problem = why; },
            .onRejected = [](const QString&, Now) {}};
}

void LookupFollower::take(Side& side, const coap::Message& response, Now now)
{
    auto links = linksIn(response);
    if (!links) {
        m_replica.problem = side.problem = links.error().message;
        return;
    }
    const std::uint64_t digest = fingerprint(response.payload);
    if (&side == &m_resources && digest != side.digest)
        m_byName.clear();
    if (&side == &m_endpoints && side.links && side.links->size() != links->size() &&
        m_resources.heardAt + 1s < now.running)
        m_resourceLookup.refreshBy(now.running + 1s); // In case that notification is lost.
    side = {std::move(*links), digest, now.running, coap::maxAgeOf(response)};
    m_replica.noteNews(now);
    m_rebuildAt = earliest(m_rebuildAt, now.running + 50ms); // The other lookup has most likely changed too.
}

std::vector<Links> LookupFollower::attribute(const std::vector<Registration>& entries)
{
    const std::string from = m_resourceLookup.uri();
    std::map<std::string_view, std::size_t> byLocation;
    std::multimap<std::string_view, std::size_t> byOrigin;
    for (std::size_t index = 0; index < entries.size(); ++index) {
        byLocation[entries[index].location] = index;
        byOrigin.emplace(originOf(entries[index].base), index);
    }
    std::vector<Links> links(entries.size());
    std::set<std::string_view> sharedOrigins;
    bool hasStrays = false;
    for (const coap::Link& link : *m_resources.links) {
        if (link.find("provenance")) {
            if (const auto owner = byLocation.find(resolve(from, provenanceOf(link))); owner != byLocation.end())
                links[owner->second].push_back(link);
            continue;
        }
        const std::string_view origin =
            originOf(byOrigin.contains(originOf(link.valueOf("anchor"))) ? link.valueOf("anchor") : link.target);
        const auto [first, last] = byOrigin.equal_range(origin);
        hasStrays |= first == last;
        if (first != last && std::next(first) == last)
            links[first->second].push_back(link);
        else
            sharedOrigins.insert(origin);
    }

    std::set<std::string> doubtful;
    for (const Registration& entry : entries) {
        if (hasStrays || sharedOrigins.contains(originOf(entry.base)))
            doubtful.insert(entry.name);
    }
    if (doubtful.size() > maxAskedByName) {
        m_replica.warning = Text::tr(
            "It tells no provenance, so links that are not under the base of exactly one endpoint are left out.");
        doubtful.clear();
    }
    m_doubtful.clear();
    std::map<std::string_view, int> namesakes;
    for (const Registration& entry : entries)
        ++namesakes[entry.name];
    for (std::size_t index = 0; index < entries.size(); ++index) {
        const std::string& name = entries[index].name;
        if (!doubtful.contains(name) || namesakes[name] > 1 || name.ends_with('*'))
            continue;
        if (const auto known = m_byName.find(name); known != m_byName.end())
            links[index] = known->second;
        else
            m_doubtful.insert(name);
    }
    return links;
}

void LookupFollower::setTimes(Registration& entry, const coap::Link& endpoint) const
{
    const Registration* before = m_replica.find(entry.location);
    const auto age = numberIn(endpoint.valueOf("lt-age"));
    if (age && entry.lifetime > 0s) {
        // An age is whole seconds, so a smaller difference is no renewal.
        entry.renewedAt = m_endpoints.heardAt - Seconds(std::min<std::uint64_t>(*age, 0xFFFFFFFF));
        if (before && entry.renewedAt < before->renewedAt + 1100ms)
            entry.renewedAt = std::min(entry.renewedAt, before->renewedAt);
        entry.expiresAt = entry.renewedAt + entry.lifetime;
        return;
    }
    // All that is known is that the lookup is fresh. The margin is for asking again.
    entry.lifetime = 0s;
    entry.renewedAt = before && before->saysTheSameAs(entry) ? before->renewedAt : m_endpoints.heardAt;
    entry.expiresAt = m_endpoints.heardAt + std::max<Seconds>(m_endpoints.maxAge, 5s);
}

void LookupFollower::rebuild(Now now)
{
    const std::string from = m_endpointLookup.uri();
    std::vector<Registration> entries;
    for (const coap::Link& endpoint : *m_endpoints.links)
        entries.push_back(entryFrom(endpoint, from));
    m_replica.beginRound();
    std::vector<Links> links = attribute(entries);
    if (!m_doubtful.empty())
        return;

    Uptime soonest = m_endpoints.heardAt + std::min<Seconds>(m_endpoints.maxAge, 60s);
    for (std::size_t index = 0; Registration & entry : entries) {
        entry.setLinks(std::move(links[index]));
        setTimes(entry, (*m_endpoints.links)[index++]);
        if (entry.expiresAt <= now.running)
            continue;
        soonest = std::min(soonest, entry.expiresAt);
        m_replica.put(std::move(entry));
    }
    m_replica.endRound();
    // A renewal need not be notified, so it asks before an entry runs out.
    if (m_endpoints.problem.isEmpty())
        m_endpointLookup.refreshBy(std::max(soonest - (soonest - m_endpoints.heardAt) / 3, now.running + 1s));
    if (m_endpoints.problem.isEmpty() && m_resources.problem.isEmpty())
        m_replica.noteCurrent(now);
}

void LookupFollower::askByName(Now now)
{
    const std::string name = *m_doubtful.begin();
    const coap::Message request =
        coap::Message{.code = coap::Code::Get}.add(coap::OptionNumber::UriQuery, "ep=" + name.substr(0, 250));
    m_transfer = std::make_unique<exchange::Transfer>(
        m_session, request, Registration::maxResolved, [this, name](const Result<coap::Message>& response, Now then) {
            const std::unique_ptr<exchange::Transfer> done = std::move(m_transfer);
            const auto links = linksIn(response);
            if (!response) {
                m_session.startAfresh();
                m_replica.problem = response.error().message;
                m_doubtful.clear();
            } else {
                m_byName[name] = links.value_or(Links());
                m_doubtful.erase(name);
            }
            if (m_doubtful.empty())
                m_rebuildAt = then.running + (response ? 0s : 5s);
        });
    m_transfer->start(now);
}

Deadline LookupFollower::advance(Now now)
{
    if (m_rebuildAt && *m_rebuildAt <= now.running) {
        m_rebuildAt.reset();
        if (m_endpoints.links && m_resources.links)
            rebuild(now);
    }
    if (!m_doubtful.empty() && !m_transfer)
        askByName(now);
    return earliest(m_rebuildAt, earliest(m_endpointLookup.advance(now), m_resourceLookup.advance(now)));
}

} // namespace meshdeck::directory
