cmake_minimum_required(VERSION 3.16...3.25)
file(STRINGS build/VERSION version)
project(vicon-datastream-sdk VERSION ${version} LANGUAGES NONE)

string(COMPARE EQUAL "${PROJECT_SOURCE_DIR}" "${CMAKE_SOURCE_DIR}" top_level)
option(VDS_BUILD_TOOL "Build and install vds as well as the library" ${top_level})
set(doc_folder share/doc/vicon-datastream-sdk)

include(build/cmake/Dotnet.cmake)
include(build/cmake/Library.cmake)
include(build/cmake/Package.cmake)
include(build/cmake/Matlab.cmake)
install(FILES LICENSE DESTINATION ${doc_folder})

if(VDS_BUILD_TOOL)
  set(tool vds)
  if(WIN32)
    set(tool vds.exe)
  endif()
  vds_publish(tool src/Cli/vds.csproj ${tool} bin/${tool} LICENSE.three.js ${doc_folder}/LICENSE.three.js)
  # Both compile the core into the same folder, so they must not run at once.
  add_dependencies(vds_tool vds_library)
  install(FILES build/LICENSE.packages DESTINATION ${doc_folder})
endif()
