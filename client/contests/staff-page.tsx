import { StaffPanel } from '../accounts/staff-panel.tsx';
import { nounOf, useContest } from './queries.ts';

export function ContestStaffPage() {
  const contest = useContest();
  const note =
    contest.classId === null ? undefined : "The class's own staff work here too, without being listed.";
  return <StaffPanel path={`/contests/${contest.id}`} noun={nounOf(contest)} note={note} />;
}
