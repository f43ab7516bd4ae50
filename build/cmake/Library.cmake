# The library, under every name that existing build lines and wrappers ask for, and its headers.
# Sets library_file, library_soname and library_implib for Package.cmake.

set(abi_version 1)
set(names ViconDataStreamSDK ViconDataStreamSDK_CPP ViconDataStreamSDK_C DebugServices)
set(files "")
set(library_soname "")
set(library_implib "")

if(WIN32)
  # Windows has no links to rely on, so each name is a copy, with an import library that asks for that copy.
  set(library_file bin/ViconDataStreamSDK.dll)
  set(library_implib lib/ViconDataStreamSDK.lib)
  foreach(name ${names})
    list(APPEND files ViconDataStreamSDK.dll bin/${name}.dll ${name}.lib lib/${name}.lib)
  endforeach()
else()
  if(APPLE)
    set(suffix dylib)
    set(versioned libViconDataStreamSDK.${abi_version}.dylib)
    set(library_soname @rpath/${versioned})
  else()
    set(suffix so)
    set(versioned libViconDataStreamSDK.so.${abi_version})
    set(library_soname ${versioned})
  endif()
  set(library_file lib/${versioned})
  if(NOT APPLE)
    # A file, not a link: programs ask for it by this name, and a compatibility library may be copied over it.
    # It is installed first, because through an earlier release's link it would otherwise seem up to date.
    list(APPEND files ViconDataStreamSDK_CPP.so lib/libViconDataStreamSDK_CPP.so)
    list(REMOVE_ITEM names ViconDataStreamSDK_CPP)
  endif()
  list(APPEND files ViconDataStreamSDK.${suffix} ${library_file})
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
  foreach(name ${names})
    set(linked ${versioned})
    if(name STREQUAL DebugServices AND NOT APPLE)
      # C++ build lines name both, and the program should still ask for one file.
      set(linked libViconDataStreamSDK_CPP.so)
    endif()
    file(CREATE_LINK ${linked} ${PROJECT_BINARY_DIR}/lib/lib${name}.${suffix} SYMBOLIC)
    install(FILES ${PROJECT_BINARY_DIR}/lib/lib${name}.${suffix} DESTINATION lib)
  endforeach()
endif()

vds_publish(library native-exports/ViconDataStreamSDK.csproj ${files} LICENSE.dotnet ${doc_folder}/LICENSE.dotnet)
install(DIRECTORY include/ DESTINATION include)
