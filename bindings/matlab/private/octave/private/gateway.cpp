// The MEX file behind Octave's stand-ins for loadlibrary and calllib.
//
//   gateway(file)                                                  opens the library
//   symbols = gateway()                                            lists its functions
//   [outputs, sources] = gateway(symbol, values, wanted, pointers)  calls a function
//
// library.h is the header given to loadlibrary, followed by FUNCTIONS: F(name) for each function. The compiler makes
// every call from its prototype, so no calling convention is assumed, and a type that is not handled does not compile.
#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>
#include <map>
#include <string>
#include <type_traits>
#include <utility>

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif

#include "library.h"
#include "mex.h"

namespace {

using Address = void (*)();

struct Call {
  const char* Symbol;
  const mxArray* Values;    // The arguments, as a cell.
  std::size_t Wanted;       // How many outputs the caller asked for.
  const mxArray* Pointers;  // The places, from 1, of the arguments that came in a libpointer.
  mxArray* Outputs;         // The return value, if any, then the data of each pointer argument.
  mxArray* Sources;         // For each output, the place of its argument, or 0.
  std::size_t Filled;

  void Add(mxArray* output, std::size_t source) {
    mxGetPr(Sources)[Filled] = static_cast<double>(source);
    mxSetCell(Outputs, Filled++, output);
  }

  void Require(bool holds, std::size_t index, const char* what) const {
    if (holds) return;
    mexErrMsgIdAndTxt("MATLAB:calllib:ArgumentType", "Argument %d of %s must be %s.", static_cast<int>(index + 1),
                      Symbol, what);
  }

  bool CameInPointer(std::size_t index) const {
    for (std::size_t i = 0; i < mxGetNumberOfElements(Pointers); ++i) {
      if (mxGetPr(Pointers)[i] == static_cast<double>(index + 1)) return true;
    }
    return false;
  }
};

template <class T> const char* ClassOf();
template <> inline const char* ClassOf<unsigned char>() { return "uint8"; }
template <> inline const char* ClassOf<int>() { return "int32"; }
template <> inline const char* ClassOf<unsigned int>() { return "uint32"; }
template <> inline const char* ClassOf<double>() { return "double"; }

template <class T>
struct Argument {
  static_assert(std::is_arithmetic<T>::value, "A parameter must be a number, a pointer to numbers or a void*.");
  T Value;

  Argument(Call& call, std::size_t index) {
    const mxArray* given = mxGetCell(call.Values, index);
    call.Require((mxIsNumeric(given) || mxIsLogical(given)) && !mxIsComplex(given) && !mxIsSparse(given) &&
                     mxGetNumberOfElements(given) == 1 && !call.CameInPointer(index),
                 index, "a real scalar");
    const double number = mxGetScalar(given);
    // MATLAB would convert silently. Refusing shows that the caller does not depend on how.
    call.Require(!std::is_integral<T>::value ||
                     (number == std::floor(number) && number >= static_cast<double>(std::numeric_limits<T>::lowest()) &&
                      number < std::ldexp(1.0, std::numeric_limits<T>::digits)),
                 index, "a whole number within the range of its type");
    Value = static_cast<T>(number);
  }
};

template <class T>
struct Argument<T*> {
  T* Value;

  Argument(Call& call, std::size_t index) {
    const mxArray* given = mxGetCell(call.Values, index);
    const bool isNull = mxIsDouble(given) && mxIsEmpty(given);
    call.Require(isNull || (mxIsClass(given, ClassOf<T>()) && !mxIsComplex(given) && !mxIsSparse(given)), index,
                 ClassOf<T>());
    mxArray* copy = mxCreateNumericArray(mxGetNumberOfDimensions(given), mxGetDimensions(given), mxGetClassID(given),
                                         mxREAL);
    Value = mxIsEmpty(given) ? nullptr : static_cast<T*>(mxGetData(copy));
    if (Value) std::memcpy(Value, mxGetData(given), mxGetNumberOfElements(given) * sizeof(T));
    call.Add(copy, index + 1);
  }
};

mxArray* ValueOf(double number) { return mxCreateDoubleScalar(number); }

// A struct, because MATLAB's lib.pointer is no number either.
mxArray* ValueOf(void* pointer) {
  const char* field = "Address";
  mxArray* const address = mxCreateNumericMatrix(1, 1, mxUINT64_CLASS, mxREAL);
  *static_cast<std::uint64_t*>(mxGetData(address)) = reinterpret_cast<std::uintptr_t>(pointer);
  mxArray* const value = mxCreateStructMatrix(1, 1, 1, &field);
  mxSetField(value, 0, field, address);
  return value;
}

template <>
struct Argument<void*> {
  void* Value;

