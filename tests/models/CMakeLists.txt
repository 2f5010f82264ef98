meshdeck_tests(model_tests FLAVOUR test LINKS test_support oscore store tunnel views rapidcheck)
