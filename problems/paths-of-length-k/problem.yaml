problem_format_version: 2025-09
uuid: eb4371ff-3879-46e1-bd32-b30f57a5fe91
name: Walks of Length k
source:
  name: CSES 1723
  url: https://cses.fi/problemset/task/1723
license: permission
rights_owner: The powjudge authors
keywords: [matrices, graphs]
limits:
  time_limit: 1
  memory: 512
