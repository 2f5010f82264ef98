-- `name` is case-folded.
CREATE TABLE areas (name TEXT PRIMARY KEY, record BLOB);
