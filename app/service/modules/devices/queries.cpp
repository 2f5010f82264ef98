#include "app/service/modules/devices/devices.h"

#include "app/service/runtime/requests.h"
#include "models/base/text.h"
#include "models/fleet/summary.h"
#include "models/query/device_message.h"
#include "models/query/query.h"
#include "models/query/ranking.h"
#include <ranges>

namespace meshdeck::service {
namespace {

/// The filter with `address:` as the inventory's property of that name, if it has such a term.
QString withAddressAsProperty(const QString& filter)
{
    QStringList terms;
    bool hasAddress = false;
    for (query::Term& term : query::splitFilter(filter).value_or(std::vector<query::Term>())) {
        if (term.field == "address") {
            term.text.insert(term.negated ? 1 : 0, "prop.");
            hasAddress = true;
        }
        terms << term.text;
    }
    return hasAddress ? terms.join(' ') : QString();
}

void suggestOtherFilter(api::ListDevices::Reply& reply, const QString& asked, const ReadView& view)
{
    const QString other = withAddressAsProperty(asked);
    const auto filter = query::Filter::parse(other, wallClock(), view.filterNames());
    if (!other.isEmpty() && filter && query::select(view.devices, {.filter = *filter}).matching > 0)
        reply.set_suggestion(other.toStdString());
}

Result<query::DeviceQuery> queryOf(const api::ListDevices& request, const query::DeviceField& sort,
                                   const fleet::FilterNames& names)
{
    constexpr std::uint32_t maxRows = 50'000;
    if (request.limit() > maxRows && !request.eids_only())
        return fail(ErrorCode::Limit, Text::tr("Ask for at most %1 devices at a time.").arg(formatCount(maxRows)));
    auto filter = query::Filter::parse(toText(request.filter()), wallClock(), names);
    if (!filter)
        return fail(filter);
    query::DeviceQuery query{std::move(*filter), &sort, request.descending(), request.offset(), request.limit()};
    if (request.has_after()) {
        const auto after = Eui64::parse(request.after());
        if (!after)
            return fail(after);
        query.after = *after;
    }
    for (const std::uint64_t eid : request.among())
        query.among.push_back({eid});
    std::ranges::sort(query.among);
    return query;
}

Result<api::ListDevices::Reply> listDevices(const api::ListDevices& request, const ReadView& view)
{
    const fleet::DeviceTable& devices = view.devices;
    const QString filter = toText(request.filter());
    const auto sort = query::sortFieldNamed(request.sort_field().empty() ? query::sortEnumFields().value(request.sort())
                                                                         : toText(request.sort_field()),
                                            filter, view.fields);
    if (!sort)
        return fail(Text::tr("The service cannot sort by that column."));
    const auto query = queryOf(request, *sort, view.filterNames());
    if (!query)
        return fail(query);
    const query::QueryResult page = query::select(devices, *query);
    api::ListDevices::Reply reply;
    reply.set_matching(static_cast<std::uint32_t>(page.matching));
    reply.set_total(static_cast<std::uint32_t>(devices.size()));
    query::Ranking ranking(filter);
    for (const fleet::Device* device : page.devices) {
        reply.add_eids(device->eid.value);
        if (request.eids_only())
            continue;
        query::fill(*reply.add_devices(), *device, view.filterNames());
        if (ranking.hasWords()) {
            const query::Ranking::Match match = ranking.matchOf(*device);
            reply.add_matches((match.field + ": " + match.text).toStdString());
        }
    }
    if (page.matching == 0)
        suggestOtherFilter(reply, filter, view);
    return reply;
}

template <typename Key>
void addLargestGroups(api::GetGroupSizes::Reply& reply, const char* field, const std::map<Key, std::uint32_t>& sizes,
                      std::size_t most)
{
    std::vector<std::pair<Key, std::uint32_t>> largest(sizes.begin(), sizes.end());
    std::ranges::stable_sort(largest, std::greater(), &std::pair<Key, std::uint32_t>::second);
    largest.resize(std::min(largest.size(), most));
    std::ranges::sort(largest);
    for (const auto& [key, size] : largest) {
        api::GetGroupSizes::Group& group = *reply.add_groups();
        group.set_field(field);
        group.set_value(QString("%1").arg(key).toStdString());
        group.set_devices(size);
    }
}

api::GetGroupSizes::Reply measureGroups(const fleet::DeviceTable& devices, const fleet::ConfigGroups& known)
{
    std::map<QString, std::uint32_t> groups;
    std::map<std::int32_t, std::uint32_t> pans;
    std::map<QString, std::uint32_t> labels;
    for (const fleet::Device& device : devices.all()) {
        if (device.retired)
            continue;
        ++groups[known.of(device).name];
        if (device.link.pan)
            ++pans[*device.link.pan];
        for (const QString& label : device.labels())
            ++labels[label];
    }
    api::GetGroupSizes::Reply reply;
    addLargestGroups(reply, "group", groups, 200);
    addLargestGroups(reply, "pan", pans, 65'536);
    addLargestGroups(reply, "label", labels, 200);
    return reply;
}

api::GetCensus::Reply countDevices(const fleet::DeviceTable& devices)
{
    const fleet::FleetSummary census = fleet::summarize(devices);
    api::GetCensus::Reply reply;
    reply.set_total(static_cast<std::uint32_t>(devices.size()));
    for (const std::size_t count : census.byState)
        reply.add_by_state(static_cast<std::uint32_t>(count));
    for (const fleet::FleetSummary::Version& version : census.versions | std::views::take(100)) {
        api::GetCensus::Version& out = *reply.add_versions();
        out.set_model(version.model.toStdString());
        out.set_firmware(version.firmware.toStdString());
        out.set_devices(static_cast<std::uint32_t>(version.devices));
    }
    return reply;
}

} // namespace

void addDeviceQueries(Runtime& runtime)
{
    addQuery<api::ListDevices>(runtime, api::Token::VIEWER,
                               "Gives a range of the devices that match a filter, in order.", listDevices);
    addQuery<api::GetGroupSizes>(
        runtime, api::Token::VIEWER,
        "Counts the devices in each PAN, and in the 200 largest configuration groups and labels.",
        [](const auto&, const ReadView& view) { return measureGroups(view.devices, view.groups); });
    addQuery<api::GetCensus>(runtime, api::Token::VIEWER, "Counts the devices by state, and by model and firmware.",
                             [](const auto&, const ReadView& view) { return countDevices(view.devices); });
}

} // namespace meshdeck::service
