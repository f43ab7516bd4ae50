// Runs vds.exe, which lies beside this program, with Windows' own pipes and consoles.
#include <windows.h>

#include "../cases.h"

static HANDLE start_vds(const std::wstring& arguments, HANDLE output) {
  std::wstring line = L"vds.exe " + arguments;
  STARTUPINFOW handles = {};
  handles.cb = sizeof handles;
  handles.dwFlags = STARTF_USESTDHANDLES;
  handles.hStdOutput = handles.hStdError = output;
  CHECK(SetHandleInformation(output, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT));
  PROCESS_INFORMATION started;
  CHECK(CreateProcessW(nullptr, &line[0], nullptr, nullptr, TRUE, 0, nullptr, nullptr, &handles, &started));
  return started.hProcess;
}

static DWORD exit_code(HANDLE process) {
  DWORD code;
  CHECK(WaitForSingleObject(process, PATIENCE_MS) == WAIT_OBJECT_0 && GetExitCodeProcess(process, &code));
  return code;
}

CASE(watch_ends_when_a_windows_pipe_closes) {
  HANDLE from, to;
  CHECK(CreatePipe(&from, &to, nullptr, 0));
  const HANDLE watch = start_vds(L"watch --jsonl " + std::wstring(host.begin(), host.end()), to);
  char first;
  DWORD count;
  CHECK(CloseHandle(to) && ReadFile(from, &first, 1, &count, nullptr) && first == '{' && CloseHandle(from));
  CHECK(exit_code(watch) == 0);
}

// A console of its own, with no window, in the code page that Windows starts with in America.
static HANDLE open_console() {
  wchar_t line[] = L"cmd /c pause";
  STARTUPINFOW plain = {};
  plain.cb = sizeof plain;
  PROCESS_INFORMATION owner;
  CHECK(CreateProcessW(nullptr, line, nullptr, nullptr, FALSE, CREATE_NO_WINDOW, nullptr, nullptr, &plain, &owner));
  FreeConsole();
  for (unsigned waited = 0; !AttachConsole(owner.dwProcessId); Sleep(1)) CHECK(++waited < PATIENCE_MS);
  TerminateProcess(owner.hProcess, 0);
  CHECK(SetConsoleOutputCP(437));
  return CreateFileA("CONOUT$", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_WRITE, nullptr, OPEN_EXISTING, 0, nullptr);
}

static void await_text(HANDLE console, const wchar_t* text) {
  std::wstring screen(4000, L' ');
  DWORD count;
  for (unsigned waited = 0; screen.find(text) == std::wstring::npos; Sleep(10)) {
    CHECK((waited += 10) < PATIENCE_MS && ReadConsoleOutputCharacterW(console, &screen[0], 4000, {0, 0}, &count));
  }
}

CASE(a_console_gets_unicode_and_stays_as_it_was) {
  const HANDLE console = open_console();
  DWORD before, after;
  CHECK(GetConsoleMode(console, &before));
  CHECK(exit_code(start_vds(L"serve m\u00E4rz-\u0416.c3d", console)) != 0);
  await_text(console, L"m\u00E4rz-\u0416.c3d");
  CHECK(GetConsoleMode(console, &after) && after == before);

  const HANDLE watch = start_vds(L"watch " + std::wstring(host.begin(), host.end()), console);
  await_text(console, L"Walker");
  CHECK(TerminateProcess(watch, 9) && exit_code(watch) == 9 && GetConsoleOutputCP() == 437);
}

CASE(ctrl_c_ends_the_server_cleanly) {
  const HANDLE console = open_console();
  CHECK(SetConsoleCtrlHandler(nullptr, FALSE));
  const HANDLE server = start_vds(L"serve --port 0", console);
  await_text(console, L"listening on");
  CHECK(SetConsoleCtrlHandler(nullptr, TRUE) && GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0));
  CHECK(exit_code(server) == 0 && GetConsoleOutputCP() == 437);
}
