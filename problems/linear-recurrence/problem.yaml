problem_format_version: 2025-09
uuid: ff28c393-fcda-4954-904b-4a1e62eaf9c5
name: Linear Recurrence
license: permission
rights_owner: The powjudge authors
keywords: [recurrences, matrices]
limits:
  time_limit: 1
  memory: 256
