import { Download } from 'lucide-react';
import { withQuery } from '../api/request.ts';
import { Menu } from './menu.tsx';

interface Props {
  label: string;
  path: string;
  query?: Record<string, string>;
}

export function CsvMenu({ label, path, query = {} }: Props) {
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
    </Menu>
  );
}
