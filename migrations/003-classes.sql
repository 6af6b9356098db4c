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
