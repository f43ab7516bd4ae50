# A project that uses the SDK as others do. ROUTE chooses how it gets it.
cmake_minimum_required(VERSION 3.16)
project(consumer C CXX)

set(cpp_library vicon-datastream-sdk::ViconDataStreamSDK_CPP)
if(ROUTE STREQUAL FetchContent)
  include(FetchContent)
  FetchContent_Declare(vicon GIT_REPOSITORY ${REPOSITORY} GIT_TAG main)
  FetchContent_MakeAvailable(vicon)
elseif(ROUTE STREQUAL add_subdirectory)
  # The folders that FetchContent uses, so that a test of both compiles the library once.
  add_subdirectory(${CMAKE_BINARY_DIR}/_deps/vicon-src _deps/vicon-build EXCLUDE_FROM_ALL)
  set(cpp_library ViconDataStreamSDK_CPP)
else()
  find_package(vicon-datastream-sdk ${WANTED} REQUIRED)
  # ROS packages find it again through each dependency that exports it.
  find_package(vicon-datastream-sdk REQUIRED)
  message(STATUS "Release ${vicon-datastream-sdk_RELEASE}")
endif()

# An expression keeps generators with several configurations from adding a folder for each.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY $<1:${CMAKE_BINARY_DIR}>)
if(NOT MSVC)
  add_compile_options(-Wall -Wextra -Werror)
endif()
add_executable(pose_cpp pose.cpp)
target_compile_features(pose_cpp PRIVATE cxx_std_11)
target_link_libraries(pose_cpp PRIVATE ${cpp_library})
add_executable(pose_c pose.c)
target_link_libraries(pose_c PRIVATE vicon-datastream-sdk::ViconDataStreamSDK_C)
