#pragma once

#include "app/service/access.h"
#include "ui/shell/main_window.h"

#include "app/remote/remote_channel.h"
#include "ui/basemap/map_sources.h"
#include <QTimer>
#include <future>

namespace meshdeck::simulator {
class Demo;
}

namespace meshdeck::console {

/// Joins the window to a service: the one that runs on the data directory, or else one of its own.
class Console : public QObject {
    Q_OBJECT

public:
    /// `own` is the operator's data; `demo` is where the demo runs.
    Console(service::Options own, service::Options demo);
    ~Console() override;
    Q_DISABLE_COPY_MOVE(Console)

    void openOwn();
    /// The operator's own service, if it is running, runs on meanwhile.
    void openDemo();
    /// Asks for the token if the target has none.
    void openRemote(const remote::Target& target);

    [[nodiscard]] ui::MainWindow& window() const { return *m_window; }
    [[nodiscard]] api::Client& client() { return m_client; }
    [[nodiscard]] ui::Navigator& navigator() { return m_navigator; }

Q_SIGNALS:
    void failed(const QString& why);

private:
    void open(const service::Options& options);
    void finishOpening(bool isDemo);
    void showFailure(const QString& why);
    void noteLoss();
    void reconnectQuietly();
    void askToSignIn();
    /// False while it asks what should become of the service that runs in this process.
    bool mayClose();
    void moveServiceToBackground();
    void close();

    service::Options m_ownOptions;
    service::Options m_demoOptions;
    bool m_inDemo = false;
    std::optional<remote::Target> m_remote;
    QTimer m_retry;
    std::unique_ptr<service::Service> m_ownService;
    std::unique_ptr<service::Service> m_demoService;
    std::unique_ptr<simulator::Demo> m_demo;
    std::future<Result<service::ServiceAccess>> m_opening;
    std::future<void> m_handOver;
    bool m_isClosing = false; ///< The operator has decided.
    api::Client m_client;
    api::Client m_ownClient; ///< For the question at closing, since `m_client` may be in the demo.
    ui::Navigator m_navigator;
    ui::MapSources m_mapSources;
    std::unique_ptr<ui::MainWindow> m_window;
};

} // namespace meshdeck::console
