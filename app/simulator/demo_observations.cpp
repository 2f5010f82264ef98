#include "app/simulator/demo_observations.h"

#include "app/simulator/demo_inventory.h"
#include "models/api/observations.pb.h"
#include "models/keyring/group_material.h"
#include "models/protocol/csmp/keys.h"

#include <QTimer>

namespace meshdeck::simulator {

namespace {

constexpr std::size_t protectedLights = 60;
constexpr const char* lightGroup = "Street lights";

} // namespace

QMap<QString, QString> DemoObservations::settings()
{
    // A port of its own, so that two demos on one machine do not hear each other.
    return {{"observe_group", QString("239.78.0.1:%1").arg(20'000 + csmp::secureRandom() % 10'000)},
            {"observe_wait", "7s"}};
}

DemoObservations::DemoObservations(api::Client& client, Simulator& simulator, const std::vector<simulation::Node>& mesh,
                                   const Endpoint& server, QObject* parent)
    : QObject(parent), m_client(client), m_simulator(simulator), m_mesh(mesh), m_server(server)
{
    api::SaveGroupKeys create;
    create.set_name(lightGroup);
    create.mutable_create()->set_signature_algorithm(static_cast<int>(oscore::SignatureAlgorithm::EdDsa));
    client.call(create, this, [this](const auto&) {
        publishValues();
        api::ExportGroupKeys request;
        request.set_name(lightGroup);
        m_client.call(request, this, [this](const Result<api::ExportGroupKeys::Reply>& reply) {
            if (reply)
                equipLights(reply->file());
            letMetersFollow(1, true);
            api::StartObservation own;
            own.mutable_plan()->set_uri("coap://" + m_server.toString().toStdString() + "/tariff");
            m_client.call(own, this, [](const auto&) {});
        });
    });
    observeDevice("SIM-METER", "/meter/power");
    observeDevice("SIM-SENSOR", "/air/climate");
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &DemoObservations::publishValues);
    timer->start(4s);
}

void DemoObservations::publishValues()
{
    api::Publish tariff;
    tariff.set_path("/tariff");
    tariff.set_text(
        QString::number(0.28 + 0.07 * std::sin(m_round / 4.0) + 0.01 * (m_round % 3), 'f', 3).toStdString() + " €/kWh");
    api::Publish dimming;
    dimming.set_path("/dimming");
    dimming.set_format("senml+cbor");
    dimming.set_text(QString(R"([{"n":"level","u":"%","v":LEVEL}])")
                         .replace("LEVEL", QString::number(20 + 10 * std::abs(m_round % 16 - 8)))
                         .toStdString());
    dimming.set_oscore_group(lightGroup);
    for (const api::Publish& request : {tariff, dimming})
        m_client.call(request, this, [](const auto&) {});
    if (++m_round % 20 == 0)
        letMetersFollow(3, m_round % 40 == 0);
}

void DemoObservations::letMetersFollow(std::uint32_t every, bool follows)
{
    m_simulator.post([=, server = m_server](simulation::Simulation& simulation, Now now) {
        for (std::uint32_t device = 0; device < simulation.world().nodes.size(); device += every) {
            if (simulation.world().nodes[device].model->name == "SIM-METER") {
                if (follows)
                    simulation.followers.follow(device, {server, {"tariff"}}, 10s, now);
                else
                    simulation.followers.forget(device);
            }
        }
    });
}

void DemoObservations::equipLights(const std::string& groupFile)
{
    const auto keys =
        keyring::readGroupFile(groupFile).and_then(keyring::groupParametersOf).and_then([](const auto& parameters) {
            return oscore::GroupContext::derive(parameters, {});
        });
    const auto shared = keys ? std::make_shared<const oscore::GroupContext>(*keys) : nullptr;
    std::size_t equipped = 0;
    for (std::uint32_t device = 0; device < m_mesh.size() && equipped < protectedLights; ++device) {
        if (m_mesh[device].model->name != "SIM-LIGHT" || isInStock(m_mesh, device))
            continue;
        const oscore::Parameters own{oscore::hkdf({}, oscore::partialIvOf(csmp::secureRandom()), asBytes("demo"), 16),
                                     {},
                                     {},
                                     oscore::partialIvOf(++equipped),
                                     {}};
        api::SaveCredential request;
        api::Credential& credential = *request.mutable_credential();
        credential.set_name(m_mesh[device].eid.toStdString());
        credential.set_kind(api::Credential::OSCORE);
        credential.set_accept(true);
        credential.set_master_secret(std::string(asText(own.masterSecret)));
        credential.set_recipient_id(std::string(asText(own.senderId)));
        m_client.call(request, this, [=, this](const auto&) {
            m_simulator.post([=, server = m_server](simulation::Simulation& simulation, Now now) {
                simulation.followers.follow(device, {server, {"dimming"}, own, shared}, 8s, now);
            });
        });
    }
}

void DemoObservations::observeDevice(std::string_view model, const std::string& path)
{
    std::uint32_t device = 0;
    while (m_mesh.at(device).model->name != model || m_mesh[device].hops != 2 || isInStock(m_mesh, device))
        ++device;
    api::StartObservation request;
    request.set_eid(m_mesh[device].eid.toStdString());
    request.mutable_plan()->set_uri(path);
    m_client.call(request, this, [=, this](const auto& reply) {
        if (!reply) // It has not registered yet.
            QTimer::singleShot(2s, this, [=, this] { observeDevice(model, path); });
    });
}

} // namespace meshdeck::simulator
