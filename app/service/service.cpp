#include "app/service/service.h"

#include "app/net/addresses.h"
#include "app/service/coap_endpoint.h"
#include "app/service/control_socket.h"
#include "app/service/key_file.h"
#include "models/store/fleet_tables.h"
#include "models/store/schema.h"
#include "models/store/service_tables.h"

#include "app/net/socket_channel.h"
#include "app/service/schc_endpoint.h"
#include <QThread>

namespace meshdeck::service {

/// Everything that is read from the data directory before any thread starts.
struct Service::Stored {
    store::Database writer;
    store::Database reader;
    Uptime uptime;
    fleet::Settings settings;
    fleet::Snapshot fleet;
    csmp::PrivateKey key;

    static Result<Stored> load(const DataDirectory& directory, const Options& options)
    {
        auto writer = store::openStore(directory.databaseFile());
        if (!writer)
            return fail(writer);
        auto reader = store::Database::open(directory.databaseFile(), store::Database::Access::ReadOnly);
        if (!reader)
            return fail(reader);
        const auto uptime = store::loadUptime(*writer);
        if (!uptime)
            return fail(uptime);
        const auto settings = store::loadSettings(*writer).and_then([&](fleet::SettingValues values) {
            values.insert(options.overrides);
            return fleet::Settings().with(values);
        });
        if (!settings)
            return fail(settings);
        auto fleet = store::loadFleet(*writer);
        if (!fleet)
            return fail(fleet);
        const auto key =
            loadOrMakeKey(directory.keyFile(), std::ranges::any_of(fleet->devices.all(), &fleet::Device::wasHeard));
        if (!key)
            return fail(key);
        return Stored{std::move(*writer), std::move(*reader), *uptime, *settings, std::move(*fleet), *key};
    }
};

struct Service::Parts {
    Parts(DataDirectory locked, Stored stored, bool listens)
        : directory(std::move(locked)), store(std::move(stored.writer)), reader(std::move(stored.reader)),
          replica(stored.fleet.devices), worker(store, stored.uptime, listens),
          csmp(worker, *router, traffic, replica, std::move(stored.fleet), stored.settings, stored.key),
          context{directory, listens, store, worker, *router, traffic, reader, replica, csmp}
    {
        for (const auto serve :
             {serveStatus,      serveSettings, serveKey,         serveDeviceQueries, serveDeviceDetail, serveInventory,
              serveActivity,    serveGroups,   serveImports,     serveViews,         serveJobs,         serveHistory,
              serveEvents,      servePaths,    serveCredentials, serveObservations,  serveResources,    serveDirectory,
              serveCompression, serveTraffic,  serveFirmware,    keepAuditTrail,     sweepJournal})
            serve(context);
        apiThread.setObjectName("api");
        router->moveToThread(&apiThread);
        QObject::connect(&apiThread, &QThread::finished, router, &QObject::deleteLater);
        apiThread.start();
    }

    /// Each thread stops before the one that it hands work to.
    ~Parts()
    {
        worker.loop().stop();
        store.stop();
        router->post([this] { apiThread.quit(); });
        apiThread.wait();
    }
    Q_DISABLE_COPY_MOVE(Parts)

    DataDirectory directory;
    QThread apiThread;
    api::Router* router = new api::Router; ///< Deleted on its own thread, as that ends.
    traffic::Ring traffic{
        [] { return std::chrono::floor<Micros>(std::chrono::system_clock::now().time_since_epoch()); }};
    StoreThread store;
    store::Database reader;
    fleet::DeviceTable replica;
    Worker worker;
    CsmpEndpoint csmp;
    Context context;
};

Service::Service(std::unique_ptr<Parts> parts) : m_parts(std::move(parts)) {}
Service::~Service() = default;

Result<std::unique_ptr<Service>> Service::start(DataDirectory directory, const Options& options)
{
    auto stored = (options.demo ? directory.resetForDemo() : Result<>()).and_then([&] {
        return Stored::load(directory, options);
    });
    if (!stored)
        return fail(stored);
    const bool listens = options.role != Options::Role::Command;
    auto parts = std::make_unique<Parts>(std::move(directory), std::move(*stored), listens);
    if (parts->context.startFailure)
        return fail(parts->context.startFailure->message);
    if (listens) {
        Result<> opened = parts->csmp.listen(net::resolve(parts->csmp.settings().listen));
        const fleet::CoapSettings& coap = parts->csmp.settings().coap;
        if (const Result<> alsoOpened =
                parts->context.coap->listen(CoapEndpoint::resolve(coap.listen, coap.secureListen));
            opened)
            opened = alsoOpened;
        if (const Result<> alsoOpened =
                coap.schcListen.isEmpty() ? Result<>() : parts->context.schc->listen(net::resolve(coap.schcListen));
            opened)
            opened = alsoOpened;
        if (opened || options.role == Options::Role::Console) {
            QMetaObject::invokeMethod(
                parts->router, [&] { opened = openControlSocket(*parts->router, parts->directory.controlSocket()); },
                Qt::BlockingQueuedConnection);
        }
        if (!opened)
            return fail(opened);
    }
    parts->worker.start();
    return std::unique_ptr<Service>(new Service(std::move(parts)));
}

std::unique_ptr<api::Channel> Service::connect()
{
    auto [near, far] = api::makeChannelPair();
    far->user = net::userOf();
    far->moveToThread(&m_parts->apiThread);
    m_parts->router->post([router = m_parts->router, channel = far.release()] { router->serve(channel); });
    return std::move(near);
}

} // namespace meshdeck::service
