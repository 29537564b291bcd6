# M4RI keeps a cache of memory with no lock, and SageMath calls the shared library from threads that
# know nothing of ours. So the package takes a copy of its own, where there is an archive.
cmake_path(REPLACE_EXTENSION m4ri_LIBRARY ".a" OUTPUT_VARIABLE archive)
if(NOT EXISTS "${archive}")
    return()
endif()

# Debian's archive is built for programs, and reaches stderr only if that is in the same file.
set(own_stderr [[
extern "C" void* systemStandardError asm("__real_stderr");
__attribute__((visibility("hidden"))) void* ownStandardError asm("__wrap_stderr") = systemStandardError;
]])
set(own_options "LINKER:--wrap=stderr,--exclude-libs=libm4ri.a")
include(CheckCXXSourceCompiles)
set(CMAKE_REQUIRED_FLAGS "-fPIC -w")
set(CMAKE_REQUIRED_LINK_OPTIONS -shared ${own_options} "LINKER:-u,mzd_pluq,-u,mzd_addmul_m4rm")
set(CMAKE_REQUIRED_LIBRARIES "${archive}")
check_cxx_source_compiles("${own_stderr}" BENTSCOPE_OWN_M4RI)
if(NOT BENTSCOPE_OWN_M4RI)
    return()
endif()
file(CONFIGURE OUTPUT own_stderr.cpp CONTENT "${own_stderr}")
add_library(bentscope_own_stderr OBJECT "${CMAKE_CURRENT_BINARY_DIR}/own_stderr.cpp")
set_target_properties(bentscope_own_stderr PROPERTIES POSITION_INDEPENDENT_CODE ON UNITY_BUILD OFF
    EXPORT_COMPILE_COMMANDS OFF)
target_link_libraries(bentscope_python PRIVATE bentscope_own_stderr "${archive}")
target_link_options(bentscope_python PRIVATE ${own_options})
