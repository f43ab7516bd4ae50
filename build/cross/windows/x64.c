/* What startup.c leaves to the processor: x64. */

/* The compiler expects these two to leave every register as it was. */
__attribute__((naked)) void __security_check_cookie(void) {
  __asm__("cmpq __security_cookie(%rip), %rcx; jne 1f; ret; 1: movl $2, %ecx; int $0x29");
}

__attribute__((naked)) static void call_unchecked(void) { __asm__("jmpq *%rax"); }

void (*const __guard_dispatch_icall_fptr)(void) = call_unchecked;

/* Visual C++'s checks the cookie of a frame that an exception passes through. This only lets the search go on: the
 * runtime's native code throws nothing, and a fault in it ends the process. */
int __GSHandlerCheck(void) {
  enum { ContinueSearch = 1 };
  return ContinueSearch;
}
