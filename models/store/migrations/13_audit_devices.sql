-- The devices of an audit record with their old and new values, in packed parts. A part holds the EIDs of its range.
CREATE TABLE audit_devices (
    audit INTEGER, first_eid INTEGER, last_eid INTEGER, content BLOB NOT NULL, PRIMARY KEY (audit, first_eid));
