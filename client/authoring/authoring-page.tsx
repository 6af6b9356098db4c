import '../submissions/submissions.css';
import './authoring.css';
import { useMutation } from '@tanstack/react-query';
import { Eye } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link, NavLink, useNavigate, useParams } from 'react-router';
import type { ProblemDraft } from '../../server/api-types.ts';
import { StaffPanel } from '../accounts/staff-panel.tsx';
import { queryClient } from '../api/query-client.ts';
import { api } from '../api/request.ts';
import { RejudgeButton } from '../submissions/rejudges/rejudge-button.tsx';
import { ConfirmButton } from '../ui/dialog.tsx';
import { Page } from '../ui/page.tsx';
import { Loaded, Notice } from '../ui/states.tsx';
import { ExportMenu } from './export-menu.tsx';
import { InputSection } from './input-section.tsx';
import { HelpSection } from './markdown-section.tsx';
import { ProgramsSection } from './programs-section.tsx';
import { PublishDialog } from './publish-dialog.tsx';
import { draftPath, useChange, useDraft } from './queries.ts';
import { SettingsSection } from './settings-section.tsx';
import { StarterSection } from './starter-section.tsx';
import { StatementSection } from './statement-section.tsx';
import { TestsSection } from './tests-section.tsx';
import { VerifySection } from './verify-section.tsx';
import { VisibilityMark } from './visibility.tsx';

type Section = { path: string; title: string; show(draft: ProblemDraft): ReactNode };

const SECTIONS: [Section, ...Section[]] = [
  {
    path: '',
    title: 'Statement',
    show: (draft) => <StatementSection draft={draft} />,
  },
  { path: '/settings', title: 'Settings', show: (draft) => <SettingsSection draft={draft} /> },
  { path: '/input', title: 'Input', show: (draft) => <InputSection draft={draft} /> },
  { path: '/programs', title: 'Programs', show: (draft) => <ProgramsSection draft={draft} /> },
  { path: '/starter-code', title: 'Starter code', show: (draft) => <StarterSection draft={draft} /> },
  { path: '/tests', title: 'Tests', show: (draft) => <TestsSection draft={draft} /> },
  { path: '/hints', title: 'Hints', show: (draft) => <HelpSection draft={draft} folder="hints" /> },
  {
    path: '/editorial',
    title: 'Editorial',
    show: (draft) => <HelpSection draft={draft} folder="solution" />,
  },
  { path: '/verify', title: 'Verify', show: (draft) => <VerifySection draft={draft} /> },
  {
    path: '/authors',
    title: 'Authors',
    show: ({ slug }) => (
      <div className="stack">
        <StaffPanel path={draftPath(slug)} noun="problem" />
      </div>
    ),
  },
];

function Actions({ draft }: { draft: ProblemDraft }) {
  const [isPublishing, setPublishing] = useState(false);
  const hasNews = draft.visibility === 'draft' || draft.hasUnpublishedChanges;
  return (
    <>
      <Link className="button" to={`/problems/${draft.slug}`}>
        <Eye /> View
      </Link>
      {!draft.fault && <ExportMenu draft={draft} />}
      <button
        type="button"
        className={hasNews ? 'button primary' : 'button'}
        onClick={() => setPublishing(true)}
      >
        {hasNews ? 'Publish…' : 'Visibility…'}
      </button>
      {isPublishing && <PublishDialog draft={draft} onClose={() => setPublishing(false)} />}
    </>
  );
}

/** What is rarely done, and so stands last. */
function Footer({ draft: { slug, revision, hasUnpublishedChanges, canDelete } }: { draft: ProblemDraft }) {
  const navigate = useNavigate();
  const discard = useChange(slug, () => api.post<ProblemDraft>(`${draftPath(slug)}/discard`, { revision }));
  const remove = useMutation({
    mutationFn: () => api.delete(draftPath(slug)),
    async onSuccess() {
      await navigate('/manage/problems');
      queryClient.removeQueries({ queryKey: ['draft', slug] });
      queryClient.invalidateQueries({ queryKey: ['problems'] });
    },
  });
  const error = discard.error ?? remove.error;
  return (
    <div className="row">
      {!canDelete && <RejudgeButton scope={{ problem: slug }} label="Rejudge its submissions" />}
      {!canDelete && hasUnpublishedChanges && (
        <span className="small warn">A rejudge does not use your changes until they are published.</span>
      )}
      {hasUnpublishedChanges && (
        <ConfirmButton
          action="Discard the changes"
          question="Discard the changes?"
          consequence="The problem goes back to the revision that is being judged."
          onConfirm={discard.mutate}
        />
      )}
      {canDelete && (
        <ConfirmButton
          action="Delete the problem"
          question={`Delete ${slug}?`}
          consequence="This cannot be undone. Export it first to keep a copy."
          onConfirm={remove.mutate}
        />
      )}
      {error && <Notice tone="bad">{error.message}</Notice>}
    </div>
  );
}

export function AuthoringPage() {
  const { slug = '', section: sectionParam } = useParams();
  const query = useDraft(slug);
  const { data } = query;
  const section = SECTIONS.find(({ path }) => path === `/${sectionParam}`) ?? SECTIONS[0];
  const subtitle = data && (
    <span className="row">
      <VisibilityMark visibility={data.visibility} /> {slug}
      {data.hasUnpublishedChanges && <span className="tag">has changes that are not published</span>}
    </span>
  );
  return (
    <Page title={data?.title ?? slug} subtitle={subtitle} actions={data && <Actions draft={data} />}>
      <Loaded query={query}>
        {(draft) => (
          <>
            {draft.fault && (
              <Notice tone="warn">Saved, but it cannot be judged like this. {draft.fault}</Notice>
            )}
            <div className="card">
              <nav className="tabs" aria-label="Parts of the problem">
                {SECTIONS.map(({ path, title }) => (
                  <NavLink key={path} className="tab" to={`/manage/problems/${slug}${path}`} end>
                    {title}
                  </NavLink>
                ))}
              </nav>
              <div key={slug} className="padded">
                {section.show(draft)}
              </div>
            </div>
            <Footer draft={draft} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
