#include "app/service/modules/configuration/configuration.h"

#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/query/filter.h"
#include "models/store/firmware_tables.h"
#include "models/store/incident_tables.h"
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

/// Gives the group's number.
Result<std::uint32_t> applyTo(fleet::ConfigGroups& groups, const api::SaveGroup& request)
{
    const fleet::ConfigGroup* old = groups.find(toText(request.name()).trimmed());
    settings::Values values = old ? old->values : settings::Values();
    for (const api::Setting& setting : request.settings())
        values[toText(setting.name())] = toText(setting.value()).trimmed();
    const std::uint32_t id = old ? old->id : groups.freeId();
    const QString name =
        request.has_new_name() ? toText(request.new_name()) : (old ? old->name : toText(request.name()));
    return groups.put(id, name.trimmed(), values).map([id] { return id; });
}

/// Also in those that have ended, since reports read them.
Result<> renameInSilences(store::Database& database, const fleet::ConfigGroups& before,
                          const fleet::ConfigGroups& after)
{
    auto silences = store::loadSilences(database);
    if (!silences)
        return fail(silences);
    for (api::Silence& silence : *silences) {
        const std::string renamed = query::withGroupsRenamed(toText(silence.filter()), before, after).toStdString();
        if (renamed == silence.filter())
            continue;
        silence.set_filter(renamed);
        if (Result<> saved = store::saveSilence(database, silence); !saved)
            return saved;
    }
    return {};
}

Result<> renameInStoredFilters(store::Database& database, const fleet::ConfigGroups& before,
                               const fleet::ConfigGroups& after)
{
    for (const store::FilterUse use : {store::FilterUse::View, store::FilterUse::AlarmRule}) {
        const auto filters = store::loadFilters(database, use);
        if (!filters)
            return fail(filters);
        for (const auto [name, text] : filters->asKeyValueRange()) {
            const QString renamed = query::withGroupsRenamed(text, before, after);
            if (Result<> saved = renamed == text ? Result<>() : store::saveFilter(database, use, name, renamed); !saved)
                return saved;
        }
    }
    return renameInSilences(database, before, after);
}

Result<api::SaveGroup::Reply> saveGroup(fleet::ConfigGroups& groups, const RenameListener& onRename,
                                        const api::SaveGroup& request, Transaction& transaction)
{
    const fleet::ConfigGroups before = groups;
    const auto id = applyTo(groups, request);
    if (!id)
        return fail(id);
    const fleet::ConfigGroup old = before.all().contains(*id) ? before.all().at(*id) : fleet::ConfigGroup();
    transaction.noteChange("name", old.name, groups.all().at(*id).name);
    transaction.noteChanges(old.values, groups.all().at(*id).values);
    if (request.has_new_name()) {
        onRename(before, transaction);
        transaction.write([before, after = groups](store::Database& database) {
            return renameInStoredFilters(database, before, after);
        });
        transaction.announce(api::topic::views);
        transaction.announce(api::topic::events);
    }
    publishGroups(groups, transaction);
    api::SaveGroup::Reply reply;
    fillGroup(*reply.mutable_group(), groups.all().at(*id));
    return reply;
}

/// A rollout's plan does not change. One that still enrols devices would no longer find them.
Result<> checkRolloutsKeepTheirGroups(const ReadView& view, const fleet::ConfigGroups& after)
{
    const auto rollouts = store::loadRecords(view.database, 0);
    if (!rollouts)
        return fail(rollouts);
    for (const api::Rollout& rollout : *rollouts) {
        const QString filter = toText(rollout.plan().filter());
        if (!rollout.plan().take_later() || !query::Filter::parse(filter, {}, view.filterNames()))
            continue;
        if (!query::Filter::parse(filter, {}, {after, view.areas}) ||
            query::withGroupsRenamed(filter, view.groups, after) != filter)
            return fail(
                ErrorCode::Conflict,
                Text::tr("Rollout %1 enrols devices by this group. Close its enrolment first.").arg(rollout.id()));
    }
    return {};
}

