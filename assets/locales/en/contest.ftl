## Checking a solution to a judge's problem

contest-told = The task: {$flags}
contest-time = The largest inputs took it at most {$seconds} s each.
contest-cut-by-time = Inputs of the statement's full size were not checked: they need more time. A longer --timeout allows it.
contest-failed-slow = Failed: the program is too slow on a hard input. Its answers before that were right.
contest-slow = {$length ->
        [0] The input has {$patterns}.
       *[other] The text is one letter, {$length} times. The input has {$patterns}.
    } That took {$stopped ->
        [0] {$seconds} s
       *[other] over {$seconds} s
    }, but easy inputs of the same size took {$twins} s.
contest-nested = {$count} patterns, which are runs of that letter from 1 to {$longest} long
contest-deep = one pattern, which is a run of that letter {$longest} long
contest-near-miss = one pattern of {$longest} symbols, which nearly matches everywhere
contest-equal = {$count} equal patterns of that one letter
contest-compares-anew = Look for a comparison of the whole pattern at each position, as in find or substr. The prefix function never reads a symbol again.
contest-walks = At each symbol, the program seems to visit all that ends there, or every state on the chain of fail links. Here that is a long way at every symbol, so the time is the text's length times the chain's.
contest-mend-sums = In the search, only add 1 to the state that you are in. After it, add each state's count to its fail link, the deepest states first. Then each pattern reads the count of its state. A first position goes up the links in the same way, as a minimum.
contest-mend-output-links = Give each state an output link: to the nearest state on its fail chain where a pattern ends. Follow only those, and each step will give a match.
contest-lesson = A lesson shows this step by step:
contest-difference = Line {$line} of the answer should have {$expected} next, and the program prints {$printed}.
contest-word = "{$word}"
contest-nothing = nothing
contest-needs-cases = Each of these cases alone is answered rightly. Look for something that is not cleared between cases.
contest-needs-equal = This input has equal patterns, and none can be dropped. Each of them must get its own answer, so let every pattern remember its state.
contest-needs-space = The failure needs a space. In this problem a space is a symbol, so read whole lines.
