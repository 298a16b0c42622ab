/* Stands in for the part of windows.h that console programs use. */
#pragma once
#include <stdlib.h>
#include <string.h>

typedef void *HANDLE, *HWND, *HDC, *HGDIOBJ, *HPEN, *HBRUSH;
typedef unsigned int UINT, DWORD, COLORREF;
typedef unsigned short WORD;
typedef unsigned char BYTE;
typedef int BOOL;
typedef struct { short X, Y; } COORD;
typedef struct { int x, y; } POINT;

enum { STD_INPUT_HANDLE = -10, STD_OUTPUT_HANDLE = -11, SM_CXSCREEN = 0, SM_CYSCREEN = 1 };
enum { VK_BACK = 8, VK_TAB, VK_RETURN = 13, VK_SHIFT = 16, VK_CONTROL, VK_ESCAPE = 27, VK_SPACE = 32 };
enum { VK_LEFT = 37, VK_UP, VK_RIGHT, VK_DOWN, VK_DELETE = 46 };
enum { PS_SOLID, PS_DASH, PS_DOT, PS_DASHDOT, PS_DASHDOTDOT, PS_NULL };
enum { WHITE_BRUSH, BLACK_BRUSH = 4, NULL_BRUSH, WHITE_PEN, BLACK_PEN, NULL_PEN, DC_PEN = 19 };
#define TRUE 1
#define FALSE 0
#define WINAPI
#define APIENTRY
#define CALLBACK

RG_BEGIN
COLORREF RGB(int red, int green, int blue);
COLORREF SetPixel(HDC surface, int x, int y, COLORREF colour), GetPixel(HDC surface, int x, int y);
BOOL SetPixelV(HDC surface, int x, int y, COLORREF colour);
HPEN CreatePen(int style, int width, COLORREF colour);
HBRUSH CreateSolidBrush(COLORREF colour);
HGDIOBJ GetStockObject(int which), SelectObject(HDC surface, HGDIOBJ object);
COLORREF SetDCPenColor(HDC surface, COLORREF colour);
BOOL DeleteObject(HGDIOBJ object), MoveToEx(HDC surface, int x, int y, POINT *before), LineTo(HDC surface, int x, int y);
BOOL Polyline(HDC surface, const POINT *points, int count), SaveDC(HDC surface), RestoreDC(HDC surface, int which);
BOOL SetWindowOrgEx(HDC surface, int x, int y, POINT *before), OffsetWindowOrgEx(HDC surface, int x, int y, POINT *before);
BOOL SetViewportOrgEx(HDC surface, int x, int y, POINT *before), OffsetViewportOrgEx(HDC surface, int x, int y, POINT *before);
HWND GetConsoleWindow(void);
HDC GetDC(HWND window);
HANDLE GetStdHandle(DWORD which);
int ReleaseDC(HWND window, HDC surface), GetSystemMetrics(int which);
BOOL SetConsoleCursorPosition(HANDLE console, COORD place), SetConsoleTextAttribute(HANDLE console, WORD colour);
void rg_sleep(DWORD ms);
RG_END
#define Sleep rg_sleep
