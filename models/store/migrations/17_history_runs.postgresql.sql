DROP TABLE history_blocks;
CREATE TABLE history_blocks (part INTEGER, run INTEGER, last_key INTEGER, content BLOB, PRIMARY KEY (part, run, last_key))
    PARTITION BY LIST (part);
ALTER TABLE history_blocks ALTER content SET STORAGE EXTERNAL;
CREATE TABLE history_blocks_0 PARTITION OF history_blocks FOR VALUES IN (0);
