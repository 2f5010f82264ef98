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
