import { expect, test } from 'vitest';
import { readRoster } from '../../../server/classes/roster/read-roster.ts';
import { zipBytes } from '../../support/archives.ts';

const read = async (content, corrections?) =>
  (await readRoster(Buffer.from(content), 'roster', corrections)).rows;

/** A cell is text, or in a list the digits that are stored for a number. */
function workbook(...sheets: (string | string[])[][][]) {
  const cellXml = (cell, place) =>
    typeof cell === 'string'
      ? `<c r="${place}" t="inlineStr"><is><t>${cell}</t></is></c>`
      : `<c r="${place}"><v>${cell[0]}</v></c>`;
  const rowXml = (cells, index) =>
    `<row r="${index + 1}">${cells.map((cell, column) => cellXml(cell, 'ABCDE'[column] + (index + 1))).join('')}</row>`;
  const each = (write) => sheets.map((_, index) => write(index + 1)).join('');
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  return zipBytes({
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets>${each((n) => `<sheet name="S${n}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((n) => `<Relationship Id="r${n}" Type="${type}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      sheets.map((rows, index) => [
        `xl/worksheets/sheet${index + 1}.xml`,
        `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData></worksheet>`,
      ]),
    ),
  });
}

test("a workbook's roster is found on any sheet, with every digit of its numbers", async () => {
  const roster = [
    ['Name', 'Student ID', 'Section'],
    ['Kim Lund', ['12345678901234567'], ['2']],
    ['Rao, Devi', ['2.0260017E7'], 'Lab B'],
    ['Sam Okoro', '00731', ''],
  ];
  expect(await read(workbook([['Notes on the term']], roster))).toMatchObject([
    { name: 'Kim Lund', studentId: '12345678901234567', section: '2' },
    { name: 'Devi Rao', studentId: '20260017', section: 'Lab B', sortName: 'Rao, Devi' },
    { name: 'Sam Okoro', studentId: '00731', section: '' },
  ]);
});

test.each([
  [{ 'notes.txt': 'Hello' }, 'not an .xlsx workbook'],
  [{ 'xl/worksheets/sheet1.xml': '<c r="XFD1048576"/>' }, 'far outside a roster'],
])('an archive that is no roster is refused', async (files, cause) => {
  await expect(read(zipBytes(files))).rejects.toThrow(cause);
});

test('without a header, what repeats is no ID and a login is no name', async () => {
  const text =
    '20417,klund,Lund,Kim,klund@example.edu,Maths,880017\n20417,drao,Rao,Devi,drao@example.edu,Maths,880018\n';
  expect(await read(text)).toMatchObject([
    { name: 'Kim Lund', login: 'klund', studentId: '880017', error: null },
    { name: 'Devi Rao', login: 'drao', studentId: '880018', error: null },
  ]);
  expect(await read('klund,Kim Lund\ndrao,Devi Rao\n')).toMatchObject([
    { name: 'Kim Lund', login: 'klund' },
    { name: 'Devi Rao' },
  ]);
});

test("Brightspace's # is dropped, and Canvas's test student is left out when names are split", async () => {
  expect(await read('OrgDefinedId,Username,Last Name,First Name\n#0071,#klund,Lund,Kim\n')).toMatchObject([
    { studentId: '0071', login: 'klund' },
  ]);
  const canvas = 'LastName,FirstName,ID,SIS User ID,Section\nLund,Kim,7,0071,A\nStudent,Test,8,,A\n';
  expect(await read(canvas)).toMatchObject([{ name: 'Kim Lund', canvasId: '7', section: 'A' }]);
});

test.each([
  ['shift_jis', '8e52936391be9859', '山田太郎'],
  ['gb18030', 'cdf5ceb0', '王伟'],
  ['euc-kr', 'b1e8b9cec1d8', '김민준'],
])(
  'a name in %s is held back until its encoding is chosen from those on offer',
  async (encoding, hex, name) => {
    const bytes = Buffer.concat([
      Buffer.from('Name,Email\n'),
      Buffer.from(hex, 'hex'),
      Buffer.from(',a@example.edu\n'),
    ]);
    const unsure = await readRoster(bytes, 'roster');
    expect(unsure.rows[0].error).toContain('encoding');
    expect(unsure.encodings).toContainEqual({ encoding, sample: name });
    expect(await read(bytes, { encoding })).toMatchObject([{ name, error: null }]);
  },
);
