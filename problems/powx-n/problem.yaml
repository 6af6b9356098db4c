problem_format_version: 2025-09
uuid: e2a69660-f2d7-4f77-8899-ff6fef6afa02
name: Pow(x, n)
source:
  name: LeetCode 50
  url: https://leetcode.com/problems/powx-n/
license: permission
rights_owner: The powjudge authors
keywords: [squaring, real numbers]
limits:
  time_limit: 1
  memory: 256
