#pragma once

#include "models/schc/gateway/rule_set_registry.h"
#include "models/traffic/ring.h"

#include <absl/container/node_hash_map.h>

namespace meshdeck::gateway {

/// Decompresses what devices send, and compresses what they are sent.
///
/// A link is an address and port from which SCHC has come. For a new one, each set in use is tried until one gives a
/// CSMP message of a device that has that set. Other messages from a new address need the default set.
class Gateway {
public:
    static constexpr std::size_t maxStrangers = 4096;

    struct Fleet {
        /// The sender of a CSMP registration or report. It fails if the payload is not CSMP, as after wrong rules.
        std::function<Result<std::optional<Eui64>>(const coap::Message&)> identify;
        /// Empty unless it is in the inventory.
        std::function<std::optional<std::uint32_t>(Eui64)> groupOf;
        /// Of the CSMP resources. May be null.
        std::function<std::string()> basePath;
    };

    struct Arrival {
        coap::Message message;
        Origin origin = 0;
    };

    Gateway(RuleSetRegistry& book, Fleet fleet, traffic::Ring& ring, const std::vector<api::StoredLink>& stored,
            std::uint16_t firstId);

    /// Where its socket is bound.
    Endpoint address;

    /// What fails is counted.
    std::optional<Arrival> receive(const Datagram& datagram, Now now);
    /// The device must be one that it carries.
    Result<Datagram> send(Origin origin, const Endpoint& device, const coap::Message& message, Now now);

    [[nodiscard]] bool carries(const Endpoint& device) const { return !m_links.empty() && m_links.contains(device); }
    /// The device has spoken CSMP without compression.
    void forget(Eui64 eid);

    /// Of the devices that compress and are understood: those that would get other rules, and those that use a set.
    [[nodiscard]] std::uint32_t countAffected(const RuleSetRegistry::Proposal& proposal) const;
    [[nodiscard]] std::uint32_t countUsers(const RuleSetRegistry::Set& set) const;

    /// The devices of which the last packets could not be read, with the time of the last.
    [[nodiscard]] const std::map<Eui64, Uptime>& unreadable() const { return m_unreadable; }
    /// For a device that has fallen silent since.
    void forgetUnreadable(Eui64 eid) { m_unreadable.erase(eid); }

    /// One without an address is removed.
    std::vector<api::StoredLink> takeChanges();
    /// Without the devices' names.
    [[nodiscard]] api::GetSavings::Reply savings() const;

private:
    struct Link {
        Eui64 eid; ///< 0 until it has said who it is.
        IpAddress local;
        std::vector<std::uint64_t> headers; ///< Of IPv6 and UDP, if the device compresses those too.
        Rewriter rewriter;
        ByteCounts tally;
        bool isStored = false;
        bool hasFailedLast = false;
    };

    struct Reading {
        RuleSetRegistry::Set* set = nullptr;
        schc::Codec::Restored restored;
        coap::Message message;
        Eui64 eid;
    };

    [[nodiscard]] bool isForCsmp(const coap::Message& request) const;

    [[nodiscard]] RuleSetRegistry::Set* setOf(Eui64 eid) const { return m_book.setFor(eid, m_fleet.groupOf(eid)); }
    [[nodiscard]] Result<Reading> readWith(RuleSetRegistry::Set& set, ByteView bytes, Eui64 presumed) const;
    [[nodiscard]] Result<Reading> read(const Datagram& datagram) const;
    Link& linkFor(const Datagram& datagram, const Reading& reading);
    void unlink(const Endpoint& device);
    void count(Link& link, RuleSetRegistry::Set& set, const schc::Codec::Used& used, std::size_t before,
               std::size_t after);
    void noteUnreadable(const Endpoint& device, Now now);
    void noteFailure(const Endpoint& device, const Error& error);

    RuleSetRegistry& m_book;
    Fleet m_fleet;
    traffic::Ring& m_ring;
    std::uint16_t m_nextFirstId;
    absl::node_hash_map<Endpoint, Link> m_links;
    absl::flat_hash_map<Eui64, Endpoint> m_places;
    std::deque<Endpoint> m_strangers;
    std::set<Eui64> m_changed;
    std::map<Eui64, Uptime> m_unreadable;
    ByteCounts m_total;
    std::uint64_t m_failures = 0;
    QString m_lastFailure;
};

} // namespace meshdeck::gateway
