# Compiled in, so that the program runs from any folder.
add_library(matchstep_resources STATIC)
file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" examples/* icons/* styles/*)
qt_add_resources(matchstep_resources resources PREFIX / FILES ${files})
target_link_libraries(matchstep_resources PRIVATE Qt6::Core)
