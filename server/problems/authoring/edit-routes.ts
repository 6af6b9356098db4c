// A problem's contents. Every change answers with the new revision.

import { z } from 'zod';
import { publicInputOf, withConstraints } from '../../../judge/problem/index.ts';
import type { User } from '../../platform/http/access.ts';
import { notFound } from '../../platform/http/http-error.ts';
import { roomForText, USUAL_BODY } from '../../platform/http/json-body.ts';
import { type Route, route } from '../../platform/http/route.ts';
import { sendPackageFile } from '../../platform/http/send-package-file.ts';
import { previewMarkdown } from '../../platform/markdown/users-markdown.ts';
import { fileParams } from '../schemas.ts';
import type { Edit } from './edit.ts';
import { applyFileChanges } from './files.ts';
import { applyDescription, previewDescription } from './input-description.ts';
import type { AuthoringNeeds } from './needs.ts';
import { FOR_STAFF, PROBLEM_PATH } from './problem-routes.ts';
import { latestRevision, revise } from './revisions.ts';
import {
  basedOn,
  fileChange,
  type ImportNote,
  inputDescription,
  inputPreview,
  MAX_FILE_BYTES,
  newTests,
  problemLanguage,
  problemSettings,
  savedDraft,
  subtask,
  testAction,
  translationAction,
} from './schemas.ts';
import { applySettings } from './settings.ts';
import { starterPrograms } from './starter-files.ts';
import { applySubtasks } from './subtasks.ts';
import { TestEditor } from './tests.ts';
import { applyTranslation } from './translations.ts';
import { describeDraft, describeLanguages, latestFiles } from './views.ts';
import { readWithoutTests } from './without-tests.ts';

interface EditCall {
  user: User;
  params: { slug: string };
  body: { revision: number };
}

const EDITING = { ...FOR_STAFF, reply: savedDraft };
const FILES_BODY = roomForText(MAX_FILE_BYTES, 'A file may be at most 64 MB. Save large ones one at a time');

function changeRoutes(needs: AuthoringNeeds): Route[] {
  const save = async ({ user, params, body }: EditCall, what: string, change: (edit: Edit) => unknown) => {
    const entry = needs.problemPolicy.openForEditing(user, params.slug);
    await revise(needs, { user, entry, basedOn: body.revision, what }, change);
    return describeDraft(needs, entry.id);
  };
  return [
    route(
      `PUT ${PROBLEM_PATH}/settings`,
      'Set limits, tags and how output is judged',
      { ...EDITING, body: basedOn.and(problemSettings) },
      (call) => save(call, 'settings', (edit) => applySettings(edit, call.body)),
    ),
    route(
      `PUT ${PROBLEM_PATH}/input`,
      'Describe the input, or with an empty text stop describing it',
      { ...EDITING, body: basedOn.and(inputDescription) },
      (call) => save(call, 'the input', (edit) => applyDescription(edit, call.body.description)),
    ),
    route(
      `PUT ${PROBLEM_PATH}/subtasks`,
      'Set the subtasks, their points and their dependencies',
      { ...EDITING, body: basedOn.extend({ subtasks: z.array(subtask).max(100) }) },
      (call) => save(call, 'subtasks', (edit) => applySubtasks(edit, call.body.subtasks)),
    ),
    route(
      `PATCH ${PROBLEM_PATH}/statements`,
      'Add a language to the statement, set the title in it, or remove it',
      { ...EDITING, body: basedOn.and(translationAction) },
      (call) => {
        const { title } = needs.problemPolicy.openForEditing(call.user, call.params.slug);
        return save(call, `statement: ${call.body.language}`, (edit) =>
          applyTranslation(edit, call.body, title),
        );
      },
    ),
    route(
      `PATCH ${PROBLEM_PATH}/files`,
      "Write, upload or remove any of the package's files, or change a program's language",
      {
        ...EDITING,
        body: basedOn.extend({ changes: z.array(fileChange).min(1).max(100) }),
        bodyLimit: FILES_BODY,
      },
      (call) => {
        const { changes } = call.body;
        return save(call, changes.map(({ path }) => path).join(', '), (edit) =>
          applyFileChanges(needs, call.user, edit, changes),
        );
      },
    ),
    route(
      `POST ${PROBLEM_PATH}/tests`,
      'Add tests that are typed, uploaded or generated',
      { ...EDITING, body: basedOn.and(newTests), bodyLimit: FILES_BODY },
      async (call) => {
        const { user, body } = call;
        let skipped: ImportNote[] = [];
        const draft = await save(call, `tests from ${body.from}`, async (edit) => {
          const editor = new TestEditor(needs, edit);
          if (body.from === 'text') await editor.addTyped(body);
          else if (body.from === 'generator') await editor.addGenerated(body);
          else if (body.from === 'description') await editor.addDescribed(body);
          else skipped = await editor.addUploaded(user, body);
        });
        return { ...draft, skipped };
      },
    ),
    route(
      `PATCH ${PROBLEM_PATH}/tests`,
      'Remove or move tests, or take their answers from the reference again',
      { ...EDITING, body: basedOn.and(testAction) },
      (call) =>
        save(call, `tests: ${call.body.action}`, (edit) => new TestEditor(needs, edit).apply(call.body)),
    ),
  ];
}

