CREATE TABLE members (
    number INTEGER PRIMARY KEY, name TEXT UNIQUE, instance INTEGER, seen INTEGER, draining INTEGER, record BLOB);
CREATE TABLE lease (epoch INTEGER, holder INTEGER, expires INTEGER, commits INTEGER, public_key BLOB);
INSERT INTO lease VALUES (0, 0, 0, 0, '');
CREATE UNLOGGED TABLE mail (recipient INTEGER, id BIGSERIAL, body BLOB, PRIMARY KEY (recipient, id));
ALTER TABLE mail ALTER body SET STORAGE EXTERNAL;
ALTER TABLE device_log ALTER content SET STORAGE EXTERNAL;
