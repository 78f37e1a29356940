about-graph = Draw the automaton
examples-graph = trieline graph -p he -p she -o trie.svg
