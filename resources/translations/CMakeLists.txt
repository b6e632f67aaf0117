# Each matchstep_LANGUAGE.ts in this folder is compiled into the program.
find_program(LRELEASE lrelease HINTS "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}")
find_program(LUPDATE lupdate HINTS "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}")

file(GLOB languages CONFIGURE_DEPENDS matchstep_*.ts)
if(languages AND NOT LRELEASE)
    message(FATAL_ERROR "The translations need Qt's lrelease")
endif()
set(compiled)
foreach(language IN LISTS languages)
    cmake_path(GET language STEM name)
    list(APPEND compiled "${CMAKE_CURRENT_BINARY_DIR}/${name}.qm")
    add_custom_command(OUTPUT ${name}.qm COMMAND "${LRELEASE}" -silent "${language}" -qm ${name}.qm
        DEPENDS "${language}" VERBATIM)
endforeach()
if(compiled)
    add_library(matchstep_translations OBJECT)
    qt_add_resources(matchstep_translations translations PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}"
        FILES ${compiled})
    target_link_libraries(matchstep_translations PRIVATE Qt6::Core)
    target_link_libraries(matchstep PRIVATE matchstep_translations)
endif()

# The pseudo-translation is named as English, so that any English locale loads it.
find_package(Python3 3.9 COMPONENTS Interpreter)
if(MATCHSTEP_TESTS AND LRELEASE AND LUPDATE AND Python3_FOUND)
    file(MAKE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/pseudo")
    add_custom_command(OUTPUT pseudo/matchstep_en.qm
        COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/extract.py" --pseudo --lupdate "${LUPDATE}" pseudo/matchstep_en.ts
        COMMAND "${LRELEASE}" -silent pseudo/matchstep_en.ts -qm pseudo/matchstep_en.qm
        DEPENDS extract.py matchstep VERBATIM)
    add_custom_target(pseudo_translation ALL DEPENDS pseudo/matchstep_en.qm)
endif()
