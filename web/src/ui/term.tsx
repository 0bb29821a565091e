import { useLayoutEffect, useRef } from "preact/hooks";
import { findTerm, fullName } from "../text/glossary.js";
import { afterPause, hideTooltip, showTooltip } from "./term-tooltip.js";
import "./term.css";

interface Props {
  /** The term's name in docs/glossary.md, if the text is not that name or its plural. */
  of?: string;
  children: string;
}

/**
 * A word that shows its definition on hover, focus or touch. It takes the focus, so it must not
 * stand inside a button or a link. A word that is not in the glossary stays plain text.
 */
export function Term({ of, children }: Props) {
  const ref = useRef<HTMLSpanElement>(null);
  const entry = findTerm(of ?? children);
  useLayoutEffect(() => {
    const element = ref.current;
    return () => hideTooltip(element);
  }, [entry]);
  if (!entry) return <>{children}</>;
  const show = () => ref.current && showTooltip(ref.current, fullName(entry), entry.definition);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions lint/a11y/useKeyWithClickEvents: the focus shows the definition, and there is nothing else to activate
    <span
      ref={ref}
      class="term"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must reach the definition
      tabIndex={0}
      aria-description={entry.definition}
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

/** The terms that a newcomer cannot guess. Everyday words such as "item" would only add noise. */
const technicalTerms =
  /(\b(?:EFTT|OCS|USW|CEF1?|CPROP|CMMS|[Ll]ikers?|[Hh]indsight|[Ww]orst moment|[Ff]air share|[Mm]aximin share|[Ss]tress test|[Aa]dversary|[Ww]itness)\b|[γαδ])/;

/** Plain text, such as a description from the core, with each technical term defined once. */
export function WithTerms({ children }: { children: string }) {
  const parts = children.split(technicalTerms);
  const isFirstUse = (part: string, index: number) => index % 2 && parts.indexOf(part) === index;
  return <>{parts.map((part, index) => (isFirstUse(part, index) ? <Term>{part}</Term> : part))}</>;
}
