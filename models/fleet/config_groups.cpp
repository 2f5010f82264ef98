#include "models/fleet/config_groups.h"

#include "models/base/listing.h"
#include "models/base/text.h"
#include "models/fleet/device_payload.h"
#include "models/fleet/policy_settings.h"
#include "models/protocol/csmp/catalog.h"
#include "models/protocol/csmp/compose.h"

#include <google/protobuf/message.h>

#include <QRegularExpression>
#include <utility>

namespace meshdeck::fleet {

namespace {

struct ExtraSetting {
    QString name;
    csmp::TlvId tlv;
    QString field;
    Duration unit;
};

const std::vector<ExtraSetting>& extraSettings()
{
    using namespace csmp::tlv;
    static const std::vector<ExtraSetting> all{
        {"register_min", nmsSettings, "regIntervalMin", 1s}, {"register_max", nmsSettings, "regIntervalMax", 1s},
        {"dio_min", rplSettings, "dioIntervalMin", 1ms},     {"dio_max", rplSettings, "dioIntervalMax", 1ms},
        {"dao_min", rplSettings, "daoIntervalMin", 1ms},     {"dao_max", rplSettings, "daoIntervalMax", 1ms}};
    return all;
}

Result<> addVendorTlvs(ConfigGroup& group, const QString& text)
{
    for (const QString& entry : text.split(QRegularExpression("[,;\\s]+"), Qt::SkipEmptyParts)) {
        const auto id = csmp::TlvId::fromString(entry.section('=', 0, 0).toLower().toStdString());
        const auto value = fromHex(entry.section('=', 1).toStdString());
        if (!id || !id->enterprise || !value || !entry.contains('=') || value->size() > csmp::maxValueSize ||
            group.extras.size() == 32)
            return fail(
                "vendor_tlvs: " +
                Text::tr("Write up to 32 like e5771.1=0801, each of at most %1 bytes in hex.").arg(csmp::maxValueSize));
        group.extras.emplace_back(*id, *value);
    }
    return {};
}

/// Takes the values that it uses out of `rest`.
Result<> addStandardTlvs(ConfigGroup& group, settings::Values& rest)
{
    std::map<csmp::TlvId, csmp::FieldValues> fields;
    std::int64_t least = 0;
    for (const ExtraSetting& setting : extraSettings()) {
        const std::int64_t before = std::exchange(least, 0);
        if (!rest.contains(setting.name))
            continue;
        const auto time = parseDuration(rest.take(setting.name));
        const std::int64_t count = time.value_or(0s) / setting.unit;
        if (!time || count < std::max<std::int64_t>(before, 1) || std::cmp_greater(count, UINT32_MAX))
            return fail(setting.name + ": " +
                        (time ? Text::tr("It is out of range, or less than the minimum.") : time.error().message));
        least = setting.name.endsWith("min") ? count : 0;
        fields[setting.tlv].emplace_back(setting.field, QString::number(count));
    }
    if (fields.contains(csmp::tlv::rplSettings)) // It is a table, and CSMP devices number their mesh interface 2.
        fields[csmp::tlv::rplSettings].emplace_back("ifIndex", "2");
    for (const auto& [id, values] : fields)
        group.extras.emplace_back(id, csmp::compose(id, values).value_or(Bytes()));
    return {};
}

Result<> resolve(ConfigGroup& group, const ReportSubscription& base)
{
    group.extras.clear();
    settings::Values rest = group.values;
    if (auto added =
            addVendorTlvs(group, rest.take("vendor_tlvs")).and_then([&] { return addStandardTlvs(group, rest); });
        !added)
        return added;
    csmp::TlvWriter extras;
    for (const auto& [id, value] : group.extras)
        extras.add(id, value);
    group.extrasDigest = group.extras.empty() ? 0 : fingerprint(extras.bytes());

    for (const QString& name : rest.keys()) {
        if (!reportSettings().has(name))
            return fail(Text::tr("A group has no setting “%1”. It has %2, register_min and _max, dio_min and _max, "
                                 "dao_min and _max, and vendor_tlvs.")
                            .arg(name, reportSettings().names().join(", ")));
    }
    const Result<ReportSubscription> subscription = reportSettings().apply(rest, base);
    if (!subscription)
        return fail(subscription);
    group.subscription = rest.isEmpty() ? std::nullopt : std::optional(*subscription);
    return {};
}

} // namespace

bool ConfigGroup::isContradictedBy(const DevicePayload& decoded) const
{
    for (const auto& [tlv, wanted] : extras) {
        const auto told = std::ranges::find(decoded.tlvs, tlv, &csmp::TlvView::id);
        const auto value = told == decoded.tlvs.end() ? nullptr : csmp::newGeneratedValue(tlv);
        if (!value || !told->read(*value))
            continue;
        const std::string before = value->SerializeAsString();
        if (value->MergeFromString(std::string(asText(wanted))) && value->SerializeAsString() != before)
            return true;
    }
    return false;
}

ConfigGroups::ConfigGroups()
    : m_groups{{0, {0, "none"}}, {defaultGroups.configuration, {defaultGroups.configuration, "default"}}}
{
}

const ConfigGroup& ConfigGroups::of(const Device& device) const
{
    const auto found = m_groups.find(device.setup->groups.configuration);
    return (found == m_groups.end() ? m_groups.begin() : found)->second;
}

const ConfigGroup* ConfigGroups::find(const QString& name) const
{
    const auto found = std::ranges::find_if(
        m_groups, [&](const auto& entry) { return entry.second.name.compare(name, Qt::CaseInsensitive) == 0; });
    return found == m_groups.end() ? nullptr : &found->second;
}

Result<> ConfigGroups::put(std::uint32_t id, const QString& name, settings::Values values)
{
    if (auto checked = checkTitle(name); !checked)
        return checked;
    if (id == 0 || (id == defaultGroups.configuration && name != "default"))
        return fail(Text::tr("The groups none and default keep their names, and none has no settings."));
    if (find(name) && find(name)->id != id)
        return fail(ErrorCode::Conflict, Text::tr("There is already a group “%1”.").arg(name));
    if (m_groups.size() > maxGroups && !m_groups.contains(id))
        return fail(ErrorCode::Limit, Text::tr("There can be at most %1 groups.").arg(formatCount(maxGroups)));
    values.removeIf([](const settings::Values::iterator& entry) { return entry.value().trimmed().isEmpty(); });
    ConfigGroup group{id, name, values};
    return resolve(group, m_base).map([&] { m_groups[id] = std::move(group); });
}

void ConfigGroups::rebase(const ReportSubscription& base)
{
    m_base = base;
    m_baseDigest = base.digest();
    for (auto& [id, group] : m_groups)
        std::ignore = resolve(group, base); // It was checked when it was put.
}

ConfigSync ConfigGroups::syncOf(const Device& device) const
{
    const ConfigGroup& group = of(device);
    const bool hasSetup =
        device.setup->heldGroups.configuration == device.setup->groups.configuration &&
        device.setup->subscription == (group.subscription ? group.subscription->digest() : m_baseDigest);
    const bool hasExtras = group.extras.empty() || device.setup->heldExtras == group.extrasDigest;
    if (!device.wasHeard() || (hasSetup && hasExtras))
        return ConfigSync::InSync;
    return (!hasSetup && device.refusedSetup) || (!hasExtras && device.setup->refusedExtras == group.extrasDigest)
               ? ConfigSync::Refused
               : ConfigSync::Differs;
}

} // namespace meshdeck::fleet
