import './credential-slips.css';
import { Printer } from 'lucide-react';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import type { CredentialSlip } from '../../server/api-types.ts';
import { Field } from '../ui/form.tsx';

const THIS_COMPUTER = /^(localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\])$/;

/** While these are on the page, printing gives them and nothing else. */
export function CredentialSlips({ slips, heading }: { slips: CredentialSlip[]; heading: string }) {
  const [address, setAddress] = useState(`${location.origin}/classes`);
  const items = slips.map(({ name, username, password }) => (
    <li key={username}>
      <p className="small muted">{heading}</p>
      <strong>{name}</strong>
      <dl>
        <dt>Address</dt>
        <dd>{address}</dd>
        <dt>Username</dt>
        <dd>{username}</dd>
        <dt>Password</dt>
        <dd>{password}</dd>
      </dl>
      <p className="small muted">You choose your own password when you first sign in.</p>
    </li>
  ));
  return (
    <>
      {THIS_COMPUTER.test(location.hostname) && (
        <Field
          label="Address to print"
          name="address"
          help={`${location.hostname} works only on this computer. Put in the address that students use.`}
          value={address}
          onChange={({ target }) => setAddress(target.value)}
        />
      )}
      <ul className="slips" aria-label="Credentials">
        {items}
      </ul>
      {createPortal(<ul className="slips on-paper">{items}</ul>, document.body)}
    </>
  );
}

export function PrintButton({ count }: { count: number }) {
  return (
    <button type="button" className="button primary" onClick={() => print()}>
      <Printer /> Print the {count === 1 ? 'slip' : 'slips'}
    </button>
  );
}
