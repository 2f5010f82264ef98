#pragma once

#include "models/base/compact_text.h"
#include "models/base/endpoint.h"
#include "models/base/eui64.h"
#include "models/base/text.h"
#include "models/base/time.h"
#include "models/fleet/description.h"
#include "models/fleet/mesh_position.h"
#include "models/fleet/pan.h"
#include "models/fleet/slots.h"

#include "models/fleet/field_values.h"
#include <QStringList>

namespace meshdeck::fleet {

/// CSMP §4.1. The numbers are stored.
enum class State : std::uint8_t { Unheard = 0, Registering = 1, Up = 2, Down = 3 };
constexpr std::size_t stateCount = 4;

/// What notices have said of a device's mains power since it was last heard. The numbers are stored.
enum class Power : std::uint8_t { On = 0, Lost = 1, Restored = 2 };

/// What a device's payload was sent as. The numbers are stored.
enum class MessageKind : std::uint8_t { Registration = 0, Report = 1, Heartbeat = 2, Answer = 3 };
constexpr std::size_t messageKindCount = 4;

/// What a device is and runs. Many devices share one.
struct Product {
    QString model;
    QString maker;
    QString firmware;
    QString hardware;    ///< The hardware ID that images are built for.
    Bytes imageHash;     ///< Of the running image; empty if the device has not said.
    QString subHardware; ///< The variant of the hardware, if it tells one.

    bool operator==(const Product&) const = default;
    friend std::size_t qHash(const Product& product, std::size_t seed)
    {
        return qHashMulti(seed, product.model, product.maker, product.firmware, product.hardware, product.subHardware,
                          fingerprint(product.imageHash));
    }
};

/// Membership of the two reserved group types (§3.5.1). 0 is none.
struct Groups {
    static constexpr std::uint32_t configurationType = 1;
    static constexpr std::uint32_t firmwareType = 2;

    std::uint32_t configuration = 0;
    std::uint32_t firmware = 0;

    bool operator==(const Groups&) const = default;
};

constexpr Groups defaultGroups{1, 1};

/// What the operator says about a device.
struct Listing {
    Eui64 eid;
    QString name;
    QStringList labels;
};

/// What a device should hold, and what it holds as far as we know. Many devices share one.
struct Setup {
    Groups groups = defaultGroups; ///< That it should be in.
    Groups heldGroups;
    std::uint64_t subscription = 0; ///< Digest of the ReportSubscribe it holds.
    Seconds reportInterval{};
    Seconds heartbeatInterval{};
    std::uint64_t heldExtras = 0; ///< Digests of a group's further TLVs: those that it took, and that it turned down.
    std::uint64_t refusedExtras = 0;

    bool operator==(const Setup&) const = default;
    friend std::size_t qHash(const Setup& setup, std::size_t seed)
    {
        return qHashMulti(seed, setup.groups.configuration, setup.groups.firmware, setup.heldGroups.configuration,
                          setup.heldGroups.firmware, setup.subscription, setup.reportInterval.count(),
                          setup.heartbeatInterval.count(), setup.heldExtras, setup.refusedExtras);
    }
};

constexpr std::size_t maxDevices = 16'000'000;
static_assert(maxDevices < noSlot);

/// A row of the fleet. Each byte here is ten megabytes in the largest installations, so what many devices have alike is
/// interned. What queries read comes first.
struct Device {
    Eui64 eid;
    Description description;
    CompactText serial;
    Interned<Product> product; ///< Empty until it has registered.
    Interned<Setup> setup;
    MeshPosition link;
    OptionalInt pan;          ///< The number of its `Pan`.
    std::uint32_t behind = 0; ///< The devices that it relays for, as last counted.
    Slot slot = noSlot;       ///< The `DeviceTable` sets it. Not stored.
    State state = State::Unheard;
    bool retired = false; ///< Then it counts as unheard, and is refused.
    Power power = Power::On;
    bool isSleepy : 1 = false; ///< Its border router knows it as an LFN, a leaf that sleeps.
    bool isRouted : 1 =
        false;         ///< Its place is from its border router, and its own reports do not change it. Not stored.
    Endpoint endpoint; ///< Where its last datagram came from.
    Instant lastSeen;
    Troubles troubles; ///< Since it has run its firmware.
    FieldValues fields;

