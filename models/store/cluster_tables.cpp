#include "models/store/cluster_tables.h"

#include "models/base/text.h"
#include "models/store/records.h"

namespace meshdeck::store {
namespace {

/// Puts the database's time, in milliseconds, in place of `NOW`.
std::string withClock(const char* sql)
{
    return QString(sql).replace("NOW", "(extract(epoch FROM clock_timestamp()) * 1000)::bigint").toStdString();
}

/// A writer that has frozen, or lost its network, may still hold locks.
Result<> endOtherWriters(Database& database, std::int64_t epoch)
{
    return database.run("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND "
                        "usename = current_user AND application_name = ? AND pid <> pg_backend_pid()",
                        {Fence(epoch).connectionName()});
}

} // namespace

Result<> lockMembers(Database& database)
{
    return database.script("LOCK members");
}

Result<std::uint32_t> joinMembers(Database& database, const api::Member& member)
{
    std::uint32_t number = 0;
    const auto join = [&] {
        return lockMembers(database)
            .and_then([&] {
                return database.number(
                    withClock("INSERT INTO members VALUES ((SELECT coalesce(max(number), 0) + 1 FROM members), ?, ?, "
                              "NOW, 0, ?) "
                              "ON CONFLICT (name) DO UPDATE SET instance = excluded.instance, seen = excluded.seen, "
                              "record = excluded.record RETURNING number"),
                    {toText(member.name()), member.instance(), asBytes(member.SerializeAsString())});
            })
            .and_then([&](std::int64_t given) {
                number = static_cast<std::uint32_t>(given);
                return database.run("UPDATE lease SET expires = 0, holder = 0 WHERE holder = ?", {number});
            });
    };
    return database.transaction(join).map([&] { return number; });
}

Result<bool> noteHeartbeat(Database& database, const api::Member& member)
{
    // A member that has been forgotten while it was cut off comes back.
    return database
        .number(withClock("INSERT INTO members VALUES (?, ?, ?, NOW, 0, ?) ON CONFLICT (number) DO UPDATE SET seen = "
                          "excluded.seen, instance = excluded.instance, record = excluded.record WHERE "
                          "members.instance IN (0, excluded.instance) RETURNING 1"),
                {member.number(), toText(member.name()), member.instance(), asBytes(member.SerializeAsString())})
        .map([](std::int64_t found) { return found == 1; });
}

Result<> leaveMembers(Database& database, const api::Member& member)
{
    return database.run(member.transient() ? "DELETE FROM members WHERE instance = ?"
                                           : "UPDATE members SET instance = 0 WHERE instance = ?",
                        {member.instance()});
}

Result<std::vector<api::Member>> loadMemberList(Database& database)
{
    std::vector<api::Member> members;
    const auto take = [&](Row& row) {
        appendRecordTo(members)(row);
        api::Member& member = members.back();
        member.set_number(row.number<std::uint32_t>());
        member.set_draining(row.number<bool>());
        member.set_silent_ms(row.number());
        member.set_alive(row.number<bool>() && member.silent_ms() < leaseTime.count());
        member.set_leads(row.number<bool>());
    };
    return database
        .each(withClock("SELECT record, number, draining, NOW - seen, instance <> 0, holder = number AND expires > NOW "
                        "FROM members, lease ORDER BY number"),
              {}, take)
        .map([&] { return members; });
}

Result<> setDraining(Database& database, std::uint32_t member, bool isDraining)
{
    return database.run("UPDATE members SET draining = ? WHERE number = ?", {isDraining, member});
}

Result<> forgetMember(Database& database, std::uint32_t member)
{
    return database.run("DELETE FROM members WHERE number = ?", {member});
}

Result<Lease> loadLease(Database& database)
{
    Lease lease;
    return database
        .each(withClock("SELECT epoch, CASE WHEN expires > NOW THEN holder ELSE 0 END, public_key FROM lease"), {},
              [&](Row& row) { lease = {row.number(), row.number<std::uint32_t>(), toBytes(row.bytes())}; })
        .map([&] { return lease; });
}

Result<std::int64_t> takeLease(Database& database, std::uint32_t member, std::int64_t epoch)
{
    return endOtherWriters(database, epoch).and_then([&] {
        return database.number(
            withClock("UPDATE lease SET epoch = epoch + 1, holder = ?, expires = NOW + ?, commits = 0 "
                      "WHERE epoch = ? AND expires <= NOW RETURNING epoch"),
            {member, leaseTime.count(), epoch});
    });
}

Result<bool> renewLease(Database& database, std::int64_t epoch, Duration time)
{
    return database
        .number(withClock("UPDATE lease SET expires = NOW + ? WHERE epoch = ? AND holder <> 0 RETURNING 1"),
                {time.count(), epoch})
        .map([](std::int64_t found) { return found == 1; });
}

Result<> savePublicKey(Database& database, const Bytes& point)
{
    return database.run("UPDATE lease SET public_key = ?", {point});
}

QString Fence::connectionName() const
{
    return QString("meshdeck writer %1").arg(m_epoch);
}

Result<> Fence::resume(Database& database)
{
    return database.number("SELECT commits FROM lease WHERE epoch = ?", {m_epoch}).map([this](std::int64_t commits) {
        m_commits = commits;
    });
}

Result<> Fence::commit(Database& database, const std::function<Result<>()>& work)
{
    // The lock on the lease's row orders this commit and a takeover.
    const auto pass = [&] {
        return database
            .number("UPDATE lease SET commits = commits + 1 WHERE epoch = ? AND commits = ? RETURNING 1",
                    {m_epoch, m_commits})
            .and_then([](std::int64_t found) {
                return found == 1
                           ? Result<>()
                           : fail(ErrorCode::Unavailable,
                                  Text::tr("Another service has taken the lead, or the database has failed over."));
            });
    };
    const auto stored =
        !m_isInDoubt ? Result<std::int64_t>(m_commits) : endOtherWriters(database, m_epoch).and_then([&] {
            return database.number("SELECT commits FROM lease WHERE epoch = ? FOR UPDATE", {m_epoch});
        });
    Result<> result = stored.and_then([&](std::int64_t commits) {
        return commits > m_commits ? Result<>() : database.transaction([&] { return work().and_then(pass); });
    });
    m_isInDoubt = !result;
    m_commits += result ? 1 : 0;
    if (result && m_onCommit)
        m_onCommit({m_epoch, m_commits});
    return result;
}

Result<> listenForMail(Database& database, std::uint32_t recipient)
{
    return database.script("LISTEN meshdeck_" + std::to_string(recipient));
}

Result<> postMail(Database& database, std::uint32_t recipient, const api::Mail& mail)
{
    return database.run(
        "WITH posted AS (INSERT INTO mail (recipient, body) VALUES (?1, ?2)) SELECT pg_notify('meshdeck_' || ?1, '')",
        {recipient, asBytes(mail.SerializeAsString())});
}

Result<std::vector<api::Mail>> takeMail(Database& database, std::uint32_t recipient, std::size_t limit)
{
    std::vector<api::Mail> mails;
    return database
        .each("WITH taken AS (DELETE FROM mail WHERE recipient = ?1 AND id = ANY (ARRAY(SELECT id FROM mail WHERE "
              "recipient = ?1 "
              "ORDER BY id LIMIT ?2)) RETURNING id, body) SELECT body FROM taken ORDER BY id",
              {recipient, limit}, appendRecordTo(mails))
        .map([&] { return std::move(mails); });
}

Result<std::int64_t> bytesOfMailFor(Database& database, std::uint32_t recipient)
{
    return database.number("SELECT CAST(sum(length(body)) AS BIGINT) FROM mail WHERE recipient = ?", {recipient});
}

Result<> dropMailOfTheDead(Database& database)
{
    return database.run(
        withClock("DELETE FROM mail WHERE recipient <> 0 AND recipient NOT IN (SELECT number FROM members "
                  "WHERE instance <> 0 AND seen > NOW - ?)"),
        {leaseTime.count()});
}

} // namespace meshdeck::store
