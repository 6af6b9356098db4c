import { Store } from '../../platform/database/database.ts';
import type { CourseFacts, Link } from './messages.ts';

export interface Course extends CourseFacts {
  id: number;
  platformId: number;
  classId: number | null;
  scopes: string[];
  syncedAt: number | null;
  syncFault: string | null;
}

export interface ChosenLink {
  id: number;
  title: string;
  /** Null opens the class. */
  contestId: number | null;
}

const SELECT_COURSE = `
  SELECT id, platform_id AS platformId, context_id AS contextId, title, class_id AS classId, members_url AS membersUrl,
         columns_url AS columnsUrl, scopes, history, synced_at AS syncedAt, sync_fault AS syncFault
  FROM lti_courses`;
const SELECT_LINK = 'SELECT id, title, contest_id AS contestId FROM lti_links WHERE course_id = ?';
const ORIGIN = 'coalesce(origin_id, contests.id)';

/** The platforms' courses, and what their links open. */
export class Courses extends Store {
  find(id: number): Course | undefined {
    return this.#where('id = ?', id)[0];
  }

  ofClass(classId: number | null): Course | undefined {
    return this.#where('class_id = ?', classId)[0];
  }

  connected({ withArchived }: { withArchived: boolean }): Course[] {
    return this.#where(
      'class_id IN (SELECT id FROM classes WHERE archived_at IS NULL OR ?)',
      Number(withArchived),
    );
  }

  /** Not every launch names every service, so what one leaves out stays. */
  note(platformId: number, facts: CourseFacts): Course {
    const { id } = this.db.get(
      `INSERT INTO lti_courses (platform_id, context_id, title, members_url, columns_url, scopes, history)
       VALUES (@platformId, @contextId, @title, @membersUrl, @columnsUrl, coalesce(@scopes, '[]'), @history)
       ON CONFLICT DO UPDATE SET title = @title, members_url = coalesce(@membersUrl, members_url),
         columns_url = coalesce(@columnsUrl, columns_url), scopes = coalesce(@scopes, scopes),
         history = iif(@history = '[]', history, @history)
       RETURNING id`,
      {
        ...facts,
        platformId,
        scopes: facts.scopes && JSON.stringify(facts.scopes),
        history: JSON.stringify(facts.history),
      },
    ) as { id: number };
    return this.find(id) as Course;
  }

  /** Call within a transaction. All that was about its last class goes. */
  setClass(id: number, classId: number | null): void {
    for (const table of ['lti_links', 'lti_columns', 'lti_assignments'])
      this.db.run(`DELETE FROM ${table} WHERE course_id = ?`, id);
    this.db.run('UPDATE lti_members SET applied_role = NULL WHERE course_id = ?', id);
    this.db.run('UPDATE lti_courses SET class_id = ? WHERE id = ?', classId, id);
  }

  noteSync(id: number, fault: string | null): void {
    const sql = 'UPDATE lti_courses SET sync_fault = ?, synced_at = coalesce(?, synced_at) WHERE id = ?';
    this.db.run(sql, fault, fault === null ? Date.now() : null, id);
  }

  /** Links and columns name an assignment by this, which stays true when both course and class are copied. */
  originOf(contestId: number): number {
    return this.db.count(`SELECT ${ORIGIN} FROM contests WHERE id = ?`, contestId);
  }

  /** Only ever something in the course's own class. Undefined if the link opens nothing yet. */
  targetOf({ id, classId }: Course, link: Link): Pick<ChosenLink, 'contestId'> | undefined {
    if (link.isToClass) return { contestId: null };
    const named = `SELECT id AS contestId FROM contests WHERE class_id = ? AND ${ORIGIN} = ? ORDER BY id DESC`;
    const chosen = `${SELECT_LINK} AND link_id = ?
      AND (contest_id IS NULL OR contest_id IN (SELECT id FROM contests WHERE class_id = ?))`;
    return this.db.get(named, classId, link.originId) ?? this.db.get(chosen, id, link.id, classId);
  }

  /** The classes that the course may have had before it was copied, the likeliest first. */
  earlierClasses({ id, platformId, history }: Course, originId: number | null): number[] {
    const ofHistory = history.flatMap((contextId) =>
      this.#where('platform_id = ? AND context_id = ?', platformId, contextId),
    );
    const withAssignment = this.db.all<{ classId: number }>(
      `SELECT class_id AS classId FROM contests WHERE ${ORIGIN} = ?
       AND class_id NOT IN (SELECT class_id FROM lti_courses WHERE id = ? AND class_id IS NOT NULL) ORDER BY id DESC`,
      originId,
      id,
    );
    return [...new Set([...ofHistory, ...withAssignment].flatMap(({ classId }) => classId ?? []))];
  }

  links(courseId: number): ChosenLink[] {
    return this.db.all(`${SELECT_LINK} ORDER BY id`, courseId);
  }

  chooseForLink(courseId: number, { id, title }: Link, contestId: number | null): void {
    const sql = 'REPLACE INTO lti_links (course_id, link_id, title, contest_id) VALUES (?, ?, ?, ?)';
    this.db.run(sql, courseId, id, title, contestId);
  }

  forgetLink(courseId: number, id: number): boolean {
    return this.db.run('DELETE FROM lti_links WHERE course_id = ? AND id = ?', courseId, id) > 0;
  }

  #where(condition: string, ...parameters: unknown[]): Course[] {
    type Row = Omit<Course, 'scopes' | 'history'> & { scopes: string; history: string };
    const rows = this.db.all<Row>(`${SELECT_COURSE} WHERE ${condition}`, ...parameters);
    return rows.map((row) => ({ ...row, scopes: JSON.parse(row.scopes), history: JSON.parse(row.history) }));
  }
}
