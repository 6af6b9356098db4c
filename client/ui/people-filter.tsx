import { Filter } from './filter.tsx';
import { fold } from './format.ts';
import { SearchBox } from './search-box.tsx';
import { useSearchParam } from './use-search-param.ts';

interface Person {
  name: string;
  username: string;
  section: string;
  studentId?: string;
  email?: string;
}

/** Whether someone matches what `PeopleFilters` has put in the address. */
export function usePeopleFilter(): (person: Person) => boolean {
  const words = fold(useSearchParam('search')[0]).split(/[\s,]+/);
  const [wantedSection] = useSearchParam('section');
  return ({ name, username, section, studentId, email }) => {
    const text = fold([name, username, studentId, email].join('\n'));
    return words.every((word) => text.includes(word)) && (!wantedSection || section === wantedSection);
  };
}

export function PeopleFilters({ people }: { people: Person[] }) {
  const sections = [...new Set(people.map(({ section }) => section))].filter(Boolean);
  sections.sort(new Intl.Collator(undefined, { numeric: true }).compare);
  return (
    <>
      <SearchBox name="search" label="Search the students" placeholder="Search" />
      {sections.length > 0 && (
        <Filter
          name="section"
          label="Section"
          any="All sections"
          options={sections.map((name) => [name, name])}
        />
      )}
    </>
  );
}
