import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { Caller, PASSWORD } from '../../support/caller.ts';
import { openLmsCourse } from '../../support/campus/course.ts';
import { FLAVOURS, TestPlatform } from '../../support/campus/platform.ts';
import { powjudge, serveInProcess } from '../../support/cli.ts';
import { freePort } from '../../support/daemons.ts';
import { folderWith } from '../../support/folders.ts';
import { DOUBLE, READ_NUMBER } from '../../support/packages.ts';
import { seeded } from '../../support/seeded.ts';
import { HALVES, succeed } from '../../support/term.ts';

const STUDENTS = 200;
const SEED = Number(process.env.FAULT_SEED ?? 1);
const TROUBLES = [500, 503, 429, 403, 401, 'cut', 'lose the reply', 'late'];
/** Each is worth more than the one before, so a student's grade may only ever rise. */
const STEPS = [
  { source: `${READ_NUMBER} console.log(0);`, score: 0 },
  { source: HALVES[0], score: 40 },
  { source: HALVES[1], score: 60 },
  { source: DOUBLE, score: 100 },
];

async function startSite() {
  const [data, port] = [folderWith(), await freePort()];
  await powjudge(['user', 'add', 'root', '--role', 'admin', '--password-stdin', '--data', data], PASSWORD);
  const serve = () => serveInProcess(data, ['--port', String(port)]);
  let server = await serve();
  onTestFinished(() => server.stop());
  const admin = new Caller(server.url);
  await succeed(admin.post('/auth/login', { username: 'root', password: PASSWORD }));
  const crash = async () => {
    await server.stop('SIGKILL');
    server = await serve();
  };
  return { admin, crash };
}

test.each(FLAVOURS)(
  `%s fails and the server is killed, and all ${STUDENTS} grades end up right`,
  async (flavour) => {
    const random = seeded(SEED);
    const faults = seeded(SEED + 1);
    const { admin, crash } = await startSite();
    const platform = await TestPlatform.registeredBy(admin, flavour);
    onTestFinished(() => platform.close());
    const { course, teacher, assign, link, status } = await openLmsCourse(platform);
    while (course.members.size <= STUDENTS) platform.enrol(course, 'student');
    const { id, problem } = await assign();
    const picked = await link(id);
    const students = [];
    for (const member of [...course.members.values()].filter(({ role }) => role === 'student'))
      students.push({ member, caller: await platform.launch(course, member, picked), step: -1 });

    let isDown = false;
    platform.trouble = () => {
      if (isDown) return 'cut';
      const trouble = faults.below(5) === 0 ? faults.pick(TROUBLES) : undefined;
      return trouble === 'late' ? sleep(150) : trouble;
    };
    const scoresSent = () => platform.requests.filter((request) => request.endsWith('/scores')).length;
    for (const round of [0, 1, 2]) {
      isDown = round === 1;
      for (const student of students.filter(({ step }) => step < 0 || (step < 3 && random.below(5) < 2))) {
        student.step = Math.min(3, student.step + 1 + random.below(2));
        await student.caller.submit(problem.slug, STEPS[student.step].source, 'javascript', id);
      }
      // Verdicts are still being given, and grades sent.
      await crash();
      isDown = false;
      const target = scoresSent() + 10 + random.below(30);
      await expect.poll(scoresSent, { interval: 5 }).toBeGreaterThan(target);
      await crash();
    }
    for (const student of students.filter(({ step }) => step < 3 && random.below(5) === 0)) {
      student.byHand = 61 + random.below(3800) / 100;
      await succeed(
        teacher.request('PUT', `/contests/${id}/grades/${student.caller.user.id}/A`, {
          score: student.byHand,
          reason: 'Read',
        }),
      );
    }
    await crash();

    const { grades } = picked.column;
    const wanted = students.map(({ step, byHand }) => expect.closeTo(byHand ?? STEPS[step].score, 5));
    await expect
      .poll(() => students.map(({ member }) => grades.get(member.id)?.score), { timeout: 200_000 })
      .toEqual(wanted);
    await expect
      .poll(async () => (await status()).assignments)
      .toMatchObject([{ arrived: STUDENTS, missing: [] }]);
    const fallen = [...grades.values()].filter(({ history }) =>
      history.some((score, index) => score === null || score < history[index - 1]),
    );
    expect([fallen, course.columns.length]).toEqual([[], 1]);
  },
);
