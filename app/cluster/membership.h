#pragma once

#include "app/cluster/mail_cipher.h"
#include "app/net/descriptor.h"
#include "models/base/endpoint.h"
#include "models/settings/table.h"
#include "models/store/cluster_tables.h"
#include <QDeadlineTimer>
#include <mutex>
#include <thread>

namespace meshdeck::cluster {

using EndpointKind = api::Mail::Relayed::Door;

api::Mail::Relayed relayedOf(EndpointKind door, const Datagram& datagram);
Datagram datagramOf(const api::Mail::Relayed& relayed, std::uint16_t via);

/// A service's tie to the others on its PostgreSQL database. Its thread sends the heartbeat, takes and renews the
/// lease, and carries mail. Everything here is safe from any thread.
class Membership {
public:
    static constexpr Duration beat = 1s;
    /// Of datagrams that wait for the leader in the database, and again of those that wait to be posted.
    static constexpr std::int64_t maxWaitingBytes = 16 << 20;
    /// Likewise of requests and replies. One frame always fits if nothing else waits.
    static constexpr std::int64_t maxFrameBytes = 64 << 20;

    /// As of the last heartbeat.
    struct View {
        store::Lease lease;
        std::vector<api::Member> members;
        meshdeck::settings::Values settings;
        std::optional<Error> problem;

        /// Null if none leads, or it has missed heartbeats.
        [[nodiscard]] const api::Member* leader() const;
        [[nodiscard]] const api::Member* find(std::uint32_t number) const;
    };

    /// Its functions are called on the membership's thread.
    struct Inbox {
        std::function<void(api::Mail)> take;
        std::function<void(const View&)> onBeat;
        /// Only for the leader: whether it can take more of the datagrams that have arrived at others.
        std::function<bool()> hasRoom;
    };

    /// The lease is taken before it returns, if it is free. `seen` is how far the database is known to have come.
    static Result<std::unique_ptr<Membership>> join(const QString& url, api::Member self, const Bytes& publicKey,
                                                    store::CommitPosition seen);
    ~Membership();
    Q_DISABLE_COPY_MOVE(Membership)

    [[nodiscard]] std::uint16_t number() const { return m_number; }
    [[nodiscard]] const std::string& name() const { return m_name; }
    [[nodiscard]] View view() const;
    /// The epoch of the lease while this service surely holds it, and otherwise 0.
    [[nodiscard]] std::int64_t epoch() const;
    /// The furthest that the database is known to have come. If it falls behind that, it has lost commits.
    [[nodiscard]] store::CommitPosition position() const;
    void notePosition(store::CommitPosition position);
    /// Gives the lease up, and leaves it to others for a while.
    void resign();
    void describe(const std::function<void(api::Member&)>& change);
    void setPublicKey(const Bytes& point);
    /// Once it returns, the earlier one is no longer called.
    void setInbox(Inbox inbox);

    /// Whether this is another service, and alive.
    [[nodiscard]] bool reaches(std::uint16_t member) const;
    /// Whether that service can sign for the fleet.
    [[nodiscard]] bool signs(std::uint16_t member) const;
    /// False if there is no room.
    bool sendFrom(std::uint16_t member, api::Mail::Relayed datagram);
    void passToLeader(api::Mail::Relayed datagram);
    void passToLeader(const api::Event& action);
    void noteShed(std::uint64_t count);
    /// False if there is no room.
    bool carry(std::uint32_t member, api::Mail::Carried frame);
    /// Has the calls that wait for this service, or are made through it, taken as lost.
    void noteLostFrames();

private:
    Membership(store::Database database, api::Member self, Bytes publicKey);
    void run(const std::stop_token& stop);
    Result<> heartbeat();
    Result<> tendLease(const api::Member& self, View& view);
    Result<> leave();
    Result<> postOutgoing();
    /// False if it has been dropped.
    Result<bool> post(std::uint32_t recipient, api::Mail& mail);
    bool sealFrames(std::uint32_t recipient, api::Mail& mail);
    void unsealFrames(api::Mail& mail);
    /// Whether there may be more.
    Result<bool> deliver();
    /// With the mutex held.
    api::Mail& outgoingTo(std::uint32_t recipient);

    store::Database m_database;
    const std::uint16_t m_number;
    const std::string m_name;
    net::Descriptor m_wake;
    const MailCipher m_cipher;
    std::map<std::uint32_t, std::string> m_mailKeys; ///< Of the others. Only for the membership's thread.

    mutable std::mutex m_mutex;
    api::Member m_self;
    Bytes m_publicKey;
    View m_view;
    std::int64_t m_epoch = 0;
    store::CommitPosition m_position;
    QDeadlineTimer m_holdsUntil;
    QDeadlineTimer m_abstainsUntil;
    std::map<std::uint32_t, api::Mail> m_outgoing;
    std::int64_t m_outgoingBytes = 0;
    std::int64_t m_outgoingFrameBytes = 0;

    std::mutex m_delivering;
    Inbox m_inbox;
    std::jthread m_thread;
};

} // namespace meshdeck::cluster
