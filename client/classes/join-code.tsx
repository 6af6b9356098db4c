import { api } from '../api/request.ts';
import { CopyButton } from '../ui/copy-button.tsx';
import { Notice } from '../ui/states.tsx';
import { useClassChange, useCurrentClass } from './queries.ts';

export function JoinCode() {
  const { id, joinCode } = useCurrentClass();
  const change = useClassChange((method: 'post' | 'delete') => api[method](`/classes/${id}/join-code`));
  return (
    <section className="card padded stack">
      <div className="row">
        <div>
          <h2>Join code</h2>
          <p className="muted">
            {joinCode
              ? 'Anyone with an account and this code can join the class.'
              : 'Students cannot join by themselves.'}
          </p>
        </div>
        <div className="row push">
          {joinCode && (
            <>
              <output className="join-code" aria-label="Join code">
                {joinCode}
              </output>
              <CopyButton text={`${location.origin}/classes?code=${joinCode}`} what="a link to join" />
            </>
          )}
          <button type="button" className="button" onClick={() => change.mutate('post')}>
            {joinCode ? 'Renew' : 'Turn on'}
          </button>
          {joinCode && (
            <button type="button" className="button" onClick={() => change.mutate('delete')}>
              Turn off
            </button>
          )}
        </div>
      </div>
      {change.error && <Notice tone="bad">{change.error.message}</Notice>}
    </section>
  );
}
