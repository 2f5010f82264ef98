meshdeck_module(fuzz_targets LINKS api firmware inventory jobs net pm simulation traffic watch observe oscore)
add_subdirectory(libfuzzer)
