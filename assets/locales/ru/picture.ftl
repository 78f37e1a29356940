about-graph = Нарисовать автомат
examples-graph = trieline graph -p he -p she -o trie.svg
