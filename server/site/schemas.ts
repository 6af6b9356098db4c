import { z } from 'zod';

export const siteSettings = z.object({
  name: z.string().trim().min(1, 'must not be empty').max(40, 'must have at most 40 characters'),
  registration: z.enum(['open', 'invitation', 'closed']),
});
export type SiteSettings = z.infer<typeof siteSettings>;
