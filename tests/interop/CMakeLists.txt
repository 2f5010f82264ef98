meshdeck_tests(interop_tests FLAVOUR test LINKS test_support capture PkgConfig::libcoap)
# It waits for real agents, if it runs.
set_tests_properties(opencsmp_test PROPERTIES TIMEOUT 1600 ENVIRONMENT QTEST_FUNCTION_TIMEOUT=1600000)
