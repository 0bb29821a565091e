// The open exercise. It sticks to the top of the window, so the reader can use any panel below it.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { change, sceneField } from "../../state/scene.js";
import type { Exercise } from "../../text/manual-types.js";
import { AnswerForm } from "./answer-form.js";
import { exercises, openExercise, solved, startExercise } from "./exercises.js";
import { Markdown } from "./markdown.js";
import "./exercises.css";

/** Publishes an element's height as --sticky-top, so that other sticky parts keep clear of it. */
function useStickyHeight() {
  const ref = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const element = ref.current as HTMLElement;
    const { style } = document.documentElement;
    const observer = new ResizeObserver(() =>
      style.setProperty("--sticky-top", `${element.offsetHeight}px`),
    );
    observer.observe(element);
    return () => {
      observer.disconnect();
      style.removeProperty("--sticky-top");
    };
  }, []);
  return ref;
}

function Card({ exercise }: { exercise: Exercise }) {
  const ref = useStickyHeight();
  const [folded, setFolded] = useState(false);
  const [help, setHelp] = useState<"hint" | "solution">();
  const number = exercises.indexOf(exercise) + 1;
  // An embed of one exercise stays on that exercise.
  const mayLeave = !sceneField("embed") || sceneField("show")?.includes("exercises");
  const next = mayLeave && exercises[number];
  const helpButton = (kind: "hint" | "solution", label: string) => (
    <button
      type="button"
      class="quiet link"
      aria-expanded={help === kind}
      onClick={() => {
        setFolded(false);
        setHelp(help === kind ? undefined : kind);
      }}
    >
      {label}
    </button>
  );
  return (
    <section ref={ref} class="exercise" aria-label="Exercise">
      <div class="actions">
        <h2 class="minor">
          Exercise {number}. {exercise.title}
        </h2>
        {helpButton("hint", "Hint")}
        {helpButton("solution", "Solution")}
        <button type="button" class="quiet link" onClick={() => startExercise(exercise)}>
          Start again
        </button>
        {next && (
          <button
            type="button"
            class={solved.value.has(exercise.id) ? "primary" : "quiet link"}
            onClick={() => startExercise(next)}
          >
            Next exercise
          </button>
        )}
        <button
          type="button"
          class="quiet link"
          aria-expanded={!folded}
          onClick={() => setFolded(!folded)}
        >
          {folded ? "Show task" : "Hide task"}
        </button>
        {mayLeave && (
          <button
            type="button"
            class="quiet leave"
            aria-label="Leave the exercise"
            onClick={() => change({ exercise: null })}
          >
            ×
          </button>
        )}
      </div>
      <div class="exercise-body" hidden={folded}>
        <div class="reading stack">
          <Markdown blocks={exercise.task} />
        </div>
        <AnswerForm exercise={exercise} />
        <div class="reading help" aria-live="polite">
          {help && (
            <>
              <b>{help === "hint" ? "Hint" : "Solution"}</b>
              <Markdown blocks={exercise[help]} />
            </>
          )}
        </div>
      </div>
    </section>
  );
}

export function ExerciseCard() {
  const exercise = openExercise();
  return exercise ? <Card key={exercise.id} exercise={exercise} /> : null;
}
