#include "app/simulator/demo.h"

#include "app/net/addresses.h"
#include "models/api/devices.pb.h"
#include "models/api/service.pb.h"
#include "models/base/text.h"

#include "app/simulator/demo_compression.h"
#include "app/simulator/demo_directories.h"
#include "app/simulator/demo_inventory.h"
#include "app/simulator/demo_observations.h"
#include "app/simulator/demo_past.h"
#include "app/simulator/demo_paths.h"
#include "models/api/fields.pb.h"
#include "models/api/pans.pb.h"
#include "models/api/watch.pb.h"
#include <QTimer>

namespace meshdeck::simulator {
namespace {

constexpr std::uint32_t listedDevices = 2000;
constexpr std::uint32_t strangers = 3;
constexpr std::uint64_t demoSeed = 2;

const std::vector<simulation::Node>& demoMesh()
{
    static const auto nodes = simulation::planMesh(listedDevices + strangers, demoSeed);
    return nodes;
}

simulation::SimulationOptions demoFleet()
{
    return {.devices = listedDevices + strangers, .seed = demoSeed, .loss = 0.02};
}

} // namespace

service::Options Demo::serviceOptions(const QString& directory, service::Options::Role role)
{
    service::Options options{.directory =
                                 directory.isEmpty() ? service::DataDirectory::defaultPath() + "-demo" : directory,
                             .role = role,
                             .overrides = {{"listen", "127.0.0.1:0"},
                                           {"report_interval", "15s"},
                                           {"answer_timeout", "2s"},
                                           {"coap", "127.0.0.1:0"},
                                           {"schc", "127.0.0.1:0"},
                                           {"proxy_networks", "127.64.0.0/10"},
                                           {"pm_block", QString::number(demoBlock)},
                                           {"pm_loss_levels", "8, 15, 30"},
                                           {"pm_loss_alarm", "15"}},
                             .demo = true};
    options.overrides.insert(DemoObservations::settings());
    options.fillDemo = [](const service::DataDirectory& empty) {
        return makeDemoPast(empty, demoFleet(), listedDevices);
    };
    return options;
}

template <typename Request, typename Then>
void Demo::call(const Request& request, const Then& then)
{
    m_client.call(request, this, [this, then](const Result<typename Request::Reply>& reply) {
        if (reply)
            then(*reply);
        else
            m_onFailure(reply.error());
    });
}

Demo::Demo(std::unique_ptr<api::Channel> channel, std::function<void(const Error&)> onFailure)
    : m_onFailure(std::move(onFailure))
{
    m_client.attach(std::move(channel));
    api::SaveGroup sensors;
    sensors.set_name("Sensors");
    api::Setting& interval = *sensors.add_settings();
    interval.set_name("report_interval");
    interval.set_value("10s");
    call(sensors, [](const auto&) {});
    call(demoAreas(demoMesh()), [](const auto&) {});
    call(demoRules(), [](const auto&) {});
    call(demoRuleAssignment(), [](const auto&) {});
    api::AddField linkEtx;
    linkEtx.mutable_field()->set_name("link_etx");
    call(linkEtx, [](const auto&) {});
    api::SaveAlarmRule weak;
    weak.mutable_rule()->set_name("Weak signal");
    weak.mutable_rule()->set_filter("rssi<-96");
    call(weak, [](const auto&) {});

    call(api::GetKey(), [this](const api::GetKey::Reply& key) {
        call(api::GetStatus(), [this, pem = key.key().pem()](const api::GetStatus::Reply& status) {
            const auto compression = net::resolve(toText(status.schc())).and_then(demoCompression);
            if (const auto nms = net::resolve(toText(status.listening())); nms && compression)
                startFleet(*nms, *compression, pem);
            else
                m_onFailure(status.problem().empty() && !compression ? compression.error()
                                                                     : Error{toText(status.problem())});
        });
    });
}

void Demo::startFleet(const Endpoint& nms, const simulation::Compression& compression, const std::string& keyPem)
{
    auto simulator = csmp::PublicKey::fromPem(keyPem).and_then([&](const csmp::PublicKey& key) {
        simulation::SimulationOptions options = demoFleet();
        options.updated = updatesOfDemoPast();
        options.pm.block = demoBlock;
        options.compression = compression;
        options.key = key;
        return Simulator::start(options, nms);
    });
    if (!simulator) {
        m_onFailure(simulator.error());
        return;
    }
    m_simulator = std::move(*simulator);
    m_simulator->post([](simulation::Simulation& simulation, Now now) {
        for (std::uint32_t device = 0; device < listedDevices; ++device) {
            if (isInStock(demoMesh(), device))
                simulation.setPower(device, false, now);
        }
    });
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &Demo::causeTrouble);
    timer->start(15s);
    startRolloutsOnceUp();
}

