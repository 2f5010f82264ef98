# How a folder becomes a target. See "Build" in docs/architecture.md.

set(MESHDECK_CORE_HEADERS <algorithm> <array> <chrono> <deque> <functional> <map> <memory> <mutex> <optional>
    <random> <ranges> <set> <span> <string> <thread> <unordered_map> <variant> <vector> <tl/expected.hpp>
    <QCoreApplication> <QDateTime> <QDir> <QJsonArray> <QJsonObject> <QLocale> <QPointer> <QTimer>
    <google/protobuf/message.h> <google/protobuf/repeated_field.h>)

option(MESHDECK_UNITY_BUILD "Compile files in batches, on precompiled headers" ON)

# A flavour is a precompiled header together with the options that its users must share.
function(meshdeck_flavour name)
    cmake_parse_arguments(ARG "" "" "HEADERS;LINKS;OPTIONS" ${ARGN})
    add_library(flavour_${name} INTERFACE)
    target_link_libraries(flavour_${name} INTERFACE ${ARG_LINKS})
    target_compile_options(flavour_${name} INTERFACE ${ARG_OPTIONS})
    if(NOT MESHDECK_UNITY_BUILD)
        return()
    endif()
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/pch_${name}.cpp CONTENT "")
    add_library(pch_${name} OBJECT ${PROJECT_BINARY_DIR}/pch_${name}.cpp)
    target_link_libraries(pch_${name} PRIVATE flavour_${name})
    target_precompile_headers(pch_${name} PRIVATE ${MESHDECK_CORE_HEADERS} ${ARG_HEADERS})
endfunction()

# Unoptimised under AddressSanitizer, the service is too slow for the tests' deadlines.
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=address")
    set(core_options -O1 -Wno-maybe-uninitialized)
endif()
meshdeck_flavour(core LINKS Qt6::Core OPTIONS ${core_options})
meshdeck_flavour(widgets HEADERS <QtWidgets> LINKS Qt6::Widgets OPTIONS -O1)
# Qt Test defines two macros anew for each folder, which would invalidate the precompiled header.
set(test_options -O0 -UQT_TESTCASE_BUILDDIR -UQT_TESTCASE_SOURCEDIR)
meshdeck_flavour(test HEADERS <QTest> <QSignalSpy> <QProcess> <QTemporaryDir> LINKS Qt6::Test Qt6::Network OPTIONS ${test_options})
meshdeck_flavour(gui_test HEADERS <QtWidgets> <QTest> LINKS Qt6::Test Qt6::Network Qt6::Widgets OPTIONS ${test_options})

file(WRITE ${PROJECT_BINARY_DIR}/lint/units "")
file(WRITE ${PROJECT_BINARY_DIR}/lint/modules "")

# Writes build/lint/<target>.cpp, which includes all of a target's sources, and the flags to read it with.
function(meshdeck_lint_unit target)
    set(includes "")
    foreach(source IN LISTS ARGN)
        if(source MATCHES "\\.cpp$")
            string(APPEND includes "#include \"${source}\"\n")
        endif()
    endforeach()
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/lint/${target}.cpp CONTENT "${includes}")
    file(APPEND ${PROJECT_BINARY_DIR}/lint/units "${PROJECT_BINARY_DIR}/lint/${target}.cpp\n")
    file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/lint/${target}.flags CONTENT
"-std=c++20
-fPIC
-DNDEBUG
-I${PROJECT_SOURCE_DIR}
-D$<JOIN:$<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>,\n-D>
-isystem$<JOIN:$<FILTER:$<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>,EXCLUDE,^/usr/include$>,\n-isystem>
")
endfunction()

# meshdeck_module(<target> [PROGRAM] [RECURSE] [QOBJECTS] [FLAVOUR f] [LINKS …] [PRIVATE_LINKS …])
# Makes a target of the sources in the current folder.
function(meshdeck_module target)
    cmake_parse_arguments(ARG "PROGRAM;RECURSE;QOBJECTS" "FLAVOUR" "LINKS;PRIVATE_LINKS" ${ARGN})
    if(NOT ARG_FLAVOUR)
        set(ARG_FLAVOUR core)
    endif()
    if(ARG_RECURSE)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    else()
        file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
    endif()
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
    string(JOIN " " line ${folder} ${target} ${ARG_LINKS} ${ARG_PRIVATE_LINKS})
    file(APPEND ${PROJECT_BINARY_DIR}/lint/modules "${line}\n") # For scripts/check-includes.
    set_property(GLOBAL APPEND PROPERTY meshdeck_modules ${folder}=${target})
    if(NOT sources MATCHES "\\.cpp(;|$)")
        add_library(${target} INTERFACE)
        target_link_libraries(${target} INTERFACE ${ARG_LINKS})
        return()
    endif()
    if(ARG_PROGRAM)
        add_executable(${target} ${sources})
    else()
        add_library(${target} STATIC ${sources})
    endif()
    target_link_libraries(${target} PUBLIC ${ARG_LINKS} PRIVATE flavour_${ARG_FLAVOUR} ${ARG_PRIVATE_LINKS})
    set_target_properties(${target} PROPERTIES AUTOMOC ${ARG_QOBJECTS})
    if(MESHDECK_UNITY_BUILD)
        target_precompile_headers(${target} REUSE_FROM pch_${ARG_FLAVOUR})
        set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 8)
    endif()
    meshdeck_lint_unit(${target} ${sources})
endfunction()

# Adds each subfolder that has a CMakeLists.txt, so that a new one needs no entry in a list.
function(meshdeck_subfolders)
    file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
    foreach(list IN LISTS lists)
        get_filename_component(folder ${list} DIRECTORY)
        add_subdirectory(${folder})
    endforeach()
endfunction()

# Sets `result` to the targets of the folders below this one, for the link line of a folder that lists them all.
function(meshdeck_targets_below folder result)
    get_property(modules GLOBAL PROPERTY meshdeck_modules)
    list(FILTER modules INCLUDE REGEX "^${folder}/")
    list(TRANSFORM modules REPLACE ".*=" "")
    set(${result} ${modules} PARENT_SCOPE)
endfunction()

# Makes a library of the .proto files in the current folder. Include them as "models/api/devices.pb.h".
function(meshdeck_protos target)
    file(GLOB protos CONFIGURE_DEPENDS *.proto)
    set(outputs "")
    foreach(proto IN LISTS protos)
        file(RELATIVE_PATH stem ${PROJECT_SOURCE_DIR} ${proto})
        string(REGEX REPLACE "\\.proto$" "" stem ${PROJECT_BINARY_DIR}/generated/${stem})
        file(STRINGS ${proto} imports REGEX "^import \"models/")
        list(TRANSFORM imports REPLACE "import \"([^\"]+)\".*" "${PROJECT_SOURCE_DIR}/\\1")
        add_custom_command(OUTPUT ${stem}.pb.cc ${stem}.pb.h
            COMMAND protobuf::protoc -I ${PROJECT_SOURCE_DIR} --cpp_out ${PROJECT_BINARY_DIR}/generated ${proto}
            DEPENDS ${proto} ${imports} VERBATIM)
        list(APPEND outputs ${stem}.pb.cc ${stem}.pb.h)
    endforeach()
    file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/generated)
    add_library(${target} STATIC ${outputs})
    target_compile_options(${target} PRIVATE -w -O1)
    target_link_libraries(${target} PUBLIC protobuf::libprotobuf)
endfunction()
