problem_format_version: 2025-09
uuid: 6f90bdbd-1bf0-42e4-921a-0b700efaf740
name: Exponentiation
source:
  name: CSES 1095
  url: https://cses.fi/problemset/task/1095
license: permission
rights_owner: The powjudge authors
keywords: [squaring, modular arithmetic]
limits:
  time_limit: 1
  memory: 512
