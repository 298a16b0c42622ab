/* Stands in for conio.h and dos.h. Nothing waits. */
#pragma once
#include <stdio.h>
#include <stdlib.h>
RG_BEGIN
int getch(void), _getch(void), getche(void), _getche(void), kbhit(void), _kbhit(void);
int wherex(void), wherey(void);
void clrscr(void), clreol(void), gotoxy(int x, int y), textcolor(int colour), textbackground(int colour);
void delay(int ms), sound(unsigned hertz), nosound(void);
RG_END
#define cprintf printf
#define cscanf scanf
#define putch putchar
