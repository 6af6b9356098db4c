import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { useTheme } from '../ui/theme.ts';
import { useMediaQuery } from '../ui/use-media-query.ts';
import type { EditorProps, SourceMark } from './editor-props.ts';
import { editor, KeyCode, loadTypes, loadTypesUsedBy, MarkerSeverity, Uri } from './monaco.ts';

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
  bracketPairColorization: { enabled: false },
  scrollBeyondLastLine: false,
  // By default the last line's number is dimmed, too far to read.
  renderFinalNewline: 'on',
  fixedOverflowWidgets: true,
  overviewRulerBorder: false,
  renderLineHighlightOnlyWhenFocus: true,
  lineNumbersMinChars: 3,
  padding: { top: 12, bottom: 12 },
  scrollbar: { useShadows: false, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
  model: null,
};

/** Escape first closes whichever of these is open. */
const NOTHING_TO_CLOSE = [
  'suggestWidgetVisible',
  'findWidgetVisible',
  'parameterHintsVisible',
  'renameInputVisible',
  'inSnippetMode',
  'editorHasMultipleSelections',
]
  .map((condition) => `!${condition}`)
  .join(' && ');

const INDENTED_BY_TWO = [
  'typescript',
  'javascript',
  'yaml',
  'ruby',
  'scala',
  'dart',
  'elixir',
  'lua',
  'pascal',
];

function openDocument(name: string, grammar: string): editor.ITextModel {
  const uri = Uri.file(name);
  const model = editor.getModel(uri) ?? editor.createModel('', grammar, uri);
  if (model.getLanguageId() !== grammar) editor.setModelLanguage(model, grammar);
  model.setEOL(editor.EndOfLineSequence.LF);
  model.updateOptions({
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  return model;
}

/** As the text is indented, or else as is usual in its language. */
function chooseIndentation(model: editor.ITextModel, grammar: string): void {
  model.detectIndentation(grammar !== 'go', INDENTED_BY_TWO.includes(grammar) ? 2 : 4);
}

/** As an edit, so that Undo brings back what a reset or an opened file replaced. */
function replaceText(model: editor.ITextModel, text: string): void {
  if (model.getVersionId() === 1) {
    model.setValue(text);
    return;
  }
  model.pushStackElement();
  model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
  model.pushStackElement();
}

function showMarks(
  instance: editor.IStandaloneCodeEditor,
  model: editor.ITextModel,
  marks: SourceMark[],
): () => void {
  const markers = marks
    .filter(({ line }) => line <= model.getLineCount())
    .map(({ line, column, message }) => ({
      severity: MarkerSeverity.Error,
      message,
      startLineNumber: line,
      startColumn: column,
      endLineNumber: line,
      endColumn: model.getLineMaxColumn(line),
    }));
  editor.setModelMarkers(model, 'judge', markers);
  const options = {
    isWholeLine: true,
    className: 'marked-line',
    linesDecorationsClassName: 'marked-line-bar',
  };
  const lines = instance.createDecorationsCollection(markers.map((range) => ({ range, options })));
  if (markers[0]) instance.revealLineInCenterIfOutsideViewport(markers[0].startLineNumber);
  return () => {
    lines.clear();
    editor.setModelMarkers(model, 'judge', []);
  };
}

export default function MonacoEditor(props: EditorProps) {
  const { label, documentName, grammar, value, fontSize, marks, currentLine, allowEngine, allowKit } = props;
  const { focusRequest } = props;
  const readOnly = !props.onChange;
  const container = useRef<HTMLDivElement>(null);
  const [instance, setInstance] = useState<editor.IStandaloneCodeEditor>();
  const { isDark } = useTheme();
  const wordWrap = useMediaQuery('(max-width: 640px)') ? 'on' : 'off';
  const leave = useEffectEvent(() => props.onLeave?.());
  const reportFocus = useEffectEvent(() => props.onFocusTaken?.());
  const reportChange = useEffectEvent((text: string) => text !== value && props.onChange?.(text));

  useEffect(() => {
    const element = container.current as HTMLElement;
    const created = editor.create(element, { ...OPTIONS, fontFamily: getComputedStyle(element).fontFamily });
    created.addCommand(KeyCode.Escape, () => leave(), NOTHING_TO_CLOSE);
    created.onDidChangeModelContent(() => reportChange(created.getValue()));
    setInstance(created);
    return () => created.dispose();
  }, []);

  useEffect(() => {
    const model = openDocument(documentName, grammar);
    const isReplaced = model.getValue() !== value;
    if (isReplaced) replaceText(model, value);
    if (isReplaced || value === '') chooseIndentation(model, grammar);
    if (instance?.getModel() !== model) instance?.setModel(model);
  }, [instance, documentName, grammar, value]);

  useEffect(() => {
    if (!instance || !focusRequest) return;
    instance.focus();
    reportFocus();
  }, [instance, focusRequest]);

  useEffect(() => {
    loadTypes('node');
    if (allowEngine) loadTypes('engine');
    if (allowKit) loadTypes('kit');
    loadTypesUsedBy(value);
  }, [value, allowEngine, allowKit]);

  useEffect(() => {
    instance?.updateOptions({
      fontSize,
      wordWrap,
      readOnly,
      ariaLabel: label,
      theme: isDark ? 'dark' : 'light',
    });
  }, [instance, fontSize, wordWrap, readOnly, label, isDark]);

  useEffect(() => {
    const model = instance?.getModel();
    return instance && model && marks ? showMarks(instance, model, marks) : undefined;
  }, [instance, marks]);

  useEffect(() => {
    if (!instance || !currentLine) return;
    const range = { startLineNumber: currentLine, startColumn: 1, endLineNumber: currentLine, endColumn: 1 };
    const options = {
      isWholeLine: true,
      className: 'current-step',
      linesDecorationsClassName: 'current-step-bar',
    };
    const line = instance.createDecorationsCollection([{ range, options }]);
    instance.revealLineInCenterIfOutsideViewport(currentLine);
    return () => line.clear();
  }, [instance, currentLine]);

  return <div ref={container} className="code-editor" />;
}
