-- A PAN that devices name and that has no row here has its PAN ID as its number, and nothing else is known of it.
CREATE TABLE pans (
    number INTEGER PRIMARY KEY, pan_id INTEGER, network BLOB, dodag BLOB,
    name TEXT, radio INTEGER, budget TEXT, multicast TEXT);
