problem_format_version: 2025-09
uuid: dc3b8a93-5027-4ff9-9d06-d50674c6d6ce
name: Point Transforms
license: permission
rights_owner: The powjudge authors
keywords: [geometry, matrices, real numbers]
limits:
  time_limit: 2
  memory: 256
