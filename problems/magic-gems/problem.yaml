problem_format_version: 2025-09
uuid: 13890751-20aa-4eac-8aab-66dc58e7c3d3
name: Magic Gems
source:
  name: Codeforces 1117D
  url: https://codeforces.com/problemset/problem/1117/D
license: permission
rights_owner: The powjudge authors
keywords: [recurrences, matrices, combinatorics]
limits:
  time_limit: 3
  memory: 256
