set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

# Only the numerical code gains from -O3, and it asks for it itself.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

# Clang's -Wconversion includes signs and GCC's does not; both get GCC's meaning.
add_compile_options(-Wall -Wextra -Wconversion -Wno-sign-conversion)
# A fused multiply-add rounds differently, and a seed must give the same run on every CPU.
add_compile_options(-ffp-contract=off)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC bug 105329: a false alarm inside std::string.
    add_compile_options(-Wno-restrict)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    # It blames us for what the library of GCC 12 calls inside std::stable_sort.
    add_compile_options(-Wno-deprecated-declarations)
endif()
if(BENTSCOPE_WERROR)
    add_compile_options(-Werror)
endif()
if(BENTSCOPE_SANITIZE)
    add_compile_options(-fsanitize=${BENTSCOPE_SANITIZE} -fno-sanitize-recover=all
        -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS -DBENTSCOPE_SANITIZED)
    add_link_options(-fsanitize=${BENTSCOPE_SANITIZE})
endif()

# Every source under the given folders, so that a new file needs no line here.
function(bentscope_sources variable)
    list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE sources)
    list(TRANSFORM ARGN APPEND "/*.h" OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS ${sources} ${headers})
    set(${variable} ${found} PARENT_SCOPE)
endfunction()
