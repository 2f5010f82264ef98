-- Each row has the changes of state of one turn of the worker.
CREATE TABLE state_changes (number INTEGER PRIMARY KEY, time INTEGER NOT NULL, content BLOB NOT NULL);
CREATE INDEX state_changes_by_time ON state_changes (time);
-- The times in which a service could hear devices and store what it heard.
CREATE TABLE watched (start_time INTEGER PRIMARY KEY, end_time INTEGER NOT NULL);
