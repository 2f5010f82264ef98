#include "models/store/schema.h"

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

Result<> checkVersion(Database& database, std::int64_t newest)
{
    const auto owner = database.number("PRAGMA application_id");
    const auto tables = database.number("SELECT count(*) FROM sqlite_master");
    const auto version = database.number("PRAGMA user_version");
    for (const auto& read : {owner, tables, version}) {
        if (!read)
            return fail(read);
    }
    if (*version > newest)
        return fail(Text::tr("The database %1 is from a newer version of Meshdeck: its schema is %2, and this version "
                             "knows up to %3. Upgrade Meshdeck, or use another data directory.")
                        .arg(database.path())
                        .arg(*version)
                        .arg(newest));
    if (*version < 0 || (*owner != applicationId && (*tables > 0 || *version > 0)))
        return fail(Text::tr("%1 is not a Meshdeck database. Use another data directory.").arg(database.path()));
    return {};
}

} // namespace

std::span<const std::string_view> migrations()
{
    static const std::vector<std::string_view> steps{fleetTables,       firmwareTables,  operationTables,  pathTables,
                                                     observationTables, directoryTables, compressionTables};
    return steps;
}

Result<Database> openStore(const QString& path, std::span<const std::string_view> steps)
{
    auto database = Database::open(path, Database::Access::ReadWrite);
    if (!database)
        return database;
    const auto version =
        checkVersion(*database, std::ssize(steps)).and_then([&] { return database->number("PRAGMA user_version"); });
    if (!version)
        return fail(version);
    // FULL, so that a commit also survives a power cut. Rare checkpoints write a busy page once, not many times.
    Result<> result = database->script("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;"
                                       "PRAGMA cache_size = -65536; PRAGMA wal_autocheckpoint = 8192;"
                                       "PRAGMA journal_size_limit = 67108864;");
    for (auto step = static_cast<std::size_t>(*version); result && step < steps.size(); ++step) {
        result = database->transaction([&] {
            return database->script(std::string(steps[step]) +
                                    ";PRAGMA application_id = " + std::to_string(applicationId) +
                                    ";PRAGMA user_version = " + std::to_string(step + 1));
        });
    }
    if (!result)
        return fail(result);
    return database;
}

} // namespace meshdeck::store
