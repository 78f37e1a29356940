/* C11 and C++14 have removed gets. */
#pragma once
#include <stdio.h>
static inline char *trieline_gets(char *line) {
    char *end = line;
    int next;
    while ((next = getchar()) != EOF && next != '\n') *end++ = (char)next;
    if (next == EOF && end == line) return 0;
    *end = 0;
    return line;
}
#define gets trieline_gets
#define gets_s(line, ...) trieline_gets(line)
