problem_format_version: 2025-09
uuid: 03d91fbb-7f9a-4230-8dd1-5dffffe24b21
name: Toy RSA
license: permission
rights_owner: The powjudge authors
keywords: [number theory, inverses, modular arithmetic]
limits:
  time_limit: 1
  memory: 256
