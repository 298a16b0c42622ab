/* Linux and macOS: every fresh start is a fork, and timers and faults arrive as signals. */
#include <errno.h>
#include <stdint.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#ifdef __linux__
#include <sys/personality.h>
#endif
#ifdef __GLIBC__
#include <execinfo.h>
#endif

enum { MB = 1 << 20, TICK_US = 2000, FRAMES = 24 };

static pid_t worker;
static uintptr_t stack_top, stack_size;

static int is_worker(void) { return getpid() == worker; }

static double cpu_ms(void) {
  struct timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static void on_tick(UNUSED int signal) {
  static uintptr_t deepest = MB / 4;
  int saved = errno;
  uintptr_t depth = stack_top - (uintptr_t)&saved;
  // On another stack it is one of the program's threads, whose clock is not the call's.
  if (depth < stack_size) {
    check_limits(depth > deepest);
    if (depth > deepest) deepest = depth;
  }
  errno = saved;
}

/* The message ends with the addresses on the stack, which crash.ts turns into a line of the student's. */
static void fail_at(const char *kind, const char *words, const char *detail) {
  static char message[1500];
  int length = snprintf(message, sizeof message, "%s%s\n@", words, detail);
#ifdef __GLIBC__
  extern char __executable_start, etext;
  void *stack[FRAMES];
  int count = backtrace(stack, FRAMES);
  for (int at = 0; at < count; at++) {
    char *address = stack[at];
    // All but the faulting address, the third, are just past a call.
    if (address > &__executable_start && address < &etext) length += sprintf(message + length, " %p", address - (at != 2));
  }
#endif
  fail(kind, message);
}

static void on_abort(void) {
  static char said[400];
  long end = lseek(errors, 0, SEEK_CUR), length = at_most(end, sizeof said - 1);
  if (pread(errors, said, length, end - length) < 0) said[0] = 0;
  if (strstr(said, "bad_alloc")) fail_at("memory", "The program ran out of memory.", "");
  fail_at("exception", *said ? "The program stopped with an error: " : "The program aborted.", said);
}

static void on_fault(int signal, siginfo_t *info, UNUSED void *context) {
  uintptr_t depth = stack_top - (uintptr_t)info->si_addr;
  if (signal == SIGXFSZ) print_flood();
  if (signal == SIGABRT) on_abort();
  if (signal == SIGFPE) fail_at("exception", "The program crashed: it divided a whole number by zero.", "");
  if (signal == SIGILL || signal == SIGTRAP) fail_at("exception", "The program crashed: illegal instruction.", "");
  if (depth > stack_size - MB && depth < stack_size + MB) {
    fail_at("recursion", "The program ran out of stack: its recursion does not end.", "");
  }
  fail_at("exception", "The program crashed: it used memory that is not its own (segmentation fault).", "");
}

/* With the same addresses in every run, a program that reads stray memory does the same thing each time. */
static void fix_addresses(void) {
#ifdef __linux__
  int current = personality(0xffffffff);
  if (current == -1 || current & ADDR_NO_RANDOMIZE || personality(current | ADDR_NO_RANDOMIZE) == -1) return;
  execl("/proc/self/exe", "program", (char *)NULL);
#endif
}

static void prepare_system(void) {
  static char spare_stack[1 << 17];
  fix_addresses();
  struct rlimit stack;
  getrlimit(RLIMIT_STACK, &stack);
  stack.rlim_cur = stack.rlim_max < STACK_MB * MB ? stack.rlim_max : STACK_MB * MB;
  setrlimit(RLIMIT_STACK, &stack);
  stack_top = (uintptr_t)&stack + 4096, stack_size = stack.rlim_cur;
  progress = mmap(NULL, sizeof *progress, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON, -1, 0);

  struct sigaction tick = {.sa_handler = on_tick, .sa_flags = SA_RESTART};
  sigaction(SIGPROF, &tick, NULL);
  struct sigaction fault = {.sa_sigaction = on_fault, .sa_flags = SA_SIGINFO | SA_ONSTACK};
  sigfillset(&fault.sa_mask);
  const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGABRT, SIGXFSZ};
  for (size_t at = 0; at < sizeof faults / sizeof *faults; at++) sigaction(faults[at], &fault, NULL);
  sigaltstack(&(stack_t){.ss_sp = spare_stack, .ss_size = sizeof spare_stack}, NULL);
}

/* Returns 1 in the child, and 0 in the parent once the child has ended. */
static int fork_worker(void) {
  pid_t child = fork();
  if (child < 0) _exit(2);
  if (child == 0) {
    worker = getpid();
    setitimer(ITIMER_PROF, &(struct itimerval){{0, TICK_US}, {0, TICK_US}}, NULL);
    return 1;
  }
  while (waitpid(child, NULL, 0) < 0 && errno == EINTR) continue;
  return 0;
}

static int fork_for_warm_up(void) {
  if (fork_worker()) return 1;
  if (progress->warmed) _exit(0);
  return 0;
}

static void await_call(void) {
  empty_record();
  for (;;) {
    read_request();
    while (progress->answered < request.count && !progress->stopped) {
      int before = progress->answered;
      if (fork_worker()) return;
      if (progress->answered > before || progress->stopped) continue;
      lseek(prints, 0, SEEK_SET);
      send_answer("exception", "The program ended abruptly.");
    }
    send_line("{\"done\":true}");
  }
}

static void leave(void) { _exit(0); }
