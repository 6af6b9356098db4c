problem_format_version: 2025-09
uuid: bc178e9a-4e1e-4dce-8923-753090d7ce0f
name: The Last Digit
source:
  name: SPOJ LASTDIG
  url: https://www.spoj.com/problems/LASTDIG/
license: permission
rights_owner: The powjudge authors
keywords: [squaring, modular arithmetic]
limits:
  time_limit: 1
  memory: 1536
