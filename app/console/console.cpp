#include "app/console/console.h"

#include "app/console/background_service.h"
#include "app/net/socket_channel.h"
#include "app/simulator/demo.h"
#include "app/simulator/demo_town.h"
#include "models/pm/analysis.h"
#include "models/pm/path_settings.h"
#include "ui/compression/compression_page.h"
#include "ui/dashboards/dashboards_page.h"
#include "ui/devices/devices_page.h"
#include "ui/directory/directory_page.h"
#include "ui/events/events_page.h"
#include "ui/firmware/firmware_page.h"
#include "ui/groups/groups_page.h"
#include "ui/incidents/incidents_page.h"
#include "ui/map/map_page.h"
#include "ui/mesh/mesh_page.h"
#include "ui/observations/observations_page.h"
#include "ui/overview/overview_page.h"
#include "ui/pans/pans_page.h"
#include "ui/performance/performance_page.h"
#include "ui/reports/reports_page.h"
#include "ui/settings/settings_page.h"
#include "ui/shell/closing_dialog.h"
#include "ui/traffic/traffic_page.h"
#include "ui/welcome/first_start.h"
#include "ui/widgets/form_dialog.h"
#include <QLineEdit>

namespace meshdeck::console {
namespace {

Result<api::Analysis> analyzeCaptures(const QStringList& paths, const api::GetSettings::Reply& settings,
                                      const capture::Progress& progress)
{
    return pm::configIn(settings).and_then(
        [&](const pm::Config& config) { return pm::analyze(paths, {config, true, progress}); });
}

} // namespace

Console::Console(service::Options own, service::Options demo)
    : m_ownOptions(std::move(own)), m_demoOptions(std::move(demo)),
      m_mapSources(m_client, [] { return simulator::Town::generated().features; })
{
    const auto backdrop = [this] { return m_mapSources.backdrop(); };
    const std::vector<ui::PageSection> sections{
        {Text::tr("Monitor"),
         {new ui::OverviewPage(m_client, m_navigator, new ui::FirstStart(m_client, m_navigator)),
          new ui::IncidentsPage(m_client, m_navigator, backdrop), new ui::MapPage(m_client, m_navigator, m_mapSources),
          new ui::DashboardsPage(m_client, m_navigator), new ui::EventsPage(m_client, m_navigator),
          new ui::ReportsPage(m_client, m_navigator, backdrop)}},
        {Text::tr("Fleet"),
         {new ui::DevicesPage(m_client, m_navigator), new ui::PansPage(m_client, m_navigator),
          new ui::MeshPage(m_client, m_navigator), new ui::GroupsPage(m_client, m_navigator),
          new ui::FirmwarePage(m_client, m_navigator)}},
        {Text::tr("Diagnose"),
         {new ui::PerformancePage(m_client, m_navigator, analyzeCaptures),
          new ui::ObservationsPage(m_client, m_navigator), new ui::DirectoryPage(m_client, m_navigator),
          new ui::TrafficPage(m_client, m_navigator), new ui::CompressionPage(m_client, m_navigator)}},
        {{}, {new ui::SettingsPage(m_client, m_navigator)}},
    };
    m_window = std::make_unique<ui::MainWindow>(m_client, m_navigator, sections);
    m_window->mayClose = [this] { return mayClose(); };

    connect(&m_navigator, &ui::Navigator::startDemo, this, &Console::openDemo);
    connect(&m_navigator, &ui::Navigator::leaveDemo, this, &Console::openOwn);
    connect(&m_navigator, &ui::Navigator::reconnect, this, [this] {
        if (m_remote && !m_inDemo)
            askToSignIn();
        else
            open(m_inDemo ? m_demoOptions : m_ownOptions);
    });
    connect(&m_client, &api::Client::connectionChanged, this, [this](bool connected) {
        if (!connected && !m_opening.valid() && !m_handOver.valid())
            noteLoss();
    });
    m_retry.setSingleShot(true);
    connect(&m_retry, &QTimer::timeout, this, &Console::reconnectQuietly);
}

Console::~Console() = default;

void Console::openOwn()
{
    if (m_remote)
        openRemote(*m_remote);
    else
        open(m_ownOptions);
}

void Console::openRemote(const remote::Target& target)
{
    m_remote = target;
    m_inDemo = false;
    m_demo.reset();
    m_window->setWindowTitle(printable(target.address) + " – Meshdeck");
    if (target.token.isEmpty())
        askToSignIn();
    else
        m_client.attach(remote::connectTo(target));
}

void Console::askToSignIn()
{
    auto* dialog =
        new ui::FormDialog(tr("Sign in at %1").arg(printable(m_remote->address)), tr("Sign in"), m_window.get());
    QLineEdit* token = dialog->addLine("token", tr("Token"), m_remote->token);
    QLineEdit* pin = dialog->addLine("pin", tr("Certificate fingerprint"), m_remote->pin,
                                     tr("Empty if an authority has signed its certificate"));
    token->setEchoMode(QLineEdit::Password);
    m_window->showFailure(tr("This console is not signed in."), tr("Sign in…"));
    connect(dialog, &ui::FormDialog::submitted, this, [=, this] {
        const auto digest = remote::parsePin(pin->text());
        if (!digest) {
            dialog->showError(digest.error().message);
            return;
        }
        dialog->accept();
        openRemote({m_remote->address, token->text().trimmed(), *digest, m_remote->authorities});
    });
    dialog->open();
}

void Console::noteLoss()
{
    if (m_remote && !m_inDemo) {
        m_window->showFailure(tr("%1 The console keeps trying.").arg(m_client.failure()), tr("Sign in…"));
        Q_EMIT failed(m_client.failure());
    } else if (!m_ownService || m_inDemo) {
        showFailure(
            tr("The service has stopped. The console goes on when it is back; trying again runs it in this console."));
    }
    m_retry.start(m_ownService ? 0s : 2s);
}

/// It starts no service, since the one that has stopped may be about to restart.
void Console::reconnectQuietly()
{
    if (m_client.isConnected() || m_opening.valid() || m_handOver.valid() || m_inDemo)
        return;
    if (m_remote) {
        m_client.attach(remote::connectTo(*m_remote));
    } else if (m_ownService) { // It has taken or lost the lead.
        open(m_ownOptions);
    } else if (const auto directory = service::DataDirectory::open(m_ownOptions.directory)) {
        if (const net::Descriptor socket = net::connectLocally(directory->controlSocket()))
            m_client.attach(std::make_unique<net::SocketChannel>(socket));
        m_retry.start(2s);
    }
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
        auto access = own ? service::ServiceAccess{std::move(own), net::Descriptor()} : service::attachOrStart(options);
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
        m_demo = std::make_unique<simulator::Demo>(m_demoService->connect(service::LocalClient::Demo),
                                                   [this](const Error& error) { showFailure(error.message); });
    } else if (access->hosted) {
        m_ownService = std::move(access->hosted);
    }
}

