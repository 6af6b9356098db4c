problem_format_version: 2025-09
uuid: a4374804-8542-4833-aa2e-a391fc765010
name: Leading and Trailing
source:
  name: UVa 11029
  url: https://onlinejudge.org/external/110/11029.pdf
license: permission
rights_owner: The powjudge authors
keywords: [real numbers, modular arithmetic]
limits:
  time_limit: 3
  memory: 256
