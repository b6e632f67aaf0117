# cmake -DPROGRAM=... -DVERSION=... -DOUTPUT=... -P man_page.cmake
# Makes the man page from the program's own help, so that the two cannot disagree.

function(help_of result)
    execute_process(COMMAND "${CMAKE_COMMAND}" -E env LC_ALL=C.UTF-8 LANGUAGE= "${PROGRAM}" ${ARGN} --help
        OUTPUT_VARIABLE text COMMAND_ERROR_IS_FATAL ANY)
    set(${result} "${text}" PARENT_SCOPE)
endfunction()

# The options of a help text, as tagged paragraphs, without the two that every command has.
function(options_in result text)
    string(REGEX REPLACE "^.*\nOptions:\n" "\n" text "${text}")
    string(REGEX REPLACE "\n  -h, --help.*$" "" text "${text}")
    string(REGEX REPLACE "\n  (-[-a-z]+(, --[-a-z]+)?( [A-Z][A-Z:,…x]*)?) +" "\n.TP\n.B \\1\n" text "${text}")
    string(REPLACE "--" "\\-\\-" text "${text}")
    set(${result} "${text}" PARENT_SCOPE)
endfunction()

help_of(overview)
string(REGEX MATCHALL "\n  matchstep [a-z]+" calls "${overview}")
list(TRANSFORM calls REPLACE "\n  matchstep " "")
set(COMMANDS "")
foreach(command IN ITEMS "" LISTS calls)
    help_of(help ${command})
    string(REGEX MATCH "Usage:\n  ([^\n]*)\n +([^\n]*)" usage "${help}")
    string(REPLACE "--" "\\-\\-" call "${CMAKE_MATCH_1}")
    string(APPEND COMMANDS ".SS ${call}\n${CMAKE_MATCH_2}")
    options_in(options "${help}")
    string(APPEND COMMANDS "${options}\n")
endforeach()
string(STRIP "${COMMANDS}" COMMANDS)
configure_file("${CMAKE_CURRENT_LIST_DIR}/matchstep.1.in" "${OUTPUT}" @ONLY)
