import type { ColumnMapping, RosterField } from '../schemas.ts';
import type { TableRow } from './table.ts';

/** Where a table's people start, and what its columns mean. */
export interface Layout {
  kind: 'header' | 'domjudge-accounts' | 'domjudge-teams' | 'guessed';
  /** People come after this line. 0 when there is no header. */
  headerLine: number;
  mapping: ColumnMapping;
}

/** The titles of each field as `simplify` leaves them, the likeliest first. */
const TITLES: Record<RosterField, string> = {
  name: `fullname studentname studentfullname name names displayname sortablename student students
    lastfirst lastnamefirstname firstnamelastname firstnamesurname teamname participant learner`,
  firstName: `firstname first givenname givennames forename forenames studentfirstname fname
    preferredfirstname vorname prenom nombre voornaam`,
  lastName: `lastname last surname familyname studentlastname lname nachname familienname nomdefamille nom
    apellido apellidos achternaam`,
  username: `username sisloginid loginid login loginname netid userid user account benutzername anmeldename`,
  email: `emailaddress email mail studentemail primaryemail schoolemail emailid mailaddress emailadresse
    adressedecourriel courriel correo correoelectronico`,
  studentId: `studentid studentnumber studentno studentidnumber sisuserid sisid idnumber matriculationnumber
    matrikelnummer orgdefinedid rollnumber rollno id`,
  section:
    'section sections sectionname sectionnumber coursesection labsection group groups gruppe groupe grupo',
};

const DOMJUDGE_FILES: Record<string, Omit<Layout, 'headerLine'>> = {
  accounts: { kind: 'domjudge-accounts', mapping: { name: 1, username: 2 } },
  fileversion: { kind: 'domjudge-teams', mapping: { studentId: 0, name: 3 } },
  teams: { kind: 'domjudge-teams', mapping: { studentId: 0, name: 3 } },
};

