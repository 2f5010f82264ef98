#pragma once

#include "models/fleet/policy.h"
#include "models/settings/table.h"

namespace meshdeck::fleet {

struct DevicePayload;

/// What the devices of a configuration group are to hold.
struct ConfigGroup {
    std::uint32_t id = 0;
    QString name;
    settings::Values values;

    // Worked out from the values.
    std::optional<ReportSubscription> subscription; ///< Empty if it is the service's.
    /// TLVs beyond the subscription. They are sent after a report: in the answer to a registration, one that Cisco's
    /// agent does not know would fail it.
    std::vector<std::pair<csmp::TlvId, Bytes>> extras;
    std::uint64_t extrasDigest = 0;

    /// Whether the device says that it holds other values than these extras.
    [[nodiscard]] bool isContradictedBy(const DevicePayload& decoded) const;
};

/// How a device stands to its group.
enum class ConfigSync { InSync, Differs, Refused };

/// The configuration groups (§3.5). The default one always exists, and 0, called `none`, is for evicted devices.
class ConfigGroups {
public:
    static constexpr std::size_t maxGroups = 1000;

    ConfigGroups();

    /// `none` for a number that no group has.
    [[nodiscard]] const ConfigGroup& of(const Device& device) const;
    /// By name in any letter case.
    [[nodiscard]] const ConfigGroup* find(const QString& name) const;
    [[nodiscard]] const std::map<std::uint32_t, ConfigGroup>& all() const { return m_groups; }
    [[nodiscard]] std::uint32_t freeId() const { return m_groups.rbegin()->first + 1; }

    /// Adds or replaces the group with this number. Empty values are dropped.
    Result<> put(std::uint32_t id, const QString& name, settings::Values values);
    void remove(std::uint32_t id) { m_groups.erase(id); }
    /// The service's subscription, which holds where a group sets nothing.
    void rebase(const ReportSubscription& base);

    [[nodiscard]] ConfigSync syncOf(const Device& device) const;

private:
    std::map<std::uint32_t, ConfigGroup> m_groups;
    ReportSubscription m_base = Policy().subscription;
    std::uint64_t m_baseDigest = m_base.digest();
};

} // namespace meshdeck::fleet
