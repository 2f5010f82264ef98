CREATE TABLE targets (name TEXT PRIMARY KEY, record BLOB);
CREATE TABLE report_schedules (name TEXT PRIMARY KEY, record BLOB);
-- Those that have not been delivered yet.
CREATE TABLE notifications (id INTEGER PRIMARY KEY, record BLOB);
