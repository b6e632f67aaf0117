# The engine is plain C++: it links no Qt, so it cannot include any.
add_library(matchstep_engine STATIC)
matchstep_sources(matchstep_engine graph trace algorithms proof solve compare learn document generators measure)
matchstep_warnings(matchstep_engine)
target_include_directories(matchstep_engine PUBLIC .)
target_link_libraries(matchstep_engine PUBLIC Threads::Threads)
target_precompile_headers(matchstep_engine PRIVATE <algorithm> <functional> <memory> <optional> <span>
    <string> <variant> <vector>)

# Files and wording need Qt Core, and no more of Qt.
add_library(matchstep_core STATIC)
matchstep_sources(matchstep_core formats text)
matchstep_resources(matchstep_core examples lessons)
matchstep_warnings(matchstep_core)
target_link_libraries(matchstep_core PUBLIC matchstep_engine Qt6::Core PRIVATE PkgConfig::Graphviz PkgConfig::Readers Iconv::Iconv)
target_precompile_headers(matchstep_core PRIVATE <QtCore>)
