meshdeck_module(test_support FLAVOUR test LINKS fleet firmware editing jobs monitoring notify store simulation pm proxy schc net simulator translations Qt6::Test)
target_compile_definitions(test_support PRIVATE SHARED_DATA="${PROJECT_SOURCE_DIR}/../shared/data")
