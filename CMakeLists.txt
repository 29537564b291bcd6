cmake_minimum_required(VERSION 3.22)
project(bentscope
    VERSION 1.0.0
    DESCRIPTION "Evolve, explain and export self-dual bent Boolean functions"
    LANGUAGES CXX)

option(BENTSCOPE_GUI "Build the window, which needs Qt 6" ON)
option(BENTSCOPE_TESTS "Build the tests and benchmarks" OFF)
option(BENTSCOPE_FUZZ "Build the fuzz target, which needs Clang" OFF)
option(BENTSCOPE_LINT "Leave generated code out of the compile commands" OFF)
option(BENTSCOPE_WERROR "Treat warnings as errors" OFF)
set(BENTSCOPE_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize")

include(cmake/Compiler.cmake)

add_subdirectory(core)
if(BENTSCOPE_GUI)
    find_package(Qt6 6.3 REQUIRED COMPONENTS Widgets Charts Svg Sql PrintSupport)
    find_package(QCustomPlotQt6 REQUIRED)
    set(BENTSCOPE_MOC ON)
    if(BENTSCOPE_LINT)
        set(BENTSCOPE_MOC OFF)
    endif()
    add_subdirectory(ui)
endif()
add_subdirectory(app)
if(BENTSCOPE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(BENTSCOPE_FUZZ OR BENTSCOPE_TESTS)
    add_subdirectory(tests/fuzz)
endif()
include(cmake/Install.cmake)
