-- store::indexEarlierEvents fills the new columns, and makes incidents of the outages that have ended.
ALTER TABLE events ADD time INTEGER DEFAULT 0;
ALTER TABLE events ADD eid INTEGER;
ALTER TABLE events ADD silenced INTEGER DEFAULT 0;
ALTER TABLE audit ADD time INTEGER DEFAULT 0;
CREATE INDEX events_by_time ON events (time);
CREATE INDEX events_by_device ON events (eid, id) WHERE eid IS NOT NULL;
CREATE INDEX audit_by_time ON audit (time);

-- An incident has the ID of its alarm. `end_time` is 0 while it is open, and `parent` 0 outside a storm.
CREATE TABLE incidents (
    id INTEGER PRIMARY KEY, start_time INTEGER, end_time INTEGER, parent INTEGER, devices INTEGER, owner TEXT, record BLOB);
CREATE INDEX incidents_by_end ON incidents (end_time);
CREATE INDEX incidents_by_parent ON incidents (parent, end_time);
CREATE TABLE incident_members (incident INTEGER, eid INTEGER, since INTEGER, role INTEGER, PRIMARY KEY (incident, eid)) WITHOUT ROWID;
CREATE INDEX incident_members_by_device ON incident_members (eid);
CREATE TABLE incident_notes (incident INTEGER, number INTEGER, time INTEGER, author TEXT, text TEXT, PRIMARY KEY (incident, number));

CREATE TABLE silences (id INTEGER PRIMARY KEY, record BLOB);