bool Console::mayClose()
{
    if (m_isClosing || (!m_ownService && !m_handOver.valid()))
        return true;
    if (m_handOver.valid())
        return false;
    m_ownClient.attach(m_ownService->connect());
    ui::askBeforeClosing(m_ownClient, m_window.get(), [this](ui::Closing choice) {
        if (choice == ui::Closing::KeepService)
            moveServiceToBackground();
        else
            close();
    });
    return false;
}

void Console::moveServiceToBackground()
{
    if (!m_ownService) // The window was asked twice.
        return;
    const auto finish = [this](const Result<>& started) {
        m_handOver.get();
        if (started)
            close();
        else
            showFailure(tr("The fleet is not being watched. %1").arg(started.error().message));
    };
    m_handOver = std::async(std::launch::async, [this, finish, own = std::move(m_ownService)]() mutable {
        own.reset();
        const Result<> started = startBackgroundService(m_ownOptions);
        QMetaObject::invokeMethod(this, [finish, started] { finish(started); }, Qt::QueuedConnection);
    });
    m_window->showFailure(tr("The service is moving to the background. This window closes when it runs there."), {});
}

void Console::close()
{
    m_isClosing = true;
    m_window->close();
}

void Console::showFailure(const QString& why)
{
    m_window->showFailure(why);
    Q_EMIT failed(why);
}

} // namespace meshdeck::console
