problem_format_version: 2025-09
uuid: a732c296-f8b1-4e2f-bbf0-b43ec6717a74
name: Super Pow
source:
  name: LeetCode 372
  url: https://leetcode.com/problems/super-pow/
license: permission
rights_owner: The powjudge authors
keywords: [modular arithmetic, huge exponents]
limits:
  time_limit: 1
  memory: 256
