-- See history::Run. A block has the series of a run up to its last key. Its part is its run if that is lasting, or else 0.
CREATE TABLE history_runs (
    id INTEGER PRIMARY KEY, family INTEGER, tier INTEGER, level INTEGER, first_time INTEGER, last_time INTEGER,
    state INTEGER, merge_id INTEGER, next_key INTEGER, part INTEGER);
CREATE TABLE history_blocks (part INTEGER, run INTEGER, last_key INTEGER, content BLOB, PRIMARY KEY (part, run, last_key));
-- The buckets of the table `history` that have been converted. The next migration drops both.
CREATE TABLE converted_buckets (tier INTEGER PRIMARY KEY, last_bucket INTEGER);