void startSaving(fleet::Nms& nms, const RenameListener& onRename, const Call<api::SaveGroup>& call,
                 const ReadView& view)
{
    fleet::ConfigGroups after = view.groups;
    const bool renames = call.request().has_new_name() && applyTo(after, call.request());
    if (const Result<> kept = renames ? checkRolloutsKeepTheirGroups(view, after) : Result<>(); !kept) {
        call.reply(fail(kept));
        return;
    }
    call.commit([&nms, onRename, call](Transaction& transaction) {
        return saveGroup(nms.groups(), onRename, call.request(), transaction);
    });
}

Result<api::RemoveGroup::Reply> removeGroup(fleet::Nms& nms, const QString& name, Transaction& transaction)
{
    const fleet::ConfigGroup* group = nms.groups().find(name);
    if (!group)
        return fail(ErrorCode::NotFound, Text::tr("There is no group “%1”.").arg(name));
    if (group->id <= fleet::defaultGroups.configuration)
        return fail(ErrorCode::Conflict, Text::tr("The groups none and default cannot be removed."));
    std::vector<events::AuditedDevice> moved;
    for (const fleet::Device& device : nms.fleet().devices().all()) {
        if (device.setup->groups.configuration == group->id) {
            nms.fleet().edit(device.eid).setConfigurationGroup(fleet::defaultGroups.configuration);
            moved.push_back({device.eid, {{QStringLiteral("group"), group->name, nms.groups().of(device).name}}});
        }
    }
    api::RemoveGroup::Reply reply;
    reply.set_moved(static_cast<std::uint32_t>(moved.size()));
    transaction.noteDevices(std::move(moved));
    transaction.noteChanges(group->values, {});
    nms.groups().remove(group->id);
    publishGroups(nms.groups(), transaction);
    return reply;
}

void startRemoving(fleet::Nms& nms, const Call<api::RemoveGroup>& call, const ReadView& view)
{
    const QString name = toText(call.request().name());
    fleet::ConfigGroups after = view.groups;
    if (const fleet::ConfigGroup* group = view.groups.find(name);
        group && group->id > fleet::defaultGroups.configuration)
        after.remove(group->id);
    if (const Result<> kept = checkRolloutsKeepTheirGroups(view, after); !kept) {
        call.reply(fail(kept));
        return;
    }
    call.commit([&nms, name](Transaction& transaction) { return removeGroup(nms, name, transaction); });
}

} // namespace

void publishGroups(const fleet::ConfigGroups& groups, Transaction& transaction)
{
    transaction.write([groups](store::Database& database) { return store::saveGroups(database, groups); });
    transaction.updateView([groups](ReadView& view) { view.groups = groups; });
    transaction.announce(api::topic::devices);
}

Result<> loadGroups(Runtime& runtime, CsmpEndpoint& csmp)
{
    auto stored = store::loadGroups(runtime.viewAtStart().database);
    if (!stored)
        return fail(stored);
    stored->rebase(csmp.nms().policy().subscription);
    csmp.nms().groups() = *stored;
    runtime.viewAtStart().groups = *stored;
    return {};
}

void addGroups(Runtime& runtime, CsmpEndpoint& csmp, const RenameListener& onRename)
{
    fleet::Nms& nms = csmp.nms();
    addQuery<api::ListGroups>(runtime, api::Token::VIEWER,
                              "Lists the configuration groups, with their settings and sizes.", listGroups);

    addStagedCommand<api::SaveGroup>(
        runtime, api::Token::OPERATOR,
        "Changes a configuration group, or makes it if there is none of that name. An empty value unsets a setting.",
        api::topic::devices,
        [](const auto&, const auto& reply) {
            return AuditRecord{Text::phrase("Saved the group %1.").arg(toText(reply.group().name()))};
        },
        [&nms, onRename](const auto& call, const ReadView& view) { startSaving(nms, onRename, call, view); });

    addStagedCommand<api::RemoveGroup>(
        runtime, api::Token::OPERATOR, "Deletes a configuration group. Its devices go to the default group.",
        api::topic::devices,
        [](const auto& request, const auto& reply) {
            return AuditRecord{Text::phrase("Removed the group %1.").arg(toText(request.name())), reply.moved()};
        },
        [&nms](const auto& call, const ReadView& view) { startRemoving(nms, call, view); });
}

} // namespace meshdeck::service
