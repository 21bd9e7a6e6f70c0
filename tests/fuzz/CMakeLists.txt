# A project of its own, so that the main build needs no clang. It builds the core for coverage, and links each target.
cmake_minimum_required(VERSION 3.18)
project(parsewalk_fuzz LANGUAGES C)

add_compile_options(-g -O1 -fsanitize=fuzzer-no-link)
set(CMAKE_BUILD_TYPE Debug)
set(PARSEWALK_SANITIZE ON CACHE BOOL "")
add_subdirectory(../.. parsewalk EXCLUDE_FROM_ALL)

file(GLOB TARGET_SOURCES CONFIGURE_DEPENDS *_fuzz.c)
foreach(source ${TARGET_SOURCES})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source} fuzz.c)
  target_compile_options(${name} PRIVATE -fsanitize=address,undefined -fno-sanitize-recover=all)
  target_link_options(${name} PRIVATE -fsanitize=fuzzer,address,undefined)
  target_link_libraries(${name} PRIVATE parsewalk_core)
endforeach()
