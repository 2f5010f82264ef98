# With GCC it is only compiled, for the linter's and the compiler's checks.
if(CMAKE_CXX_FLAGS MATCHES "fuzzer-no-link")
    meshdeck_module(fuzzer PROGRAM LINKS fuzz_targets -fsanitize=fuzzer)
else()
    meshdeck_module(fuzzer LINKS fuzz_targets)
endif()
