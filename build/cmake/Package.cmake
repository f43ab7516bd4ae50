# How other projects find the library: as a subproject, with find_package, or with pkg-config.

include(CMakePackageConfigHelpers)

# Existing projects ask find_package for a version of the vendor's SDK, so that is the version it sees.
set(interface_version 1.12.0)
set(package ${PROJECT_BINARY_DIR}/package/${PROJECT_NAME})

foreach(name ViconDataStreamSDK_CPP ViconDataStreamSDK_C)
  add_library(${name} SHARED IMPORTED GLOBAL)
  set_target_properties(${name} PROPERTIES
    IMPORTED_LOCATION ${PROJECT_BINARY_DIR}/${library_file}
    INTERFACE_INCLUDE_DIRECTORIES ${PROJECT_SOURCE_DIR}/include)
  if(WIN32)
    set_target_properties(${name} PROPERTIES IMPORTED_IMPLIB ${PROJECT_BINARY_DIR}/${library_implib})
  else()
    set_target_properties(${name} PROPERTIES IMPORTED_SONAME ${library_soname})
  endif()
  add_dependencies(${name} vds_library)
  add_library(${PROJECT_NAME}::${name} ALIAS ${name})
endforeach()

configure_file(build/cmake/Config.cmake.in ${package}Config.cmake @ONLY)
write_basic_package_version_file(${package}ConfigVersion.cmake
  VERSION ${interface_version} COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
install(FILES ${package}Config.cmake ${package}ConfigVersion.cmake DESTINATION lib/cmake/${PROJECT_NAME})

configure_file(build/cmake/pkg-config.pc.in ${package}.pc @ONLY)
install(FILES ${package}.pc DESTINATION lib/pkgconfig)
