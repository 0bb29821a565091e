import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { openStep } from "../../state/results.js";
import { change } from "../../state/scene.js";
import { amount } from "../../text/format.js";
import { Slider } from "../../ui/number-field.js";

export const stepOf = (items: number) => Math.min(openStep() ?? items, items);

/** Slow enough to read each step of a small instance; a large one takes about 15 seconds. */
function usePlayback(items: number) {
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    if (!playing) return;
    const stride = Math.ceil(items / 150);
    const advance = () => {
      const step = Math.min(items, stepOf(items) + stride);
      change({ step }, true);
      if (step === items) setPlaying(false);
    };
    const timer = setInterval(advance, Math.max(100, Math.min(1400, 20_000 / items)));
    // reveal.js says so when the slide is left.
    const onMessage = ({ data }: MessageEvent) => data === "slide:stop" && setPlaying(false);
    addEventListener("message", onMessage);
    return () => {
      clearInterval(timer);
      removeEventListener("message", onMessage);
      change({});
    };
  }, [playing, items]);
  return [playing, setPlaying] as const;
}

/** The buttons, then the picture, and then a slider that lines up with the timeline. */
export function Player({
  items,
  caption,
  children,
}: {
  items: number;
  caption: ComponentChildren;
  children: ComponentChildren;
}) {
  const step = stepOf(items);
  const [playing, setPlaying] = usePlayback(items);
  const go = (to: number, ongoing = false) => {
    setPlaying(false);
    change({ step: Math.max(0, Math.min(items, to)) }, ongoing);
  };
  const toggle = () => {
    if (!playing && step === items) change({ step: 0 }, true);
    setPlaying(!playing);
  };
  const position = `item ${amount(step)} of ${amount(items)}`;
  return (
    <>
      <div class="actions player">
        <button type="button" class="primary play" disabled={items === 0} onClick={toggle}>
          {playing ? "Pause" : "Play"}
        </button>
        <button type="button" onClick={() => go(step - 1)}>
          Back
        </button>
        <button type="button" onClick={() => go(step + 1)}>
          Next item
        </button>
        <p class="reading explanation" aria-live={playing ? "off" : "polite"}>
          {caption}
        </p>
      </div>
      {children}
      <div class="scrubber">
        <Slider
          name="step"
          label="Items so far"
          value={step}
          min={0}
          max={items}
          step={1}
          valueText={position}
          onChange={go}
        />
        <p class="legend">
          <span>
            <i class="line fairness" />
            fairness
          </span>
          <span>
            <i class="line welfare" />
            welfare so far
          </span>
          <span>{position}</span>
        </p>
      </div>
    </>
  );
}
