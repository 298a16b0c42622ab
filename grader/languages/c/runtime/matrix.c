/*
 * OpenGL's matrices. Those that only fit the picture to the window are left out of the record. Those that are part of
 * the figure count: a move to a centre held in variables, a turn or mirror of one part, and any step of a fractal.
 */

enum { MATRICES = 64 };

/* (x, y) becomes (ax + cy + e, bx + dy + f). */
struct matrix {
  double a, b, c, d, e, f;
};
static const struct matrix IDENTITY = {1, 0, 0, 1, 0, 0};
/* The modelview's and the projection's. Many programs never switch back from the second. */
static struct stack {
  struct matrix matrices[MATRICES];
  int pushed;
} stacks[2], *chosen = stacks;
static struct view gl = {.library = "OpenGL", .width = 300, .height = 300};

static void reset_matrices(void) {
  for (int at = 0; at < 2; at++) stacks[at].matrices[stacks[at].pushed = 0] = IDENTITY;
  chosen = stacks;
}

static void multiply(struct matrix n) {
  struct matrix m = chosen->matrices[chosen->pushed];
  chosen->matrices[chosen->pushed] = (struct matrix){
      m.a * n.a + m.c * n.b, m.b * n.a + m.d * n.b,       m.a * n.c + m.c * n.d,
      m.b * n.c + m.d * n.d, m.a * n.e + m.c * n.f + m.e, m.b * n.e + m.d * n.f + m.f,
  };
}

/* A quarter turn should take whole numbers to whole numbers. */
static double snapped(double value) { return fabs(value - rint(value)) < 1e-9 ? rint(value) : value; }

static void transform(double x, double y, double *into) {
  for (int at = 0; at < 2; at++) {
    struct matrix m = stacks[at].matrices[stacks[at].pushed];
    into[0] = snapped(m.a * x + m.c * y + m.e);
    into[1] = snapped(m.b * x + m.d * y + m.f);
    x = into[0], y = into[1];
  }
}

static int in_fractal(void) { return rg_plan.draws >= rg_lines && (rg_plan.function || chosen->pushed > 0); }

void rg_translate(double x, double y, int fixed) {
  if (!fixed || in_fractal()) multiply((struct matrix){1, 0, 0, 1, x, y});
}

void rg_rotate(double degrees, double x, double y, double z, int fixed) {
  if (x != 0 || y != 0 || (fixed && chosen->pushed == 0 && !in_fractal())) return;
  double angle = (z < 0 ? -degrees : degrees) * M_PI / 180;
  multiply((struct matrix){cos(angle), sin(angle), -sin(angle), cos(angle), 0, 0});
}

void rg_scale(double x, double y) {
  if (in_fractal() || (chosen->pushed > 0 && fabs(x) == 1 && fabs(y) == 1)) multiply((struct matrix){x, 0, 0, y, 0, 0});
}

STAND_IN void glMatrixMode(GLenum mode) { chosen = &stacks[mode != GL_MODELVIEW]; }
STAND_IN void glLoadIdentity(void) { chosen->matrices[chosen->pushed] = IDENTITY; }
STAND_IN void glPushMatrix(void) {
  if (chosen->pushed == MATRICES - 1) return;
  chosen->matrices[chosen->pushed + 1] = chosen->matrices[chosen->pushed];
  chosen->pushed++;
}
STAND_IN void glPopMatrix(void) {
  if (chosen->pushed > 0) chosen->pushed--;
}

static void project(double left, double right, double bottom, double top) {
  // A projection set after the figure is for captions.
  if (left == right || bottom == top || (gl.projected && drawn.pixel_count > 0)) return;
  gl = (struct view){gl.library, gl.width, gl.height, bottom > top, 1, {left, right, bottom, top}};
}

STAND_IN void gluOrtho2D(double left, double right, double bottom, double top) { project(left, right, bottom, top); }
STAND_IN void glOrtho(double left, double right, double bottom, double top, UNUSED double front, UNUSED double back) {
  project(left, right, bottom, top);
}
