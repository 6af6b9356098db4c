problem_format_version: 2025-09
type: scoring
uuid: 9589960f-2afb-4572-a731-a3241bbcc284
name: Grains of Rice
license: permission
rights_owner: The powjudge authors
keywords: [recurrences, modular arithmetic, inverses]
limits:
  time_limit: 1
  memory: 256
