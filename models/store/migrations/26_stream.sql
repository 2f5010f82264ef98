-- `id` comes from the same counter as that of an event, and `record` is a StreamEntry.
CREATE TABLE stream (id INTEGER PRIMARY KEY, record BLOB);
-- `reader` is a StreamMark.
CREATE TABLE stream_marks (reader INTEGER PRIMARY KEY, id INTEGER);
-- Of requests that had an idempotency key. `name` is a digest of the user and the key.
CREATE TABLE kept_replies (name BLOB PRIMARY KEY, time INTEGER, request BLOB, has_reply INTEGER, reply BLOB);
CREATE INDEX kept_replies_by_time ON kept_replies (time);
