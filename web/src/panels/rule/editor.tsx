import { useLayoutEffect, useRef } from "preact/hooks";
import { createEditor, type PrismEditor } from "prism-code-editor";
import {
  addEditorHotkey,
  defaultKeymap,
  type EditorHotkey,
  editHistory,
  editorCommands,
} from "prism-code-editor/commands";
import "prism-code-editor/languages/clike";
import "prism-code-editor/prism/languages/javascript";

interface Props {
  text: string;
  /** The line to mark, from 1. */
  faulty?: number;
  onEdit(text: string): void;
  onRun(): void;
}

/** Replaces the text as if it were typed, so that undo restores the old text. The focus does not move. */
function replaceText({ textarea }: PrismEditor, text: string): void {
  textarea.dispatchEvent(new InputEvent("beforeinput", { inputType: "insertReplacementText" }));
  textarea.value = text;
  textarea.setSelectionRange(0, 0);
  textarea.dispatchEvent(new InputEvent("input"));
}

function create(holder: HTMLElement, props: { current: Props }): PrismEditor {
  // Tab indents only after a click or an edit, and Escape ends that, so that someone who moves
  // through the page by keyboard is never trapped here.
  let indents = false;
  const tab =
    (key: string): EditorHotkey =>
    (...stroke) =>
      indents && defaultKeymap[key](...stroke);
  const keys = {
    ...defaultKeymap,
    Tab: tab("Tab"),
    "8+Tab": tab("8+Tab"),
    "Mod+Enter": () => {
      props.current.onRun();
      return true;
    },
  };
  const editor = createEditor(
    holder,
    // Lines wrap, so that a rule from a link cannot hide code beyond the edge.
    { language: "javascript", value: props.current.text, wordWrap: true },
    editorCommands(keys),
    editHistory(),
  );
  const { textarea } = editor;
  const stopIndenting = () => {
    indents = false;
  };
  addEditorHotkey(editor, "Escape", stopIndenting);
  textarea.addEventListener("blur", stopIndenting);
  textarea.addEventListener("pointerdown", () => {
    indents = true;
  });
  editor.on("update", (text) => {
    if (text === props.current.text) return;
    indents = editor.focused;
    props.current.onEdit(text);
  });
  textarea.name = "rule";
  textarea.ariaLabel = "Your rule, in JavaScript";
  textarea.setAttribute("autocorrect", "off");
  textarea.setAttribute("aria-describedby", "rule-keys");
  return editor;
}

export function Editor(props: Props) {
  const holder = useRef<HTMLDivElement>(null);
  const editor = useRef<PrismEditor>(undefined);
  const latest = useRef(props);
  latest.current = props;
  const { text, faulty } = props;

  useLayoutEffect(() => {
    editor.current ??= create(holder.current as HTMLElement, latest);
    if (editor.current.value !== text) replaceText(editor.current, text);
  }, [text]);

  useLayoutEffect(() => {
    const { lines, container, textarea } = editor.current as PrismEditor;
    const line = faulty ? (lines[Math.min(faulty, lines.length - 1)] as HTMLElement) : undefined;
    textarea.ariaInvalid = String(!!line);
    if (!line) return;
    line.classList.add("faulty");
    // We avoid scrollIntoView, which would also scroll the page and the page that embeds it.
    container.scrollTop = line.offsetTop - container.clientHeight / 2;
    return () => line.classList.remove("faulty");
  }, [faulty, text]);

  return <div class="editor" ref={holder} />;
}
