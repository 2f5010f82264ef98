#pragma once

#include "models/fleet/added_fields.h"
#include "models/fleet/address_index.h"
#include "models/fleet/device_payload.h"
#include "models/fleet/device_profile.h"
#include "models/fleet/device_table.h"
#include "models/fleet/listeners.h"
#include "models/fleet/pan_table.h"
#include "models/fleet/tracking.h"

namespace meshdeck::fleet {

/// The fleet as the store gives it back.
struct Snapshot {
    DeviceTable devices;
    std::uint64_t lastRegistration = 0; ///< Journal numbers: registrations count on their own.
    std::uint64_t lastReport = 0;
    PanTable pans;
    Slot writtenInRound = 0; ///< The devices below this slot are in the present round of the device log.
};

/// A payload with its origin, as the parts of the server pass it on.
struct Heard {
    MessageKind kind{};
    const DevicePayload& decoded;
    ByteView payload;
    Endpoint from;
    Now now;
    State stateBefore = State::Up;
    std::uint64_t parentBefore = 0; ///< 0 if unknown.
    Endpoint fromBefore;
    Interned<Product> productBefore;
    bool isRegular = false;           ///< A report or heartbeat that came on the device's own schedule.
    std::optional<int> missedReports; ///< Since its last regular one. Empty if the gap tells nothing.
    FieldReadings readings;           ///< `Fleet::learn` fills these in.

    [[nodiscard]] bool hasNewParent(const Device& device) const
    {
        return parentBefore != 0 && device.link.parent != 0 && parentBefore != device.link.parent;
    }
};

/// The devices, the ways to find them, and the record of what has changed.
class Fleet {
public:
    using Hear = std::function<void(const Device&, const Heard&)>;

    explicit Fleet(Snapshot snapshot = {});
    ~Fleet() = default;
    Q_DISABLE_COPY_MOVE(Fleet)

    [[nodiscard]] const DeviceTable& devices() const { return m_devices; }
    [[nodiscard]] const Device* find(Eui64 eid) const { return m_devices.find(eid); }
    [[nodiscard]] const Device* findBySession(std::string_view sessionId) const;
    /// The device that was last heard at this address; null if there is none, or more than one.
    [[nodiscard]] const Device* findByAddress(const IpAddress& address) const { return m_byAddress.find(address); }
    [[nodiscard]] bool sharesAddress(const Device& device) const
    {
        return m_byAddress.isShared(device.endpoint.address);
    }
    /// Null below the border router, or if the parent is not in the inventory.
    [[nodiscard]] const Device* parentOf(const Device& device) const;

    [[nodiscard]] ProfileTable& profiles() { return m_profiles; }
    [[nodiscard]] const DeviceProfile& profileOf(const Device& device) const { return m_profiles.of(device); }

    [[nodiscard]] const AddedFields& fields() const { return m_fields; }
    void setFields(AddedFields fields) { m_fields = std::move(fields); }
    [[nodiscard]] const PanTable& pans() const { return m_pans; }
    /// The number of the PAN whose device was last heard at this address; empty if no device is there.
    [[nodiscard]] std::optional<std::int32_t> panAt(const IpAddress& address) const
    {
        return m_byAddress.panAt(address);
    }
    void savePan(const Pan& pan);
    /// The number of the PAN that this describes, which is added if it is new. Empty if the table is full.
    std::optional<std::int32_t> enterPan(const PanIdentity& told, const Pan* present = nullptr);
    void moveToPan(Device& device, std::optional<std::int32_t> number);

    /// The device, to be changed and stored. It must exist. References to it from before may go on showing it as it
    /// was.
    Device& edit(Eui64 eid) { return edit(*find(eid)); }
    Device& edit(const Device& device);
    [[nodiscard]] Tracking& trackingOf(const Device& device) { return m_tracking[device.slot]; }
    /// Adds the device as Unheard unless it is there.
    Result<> add(Eui64 eid);
    /// Adds or renames all of the devices, or none.
    Result<> list(std::span<const Listing> listings);
    void remove(Eui64 eid);
    /// How many devices have been removed since the start.
    [[nodiscard]] std::uint64_t removals() const { return m_removals; }
    /// False if it had these details already.
    bool describe(Eui64 eid, const Details& details);
    /// Changes its name and labels, and keeps its details.
    static void rename(Device& device, const QString& name, const QStringList& labels);
    /// A retired device keeps its record and history, and loses its session.
    void setRetired(Device& device, bool retired);

    /// For a device that has just lost its power.
    void noteUnavailableSince(const Device& device, Instant time) { m_unavailableSince[device.eid] = time; }

    /// Gives the device a session unless it has one. It keeps it for life, so a repeated or late answer is harmless.
    void openSession(Device& device, const std::function<std::uint64_t()>& random);
    /// To where the datagram has come from.
    void moveTo(Device& device, const Datagram& datagram);
    /// Takes over what the payload says about the device, and keeps the payload in the journal.
    void learn(Device& device, Heard& heard);

    /// Listeners may edit devices, but not add or remove any.
    void listen(ReportListener listener, Hear hear)
    {
        m_listeners[static_cast<std::size_t>(listener)] = std::move(hear);
    }
    void announce(const Device& device, const Heard& heard) const;

    /// No reference to a device may be kept beyond this.
    [[nodiscard]] Changes takeChanges();
    /// See `DeviceTable`. All changes must have been taken.
    [[nodiscard]] DeviceTable makeFollower() { return m_devices.makeFollower(); }

private:
    static constexpr std::uint8_t firstRound = 1; ///< What the present round of the device log is called after a start.

    void learnPan(Device& device, const DevicePayload& decoded);
    void learnPlace(Device& device, const DevicePayload& decoded);
    void learnProduct(Device& device, const Heard& heard);
    [[nodiscard]] Slot slotOfSession(std::uint64_t session) const;
    [[nodiscard]] SlotIndex::HashOf sessionHashOfSlot() const;
    void rewriteSome();

    DeviceTable m_devices;
    SlotArray<Tracking> m_tracking;
    SlotIndex m_bySession;
    AddressIndex m_byAddress{m_devices};
    absl::flat_hash_map<std::uint64_t, Eui64> m_byMeshId; ///< Only those whose interface ID is not made from the EID.
    ProfileTable m_profiles;
    AddedFields m_fields;
    PanTable m_pans;
    std::uint64_t m_lastRegistration;
    std::uint64_t m_lastReport;
    std::uint64_t m_removals = 0;
    std::vector<std::pair<Eui64, Slot>> m_edited; ///< May name a device twice, or one since removed.
    Changes m_changes;
    std::map<Eui64, Instant> m_unavailableSince;
    std::uint8_t m_round = firstRound;
    Slot m_visited = 0; ///< The devices below this slot have been written in this round.
    std::array<Hear, listenerCount> m_listeners;
};

/// Sixteen hex digits, the most that Cisco's agent holds.
[[nodiscard]] std::string sessionIdOf(const Device& device);

} // namespace meshdeck::fleet
