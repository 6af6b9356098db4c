import { issueOneTimePassword, type OneTimePassword, rehashPassword } from '../../accounts/passwords.ts';
import type { User } from '../../platform/http/access.ts';
import type { Contest } from '../contest.ts';
import { type Account, type Import, type ImportNeeds, planTeams, type Step, setsInFiles } from './plan.ts';
import { readTeamFiles } from './read-files.ts';
import type { TeamFiles, TeamOutcome } from './schemas.ts';
import { SET_TYPES } from './team-imports.ts';

/** Passwords are compared only for accounts that the owner's imports made, so a file cannot guess at others'. */
export async function readImport(
  { users, teamImports }: ImportNeeds,
  contest: Contest,
  { files, useExistingAccounts = false }: TeamFiles,
  signal: AbortSignal,
): Promise<Import> {
  const data = await readTeamFiles(files);
  const withOtherPassword = new Set<number>();
  for (const { username, password } of data.accounts) {
    const user = users.find(username);
    if (!user || !password || !teamImports.isAccountOf(contest.ownerId, user.id)) continue;
    if (!(await users.authenticate(username, password))) withOtherPassword.add(user.id);
    signal.throwIfAborted();
  }
  return { contest, data, useExistingAccounts, withOtherPassword };
}

function changing(steps: Step[]): Step[] {
  return steps.filter(({ action }) => action === 'create' || action === 'update');
}

async function secretOf({ password }: Account): Promise<OneTimePassword> {
  return password ? { password, hash: await rehashPassword(password) } : issueOneTimePassword();
}

/** Stores all the sound teams, or nothing. Nothing is stored once the caller has gone, who would miss the passwords. */
export async function importTeams(
  needs: ImportNeeds,
  actor: User,
  request: Import,
  signal: AbortSignal,
): Promise<TeamOutcome> {
  const { db, users, participants, teamImports, contestPolicy, audit, audiences } = needs;
  const secrets = new Map<string, OneTimePassword>();
  const unhashed = (steps: Step[]) =>
    changing(steps).flatMap(({ accounts }) =>
      accounts.filter(({ isNew, username }) => isNew && !secrets.has(username)),
    );
  // A username may be taken, or the contest changed, while passwords are hashed.
  const planNow = () =>
    planTeams(needs, { ...request, contest: contestPolicy.openForManaging(actor, request.contest.id) });
  let plan = planNow();
  while (unhashed(plan.teams).length > 0) {
    for (const account of unhashed(plan.teams)) {
      secrets.set(account.username, await secretOf(account));
      signal.throwIfAborted();
    }
    plan = planNow();
  }

  const { id: contestId, ownerId } = request.contest;
  const credentials: TeamOutcome['credentials'] = [];
  const createAccount = (name: string, { username, password: given }: Account) => {
    const { password, hash } = secrets.get(username) as OneTimePassword;
    // A team shares its password, and may only ever use it from the command line.
    const userId = users.createUnlisted(username, hash, { mustChoosePassword: false });
    teamImports.recordAccount(userId, ownerId);
    if (!given) credentials.push({ name, username, password });
    return userId;
  };
  const store = ({ id, name, label, affiliation, categories, accounts, existing }: Step) => {
    const joining = accounts.filter(({ participant }) => !participant);
    const userIds = joining.map((account) => account.userId ?? createAccount(name, account));
    const team = existing ?? participants.add(contestId, userIds[0] as number, name);
    for (const userId of userIds.slice(existing ? 0 : 1)) participants.addMember(team, userId);
    for (const userId of userIds) participants.adoptStrays(team, userId);
    participants.update({ ...team, name, label, affiliation, categories, importedId: id });
  };
  db.transaction(() => {
    const sets = setsInFiles(request.data);
    for (const type of SET_TYPES) for (const set of sets[type]) teamImports.saveSet(contestId, type, set);
    for (const step of changing(plan.teams)) store(step);
    audit.record(
      actor,
      'imported teams into contest',
      String(contestId),
      `teams changed: ${changing(plan.teams).length}`,
    );
  });
  // Any team's organization or group may have got another id.
  for (const participantId of participants.idsOf(contestId))
    needs.contestChanges.touch({ contestId, participantId });
  audiences.tell(contestId, 'contest');
  return { ...plan, credentials };
}
