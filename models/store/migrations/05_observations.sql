CREATE TABLE observations (id INTEGER PRIMARY KEY, record BLOB NOT NULL);
CREATE TABLE notices (observation INTEGER, number INTEGER, record BLOB NOT NULL, PRIMARY KEY (observation, number));
