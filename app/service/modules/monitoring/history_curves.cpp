#include "app/service/modules/monitoring/history_curves.h"

#include "models/editing/selection.h"
#include "models/monitoring/history.h"

#include <absl/container/flat_hash_map.h>

namespace meshdeck::service {
namespace {

Result<api::Selection> subjectsOf(const api::GetHistory& request)
{
    api::Selection selection;
    selection.set_filter(request.filter());
    for (const std::string& text : request.eids()) {
        const auto eid = Eui64::parse(text);
        if (!eid)
            return fail(eid);
        selection.add_eids(eid->value);
    }
    return selection;
}

Seconds spanOf(const store::HistoryRange& range)
{
    return std::chrono::ceil<Seconds>(range.to - range.from);
}

/// Picks the same ones each time, and not by the order of their EIDs.
void keepSample(std::vector<const fleet::Device*>& devices, std::ptrdiff_t maxSampled = 200)
{
    const auto end = devices.begin() + std::min(std::ssize(devices), maxSampled);
    std::ranges::nth_element(devices, end, {},
                             [](const fleet::Device* device) { return device->eid.value * 0x9E3779B97F4A7C15; });
    devices.erase(end, devices.end());
}

Result<std::vector<history::Series>> curvesOf(std::span<const fleet::Device* const> devices,
                                              const store::HistoryReader& reader)
{
    constexpr std::size_t maxPoints = 500'000;
    std::vector<history::Series> curves;
    for (std::size_t points = 0; const fleet::Device* device : devices) {
        auto curve = reader.read(static_cast<std::int64_t>(device->eid.value));
        if (!curve)
            return fail(curve);
        points += curve->size();
        if (points > maxPoints)
            return fail(ErrorCode::Limit,
                        Text::tr("That would be over %1 points. Choose a longer step.").arg(formatCount(maxPoints)));
        curves.push_back(std::move(*curve));
    }
    return curves;
}

/// How far apart its points usually are. The device may have been asked for fewer reports then than it is now.
Seconds spacingOf(const history::Series& curve)
{
    std::vector<std::int64_t> gaps;
    for (std::size_t index = 1; index < curve.size(); ++index)
        gaps.push_back(curve[index].time - curve[index - 1].time);
    if (gaps.size() < 4)
        return {};
    const auto upperQuartile = gaps.begin() + 3 * (std::ssize(gaps) - 1) / 4;
    std::ranges::nth_element(gaps, upperQuartile);
    return Seconds(*upperQuartile);
}

/// The devices of one PAN, group or firmware version.
struct Part {
    std::int64_t rollUp = 0;
    QString name;
    std::vector<const fleet::Device*> devices;
};

std::vector<Part> largestParts(std::span<const fleet::Device* const> devices, api::GetHistory::Split split,
                               const fleet::PanTable& pans, const fleet::ConfigGroups& groups)
{
    constexpr std::size_t mostParts = 8;
    const auto partOf = [&](const fleet::Device& device) -> Part {
        if (split == api::GetHistory::BY_FIRMWARE)
            return {monitoring::rollUpOfFirmware(device.runs().firmware), device.runs().firmware};
        if (split == api::GetHistory::BY_GROUP)
            return {monitoring::rollUpOfGroup(device.setup->groups.configuration), groups.of(device).name};
        const fleet::Pan* pan = pans.find(device.pan);
        return pan ? Part{monitoring::rollUpOfPan(pan->number), pan->title()} : Part();
    };
    // Working a part out is slow, and devices with the same product, setup and PAN share it.
    absl::flat_hash_map<std::tuple<const void*, const void*, std::int32_t>, Part*> known;
    std::map<std::int64_t, Part> byKey;
    for (const fleet::Device* device : devices) {
        Part*& part = known[{&device->runs(), &*device->setup, device->panNumber()}];
        if (!part) {
            const Part fresh = partOf(*device);
            part = &byKey.try_emplace(fresh.rollUp, fresh).first->second;
        }
        if (device->wasHeard() && !part->name.isEmpty())
            part->devices.push_back(device);
    }
    std::vector<Part> parts;
    for (auto& [key, part] : byKey) {
        if (!part.devices.empty())
            parts.push_back(std::move(part));
    }
    std::ranges::stable_sort(parts, std::greater(), [](const Part& part) { return part.devices.size(); });
    parts.resize(std::min(parts.size(), mostParts));
    std::ranges::sort(parts, [](const Part& a, const Part& b) { return naturalCompare(a.name, b.name) < 0; });
    return parts;
}

/// A roll-up would also have the devices that a filter leaves out, so then the mean is that of a sample.
Result<history::Series> meanOfSample(Part& part, const store::HistoryReader& reader)
{
    keepSample(part.devices, 25);
    return curvesOf(part.devices, reader).map([&](const std::vector<history::Series>& curves) {
        history::Series mean;
        for (const history::Series& curve : curves)
            mean.insert(mean.end(), curve.begin(), curve.end());
        for (history::Point& point : mean) {
            if (point.kind == history::Aggregation::Latest)
                point.kind = history::Aggregation::Level;
        }
        history::combine(mean, reader.step());
        return mean;
    });
}

} // namespace

Result<api::GetHistory::Reply> historyOfDevices(const api::GetHistory& request, const store::HistoryRange& range,
                                                const ReadView& view)
{
    auto devices = subjectsOf(request).and_then([&](const auto& selection) {
        return editing::select(view.devices, view.filterNames(), selection, wallClock());
    });
    if (!devices)
        return fail(devices);
    constexpr int mostCurves = 8;
    const bool isSpread = request.eids().empty() || request.eids_size() > mostCurves;
    if (isSpread)
        std::erase_if(*devices, [](const fleet::Device* device) { return !device->wasHeard(); });
    api::GetHistory::Reply reply;
    reply.set_devices(static_cast<std::uint32_t>(devices->size()));
    if (isSpread)
        keepSample(*devices);
    reply.set_sampled(static_cast<std::uint32_t>(devices->size()));

    const auto reader = store::HistoryReader::open(view.database, range);
    if (!reader)
        return fail(reader);
    auto curves = curvesOf(*devices, *reader);
    if (!curves)
        return fail(curves);
    Seconds pace{};
    for (const fleet::Device* device : *devices)
        pace = std::max(pace, device->setup->reportInterval);
    Seconds step = reader->step();
    for (const history::Series& curve : *curves) {
        if (const Seconds spacing = spacingOf(curve); spacing > step)
            pace = std::max(pace, spacing);
    }
    if (isSpread) { // Each device should have a point in each step.
        step *= std::max<std::int64_t>(std::min(pace + step - 1s, spanOf(range) / 4) / step, 1);
        monitoring::writeSpread(reply, std::move(*curves), step);
    } else {
        for (std::size_t index = 0; const fleet::Device* device : *devices) {
            api::GetHistory::Series& series = *reply.add_series();
            series.set_key(device->eid.toStdString());
            series.set_name(device->name().toStdString());
            monitoring::writeCurve(series, (*curves)[index++]);
        }
    }
    reply.set_span_s(static_cast<std::uint32_t>(spanOf(range).count()));
    reply.set_step_s(static_cast<std::uint32_t>(step.count()));
    // Two reports in a row are at most one and a half intervals apart.
    reply.set_gap_s(static_cast<std::uint32_t>((isSpread ? step : pace * 3 / 2 + step).count()));
    return reply;
}

Result<api::GetHistory::Reply> historyOfRollUp(const RollUp& rollUp, store::HistoryRange range,
                                               store::Database& database)
{
    range.family = history::Family::RollUps;
    const auto reader = store::HistoryReader::open(database, range);
    if (!reader)
        return fail(reader);
    return reader->read(rollUp.key).map([&](const history::Series& curve) {
        api::GetHistory::Reply reply;
        reply.add_series()->set_key("mean");
        monitoring::writeCurve(*reply.mutable_series(0), curve);
        reply.set_span_s(static_cast<std::uint32_t>(spanOf(range).count()));
        reply.set_step_s(static_cast<std::uint32_t>(reader->step().count()));
        reply.set_gap_s(
            static_cast<std::uint32_t>((std::max(rollUp.pace, spacingOf(curve)) * 3 / 2 + reader->step()).count()));
        return reply;
    });
}

Result<api::GetHistory::Reply> historyOfParts(const api::GetHistory& request, store::HistoryRange range,
                                              const fleet::PanTable& pans, const ReadView& view)
{
    const auto devices = subjectsOf(request).and_then([&](const auto& selection) {
        return editing::select(view.devices, view.filterNames(), selection, wallClock());
    });
    const bool isExact = request.filter().empty() && request.eids().empty();
    range.family = isExact ? history::Family::RollUps : history::Family::Devices;
    const auto reader = devices ? store::HistoryReader::open(view.database, range) : fail(devices);
    if (!reader)
        return fail(reader);

    api::GetHistory::Reply reply;
    Seconds pace{};
    for (Part& part : largestParts(*devices, request.split(), pans, view.groups)) {
        const auto curve = isExact ? reader->read(part.rollUp) : meanOfSample(part, *reader);
        if (!curve)
            return fail(curve);
        api::GetHistory::Series& series = *reply.add_series();
        series.set_key("part");
        series.set_name(part.name.toStdString());
        monitoring::writeCurve(series, *curve);
        reply.set_sampled(reply.sampled() + static_cast<std::uint32_t>(part.devices.size()));
        pace = std::max({pace, part.devices.front()->setup->reportInterval, spacingOf(*curve)});
    }
    reply.set_devices(static_cast<std::uint32_t>(std::ranges::count_if(*devices, &fleet::Device::wasHeard)));
    reply.set_span_s(static_cast<std::uint32_t>(spanOf(range).count()));
    reply.set_step_s(static_cast<std::uint32_t>(reader->step().count()));
    reply.set_gap_s(static_cast<std::uint32_t>((pace * 3 / 2 + reader->step()).count()));
    return reply;
}

} // namespace meshdeck::service
