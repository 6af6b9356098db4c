-- An account without a password has an empty `password_hash`.
-- Only an address that its owner has confirmed is stored here.
ALTER TABLE users ADD COLUMN email TEXT COLLATE NOCASE;
CREATE INDEX users_by_email ON users (email) WHERE email IS NOT NULL;
-- A roster's place that nobody holds yet. It goes to whoever the provider confirms to have this address.
ALTER TABLE users ADD COLUMN reserved_for TEXT COLLATE NOCASE;
CREATE INDEX users_by_reservation ON users (reserved_for) WHERE reserved_for IS NOT NULL;
-- The row outlives the person, so that standings stay whole and no id is used twice.
ALTER TABLE users ADD COLUMN erased TEXT CHECK (erased IN ('anonymised', 'deleted'));

-- Who someone is to a provider or a learning platform.
CREATE TABLE identities (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  user_id INTEGER NOT NULL REFERENCES users (id),
  kind TEXT NOT NULL CHECK (kind IN ('oidc', 'lti')),
  -- For LTI, the issuer and the client id: many schools share one issuer.
  issuer TEXT NOT NULL,
  subject TEXT NOT NULL,
  -- What the provider is called.
  label TEXT NOT NULL,
  -- An address that the provider has confirmed, or nothing.
  email TEXT NOT NULL DEFAULT '' COLLATE NOCASE,
  -- Set while the instructor's role is theirs because of a claim.
  gives_role INTEGER NOT NULL DEFAULT 0,
  UNIQUE (kind, issuer, subject)
) STRICT;
CREATE INDEX identities_by_user ON identities (user_id);
CREATE INDEX identities_by_email ON identities (email) WHERE email != '';

-- Secrets that last a short time, such as a mailed link or a sign-in under way. `data` is JSON.
CREATE TABLE tickets (
  secret_hash TEXT PRIMARY KEY,
  kind TEXT NOT NULL,
  user_id INTEGER REFERENCES users (id),
  data TEXT NOT NULL,
  expires_at INTEGER NOT NULL
) STRICT;
CREATE INDEX tickets_by_user ON tickets (user_id) WHERE user_id IS NOT NULL;

