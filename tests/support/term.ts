// Problems, classes and contests made through the API, as instructors make them over a term.
import { expect } from 'vitest';
import { Author } from './author.ts';
import type { Caller } from './caller.ts';
import { MINUTE } from './contests.ts';
import { DOUBLE, READ_NUMBER } from './packages.ts';

/** Right on the first subtask only, and on the second only. */
export const HALVES = [1, 2].map((only) => `${READ_NUMBER} console.log(n === ${only} ? 2 * n : 0);`);
export const minutesAhead = (minutes: number) => new Date(Date.now() + minutes * MINUTE).toISOString();
export const lastYear = () => ({ start: minutesAhead(-600), end: minutesAhead(-500) });

let count = 0;

export async function succeed(replying) {
  const { status, body, text } = await replying;
  if (status >= 300) throw new Error(`Status ${status}: ${text}`);
  return body;
}

/** Puts a word in all that a contestant can read. */
export function wording(word: string) {
  return {
    'statement/problem.en.md': `${word} ![](figure.svg)`,
    'statement/figure.svg': `<svg>${word}</svg>`,
    'attachments/notes.txt': word,
    'hints/hints.en.md': `Hint of ${word}`,
    'solution/solution.en.md': `Solution of ${word}`,
  };
}

/** A problem of doubling a number, whose subtask k has the one input k. */
export class Doubling extends Author {
  slug: string;

  static async publishedBy(caller: Caller, visibility = 'private', points = { small: 40, large: 60 }) {
    const slug = `doubling-${++count}`;
    const problem = Object.assign(new Doubling(caller, slug), { slug });
    problem.draft = await succeed(caller.post('/authoring/problems', { slug, title: 'Double' }));
    await problem.write({
      ...wording('FIRST'),
      'powjudge.yaml': 'explain: true',
      'submissions/accepted/right.js': DOUBLE,
    });
    await problem.setPoints(points);
    await succeed(problem.publish(visibility));
    return problem;
  }

  async setPoints(points: Record<string, number>, title = 'Double') {
    const files = Object.entries(points).flatMap(([name, score], index) => [
      [`data/secret/${name}/test_group.yaml`, `max_score: ${score}\n`],
      [`data/secret/${name}/1.in`, `${index + 1}\n`],
      [`data/secret/${name}/1.ans`, `${2 * index + 2}\n`],
    ]);
    const total = Object.values(points).reduce((sum, score) => sum + score);
    const gone = this.draft.subtasks.filter(({ name }) => !(name in points));
    const removals = gone.flatMap(({ name }) =>
      ['test_group.yaml', '1.in', '1.ans'].map((file) => ({
        path: `data/secret/${name}/${file}`,
        remove: true,
      })),
    );
    if (removals.length > 0) await succeed(this.change('PATCH', 'files', { changes: removals }));
    await succeed(
      this.write({
        ...Object.fromEntries(files),
        'data/secret/test_group.yaml': `max_score: ${total}\n`,
        'problem.yaml': `problem_format_version: 2025-09\nname: ${title}\ntype: scoring\n`,
      }),
    );
  }

  async reword(word: string, visibility = 'private') {
    await succeed(this.write(wording(word)));
    await succeed(this.publish(visibility));
  }

  handIn(student: Caller, source: string, contest?: number) {
    return student.judge(this.slug, source, 'javascript', contest);
  }
}

/** By default a public IOI contest that is half way through. Returns its id. */
export async function createContest(owner: Caller, { slug }: { slug: string }, settings = {}) {
  const form = {
    title: 'Round',
    format: 'ioi',
    problems: [slug],
    start: minutesAhead(-60),
    end: minutesAhead(60),
  };
  return (await succeed(owner.post('/contests', { ...form, ...settings }))).id;
}

export async function changeContest(staff: Caller, id: number, changes: object) {
  const { durationMinutes: _, ...settings } = await succeed(staff.get(`/contests/${id}/settings`));
  const { endsAt } = await succeed(staff.get(`/contests/${id}`));
  return succeed(staff.request('PUT', `/contests/${id}/settings`, { ...settings, end: endsAt, ...changes }));
}

export async function createClass(teacher: Caller, ...students: Caller[]) {
  const { id, joinCode } = await succeed(teacher.post('/classes', { name: 'Algorithms' }));
  const admit = (student: Caller) => succeed(student.post('/classes/join', { code: joinCode }));
  for (const student of students) await admit(student);
  return {
    admit,
    homework: { format: 'homework', access: 'class', classId: id },
    /** Such as `{ ann: '40/100' }`. */
    async grades() {
      const { students: rows, maxTotal } = await succeed(teacher.get(`/classes/${id}/gradebook`));
      return Object.fromEntries(rows.map(({ username, total }) => [username, `${total}/${maxTotal}`]));
    },
  };
}

/** Returns it once it is ready to apply. */
export async function stageRejudge(staff: Caller, scope: object) {
  const { id } = await succeed(staff.post('/rejudges', scope));
  await expect
    .poll(async () => (await staff.get(`/rejudges/${id}`)).body.status, { interval: 10 })
    .toBe('ready');
  return succeed(staff.get(`/rejudges/${id}`));
}

export async function applyRejudge(staff: Caller, scope: object) {
  const rejudge = await stageRejudge(staff, scope);
  await succeed(staff.post(`/rejudges/${rejudge.id}/apply`));
  return rejudge;
}

/** A class of two with an assistant, and homework on a private problem of its teacher's. */
export async function openCourse(site, settings = {}) {
  const teacher = await site.signedIn('instructor');
  const [ann, bob, assistant] = [await site.signedIn(), await site.signedIn(), await site.signedIn()];
  const problem = await Doubling.publishedBy(teacher);
  const group = await createClass(teacher);
  const path = `/classes/${group.homework.classId}`;
  const { joinCode } = await succeed(teacher.get(path));
  await succeed(ann.post('/classes/join', { code: joinCode, name: 'Ann Ångström' }));
  await succeed(bob.post('/classes/join', { code: joinCode, name: 'Bob Moss' }));
  await succeed(teacher.post(`${path}/staff`, { username: assistant.user.username, role: 'assistant' }));
  const id = await createContest(teacher, problem, { ...group.homework, title: 'Week 1', ...settings });
  const gradeOf = async (student, viewer = teacher) =>
    (await succeed(viewer.get(`${path}/gradebook`))).students.find(
      ({ userId }) => userId === student.user.id,
    );
  return { teacher, ann, bob, assistant, problem, group, path, id, gradeOf };
}
