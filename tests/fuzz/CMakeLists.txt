meshdeck_module(fuzz_targets LINKS api firmware inventory jobs net pm simulation traffic monitoring observe oscore)
add_subdirectory(libfuzzer)
