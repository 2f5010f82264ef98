#include "models/store/schema.h"
#include "models/store/device_rows.h"

namespace meshdeck::store {
namespace {

constexpr std::int64_t applicationId = 0x4D44434B; // "MDCK"

constexpr std::string_view fleetTables = R"(
CREATE TABLE service_clock (id INTEGER PRIMARY KEY CHECK (id = 1), uptime INTEGER NOT NULL);
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE devices (
    eid INTEGER PRIMARY KEY, name TEXT, labels TEXT, serial TEXT,
    model TEXT, maker TEXT, firmware TEXT, hardware TEXT, image_hash BLOB,
    pan INTEGER, hops INTEGER, rssi INTEGER, path_etx INTEGER, interface_id INTEGER, parent INTEGER,
    state INTEGER, sends_heartbeats INTEGER, refused_setup INTEGER,
    address BLOB, port INTEGER, interface INTEGER, session INTEGER,
    configuration_group INTEGER, firmware_group INTEGER, held_configuration_group INTEGER, held_firmware_group INTEGER,
    subscription INTEGER, report_interval INTEGER, heartbeat_interval INTEGER,
    last_seen INTEGER, registered_at INTEGER, heard_at INTEGER, down_at INTEGER, clock INTEGER,
    newest_registration INTEGER, newest_report INTEGER, newest_heartbeat INTEGER, newest_answer INTEGER);
CREATE TABLE registrations (
    number INTEGER PRIMARY KEY, previous INTEGER, eid INTEGER, kind INTEGER, time INTEGER,
    address BLOB, port INTEGER, payload BLOB);
CREATE TABLE reports (
    number INTEGER PRIMARY KEY, previous INTEGER, eid INTEGER, kind INTEGER, time INTEGER,
    address BLOB, port INTEGER, payload BLOB);
CREATE TABLE activity (second INTEGER PRIMARY KEY, registrations INTEGER, reports INTEGER);
)";

constexpr std::string_view firmwareTables = R"(
CREATE TABLE images (hash BLOB UNIQUE NOT NULL, record BLOB NOT NULL, content BLOB NOT NULL);
CREATE TABLE rollouts (id INTEGER PRIMARY KEY, ended INTEGER NOT NULL, record BLOB NOT NULL);
CREATE TABLE rollout_members (
    rollout INTEGER, position INTEGER, eid INTEGER, pan INTEGER, wave INTEGER, stage INTEGER,
    reason INTEGER, code INTEGER, previous_hash BLOB, previous_version TEXT,
    load_at INTEGER, load_confirmed INTEGER, load_revoked INTEGER, asked_for_backup INTEGER,
    clock_ahead INTEGER, away_since INTEGER, ended_at INTEGER,
    PRIMARY KEY (rollout, position)) WITHOUT ROWID;
)";

constexpr std::string_view operationTables = R"(
ALTER TABLE devices ADD held_extras INTEGER DEFAULT 0;
ALTER TABLE devices ADD refused_extras INTEGER DEFAULT 0;
ALTER TABLE devices ADD incident INTEGER DEFAULT 0;
ALTER TABLE devices ADD retired INTEGER DEFAULT 0;
CREATE TABLE device_details (eid INTEGER PRIMARY KEY, record BLOB NOT NULL);
CREATE TABLE config_groups (id INTEGER PRIMARY KEY, name TEXT NOT NULL);
CREATE TABLE group_settings (id INTEGER, name TEXT, value TEXT, PRIMARY KEY (id, name));
CREATE TABLE named_filters (use INTEGER, name TEXT, filter TEXT, PRIMARY KEY (use, name));
CREATE TABLE history (
    tier INTEGER, bucket INTEGER, eid INTEGER, signal INTEGER, signal_weight INTEGER, etx INTEGER, etx_weight INTEGER,
    hops INTEGER, hops_weight INTEGER, bytes_in INTEGER, bytes_in_weight INTEGER,
    bytes_out INTEGER, bytes_out_weight INTEGER, uptime INTEGER, uptime_weight INTEGER,
    PRIMARY KEY (tier, bucket, eid)) WITHOUT ROWID;
