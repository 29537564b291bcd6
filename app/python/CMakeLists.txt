bentscope_sources(python_sources "${CMAKE_CURRENT_SOURCE_DIR}")
Python_add_library(bentscope_python MODULE WITH_SOABI ${python_sources})
target_link_libraries(bentscope_python PRIVATE bentscope_core pybind11::pybind11_headers)
set(package "${PROJECT_BINARY_DIR}/python/bentscope")
set_target_properties(bentscope_python PROPERTIES OUTPUT_NAME _core
    LIBRARY_OUTPUT_DIRECTORY "${package}" CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)

include(OwnM4ri.cmake)

if(SKBUILD)
    # A library may have come from a prefix that the loader does not search, such as conda's.
    set_target_properties(bentscope_python PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
    install(TARGETS bentscope_python DESTINATION bentscope)
    return()
endif()
# Copies, so that the built folder can be moved.
file(GLOB package_files CONFIGURE_DEPENDS bentscope/*.py bentscope/*.pyi bentscope/py.typed)
add_custom_target(bentscope_python_files
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${package}"
    COMMAND "${CMAKE_COMMAND}" -E copy_if_different ${package_files} "${package}" VERBATIM)
add_dependencies(bentscope_python bentscope_python_files)
