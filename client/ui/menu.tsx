import { type MouseEvent, type ReactNode, useId, useRef } from 'react';

interface Props {
  label: string;
  button: ReactNode;
  className?: string;
  children: ReactNode;
}

/** A button that opens a panel below it. The browser handles Escape, focus and clicks outside. */
export function Menu({ label, button, className = 'button quiet icon', children }: Props) {
  const id = useId();
  const panel = useRef<HTMLDivElement>(null);
  const placePanel = ({ currentTarget }: MouseEvent) => {
    const { bottom, right } = currentTarget.getBoundingClientRect();
    // On a phone the panel is wider than the room to the button's left.
    const fromRight = Math.max(8, Math.min(innerWidth - right, innerWidth - 300));
    if (panel.current) panel.current.style.inset = `${bottom + 6}px ${fromRight}px auto auto`;
  };
  const closeAfterChoice = ({ target }: MouseEvent) => {
    if ((target as Element).closest('a.menu-item, button.menu-item')) panel.current?.hidePopover();
  };
  return (
    <>
      <button
        type="button"
        className={className}
        aria-label={label}
        title={label}
        popoverTarget={id}
        onClick={placePanel}
      >
        {button}
      </button>
      <div ref={panel} id={id} popover="auto" className="popover" onClickCapture={closeAfterChoice}>
        {children}
      </div>
    </>
  );
}
