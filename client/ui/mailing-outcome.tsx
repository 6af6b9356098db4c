import type { Mailing } from '../../server/api-types.ts';
import { counted } from './format.ts';
import { Notice } from './states.tsx';

export function MailingOutcome({ sent, undelivered }: Mailing) {
  return (
    <Notice tone={undelivered.length > 0 ? 'warn' : 'good'}>
      <p>Sent {counted(sent, 'invitation')}.</p>
      {undelivered.map(({ to, cause }) => (
        <p key={to}>
          Not to {to}: {cause}
        </p>
      ))}
    </Notice>
  );
}