CREATE TABLE events (
    id INTEGER PRIMARY KEY, kind INTEGER, severity INTEGER, is_open INTEGER,
    acknowledged_at INTEGER, acknowledged_by TEXT, search TEXT, record BLOB);
CREATE INDEX open_alarms ON events (id) WHERE is_open;
CREATE TABLE audit (id INTEGER PRIMARY KEY, search TEXT, record BLOB);
)";

constexpr std::string_view pathTables = R"(
CREATE TABLE flows (id INTEGER PRIMARY KEY, record BLOB NOT NULL);
CREATE TABLE flow_points (
    flow INTEGER, tier INTEGER, time INTEGER, record BLOB NOT NULL, PRIMARY KEY (flow, tier, time)) WITHOUT ROWID;
CREATE TABLE credentials (name TEXT PRIMARY KEY, record BLOB NOT NULL);
CREATE TABLE oscore_limits (digest BLOB PRIMARY KEY, sequence_limit INTEGER NOT NULL);
)";

constexpr std::string_view observationTables = R"(
CREATE TABLE observations (id INTEGER PRIMARY KEY, record BLOB NOT NULL);
CREATE TABLE notices (observation INTEGER, number INTEGER, record BLOB NOT NULL, PRIMARY KEY (observation, number));
)";

constexpr std::string_view directoryTables = R"(
CREATE TABLE rd_registrations (id INTEGER PRIMARY KEY, record BLOB NOT NULL);
CREATE TABLE rd_counter (last_id INTEGER NOT NULL);
INSERT INTO rd_counter VALUES (0);
)";

constexpr std::string_view compressionTables = R"(
CREATE TABLE schc_rule_sets (name TEXT PRIMARY KEY, record BLOB NOT NULL);
CREATE TABLE schc_links (eid INTEGER PRIMARY KEY, record BLOB NOT NULL);
)";

constexpr std::string_view logTables = R"(
CREATE TABLE device_log (number INTEGER PRIMARY KEY, records INTEGER NOT NULL, content BLOB NOT NULL);
CREATE TABLE device_rounds (previous INTEGER NOT NULL, current INTEGER NOT NULL);
INSERT INTO device_rounds VALUES (0, 0);
DROP INDEX open_alarms;
CREATE INDEX open_alarms ON events (id) WHERE is_open = 1;
CREATE TABLE tokens (name TEXT PRIMARY KEY, digest BLOB NOT NULL UNIQUE, record BLOB NOT NULL);
)";

constexpr std::string_view clusterTables = R"(
CREATE TABLE members (
    number INTEGER PRIMARY KEY, name TEXT UNIQUE, instance INTEGER, seen INTEGER, draining INTEGER, record BLOB);
CREATE TABLE lease (epoch INTEGER, holder INTEGER, expires INTEGER, commits INTEGER, public_key BLOB);
INSERT INTO lease VALUES (0, 0, 0, 0, '');
CREATE UNLOGGED TABLE mail (recipient INTEGER, id BIGSERIAL, body BLOB, PRIMARY KEY (recipient, id));
ALTER TABLE mail ALTER body SET STORAGE EXTERNAL;
ALTER TABLE device_log ALTER content SET STORAGE EXTERNAL;
)";

constexpr std::string_view profileTables = R"(
CREATE TABLE device_profiles (name TEXT PRIMARY KEY, record BLOB NOT NULL);
ALTER TABLE rollout_members ADD load_from INTEGER;
ALTER TABLE rollout_members ADD load_by INTEGER;
ALTER TABLE rollout_members ADD misses_multicast INTEGER DEFAULT 0;
UPDATE rollout_members SET load_from = load_at, load_by = load_at;
)";

struct Found {
    bool isMarked = false; ///< As Meshdeck's.
    std::int64_t tables = 0;
    std::int64_t version = 0;
};

