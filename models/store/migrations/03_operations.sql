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
