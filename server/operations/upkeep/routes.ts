import { counted, messageOf } from '../../../judge/base/index.ts';
import type { AuditLog } from '../../accounts/audit-log.ts';
import { HttpError } from '../../platform/http/http-error.ts';
import { type Route, route } from '../../platform/http/route.ts';
import { backupPlan, upkeepStatus } from './schemas.ts';
import type { Upkeep } from './upkeep.ts';

export function upkeepRoutes({ upkeep, audit }: { upkeep: Upkeep; audit: AuditLog }): Route[] {
  const { backups } = upkeep;
  const forAdmins = { access: 'admin', reply: upkeepStatus } as const;
  return [
    route('GET /admin/upkeep', 'The backups, and what was last cleared away', forAdmins, () =>
      upkeep.status(),
    ),
    route(
      'PUT /admin/backups',
      'Set how often backups are made, and how many are kept',
      { ...forAdmins, body: backupPlan },
      ({ user, body }) => {
        backups.plan.set(body);
        const detail = body.everyHours
          ? `every ${counted(body.everyHours, 'hour')}, keeping ${body.keep}`
          : 'off';
        audit.record(user, 'changed the schedule of', 'backups', detail);
        void backups.makeIfDue();
        return upkeep.status();
      },
    ),
    route('POST /admin/backups', 'Begin a backup now', { ...forAdmins, status: 202 }, () => {
      void backups.make();
      return upkeep.status();
    }),
    route('POST /admin/sweep', 'Clear away now what nothing needs', forAdmins, async () => {
      await upkeep.sweep().catch((error) => {
        throw new HttpError(409, 'sweep-failed', `No file was cleared away. ${messageOf(error)}`);
      });
      return upkeep.status();
    }),
  ];
}
