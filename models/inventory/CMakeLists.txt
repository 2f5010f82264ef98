find_library(LIBCSV csv REQUIRED)
meshdeck_module(inventory LINKS base api_messages query PRIVATE_LINKS ${LIBCSV})
