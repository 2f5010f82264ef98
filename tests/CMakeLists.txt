find_package(rapidcheck REQUIRED)

set(test_timeout 300)
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
    set(test_timeout 1800)
endif()
# Qt Test has a limit of its own for each function.
set(test_environment QTEST_FUNCTION_TIMEOUT=${test_timeout}000)

# The last lines of Qt Test when a case was skipped and none failed. ctest then shows the test as skipped.
set(some_skipped "Totals: [0-9]+ passed, 0 failed, [1-9][^*]*[*]+ Finished testing of [^*]*[*]+.$")

# One program for a folder and everything in it. Each *_test.cpp is one ctest test.
function(meshdeck_tests target)
    meshdeck_module(${target} PROGRAM RECURSE QOBJECTS ${ARGN})
    add_dependencies(${target} meshdeck-cli)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS *_test.cpp)
    foreach(file IN LISTS files)
        get_filename_component(stem ${file} NAME_WE)
        add_test(NAME ${stem} COMMAND ${target} ${stem})
        set_tests_properties(${stem} PROPERTIES TIMEOUT ${test_timeout} SKIP_REGULAR_EXPRESSION ${some_skipped}
            ENVIRONMENT ${test_environment})
    endforeach()
endfunction()

function(also_on_postgresql target)
    foreach(stem IN LISTS ARGN)
        add_test(NAME ${stem}_on_postgresql COMMAND ${target} ${stem})
        set_tests_properties(${stem}_on_postgresql PROPERTIES TIMEOUT ${test_timeout} SKIP_REGULAR_EXPRESSION ${some_skipped}
            ENVIRONMENT "${test_environment};MESHDECK_TEST_ON_POSTGRESQL=1")
    endforeach()
endfunction()

add_subdirectory(support)
add_subdirectory(fuzz)
add_subdirectory(models)
add_subdirectory(app)
add_subdirectory(interop)
add_subdirectory(gui)
add_subdirectory(benchmarks)
