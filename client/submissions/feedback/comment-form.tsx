import './feedback.css';
import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '../../api/request.ts';
import { CheckField, CodeField, Form } from '../../ui/form.tsx';
import { useFeedbackChange, useSavedComments } from './queries.ts';

function SavedComments({ onChoose }: { onChoose(text: string): void }) {
  const saved = useSavedComments().data ?? [];
  const forgetting = useFeedbackChange((id: number) => api.delete(`/saved-comments/${id}`));
  if (saved.length === 0) return null;
  return (
    <ul className="saved-comments" aria-label="Saved comments">
      {saved.map(({ id, text }) => (
        <li key={id}>
          <button type="button" className="button compact" title={text} onClick={() => onChoose(text)}>
            <span>{text}</span>
          </button>
          <button
            type="button"
            className="button compact quiet icon"
            aria-label={`Forget the saved comment ${text.slice(0, 40)}`}
            onClick={() => forgetting.mutate(id)}
          >
            <X />
          </button>
        </li>
      ))}
    </ul>
  );
}

interface Props {
  label: string;
  action: string;
  isStaff: boolean;
  autoFocus?: boolean;
  send(text: string, values: Record<string, string>): Promise<unknown>;
  onSent?(): void;
  onCancel?(): void;
  /** More fields. */
  children?: ReactNode;
}

export function CommentForm({ label, action, isStaff, autoFocus, send, onSent, onCancel, children }: Props) {
  const [text, setText] = useState('');
  const sending = useFeedbackChange(async (values: Record<string, string>) => {
    // First, because saving again changes nothing, where sending again would post twice.
    if ('save' in values) await api.post('/saved-comments', { text });
    await send(text, values);
  });
  const submit = (values: Record<string, string>, form: HTMLFormElement) => {
    const onSuccess = () => {
      form.reset();
      setText('');
      onSent?.();
    };
    if (!sending.isPending) sending.mutate(values, { onSuccess });
  };
  return (
    <Form guarded={text !== ''} error={sending.error} fields={['text']} onSubmit={submit}>
      <CodeField
        label={label}
        name="text"
        className="input comment-input"
        rows={3}
        wrap="soft"
        spellCheck
        required
        maxLength={4000}
        autoFocus={autoFocus}
        value={text}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={({ key, ctrlKey, metaKey, currentTarget }) => {
          if (key === 'Enter' && (ctrlKey || metaKey)) currentTarget.form?.requestSubmit();
        }}
      />
      {isStaff && <SavedComments onChoose={(saved) => setText(text ? `${text}\n${saved}` : saved)} />}
      <div className="row">
        <button type="submit" className="button primary" disabled={sending.isPending}>
          {action}
        </button>
        {onCancel && (
          <button type="button" className="button" onClick={onCancel}>
            Cancel
          </button>
        )}
        {children}
        {isStaff && <CheckField label="Save it to use again" name="save" />}
      </div>
    </Form>
  );
}
