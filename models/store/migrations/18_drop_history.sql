-- store::convertHistory runs first, in transactions of its own.
DROP TABLE history;
DROP TABLE converted_buckets;