function readingRoutes(needs: AuthoringNeeds): Route[] {
  const { problemPolicy, catalogue } = needs;
  return [
    route(
      `GET ${PROBLEM_PATH}/files/*path`,
      'Download one file of a revision, by default the latest',
      { ...FOR_STAFF, params: fileParams, query: z.object({ revision: z.coerce.number().int().optional() }) },
      ({ user, params, query, response }) => {
        const entry = problemPolicy.openForEditing(user, params.slug);
        const files = catalogue.filesOf(entry.id, query.revision ?? latestRevision(entry));
        if (!files) throw notFound('revision');
        return sendPackageFile(response, files, params.path);
      },
    ),
    route(
      `GET ${PROBLEM_PATH}/starters`,
      'Programs to start from, for this kind of problem',
      {
        ...FOR_STAFF,
        reply: z.object({
          items: z.array(z.object({ role: z.string(), path: z.string(), text: z.string() })),
        }),
      },
      async ({ user, params }) => {
        const files = latestFiles(needs, problemPolicy.openForEditing(user, params.slug));
        const problem = await readWithoutTests(files, '').catch(() => undefined);
        return { items: starterPrograms(problem?.signature, problem?.interactor !== undefined) };
      },
    ),
    route(
      `GET ${PROBLEM_PATH}/languages`,
      'For each language: whether it can be used for the problem, and its starter code',
      { ...FOR_STAFF, reply: z.object({ items: z.array(problemLanguage) }) },
      async ({ user, params }) => {
        const files = latestFiles(needs, problemPolicy.openForEditing(user, params.slug));
        return { items: describeLanguages(await readWithoutTests(files, '')) };
      },
    ),
    route(
      `POST ${PROBLEM_PATH}/input/preview`,
      'The constraints and an example that a description of the input would give, or its fault',
      { ...FOR_STAFF, body: inputDescription, reply: inputPreview },
      ({ user, params, body }) =>
        previewDescription(
          latestFiles(needs, problemPolicy.openForEditing(user, params.slug)),
          body.description,
        ),
    ),
    route(
      `POST ${PROBLEM_PATH}/preview`,
      'Render Markdown as it would be shown from that folder of the package',
      {
        ...FOR_STAFF,
        body: z.object({
          markdown: z.string().max(200_000, 'must be at most 200 KB'),
          folder: z.enum(['statement', 'solution', 'hints']),
          language: z.string().max(35).default('en'),
        }),
        bodyLimit: { ...USUAL_BODY, cause: 'Markdown to preview may be at most 200 KB' },
        reply: z.object({ html: z.string() }),
      },
      async ({ user, params, body }) => {
        const entry = problemPolicy.openForEditing(user, params.slug);
        const { markdown, folder, language } = body;
        const problem = await readWithoutTests(latestFiles(needs, entry), '').catch(() => undefined);
        const input = problem && folder === 'statement' ? publicInputOf(problem) : undefined;
        const fileBase = `/api/authoring/problems/${entry.slug}/files/${folder}/`;
        return { html: await previewMarkdown(withConstraints(markdown, input, language), fileBase) };
      },
    ),
  ];
}

export function authoringEditRoutes(needs: AuthoringNeeds): Route[] {
  return [...changeRoutes(needs), ...readingRoutes(needs)];
}
