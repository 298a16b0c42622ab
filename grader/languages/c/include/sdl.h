/* Stands in for SDL2's window, renderer and events. Surfaces and textures can be set up, but showing one is refused. */
#pragma once
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef uint8_t Uint8;
typedef int16_t Sint16;
typedef uint16_t Uint16;
typedef int32_t Sint32;
typedef uint32_t Uint32;
typedef uint64_t Uint64;
typedef enum { SDL_FALSE, SDL_TRUE } SDL_bool;
typedef enum { SDL_BLENDMODE_NONE, SDL_BLENDMODE_BLEND } SDL_BlendMode;
typedef struct SDL_Window { int unused; } SDL_Window;
typedef struct SDL_Renderer { int unused; } SDL_Renderer;
typedef struct SDL_Texture { int unused; } SDL_Texture;
typedef struct SDL_Point { int x, y; } SDL_Point;
typedef struct SDL_FPoint { float x, y; } SDL_FPoint;
typedef struct SDL_Rect { int x, y, w, h; } SDL_Rect;
typedef struct SDL_FRect { float x, y, w, h; } SDL_FRect;
typedef struct SDL_Color { Uint8 r, g, b, a; } SDL_Color;
typedef struct SDL_PixelFormat { Uint8 BitsPerPixel, BytesPerPixel; } SDL_PixelFormat;
typedef struct SDL_Surface { SDL_PixelFormat *format; int w, h, pitch; void *pixels; } SDL_Surface;

typedef struct SDL_Keysym { int scancode, sym; Uint16 mod; } SDL_Keysym;
typedef struct SDL_KeyboardEvent { Uint32 type; Uint8 state, repeat; SDL_Keysym keysym; } SDL_KeyboardEvent;
typedef struct SDL_MouseButtonEvent { Uint32 type; Uint8 button, state, clicks; Sint32 x, y; } SDL_MouseButtonEvent;
typedef struct SDL_MouseMotionEvent { Uint32 type, state; Sint32 x, y; } SDL_MouseMotionEvent;
typedef union SDL_Event {
  Uint32 type;
  SDL_KeyboardEvent key;
  SDL_MouseButtonEvent button;
  SDL_MouseMotionEvent motion;
} SDL_Event;

enum {
  SDL_INIT_TIMER = 1, SDL_INIT_VIDEO = 0x20, SDL_INIT_EVENTS = 0x4000, SDL_INIT_EVERYTHING = 0xF231,
  SDL_WINDOWPOS_UNDEFINED = 0x1FFF0000, SDL_WINDOWPOS_CENTERED = 0x2FFF0000,
  SDL_WINDOW_FULLSCREEN = 1, SDL_WINDOW_OPENGL, SDL_WINDOW_SHOWN = 4, SDL_WINDOW_RESIZABLE = 0x20, SDL_WINDOW_ALLOW_HIGHDPI = 0x2000,
  SDL_RENDERER_SOFTWARE = 1, SDL_RENDERER_ACCELERATED, SDL_RENDERER_PRESENTVSYNC = 4,
  SDL_QUIT = 0x100, SDL_KEYDOWN = 0x300, SDL_KEYUP, SDL_MOUSEMOTION = 0x400, SDL_MOUSEBUTTONDOWN, SDL_MOUSEBUTTONUP, SDL_MOUSEWHEEL,
  SDL_RELEASED = 0, SDL_PRESSED, SDL_BUTTON_LEFT = 1, SDL_BUTTON_MIDDLE, SDL_BUTTON_RIGHT, SDL_BUTTON_LMASK = 1,
  SDLK_RETURN = 13, SDLK_ESCAPE = 27, SDLK_SPACE = 32, SDLK_1 = '1', SDLK_2, SDLK_3, SDLK_c = 'c', SDLK_q = 'q', SDLK_r,
  SDLK_RIGHT = 0x4000004F, SDLK_LEFT, SDLK_DOWN, SDLK_UP, SDL_ALPHA_TRANSPARENT = 0, SDL_ALPHA_OPAQUE = 255,
  SDL_TEXTUREACCESS_STATIC = 0, SDL_TEXTUREACCESS_STREAMING,
  SDL_PIXELFORMAT_ARGB8888 = 0x16362004, SDL_PIXELFORMAT_RGBA8888 = 0x16462004
};
#define SDL_BUTTON(which) (1 << ((which)-1))
#define SDL_Log(...) ((void)0)
#define SDL_LogInfo SDL_Log
#define SDL_LogDebug SDL_Log
#define SDL_LogWarn SDL_Log
#define SDL_LogError SDL_Log
#define SDL_LogCritical SDL_Log
#define SDL_abs abs
#define SDL_fabs fabs
#define SDL_floor floor
#define SDL_ceil ceil
#define SDL_round round
#define SDL_lround lround
#define SDL_sqrt sqrt
#define SDL_pow pow
#define SDL_sin sin
#define SDL_cos cos
#define SDL_min(a, b) ((a) < (b) ? (a) : (b))
#define SDL_max(a, b) ((a) > (b) ? (a) : (b))
#define SDL_clamp(value, low, high) SDL_min(SDL_max(value, low), high)
#define SDL_arraysize(array) (sizeof(array) / sizeof *(array))
#define SDL_zero(value) memset(&(value), 0, sizeof(value))

