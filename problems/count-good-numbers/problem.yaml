problem_format_version: 2025-09
uuid: 25b7bc2a-5fb3-4da8-af9e-ce8e38b49357
name: Count Good Numbers
source:
  name: LeetCode 1922
  url: https://leetcode.com/problems/count-good-numbers/
license: permission
rights_owner: The powjudge authors
keywords: [combinatorics, modular arithmetic]
limits:
  time_limit: 1
  memory: 256
