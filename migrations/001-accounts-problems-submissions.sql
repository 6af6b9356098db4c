-- Times are milliseconds since 1970, UTC.

CREATE TABLE users (
  id INTEGER PRIMARY KEY,
  username TEXT NOT NULL UNIQUE COLLATE NOCASE,
  password_hash TEXT NOT NULL,
  role TEXT NOT NULL CHECK (role IN ('user', 'instructor', 'admin')),
  created_at INTEGER NOT NULL
) STRICT;

-- Only a secret's hash is stored, so a copy of the database signs nobody in.
CREATE TABLE sessions (
  secret_hash TEXT PRIMARY KEY,
  user_id INTEGER NOT NULL REFERENCES users (id),
  expires_at INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX sessions_by_user ON sessions (user_id);

CREATE TABLE api_tokens (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  secret_hash TEXT NOT NULL UNIQUE,
  user_id INTEGER NOT NULL REFERENCES users (id),
  name TEXT NOT NULL,
  created_at INTEGER NOT NULL
) STRICT;
CREATE INDEX api_tokens_by_user ON api_tokens (user_id);

-- A deleted problem's ids are never used again, because caches go by them.
CREATE TABLE problems (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  slug TEXT NOT NULL UNIQUE,
  visibility TEXT NOT NULL CHECK (visibility IN ('draft', 'private', 'public')),
  owner_id INTEGER REFERENCES users (id),
  -- The version that new submissions are judged against.
  version_id INTEGER REFERENCES problem_versions (id)
) STRICT;

-- Never changed. `files` maps each path in the package to the hash of its content in the files folder.
CREATE TABLE problem_versions (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  problem_id INTEGER NOT NULL REFERENCES problems (id),
  -- Set when the version is a shipped package as it came: the hash of that package.
  shipped_hash TEXT,
  title TEXT NOT NULL,
  difficulty TEXT,
  tags TEXT NOT NULL,
  created_at INTEGER NOT NULL,
  files TEXT NOT NULL
) STRICT;
CREATE INDEX problem_versions_by_problem ON problem_versions (problem_id);

CREATE TABLE submissions (
  id INTEGER PRIMARY KEY,
  user_id INTEGER NOT NULL REFERENCES users (id),
  problem_id INTEGER NOT NULL REFERENCES problems (id),
  language TEXT NOT NULL,
  created_at INTEGER NOT NULL,
  -- Chosen by the sender, so that a retried request finds this row.
  idempotency_key TEXT,
  -- The judgement that counts, and a copy of its figures for lists. All are null until there is one.
  judgement_id INTEGER REFERENCES judgements (id),
  verdict TEXT,
  score REAL,
  time_ms INTEGER,
  memory_kb INTEGER
) STRICT;
CREATE INDEX submissions_by_user ON submissions (user_id);
CREATE INDEX submissions_by_user_and_time ON submissions (user_id, created_at);
CREATE INDEX submissions_by_user_and_problem ON submissions (user_id, problem_id);
CREATE INDEX submissions_by_problem ON submissions (problem_id);
CREATE INDEX submissions_by_verdict ON submissions (verdict);
CREATE INDEX submissions_by_problem_and_verdict ON submissions (problem_id, verdict);
CREATE UNIQUE INDEX submissions_by_key ON submissions (user_id, idempotency_key) WHERE idempotency_key IS NOT NULL;

-- Apart from `submissions`, so that a list reads no code.
CREATE TABLE sources (
  submission_id INTEGER PRIMARY KEY REFERENCES submissions (id),
  text TEXT NOT NULL
) STRICT;

-- Never changed or deleted. `result` is the judge's whole answer as JSON.
CREATE TABLE judgements (
  id INTEGER PRIMARY KEY,
  submission_id INTEGER NOT NULL REFERENCES submissions (id),
  version_id INTEGER NOT NULL REFERENCES problem_versions (id),
  judged_at INTEGER NOT NULL,
  verdict TEXT NOT NULL,
  score REAL NOT NULL,
  -- The largest of any test.
  time_ms INTEGER,
  memory_kb INTEGER,
  result TEXT NOT NULL
) STRICT;
CREATE INDEX judgements_by_submission ON judgements (submission_id);

-- A row lives from the transaction that stores a submission to the one that stores its verdict.
CREATE TABLE jobs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  submission_id INTEGER NOT NULL REFERENCES submissions (id),
  user_id INTEGER NOT NULL REFERENCES users (id),
  priority INTEGER NOT NULL,
  -- Users take turns: each of a user's waiting jobs has a later turn than their one before.
  turn INTEGER NOT NULL,
  failures INTEGER NOT NULL DEFAULT 0,
  interruptions INTEGER NOT NULL DEFAULT 0,
  lease TEXT,
  lease_expires_at INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX jobs_in_order ON jobs (priority, turn, id);
CREATE INDEX jobs_by_user ON jobs (user_id, priority, turn);
CREATE INDEX jobs_by_submission ON jobs (submission_id);

-- A cache of what `submissions` says of each user and problem that they have tried.
CREATE TABLE progress (
  user_id INTEGER NOT NULL REFERENCES users (id),
  problem_id INTEGER NOT NULL REFERENCES problems (id),
  solved_at INTEGER,
  best_time_ms INTEGER,
  PRIMARY KEY (user_id, problem_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX progress_by_problem ON progress (problem_id, best_time_ms);

-- A cache of `progress` over public problems, for the leaderboard.
CREATE TABLE totals (
  user_id INTEGER PRIMARY KEY REFERENCES users (id),
  solved INTEGER NOT NULL,
  last_solved_at INTEGER NOT NULL
) STRICT;
CREATE INDEX totals_in_order ON totals (solved DESC, last_solved_at);

-- Running counts of the two caches, so that no page counts rows. Their rows are inserted and deleted, never updated.
CREATE TABLE solver_counts (
  problem_id INTEGER PRIMARY KEY REFERENCES problems (id) ON DELETE CASCADE,
  users INTEGER NOT NULL
) STRICT;
CREATE TRIGGER solver_added AFTER INSERT ON progress WHEN new.solved_at IS NOT NULL BEGIN
  INSERT INTO solver_counts VALUES (new.problem_id, 1) ON CONFLICT DO UPDATE SET users = users + 1;
END;
CREATE TRIGGER solver_removed AFTER DELETE ON progress WHEN old.solved_at IS NOT NULL BEGIN
  UPDATE solver_counts SET users = users - 1 WHERE problem_id = old.problem_id;
END;

CREATE TABLE total_counts (
  solved INTEGER PRIMARY KEY,
  users INTEGER NOT NULL
) STRICT;
CREATE TRIGGER total_added AFTER INSERT ON totals BEGIN
  INSERT INTO total_counts VALUES (new.solved, 1) ON CONFLICT DO UPDATE SET users = users + 1;
END;
CREATE TRIGGER total_removed AFTER DELETE ON totals BEGIN
  UPDATE total_counts SET users = users - 1 WHERE solved = old.solved;
END;
