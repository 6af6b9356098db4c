import type { z } from 'zod';
import { periodOf } from '../contests/schedule.ts';
import type { User } from '../platform/http/access.ts';
import type { Member, StoredClass } from './classes.ts';
import type { ClassNeeds } from './needs.ts';
import type { studentChange } from './schemas.ts';

/** An exam that the student has finished keeps the allowance that they sat it with, and so its grade. */
function applyAllowance(needs: ClassNeeds, classId: number, userId: number, extraPercent: number): void {
  const { contests, participants, audiences } = needs;
  for (const contest of contests.ofClass(classId)) {
    const participant = participants.rankedOfUser(contest.id, userId);
    if (!participant || Date.now() >= periodOf(contest, participant).closesAt) continue;
    participants.update({ ...participant, extraPercent });
    if (contest.exam) audiences.tell(contest.id, 'contest');
  }
}

export function changeStudent(
  needs: ClassNeeds,
  actor: User,
  target: StoredClass,
  member: Member,
  { section = member.section, timeFactor }: z.infer<typeof studentChange>,
): void {
  const { db, classes, audit } = needs;
  const extraPercent = timeFactor === undefined ? member.extraPercent : Math.round(timeFactor * 100) - 100;
  db.transaction(() => {
    classes.updateMember(target.id, { ...member, section, extraPercent });
    if (extraPercent === member.extraPercent) return;
    applyAllowance(needs, target.id, member.userId, extraPercent);
    audit.record(actor, 'set the time in exams of', member.username, `${timeFactor}× in ${target.name}`);
  });
}
