find_library(LIBCSV csv REQUIRED)
meshdeck_module(inventory LINKS base api_messages geo query PRIVATE_LINKS ${LIBCSV} PkgConfig::libzip)
