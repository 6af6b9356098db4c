max_score: 50
require_pass: [secret/1-short, secret/2-prime]
