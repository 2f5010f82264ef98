#pragma once

#include "models/pm/flow_table.h"
#include "models/pm/probe_run.h"

namespace meshdeck::pm {

/// Starts, stops and resumes probes. A probe is known by the number of its flow.
class Prober {
public:
    static constexpr std::size_t maxRunning = 500;

    Prober(coap::Client& client, keyring::Keyring& keyring, const Config& config, FlowTable& flowTable)
        : m_client(client), m_keyring(keyring), m_config(config), m_flowTable(flowTable)
    {
    }

    /// Each flow has a probe, and may have a name and an EID. All start, or none.
    Result<std::vector<std::uint64_t>> start(const std::vector<api::Flow>& flows, Now now);
    Result<std::uint32_t> control(const api::ControlFlows& request, Now now);
    /// Goes on with the stored probes that run until they are stopped.
    void resumeStored();
    /// The first probe that names the credential, and has not finished; 0 for none.
    [[nodiscard]] std::uint64_t userOf(const std::string& credential) const;

    Deadline advance(Now now);
    /// Whether an exchange has ended since then, so that it should run again at once.
    [[nodiscard]] bool hasNews() const;

    /// Where a device takes requests now.
    std::function<std::optional<Endpoint>(const std::string& eid)> addressOf;

private:
    Result<> run(std::uint64_t id);
    void stop(std::uint64_t id);
    [[nodiscard]] Result<> checkRoom(std::size_t more) const;

    coap::Client& m_client;
    keyring::Keyring& m_keyring;
    const Config& m_config;
    FlowTable& m_flowTable;
    std::map<std::uint64_t, std::shared_ptr<ProbeRun>> m_runs;
    Uptime m_nextSurvey{};
};

} // namespace meshdeck::pm
