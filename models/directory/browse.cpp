#include "models/directory/browse.h"

#include "models/base/text.h"
#include <QUrl>
#include <cstring>

namespace meshdeck::directory {

namespace {

constexpr int maxSectors = 200;
constexpr int maxShownEndpoints = 600;
constexpr std::size_t maxShownLinks = 200;

api::DirectoryEndpoint describeEntry(const Registration& entry, Now now)
{
    api::DirectoryEndpoint endpoint;
    endpoint.set_name(entry.name);
    endpoint.set_location(entry.location);
    endpoint.set_base(entry.base);
    endpoint.set_attributes(coap::attributesOf({{}, entry.attributes}));
    endpoint.set_own(entry.source == 0);
    endpoint.set_owner(entry.owner);
    endpoint.set_lifetime_s(static_cast<std::uint32_t>(entry.lifetime.count()));
    endpoint.set_expires_ms(unixMillis(now.wall + (entry.expiresAt - now.running)));
    endpoint.set_expired(entry.isExpired);
    endpoint.set_link_count(entry.linkCount);
    for (const coap::Link& link : coap::parseLinks(entry.resolved).value_or(Links())) {
        if (std::cmp_equal(endpoint.links_size(), maxShownLinks))
            break;
        api::AskResource::Link& added = *endpoint.add_links();
        added.set_target(link.target);
        added.set_attributes(coap::attributesOf(link));
        added.set_observable(link.find("obs") != nullptr);
    }
    return endpoint;
}

bool mentions(const Registration& entry, const std::string& word)
{
    const auto has = [&](const std::string& text) { return strcasestr(text.c_str(), word.c_str()) != nullptr; };
    return has(entry.name) || has(entry.sector) || has(entry.base) || has(entry.resolved) ||
           std::ranges::any_of(entry.attributes, [&](const coap::Link::Attribute& attribute) {
               return attribute.value && has(*attribute.value);
           });
}

bool belongsTo(const Registration& entry, const NamedDevices& devices)
{
    if (devices.endpointNames.contains(entry.name))
        return true;
    if (devices.addresses.empty())
        return false;
    const auto host = IpAddress::parse(QUrl(toText(entry.base)).host());
    return host && devices.addresses.contains(*host);
}

/// A word with `=` is a filter as in a lookup. Any other is looked for in all of the text.
Result<std::vector<const Registration*>> search(const RegistrationStore& store, const QString& text,
                                                const NamedDevices& named)
{
    std::vector<std::string> words;
    std::vector<std::string> filters;
    for (const QString& word : text.split(' ', Qt::SkipEmptyParts)) {
        if (word.contains('='))
            filters.push_back(word.toStdString());
        else
            words.push_back(word.toStdString());
    }
    if (words.size() > 8)
        return fail(Text::tr("A search has at most 8 words."));
    return LookupQuery::parse(LookupQuery::Kind::Endpoints, {filters.begin(), filters.end()})
        .map([&](LookupQuery query) {
            std::vector<const Registration*> found;
            store.visit(query, [&](const Registration& entry) {
                query.link = entry.link;
                const bool hasWords =
                    std::ranges::all_of(words, std::bind_front(mentions, std::cref(entry))) || belongsTo(entry, named);
                if (hasWords && (filters.empty() || !query.matchesIn(entry).empty()))
                    found.push_back(&entry);
                return std::ssize(found) <= maxShownEndpoints;
            });
            return found;
        });
}

std::vector<const Registration*> entriesOf(const RegistrationStore& store, const DeviceClues& clues)
{
    std::vector<coap::LinkFilter> filters;
    filters.reserve(clues.names.size() + 4);
    for (const std::string& name : clues.names)
        filters.push_back({"ep", name});
    for (const std::string scheme : {"coap://", "coaps://"}) {
        if (!clues.host.empty())
            filters.insert(filters.end(), {{"base", scheme + clues.host},
                                           {"base", scheme + clues.host + ':', true},
                                           {"base", scheme + clues.host + '/', true}});
    }
    std::set<const Registration*> found;
    for (const coap::LinkFilter& filter : filters) {
        store.visit({.filters = {filter}}, [&](const Registration& entry) {
            if (filter.matches(entry.endpointLink()))
                found.insert(&entry);
            return std::ssize(found) <= maxShownEndpoints;
        });
    }
    return {found.begin(), found.end()};
}

/// The first of each sector, with the same share for all.
void listSectors(const RegistrationStore& store, api::BrowseDirectory::Reply& reply, Now now)
{
    const auto share = std::max(maxShownEndpoints / std::max(static_cast<int>(store.sectors().size()), 1), 3);
    for (const auto& [name, count] : store.sectors()) {
        if (reply.sectors_size() == maxSectors) {
            reply.set_cut(true);
            return;
        }
        api::DirectorySector& sector = *reply.add_sectors();
        sector.set_name(name);
        sector.set_endpoint_count(count);
        for (auto rivals = store.byName().lower_bound({name, {}});
             rivals != store.byName().end() && rivals->first.first == name && sector.endpoints_size() < share;
             ++rivals) {
            const auto* shown = std::ranges::max_element(
                rivals->second, {}, [&](std::uint64_t id) { return store.isShown(*store.find(id)); });
            *sector.add_endpoints() = describeEntry(*store.find(*shown), now);
        }
    }
}

} // namespace

Result<api::BrowseDirectory::Reply> browse(const RegistrationStore& store, const api::BrowseDirectory& request,
                                           const std::optional<DeviceClues>& clues, Now now, const NamedDevices& named)
{
    api::BrowseDirectory::Reply reply;
    const QString text = toText(request.search()).simplified();
    if (!clues && text.isEmpty()) {
        listSectors(store, reply, now);
        return reply;
    }
    return (clues ? entriesOf(store, *clues) : search(store, text, named))
        .map([&](std::vector<const Registration*> found) {
            reply.set_cut(std::ssize(found) > maxShownEndpoints);
            found.resize(std::min<std::size_t>(found.size(), maxShownEndpoints));
            std::ranges::sort(found, {},
                              [](const Registration* entry) { return std::tie(entry->sector, entry->name); });
            for (const Registration* entry : found) {
                if (reply.sectors().empty() || reply.sectors().rbegin()->name() != entry->sector)
                    reply.add_sectors()->set_name(entry->sector);
                api::DirectorySector& sector = *reply.mutable_sectors()->rbegin();
                *sector.add_endpoints() = describeEntry(*entry, now);
                sector.set_endpoint_count(sector.endpoint_count() + 1);
            }
            return reply;
        });
}

} // namespace meshdeck::directory
