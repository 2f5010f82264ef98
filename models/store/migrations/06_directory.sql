CREATE TABLE rd_registrations (id INTEGER PRIMARY KEY, record BLOB NOT NULL);
CREATE TABLE rd_counter (last_id INTEGER NOT NULL);
INSERT INTO rd_counter VALUES (0);
