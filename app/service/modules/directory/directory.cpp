#include "app/service/modules/directory/directory.h"

#include "app/service/runtime/requests.h"
#include "app/service/transport/coap_endpoint.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/directory/browse.h"
#include "models/directory/directory_settings.h"
#include "models/store/directory_tables.h"

#include <QHash>
#include <QUrl>

namespace meshdeck::service {

namespace {

/// The names under which a device may have registered.
std::vector<std::string> endpointNamesOf(const fleet::Device& device)
{
    const QString eid = device.eid.toString();
    return {eid.toStdString(), eid.toLower().toStdString(), "urn:dev:mac:" + eid.toLower().toStdString(),
            device.name().toStdString()};
}

/// The page shows each endpoint with its device's name, so a search must find it by that too.
directory::NamedDevices devicesNamedIn(const fleet::DeviceTable& devices, const QString& search)
{
    constexpr int mostDevices = 1000;
    QStringList words = search.split(' ', Qt::SkipEmptyParts);
    words.removeIf([](const QString& word) { return word.contains('='); });
    directory::NamedDevices named;
    if (words.isEmpty() || search.startsWith("device:"))
        return named;
    int found = 0;
    for (const fleet::Device& device : devices.all()) {
        const QString name = device.name();
        if (!std::ranges::all_of(words, [&](const QString& word) { return name.contains(word, Qt::CaseInsensitive); }))
            continue;
        for (const std::string& endpointName : endpointNamesOf(device))
            named.endpointNames.insert(endpointName);
        if (device.wasHeard())
            named.addresses.insert(device.endpoint.address);
        if (++found == mostDevices)
            break;
    }
    return named;
}

Result<std::optional<directory::DeviceClues>> cluesFor(const ReadView& view, const QString& search)
{
    if (!search.startsWith("device:"))
        return std::nullopt;
    const fleet::Device* device = view.devices.find(Eui64::parse(search.mid(7).toStdString()).value_or(Eui64()));
    if (!device)
        return fail(ErrorCode::NotFound, Text::tr("There is no device %1.").arg(search.mid(7)));
    directory::DeviceClues clues{endpointNamesOf(*device)};
    const IpAddress& address = device->endpoint.address;
    if (device->wasHeard() && std::ranges::count(view.devices.all(), address, [](const fleet::Device& other) {
                                  return other.endpoint.address;
                              }) == 1)
        clues.host = (address.isV4() ? address.toString() : '[' + address.toString() + ']').toStdString();
    return clues;
}

/// By EID, or else by a name or an address that only one device has. One pass over the fleet serves all endpoints.
api::BrowseDirectory::Reply withDevices(const fleet::DeviceTable& devices, api::BrowseDirectory::Reply reply)
{
    struct Owner {
        const fleet::Device* device = nullptr;
        int count = 0;
    };
    QHash<QString, Owner> byName;
    absl::flat_hash_map<IpAddress, Owner> byAddress;
    std::vector<std::pair<api::DirectoryEndpoint*, IpAddress>> open;
    const auto link = [](api::DirectoryEndpoint& endpoint, const fleet::Device& device) {
        endpoint.set_eid(device.eid.toStdString());
        endpoint.set_device_name(device.name().toStdString());
    };
    for (api::DirectorySector& sector : *reply.mutable_sectors()) {
        for (api::DirectoryEndpoint& endpoint : *sector.mutable_endpoints()) {
            const auto eid = Eui64::parse(toText(endpoint.name()).remove("urn:dev:mac:").toStdString());
            if (const fleet::Device* device = eid ? devices.find(*eid) : nullptr) {
                link(endpoint, *device);
                continue;
            }
            open.emplace_back(&endpoint, IpAddress::parse(QUrl(toText(endpoint.base())).host()).value_or(IpAddress()));
            byName[toText(endpoint.name())] = byAddress[open.back().second] = {};
        }
    }
    if (open.empty())
        return reply;
    for (const fleet::Device& device : devices.all()) {
        if (const auto found = byName.find(device.name()); found != byName.end())
            *found = {&device, found->count + 1};
        if (const auto found = byAddress.find(device.endpoint.address); found != byAddress.end() && device.wasHeard())
            found->second = {&device, found->second.count + 1};
    }
    for (const auto& [endpoint, address] : open) {
        if (const Owner& named = byName[toText(endpoint->name())]; named.count == 1 || byAddress[address].count == 1)
            link(*endpoint, *(named.count == 1 ? named : byAddress[address]).device);
    }
    return reply;
}

/// Joins the resource directory to the store. It lives on the worker thread.
class DirectoryModule final : public Module {
public:
    DirectoryModule(Runtime& runtime, const observe::ObserveContext& parts, const directory::StoredDirectory& memory)
        : config(runtime.currentSettings().of(directory::directorySettings())),
          engine(config, parts.client, parts.outbox, parts.responder, parts.keyring, memory, runtime.now()),
          m_runtime(runtime)
    {
        runtime.followSettings(
            [this](const settings::Settings& changed) { config = changed.of(directory::directorySettings()); });
    }

