#include "models/observe/publisher.h"

#include "models/base/text.h"
#include "models/protocol/coap/block.h"
#include "models/protocol/coap/representation.h"
#include "models/protocol/coap/uri.h"

namespace meshdeck::observe {

namespace {

constexpr std::string_view introspectionPath = "/.well-known/core/mc-sender";
/// About 5% of IPv6's least MTU, which fits one radio frame (§2.4).
constexpr std::size_t smallPayload = 64;

Result<std::string> publishedPath(const std::string& given)
{
    const auto uri = coap::Uri::parse("coap://[::1]" + toText(given.starts_with('/') ? given : '/' + given));
    if (!uri || uri->path.empty() || !uri->query.empty() || given.size() > 128 ||
        given.find("://") != std::string::npos)
        return fail(
            Text::tr("“%1” is no path. Write it like /tariff, in up to 128 bytes.").arg(toText(given.substr(0, 200))));
    if (const std::string& first = uri->path.front();
        first == ".well-known" || first == "ping" || first == "rd" || first == "rd-lookup")
        return fail(ErrorCode::Conflict, Text::tr("The service uses /%1 itself.").arg(toText(first)));
    coap::Message request;
    uri->addTo(request);
    return coap::pathOf(request);
}

} // namespace

Publisher::Publisher(const ObserveContext& context) : m_context(context)
{
    for (const auto& [id, record] : context.observationLog.all()) {
        if (record.role() == api::Observation::SERVER)
            m_resources.try_emplace(record.publication().path(), context, id);
    }
}

Result<api::Publication> Publisher::changed(api::Publication publication, const api::Publish& request) const
{
    const auto format =
        request.has_format() ? coap::parseFormat(toText(request.format())) : publication.content_format();
    if (!format)
        return fail(format);
    if (request.value_case() == api::Publish::VALUE_NOT_SET &&
        (publication.path().empty() || *format != publication.content_format()))
        return fail(Text::tr("A new resource, or a new format, needs a value."));
    const auto payload = request.has_text()
                             ? coap::payloadFor(*format, toText(request.text()))
                             : toBytes(asBytes(request.has_payload() ? request.payload() : publication.payload()));
    if (!payload)
        return fail(payload);
    if (payload->size() > maxPayload)
        return fail(
            ErrorCode::Limit,
            Text::tr("A published value has at most %1 bytes; this one has %2.").arg(maxPayload).arg(payload->size()));
    if (const auto group = GroupAddress::parse(toText(request.group())); !request.group().empty() && !group)
        return fail(group);
    if (const api::Credential* keys = m_context.keyring.find(request.oscore_group());
        !request.oscore_group().empty() && (!keys || keys->signing_key().empty()))
        return fail(ErrorCode::NotFound, Text::tr("There is no OSCORE group “%1” in which this service can send.")
                                             .arg(toText(request.oscore_group())));
    if (request.max_age_s() == 1)
        return fail(Text::tr("The Max-Age is at least 2 seconds."));

    publication.set_content_format(*format);
    publication.set_payload(std::string(asText(*payload)));
    if (request.has_max_age_s())
        publication.set_max_age_s(request.max_age_s());
    if (request.has_threshold()) {
        if (request.threshold() < 0)
            publication.clear_threshold();
        else
            publication.set_threshold(static_cast<std::uint32_t>(request.threshold()));
    }
    if (request.has_group())
        publication.set_group(request.group());
    if (request.has_oscore_group())
        publication.set_oscore_group(request.oscore_group());
    return publication;
}

Result<api::Publish::Reply> Publisher::publish(const api::Publish& request, Now now)
{
    const auto path = publishedPath(request.path());
    if (!path)
        return fail(path);
    const bool isNew = !m_resources.contains(*path);
    if (isNew && m_resources.size() >= maxResources)
        return fail(ErrorCode::Limit, Text::tr("At most %1 values can be published. Remove some.").arg(maxResources));
    const api::Publication before = isNew ? api::Publication() : m_resources.at(*path).record().publication();
    auto after = changed(before, request);
    if (!after)
        return fail(after);
    after->set_path(*path);

    if (isNew) {
        api::Observation record;
        record.set_role(api::Observation::SERVER);
        record.set_mode(api::Observation::UNICAST);
        record.set_name(*path);
        m_resources.try_emplace(*path, m_context, m_context.observationLog.add(record));
    }
    ObservableResource& resource = m_resources.at(*path);
    api::Observation& record = m_context.observationLog.edit(resource.record().id());
    *record.mutable_publication() = *after;
    record.set_protection(after->oscore_group().empty() ? api::Observation::NONE : api::Observation::GROUP_OSCORE);
    resource.noteChange(isNew || after->payload() != before.payload() ||
                            after->content_format() != before.content_format() ||
                            after->max_age_s() != before.max_age_s(),
                        now);

    api::Publish::Reply reply;
    *reply.mutable_observation() = record;
    if (after->group().empty() && !m_context.config.group)
        reply.set_warning(
            Text::tr("No multicast group is set, so each observer is notified on its own.").toStdString());
    else if (after->payload().size() > smallPayload)
        reply.set_warning(
            Text::tr("More than %1 bytes take several radio frames, and multicast repeats none that is lost.")
                .arg(smallPayload)
                .toStdString());
    return reply;
}

api::Publication Publisher::publicationAt(const std::string& path) const
{
    const auto found = m_resources.find(publishedPath(path).value_or(std::string()));
    return found == m_resources.end() ? api::Publication() : found->second.record().publication();
}

bool Publisher::control(std::uint64_t id, api::ControlObservations::Action action, Now now)
{
    using Control = api::ControlObservations;
    const auto entry = m_resources.find(m_context.observationLog.at(id).publication().path());
    ObservableResource& resource = entry->second;
    if (action == Control::COUNT)
        return resource.countNow();
    if (action == Control::REMOVE) {
        resource.withdraw(now);
        m_resources.erase(entry);
        m_context.observationLog.remove(id);
        return true;
    }
    if (resource.record().stopped() == (action == Control::CANCEL))
        return false;
    m_context.observationLog.edit(id).set_stopped(action == Control::CANCEL);
    resource.noteChange(false, now);
    return true;
}

Deadline Publisher::advance(Now now)
{
    const bool hasNewKeys = m_keysSeen != m_context.keyring.revision();
    m_keysSeen = m_context.keyring.revision();
    Deadline next;
    for (auto& [path, resource] : m_resources) {
        if (hasNewKeys) {
            resource.observerList.evictWithout(m_context.keyring);
            resource.noteChange(false, now);
        }
        next = earliest(next, resource.advance(now));
    }
    return next;
}

ObservableResource* Publisher::find(std::uint64_t id)
{
    const auto found = std::ranges::find(m_resources, id, [](const auto& entry) { return entry.second.record().id(); });
    return found == m_resources.end() ? nullptr : &found->second;
}

bool Publisher::has(const std::string& path) const
{
    return path == introspectionPath || m_resources.contains(path);
}

/// Appendix A.2
coap::Message Publisher::introspect(const coap::Message& request, const pm::Caller& caller) const
{
    const auto token = fromHex(request.query("token").value_or("?"));
    if (!token)
        return request.refusal(coap::Code::BadRequest, Text::tr("Ask with ?token= and hex digits."));
    for (const auto& [path, resource] : m_resources) {
        if (!resource.broadcast() || resource.record().group().token() != asText(*token))
            continue;
        coap::Message response = request.response(coap::Code::Content).set(coap::OptionNumber::MaxAge, 0);
        response.set(coap::OptionNumber::ContentFormat, static_cast<std::uint32_t>(m_context.config.informativeFormat));
        return resource.guard(request, caller)
            .value_or(coap::withBlockOf(resource.broadcast()->informative().encode(), request, response));
    }
    return request.response(coap::Code::NotFound);
}

std::optional<coap::Message> Publisher::serve(const coap::Message& request, const pm::Caller& caller, Now now)
{
    const auto entry = m_resources.find(coap::pathOf(request));
    if (entry == m_resources.end())
        return introspect(request, caller);
    std::size_t observers = 0;
    for (const auto& [path, resource] : m_resources)
        observers += resource.observerList.members.size();
    return entry->second.serve(request, caller,
                               observers < maxUnicastObservers || entry->second.observerList.has(caller), now);
}

std::vector<coap::Link> Publisher::links() const
{
    std::vector<coap::Link> links;
    for (const auto& [path, resource] : m_resources) {
        coap::Link& link = links.emplace_back(
            coap::Link{path, {{"ct", std::to_string(resource.record().publication().content_format())}, {"obs"}}});
        if (resource.broadcast())
            link.attributes.push_back({"gp-obs"});
    }
    return links;
}

void Publisher::lose(const coap::Peer& client, const std::optional<Bytes>& token)
{
    for (auto& [path, resource] : m_resources)
        resource.observerList.remove(client, token);
}

bool Publisher::serves(const coap::Peer& client) const
{
    return std::ranges::any_of(m_resources,
                               [&](const auto& entry) { return entry.second.observerList.serves(client); });
}

} // namespace meshdeck::observe
