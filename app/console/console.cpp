#include "app/console/console.h"

#include "app/simulator/demo.h"
#include "models/fleet/settings.h"
#include "models/pm/analysis.h"
#include "ui/compression/compression_page.h"
#include "ui/devices/devices_page.h"
#include "ui/directory/directory_page.h"
#include "ui/events/events_page.h"
#include "ui/firmware/firmware_page.h"
#include "ui/groups/groups_page.h"
#include "ui/mesh/mesh_page.h"
#include "ui/observations/observations_page.h"
#include "ui/overview/overview_page.h"
#include "ui/performance/performance_page.h"
#include "ui/settings/settings_page.h"
#include "ui/traffic/traffic_page.h"
#include "ui/welcome/first_start.h"

namespace meshdeck::console {
namespace {

Result<api::Analysis> analyzeCaptures(const QStringList& paths, const api::GetSettings::Reply& settings,
                                      const capture::Progress& progress)
{
    return fleet::pathConfigIn(settings.settings()).and_then([&](const pm::Config& config) {
        return pm::analyze(paths, {config, true, progress});
    });
}

} // namespace

Console::Console(service::Options own, service::Options demo)
    : m_ownOptions(std::move(own)), m_demoOptions(std::move(demo))
{
    const std::vector<ui::Page*> pages{
        new ui::OverviewPage(m_client, m_navigator, new ui::FirstStart(m_client, m_navigator)),
        new ui::DevicesPage(m_client, m_navigator),
        new ui::GroupsPage(m_client, m_navigator),
        new ui::MeshPage(m_client, m_navigator),
        new ui::FirmwarePage(m_client, m_navigator),
        new ui::ObservationsPage(m_client, m_navigator),
        new ui::PerformancePage(m_client, m_navigator, analyzeCaptures),
        new ui::DirectoryPage(m_client, m_navigator),
        new ui::CompressionPage(m_client, m_navigator),
        new ui::TrafficPage(m_client, m_navigator),
        new ui::EventsPage(m_client, m_navigator),
        new ui::SettingsPage(m_client),
    };
    m_window = std::make_unique<ui::MainWindow>(m_client, m_navigator, pages);

    connect(&m_navigator, &ui::Navigator::startDemo, this, &Console::openDemo);
    connect(&m_navigator, &ui::Navigator::leaveDemo, this, &Console::openOwn);
    connect(&m_navigator, &ui::Navigator::reconnect, this, [this] { m_inDemo ? openDemo() : openOwn(); });
    connect(&m_client, &api::Client::connectionChanged, this, [this](bool connected) {
        if (!connected && !m_opening.valid())
            showFailure(
                tr("The service has stopped, so this page is no longer live. Trying again runs it in this console."));
    });
}

Console::~Console() = default;

void Console::openOwn()
{
    open(m_ownOptions);
}

void Console::openDemo()
{
    open(m_demoOptions);
}

void Console::open(const service::Options& options)
{
    if (m_opening.valid())
        return;
    m_inDemo = options.demo;
    m_demo.reset();
    m_window->showFailure({});
    // Loading a large fleet takes seconds, and stopping a service waits for the disk.
    m_opening = std::async(std::launch::async, [this, options, earlierDemo = std::move(m_demoService),
                                                own = options.demo ? nullptr : std::move(m_ownService)]() mutable {
        earlierDemo.reset();
        auto access = own ? service::Access{std::move(own), net::Descriptor()} : service::attachOrStart(options);
        QMetaObject::invokeMethod(this, [this, isDemo = options.demo] { finishOpening(isDemo); }, Qt::QueuedConnection);
        return access;
    });
    m_client.attach(nullptr);
}

void Console::finishOpening(bool isDemo)
{
    auto access = m_opening.get();
    if (!access) {
        m_inDemo = false;
        showFailure(access.error().message);
        return;
    }
    m_client.attach(access->connect());
    if (access->hosted && isDemo) {
        m_demoService = std::move(access->hosted);
        m_demo = std::make_unique<simulator::Demo>(m_demoService->connect(),
                                                   [this](const Error& error) { showFailure(error.message); });
    } else if (access->hosted) {
        m_ownService = std::move(access->hosted);
    }
}

void Console::showFailure(const QString& why)
{
    m_window->showFailure(why);
    Q_EMIT failed(why);
}

} // namespace meshdeck::console
