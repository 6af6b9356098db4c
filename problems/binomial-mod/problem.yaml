problem_format_version: 2025-09
uuid: 4177f9e0-a378-4c5b-97d3-a8f531d221b5
name: Binomials Modulo a Prime
license: permission
rights_owner: The powjudge authors
keywords: [combinatorics, inverses, number theory]
limits:
  time_limit: 1
  memory: 256
