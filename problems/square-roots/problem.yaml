problem_format_version: 2025-09
uuid: 2a8c27e0-516a-4790-9feb-b972926ae925
name: Square Roots
license: permission
rights_owner: The powjudge authors
keywords: [number theory, modular arithmetic]
limits:
  time_limit: 1
  memory: 256
