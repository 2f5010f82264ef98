#pragma once

#include "models/firmware/agenda.h"
#include "models/firmware/chorus.h"
#include "models/firmware/forecast.h"

namespace meshdeck::firmware {

/// A rollout's members in one PAN. It chooses what each of the PAN's packets is spent on.
class Squad {
public:
    /// Without an address it uses only unicast.
    Squad(Campaign& campaign, std::int32_t pan, const std::optional<Endpoint>& multicast,
          std::uint32_t answeringListeners);
    Q_DISABLE_COPY_MOVE(Squad)

    void enlist(std::uint32_t index);
    /// Call it after each change to a member.
    void replan(std::uint32_t index);
    /// Call it after a change to what the rollout allows.
    void replanAll();

    /// Sends one packet at most.
    void act(Now now);
    [[nodiscard]] Deadline deadline() const;

    [[nodiscard]] PanWork remainingWork() const;
    [[nodiscard]] bool hasLoads() const { return m_agenda.deadline(Dialogue::Errand::Load).has_value(); }
    [[nodiscard]] bool usesMulticast() const { return m_chorus.has_value(); }

private:
    bool serve(Dialogue::Errand errand, Now now);

    Campaign& m_campaign;
    std::vector<std::uint32_t> m_members;
    Agenda m_agenda;
    std::optional<Chorus> m_chorus;
    std::uint32_t m_answeringListeners;
    std::deque<std::uint32_t> m_burst; ///< Blocks for one device.
    std::uint32_t m_burstFor = 0;
};

} // namespace meshdeck::firmware
