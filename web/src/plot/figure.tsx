import { signal } from "@preact/signals";
import { readingOf } from "../readouts/reading.js";
import { result } from "../state/results.js";
import { WithTerms } from "../ui/term.js";
import { useSize } from "../ui/use-size.js";
import { captionOf } from "./caption.js";
import { drawing } from "./drawing.js";
import { frontier } from "./frontier.js";
import { Inspector } from "./inspector.js";
import { magnification } from "./magnification.js";
import { PlotTools, ViewChoice } from "./tools.js";

/** Drawing the plot without its result would delay that result, so at the start it waits briefly. */
const justLoaded = signal(true);
setTimeout(() => {
  justLoaded.value = false;
}, 500);

export function Figure() {
  const { ref, width, height } = useSize();
  const unit = magnification.value;
  const drawn = drawing();
  const { text, action } = captionOf(drawn);
  const description = drawn.own ? readingOf(drawn.own.value) : "";
  const waits = !drawn.own && result.busy && justLoaded.value;
  const plot =
    width > 0 && !waits ? frontier(drawn, { width, height, unit }, description) : undefined;
  const stale = drawn.own?.stale || drawn.results?.givenOrder?.stale;
  return (
    <figure class="figure" style={{ "--unit": `${unit}px` }}>
      <div class="plot" ref={ref}>
        <ViewChoice />
        {plot?.svg}
        {plot && <Inspector spots={plot.spots} width={width} />}
      </div>
      <PlotTools zoom={drawn.zoom} />
      <figcaption data-stale={stale ? "" : undefined}>
        <WithTerms>{text}</WithTerms>{" "}
        {action && (
          <button type="button" class="quiet link" onClick={action.act}>
            {action.label}
          </button>
        )}
      </figcaption>
    </figure>
  );
}
