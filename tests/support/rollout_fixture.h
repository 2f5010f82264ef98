#pragma once

#include "models/base/text.h"
#include "models/firmware/preparation.h"
#include "models/store/database.h"
#include "tests/support/engine_fixture.h"

namespace meshdeck::test {

/// An image of this size in all, with bytes that differ from block to block.
Bytes makeImage(std::size_t size, const std::string& hardware = "SIM-METER", const std::string& name = "app",
                const std::string& version = "4.0.0");

/// A fixture with the firmware engine and its store, on a simulated fleet that has come up.
/// A plan without a rate sends 2 packets a second, unless it has `finds_pace`.
class RolloutFixture : public EngineFixture {
public:
    explicit RolloutFixture(const simulation::SimulationOptions& options, Seconds reportInterval = 15min);

    /// Gives Cisco's simulated agent a profile with which a small image can have many blocks.
    void allowSmallBlocks();

    Result<api::PreviewRollout::Reply> preview(const api::RolloutPlan& plan, const Bytes& file);
    /// The rollout started last is the one that the calls below mean.
    Result<> start(const api::RolloutPlan& plan, const Bytes& file);
    Result<> control(api::ControlRollout::Action action, std::optional<Instant> time = {});
    Result<> rollBack();
    Result<> edit(const api::RolloutPlan& plan);
    /// As after `kill -9`: the engine is made anew from what was stored.
    void crash(Duration stopped);

    /// As stored.
    [[nodiscard]] const api::Rollout& rollout() const { return m_record; }
    std::vector<firmware::MemberRecord> members(std::optional<firmware::Stage> stage = {});
    /// Until it ends or halts.
    bool run(Duration limit = 48h);
    bool runUntil(api::Rollout::Phase phase, Duration limit = 48h);
    using EngineFixture::runUntil;

    [[nodiscard]] simulation::Simulation& mesh() const { return *m_mesh; }
    /// What the simulated devices themselves say.
    [[nodiscard]] std::size_t running(const std::string& version) const;
    [[nodiscard]] std::vector<Instant> loads() const;
    [[nodiscard]] std::size_t mostLoadsOfOneDevice() const;
    [[nodiscard]] std::uint32_t indexOf(Eui64 eid) const;

    firmware::RolloutEngine::Sending sending = firmware::RolloutEngine::Sending::Everything;

    /// Counted as they leave for the mesh.
    struct Traffic {
        std::uint64_t blocks = 0;
        std::uint64_t multicastBlocks = 0;
        std::uint64_t requests = 0; ///< Blocks included.
        std::map<std::uint32_t, std::uint64_t> multicastTlvs;
        std::size_t longest = 0;
    } traffic;
    /// Sees each request with its TLVs.
    std::function<void(const Datagram&, const coap::Message&, const QList<std::uint32_t>&)> onRequest;

private:
    static api::RolloutPlan withFixedRate(api::RolloutPlan plan);
    firmware::Situation situation();
    void countSent(const Datagram& datagram);
    void save();
    void startEngine();

    store::Database m_database;
    simulation::Simulation* m_mesh = nullptr;
    std::unique_ptr<firmware::RolloutEngine> m_engine;
    api::Rollout m_record;
};

} // namespace meshdeck::test
