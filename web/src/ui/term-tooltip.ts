// The one tooltip that all terms share. It is a popover, so that no scrolling box or dialog clips
// it, and it lives outside the sentence, so that copying the sentence does not copy it.

/** The space in pixels that the tooltip keeps from its term and from the edges of the window. */
const margin = 6;

let shown: { term: HTMLElement; tooltip: HTMLElement; listeners: AbortController } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Puts the tooltip below its term, or above it if there is no room below. */
function place(): void {
  if (!shown) return;
  const term = shown.term.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height, style } = shown.tooltip;
  const rightmost = document.documentElement.clientWidth - width - margin;
  const fitsBelow = term.bottom + height + 2 * margin <= innerHeight;
  const top = fitsBelow ? term.bottom + margin : Math.max(margin, term.top - height - margin);
  style.left = `${Math.max(margin, Math.min(term.left, rightmost))}px`;
  style.top = `${top}px`;
}

/** Hides the tooltip. With `term`, it does so only if the tooltip belongs to that term. */
export function hideTooltip(term?: HTMLElement | null): void {
  if (term !== undefined && term !== shown?.term) return;
  shown?.listeners.abort();
  shown?.tooltip.remove();
  shown = undefined;
}

/** Waits a moment, so that a passing pointer opens nothing and can cross over to the tooltip. */
export function afterPause(action: () => void): void {
  clearTimeout(timer);
  timer = setTimeout(action, 150);
}

export function showTooltip(term: HTMLElement, title: string, definition: string): void {
  clearTimeout(timer);
  if (shown?.term === term || !term.isConnected) return;
  hideTooltip();
  const tooltip = document.createElement("div");
  const heading = document.createElement("b");
  heading.textContent = title;
  tooltip.append(heading, definition);
  Object.assign(tooltip, { className: "term-tooltip", role: "tooltip", popover: "manual" });
  tooltip.onpointerenter = () => clearTimeout(timer);
  tooltip.onpointerleave = ({ pointerType }) => pointerType !== "touch" && afterPause(hideTooltip);
  // Everything outside a modal dialog is inert, so the tooltip of a term in one goes inside it.
  (term.closest("dialog, main, header") ?? document.body).append(tooltip);
  tooltip.showPopover?.();

  const listeners = new AbortController();
  const options = { capture: true, signal: listeners.signal };
  const hideOnEscape = (event: KeyboardEvent) => {
    if (event.key !== "Escape") return;
    event.preventDefault(); // An enclosing dialog stays open.
    hideTooltip();
  };
  const hideOnPressElsewhere = ({ target }: Event) => {
    if (![term, tooltip].some((part) => part.contains(target as Node))) hideTooltip();
  };
  addEventListener("keydown", hideOnEscape, options);
  addEventListener("pointerdown", hideOnPressElsewhere, options);
  addEventListener("scroll", place, options);
  addEventListener("resize", place, options);
  shown = { term, tooltip, listeners };
  place();
}
