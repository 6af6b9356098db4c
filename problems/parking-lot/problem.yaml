problem_format_version: 2025-09
uuid: 4b3f5716-c8bb-45cc-86ab-57395e4ede8e
name: Parking Lot
source:
  name: Codeforces 630I
  url: https://codeforces.com/problemset/problem/630/I
license: permission
rights_owner: The powjudge authors
keywords: [combinatorics]
limits:
  time_limit: 0.5
  memory: 256
