#include "app/simulator/demo.h"

#include "app/net/addresses.h"
#include "models/api/devices.pb.h"
#include "models/api/service.pb.h"
#include "models/base/text.h"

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

bool isInStock(std::uint32_t device)
{
    return device % 67 == 66 && demoMesh()[device].children == 0;
}

api::AddDevices demoInventory()
{
    static const std::array districts{"harbour", "old-town", "hillside", "riverside", "northgate"};
    static const std::map<std::uint32_t, std::string> kinds{{1, "Meter"}, {6, "Street light"}, {7, "Air sensor"}};
    api::AddDevices request;
    for (std::uint32_t device = 0; device < listedDevices; ++device) {
        const simulation::Node& node = demoMesh()[device];
        api::AddDevices::Entry& entry = *request.add_devices();
        entry.set_eid(node.eid.toStdString());
        entry.set_name(kinds.at(node.model->function) + ' ' + std::to_string(1001 + device));
        entry.add_labels(isInStock(device) ? "in-stock" : districts[node.pan % districts.size()]);
    }
    return request;
}

} // namespace

service::Options Demo::serviceOptions(const QString& directory, service::Options::Role role)
{
    return {.directory = directory.isEmpty() ? service::DataDirectory::defaultPath() + "-demo" : directory,
            .role = role,
            .overrides = {{"listen", "127.0.0.1:0"}, {"report_interval", "15s"}, {"answer_timeout", "2s"}},
            .demo = true};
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
    call(demoInventory(), [this](const auto&) {
        call(api::GetKey(), [this](const api::GetKey::Reply& key) {
            call(api::GetStatus(), [this, pem = key.key().pem()](const api::GetStatus::Reply& status) {
                if (const auto nms = net::resolve(toText(status.listening())))
                    startFleet(*nms, pem);
                else
                    m_onFailure({toText(status.problem())});
            });
        });
    });
}

void Demo::startFleet(const Endpoint& nms, const std::string& keyPem)
{
    auto simulator = csmp::PublicKey::fromPem(keyPem).and_then([&](const csmp::PublicKey& key) {
        return Simulator::start({.devices = listedDevices + strangers, .seed = demoSeed, .loss = 0.02, .key = key},
                                nms);
    });
    if (!simulator) {
        m_onFailure(simulator.error());
        return;
    }
    m_simulator = std::move(*simulator);
    m_simulator->post([](simulation::Simulation& simulation, Now now) {
        for (std::uint32_t device = 0; device < listedDevices; ++device) {
            if (isInStock(device))
                simulation.setPower(device, false, now);
        }
    });
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &Demo::causeTrouble);
    timer->start(4s);
    startRolloutsOnceUp();
}

void Demo::startRolloutsOnceUp()
{
    call(api::GetCensus(), [this](const api::GetCensus::Reply& census) {
        if (census.by_state(api::Device::UP) > listedDevices * 95 / 100)
            startRollouts(demoRollouts());
        else
            QTimer::singleShot(500ms, this, &Demo::startRolloutsOnceUp);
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

void Demo::causeTrouble()
{
    const auto setPower = [this](std::uint32_t device, bool on) {
        m_simulator->post([=](simulation::Simulation& simulation, Now now) { simulation.setPower(device, on, now); });
    };
    const std::uint32_t device = m_dice.below(listedDevices);
    if (demoMesh()[device].children <= 1 && !isInStock(device)) {
        setPower(device, false);
        m_switchedOff.push_back(device);
    }
    if (m_switchedOff.size() > 24) {
        setPower(m_switchedOff.front(), true);
        m_switchedOff.pop_front();
    }
}

} // namespace meshdeck::simulator
