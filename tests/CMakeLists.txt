find_package(GTest REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Nauty REQUIRED IMPORTED_TARGET nauty)

# The sanitizer builds make one of these two targets, and run the tests with its label.
add_custom_target(sanitized_tests)
add_custom_target(threaded_tests)

function(bentscope_test name)
    cmake_parse_arguments(TEST "" "" "SOURCES;LIBRARIES;LABELS" ${ARGN})
    add_executable(${name} ${TEST_SOURCES})
    target_link_libraries(${name} PRIVATE ${TEST_LIBRARIES})
    target_compile_definitions(${name} PRIVATE FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures")
    # Optimising the tests themselves costs more time than it saves.
    target_compile_options(${name} PRIVATE -O0)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES LABELS "${TEST_LABELS}" ENVIRONMENT
        "QT_QPA_PLATFORM=offscreen;TSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/threads/tsan.supp")
    foreach(label IN LISTS TEST_LABELS)
        add_dependencies(${label}_tests ${name})
    endforeach()
endfunction()

bentscope_sources(core_sources core)
bentscope_test(core_test SOURCES ${core_sources}
    LIBRARIES bentscope_core GTest::gtest_main PkgConfig::Nauty LABELS sanitized)
# These go through billions of rows.
set_source_files_properties(core/records_test.cpp core/properties_test.cpp PROPERTIES COMPILE_OPTIONS -O2)
bentscope_test(threads_test SOURCES threads/threads_test.cpp
    LIBRARIES bentscope_core GTest::gtest_main LABELS sanitized threaded)

bentscope_sources(cli_sources cli)
bentscope_test(cli_test SOURCES ${cli_sources} LIBRARIES bentscope_core GTest::gtest_main)
add_dependencies(cli_test bentscope-cli)
target_compile_definitions(cli_test PRIVATE PROGRAMS="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}"
    C_COMPILER="${CMAKE_CXX_COMPILER}" HAS_WINDOW=$<BOOL:${BENTSCOPE_GUI}>)

if(BENTSCOPE_PYTHON)
    add_test(NAME python_test COMMAND Python::Interpreter -B -m pytest -q tests/python
        WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
    set_tests_properties(python_test PROPERTIES ENVIRONMENT
        "PYTHONPATH=${PROJECT_BINARY_DIR}/python;BENTSCOPE_PROGRAMS=${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
endif()

if(NOT BENTSCOPE_GUI)
    return()
endif()
find_package(Qt6 REQUIRED COMPONENTS Test)
add_dependencies(cli_test bentscope)

bentscope_test(worker_test SOURCES threads/worker_test.cpp threads/run_store_test.cpp
    LIBRARIES bentscope_worker GTest::gtest_main LABELS sanitized threaded)

bentscope_sources(window_sources ui)
bentscope_test(window_test SOURCES ${window_sources} LIBRARIES bentscope_ui Qt6::Test
    LABELS sanitized)
set_target_properties(window_test PROPERTIES AUTOMOC ${BENTSCOPE_MOC})
target_compile_definitions(window_test PRIVATE PROGRAMS="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
add_dependencies(window_test bentscope-cli bentscope)
# The longest starts first.
set_tests_properties(window_test PROPERTIES COST 100)

bentscope_sources(bench_sources bench)
add_executable(bentscope-bench ${bench_sources} ui/driver.cpp core/nauty_oracle.cpp)
target_link_libraries(bentscope-bench PRIVATE bentscope_ui Qt6::Test PkgConfig::Nauty)
# nauty's header takes many common names for itself.
set_source_files_properties(core/nauty_oracle.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
