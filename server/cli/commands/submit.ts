import { randomUUID } from 'node:crypto';
import type { SubmissionDetail } from '../../submissions/schemas.ts';
import { colour, printable, printJson, printSlips, setExitCode, usage, verdictName } from '../output.ts';
import { readSourceFile } from '../read-input.ts';
import { callSite, loadLogin } from '../remote-site.ts';

/** Shorter than a proxy's usual patience. */
const WAIT_SECONDS = 30;

export async function submitCommand(
  problem: string,
  file: string,
  flags: { contest?: number; json?: boolean },
): Promise<void> {
  const { language, text: source } = readSourceFile(file);
  const { url, token } = loadLogin();
  const headers = { Authorization: `Bearer ${token}`, 'Idempotency-Key': randomUUID() };
  const call = async (path: string, body?: object) =>
    (await callSite<SubmissionDetail>(url, path, { headers, retry: true, ...(body && { body }) })).reply;
  const { id } = await call('/submissions', { problem, language, source, contest: flags.contest });
  if (!flags.json) console.log(`Submitted as ${url}/submissions/${id}`);
  let submission: SubmissionDetail;
  do submission = await call(`/submissions/${id}?wait=${WAIT_SECONDS}`);
  while (submission.verdict === null);

  const { verdict, notCounted, message, tests, testCount, timeMs, memoryKb } = submission;
  setExitCode(verdict);
  if (flags.json) return printJson(submission);
  const passed = `${tests.filter((test) => test.verdict === 'AC').length} of ${testCount} tests passed`;
  console.log(
    [verdictName(verdict), passed, ...usage({ timeMs: timeMs ?? 0, memoryKb: memoryKb ?? 0 })].join(', '),
  );
  if (message) console.log(printable(message));
  // A site of an earlier release sends none.
  printSlips(submission.slips ?? []);
  if (notCounted) console.log(colour(false, printable(`This does not count. ${notCounted}.`)));
}
