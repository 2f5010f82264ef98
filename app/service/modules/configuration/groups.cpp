#include "app/service/context.h"
#include "app/service/modules/audit_format.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/store/inventory_tables.h"

namespace meshdeck::service {

namespace {

void fillGroup(api::ConfigGroup& out, const fleet::ConfigGroup& group)
{
    out.set_id(group.id);
    out.set_name(group.name.toStdString());
    for (const auto [name, value] : group.values.asKeyValueRange()) {
        api::Setting& setting = *out.add_settings();
        setting.set_name(name.toStdString());
        setting.set_value(value.toStdString());
    }
}

api::ListGroups::Reply listGroups(const Context& context)
{
    std::map<std::uint32_t, std::array<std::uint32_t, 3>> counts; // By fit.
    for (const fleet::Device& device : context.devices.all()) {
        if (!device.retired)
            ++counts[context.groups.of(device).id][static_cast<std::size_t>(context.groups.fitOf(device))];
    }
    api::ListGroups::Reply reply;
    for (const auto& [id, group] : context.groups.all()) {
        if (id == 0 && !counts.contains(0))
            continue;
        const auto [inLine, differing, refusing] = counts[id];
        api::ConfigGroup& out = *reply.add_groups();
        fillGroup(out, group);
        out.set_devices(inLine + differing + refusing);
        out.set_differing(differing + refusing);
        out.set_refusing(refusing);
    }
    return reply;
}

Result<api::SaveGroup::Reply> saveGroup(Context& context, const api::SaveGroup& request)
{
    fleet::ConfigGroups& groups = context.csmp.nms().groups();
    const fleet::ConfigGroup* old = groups.find(toText(request.name()).trimmed());
    fleet::SettingValues values = old ? old->values : fleet::SettingValues();
    for (const api::Setting& setting : request.settings())
        values[toText(setting.name())] = toText(setting.value()).trimmed();
    const std::uint32_t id = old ? old->id : groups.freeId();
    const QString name =
        request.has_new_name() ? toText(request.new_name()) : (old ? old->name : toText(request.name()));
    return groups.put(id, name.trimmed(), values).map([&] {
        publishGroups(context);
        api::SaveGroup::Reply reply;
        fillGroup(*reply.mutable_group(), groups.all().at(id));
        return reply;
    });
}

Result<api::RemoveGroup::Reply> removeGroup(Context& context, const QString& name)
{
    fleet::Nms& nms = context.csmp.nms();
    const fleet::ConfigGroup* group = nms.groups().find(name);
    if (!group || group->id <= fleet::defaultGroups.configuration)
        return fail(group ? Text::tr("The groups none and default cannot be removed.")
                          : Text::tr("There is no group “%1”.").arg(name));
    api::RemoveGroup::Reply reply;
    for (const fleet::Device& device : nms.fleet().devices().all()) {
        if (device.groups.configuration == group->id) {
            nms.fleet().edit(device.eid).groups.configuration = fleet::defaultGroups.configuration;
            reply.set_moved(reply.moved() + 1);
        }
    }
    nms.groups().remove(group->id);
    publishGroups(context);
    return reply;
}

void auditGroups(api::Router& router)
{
    router.audit<api::SaveGroup>([](const auto& request, const auto& reply) {
        return AuditRecord{
            Text::tr("Saved the group %1. %2").arg(toText(reply.group().name()), changesIn(request.settings()))};
    });
    router.audit<api::RemoveGroup>([](const auto& request, const auto& reply) {
        return AuditRecord{Text::tr("Removed the group %1.").arg(toText(request.name())), reply.moved()};
    });
}

} // namespace

void publishGroups(Context& context)
{
    const fleet::ConfigGroups& groups = context.csmp.nms().groups();
    context.worker.write([groups](store::Database& database) { return store::saveGroups(database, groups); });
    context.worker.afterCommit([&context, groups] {
        context.router.post([&context, groups] { context.groups = groups; });
        context.router.announce(api::topic::devices);
    });
}

void serveGroups(Context& context)
{
    auditGroups(context.router);
    auto stored = store::loadGroups(context.reader);
    if (!stored) {
        context.startFailure = stored.error();
        return;
    }
    stored->rebase(context.csmp.settings().policy.subscription);
    context.groups = context.csmp.nms().groups() = *stored;

    context.router.answer<api::ListGroups>([&context](const auto&) { return listGroups(context); });
    context.router.handle<api::SaveGroup>([&context](const auto& request, const auto& respond) {
        context.change(respond, [&context, request] { return saveGroup(context, request); });
    });
    context.router.handle<api::RemoveGroup>([&context](const auto& request, const auto& respond) {
        context.change(respond, [&context, name = toText(request.name())] { return removeGroup(context, name); });
    });
}

} // namespace meshdeck::service
