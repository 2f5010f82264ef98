#include "app/service/modules/configuration/configuration.h"

#include "app/service/modules/audit_format.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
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

api::ListGroups::Reply listGroups(const api::ListGroups&, const ReadView& view)
{
    std::map<std::uint32_t, std::array<std::uint32_t, 3>> counts; // By fit.
    for (const fleet::Device& device : view.devices.all()) {
        if (!device.retired)
            ++counts[view.groups.of(device).id][static_cast<std::size_t>(view.groups.syncOf(device))];
    }
    api::ListGroups::Reply reply;
    for (const auto& [id, group] : view.groups.all()) {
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

Result<api::SaveGroup::Reply> saveGroup(fleet::ConfigGroups& groups, const api::SaveGroup& request,
                                        Transaction& transaction)
{
    const fleet::ConfigGroup* old = groups.find(toText(request.name()).trimmed());
    settings::Values values = old ? old->values : settings::Values();
    for (const api::Setting& setting : request.settings())
        values[toText(setting.name())] = toText(setting.value()).trimmed();
    const std::uint32_t id = old ? old->id : groups.freeId();
    const QString name =
        request.has_new_name() ? toText(request.new_name()) : (old ? old->name : toText(request.name()));
    return groups.put(id, name.trimmed(), values).map([&] {
        publishGroups(groups, transaction);
        api::SaveGroup::Reply reply;
        fillGroup(*reply.mutable_group(), groups.all().at(id));
        return reply;
    });
}

Result<api::RemoveGroup::Reply> removeGroup(fleet::Nms& nms, const QString& name, Transaction& transaction)
{
    const fleet::ConfigGroup* group = nms.groups().find(name);
    if (!group)
        return fail(ErrorCode::NotFound, Text::tr("There is no group “%1”.").arg(name));
    if (group->id <= fleet::defaultGroups.configuration)
        return fail(ErrorCode::Conflict, Text::tr("The groups none and default cannot be removed."));
    api::RemoveGroup::Reply reply;
    for (const fleet::Device& device : nms.fleet().devices().all()) {
        if (device.groups.configuration == group->id) {
            nms.fleet().edit(device.eid).groups.configuration = fleet::defaultGroups.configuration;
            reply.set_moved(reply.moved() + 1);
        }
    }
    nms.groups().remove(group->id);
    publishGroups(nms.groups(), transaction);
    return reply;
}

} // namespace

void publishGroups(const fleet::ConfigGroups& groups, Transaction& transaction)
{
    transaction.write([groups](store::Database& database) { return store::saveGroups(database, groups); });
    transaction.updateView([groups](ReadView& view) { view.groups = groups; });
    transaction.announce(api::topic::devices);
}

Result<> addGroups(Runtime& runtime, CsmpEndpoint& csmp)
{
    auto stored = store::loadGroups(runtime.viewAtStart().database);
    if (!stored)
        return fail(stored);
    stored->rebase(csmp.nms().policy().subscription);
    fleet::Nms& nms = csmp.nms();
    nms.groups() = *stored;
    runtime.viewAtStart().groups = *stored;

    addQuery<api::ListGroups>(runtime, api::Token::VIEWER,
                              "Lists the configuration groups, with their settings and sizes.", listGroups);

    addCommand<api::SaveGroup>(
        runtime, api::Token::OPERATOR,
        "Changes a configuration group, or makes it if there is none of that name. An empty value unsets a setting.",
        api::topic::devices,
        [](const auto& request, const auto& reply) {
            return AuditRecord{Text::phrase("Saved the group %1. %2")
                                   .arg(toText(reply.group().name()), changesIn(request.settings()))};
        },
        [&nms](const auto& request, Transaction& transaction) {
            return saveGroup(nms.groups(), request, transaction);
        });

    addCommand<api::RemoveGroup>(
        runtime, api::Token::OPERATOR, "Deletes a configuration group. Its devices go to the default group.",
        api::topic::devices,
        [](const auto& request, const auto& reply) {
            return AuditRecord{Text::phrase("Removed the group %1.").arg(toText(request.name())), reply.moved()};
        },
        [&nms](const auto& request, Transaction& transaction) {
            return removeGroup(nms, toText(request.name()), transaction);
        });
    return {};
}

} // namespace meshdeck::service
