-- The last explanation of a submission. One that may quote hidden tests is kept apart from one in safe mode.
CREATE TABLE explanations (
  submission_id INTEGER NOT NULL REFERENCES submissions (id) ON DELETE CASCADE,
  is_safe INTEGER NOT NULL,
  -- It is shown only while these are the verdict that counts and the version that its reader sees.
  judgement_id INTEGER NOT NULL,
  version_id INTEGER NOT NULL,
  result TEXT NOT NULL,
  PRIMARY KEY (submission_id, is_safe)
) STRICT;
