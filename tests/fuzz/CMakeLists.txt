if(BENTSCOPE_FUZZ)
    add_executable(fuzz_readers fuzz_readers.cpp)
    target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
else()
    # Compiled with the tests, so that it cannot fall behind the readers.
    add_library(fuzz_readers OBJECT fuzz_readers.cpp)
endif()
target_link_libraries(fuzz_readers PRIVATE bentscope_core)
