meshdeck_module(http_server LINKS base api http net remote store PRIVATE_LINKS PkgConfig::libmicrohttpd)
