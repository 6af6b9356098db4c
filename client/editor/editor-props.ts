/** A place in the source that a verdict or a hint points at. */
export interface SourceMark {
  line: number;
  column: number;
  message: string;
}

export interface EditorProps {
  label: string;
  /** Each document has its own undo history. The name ends with the language's extension. */
  documentName: string;
  /** One that Monaco does not know is shown as plain text. */
  grammar: string;
  value: string;
  /** Without it, the text can only be read. */
  onChange?(value: string): void;
  fontSize: number;
  marks?: SourceMark[];
  /** Where a replay stands. */
  currentLine?: number | undefined;
  allowEngine?: boolean;
  allowKit?: boolean;
  /** Each new number above 0 moves the focus into the editor. */
  focusRequest?: number;
  /** Called once the focus is there for good, and not only in a stand-in. */
  onFocusTaken?(): void;
  /** Called for Escape, since Tab indents and so cannot leave the editor. */
  onLeave?(): void;
}
