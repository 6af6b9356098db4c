import { describe, expect, test } from 'vitest';
import { COURSE_FOLDER } from '../../judge/base/paths.ts';
import { shippedSlugs } from '../../judge/formats/open-problem.ts';
import { Course } from '../../server/problems/course/course.ts';
import { expectSoundFigures } from '../support/figures.ts';
import { folderWith } from '../support/folders.ts';
import { siteForFile } from '../support/site.ts';
import { POW } from '../support/solutions.ts';

const slugsOf = (items: { slug: string }[]) => items.map(({ slug }) => slug);

describe('the shipped course', () => {
  const course = new Course(COURSE_FOLDER);
  const taught = course.lessons.flatMap((lesson) => lesson.problems);

  test('leads to 34 different problems in seven lessons', () => {
    expect(course.lessons).toHaveLength(7);
    expect(taught).toHaveLength(34);
    expect(new Set(taught).size).toBe(34);
  });

  test.each(shippedSlugs())('has %s in exactly one lesson', (slug) => {
    expect(taught.filter((other) => other === slug)).toHaveLength(1);
  });

  test.each(course.lessons)('typesets all the maths of $slug', (lesson) => {
    const html = course.html(lesson);
    expect(html).toContain('class="katex"');
    // KaTeX marks a formula that it cannot parse, but only colours a command that it does not know.
    expect(html).not.toMatch(/katex-error|#cc0000/);
    expect(html).not.toContain('$');
  });
});

describe('reading lessons', () => {
  const lesson = (more = '') => `---\ntitle: T\nsummary: S\nproblems: []\n${more}---\nText\n`;

  test('orders files by their numbers and ignores others', () => {
    const folder = folderWith({ '10-late.md': lesson(), '2-early.md': lesson(), 'notes.md': '' });
    expect(new Course(folder).lessons).toMatchObject([
      { slug: 'early', number: 1, markdown: 'Text\n' },
      { slug: 'late', number: 2 },
    ]);
  });

  test('keeps every digit of a preset', () => {
    const preset = 'stepper: { caption: C, kind: number, value: 2, exponent: 9007199254740993 }\n';
    const course = new Course(folderWith({ '1-long.md': lesson(preset) }));
    expect(course.find('long')?.stepper).toMatchObject({ exponent: '9007199254740993', modulus: '' });
  });

  test.each([
    ['Text', 'it must start with YAML'],
    ['---\nsummary: S\nproblems: []\n---\n', 'title: is required'],
  ])('names the file and the fault in %j', (text, fault) => {
    expect(() => new Course(folderWith({ '1-bad.md': text }))).toThrow(`1-bad.md: ${fault}`);
  });
});

describe('the routes', () => {
  const site = siteForFile({ problems: ['super-pow', 'big-mod', 'powx-n'] });
  const files = {
    'problem.yaml': 'problem_format_version: 2025-09\nname: Extra\n',
    'statement/problem.en.md': 'Print 1.',
    'data/secret/1.in': '1\n',
    'data/secret/1.ans': '1\n',
  };

  test('list the lessons to a visitor, without problems that the site lacks', async () => {
    const { items } = (await site.visitor().get('/lessons')).body;
    expect(items.map(({ number }) => number)).toEqual([1, 2, 3, 4, 5, 6, 7]);
    expect(Object.keys(items[0]).sort()).toEqual(['number', 'problems', 'slug', 'summary', 'title']);
    expect(slugsOf(items[0].problems)).toEqual(['powx-n', 'big-mod']);
    expect(items[1].problems).toEqual([]);
  });

  test('give a lesson with its text, stepper and neighbours', async () => {
    const read = async (slug: string) => (await site.visitor().get(`/lessons/${slug}`)).body;
    const first = await read('squaring');
    expect(first.html).toContain('<h2>The loop</h2>');
    expect(first.stepper).toMatchObject({ kind: 'number', value: '3', exponent: '13', modulus: '100' });
    expect(first.previous).toBeNull();
    expect((await read(first.next.slug)).previous).toEqual({ slug: 'squaring', title: first.title });
    expect((await read('primality-and-rsa')).next).toBeNull();
  });

  test.each(new Course(COURSE_FOLDER).lessons)('serve the figures of $slug', async ({ markdown }) => {
    const read = async (name: string) => (await site.visitor().get(`/lessons/${name}`)).text;
    expect(await expectSoundFigures(markdown, read)).toBeGreaterThan(0);
  });

  test('serve nothing else as a figure', async () => {
    expect((await site.visitor().get('/lessons/figures/..%2F1-squaring.md')).status).toBe(404);
  });

  test('answer 404 for an unknown lesson', async () => {
    expect(await site.visitor().get('/lessons/calculus')).toMatchObject({
      status: 404,
      body: { message: 'There is no such lesson' },
    });
  });

  test("show each viewer's own progress", async () => {
    const learner = await site.signedIn();
    await learner.judge('powx-n', POW.right);
    await learner.judge('big-mod', 'console.log(-1);');
    const statuses = [{ status: 'solved' }, { status: 'attempted' }];
    expect((await learner.get('/lessons')).body.items[0].problems).toMatchObject(statuses);
    expect((await learner.get('/lessons/squaring')).body.problems).toMatchObject(statuses);
    const { problems } = (await site.visitor().get('/lessons/squaring')).body;
    expect(problems).toMatchObject([{ status: 'untried', solvedBy: 1 }, { status: 'untried' }]);
  });

  test('show a hidden problem only to its staff', async () => {
    await site.addProblem('toy-rsa', files, { visibility: 'draft' });
    const [learner, admin] = [await site.signedIn(), await site.signedIn('admin')];
    expect((await learner.get('/lessons')).text).not.toContain('toy-rsa');
    expect((await learner.get('/lessons/primality-and-rsa')).body.problems).toEqual([]);
    expect(slugsOf((await admin.get('/lessons/primality-and-rsa')).body.problems)).toEqual(['toy-rsa']);
  });

  test('list the problems in course order, and others after them', async () => {
    for (const slug of ['zebra', 'aardvark', 'riffles']) await site.addProblem(slug, files);
    const { items } = (await site.visitor().get('/problems')).body;
    expect(slugsOf(items)).toEqual(['powx-n', 'big-mod', 'super-pow', 'riffles', 'zebra', 'aardvark']);
  });
});
