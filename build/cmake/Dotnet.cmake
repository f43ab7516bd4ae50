# Runs the .NET SDK's NativeAOT compiler from CMake. All its output stays in the build folder.

find_program(VDS_DOTNET dotnet HINTS $ENV{DOTNET_ROOT} $ENV{HOME}/.dotnet NO_CMAKE_FIND_ROOT_PATH)
if(NOT VDS_DOTNET)
  message(FATAL_ERROR "Building needs the .NET 10 SDK (see global.json), and 'dotnet' is not on the PATH.")
endif()

include(${CMAKE_CURRENT_LIST_DIR}/Target.cmake)

# vds_publish(NAME PROJECT [PUBLISHED OUTPUT]...) adds the target vds_NAME, which publishes PROJECT. Each PUBLISHED file
# is copied to OUTPUT in the build folder, and installed at the same place under the prefix.
function(vds_publish name project)
  vds_target_arguments(target)
  if(CMAKE_SYSROOT AND CMAKE_SYSTEM_NAME STREQUAL Linux)
    list(APPEND target -p:SysRoot=${CMAKE_SYSROOT})
  endif()
  set(staging ${PROJECT_BINARY_DIR}/publish/${name})
  set(outputs "")
  set(copies "")
  set(files ${ARGN})
  while(files)
    list(POP_FRONT files published output)
    get_filename_component(folder ${output} DIRECTORY)
    set(output ${PROJECT_BINARY_DIR}/${output})
    list(APPEND outputs ${output})
    # Renaming leaves a running program its old file.
    list(APPEND copies COMMAND ${CMAKE_COMMAND} -E copy ${staging}/${published} ${output}.new
                       COMMAND ${CMAKE_COMMAND} -E rename ${output}.new ${output})
    if(folder MATCHES "^(bin|lib)$")
      install(PROGRAMS ${output} DESTINATION ${folder})
    else()
      install(FILES ${output} DESTINATION ${folder})
    endif()
  endwhile()

  file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/* native-exports/* include/ViconDataStreamSDK.h build/*.props
       build/cross/* build/VERSION)
  # The analyzers would take a third of the time. The tests and the linter run them.
  add_custom_command(
    OUTPUT ${outputs}
    COMMAND ${VDS_DOTNET} publish ${project} --configuration Release ${target} --nologo -p:RunAnalyzers=false
            --verbosity quiet --artifacts-path ${PROJECT_BINARY_DIR}/dotnet --output ${staging} -nodeReuse:false
    ${copies}
    DEPENDS ${sources} ${PROJECT_SOURCE_DIR}/Directory.Build.props
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMENT "Compiling ${project}"
    VERBATIM)
  add_custom_target(vds_${name} ALL DEPENDS ${outputs})
endfunction()
