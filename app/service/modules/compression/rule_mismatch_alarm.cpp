#include "app/service/modules/compression/compression.h"

#include "app/service/transport/schc_endpoint.h"
#include "models/base/eid_filter.h"
#include "models/monitoring/fleet_monitor.h"

namespace meshdeck::service {
namespace {

constexpr const char* mismatchSubject = "schc_rules";

api::Event mismatchAlarm(const std::map<Eui64, Uptime>& devices)
{
    api::Event alarm = events::eventOf(
        api::Event::SERVICE,
        Text::phrase("The packets of %Ln device(s) cannot be decompressed. Assign the rules that the devices hold.",
                     nullptr, static_cast<int>(devices.size())));
    std::vector<std::uint64_t> eids;
    for (const Eui64 eid : devices | std::views::keys | std::views::take(mostEidsInFilter))
        eids.push_back(eid.value);
    alarm.set_subject(mismatchSubject);
    alarm.set_severity(api::Event::CRITICAL);
    alarm.set_devices(static_cast<std::uint32_t>(devices.size()));
    alarm.set_filter(eidFilter(eids).toStdString());
    return alarm;
}

/// Keeps one alarm open for all devices that compress with other rules than they have been assigned.
class RuleMismatchAlarm final : public Module {
public:
    RuleMismatchAlarm(const fleet::Fleet& fleet, gateway::Gateway& gateway, events::EventLog& log)
        : m_fleet(fleet), m_gateway(gateway), m_log(log)
    {
    }

    Deadline step(Now now)
    {
        const api::Event* open = m_log.findOpen(api::Event::SERVICE, mismatchSubject);
        if (!open && m_gateway.unreadable().empty())
            return {};
        if (now.running < m_nextCheck)
            return m_nextCheck;
        m_nextCheck = now.running + 1s + Duration(m_gateway.unreadable().size() / 50);

        forgetSilent(now);
        const std::map<Eui64, Uptime>& devices = m_gateway.unreadable();
        if (devices.empty()) {
            m_log.clearIfOpen(api::Event::SERVICE, mismatchSubject, {}, now);
        } else if (!open) {
            m_log.raise(mismatchAlarm(devices), now);
        } else if (devices.size() != open->devices()) {
            m_log.update(open->id(), [newer = mismatchAlarm(devices)](api::Event& alarm) {
                events::reword(alarm, newer);
                alarm.set_filter(newer.filter());
            });
        }
        return m_nextCheck;
    }

private:
    /// A device that has stopped sending altogether is an outage again.
    void forgetSilent(Now now)
    {
        std::vector<Eui64> silent;
        for (const auto& [eid, last] : m_gateway.unreadable()) {
            const fleet::Device* device = m_fleet.find(eid);
            if (!device || now.running > last + 4 * fleet::paceOf(*device))
                silent.push_back(eid);
        }
        for (const Eui64 eid : silent)
            m_gateway.forgetUnreadable(eid);
    }

    const fleet::Fleet& m_fleet;
    gateway::Gateway& m_gateway;
    events::EventLog& m_log;
    Uptime m_nextCheck{};
};

} // namespace

void addRuleMismatchAlarm(Runtime& runtime, CsmpEndpoint& csmp, SchcEndpoint& schc, monitoring::FleetMonitor& monitor)
{
    if (!runtime.listens())
        return;
    auto& alarm = runtime.add<RuleMismatchAlarm>(csmp.nms().fleet(), schc.gateway, monitor.log);
    monitor.outages.isExplained = [&gateway = schc.gateway](Eui64 eid) { return gateway.unreadable().contains(eid); };
    runtime.worker().addStep([&alarm](Now now, Batch&) { return alarm.step(now); });
}

} // namespace meshdeck::service
