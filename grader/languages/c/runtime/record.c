/* Keeps what a call draws. */

static void flood(void) { fail("pixel-flood", "The program kept on drawing, far beyond what this figure needs."); }

static void count_mark(int is_pixel) {
  note_mark(is_pixel);
  if (drawn.pixel_count + drawn.shape_count >= call->max_marks) flood();
}

static void check_point(double x, double y) {
  // INT_MIN is what a division by zero becomes on its way to an int.
  if (isfinite(x) && isfinite(y) && x != INT_MIN && y != INT_MIN) return;
  fail("bad-value", "A coordinate is infinite or not a number, as after a division by zero or the root of a negative.");
}

/* `view` is null for the grader's own calls. */
static void add_pixel(const struct view *view, double x, double y, double colour) {
  if (phase == IDLE) return;
  count_mark(1);
  check_point(x, y);
  double *pixel = drawn.pixels + 3 * drawn.pixel_count;
  pixel[0] = x, pixel[1] = y, pixel[2] = colour;
  drawn.pixel_count++;
  if (view) drawn.view = view;
  if (call->colours) paint(x, y, colour);
}

static void add_shape(const struct view *view, const char *name, const char *kind, long count, const double *points) {
  if (phase == IDLE || count < 1) return;
  count_mark(0);
  if (drawn.point_count + count > 4 * drawn.room) flood();
  for (long at = 0; at < count; at++) {
    double x = points[2 * at], y = points[2 * at + 1];
    // A library draws nothing for such a shape, so it is no fault in an axis or a frame.
    if (rg_plan.draws < rg_lines && !(isfinite(x) && isfinite(y))) return;
    check_point(x, y);
  }
  memcpy(drawn.points + 2 * drawn.point_count, points, 2 * count * sizeof(double));
  drawn.shapes[drawn.shape_count] = (struct shape){name, kind, drawn.point_count, count};
  drawn.point_count += count;
  drawn.shape_count++;
  if (view) drawn.view = view;
}

/* A shape given by two points. Where they are one point, it is a way to plot a pixel. */
static void add_span(const struct view *view, const char *name, const char *kind, const double *ends, int colour) {
  int is_dot = ends[0] == ends[2] && ends[1] == ends[3] && rg_plan.draws < rg_lines;
  if (is_dot) add_pixel(view, ends[0], ends[1], colour);
  else add_shape(view, name, kind, 2, ends);
}

void rg_set_pixel(double x, double y, int colour) { add_pixel(NULL, x, y, colour); }

void rg_shade_pixel(double x, double y, double intensity) {
  if (phase != IDLE && !isfinite(intensity)) fail("bad-value", "An intensity is infinite or not a number.");
  add_pixel(NULL, x, y, intensity);
}

void rg_line(double x0, double y0, double x1, double y1) {
  add_shape(NULL, "line", "path", 2, (double[]){x0, y0, x1, y1});
}

void rg_triangle(double x0, double y0, double x1, double y1, double x2, double y2) {
  add_shape(NULL, "triangle", "polygon", 3, (double[]){x0, y0, x1, y1, x2, y2});
}

void rg_return(double x, double y) {
  // A program may both draw its points and return them, so the two are capped apart.
  if (drawn.returned_count >= call->max_marks) flood();
  check_point(x, y);
  drawn.returned[2 * drawn.returned_count] = x;
  drawn.returned[2 * drawn.returned_count + 1] = y;
  drawn.returned_count++;
}
