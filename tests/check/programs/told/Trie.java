// Its fault: the fail links are built in the order of creation.
import java.util.*;

class Main {
    static class Node { Map<Character, Integer> next = new TreeMap<>(); int parent, fail, depth, pattern; char symbol; }

    static List<Node> trie = new ArrayList<>(List.of(new Node()));

    static int go(int v, char c) {
        while (v != 0 && !trie.get(v).next.containsKey(c)) v = trie.get(v).fail;
        return trie.get(v).next.getOrDefault(c, 0);
    }

    public static void main(String[] arguments) {
        Scanner in = new Scanner(System.in);
        String text = in.next();
        for (int n = in.nextInt(), number = 1; number <= n; number++) {
            int v = 0;
            for (char c : in.next().toCharArray()) {
                if (trie.get(v).next.putIfAbsent(c, trie.size()) == null) {
                    Node node = new Node();
                    node.parent = v; node.depth = trie.get(v).depth + 1; node.symbol = c;
                    trie.add(node);
                }
                v = trie.get(v).next.get(c);
            }
            trie.get(v).pattern = number;
        }
        for (Node node : trie)
            if (node.depth > 1) node.fail = go(trie.get(node.parent).fail, node.symbol);
        // TELL
        List<int[]> found = new ArrayList<>();
        for (int i = 0, v = 0; i < text.length(); i++)
            for (int u = v = go(v, text.charAt(i)); u != 0; u = trie.get(u).fail)
                if (trie.get(u).pattern != 0) found.add(new int[] {i + 2 - trie.get(u).depth, trie.get(u).pattern});
        found.sort(Arrays::compare);
        for (int[] match : found) System.out.println(match[0] + " " + match[1]);
    }
}
