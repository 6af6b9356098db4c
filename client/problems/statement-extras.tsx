// The parts of a statement that only some problems have.
import { Download, Paperclip } from 'lucide-react';
import type { ProblemDetail } from '../../server/api-types.ts';
import { withQuery } from '../api/request.ts';
import { type Column, Table } from '../ui/table.tsx';

const SUBTASK_COLUMNS: Column<ProblemDetail['subtasks'][number]>[] = [
  { title: 'Subtask', cell: ({ name }) => name },
  { title: 'Needs', className: 'muted', cell: ({ requires }) => requires.join(', ') },
  { title: 'Points', className: 'number', cell: ({ maxScore }) => maxScore },
];

export function PdfStatement({ url }: { url: string }) {
  return (
    <>
      <a href={url} target="_blank" rel="noreferrer">
        Open the statement (PDF) in a new tab
      </a>
      {/* A browser with no viewer would download the file unasked. */}
      {navigator.pdfViewerEnabled && (
        <iframe className="pdf-statement" title="Statement" src={`${url}#navpanes=0&view=FitH`} />
      )}
    </>
  );
}

function samplesAddress({ slug, contest }: ProblemDetail, ending: string): string {
  return withQuery(`/api/problems/${slug}/samples${ending}`, { contest });
}

/** A dialogue has no file for either of its sides. */
export function sampleFile(problem: ProblemDetail, name: string) {
  return problem.samplesAreDialogues ? undefined : { name, url: samplesAddress(problem, `/${name}`) };
}

export function SampleArchive({ problem }: { problem: ProblemDetail }) {
  if (problem.samples.length === 0) return null;
  return (
    <div>
      <a className="button compact" href={samplesAddress(problem, '.zip')} download>
        <Download /> Download the samples
      </a>
    </div>
  );
}

export function Subtasks({ subtasks }: Pick<ProblemDetail, 'subtasks'>) {
  if (subtasks.length < 2) return null;
  return (
    <section>
      <h2>Points</h2>
      <Table
        label="Points for each subtask"
        rows={subtasks}
        columns={SUBTASK_COLUMNS}
        keyOf={({ name }) => name}
      />
    </section>
  );
}

export function Attachments({ attachments }: Pick<ProblemDetail, 'attachments'>) {
  if (attachments.length === 0) return null;
  return (
    <section className="row">
      <h2>Attachments</h2>
      {attachments.map(({ name, url }) => (
        <a key={name} className="button compact" href={url} download>
          <Paperclip /> {name}
        </a>
      ))}
    </section>
  );
}
