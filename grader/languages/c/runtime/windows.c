/* Windows has no fork, so each fresh start is a new process, and main is not run for its set-up. */
#include <io.h>
#include <process.h>

/* Declared here because windows.h defines names that the stand-ins do. */
__declspec(dllimport) int __stdcall GetProcessTimes(void *, long long *, long long *, long long *, long long *);
__declspec(dllimport) void *__stdcall GetCurrentProcess(void);
__declspec(dllimport) unsigned long __stdcall SleepEx(unsigned long, int);
__declspec(dllimport) unsigned __stdcall SetErrorMode(unsigned);

static int is_worker(void) { return 1; }

static double cpu_ms(void) {
  long long created, ended, kernel, user;
  GetProcessTimes(GetCurrentProcess(), &created, &ended, &kernel, &user);
  return (kernel + user) / 1e4;
}

static void watch(UNUSED void *argument) {
  for (;;) {
    SleepEx(15, 0);
    check_limits(0);
  }
}

static void on_fault(int signal) {
  fail("exception", signal == SIGFPE ? "The program crashed: it divided a whole number by zero." : "The program crashed.");
}

static void prepare_system(void) {
  static struct progress only;
  progress = &only;
  SetErrorMode(3); // No dialogue box on a crash.
  _setmode(0, O_BINARY);
  _setmode(1, O_BINARY);
  signal(SIGSEGV, on_fault);
  signal(SIGFPE, on_fault);
  signal(SIGABRT, on_fault);
  _beginthread(watch, 0, NULL);
}

static int fork_for_warm_up(void) { return 0; }

static void await_call(void) { read_request(); }

static void leave(void) {
  send_line("{\"done\":true,\"exit\":true}");
  _exit(0);
}
