import { StaffPanel } from '../accounts/staff-panel.tsx';
import { useClassPath } from './queries.ts';

export function StaffTab() {
  return <StaffPanel path={useClassPath()} noun="class" />;
}
