import { FolderOpen, History, Minus, Plus, RotateCcw, Settings2 } from 'lucide-react';
import { useRef } from 'react';
import { useFontSize } from '../editor/font-size.ts';
import { Menu } from '../ui/menu.tsx';
import { type ThemeChoice, useTheme } from '../ui/theme.ts';
import { EDITOR_KEY, RUN_KEYS, SUBMIT_KEYS } from './shortcuts.ts';

const [MIN_FONT_SIZE, MAX_FONT_SIZE] = [10, 28];
const SHORTCUTS = [
  ['Run', RUN_KEYS],
  ['Submit', SUBMIT_KEYS],
  ['Go to the editor', EDITOR_KEY],
  ['Leave the editor', 'Esc'],
];

interface Props {
  /** Of the files that can be opened. */
  extensions: string[];
  onOpen(file: File): void;
  onReset(): void;
  onShowVersions(): void;
}

export function EditorMenu({ extensions, onOpen, onReset, onShowVersions }: Props) {
  const fileInput = useRef<HTMLInputElement>(null);
  const [fontSize, setFontSize] = useFontSize();
  const { choice, choose } = useTheme();
  return (
    <Menu label="Editor options" button={<Settings2 />}>
      <button type="button" className="menu-item" onClick={() => fileInput.current?.click()}>
        <FolderOpen /> Open a file…
      </button>
      <input
        ref={fileInput}
        type="file"
        hidden
        accept={[...extensions, '.txt'].join(',')}
        onChange={({ target }) => {
          if (target.files?.[0]) onOpen(target.files[0]);
          // So that choosing the same file again counts as a change.
          target.value = '';
        }}
      />
      <button type="button" className="menu-item" onClick={onReset}>
        <RotateCcw /> Reset to the template
      </button>
      <button type="button" className="menu-item" onClick={onShowVersions}>
        <History /> Other versions…
      </button>
      <hr />
      <div className="menu-item">
        Font size
        <button
          type="button"
          className="button compact icon push"
          aria-label="Smaller font"
          onClick={() => setFontSize(Math.max(MIN_FONT_SIZE, fontSize - 1))}
        >
          <Minus />
        </button>
        <output aria-label="Font size">{fontSize}</output>
        <button
          type="button"
          className="button compact icon"
          aria-label="Larger font"
          onClick={() => setFontSize(Math.min(MAX_FONT_SIZE, fontSize + 1))}
        >
          <Plus />
        </button>
      </div>
      <label className="menu-item">
        Theme
        <select
          className="input push"
          value={choice}
          onChange={(event) => choose(event.target.value as ThemeChoice)}
        >
          <option value="system">System</option>
          <option value="light">Light</option>
          <option value="dark">Dark</option>
        </select>
      </label>
      <hr />
      {SHORTCUTS.map(([action, keys]) => (
        <div key={action} className="menu-item small muted">
          {action} <kbd className="push">{keys}</kbd>
        </div>
      ))}
    </Menu>
  );
}
