import { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { findLanguage } from '../../../judge/languages/index.ts';
import type { Contest } from '../../contests/contest.ts';
import { inSlices } from '../../platform/in-slices.ts';
import type { ClassNeeds } from '../needs.ts';

const ALL = -1;

/** Nothing that could leave a folder, or that some system refuses in a name. */
export function safeFileName(text: string): string {
  const words = text.replace(/[^\p{L}\p{M}\p{N}_-]+/gu, ' ');
  return [...words].slice(0, 60).join('').trim();
}

/** Every submission of the participants, as `assignment/student/label-number-verdict.extension`. */
export async function archiveSources(
  needs: ClassNeeds,
  assignments: Contest[],
): Promise<NodeJS.ReadableStream> {
  const { contests, participants, submissions } = needs;
  const zip = new ZipFile();
  for (const contest of assignments) {
    const labels = new Map(contests.problemsOf(contest.id).map(({ id, label }) => [id, label]));
    const sent = submissions
      .list({ contestId: contest.id }, ALL)
      .filter(({ participantId }) => participantId);
    await inSlices(sent, (submission) => {
      const { id, userId, username, problemId, problem, verdict, language, createdAt } = submission;
      const name = participants.nameInClass(contest.classId, userId) ?? '';
      const folder = `${safeFileName(contest.title)} (${contest.id})/${safeFileName(name)} (${username})`;
      const extension = findLanguage(language)?.extensions[0] ?? '.txt';
      const file = `${labels.get(problemId) ?? problem}-${id}-${verdict ?? 'pending'}${extension}`;
      const path = `${folder}/${file}`.replace(/(^|\/) /g, '$1');
      // Read one at a time, as the download goes.
      zip.addReadStreamLazy(path, { mtime: new Date(createdAt) }, (give) =>
        give(null, Readable.from([Buffer.from(submissions.source(submission).text)])),
      );
    });
  }
  zip.end();
  return zip.outputStream;
}
