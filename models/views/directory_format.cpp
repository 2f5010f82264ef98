#include "models/views/directory_format.h"

#include "models/views/display.h"

#include <QUrl>

namespace meshdeck::views {

namespace {

QString comparable(const QString& uri)
{
    const QUrl url(uri.trimmed());
    return QStringList{url.scheme(), url.host(), QString::number(url.port(url.scheme() == "coaps" ? 5684 : 5683)),
                       url.query()}
        .join(' ');
}

/// Both lists without it; and whether either had it.
std::pair<api::ChangeSettings, bool> withoutUpstream(const api::GetSettings::Reply& settings, const QString& uri)
{
    std::pair<api::ChangeSettings, bool> result;
    for (const api::Setting& setting : settings.settings()) {
        if (setting.name() != "rd_upstreams" && setting.name() != "rd_fronted")
            continue;
        QStringList uris = toText(setting.value()).split(' ');
        uris.removeAll("off");
        result.second |= uris.removeIf([&](const QString& other) { return comparable(other) == comparable(uri); }) > 0;
        api::Setting& changed = *result.first.add_settings();
        changed.set_name(setting.name());
        changed.set_value(uris.join(' ').toStdString());
    }
    return result;
}

} // namespace

QString sectorName(const api::DirectorySector& sector)
{
    return sector.name().empty() ? Text::tr("No sector") : shown(sector.name());
}

QString provenanceOf(const api::DirectoryEndpoint& endpoint)
{
    return endpoint.own() ? Text::tr("Here") : printable(QUrl(toText(endpoint.location())).authority());
}

QString lifetimeOf(const api::DirectoryEndpoint& endpoint, Instant now)
{
    if (endpoint.expired())
        return Text::tr("Expired");
    if (endpoint.lifetime_s() == 0)
        return Text::tr("Not told");
    return formatDuration(std::chrono::ceil<Seconds>(std::max(fromUnixMillis(endpoint.expires_ms()) - now, 0ms)));
}

std::vector<Fact> factsOf(const api::DirectoryEndpoint& endpoint, Instant now)
{
    std::vector<Fact> facts;
    const auto add = [&](const QString& name, const QString& value) {
        if (!value.isEmpty())
            facts.push_back({{name, value}});
    };
    add(Text::tr("Name"), shown(endpoint.name()));
    add(Text::tr("Device"), shown(endpoint.device_name().empty() ? endpoint.eid() : endpoint.device_name()));
    add(Text::tr("Base"), shown(endpoint.base()));
    add(Text::tr("Registration"), shown(endpoint.location()));
    add(Text::tr("Lifetime"),
        endpoint.expired() || endpoint.lifetime_s() == 0
            ? lifetimeOf(endpoint, now)
            : Text::tr("%1 left of %2").arg(lifetimeOf(endpoint, now), formatDuration(Seconds(endpoint.lifetime_s()))));
    add(Text::tr("Attributes"), shown(endpoint.attributes()));
    add(Text::tr("Made by"), shown(endpoint.owner()));
    return facts;
}

QString summaryOf(const api::GetDirectory::Reply& directory)
{
    return Text::tr("%Ln endpoint(s)", nullptr, static_cast<int>(directory.endpoints())) + " · " +
           Text::tr("%1 registered here").arg(formatCount(directory.registrations()));
}

QString upstreamName(const std::string& uri)
{
    const QString name = shown(uri).remove("coap://").replace("/?", "?");
    return name.endsWith('/') ? name.chopped(1) : name;
}

QString statusOf(const api::Upstream& upstream, Instant now)
{
    const QString entries = Text::tr("%Ln endpoint(s)", nullptr, static_cast<int>(upstream.entries()));
    if (upstream.health() == api::Upstream::CONNECTING)
        return Text::tr("Connecting");
    if (upstream.health() == api::Upstream::AWAY)
        return (upstream.has_heard_ms()
                    ? Text::tr("Away, heard %1").arg(formatRelative(fromUnixMillis(upstream.heard_ms()), now))
                    : Text::tr("Never heard")) +
               " · " + entries;
    if (upstream.mode() == api::Upstream::FRONT)
        return Text::tr("Cache · %1 forwarded, %2 from it")
            .arg(formatCount(upstream.forwarded()), formatCount(upstream.cache_hits()));
    return (upstream.mode() == api::Upstream::PARTIAL ? Text::tr("Partial") : Text::tr("Current")) + " · " + entries +
           " · " + Text::tr("lag %1 ms").arg(formatCount(upstream.lag_ms()));
}

api::ChangeSettings addingUpstream(const api::GetSettings::Reply& settings, const QString& uri, bool isFronted)
{
    api::ChangeSettings request = withoutUpstream(settings, uri).first;
    for (api::Setting& setting : *request.mutable_settings()) {
        if ((setting.name() == "rd_fronted") == isFronted)
            setting.set_value(setting.value() + ' ' + uri.trimmed().replace(' ', "%20").toStdString());
    }
    return request;
}

Result<api::ChangeSettings> removingUpstream(const api::GetSettings::Reply& settings, const QString& uri)
{
    const auto [request, wasThere] = withoutUpstream(settings, uri);
    return wasThere ? Result<api::ChangeSettings>(request)
                    : fail(ErrorCode::NotFound, Text::tr("%1 is no upstream.").arg(uri));
}

} // namespace meshdeck::views
