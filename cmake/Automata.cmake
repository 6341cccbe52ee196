# automata_add_lexer(TARGET SOURCE [OPTIONS...])
#
# Generates NAME.c and NAME.h from SOURCE, where NAME is its stem, adds them to TARGET, and generates
# them again when SOURCE changes. OPTIONS go to `automata gen`. Set AUTOMATA_EXECUTABLE if the program
# is not on the PATH.

find_program(AUTOMATA_EXECUTABLE automata REQUIRED)

function(automata_add_lexer target source)
  get_filename_component(source "${source}" ABSOLUTE)
  get_filename_component(name "${source}" NAME_WLE)
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/automata/${target}")
  file(MAKE_DIRECTORY "${folder}")
  add_custom_command(
    OUTPUT "${folder}/${name}.c" "${folder}/${name}.h"
    COMMAND "${AUTOMATA_EXECUTABLE}" gen "${source}" -o "${folder}/${name}.c" ${ARGN}
    DEPENDS "${source}" "${AUTOMATA_EXECUTABLE}"
    COMMENT "Generating ${name}.c"
    VERBATIM)
  target_sources(${target} PRIVATE "${folder}/${name}.c" "${folder}/${name}.h")
  target_include_directories(${target} PRIVATE "${folder}")
endfunction()
