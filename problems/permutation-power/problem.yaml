problem_format_version: 2025-09
uuid: e6a3279b-f8af-4abb-b4b4-53e57dc9c8fd
name: Permutation Power
license: permission
rights_owner: The powjudge authors
keywords: [permutations, squaring]
limits:
  time_limit: 1
  memory: 256
