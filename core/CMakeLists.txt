bentscope_sources(sources support algebra boolean tree construction classes goal symmetry census
    problem methods route search formats records study)
bentscope_sources(kernel_sources kernel)
add_library(bentscope_core STATIC ${sources} ${kernel_sources})
# Hidden symbols keep position-independent code as fast as the other kind.
set_target_properties(bentscope_core PROPERTIES POSITION_INDEPENDENT_CODE ON
    CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
target_include_directories(bentscope_core PUBLIC "${PROJECT_SOURCE_DIR}")
target_include_directories(bentscope_core SYSTEM PRIVATE "${UTFCPP_INCLUDE_DIR}")
target_link_libraries(bentscope_core
    PUBLIC fmt::fmt nlohmann_json::nlohmann_json Threads::Threads gmpxx::gmpxx gmp::gmp
    PRIVATE hwy::hwy m4ri::m4ri re2::re2 fplll::fplll mpfr::mpfr)

# The kernels keep vectors in arrays, which rules out the targets of unknown width, and need
# at least 8 lanes, which makes EMU128 the portable one. The GCC bug that Highway avoids it for
# is in an operation that they do not use. Unless all are asked for, it is left out where the
# baseline has vectors, as on ARM.
set(unused_targets "HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV")
if(BENTSCOPE_SANITIZE STREQUAL thread)
    # Threads share the same data whatever the width of a vector.
    string(APPEND unused_targets "|HWY_SSE4|HWY_AVX3|HWY_AVX3_DL")
endif()
target_compile_definitions(bentscope_core PRIVATE HWY_COMPILE_ALL_ATTAINABLE HWY_WANT_AVX3_DL
    HWY_BROKEN_EMU128=0 "HWY_DISABLED_TARGETS=(${unused_targets})")
if(CMAKE_BUILD_TYPE STREQUAL Release)
    set_source_files_properties(boolean/walsh.cpp boolean/anf.cpp boolean/fitness.cpp tree/tree.cpp
        kernel/folding.cpp kernel/refinement.cpp classes/invariants.cpp
        kernel/branching.cpp census/enumeration.cpp census/lattice.cpp
        PROPERTIES COMPILE_OPTIONS -O3)
endif()
# Highway includes a kernel's file again for each target, so it must be a unit of its own.
set_source_files_properties(${kernel_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# fplll's header opens the namespace std.
set_source_files_properties(census/lattice.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set(atlas_folder "${PROJECT_SOURCE_DIR}/resources/atlas")
file(GLOB atlas_files "${atlas_folder}/*.bin")
set_source_files_properties(classes/atlas.cpp PROPERTIES
    COMPILE_DEFINITIONS "BENTSCOPE_ATLAS_FOLDER=\"${atlas_folder}\"" OBJECT_DEPENDS "${atlas_files}")
file(GLOB record_files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/records/*.json")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${record_files})
foreach(record_file IN LISTS record_files)
    file(READ "${record_file}" record)
    string(APPEND records "${comma}${record}")
    set(comma ",")
endforeach()
# The name follows the content, because a compiler cache does not see what the assembler includes.
string(MD5 records_hash "${records}")
set(records_file "${CMAKE_CURRENT_BINARY_DIR}/records-${records_hash}.json")
file(CONFIGURE OUTPUT "${records_file}" CONTENT "[@records@]" @ONLY)
set_source_files_properties(records/finds.cpp PROPERTIES
    COMPILE_DEFINITIONS "BENTSCOPE_RECORDS_FILE=\"${records_file}\"")
target_compile_definitions(bentscope_core INTERFACE BENTSCOPE_VERSION="${PROJECT_VERSION}")
# Sanitized code is slow to optimise, and that pays only here, for the long tests. Core is linked
# first, so that its copy of each inline function is the one that is kept.
if(BENTSCOPE_SANITIZE MATCHES address)
    target_compile_options(bentscope_core PRIVATE -O1)
    target_link_options(bentscope_core INTERFACE
        "LINKER:--whole-archive,$<TARGET_FILE:bentscope_core>,--no-whole-archive")
endif()
