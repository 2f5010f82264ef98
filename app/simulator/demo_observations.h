#pragma once

#include "app/simulator/simulator.h"
#include "models/api/client.h"

namespace meshdeck::simulator {

/// The demo's operator publishes a tariff for its meters, and a dimming level for its street lights that is protected
/// with Group OSCORE. The console observes the tariff too, and two devices.
class DemoObservations : public QObject {
public:
    /// The settings that make its counts quick enough to watch.
    static QMap<QString, QString> settings();

    DemoObservations(api::Client& client, Simulator& simulator, const std::vector<simulation::Node>& mesh,
                     const Endpoint& server, QObject* parent);

private:
    void publishValues();
    void equipLights(const std::string& groupFile);
    void observeDevice(std::string_view model, const std::string& path);
    void letMetersFollow(std::uint32_t every, bool follows);

    api::Client& m_client;
    Simulator& m_simulator;
    const std::vector<simulation::Node>& m_mesh;
    Endpoint m_server;
    int m_round = 0;
};

} // namespace meshdeck::simulator
