## Checking a solution to a judge's problem

contest-told = The task: {$flags}
contest-time = The program took at most {$seconds} s on each of the largest inputs.
contest-cut-by-time = Inputs of the statement's full size were not checked: they need more time. To check them, give a longer --timeout.
contest-failed-slow = Failed: the program is too slow on a hard input. Its answers before that were right.
contest-slow = {$length ->
        [0] The input has {$patterns}.
       *[other] The text is one letter, repeated {$length} times. The input has {$patterns}.
    } That took {$stopped ->
        [0] {$seconds} s
       *[other] over {$seconds} s
    }, but easy inputs of the same size took {$twins} s.
contest-nested = {$count} patterns made of that letter, with lengths from 1 to {$longest}
contest-deep = one pattern of length {$longest}, made of that letter
contest-near-miss = one pattern of {$longest} symbols, which nearly matches everywhere
contest-equal = {$count} equal patterns of that one letter
contest-compares-anew = Look for a comparison of the whole pattern at each position, as in find or substr. With the prefix function, the search never goes back in the text.
contest-walks = At each symbol, the program seems to visit every pattern that ends there, or every state on the chain of fail links. On this input the chain is long at every symbol. So the time is the length of the text times the length of the chain.
contest-mend-sums = During the search, only add 1 to the count of the current state. After the search, add each state's count to the count of its fail link. Start with the deepest states. The answer for a pattern is then the count of its state. To get first positions, pass a minimum along the links in the same way.
contest-mend-output-links = Give each state an output link. It leads to the nearest state on the fail chain where a pattern ends. Follow only those links, and each step will give a match.
contest-lesson = A lesson shows this step by step:
contest-difference = In line {$line} of the answer, {$expected} should come next, but the program prints {$printed}.
contest-word = "{$word}"
contest-nothing = nothing
contest-needs-cases = The program is right on each of these cases alone. Look for something that is not cleared between cases.
contest-needs-equal = The program fails only when this input has equal patterns. Each of them must get its own answer, so store the end state of every pattern.
contest-needs-space = The program fails only when this input has a space. In this problem a space is a symbol, so read whole lines.
