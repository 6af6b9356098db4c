import type { ReactNode } from 'react';

interface Props {
  as?: 'div' | 'pre';
  className?: string;
  label: string;
  children: ReactNode;
}

/** A box whose content may overflow. It takes focus, so that the keyboard can scroll it. */
export function Scrollable({ as: Element = 'div', className, label, children }: Props) {
  return (
    <Element className={className} role="group" aria-label={label} tabIndex={0}>
      {children}
    </Element>
  );
}
