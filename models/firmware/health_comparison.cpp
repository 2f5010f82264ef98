#include "models/firmware/health_comparison.h"

#include <cmath>

namespace meshdeck::firmware {
namespace {

using Health = api::Health;
using Measure = api::Health::Measure;

/// In standard deviations. The first is high because five measures are judged again and again.
constexpr double clearDeviation = 4;
constexpr double suspiciousDeviation = 2.3;
/// A smaller ratio is no reason to halt, however sure it is.
constexpr double leastRatio = 1.75;
/// With fewer updated devices, each must be believed.
constexpr int enoughDevices = 5;

/// How far `part` of `all` events lie from an expected share: the signed root of the binomial likelihood ratio.
double deviationOf(double part, double all, double share)
{
    const auto term = [](double seen, double expected) { return seen > 0 ? seen * std::log(seen / expected) : 0; };
    const double deviance = 2 * (term(part, all * share) + term(all - part, all * (1 - share)));
    return std::copysign(std::sqrt(std::max(deviance, 0.0)), part - all * share);
}

/// The share of the events that devices get if they have so many times their due.
double raised(double share, double ratio)
{
    return share * ratio / (share * ratio + 1 - share);
}

double perDay(double events, Duration time)
{
    return events / (std::chrono::duration<double>(time) / 24h);
}

} // namespace

HealthComparison::HealthComparison(std::vector<Field> fields) : m_fields(std::move(fields)) {}

std::size_t HealthComparison::add(std::size_t stratum)
{
    m_strata.resize(std::max(m_strata.size(), stratum + 1));
    m_devices.push_back({stratum});
    return m_devices.size() - 1;
}

void HealthComparison::settle(Device& device, Uptime now)
{
    const Stratum& stratum = m_strata[device.stratum];
    if (device.role != Role::None && stratum.controls > 0) {
        Record& record = device.role == Role::Updated ? device.asUpdated : device.asControl;
        record.time += now - device.since;
        for (std::size_t measure = 0; measure < countedMeasures + m_fields.size(); ++measure)
            record.expected[measure] += stratum.hazard[measure] - device.hazardSince[measure];
    }
    device.since = now;
    device.hazardSince = stratum.hazard;
}

void HealthComparison::setRole(std::size_t device, Role role, Uptime now)
{
    Device& own = m_devices[device];
    if (own.role == role)
        return;
    settle(own, now);
    Stratum& stratum = m_strata[own.stratum];
    stratum.controls += (role == Role::Control ? 1 : 0) - (own.role == Role::Control ? 1 : 0);
    stratum.updated += (role == Role::Updated ? 1 : 0) - (own.role == Role::Updated ? 1 : 0);
    own.role = role;
    m_isAnyUpdated |= role == Role::Updated;
}

void HealthComparison::note(std::size_t device, const Interval& interval)
{
    Device& own = m_devices[device];
    Stratum& stratum = m_strata[own.stratum];
    if (own.role == Role::None || stratum.controls == 0)
        return;
    const bool isUpdated = own.role == Role::Updated;
    Record& record = isUpdated ? own.asUpdated : own.asControl;
    ++record.reports;
    for (std::size_t measure = 0; measure < countedMeasures + m_fields.size(); ++measure) {
        const bool isField = measure >= countedMeasures;
        if (isField && !m_fields[measure - countedMeasures].isCounter)
            continue;
        const double events =
            isField ? interval.fields[measure - countedMeasures].value_or(0) : interval.counts[measure];
        record.observed[measure] += events;
        stratum.hazard[measure] += isUpdated ? 0 : events / stratum.controls;
        if (stratum.updated > 0) {
            Split& split = m_splits[measure];
            split.all += events;
            split.ofUpdated += isUpdated ? events : 0;
            split.expected += events * stratum.updated / (stratum.updated + stratum.controls);
        }
    }
    for (std::size_t level = 0; level < levelMeasures; ++level) {
        if (interval.levels[level] > 0)
            noteLevel(own, level, std::log(interval.levels[level]));
    }
    for (std::size_t field = 0; field < m_fields.size(); ++field) {
        const std::optional<double> value = interval.fields[field];
        if (value && !m_fields[field].isCounter)
            noteLevel(own, levelMeasures + field, *value);
        if (value && !isUpdated) {
            m_usual[field].values.add(*value);
            m_usual[field].squares.add(*value * *value);
        }
    }
}

void HealthComparison::assumePathEtx(std::size_t device, double etx)
{
    m_devices[device].levels[Measure::PATH_ETX - countedMeasures].baseline.add(std::log(etx));
}

void HealthComparison::noteLevel(Device& device, std::size_t level, double value)
{
    Level& own = device.levels[level];
    Stratum& stratum = m_strata[device.stratum];
    if (device.role == Role::Control && (!m_isAnyUpdated || own.baseline.count == 0)) {
        own.baseline.add(value - stratum.drift[level]);
    } else if (device.role == Role::Control) { // A moving average over about one report of each.
        stratum.drift[level] += (value - own.baseline.value() - stratum.drift[level]) / stratum.controls;
    } else if (own.baseline.count > 0) {
        own.change.add(value - own.baseline.value());
        own.drift.add(stratum.drift[level]);
    }
}

/// Events come in bursts, and some devices have far more than others. This tells by how much the controls vary more
/// than independent events would, without the one that stands out most.
double HealthComparison::dispersionOf(std::size_t measure) const
{
    double squares = 0;
    double largest = 0;
    double expected = 0;
    for (const Device& device : m_devices) {
        const double square = std::pow(device.asControl.observed[measure] - device.asControl.expected[measure], 2);
        squares += square;
        largest = std::max(largest, square);
        expected += device.asControl.expected[measure];
    }
    return expected > 0 ? std::max((squares - largest) / expected, 1.0) : 1;
}

Measure HealthComparison::judgeCount(std::size_t measure) const
{
    Record after;
    Record before;
    double mostOfOne = 0;
    int devices = 0;
    for (const Device& device : m_devices) {
        if (device.asUpdated.reports == 0)
            continue;
        ++devices;
        mostOfOne = std::max(mostOfOne, device.asUpdated.observed[measure]);
        for (const auto& [sum, own] : {std::pair(&after, &device.asUpdated), {&before, &device.asControl}}) {
            sum->time += own->time;
            sum->reports += own->reports;
            sum->observed[measure] += own->observed[measure];
            sum->expected[measure] += own->expected[measure];
        }
    }
    Measure judged;
    judged.set_kind(measure < countedMeasures ? static_cast<Measure::Kind>(measure) : Measure::FIELD);
    if (after.time <= 0s)
        return judged;
    judged.set_events(static_cast<std::uint32_t>(std::min(after.observed[measure], 1e9)));
    judged.set_updated(perDay(after.observed[measure], after.time));
    judged.set_others(perDay(after.expected[measure], after.time));
    if (before.reports > 0 && before.time > 0s)
        judged.set_before(perDay(before.observed[measure], before.time));

    constexpr int quietReports = 30; // So many without an event rule out one in ten reports.
    if (after.observed[measure] == 0 && after.reports >= quietReports)
        judged.set_verdict(Health::SAME);
    const Split& split = m_splits[measure];
    if (split.all == 0)
        return judged;

    const double dispersion = dispersionOf(measure);
    const double share = split.expected / split.all;
    const auto deviationFrom = [&](double ratio, double leftOut) {
        return deviationOf((split.ofUpdated - leftOut) / dispersion, (split.all - leftOut) / dispersion,
                           raised(share, ratio));
    };
    // The image is not blamed for one faulty device among many, nor for what these devices surely did before.
    const double leftOut = devices >= enoughDevices ? mostOfOne : 0;
    const double past = before.observed[measure];
    const double habit = std::max((past - std::sqrt(past)) / std::max(before.expected[measure], 0.1), 1.0);
    const bool isLarge = deviationFrom(habit * leastRatio, leftOut) > 0;
    if (isLarge && deviationFrom(habit, leftOut) >= clearDeviation)
        judged.set_verdict(Health::WORSE);
    else if (isLarge && deviationFrom(habit, leftOut) >= suspiciousDeviation)
        judged.set_suspicious(true);
    else if (deviationFrom(1 / leastRatio, 0) < 0 && deviationFrom(1, 0) <= -clearDeviation)
        judged.set_verdict(Health::BETTER);
    else if (deviationFrom(3 * habit, leftOut) <= -2) // Three times as many are ruled out.
        judged.set_verdict(Health::SAME);
    return judged;
}

/// What a change is divided by before it is judged like a logarithm. For a field, the least change that counts is the
/// controls' standard deviation, or a tenth of their mean if that is more.
double HealthComparison::unitOf(std::size_t level) const
{
    if (level < levelMeasures)
        return 1;
    const auto& [values, squares] = m_usual[level - levelMeasures];
    const double deviation = std::sqrt(std::max(squares.value() - std::pow(values.value(), 2), 0.0));
    return std::max({deviation, std::abs(values.value()) / 10, 1e-9}) / std::log(leastRatio);
}

Measure HealthComparison::judgeLevel(std::size_t level) const
{
    Mean baseline;
    Mean drift;
    Mean excess;
    Mean square;
    for (const Device& device : m_devices) {
        if (const Level& own = device.levels[level]; own.change.count > 0) {
            baseline.add(own.baseline.value());
            drift.add(own.drift.value());
            excess.add(own.change.value() - own.drift.value());
            square.add(std::pow(own.change.value() - own.drift.value(), 2));
        }
    }
    Measure judged;
    const bool isField = level >= levelMeasures;
    judged.set_kind(isField ? Measure::FIELD : static_cast<Measure::Kind>(countedMeasures + level));
    if (excess.count == 0)
        return judged;
    const auto shown = [isField](double value) { return isField ? value : std::exp(value); };
    judged.set_before(shown(baseline.value()));
    judged.set_others(shown(baseline.value() + drift.value()));
    judged.set_updated(shown(baseline.value() + drift.value() + excess.value()));
    if (excess.count < enoughDevices)
        return judged;

    constexpr double leastSpread = 0.2; // A few devices may agree by chance.
    const double spread = std::sqrt(std::max(square.value() - std::pow(excess.value(), 2), 0.0)) / unitOf(level);
    const double error = std::max(spread, leastSpread) / std::sqrt(excess.count - 1);
    const double size = std::abs(excess.value()) / unitOf(level);
    if (size >= std::log(leastRatio) && size >= clearDeviation * error)
        judged.set_verdict(excess.value() > 0 ? Health::WORSE : Health::BETTER);
    else if ((isField ? size : excess.value()) + 2 * error < std::log(3))
        judged.set_verdict(Health::SAME);
    return judged;
}

Measure HealthComparison::judgeField(std::size_t field) const
{
    Measure judged =
        m_fields[field].isCounter ? judgeCount(countedMeasures + field) : judgeLevel(levelMeasures + field);
    judged.set_field(m_fields[field].name);
    if (m_usual[field].values.count == 0) { // It is not in their reports.
        judged.clear_verdict();
        judged.clear_before();
        judged.clear_others();
        judged.clear_updated();
    }
    if (!m_fields[field].isLowWorse)
        return judged;
    judged.clear_suspicious();
    if (judged.verdict() == Health::WORSE || judged.verdict() == Health::BETTER)
        judged.set_verdict(judged.verdict() == Health::WORSE ? Health::BETTER : Health::WORSE);
    return judged;
}

api::Health HealthComparison::judge(Uptime now)
{
    Health health;
    for (Device& device : m_devices) {
        settle(device, now);
        if (device.asUpdated.reports > 0)
            health.set_updated(health.updated() + 1);
        else if (device.asControl.reports > 0)
            health.set_others(health.others() + 1);
    }
    for (std::size_t measure = 0; measure < countedMeasures; ++measure)
        *health.add_measures() = judgeCount(measure);
    for (std::size_t level = 0; level < levelMeasures; ++level)
        *health.add_measures() = judgeLevel(level);
    for (std::size_t field = 0; field < m_fields.size(); ++field)
        *health.add_measures() = judgeField(field);

    const auto isAny = [&](Health::Verdict verdict) {
        return std::ranges::count(health.measures(), verdict, &Measure::verdict) > 0;
    };
    const bool isSettled = health.measures(Measure::REBOOTS).verdict() != Health::UNKNOWN &&
                           health.measures(Measure::MISSED_REPORTS).verdict() != Health::UNKNOWN &&
                           std::ranges::none_of(health.measures(), &Measure::suspicious);
    if (isAny(Health::WORSE))
        health.set_verdict(Health::WORSE);
    else if (isSettled)
        health.set_verdict(isAny(Health::BETTER) ? Health::BETTER : Health::SAME);
    return health;
}

} // namespace meshdeck::firmware
