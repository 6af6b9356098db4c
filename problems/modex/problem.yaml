problem_format_version: 2025-09
uuid: 393e1014-f762-4d7e-93ee-73f123a3ce39
name: Modex
source:
  name: UVa 1230
  url: https://onlinejudge.org/external/12/1230.pdf
license: permission
rights_owner: The powjudge authors
keywords: [squaring, modular arithmetic]
limits:
  time_limit: 3
  memory: 256
