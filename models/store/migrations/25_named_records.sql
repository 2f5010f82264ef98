-- `kind` is a RecordKind, and `name` is case-folded.
CREATE TABLE named_records (kind INTEGER, name TEXT, record BLOB, PRIMARY KEY (kind, name));
-- The numbers of added fields are never used again, since the history keeps values under them.
CREATE TABLE field_numbers (last INTEGER);
INSERT INTO field_numbers VALUES (0);
