/* The window, pages, viewport and colours of graphics.h. Where its ports differ, this is WinBGIm. */

enum { PAGES = 16, IS_RGB = 0x03000000 };

/* Colours are as the program gave them, apart from `page_colours`. */
static struct bgi {
  struct view view;
  int is_open, knows_background, page_colours[PAGES], visual_page, window;
  int pen, background, fill_colour, fill_pattern, line_style, write_mode, cursor_x, cursor_y;
  int text_size, text_direction, text_justification;
  struct viewporttype viewport;
} bgi = {
    .view = {.library = "graphics.h", .width = 640, .height = 480, .y_down = 1, .clip = NO_CLIP, .placement = UNPLACED},
    .knows_background = 1,
    .pen = WHITE,
    .fill_colour = WHITE,
    .fill_pattern = SOLID_FILL,
    .viewport = {0, 0, 639, 479, 1},
};

/* A number beyond the palette is a colour of Windows'. */
static int bgi_ink(int colour) {
  if (is_painting()) return colour;
  return colour >= 0 && colour < 16 ? PALETTE[colour] : reversed(colour);
}

static int bgi_colour(int rgb) {
  int nearest = nearest_in_palette(rgb);
  return is_painting() || PALETTE[nearest] == rgb ? nearest : IS_RGB | reversed(rgb);
}

int rg_bgi_colour(int red, int green, int blue) { return bgi_colour(rgb_of(red, green, blue)); }

static int background_ink(void) { return bgi.knows_background ? bgi_ink(bgi.background) : UNKNOWN; }

static void use_viewport(struct viewporttype port) {
  bgi.viewport = port;
  bgi.cursor_x = bgi.cursor_y = 0;
  if (is_painting()) return; // A fill's screen is ours.
  bgi.view.placement[4] = port.left, bgi.view.placement[5] = port.top;
  struct box *clip = &bgi.view.clip;
  *clip = (struct box)NO_CLIP;
  if (!port.clip) return;
  if (port.left > 0) clip->low[0] = port.left;
  if (port.top > 0) clip->low[1] = port.top;
  if (port.right < bgi.view.width - 1) clip->high[0] = port.right;
  if (port.bottom < bgi.view.height - 1) clip->high[1] = port.bottom;
}

static void reset_viewport(void) { use_viewport((struct viewporttype){0, 0, bgi.view.width - 1, bgi.view.height - 1, 1}); }

static void use_page(int page) {
  if (page >= 0 && page < PAGES) bgi.view.page = page, bgi.view.background = bgi.page_colours[page];
}

static void display_page(int page) {
  if (page >= 0 && page < PAGES) show_page(bgi.visual_page = page);
}

static void clear_page(void) {
  clear(&bgi.view, bgi.page_colours[bgi.view.page] = background_ink());
  bgi.cursor_x = bgi.cursor_y = 0;
}

static void use_defaults(void) {
  bgi.pen = bgi.fill_colour = WHITE, bgi.fill_pattern = SOLID_FILL, bgi.line_style = SOLID_LINE, bgi.write_mode = COPY_PUT;
  bgi.text_size = 1, bgi.text_direction = HORIZ_DIR, bgi.text_justification = LEFT_TEXT;
  bgi.background = BLACK, bgi.knows_background = 1;
  reset_viewport();
}

static void start_graphics(void) {
  // What an earlier window held was there to see until it was closed.
  show();
  use_defaults();
  use_page(bgi.visual_page = 0);
  if (bgi.is_open || !drawn.view.library) clear_page();
  bgi.is_open = 1;
}

STAND_IN void initgraph(UNUSED int *driver, UNUSED int *mode, UNUSED const char *path) { start_graphics(); }
STAND_IN void setgraphmode(UNUSED int mode) { start_graphics(); }

int rg_initwindow(int width, int height) {
  bgi.view.width = width, bgi.view.height = height;
  start_graphics();
  return ++bgi.window - 1;
}

/* Only the newest window is kept. */
STAND_IN int getcurrentwindow(void) { return bgi.window ? bgi.window - 1 : 0; }
STAND_IN void setcurrentwindow(int window) {
  if (window != getcurrentwindow()) rg_unsupported("setcurrentwindow with several windows");
}

STAND_IN void detectgraph(int *driver, int *mode) { *driver = VGA, *mode = VGAHI; }
STAND_IN int graphresult(void) { return grOk; }
STAND_IN char *grapherrormsg(UNUSED int code) { return "No error"; }
STAND_IN int getgraphmode(void) { return VGAHI; }
STAND_IN int getmaxx(void) { return bgi.view.width - 1; }
STAND_IN int getmaxy(void) { return bgi.view.height - 1; }
STAND_IN int getwindowwidth(void) { return bgi.view.width; }
STAND_IN int getwindowheight(void) { return bgi.view.height; }
STAND_IN int getmaxwidth(void) { return 1366; }
STAND_IN int getmaxheight(void) { return 768; }
STAND_IN int getmaxcolor(void) { return WHITE; }
STAND_IN void closegraph() {}
STAND_IN void restorecrtmode(void) { show(); }
STAND_IN void graphdefaults(void) { use_defaults(); }

STAND_IN void setactivepage(int page) { use_page(page); }
STAND_IN void setvisualpage(int page) { display_page(page); }
STAND_IN int getactivepage(void) { return bgi.view.page; }
STAND_IN int getvisualpage(void) { return bgi.visual_page; }

STAND_IN void swapbuffers(void) {
  int drawn_on = bgi.view.page;
  display_page(drawn_on);
  use_page(!drawn_on);
}

STAND_IN void setviewport(int left, int top, int right, int bottom, int clip) {
  use_viewport((struct viewporttype){left, top, right, bottom, clip});
}
STAND_IN void getviewsettings(struct viewporttype *into) { *into = bgi.viewport; }
STAND_IN void cleardevice(void) { clear_page(); }

STAND_IN void clearviewport(void) {
  struct viewporttype port = bgi.viewport;
  int is_whole = port.left <= 0 && port.top <= 0 && port.right >= bgi.view.width - 1 && port.bottom >= bgi.view.height - 1;
  if (is_whole) return clear_page();
  bgi.cursor_x = bgi.cursor_y = 0;
  int colour = bgi.knows_background ? background_ink() : TRANSPARENT;
  if (is_blank(&bgi.view, colour) && !events_matter()) return;
  struct shape patch = {.call = "clearviewport", .kind = "box", .count = 2, .colour = colour, .filled = 1};
  add_shape(&bgi.view, patch, (double[]){port.left, port.top, port.right + 1, port.bottom + 1});
}

STAND_IN void setcolor(int colour) { bgi.pen = colour; }
STAND_IN int getcolor(void) { return bgi.pen; }
STAND_IN void setbkcolor(int colour) { bgi.background = colour, bgi.knows_background = 1; }
STAND_IN int getbkcolor(void) { return bgi.background; }
STAND_IN void setfillstyle(int pattern, int colour) { bgi.fill_pattern = pattern, bgi.fill_colour = colour; }
STAND_IN void setlinestyle(int style, UNUSED unsigned pattern, UNUSED int thickness) { bgi.line_style = style; }

STAND_IN void setwritemode(int mode) { bgi.write_mode = mode; }
