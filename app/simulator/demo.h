#pragma once

#include "app/service/service.h"
#include "app/simulator/demo_rollouts.h"
#include "app/simulator/simulator.h"
#include "models/api/client.h"
#include "models/api/paths.pb.h"
#include <deque>

namespace meshdeck::simulator {

/// The demo is the real service with a simulated fleet. This is its operator, who works through the
/// service API, and its bad luck, which switches a few devices off and on.
class Demo : public QObject {
public:
    /// For the demo's service. An empty `directory` is a folder beside the default data directory.
    [[nodiscard]] static service::Options serviceOptions(const QString& directory, service::Options::Role role);

    Demo(std::unique_ptr<api::Channel> channel, std::function<void(const Error&)> onFailure);

private:
    template <typename Request, typename Then>
    void call(const Request& request, const Then& then);
    void startFleet(const Endpoint& nms, const simulation::Compression& compression, const std::string& keyPem);
    void causeTrouble();
    void cutRelay(bool isCut);
    void cutPower(bool isCut);
    void startProbes();
    void startProbe(const api::StartProbes& request);
    void fadeLink(bool isFaded);
    void startRolloutsOnceUp();
    void setLabRadios();
    void startRollouts(const std::vector<DemoRollout>& rollouts);

    api::Client m_client;
    std::function<void(const Error&)> m_onFailure;
    std::unique_ptr<Simulator> m_simulator;
    simulation::Rng m_rng{7};
    std::deque<std::uint32_t> m_switchedOff;
};

} // namespace meshdeck::simulator
