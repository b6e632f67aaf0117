pkg_check_modules(Graphviz REQUIRED IMPORTED_TARGET libgvc libcgraph)

add_library(matchstep_ui STATIC)
matchstep_sources(matchstep_ui model scene views canvas panes transport window)
matchstep_warnings(matchstep_ui)
set_target_properties(matchstep_ui PROPERTIES AUTOMOC ON)
target_include_directories(matchstep_ui PUBLIC .)
target_link_libraries(matchstep_ui PUBLIC matchstep_core Qt6::Widgets Qt6::Concurrent PRIVATE Qt6::Svg PkgConfig::Graphviz)
target_precompile_headers(matchstep_ui PRIVATE <QtWidgets>)
