/* What the NativeAOT runtime takes from Visual C++'s static libraries on every processor: the entry point, static
 * constructors, thread-local storage, the stack cookie, and new and delete. It defines the names that Microsoft's
 * compiler refers to. Control flow guard stays off, as it does in a NativeAOT build on Windows. */
#include <stddef.h>
#include <stdint.h>

typedef void (*Action)(void);
typedef int (*Initializer)(void);
typedef void(__stdcall* TlsCallback)(void* module, unsigned long reason, void* reserved);

enum { ProcessDetach, ProcessAttach, ThreadAttach };

/* From the Universal CRT, which is part of Windows. */
void* malloc(size_t size);
void free(void* block);
void _initterm(const Action* first, const Action* last);
int _initterm_e(const Initializer* first, const Initializer* last);

/* The linker sorts each list's sections by name, so the objects' entries land between these ends. */
#define IN(name) __attribute__((section(name), used))
IN(".CRT$XIA") const Initializer c_first = 0;
IN(".CRT$XIZ") const Initializer c_last = 0;
IN(".CRT$XCA") const Action cpp_first = 0;
IN(".CRT$XCZ") const Action cpp_last = 0;
IN(".CRT$XDA") const Action thread_first = 0;
IN(".CRT$XDZ") const Action thread_last = 0;

/* Every object that uses floating point refers to this. */
int _fltused;

/* == Thread-local storage == */

unsigned long _tls_index;
IN(".tls") char _tls_start = 0;
IN(".tls$ZZZ") char _tls_end = 0;
__declspec(thread) char __tls_guard;

void __stdcall __dyn_tls_init(void* module, unsigned long reason, void* reserved) {
  (void)module, (void)reserved;
  if (reason != ThreadAttach || __tls_guard) return;
  __tls_guard = 1;
  _initterm(&thread_first, &thread_last);
}

/* For the threads that ran before the library was loaded. */
void __dyn_tls_on_demand_init(void) { __dyn_tls_init(0, ThreadAttach, 0); }

static const TlsCallback tls_callbacks[] = {__dyn_tls_init, 0};

const struct {
  const void *start, *end, *index, *callbacks;
  uint32_t zero_fill, characteristics;
} _tls_used = {&_tls_start, &_tls_end, &_tls_index, tls_callbacks, 0, 0};

/* == The stack cookie == */

/* The loader replaces exactly this value with a random one, and finds it through the load configuration. */
#ifdef _WIN64
#define UNSET_COOKIE 0x2B992DDFA232
#else
#define UNSET_COOKIE 0xBB40E64E
#endif
uintptr_t __security_cookie = UNSET_COOKIE;

_Noreturn void __report_rangecheckfailure(void) {
  enum { RangeCheckFailure = 8 };
  __asm__ volatile("int $0x29" : : "c"(RangeCheckFailure));
  __builtin_unreachable();
}

/* The PE format's load configuration, up to the cookie. */
const struct LoadConfiguration {
  uint32_t size;
  char unused[sizeof(void*) == 8 ? 84 : 56];
  const void *security_cookie, *handler_table, *handler_count;
} _load_config_used = {.size = sizeof _load_config_used, .security_cookie = &__security_cookie};

/* == new (nothrow) and delete == */

#ifdef _WIN64
#define NEW(kind) "??" kind "@YAPEAX_KAEBUnothrow_t@std@@@Z"
#define DELETE_ONE "??3@YAXPEAX_K@Z"
#define DELETE_MANY "??_V@YAXPEAX@Z"
#else
#define NEW(kind) "??" kind "@YAPAXIABUnothrow_t@std@@@Z"
#define DELETE_ONE "??3@YAXPAXI@Z"
#define DELETE_MANY "??_V@YAXPAX@Z"
#endif
const char nothrow __asm__("?nothrow@std@@3Unothrow_t@1@B") = 0;
void* new_one(size_t size) __asm__(NEW("2"));
void* new_many(size_t size) __asm__(NEW("_U"));
void delete_one(void* block) __asm__(DELETE_ONE);
void delete_many(void* block) __asm__(DELETE_MANY);

void* new_one(size_t size) { return malloc(size ? size : 1); }
void* new_many(size_t size) { return new_one(size); }
void delete_one(void* block) { free(block); }
void delete_many(void* block) { free(block); }

/* == Entry points == */

static int run_constructors(void) {
  /* Wine 8 leaves it unset. The top bits stay zero, so that copying a string cannot forge it. */
  if (__security_cookie == UNSET_COOKIE) {
    __security_cookie = (uintptr_t)((__builtin_ia32_rdtsc() ^ (uintptr_t)&_tls_index) * 0x9E3779B97F4A7C15u >> 16);
  }
  if (_initterm_e(&c_first, &c_last) != 0) return 0;
  _initterm(&cpp_first, &cpp_last);
  __dyn_tls_on_demand_init();
  return 1;
}

#ifdef DLL
typedef struct { Action *first, *last, *end; } ExitTable;
int _initialize_onexit_table(ExitTable* table);
int _register_onexit_function(ExitTable* table, Action action);
int _execute_onexit_table(ExitTable* table);

static ExitTable at_exit;

int atexit(Action action) { return _register_onexit_function(&at_exit, action); }

int __stdcall _DllMainCRTStartup(void* module, unsigned long reason, void* reserved) {
  (void)module, (void)reserved;
  if (reason == ProcessAttach) return _initialize_onexit_table(&at_exit) == 0 && run_constructors();
  if (reason == ProcessDetach) _execute_onexit_table(&at_exit);
  return 1;
}
#else
int _crt_atexit(Action action);
void _set_app_type(int type);
int _configure_wide_argv(int mode);
int* __p___argc(void);
wchar_t*** __p___wargv(void);
_Noreturn void exit(int status);
int wmain(int count, wchar_t** arguments);

int atexit(Action action) { return _crt_atexit(action); }

void wmainCRTStartup(void) {
  enum { ConsoleProgram = 1, UnexpandedArguments = 1, CannotStart = 255 };
  _set_app_type(ConsoleProgram);
  if (_configure_wide_argv(UnexpandedArguments) != 0 || !run_constructors()) exit(CannotStart);
  exit(wmain(*__p___argc(), *__p___wargv()));
}
#endif
