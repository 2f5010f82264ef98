#include "models/simulation/registrants.h"

#include "models/protocol/coap/formats.h"
#include "models/simulation/application_resources.h"

namespace meshdeck::simulation {

namespace {

/// Unlike any of a follower's, which have up to three bytes.
Bytes registrationToken()
{
    return {'r', 'd', 0, 0};
}

} // namespace

void Registrants::start(std::vector<Endpoint> directories, Seconds lifetime, Duration within, Now now)
{
    m_directories = std::move(directories);
    m_lifetime = lifetime;
    for (std::uint32_t device = 0; device < m_world.nodes.size(); ++device) {
        if (const Node& node = m_world.nodes[device]; node.model->profile == Profile::Draft)
            m_registrants[device] = {node.pan % m_directories.size(),
                                     {},
                                     static_cast<std::uint16_t>(m_world.rng.bits()),
                                     0,
                                     wakeAt(device, now.running + m_world.rng.between(0ms, within))};
    }
}

void Registrants::wake(std::uint32_t device, Now now)
{
    Registrant& registrant = m_registrants.at(device);
    if (now.running < registrant.due) {
        wakeAt(device, registrant.due);
        return;
    }
    if (++registrant.timeouts > 3) {
        registrant.timeouts = 1;
        registrant.directory = (registrant.directory + 1) % m_directories.size();
        registrant.location.clear();
    }
    coap::Message request{coap::Type::Confirmable, coap::Code::Post, ++registrant.id, registrationToken(),
                          registrant.location};
    if (registrant.location.empty()) {
        const Node& node = m_world.nodes[device];
        request.add(coap::OptionNumber::UriPath, "rd").set(coap::OptionNumber::ContentFormat, coap::format::links);
        for (const std::string& argument :
             {"ep=" + node.eid.toStdString(), "d=pan-" + std::to_string(node.pan),
              "lt=" + std::to_string(m_lifetime.count()), "et=" + std::string(node.model->name)})
            request.add(coap::OptionNumber::UriQuery, argument);
        std::string body;
        for (const coap::Link& link : ApplicationResources::linksOf(node))
            coap::appendLink(body, link);
        request.payload = toBytes(asBytes(body));
    }
    send(device, m_directories[registrant.directory], request, now);
    registrant.due = wakeAt(device, now.running + m_world.rng.between(3s, 6s));
}

void Registrants::receive(std::uint32_t device, const Endpoint& peer, const coap::Message& message, Now now)
{
    const auto found = m_registrants.find(device);
    if (found == m_registrants.end() || message.token != registrationToken())
        return;
    if (message.type == coap::Type::Confirmable)
        send(device, peer, {coap::Type::Acknowledgement, coap::Code::Empty, message.id}, now);
    Registrant& registrant = found->second;
    if (peer != m_directories[registrant.directory])
        return;
    if (message.code != coap::Code::Changed)
        registrant.location.clear();
    for (const std::string_view part : message.values(coap::OptionNumber::LocationPath))
        registrant.location.push_back({coap::OptionNumber::UriPath, toBytes(asBytes(part))});
    if (coap::isSuccess(message.code)) {
        registrant.timeouts = 0;
        registrant.due =
            wakeAt(device, now.running + m_world.rng.between(Duration(m_lifetime) / 3, Duration(m_lifetime) * 3 / 4));
    }
}

} // namespace meshdeck::simulation
