# The MATLAB and Octave classes are plain files. They find the library three folders up, so the install can be moved.
install(DIRECTORY bindings/matlab/ DESTINATION share/vicon-datastream-sdk/matlab)
