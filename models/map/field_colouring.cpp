#include "models/map/colouring.h"

#include "models/base/signal_level.h"
#include "models/query/ranking.h"

#include <cmath>
#include <map>
#include <set>

namespace meshdeck::map {
namespace {

using Look = api::GetMap::Class;
/// `std::monostate` if the device has no value.
using Reading = std::variant<std::monostate, double, QString>;
using Reader = std::function<Reading(const fleet::Device&)>;

constexpr std::size_t maxCategories = 8;

/// Makes a number or a text of whichever kind of value it is given. A time becomes its age in minutes.
struct ToReading {
    Instant now;

    Reading operator()(std::monostate none) const { return none; }
    Reading operator()(bool value) const { return value ? QStringLiteral("yes") : QStringLiteral("no"); }
    Reading operator()(std::int64_t number) const { return static_cast<double>(number); }
    Reading operator()(double number) const { return number; }
    Reading operator()(Instant time) const { return static_cast<double>((now - time) / 1min); }
    Reading operator()(Eui64 eid) const { return eid.toString().left(6); } // The maker's prefix.
    Reading operator()(query::Enumerator value) const { return QString::fromLatin1(value.word); }
    Reading operator()(QString&& text) const { return text.isEmpty() ? Reading() : Reading(std::move(text)); }
    Reading operator()(const QStringList& texts) const { return texts.isEmpty() ? Reading() : Reading(texts.front()); }
};

std::vector<Reading> sampleOf(const Reader& read, const fleet::DeviceTable& devices, const query::Filter& filter)
{
    constexpr std::size_t enough = 2000;
    constexpr fleet::Slot stride = 1009; // A prime, so that an inventory which repeats itself is still met evenly.
    constexpr fleet::Slot mostRounds = 100;
    const fleet::Slot rounds = devices.slotCount() <= mostRounds * stride ? stride : mostRounds;
    std::vector<Reading> sample;
    for (fleet::Slot round = 0; round < rounds && sample.size() < enough; ++round) {
        for (fleet::Slot slot = round; slot < devices.slotCount(); slot += stride) {
            const fleet::Device* device = devices.at(slot);
            if (device && device->description.position() && filter.matches(*device))
                sample.push_back(read(*device));
        }
    }
    std::erase(sample, Reading());
    return sample;
}

/// The lower ends of all ranges but the first.
std::vector<double> stepsOf(const std::vector<Reading>& sample)
{
    constexpr std::size_t ranges = 5;
    std::vector<double> numbers;
    numbers.reserve(sample.size());
    for (const Reading& reading : sample)
        numbers.push_back(std::get<double>(reading));
    std::ranges::sort(numbers);
    std::set<double> steps(numbers.begin(), numbers.end());
    if (steps.size() > maxCategories) {
        steps.clear();
        for (std::size_t range = 1; range < ranges; ++range)
            steps.insert(numbers[numbers.size() * range / ranges]);
    }
    if (steps.size() > 1)
        steps.erase(numbers.front());
    return {steps.begin(), steps.end()};
}

Colouring colourByRange(const Reader& read, const std::vector<double>& steps, const QString& unit)
{
    const auto written = [&](double number) { return QString::number(number) + unit; };
    Colouring colouring;
    colouring.addClass(Text::phrase("Below %1").arg(written(steps.front())), Look::STEP);
    for (std::size_t index = 0; index + 1 < steps.size(); ++index) {
        const bool isOneNumber = steps[index] + 1 == steps[index + 1] && steps[index] == std::floor(steps[index]);
        colouring.addClass(isOneNumber ? Phrase::verbatim(written(steps[index]))
                                       : Text::phrase("%1 to below %2").arg(steps[index], written(steps[index + 1])),
                           Look::STEP);
    }
    colouring.addClass(Text::phrase("%1 or more").arg(written(steps.back())), Look::STEP);
    colouring.addClass(Text::phrase("No value"), Look::NONE);
    colouring.classOf = [read, steps](const fleet::Device& device, fleet::State) {
        const Reading reading = read(device);
        const double* number = std::get_if<double>(&reading);
        return number ? static_cast<std::size_t>(std::ranges::upper_bound(steps, *number) - steps.begin())
                      : steps.size() + 1;
    };
    return colouring;
}

/// The most common ones, in their natural order.
std::vector<Reading> categoriesOf(const std::map<Reading, int>& counts)
{
    std::vector<Reading> common;
    common.reserve(counts.size());
    for (const auto& [reading, count] : counts)
        common.push_back(reading);
    std::ranges::stable_sort(common, std::greater(), [&](const Reading& reading) { return counts.at(reading); });
    common.resize(std::min(common.size(), maxCategories));
    std::ranges::sort(common, [](const Reading& a, const Reading& b) {
        const QString* text = std::get_if<QString>(&a);
        return text ? naturalCompare(*text, std::get<QString>(b)) < 0 : a < b;
    });
    return common;
}

Colouring colourByCategory(const Reader& read, const std::vector<Reading>& categories)
{
    Colouring colouring;
    for (const Reading& category : categories) {
        const QString* text = std::get_if<QString>(&category);
        colouring.addClass(Phrase::verbatim(text ? *text : QString::number(std::get<double>(category), 'f', 0)),
                           Look::CATEGORY);
    }
    colouring.addClass(Text::phrase("Others"), Look::CATEGORY);
    colouring.addClass(Text::phrase("No value"), Look::NONE);
    colouring.classOf = [read, categories](const fleet::Device& device, fleet::State) {
        const Reading reading = read(device);
        return reading == Reading()
                   ? categories.size() + 1
                   : static_cast<std::size_t>(std::ranges::find(categories, reading) - categories.begin());
    };
    return colouring;
}

/// For more PANs than colours. Neighbours then still differ, mostly.
Colouring colourInTurn(const Reader& read)
{
    Colouring colouring;
    for (std::size_t rest = 0; rest < maxCategories; ++rest)
        colouring.addClass(
            Phrase::verbatim(QString("%1, %2, %3 …").arg(rest).arg(rest + maxCategories).arg(rest + 2 * maxCategories)),
            Look::CATEGORY);
    colouring.addClass(Text::phrase("No value"), Look::NONE);
    colouring.classOf = [read](const fleet::Device& device, fleet::State) {
        const Reading reading = read(device);
        const double* number = std::get_if<double>(&reading);
        return number ? static_cast<std::size_t>(*number) % maxCategories : maxCategories;
    };
    return colouring;
}

Colouring colourBySignal(const Reader& read)
{
    Colouring colouring = colourByRange(read, {weakSignal, fairSignal}, " dBm");
    for (std::size_t index = 0; const Look::Look look : {Look::BAD, Look::FAIR, Look::GOOD})
        colouring.legend[index++].set_look(look);
    return colouring;
}

Colouring chooseClasses(const QString& name, const Reader& read,
                        const std::function<std::vector<Reading>()>& takeSample)
{
    if (name == "rssi")
        return colourBySignal(read);
    if (name == "seen")
        return colourByRange(read, {5, 60, 24 * 60}, " min");

    const std::vector<Reading> sample = takeSample();
    const bool isNumber = !sample.empty() && std::holds_alternative<double>(sample.front());
    const bool isIdentifier = name == "pan" || name == "pan_number" || name == "incident";
    if (isNumber && !isIdentifier)
        return colourByRange(read, stepsOf(sample), {});
    std::map<Reading, int> counts;
    for (const Reading& reading : sample)
        ++counts[reading];
    return isNumber && counts.size() > maxCategories ? colourInTurn(read)
                                                     : colourByCategory(read, categoriesOf(counts));
}

} // namespace

Result<Colouring> colourByField(const QString& name, const fleet::DeviceTable& devices, const query::Filter& filter,
                                const fleet::FilterNames& names, Instant now)
{
    const query::DeviceField* declared = query::findField(name);
    const std::optional<query::DeviceField> field =
        declared && declared->type.value ? *declared : query::sortFieldNamed(name, {}, names.fields);
    if (!field || !field->type.value)
        return fail(Text::tr("Devices cannot be coloured by “%1”.").arg(name));
    const Reader read = [value = field->type.value, &groups = names.groups, now](const fleet::Device& device) {
        return std::visit(ToReading{now}, value(device, groups));
    };
    Colouring colouring = chooseClasses(name, read, [&] { return sampleOf(read, devices, filter); });
    if (field->type.code) {
        colouring.classOf = [classOf = colouring.classOf, codeOf = field->type.code,
                             known = absl::flat_hash_map<std::uint64_t, std::size_t>()](const fleet::Device& device,
                                                                                        fleet::State state) mutable {
            const auto [entry, isNew] = known.try_emplace(codeOf(device));
            if (isNew)
                entry->second = classOf(device, state);
            return entry->second;
        };
    }
    if (field->type.readsDescription)
        colouring.prefetch = [](const fleet::Device& device) { device.description.prefetch(); };
    return colouring;
}

} // namespace meshdeck::map
