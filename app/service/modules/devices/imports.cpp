#include "app/service/modules/devices/devices.h"

#include "app/service/modules/audit_format.h"
#include "app/service/modules/configuration/configuration.h"
#include "app/service/modules/selection.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/editing/edits.h"
#include "models/editing/export.h"
#include "models/inventory/cells.h"
#include <QDeadlineTimer>

namespace meshdeck::service {

namespace {

/// Holds the parts of imports until their last has come. It lives on the view thread.
class ImportModule final : public Module {
public:
    explicit ImportModule(fleet::Nms& nms) : m_nms(nms) {}

    Result<> take(const Call<api::ImportDevices>& call)
    {
        const api::ImportDevices& part = call.request();
        constexpr std::size_t maxImports = 4;
        std::erase_if(m_imports, [](const auto& entry) { return entry.second.idle.hasExpired(); });
        if (part.ticket() == 0 && m_imports.size() == maxImports) // The oldest was most likely cancelled.
            m_imports.erase(m_imports.begin());
        const std::uint32_t ticket =
            part.ticket() == 0 ? m_imports.try_emplace(++m_lastTicket).first->first : part.ticket();
        auto held = m_imports.extract(ticket); // A failure forgets it.
        if (!held)
            return fail(ErrorCode::Conflict,
                        Text::tr("The import was interrupted, and nothing was changed. Begin it again."));
        Import& import = held.mapped();
        import.bytes += part.ByteSizeLong();
        if (import.bytes > (std::size_t{1} << 30))
            return fail(ErrorCode::Limit, Text::tr("An import holds at most 1 GiB."));
        for (const api::InventoryEntry& entry : part.entries()) {
            if (auto checked = inventory::checkEntry(entry); !checked)
                return checked;
        }
        import.parts->push_back(part);
        import.idle.setRemainingTime(10min);
        if (part.last()) {
            call.commit([&nms = m_nms, parts = import.parts](Transaction& transaction) {
                return apply(nms, *parts, transaction);
            });
            return {};
        }
        m_imports.insert(std::move(held));
        api::ImportDevices::Reply reply;
        reply.set_ticket(ticket);
        call.reply(reply);
        return {};
    }

private:
    struct Import {
        std::shared_ptr<std::vector<api::ImportDevices>> parts = std::make_shared<std::vector<api::ImportDevices>>();
        std::size_t bytes = 0;
        QDeadlineTimer idle{10min};
    };

    static Result<api::ImportDevices::Reply> apply(fleet::Nms& nms, const std::vector<api::ImportDevices>& parts,
                                                   Transaction& transaction)
    {
        editing::Audited audited;
        auto reply = editing::importEntries(nms.fleet(), nms.groups(), parts, &audited);
        transaction.noteDevices(std::move(audited));
        publishGroups(nms.groups(), transaction);
        std::vector<Eui64> admitted;
        for (const fleet::PendingDevice& pending : nms.waiting().all()) {
            if (nms.fleet().find(pending.eid))
                admitted.push_back(pending.eid);
        }
        for (const Eui64 eid : admitted)
            std::ignore = nms.admit(eid, transaction.now());
        return reply;
    }

    fleet::Nms& m_nms;
    std::map<std::uint32_t, Import> m_imports;
    std::uint32_t m_lastTicket = 0;
};

Phrase editsIn(const api::EditDevices& request)
{
    std::vector<Phrase> edits;
    if (!request.add_labels().empty())
        edits.push_back(Text::phrase("added the labels %1").arg(listOf(request.add_labels())));
    if (!request.remove_labels().empty())
        edits.push_back(Text::phrase("removed the labels %1").arg(listOf(request.remove_labels())));
    if (request.has_group())
        edits.push_back(Text::phrase("moved to the group %1").arg(toText(request.group())));
    if (request.has_retired())
        edits.push_back(request.retired() ? Text::phrase("retired") : Text::phrase("brought back"));
    return Phrase::join(edits, "; ");
}

AuditRecord auditImport(const api::ImportDevices& request, const api::ImportDevices::Reply& reply)
{
    if (!request.last())
        return {};
    return {Text::phrase("Imported an inventory: %1 added, %2 updated.").arg(reply.added()).arg(reply.updated()),
            reply.added() + reply.updated()};
}

void editDevices(fleet::Nms& nms, const Call<api::EditDevices>& call, const ReadView& view)
{
    const auto eids = selectTargets(view, call.request());
    if (!eids) {
        call.reply(fail(eids));
        return;
    }
    call.commit([&nms, eids, call](Transaction& transaction) {
        editing::Audited audited;
        return editing::editDevices(nms.fleet(), nms.groups(), *eids, call.request(), &audited)
            .map([&](std::uint32_t changed) {
                transaction.noteDevices(std::move(audited));
                api::EditDevices::Reply reply;
                reply.set_changed(changed);
                return reply;
            });
    });
}

void exportDevices(AccessLog& log, const Call<api::ExportDevices>& call, const ReadView& view)
{
    const auto reply = editing::exportDevices(view.devices, view.filterNames(), call.request(), wallClock());
    if (reply)
        log.note(AccessLog::Kind::Export,
                 Text::phrase("Exported %Ln device(s): %1.", nullptr, static_cast<int>(reply->devices()))
                     .arg(subjectsIn(call.request().devices())),
                 call.user(), call.request().GetTypeName());
    call.reply(reply);
}

} // namespace

void addImports(Runtime& runtime, CsmpEndpoint& csmp)
{
    fleet::Nms& nms = csmp.nms();
    auto& imports = runtime.add<ImportModule>(nms);

    addStagedQuery<api::ExportDevices>(
        runtime, api::Token::VIEWER,
        "Gives devices as CSV or GeoJSON, in parts, by EID. Send the reply's `next` until it is "
        "absent. Each part is recorded in the audit trail.",
        [&runtime](const auto& call, const ReadView& view) {
            exportDevices(runtime.apiThread().accessLog, call, view);
        });

    addStagedCommand<api::ImportDevices>(runtime, api::Token::OPERATOR,
                                         "Imports an inventory in parts. Nothing changes before the last, and an "
                                         "import that rests for ten minutes is forgotten.",
                                         api::topic::devices, auditImport,
                                         [&imports](const auto& call, const ReadView&) {
                                             if (const auto taken = imports.take(call); !taken)
                                                 call.reply(fail(taken));
                                         });

    addStagedCommand<api::EditDevices>(
        runtime, api::Token::OPERATOR, "Labels, regroups, retires or brings back a selection of devices.",
        api::topic::devices,
        [](const auto& request, const auto& reply) {
            return AuditRecord{Text::phrase("Edited %1: %2.").arg(subjectsIn(request.devices()), editsIn(request)),
                               reply.changed()};
        },
        [&nms](const auto& call, const ReadView& view) { editDevices(nms, call, view); });
}

} // namespace meshdeck::service
