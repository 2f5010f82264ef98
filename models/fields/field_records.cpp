#include "models/fields/field_records.h"

#include "models/base/text.h"

#include <QRegularExpression>
#include <cmath>

namespace meshdeck::fields {
namespace {

constexpr QLatin1StringView observedPrefix("senml:");

Result<> findSource(api::Field& field)
{
    const QString source = toText(field.source()).trimmed();
    field.clear_path();
    if (source.startsWith(observedPrefix, Qt::CaseInsensitive)) {
        const QString reading = source.mid(observedPrefix.size());
        field.set_source((observedPrefix + reading).toStdString());
        if (reading.isEmpty() || reading.size() > 64)
            return fail(Text::tr("Write the name of a reading after senml:, in up to 64 characters."));
        return {};
    }
    return csmp::ValuePath::find(source).map([&](const csmp::ValuePath& found) {
        field.set_source(found.text.toStdString());
        api::Field::Path& path = *field.mutable_path();
        path.set_tlv(found.tlv.toString());
        path.mutable_numbers()->Assign(found.numbers.begin(), found.numbers.end());
        path.set_type(found.type);
        path.set_zero_if_absent(found.isZeroIfAbsent);
    });
}

} // namespace

std::vector<api::Field> suggestedFields()
{
    std::vector<api::Field> fields;
    const auto add = [&](const char* name, const char* source, const char* unit = "") -> api::Field& {
        api::Field& field = fields.emplace_back();
        field.set_name(name);
        field.set_source(source);
        field.set_unit(unit);
        return field;
    };
    add("link_etx", "IPRouteRPLMetrics.linkEtx");
    add("rssi_reverse", "IPRouteRPLMetrics.rssiReverse", "dBm");
    add("certificate_days", "CertBundle.certInfo.certValidNotAfter", "d").set_pick(api::Field::MIN);
    add("resets", "SysResetStats.total").set_counter(true);
    add("power_on_resets", "SysResetStats.hardwareReset.powerOnReset").set_counter(true);
    add("software_resets", "SysResetStats.softwareReset.total").set_counter(true);
    add("watchdog_resets", "SysResetStats.exceptionReset.IWDGReset").set_counter(true);
    add("exception_resets", "SysResetStats.exceptionReset.total").set_counter(true);
    add("receive_errors", "InterfaceMetrics.ifInErrors").set_counter(true);
    add("backup_battery", "BBUStatus.batteryLevel");
    return fields;
}

Result<api::Field> completeField(api::Field field)
{
    static const QRegularExpression word(R"(^[a-z][a-z0-9_]{0,31}\z)");
    const QString name = toText(field.name()).trimmed().toLower();
    if (!word.match(name).hasMatch())
        return fail(Text::tr("A field's name has up to 32 letters, digits and underscores, and begins with a letter."));
    field.set_name(name.toStdString());
    if (field.source().empty()) {
        const std::vector<api::Field> suggested = suggestedFields();
        const auto found = std::ranges::find(suggested, field.name(), &api::Field::name);
        if (found == suggested.end())
            return fail(Text::tr("Give the field a source, such as Uptime.sysUpTime or senml:temperature."));
        const api::Field given = std::exchange(field, *found);
        field.MergeFrom(given);
    }
    if (field.scale() == 0)
        field.set_scale(1);
    const double least = field.counter() ? 1e-9 : -1e9;
    if (std::isnan(field.scale()) || field.scale() < least || field.scale() > 1e9)
        return fail(Text::tr("The scale is out of range. That of a counter must be above 0."));
    if (toText(field.unit()).size() > 16)
        return fail(Text::tr("A unit has at most 16 characters."));
    if (field.pick() == api::Field::USUAL || !api::Field::Pick_IsValid(field.pick()))
        field.set_pick(field.counter() ? api::Field::SUM : api::Field::FIRST);
    field.clear_not_reported_by();
    return findSource(field).map([&] { return field; });
}

fleet::AddedField toAddedField(const api::Field& record)
{
    fleet::AddedField field{.id = record.id(),
                            .name = toText(record.name()),
                            .unit = toText(record.unit()),
                            .isCounter = record.counter(),
                            .scale = record.scale(),
                            .pick = static_cast<fleet::AddedField::Pick>(record.pick())};
    const api::Field::Path& path = record.path();
    if (const auto tlv = csmp::TlvId::fromString(path.tlv()))
        field.path = {*tlv, {path.numbers().begin(), path.numbers().end()}, path.type(), path.zero_if_absent()};
    else
        field.reading = toText(record.source()).mid(observedPrefix.size());
    return field;
}

void noteUnreported(api::Field& field, const fleet::ConfigGroups& groups, const fleet::ReportSubscription& usual)
{
    const auto tlv = csmp::TlvId::fromString(field.path().tlv());
    for (const auto& [id, group] : groups.all()) {
        const fleet::ReportSubscription& asked = group.subscription ? *group.subscription : usual;
        if (id != 0 && tlv && std::ranges::count(asked.tlvs, *tlv) == 0)
            field.add_not_reported_by(group.name.toStdString());
    }
}

} // namespace meshdeck::fields
