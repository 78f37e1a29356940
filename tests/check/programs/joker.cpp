// A right solution of `joker`, which never frees its counters.
#include <cstdio>
#include <cstring>

char text[100001], pattern[41], joker[2];

int main() {
    // Reads standard input.
    if (scanf("%s %s %s", text, pattern, joker) != 3) return 1;
    int n = strlen(text), m = strlen(pattern);
    int *votes = new int[n]();
    for (int start = 0; start + m <= n; start++) {
        for (int i = 0; i < m; i++) votes[start] += pattern[i] == *joker || pattern[i] == text[start + i];
        if (votes[start] == m) printf("%d\n", start + 1);
    }
}
