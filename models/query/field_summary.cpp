#include "models/query/field_summary.h"

#include "models/query/added_field_type.h"
#include "models/query/ranking.h"
#include "models/query/scan.h"

#include <cmath>
#include <numeric>

namespace meshdeck::query {
namespace {

constexpr std::size_t topCount = 10;

struct RankedDevice {
    double rank = 0; ///< Lower is nearer the top.
    Eui64 eid;

    auto operator<=>(const RankedDevice&) const = default;
};

struct NumberCollector {
    Filter filter;
    FieldType type;
    const fleet::ConfigGroups* groups = nullptr;
    double sign = 1;

    std::uint32_t matching = 0;
    std::vector<double> numbers;
    std::vector<RankedDevice> top;

    void add(const fleet::Device& device)
    {
        if (!filter.matches(device))
            return;
        ++matching;
        const Value value = type.value ? type.value(device, *groups) : Value();
        if (const auto* whole = std::get_if<std::int64_t>(&value))
            take(static_cast<double>(*whole), device.eid);
        else if (const auto* real = std::get_if<double>(&value))
            take(*real, device.eid);
    }

    void take(double number, Eui64 eid)
    {
        numbers.push_back(number);
        rank({sign * number, eid});
    }

    void rank(const RankedDevice& device)
    {
        if (top.size() == topCount && top.back() < device)
            return;
        top.insert(std::ranges::upper_bound(top, device), device);
        top.resize(std::min(top.size(), topCount));
    }
};

/// 1, 2 or 5 times a power of ten.
double roundWidthFrom(double least)
{
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= least)
            return factor * power;
    }
    return 10 * power;
}

void addBins(api::SummarizeField::Reply& reply, const std::vector<double>& numbers)
{
    constexpr int mostBins = 25;
    const bool areWhole = std::ranges::all_of(numbers, [](double number) { return number == std::floor(number); });
    const double finest = std::max(areWhole ? 1 : 0.001, std::abs(reply.max()) / 1e9);
    const double width = roundWidthFrom(std::max(reply.max() / (mostBins - 2) - reply.min() / (mostBins - 2), finest));
    const auto binOf = [width](double number) { return std::floor(number / width + 1e-9); }; // 0.3 / 0.1 is below 3.
    const double first = binOf(reply.min());
    const int count = std::clamp(static_cast<int>(binOf(reply.max()) - first) + 1, 1, mostBins);
    std::vector<std::uint32_t> counts(static_cast<std::size_t>(count));
    for (const double number : numbers)
        ++counts[std::min(static_cast<std::size_t>(binOf(number) - first), counts.size() - 1)];
    for (double index = first; const std::uint32_t devices : counts) {
        api::SummarizeField::Bin& bin = *reply.add_bins();
        bin.set_from(index * width);
        bin.set_to(++index * width);
        bin.set_devices(devices);
    }
}

void addFigures(api::SummarizeField::Reply& reply, std::vector<double>& numbers)
{
    const auto [least, most] = std::ranges::minmax(numbers);
    reply.set_devices(static_cast<std::uint32_t>(numbers.size()));
    reply.set_min(least);
    reply.set_max(most);
    reply.set_sum(std::reduce(numbers.begin(), numbers.end()));
    reply.set_mean(reply.sum() / reply.devices());
    addBins(reply, numbers);
    const auto middle = numbers.begin() + std::ssize(numbers) / 2;
    std::ranges::nth_element(numbers, middle);
    reply.set_median(numbers.size() % 2 == 1 ? *middle
                                             : std::midpoint(*std::max_element(numbers.begin(), middle), *middle));
}

Result<FieldType> numberTypeOf(const QString& name, const fleet::AddedFields& added)
{
    if (name.startsWith(addedPrefix))
        return addedFieldType(name, added);
    const DeviceField* field = findField(name);
    if (!name.isEmpty() && (!field || !field->isQuantity()))
        return fail(Text::tr("“%1” is not a number that devices have. Such are %2 and field.NAME.")
                        .arg(name, quantityNames().join(", ")));
    return field ? field->type : FieldType();
}

} // namespace

Result<api::SummarizeField::Reply> summarizeField(const api::SummarizeField& request, const fleet::DeviceTable& devices,
                                                  const fleet::FilterNames& names, Instant now)
{
    const QString name = toText(request.field()).toLower();
    const auto type = numberTypeOf(name, names.fields);
    const auto filter = Filter::parse(toText(request.filter()), now, names);
    if (!type || !filter)
        return type ? fail(filter) : fail(type);

    NumberCollector all{*filter, *type, &names.groups, request.lowest() ? 1.0 : -1.0};
    for (const NumberCollector& part : scanInParts(devices, all)) {
        all.matching += part.matching;
        all.numbers.insert(all.numbers.end(), part.numbers.begin(), part.numbers.end());
        for (const RankedDevice& device : part.top)
            all.rank(device);
    }

    api::SummarizeField::Reply reply;
    reply.set_matching(all.matching);
    if (const fleet::AddedField* added = names.fields.find(name.section('.', 1, 1)))
        reply.set_unit(added->unit.toStdString());
    if (!all.numbers.empty())
        addFigures(reply, all.numbers);
    for (const auto& [rank, eid] : all.top) {
        api::SummarizeField::Entry& entry = *reply.add_top();
        entry.set_eid(eid.toStdString());
        entry.set_name(devices.find(eid)->name().toStdString());
        entry.set_value(all.sign * rank);
    }
    return reply;
}

} // namespace meshdeck::query
