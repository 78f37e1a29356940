/* Microsoft's own names for what the standard library has. */
#pragma once
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
typedef int errno_t;
#define __int64 long long
#define __int32 int
#define _countof(array) (sizeof(array) / sizeof *(array))
#define _strdup strdup
#define printf_s printf
#define fprintf_s fprintf
#define strtok_s strtok_r
#define strnlen_s strnlen
#define fopen_s(file, name, mode) (!(*(file) = fopen(name, mode)))
#define freopen_s(file, name, mode, old) (!(*(file) = freopen(name, mode, old)))
#define memcpy_s(to, room, from, size) (memcpy(to, from, size), 0)
/* In C++ the size may be left out, so the source is the last of two or of three arguments. */
#define trieline_last(first, last, ...) last
#define strcpy_s(to, ...) (strcpy(to, trieline_last(__VA_ARGS__, __VA_ARGS__, 0)), 0)
#define strcat_s(to, ...) (strcat(to, trieline_last(__VA_ARGS__, __VA_ARGS__, 0)), 0)
#define sprintf_s snprintf
#define scanf_s(...) fscanf_s(stdin, __VA_ARGS__)

/* A size follows each string or character, and scanf must not see it. */
static inline int fscanf_s(FILE *file, const char *format, ...) {
    void *to[8] = {0};
    int count = 0;
    va_list rest;
    va_start(rest, format);
    for (const char *at = format; count < 8 && (at = strchr(at, '%')) && *++at; at += *at != 0) {
        if (*at == '%' || *at == '*') continue;
        to[count++] = va_arg(rest, void *);
        at += strspn(at, "0123456789hlzjtL");
        if (*at == 's' || *at == 'c' || *at == '[') (void)va_arg(rest, unsigned);
    }
    va_end(rest);
    return fscanf(file, format, to[0], to[1], to[2], to[3], to[4], to[5], to[6], to[7]);
}
