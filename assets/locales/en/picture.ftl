## Help

about-graph = Draw the automaton as SVG, PNG or DOT
examples-graph =
    trieline graph -p he -p she -p his -p hers -o trie.svg
    trieline graph -p he -p she -t ushers --at 4 -o step.png
    trieline graph --algo automaton -p ababaca -o delta.png
    trieline graph input.txt --depth 3 > top.dot
help-output = The file to write: .svg, .png or .dot (default: DOT on standard output)
help-all-links = Also draw the links that lead to the root
help-fail-tree = Draw the fail tree, in which the parent of a state is the target of its fail link
help-depth = Draw only the root and the N levels below it

## Errors

picture-no-automaton = {$algorithm} has no automaton to draw. These algorithms have one: {$able}.
picture-extension = Cannot tell the format from the name "{$path}". End the name with .svg, .png or .dot.
picture-too-large = A picture of {$states} states is too large to read; the limit is {$limit}. {$depth ->
        [0] Even --depth 1 is over the limit, so draw fewer patterns.
       *[other] Draw the top levels with --depth N, where N is at most {$depth}.
    }
picture-too-large-png = The picture is too large for a readable PNG. Write it as .svg, or draw the top levels with --depth N.
picture-first-pattern = This algorithm has an automaton for each pattern, and only the first is drawn. To draw another, give it alone with -p.

## The legend

legend-edge = trie edge
legend-forward = the pattern's next symbol
legend-back = any other transition
legend-fail = fail link
legend-fail-tree = The fail tree: the path from a state to the root holds its suffixes.
picture-no-fail-tree = Only Aho-Corasick with its links built beforehand has a fail tree. Use --algo aho-corasick --links bfs, or leave out --fail-tree.
legend-output = output link
legend-terminal = terminal state
legend-current = current state
legend-cut = +N: states cut off below
legend-no-root-links = Fail links to the root are not drawn.
legend-no-resets = Transitions to state 0 are not drawn.
legend-lazy = Only the links worked out so far are drawn.
legend-part = States drawn: {$shown} of {$states}.
legend-position = Position {$at} of {$length}, state {$state}.
legend-spare-links = A fail link to the root shows only when it is in use.
legend-spare-resets = A transition to state 0 shows only when it is in use.

## A whole step

step-panel = {$title} · {$detail}
