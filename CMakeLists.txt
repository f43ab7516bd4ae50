cmake_minimum_required(VERSION 3.18)
file(STRINGS build/VERSION version)
project(vicon-datastream-sdk VERSION ${version} LANGUAGES NONE)

include(build/cmake/Dotnet.cmake)

set(abi_version 1)
set(library_link libViconDataStreamSDK.so)
set(library_file ${library_link}.${abi_version})

vds_publish(library native-exports/ViconDataStreamSDK.csproj ViconDataStreamSDK.so lib/${library_file})
vds_publish(tool src/Cli/vds.csproj vds bin/vds)
# Both compile the core into the same folder, so they must not run at once.
add_dependencies(vds_tool vds_library)

install(PROGRAMS ${PROJECT_BINARY_DIR}/lib/${library_file} DESTINATION lib)
install(PROGRAMS ${PROJECT_BINARY_DIR}/bin/vds DESTINATION bin)
install(DIRECTORY include/ DESTINATION include)
install(FILES LICENSE DESTINATION share/doc/vicon-datastream-sdk)
install(FILES ${PROJECT_BINARY_DIR}/publish/tool/LICENSE.three.js DESTINATION share/doc/vicon-datastream-sdk)
include(build/cmake/Matlab.cmake)

# The names that existing build lines and wrappers ask for all lead to the one library.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
foreach(name ViconDataStreamSDK ViconDataStreamSDK_CPP ViconDataStreamSDK_C DebugServices)
  file(CREATE_LINK ${library_file} ${PROJECT_BINARY_DIR}/lib/lib${name}.so SYMBOLIC)
  install(FILES ${PROJECT_BINARY_DIR}/lib/lib${name}.so DESTINATION lib)
endforeach()
