/**
 * `author` made the submission, and belongs to the class and the contest.
 * `owner` is the instructor whose problem, class and contest they are, and `colleague` helps with all three.
 * `assistant` has no role on the site, and assists in the class and the contest.
 */
export const ROLES = ['visitor', 'user', 'author', 'assistant', 'instructor', 'colleague', 'owner', 'admin'];

export const ANYONE = ROLES;
export const SIGNED_IN = ROLES.slice(1);
export const SOLE_OWNER = ['owner', 'admin'];
export const OWNER = ['colleague', ...SOLE_OWNER];
export const STAFF = ['instructor', ...OWNER];
export const ADMIN = ['admin'];
export const AUTHOR = ['author', ...OWNER];
/** Of a class or a contest. */
export const TEACHERS = ['assistant', ...OWNER];
export const INSIDERS = ['author', ...TEACHERS];

export interface Rule {
  allow: string[];
  /**
   * For the path's parameters, the query and the body, made afresh for each caller.
   * `refusal` and `acceptance` name a status that means so for this route.
   */
  with?(context): object | Promise<object>;
}

export const body = (value) => () => ({ body: value });

export function appointHelpers({ site, users }, place) {
  site.services.staff.appoint(place, { userId: users.colleague.id, role: 'instructor' });
  if (place.kind !== 'problem')
    site.services.staff.appoint(place, { userId: users.assistant.id, role: 'assistant' });
}

/** `prepare` makes a new place, and gives its path's parameters. `readers` are its staff. */
export function staffRules(path: string, readers: string[], prepare): Record<string, Rule> {
  const withExtra = (extra) => async (context) => ({ ...(await prepare(context)), ...extra });
  return {
    [`GET ${path}/staff`]: { allow: readers, with: prepare },
    [`POST ${path}/staff`]: { allow: OWNER, with: withExtra({ body: { username: 'instructor' } }) },
    [`DELETE ${path}/staff/:username`]: { allow: OWNER, with: withExtra({ username: 'colleague' }) },
    [`PUT ${path}/owner`]: { allow: SOLE_OWNER, with: withExtra({ body: { username: 'instructor' } }) },
  };
}
