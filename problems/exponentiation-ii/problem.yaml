problem_format_version: 2025-09
uuid: 56f66072-874b-4bf4-8c43-7a079a2bbd8c
name: Exponentiation II
source:
  name: CSES 1712
  url: https://cses.fi/problemset/task/1712
license: permission
rights_owner: The powjudge authors
keywords: [modular arithmetic, huge exponents, number theory]
limits:
  time_limit: 1
  memory: 512