RG_BEGIN
SDL_Renderer *rg_sdl_renderer(void);
int SDL_Init(Uint32 parts), SDL_SetHint(const char *name, const char *value);
const char *SDL_GetError(void);
void SDL_Quit(void), SDL_Delay(Uint32 ms), SDL_SetMainReady(void);
Uint32 SDL_GetTicks(void), SDL_GetMouseState(int *x, int *y);
int SDL_PollEvent(SDL_Event *event), SDL_WaitEvent(SDL_Event *event);

SDL_Window *SDL_CreateWindow(const char *title, int x, int y, int width, int height, Uint32 flags);
SDL_Renderer *SDL_CreateRenderer(SDL_Window *window, int driver, Uint32 flags);
int SDL_CreateWindowAndRenderer(int width, int height, Uint32 flags, SDL_Window **window, SDL_Renderer **renderer);
void SDL_DestroyWindow(SDL_Window *window), SDL_DestroyRenderer(SDL_Renderer *renderer);
void SDL_SetWindowTitle(SDL_Window *window, const char *title), SDL_GetWindowSize(SDL_Window *window, int *width, int *height);

int SDL_SetRenderDrawColor(SDL_Renderer *renderer, Uint8 red, Uint8 green, Uint8 blue, Uint8 alpha);
int SDL_SetRenderDrawBlendMode(SDL_Renderer *renderer, SDL_BlendMode mode);
int SDL_RenderSetScale(SDL_Renderer *renderer, float x, float y), SDL_RenderClear(SDL_Renderer *renderer);
int SDL_RenderSetLogicalSize(SDL_Renderer *renderer, int width, int height);
void SDL_RenderPresent(SDL_Renderer *renderer);

#define RG_SDL_DRAWING(F, T)                                                                     \
  int SDL_RenderDrawPoint##F(SDL_Renderer *renderer, T x, T y);                                  \
  int SDL_RenderDrawPoints##F(SDL_Renderer *renderer, const SDL_##F##Point *points, int count);  \
  int SDL_RenderDrawLine##F(SDL_Renderer *renderer, T x0, T y0, T x1, T y1);                     \
  int SDL_RenderDrawLines##F(SDL_Renderer *renderer, const SDL_##F##Point *points, int count);   \
  int SDL_RenderDrawRect##F(SDL_Renderer *renderer, const SDL_##F##Rect *box);                   \
  int SDL_RenderFillRect##F(SDL_Renderer *renderer, const SDL_##F##Rect *box);
RG_SDL_DRAWING(, int)
RG_SDL_DRAWING(F, float)

SDL_Surface *SDL_GetWindowSurface(SDL_Window *window);
Uint32 SDL_MapRGB(const SDL_PixelFormat *format, Uint8 red, Uint8 green, Uint8 blue);
int SDL_LockSurface(SDL_Surface *surface), SDL_UpdateWindowSurface(SDL_Window *window);
int SDL_FillRect(SDL_Surface *surface, const SDL_Rect *box, Uint32 colour);
void SDL_UnlockSurface(SDL_Surface *surface), SDL_DestroyTexture(SDL_Texture *texture);
SDL_Texture *SDL_CreateTexture(SDL_Renderer *renderer, Uint32 format, int access, int width, int height);
int SDL_UpdateTexture(SDL_Texture *texture, const SDL_Rect *box, const void *pixels, int pitch);
int SDL_RenderCopy(SDL_Renderer *renderer, SDL_Texture *texture, const SDL_Rect *from, const SDL_Rect *to);
RG_END
