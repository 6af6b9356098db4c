import { OptionList, type Options } from './form.tsx';
import { useSearchParam } from './use-search-param.ts';

interface Props {
  /** The parameter in the address that holds the choice. */
  name: string;
  label: string;
  /** What choosing nothing is called. */
  any: string;
  options: Options;
}

export function Filter({ name, label, any, options }: Props) {
  const [value, setValue] = useSearchParam(name);
  return (
    <select
      className="input"
      aria-label={label}
      value={value}
      onChange={(event) => setValue(event.target.value)}
    >
      <option value="">{any}</option>
      <OptionList options={options} />
    </select>
  );
}
