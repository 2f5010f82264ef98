cmake_minimum_required(VERSION 3.25)
project(Meshdeck VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Network Gui Widgets Svg PrintSupport Test LinguistTools)
find_package(QCustomPlotQt6 REQUIRED)
find_package(Protobuf REQUIRED)
find_package(OpenSSL 3.0 REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(absl REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)

include(cmake/Toolchain.cmake)
include(cmake/Modules.cmake)

add_subdirectory(models)
add_subdirectory(translations)
add_subdirectory(ui)
add_subdirectory(app)

enable_testing()
add_subdirectory(tests)
