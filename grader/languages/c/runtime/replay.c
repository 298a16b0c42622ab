/*
 * Runs a whole program again in the same process, since a fork costs far more than a typical call. Every variable,
 * ours included, is put back as it was before main. A fresh call never relies on this.
 */
#ifdef __GLIBC__
#include <malloc.h>
#include <setjmp.h>

enum { MOST_VARIABLES = 2 << 20, MOST_LEAKED = 32 << 20 };

extern char __data_start[], _end[];
static jmp_buf ended;
static int replaying;
static size_t heap_before_constructors;

static size_t heap_in_use(void) {
#if __GLIBC_PREREQ(2, 33)
  struct mallinfo2 heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
#else
  struct mallinfo heap = mallinfo();
  return (size_t)(unsigned)heap.uordblks + (unsigned)heap.hblkhd;
#endif
}

static void before_constructors(void) { heap_before_constructors = heap_in_use(); }

static void end_program(void) {
  if (replaying) longjmp(ended, 1);
}

/* The linker sends the program's calls of exit here. */
void __wrap_exit(int code) {
  extern void __real_exit(int);
  end_program();
  __real_exit(code);
}

static void replay(void) {
  size_t size = _end - __data_start;
  // What a constructor has read, printed, drawn or allocated could not be put back.
  int untouched = heap_in_use() == heap_before_constructors && drawn.pixel_count + drawn.shape_count == 0;
  if (request.fresh || !rg_plan.replays || !untouched || size > MOST_VARIABLES) return;
  char *const saved = malloc(size);
  replaying = 1;
  phase = IDLE;
  memcpy(saved, __data_start, size);
  for (;;) {
    begin_call(&request.calls[progress->answered]);
    if (!setjmp(ended)) rg_plan.program();
    end_call();
    if (progress->answered == request.count || heap_in_use() > heap_before_constructors + MOST_LEAKED) leave();
    reset_screen();
    memcpy(__data_start, saved, size);
    srandom(1);
  }
}
#else
static void before_constructors(void) {}
static void end_program(void) {}
static void replay(void) {}
#ifdef __linux__
void __wrap_exit(int code) {
  extern void __real_exit(int);
  __real_exit(code);
}
#endif
#endif
