#include "app/service/modules/devices/devices.h"

#include "app/service/runtime/requests.h"
#include "models/base/text.h"
#include "models/fleet/summary.h"
#include "models/query/device_message.h"
#include "models/query/query.h"
#include <ranges>

namespace meshdeck::service {
namespace {

/// Null if there is no such field.
const query::DeviceField* sortFieldOf(const api::ListDevices& request)
{
    return query::findField(request.sort_field().empty() ? query::sortEnumFields().value(request.sort())
                                                         : toText(request.sort_field()));
}

Result<query::DeviceQuery> queryOf(const api::ListDevices& request, const fleet::ConfigGroups& groups)
{
    constexpr std::uint32_t maxRows = 50'000;
    if (request.limit() > maxRows && !request.eids_only())
        return fail(ErrorCode::Limit, Text::tr("Ask for at most %1 devices at a time.").arg(formatCount(maxRows)));
    const query::DeviceField* sort = sortFieldOf(request);
    if (!sort || !sort->type.order.key)
        return fail(Text::tr("The service cannot sort by that column."));
    auto filter = query::Filter::parse(toText(request.filter()), wallClock(), groups);
    if (!filter)
        return fail(filter);
    query::DeviceQuery query{std::move(*filter), sort, request.descending(), request.offset(), request.limit()};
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

Result<api::ListDevices::Reply> listDevices(const fleet::DeviceTable& devices, const fleet::ConfigGroups& groups,
                                            const api::ListDevices& request)
{
    const auto query = queryOf(request, groups);
    if (!query)
        return fail(query);
    const query::QueryResult page = query::select(devices, *query);
    api::ListDevices::Reply reply;
    reply.set_matching(static_cast<std::uint32_t>(page.matching));
    reply.set_total(static_cast<std::uint32_t>(devices.size()));
    for (const fleet::Device* device : page.devices) {
        reply.add_eids(device->eid.value);
        if (!request.eids_only())
            query::fill(*reply.add_devices(), *device, groups);
    }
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
    addQuery<api::ListDevices>(
        runtime, api::Token::VIEWER, "Gives a range of the devices that match a filter, in order.",
        [](const auto& request, const ReadView& view) { return listDevices(view.devices, view.groups, request); });
    addQuery<api::GetGroupSizes>(
        runtime, api::Token::VIEWER,
        "Counts the devices in each PAN, and in the 200 largest configuration groups and labels.",
        [](const auto&, const ReadView& view) { return measureGroups(view.devices, view.groups); });
    addQuery<api::GetCensus>(runtime, api::Token::VIEWER, "Counts the devices by state, and by model and firmware.",
                             [](const auto&, const ReadView& view) { return countDevices(view.devices); });
}

} // namespace meshdeck::service
