#pragma once

#include "models/api/jobs.pb.h"
#include "models/fleet/config_reconciler.h"
#include "models/fleet/device_access.h"

/// Commands to devices (CSMP §4.6).
namespace meshdeck::jobs {

struct JobAccess : fleet::DeviceAccess {
    fleet::ConfigReconciler& reconciler;
};

/// A command that has been checked.
struct CheckedCommand {
    api::Command command;
    std::vector<csmp::TlvId> tlvs;
    std::vector<Bytes> payloads;

    /// What a trace has found of each hop, so that a relay on many paths is asked once.
    struct Hop {
        bool isKnown = false;
        std::optional<Duration> roundTrip; ///< Empty if it did not answer.
    };
    mutable std::map<Eui64, Hop> hops;

    static Result<CheckedCommand> of(api::Command command);
    /// A request that acts, unlike one that sets a value, must not arrive twice.
    [[nodiscard]] bool acts() const;
    /// About how many packets it causes for one device.
    [[nodiscard]] double airtime() const;
};

/// One command's course with one device.
struct DeviceJob {
    const JobAccess& access;
    std::shared_ptr<const CheckedCommand> checked;
    Eui64 eid;
    fleet::Sender sender;
    /// Runs the next request in its PAN's turn, after at least a pause.
    std::function<void(Duration, std::function<void(Now)>)> later;
    /// Call it once.
    std::function<void(const Result<api::JobResult>&)> finish;

    void succeed(const QString& text, api::JobResult result = {}) const;
};

/// Each sends the first request at once.
void begin(const DeviceJob& job, Now now);
void ping(const DeviceJob& job, Now now);
void trace(const DeviceJob& job, Now now);
void tryNextKey(const DeviceJob& job, Now now);
void installNextKey(const DeviceJob& job, Now now);

/// Whether the keys allow a command of this kind.
[[nodiscard]] Result<> checkKeysFor(api::Command::Kind kind, const fleet::Signers& signers);

} // namespace meshdeck::jobs
