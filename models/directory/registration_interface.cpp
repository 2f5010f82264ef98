#include "models/directory/registration_interface.h"

#include "models/base/text.h"
#include "models/directory/parameters.h"
#include "models/protocol/coap/block.h"
#include "models/protocol/coap/formats.h"

namespace meshdeck::directory {

using coap::Code;
using coap::OptionNumber;

namespace {

std::optional<coap::Message> refuseStranger(const Registration& entry, const coap::Message& request,
                                            const pm::Caller& caller)
{
    if (entry.owner.empty() || entry.owner == caller.identity)
        return std::nullopt;
    return request.refusal(caller.identity.empty() ? Code::Unauthorized : Code::Forbidden,
                           Text::tr("Another identity has made this registration."));
}

coap::Message refuseForNow(const coap::Message& request, const QString& why)
{
    return request.refusal(Code::ServiceUnavailable, why).set(OptionNumber::MaxAge, 60);
}

} // namespace

std::optional<coap::Message> RegistrationInterface::serve(const coap::Message& request, const pm::Caller& caller,
                                                          Now now)
{
    const std::vector<std::string_view> path = request.values(OptionNumber::UriPath);
    const bool isSimple = path.front() != "rd";
    if (request.code != Code::Get && m_waiting.size() >= maxWaiting)
        return refuseForNow(request, Text::tr("Too many changes wait to be stored."));
    if (!isSimple && path.size() > 1 && !path[1].empty()) {
        const Registration* entry = path.size() == 2 ? m_context.store.find(numberIn(path[1]).value_or(0)) : nullptr;
        if (!entry || entry->source != 0 || (entry->link != 0 && entry->link != caller.peer.address.interface))
            return request.response(Code::NotFound);
        return operate(*entry, request, caller, now);
    }
    if (request.code != Code::Post)
        return request.response(Code::MethodNotAllowed);
    if (!m_context.config.registerAt.empty())
        return request.refusal(Code::NotFound, Text::tr("Register at %1.").arg(toText(m_context.config.registerAt)));
    return isSimple ? postSimple(request, caller, now) : post(request, caller, now);
}

std::optional<coap::Message> RegistrationInterface::post(const coap::Message& request, const pm::Caller& caller,
                                                         Now now)
{
    if (request.unsignedValue(OptionNumber::ContentFormat).value_or(coap::format::links) != coap::format::links)
        return request.refusal(Code::UnsupportedFormat, Text::tr("Only link-format, 40."));
    auto entry = withParameters({}, request.values(OptionNumber::UriQuery), caller.peer);
    if (!entry)
        return request.refusal(Code::BadRequest, entry.error().message);
    const auto body = m_block1.take(caller.peer, request);
    if (const auto* response = std::get_if<coap::Message>(&body))
        return *response;
    entry->body = asText(std::get<Bytes>(body));
    return admit(std::move(*entry), request, caller, now);
}

std::optional<coap::Message> RegistrationInterface::postSimple(const coap::Message& request, const pm::Caller& caller,
                                                               Now now)
{
    auto entry = withParameters({.isSimple = true}, request.values(OptionNumber::UriQuery), caller.peer);
    if (!entry || !request.payload.empty() || !caller.peer.credential.empty())
        return request.refusal(Code::BadRequest, entry ? Text::tr("A simple registration has no payload, and no DTLS.")
                                                       : entry.error().message);
    if (const auto* known = m_fetched.find(caller.peer.address); known && known->second > now.running) {
        entry->body = known->first;
        return admit(std::move(*entry), request, caller, now);
    }
    if (m_fetches.size() >= maxFetches)
        return refuseForNow(request, Text::tr("Too many simple registrations are under way."));

    keyring::ServerRoute route{{.path = {".well-known", "core"}}};
    route.target.moveTo(caller.peer.address);
    Fetch& fetch = m_fetches.emplace_back(m_context, route, caller.peer);
    m_waiting.insert(caller.peer);
    const auto take = [=, this, &fetch](const Result<coap::Message>& response, Now then) mutable {
        fetch.isDone = true;
        std::optional<coap::Message> refusal;
        if (response && response->code == Code::Content) {
            entry->body = asText(response->payload);
            m_fetched[caller.peer.address] = {entry->body, then.running + coap::maxAgeOf(*response)};
            refusal = admit(*entry, request, caller, then);
        } else {
            refusal = request.refusal(response ? Code::BadGateway : Code::GatewayTimeout,
                                      "/.well-known/core: " +
                                          (response ? coap::codeText(response->code) : response.error().message));
        }
        if (refusal)
            send(caller, *refusal, then);
        m_waiting.erase(m_waiting.find(caller.peer));
    };
    fetch.transfer
        .emplace(fetch.session, coap::Message{.code = Code::Get}.set(OptionNumber::Accept, coap::format::links),
                 Registration::maxBody, take)
        .start(now);
    return std::nullopt;
}

std::optional<coap::Message> RegistrationInterface::admit(Registration entry, const coap::Message& request,
                                                          const pm::Caller& caller, Now now)
{
    RegistrationStore& store = m_context.store;
    const Registration* before = store.findOwn({entry.sector, entry.name});
    if (auto refusal = before && !before->isExpired ? refuseStranger(*before, request, caller) : std::nullopt)
        return refusal;
    if (!before && std::cmp_greater_equal(store.countFrom(0), m_context.config.maxRegistrations) &&
        !store.dropExpired())
        return refuseForNow(request, Text::tr("The directory is full, with %1 registrations.").arg(store.countFrom(0)));
    entry.id = before ? before->id : store.takeId();
    entry.location = locationOf(entry.id);
    entry.owner = caller.identity;
    coap::Message success{.code = entry.isSimple ? Code::Changed : Code::Created};
    if (!entry.isSimple)
        success.add(OptionNumber::LocationPath, "rd").add(OptionNumber::LocationPath, std::to_string(entry.id));
    if (const auto block = request.unsignedValue(OptionNumber::Block1))
        success.set(OptionNumber::Block1, *block);
    return keep(std::move(entry), request, caller, success, now);
}

std::optional<coap::Message> RegistrationInterface::keep(Registration entry, const coap::Message& request,
                                                         const pm::Caller& caller, coap::Message success, Now now)
{
    auto links = coap::parseLinks(entry.body);
    if (!links)
        return request.refusal(Code::BadRequest, links.error().message);
    if (links->size() <= Registration::maxLinks)
        entry.setLinks(*links);
    if (links->size() > Registration::maxLinks || entry.resolved.size() > Registration::maxResolved ||
        entry.attributes.size() > Registration::maxAttributes)
        return request.refusal(Code::TooLarge, Text::tr("At most %1 links of %2 bytes, and %3 attributes.")
                                                   .arg(Registration::maxLinks)
                                                   .arg(Registration::maxResolved)
                                                   .arg(Registration::maxAttributes));
    entry.renewedAt = now.running;
    entry.expiresAt = now.running + entry.lifetime;
    entry.isExpired = false;
    if (!m_context.store.put(std::move(entry)))
        return refuseForNow(request, Text::tr("The directory has no memory left."));
    promise(caller, std::move(success));
    return std::nullopt;
}

std::optional<coap::Message> RegistrationInterface::operate(const Registration& entry, const coap::Message& request,
                                                            const pm::Caller& caller, Now now)
{
    if (request.code == Code::Get) {
        const auto body =
            std::make_shared<const exchange::Block2Cache::Body>(entry.body, coap::etagOf(asBytes(entry.body)));
        coap::Message response = m_block2.respond(caller, request, body, now);
        return coap::isSuccess(response.code) ? response.set(OptionNumber::ContentFormat, coap::format::links)
                                              : response;
    }
    if (entry.isSimple || (request.code != Code::Post && request.code != Code::Delete))
        return request.response(Code::MethodNotAllowed);
    if (auto refusal = refuseStranger(entry, request, caller))
        return refusal;
    if (request.code == Code::Delete) {
        m_context.store.remove(entry.id);
        promise(caller, {.code = Code::Deleted});
        return std::nullopt;
    }
    auto updated = request.payload.empty()
                       ? withParameters(entry, request.values(OptionNumber::UriQuery), caller.peer)
                       : fail(Text::tr("An update has no payload. Register again to change the links."));
    if (!updated)
        return request.refusal(Code::BadRequest, updated.error().message);
    return keep(std::move(*updated), request, caller, {.code = Code::Changed}, now);
}

void RegistrationInterface::promise(const pm::Caller& caller, coap::Message response)
{
    m_promises.emplace_back(caller, std::move(response));
    m_waiting.insert(caller.peer);
}

void RegistrationInterface::release(std::uint64_t promised, Now now)
{
    for (; m_released < promised; ++m_released) {
        const auto [caller, response] = std::move(m_promises.front());
        m_promises.pop_front();
        send(caller, response, now);
        m_waiting.erase(m_waiting.find(caller.peer));
    }
}

void RegistrationInterface::send(const pm::Caller& caller, coap::Message response, Now now)
{
    if (!caller.unwanted.suppresses(response.code))
        m_context.outbox.messages.push_back(
            m_context.responder.separate(caller, std::move(response), caller.type, now));
}

} // namespace meshdeck::directory
