import { InputError } from '../../../judge/base/index.ts';
import { usernameDispenser, wantedUsername } from '../../accounts/usernames.ts';
import { readRoster, requirePeople } from '../../classes/roster/read-roster.ts';
import { ENCODINGS } from '../../classes/schemas.ts';
import { printJson } from '../output.ts';
import { readUserFile } from '../read-input.ts';

function printColumns(rows: string[][]): void {
  const widthOf = (column: number) => Math.max(...rows.map((cells) => cells[column]?.length ?? 0));
  const widths = rows[0]?.map((_, column) => widthOf(column)) ?? [];
  for (const cells of rows) {
    const padded = cells.map((cell, column) => cell.padEnd(widths[column] ?? 0));
    console.log(padded.join('  ').trimEnd());
  }
}

export async function rosterCommand(
  path: string,
  flags: { json?: boolean; encoding?: string },
): Promise<void> {
  const encoding = ENCODINGS.find((known) => known === flags.encoding);
  if (flags.encoding && !encoding) throw new InputError(`--encoding must be one of ${ENCODINGS.join(', ')}`);
  const roster = await readRoster(readUserFile(path), path, { encoding });
  requirePeople(roster);
  const freeUsername = usernameDispenser(() => false);
  const people = roster.rows
    .filter(({ error }) => !error)
    .map((row) => ({
      name: row.name,
      username: freeUsername(wantedUsername(row)),
      email: row.email,
      studentId: row.studentId,
      ...(roster.mapping.section !== undefined && { section: row.section }),
    }));
  const leftOut = roster.rows.filter(({ error }) => error);
  const warnings = [
    ...roster.warnings,
    ...leftOut.map(({ line, error }) => `Line ${line} is left out: ${error}`),
  ];
  if (flags.json) return printJson({ people, warnings });
  const titles = ['Name', 'Username', 'Email', 'Student ID'];
  if (roster.mapping.section !== undefined) titles.push('Section');
  printColumns([titles, ...people.map(Object.values)]);
  for (const warning of warnings) console.error(warning);
}
