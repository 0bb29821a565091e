import { useLayoutEffect, useRef } from "preact/hooks";
import { findTerm, fullName } from "../text/glossary.js";
import { afterPause, hideTooltip, showTooltip } from "./term-tooltip.js";
import "./term.css";

interface Props {
  title: string;
  definition: string;
  children: string;
}

/**
 * A word that shows a definition on hover, focus or touch. It takes the focus, so it must not stand
 * inside a button or a link.
 */
export function DefinedWord({ title, definition, children }: Props) {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const element = ref.current;
    return () => hideTooltip(element);
  }, [definition]);
  const show = () => ref.current && showTooltip(ref.current, title, definition);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions lint/a11y/useKeyWithClickEvents: the focus shows the definition, and there is nothing else to activate
    <span
      ref={ref}
      class="term"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must reach the definition
      tabIndex={0}
      aria-description={definition}
      onPointerEnter={({ pointerType }) => pointerType !== "touch" && afterPause(show)}
      onPointerLeave={({ pointerType }) => pointerType !== "touch" && afterPause(hideTooltip)}
      onFocus={show}
      onBlur={() => hideTooltip(ref.current)}
      onClick={(event) => {
        event.preventDefault(); // Inside a label, the click would move the focus to the control.
        show();
      }}
    >
      {children}
    </span>
  );
}

/**
 * A word of docs/glossary.md with its definition. `of` gives the term's name if the text is not that
 * name or its plural. A word that is not in the glossary stays plain text.
 */
export function Term({ of, children }: { of?: string; children: string }) {
  const entry = findTerm(of ?? children);
  if (!entry) return <>{children}</>;
  return (
    <DefinedWord title={fullName(entry)} definition={entry.definition}>
      {children}
    </DefinedWord>
  );
}

/** The terms that a newcomer cannot guess. Everyday words such as "item" would only add noise. */
const technicalTerms =
  /(\b(?:EFTT|OCS|USW|CEF1?|CPROP|CMMS|[Ll]ikers?|[Hh]indsight|[Ww]orst moment|[Ff]air share|[Mm]aximin share|[Ss]tress test|[Aa]dversary|[Ww]itness|wastes|score)\b|[γαδ])/;

/** Plain text, such as a description from the core, with each technical term defined once. */
export function WithTerms({ children }: { children: string }) {
  const parts = children.split(technicalTerms);
  const isFirstUse = (part: string, index: number) => index % 2 && parts.indexOf(part) === index;
  return <>{parts.map((part, index) => (isFirstUse(part, index) ? <Term>{part}</Term> : part))}</>;
}
