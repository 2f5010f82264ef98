#include "models/monitoring/pan_health.h"

#include "models/base/signal_level.h"

#include <absl/container/flat_hash_map.h>

namespace meshdeck::monitoring {
namespace {

using PanMembers = std::vector<const fleet::Device*>;

constexpr std::size_t maxRelays = 1000;

/// Firmware that has not been given a radio reports the constants of its sample code.
bool reportsConstants(const PanMembers& members)
{
    const auto positionOf = [](const fleet::Device* device) {
        return std::tie(device->link.parent, device->link.hops, device->link.rssi, device->link.pathEtx);
    };
    return members.size() >= 3 && std::ranges::all_of(members, [&](const auto* one) {
               return !one->isRouted && positionOf(one) == positionOf(members.front());
           });
}

/// TI measured 37.5 kbit/s of throughput on a 50 kbit/s radio. A report has about 300 bytes with its headers.
double reportLoadOf(const PanMembers& members, fleet::RadioKind radio)
{
    if (radio == fleet::RadioKind::Lab)
        return 0;
    constexpr double bitsInReport = 8 * 300;
    const double bitsASecond = radio == fleet::RadioKind::Kbit150 ? 3 * 37'500 : 37'500;
    double reportsASecond = 0;
    for (const fleet::Device* device : members) {
        for (const Seconds interval : {device->setup->reportInterval, device->setup->heartbeatInterval})
            reportsASecond += interval > 0s ? 1 / static_cast<double>(interval.count()) : 0;
    }
    return reportsASecond * bitsInReport / bitsASecond;
}

void writeSettings(api::Pan& out, const fleet::Pan& pan)
{
    out.set_id(pan.number);
    out.set_pan(pan.identity.id);
    out.set_network(QString::fromStdString(pan.identity.network).toStdString());
    if (pan.identity.dodag)
        out.set_dodag(pan.identity.dodag->toString().toStdString());
    out.set_name(pan.settings.name.toStdString());
    out.set_radio(nameOf(pan.settings.radio).toStdString());
    if (pan.settings.budget)
        out.set_budget(*pan.settings.budget);
    out.set_multicast(pan.settings.multicast.toStdString());
}

void writeUsage(api::Pan& out, const fleet::AirtimeScheduler::Usage& usage)
{
    using enum fleet::Purpose;
    const auto spentOn = [&](fleet::Purpose purpose) {
        return usage.packetsASecond[static_cast<std::size_t>(purpose)];
    };
    api::Pan::Airtime& airtime = *out.mutable_airtime();
    airtime.set_commands(spentOn(Command));
    airtime.set_rollouts(spentOn(Rollout));
    airtime.set_configuration(spentOn(Configuration));
    airtime.set_probes(spentOn(Probe));
    airtime.set_observations(spentOn(Observation));
    if (usage.foundPace)
        out.set_pace(*usage.foundPace);
    if (usage.reportSuccess)
        out.set_report_success(*usage.reportSuccess);
}

void writeMembers(api::Pan& out, const PanMembers& members)
{
    out.set_devices(static_cast<std::uint32_t>(members.size()));
    out.set_up(static_cast<std::uint32_t>(std::ranges::count(members, fleet::State::Up, &fleet::Device::state)));
    out.set_down(static_cast<std::uint32_t>(std::ranges::count(members, fleet::State::Down, &fleet::Device::state)));
    out.set_topology_unknown(reportsConstants(members));
    if (out.topology_unknown())
        return;
    std::vector<std::int32_t> signals;
    for (const fleet::Device* device : members) {
        if (device->link.hops)
            out.set_depth(std::max(out.depth(), *device->link.hops));
        if (device->link.rssi)
            signals.push_back(*device->link.rssi);
    }
    if (signals.empty())
        return;
    const auto median = signals.begin() + std::ssize(signals) / 2;
    std::ranges::nth_element(signals, median);
    out.set_rssi(*median);
}

/// By mesh ID. `ranked` has every device before its children.
absl::flat_hash_map<std::uint64_t, std::uint32_t> countWithoutOtherParent(const PanMembers& ranked)
{
    absl::flat_hash_map<std::uint64_t, std::uint32_t> counts;
    for (std::size_t position = ranked.size(); position-- > 0;) {
        const fleet::Device& device = *ranked[position];
        if (!device.link.parents)
            continue;
        const auto own = counts.find(device.meshId());
        const std::uint32_t dependent = 1 + (own == counts.end() ? 0 : own->second);
        counts[device.link.parent] += *device.link.parents <= 1 ? dependent : 0;
    }
    return counts;
}

} // namespace

api::ListPans::Reply healthOf(const std::vector<PanStatus>& pans, const fleet::DeviceTable& devices)
{
    absl::flat_hash_map<std::int32_t, PanMembers> membersByPan;
    for (const fleet::Device& device : devices.all()) {
        if (device.wasHeard())
            membersByPan[device.panNumber()].push_back(&device);
    }
    api::ListPans::Reply reply;
    for (const auto& [pan, usage, borderRouter] : pans) {
        const PanMembers& members = membersByPan[pan.number];
        if (members.empty() && !borderRouter && pan.values() == fleet::Pan().values())
            continue;
        api::Pan& out = *reply.add_pans();
        writeSettings(out, pan);
        writeUsage(out, usage);
        writeMembers(out, members);
        if (borderRouter)
            *out.mutable_border_router() = *borderRouter;
        out.set_report_load(reportLoadOf(members, pan.settings.radio));
    }
    return reply;
}

api::GetRelays::Reply relaysIn(std::int32_t panNumber, const fleet::DeviceTable& devices)
{
    PanMembers members;
    for (const fleet::Device& device : devices.all()) {
        if (device.wasHeard() && device.pan == panNumber)
            members.push_back(&device);
    }
    api::GetRelays::Reply reply;
    reply.set_topology_unknown(reportsConstants(members));
    if (reply.topology_unknown())
        return reply;

    std::ranges::sort(members, [](const fleet::Device* one, const fleet::Device* other) {
        return std::tie(other->behind, one->link.rssi, one->eid) < std::tie(one->behind, other->link.rssi, other->eid);
    });
    const auto withoutOtherParent = countWithoutOtherParent(members);
    const auto add = [&](google::protobuf::RepeatedPtrField<api::GetRelays::Relay>& list, const fleet::Device& device) {
        if (std::cmp_greater_equal(list.size(), maxRelays))
            return;
        api::GetRelays::Relay& out = *list.Add();
        out.set_eid(device.eid.toStdString());
        out.set_name(device.name().toStdString());
        out.set_state(static_cast<api::Device::State>(device.state));
        out.set_behind(device.behind);
        if (const auto count = withoutOtherParent.find(device.meshId()); count != withoutOtherParent.end())
            out.set_without_other_parent(count->second);
        if (device.link.rssi)
            out.set_rssi(*device.link.rssi);
    };
    for (const fleet::Device* device : members) {
        if (device->behind > 0)
            add(*reply.mutable_relays(), *device);
        if (device->link.rssi.valueOr(0) < weakSignal)
            add(*reply.mutable_weak_links(), *device);
    }
    return reply;
}

} // namespace meshdeck::monitoring
