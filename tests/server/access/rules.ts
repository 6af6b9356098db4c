/**
 * `author` made the submission, and belongs to the class and the contest.
 * `owner` is the instructor whose problem, class and contest they are.
 */
export const ROLES = ['visitor', 'user', 'author', 'instructor', 'owner', 'admin'];

export const ANYONE = ROLES;
export const SIGNED_IN = ROLES.slice(1);
export const STAFF = ['instructor', 'owner', 'admin'];
export const OWNER = ['owner', 'admin'];
export const ADMIN = ['admin'];
export const AUTHOR = ['author', ...OWNER];

export interface Rule {
  allow: string[];
  /**
   * For the path's parameters, the query and the body, made afresh for each caller.
   * `refusal` and `acceptance` name a status that means so for this route.
   */
  with?(context): object | Promise<object>;
}

export const body = (value) => () => ({ body: value });
