/* conio.h, dos.h, windows.h, and the standard calls that would wait or vary. */
#include "../include/windows.h"

/* The keys that end a "press a key" or "again?" loop, in turn. */
static int next_key(void) {
  static const char KEYS[] = "\033nq\r0N";
  static unsigned pressed;
  end_if_done();
  return KEYS[pressed++ % (sizeof KEYS - 1)];
}

/* No and then yes, so that "while (!kbhit())" runs once. */
static int poll_once(void) { return frames++ % 2; }

STAND_IN int getch(void) { return next_key(); }
STAND_IN int _getch(void) { return next_key(); }
STAND_IN int getche(void) { return next_key(); }
STAND_IN int _getche(void) { return next_key(); }
STAND_IN int kbhit(void) { return poll_once(); }
STAND_IN int _kbhit(void) { return poll_once(); }
STAND_IN int wherex(void) { return 1; }
STAND_IN int wherey(void) { return 1; }
STAND_IN void clrscr(void) {}
STAND_IN void clreol(void) {}
STAND_IN void gotoxy(UNUSED int x, UNUSED int y) {}
STAND_IN void textcolor(UNUSED int colour) {}
STAND_IN void textbackground(UNUSED int colour) {}
STAND_IN void delay(UNUSED int ms) {}
STAND_IN void sound(UNUSED unsigned hertz) {}
STAND_IN void nosound(void) {}

STAND_IN int system(UNUSED const char *command) { return 0; }
STAND_IN void srand(UNUSED unsigned seed) {}
STAND_IN unsigned sleep(UNUSED unsigned seconds) { return 0; }
STAND_IN int usleep(UNUSED useconds_t microseconds) { return 0; }
#ifndef _WIN32
STAND_IN int nanosleep(UNUSED const struct timespec *wanted, UNUSED struct timespec *left) { return 0; }
#endif

static struct view gdi = {.library = "Windows GDI", .width = 640, .height = 480, .y_down = 1};

void rg_sleep(UNUSED DWORD ms) {}
STAND_IN COLORREF RGB(int red, int green, int blue) { return (red & 255) | (green & 255) << 8 | (blue & 255) << 16; }
STAND_IN COLORREF SetPixel(UNUSED HDC surface, int x, int y, COLORREF colour) {
  add_pixel(&gdi, x, y, rg_nearest_colour(colour & 255, colour >> 8 & 255, colour >> 16 & 255));
  return colour;
}
STAND_IN COLORREF GetPixel(UNUSED HDC surface, int x, int y) {
  const unsigned char *colour = PALETTE[rg_get_pixel(x, y) & 15];
  return colour[0] | colour[1] << 8 | colour[2] << 16;
}
STAND_IN HWND GetConsoleWindow(void) { return &gdi; }
STAND_IN HDC GetDC(UNUSED HWND window) { return &gdi; }
STAND_IN int ReleaseDC(UNUSED HWND window, UNUSED HDC surface) { return 1; }
STAND_IN int GetSystemMetrics(int which) { return which == SM_CXSCREEN ? 1366 : 768; }
STAND_IN BOOL SetConsoleCursorPosition(UNUSED HANDLE console, UNUSED COORD place) { return TRUE; }
STAND_IN BOOL SetConsoleTextAttribute(UNUSED HANDLE console, UNUSED WORD colour) { return TRUE; }
#ifndef _WIN32
STAND_IN HANDLE GetStdHandle(UNUSED DWORD which) { return &gdi; }
#endif
