meshdeck_module(capture LINKS base PRIVATE_LINKS ZLIB::ZLIB)
