import { useMutation, useQuery } from '@tanstack/react-query';
import { FilePlus, Plus, Upload } from 'lucide-react';
import { useState } from 'react';
import { Link, useNavigate } from 'react-router';
import type { ManagedProblem, ProblemDraft } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { Dialog, DialogButtons } from '../ui/dialog.tsx';
import { Field, Form, type Options, SelectField } from '../ui/form.tsx';
import { Page } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { KINDS } from './settings-section.tsx';
import { VisibilityMark } from './visibility.tsx';

interface Listing {
  items: ManagedProblem[];
  cloneable: Pick<ManagedProblem, 'slug' | 'title'>[];
}

const COLUMNS: Column<ManagedProblem>[] = [
  {
    title: 'Problem',
    cell: ({ slug, title, hasUnpublishedChanges }) => (
      <div className="row">
        <Link className="plain-link" to={slug}>
          {title}
        </Link>
        {hasUnpublishedChanges && <span className="tag">unpublished changes</span>}
      </div>
    ),
  },
  { title: 'Slug', className: 'muted wide-only', cell: ({ slug }) => slug },
  { title: 'Owner', className: 'muted wide-only', cell: ({ owner }) => owner ?? '–' },
  { title: 'Visibility', cell: ({ visibility }) => <VisibilityMark visibility={visibility} /> },
];

function toSlug(title: string): string {
  const words =
    title
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  return words.join('-').slice(0, 60).replace(/-$/, '');
}

function NewProblemDialog({ cloneable, onClose }: Pick<Listing, 'cloneable'> & { onClose(): void }) {
  const navigate = useNavigate();
  const [title, setTitle] = useState('');
  const [typedSlug, setTypedSlug] = useState<string>();
  const [cloneOf, setCloneOf] = useState('');
  const create = useMutation({
    mutationFn: (values: Record<string, string>) => api.post<ProblemDraft>('/authoring/problems', values),
    onSuccess: ({ slug }) => navigate(slug),
  });
  const sources: Options = cloneable.map((problem) => [problem.slug, `A copy of ${problem.title}`]);
  return (
    <Dialog title="New problem" onClose={onClose}>
      <Form error={create.error} fields={['title', 'slug']} onSubmit={(values) => create.mutate(values)}>
        <Field
          label="Title"
          name="title"
          value={title}
          onChange={({ target }) => setTitle(target.value)}
          autoComplete="off"
          required
        />
        <Field
          label="Slug"
          name="slug"
          value={typedSlug ?? toSlug(title)}
          onChange={({ target }) => setTypedSlug(target.value)}
          help="Its name in addresses. It cannot be changed later."
          required
        />
        <SelectField
          label="Start from"
          name="cloneOf"
          options={[['', 'Nothing'], ...sources]}
          onChange={({ target }) => setCloneOf(target.value)}
        />
        {cloneOf === '' && <SelectField label="Kind" name="kind" options={KINDS} />}
        <DialogButtons onCancel={onClose}>
          <button type="submit" className="button primary" disabled={create.isPending}>
            Create
          </button>
        </DialogButtons>
      </Form>
    </Dialog>
  );
}

export function ManagedProblemsPage() {
  const problems = useQuery({
    queryKey: ['managed-problems'],
    queryFn: () => api.get<Listing>('/authoring/problems'),
    staleTime: 0,
  });
  const [isCreating, setCreating] = useState(false);
  const actions = (
    <>
      <Link className="button" to="/manage/import">
        <Upload /> Import
      </Link>
      <button type="button" className="button primary" onClick={() => setCreating(true)}>
        <Plus /> New problem
      </button>
    </>
  );
  const empty = (
    <Empty icon={FilePlus} title="You have no problems yet">
      Write one, copy one of the course's, or import a package.
    </Empty>
  );
  return (
    <Page title="Manage problems" actions={actions}>
      <div className="card">
        <Loaded query={problems}>
          {({ items }) =>
            items.length === 0 ? (
              empty
            ) : (
              <Table label="Problems" rows={items} columns={COLUMNS} keyOf={({ slug }) => slug} />
            )
          }
        </Loaded>
      </div>
      {isCreating && (
        <NewProblemDialog cloneable={problems.data?.cloneable ?? []} onClose={() => setCreating(false)} />
      )}
    </Page>
  );
}
