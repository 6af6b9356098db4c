import type { Person, RosterField } from '../schemas.ts';
import { EMAIL, type Layout, simplify } from './layout.ts';
import type { TableRow } from './table.ts';

export interface RosterRow extends Person {
  line: number;
  /** Why the row cannot be imported. */
  error: string | null;
}

export const GARBLED_NAME = "The name is garbled. Choose the file's encoding, or export it again as UTF-8";

const MAX_LENGTH = 200;
const FIELD_NAMES = {
  name: 'name',
  email: 'email address',
  studentId: 'student ID',
  login: 'username',
  section: 'section',
};
const IDENTIFIERS = ['email', 'login', 'studentId'] as const;
const PLACEHOLDER = /^([-–—?]+|#?n\/a)$/i;
/** A lost letter, or another alphabet read as Windows-1252. */
const GARBLED = /\ufffd|[\u00a1-\u00bf]{2}|[\u00a1-\u00ff]{4}/;
const NAME_SUFFIX = /^(jr|sr|ii|iii|iv|ph\.?d)\.?$/i;
/** What gradebooks write where a student's name would be. */
const LABEL =
  /^(points ?(possible)?|manual posting|muted|date|(class |overall )?average|totals?|\(read only\))$/i;
const FOOTER =
  /^(total|count|exported|generated|printed|downloaded|page)\b.*\d|^\d+ (students|rows|records)/i;

/** Turns "Last, First" round, and leaves a suffix such as "Jr." at the end. */
function firstNameFirst(name: string): string {
  const parts = name.split(/ ?, ?/).filter(Boolean);
  const suffixes = parts.filter((part, index) => index > 0 && NAME_SUFFIX.test(part));
  const [last = '', first, ...others] = parts.filter((part) => !suffixes.includes(part));
  if (others.length > 0) return name;
  return [first ? `${first} ${last}` : last, ...suffixes].join(', ');
}

/** Canvas's "ID" is its own number for a student. Elsewhere that title means the student's. */
function canvasIdColumn(header: string[]): number {
  const titles = header.map(simplify);
  return titles.includes('sisloginid') || titles.includes('sisuserid') ? titles.indexOf('id') : -1;
}

function sortNameOf(whole: string, first: string, last: string): string {
  if (whole) return firstNameFirst(whole) === whole ? '' : whole.replace(/ ?, ?/g, ', ');
  return first && last ? `${last}, ${first}` : '';
}

function readPerson(cells: string[], { kind, mapping }: Layout, canvasColumn: number): Person {
  const cell = (field: RosterField) => (cells[mapping[field] ?? -1] ?? '').replace(PLACEHOLDER, '');
  const isTeam = kind.startsWith('domjudge');
  const whole = isTeam ? cell('name') : firstNameFirst(cell('name'));
  // Brightspace puts # before these.
  const [login = '', studentId = ''] = [cell('username'), cell('studentId')].map((text) =>
    text.replace(/^#/, ''),
  );
  const email = cell('email').replace(/^mailto:|^.*<|>$/gi, '') || (EMAIL.test(login) ? login : '');
  const name = whole || `${cell('firstName')} ${cell('lastName')}`.trim();
  const hasNameColumn = (mapping.name ?? mapping.firstName ?? mapping.lastName) !== undefined;
  return {
    name: hasNameColumn ? name : login || email,
    email,
    studentId,
    login,
    section: cell('section'),
    sortName: isTeam ? '' : sortNameOf(cell('name'), cell('firstName'), cell('lastName')),
    canvasId: /^\d{1,20}$/.exec(cells[canvasColumn] ?? '')?.[0] ?? '',
  };
}

function isAboutSomeone({ cells }: TableRow, layout: Layout, header: string[]): boolean {
  if (layout.kind === 'domjudge-accounts') return !/^(admin|judge|jury|analyst)$/i.test(cells[0] ?? '');
  const { section: _, ...personal } = layout.mapping;
  const columns = Object.values(personal).filter((column) => cells[column]);
  const values = columns.map((column) => cells[column] ?? '');
  if (values.length === 0) return !cells.some((cell) => LABEL.test(cell));
  const repeatsHeader = columns.every((column) => cells[column] === header[column]);
  // Canvas adds this one for an instructor who has tried its student view.
  const isTestStudent = /^test student$/i.test(readPerson(cells, layout, -1).name);
  const isFooter = values.length === 1 && FOOTER.test(values[0] ?? '');
  return !(repeatsHeader || isTestStudent || isFooter || values.every((value) => LABEL.test(value)));
}

function faultOf(person: Person): string | null {
  for (const [field, title] of Object.entries(FIELD_NAMES) as [keyof Person, string][]) {
    if (person[field].length > MAX_LENGTH) return `The ${title} has more than ${MAX_LENGTH} characters`;
  }
  if (person.name === '') return 'The name is missing';
  if (GARBLED.test(person.name)) return GARBLED_NAME;
  if (person.email && !EMAIL.test(person.email)) return `"${person.email}" is not an email address`;
  if (/^\d([.,]\d+)?e\+\d+$/i.test(person.studentId)) {
    return `A spreadsheet has rounded the student ID to ${person.studentId}. Format its column as text`;
  }
  return null;
}

/** A field in the form in which two spellings of it are equal. A spreadsheet may have dropped leading zeros. */
export function comparable(person: Person, field: keyof Person): string {
  if (field === 'name') return simplify(person.name) || person.name;
  return person[field].toLowerCase().replace(/^0+(?=\d+$)/, '');
}

/** Reads the rows below the header, without those that an export adds and that are nobody. */
export function readPeople(table: TableRow[], layout: Layout): RosterRow[] {
  const header = table.find(({ line }) => line === layout.headerLine)?.cells ?? [];
  const canvasColumn = canvasIdColumn(header);
  const firstLines = new Map<string, number>();
  const repetitionOf = (person: Person, line: number) => {
    const given = IDENTIFIERS.filter((field) => person[field]);
    const fields = given.length > 0 ? given : (['name'] as const);
    const keyOf = (field: keyof Person) => `${field} ${comparable(person, field)}`;
    const repeated = fields.find((field) => firstLines.has(keyOf(field)));
    if (repeated) return `Line ${firstLines.get(keyOf(repeated))} has the same ${FIELD_NAMES[repeated]}`;
    for (const field of fields) firstLines.set(keyOf(field), line);
    return null;
  };
  return table
    .filter((row) => row.line > layout.headerLine && isAboutSomeone(row, layout, header))
    .map(({ line, cells }) => {
      const person = readPerson(cells, layout, canvasColumn);
      return { line, ...person, error: faultOf(person) ?? repetitionOf(person, line) };
    });
}
