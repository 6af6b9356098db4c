problem_format_version: 2025-09
uuid: 5b45c768-3f4b-4acc-ba73-8a2159f8bfef
name: Stairs and Lines
source:
  name: Codeforces 498E
  url: https://codeforces.com/problemset/problem/498/E
license: permission
rights_owner: The powjudge authors
keywords: [matrices, combinatorics]
limits:
  # The origin's 2 s would let C++ cross the staircase one column at a time.
  time_limit: 1
  memory: 256
