-- A problem gets its number when it first is public, and no number is given twice. Those that exist already get theirs
-- at the server's next start, since the course decides their order.
CREATE TABLE problem_numbers (
  number INTEGER PRIMARY KEY AUTOINCREMENT,
  problem_id INTEGER NOT NULL UNIQUE REFERENCES problems (id) ON DELETE CASCADE
) STRICT;

-- How many of the user's verdicts anyone may know, without judge errors, and how many of those are AC.
ALTER TABLE progress ADD COLUMN judged INTEGER NOT NULL DEFAULT 0;
ALTER TABLE progress ADD COLUMN accepted INTEGER NOT NULL DEFAULT 0;

-- A thaw used to bring a deleted account's rows back.
DELETE FROM progress WHERE user_id IN (SELECT id FROM users WHERE erased = 'deleted');
UPDATE progress SET judged = counted.judged, accepted = counted.accepted
FROM (
  SELECT user_id, problem_id, count(*) AS judged, sum(verdict = 'AC') AS accepted
  FROM submissions
  WHERE verdict != 'JE' AND NOT EXISTS (
    SELECT 1 FROM contests WHERE contests.id = submissions.contest_id
      AND (access != 'public' OR NOT show_scoreboard OR (thawed_at IS NULL AND submissions.created_at >= freezes_at))
  )
  GROUP BY user_id, problem_id
) AS counted
WHERE progress.user_id = counted.user_id AND progress.problem_id = counted.problem_id;

-- Their running sums, kept as `solver_counts` is.
CREATE TABLE acceptance_counts (
  problem_id INTEGER PRIMARY KEY REFERENCES problems (id) ON DELETE CASCADE,
  judged INTEGER NOT NULL,
  accepted INTEGER NOT NULL
) STRICT;
INSERT INTO acceptance_counts SELECT problem_id, sum(judged), sum(accepted) FROM progress GROUP BY problem_id;
CREATE TRIGGER verdicts_added AFTER INSERT ON progress WHEN new.judged > 0 BEGIN
  INSERT INTO acceptance_counts VALUES (new.problem_id, new.judged, new.accepted)
  ON CONFLICT DO UPDATE SET judged = judged + new.judged, accepted = accepted + new.accepted;
END;
CREATE TRIGGER verdicts_removed AFTER DELETE ON progress WHEN old.judged > 0 BEGIN
  UPDATE acceptance_counts SET judged = judged - old.judged, accepted = accepted - old.accepted
  WHERE problem_id = old.problem_id;
END;

-- The submissions that their authors show to other solvers. One that is taken down keeps its row, so that it stays down.
CREATE TABLE shared_solutions (
  submission_id INTEGER PRIMARY KEY REFERENCES submissions (id) ON DELETE CASCADE,
  problem_id INTEGER NOT NULL REFERENCES problems (id),
  shared_at INTEGER NOT NULL,
  taken_down_at INTEGER
) STRICT;
CREATE INDEX shared_solutions_by_problem ON shared_solutions (problem_id);
