/* Stands in for Borland's graphics.h and its ports. It leaves out math.h, as they do. */
#pragma once
#include "colours.h"
#include "conio.h"
#include "mouse-messages.h"

enum graphics_drivers { DETECT, CGA, MCGA, EGA, EGA64, EGAMONO, IBM8514, HERCMONO, ATT400, VGA, PC3270 };
enum graphics_modes { VGALO, VGAMED, VGAHI, VGAMAX, EGALO = 0, EGAHI, CGAC0 = 0, CGAC1, CGAC2, CGAC3, CGAHI };
enum graphics_errors { grOk, grNoInitGraph = -1, grNotDetected = -2, grFileNotFound = -3, grError = -11 };
enum line_styles { SOLID_LINE, DOTTED_LINE, CENTER_LINE, DASHED_LINE, USERBIT_LINE };
enum line_widths { NORM_WIDTH = 1, THICK_WIDTH = 3 };
enum fill_patterns {
  EMPTY_FILL, SOLID_FILL, LINE_FILL, LTSLASH_FILL, SLASH_FILL, BKSLASH_FILL, LTBKSLASH_FILL,
  HATCH_FILL, XHATCH_FILL, INTERLEAVE_FILL, WIDE_DOT_FILL, CLOSE_DOT_FILL, USER_FILL
};
enum font_names {
  DEFAULT_FONT, TRIPLEX_FONT, SMALL_FONT, SANS_SERIF_FONT, GOTHIC_FONT, SCRIPT_FONT,
  SIMPLEX_FONT, TRIPLEX_SCR_FONT, COMPLEX_FONT, EUROPEAN_FONT, BOLD_FONT
};
enum text_directions { HORIZ_DIR, VERT_DIR };
enum text_just { LEFT_TEXT, CENTER_TEXT, RIGHT_TEXT, BOTTOM_TEXT = 0, TOP_TEXT = 2 };
enum putimage_ops { COPY_PUT, XOR_PUT, OR_PUT, AND_PUT, NOT_PUT };

struct viewporttype {
  int left, top, right, bottom, clip;
};

RG_BEGIN
void initgraph(int *driver, int *mode, const char *path), detectgraph(int *driver, int *mode);
int rg_initwindow(int width, int height);
#ifdef __cplusplus
void closegraph(int window = 0);
#else
void closegraph();
#endif
void cleardevice(void), clearviewport(void), restorecrtmode(void), graphdefaults(void), swapbuffers(void);
void setgraphmode(int mode), setactivepage(int page), setvisualpage(int page), setwritemode(int mode);
void setviewport(int left, int top, int right, int bottom, int clip), getviewsettings(struct viewporttype *into);
void setcurrentwindow(int window);
int getcurrentwindow(void), getactivepage(void), getvisualpage(void);
int graphresult(void), getgraphmode(void), getmaxx(void), getmaxy(void), getmaxcolor(void);
int getwindowwidth(void), getwindowheight(void), getmaxwidth(void), getmaxheight(void);
char *grapherrormsg(int code);

void setcolor(int colour), setbkcolor(int colour), setfillstyle(int pattern, int colour);
void setlinestyle(int style, unsigned pattern, int thickness);
int getcolor(void), getbkcolor(void), rg_bgi_colour(int red, int green, int blue);

void putpixel(int x, int y, int colour);
int getpixel(int x, int y);

void line(int x0, int y0, int x1, int y1), lineto(int x, int y), linerel(int dx, int dy);
void moveto(int x, int y), moverel(int dx, int dy);
int getx(void), gety(void);
void rectangle(int left, int top, int right, int bottom), bar(int left, int top, int right, int bottom);
void bar3d(int left, int top, int right, int bottom, int depth, int lid);
void drawpoly(int count, const int *points), fillpoly(int count, const int *points);
void circle(int x, int y, int r), fillellipse(int x, int y, int a, int b);
void arc(int x, int y, int start, int end, int r), pieslice(int x, int y, int start, int end, int r);
void ellipse(int x, int y, int start, int end, int a, int b), sector(int x, int y, int start, int end, int a, int b);
void floodfill(int x, int y, int border);

void outtext(const char *text), outtextxy(int x, int y, const char *text);
void settextstyle(int font, int direction, int size), settextjustify(int across, int down);
int textwidth(const char *text), textheight(const char *text);

int ismouseclick(int kind), mousex(void), mousey(void);
void clearmouseclick(int kind), rg_take_click(int kind, int *x, int *y);
RG_END

enum { NO_CLICK = -1 };
#ifdef __cplusplus
static inline void getmouseclick(int kind, int *x, int *y) { rg_take_click(kind, x, y); }
static inline void getmouseclick(int kind, int &x, int &y) { rg_take_click(kind, &x, &y); }
#else
/* It must not compile without pointers, as the file is then C++. */
#define getmouseclick(kind, x, y) rg_take_click(kind, &*(x), &*(y))
#endif

#define RG_WINDOW(width, height, ...) rg_initwindow(width, height)
#define initwindow(...) RG_WINDOW(__VA_ARGS__, 0)
