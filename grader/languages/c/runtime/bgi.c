/* graphics.h. These never call one another, since a student may have replaced any of them. */

static struct view bgi = {.library = "graphics.h", .width = 640, .height = 480, .y_down = 1};
static int cursor_x, cursor_y, fill_colour = WHITE, background;

STAND_IN void initgraph(UNUSED int *driver, UNUSED int *mode, UNUSED const char *path) {}
STAND_IN void detectgraph(int *driver, int *mode) { *driver = VGA, *mode = VGAHI; }
int rg_initwindow(int width, int height) {
  bgi.width = width, bgi.height = height;
  return 0;
}
STAND_IN int graphresult(void) { return grOk; }
STAND_IN char *grapherrormsg(UNUSED int code) { return "No error"; }
STAND_IN int getgraphmode(void) { return VGAHI; }
STAND_IN int getmaxx(void) { return bgi.width - 1; }
STAND_IN int getmaxy(void) { return bgi.height - 1; }
STAND_IN int getwindowwidth(void) { return bgi.width; }
STAND_IN int getwindowheight(void) { return bgi.height; }
STAND_IN int getmaxwidth(void) { return 1366; }
STAND_IN int getmaxheight(void) { return 768; }
STAND_IN int getmaxcolor(void) { return WHITE; }

/* Programs clear and close the window once the picture has been seen, so these leave the record alone. */
STAND_IN void closegraph() {}
STAND_IN void cleardevice(void) {}
STAND_IN void clearviewport(void) {}
STAND_IN void restorecrtmode(void) {}
STAND_IN void graphdefaults(void) {}
STAND_IN void swapbuffers(void) {}
STAND_IN void setgraphmode(UNUSED int mode) {}
STAND_IN void setactivepage(UNUSED int page) {}
STAND_IN void setvisualpage(UNUSED int page) {}
STAND_IN void setwritemode(UNUSED int mode) {}
STAND_IN void setviewport(UNUSED int left, UNUSED int top, UNUSED int right, UNUSED int bottom, UNUSED int clip) {}
STAND_IN void setlinestyle(UNUSED int style, UNUSED unsigned pattern, UNUSED int thickness) {}

STAND_IN void setcolor(int colour) { pen = colour; }
STAND_IN int getcolor(void) { return pen; }
STAND_IN void setbkcolor(int colour) { background = colour; }
STAND_IN int getbkcolor(void) { return background; }
STAND_IN void setfillstyle(UNUSED int pattern, int colour) { fill_colour = colour; }

STAND_IN void putpixel(int x, int y, int colour) { add_pixel(&bgi, x, y, colour); }
STAND_IN int getpixel(int x, int y) { return rg_get_pixel(x, y); }

static void span(const char *name, const char *kind, double x0, double y0, double x1, double y1, int colour) {
  add_span(&bgi, name, kind, (double[]){x0, y0, x1, y1}, colour);
}

static void draw_to(const char *name, int x, int y) {
  span(name, "path", cursor_x, cursor_y, x, y, pen);
  cursor_x = x, cursor_y = y;
}

STAND_IN void line(int x0, int y0, int x1, int y1) { span("line", "path", x0, y0, x1, y1, pen); }
STAND_IN void lineto(int x, int y) { draw_to("lineto", x, y); }
STAND_IN void linerel(int dx, int dy) { draw_to("linerel", cursor_x + dx, cursor_y + dy); }
STAND_IN void moveto(int x, int y) { cursor_x = x, cursor_y = y; }
STAND_IN void moverel(int dx, int dy) { cursor_x += dx, cursor_y += dy; }
STAND_IN int getx(void) { return cursor_x; }
STAND_IN int gety(void) { return cursor_y; }

STAND_IN void rectangle(int x0, int y0, int x1, int y1) { span("rectangle", "box", x0, y0, x1, y1, pen); }
STAND_IN void bar(int x0, int y0, int x1, int y1) { span("bar", "box", x0, y0, x1, y1, fill_colour); }
STAND_IN void bar3d(int x0, int y0, int x1, int y1, UNUSED int depth, UNUSED int lid) {
  span("bar3d", "box", x0, y0, x1, y1, pen);
}

static void polygon(const char *name, int count, const int *points, int closed) {
  if (count < 1) return;
  if (count > 1 && points[0] == points[2 * count - 2] && points[1] == points[2 * count - 1]) count--, closed = 1;
  double corners[2 * count];
  for (int at = 0; at < 2 * count; at++) corners[at] = points[at];
  add_shape(&bgi, name, closed ? "polygon" : "path", count, corners);
}

STAND_IN void drawpoly(int count, const int *points) { polygon("drawpoly", count, points, 0); }
STAND_IN void fillpoly(int count, const int *points) { polygon("fillpoly", count, points, 1); }

static void oval(const char *name, double x, double y, double a, double b) {
  span(name, "oval", x - a, y - b, x + a, y + b, pen);
}

STAND_IN void circle(int x, int y, int r) { oval("circle", x, y, r, r); }
STAND_IN void fillellipse(int x, int y, int a, int b) { oval("fillellipse", x, y, a, b); }
STAND_IN void arc(int x, int y, UNUSED int start, UNUSED int end, int r) { oval("arc", x, y, r, r); }
STAND_IN void pieslice(int x, int y, UNUSED int start, UNUSED int end, int r) { oval("pieslice", x, y, r, r); }
STAND_IN void ellipse(int x, int y, UNUSED int start, UNUSED int end, int a, int b) { oval("ellipse", x, y, a, b); }
STAND_IN void sector(int x, int y, UNUSED int start, UNUSED int end, int a, int b) { oval("sector", x, y, a, b); }
STAND_IN void floodfill(int x, int y, UNUSED int border) { add_shape(&bgi, "floodfill", "fill", 1, (double[]){x, y}); }

STAND_IN void outtext(UNUSED const char *text) {}
STAND_IN void outtextxy(UNUSED int x, UNUSED int y, UNUSED const char *text) {}
STAND_IN void settextstyle(UNUSED int font, UNUSED int direction, UNUSED int size) {}
STAND_IN void settextjustify(UNUSED int across, UNUSED int down) {}
STAND_IN int textwidth(const char *text) { return 8 * strlen(text); }
STAND_IN int textheight(UNUSED const char *text) { return 8; }
