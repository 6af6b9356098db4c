import '../../ui/code.css';
import './feedback.css';
import { Fragment, useState } from 'react';
import type { CommentView, SubmissionDetail, Thread } from '../../../server/api-types.ts';
import { useLanguageLookup } from '../../api/languages.ts';
import { api } from '../../api/request.ts';
import { ConfirmButton } from '../../ui/dialog.tsx';
import { formatInstant } from '../../ui/format.ts';
import { useHighlighted } from '../../ui/highlighter.ts';
import { CommentForm } from './comment-form.tsx';
import { useFeedbackChange, useReading } from './queries.ts';

/** A span that runs over several lines is closed and opened again, so that each line stands alone. */
function splitHighlighted(html: string): string[] {
  const open: string[] = [];
  return html.split('\n').map((line) => {
    const reopened = open.join('');
    for (const [tag] of line.matchAll(/<\/?span[^>]*>/g)) {
      if (tag === '</span>') open.pop();
      else open.push(tag);
    }
    return reopened + line + '</span>'.repeat(open.length);
  });
}

const showOnce = (element: HTMLElement | null) => element?.scrollIntoView({ block: 'center' });

interface CommentProps {
  comment: CommentView;
  newIds: number[];
  onDelete(id: number): void;
}

function Comment({ comment, newIds, onDelete }: CommentProps) {
  const { id, name, username, isFromStaff, createdAt, text, canDelete } = comment;
  const isNew = newIds.includes(id);
  return (
    <article className={isNew ? 'comment new' : 'comment'} ref={newIds[0] === id ? showOnce : undefined}>
      <header className="row small">
        <strong>{name ?? username}</strong>
        {isFromStaff && <span className="tag">staff</span>}
        <span className="muted">{formatInstant(createdAt)}</span>
        {isNew && <span className="unread-count">new</span>}
        {canDelete && (
          <ConfirmButton
            className="button compact quiet push"
            action="Delete"
            question="Delete this comment?"
            consequence="It is gone for everybody."
            onConfirm={() => onDelete(id)}
          />
        )}
      </header>
      <p>{text}</p>
    </article>
  );
}

interface Props {
  submission: SubmissionDetail;
  thread: Thread;
  markedLine: number | undefined;
}

/** The source with each comment below its line, and those on the whole of it at the end. */
export function CommentedCode({ submission: { id, source, language, isStaff }, thread, markedLine }: Props) {
  const path = `/submissions/${id}/comments`;
  const text = source.replace(/\r\n?/g, '\n').trimEnd();
  const lines = text.split('\n').map((code, index) => ({ code, number: index + 1 }));
  const html = useHighlighted(text, useLanguageLookup()(language).grammar);
  const htmlLines = html ? splitHighlighted(html) : [];
  const [openLine, setOpenLine] = useState<number>();
  const newIds = useReading(id, thread);
  const deleting = useFeedbackChange((commentId: number) => api.delete(`${path}/${commentId}`));
  const byLine = Map.groupBy(thread.items, ({ line }) => line && Math.min(line, lines.length));
  const commentsOn = (line: number | null) =>
    byLine
      .get(line)
      ?.map((each) => <Comment key={each.id} comment={each} newIds={newIds} onDelete={deleting.mutate} />);
  const [verb, action] = isStaff ? ['Comment on', 'Comment'] : ['Ask about', 'Send'];
  const close = () => setOpenLine(undefined);
  const below = (line: number) => (
    <div className="line-comments">
      {commentsOn(line)}
      {openLine === line && (
        <CommentForm
          {...{ action, isStaff }}
          label={`${verb} line ${line}`}
          autoFocus
          send={(typed) => api.post(path, { line, text: typed })}
          onSent={close}
          onCancel={close}
        />
      )}
      {openLine !== line && thread.canComment && (
        <button type="button" className="button compact" onClick={() => setOpenLine(line)}>
          Reply
        </button>
      )}
    </div>
  );
  return (
    <>
      {thread.canComment && <p className="small muted">Click a line's number to {verb.toLowerCase()} it.</p>}
      <section className="commented-code" aria-label="Code">
        {lines.map(({ code, number }) => (
          <Fragment key={number}>
            <div className={number === markedLine ? 'code-line marked' : 'code-line'}>
              {/* The keyboard names a line in the form below, rather than passing every one of them. */}
              <button
                type="button"
                tabIndex={-1}
                disabled={!thread.canComment}
                aria-label={`${verb} line ${number}`}
                data-number={number}
                onClick={() => setOpenLine(number)}
              />
              {html ? (
                // biome-ignore lint/security/noDangerouslySetInnerHtml: highlight.js escapes the source
                <code dangerouslySetInnerHTML={{ __html: htmlLines[number - 1] ?? '' }} />
              ) : (
                <code>{code}</code>
              )}
            </div>
            {(byLine.has(number) || openLine === number) && below(number)}
          </Fragment>
        ))}
      </section>
      {commentsOn(null)}
      {thread.canComment && (
        <CommentForm
          {...{ action, isStaff }}
          label={`${verb} this submission`}
          send={(typed, { line }) => api.post(path, { line: line ? Number(line) : null, text: typed })}
        >
          <input
            className="input line-field"
            name="line"
            type="number"
            min={1}
            max={lines.length}
            aria-label="Line, if it is about one"
            placeholder="Line"
          />
        </CommentForm>
      )}
    </>
  );
}
