#include "app/simulator/demo_directories.h"

#include "app/net/addresses.h"
#include "models/api/service.pb.h"
#include "models/base/text.h"

namespace meshdeck::simulator {

DemoDirectories::DemoDirectories(api::Client& client, Simulator& simulator, const Endpoint& own,
                                 std::function<void(const Error&)> onFailure, QObject* parent)
    : QObject(parent), m_client(client), m_simulator(simulator), m_own(own), m_onFailure(std::move(onFailure))
{
    const service::Options options{
        m_folder.filePath("second"),
        service::Options::Role::Server,
        {{"listen", "127.0.0.1:0"}, {"coap", "127.0.0.1:0"}, {"rd_upstreams", "coap://" + own.toString()}}};
    m_starting = std::async(std::launch::async, [this, options] {
        auto access =
            m_folder.isValid() ? service::attachOrStart(options) : fail(ErrorCode::Unavailable, m_folder.errorString());
        QMetaObject::invokeMethod(this, &DemoDirectories::connectBoth, Qt::QueuedConnection);
        return access;
    });
}

void DemoDirectories::connectBoth()
{
    auto access = m_starting.get();
    if (!access) {
        m_onFailure(access.error());
        return;
    }
    m_secondClient.attach(access->connect());
    m_second = std::move(access->hosted);
    m_secondClient.call(api::GetStatus(), this, [this](const Result<api::GetStatus::Reply>& status) {
        const auto other = status.and_then([](const auto& given) { return net::resolve(toText(given.coap())); });
        if (!other) {
            m_onFailure(other.error());
            return;
        }
        api::ChangeSettings request;
        api::Setting& upstreams = *request.add_settings();
        upstreams.set_name("rd_upstreams");
        upstreams.set_value("coap://" + status->coap());
        m_client.call(request, this, [](const auto&) {});
        m_simulator.post([both = std::vector{m_own, *other}](simulation::Simulation& simulation, Now now) {
            simulation.registrants.start(both, 5min, 12s, now);
        });
    });
}

} // namespace meshdeck::simulator
