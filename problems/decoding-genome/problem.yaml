problem_format_version: 2025-09
uuid: 064024ac-f5be-4361-9403-d5040edb6436
name: Decoding Genome
source:
  name: Codeforces 222E
  url: https://codeforces.com/problemset/problem/222/E
license: permission
rights_owner: The powjudge authors
keywords: [matrices, combinatorics, strings]
limits:
  time_limit: 2
  memory: 256
