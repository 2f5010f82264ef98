#include "models/directory/replica.h"

#include "models/protocol/coap/formats.h"

namespace meshdeck::directory {

Replica::~Replica()
{
    // A round in which nothing is seen removes every copy from the store.
    beginRound();
    endRound();
}

const Registration* Replica::find(const std::string& location) const
{
    const auto found = m_held.find(location);
    return found == m_held.end() ? nullptr : m_context.store.find(found->second.id);
}

void Replica::put(Registration entry)
{
    RegistrationStore& store = m_context.store;
    const std::string location = entry.location;
    const Registration* before = find(location);
    entry.source = m_source;
    entry.id = before ? before->id : store.takeId();
    m_held[location] = {entry.id, m_round};
    if (before && before->saysTheSameAs(entry) && before->expiresAt == entry.expiresAt)
        return;
    const bool isFull = !before && std::cmp_greater_equal(store.countFrom(m_source), m_context.config.maxRegistrations);
    const bool isUsable = !entry.name.empty() && entry.resolved.size() <= Registration::maxResolved;
    if (isUsable && !isFull && store.put(std::move(entry)))
        return;
    warning = isUsable ? Text::tr("It has more registrations than there is room for.")
                       : Text::tr("A registration without a name, or with too many links, is left out.");
    remove(location);
}

void Replica::remove(const std::string& location)
{
    if (const auto node = m_held.extract(location))
        m_context.store.remove(node.mapped().id);
}

void Replica::beginRound()
{
    ++m_round;
    warning.clear();
}

void Replica::endRound()
{
    std::erase_if(m_held, [this](const auto& held) {
        if (held.second.round != m_round)
            m_context.store.remove(held.second.id);
        return held.second.round != m_round;
    });
}

void Replica::noteCurrent(Now now)
{
    if (const Deadline since = std::exchange(behindSince, std::nullopt))
        lag = now.running - *since;
    heardAt = now.wall;
    problem.clear();
}

keyring::ServerRoute asking(keyring::ServerRoute route, const std::vector<std::string>& arguments)
{
    route.target.query.insert(route.target.query.end(), arguments.begin(), arguments.end());
    return route;
}

Result<Links> linksIn(const Result<coap::Message>& response)
{
    if (!response)
        return fail(response);
    if (response->code != coap::Code::Content)
        return fail(ErrorCode::Unavailable, Text::tr("The answer is %1.").arg(coap::answerText(*response)));
    if (response->unsignedValue(coap::OptionNumber::ContentFormat).value_or(coap::format::links) != coap::format::links)
        return fail(ErrorCode::Unavailable, Text::tr("The answer is not in link-format."));
    return coap::parseLinks(asText(response->payload));
}

} // namespace meshdeck::directory
