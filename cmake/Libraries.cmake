# Every library of core and of the Python package. All that are missing are named at once.
set(missing_packages)
macro(bentscope_need found debian_package)
    if(NOT ${found})
        list(APPEND missing_packages ${debian_package})
    endif()
endmacro()

# A library with no CMake package, as the target `name::name`. It comes from the prefix that has its
# header, because a conda environment and the system may each have a version.
function(bentscope_find name header)
    find_path(${name}_HEADERS ${header})
    cmake_path(GET ${name}_HEADERS PARENT_PATH prefix)
    string(REGEX REPLACE "/include$" "" prefix "${prefix}")
    find_library(${name}_LIBRARY ${name} NO_DEFAULT_PATH PATHS "${prefix}"
        PATH_SUFFIXES "lib/${CMAKE_LIBRARY_ARCHITECTURE}" lib64 lib)
    if(${name}_HEADERS AND ${name}_LIBRARY)
        add_library(${name}::${name} UNKNOWN IMPORTED)
        set_target_properties(${name}::${name} PROPERTIES IMPORTED_LOCATION "${${name}_LIBRARY}"
            INTERFACE_INCLUDE_DIRECTORIES "${${name}_HEADERS}")
        set(${name}_FOUND ON PARENT_SCOPE)
    endif()
endfunction()

find_package(Threads REQUIRED)
find_package(fmt QUIET)
bentscope_need(fmt_FOUND libfmt-dev)
find_package(hwy QUIET)
bentscope_need(hwy_FOUND libhwy-dev)
find_package(nlohmann_json 3.10 QUIET)
bentscope_need(nlohmann_json_FOUND nlohmann-json3-dev)
bentscope_find(m4ri m4ri/m4ri.h)
bentscope_need(m4ri_FOUND libm4ri-dev)
find_package(re2 QUIET CONFIG)
if(NOT re2_FOUND)
    bentscope_find(re2 re2/re2.h)
endif()
bentscope_need(re2_FOUND libre2-dev)
bentscope_find(gmp gmp.h)
bentscope_find(gmpxx gmpxx.h)
bentscope_need(gmpxx_FOUND libgmp-dev)
find_path(UTFCPP_INCLUDE_DIR utf8.h PATH_SUFFIXES utf8cpp)
bentscope_need(UTFCPP_INCLUDE_DIR libutfcpp-dev)
if(BENTSCOPE_PYTHON)
    find_package(Python 3.9 QUIET COMPONENTS Interpreter Development.Module)
    bentscope_need(Python_FOUND python3-dev)
    # Only its headers are used, so it need not look for Python itself.
    set(PYBIND11_NOPYTHON ON)
    find_package(pybind11 2.10 QUIET CONFIG)
    bentscope_need(pybind11_FOUND pybind11-dev)
endif()

if(missing_packages)
    list(JOIN missing_packages " " missing_packages)
    message(FATAL_ERROR "Libraries are missing. On Debian or Ubuntu, this installs them:\n"
        "  sudo apt-get install ${missing_packages}\n"
        "Elsewhere, install your system's equivalents.")
endif()
