problem_format_version: 2025-09
type: interactive
uuid: b9bab6bb-f501-4781-89c8-4126908cbf50
name: The Black Box
license: permission
rights_owner: The powjudge authors
keywords: [squaring, interactive]
limits:
  time_limit: 1
  memory: 256
