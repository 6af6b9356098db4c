import { type Route, route, untilClosed } from '../../platform/http/route.ts';
import type { Catalogue } from '../../problems/catalogue.ts';
import type { ProblemPolicy } from '../../problems/policy.ts';
import type { ExecutorInfo } from '../../problems/workbench/judge.ts';
import { requireLanguage, requireSuitable } from '../require-language.ts';
import type { RunOrder, runCases } from './run-cases.ts';
import { RUN_BODY, runReply, runRequest } from './schemas.ts';

interface Needs {
  executor: ExecutorInfo;
  judges: {
    attend(kind: 'run', order: RunOrder, signal: AbortSignal): ReturnType<typeof runCases>;
  };
  catalogue: Catalogue;
  problemPolicy: ProblemPolicy;
}

export function runRoutes({ problemPolicy, catalogue, executor, judges }: Needs): Route[] {
  return [
    route(
      'POST /runs',
      "Run a source on a problem's samples and on your own inputs",
      { access: 'user', body: runRequest, bodyLimit: RUN_BODY, reply: runReply, rateLimit: 'run' },
      async ({ user, body: { problem, contest, language, source, samples, inputs }, response }) => {
        const signal = untilClosed(response);
        const entry = problemPolicy.open(user, problem, contest);
        await requireLanguage(executor, language);
        const { versionId } = entry;
        const version = await catalogue.load(versionId);
        requireSuitable(version, language);
        const useReference = problemPolicy.accessTo('explain', user, entry, version).isOpen;
        // Whoever may read the editorial may try the reference in it.
        const mayUseEngine =
          entry.contestId === null && problemPolicy.accessTo('editorial', user, entry, version).isOpen;
        const order = {
          versionId,
          source: { language, text: source },
          samples,
          inputs,
          useReference,
          mayUseEngine,
          userId: user.id,
        };
        return judges.attend('run', order, signal);
      },
    ),
  ];
}