void Demo::startRolloutsOnceUp()
{
    // They are Up from the past already, but can only be reached once they have registered again.
    call(api::GetStatus(), [this](const api::GetStatus::Reply& status) {
        if (std::min(status.counters().registrations(), status.counters().reports()) > listedDevices * 95 / 100) {
            setLabRadios();
            startRollouts(demoRollouts());
            cutRelay(true);
            QTimer::singleShot(20s, this, [this] { cutPower(true); });
            startProbes();
        } else
            QTimer::singleShot(500ms, this, &Demo::startRolloutsOnceUp);
    });
}

/// Its devices report far more often than a real radio would allow.
void Demo::setLabRadios()
{
    call(api::ListPans(), [this](const api::ListPans::Reply& reply) {
        for (const api::Pan& pan : reply.pans()) {
            api::SetPan request;
            request.set_pan('#' + std::to_string(pan.id()));
            api::Setting& radio = *request.add_settings();
            radio.set_name("radio");
            radio.set_value("lab");
            call(request, [](const auto&) {});
        }
    });
}

void Demo::startRollouts(const std::vector<DemoRollout>& rollouts)
{
    if (rollouts.empty())
        return;
    call(rollouts.front().image, [this, rollouts](const api::AddImage::Reply& added) {
        api::StartRollout request;
        *request.mutable_plan() = rollouts.front().plan;
        request.mutable_plan()->set_image(toHex(asBytes(added.image().hash())).toStdString());
        call(request, [this, rollouts](const auto&) { startRollouts({rollouts.begin() + 1, rollouts.end()}); });
    });
}

void Demo::startProbes()
{
    call(api::GetStatus(), [this](const api::GetStatus::Reply& status) {
        for (const api::StartProbes& request : demoProbes(demoMesh(), status.coap()))
            startProbe(request);
        if (const auto server = net::resolve(toText(status.coap()))) {
            new DemoObservations(m_client, *m_simulator, demoMesh(), *server, this);
            new DemoDirectories(m_client, *m_simulator, *server, m_onFailure, this);
        }
    });
    QTimer::singleShot(12s, this, [this] { fadeLink(true); });
}

void Demo::startProbe(const api::StartProbes& request)
{
    m_client.call(request, this, [this, request](const auto& reply) {
        if (!reply) // Its device is among the last to register.
            QTimer::singleShot(2s, this, [this, request] { startProbe(request); });
    });
}

void Demo::fadeLink(bool isFaded)
{
    m_simulator->post([isFaded](simulation::Simulation& simulation, Now) {
        simulation.impair(fadingDevice(demoMesh()), isFaded ? 0.2 : 0, isFaded ? 35ms : 0ms);
    });
    QTimer::singleShot(isFaded ? 1min : 2min, this, [this, isFaded] { fadeLink(!isFaded); });
}

void Demo::cutRelay(bool isCut)
{
    m_simulator->post([isCut](simulation::Simulation& simulation, Now now) {
        simulation.setPower(relayOfAbout(demoMesh(), 60), !isCut, now);
    });
    QTimer::singleShot(isCut ? 8min : 3min, this, [this, isCut] { cutRelay(!isCut); });
}

void Demo::cutPower(bool isCut)
{
    m_simulator->post([isCut](simulation::Simulation& simulation, Now now) {
        if (isCut)
            simulation.cutPower(feederOf(demoMesh(), relayOfAbout(demoMesh(), 24)), now);
        else
            simulation.restorePower(now);
    });
    QTimer::singleShot(isCut ? 5min : 10min, this, [this, isCut] { cutPower(!isCut); });
}

void Demo::causeTrouble()
{
    const auto setPower = [this](std::uint32_t device, bool on) {
        m_simulator->post([=](simulation::Simulation& simulation, Now now) { simulation.setPower(device, on, now); });
    };
    const std::uint32_t device = m_rng.below(listedDevices);
    if (demoMesh()[device].children <= 1 && device != fadingDevice(demoMesh()) && !isInStock(demoMesh(), device)) {
        setPower(device, false);
        m_switchedOff.push_back(device);
    }
    m_simulator->post([mover = m_rng.below(listedDevices)](simulation::Simulation& simulation, Now) {
        const std::vector<simulation::Node>& nodes = simulation.world().nodes;
        if (const auto& parent = nodes[mover].parent; nodes[mover].children == 0 && parent && nodes[*parent].parent)
            simulation.setParent(mover, *nodes[*parent].parent);
    });
    if (m_switchedOff.size() > 6) {
        setPower(m_switchedOff.front(), true);
        m_switchedOff.pop_front();
    }
}

} // namespace meshdeck::simulator
