CREATE TABLE images (hash BLOB UNIQUE NOT NULL, record BLOB NOT NULL, content BLOB NOT NULL);
CREATE TABLE rollouts (id INTEGER PRIMARY KEY, ended INTEGER NOT NULL, record BLOB NOT NULL);
CREATE TABLE rollout_members (
    rollout INTEGER, position INTEGER, eid INTEGER, pan INTEGER, wave INTEGER, stage INTEGER,
    reason INTEGER, code INTEGER, previous_hash BLOB, previous_version TEXT,
    load_at INTEGER, load_confirmed INTEGER, load_revoked INTEGER, asked_for_backup INTEGER,
    clock_ahead INTEGER, away_since INTEGER, ended_at INTEGER,
    PRIMARY KEY (rollout, position)) WITHOUT ROWID;
