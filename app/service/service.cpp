#include "app/service/service.h"

#include "app/cluster/membership.h"
#include "app/net/log.h"
#include "app/service/cluster/role.h"
#include "app/service/default_settings.h"
#include "app/service/files/key_file.h"
#include "app/service/files/lost_database.h"
#include "app/service/files/shared_database.h"
#include "app/service/modules.h"
#include "app/service/transport/listen_settings.h"
#include "models/base/text.h"
#include <QSysInfo>
#include <condition_variable>

namespace meshdeck::service {

/// Gives the service the role that the lease calls for.
class Service::RoleSupervisor {
public:
    RoleSupervisor(DataDirectory directory, Options options)
        : m_directory(std::move(directory)), m_options(std::move(options))
    {
    }

    ~RoleSupervisor()
    {
        m_thread = {};
        m_role.reset();
        if (m_membership)
            keepPosition();
    }
    Q_DISABLE_COPY_MOVE(RoleSupervisor)

    Result<> begin()
    {
        const auto database = m_options.database.isEmpty() ? databaseOf(m_directory) : m_options.database;
        if (!database)
            return fail(database);
        m_context.database = *database;
        if (const Result<> intact = m_options.demo ? Result<>() : checkDatabaseIsNotLost(m_directory, *database);
            !intact)
            return intact;
        const bool isShared = *database != m_directory.databaseFile();
        Result<> begun = isShared ? joinOthers() : Result<>();
        if (begun)
            begun = change();
        // On a full disk the service must still start, so that the operator can see why and stop rollouts.
        if (const Result<> noted = begun ? noteDatabaseExists(m_directory) : Result<>(); !noted)
            qCWarning(net::storeLog).noquote() << noted.error().message;
        if (begun && m_role->shortcoming && m_options.role == Options::Role::Server)
            return fail(*m_role->shortcoming);
        if (begun && (isShared || m_context.listens()))
            m_thread = std::jthread([this](const std::stop_token& stop) { watch(stop); });
        return begun;
    }

    std::unique_ptr<api::Channel> connect(LocalClient client)
    {
        const std::scoped_lock lock(m_changing);
        return m_role ? m_role->api().connect(client) : api::makeChannelPair().first; // Such a one closes at once.
    }

private:
    Result<> joinOthers()
    {
        api::Member self;
        const QString name =
            m_options.name.isEmpty() ? QSysInfo::machineHostName() + ':' + m_directory.path() : m_options.name;
        self.set_name((m_context.listens() ? name : name + " (command)").toStdString());
        self.set_transient(!m_context.listens());
        auto membership =
            enterSharedDatabase(m_directory, m_context.database).and_then([&](const csmp::PrivateKey& key) {
                m_key = key;
                return cluster::Membership::join(m_context.database, self, key.publicKey().point(),
                                                 loadPosition(m_directory));
            });
        if (!membership)
            return fail(membership);
        m_membership = std::move(*membership);
        m_context.membership = m_membership.get();

        // A command would fail in the meantime.
        for (const QDeadlineTimer patience(30s); self.transient() && !patience.hasExpired(); QThread::msleep(50)) {
            if (m_membership->epoch() != 0 || m_membership->view().leader())
                break;
        }
        return {};
    }

    /// What a follower has been started with, and cannot change while it runs.
    [[nodiscard]] QStringList followerBasis(const settings::Settings& current) const
    {
        const ListenAddresses addresses = current.of(listenSettings());
        const ServerAddresses servers = current.of(serverSettings());
        return {addresses.csmp,
                addresses.coap,
                addresses.schc,
                servers.remote,
                servers.metrics,
                servers.http,
                toHex(m_key->publicKey().point())};
    }

    Result<> change()
    {
        std::unique_lock lock(m_changing, std::defer_lock);
        const auto makeRoom = [&] {
            if (!lock)
                lock.lock();
            m_role.reset();
        };
        if (m_epoch != 0 && m_role)
            m_context.interruption =
                m_role->breakdown().value_or(Error{Text::tr("It had lost its lease on the database.")});
        if (m_epoch != 0) // Before anything else, since another may lead by now.
            makeRoom();
        m_epoch = m_membership ? m_membership->epoch() : 1;
        auto leader = m_epoch != 0 ? startLeader(m_context, m_epoch, makeRoom) : std::unique_ptr<Role>();
        if (!m_membership) {
            if (!leader)
                return fail(leader);
            m_role = std::move(*leader);
            keepPorts();
            return {};
        }

        if (!leader)
            m_membership->resign();
        if (leader && *leader) {
            m_role = std::move(*leader);
        } else {
            // A newer service may have stored settings that are unknown here.
            const settings::Settings unstored = m_context.settingsOver({}).value_or(m_context.defaults);
            const settings::Settings current = m_context.settingsOver(m_membership->view().settings).value_or(unstored);
            makeRoom();
            m_epoch = 0;
            m_basis = followerBasis(current);
            m_role = startFollower(m_context, current, *m_key);
        }
        advertise();
        logRole();
        if (!leader)
            qCWarning(net::clusterLog).noquote() << leader.error().message;
        return leader ? Result<>() : fail(leader);
    }