    Deadline advance(Now now)
    {
        const Deadline next = m_runtime.listens() ? engine.advance(now) : Deadline();
        if (auto changes = engine.takeChanges(now)) {
            m_runtime.worker().afterCommit([this, promised = changes->promised] {
                m_runtime.onWorker([this, promised] { engine.noteStored(promised, m_runtime.now()); });
            });
            m_runtime.worker().write([changes = std::move(*changes)](store::Database& database) {
                return store::saveDirectory(database, changes);
            });
        }
        if (engine.takeNews())
            m_runtime.announce(api::topic::directory);
        return next;
    }

    directory::Config config;
    directory::Directory engine;

private:
    Runtime& m_runtime;
};

void browseDirectory(Runtime& runtime, directory::Directory& engine, const Call<api::BrowseDirectory>& call,
                     const ReadView& view)
{
    const QString search = toText(call.request().search()).trimmed();
    const auto clues = cluesFor(view, search);
    if (!clues) {
        call.reply(fail(clues));
        return;
    }
    runtime.askWorker(
        [&runtime, &engine, call, clues, named = devicesNamedIn(view.devices, search)] {
            return directory::browse(engine.store(), call.request(), *clues, runtime.now(), named);
        },
        [call](const Result<api::BrowseDirectory::Reply>& found, const ReadView& later) {
            call.reply(found ? withDevices(later.devices, *found) : found);
        });
}

} // namespace

Result<> addDirectory(Runtime& runtime, CoapEndpoint& coap)
{
    const auto memory = store::loadDirectory(runtime.viewAtStart().database);
    if (!memory)
        return fail(memory);
    auto& subject = runtime.add<DirectoryModule>(runtime, coap.observing, *memory);
    directory::Directory& engine = subject.engine;
    coap.resources.add(engine);
    coap.addEngine({std::bind_front(&DirectoryModule::advance, &subject)});

    addEngineQuery<api::GetDirectory>(
        runtime, api::Token::VIEWER, "Tells the state of the resource directory and of its replication.",
        [&runtime, &coap, &engine](const auto&) {
            api::GetDirectory::Reply reply = engine.status(runtime.now());
            if (const CoapEndpoint::Addresses bound = coap.listening(); bound.plain || bound.secure)
                reply.set_address((bound.plain ? bound.plain : bound.secure)->toString().toStdString());
            return reply;
        });

    addStagedQuery<api::BrowseDirectory>(
        runtime, api::Token::VIEWER, "Searches the directory. It gives up to 600 endpoints in 200 sectors.",
        [&runtime, &engine](const auto& call, const ReadView& view) { browseDirectory(runtime, engine, call, view); });

    addCommand<api::RemoveRegistration>(
        runtime, api::Token::OPERATOR, "Deletes a registration of the service's own directory, whoever has made it.",
        api::topic::directory,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Removed the registration %1.").arg(toText(request.location()))};
        },
        [&engine](const api::RemoveRegistration& request, Transaction&) {
            return engine.remove(request.location()).map([] { return api::RemoveRegistration::Reply(); });
        });
    return {};
}

} // namespace meshdeck::service
