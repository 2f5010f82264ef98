CREATE TABLE device_log (number INTEGER PRIMARY KEY, records INTEGER NOT NULL, content BLOB NOT NULL);
CREATE TABLE device_rounds (previous INTEGER NOT NULL, current INTEGER NOT NULL);
INSERT INTO device_rounds VALUES (0, 0);
DROP INDEX open_alarms;
CREATE INDEX open_alarms ON events (id) WHERE is_open = 1;
CREATE TABLE tokens (name TEXT PRIMARY KEY, digest BLOB NOT NULL UNIQUE, record BLOB NOT NULL);
