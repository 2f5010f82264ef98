#pragma once

#include "models/observe/observer.h"

namespace meshdeck::observe {

/// All that the service observes.
class Observers {
public:
    static constexpr std::size_t maxObservations = 500;

    explicit Observers(const ObserveContext& context) : m_context(context) {}

    /// The record has its plan, and may have a name and a device.
    Result<std::uint64_t> start(api::Observation record, Now now);
    /// False if that changes nothing.
    bool control(std::uint64_t id, api::ControlObservations::Action action, Now now);
    /// Keeps a temporary one for a while longer.
    void touch(std::uint64_t id, Now now);
    void resumeStored(Now now);

    Deadline advance(Now now);

    /// Where a device takes requests now; empty if that is not known.
    std::function<std::optional<Endpoint>(const std::string& eid)> addressOf;

private:
    void run(std::uint64_t id, Now now);
    void halt(std::uint64_t id, Now now);
    void followDevices(Now now);

    const ObserveContext& m_context;
    std::map<std::uint64_t, std::unique_ptr<Observer>> m_running;
    std::multimap<Uptime, std::unique_ptr<Observer>> m_leaving;
    std::map<std::uint64_t, Uptime> m_leases;
    std::uint64_t m_keysSeen = 0;
    Uptime m_nextCheck{};
};

} // namespace meshdeck::observe
