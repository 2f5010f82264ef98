CREATE TABLE device_profiles (name TEXT PRIMARY KEY, record BLOB NOT NULL);
ALTER TABLE rollout_members ADD load_from INTEGER;
ALTER TABLE rollout_members ADD load_by INTEGER;
ALTER TABLE rollout_members ADD misses_multicast INTEGER DEFAULT 0;
UPDATE rollout_members SET load_from = load_at, load_by = load_at;
