import { useEffect, useRef } from 'react';
import { useSearchParam } from './use-search-param.ts';

interface Props {
  /** The parameter in the address that holds the text. */
  name: string;
  label: string;
  placeholder: string;
  /** Waits for Enter, where half a word would find nothing. */
  onEnter?: boolean;
}

export function SearchBox({ name, label, placeholder, onEnter = false }: Props) {
  const [value, setValue] = useSearchParam(name);
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    // The address changes a moment after each key, so following it while someone types would move their caret.
    if (input.current && input.current !== document.activeElement) input.current.value = value;
  }, [value]);
  return (
    <input
      ref={input}
      className="input search-box"
      type="search"
      aria-label={label}
      placeholder={placeholder}
      onChange={({ target }) => (!onEnter || target.value === '') && setValue(target.value)}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && setValue(currentTarget.value)}
    />
  );
}
