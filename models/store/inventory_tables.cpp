#include "models/store/inventory_tables.h"

#include "models/api/inventory.pb.h"
#include "models/base/text.h"

namespace meshdeck::store {

Result<> loadDetails(Database& database, fleet::DeviceTable& devices)
{
    // These are kept from row to row, which spares allocations.
    api::InventoryEntry entry;
    fleet::Description::Common common;
    Interned<fleet::Description::Common> interned;
    std::string texts;
    return database.each("SELECT eid, record FROM device_details", {}, [&](Row& row) {
        const fleet::Device* device = devices.find({row.number<std::uint64_t>()});
        const ByteView record = row.bytes();
        if (!device || !entry.ParseFromArray(record.data(), static_cast<int>(record.size())))
            return;
        common.labels = device->description.labels();
        common.deviceType = entry.device_type();
        common.function = entry.function();
        common.propertyNames.clear();
        texts = device->description.name();
        for (const api::Property& property : entry.properties()) {
            common.propertyNames.push_back(property.name());
            texts.append(1, fleet::Description::separator).append(property.value());
        }
        if (common != *interned)
            interned = Interned(common);
        const auto position = entry.has_lat() ? std::optional<geo::Position>({entry.lat(), entry.lng()}) : std::nullopt;
        devices.edit(device->slot).description = fleet::Description(texts, interned, position);
    });
}

Result<> saveDetails(Database& database, Eui64 eid, const fleet::Details& details)
{
    if (details == fleet::Details())
        return database.run("DELETE FROM device_details WHERE eid = ?", {eid.value});
    api::InventoryEntry entry;
    entry.set_device_type(details.deviceType.toStdString());
    entry.set_function(details.function.toStdString());
    if (details.position) {
        entry.set_lat(details.position->lat);
        entry.set_lng(details.position->lng);
    }
    for (const auto& [name, value] : details.properties) {
        entry.add_properties()->set_name(name.toStdString());
        entry.mutable_properties()->rbegin()->set_value(value.toStdString());
    }
    return database.run("REPLACE INTO device_details VALUES (?, ?)", {eid.value, asBytes(entry.SerializeAsString())});
}

Result<fleet::ConfigGroups> loadGroups(Database& database)
{
    std::map<std::uint32_t, std::pair<QString, settings::Values>> stored;
    const auto read = database.each("SELECT id, config_groups.name, group_settings.name, value FROM config_groups LEFT "
                                    "JOIN group_settings USING (id)",
                                    {}, [&](Row& row) {
                                        auto& [name, values] = stored[row.number<std::uint32_t>()];
                                        name = row.text();
                                        const QString setting = row.text();
                                        values[setting] = row.text();
                                    });
    if (!read)
        return fail(read);
    fleet::ConfigGroups groups;
    for (const auto& [id, group] : stored) {
        if (const auto put = groups.put(id, group.first, group.second); !put)
            return fail(put);
    }
    return groups;
}

Result<> saveGroups(Database& database, const fleet::ConfigGroups& groups)
{
    Result<> result = database.script("DELETE FROM config_groups; DELETE FROM group_settings");
    for (auto group = std::next(groups.all().begin()); result && group != groups.all().end(); ++group) {
        const settings::Values& values = group->second.values;
        result = database.run("INSERT INTO config_groups VALUES (?, ?)", {group->first, group->second.name});
        for (auto value = values.begin(); result && value != values.end(); ++value)
            result =
                database.run("INSERT INTO group_settings VALUES (?, ?, ?)", {group->first, value.key(), value.value()});
    }
    return result;
}

Result<QMap<QString, QString>> loadFilters(Database& database, FilterUse use)
{
    QMap<QString, QString> filters;
    const auto take = [&](Row& row) {
        const QString name = row.text();
        filters[name] = row.text();
    };
    return database.each("SELECT name, filter FROM named_filters WHERE use = ?", {static_cast<int>(use)}, take)
        .map([&] { return filters; });
}

Result<> saveFilter(Database& database, FilterUse use, const QString& name, const std::optional<QString>& filter)
{
    return filter ? database.run("REPLACE INTO named_filters VALUES (?, ?, ?)", {static_cast<int>(use), name, *filter})
                  : database.run("DELETE FROM named_filters WHERE use = ? AND name = ?", {static_cast<int>(use), name});
}

} // namespace meshdeck::store
