# Each line ends with the kinds of step that it does. A * stands for any ending.

code-trie =
    for pattern in patterns: @begin*
      for piece in split(pattern): @split @jokers
        v = root @jokers
        for c in piece: @jokers
          if v has no edge c: @jokers
            v.edge[c] = new state @add @jokers
          v = v.edge[c] @walk @jokers
        v.ends.add(piece) @mark* @jokers
      v = root @plain
      for c in pattern: @plain
        if v has no edge c: @plain
          v.edge[c] = new state @add @plain
        v = v.edge[c] @walk @plain
      v.ends.add(pattern) @mark* @plain
code-links =
    queue = [root] @begin*
    while queue is not empty:
      v = queue.pop() @dequeue*
      if depth(v) ≤ 1: v.fail = root @link-shallow
      else:
        u = v.parent.fail; c = v.symbol @link-begin
        while u ≠ root and no u.edge[c]:
          u = u.fail @link-reject
        v.fail = u.edge[c] or root @link-accept @link-root
      if v.fail.ends: v.out = v.fail @output-direct
      else: v.out = v.fail.out @output*
      queue.push(v.children) @enqueue
code-search =
    v = root @begin* @restart
    for c in text:
      while v ≠ root and no v.edge[c]:
        v = v.fail @fail*
      v = v.edge[c] or root @edge @stay
      for u in v, v.out, v.out.out, …: @output
        for pattern in u.ends: @plain
          report(pos − len(pattern) + 1) @match @dropped* @plain
        for piece in u.ends: @jokers
          i = piece.start − piece.offset @jokers
          if pattern fits at i: @vote-* @jokers
            C[i] += 1 @vote @jokers
            if C[i] = k: report(i) @match @dropped* @jokers
code-lazy-search =
    for c in text: @begin*
      v = go(v, c) @move @restart
      for u in v, out(v), out(out(v)), …: @output
        report or vote for u.ends @match @dropped* @vote*
    go(v, c):  # remembered @go-remembered
      if v.edge[c]: return v.edge[c] @go-edge
      if v = root: return root @go-root
      return go(link(v), c) @go-*
    link(v):  # remembered @link-remembered
      if depth(v) ≤ 1: return root @link-root-child
      return go(link(v.parent), v.symbol) @link-*
    out(v):  # remembered @out-remembered
      u = link(v) @out-ask
      if u = root: return none @out-none
      return u if u.ends else out(u) @out-return
code-naive-search =
    for start in 1 … n: @begin*
      if start + m − 1 > n: continue @naive-no-room
      for j in 1 … m:
        if P[j] is the joker: continue @naive-joker @jokers
        if P[j] ≠ T[start + j − 1]: @naive-equal
          go to the next start @naive-differ
      report(start) @match @dropped*
code-hash =
    h = 0 @begin*
    for c in pattern:
      h = (h·X + c) mod k @hash-append
    power = X^m mod k @hash-power
code-hash-search =
    H = 0 @begin*
    for i in 1 … n:
      if i ≤ m: H = (H·X + T[i]) mod k @hash-grow
      else: H = (H·X − T[i − m]·power @hash-roll
                 + T[i]) mod k
      if i ≥ m and H = h: @hash-equal @hash-differ
        if the window equals P: @hash-check
          report(i − m + 1) @match @dropped*
        else: collisions += 1 @collision
code-z-array =
    z[0] = m @begin* @z-first
    for i in 1 … len(s) − 1:
      if i > right: z[i] = 0 @z-outside
      else:
        z[i] = min(right − i + 1, z[i − left]) @z-reach
        if i + z[i] ≤ right: continue @z-copy
      while s[i + z[i]] = s[z[i]]: @z-differ
        z[i] += 1 @z-equal
      if i + z[i] − 1 > right: @z-write
        left, right = i, i + z[i] − 1 @z-block
      if z[i] = m: report(i − m) @match @dropped*
code-z-search = {code-z-array}
code-prefix =
    π[1] = 0; k = 0 @begin* @prefix-first
    for q in 2 … m:
      while k > 0 and P[k + 1] ≠ P[q]:
        k = π[k] @prefix-shorten
      if P[k + 1] = P[q]: k += 1 @prefix-extend
      π[q] = k @prefix-zero
code-kmp-search =
    q = 0 @begin*
    for i in 1 … n:
      while q > 0 and P[q + 1] ≠ T[i]:
        q = π[q] @kmp-slide
      if P[q + 1] = T[i]: q += 1 @kmp-equal @kmp-pass
      if q = m:
        report(i − m + 1) @match @dropped*
        q = π[q] @kmp-after-match
code-delta =
    for q in 0 … m: @begin*
      for c in alphabet:
        if q < m and P[q + 1] = c:
          δ[q, c] = q + 1 @delta-forward
        else if q = 0: δ[q, c] = 0 @delta-zero
        else: δ[q, c] = δ[π[q], c] @delta-copy
code-delta-search =
    q = 0 @begin*
    for i in 1 … n:
      q = δ[q, T[i]] @delta-move
      if q = m: report(i − m + 1) @match @dropped*
