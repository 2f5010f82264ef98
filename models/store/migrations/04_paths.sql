CREATE TABLE flows (id INTEGER PRIMARY KEY, record BLOB NOT NULL);
CREATE TABLE flow_points (
    flow INTEGER, tier INTEGER, time INTEGER, record BLOB NOT NULL, PRIMARY KEY (flow, tier, time)) WITHOUT ROWID;
CREATE TABLE credentials (name TEXT PRIMARY KEY, record BLOB NOT NULL);
CREATE TABLE oscore_limits (digest BLOB PRIMARY KEY, sequence_limit INTEGER NOT NULL);
