# Defines the target mspacs::mspacs, for C (mspacs.h) and C++17 (mspacs.hpp).

if(NOT TARGET mspacs::mspacs)
  get_filename_component(_mspacs_here "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
  get_filename_component(_mspacs_prefix "${_mspacs_here}/../../.." ABSOLUTE)
  add_library(mspacs::mspacs SHARED IMPORTED)
  set_target_properties(mspacs::mspacs PROPERTIES
    IMPORTED_LOCATION "${_mspacs_prefix}/lib/libmspacs.so.1"
    IMPORTED_SONAME "libmspacs.so.1"
    INTERFACE_INCLUDE_DIRECTORIES "${_mspacs_prefix}/include")
  # Asking for a C++ standard is an error in a project that has only C.
  if(CMAKE_CXX_COMPILER_LOADED)
    set_target_properties(mspacs::mspacs PROPERTIES INTERFACE_COMPILE_FEATURES cxx_std_17)
  endif()
  unset(_mspacs_here)
  unset(_mspacs_prefix)
endif()
