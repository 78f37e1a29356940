# Its fault: the fail links are built in the order of creation.
import sys
from types import SimpleNamespace as Node

text, _, *patterns = sys.stdin.read().split()
trie = [Node(next={}, fail=0, depth=0, pattern=0)]
for number, pattern in enumerate(patterns, 1):
    v = 0
    for c in pattern:
        if c not in trie[v].next:
            trie[v].next[c] = len(trie)
            trie.append(Node(next={}, fail=0, depth=trie[v].depth + 1, pattern=0, parent=v, symbol=c))
        v = trie[v].next[c]
    trie[v].pattern = number


def go(v, c):
    while v and c not in trie[v].next:
        v = trie[v].fail
    return trie[v].next.get(c, 0)


for node in trie:
    if node.depth > 1:
        node.fail = go(trie[node.parent].fail, node.symbol)
# TELL
found, v = [], 0
for i, c in enumerate(text):
    u = v = go(v, c)
    while u:
        if trie[u].pattern:
            found.append((i + 2 - trie[u].depth, trie[u].pattern))
        u = trie[u].fail
for match in sorted(found):
    print(*match)
