problem_format_version: 2025-09
uuid: 1cdb5a2e-037f-4510-af7a-5c4690310f42
name: Riffles
source:
  name: CodeChef RIFFLES
  url: https://www.codechef.com/problems/RIFFLES
license: permission
rights_owner: The powjudge authors
keywords: [permutations, modular arithmetic]
limits:
  time_limit: 2
  memory: 256
