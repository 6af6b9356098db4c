import { canReplay } from '../../../judge/explain/index.ts';
import { invalidField } from '../../platform/http/http-error.ts';
import { type Route, route, untilClosed } from '../../platform/http/route.ts';
import type { Catalogue } from '../../problems/catalogue.ts';
import type { ProblemPolicy } from '../../problems/policy.ts';
import type { ExecutorInfo } from '../../problems/workbench/judge.ts';
import { requireLanguage, requireSuitable } from '../require-language.ts';
import type { ReplayOrder, replayRun } from './replay-run.ts';
import { REPLAY_BODY, replay, replayRequest } from './schemas.ts';

interface Needs {
  executor: ExecutorInfo;
  judges: { attend(kind: 'replay', order: ReplayOrder, signal: AbortSignal): ReturnType<typeof replayRun> };
  catalogue: Catalogue;
  problemPolicy: ProblemPolicy;
}

const NO_REPLAY =
  'has no replay here. That needs TypeScript, JavaScript or Python, and a problem that runs a solution once and by itself';

export function replayRoutes({ problemPolicy, catalogue, executor, judges }: Needs): Route[] {
  return [
    route(
      'POST /replays',
      'Record the steps of a source on a sample or on your own input',
      { access: 'user', body: replayRequest, bodyLimit: REPLAY_BODY, reply: replay, rateLimit: 'run' },
      async ({ user, body: { problem, contest, language, source, ...test }, response }) => {
        const signal = untilClosed(response);
        const { versionId } = problemPolicy.open(user, problem, contest);
        await requireLanguage(executor, language);
        const version = await catalogue.load(versionId);
        requireSuitable(version, language);
        if (!canReplay(version, language)) throw invalidField('language', NO_REPLAY);
        const order = { ...test, versionId, source: { language, text: source }, userId: user.id };
        return judges.attend('replay', order, signal);
      },
    ),
  ];
}
