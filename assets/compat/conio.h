/* Keys are read from standard input. */
#pragma once
#include <stdio.h>
static inline int _getch(void) { int key = getchar(); return key == EOF ? '\r' : key; }
static inline int _kbhit(void) { return 1; }
#define getch _getch
#define getche _getch
#define _getche _getch
#define kbhit _kbhit
#define clrscr() ((void)0)
