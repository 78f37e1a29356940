// Plain solutions of the judges' problems. The first argument is the format, and the second a fault.
#include <algorithm>
#include <iostream>
#include <string>
#include <vector>
using namespace std;

const int MOST_STATES = 1000002, LETTERS = 27, NEVER = 1 << 30;
int go[MOST_STATES][LETTERS], fail[MOST_STATES], parent[MOST_STATES], output[MOST_STATES];
int visits[MOST_STATES], first_end[MOST_STATES], states;
bool is_terminal[MOST_STATES];
vector<int> order, terminals;
vector<string> patterns;
string problem, fault, text;

int letter(char c) { return c == ' ' ? 26 : c - 'a'; }

int new_state(int above) {
    fill(go[states], go[states] + LETTERS, 0);
    parent[states] = above;
    fail[states] = output[states] = visits[states] = is_terminal[states] = 0;
    first_end[states] = NEVER;
    return states++;
}

void build() {
    states = 0;
    new_state(0);
    terminals.clear();
    for (const string& pattern : patterns) {
        int v = 0;
        for (char c : pattern) {
            if (!go[v][letter(c)]) go[v][letter(c)] = new_state(v);
            v = go[v][letter(c)];
        }
        terminals.push_back(fault == "loses-duplicates" && is_terminal[v] ? new_state(0) : v);
        is_terminal[v] = true;
    }
    order.assign(1, 0);
    for (size_t head = 0; head < order.size(); head++) {
        int v = order[head];
        for (int c = 0; c < LETTERS; c++) {
            int u = go[v][c], next = v ? go[fail[v]][c] : 0;
            if (!u) {
                go[v][c] = next;
                continue;
            }
            fail[u] = fault == "shallow-links" && v ? go[0][c] : next;
            output[u] = is_terminal[fail[u]] ? fail[u] : output[fail[u]];
            order.push_back(u);
        }
    }
}

void count() {
    bool walks = fault == "walks-every-link";
    for (int i = 0, v = 0; i < (int)text.size(); i++) {
        v = go[v][letter(text[i])];
        for (int u = v; u; u = walks ? fail[u] : 0) {
            visits[u]++;
            first_end[u] = min(first_end[u], i);
        }
    }
    if (walks || fault == "no-sums") return;
    for (int i = order.size() - 1; i > 0; i--) {
        int v = order[i];
        visits[fail[v]] += visits[v];
        first_end[fail[v]] = min(first_end[fail[v]], first_end[v]);
    }
}

void print_line(const vector<int>& numbers, int minus = 0) {
    for (size_t i = 0; i < numbers.size(); i++) cout << (i ? " " : "") << numbers[i] - minus;
    cout << '\n';
}

void one_pattern() {
    string p;
    cin >> text >> p;
    vector<int> pi(p.size());
    for (int i = 1, k = 0; i < (int)p.size(); i++) {
        while (k && p[i] != p[k]) k = pi[k - 1];
        pi[i] = k += p[i] == p[k];
    }
    int found = 0;
    for (int i = 0, k = 0; i < (int)text.size(); i++) {
        while (k && text[i] != p[k]) k = pi[k - 1];
        k += text[i] == p[k];
        if (k < (int)p.size()) continue;
        found++;
        if (problem == "luogu-3375") cout << i - k + 2 << '\n';
        k = fault == "no-overlaps" ? 0 : pi[k - 1];
    }
    print_line(problem == "luogu-3375" ? pi : vector<int>{found});
}

bool read_patterns() {
    int n;
    if (!(cin >> n)) return false;
    patterns.resize(n);
    bool by_lines = problem == "kattis-multi" && fault != "reads-words";
    if (by_lines) cin.ignore();
    for (string& pattern : patterns) by_lines ? getline(cin, pattern) : cin >> pattern;
    if (problem != "yosupo-ac" && problem[0] != 'c') by_lines ? getline(cin, text) : cin >> text;
    return true;
}

void answer() {
    build();
    if (problem == "yosupo-ac") {
        cout << states << '\n';
        for (int v = 1; v < states; v++) cout << parent[v] << ' ' << fail[v] << '\n';
        return print_line(terminals);
    }
    if (problem == "kattis-multi") {
        vector<vector<int>> found(states);
        for (int i = 0, v = 0; i < (int)text.size(); i++) {
            v = go[v][letter(text[i])];
            for (int u = is_terminal[v] ? v : output[v]; u; u = output[u]) found[u].push_back(i + 1);
        }
        for (size_t i = 0; i < patterns.size(); i++) print_line(found[terminals[i]], patterns[i].size());
        return;
    }
    count();
    static int occurring;
    if (fault != "keeps-the-total") occurring = 0;
    for (size_t i = 0; i < patterns.size(); i++) {
        int v = terminals[i];
        occurring += visits[v] > 0;
        if (problem == "cses-2102") cout << (visits[v] ? "YES\n" : "NO\n");
        if (problem == "cses-2103" || problem == "luogu-5357") cout << visits[v] << '\n';
        if (problem == "cses-2104") cout << (visits[v] ? first_end[v] + 2 - (int)patterns[i].size() : -1) << '\n';
    }
    // This problem is none that trieline knows.
    if (problem == "most-frequent") {
        int most = 0;
        for (int v : terminals) most = max(most, visits[v]);
        cout << most << '\n';
        for (size_t i = 0; i < patterns.size(); i++)
            if (visits[terminals[i]] == most) cout << patterns[i] << '\n';
    }
    if (problem == "luogu-3808" || problem == "hdu-2222") cout << occurring << '\n';
}

int main(int argc, char** argv) {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    problem = argv[1];
    fault = argc > 2 ? argv[2] : "";
    if (problem == "cses-1753" || problem == "luogu-3375") return one_pattern(), 0;
    int cases = problem == "kattis-multi" ? NEVER : 1;
    if (problem == "hdu-2222") cin >> cases;
    if (problem[0] == 'c') cin >> text;
    while (cases-- && read_patterns()) answer();
}
