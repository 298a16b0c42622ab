/* What the parts of the runtime share. The wire format is described in process/protocol.ts. */

struct call {
  double cpu_ms, args[16];
  long max_marks;
  /* `colours` is null when there is no screen. */
  int width, height, outside, *colours;
  char *input;
};

static struct {
  struct call *calls;
  int count, fresh;
} request;

/* Shared by the process that takes requests and those that it forks. */
static volatile struct progress {
  int answered, stopped, warmed;
} *progress;

struct shape {
  const char *call, *kind;
  long first, count;
};

struct view {
  const char *library;
  int width, height, y_down, projected;
  double world[4];
};

/* The arrays never move during a call, so a signal handler can always send what is there. */
static struct {
  double *pixels, *points, *returned;
  struct shape *shapes;
  long pixel_count, point_count, returned_count, shape_count, room;
  const struct view *view;
} drawn;

/* While WARMING, main runs only for what it sets up. */
static volatile enum { IDLE, WARMING, CALLING } phase;
static struct call *call;
static int replies, input, prints, errors;

static void fail(const char *kind, const char *message);
static void note_mark(int is_pixel);
static void before_constructors(void), replay(void);
/* Goes on to the next call where the program is being replayed, and otherwise returns. */
static void end_program(void);
static void reset_gl(void), end_primitive(void);

/* Each system provides these. */
static void prepare_system(void);
/* Returns in a process that is to answer the next call. */
static void await_call(void);
/* Ends that process. */
static void leave(void);
/* Returns 1 in a process that may try main, and 0 in an untouched one if that came to nothing. */
static int fork_for_warm_up(void);
static double cpu_ms(void);
static int is_worker(void);
