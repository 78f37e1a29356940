/* What a new project of Visual Studio starts with. */
#pragma once
#include <stdio.h>
typedef char TCHAR, _TCHAR;
#define _T(text) text
#define _tmain main
