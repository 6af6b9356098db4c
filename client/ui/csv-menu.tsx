import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { withQuery } from '../api/request.ts';
import { Menu } from './menu.tsx';

interface Props {
  label: string;
  path: string;
  query?: Record<string, string>;
  /** More items. */
  children?: ReactNode;
}

export function CsvMenu({ label, path, query = {}, children }: Props) {
  const button = (
    <>
      <Download /> Export
    </>
  );
  return (
    <Menu label={label} className="button push" button={button}>
      <a className="menu-item" href={withQuery(path, query)} download>
        CSV with commas
      </a>
      <a className="menu-item" href={withQuery(path, { ...query, separator: 'semicolon' })} download>
        CSV with semicolons, for decimal commas
      </a>
      {children}
    </Menu>
  );
}
