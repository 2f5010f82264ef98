#include "app/cluster/membership.h"
#include "app/net/addresses.h"
#include "app/service/cluster/relay.h"
#include "app/service/cluster/role.h"
#include "app/service/files/key_file.h"
#include "app/service/transport/listen_settings.h"
#include "models/store/fleet_tables.h"
#include "models/store/schema.h"
#include "models/store/service_tables.h"

namespace meshdeck::service {
namespace {

/// Everything that is read before any thread starts.
struct Stored {
    Runtime::Storage storage;
    settings::Settings current;
    fleet::Snapshot fleet;
    csmp::PrivateKey key;
};

Result<Stored> loadStored(const RoleContext& context, std::optional<store::Fence> fence)
{
    using Access = store::Database::Access;
    auto writer = fence ? store::Database::open(context.database, Access::ReadWrite, fence->connectionName())
                        : store::openStore(context.database);
    if (!writer)
        return fail(writer);
    if (const Result<> resumed = fence ? fence->resume(*writer) : Result<>(); !resumed)
        return fail(resumed);
    auto reader = store::Database::open(context.database, Access::ReadOnly);
    if (!reader)
        return fail(reader);
    auto tokens = fence ? store::Database::openLater(context.database)
                        : store::Database::open(context.database, Access::ReadOnly);
    if (!tokens)
        return fail(tokens);
    const auto uptime = store::loadUptime(*writer);
    if (!uptime)
        return fail(uptime);
    const auto current = store::loadSettings(*writer).and_then(std::bind_front(&RoleContext::settingsOver, &context));
    if (!current)
        return fail(current);
    auto fleet = store::loadFleet(*writer);
    if (!fleet)
        return fail(fleet);
    const auto key =
        loadOrMakeKey(context.directory.keyFile(), std::ranges::any_of(fleet->devices.all(), &fleet::Device::wasHeard));
    if (!key)
        return fail(key);
    return Stored{{std::move(*writer), std::move(*reader), std::move(*tokens), fence, *uptime},
                  *current,
                  std::move(*fleet),
                  *key};
}

/// A service that manages the fleet: the runtime with its modules.
class Leader final : public Role {
public:
    Leader(const RoleContext& context, Stored stored)
        : m_context(context), m_runtime(context.directory, std::move(stored.storage), stored.current,
                                        stored.fleet.devices.makeFollower(), context.listens()),
          m_csmp(
              m_runtime.add<CsmpEndpoint>(m_runtime, m_ring, context.membership, std::move(stored.fleet), stored.key))
    {
        m_runtime.interruption = context.interruption;
        m_csmp.nms().recovery().services[0].url = context.options.advertised.toStdString();
    }

    ~Leader() override
    {
        if (!m_relays)
            return;
        m_context.membership->setInbox({});
        m_context.membership->noteLostFrames(); // It may lead again in the same epoch.
    }
    Q_DISABLE_COPY_MOVE(Leader)

    ApiThread& api() override { return m_runtime.apiThread(); }
    [[nodiscard]] std::optional<Error> breakdown() const override { return m_runtime.storeThread().refusal(); }

    Result<> start(const std::function<void()>& makeRoom)
    {
        const Result<Endpoints> endpoints =
            m_context.addModules(m_runtime, m_csmp, m_ring, m_context.directory, m_context.membership);
        m_runtime.startAnswering(); // Also after a failure, since the thread deletes the router as it ends.
        if (!endpoints)
            return fail(endpoints);

        makeRoom();
        if (m_runtime.listens()) {
            listen(*endpoints);
            if (Result<> opened = api().openControlSocket(); !opened)
                return opened;
        }
        m_relays = m_context.membership != nullptr;
        if (m_relays)
            addRelay(m_runtime, *endpoints, m_ring, *m_context.membership);
        m_runtime.worker().start();
        return {};
    }

private:
    void listen(const Endpoints& endpoints)
    {
        const ListenAddresses addresses = m_runtime.currentSettings().of(listenSettings());
        noteOpened(m_csmp.listen(net::resolve(addresses.csmp)));
        noteOpened(endpoints.coap.listen(CoapEndpoint::resolve(addresses.coap, addresses.coaps)));
        if (!addresses.schc.isEmpty())
            noteOpened(endpoints.schc.listen(net::resolve(addresses.schc)));
        noteOpened(api().openNetworkServers(m_runtime.currentSettings().of(serverSettings())));
        for (const auto& [name, address] : {std::pair("listen", m_csmp.listening()),
                                            {"coap", endpoints.coap.listening().plain},
                                            {"coaps", endpoints.coap.listening().secure},
                                            {"schc", endpoints.schc.listening()}}) {
            if (address)
                bound[name] = *address;
        }
    }

    const RoleContext& m_context;
    traffic::Ring m_ring{
        [] { return std::chrono::floor<Micros>(std::chrono::system_clock::now().time_since_epoch()); }};
    Runtime m_runtime;
    CsmpEndpoint& m_csmp;
    bool m_relays = false;
};

} // namespace

Result<std::unique_ptr<Role>> startLeader(const RoleContext& context, std::int64_t epoch,
                                          const std::function<void()>& makeRoom)
{
    std::optional<store::Fence> fence;
    if (context.membership)
        fence.emplace(epoch, std::bind_front(&cluster::Membership::notePosition, context.membership));
    auto stored = loadStored(context, fence);
    if (!stored)
        return fail(stored);
    auto leader = std::make_unique<Leader>(context, std::move(*stored));
    if (const Result<> started = leader->start(makeRoom); !started)
        return fail(started);
    return leader;
}

} // namespace meshdeck::service
