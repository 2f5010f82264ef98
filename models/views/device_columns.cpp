#include "models/views/device_columns.h"

#include "models/base/message_json.h"
#include "models/query/added_field_type.h"
#include "models/query/fields.h"
#include "models/views/display.h"
#include "models/views/field_format.h"

namespace meshdeck::views {
namespace {

using google::protobuf::FieldDescriptor;

std::vector<DeviceColumn> findDeviceColumns()
{
    std::vector<DeviceColumn> columns;
    for (const query::DeviceField& field : query::deviceFields()) {
        if (field.column)
            columns.push_back({*field.column, field.name, field.label.toString(),
                               api::Device::descriptor()->FindFieldByName(field.key)});
    }
    return columns;
}

/// Empty unless the key is a time that the device has.
std::optional<Instant> timeAt(const api::Device& device, const FieldDescriptor& key)
{
    if (!key.name().ends_with("_ms") || !api::Device::GetReflection()->HasField(device, &key))
        return std::nullopt;
    return fromUnixMillis(api::Device::GetReflection()->GetInt64(device, &key));
}

} // namespace

QString DeviceColumn::textOf(const api::Device& device, Instant now) const
{
    const google::protobuf::Reflection& reflection = *api::Device::GetReflection();
    if (field.startsWith(query::addedPrefix)) {
        const auto found = device.fields().find(field.section('.', 1).toStdString());
        return found == device.fields().end() ? QString() : formatValue(found->second);
    }
    if (!key) {
        const auto found =
            std::ranges::find(device.properties(), field.section('.', 1).toStdString(), &api::Property::name);
        return found == device.properties().end() ? QString() : shown(found->value());
    }
    if (key->number() == api::Device::kStateFieldNumber)
        return stateName(device);
    if (key->number() == api::Device::kLabelsFieldNumber)
        return labelsOf(device);
    if (!reflection.HasField(device, key))
        return {};
    if (const auto time = timeAt(device, *key))
        return formatRelative(*time, now);
    if (key->cpp_type() == FieldDescriptor::CPPTYPE_STRING)
        return shown(reflection.GetString(device, key));
    return fieldToJson(device, *key, 0).toVariant().toString();
}

QString DeviceColumn::tooltipOf(const api::Device& device, Instant now) const
{
    const auto time = key ? timeAt(device, *key) : std::nullopt;
    return plainTooltip(time ? formatAbsolute(*time) : textOf(device, now));
}

const std::vector<DeviceColumn>& deviceColumns()
{
    static const std::vector<DeviceColumn> columns = findDeviceColumns();
    return columns;
}

DeviceColumn propertyColumn(const QString& name)
{
    if (name.startsWith(query::addedPrefix))
        return {{88, DeviceColumn::Style::Number}, name, printable(name.section('.', 1))};
    return {{140}, "prop." + name, printable(name)};
}

int deviceColumnOf(const QString& field)
{
    return static_cast<int>(std::ranges::find(deviceColumns(), field, &DeviceColumn::field) - deviceColumns().begin());
}

QStringList filterFields()
{
    return query::filterFieldNames();
}

Result<> checkFilterSyntax(const QString& filter)
{
    return query::Filter::checkSyntax(filter);
}

} // namespace meshdeck::views
