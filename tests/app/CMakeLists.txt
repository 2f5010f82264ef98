meshdeck_tests(app_tests FLAVOUR test LINKS test_support store)
