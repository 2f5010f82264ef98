#include "models/directory/directory.h"
#include "models/base/text.h"

namespace meshdeck::directory {

namespace {

api::StoredRegistration storedFormOf(const Registration& entry, Now now)
{
    api::StoredRegistration record;
    record.set_id(entry.id);
    record.set_sector(entry.sector);
    record.set_name(entry.name);
    record.set_base(entry.base);
    record.set_attributes(coap::attributesOf({{}, entry.attributes}));
    record.set_links(entry.body);
    record.set_lifetime_s(static_cast<std::uint32_t>(entry.lifetime.count()));
    record.set_renewed_ms(unixMillis(now.wall - (now.running - entry.renewedAt)));
    record.set_owner(entry.owner);
    record.set_own_base(entry.hasOwnBase);
    record.set_simple(entry.isSimple);
    record.set_interface(entry.link);
    return record;
}

/// A lifetime runs on while the service is stopped, as it does at its replicas.
Registration entryOf(const api::StoredRegistration& record, Now now)
{
    Registration entry{.id = record.id(),
                       .location = locationOf(record.id()),
                       .sector = record.sector(),
                       .name = record.name(),
                       .base = record.base(),
                       .attributes =
                           coap::parseLinks("<>;" + record.attributes()).value_or(Links(1)).front().attributes,
                       .link = record.interface(),
                       .lifetime = Seconds(record.lifetime_s()),
                       .renewedAt = now.running - std::max(now.wall - fromUnixMillis(record.renewed_ms()), 0ms),
                       .body = record.links(),
                       .owner = record.owner(),
                       .hasOwnBase = record.own_base(),
                       .isSimple = record.simple()};
    entry.expiresAt = entry.renewedAt + entry.lifetime;
    entry.isExpired = entry.expiresAt <= now.running && !entry.isSimple;
    entry.setLinks(coap::parseLinks(entry.body).value_or(Links()));
    return entry;
}

} // namespace

Directory::Directory(const Config& config, coap::Client& client, coap::Outbox& outbox, pm::Responder& responder,
                     keyring::Keyring& keyring, const StoredDirectory& memory, Now now)
    : m_store(memory.lastId), m_context{config, client, outbox, responder, keyring, m_store}, m_block2(client.random()),
      m_registrar(m_context, m_block2), m_lookups(m_context, m_block2, m_upstreams), m_lastId(memory.lastId)
{
    for (const api::StoredRegistration& record : memory.registrations)
        m_store.put(entryOf(record, now));
    m_store.ownListeners.emplace_back([this](std::uint64_t id) {
        m_changed.insert(id);
        m_lastId = std::max(m_lastId, id);
    });
    m_store.listeners.emplace_back([this](const Registration&) { m_hasNews = true; });
}

/// The copies go last, when nobody is left to be told.
Directory::~Directory()
{
    m_store.listeners.clear();
}

void Directory::followSettings()
{
    const Config& config = m_context.config;
    if (m_followed.first == config.upstreams && m_followed.second == config.fronted)
        return;
    m_followed = {config.upstreams, config.fronted};
    Lookups::Upstreams earlier;
    earlier.swap(m_upstreams);
    for (const bool isFronted : {false, true}) {
        for (const std::string& uri : isFronted ? config.fronted : config.upstreams) {
            if (const auto known =
                    std::ranges::find_if(earlier, [&](const auto& item) { return item.second.is(uri, isFronted); });
                known != earlier.end()) {
                m_upstreams.insert(earlier.extract(known));
            } else {
                ++m_lastSource;
                m_upstreams.try_emplace(m_lastSource, m_context, m_lastSource, uri, isFronted);
            }
        }
    }
    m_hasNews = true;
}

Deadline Directory::advance(Now now)
{
    followSettings();
    m_registrar.advance();
    Deadline next;
    for (auto& [source, upstream] : m_upstreams)
        next = earliest(next, upstream.advance(now));
    next = earliest(next, m_store.expire(now.running));
    return earliest(next, m_lookups.advance(now));
}

Result<> Directory::remove(const std::string& location)
{
    const Registration* entry = m_store.find(numberIn(location.substr(location.rfind('/') + 1)).value_or(0));
    if (!entry || entry->source != 0 || entry->location != location)
        return fail(ErrorCode::NotFound,
                    Text::tr("This directory has no registration %1 of its own.").arg(toText(location)));
    m_store.remove(entry->id);
    return {};
}

std::optional<Directory::Changes> Directory::takeChanges(Now now)
{
    if (m_changed.empty())
        return std::nullopt;
    Changes changes{{.lastId = m_lastId}, {}, m_registrar.promised()};
    for (const std::uint64_t id : std::exchange(m_changed, {})) {
        if (const Registration* entry = m_store.find(id))
            changes.saved.registrations.push_back(storedFormOf(*entry, now));
        else
            changes.removed.push_back(id);
    }
    return changes;
}

api::GetDirectory::Reply Directory::status(Now now) const
{
    api::GetDirectory::Reply reply;
    reply.set_registrations(m_store.countFrom(0));
    reply.set_endpoints(m_store.byName().size());
    reply.set_links(m_store.linkCount());
    reply.set_observers(m_lookups.observerCount());
    for (const auto& [source, upstream] : m_upstreams)
        *reply.add_upstreams() = upstream.status(now);
    for (const Endpoint& follower : m_lookups.followers())
        reply.add_followers(follower.toString().toStdString());
    return reply;
}

bool Directory::has(const std::string& path) const
{
    return path == "/rd" || path.starts_with("/rd/") || path == "/.well-known/rd" || path == "/rd-lookup/ep" ||
           path == "/rd-lookup/res" || path == "/rd-lookup/changes";
}

std::optional<coap::Message> Directory::serve(const coap::Message& request, const pm::Caller& caller, Now now)
{
    m_store.expire(now.running);
    const bool isLookup = request.values(coap::OptionNumber::UriPath).front() == "rd-lookup";
    return isLookup ? m_lookups.serve(request, caller, now) : m_registrar.serve(request, caller, now);
}

std::vector<coap::Link> Directory::links() const
{
    const auto link = [](const std::string& target, std::string_view type, bool isObservable) {
        coap::Link made{target, {{"rt", std::string(type), true}, {"ct", "40"}}};
        if (isObservable)
            made.attributes.push_back({"obs"});
        return made;
    };
    const std::string& elsewhere = m_context.config.registerAt;
    return {link(elsewhere.empty() ? "/rd" : elsewhere, "core.rd", false),
            link("/rd-lookup/ep", "core.rd-lookup-ep", true), link("/rd-lookup/res", "core.rd-lookup-res", true),
            link("/rd-lookup/changes", ChangeFeed::type, true)};
}

} // namespace meshdeck::directory
