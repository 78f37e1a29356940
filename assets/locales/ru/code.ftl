# Each line ends with the kinds of step that it does. A * stands for any ending.

code-trie =
    для образца из образцов: @begin*
      для куска из разрезать(образец): @split @jokers
        v = корень @jokers
        для c из куска: @jokers
          если нет v.edge[c]: @jokers
            v.edge[c] = новое состояние @add @jokers
          v = v.edge[c] @walk @jokers
        v.ends.add(кусок) @mark* @jokers
      v = корень @plain
      для c из образца: @plain
        если нет v.edge[c]: @plain
          v.edge[c] = новое состояние @add @plain
        v = v.edge[c] @walk @plain
      v.ends.add(образец) @mark* @plain
code-links =
    очередь = [корень] @begin*
    пока очередь не пуста:
      v = очередь.pop() @dequeue*
      если глубина(v) ≤ 1: v.fail = корень @link-shallow
      иначе:
        u = v.parent.fail; c = v.symbol @link-begin
        пока u ≠ корень и нет u.edge[c]:
          u = u.fail @link-reject
        v.fail = u.edge[c] или корень @link-accept @link-root
      если v.fail.ends: v.out = v.fail @output-direct
      иначе: v.out = v.fail.out @output*
      очередь.push(потомки v) @enqueue
code-search =
    v = корень @begin* @restart
    для c из текста:
      пока v ≠ корень и нет v.edge[c]:
        v = v.fail @fail*
      v = v.edge[c] или корень @edge @stay
      для u из v, v.out, v.out.out, …: @output
        для образца из u.ends: @plain
          вывести(pos − len(образец) + 1) @match @dropped* @plain
        для куска из u.ends: @jokers
          i = начало − смещение куска @jokers
          если образец помещается с i: @vote-* @jokers
            C[i] += 1 @vote @jokers
            если C[i] = k: вывести(i) @match @dropped* @jokers
code-lazy-search =
    для c из текста: @begin*
      v = go(v, c) @move @restart
      для u из v, out(v), out(out(v)), …: @output
        вывести или учесть u.ends @match @dropped* @vote*
    go(v, c):  # запоминается @go-remembered
      если v.edge[c]: вернуть v.edge[c] @go-edge
      если v = корень: вернуть корень @go-root
      вернуть go(link(v), c) @go-*
    link(v):  # запоминается @link-remembered
      если глубина(v) ≤ 1: вернуть корень @link-root-child
      вернуть go(link(v.parent), v.symbol) @link-*
    out(v):  # запоминается @out-remembered
      u = link(v) @out-ask
      если u = корень: вернуть нет @out-none
      вернуть u, если u.ends, иначе out(u) @out-return
code-naive-search =
    для start из 1 … n: @begin*
      если start + m − 1 > n: дальше @naive-no-room
      для j из 1 … m:
        если P[j] — джокер: дальше @naive-joker @jokers
        если P[j] ≠ T[start + j − 1]: @naive-equal
          к следующему start @naive-differ
      вывести(start) @match @dropped*
code-hash =
    h = 0 @begin*
    для c из образца:
      h = (h·X + c) mod k @hash-append
    power = X^m mod k @hash-power
code-hash-search =
    H = 0 @begin*
    для i из 1 … n:
      если i ≤ m: H = (H·X + T[i]) mod k @hash-grow
      иначе: H = (H·X − T[i − m]·power @hash-roll
                 + T[i]) mod k
      если i ≥ m и H = h: @hash-equal @hash-differ
        если окно равно P: @hash-check
          вывести(i − m + 1) @match @dropped*
        иначе: коллизии += 1 @collision
code-z-array =
    z[0] = m @begin* @z-first
    для i из 1 … len(s) − 1:
      если i > right: z[i] = 0 @z-outside
      иначе:
        z[i] = min(right − i + 1, z[i − left]) @z-reach
        если i + z[i] ≤ right: дальше @z-copy
      пока s[i + z[i]] = s[z[i]]: @z-differ
        z[i] += 1 @z-equal
      если i + z[i] − 1 > right: @z-write
        left, right = i, i + z[i] − 1 @z-block
      если z[i] = m: вывести(i − m) @match @dropped*
code-z-search = {code-z-array}
code-prefix =
    π[1] = 0; k = 0 @begin* @prefix-first
    для q из 2 … m:
      пока k > 0 и P[k + 1] ≠ P[q]:
        k = π[k] @prefix-shorten
      если P[k + 1] = P[q]: k += 1 @prefix-extend
      π[q] = k @prefix-zero
code-kmp-search =
    q = 0 @begin*
    для i из 1 … n:
      пока q > 0 и P[q + 1] ≠ T[i]:
        q = π[q] @kmp-slide
      если P[q + 1] = T[i]: q += 1 @kmp-equal @kmp-pass
      если q = m:
        вывести(i − m + 1) @match @dropped*
        q = π[q] @kmp-after-match
code-delta =
    для q из 0 … m: @begin*
      для c из алфавита:
        если q < m и P[q + 1] = c:
          δ[q, c] = q + 1 @delta-forward
        иначе если q = 0: δ[q, c] = 0 @delta-zero
        иначе: δ[q, c] = δ[π[q], c] @delta-copy
code-delta-search =
    q = 0 @begin*
    для i из 1 … n:
      q = δ[q, T[i]] @delta-move
      если q = m: вывести(i − m + 1) @match @dropped*