const MAX_TITLE_ROWS = 4;
export const EMAIL = /^[^\s@,;<>]+@[^\s@,;<>]+$/;
const LOGIN = /^#?[a-z][a-z0-9._-]+$/;
const WORDS = /^\p{L}[\p{L}\p{M} .,'’-]*$/u;

/** Lower-case letters and digits, without accents or a remark in brackets. */
export function simplify(text: string): string {
  const plain = text.slice(0, 200).normalize('NFKD').toLowerCase();
  return plain.replace(/\(.*?\)|\[.*?\]|[^\p{L}\p{N}]/gu, '');
}

function mapTitles(cells: string[]): ColumnMapping {
  const titles = cells.map(simplify);
  const mapping: ColumnMapping = {};
  for (const [field, known] of Object.entries(TITLES) as [RosterField, string][]) {
    const title = known.split(/\s+/).find((candidate) => titles.includes(candidate));
    if (title) mapping[field] = titles.indexOf(title);
  }
  const { name, firstName, lastName, ...identifiers } = mapping;
  if (firstName !== undefined && lastName !== undefined) return { firstName, lastName, ...identifiers };
  // Beside one half of a name, a plain "Name" is the other half.
  if (name !== undefined && titles[name] === 'name' && (firstName ?? lastName) !== undefined) {
    return { firstName: firstName ?? name, lastName: lastName ?? name, ...identifiers };
  }
  return name === undefined ? mapping : { name, ...identifiers };
}

export function countFields({ mapping }: Layout): number {
  // A section says nothing of who someone is.
  return Object.keys(mapping).filter((field) => field !== 'section').length;
}

function layoutOfHeader({ line, cells }: TableRow): Layout {
  const [first = '', version = '', ...others] = cells;
  const key = simplify(first);
  const isMarker =
    Object.hasOwn(DOMJUDGE_FILES, key) && /^[12]([.,]0+)?$/.test(version) && !others.some(Boolean);
  const domjudge = isMarker ? DOMJUDGE_FILES[key] : undefined;
  return { headerLine: line, ...(domjudge ?? { kind: 'header', mapping: mapTitles(cells) }) };
}

const localPartOf = ({ cells }: TableRow, email: number | undefined) =>
  simplify(cells[email ?? -1]?.split('@')[0] ?? '');

/** Lower-case words are logins if they are what the addresses begin with, or if the names have capitals. */
function isLoginColumn(rows: TableRow[], column: number, email: number | undefined): boolean {
  const isLikeAddress = (row: TableRow) => simplify(row.cells[column] ?? '') === localPartOf(row, email);
  const hasCapitalisedName = ({ cells }: TableRow) => cells.some((cell) => /^\p{Lu}\p{Ll}/u.test(cell));
  return [isLikeAddress, hasCapitalisedName].some((holds) => rows.filter(holds).length > rows.length / 2);
}

/** An address such as `ivale` or `ida.vale` starts as the first name does, and has the whole last name after that. */
function orderNames(rows: TableRow[], one: number, other: number, email: number | undefined): ColumnMapping {
  const votesFor = (first: number, last: number) =>
    rows.filter((row) => {
      const [local, initial] = [localPartOf(row, email), simplify(row.cells[first] ?? '')[0]];
      return local[0] === initial && local.includes(simplify(row.cells[last] ?? ''), 1);
    }).length;
  const isReversed = votesFor(other, one) > votesFor(one, other);
  return isReversed ? { firstName: other, lastName: one } : { firstName: one, lastName: other };
}

/** Without titles, only addresses and whole names say clearly enough that a table is a roster. */
function guessFromContent(rows: TableRow[]): Layout {
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  const columnsLike = (pattern: RegExp, share = 0.5) =>
    Array.from({ length: width }, (_, column) => column).filter(
      (column) => rows.filter(({ cells }) => pattern.test(cells[column] ?? '')).length >= share * rows.length,
    );
  const valuesIn = (column: number) => rows.flatMap(({ cells }) => cells[column] || []);
  const varietyOf = (column: number) => new Set(valuesIn(column)).size / valuesIn(column).length;
  // A course's number or a department is the same in many rows. An ID is not, but for someone listed twice.
  const isOwnToEach = (column: number) => varietyOf(column) > 0.6;
  const [email] = columnsLike(EMAIL);
  const [studentId] = columnsLike(/^#?[a-z]?\d{3,}$/i).filter(isOwnToEach);
  const words = columnsLike(WORDS).filter(
    (column) => varietyOf(column) * valuesIn(column).length > 1 || rows.length < 2,
  );
  const [username] = columnsLike(LOGIN, 0.8).filter(
    (column) => isOwnToEach(column) && column !== studentId && isLoginColumn(rows, column, email),
  );
  const named = words.filter((column) => column !== username);
  const wholeName = named.find((column) => columnsLike(/\S \S/, 0.6).includes(column) && isOwnToEach(column));
  const isWholeName = wholeName !== undefined && wholeName === named[0];
  if (email === undefined && !isWholeName) return { kind: 'guessed', headerLine: 0, mapping: {} };
  const [one, other] = named;
  const names =
    isWholeName || one === undefined || other === undefined
      ? { name: one }
      : orderNames(rows, one, other, email);
  const found = Object.entries({ ...names, username, email, studentId }).filter(
    ([, column]) => column !== undefined,
  );
  // A header in an unknown language still shows by having no address where the rows have one.
  const start = email === undefined ? 0 : rows.findIndex(({ cells }) => EMAIL.test(cells[email] ?? ''));
  const above = rows[start - 1];
  const headerLine = above?.cells[email ?? 0] ? above.line : 0;
  return { kind: 'guessed', headerLine, mapping: Object.fromEntries(found) };
}

/** The header is the row that names the most fields, since a title above it may name one too. */
export function findLayout(rows: TableRow[]): Layout {
  const headers = rows.map(layoutOfHeader).filter((layout) => countFields(layout) > 0);
  const most = Math.max(...headers.map(countFields));
  const best =
    most > 1
      ? headers.find((layout) => countFields(layout) === most)
      : headers.findLast(({ headerLine }) => headerLine <= (rows[MAX_TITLE_ROWS]?.line ?? Infinity));
  if (best && countFields(best) > 1) return best;
  const guessed = guessFromContent(rows.filter(({ line }) => line > (best?.headerLine ?? 0)));
  if (!best) return guessed;
  return countFields(guessed) > 1 ? { ...guessed, headerLine: guessed.headerLine || best.headerLine } : best;
}
