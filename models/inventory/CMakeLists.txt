find_library(LIBCSV csv REQUIRED)
meshdeck_module(inventory LINKS base api_messages PRIVATE_LINKS ${LIBCSV})
