# Runs the .NET SDK's NativeAOT compiler from CMake. All its output stays in the build folder.

find_program(VDS_DOTNET dotnet HINTS $ENV{DOTNET_ROOT} $ENV{HOME}/.dotnet)
if(NOT VDS_DOTNET)
  message(FATAL_ERROR "Building needs the .NET 10 SDK (see global.json), and 'dotnet' is not on the PATH.")
endif()

# Adds the target vds_NAME, which publishes PROJECT and copies its file PUBLISHED to OUTPUT in the build folder.
function(vds_publish name project published output)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/* native-exports/* build/*.props build/VERSION)
  set(staging ${PROJECT_BINARY_DIR}/publish/${name})
  add_custom_command(
    OUTPUT ${PROJECT_BINARY_DIR}/${output}
    COMMAND ${VDS_DOTNET} publish ${project} --configuration Release --use-current-runtime --nologo
            --verbosity quiet --artifacts-path ${PROJECT_BINARY_DIR}/dotnet --output ${staging} -nodeReuse:false
    COMMAND ${CMAKE_COMMAND} -E rm -f ${PROJECT_BINARY_DIR}/${output}
    COMMAND ${CMAKE_COMMAND} -E copy ${staging}/${published} ${PROJECT_BINARY_DIR}/${output}
    DEPENDS ${sources} ${PROJECT_SOURCE_DIR}/Directory.Build.props
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMENT "Compiling ${output}"
    VERBATIM)
  add_custom_target(vds_${name} ALL DEPENDS ${PROJECT_BINARY_DIR}/${output})
endfunction()
