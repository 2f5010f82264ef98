-- The server's timeline, which changes when a standby is promoted, and a store::Failover that no alarm has told of yet.
ALTER TABLE lease ADD timeline INTEGER DEFAULT 0, ADD failover INTEGER DEFAULT 0;
