/* What startup.c leaves to the processor: 32-bit x86. */
#include <stdint.h>

extern uintptr_t __security_cookie;

/* The compiler expects these two to leave every register as it was. */
__attribute__((naked)) void __fastcall __security_check_cookie(__attribute__((unused)) uintptr_t cookie) {
  __asm__("cmpl ___security_cookie, %ecx; jne 1f; ret; 1: movl $2, %ecx; int $0x29");
}

__attribute__((naked)) static void check_nothing(void) { __asm__("ret"); }

void (*const __guard_check_icall_fptr)(void) = check_nothing;

/* The level of instructions that inlined library code may use: SSE2, which .NET needs anyway. */
int __isa_available = 1;

/* Where a thread keeps its table of thread-local blocks, from the start of FS. */
__asm__(".globl __tls_array; .set __tls_array, 0x2C");

/* == Structured exceptions == */

int _except_handler4_common(uintptr_t* cookie, void(__fastcall* check)(uintptr_t), void* record, void* frame,
                            void* context, void* dispatcher);

int _except_handler4(void* record, void* frame, void* context, void* dispatcher) {
  return _except_handler4_common(&__security_cookie, __security_check_cookie, record, frame, context, dispatcher);
}

/* == Conversions of 64-bit integers ==
 * A real travels in XMM0, an integer argument in EDX:ECX and an integer result in EDX:EAX, which __vectorcall gives. */

#define CONVERSION(result, name, parameters) \
  result __vectorcall name parameters __asm__("_" #name); \
  result __vectorcall name parameters

static uint64_t joined(uint32_t low, uint32_t high) { return (uint64_t)high << 32 | low; }

CONVERSION(int64_t, _dtol3, (double real)) { return (int64_t)real; }
CONVERSION(int64_t, _ftol3, (float real)) { return (int64_t)real; }
CONVERSION(uint64_t, _dtoul3_legacy, (double real)) { return real < 0 ? (uint64_t)(int64_t)real : (uint64_t)real; }
CONVERSION(double, _ltod3, (uint32_t low, uint32_t high)) { return (double)(int64_t)joined(low, high); }
CONVERSION(float, _ltof3, (uint32_t low, uint32_t high)) { return (float)(int64_t)joined(low, high); }
CONVERSION(double, _ultod3, (uint32_t low, uint32_t high)) { return (double)joined(low, high); }
CONVERSION(float, _ultof3, (uint32_t low, uint32_t high)) { return (float)joined(low, high); }
