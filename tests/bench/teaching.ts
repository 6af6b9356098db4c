// A class of 1,000 with 100 problems, in ten assignments for the gradebook and all in one for the stuck view.
import { addContest, addEntry } from '../support/contests.ts';
import { openSite } from '../support/open-site.ts';
import { elapsedMs, noted, percentile, type Row, scratchFolder, under } from './measure.ts';

const [STUDENTS, PROBLEMS, ROUNDS] = [1000, 100, 15];
const TARGET_MS = 200;

function addProblems({ db, catalogue }): string[] {
  const { versionId } = catalogue.find('powx-n');
  return Array.from({ length: PROBLEMS }, (_, index) => {
    const id = catalogue.create(`task-${index}`, 'public', null);
    db.run('UPDATE problems SET version_id = ? WHERE id = ?', versionId, id);
    return `task-${index}`;
  });
}

/** Nine in ten try each problem, one to three times, and four in five of those solve it. */
function addWork(site, contestId: number, problems: string[], students): void {
  for (const [row, user] of students.entries()) {
    for (const [column, problem] of problems.entries()) {
      const luck = (row * 31 + column * 17) % 50;
      const tries = luck < 5 ? 0 : 1 + (luck % 3);
      for (let attempt = 1; attempt <= tries; attempt++) {
        const verdict = attempt === tries && luck % 5 > 0 ? 'AC' : 'WA';
        storeJudged(site, addEntry(site, contestId, { user }, { minute: attempt, problem }), verdict);
      }
    }
  }
}

/** Leaves out the leaderboard's counts, which neither page reads. */
function storeJudged({ services: { judgements, catalogue } }, id: number, verdict): void {
  const test = {
    name: `secret/${id % 7}`,
    sample: false,
    verdict,
    timeMs: 1,
    memoryKb: 1,
    message: '',
    summary: '',
  };
  const { versionId } = catalogue.find('powx-n');
  const judgement = {
    verdict,
    score: verdict === 'AC' ? 100 : 0,
    maxScore: 100,
    groups: [],
    message: '',
    versionId,
  };
  judgements.promote(judgements.add(id, { ...judgement, tests: [test] }));
}

export async function benchTeaching(): Promise<Row[]> {
  const site = await openSite(`${scratchFolder}/teaching`, { problems: ['powx-n'] });
  const { db, classes } = site.services;
  const teacher = await site.signedIn('instructor');
  const problems = addProblems(site.services);
  const students = db.transaction(() =>
    Array.from({ length: STUDENTS }, (_, index) => {
      const username = `student${index}`;
      return { id: site.services.users.createWithOneTimePassword(username, 'unused'), username };
    }),
  );
  const addClass = (sets: string[][]) =>
    db.transaction(() => {
      const classId = classes.create(teacher.user.id, 'Algorithms');
      for (const { id, username } of students) classes.join(classId, id, username);
      const contestIds = sets.map((set) =>
        addContest(site, teacher, { format: 'homework', classId, problems: set }),
      );
      for (const [index, set] of sets.entries()) addWork(site, contestIds[index], set, students);
      return { classId, contestId: contestIds[0] };
    });
  const weekly = addClass(Array.from({ length: 10 }, (_, week) => problems.slice(week * 10, week * 10 + 10)));
  const single = addClass([problems]);

  const measure = async (work: string, path: string, contestId: number) => {
    const fetchWhole = async () => {
      const reply = await fetch(`${site.url}/api${path}`, { headers: { cookie: teacher.cookie } });
      if (!reply.ok) throw new Error(await reply.text());
      await reply.arrayBuffer();
    };
    const firstMs = await elapsedMs(fetchWhole);
    const times = [];
    for (let round = 0; round < ROUNDS; round++) {
      for (const user of students.slice(round * 10, round * 10 + 10))
        addEntry(site, contestId, { user }, { minute: 30, problem: problems[0], verdict: 'WA' });
      times.push(await elapsedMs(fetchWhole));
    }
    const note = `slowest of ${ROUNDS}: ${Math.max(...times).toFixed(0)} ms`;
    return [
      under(`${work}, after ten new verdicts`, percentile(times, 0.5), TARGET_MS, { note }),
      noted(`${work}, the first time after a start`, `${firstMs.toFixed(0)} ms`),
    ];
  };
  const rows = [
    ...(await measure('The gradebook', `/classes/${weekly.classId}/gradebook`, weekly.contestId)),
    ...(await measure('The stuck view', `/contests/${single.contestId}/progress`, single.contestId)),
  ];
  await site.close();
  return rows;
}
