#include "models/monitoring/history.h"

#include "models/query/fields.h"

#include <map>

namespace meshdeck::monitoring {

namespace {

using Metric = api::GetHistory;

/// Troubles and added fields are stored in thousandths.
constexpr std::int64_t thousandths = 1000;

/// Marks the `uptime` of a device that has been updated since it told it.
constexpr std::uint32_t beforeUpdate = UINT32_MAX;

/// What a stored value is divided by when it is given out. Uptime is given in hours, and counts for a day.
double unitOf(const history::Point& point)
{
    if (point.metric < Metric::REBOOTS)
        return point.metric == Metric::UPTIME ? 3600 : 1;
    return point.kind == history::Aggregation::Rate ? thousandths / 86'400.0 : thousandths;
}

void addReading(Sample& sample, const fleet::FieldReading& reading)
{
    constexpr auto largest = static_cast<double>(history::Point::largestSum);
    const bool isRate = reading.over > 0s;
    sample.fields.push_back(history::Point::of(
        reading.field, isRate ? history::Aggregation::Rate : history::Aggregation::Level, unixSeconds(sample.time),
        std::llround(std::clamp(thousandths * reading.amount, -largest, largest)), isRate ? reading.over.count() : 1));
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

void addLevels(Sample& sample, const fleet::MeshPosition& told)
{
    static const std::vector<query::Metric> metrics = findSampledMetrics();
    for (const query::Metric& metric : metrics) {
        if (const OptionalInt level = told.*metric.sampled)
            sample.values[static_cast<std::size_t>(metric.number)] = {*level, 1};
    }
}

} // namespace

history::Aggregation kindOf(api::GetHistory::Metric metric)
{
    if (metric == Metric::TRAFFIC_IN || metric == Metric::TRAFFIC_OUT || metric >= Metric::REBOOTS)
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
    series.insert(series.end(), fields.begin(), fields.end());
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

bool Recorder::addUptime(Sample& sample, const fleet::Device& device, std::uint32_t uptime, Now now)
{
    Counters& last = m_last.reach(device.slot);
    // A longer uptime than before can hide a reboot too, but then the device has registered since.
    const bool isTooShort = device.registeredAt > last.uptimeAt && Seconds(uptime) <= sample.time - last.uptimeAt - 2s;
    const bool hasRebooted = last.uptimeAt != Instant() && (uptime < last.uptime || isTooShort);
    const bool isForUpdate = last.uptime == beforeUpdate;
    if (hasRebooted) {
        last.trafficAt = {};
        if (onReboot)
            onReboot(device, now);
    }
    last.uptime = uptime;
    last.uptimeAt = sample.time;
    sample.values[Metric::UPTIME] = {uptime, 1};
    return hasRebooted && !isForUpdate;
}

/// The sample stands for as many intervals as there should have been reports.
void Recorder::addTroubles(Sample& sample, const fleet::Device& device, const TroubleCounts& counts)
{
    const Duration time = fleet::paceOf(device) * (1 + counts[static_cast<std::size_t>(fleet::Trouble::MissedReport)]);
    for (std::size_t kind = 0; kind < counts.size(); ++kind)
        sample.values[Metric::REBOOTS + kind] = {thousandths * counts[kind], time / 1s};
    if (counts != TroubleCounts())
        m_fleet.edit(device).troubles.add(counts, sample.time);
}

void Recorder::keep(Sample sample, const fleet::Device& device)
{
    if (sample.fields.empty() && std::ranges::none_of(sample.values, &Mean::weight))
        return;
    const QString& firmware = device.runs().firmware;
    sample.rollUps = {device.pan ? rollUpOfPan(*device.pan) : 0, rollUpOfGroup(device.setup->groups.configuration),
                      firmware.isEmpty() ? 0 : rollUpOfFirmware(firmware)};
    sample.session = device.session;
    m_samples.push_back(std::move(sample));
}

void Recorder::hear(const fleet::Device& device, const fleet::Heard& heard)
{
    const fleet::DevicePayload& decoded = heard.decoded;
    const QString& versionBefore = heard.productBefore->firmware;
    if (heard.stateBefore == fleet::State::Unheard) { // Another device may have had its slot.
        m_last.reach(device.slot) = {};
    } else if (heard.productBefore != device.product && !versionBefore.isEmpty() &&
               versionBefore != device.runs().firmware) {
        m_last.reach(device.slot).uptime = beforeUpdate;
        m_fleet.edit(device).troubles = {};
    }

    Sample sample{device.eid, heard.now.wall};
    for (const fleet::FieldReading& reading : heard.readings)
        addReading(sample, reading);
    bool hasRebooted = false;
    if (heard.kind != fleet::MessageKind::Registration) {
        addLevels(sample, decoded.link);
        hasRebooted = decoded.uptime && addUptime(sample, device, *decoded.uptime, heard.now);
        if (const auto traffic = decoded.trafficOf(device.link.meshInterface))
            addTraffic(sample, m_last.reach(device.slot), *traffic);
    }
    if (heard.isRegular || hasRebooted || heard.hasNewParent(device))
        addTroubles(sample, device,
                    {hasRebooted ? 1 : 0, heard.missedReports.value_or(0), heard.hasNewParent(device) ? 1 : 0});
    keep(std::move(sample), device);
}

void Recorder::noteReading(const fleet::Device& device, const fleet::FieldReading& reading, Now now)
{
    Sample sample{device.eid, now.wall};
    addReading(sample, reading);
    keep(std::move(sample), device);
}

void Recorder::noteNewParent(const fleet::Device& device, Now now)
{
    Sample sample{device.eid, now.wall};
    addTroubles(sample, device, {0, 0, 1});
    keep(std::move(sample), device);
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
