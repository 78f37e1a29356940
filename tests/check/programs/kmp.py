#!/usr/bin/env python3
"""KMP with prompts, a trace and a log file. It loses matches that overlap."""

pattern = input("Образец: ")
text = input("Текст: ")
border = [0] * len(pattern)
k = 0
for i in range(1, len(pattern)):
    while k and pattern[i] != pattern[k]:
        k = border[k - 1]
    k += pattern[i] == pattern[k]
    border[i] = k
print()
print(*border)

starts = []
k = 0
for i, symbol in enumerate(text):
    while k and symbol != pattern[k]:
        k = border[k - 1]
    k += symbol == pattern[k]
    print(i, k)
    if k == len(pattern):
        starts.append(i - k + 1)
        k = 0
print("Ответ:", ",".join(map(str, starts)) or -1)
with open("run.log", "w") as log:
    print("done", file=log)
