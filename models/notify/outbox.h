#pragma once

#include "models/api/notifications.pb.h"
#include "models/base/result.h"
#include "models/base/time.h"

#include <deque>
#include <map>

/// Tells people and other systems of alarms. See docs/notifications.md.
namespace meshdeck::notify {

/// The target that stands for the setting `webhook`. It gets each alarm on its own, since that was released so.
constexpr std::string_view settingTarget = "webhook";
/// Before a schedule's name, for the target of its emails.
constexpr std::string_view reportTarget = "report:";

/// What goes to a target in one message: an email that is ready, an alarm, or a digest of several alarms.
struct Delivery {
    api::Target target;
    std::vector<api::Notification> notifications;
};

/// Holds each target's notifications in order until they are delivered, and says what to send when.
class Outbox {
public:
    /// For each target. Beyond it the oldest that is not critical is dropped.
    static constexpr std::size_t maxWaiting = 10'000;
    /// A webhook gets a digest if more are waiting than this.
    static constexpr std::size_t mostSingly = 10;
    static constexpr std::size_t mostInDigest = 1000;
    /// A target counts as failing after so many attempts in a row.
    static constexpr int attemptsBeforeAlarm = 3;

    struct Status {
        std::size_t waiting = 0;
        QString problem; ///< Empty unless it is failing.

        bool operator==(const Status&) const = default;
    };

    /// What waits for a target that is not among these is dropped. One whose address has changed is tried at once.
    void setTargets(const std::vector<api::Target>& targets);
    void add(const api::Notification& notification);

    /// One at a time for each target, until `finish` is called for it.
    [[nodiscard]] std::vector<Delivery> takeDue(Uptime now);
    /// An `Invalid` error means that the target will never take this message, which is then dropped.
    void finish(const std::string& target, const Result<>& outcome, Uptime now);
    [[nodiscard]] Deadline deadline() const;

    /// Whether nothing is under way or about to be. A target that is failing does not count.
    [[nodiscard]] bool isIdle() const;
    [[nodiscard]] std::map<std::string, Status> statuses() const;
    /// The IDs of those that have been delivered or dropped.
    [[nodiscard]] std::vector<std::uint64_t> takeDone() { return std::exchange(m_done, {}); }

private:
    struct Line {
        api::Target target;
        std::deque<api::Notification> waiting;
        std::size_t underWay = 0; ///< So many of the first.
        int failures = 0;
        QString problem;
        Uptime notBefore{};
    };

    void forgetFirst(Line& line, std::size_t count);

    std::map<std::string, Line> m_lines;
    std::vector<std::uint64_t> m_done;
};

} // namespace meshdeck::notify