-- Apart from `site_settings`, which visitors can read. Values are JSON.
CREATE TABLE private_settings (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE sign_ins (
  id INTEGER PRIMARY KEY,
  user_id INTEGER REFERENCES users (id),
  created_at INTEGER NOT NULL,
  way TEXT NOT NULL,
  -- Null for a success.
  failure TEXT,
  address TEXT NOT NULL
) STRICT;
CREATE INDEX sign_ins_by_user ON sign_ins (user_id);

-- Where it was mailed to. Using it confirms that address.
ALTER TABLE invitations ADD COLUMN email TEXT;

-- Whether a version is in use is asked at every save.
CREATE INDEX judgements_by_version ON judgements (version_id);
CREATE INDEX submissions_by_version ON submissions (version_id);
CREATE INDEX rejudge_items_by_version ON rejudge_items (version_id);

-- For a copy, the first in its line of copies, which may be gone.
ALTER TABLE contests ADD COLUMN origin_id INTEGER;

-- A platform's stand-in for a student, which staff's lists and figures leave out.
ALTER TABLE class_members ADD COLUMN is_test INTEGER NOT NULL DEFAULT 0;

CREATE TABLE lti_platforms (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  issuer TEXT NOT NULL,
  client_id TEXT NOT NULL,
  -- A JSON list. Empty allows any.
  deployment_ids TEXT NOT NULL,
  authorization_url TEXT NOT NULL,
  token_url TEXT NOT NULL,
  key_set_url TEXT NOT NULL,
  UNIQUE (issuer, client_id)
) STRICT;

CREATE TABLE lti_courses (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  platform_id INTEGER NOT NULL REFERENCES lti_platforms (id) ON DELETE CASCADE,
  context_id TEXT NOT NULL,
  title TEXT NOT NULL,
  class_id INTEGER UNIQUE REFERENCES classes (id) ON DELETE SET NULL,
  members_url TEXT,
  columns_url TEXT,
  -- JSON lists: the scopes of its grade service, and the contexts that it was copied from.
  scopes TEXT NOT NULL,
  history TEXT NOT NULL,
  synced_at INTEGER,
  sync_fault TEXT,
  UNIQUE (platform_id, context_id)
) STRICT;

CREATE TABLE lti_members (
  course_id INTEGER NOT NULL REFERENCES lti_courses (id) ON DELETE CASCADE,
  identity_id INTEGER NOT NULL REFERENCES identities (id) ON DELETE CASCADE,
  name TEXT NOT NULL,
  sort_name TEXT NOT NULL,
  email TEXT NOT NULL,
  student_id TEXT NOT NULL,
  -- A launch and the list of members can disagree.
  launch_role TEXT,
  launched_at INTEGER,
  listed_role TEXT,
  -- The role that the class was last given for them. What staff change by hand stands until this changes.
  applied_role TEXT,
  PRIMARY KEY (course_id, identity_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX lti_members_by_identity ON lti_members (identity_id);

-- What an instructor chose for a link that names nothing in the class. No contest means the class itself.
CREATE TABLE lti_links (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  course_id INTEGER NOT NULL REFERENCES lti_courses (id) ON DELETE CASCADE,
  link_id TEXT NOT NULL,
  title TEXT NOT NULL,
  contest_id INTEGER REFERENCES contests (id) ON DELETE CASCADE,
  UNIQUE (course_id, link_id)
) STRICT;

-- An assignment without a row sends its grades, and has had no trouble.
CREATE TABLE lti_assignments (
  course_id INTEGER NOT NULL REFERENCES lti_courses (id) ON DELETE CASCADE,
  contest_id INTEGER NOT NULL REFERENCES contests (id) ON DELETE CASCADE,
  is_paused INTEGER NOT NULL,
  fault TEXT,
  PRIMARY KEY (course_id, contest_id)
) STRICT, WITHOUT ROWID;

-- A column of the platform's gradebook.
CREATE TABLE lti_columns (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  course_id INTEGER NOT NULL REFERENCES lti_courses (id) ON DELETE CASCADE,
  contest_id INTEGER NOT NULL REFERENCES contests (id) ON DELETE CASCADE,
  url TEXT NOT NULL,
  -- A platform may answer under several host names.
  path TEXT NOT NULL,
  -- Set if this site made it, and no link.
  is_own INTEGER NOT NULL,
  UNIQUE (course_id, path)
) STRICT;
CREATE INDEX lti_columns_by_contest ON lti_columns (contest_id);

-- The outbox: each student's latest grade for each column, and how far it has got.
CREATE TABLE lti_scores (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  column_id INTEGER NOT NULL REFERENCES lti_columns (id) ON DELETE CASCADE,
  identity_id INTEGER NOT NULL REFERENCES identities (id) ON DELETE CASCADE,
  score REAL NOT NULL,
  max_score REAL NOT NULL,
  submitted_at INTEGER,
  -- Grows with each new grade, so that a reply about an older one is not taken for this one's.
  revision INTEGER NOT NULL DEFAULT 1,
  state TEXT NOT NULL CHECK (state IN ('waiting', 'sent', 'refused', 'overridden')),
  cause TEXT,
  failures INTEGER NOT NULL DEFAULT 0,
  -- Null when it is not to be sent.
  due_at INTEGER,
  -- The last timestamp that went out for this student and column, or 0.
  stamped_at INTEGER NOT NULL DEFAULT 0,
  UNIQUE (column_id, identity_id)
) STRICT;
CREATE INDEX lti_scores_due ON lti_scores (due_at) WHERE due_at IS NOT NULL;
CREATE INDEX lti_scores_by_identity ON lti_scores (identity_id);
