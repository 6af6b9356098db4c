CREATE TABLE contests (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  owner_id INTEGER NOT NULL REFERENCES users (id),
  title TEXT NOT NULL,
  description TEXT NOT NULL,
  format TEXT NOT NULL,
  starts_at INTEGER NOT NULL,
  -- For homework, the deadline.
  ends_at INTEGER NOT NULL,
  -- The zone that the instructor gave the times in.
  time_zone TEXT NOT NULL,
  freezes_at INTEGER,
  thawed_at INTEGER,
  access TEXT NOT NULL CHECK (access IN ('public', 'code', 'class')),
  join_code TEXT NOT NULL UNIQUE,
  class_id INTEGER REFERENCES classes (id) ON DELETE SET NULL,
  -- 1 for individuals.
  team_size INTEGER NOT NULL,
  -- A JSON list, or null for all.
  languages TEXT,
  allow_explain INTEGER NOT NULL,
  allow_editorials INTEGER NOT NULL,
  show_scoreboard INTEGER NOT NULL,
  penalty_minutes INTEGER NOT NULL,
  late_days INTEGER NOT NULL,
  late_penalty_percent REAL NOT NULL
) STRICT;
CREATE INDEX contests_by_class ON contests (class_id);
CREATE INDEX contests_by_owner ON contests (owner_id);

CREATE TABLE contest_problems (
  contest_id INTEGER NOT NULL REFERENCES contests (id) ON DELETE CASCADE,
  problem_id INTEGER NOT NULL REFERENCES problems (id),
  position INTEGER NOT NULL,
  PRIMARY KEY (contest_id, problem_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX contest_problems_by_problem ON contest_problems (problem_id);

-- A row of the scoreboard: a team, or one person.
CREATE TABLE participants (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  contest_id INTEGER NOT NULL REFERENCES contests (id) ON DELETE CASCADE,
  name TEXT NOT NULL,
  -- Lets others join the team.
  team_code TEXT NOT NULL UNIQUE,
  extra_minutes INTEGER NOT NULL DEFAULT 0,
  disqualified INTEGER NOT NULL DEFAULT 0,
  -- Set for someone who sits the contest after it has ended.
  virtual_starts_at INTEGER
) STRICT;
CREATE INDEX participants_by_contest ON participants (contest_id, extra_minutes);

CREATE TABLE participant_members (
  participant_id INTEGER NOT NULL REFERENCES participants (id) ON DELETE CASCADE,
  contest_id INTEGER NOT NULL,
  user_id INTEGER NOT NULL REFERENCES users (id),
  PRIMARY KEY (participant_id, user_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX participant_members_by_user ON participant_members (user_id, contest_id);

-- An announcement has no participant and no question.
CREATE TABLE clarifications (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  contest_id INTEGER NOT NULL REFERENCES contests (id) ON DELETE CASCADE,
  participant_id INTEGER REFERENCES participants (id) ON DELETE SET NULL,
  problem_id INTEGER REFERENCES problems (id),
  question TEXT,
  created_at INTEGER NOT NULL,
  answer TEXT,
  answered_at INTEGER,
  is_public INTEGER NOT NULL
) STRICT;
CREATE INDEX clarifications_by_contest ON clarifications (contest_id);

-- What the Contest API's event feed has said, so that a reader can resume. Staff and others have a feed each.
CREATE TABLE feed_events (
  contest_id INTEGER NOT NULL REFERENCES contests (id) ON DELETE CASCADE,
  for_staff INTEGER NOT NULL,
  position INTEGER NOT NULL,
  -- The participant that it is about, or 0.
  subject INTEGER NOT NULL,
  type TEXT NOT NULL,
  object_id TEXT,
  data TEXT NOT NULL,
  PRIMARY KEY (contest_id, for_staff, position)
) STRICT;
CREATE INDEX feed_events_by_subject ON feed_events (contest_id, for_staff, subject, position);

-- Whether a submission counts is not stored: it follows from `created_at` and the contest's settings.
ALTER TABLE submissions ADD COLUMN contest_id INTEGER REFERENCES contests (id);
ALTER TABLE submissions ADD COLUMN participant_id INTEGER REFERENCES participants (id);
-- A copy from the judgement that counts: a JSON object of each subtask's score. Null without subtasks.
ALTER TABLE submissions ADD COLUMN group_scores TEXT;
CREATE INDEX submissions_by_contest ON submissions (contest_id) WHERE contest_id IS NOT NULL;
CREATE INDEX submissions_by_participant ON submissions (participant_id) WHERE participant_id IS NOT NULL;

ALTER TABLE problem_versions ADD COLUMN max_score REAL NOT NULL DEFAULT 100;
