import { MessagesSquare } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { ClarificationView } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { CheckField, CodeField, Form, type Options, SelectField } from '../ui/form.tsx';
import { FormDialog, type Values } from '../ui/form-dialog.tsx';
import { formatInstant } from '../ui/format.ts';
import { Empty, Loaded } from '../ui/states.tsx';
import { headingOf, useNews } from './news.tsx';
import {
  type Contest,
  questionsTitleOf,
  useClarifications,
  useContest,
  useContestChange,
} from './queries.ts';

const AS_PROSE = {
  className: 'input',
  wrap: 'soft',
  spellCheck: true,
  rows: 3,
  maxLength: 4000,
  required: true,
};

function MessageForm({ contest: { id, isStaff, problems } }: { contest: Contest }) {
  const sending = useContestChange((values: Values) =>
    api.post(`/contests/${id}/${isStaff ? 'announcements' : 'clarifications'}`, values),
  );
  const about: Options = problems.map(({ label, title }) => [label, `${label}. ${title}`]);
  return (
    <section className="card padded stack">
      <h2>{isStaff ? 'Make an announcement' : 'Ask the staff'}</h2>
      <Form
        guarded
        error={sending.error}
        fields={['text', 'problem']}
        onSubmit={(values, form) => sending.mutate(values, { onSuccess: () => form.reset() })}
      >
        <SelectField label="About" name="problem" options={[['', 'No problem in particular'], ...about]} />
        <CodeField label={isStaff ? 'Announcement' : 'Question'} name="text" {...AS_PROSE} />
        <div>
          <button type="submit" className="button primary" disabled={sending.isPending}>
            {isStaff ? 'Announce' : 'Ask'}
          </button>
        </div>
      </Form>
    </section>
  );
}

function AnswerDialog({ item, onClose }: { item: ClarificationView; onClose(): void }) {
  const path = `/contests/${useContest().id}/clarifications/${item.id}/answer`;
  const answering = useContestChange(({ text, isPublic }: Values) =>
    api.put(path, { text, isPublic: !!isPublic }),
  );
  const label = item.question === null ? 'Announcement' : 'Answer';
  return (
    <FormDialog
      guarded
      title={headingOf(item)}
      action="Send"
      fields={['text']}
      change={answering}
      onClose={onClose}
    >
      {item.question && <blockquote className="message-text">{item.question}</blockquote>}
      <CodeField label={label} name="text" defaultValue={item.answer ?? ''} {...AS_PROSE} />
      {item.question && (
        <CheckField
          label="Send to everyone"
          name="isPublic"
          help="with the question, but not who asked"
          defaultChecked={item.isPublic}
        />
      )}
    </FormDialog>
  );
}

function Message({ item, onAnswer }: { item: ClarificationView; onAnswer: (() => void) | undefined }) {
  const { question, answer, askedBy, askedByName, isPublic, createdAt, answeredAt } = item;
  return (
    <article className="card padded stack">
      <div className="row">
        <h2>{headingOf(item)}</h2>
        {question && answer && <span className="tag">{isPublic ? 'to everyone' : 'private'}</span>}
        <span className="small muted push">
          {askedBy && `${askedByName ? `${askedByName} (${askedBy})` : askedBy} · `}
          {formatInstant(answeredAt ?? createdAt)}
        </span>
        {onAnswer && (
          <button
            type="button"
            className={answer ? 'button compact' : 'button compact primary'}
            onClick={onAnswer}
          >
            {answer ? 'Edit' : 'Answer'}
          </button>
        )}
      </div>
      {question && <blockquote className="message-text">{question}</blockquote>}
      {answer ? <p className="message-text">{answer}</p> : <p className="small warn">Not answered yet</p>}
    </article>
  );
}

export function ClarificationsPage() {
  const contest = useContest();
  const [answering, setAnswering] = useState<ClarificationView>();
  const { markSeen } = useNews(contest);
  useEffect(() => void markSeen());
  return (
    <>
      {(contest.isStaff || contest.participant) && <MessageForm contest={contest} />}
      <Loaded query={useClarifications(contest.id)}>
        {(items) =>
          items.length === 0 ? (
            <div className="card">
              <Empty icon={MessagesSquare} title={`No ${questionsTitleOf(contest).toLowerCase()} yet`}>
                They arrive by themselves, on every page of the contest.
              </Empty>
            </div>
          ) : (
            items.map((item) => (
              <Message
                key={item.id}
                item={item}
                onAnswer={contest.isStaff ? () => setAnswering(item) : undefined}
              />
            ))
          )
        }
      </Loaded>
      {answering && <AnswerDialog item={answering} onClose={() => setAnswering(undefined)} />}
    </>
  );
}
