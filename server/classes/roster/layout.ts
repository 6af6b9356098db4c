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
};

const DOMJUDGE_FILES: Record<string, Omit<Layout, 'headerLine'>> = {
  accounts: { kind: 'domjudge-accounts', mapping: { name: 1, username: 2 } },
  fileversion: { kind: 'domjudge-teams', mapping: { studentId: 0, name: 3 } },
  teams: { kind: 'domjudge-teams', mapping: { studentId: 0, name: 3 } },
};

const MAX_TITLE_ROWS = 4;
export const EMAIL = /^[^\s@,;<>]+@[^\s@,;<>]+$/;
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
  return Object.keys(mapping).length;
}

function layoutOfHeader({ line, cells }: TableRow): Layout {
  const [first = '', version = '', ...others] = cells;
  const key = simplify(first);
  const isMarker =
    Object.hasOwn(DOMJUDGE_FILES, key) && /^[12]([.,]0+)?$/.test(version) && !others.some(Boolean);
  const domjudge = isMarker ? DOMJUDGE_FILES[key] : undefined;
  return { headerLine: line, ...(domjudge ?? { kind: 'header', mapping: mapTitles(cells) }) };
}

/** Without titles, only addresses and whole names say clearly enough that a table is a roster. */
function guessFromContent(rows: TableRow[]): Layout {
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  const columnsLike = (pattern: RegExp, share = 0.5) =>
    Array.from({ length: width }, (_, column) => column).filter(
      (column) => rows.filter(({ cells }) => pattern.test(cells[column] ?? '')).length >= share * rows.length,
    );
  const [email] = columnsLike(EMAIL);
  const [studentId] = columnsLike(/^[a-z]?\d{3,}$/i);
  const [first, second] = columnsLike(WORDS);
  const isWholeName = first !== undefined && columnsLike(/\S \S/, 0.6).includes(first);
  if (email === undefined && !isWholeName) return { kind: 'guessed', headerLine: 0, mapping: {} };
  const names =
    isWholeName || second === undefined ? { name: first } : { firstName: first, lastName: second };
  const found = Object.entries({ ...names, email, studentId }).filter(([, column]) => column !== undefined);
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
