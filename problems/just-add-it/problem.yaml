problem_format_version: 2025-09
uuid: 35ec0770-6639-44fd-8a10-086073f3eb7f
name: Just Add It
source:
  name: SPOJ ZSUM
  url: https://www.spoj.com/problems/ZSUM/
license: permission
rights_owner: The powjudge authors
keywords: [squaring, modular arithmetic]
limits:
  time_limit: 1
  memory: 1536
