import './editor.css';
import { lazy, Suspense } from 'react';
import type { EditorProps } from './editor-props.ts';

/** Stands in while Monaco is on its way, and for good if it never arrives. */
function PlainEditor({ label, value, onChange, fontSize }: EditorProps) {
  return (
    <textarea
      className="code-editor plain"
      aria-label={label}
      style={{ fontSize }}
      spellCheck={false}
      autoCapitalize="none"
      value={value}
      readOnly={!onChange}
      onChange={(event) => onChange?.(event.target.value)}
    />
  );
}

const MonacoEditor = lazy(() => import('./monaco-editor.tsx').catch(() => ({ default: PlainEditor })));

export function CodeEditor(props: EditorProps) {
  return (
    <Suspense fallback={<PlainEditor {...props} />}>
      <MonacoEditor {...props} />
    </Suspense>
  );
}
