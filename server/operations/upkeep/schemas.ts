import { z } from 'zod';
import { wholeNumber } from '../../platform/fields.ts';

/** 0 hours turns it off. */
export const backupPlan = z.object({ everyHours: wholeNumber(0, 720), keep: wholeNumber(1, 365) });
export type BackupPlan = z.infer<typeof backupPlan>;

export const sweepReport = z.object({
  at: z.iso.datetime(),
  files: z.number(),
  bytes: z.number(),
  rows: z.number(),
});
export type SweepReport = z.infer<typeof sweepReport>;

export const upkeepStatus = z.object({
  plan: backupPlan,
  folder: z.string(),
  /** Newest first. */
  backups: z.array(z.object({ name: z.string(), createdAt: z.iso.datetime(), bytes: z.number() })),
  nextBackupAt: z.iso.datetime().nullable(),
  isBackingUp: z.boolean(),
  /** What went wrong at the last try, if anything did. */
  trouble: z.object({ at: z.iso.datetime(), message: z.string() }).nullable(),
  /** Null until the server has made one. */
  sweep: sweepReport.nullable(),
});
export type UpkeepStatus = z.infer<typeof upkeepStatus>;
