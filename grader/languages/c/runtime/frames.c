/* Decides how long an event loop runs: until its picture stops changing. Time passes only as the program asks. */

enum {
  FRAME_MS = 16,
  WARM_UP_FRAMES = 3,
  /* A picture is at rest once it has been drawn again this often, and that has cost so many marks. */
  FEWEST_QUIET_FRAMES = 3,
  MOST_QUIET_FRAMES = 500,
  QUIET_MARKS = 2000,
  /* More is spent on one that has moved before, or has hardly begun. */
  QUIET_MARKS_IN_A_PAUSE = 30000,
  PIXELS_OF_A_BEGINNING = 8,
  /* An animation that goes round and round is stopped at its fullest frame. */
  ROUNDS = 2,
  FEWEST_FRAMES_OF_ROUNDS = 64,
  MOST_FRAMES_WITHOUT_GROWTH = 5000,
  MOST_ANIMATION_MS = 1200,
};

typedef unsigned long long digest;

static struct {
  digest previous, fullest;
  long fullest_marks, quiet_marks;
  int quiet_frames, changes, changes_since_fullest, rounds;
  double spent_ms;
} film;

static double clock_ms;

/* Each look takes a moment, so that a loop that waits for the clock ends. */
static double read_clock(void) { return clock_ms++; }

static void wait_for(double ms) {
  clock_ms += ms;
  show();
}

static digest mixed(digest sum, double value) {
  digest bits;
  memcpy(&bits, &value, sizeof bits);
  sum = (sum ^ bits) * 0x9E3779B97F4A7C15u;
  return sum ^ sum >> 32;
}

/* Of so many pixels and figures from a position on. A colour counts only by whether it shows. */
static digest digest_of(struct position from, long pixels, long figures) {
  digest sum = 1 + timeline.frame_has_clear;
  int background = drawn.drew_on ? drawn.drew_on->background : UNKNOWN;
  for (const double *pixel = drawn.pixels + 3 * from.pixels; pixels > 0; pixels--, pixel += 3) {
    sum = mixed(mixed(sum, pixel[0]), pixel[1]) + (pixel[2] == background || pixel[2] == TRANSPARENT);
  }
  for (const struct shape *shape = drawn.shapes + from.shapes; figures > 0; shape++) {
    if (is_event(shape)) continue;
    for (long at = 0; at < 2 * shape->count; at++) sum = mixed(sum, drawn.points[2 * shape->first + at]);
    sum += shape->colour == background;
    figures--;
  }
  return sum;
}

/* Each frame has the time that a still picture has, and the whole has a limit of ours. */
static void renew_time(void) {
  double now = cpu_ms();
  film.spent_ms += now - started_ms;
  started_ms = now;
  if (film.spent_ms > MOST_ANIMATION_MS) refuse("an animation that takes this long to come to rest");
}

static int has_rested(long marks) {
  int may_be_pause = film.changes > 1 || drawn.pixel_count <= PIXELS_OF_A_BEGINNING;
  film.quiet_frames++, film.quiet_marks += marks;
  if (film.quiet_frames < FEWEST_QUIET_FRAMES) return 0;
  return film.quiet_frames > MOST_QUIET_FRAMES || film.quiet_marks > (may_be_pause ? QUIET_MARKS_IN_A_PAUSE : QUIET_MARKS);
}

static int has_come_round(digest frame, long marks) {
  if (marks > film.fullest_marks) {
    film.fullest = frame, film.fullest_marks = marks;
    film.changes_since_fullest = film.rounds = 0;
    return 0;
  }
  film.changes_since_fullest++;
  if (timeline.frame_has_clear && film.changes_since_fullest > MOST_FRAMES_WITHOUT_GROWTH) {
    refuse("an animation that never comes to rest");
  }
  return frame == film.fullest && ++film.rounds >= ROUNDS && film.changes_since_fullest >= FEWEST_FRAMES_OF_ROUNDS;
}

/* A frame that begins by drawing all of the one before takes its place. */
static void forget_previous_if_redrawn(void) {
  struct position previous = timeline.bookmarks[PREVIOUS_FRAME], start = timeline.bookmarks[THIS_FRAME];
  long pixels = start.pixels - previous.pixels, figures = figures_between(previous, start);
  if (timeline.has_pages || pixels > drawn.pixel_count - start.pixels || figures > figures_between(start, here())) return;
  if (digest_of(start, pixels, figures) == film.previous) forget(previous, start);
}

static int judge_frame(void) {
  struct position start = timeline.bookmarks[THIS_FRAME];
  long marks = marks_between(start, here());
  if (marks == 0 && !timeline.frame_has_clear) return has_rested(0);
  if (marks > 0 && (film.quiet_frames < FEWEST_QUIET_FRAMES || marks > QUIET_MARKS / 10)) renew_time();
  digest frame = digest_of(start, drawn.pixel_count - start.pixels, figures_between(start, here()));
  if (film.changes > 0 && frame == film.previous) {
    // With two pages, the picture has yet to be drawn on the other and shown.
    if (!timeline.has_pages || film.quiet_frames >= 2) forget(start, here());
    return has_rested(marks);
  }
  forget_previous_if_redrawn();
  timeline.bookmarks[PREVIOUS_FRAME] = timeline.bookmarks[THIS_FRAME];
  film.previous = frame, film.changes++;
  film.quiet_frames = film.quiet_marks = 0;
  return has_come_round(frame, marks);
}

/* Ends one turn of an event loop, and says whether a person would now stop watching. */
static int end_frame(void) {
  wait_for(FRAME_MS);
  int is_last = phase == CALLING ? judge_frame() : ++film.quiet_frames >= WARM_UP_FRAMES;
  timeline.bookmarks[THIS_FRAME] = here();
  timeline.frame_has_clear = 0;
  if (is_last) film.quiet_frames = film.quiet_marks = 0;
  return is_last;
}

static void reset_frames(void) {
  memset(&film, 0, sizeof film);
  memset(&timeline, 0, sizeof timeline);
  clock_ms = 0;
}
