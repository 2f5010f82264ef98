#pragma once

#include "models/api/reports.pb.h"
#include "models/fleet/filter_names.h"
#include "models/fleet/pan_table.h"
#include "models/monitoring/availability.h"

namespace meshdeck::monitoring {

/// Sums the availability of devices in the rows of a report.
class AvailabilityReport {
public:
    AvailabilityReport(api::GetAvailability::By by, const fleet::PanTable& pans, const fleet::FilterNames& names)
        : m_by(by), m_pans(pans), m_names(names)
    {
    }

    struct Sum {
        std::uint32_t devices = 0;
        Availability availability;
        Availability before; ///< In the period before.

        void add(const Availability& own, const Availability& ownBefore);
        void writeTo(api::GetAvailability::Row& row) const;
    };

    /// The device must outlive this.
    void add(const fleet::Device& device, const Availability& availability, const Availability& before = {});
    [[nodiscard]] api::GetAvailability::Reply reply() const;

private:
    /// A number, or a text of the device's. So the million devices of one row make no string each.
    using Key = std::pair<std::uint64_t, std::u16string_view>;
    [[nodiscard]] QString nameOf(const Key& key) const;

    api::GetAvailability::By m_by;
    const fleet::PanTable& m_pans;
    fleet::FilterNames m_names;
    absl::flat_hash_map<Key, Sum> m_sums;
};

} // namespace meshdeck::monitoring
