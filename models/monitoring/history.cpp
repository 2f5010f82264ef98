#include "models/monitoring/history.h"

#include "models/query/fields.h"

#include <map>

namespace meshdeck::monitoring {

namespace {

using Metric = api::GetHistory;

/// Uptime is stored in seconds, and given in hours.
double unitOf(const history::Point& point)
{
    return point.metric == Metric::UPTIME ? 3600 : 1;
}

/// The highest byte tells the kinds of roll-up apart.
std::int64_t rollUpKey(std::uint64_t kind, std::uint64_t subject)
{
    return static_cast<std::int64_t>(kind << 56 | (subject & (UINT64_MAX >> 8)));
}

api::GetHistory::Point& addPoint(api::GetHistory::Series& series, std::int64_t time, double value)
{
    api::GetHistory::Point& point = *series.add_points();
    point.set_time_ms(1000 * time);
    point.set_value(value);
    return point;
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
        if (const OptionalInt level = told.*metric.sampled) {
            sample.values[static_cast<std::size_t>(metric.number)] = {*level, 1};
            hasAny = true;
        }
    }
    return hasAny;
}

} // namespace

history::Aggregation kindOf(api::GetHistory::Metric metric)
{
    if (metric == Metric::TRAFFIC_IN || metric == Metric::TRAFFIC_OUT)
        return history::Aggregation::Rate;
    return metric == Metric::UPTIME ? history::Aggregation::Latest : history::Aggregation::Level;
}

std::int64_t rollUpOfPan(std::int32_t number)
{
    return rollUpKey(1, static_cast<std::uint32_t>(number));
}

std::int64_t rollUpOfGroup(std::uint32_t id)
{
    return rollUpKey(2, id);
}

std::int64_t rollUpOfFirmware(const QString& version)
{
    return rollUpKey(3, fingerprint(asBytes(version.toStdString())));
}

void Sample::appendTo(history::Series& series) const
{
    for (std::uint32_t metric = 0; metric < metricCount; ++metric) {
        if (const auto [sum, weight] = values[metric]; weight > 0)
            series.push_back(history::Point::of(metric, kindOf(static_cast<Metric::Metric>(metric)), unixSeconds(time),
                                                sum, weight));
    }
}

Recorder::Recorder(fleet::Fleet& fleet) : m_fleet(fleet)
{
    fleet.listen(fleet::ReportListener::History,
                 [this](const fleet::Device& device, const fleet::Heard& heard) { hear(device, heard); });
}

std::vector<Sample> Recorder::takeSamples()
{
    if (m_removalsSeen != m_fleet.removals()) {
        m_removalsSeen = m_fleet.removals();
        std::erase_if(m_samples, [this](const Sample& sample) {
            const fleet::Device* device = m_fleet.find(sample.eid);
            return !device || device->session != sample.session;
        });
    }
    return std::exchange(m_samples, {});
}

void Recorder::addTraffic(Sample& sample, Counters& last, const fleet::DevicePayload::Traffic& traffic)
{
    const std::int64_t seconds = std::chrono::round<Seconds>(sample.time - last.trafficAt).count();
    const bool isKnown = last.trafficAt != Instant();
    if (isKnown && seconds >= 0 && seconds < 3) // Too short to divide by; the next one covers it.
        return;
    const fleet::DevicePayload::Traffic before = last.traffic;
    last.traffic = traffic;
    last.trafficAt = sample.time;
    if (!isKnown || before.interface != traffic.interface || seconds < 0)
        return;
    for (std::size_t way = 0;
         const auto counter : {&fleet::DevicePayload::Traffic::in, &fleet::DevicePayload::Traffic::out}) {
        // A counter that fell has wrapped if that gives about the usual rate, and has otherwise been reset.
        const std::uint32_t bytes = traffic.*counter - before.*counter;
        const float rate = static_cast<float>(bytes) / static_cast<float>(seconds);
        if (traffic.*counter >= before.*counter || rate <= 10 * last.rates[way] + 100) {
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
        if (heard.stateBefore == fleet::State::Unheard) // Another device may have had its slot.
            m_last.reach(device.slot) = {};
        return;
    }
    Sample sample{device.eid, heard.now.wall};
    const bool hasLevels = addLevels(sample, decoded.link);
    if (!hasLevels && !decoded.uptime && !traffic)
        return;

    Counters& last = m_last.reach(device.slot);
    if (decoded.uptime) {
        // A longer uptime than before can hide a reboot too, but then the device has registered since.
        const bool isTooShort =
            device.registeredAt > last.uptimeAt && Seconds(*decoded.uptime) <= sample.time - last.uptimeAt - 2s;
        if (last.uptimeAt != Instant() && (*decoded.uptime < last.uptime || isTooShort)) {
            last.trafficAt = {};
            if (onReboot)
                onReboot(device, heard.now);
        }
        last.uptime = *decoded.uptime;
        last.uptimeAt = sample.time;
        sample.values[Metric::UPTIME] = {*decoded.uptime, 1};
    }
    if (traffic)
        addTraffic(sample, last, *traffic);
    const QString& firmware = device.runs().firmware;
    sample.rollUps = {device.pan ? rollUpOfPan(*device.pan) : 0, rollUpOfGroup(device.setup->groups.configuration),
                      firmware.isEmpty() ? 0 : rollUpOfFirmware(firmware)};
    sample.session = device.session;
    m_samples.push_back(sample);
}

void writeCurve(api::GetHistory::Series& series, const history::Series& curve)
{
    for (const history::Point& point : curve) {
        api::GetHistory::Point& out = addPoint(series, point.time, point.mean() / unitOf(point));
        out.set_min(point.minimum() / unitOf(point));
        out.set_max(point.maximum() / unitOf(point));
    }
}

void writeSpread(api::GetHistory::Reply& reply, std::vector<history::Series> curves, Seconds step)
{
    std::map<std::int64_t, std::vector<double>> byStep;
    for (history::Series& curve : curves) {
        history::combine(curve, step); // So that a device that reports often counts once.
        for (const history::Point& point : curve)
            byStep[point.time].push_back(point.mean() / unitOf(point));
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
