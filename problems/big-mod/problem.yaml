problem_format_version: 2025-09
uuid: 619b0577-7c38-4675-84b4-5aa81dc1f6a5
name: Big Mod
source:
  name: UVa 374
  url: https://onlinejudge.org/external/3/374.pdf
license: permission
rights_owner: The powjudge authors
keywords: [squaring, modular arithmetic]
limits:
  time_limit: 3
  memory: 256
