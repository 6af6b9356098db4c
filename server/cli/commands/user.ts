import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { z } from 'zod';
import { decodeText, InputError } from '../../../judge/base/index.ts';
import { AuditLog } from '../../accounts/audit-log.ts';
import { generatePassword } from '../../accounts/passwords.ts';
import { newPassword, username as usernameSchema } from '../../accounts/schemas.ts';
import { Users } from '../../accounts/users.ts';
import { DATABASE_FILE, Database } from '../../platform/database/database.ts';
import type { Role } from '../../platform/http/access.ts';
import { readStandardInput } from '../read-input.ts';

interface Flags {
  data: string;
  passwordStdin?: boolean;
}

function checked(what: string, schema: z.ZodString, value: string): string {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new InputError(`The ${what} ${result.error.issues[0]?.message}`);
}

async function choosePassword({ passwordStdin }: Flags): Promise<{ password: string; note: string }> {
  if (passwordStdin) {
    const typed = decodeText(await readStandardInput()).replace(/\n$/, '');
    return { password: checked('password', newPassword, typed), note: '' };
  }
  const password = generatePassword();
  return { password, note: `\nPassword: ${password}` };
}

export async function addUserCommand(name: string, flags: Flags & { role: Role }): Promise<void> {
  const username = checked('username', usernameSchema, name);
  const { password, note } = await choosePassword(flags);
  using db = Database.open(flags.data);
  const users = new Users(db);
  if (users.find(username)) throw new InputError(`The username ${username} is taken`);
  await users.create(username, password, flags.role);
  new AuditLog(db).record(undefined, 'created the account', username, flags.role);
  console.log(`Created the ${flags.role} ${username} in ${flags.data}.${note}`);
}

export async function resetPasswordCommand(username: string, flags: Flags): Promise<void> {
  if (!existsSync(join(flags.data, DATABASE_FILE))) {
    throw new InputError(`There is no site in ${flags.data}. Name its folder with --data`);
  }
  const { password, note } = await choosePassword(flags);
  using db = Database.open(flags.data);
  const users = new Users(db);
  const user = users.find(username);
  if (!user || user.erased) throw new InputError(`There is no user named ${username}`);
  await users.resetPassword(user.id, password);
  new AuditLog(db).record(undefined, 'reset the password of', user.username);
  console.log(`Changed the password of ${user.username}.${note}`);
}
