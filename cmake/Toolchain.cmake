# Compiler settings shared by every target, and the tools that keep the build short.

find_program(CCACHE ccache)
if(CCACHE)
    # The sloppiness lets ccache cache units that use a precompiled header.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

find_program(MOLD mold)
if(MOLD)
    add_link_options(-fuse-ld=mold)
endif()

# Batches are allocated on one thread and freed on another, at which glibc's allocator is slow.
add_library(allocator INTERFACE)
if(NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
    find_library(MIMALLOC mimalloc REQUIRED)
    target_link_libraries(allocator INTERFACE -Wl,--push-state,--no-as-needed ${MIMALLOC} -Wl,--pop-state)
endif()

string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

option(MESHDECK_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" ON)
if(MESHDECK_WARNINGS_AS_ERRORS)
    set(warnings_as_errors -Werror)
endif()

# A precompiled header is only valid under the flags it was made with, so these are global.
add_compile_options(-fPIC -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wold-style-cast -Wnon-virtual-dtor
    -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2 -Wno-missing-field-initializers ${warnings_as_errors}
    # GCC 12 reports these falsely inside std::string and std::vector at -O2 (GCC bugs 105329, 105651).
    -Wno-restrict -Wno-array-bounds -Wno-stringop-overflow -Wno-stringop-overread)
if(CMAKE_CXX_FLAGS MATCHES "fuzzer-no-link") # Clang, whose warnings are the linter's business.
    add_compile_options(-w)
endif()
add_compile_definitions(QT_NO_KEYWORDS QT_DISABLE_DEPRECATED_BEFORE=0x060400 _GLIBCXX_ASSERTIONS
    MESHDECK_VERSION="${PROJECT_VERSION}")
include_directories(${PROJECT_SOURCE_DIR})
include_directories(SYSTEM ${PROJECT_BINARY_DIR}/generated)
