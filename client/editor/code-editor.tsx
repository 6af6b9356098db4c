import './editor.css';
import { lazy, Suspense, useEffect, useRef } from 'react';
import type { EditorProps } from './editor-props.ts';

/** Stands in while Monaco is on its way, and for good if it never arrives. */
function PlainEditor({ label, value, onChange, fontSize, focusRequest }: EditorProps) {
  const area = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    if (focusRequest) area.current?.focus();
  }, [focusRequest]);
  return (
    <textarea
      ref={area}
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
