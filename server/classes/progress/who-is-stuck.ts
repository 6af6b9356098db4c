import type { Contest } from '../../contests/contest.ts';
import type { HandGrade } from '../../contests/hand-grades.ts';
import type { ProblemResult } from '../../contests/results.ts';
import { inSlices } from '../../platform/in-slices.ts';
import type { ClassNeeds } from '../needs.ts';
import { type AssignmentProgress, STANDINGS } from './schemas.ts';

/** Two failures are ordinary work. */
const FAILURES_WHEN_STUCK = 3;

type Student = AssignmentProgress['students'][number];
type Cell = Student['cells'][number];
type Group = AssignmentProgress['groups'][number];

/** A class's students, whether or not they have begun, or else the contest's participants. */
function peopleOf(
  { classes, participants }: ClassNeeds,
  { id, classId }: Contest,
  ranked: Map<number, unknown>,
) {
  if (classId !== null) return classes.members(classId);
  const members = participants.idsOf(id).flatMap((participantId) => participants.membersOf(participantId));
  const byId = new Map(
    members.filter((member) => ranked.has(member.id)).map((member) => [member.id, member]),
  );
  return [...byId.values()].map(({ id: userId, username }) => ({
    userId,
    username,
    name: username,
    section: '',
  }));
}

function cellOf(result: ProblemResult | undefined, hand: HandGrade | undefined, maxScore: number): Cell {
  const { attempts = 0, failures = 0, isSolved = false } = result ?? {};
  const submissionId = result?.lastFailure?.submissionId ?? result?.submissionId ?? null;
  if (hand?.isExcused) return { state: 'excused', attempts, submissionId };
  if (isSolved || (hand && hand.score >= maxScore)) return { state: 'solved', attempts, submissionId };
  if (attempts === 0) return null;
  return { state: failures >= FAILURES_WHEN_STUCK ? 'stuck' : 'tried', attempts, submissionId };
}

const isSettled = (cell: Cell | undefined) => cell?.state === 'solved' || cell?.state === 'excused';

function standingOf(cells: Cell[]): Student['standing'] {
  if (cells.every(isSettled)) return 'done';
  if (cells.some((cell) => cell?.state === 'stuck')) return 'stuck';
  return cells.some((cell) => cell && cell.attempts > 0) ? 'working' : 'not-started';
}

export async function readProgress(needs: ClassNeeds, contest: Contest): Promise<AssignmentProgress> {
  const { problems: held, byUser } = await needs.results.ofAll(contest.id);
  const byHand = needs.handGrades.inForce(contest.id, held);
  const problems = held.map(({ label, title }) => ({ label, title, tried: 0, solved: 0, attempts: 0 }));
  const groupsByProblem = held.map(() => new Map<string, Group>());
  const students: Student[] = [];

  await inSlices(peopleOf(needs, contest, byUser), ({ userId, name, username, section }) => {
    const [results, set] = [byUser.get(userId), byHand.get(userId)];
    const cells = held.map(({ maxScore }, index) => cellOf(results?.[index], set?.get(index), maxScore));
    students.push({ userId, name, username, section, cells, standing: standingOf(cells) });
    for (const [index, problem] of problems.entries()) {
      const cell = cells[index];
      if (!cell) continue;
      problem.attempts += cell.attempts;
      if (cell.attempts > 0) problem.tried++;
      if (cell.state === 'solved') problem.solved++;
      const failure = results?.[index]?.lastFailure;
      if (!failure || isSettled(cell)) continue;
      const cause = needs.causes.of(failure.judgementId);
      const groups = groupsByProblem[index] as Map<string, Group>;
      const group = groups.get(cause.key) ?? { ...cause, problem: problem.label, members: [] };
      group.members.push({ userId, submissionId: failure.submissionId });
      groups.set(cause.key, group);
    }
  });

  const urgencyOf = ({ standing }: Student) => STANDINGS.indexOf(standing);
  const groups = groupsByProblem.flatMap((byCause) => [...byCause.values()]);
  return {
    problems,
    students: students.sort((one, other) => urgencyOf(one) - urgencyOf(other)),
    groups: groups.sort((one, other) => other.members.length - one.members.length),
  };
}
