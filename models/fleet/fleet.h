#pragma once

#include "models/fleet/device_payload.h"
#include "models/fleet/device_profile.h"
#include "models/fleet/device_table.h"
#include "models/fleet/listeners.h"
#include "models/fleet/pan_table.h"
#include "models/fleet/product_pool.h"

namespace meshdeck::fleet {

/// The fleet as the store gives it back.
struct Snapshot {
    DeviceTable devices;
    std::uint64_t lastRegistration = 0; ///< Journal numbers: registrations count on their own.
    std::uint64_t lastReport = 0;
    PanTable pans;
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
};

/// The devices, the ways to find them, and the record of what has changed.
class Fleet {
public:
    using Hear = std::function<void(const Device&, const Heard&)>;

    explicit Fleet(Snapshot snapshot = {});

    [[nodiscard]] const DeviceTable& devices() const { return m_devices; }
    [[nodiscard]] const Device* find(Eui64 eid) const { return m_devices.find(eid); }
    [[nodiscard]] const Device* findBySession(std::string_view sessionId) const;
    /// The device that was last heard at this address; null if there is none, or more than one.
    [[nodiscard]] const Device* findByAddress(const IpAddress& address) const;
    [[nodiscard]] bool sharesAddress(const Device& device) const;
    /// Null below the border router, or if the parent is not in the inventory.
    [[nodiscard]] const Device* parentOf(const Device& device) const;

    [[nodiscard]] ProfileTable& profiles() { return m_profiles; }
    [[nodiscard]] const DeviceProfile& profileOf(const Device& device) const { return m_profiles.of(device); }

    [[nodiscard]] const PanTable& pans() const { return m_pans; }
    /// The number of the PAN whose device was last heard at this address; empty if no device is there.
    [[nodiscard]] std::optional<std::int32_t> panAt(const IpAddress& address) const;
    void savePan(const Pan& pan);
    /// The number of the PAN that this describes, which is added if it is new. Empty if the table is full.
    std::optional<std::int32_t> enterPan(const PanIdentity& told, const Pan* present = nullptr);
    void moveToPan(Device& device, std::optional<std::int32_t> number);
    /// Brings `Device::behind` up to date. It looks at every device.
    void countBehind();

    /// The device, to be changed and stored. It must exist.
    Device& edit(Eui64 eid);
    /// The device, for the fields that are not stored. It must exist.
    Device& annotate(Eui64 eid) { return *m_devices.find(eid); }

    /// Adds the device as Unheard unless it is there.
    Result<> add(Eui64 eid);
    /// Adds or renames all of the devices, or none.
    Result<> list(std::span<const Listing> listings);
    void remove(Eui64 eid);
    /// How many devices have been removed since the start.
    [[nodiscard]] std::uint64_t removals() const { return m_removals; }
    /// False if it had these details already.
    bool describe(Eui64 eid, Details details);
    /// A retired device keeps its record and history, and loses its session.
    void setRetired(Device& device, bool retired);

    /// Gives the device a session unless it has one. It keeps it for life, so a repeated or late answer is harmless.
    void openSession(Device& device, const std::function<std::uint64_t()>& random);
    /// To where the datagram has come from.
    void moveTo(Device& device, const Datagram& datagram);
    /// Takes over what the payload says about the device, and keeps the payload in the journal.
    void learn(Device& device, const Heard& heard);

    /// Listeners may edit devices, but not add or remove any.
    void listen(Listener listener, Hear hear) { m_listeners[static_cast<std::size_t>(listener)] = std::move(hear); }
    void announce(const Device& device, const Heard& heard) const;

    [[nodiscard]] Changes takeChanges();

private:
    struct Tenants {
        std::uint32_t devices = 0;
        std::int32_t pan = unknownPan;
        std::uint64_t eids = 0; ///< All of them, joined by exclusive or. For one device that is its EID.
    };

    void learnPan(Device& device, const DevicePayload& decoded);
    void learnPlace(Device& device, const DevicePayload& decoded);
    void learnProduct(Device& device, const Heard& heard);
    void takeAddress(const Device& device);
    void leaveAddress(const Device& device);
    void rewriteSome();

    DeviceTable m_devices;
    absl::flat_hash_map<std::uint64_t, Eui64> m_sessions;
    absl::flat_hash_map<IpAddress, Tenants> m_tenants;
    absl::flat_hash_map<std::uint64_t, Eui64> m_byMeshId; ///< Only those whose interface ID is not made from the EID.
    ProductPool m_products;
    ProfileTable m_profiles;
    PanTable m_pans;
    std::uint64_t m_lastRegistration;
    std::uint64_t m_lastReport;
    std::uint64_t m_removals = 0;
    std::vector<Eui64> m_edited; ///< May name a device twice, or one since removed.
    Changes m_changes;
    std::uint8_t m_round = firstRound;
    std::size_t m_unvisited = SIZE_MAX; ///< Devices from this position on have been written in this round.
    std::array<Hear, listenerCount> m_listeners;
};

/// Sixteen hex digits, the most that Cisco's agent holds.
[[nodiscard]] std::string sessionIdOf(const Device& device);

} // namespace meshdeck::fleet
