import { readingOf } from "../readouts/reading.js";
import { WithTerms } from "../ui/term.js";
import { useSize } from "../ui/use-size.js";
import { captionOf } from "./caption.js";
import { drawing } from "./drawing.js";
import { frontier } from "./frontier.js";
import { Inspector } from "./inspector.js";
import { magnification } from "./magnification.js";
import { PlotTools, ViewChoice } from "./tools.js";

export function Figure() {
  const { ref, width, height } = useSize();
  const unit = magnification.value;
  const drawn = drawing();
  const { text, action } = captionOf(drawn);
  const description = drawn.own ? readingOf(drawn.own.value) : "";
  const plot = width > 0 ? frontier(drawn, { width, height, unit }, description) : undefined;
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
