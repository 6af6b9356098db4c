import { z } from 'zod';
import { STAFF_ROLES } from './staff.ts';

const username = z.string().trim().min(1, 'must not be empty').max(200, 'must have at most 200 characters');

export const newOwner = z.object({ username });
export const newAppointment = z.object({
  username,
  role: z.enum(STAFF_ROLES, 'must be instructor or assistant').default('instructor'),
});

export const staffList = z.object({
  /** The owner comes first. */
  items: z.array(
    z.object({ userId: z.number(), username: z.string(), role: z.enum(['owner', ...STAFF_ROLES]) }),
  ),
  canAppoint: z.boolean(),
  canHandOver: z.boolean(),
});
export type StaffList = z.infer<typeof staffList>;
