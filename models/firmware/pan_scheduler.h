#pragma once

#include "models/firmware/forecast.h"
#include "models/firmware/multicast_transfer.h"
#include "models/firmware/send_queue.h"

namespace meshdeck::firmware {

/// A rollout's members in one PAN. It chooses what each of the PAN's packets is spent on.
class PanScheduler {
public:
    /// Without an address it uses only unicast.
    PanScheduler(RolloutState& state, std::int32_t pan, const std::optional<Endpoint>& multicast,
                 std::uint32_t answeringListeners);
    Q_DISABLE_COPY_MOVE(PanScheduler)

    void enlist(std::uint32_t index);
    /// Call it after each change to a member.
    void replan(std::uint32_t index);
    /// Call it after a change to what the rollout allows.
    void replanAll();

    /// Sends one packet at most.
    void act(Now now);
    [[nodiscard]] Deadline deadline() const;

    [[nodiscard]] fleet::Sender sender() const { return m_state.sender(); }
    [[nodiscard]] PanWork remainingWork() const;
    [[nodiscard]] bool hasLoads() const { return m_queue.deadline(DeviceUpdate::NextRequest::Load).has_value(); }
    [[nodiscard]] bool usesMulticast() const { return m_multicast.has_value(); }

private:
    bool serve(DeviceUpdate::NextRequest nextRequest, Now now);

    RolloutState& m_state;
    std::vector<std::uint32_t> m_members;
    SendQueue m_queue;
    std::optional<MulticastTransfer> m_multicast;
    std::uint32_t m_answeringListeners;
    std::deque<std::uint32_t> m_burst; ///< Blocks for one device.
    std::uint32_t m_burstFor = 0;
};

} // namespace meshdeck::firmware
