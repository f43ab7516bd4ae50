// Holds the guard's answers to the runtime's, for each function that the test lists in every_call.inc.
#include <algorithm>
#include <array>
#include <deque>
#include <type_traits>

#include "hosts.h"

constexpr unsigned char Untouched = 0x55;

struct Answer {
  double returned = 0;
  std::deque<std::array<unsigned char, 256>> outputs;

  bool operator==(const Answer& other) const { return returned == other.returned && outputs == other.outputs; }

  template <class T>
  T argument() {
    if constexpr (std::is_same_v<T, VdsText>) return "";
    else if constexpr (std::is_same_v<T, VdsFrameCallback>) return nullptr;
    else if constexpr (std::is_pointer_v<T>) return fresh_output<T>();
    else return 1;
  }

  template <class T>
  T fresh_output() {
    outputs.emplace_back().fill(Untouched);
    return reinterpret_cast<T>(outputs.back().data());
  }
};

template <class Returned, class... Arguments>
static Answer ask(Returned (*function)(VdsClient*, Arguments...), VdsClient* client) {
  Answer answer;
  if constexpr (std::is_void_v<Returned>) function(client, answer.argument<Arguments>()...);
  else answer.returned = function(client, answer.argument<Arguments>()...);
  return answer;
}

struct Call {
  std::string name;
  Answer (*ask)(VdsClient*);

  VdsClient* new_client() const { return name[0] == 'C' ? Client_Create() : RetimingClient_Create(); }
  VdsClient* wrong_client() const { return name[0] == 'C' ? RetimingClient_Create() : Client_Create(); }
};

#define CALL(name) {#name, [](VdsClient* client) { return ask(name, client); }},
static const std::vector<Call> calls = {
#include "every_call.inc"
};

static void start_runtime() { CHECK(Client_SetFrameTimeout(Client_Create(), 1) == VdsResult_Success); }

CASE(the_first_call_answers_as_a_later_one) {
  CHECK(calls.size() > 200);
  for (const Call& call : calls) {
    puts(call.name.c_str());
    in_child([&] {
      const Answer null = call.ask(nullptr), wrong = call.ask(call.wrong_client());
      CHECK(threads().size() == 1);
      const Answer first = call.ask(call.new_client());
      start_runtime();
      CHECK(null == call.ask(nullptr) && wrong == call.ask(call.wrong_client()));
      CHECK(first == call.ask(call.new_client()));
    });
  }
}

// Unknown is 0, so all that a dead handle's call sets must be zero, its result included.
CASE(every_call_fails_in_a_forked_child) {
  start_runtime();
  for (const Call& call : calls) {
    puts(call.name.c_str());
    VdsClient* inherited = call.new_client();
    Answer zeroed = call.ask(nullptr);
    zeroed.returned = call.name.find("GetLastError") == std::string::npos ? VdsResult_Unknown : VdsResult_Success;
    for (auto& output : zeroed.outputs)
      std::replace_if(output.begin(), output.end(), [](unsigned char byte) { return byte != Untouched; }, 0);
    in_child([&] { CHECK(call.ask(inherited) == zeroed && call.ask(call.new_client()) == zeroed); });
  }
}