  Argument(Call& call, std::size_t index) {
    const mxArray* given = mxGetCell(call.Values, index);
    const bool isOne = mxIsStruct(given) && mxGetNumberOfElements(given) == 1;
    const mxArray* address = isOne ? mxGetField(given, 0, "Address") : nullptr;
    call.Require(address && mxIsUint64(address) && !mxIsEmpty(address), index, "a pointer that the library gave");
    Value = reinterpret_cast<void*>(static_cast<std::uintptr_t>(*static_cast<std::uint64_t*>(mxGetData(address))));
    call.Add(ValueOf(Value), index + 1);
  }
};

template <class Prototype> struct Caller;

template <class Returned, class... Parameters>
struct Caller<Returned(Parameters...)> {
  static void Invoke(Address address, Call& call) {
    if (mxGetNumberOfElements(call.Values) != sizeof...(Parameters)) {
      mexErrMsgIdAndTxt("MATLAB:calllib:ArgumentCount", "%s takes %d arguments.", call.Symbol,
                        static_cast<int>(sizeof...(Parameters)));
    }
    std::size_t outputs = 0;
    for (bool gives : {!std::is_void<Returned>::value, std::is_pointer<Parameters>::value...}) outputs += gives;
    if (call.Wanted > outputs) {
      mexErrMsgIdAndTxt("MATLAB:calllib:OutputCount", "%s gives %d outputs.", call.Symbol, static_cast<int>(outputs));
    }
    call.Outputs = mxCreateCellMatrix(1, outputs);
    call.Sources = mxCreateDoubleMatrix(1, outputs, mxREAL);
    call.Filled = std::is_void<Returned>::value ? 0 : 1;
    Convert(address, call, std::index_sequence_for<Parameters...>());
  }

private:
  template <std::size_t... Index>
  static void Convert(Address address, Call& call, std::index_sequence<Index...>) {
    // Braces convert the arguments from left to right, which is the order of the outputs.
    Caller{std::is_void<Returned>(), address, call, Argument<Parameters>(call, Index).Value...};
  }

  Caller(std::true_type, Address address, Call&, Parameters... values) {
    reinterpret_cast<Returned (*)(Parameters...)>(address)(values...);
  }

  Caller(std::false_type, Address address, Call& call, Parameters... values) {
    mxSetCell(call.Outputs, 0, ValueOf(reinterpret_cast<Returned (*)(Parameters...)>(address)(values...)));
  }
};

struct Function {
  const char* Symbol;
  void (*Invoke)(Address, Call&);
  Address Target;
};

#define F(name) {#name, &Caller<decltype(name)>::Invoke, nullptr},
Function functions[] = {FUNCTIONS};
std::map<std::string, const Function*> opened;

std::string TextOf(const mxArray* text) {
  char* bytes = mxIsChar(text) ? mxArrayToString(text) : nullptr;
  if (!bytes) mexErrMsgIdAndTxt("MATLAB:calllib:ArgumentType", "The name of a file or function must be text.");
  const std::string copy = bytes;
  mxFree(bytes);
  return copy;
}

// The library is never closed: its threads may still be running.
void Open(const std::string& file) {
#ifdef _WIN32
  const HMODULE library = LoadLibraryA(file.c_str());
  if (!library) mexErrMsgIdAndTxt("MATLAB:loadlibrary:LoadFailed", "%s: error %lu", file.c_str(), GetLastError());
  const auto find = GetProcAddress;
#else
  void* const library = dlopen(file.c_str(), RTLD_NOW | RTLD_LOCAL | RTLD_NODELETE);
  if (!library) mexErrMsgIdAndTxt("MATLAB:loadlibrary:LoadFailed", "%s", dlerror());
  const auto find = dlsym;
#endif
  opened.clear();
  for (Function& function : functions) {
    function.Target = reinterpret_cast<Address>(find(library, function.Symbol));
    if (!function.Target) {
      mexErrMsgIdAndTxt("MATLAB:loadlibrary:FunctionNotFound", "%s lacks %s: the header is of another version.",
                        file.c_str(), function.Symbol);
    }
    opened[function.Symbol] = &function;
  }
  if (!mexIsLocked()) mexLock();
}

mxArray* Symbols() {
  mxArray* const symbols = mxCreateCellMatrix(opened.size(), 1);
  mwIndex row = 0;
  for (const auto& function : opened) mxSetCell(symbols, row++, mxCreateString(function.second->Symbol));
  return symbols;
}

}  // namespace

void mexFunction(int outputCount, mxArray* outputs[], int inputCount, const mxArray* inputs[]) {
  if (inputCount == 0) {
    outputs[0] = Symbols();
    return;
  }
  if (inputCount == 1) return Open(TextOf(inputs[0]));
  if (inputCount != 4 || outputCount != 2 || !mxIsCell(inputs[1]) || !mxIsDouble(inputs[3])) {
    mexErrMsgIdAndTxt("MATLAB:calllib:ArgumentCount", "Use calllib.");
  }
  const std::string symbol = TextOf(inputs[0]);
  const auto found = opened.find(symbol);
  if (found == opened.end()) mexErrMsgIdAndTxt("MATLAB:calllib:MethodNotFound", "%s is not declared.", symbol.c_str());
  const auto wanted = static_cast<std::size_t>(mxGetScalar(inputs[2]));
  Call call{symbol.c_str(), inputs[1], wanted, inputs[3], nullptr, nullptr, 0};
  found->second->Invoke(found->second->Target, call);
  outputs[0] = call.Outputs;
  outputs[1] = call.Sources;
}
