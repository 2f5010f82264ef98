#include "app/service/context.h"
#include "app/service/modules/audit_format.h"
#include "models/base/text.h"
#include "models/editing/edits.h"
#include "models/editing/export.h"
#include "models/inventory/cells.h"
#include <QDeadlineTimer>

namespace meshdeck::service {

namespace {

/// Holds the parts of imports until their last has come. It lives on the API thread.
class ImportModule {
public:
    explicit ImportModule(Context& context) : m_context(context) {}

    Result<> take(const api::ImportDevices& part, const api::Respond<api::ImportDevices>& respond)
    {
        constexpr std::size_t maxImports = 4;
        std::erase_if(m_imports, [](const auto& entry) { return entry.second.idle.hasExpired(); });
        if (part.ticket() == 0 && m_imports.size() == maxImports) // The oldest was most likely cancelled.
            m_imports.erase(m_imports.begin());
        const std::uint32_t ticket =
            part.ticket() == 0 ? m_imports.try_emplace(++m_lastTicket).first->first : part.ticket();
        auto held = m_imports.extract(ticket); // A failure forgets it.
        if (!held)
            return fail(Text::tr("The import was interrupted, and nothing was changed. Begin it again."));
        Import& import = held.mapped();
        import.bytes += part.ByteSizeLong();
        if (import.bytes > (std::size_t{1} << 30))
            return fail(Text::tr("An import holds at most 1 GiB."));
        for (const api::InventoryEntry& entry : part.entries()) {
            if (auto checked = inventory::checkEntry(entry); !checked)
                return checked;
        }
        import.parts->push_back(part);
        import.idle.setRemainingTime(10min);
        if (part.last()) {
            m_context.change(respond, [&context = m_context, parts = import.parts] { return apply(context, *parts); });
            return {};
        }
        m_imports.insert(std::move(held));
        api::ImportDevices::Reply reply;
        reply.set_ticket(ticket);
        respond(reply);
        return {};
    }

private:
    struct Import {
        std::shared_ptr<std::vector<api::ImportDevices>> parts = std::make_shared<std::vector<api::ImportDevices>>();
        std::size_t bytes = 0;
        QDeadlineTimer idle{10min};
    };

    static Result<api::ImportDevices::Reply> apply(Context& context, const std::vector<api::ImportDevices>& parts)
    {
        fleet::Nms& nms = context.csmp.nms();
        auto reply = editing::importEntries(nms.fleet(), nms.groups(), parts);
        publishGroups(context);
        std::vector<Eui64> admitted;
        for (const fleet::PendingDevice& pending : nms.waiting().all()) {
            if (nms.fleet().find(pending.eid))
                admitted.push_back(pending.eid);
        }
        for (const Eui64 eid : admitted)
            std::ignore = nms.admit(eid, context.worker.now());
        return reply;
    }

    Context& m_context;
    std::map<std::uint32_t, Import> m_imports;
    std::uint32_t m_lastTicket = 0;
};

QString editsIn(const api::EditDevices& request)
{
    QStringList edits;
    if (!request.add_labels().empty())
        edits << Text::tr("added the labels %1").arg(listOf(request.add_labels()));
    if (!request.remove_labels().empty())
        edits << Text::tr("removed the labels %1").arg(listOf(request.remove_labels()));
    if (request.has_group())
        edits << Text::tr("moved to the group %1").arg(toText(request.group()));
    if (request.has_retired())
        edits << (request.retired() ? Text::tr("retired") : Text::tr("brought back"));
    return edits.join("; ");
}

void auditImports(api::Router& router)
{
    router.audit<api::ImportDevices>([](const auto& request, const auto& reply) {
        return request.last() ? AuditRecord{Text::tr("Imported an inventory: %1 added, %2 updated.")
                                                .arg(reply.added())
                                                .arg(reply.updated()),
                                            reply.added() + reply.updated()}
                              : AuditRecord();
    });
    router.audit<api::EditDevices>([](const auto& request, const auto& reply) {
        return AuditRecord{Text::tr("Edited %1: %2.").arg(subjectsIn(request.devices()), editsIn(request)),
                           reply.changed()};
    });
}

} // namespace

Result<std::vector<Eui64>> selectEids(const Context& context, const api::Selection& selection)
{
    return editing::select(context.devices, context.groups, selection, wallClock()).map([](const auto& devices) {
        std::vector<Eui64> eids(devices.size());
        std::ranges::transform(devices, eids.begin(), &fleet::Device::eid);
        return eids;
    });
}

void serveImports(Context& context)
{
    auditImports(context.router);
    context.router.handle<api::ImportDevices>(
        [subject = std::make_shared<ImportModule>(context)](const auto& part, const auto& respond) {
            if (const auto taken = subject->take(part, respond); !taken)
                respond(fail(taken));
        });
    context.router.answer<api::ExportDevices>([&context](const auto& request) {
        return editing::exportDevices(context.devices, context.groups, request, wallClock());
    });
    context.router.handle<api::EditDevices>([&context](const api::EditDevices& request, const auto& respond) {
        const auto eids = selectEids(context, request.devices());
        if (!eids) {
            respond(fail(eids));
            return;
        }
        context.change(respond, [&nms = context.csmp.nms(), eids, request] {
            return editing::editDevices(nms.fleet(), nms.groups(), *eids, request).map([](std::uint32_t changed) {
                api::EditDevices::Reply reply;
                reply.set_changed(changed);
                return reply;
            });
        });
    });
}

} // namespace meshdeck::service
