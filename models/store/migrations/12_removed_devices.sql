-- Devices whose history from before this time is hidden, until it has been deleted.
CREATE TABLE removed_devices (eid INTEGER PRIMARY KEY, removed_at INTEGER NOT NULL);
