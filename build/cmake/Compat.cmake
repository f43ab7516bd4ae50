# The libraries that are named libViconDataStreamSDK_CPP.so, on Linux. Without them that name is a link.

if(NOT with_compat)
  return()
endif()
set(cpp_name libViconDataStreamSDK_CPP.so)

# In lib, the whole library again, because a program asks for the soname of the file that it was linked against.
set(folder ${PROJECT_BINARY_DIR}/compat)
file(MAKE_DIRECTORY ${folder})
add_custom_command(
  OUTPUT ${folder}/${cpp_name}
  COMMAND sh ${PROJECT_BINARY_DIR}/publish/library/link_stand_alone.sh ${folder}/${cpp_name}
  DEPENDS ${PROJECT_BINARY_DIR}/${library_file}
  COMMENT "Linking lib/${cpp_name}"
  VERBATIM)
add_custom_target(vds_stand_alone ALL DEPENDS ${folder}/${cpp_name})
add_dependencies(vds_stand_alone vds_library)
# An earlier release's link could seem up to date, and a copy onto it would overwrite the main library.
install(CODE "file(REMOVE \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/lib/${cpp_name}\")")
install(PROGRAMS ${folder}/${cpp_name} DESTINATION lib)
# C++ build lines name this too, and the program should still ask for one file.
file(CREATE_LINK ${cpp_name} ${folder}/libDebugServices.so SYMBOLIC)
install(FILES ${folder}/libDebugServices.so DESTINATION lib)

# In lib/compat, the thin libraries for programs that were compiled on the vendor's headers. The compiler is run
# directly, so that configuring neither enables a language nor needs one.
if(CMAKE_CROSSCOMPILING)
  string(REGEX REPLACE "^(arm64|ARM64)$" aarch64 processor ${CMAKE_SYSTEM_PROCESSOR})
  string(REGEX REPLACE "^(amd64|AMD64)$" x86_64 processor ${processor})
  set(compiler clang++ --target=${processor}-linux-gnu)
elseif(CMAKE_CXX_COMPILER)
  set(compiler ${CMAKE_CXX_COMPILER})
else()
  set(compiler c++)
endif()
if(CMAKE_SYSROOT)
  list(APPEND compiler --sysroot=${CMAKE_SYSROOT})
endif()

set(source ${PROJECT_SOURCE_DIR}/native-exports)
set(compile ${compiler} -c -O2 -fPIC -Wall -Wextra -Werror -I${PROJECT_SOURCE_DIR}/include)
file(GLOB inputs CONFIGURE_DEPENDS ${source}/compat/* ${source}/forward/* include/*.h)

foreach(minor 11 12)
  set(folder lib/compat/1.${minor})
  set(output ${PROJECT_BINARY_DIR}/${folder}/${cpp_name})
  set(objects ${PROJECT_BINARY_DIR}/compat/1.${minor})
  file(MAKE_DIRECTORY ${objects} ${PROJECT_BINARY_DIR}/${folder})
  # C++11, because later standards ask for a newer libstdc++.
  set(compile_cpp ${compile} -std=c++11 -fvisibility=hidden -fvisibility-inlines-hidden -DCOMPAT_MINOR=${minor})
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${compile} "-DMAIN_LIBRARY=\"${library_soname}\"" -x c ${source}/forward/forward.c -o forward.o
    COMMAND ${compile_cpp} ${source}/compat/clients.cpp -o clients.o
    COMMAND ${compile_cpp} -D_GLIBCXX_USE_CXX11_ABI=0 ${source}/compat/cameras.cpp -o cameras_old.o
    COMMAND ${compile_cpp} -D_GLIBCXX_USE_CXX11_ABI=1 ${source}/compat/cameras.cpp -o cameras_new.o
    # Symbolic: its own calls must not reach a namesake. Nodelete: the Strings that it gave out call back into it.
    COMMAND ${compiler} -shared -s forward.o clients.o cameras_old.o cameras_new.o -o ${output}
            -Wl,-soname,${cpp_name},-Bsymbolic,-z,defs,-z,nodelete
            -Xlinker --version-script=${source}/compat/exports.map
            "-Wl,--enable-new-dtags,-rpath,$ORIGIN:$ORIGIN/../.."
            -Wl,--no-as-needed ${PROJECT_BINARY_DIR}/${library_file} -Wl,--as-needed -ldl
    DEPENDS ${inputs}
    WORKING_DIRECTORY ${objects}
    COMMENT "Compiling ${folder}"
    VERBATIM)
  add_custom_target(vds_compat_1_${minor} ALL DEPENDS ${output})
  add_dependencies(vds_compat_1_${minor} vds_library)
  install(PROGRAMS ${output} DESTINATION ${folder})
endforeach()