    void logRole() const
    {
        if (m_epoch != 0)
            qCInfo(net::clusterLog).noquote() << Text::tr("This service leads now.");
        else
            qCInfo(net::clusterLog).noquote() << Text::tr("This service is a follower now.");
    }

    /// The next role is to have the same ports.
    void keepPorts()
    {
        const auto keep = [this](const QString& setting, const QString& address) {
            if (m_options.overrides.value(setting).endsWith(":0") && !address.isEmpty())
                m_options.overrides[setting] = address;
        };
        for (const auto& [setting, address] : m_role->bound)
            keep(setting, address.toString());
        const ServerAddresses servers = m_role->api().boundServers();
        keep("remote", servers.remote);
        keep("metrics", servers.metrics);
        keep("http", servers.http);
    }

    void advertise()
    {
        keepPorts();
        const auto listening = m_role->bound.find("listen");
        QString url = listening == m_role->bound.end() ? QString() : m_options.advertised;
        if (url.isEmpty() && listening != m_role->bound.end() && !listening->second.address.isUnspecified())
            url = "coap://" + listening->second.toString();
        m_membership->describe([&](api::Member& self) { self.set_url(url.toStdString()); });
        if (const auto current = m_context.settingsOver(m_membership->view().settings))
            m_basis = followerBasis(*current);
    }

    /// If that fails, a failover is still noticed, but not whether it has lost commits.
    void keepPosition()
    {
        std::ignore = savePosition(m_directory, m_membership->position());
        m_nextPositionSave.setRemainingTime(5s);
    }

    /// Loads the fleet again after a breakdown, and keeps trying if that fails.
    void recover()
    {
        if (m_role && !m_role->breakdown())
            return;
        const Result<> changed = change();
        if (!changed && m_failure != changed.error())
            qCCritical(net::storeLog).noquote() << changed.error().message;
        m_failure = changed ? std::nullopt : std::optional(changed.error());
    }

    void review()
    {
        if (m_nextPositionSave.hasExpired())
            keepPosition();
        const cluster::Membership::View view = m_membership->view();
        if (const auto key =
                m_key->publicKey().point() == view.lease.publicKey ? *m_key : loadKey(m_directory.keyFile())) {
            m_key = *key;
            m_membership->setPublicKey(key->publicKey().point());
        }
        const auto current = m_context.settingsOver(view.settings);
        if (m_membership->epoch() != m_epoch || (m_epoch == 0 && current && followerBasis(*current) != m_basis)) {
            const Result<> changed = change();
            m_failure = changed ? std::nullopt : std::optional(changed.error());
        }

        std::optional<Error> problem =
            view.leader() && view.lease.holder != m_membership->number() ? std::nullopt : m_failure;
        if (m_key->publicKey().point() != view.lease.publicKey && m_epoch == 0)
            problem = {Text::tr("The fleet's signing key has been replaced. Until %1 is the new one, this service "
                                "cannot take the lead.")
                           .arg(m_directory.keyFile())};
        m_membership->describe([&](api::Member& self) {
            if (problem)
                self.set_problem(problem->message.toStdString());
            else
                self.clear_problem();
        });
    }

    void watch(const std::stop_token& stop)
    {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        while (!std::condition_variable_any().wait_for(lock, stop, 200ms, [&] { return stop.stop_requested(); })) {
            recover();
            if (m_membership)
                review();
        }
    }

    DataDirectory m_directory;
    Options m_options;
    RoleContext m_context{m_directory, m_options, defaultSettings(), addModules};
    std::optional<csmp::PrivateKey> m_key;
    std::unique_ptr<cluster::Membership> m_membership;
    std::mutex m_changing;
    std::unique_ptr<Role> m_role;
    std::int64_t m_epoch = 0; ///< That the role is for; 0 for a follower.
    QStringList m_basis;
    std::optional<Error> m_failure;
    QDeadlineTimer m_nextPositionSave;
    std::jthread m_thread;
};

Service::Service(std::unique_ptr<RoleSupervisor> supervisor) : m_supervisor(std::move(supervisor)) {}
Service::~Service() = default;

Result<std::unique_ptr<Service>> Service::start(DataDirectory directory, const Options& options)
{
    if (const Result<> emptied = options.demo ? directory.resetForDemo() : Result<>(); !emptied)
        return fail(emptied);
    if (const Result<> filled = options.fillDemo ? options.fillDemo(directory) : Result<>(); !filled)
        return fail(filled);
    auto supervisor = std::make_unique<RoleSupervisor>(std::move(directory), options);
    return supervisor->begin().map([&] { return std::unique_ptr<Service>(new Service(std::move(supervisor))); });
}

std::unique_ptr<api::Channel> Service::connect(LocalClient client)
{
    return m_supervisor->connect(client);
}

} // namespace meshdeck::service
