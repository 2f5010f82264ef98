CREATE TABLE jobs (id INTEGER PRIMARY KEY, record BLOB NOT NULL);
-- The EIDs of a job's devices, eight bytes each, with the most significant first.
CREATE TABLE job_devices (job INTEGER PRIMARY KEY, eids BLOB NOT NULL);
CREATE TABLE job_results (job INTEGER, position INTEGER, record BLOB, PRIMARY KEY (job, position)) WITHOUT ROWID;
