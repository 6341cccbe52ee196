# automata_add_lexer(TARGET SOURCE [OPTIONS...])
#
# Generates NAME.c and NAME.h from SOURCE, where NAME is its stem, adds them to TARGET, and generates
# them again when SOURCE changes. TARGET may be of any directory. If that has C++ but not C, the code
# goes to NAME.cpp. OPTIONS go to `automata gen`. Set AUTOMATA_EXECUTABLE if the program is not on
# the PATH.

find_program(AUTOMATA_EXECUTABLE automata REQUIRED)

function(automata_add_lexer target source)
  get_filename_component(source "${source}" ABSOLUTE)
  get_filename_component(name "${source}" NAME_WLE)

  # CMake passes over a source in a language that is not enabled, and a function cannot enable one.
  get_target_property(home ${target} SOURCE_DIR)
  get_directory_property(has_c DIRECTORY "${home}" DEFINITION CMAKE_C_COMPILER_LOADED)
  get_directory_property(has_cxx DIRECTORY "${home}" DEFINITION CMAKE_CXX_COMPILER_LOADED)
  if(has_cxx AND NOT has_c)
    set(code "${name}.cpp")
  else()
    set(code "${name}.c")
  endif()

  set(folder "${CMAKE_CURRENT_BINARY_DIR}/automata/${target}")
  set(files "${folder}/${code}" "${folder}/${name}.h")
  file(MAKE_DIRECTORY "${folder}")
  add_custom_command(
    OUTPUT ${files}
    COMMAND "${AUTOMATA_EXECUTABLE}" gen "${source}" --lang c -o "${folder}/${code}" ${ARGN}
    DEPENDS "${source}" "${AUTOMATA_EXECUTABLE}"
    COMMENT "Generating ${code}"
    VERBATIM)
  target_sources(${target} PRIVATE ${files})
  target_include_directories(${target} PRIVATE "${folder}")

  # Only the targets of this directory see the command.
  if(NOT "${home}" STREQUAL "${CMAKE_CURRENT_SOURCE_DIR}")
    string(MAKE_C_IDENTIFIER "${name}" identifier)
    add_custom_target(automata.${target}.${identifier} DEPENDS ${files})
    add_dependencies(${target} automata.${target}.${identifier})
    set_source_files_properties(${files} TARGET_DIRECTORY ${target} PROPERTIES GENERATED TRUE)
  endif()
endfunction()
