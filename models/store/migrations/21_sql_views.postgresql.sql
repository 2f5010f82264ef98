-- The leader fills these four tables from the others, so a backup leaves them out. Only the views are documented.
CREATE TABLE view_devices (
    eid INTEGER PRIMARY KEY, round INTEGER, name TEXT, labels TEXT, state INTEGER, retired INTEGER, last_seen INTEGER,
    address TEXT, model TEXT, firmware TEXT, serial TEXT, config_group TEXT, pan_number INTEGER, hops INTEGER,
    rssi INTEGER, lat INTEGER, lng INTEGER) WITH (fillfactor = 70);
CREATE TABLE view_events (id INTEGER PRIMARY KEY, is_open INTEGER, time INTEGER, cleared INTEGER, kind TEXT, severity TEXT,
    eid TEXT, devices INTEGER, text TEXT, digest TEXT);
CREATE INDEX view_events_open ON view_events (id) WHERE is_open = 1;
CREATE TABLE view_days (day INTEGER, pan_number INTEGER, devices INTEGER, watched_ms INTEGER, down_ms INTEGER,
    PRIMARY KEY (day, pan_number));
CREATE TABLE view_downtime (day INTEGER, eid INTEGER, watched_ms INTEGER, down_ms INTEGER, PRIMARY KEY (day, eid));

CREATE VIEW report_devices AS SELECT
    lpad(upper(to_hex(d.eid)), 16, '0') AS eid, d.name, string_to_array(d.labels, ',') AS labels,
    CASE WHEN d.retired = 1 THEN 'retired' ELSE (ARRAY['unheard', 'registering', 'up', 'down'])[d.state + 1] END AS state,
    to_timestamp(d.last_seen / 1000.0) AS last_seen, d.address, d.model, d.firmware, d.serial, d.config_group, d.pan_number,
    coalesce(p.pan_id, d.pan_number) AS pan_id, nullif(p.name, '') AS pan_name, d.hops, d.rssi,
    d.lat / 1e7::float8 AS lat, d.lng / 1e7::float8 AS lng
    FROM view_devices d LEFT JOIN pans p ON p.number = d.pan_number;
CREATE VIEW report_events AS SELECT
    v.id, to_timestamp(v.time / 1000.0) AS time, v.kind, v.severity, nullif(v.eid, '') AS eid, v.devices, v.text,
    to_timestamp(v.cleared / 1000.0) AS cleared, to_timestamp(nullif(e.acknowledged_at, 0) / 1000.0) AS acknowledged,
    nullif(e.acknowledged_by, '') AS acknowledged_by
    FROM view_events v JOIN events e ON e.id = v.id;
CREATE VIEW report_availability AS SELECT
    DATE '1970-01-01' + d.day::int AS day, nullif(d.pan_number, -1) AS pan_number,
    coalesce(p.pan_id, nullif(d.pan_number, -1)) AS pan_id, nullif(p.name, '') AS pan_name, d.devices,
    d.watched_ms / 1000.0::float8 AS watched_s, d.down_ms / 1000.0::float8 AS down_s,
    1 - d.down_ms::float8 / d.watched_ms AS availability
    FROM view_days d LEFT JOIN pans p ON p.number = d.pan_number;
CREATE VIEW report_downtime AS SELECT
    DATE '1970-01-01' + t.day::int AS day, lpad(upper(to_hex(t.eid)), 16, '0') AS eid,
    t.watched_ms / 1000.0::float8 AS watched_s, t.down_ms / 1000.0::float8 AS down_s,
    1 - t.down_ms::float8 / t.watched_ms AS availability
    FROM view_downtime t JOIN view_devices d ON d.eid = t.eid;
