problem_format_version: 2025-09
uuid: 65d11c6a-2619-4f69-8de7-b8a2186fad79
name: Modular Division
license: permission
rights_owner: The powjudge authors
keywords: [inverses, modular arithmetic, number theory]
limits:
  time_limit: 2
  memory: 256
