import type { Reach } from '../platform/database/change-mark.ts';

/**
 * Whose access a write may take away, for the writes that go on all through a contest. After any other, every
 * reply that stays open is checked again.
 */
export const ACCESS_REACH: Reach = {
  nobody: [
    'submissions',
    'sources',
    'judgements',
    'explanations',
    'jobs',
    'progress',
    'totals',
    'total_counts',
    'solver_counts',
    'acceptance_counts',
    'shared_solutions',
    'rejudge_items',
    'feed_events',
    'drafts',
    'clarifications',
    'comments',
    'comment_reads',
    'saved_comments',
    'grade_changes',
    'audit_log',
    'invitations',
    'tickets',
    'sign_ins',
    'identities',
    ...['courses', 'members', 'links', 'assignments', 'columns', 'scores'].map((name) => `lti_${name}`),
    'INSERT problem_versions',
    'DELETE problem_versions',
    // A participant comes and goes with its members' rows.
    'INSERT participants',
    'DELETE participants',
  ],
  oneUser: {
    users: 'id',
    sessions: 'user_id',
    api_tokens: 'user_id',
    participant_members: 'user_id',
    staff: 'user_id',
    class_members: 'user_id',
    roster_entries: 'user_id',
    roster_accounts: 'user_id',
  },
};
