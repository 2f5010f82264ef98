#pragma once

#include "app/net/standby_reader.h"
#include "app/service/runtime/runtime.h"
#include "app/service/transport/routes.h"
#include "models/fleet/nms.h"
#include "models/fleet/pending_changes.h"
#include "models/traffic/ring.h"
#include <QThreadPool>
#include <shared_mutex>

namespace meshdeck::cluster {
class Membership;
}

namespace meshdeck::hsm {
class TokenSigner;
}

namespace meshdeck::service {

/// Joins the CSMP engine to its socket, the store and the copy of the fleet that queries read.
/// It lives on the worker thread.
class CsmpEndpoint final : public Module {
public:
    /// Changes and answers that datagrams have caused, and that wait for the store. Beyond this, arriving ones are
    /// shed.
    static constexpr std::size_t maxBacklog = 60'000;

    struct Traffic {
        std::uint64_t received = 0;
        std::uint64_t shed = 0;
        std::atomic<std::uint64_t> sent = 0;
        std::atomic<std::uint64_t> unsent = 0;
    };

    CsmpEndpoint(Runtime& runtime, traffic::Ring& ring, cluster::Membership* membership, fleet::Snapshot snapshot,
                 csmp::PrivateKey key);
    ~CsmpEndpoint() override;
    Q_DISABLE_COPY_MOVE(CsmpEndpoint)

    /// If it fails, the earlier address stays in use.
    Result<> listen(const Result<Endpoint>& address);
    [[nodiscard]] std::optional<Endpoint> listening() const;
    /// Why it does not listen, if it was asked to.
    [[nodiscard]] const std::optional<Error>& problem() const { return m_problem; }

    [[nodiscard]] fleet::Nms& nms() { return m_nms; }
    /// Finds where a device hears multicast, by the policy at the time of the call.
    [[nodiscard]] fleet::MulticastOf multicastOf();
    /// Stores the PAN, and lets its multicast address take effect.
    void savePan(const fleet::Pan& pan);
    [[nodiscard]] Routes& routes() { return m_routes; }
    /// For keys that are in a PKCS#11 token.
    [[nodiscard]] hsm::TokenSigner& tokenSigner() { return *m_tokenSigner; }
    [[nodiscard]] const Traffic& traffic() const { return m_traffic; }

    [[nodiscard]] std::size_t backlog() const { return m_backlog; }

    /// A datagram that has arrived here or at a follower.
    void take(const Datagram& datagram, const Endpoint& local, Now now);
    /// A datagram that the SCHC endpoint has decompressed.
    void takeTunnelled(const Datagram& datagram, Now now);
    [[nodiscard]] bool isTakingTunnelled() const { return m_isTakingTunnelled; }
    void noteShed(std::size_t count, Now now);

    /// The SCHC endpoint sets it. False if the datagram could not be sent.
    std::function<bool(const Datagram&)> sendThroughTunnel;

private:
    void configure();
    Result<> open(const Endpoint& address);
    void close();
    [[nodiscard]] bool isBacklogFull() const { return m_backlog > maxBacklog + m_bulkChanges; }
    /// Counts a datagram. False if it has to be shed.
    bool admit(Now now);
    /// These three are safe from any thread.
    void send(std::vector<Datagram> datagrams);
    void signAndSend(std::vector<fleet::Unsigned> answers, const csmp::PrivateKey& key);
    void relay(const Datagram& datagram, std::size_t signFrom = 0);

    void submitAnswers(std::vector<fleet::Unsigned> answers, Batch& batch);
    /// Takes the datagrams that a token is to sign out of the outbox.
    void submitToToken(fleet::DatagramOutbox& outbox, Batch& batch);
    void sendSignedByToken(const Datagram& datagram);
    /// Takes the datagrams for tunnelled devices out of the outbox.
    void submitTunnelled(fleet::DatagramOutbox& outbox, Batch& batch);
    void sendTunnelled(std::span<const Datagram> datagrams);
    Deadline step(Now now, Batch& batch);
    void submitChanges(Batch& batch);

    Runtime& m_runtime;
    traffic::Ring& m_ring;
    cluster::Membership* m_membership;
    Routes m_routes;
    bool m_isTakingTunnelled = false;
    fleet::Nms m_nms;
    /// Held to send or to replace the socket: other threads send what waited for a commit.
    std::shared_mutex m_sending;
    std::optional<net::UdpSocket> m_socket;
    std::optional<net::StandbyReader> m_reader;
    bool m_listening = false;
    std::optional<Error> m_problem;
    Traffic m_traffic;
    std::uint64_t m_waitingRevision = 0;
    std::atomic<std::size_t> m_backlog = 0;
    /// Other changes that wait for the store. They raise the backlog's limit, since storing them takes time.
    std::atomic<std::size_t> m_bulkChanges = 0;
    std::size_t m_takenInTurn = 0;
    fleet::PendingChanges m_forView;
    QThreadPool m_signers;
    std::unique_ptr<hsm::TokenSigner> m_tokenSigner;
};

} // namespace meshdeck::service
