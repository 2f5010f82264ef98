#include "models/simulation/application_resources.h"

#include "models/base/text.h"
#include "models/exchange/resource_router.h"
#include "models/pm/echo_resource.h"
#include "models/protocol/coap/formats.h"
#include "models/protocol/coap/representation.h"
#include "models/protocol/coap/uri.h"

namespace meshdeck::simulation {

namespace {

constexpr Seconds notificationPeriod = 4s;
constexpr std::size_t maxWatchers = 4;

struct MainResource {
    const char* path;
    const char* type;
    const char* title;
    std::uint32_t format;
};

MainResource mainResourceOf(const Node& node)
{
    if (node.model->name == "SIM-LIGHT")
        return {"/light/level", "sim.dimmer", "Level, in percent", coap::format::text};
    if (node.model->name == "SIM-SENSOR")
        return {"/air/climate", "sim.temperature sim.humidity", "Temperature and humidity", coap::format::cbor};
    return {"/meter/power", "sim.power", "Power and voltage", coap::format::senmlJson};
}

} // namespace

std::vector<coap::Link> ApplicationResources::linksOf(const Node& node)
{
    const MainResource main = mainResourceOf(node);
    return {{main.path,
             {{"rt", main.type, true}, {"title", main.title, true}, {"ct", std::to_string(main.format)}, {"obs"}}},
            {"/ping", {{"rt", "sim.ping", true}}},
            {"/c", {{"rt", "csmp", true}}}};
}

coap::Message ApplicationResources::withValue(std::uint32_t device, coap::Message response, Now now)
{
    const std::uint32_t format = mainResourceOf(m_world.nodes[device]).format;
    const double wave = std::sin(static_cast<double>(unixMillis(now.wall)) / 25'000 + device);
    const auto near = [&](double middle, double swing) {
        return QString::number(middle + swing * (wave + m_world.rng.fraction() / 3), 'f', 1);
    };
    QString text = toText(m_states[device].level);
    if (format == coap::format::cbor)
        text = QString(R"({"temperature":%1,"humidity":%2})").arg(near(17, 3), near(58, -9));
    else if (format == coap::format::senmlJson)
        text = QString(R"([{"n":"power","u":"W","v":%1},{"n":"voltage","u":"V","v":%2}])")
                   .arg(near(640, 280), near(230, -2));
    response.payload = *coap::payloadFor(format, text);
    return response.set(coap::OptionNumber::ContentFormat, format)
        .set(coap::OptionNumber::MaxAge, 4 * notificationPeriod.count());
}

coap::Message ApplicationResources::serve(std::uint32_t device, const coap::Message& request, const pm::Caller& caller,
                                          Now now)
{
    const Node& node = m_world.nodes[device];
    const std::string path = coap::pathOf(request);
    if (path == "/.well-known/core")
        return exchange::discover(request, linksOf(node));
    if (path != mainResourceOf(node).path)
        return pm::serveEcho(request);

    State& state = m_states[device];
    if (request.code == coap::Code::Put && mainResourceOf(node).format == coap::format::text) {
        bool isNumber = false;
        if (const unsigned level = toText(std::string(asText(request.payload))).toUInt(&isNumber);
            isNumber && level <= 100) {
            state.level = std::to_string(level);
            return request.response(coap::Code::Changed);
        }
        return request.refusal(coap::Code::BadRequest, "The level is 0 to 100");
    }
    if (request.code != coap::Code::Get)
        return request.response(coap::Code::MethodNotAllowed);

    coap::Message response = withValue(device, request.response(coap::Code::Content), now);
    std::erase_if(state.watchers, [&](const Watcher& other) {
        return other.peer == caller.peer.address && other.token == caller.token;
    });
    if (request.unsignedValue(coap::OptionNumber::Observe) != 0U)
        return response;
    if (state.watchers.size() == maxWatchers)
        state.watchers.pop_front();
    state.watchers.push_back({caller.peer.address, caller.token});
    wakeAt(device, now.running + notificationPeriod);
    return response.set(coap::OptionNumber::Observe, state.number);
}

void ApplicationResources::wake(std::uint32_t device, Now now)
{
    const auto found = m_states.find(device);
    if (found == m_states.end() || found->second.watchers.empty())
        return;
    State& state = found->second;
    coap::Message notification =
        withValue(device, {coap::Type::NonConfirmable, coap::Code::Content, ++state.number}, now);
    for (const Watcher& watcher : state.watchers) {
        notification.token = watcher.token;
        send(device, watcher.peer, notification.set(coap::OptionNumber::Observe, state.number), now);
    }
    wakeAt(device, now.running + notificationPeriod);
}

void ApplicationResources::receive(std::uint32_t device, const Endpoint& peer, const coap::Message& message,
                                   Now /*now*/)
{
    if (const auto found = m_states.find(device); found != m_states.end() && message.type == coap::Type::Reset)
        std::erase_if(found->second.watchers, [&](const Watcher& watcher) { return watcher.peer == peer; });
}

} // namespace meshdeck::simulation
