#include "app/service/context.h"
#include "app/service/modules/audit_format.h"
#include "app/service/transport/coap_endpoint.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/directory/browse.h"
#include "models/store/directory_tables.h"

#include <QHash>
#include <QUrl>

namespace meshdeck::service {

namespace {

/// On the API thread.
Result<std::optional<directory::DeviceClues>> cluesFor(const Context& context, const QString& search)
{
    if (!search.startsWith("device:"))
        return std::nullopt;
    const fleet::Device* device = context.devices.find(Eui64::parse(search.mid(7).toStdString()).value_or(Eui64()));
    if (!device)
        return fail(Text::tr("There is no device %1.").arg(search.mid(7)));
    const QString eid = device->eid.toString();
    directory::DeviceClues clues{{eid.toStdString(), eid.toLower().toStdString(),
                                  "urn:dev:mac:" + eid.toLower().toStdString(), device->name.toStdString()}};
    const IpAddress& address = device->endpoint.address;
    if (device->wasHeard() && std::ranges::count(context.devices.all(), address, [](const fleet::Device& other) {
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
        endpoint.set_device_name(device.name.toStdString());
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
    for (const fleet::Device& device : devices.all().first(open.empty() ? 0 : devices.size())) {
        if (const auto found = byName.find(device.name); found != byName.end())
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

void submitDirectory(Context& context, directory::Directory& directory, Now now)
{
    if (auto changes = directory.takeChanges(now)) {
        context.worker.afterCommit([&context, &directory, promised = changes->promised] {
            context.worker.loop().post(
                [&context, &directory, promised] { directory.noteStored(promised, context.worker.now()); });
        });
        context.worker.write([changes = std::move(*changes)](store::Database& database) {
            return store::saveDirectory(database, changes);
        });
    }
}

void auditDirectory(api::Router& router)
{
    router.audit<api::RemoveRegistration>([](const auto& request, const auto&) {
        return AuditRecord{Text::tr("Removed the registration %1.").arg(toText(request.location()))};
    });
}

} // namespace

void serveDirectory(Context& context)
{
    auditDirectory(context.router);
    const auto memory = context.coap ? store::loadDirectory(context.reader) : fail(context.startFailure->message);
    if (!memory) {
        context.startFailure = memory.error();
        return;
    }
    const observe::Context& parts = context.coap->observing;
    const auto owned =
        std::make_shared<directory::Directory>(context.csmp.settings().coap.directory, parts.client, parts.outbox,
                                               parts.responder, parts.keyring, *memory, context.worker.now());
    directory::Directory* directory = owned.get();
    context.coap->site.add(*directory);
    const auto advance = [&context, owned](Now now) {
        const Deadline next = context.listens ? owned->advance(now) : Deadline();
        submitDirectory(context, *owned, now);
        if (owned->takeNews())
            context.router.announce(api::topic::directory);
        return next;
    };
    context.coap->host({advance, [](const std::string&) { return QString(); }});

    context.router.handle<api::GetDirectory>([&context, directory](const auto&, const auto& respond) {
        context.ask(respond, [&context, directory] {
            api::GetDirectory::Reply reply = directory->status(context.worker.now());
            if (const CoapEndpoint::Addresses bound = context.coap->listening(); bound.plain || bound.secure)
                reply.set_address((bound.plain ? bound.plain : bound.secure)->toString().toStdString());
            return reply;
        });
    });
    context.router.handle<api::BrowseDirectory>(
        [&context, directory](const api::BrowseDirectory& request, const api::Respond<api::BrowseDirectory>& respond) {
            context.worker.loop().post([=, &context, clues = cluesFor(context, toText(request.search()).trimmed())] {
                auto found = clues.and_then([&](const auto& given) {
                    return directory::browse(directory->store(), request, given, context.worker.now());
                });
                context.router.post([&context, respond, found = std::move(found)] {
                    respond(found.map(std::bind_front(withDevices, std::cref(context.devices))));
                });
            });
        });
    context.router.handle<api::RemoveRegistration>(
        [&context, directory](const api::RemoveRegistration& request, const auto& respond) {
            context.change(respond, [directory, request] {
                return directory->remove(request.location()).map([] { return api::RemoveRegistration::Reply(); });
            });
        });
}

} // namespace meshdeck::service
