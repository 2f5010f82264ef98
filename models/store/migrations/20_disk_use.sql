-- The size of the database, at the first look in each hour of the last week.
CREATE TABLE disk_use (hour INTEGER PRIMARY KEY, time INTEGER NOT NULL, bytes INTEGER NOT NULL);
