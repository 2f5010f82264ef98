#pragma once

#include "models/firmware/member.h"
#include "models/fleet/device_profile.h"
#include "models/fleet/device_table.h"

#include "models/fleet/airtime_scheduler.h"
#include "models/fleet/config_groups.h"
#include "models/fleet/filter_names.h"
#include <absl/container/flat_hash_map.h>

namespace meshdeck::firmware {

/// The rollout that each device is in.
using RolloutByDevice = absl::flat_hash_map<Eui64, std::uint32_t>;

struct TargetSurvey {
    api::PreviewRollout::Targets targets;
    /// By wave. Leaves of the mesh come first and relays last, the deepest first, so that a bad image cuts off as
    /// few others as it can.
    std::vector<MemberRecord> members;
};

/// What a plan is judged against.
struct Situation {
    const fleet::DeviceTable& devices;
    RolloutByDevice claims;
    fleet::MulticastOf multicastOf;
    Duration answerTimeout{};
    Instant now;
    fleet::ConfigGroups groups;
    fleet::ProfileTable profiles;
    std::map<std::int32_t, fleet::PanCapacity> capacities; ///< By the numbers of the PANs.
    geo::Areas areas;
    fleet::AddedFields fields;

    [[nodiscard]] fleet::FilterNames filterNames() const { return {groups, areas, fields}; }
};

/// Sorts the devices that a complete plan names into those that it takes and those that it leaves out.
TargetSurvey surveyTargets(const api::RolloutPlan& plan, const api::Image& image, const Situation& situation);

/// Why a survey has no members.
QString whyNothingToDo(const api::PreviewRollout::Targets& targets, const api::Image& image);

bool runsImage(const fleet::Device& device, const api::Image& image);
/// By the hardware ID and the sub-hardware ID. One that either does not tell fits: then the device decides.
bool fitsHardware(const fleet::Product& product, const api::Image& image);
bool fitsSlot(const fleet::DeviceProfile& profile, const api::Image& image);
MemberRecord memberFor(const fleet::Device& device);

} // namespace meshdeck::firmware
