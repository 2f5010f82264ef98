#include "models/firmware/plan.h"

#include "models/base/text.h"
#include "models/firmware/health_comparison.h"
#include "models/query/filter.h"

namespace meshdeck::firmware {

namespace {

constexpr std::uint32_t ciscoMaxBlocks = 1024;
constexpr std::uint32_t maxBlocks = 65'536;
constexpr double usualRate = 2;
constexpr std::uint32_t maxSeconds = 30 * 86400;

void fillDefaults(api::RolloutPlan& plan, const api::Image& image)
{
    if (plan.name().empty())
        plan.set_name((toText(image.hardware()) + ' ' + toText(image.version())).trimmed().toStdString());
    if (!plan.has_block_size()) // Larger only to keep within the blocks that Cisco's agent can count.
        plan.set_block_size(std::clamp(blockCount(image.size(), ciscoMaxBlocks), 512U, maxBlockSize));
    // A program that has read a complete plan may send it back with another rate.
    plan.set_finds_pace(!plan.has_rate() || (plan.finds_pace() && plan.rate() == usualRate));
    if (!plan.has_rate())
        plan.set_rate(usualRate);
    if (!plan.has_expected_loss())
        plan.set_expected_loss(0.1);
    if (!plan.has_canaries())
        plan.set_canaries(1);
    if (plan.waves().empty() || *plan.waves().rbegin() < 100)
        plan.add_waves(100);
    if (!plan.has_failure_percent())
        plan.set_failure_percent(10);
    if (!plan.has_comeback_s())
        plan.set_comeback_s(30 * 60);
    if (!plan.has_wait_s())
        plan.set_wait_s(24 * 3600);
    plan.set_image(toHex(asBytes(image.hash())).toStdString());
}

Result<> checkNumbers(const api::RolloutPlan& plan, const api::Image& image)
{
    const auto isWithin = [](double value, double least, double most) { return value >= least && value <= most; };
    const auto& waves = plan.waves();
    if (toText(plan.name()).size() > 128)
        return fail(Text::tr("A rollout's name has at most 128 characters."));
    if (!isWithin(plan.block_size(), fleet::minBlockSize, maxBlockSize))
        return fail(Text::tr("A block has 16 to %1 bytes, so that it fits the datagram that a device can read.")
                        .arg(maxBlockSize));
    if (blockCount(image.size(), plan.block_size()) > maxBlocks)
        return fail(Text::tr("That makes more than %1 blocks. Choose larger ones.").arg(formatCount(maxBlocks)));
    if (!isWithin(plan.rate(), 0.01, 5000))
        return fail(Text::tr("The rate must be from 0.01 to 5,000 packets a second."));
    if (!isWithin(plan.expected_loss(), 0, 0.8))
        return fail(Text::tr("The expected loss must be from 0 to 80%."));
    if (waves.size() > 20 || waves[0] == 0 || *waves.rbegin() > 100 ||
        std::ranges::adjacent_find(waves, std::greater_equal()) != waves.end())
        return fail(Text::tr("Waves are up to 20 rising percentages from 1 to 100, such as 10, 50, 100."));
    if (!isWithin(plan.failure_percent(), 0, 100))
        return fail(Text::tr("The failure threshold must be from 0 to 100%."));
    if (plan.comeback_s() < 10)
        return fail(Text::tr("Give a device at least 10 s to come back."));
    if (std::max({plan.soak_s(), plan.comeback_s(), plan.wait_s()}) > maxSeconds)
        return fail(Text::tr("A soak or wait lasts at most 30 days."));
    if (std::cmp_greater(plan.health_fields_size(), HealthComparison::maxFields))
        return fail(ErrorCode::Limit,
                    Text::tr("The health gate watches at most %1 fields.").arg(HealthComparison::maxFields));
    if (plan.take_later() && !plan.eids().empty())
        return fail(Text::tr("A fixed selection of devices cannot take in others later. Use a filter."));
    return {};
}

} // namespace

std::uint32_t blockCount(std::uint32_t imageSize, std::uint32_t blockSize)
{
    return (imageSize + blockSize - 1) / blockSize;
}

std::uint32_t blockSizeFor(const fleet::DeviceProfile& profile, std::uint32_t imageSize, std::uint32_t wanted)
{
    const std::uint32_t forTheCount = blockCount(imageSize, std::min(profile.mostBlocks, maxBlocks));
    const std::uint32_t nearest =
        std::clamp(std::max(wanted, forTheCount), profile.smallestBlock, profile.largestBlock);
    if (!profile.completesAtLastBlock)
        return nearest;
    // Such a device waits for block `size / blockSize`, which a file that is a multiple of the size does not have.
    for (std::uint32_t size = nearest; size <= profile.largestBlock; ++size) {
        if (imageSize % size != 0)
            return size;
    }
    for (std::uint32_t size = nearest; size >= profile.smallestBlock; --size) {
        if (imageSize % size != 0)
            return size;
    }
    return nearest;
}

std::uint32_t blockSizeForAll(const std::vector<fleet::DeviceProfile>& profiles, std::uint32_t imageSize,
                              std::uint32_t wanted)
{
    fleet::DeviceProfile strictest{
        .completesAtLastBlock = false, .smallestBlock = fleet::minBlockSize, .mostBlocks = maxBlocks};
    for (const fleet::DeviceProfile& profile : profiles) {
        strictest.completesAtLastBlock |= profile.completesAtLastBlock;
        strictest.smallestBlock = std::max(strictest.smallestBlock, profile.smallestBlock);
        strictest.largestBlock = std::min(strictest.largestBlock, profile.largestBlock);
        strictest.mostBlocks = std::min(strictest.mostBlocks, profile.mostBlocks);
    }
    return strictest.smallestBlock > strictest.largestBlock ? wanted : blockSizeFor(strictest, imageSize, wanted);
}

Result<api::RolloutPlan> completePlan(api::RolloutPlan plan, const api::Image& image, Instant now)
{
    fillDefaults(plan, image);
    if (const auto checked = checkNumbers(plan, image); !checked)
        return fail(checked);
    if (const auto filter = query::Filter::checkSyntax(toText(plan.filter())); !filter)
        return fail(filter);
    const auto zone = parseZone(toText(plan.zone()));
    if (!zone)
        return fail(zone);
    plan.set_zone(zone->id().toStdString());
    for (const std::string& text : {plan.hours(), plan.window()}) {
        if (const auto window = WeeklyWindow::parse(toText(text), *zone); !window)
            return fail(window);
    }
    if (plan.has_activate_ms() && plan.activate_ms() < unixMillis(now - 1min))
        return fail(Text::tr("The time of activation is in the past."));
    if (plan.activate_ms() > unixMillis(now + 366 * 24h))
        return fail(Text::tr("The time of activation is more than a year away."));
    return plan;
}

std::vector<std::uint32_t> waveSizes(const api::RolloutPlan& plan, std::uint32_t devices)
{
    std::uint32_t covered = std::min(plan.canaries(), devices);
    std::vector<std::uint32_t> sizes{covered};
    for (const std::uint64_t percent : plan.waves()) {
        const auto upTo = std::max(covered, static_cast<std::uint32_t>((devices * percent + 99) / 100));
        sizes.push_back(upTo - std::exchange(covered, upTo));
    }
    return sizes;
}

Duration soakLength(const api::RolloutPlan& plan, std::size_t wave, Duration reportInterval)
{
    const Duration planned = Seconds(plan.soak_s());
    const bool isWaived = plan.no_soak() && planned == 0s;
    return wave == 0 && !isWaived ? std::max(planned, reportInterval) : planned;
}

Timetable::Timetable(const api::RolloutPlan& plan)
{
    // A zone that this machine no longer knows must not turn a window into "at any time".
    const auto zone = parseZone(toText(plan.zone()));
    m_hours = WeeklyWindow::parse(toText(plan.hours()), zone.value_or(QTimeZone::utc())).value_or(WeeklyWindow());
    const auto window =
        zone.and_then([&](const QTimeZone& in) { return WeeklyWindow::parse(toText(plan.window()), in); });
    m_window = window.value_or(WeeklyWindow());
    if (!plan.manual() && (window || plan.window().empty()))
        m_notBefore = fromUnixMillis(plan.activate_ms());
}

Span Timetable::Remembered::spanFrom(const WeeklyWindow& window, Instant time)
{
    if (time < std::min(asked, span.start) || time >= span.end)
        *this = {time, window.spanFrom(time)};
    return span;
}

Span Timetable::hoursFrom(Instant time) const
{
    return m_lastHours.spanFrom(m_hours, time);
}

std::optional<Instant> Timetable::activationFrom(Instant time) const
{
    // Clocks are only told in whole seconds, so a device can load a little early or late.
    constexpr Duration margin = 3s;
    if (!m_notBefore)
        return std::nullopt;
    time = std::chrono::ceil<Seconds>(std::max(time, *m_notBefore));
    return std::max(time, m_lastWindow.spanFrom(m_window, time + margin).start + margin);
}

std::optional<Timetable::ShortLoad> Timetable::shortLoadFrom(Instant time, Duration lead) const
{
    constexpr Duration spareAtTheEnd = 10s;
    constexpr Duration timeToSend = 10s;
    const auto start = activationFrom(std::chrono::floor<Seconds>(time));
    if (!start)
        return std::nullopt;
    const Span span = m_lastWindow.spanFrom(m_window, *start);
    const Duration fitting = std::clamp<Duration>((span.end - span.start - spareAtTheEnd - timeToSend) / 2, 1s, lead);
    const Instant sendAt = std::max(time, *start);
    if (sendAt + 2 * fitting + spareAtTheEnd <= span.end)
        return ShortLoad{sendAt, fitting};
    return ShortLoad{std::max(*activationFrom(span.end), sendAt + 1s), fitting};
}

} // namespace meshdeck::firmware
