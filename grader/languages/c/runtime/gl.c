/* OpenGL's primitives and pixels. */

enum { NOT_BEGUN = -1 };

static const char *const MODES[] = {
    "GL_POINTS",         "GL_LINES",        "GL_LINE_LOOP", "GL_LINE_STRIP", "GL_TRIANGLES",
    "GL_TRIANGLE_STRIP", "GL_TRIANGLE_FAN", "GL_QUADS",     "GL_QUAD_STRIP", "GL_POLYGON",
};

static int begun = NOT_BEGUN, begun_by_main = NOT_BEGUN;
static double *vertices;
static long vertex_count, vertex_room;

/* A function called directly may count on a glBegin in its caller. */
static int current_mode(void) {
  if (begun != NOT_BEGUN) return begun;
  if (rg_plan.draws < rg_lines) return GL_POINTS;
  if (begun_by_main != NOT_BEGUN) return begun_by_main;
  return rg_plan.draws == rg_lines ? GL_LINES : GL_TRIANGLES;
}

static void reset_gl(void) {
  if (begun_by_main == NOT_BEGUN) begun_by_main = begun;
  begun = NOT_BEGUN;
  vertex_count = 0;
  reset_matrices();
}

static void add_polygon(const char *name, long count, const double *p) {
  int upright = count == 4 && ((p[0] == p[2] && p[3] == p[5] && p[4] == p[6] && p[7] == p[1]) ||
                               (p[1] == p[3] && p[2] == p[4] && p[5] == p[7] && p[6] == p[0]));
  if (upright) add_shape(&gl, name, "box", 2, (double[]){p[0], p[1], p[4], p[5]});
  else add_shape(&gl, name, "polygon", count, p);
}

static void end_primitive(void) {
  int mode = current_mode();
  long count = vertex_count;
  const char *name = MODES[mode];
  vertex_count = 0;
  if (mode == GL_LINE_STRIP) add_shape(&gl, name, "path", count, vertices);
  if (mode == GL_LINE_LOOP || mode == GL_POLYGON) add_polygon(name, count, vertices);
  for (long at = 0; at < count; at++) {
    const double *v = vertices + 2 * at;
    if (mode == GL_LINES && at % 2 == 1) add_span(&gl, name, "path", v - 2, pen);
    if ((mode == GL_TRIANGLES && at % 3 == 2) || (mode == GL_TRIANGLE_STRIP && at >= 2)) add_polygon(name, 3, v - 4);
    if (mode == GL_QUADS && at % 4 == 3) add_polygon(name, 4, v - 6);
    if (mode == GL_TRIANGLE_FAN && at >= 2) {
      add_polygon(name, 3, (double[]){vertices[0], vertices[1], v[-2], v[-1], v[0], v[1]});
    }
    if (mode == GL_QUAD_STRIP && at >= 3 && at % 2 == 1) {
      add_polygon(name, 4, (double[]){v[-6], v[-5], v[-4], v[-3], v[0], v[1], v[-2], v[-1]});
    }
  }
}

static void begin_primitive(int mode) {
  end_primitive();
  // GL_POINT for GL_POINTS, and GL_LINE for GL_LINES, are slips that some drivers forgive.
  begun = mode == GL_POINT ? GL_POINTS : mode == GL_LINE ? GL_LINES : mode >= 0 && mode <= GL_POLYGON ? mode : NOT_BEGUN;
}

void rg_vertex(double x, double y) {
  if (phase == IDLE) return;
  double place[2];
  transform(x, y, place);
  if (current_mode() == GL_POINTS) return add_pixel(&gl, place[0], place[1], pen);
  if (vertex_count > 4 * call->max_marks) flood();
  if (vertex_count == vertex_room) vertices = realloc(vertices, (vertex_room = 2 * vertex_room + 64) * sizeof place);
  memcpy(vertices + 2 * vertex_count++, place, sizeof place);
}

void rg_rect(double x0, double y0, double x1, double y1) {
  double corners[4];
  transform(x0, y0, corners);
  transform(x1, y1, corners + 2);
  add_span(&gl, "glRect", "box", corners, pen);
}

void rg_colour(double red, double green, double blue, double full) {
  pen = rg_nearest_colour(255 * fmin(red / full, 1), 255 * fmin(green / full, 1), 255 * fmin(blue / full, 1));
}

STAND_IN void glBegin(GLenum mode) { begin_primitive(mode); }
STAND_IN void glEnd(void) { begin_primitive(NOT_BEGUN); }
STAND_IN void glFlush(void) {}
STAND_IN void glFinish(void) {}

static struct {
  const char *data;
  int type, stride;
} array;

STAND_IN void glVertexPointer(GLint size, GLenum type, GLsizei stride, const void *data) {
  array.data = data, array.type = type;
  array.stride = stride ? stride : size * (type == GL_SHORT ? 2 : type == GL_DOUBLE ? 8 : 4);
}

static double coordinate(long vertex, int axis) {
  const void *data = array.data + vertex * array.stride;
  if (array.type == GL_SHORT) return ((const short *)data)[axis];
  if (array.type == GL_INT) return ((const int *)data)[axis];
  return array.type == GL_FLOAT ? ((const float *)data)[axis] : ((const double *)data)[axis];
}

STAND_IN void glDrawArrays(GLenum mode, GLint first, GLsizei count) {
  if (!array.data) rg_unsupported("glDrawArrays from a buffer object");
  begin_primitive(mode);
  for (long at = first; at < first + count; at++) rg_vertex(coordinate(at, 0), coordinate(at, 1));
  begin_primitive(NOT_BEGUN);
}

STAND_IN void glReadPixels(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type, void *data) {
  if ((format != GL_RGB && format != GL_RGBA) || (type != GL_FLOAT && type != GL_UNSIGNED_BYTE)) {
    rg_unsupported("glReadPixels in a format other than RGB or RGBA floats or bytes");
  }
  int channels = format == GL_RGB ? 3 : 4, full = type == GL_FLOAT ? 1 : 255;
  for (long at = 0; at < (long)width * height * channels; at++) {
    int colour = rg_get_pixel(x + at / channels % width, y + at / channels / width);
    float value = at % channels == 3 ? full : rg_channel(colour, at % channels, full);
    if (type == GL_FLOAT) ((float *)data)[at] = value;
    else ((unsigned char *)data)[at] = value;
  }
}

STAND_IN void glGetIntegerv(GLenum what, GLint *values) {
  if (what != GL_VIEWPORT) rg_unsupported("glGetIntegerv for anything but the viewport");
  values[0] = values[1] = 0, values[2] = gl.width, values[3] = gl.height;
}
