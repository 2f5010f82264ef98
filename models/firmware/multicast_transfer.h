#pragma once

#include "models/firmware/requests.h"
#include "models/firmware/rollout_state.h"

#include <absl/container/flat_hash_set.h>

namespace meshdeck::firmware {

/// What is sent to one PAN's firmware group by multicast.
///
/// Blocks go in passes. A pass begins when every listener's bitmap is known, and holds the blocks that two or more
/// lack. When there are none, the listeners become stragglers and get the rest by unicast. Devices answer a status
/// request over a time scaled to their number, and the PAN is left to them meanwhile.
class MulticastTransfer {
public:
    MulticastTransfer(RolloutState& state, const std::vector<std::uint32_t>& members, std::int32_t pan,
                      const Endpoint& address, std::uint32_t answeringListeners);

    /// Call it after each change to a member.
    void note(std::uint32_t index);

    /// Sends the next block, if a pass is on or can begin.
    bool sendBlock(Now now);
    /// Loads the whole group with one request, if every device in it may load. Unicast reaches the rest.
    bool sendLoad(Now now);
    bool sendCancel(Now now);
    /// The time to try those two again.
    void reconsider() { m_mayLoad = m_mayCancel = true; }

    [[nodiscard]] bool hasBlocks() const { return !m_pass.empty() || (m_unsettled.empty() && !m_waiting.empty()); }
    /// Until when devices answer.
    [[nodiscard]] Uptime quietUntil() const { return m_quietUntil; }

private:
    struct Block {
        std::uint32_t number = 0;
        std::uint32_t missingCount = 0;
    };

    void judgeLastPass();
    void planPass(Now now);
    [[nodiscard]] bool mayMulticastBlocks(Now now) const;
    void leaveToUnicast(Now now);
    void endPass(Now now);
    [[nodiscard]] bool isInGroup(const Member& member) const;
    [[nodiscard]] double groupSize() const;
    [[nodiscard]] Seconds answerTime() const;
    /// Until the last answer to a request with that `a=` may come.
    [[nodiscard]] Duration timeToAnswer(Seconds within) const;
    void send(Bytes payload, std::optional<Seconds> answerWithin, bool isBlock, Now now);
    Request request() const;

    RolloutState& m_state;
    const std::vector<std::uint32_t>& m_members;
    std::int32_t m_pan;
    std::uint32_t m_answeringListeners; ///< Devices that post a notice for each block.
    std::uint32_t m_group;
    Endpoint m_address;

    absl::flat_hash_set<std::uint32_t> m_unsettled; ///< Listeners still being offered, asked or sent to alone.
    std::set<std::uint32_t> m_waiting;              ///< Listeners with a known bitmap.
    std::vector<std::uint32_t> m_listeners;         ///< Of the present pass.
    std::deque<Block> m_pass;
    std::vector<std::uint32_t> m_sent;
    std::uint64_t m_progress = 0; ///< Blocks that listeners may have gained since the last status request.
    bool m_awaitsEcho = false;
    bool m_hasOtherBlockSize = false; ///< A device in the group goes on with an earlier transfer.
    bool m_mayLoad = true;
    bool m_mayCancel = true;
    Uptime m_quietUntil{};
};

} // namespace meshdeck::firmware
