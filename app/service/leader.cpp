#include "app/cluster/membership.h"
#include "app/net/addresses.h"
#include "app/service/context.h"
#include "app/service/files/key_file.h"
#include "app/service/role.h"
#include "app/service/transport/coap_endpoint.h"
#include "app/service/transport/schc_endpoint.h"
#include "models/store/fleet_tables.h"
#include "models/store/schema.h"
#include "models/store/service_tables.h"

namespace meshdeck::service {
namespace {

/// Everything that is read before any thread starts.
struct Stored {
    store::Database writer;
    store::Database reader;
    Uptime uptime;
    fleet::Settings settings;
    fleet::Snapshot fleet;
    csmp::PrivateKey key;
};

Result<Stored> loadStored(const Station& station, const std::optional<store::Fence>& fence)
{
    using Access = store::Database::Access;
    auto writer = fence ? store::Database::open(station.database, Access::ReadWrite, fence->connectionName())
                        : store::openStore(station.database);
    if (!writer)
        return fail(writer);
    auto reader = store::Database::open(station.database, Access::ReadOnly);
    if (!reader)
        return fail(reader);
    const auto uptime = store::loadUptime(*writer);
    if (!uptime)
        return fail(uptime);
    const auto settings =
        store::loadSettings(*writer).and_then(std::bind_front(&Options::settingsOver, &station.options));
    if (!settings)
        return fail(settings);
    auto fleet = store::loadFleet(*writer);
    if (!fleet)
        return fail(fleet);
    const auto key =
        loadOrMakeKey(station.directory.keyFile(), std::ranges::any_of(fleet->devices.all(), &fleet::Device::wasHeard));
    if (!key)
        return fail(key);
    return Stored{std::move(*writer), std::move(*reader), *uptime, *settings, std::move(*fleet), *key};
}

/// The worker, store and API threads around one fleet.
class Leader final : public Role {
public:
    Leader(const Station& station, Stored stored, const std::optional<store::Fence>& fence)
        : m_api(station.directory, std::move(stored.reader)), m_store(std::move(stored.writer), fence),
          m_replica(stored.fleet.devices), m_worker(m_store, stored.uptime, station.listens()),
          m_csmp(m_worker, m_api.router, m_traffic, station.link, m_replica, std::move(stored.fleet), stored.settings,
                 stored.key),
          m_context{station.directory, station.listens(), station.link, m_store,   m_worker, m_api,
                    m_api.router,      m_traffic,         m_api.reader, m_replica, m_csmp}
    {
        for (const auto serve :
             {serveStatus,    serveSettings,  serveKey,         serveTokens,   serveDeviceQueries, serveDeviceDetail,
              serveInventory, serveActivity,  serveGroups,      serveProfiles, serveImports,       serveViews,
              serveJobs,      serveHistory,   serveEvents,      servePaths,    serveCredentials,   serveObservations,
              serveResources, serveDirectory, serveCompression, serveTraffic,  serveFirmware,      serveMembers,
              keepAuditTrail, sweepJournal})
            serve(m_context);
        m_csmp.nms().recovery().services[0].url = station.options.advertised.toStdString();
        m_api.start();
    }

    /// Each thread stops before the one that it hands work to.
    ~Leader() override
    {
        if (m_leads)
            m_context.link->setInbox({});
        m_worker.stop();
        m_store.stop();
        m_api.stop();
    }
    Q_DISABLE_COPY_MOVE(Leader)

    ApiThread& api() override { return m_api; }

    Result<> start(const std::function<void()>& makeRoom)
    {
        if (m_context.startFailure)
            return fail(m_context.startFailure->message);
        makeRoom();
        if (m_context.listens) {
            listen();
            if (Result<> opened = m_api.openControlSocket(); !opened)
                return opened;
        }
        m_leads = m_context.link != nullptr;
        if (m_leads)
            leadFronts(m_context);
        m_worker.start();
        return {};
    }

private:
    void listen()
    {
        const fleet::Settings& settings = m_csmp.settings();
        const CoapSettings& coap = settings.coap;
        for (const Result<>& opened :
             {m_csmp.listen(net::resolve(settings.listen)),
              m_context.coap->listen(CoapEndpoint::resolve(coap.listen, coap.secureListen)),
              coap.schcListen.isEmpty() ? Result<>() : m_context.schc->listen(net::resolve(coap.schcListen)),
              m_api.openNetworkServers(settings)}) {
            if (!opened && !shortcoming)
                shortcoming = opened.error();
        }
        for (const auto& [name, address] : {std::pair("listen", m_csmp.listening()),
                                            {"coap", m_context.coap->listening().plain},
                                            {"schc", m_context.schc->listening()}}) {
            if (address)
                bound[name] = *address;
        }
    }

    ApiThread m_api;
    traffic::Ring m_traffic{
        [] { return std::chrono::floor<Micros>(std::chrono::system_clock::now().time_since_epoch()); }};
    StoreThread m_store;
    fleet::DeviceTable m_replica;
    Worker m_worker;
    CsmpEndpoint m_csmp;
    Context m_context;
    bool m_leads = false;
};

} // namespace

Result<std::unique_ptr<Role>> startLeader(const Station& station, std::int64_t epoch,
                                          const std::function<void()>& makeRoom)
{
    const auto fence = station.link ? std::optional(store::Fence(epoch)) : std::nullopt;
    auto stored = loadStored(station, fence);
    if (!stored)
        return fail(stored);
    auto manager = std::make_unique<Leader>(station, std::move(*stored), fence);
    if (const Result<> started = manager->start(makeRoom); !started)
        return fail(started);
    return manager;
}

} // namespace meshdeck::service
