#pragma once

#include "models/api/watch.pb.h"
#include "models/fleet/fleet.h"

/// What happens to the fleet over time.
namespace meshdeck::monitoring {

constexpr std::size_t metricCount = api::GetHistory::Metric_ARRAYSIZE;

/// A sum and what it is divided by: reports for a level, seconds for traffic. A weight of 0 is no value.
struct Mean {
    std::int64_t sum = 0;
    std::int64_t weight = 0;
};

struct Sample {
    Eui64 eid;
    Instant time;
    std::array<Mean, metricCount> values{};
};

/// Each sample is added to one bucket of each tier, so the disk that a device takes does not depend on its pace.
struct Tier {
    Seconds bucket;
    Seconds span;
};
/// By GetHistory.Span.
constexpr std::array<Tier, 3> tiers{{{10s, 1h}, {15min, 24h}, {6h, 31 * 24h}}};

/// Turns reports into samples, and notices reboots.
class Recorder {
public:
    explicit Recorder(fleet::Fleet& fleet);
    Q_DISABLE_COPY_MOVE(Recorder)

    std::vector<Sample> takeSamples() { return std::exchange(m_samples, {}); }

    std::function<void(const fleet::Device&, Now)> onReboot;

private:
    /// Not stored: the first report after a start only sets it.
    struct Counters {
        std::optional<std::uint32_t> uptime;
        std::optional<fleet::DevicePayload::Traffic> traffic;
        Instant uptimeAt;
        Instant trafficAt;
        std::array<float, 2> rates{};
    };

    void hear(const fleet::Device& device, const fleet::Heard& heard);
    static void addTraffic(Sample& sample, Counters& last, const fleet::DevicePayload::Traffic& traffic);

    // Apart, since a hash table has up to twice as many slots as entries, and three times while it grows.
    absl::flat_hash_map<Eui64, std::uint32_t> m_positions;
    std::deque<Counters> m_last;
    std::vector<Sample> m_samples;
};

/// One device's values of one metric, by the start of their bucket.
using Curve = std::vector<std::pair<Instant, Mean>>;

void writeCurve(api::GetHistory::Series& series, const Curve& curve, api::GetHistory::Metric metric);
/// The median and the 10th and 90th percentile over the devices, in each step.
void writeSpread(api::GetHistory::Reply& reply, const std::vector<Curve>& curves, Seconds step,
                 api::GetHistory::Metric metric);

} // namespace meshdeck::monitoring
