problem_format_version: 2025-09
uuid: 14262317-d7d9-4a77-91dd-8f9088f8f862
name: Jewel-Eating Monsters
source:
  name: UVALive 3722
  url: https://vjudge.net/problem/UVALive-3722
license: permission
rights_owner: The powjudge authors
keywords: [recurrences, modular arithmetic, inverses]
limits:
  time_limit: 3
  memory: 256
