#include "models/views/field_format.h"

#include "models/protocol/csmp/catalog.h"
#include "models/query/added_field_type.h"
#include "models/query/fields.h"
#include "models/views/display.h"

#include <QLocale>

#include <cmath>

namespace meshdeck::views {
namespace {

/// With the name of its TLV's type, if that is known.
QString sourceOf(const api::Field& field)
{
    const auto start = csmp::findTlvAtStart(toText(field.source()));
    return start ? printable(csmp::titleOf(start->first) + '.' + start->second) : shown(field.source());
}

QString namesIn(const google::protobuf::RepeatedPtrField<std::string>& names)
{
    QStringList all;
    for (const std::string& name : names)
        all << shown(name);
    return all.size() > 5 ? all.mid(0, 5).join(", ") + " …" : all.join(", ");
}

} // namespace

QString formatValue(double value)
{
    if (std::abs(value) >= 1e15)
        return QLocale().toString(value, 'g', 6);
    return value == std::floor(value) || std::abs(value) >= 1e5 ? QLocale().toString(value, 'f', 0)
                                                                : QLocale().toString(value, 'g', 6);
}

QStringList fieldColumns()
{
    return {Text::tr("Field"), Text::tr("Source"), Text::tr("Kind"), Text::tr("Unit"),
            Text::tr("Not in the reports of")};
}

Fact fieldRow(const api::Field& field)
{
    return {{shown(field.name()), sourceOf(field), field.counter() ? Text::tr("Counter") : Text::tr("Gauge"),
             shown(field.unit()), namesIn(field.not_reported_by())}};
}

QStringList schemaColumns()
{
    return {Text::tr("File"), Text::tr("TLVs")};
}

Fact schemaRow(const api::VendorSchema& schema)
{
    QStringList bindings;
    for (const api::VendorSchema::Binding& binding : schema.tlvs())
        bindings << shown(binding.tlv() + '=' + binding.message());
    return {{shown(schema.name()), bindings.join(", ")}};
}

QString unreportedText(const api::Field& field)
{
    if (field.not_reported_by().empty())
        return {};
    return Text::tr("The reports of these groups do not have %1: %2.")
        .arg(csmp::titleOf(csmp::TlvId::fromString(field.path().tlv()).value_or(csmp::TlvId())),
             namesIn(field.not_reported_by()));
}

ReportChanges changesToReport(const api::Field& field, const api::GetSettings::Reply& settings,
                              const api::ListGroups::Reply& groups)
{
    const auto extended =
        [&](const google::protobuf::RepeatedPtrField<api::Setting>& all) -> std::optional<api::Setting> {
        const auto found = std::ranges::find(all, "report_tlvs", &api::Setting::name);
        if (found == all.end())
            return std::nullopt;
        api::Setting longer = *found;
        longer.set_value(found->value() + ", " + field.path().tlv());
        return longer;
    };
    ReportChanges changes;
    for (const api::ConfigGroup& group : groups.groups()) {
        if (std::ranges::count(field.not_reported_by(), group.name()) == 0)
            continue;
        if (const auto own = extended(group.settings())) {
            changes.groups.emplace_back().set_name(group.name());
            *changes.groups.back().add_settings() = *own;
        } else if (const auto usual = extended(settings.settings())) {
            *changes.settings.emplace().add_settings() = *usual;
        }
    }
    return changes;
}

std::vector<Quantity> quantitiesWith(const api::ListFields::Reply& added)
{
    std::vector<Quantity> all;
    for (const query::DeviceField& field : query::deviceFields()) {
        const QString unit = field.metric ? field.metric->unit.toString() : QString();
        if (field.metric || field.isQuantity())
            all.push_back(
                {field.name, field.label.toString(), unit, unit, field.metric.has_value(), field.isQuantity()});
    }
    std::ranges::stable_partition(all, [](const Quantity& quantity) { return quantity.name == "rssi"; });
    for (const api::Field& field : added.fields()) {
        const QString name = query::addedPrefix + toText(field.name());
        const QString unit = shown(field.unit());
        const QString daily = Text::tr("%1 a day").arg(unit).trimmed();
        all.push_back({name, shown(field.name()), unit, field.counter() ? daily : unit, true, true});
        if (field.counter())
            all.push_back(
                {name + ".daily", Text::tr("%1, last day").arg(shown(field.name())), unit, daily, false, true});
    }
    return all;
}

Quantity quantityNamed(const QString& name, const api::ListFields::Reply& added)
{
    const std::vector<Quantity> all = quantitiesWith(added);
    const auto found = std::ranges::find(all, name, &Quantity::name);
    return found == all.end() ? Quantity{name, printable(name)} : *found;
}

} // namespace meshdeck::views
