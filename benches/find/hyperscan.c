// A peer for the benchmark. `hyperscan -f LIST TEXT` prints the end and the number of every match.
#include <fcntl.h>
#include <hs/hs.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

static void require(int holds, const char *step) {
    if (holds) return;
    fprintf(stderr, "hyperscan: cannot %s\n", step);
    exit(2);
}

static const char *map_file(const char *path, size_t *size) {
    int descriptor = open(path, O_RDONLY);
    require(descriptor >= 0, "open a file");
    *size = lseek(descriptor, 0, SEEK_END);
    const char *bytes = mmap(NULL, *size, PROT_READ, MAP_SHARED | MAP_POPULATE, descriptor, 0);
    require(bytes != MAP_FAILED, "map a file");
    return bytes;
}

static hs_database_t *compile_lines(const char *list, size_t size) {
    const char **lines = calloc(size, sizeof *lines);
    size_t *lengths = calloc(size, sizeof *lengths);
    unsigned *numbers = calloc(size, sizeof *numbers), count = 0;
    for (size_t at = 0; at < size; at += lengths[count++] + 1) {
        const char *end = memchr(list + at, '\n', size - at);
        lines[count] = list + at;
        lengths[count] = (end ? end : list + size) - lines[count];
        numbers[count] = count + 1;
    }
    hs_database_t *compiled;
    hs_compile_error_t *fault;
    hs_error_t outcome = hs_compile_lit_multi(
        lines, NULL, numbers, lengths, count, HS_MODE_BLOCK, NULL, &compiled, &fault);
    require(outcome == HS_SUCCESS, "compile the list");
    return compiled;
}

static int on_match(unsigned number, unsigned long long start, unsigned long long end,
                    unsigned flags, void *out) {
    return fprintf(out, "%llu %u\n", end, number) < 0;
}

int main(int count, char **words) {
    require(count == 4, "read the command line");
    size_t list_size, text_size;
    const char *list = map_file(words[2], &list_size);
    hs_database_t *compiled = compile_lines(list, list_size);
    hs_scratch_t *room = NULL;
    require(hs_alloc_scratch(compiled, &room) == HS_SUCCESS, "get memory");
    const char *text = map_file(words[3], &text_size);
    require(hs_scan(compiled, text, text_size, 0, room, on_match, stdout) == HS_SUCCESS, "search");
}
