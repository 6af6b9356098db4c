problem_format_version: 2025-09
uuid: 3afc3710-1489-4341-abd6-3b4c9a2f0050
name: Fibonacci Numbers
source:
  name: CSES 1722
  url: https://cses.fi/problemset/task/1722
license: permission
rights_owner: The powjudge authors
keywords: [matrices, recurrences]
limits:
  time_limit: 1
  memory: 512
