// Compiles only if each function of FUNCTIONS is passed the same bits by the header for loadlibrary as by the real one.
#include <type_traits>

#include "ViconDataStreamSDK.h"

namespace matlab {
#include "ViconDataStreamSDK_MATLAB.h"
}

template <class Real> struct Plain { using Type = Real; };

template <class Real> struct Plain<Real*> {
  using Target = std::remove_const_t<Real>;
  using Type = std::conditional_t<std::is_class_v<Target> || std::is_same_v<Target, char>, unsigned char, Target>*;
};

template <class Returned, class... Parameters> struct Plain<Returned(Parameters...)> {
  using Type = typename Plain<Returned>::Type(typename Plain<Parameters>::Type...);
};

#define F(name) static_assert(std::is_same_v<Plain<decltype(::name)>::Type, decltype(matlab::name)>, #name);
FUNCTIONS
