problem_format_version: 2025-09
uuid: f8a72301-9a97-4f68-a7ec-4b3c21bd3afc
name: Locker
source:
  name: SPOJ LOCKER
  url: https://www.spoj.com/problems/LOCKER/
license: permission
rights_owner: The powjudge authors
keywords: [number theory, modular arithmetic]
limits:
  time_limit: 1
  memory: 1536
