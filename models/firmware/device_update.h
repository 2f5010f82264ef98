#pragma once

#include "models/firmware/requests.h"
#include "models/firmware/rollout_state.h"

namespace meshdeck::firmware {

/// One event in a rollout's dealings with one device: its turn to be sent something, an answer, or other news of it.
/// device_update.cpp has what both halves share, device_update_transfer.cpp the download (§4.5.2) and backup (§4.5.4),
/// and device_update_activation.cpp the load and its outcome (§4.5.3).
class DeviceUpdate {
public:
    /// What a member waits to be sent. `Activation` is all that goes before or follows its `Load`.
    enum class NextRequest { None, Transfer, Load, Activation };
    static NextRequest nextRequestOf(const RolloutState& state, const Member& member);

    DeviceUpdate(RolloutState& state, std::uint32_t index, Now now);

    /// Sends the next request. False if that took no packet. Blocks to be sent next are put in `burst`.
    bool act(std::deque<std::uint32_t>& burst);
    /// Sends the first block of a burst. The last one asks for the device's state.
    bool sendBlock(std::deque<std::uint32_t>& burst);
    void hear(const fleet::Heard& heard);

    /// Records a load that is about to be sent.
    void beginLoad(Instant time);
    /// Has a load that is still to come cancelled.
    void revokeLoad();
    void end(Stage stage, Reason reason = Reason::None, std::uint32_t code = 0);

private:
    void setFirmwareGroup(fleet::Groups fleet::Setup::* groups, std::uint32_t id);
    /// What an answer's FirmwareImageInfo says of the rollout's image.
    enum class Holding { Untold, Absent, Partial, Complete };
    using Then = void (DeviceUpdate::*)(const fleet::DevicePayload*);

    [[nodiscard]] Request request() const { return Request(m_state.image()); }
    [[nodiscard]] const fleet::DeviceProfile& profile() const { return m_state.profileOf(*m_member); }
    /// `then` gets null if there is no answer.
    bool ask(coap::Message message, Then then, bool isBlock = false, bool waitsForStore = true);
    bool post(Bytes payload, Then then, bool isBlock = false);
    bool getSlots(Then then);
    static void takeAnswer(RolloutState& state, std::uint32_t index, const Result<coap::Message>& answer, Then then,
                           Instant asked, Now now);
    void noteSilence();
    void noteRejection(coap::Code code, Then then);
    bool waitsForDownDevice();

    bool offer();
    bool planBurst(std::deque<std::uint32_t>& burst);
    Holding readHolding(const fleet::DevicePayload& decoded);
    void hearTransfer(const fleet::Heard& heard);
    void restart(Stage stage);
    void afterOffer(const fleet::DevicePayload* answer);
    void afterProbe(const fleet::DevicePayload* answer);
    void afterBurst(const fleet::DevicePayload* answer);
    void afterBackup(const fleet::DevicePayload* answer);

    bool load();
    bool followLoad();
    bool cancelLoad();
    void noteCancelled();
    void noteClock(Seconds ahead);
    bool askRelay();
    void judgeByRelay(bool isAlive);
    void hearLoad(const fleet::Heard& heard);
    void takeLoadResponse(std::uint32_t code);
    void dropLoad();
    void afterLoad(const fleet::DevicePayload* answer);
    void afterCancel(const fleet::DevicePayload* answer);
    void afterCheck(const fleet::DevicePayload* answer);

    RolloutState& m_state;
    std::uint32_t m_index;
    Now m_now;
    TargetTable::Edit m_member;
    const fleet::Device* m_device; ///< Null once it is removed from the inventory.
};

} // namespace meshdeck::firmware
