/* As much of macOS's <signal.h> as native-exports/guard uses. */
#pragma once

typedef unsigned int sigset_t;

#define SIG_BLOCK 1
#define SIG_SETMASK 3

#define SIGILL 4
#define SIGTRAP 5
#define SIGFPE 8
#define SIGBUS 10
#define SIGSEGV 11
#define SIGSYS 12

int sigfillset(sigset_t* signals);
int sigdelset(sigset_t* signals, int number);
int pthread_sigmask(int how, const sigset_t* signals, sigset_t* before);
