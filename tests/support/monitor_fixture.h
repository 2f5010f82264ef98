#pragma once

#include "models/monitoring/fleet_monitor.h"
#include "models/store/database.h"
#include "tests/support/engine_fixture.h"

namespace meshdeck::test {

/// The manager with its monitor, whose events, incidents and changes of state go to a store.
class MonitorFixture : public EngineFixture {
public:
    explicit MonitorFixture(bool keepsHistory = false);

    /// Makes the monitor anew from the store, as is needed after `restart`.
    void begin();
    [[nodiscard]] api::ListEvents::Reply events(api::Event::Kind kind);
    /// Those that are open and those that have ended.
    [[nodiscard]] api::ListIncidents::Reply incidents(std::optional<std::uint64_t> storm = {});

    store::Database database;
    std::unique_ptr<monitoring::FleetMonitor> watch;
};

} // namespace meshdeck::test
