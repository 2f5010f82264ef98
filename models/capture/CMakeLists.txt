meshdeck_module(capture LINKS base PRIVATE_LINKS PkgConfig::libpcap)
