#pragma once

#include "app/service/access.h"
#include "app/simulator/simulator.h"
#include "models/api/client.h"

#include <QTemporaryDir>
#include <future>

namespace meshdeck::simulator {

/// A second service, as at another site. It and the demo's own replicate each other's directory, and the devices
/// register at one or the other.
class DemoDirectories : public QObject {
public:
    DemoDirectories(api::Client& client, Simulator& simulator, const Endpoint& own,
                    std::function<void(const Error&)> onFailure, QObject* parent);

private:
    void connectBoth();

    api::Client& m_client;
    Simulator& m_simulator;
    Endpoint m_own;
    std::function<void(const Error&)> m_onFailure;
    QTemporaryDir m_folder;
    std::unique_ptr<service::Service> m_second;
    api::Client m_secondClient;
    std::future<Result<service::ServiceAccess>> m_starting;
};

} // namespace meshdeck::simulator
