CREATE TABLE classes (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  owner_id INTEGER NOT NULL REFERENCES users (id),
  name TEXT NOT NULL,
  -- Null when students cannot join by themselves.
  join_code TEXT UNIQUE,
  created_at INTEGER NOT NULL
) STRICT;
CREATE INDEX classes_by_owner ON classes (owner_id);

-- What a roster says of a student belongs to the class, so no other instructor sees it.
CREATE TABLE class_members (
  class_id INTEGER NOT NULL REFERENCES classes (id),
  user_id INTEGER NOT NULL REFERENCES users (id),
  name TEXT NOT NULL,
  email TEXT NOT NULL,
  student_id TEXT NOT NULL,
  PRIMARY KEY (class_id, user_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX class_members_by_user ON class_members (user_id);

-- How a roster last named a student. It outlives their removal, so that a later import finds the same account.
CREATE TABLE roster_entries (
  class_id INTEGER NOT NULL REFERENCES classes (id),
  user_id INTEGER NOT NULL REFERENCES users (id),
  name TEXT NOT NULL,
  email TEXT NOT NULL,
  student_id TEXT NOT NULL,
  -- The roster's username, which the account does not have if it was taken.
  login TEXT NOT NULL,
  PRIMARY KEY (class_id, user_id)
) STRICT, WITHOUT ROWID;

-- The accounts that an instructor's rosters created: the only ones whose passwords they may reset.
CREATE TABLE roster_accounts (
  user_id INTEGER PRIMARY KEY REFERENCES users (id),
  instructor_id INTEGER NOT NULL REFERENCES users (id)
) STRICT;

ALTER TABLE users ADD COLUMN must_choose_password INTEGER NOT NULL DEFAULT 0;
