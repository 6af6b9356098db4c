import type { KeyboardEvent, ReactNode } from 'react';

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1 };

interface Props<Id extends string | number> {
  label: string;
  tabs: { id: Id; content: ReactNode }[];
  selected: Id;
  onSelect(id: NoInfer<Id>): void;
  look?: 'tabs' | 'pills';
}

/** A row of tabs with one stop for the Tab key. The arrow keys move between them. */
export function Tabs<Id extends string | number>({
  label,
  tabs,
  selected,
  onSelect,
  look = 'tabs',
}: Props<Id>) {
  const moveByArrow = (event: KeyboardEvent<HTMLElement>) => {
    const step = STEPS[event.key];
    if (!step) return;
    const index = (tabs.findIndex(({ id }) => id === selected) + step + tabs.length) % tabs.length;
    const target = event.currentTarget.children[index] as HTMLElement;
    target.focus();
    target.click();
  };
  return (
    <div className={look} role="tablist" aria-label={label} onKeyDown={moveByArrow}>
      {tabs.map(({ id, content }) => (
        <button
          key={id}
          type="button"
          role="tab"
          className="tab"
          aria-selected={id === selected}
          tabIndex={id === selected ? 0 : -1}
          onClick={() => onSelect(id)}
        >
          {content}
        </button>
      ))}
    </div>
  );
}
