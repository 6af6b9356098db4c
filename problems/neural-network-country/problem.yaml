problem_format_version: 2025-09
uuid: 7a328f50-3476-4fc6-ba90-e3d1868ba2db
name: Neural Network Country
source:
  name: Codeforces 852B
  url: https://codeforces.com/problemset/problem/852/B
license: permission
rights_owner: The powjudge authors
keywords: [polynomials, combinatorics]
limits:
  time_limit: 2
  memory: 256
