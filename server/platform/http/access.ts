import { forbidden, HttpError } from './http-error.ts';

export const ROLES = ['user', 'instructor', 'admin'] as const;

export type Role = (typeof ROLES)[number];

export interface User {
  id: number;
  username: string;
  role: Role;
  /** Where their request comes from, if they are the caller. */
  address?: string | undefined;
}

/** A visitor is undefined. */
export type Viewer = User | undefined;

/** The least that a caller must be. Each may do what the ones before it may. `staff` also lets assistants in. */
export type Access = 'anyone' | 'staff' | Role;

const ACCESS_ORDER: Access[] = ['anyone', 'user', 'staff', 'instructor', 'admin'];

export function checkAccess(
  access: Access,
  user: User | undefined,
  isAssistant = (_user: User) => false,
): void {
  if (ACCESS_ORDER.indexOf(user?.role ?? 'anyone') >= ACCESS_ORDER.indexOf(access)) return;
  if (!user) throw new HttpError(401, 'not-signed-in', 'Sign in to do this');
  if (access === 'staff' && isAssistant(user)) return;
  const who = { admin: 'admins', staff: 'assistants, instructors and admins' }[access as string];
  throw forbidden(`Only ${who ?? 'instructors and admins'} may do this`);
}