    std::uint64_t incident = 0; ///< The open outage that it is part of.
    std::uint64_t session = 0;
    Instant registeredAt;
    Uptime heardAt{};
    Uptime downAt{};                                      ///< When it will have missed three reports.
    std::array<std::uint64_t, messageKindCount> newest{}; ///< Journal numbers, by kind.
    std::uint32_t clock = 0;                              ///< Its CurrentTime when last heard; 0 if it tells none.
    std::uint16_t home = 0;                               ///< The service that it was last heard through; 0 on SQLite.
    bool sendsHeartbeats = false; ///< Seen to, since it registered. Not every device that is asked to does.
    bool refusedSetup = false;    ///< It turned new settings down; they wait for its next registration.

    [[nodiscard]] QString name() const { return toText(description.name()); }
    [[nodiscard]] const QStringList& labels() const { return *description.labels(); }
    void setConfigurationGroup(std::uint32_t id)
    {
        setup.change([id](Setup& changed) { changed.groups.configuration = id; });
    }
    /// For availability, a device is Down from the loss of its power until it is heard again.
    [[nodiscard]] State loggedState() const { return power != Power::On && wasHeard() ? State::Down : state; }
    /// In the 24 hours before it was last heard.
    [[nodiscard]] int recent(Trouble kind) const { return troubles.inDayBefore(lastSeen, kind); }
    [[nodiscard]] bool wasHeard() const { return state != State::Unheard; }
    [[nodiscard]] std::int32_t panNumber() const { return pan.valueOr(unknownPan); }
    /// How its children name it as their parent.
    [[nodiscard]] std::uint64_t meshId() const { return link.interfaceId != 0 ? link.interfaceId : eid.interfaceId(); }
    [[nodiscard]] const Product& runs() const { return *product; }
};

/// How often the device should be heard from.
inline Duration paceOf(const Device& device)
{
    const bool byHeartbeat = device.sendsHeartbeats && device.setup->heartbeatInterval > 0s;
    return byHeartbeat ? std::min(device.setup->heartbeatInterval, device.setup->reportInterval)
                       : device.setup->reportInterval;
}

/// Reports are from half to one and a half intervals apart (§4.4), so a longer gap has lost some.
inline int reportsMissedIn(Duration gap, Duration interval)
{
    return static_cast<int>(std::clamp<std::int64_t>((gap + interval / 2) / interval - 1, 0, 1000));
}

/// When the report after the last one that was heard was due, on average.
inline Instant firstMissedReportOf(const Device& device)
{
    return device.lastSeen + paceOf(device);
}

/// How a sentence names it.
inline QString titleOf(const Device& device)
{
    const QString name = device.name();
    return name.isEmpty() ? device.eid.toString() : QString("%1 (%2)").arg(name, device.eid.toString());
}

/// A payload kept as it was received. Each links to the device's one before of the same kind.
struct JournalEntry {
    std::uint64_t number = 0;
    std::uint64_t previous = 0;
    Eui64 eid;
    MessageKind kind{};
    Instant time;
    Endpoint from;
    Bytes payload;
};

struct StateChange {
    Eui64 eid;
    State before{};
    State after{};
    std::optional<Instant> since; ///< For Down: when the first report was missed, or the power was lost.
};

/// Everything that happened to the fleet since the last batch.
struct Changes {
    std::uint64_t batch = 0;    ///< From `DeviceTable::closeBatch`.
    std::vector<Eui64> removed; ///< Applied first.
    std::vector<Device> devices;
    std::vector<Device>
        rewritten;          ///< Unchanged, and only stored again so that the device log can drop its oldest part.
    bool endsRound = false; ///< With these, every device has been written since the last round ended.
    std::vector<JournalEntry> journal;
    std::vector<std::pair<Eui64, Description>> details; ///< Of the devices whose `Details` have changed.
    std::vector<Pan> pans;
    std::vector<StateChange> states; ///< By EID.

    [[nodiscard]] std::size_t size() const { return removed.size() + devices.size() + journal.size() + pans.size(); }
};

} // namespace meshdeck::fleet
