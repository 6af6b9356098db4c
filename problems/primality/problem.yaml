problem_format_version: 2025-09
uuid: 3b7097d8-5c3b-443b-846f-7c1571c2bff9
name: Prime or Not
license: permission
rights_owner: The powjudge authors
keywords: [number theory, modular arithmetic]
limits:
  time_limit: 2
  memory: 256
