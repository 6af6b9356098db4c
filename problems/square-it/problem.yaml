problem_format_version: 2025-09
uuid: 6fd6ca04-af3c-4063-b842-952bb4a25c65
name: Square It
license: permission
rights_owner: The powjudge authors
keywords: [squaring]
limits:
  time_limit: 1
  memory: 256
