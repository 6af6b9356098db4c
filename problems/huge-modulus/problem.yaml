problem_format_version: 2025-09
uuid: a26f28ae-15e2-4607-a0ce-54228608dfd8
name: Huge Modulus
license: permission
rights_owner: The powjudge authors
keywords: [squaring, modular arithmetic]
limits:
  time_limit: 2
  memory: 256
