#pragma once

#include "models/api/watch.pb.h"
#include "models/fleet/fleet.h"
#include "models/history/point.h"

/// What happens to the fleet over time.
namespace meshdeck::monitoring {

constexpr std::size_t metricCount = api::GetHistory::Metric_ARRAYSIZE;

/// A sum and what it is divided by: reports for a level, seconds for traffic. A weight of 0 is no value.
struct Mean {
    std::int64_t sum = 0;
    std::int64_t weight = 0;
};

[[nodiscard]] history::Aggregation kindOf(api::GetHistory::Metric metric);

/// The keys under which all reports of a PAN, of a configuration group and of a firmware version are added up. They are
/// stored.
[[nodiscard]] std::int64_t rollUpOfPan(std::int32_t number);
[[nodiscard]] std::int64_t rollUpOfGroup(std::uint32_t id);
[[nodiscard]] std::int64_t rollUpOfFirmware(const QString& version);
/// Of the finest points of a roll-up.
constexpr Seconds rollUpResolution = 1min;

/// What one report adds to the history.
struct Sample {
    Eui64 eid;
    Instant time;
    std::array<Mean, metricCount> values{};
    std::array<std::int64_t, 3> rollUps{}; ///< That the device was in at the time; 0 for none.
    std::uint64_t session = 0;             ///< A device that is removed and added again gets another.
    history::Series fields;                ///< The points of added fields.

    void appendTo(history::Series& series) const;
};

/// Turns reports into samples, notices reboots, and counts each device's troubles.
class Recorder {
public:
    explicit Recorder(fleet::Fleet& fleet);
    Q_DISABLE_COPY_MOVE(Recorder)

    [[nodiscard]] bool hasSamples() const { return !m_samples.empty(); }
    /// Without those of devices that have been removed since.
    std::vector<Sample> takeSamples();

    /// Of a reading that has not come in a payload.
    void noteReading(const fleet::Device& device, const fleet::FieldReading& reading, Now now);
    /// Of one that a border router has told.
    void noteNewParent(const fleet::Device& device, Now now);

    std::function<void(const fleet::Device&, Now)> onReboot;

private:
    /// Not stored: the first report after a start only sets it.
    struct Counters {
        Instant uptimeAt;  ///< Zero while `uptime` is unknown.
        Instant trafficAt; ///< Likewise.
        std::uint32_t uptime = 0;
        fleet::DevicePayload::Traffic traffic;
        std::array<float, 2> rates{};
    };

    using TroubleCounts = std::array<int, fleet::troubleCount>;

    void hear(const fleet::Device& device, const fleet::Heard& heard);
    /// Gives whether the device has rebooted for another reason than an update.
    bool addUptime(Sample& sample, const fleet::Device& device, std::uint32_t uptime, Now now);
    void addTroubles(Sample& sample, const fleet::Device& device, const TroubleCounts& counts);
    void keep(Sample sample, const fleet::Device& device);
    static void addTraffic(Sample& sample, Counters& last, const fleet::DevicePayload::Traffic& traffic);

    fleet::Fleet& m_fleet;
    std::uint64_t m_removalsSeen = 0;
    fleet::SlotArray<Counters> m_last;
    std::vector<Sample> m_samples;
};

/// These two take points of one metric, in the order of time.
void writeCurve(api::GetHistory::Series& series, const history::Series& curve);
/// The median and the 10th and 90th percentile over the devices, in each step.
void writeSpread(api::GetHistory::Reply& reply, std::vector<history::Series> curves, Seconds step);

} // namespace meshdeck::monitoring
