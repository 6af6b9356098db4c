problem_format_version: 2025-09
uuid: 54b0b77c-092c-44e4-95e2-06346606981f
name: Cheapest Walk of k Edges
source:
  name: CSES 1724
  url: https://cses.fi/problemset/task/1724
license: permission
rights_owner: The powjudge authors
keywords: [matrices, graphs]
limits:
  time_limit: 1
  memory: 512
