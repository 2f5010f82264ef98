meshdeck_tests(model_tests FLAVOUR test LINKS test_support audience dashboards fields geo map oscore store schc_gateway views capture exchange fuzz_targets rapidcheck ZLIB::ZLIB)
also_on_postgresql(model_tests store_test device_log_test watch_test prober_test history_store_test history_upgrade_test
    availability_test incidents_test stream_store_test)
