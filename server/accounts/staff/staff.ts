import { Store } from '../../platform/database/database.ts';
import type { Viewer } from '../../platform/http/access.ts';

export const STAFF_ROLES = ['instructor', 'assistant'] as const;
export type StaffRole = (typeof STAFF_ROLES)[number];

export interface Appointment {
  userId: number;
  role: StaffRole;
}

/** Something that has staff. */
export interface Place {
  kind: 'class' | 'contest' | 'problem';
  id: number;
}

const TABLES: Record<Place['kind'], string> = { class: 'classes', contest: 'contests', problem: 'problems' };

/** SQL for the appointments that meet a condition on the table `staff`, as a JSON list. */
export function appointmentsWhere(condition: string): string {
  return `(SELECT json_group_array(json_object('userId', staff.user_id, 'role', staff.role))
    FROM staff WHERE ${condition})`;
}

/** An owner counts as an instructor. Instructors need the site's role too, so losing that takes all away. */
export function staffRoleOf(
  viewer: Viewer,
  { ownerId, staff }: { ownerId: number | null; staff: Appointment[] },
): StaffRole | undefined {
  if (!viewer) return undefined;
  if (viewer.role === 'admin') return 'instructor';
  const isAppointed = (asked: StaffRole) =>
    staff.some(({ userId, role }) => userId === viewer.id && role === asked);
  if (viewer.role === 'instructor' && (ownerId === viewer.id || isAppointed('instructor')))
    return 'instructor';
  return isAppointed('assistant') ? 'assistant' : undefined;
}

/** Who helps the owner of each class, contest and problem. */
export class Staff extends Store {
  /** Instructors first, without the owner. */
  of({ kind, id }: Place): (Appointment & { username: string })[] {
    return this.db.all(
      `SELECT user_id AS userId, username, staff.role FROM staff JOIN users ON users.id = user_id
       WHERE ${kind}_id = ? ORDER BY staff.role DESC, username`,
      id,
    );
  }

  appoint({ kind, id }: Place, { userId, role }: Appointment): void {
    this.db.run(`REPLACE INTO staff (${kind}_id, user_id, role) VALUES (?, ?, ?)`, id, userId, role);
  }

  /** Tells whether they were on the staff. */
  dismiss({ kind, id }: Place, userId: number): boolean {
    return this.db.run(`DELETE FROM staff WHERE ${kind}_id = ? AND user_id = ?`, id, userId) > 0;
  }

  /** Call within a transaction. */
  setOwner(place: Place, userId: number): void {
    this.dismiss(place, userId);
    this.db.run(`UPDATE ${TABLES[place.kind]} SET owner_id = ? WHERE id = ?`, userId, place.id);
  }

  assistsAnywhere(userId: number): boolean {
    return this.db.get("SELECT 1 FROM staff WHERE user_id = ? AND role = 'assistant'", userId) !== undefined;
  }
}
