find_package(CLI11 2.1 REQUIRED)

bentscope_sources(cli_sources cli)
add_executable(bentscope-cli ${cli_sources})
target_link_libraries(bentscope-cli PRIVATE bentscope_core CLI11::CLI11)
target_compile_options(bentscope-cli PRIVATE $<$<CONFIG:Release>:-O1>)

if(BENTSCOPE_GUI)
    add_executable(bentscope window/main.cpp)
    target_link_libraries(bentscope PRIVATE bentscope_ui)
endif()
