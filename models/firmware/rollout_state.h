#pragma once

#include "models/firmware/multicast_safety.h"
#include "models/firmware/plan.h"
#include "models/firmware/threshold.h"
#include "models/fleet/device_access.h"

namespace meshdeck::firmware {

/// The bytes of an image; null if the library lacks the file.
using Content = std::shared_ptr<const Bytes>;

/// What the parts of one running rollout share.
struct RolloutState : std::enable_shared_from_this<RolloutState> {
    /// A device that keeps load times is told at most this long before, so that little is left to cancel if plans
    /// change.
    static constexpr Duration loadHorizon = 1h;

    RolloutState(const fleet::DeviceAccess& devices, MulticastSafety& shared, api::Rollout stored, Content file)
        : access(devices), safety(shared), record(std::move(stored)), content(std::move(file)),
          timetable(record.plan()), targetTable(static_cast<std::size_t>(record.plan().waves_size()) + 1)
    {
    }

    [[nodiscard]] const api::RolloutPlan& plan() const { return record.plan(); }
    [[nodiscard]] const api::Image& image() const { return record.image(); }
    [[nodiscard]] std::uint32_t blocks() const { return blockCount(image().size(), plan().block_size()); }
    /// One for each rollout and PAN, so that a PAN's requests and answers are its own even if PANs share an address.
    [[nodiscard]] std::uint32_t groupOf(std::int32_t pan) const
    {
        return (record.id() % 0xFFFF + 1) << 16 | (static_cast<std::uint32_t>(pan) & 0xFFFF);
    }
    /// The cautious one for a device that has been removed.
    [[nodiscard]] const fleet::DeviceProfile& profileOf(const Member& member) const
    {
        const fleet::Device* device = access.fleet.find(member.eid);
        return device ? access.fleet.profileOf(*device) : access.fleet.profiles().all().back();
    }
    [[nodiscard]] bool wantsBackup(const Member& member) const
    {
        return plan().keep_backup() && !member.askedForBackup && !member.previousHash.empty();
    }
    [[nodiscard]] bool mayLoad(const Member& member) const
    {
        return loadsOpen && member.stage == Stage::Ready && member.wave <= record.wave() && !wantsBackup(member);
    }
    /// With nobody left to protect, a rollout does not halt, and simply ends.
    [[nodiscard]] bool hasAnyToProtect() const { return targetTable.all().unfinished() > 0 || plan().take_later(); }
    [[nodiscard]] std::uint32_t roomForLoads() const
    {
        return firmware::roomForLoads(record, targetTable.upTo(record.wave()));
    }
    /// One that does not run has little to send but cancels, which must not wait.
    [[nodiscard]] fleet::Sender sender() const
    {
        using enum fleet::Pacing;
        const bool runs = record.state() == api::Rollout::RUNNING && !onlyCancels;
        return {fleet::Purpose::Rollout, runs ? (plan().finds_pace() ? FoundPace : OwnRate) : Urgent, record.id()};
    }
    /// How many devices a second it lets answer a multicast.
    [[nodiscard]] double answerRateIn(std::int32_t pan) const
    {
        const double limit = access.airtime.limitOf(pan, sender()) / fleet::multicastAnswerCost;
        return sender().pacing == fleet::Pacing::FoundPace ? limit : std::min(limit, plan().rate());
    }
    void countPacket(bool isBlock = false)
    {
        record.set_packets(record.packets() + 1);
        record.set_block_packets(record.block_packets() + (isBlock ? 1 : 0));
    }

    fleet::DeviceAccess access;
    MulticastSafety& safety;
    api::Rollout record;
    Content content;
    Timetable timetable;
    TargetTable targetTable;
    bool transferOpen = false; ///< It is running, and within its hours.
    bool loadsOpen = false;    ///< It is running, and a time of activation is within the horizon.
    bool onlyCancels = false;  ///< Nothing can be stored, so nothing else may be sent.
    std::uint64_t answered = 0;
    std::uint64_t unanswered = 0;
};

} // namespace meshdeck::firmware
