#pragma once

#include "models/base/endpoint.h"
#include "models/base/time.h"
#include "models/protocol/coap/message.h"

#include <functional>
#include <map>
#include <set>

namespace meshdeck::simulation {

/// Something that simulated devices do in standard CoAP, beside CSMP.
class DeviceApplication {
public:
    using Send = std::function<void(std::uint32_t device, const Endpoint& peer, const coap::Message&, Now)>;

    explicit DeviceApplication(Send send) : m_send(std::move(send)) {}
    virtual ~DeviceApplication() = default;
    Q_DISABLE_COPY_MOVE(DeviceApplication)

    /// Whatever arrives at a device and is no request.
    virtual void receive(std::uint32_t device, const Endpoint& peer, const coap::Message& message, Now now) = 0;

    [[nodiscard]] Deadline deadline() const { return m_alarms.empty() ? Deadline() : m_alarms.begin()->first; }
    void advance(Now now)
    {
        while (!m_alarms.empty() && m_alarms.begin()->first <= now.running) {
            const std::uint32_t device = m_alarms.extract(m_alarms.begin()).value().second;
            m_next.erase(device);
            wake(device, now);
        }
    }

protected:
    /// A device has one alarm, the earliest that it has asked for. So this asks for the next.
    virtual void wake(std::uint32_t device, Now now) = 0;

    Uptime wakeAt(std::uint32_t device, Uptime time)
    {
        if (const auto [next, isNew] = m_next.try_emplace(device, time); isNew || time < next->second) {
            m_alarms.erase({std::exchange(next->second, time), device});
            m_alarms.emplace(time, device);
        }
        return time;
    }

    void send(std::uint32_t device, const Endpoint& peer, const coap::Message& message, Now now) const
    {
        m_send(device, peer, message, now);
    }

private:
    Send m_send;
    std::set<std::pair<Uptime, std::uint32_t>> m_alarms;
    std::map<std::uint32_t, Uptime> m_next;
};

} // namespace meshdeck::simulation
