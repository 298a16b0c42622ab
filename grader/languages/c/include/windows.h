/* Stands in for the part of windows.h that console programs use. */
#pragma once
#include <stdlib.h>
#include <string.h>

typedef void *HANDLE, *HWND, *HDC;
typedef unsigned int UINT, DWORD, COLORREF;
typedef unsigned short WORD;
typedef unsigned char BYTE;
typedef int BOOL;
typedef struct { short X, Y; } COORD;

enum { STD_INPUT_HANDLE = -10, STD_OUTPUT_HANDLE = -11, SM_CXSCREEN = 0, SM_CYSCREEN = 1 };
#define TRUE 1
#define FALSE 0
#define WINAPI
#define APIENTRY
#define CALLBACK

RG_BEGIN
COLORREF RGB(int red, int green, int blue);
COLORREF SetPixel(HDC surface, int x, int y, COLORREF colour), GetPixel(HDC surface, int x, int y);
BOOL SetPixelV(HDC surface, int x, int y, COLORREF colour);
HWND GetConsoleWindow(void);
HDC GetDC(HWND window);
HANDLE GetStdHandle(DWORD which);
int ReleaseDC(HWND window, HDC surface), GetSystemMetrics(int which);
BOOL SetConsoleCursorPosition(HANDLE console, COORD place), SetConsoleTextAttribute(HANDLE console, WORD colour);
void rg_sleep(DWORD ms);
RG_END
#define Sleep rg_sleep
