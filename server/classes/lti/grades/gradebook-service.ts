// Assignment and Grade Services, for one course.
import { z } from 'zod';
import { secureAddress } from '../../../platform/http/addresses.ts';
import { toInstant } from '../../../platform/instant.ts';
import type { Course } from '../courses.ts';
import { foreignId } from '../messages.ts';
import type { PlatformClient } from '../platform-client.ts';
import { readReply } from '../requests.ts';
import type { Platform } from '../schemas.ts';
import { SCOPES } from '../vocabulary.ts';
import type { AddressedEntry } from './outbox.ts';

const TYPE = 'application/vnd.ims.lis.';
const CANVAS_SUBMISSION = 'https://canvas.instructure.com/lti/submission';

/** Tells a column that this site made from a link's, even after a lost reply or a copy of the course. */
const OWN_TAG = 'powjudge';

const column = z.object({
  id: secureAddress,
  resourceId: z.unknown().optional(),
  tag: z.unknown().optional(),
  scoreMaximum: z.number().optional().catch(undefined),
});
const results = z.array(
  z.object({ userId: foreignId, resultScore: z.number().nullish(), resultMaximum: z.number().nullish() }),
);

interface ListedColumn {
  url: string;
  isOwn: boolean;
  maxScore: number | undefined;
}

/** Moodle's addresses have a query, which must stay. */
function below(columnUrl: string, part: string): URL {
  const url = new URL(columnUrl);
  url.pathname = `${url.pathname.replace(/\/$/, '')}/${part}`;
  return url;
}

export class GradebookService {
  readonly #client: PlatformClient;
  readonly #platform: Platform;
  readonly #course: Course;

  constructor(client: PlatformClient, platform: Platform, course: Course) {
    this.#client = client;
    this.#platform = platform;
    this.#course = course;
  }

  /** The tool's columns, or one assignment's. Undefined if the platform does not tell. */
  async listColumns(resourceId?: string): Promise<ListedColumn[] | undefined> {
    const { columnsUrl, scopes } = this.#course;
    const scope = [SCOPES.readColumns, SCOPES.columns].find((each) => scopes.includes(each));
    if (!columnsUrl || !scope) return undefined;
    const url = new URL(columnsUrl);
    if (resourceId) url.searchParams.set('resource_id', resourceId);
    const request = { scope, type: `${TYPE}v2.lineitemcontainer+json` };
    const listed = await this.#client.readAll(this.#platform, url, request, z.array(column));
    return listed
      .filter((each) => !resourceId || each.resourceId === resourceId)
      .map(({ id, tag, scoreMaximum }) => ({ url: id, isOwn: tag === OWN_TAG, maxScore: scoreMaximum }));
  }

  /** Returns its address. Undefined if the platform does not allow it. */
  async addColumn(wanted: object): Promise<string | undefined> {
    const { columnsUrl, scopes } = this.#course;
    if (!columnsUrl || !scopes.includes(SCOPES.columns)) return undefined;
    const request = {
      scope: SCOPES.columns,
      type: `${TYPE}v2.lineitem+json`,
      body: { ...wanted, tag: OWN_TAG },
    };
    return readReply(
      column,
      await this.#client.call(this.#platform, new URL(columnsUrl), request),
      'a column',
    ).id;
  }

  /** Always with a score and as fully graded, since anything else erases the grade. */
  async postScore(
    { columnUrl, subject, score, maxScore, submittedAt, stampedAt }: AddressedEntry,
    stamp: number,
  ): Promise<void> {
    const handedIn = submittedAt === null ? undefined : toInstant(submittedAt);
    const body = {
      userId: subject,
      scoreGiven: score,
      scoreMaximum: maxScore,
      timestamp: toInstant(stamp),
      activityProgress: 'Completed',
      gradingProgress: 'FullyGraded',
      ...(handedIn && { submission: { submittedAt: handedIn } }),
      // Each new submission spends one of Canvas's attempts.
      [CANVAS_SUBMISSION]: {
        new_submission: stampedAt === 0 && handedIn !== undefined,
        submitted_at: handedIn,
      },
    };
    await this.#client.call(this.#platform, below(columnUrl, 'scores'), {
      scope: SCOPES.scores,
      type: `${TYPE}v1.score+json`,
      body,
    });
  }

  /** What the platform shows. Undefined if it does not tell. */
  async readResult({
    columnUrl,
    subject,
  }: AddressedEntry): Promise<{ score: number; maxScore: number } | undefined> {
    if (!this.#course.scopes.includes(SCOPES.results)) return undefined;
    const url = below(columnUrl, 'results');
    url.searchParams.set('user_id', subject);
    const request = { scope: SCOPES.results, type: `${TYPE}v2.resultcontainer+json` };
    const listed = await this.#client.readAll(this.#platform, url, request, results);
    const { resultScore, resultMaximum } = listed.find(({ userId }) => userId === subject) ?? {};
    return typeof resultScore === 'number' && resultMaximum
      ? { score: resultScore, maxScore: resultMaximum }
      : undefined;
  }
}
