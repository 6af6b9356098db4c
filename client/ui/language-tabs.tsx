import type { LanguageId } from '../../server/api-types.ts';
import { useLanguageLookup } from '../api/languages.ts';
import { useStored } from './storage.ts';
import { Tabs } from './tabs.tsx';

/** What someone who writes in the first language reads most easily. */
const RELATIVES: Record<string, LanguageId> = {
  javascript: 'typescript',
  typescript: 'javascript',
  pypy3: 'python3',
  c: 'cpp',
};

/** The language that this browser last chose, in the editor or in a lesson. */
export function useReadersLanguage() {
  return useStored<LanguageId>('language', 'typescript');
}

export function nearestLanguage(wanted: LanguageId, offered: LanguageId[]): LanguageId {
  const nearest = [wanted, RELATIVES[wanted]].find((id) => id && offered.includes(id));
  return nearest ?? offered[0] ?? wanted;
}

interface Props {
  languages: LanguageId[];
  selected: LanguageId;
  onSelect(id: LanguageId): void;
}

export function LanguageTabs({ languages, selected, onSelect }: Props) {
  const lookUp = useLanguageLookup();
  const tabs = languages.map((id) => ({ id, content: lookUp(id).name }));
  return (
    <Tabs label="Language of the code" look="pills" tabs={tabs} selected={selected} onSelect={onSelect} />
  );
}
