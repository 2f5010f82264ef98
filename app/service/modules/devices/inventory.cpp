#include "app/service/modules/devices/devices.h"

#include "app/service/modules/audit_format.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/topics.h"

#include "models/api/devices.pb.h"
#include "models/base/text.h"
#include "models/editing/differences.h"
#include "models/store/history_tables.h"
#include <absl/container/flat_hash_set.h>

namespace meshdeck::service {
namespace {

Result<std::vector<fleet::Listing>> listingsOf(const api::AddDevices& request)
{
    std::vector<fleet::Listing> listings;
    absl::flat_hash_set<Eui64> seen;
    for (const api::AddDevices::Entry& entry : request.devices()) {
        const auto eid = Eui64::parse(entry.eid());
        if (!eid)
            return fail(eid);
        if (!seen.insert(*eid).second)
            return fail(Text::tr("%1 is given twice.").arg(eid->toString()));
        fleet::Listing& listing = listings.emplace_back(fleet::Listing{*eid, toText(entry.name()).trimmed()});
        for (const std::string& label : entry.labels())
            listing.labels << toText(label).trimmed();
    }
    return listings;
}

Result<api::AddDevices::Reply> addDevices(fleet::Nms& nms, const std::vector<fleet::Listing>& listings, bool update,
                                          Transaction& transaction)
{
    api::AddDevices::Reply reply;
    std::vector<events::AuditedDevice> audited;
    for (const fleet::Listing& listing : listings) {
        const fleet::Device* known = nms.fleet().find(listing.eid);
        const fleet::Device before = known ? *known : fleet::Device{.eid = listing.eid};
        fleet::Device after = before;
        fleet::Fleet::rename(after, listing.name, fleet::Signers::keepingMark(before, listing.labels));
        audited.push_back(editing::differences(before, after, nms.groups()));
        if (!known)
            reply.set_added(reply.added() + 1);
        else if (update)
            reply.set_updated(reply.updated() + 1);
        else
            return fail(ErrorCode::Conflict, Text::tr("%1 is already in the inventory.").arg(listing.eid.toString()));
    }
    if (const auto listed = nms.fleet().list(listings); !listed)
        return fail(listed);
    for (const fleet::Listing& listing : listings)
        nms.waiting().take(listing.eid);
    transaction.noteDevices(std::move(audited));
    return reply;
}

api::RemoveDevices::Reply removeDevices(fleet::Nms& nms, const api::RemoveDevices& request, Transaction& transaction)
{
    fleet::Fleet& fleet = nms.fleet();
    const std::size_t before = fleet.devices().size();
    std::vector<Eui64> withHistory;
    std::vector<events::AuditedDevice> audited;
    for (const std::uint64_t eid : request.eids()) {
        const fleet::Device* device = fleet.find({eid});
        if (!device)
            continue;
        if (device->wasHeard() || device->retired)
            withHistory.push_back(device->eid);
        fleet::Device after = *device;
        fleet::Fleet::rename(after, {}, {});
        audited.push_back(editing::differences(*device, after, nms.groups()));
        fleet.remove({eid});
    }
    transaction.noteDevices(std::move(audited));
    transaction.write([eids = std::move(withHistory), now = transaction.now().wall](store::Database& database) {
        return store::forgetHistory(database, eids, now);
    });
    api::RemoveDevices::Reply reply;
    reply.set_removed(static_cast<std::uint32_t>(before - fleet.devices().size()));
    return reply;
}

api::ListWaiting::Reply listWaiting(const fleet::WaitingList& waiting)
{
    api::ListWaiting::Reply reply;
    reply.set_pushed_out(waiting.pushedOut());
    for (const fleet::PendingDevice& pending : waiting.all()) {
        api::ListWaiting::Applicant& out = *reply.add_devices();
        out.set_eid(pending.eid.toStdString());
        out.set_address(pending.request.peer.address.toString().toStdString());
        out.set_model(pending.model.toStdString());
        out.set_firmware(pending.firmware.toStdString());
        out.set_first_asked_ms(unixMillis(pending.firstAsked));
        out.set_last_asked_ms(unixMillis(pending.lastAsked));
        out.set_attempts(pending.attempts);
    }
    // An order that holds still, so that a click lands on the device it was aimed at.
    std::sort(reply.mutable_devices()->pointer_begin(), reply.mutable_devices()->pointer_end(),
              [](const auto* a, const auto* b) {
                  return std::pair(a->first_asked_ms(), std::string_view(a->eid())) <
                         std::pair(b->first_asked_ms(), std::string_view(b->eid()));
              });
    return reply;
}

Result<api::AdmitDevices::Reply> admitDevices(fleet::Nms& nms, const api::AdmitDevices& request,
                                              Transaction& transaction)
{
    std::vector<Eui64> eids;
    for (const std::string& text : request.eids()) {
        const auto eid = Eui64::parse(text);
        if (!eid)
            return fail(eid);
        if (!request.even_if_gone() && !nms.waiting().holds(*eid) && !nms.fleet().find(*eid))
            return fail(ErrorCode::Conflict,
                        Text::tr("%1 is not pending approval. Add it to the inventory instead.").arg(eid->toString()));
        eids.push_back(*eid);
    }
    const std::size_t before = nms.fleet().devices().size();
    for (const Eui64 eid : eids) {
        if (const auto admitted = nms.admit(eid, transaction.now()); !admitted)
            return fail(admitted);
    }
    transaction.noteDevices(eids);
    api::AdmitDevices::Reply reply;
    reply.set_admitted(static_cast<std::uint32_t>(nms.fleet().devices().size() - before));
    return reply;
}

} // namespace

void addInventory(Runtime& runtime, CsmpEndpoint& csmp)
{
    fleet::Nms& nms = csmp.nms();
    addEngineQuery<api::ListWaiting>(runtime, api::Token::VIEWER, "Lists the devices that are pending approval.",
                                     [&nms](const auto&) { return listWaiting(nms.waiting()); });

    addStagedCommand<api::AddDevices>(
        runtime, api::Token::OPERATOR, "Puts devices in the inventory: all of them, or none.", api::topic::devices,
        [](const auto& request, const auto& reply) {
            return AuditRecord{request.devices_size() == 1
                                   ? Text::phrase("Added or edited %1.").arg(toText(request.devices(0).eid()))
                                   : Text::phrase("Added or edited devices."),
                               reply.added() + reply.updated()};
        },
        [&nms](const auto& call, const ReadView&) {
            auto listings = listingsOf(call.request());
            if (!listings) {
                call.reply(fail(listings));
                return;
            }
            call.commit([&nms, listings = std::move(*listings), update = call.request().update()](
                            Transaction& transaction) { return addDevices(nms, listings, update, transaction); });
        });

    addCommand<api::RemoveDevices>(
        runtime, api::Token::OPERATOR, "Takes devices out of the inventory, and deletes their history.",
        api::topic::devices,
        [](const auto& request, const auto& reply) {
            api::Selection selection;
            *selection.mutable_eids() = request.eids();
            return AuditRecord{Text::phrase("Removed %1.").arg(subjectsIn(selection)), reply.removed()};
        },
        [&nms](const auto& request, Transaction& transaction) { return removeDevices(nms, request, transaction); });

    addCommand<api::AdmitDevices>(
        runtime, api::Token::OPERATOR, "Puts pending devices in the inventory, and answers their registrations.",
        api::topic::devices,
        [](const auto& request, const auto& reply) {
            return AuditRecord{Text::phrase("Admitted %1.").arg(listOf(request.eids())), reply.admitted()};
        },
        [&nms](const auto& request, Transaction& transaction) { return admitDevices(nms, request, transaction); });
}

} // namespace meshdeck::service
