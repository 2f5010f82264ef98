meshdeck_tests(interop_tests FLAVOUR test LINKS test_support PkgConfig::libcoap PkgConfig::libpcap)
