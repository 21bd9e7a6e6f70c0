# Run by cpack on the installed files, before it packs them. Debian wants man pages compressed.
file(GLOB_RECURSE pages ${CPACK_TEMPORARY_DIRECTORY}/parsewalk.1)
if(CPACK_GENERATOR STREQUAL DEB)
  execute_process(COMMAND gzip -9n ${pages} COMMAND_ERROR_IS_FATAL ANY)
endif()
