meshdeck_module(fuzz_targets LINKS api dashboards firmware geo http inventory jobs net pm simulation traffic monitoring observe oscore proxy directory capture ZLIB::ZLIB)
add_subdirectory(libfuzzer)
