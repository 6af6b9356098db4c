problem_format_version: 2025-09
uuid: 2246131c-b299-42b9-beac-07dcdff000ef
name: Hash of a Repeated String
license: permission
rights_owner: The powjudge authors
keywords: [strings, modular arithmetic]
limits:
  time_limit: 2
  memory: 256
