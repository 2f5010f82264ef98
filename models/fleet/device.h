#pragma once

#include "models/base/endpoint.h"
#include "models/base/eui64.h"
#include "models/base/time.h"
#include "models/fleet/mesh_position.h"
#include "models/fleet/pan.h"

#include <QStringList>

#include <memory>

namespace meshdeck::fleet {

/// CSMP §4.1. The numbers are stored.
enum class State : std::uint8_t { Unheard = 0, Registering = 1, Up = 2, Down = 3 };
constexpr std::size_t stateCount = 4;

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

struct Position {
    double lat = 0;
    double lng = 0;
    bool operator==(const Position&) const = default;
};

/// The rest of what an inventory file says about a device.
struct Details {
    QString deviceType;
    QString function;
    std::optional<Position> position;
    std::vector<std::pair<QString, QString>> properties; ///< By name.
    bool operator==(const Details&) const = default;
};

constexpr std::size_t maxDevices = 2'000'000;
/// What the current round of the device log is called after a start.
constexpr std::uint8_t firstRound = 1;

struct Device {
    Eui64 eid;
    QString name;
    QStringList labels;
    QString serial;
    std::shared_ptr<const Product> product; ///< Null until it has registered.
    MeshPosition link;
    std::optional<std::int32_t> pan; ///< The number of its `Pan`.
    std::uint32_t behind = 0;        ///< The devices that it relays for, as last counted.

    State state = State::Unheard;
    State loggedState = State::Unheard; ///< As of the last `Changes`. Not stored.
    bool sendsHeartbeats = false;       ///< Seen to, since it registered. Not every device that is asked to does.
    bool refusedSetup = false;          ///< It turned new settings down; they wait for its next registration.
    bool retired = false;               ///< Then it counts as unheard, and is refused.
    bool isSleepy = false;              ///< Its border router knows it as an LFN, a leaf that sleeps.
    bool isRouted = false;  ///< Its place is from its border router, and its own reports do not change it. Not stored.
    std::uint8_t round = 0; ///< Of the device log, in which it was last written.
    std::uint16_t home = 0; ///< The service that it was last heard through; 0 on SQLite.
    Endpoint endpoint;      ///< Where its last datagram came from.
    std::uint64_t session = 0;
    Groups groups = defaultGroups;  ///< That it should be in.
    Groups heldGroups;              ///< That it is in, as far as we know.
    std::uint64_t subscription = 0; ///< Digest of the ReportSubscribe it holds.
    Seconds reportInterval{};
    Seconds heartbeatInterval{};

    Instant lastSeen;
    Instant registeredAt;
    Uptime heardAt{};
    Uptime reportedAt{};      ///< When it last reported without being asked. Not stored.
    Uptime downAt{};          ///< When it will have missed three reports.
    std::uint32_t clock = 0;  ///< Its CurrentTime when last heard; 0 if it tells none.
    Uptime checkAt{};         ///< Its place in the liveness queue. Not stored.
    Uptime identityHoldsTo{}; ///< Until when it is trusted to be the one at a shared address. Not stored.

    std::array<std::uint64_t, messageKindCount> newest{};       ///< Journal numbers, by kind.
    std::array<std::uint32_t, messageKindCount> newestDigest{}; ///< Of the datagrams that carried them. Not stored.

    std::shared_ptr<const Details> details; ///< Null if there are none.
    std::uint64_t heldExtras = 0; ///< Digests of a group's further TLVs: those that it took, and that it turned down.
    std::uint64_t refusedExtras = 0;
    std::uint64_t incident = 0; ///< The open outage that it is part of.
    Uptime leftAloneTo{};       ///< Until when it may still answer a multicast push. Not stored.
    /// About the longest that it has lately taken to answer, and the message ID of the last confirmable request. Not
    /// stored.
    std::chrono::duration<std::int32_t, std::milli> roundTrip{};
    std::uint16_t lastRequest = 0;

    [[nodiscard]] const Details& described() const
    {
        static const Details none;
        return details ? *details : none;
    }

    [[nodiscard]] bool wasHeard() const { return state != State::Unheard; }
    [[nodiscard]] std::int32_t panNumber() const { return pan.value_or(unknownPan); }
    /// How its children name it as their parent.
    [[nodiscard]] std::uint64_t meshId() const { return link.interfaceId != 0 ? link.interfaceId : eid.interfaceId(); }
    [[nodiscard]] const Product& runs() const
    {
        static const Product unknown;
        return product ? *product : unknown;
    }
};

/// How often the device should be heard from.
inline Duration paceOf(const Device& device)
{
    const bool byHeartbeat = device.sendsHeartbeats && device.heartbeatInterval > 0s;
    return byHeartbeat ? std::min(device.heartbeatInterval, device.reportInterval) : device.reportInterval;
}

/// How a sentence names it.
inline QString titleOf(const Device& device)
{
    return device.name.isEmpty() ? device.eid.toString() : QString("%1 (%2)").arg(device.name, device.eid.toString());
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
};

/// Everything that happened to the fleet since the last batch.
struct Changes {
    std::vector<Eui64> removed; ///< Applied first.
    std::vector<Device> devices;
    std::vector<Device>
        rewritten;          ///< Unchanged, and only stored again so that the device log can drop its oldest part.
    bool endsRound = false; ///< With these, every device has been written since the last round ended.
    std::vector<JournalEntry> journal;
    std::vector<std::pair<Eui64, std::shared_ptr<const Details>>> details;
    std::vector<Pan> pans;
    std::vector<StateChange> states; ///< By EID.

    [[nodiscard]] std::size_t size() const { return removed.size() + devices.size() + journal.size() + pans.size(); }
};

} // namespace meshdeck::fleet
