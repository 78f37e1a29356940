// <format> and <print>, for a library that lacks them. What stands between the braces is ignored.
#pragma once
#include <cstdio>
#include <sstream>
#include <string>
namespace std {
template <class... Values> string format(const string &text, const Values &...values) {
    auto show = [](const auto &value) { ostringstream out; out << boolalpha << value; return out.str(); };
    string shown[] = {show(values)..., ""}, line;
    for (size_t at = 0, next = 0; at < text.size(); at++) {
        if ((text[at] == '{' || text[at] == '}') && text[at + 1] == text[at]) {
            line += text[at++];
        } else if (text[at] == '{') {
            size_t index = isdigit(text[at + 1]) ? text[at + 1] - '0' : next++;
            line += shown[min(index, sizeof...(values))];
            at = min(text.find('}', at), text.size());
        } else {
            line += text[at];
        }
    }
    return line;
}
template <class... All> void print(FILE *to, const All &...all) { fputs(format(all...).c_str(), to); }
template <class... All> void print(ostream &to, const All &...all) { to << format(all...); }
template <class... All> void print(const char *text, const All &...all) { print(stdout, text, all...); }
template <class... All> void println(FILE *to, const All &...all) { print(to, "{}\n", format(all...)); }
template <class... All> void println(ostream &to, const All &...all) { to << format(all...) << '\n'; }
template <class... All> void println(const char *text = "", const All &...all) { println(stdout, text, all...); }
}
