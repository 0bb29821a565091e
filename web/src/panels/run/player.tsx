// The buttons and the slider that move through the arrivals.
import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Stepper } from "../../picture/stepper.js";
import { openStep } from "../../state/results.js";
import { change } from "../../state/scene.js";

export const stepOf = (items: number) => Math.min(openStep() ?? items, items);

/** Playback is slow enough to read each step of a small instance. A large one takes 15 seconds. */
export function usePlayback(items: number) {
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
    // reveal.js posts this message when the slide with this page is left.
    const onMessage = ({ data }: MessageEvent) => data === "slide:stop" && setPlaying(false);
    addEventListener("message", onMessage);
    return () => {
      clearInterval(timer);
      removeEventListener("message", onMessage);
      change({});
    };
  }, [playing, items]);
  return {
    playing,
    toggle() {
      if (!playing && stepOf(items) === items) change({ step: 0 }, true);
      setPlaying(!playing);
    },
    goTo(step: number, ongoing = false) {
      setPlaying(false);
      change({ step }, ongoing);
    },
  };
}

interface Props {
  items: number;
  playback: ReturnType<typeof usePlayback>;
  /** The sentence about the latest arrival. */
  children: ComponentChildren;
}

export function Player({ items, playback: { playing, toggle, goTo }, children }: Props) {
  return (
    <>
      <Stepper name="step" step={stepOf(items)} items={items} onStep={goTo}>
        <button type="button" class="primary play" disabled={items === 0} onClick={toggle}>
          {playing ? "Pause" : "Play"}
        </button>
      </Stepper>
      <p class="reading explanation" aria-live={playing ? "off" : "polite"}>
        {children}
      </p>
    </>
  );
}
