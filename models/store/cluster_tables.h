#pragma once

#include "models/api/cluster.pb.h"
#include "models/store/database.h"

namespace meshdeck::store {

// What services that share a PostgreSQL database know of each other. All times are on the database's clock.

/// How long the lease holds after its renewal, and how long a member counts as alive after its heartbeat.
constexpr Duration leaseTime = 10s;
/// As a recipient of mail: whoever leads.
constexpr std::uint32_t anyLeader = 0;

struct Lease {
    std::int64_t epoch = 0;   ///< Grows each time that it is taken.
    std::uint32_t holder = 0; ///< 0 if it has run out.
    Bytes publicKey;          ///< That the fleet trusts; empty until a service has started.
};

/// How far a database has come. It only grows, unless commits are lost.
struct CommitPosition {
    std::int64_t epoch = 0;
    std::int64_t commits = 0; ///< Of that epoch's leader.

    auto operator<=>(const CommitPosition&) const = default;
};

/// Until the transaction ends, no other service joins.
Result<> lockMembers(Database& database);

/// Gives the member's number, which stays the same for a name. It supersedes an earlier process of that name, whose
/// lease ends.
Result<std::uint32_t> joinMembers(Database& database, const api::Member& member);
/// False if it has been superseded.
Result<bool> noteHeartbeat(Database& database, const api::Member& member);
Result<> leaveMembers(Database& database, const api::Member& member);
Result<std::vector<api::Member>> loadMemberList(Database& database);
Result<> setDraining(Database& database, std::uint32_t member, bool isDraining);
Result<> forgetMember(Database& database, std::uint32_t member);

Result<Lease> loadLease(Database& database);
/// If the lease is free and still has this epoch. Gives the new epoch, or 0.
Result<std::int64_t> takeLease(Database& database, std::uint32_t member, std::int64_t epoch);
/// False if another has taken it. A time of 0 gives it up.
Result<bool> renewLease(Database& database, std::int64_t epoch, Duration time = leaseTime);
Result<> savePublicKey(Database& database, const Bytes& point);

/// Lets a leader's transactions commit only while nobody else has taken the lease, each only once, and only on top of
/// all its earlier ones.
class Fence {
public:
    explicit Fence(std::int64_t epoch, std::function<void(CommitPosition)> onCommit = {})
        : m_epoch(epoch), m_onCommit(std::move(onCommit))
    {
    }

    /// The connection must have this name.
    [[nodiscard]] QString connectionName() const;
    /// Before the first commit. The same leader may have committed in this epoch before.
    Result<> resume(Database& database);
    /// After a failure, call it again with the same work: a commit whose answer was lost is then not repeated.
    Result<> commit(Database& database, const std::function<Result<>()>& work);

private:
    std::int64_t m_epoch;
    std::function<void(CommitPosition)> m_onCommit;
    std::int64_t m_commits = 0;
    bool m_isInDoubt = false;
};

// Mail is delivered at most once, and does not outlast a crash of the database. Nothing is acknowledged before the
// leader has stored it, so losing mail is like losing a datagram.

Result<> listenForMail(Database& database, std::uint32_t recipient);
Result<> postMail(Database& database, std::uint32_t recipient, const api::Mail& mail);
Result<std::vector<api::Mail>> takeMail(Database& database, std::uint32_t recipient, std::size_t limit);
Result<std::int64_t> bytesOfMailFor(Database& database, std::uint32_t recipient);
Result<> dropMailOfTheDead(Database& database);

} // namespace meshdeck::store
