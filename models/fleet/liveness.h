#pragma once

#include "models/fleet/fleet.h"
#include "models/fleet/lost_time.h"

#include <queue>

namespace meshdeck::fleet {

/// Marks a device Down when it has missed three reports.
///
/// A device sends each report at a random moment in the second half of its interval (§4.4). The third report after
/// one that arrived is therefore due within 3.5 intervals, or within 4 after the one that follows registration.
///
/// Time in which the service may have missed a report is added to that as grace, but at most another 3.5 intervals.
class Liveness {
public:
    enum class Since { Registration, Report };

    Liveness(Fleet& fleet, Now start);

    void heardFrom(Device& device, Since since, Now now);
    /// Its pace may have become slower: gives it the time that it would have after a report now.
    void extend(Device& device, Now now);

    /// The service has not heard for a moment. Each device gets one whole chance to report from here, within its grace.
    void startGracePeriod(Now now) { m_hearingSince = now.running; }
    /// The service can hear no device at all, and an alarm says so. Grace is counted from when that ends.
    void noteDeaf(Uptime now) { m_deafUntil = now; }
    [[nodiscard]] Uptime deafUntil() const { return m_deafUntil; }
    /// Each device gets grace in proportion to the share that was dropped since it was heard.
    void countDatagrams(std::size_t taken, std::size_t dropped, Now now) { m_lost.count(taken, dropped, now.running); }
    /// Datagrams of this age are still waiting to be read, so devices are judged that much later.
    void setLag(Duration lag) { m_lag = lag; }

    void advance(Now now);
    [[nodiscard]] Deadline deadline() const;

    std::function<void(const Device&, Now)> onDown;

private:
    /// A time and a slot in one number. That leaves room for 34 years of uptime.
    class Check {
    public:
        Check(Uptime time, Slot slot) : m_bits(static_cast<std::uint64_t>(time.count()) << slotBits | slot) {}

        [[nodiscard]] Uptime time() const { return Uptime(m_bits >> slotBits); }
        [[nodiscard]] Slot slot() const { return m_bits & noSlot; }
        auto operator<=>(const Check&) const = default;

    private:
        std::uint64_t m_bits;
    };

    void checkAt(const Device& device, Uptime time);
    [[nodiscard]] Uptime dueWithGrace(const Device& device) const;

    Fleet& m_fleet;
    Uptime m_hearingSince;
    Uptime m_deafUntil{};
    LostTime m_lost;
    Duration m_lag{};
    // One live entry for each device. A report only moves `downAt`; the entry follows when it comes up.
    std::priority_queue<Check, std::deque<Check>, std::greater<>> m_checks;
};

} // namespace meshdeck::fleet
