#include "models/editing/edits.h"

#include "models/base/listing.h"
#include "models/base/text.h"
#include "models/editing/differences.h"
#include "models/fleet/signers.h"

namespace meshdeck::editing {

namespace {

QStringList textsOf(const google::protobuf::RepeatedPtrField<std::string>& strings)
{
    QStringList texts;
    for (const std::string& text : strings)
        texts << toText(text).trimmed();
    return texts;
}

fleet::Details merged(fleet::Details details, const api::InventoryEntry& entry)
{
    if (entry.has_device_type())
        details.deviceType = toText(entry.device_type());
    if (entry.has_function())
        details.function = toText(entry.function());
    if (entry.sets_position())
        details.position = entry.has_lat() ? std::optional(geo::Position{entry.lat(), entry.lng()}) : std::nullopt;
    for (const api::Property& property : entry.properties()) {
        const QString name = toText(property.name());
        std::erase_if(details.properties, [&](const auto& old) { return old.first == name; });
        if (!property.value().empty())
            details.properties.emplace_back(name, toText(property.value()));
    }
    std::ranges::sort(details.properties);
    return details;
}

/// False if the device was so already.
bool change(fleet::Fleet& fleet, const fleet::Device& device, const QString& name, const QStringList& labels,
            std::uint32_t group, bool retired)
{
    if (device.name() == name && device.labels() == labels && device.setup->groups.configuration == group &&
        device.retired == retired)
        return false;
    fleet::Device& edited = fleet.edit(device.eid);
    fleet::Fleet::rename(edited, name, labels);
    if (edited.setup->groups.configuration != group)
        edited.refusedSetup = false;
    edited.setConfigurationGroup(group);
    fleet.setRetired(edited, retired);
    return true;
}

} // namespace

Result<api::ImportDevices::Reply> importEntries(fleet::Fleet& fleet, fleet::ConfigGroups& groups,
                                                const std::vector<api::ImportDevices>& parts, Audited* audited)
{
    fleet::ConfigGroups withNew = groups;
    std::map<std::string, std::uint32_t> groupIds{{"", fleet::defaultGroups.configuration}};
    std::size_t size = fleet.devices().size();
    for (const api::ImportDevices& part : parts) {
        for (const api::InventoryEntry& entry : part.entries()) {
            size += fleet.find({entry.eid()}) ? 0U : 1U;
            if (groupIds.contains(entry.group()))
                continue;
            const QString name = toText(entry.group());
            if (const auto made = withNew.find(name) ? Result<>() : withNew.put(withNew.freeId(), name, {}); !made)
                return fail(made);
            groupIds[entry.group()] = withNew.find(name)->id;
        }
    }
    if (size > fleet::maxDevices)
        return fail(ErrorCode::Limit,
                    Text::tr("The inventory would have more than %1 devices.").arg(formatCount(fleet::maxDevices)));
    groups = std::move(withNew);

    api::ImportDevices::Reply reply;
    for (const api::ImportDevices& part : parts) {
        for (const api::InventoryEntry& entry : part.entries()) {
            const bool isNew = !fleet.find({entry.eid()});
            std::ignore = fleet.add({entry.eid()});
            const fleet::Device& device = *fleet.find({entry.eid()});
            const fleet::Device before = device;
            bool changed = change(fleet, device, entry.has_name() ? toText(entry.name()) : device.name(),
                                  entry.sets_labels() ? fleet::Signers::keepingMark(device, textsOf(entry.labels()))
                                                      : device.labels(),
                                  entry.has_group() ? groupIds[entry.group()] : device.setup->groups.configuration,
                                  entry.has_retired() ? entry.retired() : device.retired);
            changed |= fleet.describe(device.eid, merged(device.description.details(), entry));
            if (audited)
                audited->push_back(isNew ? events::AuditedDevice{device.eid}
                                         : differences(before, *fleet.find(device.eid), groups));
            if (isNew)
                reply.set_added(reply.added() + 1);
            else if (changed)
                reply.set_updated(reply.updated() + 1);
            else
                reply.set_unchanged(reply.unchanged() + 1);
        }
    }
    return reply;
}

Result<std::uint32_t> editDevices(fleet::Fleet& fleet, const fleet::ConfigGroups& groups,
                                  const std::vector<Eui64>& eids, const api::EditDevices& request, Audited* audited)
{
    const fleet::ConfigGroup* group = groups.find(toText(request.group()));
    if (request.has_group() && !group)
        return fail(ErrorCode::NotFound, Text::tr("There is no group “%1”.").arg(toText(request.group())));
    const QStringList added = textsOf(request.add_labels());
    const QStringList removed = textsOf(request.remove_labels());
    std::vector<std::pair<const fleet::Device*, QStringList>> edits;
    for (const Eui64 eid : eids) {
        const fleet::Device* device = fleet.find(eid);
        if (!device)
            continue;
        QStringList labels = device->labels();
        labels.removeIf([&](const QString& label) { return removed.contains(label, Qt::CaseInsensitive); });
        for (const QString& label : added) {
            if (!labels.contains(label, Qt::CaseInsensitive))
                labels << label;
        }
        if (const auto checked = checkListing(eid, {}, labels); !checked)
            return fail(checked);
        edits.emplace_back(device, labels);
    }
    std::uint32_t changed = 0;
    for (const auto& [device, labels] : edits) {
        const fleet::Device before = *device;
        if (change(fleet, *device, device->name(), labels, group ? group->id : device->setup->groups.configuration,
                   request.has_retired() ? request.retired() : device->retired))
            ++changed;
        if (audited)
            audited->push_back(differences(before, *fleet.find(device->eid), groups));
    }
    return changed;
}

} // namespace meshdeck::editing
