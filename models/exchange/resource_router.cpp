#include "models/exchange/resource_router.h"

#include "models/pm/echo_resource.h"
#include "models/protocol/coap/block.h"
#include "models/protocol/coap/formats.h"
#include "models/protocol/coap/uri.h"

namespace meshdeck::exchange {

using coap::OptionNumber;

coap::Message discover(const coap::Message& request, const std::vector<coap::Link>& links)
{
    if (request.code != coap::Code::Get)
        return request.response(coap::Code::MethodNotAllowed);
    if (request.unsignedValue(OptionNumber::Accept).value_or(coap::format::links) != coap::format::links)
        return request.response(coap::Code::NotAcceptable);
    std::vector<coap::LinkFilter> filters;
    std::ranges::transform(request.values(OptionNumber::UriQuery), std::back_inserter(filters),
                           coap::LinkFilter::parse);
    std::string body;
    for (const coap::Link& link : links) {
        if (std::ranges::all_of(filters, [&](const coap::LinkFilter& filter) { return filter.matches(link); }))
            coap::appendLink(body, link);
    }
    return coap::withBlockOf(
        asBytes(body), request,
        request.response(coap::Code::Content).set(OptionNumber::ContentFormat, coap::format::links), 4);
}

std::optional<coap::Message> ResourceRouter::serve(const coap::Message& request, const pm::Caller& caller, Now now)
{
    if (const auto unknown = coap::unknownCriticalIn(request)) // The transport cannot look inside OSCORE.
        return request.refusal(coap::Code::BadOption,
                               Text::tr("The option %1 is unknown.").arg(static_cast<int>(*unknown)));
    const std::string path = coap::pathOf(request);
    for (Resources* subject : m_subjects) {
        if (subject->has(path))
            return subject->serve(request, caller, now);
    }
    if (path != "/.well-known/core")
        return pm::serveEcho(request);
    std::vector<coap::Link> links{{"/ping"}};
    for (const Resources* subject : m_subjects)
        std::ranges::move(subject->links(), std::back_inserter(links));
    return discover(request, links);
}

void ResourceRouter::lose(const coap::Peer& client, const std::optional<Bytes>& token)
{
    for (Resources* subject : m_subjects)
        subject->lose(client, token);
}

bool ResourceRouter::serves(const coap::Peer& client) const
{
    return std::ranges::any_of(m_subjects, [&](const Resources* subject) { return subject->serves(client); });
}

} // namespace meshdeck::exchange
