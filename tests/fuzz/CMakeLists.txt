# Without Clang's fuzzer it is only compiled, so that it keeps up with the code.
if(MATCHSTEP_FUZZ)
    add_executable(matchstep_fuzz parsers.cpp)
    target_link_options(matchstep_fuzz PRIVATE -fsanitize=fuzzer)
else()
    add_library(matchstep_fuzz OBJECT parsers.cpp)
endif()
target_link_libraries(matchstep_fuzz PRIVATE matchstep_core)
target_include_directories(matchstep_fuzz PRIVATE ..)
