// Its fault: the fail links are built in the order of creation.
#include <cstdio>
#include <iostream>
#include <map>
#include <set>
#include <vector>

struct Node { std::map<char, int> next; int parent, fail, depth, pattern; char symbol; };

int main() {
    std::vector<Node> trie(1);
    std::string text, pattern;
    int n;
    std::cin >> text >> n;
    for (int number = 1; number <= n && std::cin >> pattern; number++) {
        int v = 0;
        for (char c : pattern) {
            if (!trie[v].next.count(c)) {
                trie[v].next[c] = trie.size();
                trie.push_back({{}, v, 0, trie[v].depth + 1, 0, c});
            }
            v = trie[v].next[c];
        }
        trie[v].pattern = number;
    }
    auto go = [&](int v, char c) {
        while (v && !trie[v].next.count(c)) v = trie[v].fail;
        return trie[v].next.count(c) ? trie[v].next[c] : 0;
    };
    for (Node &node : trie)
        if (node.depth > 1) node.fail = go(trie[node.parent].fail, node.symbol);
    // TELL
    std::set<std::pair<int, int>> found;
    for (int i = 0, v = 0; i < (int)text.size(); i++)
        for (int u = v = go(v, text[i]); u; u = trie[u].fail)
            if (trie[u].pattern) found.insert({i + 2 - trie[u].depth, trie[u].pattern});
    for (auto match : found) printf("%d %d\n", match.first, match.second);
}
