#pragma once

#include "models/api/map.pb.h"
#include "models/firmware/member.h"
#include "models/fleet/device_table.h"
#include "models/monitoring/silence_cohorts.h"
#include "models/query/fields.h"

namespace meshdeck::map {

/// Sorts devices into the classes of a legend.
struct Colouring {
    static constexpr std::size_t maxClasses = 10;

    std::vector<api::GetMap::Class> legend;
    /// It gets the state that the map shows. It may keep notes, so each thread needs a copy.
    std::function<std::size_t(const fleet::Device&, fleet::State)> classOf;
    /// If it is set, only these devices are on the map.
    std::function<bool(const fleet::Device&)> isShown;
    /// Set if `classOf` reads memory outside the row.
    std::function<void(const fleet::Device&)> prefetch;

    void addClass(const Phrase& label, api::GetMap::Class::Look look);
};

[[nodiscard]] Colouring colourByState();

/// The class of each device's availability, by slot. Working one out takes longer than all else that a view does with a
/// device, so it is done once for many views.
struct AvailabilityTable {
    std::vector<std::uint8_t> classes;

    AvailabilityTable(const fleet::DeviceTable& devices, const monitoring::SilenceCohorts& cohorts);
};
/// The table must outlive this.
[[nodiscard]] Colouring colourByAvailability(const AvailabilityTable& table);

/// How far a rollout has come with each of its devices.
struct WaveTable {
    struct Entry {
        Instant endedAt;
        std::uint32_t wave = 0;
        firmware::Stage stage{};
    };
    absl::flat_hash_map<Eui64, Entry> devices;
    std::uint32_t lastWave = 0;

    explicit WaveTable(const std::vector<firmware::MemberRecord>& members);
};
/// Shows only its devices. One has the colour of its wave from when it has succeeded. The table must outlive this.
[[nodiscard]] Colouring colourByWave(const WaveTable& table, Instant time);

/// The classes are chosen from a sample of the devices that match: the most common values, or five ranges of numbers.
/// The groups must outlive this.
[[nodiscard]] Result<Colouring> colourByField(const QString& name, const fleet::DeviceTable& devices,
                                              const query::Filter& filter, const fleet::FilterNames& names,
                                              Instant now);

} // namespace meshdeck::map
