-- How the service that last listened for devices has ended. It has one row.
CREATE TABLE last_run (service TEXT, is_running INTEGER, alive_at INTEGER, deaf_until INTEGER);
INSERT INTO last_run SELECT '', 0, 0, coalesce(max(uptime), 0) FROM service_clock;
