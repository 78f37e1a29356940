/* What labs use of Windows: the console's code page and colours. Here they do nothing. */
#pragma once
#include <stdlib.h>
#include <string.h>
#include <time.h>
typedef void *HANDLE;
typedef int BOOL;
typedef unsigned char BYTE;
typedef unsigned short WORD;
typedef unsigned int UINT;
typedef unsigned long DWORD;
typedef struct { short X, Y; } COORD;
enum { FOREGROUND_BLUE = 1, FOREGROUND_GREEN = 2, FOREGROUND_RED = 4, FOREGROUND_INTENSITY = 8 };
enum { BACKGROUND_BLUE = 16, BACKGROUND_GREEN = 32, BACKGROUND_RED = 64, BACKGROUND_INTENSITY = 128 };
enum { STD_INPUT_HANDLE = -10, STD_OUTPUT_HANDLE = -11, STD_ERROR_HANDLE = -12 };
enum { CP_ACP = 0, CP_OEMCP = 1, CP_UTF8 = 65001, ENABLE_VIRTUAL_TERMINAL_PROCESSING = 4 };
#define TRUE 1
#define FALSE 0
#define GetStdHandle(...) ((HANDLE)0)
#define GetConsoleCP() CP_UTF8
#define GetConsoleOutputCP() CP_UTF8
#define GetConsoleMode(...) 1
#define GetTickCount() ((DWORD)(clock() / (CLOCKS_PER_SEC / 1000)))
#define GetTickCount64 GetTickCount
#define SetConsoleCP(...) 1
#define SetConsoleOutputCP(...) 1
#define SetConsoleMode(...) 1
#define SetConsoleTitle(...) 1
#define SetConsoleTitleA(...) 1
#define SetConsoleTextAttribute(...) 1
#define SetConsoleCursorPosition(...) 1
#define Sleep(...) ((void)0)
