/* The framebuffer. A call's own screen takes pixels only, so that a program's picture cannot spoil our regions. */

static const unsigned char PALETTE[16][3] = {
    {0, 0, 0},     {0, 0, 170},    {0, 170, 0},    {0, 170, 170},   {170, 0, 0},   {170, 0, 170},
    {170, 85, 0},  {170, 170, 170}, {85, 85, 85},  {85, 85, 255},   {85, 255, 85}, {85, 255, 255},
    {255, 85, 85}, {255, 85, 255}, {255, 255, 85}, {255, 255, 255},
};

float rg_channel(int colour, int channel, int full) { return PALETTE[colour & 15][channel] * full / 255.0f; }

int rg_nearest_colour(double red, double green, double blue) {
  int nearest = 0;
  double least = INFINITY;
  for (int colour = 0; colour < 16; colour++) {
    double r = PALETTE[colour][0] - red, g = PALETTE[colour][1] - green, b = PALETTE[colour][2] - blue;
    if (r * r + g * g + b * b < least) least = r * r + g * g + b * b, nearest = colour;
  }
  return nearest;
}

enum { OWN_SIZE = 1024 };

/* With no screen given, one is painted from the record when the program first reads a pixel. */
static struct {
  int *colours;
  long pixels_painted, shapes_painted;
} own;
static int pen = WHITE;

static int *cell(double x, double y) {
  int *colours = call->colours ? call->colours : own.colours;
  int width = call->colours ? call->width : OWN_SIZE, height = call->colours ? call->height : OWN_SIZE;
  x = floor(x + 0.5), y = floor(y + 0.5);
  return colours && x >= 0 && x < width && y >= 0 && y < height ? &colours[(int)y * width + (int)x] : NULL;
}

static void paint(double x, double y, int colour) {
  int *place = cell(x, y);
  if (place) *place = colour;
}

static void paint_segment(double x0, double y0, double x1, double y1) {
  double steps = fmin(fmax(fmax(fabs(x1 - x0), fabs(y1 - y0)), 1), 8 * OWN_SIZE);
  for (int at = 0; at <= steps; at++) paint(x0 + (x1 - x0) * at / steps, y0 + (y1 - y0) * at / steps, pen);
}

static void paint_outline(const struct shape *shape) {
  const double *p = drawn.points + 2 * shape->first;
  if (strcmp(shape->kind, "oval") == 0) {
    double a = (p[2] - p[0]) / 2, b = (p[3] - p[1]) / 2;
    for (double t = 0; t < 2 * M_PI; t += 1.0 / OWN_SIZE) paint(p[0] + a + a * cos(t), p[1] + b + b * sin(t), pen);
  } else if (strcmp(shape->kind, "box") == 0) {
    for (int side = 0; side < 4; side += 2) {
      paint_segment(p[side], p[1], p[side], p[3]);
      paint_segment(p[0], p[side + 1], p[2], p[side + 1]);
    }
  } else {
    long sides = strcmp(shape->kind, "polygon") == 0 ? shape->count : shape->count - 1;
    for (long at = 0; at < sides; at++) {
      const double *to = p + 2 * ((at + 1) % shape->count);
      paint_segment(p[2 * at], p[2 * at + 1], to[0], to[1]);
    }
  }
}

static void catch_up(void) {
  if (!own.colours) own.colours = calloc(OWN_SIZE * OWN_SIZE, sizeof(int));
  while (own.shapes_painted < drawn.shape_count) paint_outline(&drawn.shapes[own.shapes_painted++]);
  for (; own.pixels_painted < drawn.pixel_count; own.pixels_painted++) {
    const double *pixel = drawn.pixels + 3 * own.pixels_painted;
    paint(pixel[0], pixel[1], pixel[2]);
  }
}

static void reset_screen(void) {
  free(own.colours);
  memset(&own, 0, sizeof own);
}

int rg_get_pixel(double x, double y) {
  if (phase == IDLE) return BLACK;
  if (!call->colours) catch_up();
  const int *place = cell(x, y);
  return place ? *place : call->outside;
}
