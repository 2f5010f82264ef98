#include "models/monitoring/history.h"

#include "models/query/fields.h"

#include <map>

namespace meshdeck::monitoring {

namespace {

using Metric = api::GetHistory;

double valueOf(const Mean& mean, api::GetHistory::Metric metric)
{
    return static_cast<double>(mean.sum) / static_cast<double>(mean.weight) / (metric == Metric::UPTIME ? 3600 : 1);
}

void addPoint(api::GetHistory::Series& series, Instant time, double value)
{
    api::GetHistory::Point& point = *series.add_points();
    point.set_time_ms(unixMillis(time));
    point.set_value(value);
}

std::vector<query::Metric> findSampledMetrics()
{
    std::vector<query::Metric> metrics;
    for (const query::DeviceField& field : query::deviceFields()) {
        if (field.metric && field.metric->sampled)
            metrics.push_back(*field.metric);
    }
    return metrics;
}

/// False if the payload had none.
bool addLevels(Sample& sample, const fleet::MeshPosition& told)
{
    static const std::vector<query::Metric> metrics = findSampledMetrics();
    bool hasAny = false;
    for (const query::Metric& metric : metrics) {
        if (const std::optional<std::int32_t> level = told.*metric.sampled) {
            sample.values[static_cast<std::size_t>(metric.number)] = {*level, 1};
            hasAny = true;
        }
    }
    return hasAny;
}

} // namespace

Recorder::Recorder(fleet::Fleet& fleet)
{
    fleet.listen(fleet::Listener::History,
                 [this](const fleet::Device& device, const fleet::Heard& heard) { hear(device, heard); });
}

void Recorder::addTraffic(Sample& sample, Counters& last, const fleet::DevicePayload::Traffic& traffic)
{
    const std::int64_t seconds = std::chrono::round<Seconds>(sample.time - last.trafficAt).count();
    if (last.traffic && seconds >= 0 && seconds < 3) // Too short to divide by; the next one covers it.
        return;
    const auto before = std::exchange(last.traffic, traffic);
    last.trafficAt = sample.time;
    if (!before || before->interface != traffic.interface || seconds < 0)
        return;
    for (std::size_t way = 0;
         const auto counter : {&fleet::DevicePayload::Traffic::in, &fleet::DevicePayload::Traffic::out}) {
        // A counter that fell has wrapped if that gives about the usual rate, and has otherwise been reset.
        const std::uint32_t bytes = traffic.*counter - *before.*counter;
        const float rate = static_cast<float>(bytes) / static_cast<float>(seconds);
        if (traffic.*counter >= *before.*counter || rate <= 10 * last.rates[way] + 100) {
            sample.values[Metric::TRAFFIC_IN + way] = {bytes, seconds};
            last.rates[way] = rate;
        }
        ++way;
    }
}

void Recorder::hear(const fleet::Device& device, const fleet::Heard& heard)
{
    const fleet::DevicePayload& decoded = heard.decoded;
    const auto traffic = decoded.trafficOf(device.link.meshInterface);
    if (heard.kind == fleet::MessageKind::Registration) {
        // A device that has been removed and added again begins afresh.
        if (heard.stateBefore == fleet::State::Unheard && m_positions.contains(device.eid))
            m_last[m_positions[device.eid]] = {};
        return;
    }
    Sample sample{device.eid, heard.now.wall};
    const bool hasLevels = addLevels(sample, decoded.link);
    if (!hasLevels && !decoded.uptime && !traffic)
        return;

    const auto [position, isNew] = m_positions.try_emplace(device.eid, static_cast<std::uint32_t>(m_last.size()));
    if (isNew)
        m_last.emplace_back();
    Counters& last = m_last[position->second];
    if (decoded.uptime) {
        // A longer uptime than before can hide a reboot too, but then the device has registered since.
        const bool isTooShort =
            device.registeredAt > last.uptimeAt && Seconds(*decoded.uptime) <= sample.time - last.uptimeAt - 2s;
        if (last.uptime && (*decoded.uptime < *last.uptime || isTooShort)) {
            last.traffic.reset();
            if (onReboot)
                onReboot(device, heard.now);
        }
        last.uptime = decoded.uptime;
        last.uptimeAt = sample.time;
        sample.values[Metric::UPTIME] = {*decoded.uptime, 1};
    }
    if (traffic)
        addTraffic(sample, last, *traffic);
    m_samples.push_back(sample);
}

void writeCurve(api::GetHistory::Series& series, const Curve& curve, api::GetHistory::Metric metric)
{
    for (const auto& [time, mean] : curve)
        addPoint(series, time, valueOf(mean, metric));
}

void writeSpread(api::GetHistory::Reply& reply, const std::vector<Curve>& curves, Seconds step,
                 api::GetHistory::Metric metric)
{
    std::map<Instant, std::vector<double>> byStep;
    for (const Curve& curve : curves) {
        std::map<Instant, Mean> own; // So that a device that reports often counts once.
        for (const auto& [time, mean] : curve) {
            Mean& sum = own[Instant(time.time_since_epoch() / step * step)];
            sum = {sum.sum + mean.sum, sum.weight + mean.weight};
        }
        for (const auto& [time, mean] : own)
            byStep[time].push_back(valueOf(mean, metric));
    }
    for (const auto& [key, share] : {std::pair("median", 0.5), {"p10", 0.1}, {"p90", 0.9}}) {
        api::GetHistory::Series& series = *reply.add_series();
        series.set_key(key);
        for (auto& [time, values] : byStep) {
            std::ranges::sort(values);
            const double rank = share * static_cast<double>(values.size() - 1);
            const auto below = static_cast<std::size_t>(rank);
            addPoint(series, time,
                     std::lerp(values[below], values[std::min(below + 1, values.size() - 1)], rank - std::floor(rank)));
        }
    }
}

} // namespace meshdeck::monitoring
