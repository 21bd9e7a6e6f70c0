# Writes OUTPUT, a C file that holds the grammars which FOLDER/index.txt lists.
# A line of the index is a topic, or an indented "name: what it teaches".

function(c_string result text)
  string(HEX "${text}" hex)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
  set(${result} "\"${escaped}\"" PARENT_SCOPE)
endfunction()

file(STRINGS ${FOLDER}/index.txt lines ENCODING UTF-8)
set(code "#include \"lesson/examples.h\"\n\nconst Example EXAMPLES[] = {\n")
foreach(line IN LISTS lines)
  if(line MATCHES "^ +([a-z0-9-]+): (.+)$")
    set(name ${CMAKE_MATCH_1})
    c_string(teaches "${CMAKE_MATCH_2}")
    file(READ ${FOLDER}/${name}.grammar contents)
    c_string(text "${contents}")
    string(APPEND code "    {\"${name}\", ${topic}, ${teaches}, ${text}},\n")
  elseif(line MATCHES "^[A-Z]")
    c_string(topic "${line}")
  endif()
endforeach()
file(WRITE ${OUTPUT} "${code}};\n\nconst int EXAMPLE_COUNT = COUNT_OF(EXAMPLES);\n")
