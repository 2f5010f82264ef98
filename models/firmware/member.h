#pragma once

#include "models/api/firmware.pb.h"
#include "models/base/eui64.h"
#include "models/base/time.h"
#include "models/firmware/block_map.h"
#include "models/fleet/pan.h"

namespace meshdeck::firmware {

/// The numbers are stored, and are those of the API.
enum class Stage : std::uint8_t { Pending, Receiving, Ready, Activating, Succeeded, Failed, Skipped };
constexpr std::size_t stageCount = 7;

/// Why a device failed or was skipped. The numbers are stored.
enum class Reason : std::uint8_t {
    None = 0,
    Down = 1,
    Unreachable = 2,
    Removed = 3,
    Aborted = 4,
    WrongHardware = 5,
    RequestRejected = 6, ///< With a CoAP code.
    TransferRefused = 7, ///< With a firmware response code.
    TransferIgnored = 8,
    NoProgress = 9,
    ImageAbsent = 10,
    LoadRefused = 11, ///< With a firmware response code.
    DidNotComeBack = 12,
    CameBackOld = 13,
    DidNotRestart = 14,
    WentDown = 15,
    NoBackup = 16, ///< Only a remark.
    KeptRestarting = 17,
    CutOff = 18,
};

/// For devices that do not tell their PAN.
using fleet::unknownPan;

/// What is stored of a device's part in a rollout.
struct MemberRecord {
    Eui64 eid;
    std::int32_t pan = unknownPan;
    std::uint32_t wave = 0;
    Stage stage = Stage::Pending;
    Reason reason = Reason::None;
    std::uint32_t code = 0;
    Bytes previousHash;
    QString previousVersion;
    /// When it was told to load. Stored before the request leaves, so that a restart never tells it another time
    /// without first finding out what became of this one.
    Instant loadAt;
    bool loadConfirmed = false;
    bool loadRevoked = false;
    bool askedForBackup = false;
    Seconds clockAhead{};
    Uptime awaySince{}; ///< 0 unless it is down or does not answer.
    Instant endedAt;
    /// The span in which it may load. Both ends are `loadAt` for a device that keeps load times.
    Instant loadFrom;
    Instant loadBy;
    bool missesMulticast = false; ///< It has gained none of several blocks that were multicast.

    [[nodiscard]] bool isDone() const { return stage >= Stage::Succeeded; }
    /// Waves and multicast go on without such a device.
    [[nodiscard]] bool unreachable() const { return awaySince != Uptime() && stage < Stage::Activating; }
    /// It was told to load and is silent, but so is a relay in front of it.
    [[nodiscard]] bool isCutOff() const { return awaySince != Uptime() && stage == Stage::Activating; }
    bool operator==(const MemberRecord&) const = default;
};

/// With what a running rollout knows, and learns anew from the device after a restart.
struct Member : MemberRecord {
    BlockMap held;
    std::uint32_t blockSize = 0;
    Uptime retryAt{};
    Uptime verdictBy{}; ///< When it must be back after loading; 0 before its load time.

    bool isAsked = false;         ///< A request waits for its answer.
    bool isMapFresh = false;      ///< It has told its blocks since the last were sent.
    bool unicastOnly = false;     ///< Multicast does not reach it, or is not used.
    bool isStraggler = false;     ///< What it lacks, no other does.
    bool hasRestarted = false;    ///< Since its load time.
    bool ignoresUptime = false;   ///< It told no slots when asked for them together with its uptime.
    std::uint8_t timeouts = 0;    ///< Unanswered requests in a row.
    std::uint8_t restarts = 0;    ///< Times that it lost or ignored the image.
    std::uint8_t lostLoads = 0;   ///< Load requests that came to nothing.
    std::uint8_t stalls = 0;      ///< Grows while blocks are sent and none is gained.
    std::uint8_t extraBlocks = 0; ///< Blocks sent after its bitmap was full.
    std::uint32_t heldBefore = 0; ///< Blocks, when the last pass or burst began.
    std::uint32_t offered = 0;    ///< Blocks of the last multicast pass that it lacked.
    std::uint32_t missed = 0;     ///< The same, summed over the passes since it last gained any.

    bool passedSoak = false;
    std::uint8_t registrations = 0; ///< On the new image, since its last regular report.
    Uptime graceUntil{};            ///< A relay in front of it was Down, so it gets time to be heard again.

    /// Whether it may still restart because it was told to load.
    [[nodiscard]] bool isArmed(Instant now) const
    {
        return stage == Stage::Activating && !hasRestarted && now < loadBy;
    }
};

/// Empty if there is nothing to say.
QString reasonText(const MemberRecord& member);

} // namespace meshdeck::firmware
