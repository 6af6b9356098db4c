ALTER TABLE users ADD COLUMN disabled INTEGER NOT NULL DEFAULT 0;

-- Values are JSON.
CREATE TABLE site_settings (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE invitations (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  secret_hash TEXT NOT NULL UNIQUE,
  note TEXT NOT NULL,
  uses_left INTEGER NOT NULL,
  expires_at INTEGER NOT NULL
) STRICT;

-- Never changed or deleted. A null user is the command line.
CREATE TABLE audit_log (
  id INTEGER PRIMARY KEY,
  user_id INTEGER REFERENCES users (id),
  created_at INTEGER NOT NULL,
  action TEXT NOT NULL,
  subject TEXT NOT NULL,
  detail TEXT NOT NULL
) STRICT;

-- The newest saved version, when that is not yet the one that submissions are judged against.
ALTER TABLE problems ADD COLUMN edited_version_id INTEGER REFERENCES problem_versions (id);

CREATE TABLE rejudges (
  id INTEGER PRIMARY KEY,
  user_id INTEGER NOT NULL REFERENCES users (id),
  created_at INTEGER NOT NULL,
  scope TEXT NOT NULL,
  status TEXT NOT NULL CHECK (status IN ('staged', 'applied', 'discarded'))
) STRICT;

CREATE TABLE rejudge_items (
  rejudge_id INTEGER NOT NULL REFERENCES rejudges (id),
  submission_id INTEGER NOT NULL REFERENCES submissions (id),
  -- What counted when the rejudge was applied or discarded. Until then, the submission says what counts.
  old_judgement_id INTEGER REFERENCES judgements (id),
  new_judgement_id INTEGER REFERENCES judgements (id),
  PRIMARY KEY (rejudge_id, submission_id)
) STRICT, WITHOUT ROWID;

ALTER TABLE jobs ADD COLUMN rejudge_id INTEGER REFERENCES rejudges (id);
