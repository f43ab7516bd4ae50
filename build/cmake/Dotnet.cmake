# Runs the .NET SDK's NativeAOT compiler from CMake. All its output stays in the build folder.

find_program(VDS_DOTNET dotnet HINTS $ENV{DOTNET_ROOT} $ENV{HOME}/.dotnet NO_CMAKE_FIND_ROOT_PATH)
if(NOT VDS_DOTNET)
  message(FATAL_ERROR "Building needs the .NET 10 SDK (see global.json), and 'dotnet' is not on the PATH.")
endif()

# Sets RESULT to the arguments that make the compiler build for the system that CMake builds for.
function(vds_target_arguments result)
  set(processor ${CMAKE_SYSTEM_PROCESSOR})
  if(APPLE AND CMAKE_OSX_ARCHITECTURES)
    set(processor ${CMAKE_OSX_ARCHITECTURES})
  elseif(NOT CMAKE_CROSSCOMPILING)
    set(${result} --use-current-runtime PARENT_SCOPE)
    return()
  endif()

  if(processor MATCHES "^(x86_64|amd64|AMD64)$")
    set(architecture x64)
    set(triple x86_64-linux-gnu)
  elseif(processor MATCHES "^(aarch64|arm64|ARM64)$")
    set(architecture arm64)
    set(triple aarch64-linux-gnu)
  else()
    message(FATAL_ERROR "Cannot build for the processor '${processor}': choose one of x86_64 and aarch64.")
  endif()
  if(NOT CMAKE_SYSTEM_NAME STREQUAL CMAKE_HOST_SYSTEM_NAME)
    message(FATAL_ERROR "NativeAOT cannot build for ${CMAKE_SYSTEM_NAME} on ${CMAKE_HOST_SYSTEM_NAME}.")
  endif()
  set(arguments --arch ${architecture})

  if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    find_program(VDS_CLANG clang NO_CMAKE_FIND_ROOT_PATH)
    find_program(VDS_OBJCOPY NAMES ${triple}-objcopy llvm-objcopy NO_CMAKE_FIND_ROOT_PATH)
    if(NOT VDS_CLANG OR NOT VDS_OBJCOPY)
      message(FATAL_ERROR "Cross-building needs clang, and the binutils for ${triple}.")
    endif()
    list(APPEND arguments -p:CppCompilerAndLinker=${VDS_CLANG} -p:ObjCopyName=${VDS_OBJCOPY})
  endif()
  set(${result} ${arguments} PARENT_SCOPE)
endfunction()

# vds_publish(NAME PROJECT [PUBLISHED OUTPUT]...) adds the target vds_NAME, which publishes PROJECT. Each PUBLISHED file
# is copied to OUTPUT in the build folder, and installed at the same place under the prefix.
function(vds_publish name project)
  vds_target_arguments(target)
  if(CMAKE_SYSROOT)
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
       build/VERSION)
  add_custom_command(
    OUTPUT ${outputs}
    COMMAND ${VDS_DOTNET} publish ${project} --configuration Release ${target} --nologo
            --verbosity quiet --artifacts-path ${PROJECT_BINARY_DIR}/dotnet --output ${staging} -nodeReuse:false
    ${copies}
    DEPENDS ${sources} ${PROJECT_SOURCE_DIR}/Directory.Build.props
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMENT "Compiling ${project}"
    VERBATIM)
  add_custom_target(vds_${name} ALL DEPENDS ${outputs})
endfunction()
