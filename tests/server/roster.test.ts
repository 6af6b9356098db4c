import { describe, expect, test } from 'vitest';
import { readRoster } from '../../server/classes/roster/read-roster.ts';
import { powjudge } from '../support/cli.ts';
import { fileWith } from '../support/folders.ts';

const NAMES = ['Inès Björk', 'Mary Ann van Dyke'];
/** Cells are separated by `|`. */
const EXPORTS = {
  Canvas: `Student|ID|SIS User ID|SIS Login ID|Integration ID|Section|Quiz (7)
||||||Manual Posting
    Points Possible||||||10.00
Björk, Inès|81|007|ib1||A|9.5
van Dyke, Mary Ann|82|008|mv2||A|
Student, Test|99||8e1f||A|`,
  Moodle: `First name|Surname|ID number|Institution|Department|Email address
Inès|Björk|007|North; South||ib1@example.edu
Mary Ann|van Dyke|008|||mv2@example.edu`,
  Blackboard: `Last Name|First Name|Username|Student ID|Total [Total Pts: 10]
Björk|Inès|ib1|007|1
van Dyke|Mary Ann|mv2|008|2`,
  'Google Classroom': `Last Name|First Name|Email Address|Overall grade|Essay
Date||||3 Mar
Points||||100
Björk|Inès|ib1@example.edu|90%|90
van Dyke|Mary Ann|mv2@example.edu||`,
  'DOMjudge accounts':
    'accounts|1\nteam|Inès Björk|ib1|x\njudge|Jo Judge|jj|y\nteam|Mary Ann van Dyke|mv2|z|10.0.0.2',
  'DOMjudge teams':
    'File_Version|2\n007|11|3|Inès Björk|North|N|SWE|1\n008||3|Mary Ann van Dyke|South|S|NLD|2',
  'a single column': 'Name\nBjörk, Inès\nvan Dyke, Mary Ann',
};

function saved(table: string, delimiter: string, pad = '') {
  const quote = (cell: string) => pad + (cell.includes(delimiter) ? `"${cell}"` : cell) + pad;
  const lines = table.split('\n').map((line) => line.split('|').map(quote).join(delimiter));
  return `${lines.join('\r\n')}\r\n`;
}

const SAVINGS: Record<string, (table: string) => Buffer> = {
  commas: (table) => Buffer.from(`\ufeff${saved(table, ',')}`),
  'semicolons in Windows-1252': (table) => Buffer.from(saved(table, ';'), 'latin1'),
  'tabs in UTF-16': (table) => Buffer.from(`\ufeff${saved(table, '\t')}`, 'utf16le'),
  'a sep= line': (table) => Buffer.from(`sep=;\r\n${saved(table, ';')}`),
  'a title and empty rows': (table) =>
    Buffer.from(saved(`Students\nTerm 1, 2031||\n||\n${table}\n||\n`, ',')),
  'stray spaces': (table) => Buffer.from(saved(table, ',', ' ')),
  'capital titles': (table) =>
    Buffer.from(
      saved(
        table.replace(/.*/, (line) => line.toUpperCase()),
        '\t',
        ' ',
      ),
    ),
  'misread as Windows-1252': (table) => Buffer.from(Buffer.from(saved(table, ',')).toString('latin1')),
};

const read = (text: string, corrections = {}) => readRoster(Buffer.from(text), 'list.csv', corrections);

describe.each(Object.entries(EXPORTS))('%s', (_, table) => {
  test.each(Object.entries(SAVINGS))('with %s', async (_name, save) => {
    const { rows } = await readRoster(save(table), 'list.csv');
    expect(rows.map(({ name, error }) => error ?? name)).toEqual(NAMES);
    expect(rows[0].studentId).toBe(table.includes('007') ? '007' : '');
    expect(rows[0].login || rows[0].email.slice(0, 3)).toBe(table.includes('ib1') ? 'ib1' : '');
  });
});

test.each([
  'Inès Björk <ib1@example.edu>\r\nMary Ann van Dyke <mv2@example.edu>\r\n',
  'Björk, Inès <ib1@example.edu>; van Dyke, Mary Ann <mv2@example.edu>;',
  '"Björk, Inès" <ib1@example.edu>, Mary Ann van Dyke <mv2@example.edu>',
])("an email's recipients are read: %j", async (text) => {
  expect((await read(text)).rows).toMatchObject([
    { name: NAMES[0], email: 'ib1@example.edu', error: null },
    { name: NAMES[1], email: 'mv2@example.edu', error: null },
  ]);
});

test.each([
  'Inès Björk\nMary Ann van Dyke',
  'Inès Björk, ib1@example.edu\nMary Ann van Dyke, mv2@example.edu',
  'Inès\tBjörk\tib1@example.edu\nMary Ann\tvan Dyke\tmv2@example.edu',
  'Nimi;Sähköposti\nInès Björk;ib1@example.edu\nMary Ann van Dyke;mv2@example.edu',
])('columns without known titles are guessed, with a warning: %j', async (text) => {
  const { rows, warnings } = await read(text);
  expect(rows.map(({ name }) => name)).toEqual(NAMES);
  expect(warnings).toEqual([expect.stringContaining('guessed')]);
});

test('the mapping can be corrected', async () => {
  const text = 'x,y\n1,Ada\n2,Bo';
  expect((await read(text)).rows).toEqual([]);
  const { rows, columns } = await read(text, { headerLine: 1, mapping: { name: 1, studentId: 0 } });
  expect(columns).toEqual(['x', 'y']);
  expect(rows).toMatchObject([{ name: 'Ada', studentId: '1' }, { name: 'Bo' }]);
});

test('each faulty row says what is wrong and where', async () => {
  const { rows } = await read(`Name,Email,Student ID
"King, Al, Jr.",a@example.edu,="0042"

,b@example.edu,
Cy,not an address,
Di,A@example.edu,
Ed,,1.23E+11
"Flo
Date",,'007
Total: 6,,`);
  expect(rows.map(({ line, error, name, studentId }) => [line, error ?? `${name} ${studentId}`])).toEqual([
    [2, 'Al King, Jr. 0042'],
    [4, 'The name is missing'],
    [5, '"not an address" is not an email address'],
    [6, 'Line 2 has the same email address'],
    [7, expect.stringContaining('rounded the student ID')],
    [8, 'Flo Date 007'],
  ]);
});

test.each([
  ['', 'it is empty'],
  ['PK\x03\x04rest', 'it is not an .xlsx workbook'],
  ['Name,Email\nAda,\n"Bo,b@example.edu\nCy,', 'line 3: a quote (") is never closed'],
  [`Name\n${'Ada\n'.repeat(2001)}`, 'it has more than 2000 people'],
])('an unreadable file is refused with the cause %#', async (text, cause) => {
  await expect(read(text)).rejects.toThrow(`Cannot read list.csv: ${cause}`);
});

test('the command previews a roster, and refuses a file without people', async () => {
  const file = fileWith(
    'list.csv',
    'Name,Email\nSøren Æbelø,\nBo,bo@a.example\nBo,bo@b.example\n,c@a.example',
  );
  const { json } = await powjudge(['roster', file, '--json']);
  expect(json.people.map(({ username }) => username)).toEqual(['soren.aebelo', 'bo', 'bo-2']);
  expect(json.warnings).toEqual(['Line 5 is left out: The name is missing']);
  const refusal = await powjudge(['roster', fileWith('prices.csv', 'item,price\ntea,3\n')]);
  expect(refusal).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/prices.csv. No column is titled/),
  });
});
