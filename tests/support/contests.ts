import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';
import type { Verdict } from '../../judge/base/verdict.ts';
import type { ContestSettings } from '../../server/contests/contest.ts';
import { countVerdicts } from '../../server/submissions/verdicts.ts';
import type { Site } from './site.ts';

export const MINUTE = 60_000;

type Host = Pick<Site, 'services'>;
type Person = { user: { id: number; username: string } };

/** By default a public ICPC contest that started an hour ago and has an hour left. Returns its id. */
export function addContest(
  { services }: Host,
  owner: { user: { id: number } },
  { problems = ['powx-n'], ...settings }: Partial<ContestSettings> & { problems?: string[] } = {},
) {
  const startsAt = settings.startsAt ?? Date.now() - 60 * MINUTE;
  const defaults: ContestSettings = {
    title: 'Autumn round',
    description: '',
    format: 'icpc',
    startsAt,
    endsAt: startsAt + 120 * MINUTE,
    timeZone: 'UTC',
    freezesAt: null,
    access: settings.classId ? 'class' : 'public',
    classId: null,
    teamSize: 1,
    languages: null,
    allowExplain: false,
    allowEditorials: false,
    showScoreboard: true,
    problemsAfterEnd: 'all',
    editorialsAfterEnd: true,
    penaltyMinutes: 20,
    lateDays: 0,
    latePenaltyPercent: 0,
  };
  const problemIds = problems.map((slug) => services.catalogue.find(slug).id);
  const id = services.contests.create(owner.user.id, { ...defaults, ...settings }, problemIds);
  services.participants.matchClass(services.contests.find(id));
  return id;
}

function firstSecretTest({ db }: Host['services'], versionId: number) {
  const { files } = db.get<{ files: string }>('SELECT files FROM problem_versions WHERE id = ?', versionId);
  return /"data\/(secret\/[^"]+)\.in"/.exec(files)?.[1] ?? 'secret/1';
}

/** Gives a stored submission a verdict that counts, with no judging. */
export function setVerdict(
  { services }: Host,
  id: number,
  verdict: Verdict,
  score = verdict === 'AC' ? 100 : 0,
) {
  const submission = services.submissions.find(id);
  const { versionId } = submission;
  const judgement = { verdict, score, maxScore: 100, groups: [], message: '', tests: [], versionId };
  const test = {
    name: firstSecretTest(services, versionId),
    sample: false,
    verdict,
    timeMs: score,
    memoryKb: 1,
    message: '',
    summary: '',
  };
  const judgementId = services.judgements.add(id, { ...judgement, tests: [test] });
  countVerdicts(services, [{ ...submission, judgementId }]);
}

/** Stores a submission outside any contest, with its verdict. */
export function addPractice(host: Host, { user }: Person, slug: string, verdict: Verdict, source = {}) {
  const { submissions, catalogue } = host.services;
  const id = submissions.add(user.id, catalogue.find(slug).id, {
    language: 'typescript',
    text: '// stored',
    ...source,
  });
  setVerdict(host, id, verdict);
  return id;
}

interface Past {
  minute: number;
  problem?: string;
  verdict?: Verdict;
  score?: number;
  source?: string;
}

/** Stores a submission as if it had arrived at that minute of the contest. Its author joins if need be. */
export function addEntry(host: Host, contestId: number, { user }: Person, past: Past) {
  const { contests, participants, submissions, catalogue, contestChanges } = host.services;
  const { minute, problem = 'powx-n', verdict, score, source = '// stored' } = past;
  const participant =
    participants.ofUser(contestId, user.id) ?? participants.add(contestId, user.id, user.username);
  const arrivedAt = contests.find(contestId).startsAt + Math.round(minute * MINUTE);
  const admission = { arrivedAt, contestId, participantId: participant.id, priority: 0 as const };
  const id = submissions.add(
    user.id,
    catalogue.find(problem).id,
    { language: 'typescript', text: source },
    admission,
  );
  contestChanges.touch(admission);
  if (verdict) setVerdict(host, id, verdict, score);
  return id;
}

/** The body of a submission through the Contest API. */
export async function apiSubmission(problemId: number, files: Record<string, string>) {
  const zip = new ZipFile();
  for (const [name, text] of Object.entries(files)) zip.addBuffer(Buffer.from(text), name);
  zip.end();
  const data = (await buffer(zip.outputStream)).toString('base64');
  return { problem_id: String(problemId), language_id: 'javascript', files: [{ data }] };
}

/** Collects the lines of a reply that stays open. */
export async function openStream(caller: { url: string; cookie: string }, path: string) {
  const controller = new AbortController();
  const response = await fetch(`${caller.url}/api${path}`, {
    headers: { cookie: caller.cookie },
    signal: controller.signal,
  });
  let text = '';
  const collect = new WritableStream({
    write(chunk) {
      text += chunk;
    },
  });
  response.body
    .pipeThrough(new TextDecoderStream())
    .pipeTo(collect)
    .catch(() => {});
  return {
    status: response.status,
    /** Whole server-sent events, or whole lines of an event feed. */
    events: () => [...text.matchAll(/^(?:data: )?(\{.*)\n/gm)].map(([, json]) => JSON.parse(json)),
    [Symbol.dispose]: () => controller.abort(),
  };
}
