-- Who helps the owner of a class, a contest or a problem. A problem's co-author has the role `instructor`.
CREATE TABLE staff (
  user_id INTEGER NOT NULL REFERENCES users (id),
  role TEXT NOT NULL CHECK (role IN ('instructor', 'assistant')),
  class_id INTEGER REFERENCES classes (id) ON DELETE CASCADE,
  contest_id INTEGER REFERENCES contests (id) ON DELETE CASCADE,
  problem_id INTEGER REFERENCES problems (id) ON DELETE CASCADE,
  CHECK ((class_id IS NOT NULL) + (contest_id IS NOT NULL) + (problem_id IS NOT NULL) = 1)
) STRICT;
CREATE INDEX staff_by_user ON staff (user_id, role);
CREATE UNIQUE INDEX staff_by_class ON staff (class_id, user_id);
CREATE UNIQUE INDEX staff_by_contest ON staff (contest_id, user_id);
CREATE UNIQUE INDEX staff_by_problem ON staff (problem_id, user_id);

ALTER TABLE classes ADD COLUMN archived_at INTEGER;

ALTER TABLE class_members ADD COLUMN section TEXT NOT NULL DEFAULT '';
-- A standing allowance: 50 gives one and a half times the time in each exam.
ALTER TABLE class_members ADD COLUMN extra_percent INTEGER NOT NULL DEFAULT 0;

-- "Last, First", and Canvas's own number for the student, where the roster gave them.
ALTER TABLE roster_entries ADD COLUMN sort_name TEXT NOT NULL DEFAULT '';
ALTER TABLE roster_entries ADD COLUMN canvas_id TEXT NOT NULL DEFAULT '';

ALTER TABLE contests ADD COLUMN max_attempts INTEGER;
ALTER TABLE contests ADD COLUMN release_tests INTEGER NOT NULL DEFAULT 0;
-- An exam's rules, as a JSON object. Null for any other contest.
ALTER TABLE contests ADD COLUMN exam TEXT;

-- Null while the problem is worth its own full score.
ALTER TABLE contest_problems ADD COLUMN points REAL;

-- When they started their own clock in an exam.
ALTER TABLE participants ADD COLUMN started_at INTEGER;
-- The standing allowance that they sit it with. A later change leaves a finished exam alone.
ALTER TABLE participants ADD COLUMN extra_percent INTEGER NOT NULL DEFAULT 0;

-- Rows are only added. The last for a student and a problem is in force.
CREATE TABLE grade_changes (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  contest_id INTEGER NOT NULL REFERENCES contests (id) ON DELETE CASCADE,
  problem_id INTEGER NOT NULL REFERENCES problems (id) ON DELETE CASCADE,
  user_id INTEGER NOT NULL REFERENCES users (id),
  kind TEXT NOT NULL CHECK (kind IN ('set', 'excused', 'withdrawn')),
  score REAL NOT NULL,
  -- What the problem was worth then. The score keeps its share if that changes.
  max_score REAL NOT NULL,
  reason TEXT NOT NULL,
  staff_id INTEGER NOT NULL REFERENCES users (id),
  created_at INTEGER NOT NULL
) STRICT;
CREATE INDEX grade_changes_by_student ON grade_changes (contest_id, user_id);

CREATE TABLE comments (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  submission_id INTEGER NOT NULL REFERENCES submissions (id) ON DELETE CASCADE,
  user_id INTEGER NOT NULL REFERENCES users (id),
  is_from_staff INTEGER NOT NULL,
  -- Null for the submission as a whole.
  line INTEGER,
  text TEXT NOT NULL,
  created_at INTEGER NOT NULL
) STRICT;
CREATE INDEX comments_by_submission ON comments (submission_id);
CREATE INDEX questions_by_submission ON comments (submission_id) WHERE NOT is_from_staff;

CREATE TABLE comment_reads (
  submission_id INTEGER NOT NULL REFERENCES submissions (id) ON DELETE CASCADE,
  user_id INTEGER NOT NULL REFERENCES users (id),
  last_comment_id INTEGER NOT NULL,
  PRIMARY KEY (submission_id, user_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE saved_comments (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  user_id INTEGER NOT NULL REFERENCES users (id),
  text TEXT NOT NULL,
  UNIQUE (user_id, text)
) STRICT;