Result<Found> inspect(Database& database)
{
    Found found;
    const auto take = [&](Row& row) { found = {row.number<bool>(), row.number(), row.number()}; };
    if (!database.isShared())
        return database
            .each("SELECT application_id = ?, (SELECT count(*) FROM sqlite_master), user_version FROM "
                  "pragma_application_id, pragma_user_version",
                  {applicationId}, take)
            .map([&] { return found; });
    return database
        .each("SELECT bool_or(tablename = 'meshdeck_schema'), count(*), 0 FROM pg_tables WHERE schemaname = "
              "current_schema()",
              {}, take)
        .and_then([&] { return found.isMarked ? database.number("SELECT version FROM meshdeck_schema") : 0; })
        .map([&](std::int64_t version) { return Found{found.isMarked, found.tables, version}; });
}

Result<std::size_t> usableVersion(Database& database, std::size_t newest)
{
    const auto found = inspect(database);
    if (!found)
        return fail(found);
    if (std::cmp_greater(found->version, newest))
        return fail(ErrorCode::Conflict,
                    Text::tr("The database %1 is from a newer version of Meshdeck: its schema is %2, and this version "
                             "knows up to %3. Upgrade Meshdeck, or use another data directory.")
                        .arg(database.path())
                        .arg(found->version)
                        .arg(newest));
    if (found->version < 0 || (!found->isMarked && (found->tables > 0 || found->version > 0)))
        return fail(ErrorCode::Conflict,
                    (database.isShared() ? Text::tr("%1 holds tables that are not Meshdeck's. Use an empty database.")
                                         : Text::tr("%1 is not a Meshdeck database. Use another data directory."))
                        .arg(database.path()));
    return static_cast<std::size_t>(found->version);
}

Result<> migrate(Database& database, const Migration& step, std::size_t version)
{
    const std::string mark =
        database.isShared() ? std::string(step.onlyPostgres) +
                                  ";DROP TABLE IF EXISTS meshdeck_schema; CREATE TABLE meshdeck_schema AS SELECT " +
                                  std::to_string(version) + " AS version"
                            : "PRAGMA application_id = " + std::to_string(applicationId) +
                                  ";PRAGMA user_version = " + std::to_string(version);
    return database.transaction([&] {
        return database.script(std::string(step.sql) + ';' + mark).and_then([&] {
            return step.then ? step.then(database) : Result<>();
        });
    });
}

} // namespace

std::span<const Migration> migrations()
{
    static const std::vector<Migration> steps{
        {fleetTables},       {firmwareTables},  {operationTables},   {pathTables},
        {observationTables}, {directoryTables}, {compressionTables}, {logTables, clusterTables, moveDeviceRowsToLog},
        {profileTables}};
    return steps;
}

Result<Database> openStore(const QString& place, std::span<const Migration> steps)
{
    auto database = Database::open(place, Database::Access::ReadWrite);
    if (!database)
        return database;
    // Services that start together take turns.
    const auto lock = [&](const std::string& verb) {
        return database->isShared() ? database->run("SELECT pg_advisory_" + verb + "(?)", {applicationId}) : Result<>();
    };
    const auto version = lock("lock").and_then([&] { return usableVersion(*database, steps.size()); });
    if (!version)
        return fail(version);

    // FULL, so that a commit also survives a power cut. Rare checkpoints write a busy page once, not many times.
    Result<> result = database->isShared()
                          ? Result<>()
                          : database->script("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;"
                                             "PRAGMA cache_size = -16384; PRAGMA wal_autocheckpoint = 8192;"
                                             "PRAGMA journal_size_limit = 67108864; PRAGMA secure_delete = FAST;");
    for (std::size_t step = *version; result && step < steps.size(); ++step)
        result = migrate(*database, steps[step], step + 1);
    if (result = result.and_then([&] { return lock("unlock"); }); !result)
        return fail(result);
    return database;
}

} // namespace meshdeck::store
