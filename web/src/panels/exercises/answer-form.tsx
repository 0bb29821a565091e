import { useEffect, useRef, useState } from "preact/hooks";
import { submit } from "../../compute/pool.js";
import { scene } from "../../state/scene.js";
import { runStress } from "../../state/stress.js";
import type { Exercise } from "../../text/manual-types.js";
import type { Verdict } from "./answers.js";
import { checks } from "./checks.js";
import { solved, startingScene } from "./exercises.js";

/** The fields for an exercise's answers, the button that checks them, and the verdict. */
export function AnswerForm({ exercise }: { exercise: Exercise }) {
  const { options, run } = checks[exercise.id];
  const [answers, setAnswers] = useState(exercise.questions.map(() => ""));
  const [verdict, setVerdict] = useState<Verdict>();
  /** From 0 to 1 while a check runs. */
  const [progress, setProgress] = useState<number>();
  const running = useRef<AbortController | undefined>(undefined);
  const stop = () => {
    running.current?.abort();
    setProgress(undefined);
  };
  useEffect(() => stop, []);

  async function check() {
    stop();
    running.current = new AbortController();
    const { signal } = running.current;
    setVerdict(undefined);
    setProgress(0);
    const outcome = await run({
      answers,
      start: startingScene(exercise),
      current: scene.value,
      compute: (job) => submit(job, { signal, urgent: true }),
      stress: (of) => runStress(of, signal, (done) => signal.aborted || setProgress(done)),
    }).catch((error) => ({ solved: false, message: `The check failed: ${error?.message}` }));
    if (signal.aborted) return;
    setProgress(undefined);
    setVerdict(outcome);
    if (outcome.solved) solved.value = new Set(solved.value).add(exercise.id);
  }

  const field = (index: number) => ({
    value: answers[index],
    "aria-invalid": verdict?.wrong?.[index],
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => {
      const { value } = currentTarget;
      stop();
      setVerdict(undefined);
      setAnswers((earlier) => earlier.with(index, value));
    },
  });
  // This is not a <form>, because a sandboxed frame blocks the submission of forms.
  return (
    <div class="answers">
      {exercise.questions.map((question, index) => (
        // biome-ignore lint/a11y/noLabelWithoutControl: either branch below is a control
        <label key={question} class={options && "short"}>
          <span>{question}</span>
          {options ? (
            <select {...field(index)}>
              <option value="">nobody</option>
              {options.map((option) => (
                <option key={option}>{option}</option>
              ))}
            </select>
          ) : (
            <input
              type="text"
              inputMode="decimal"
              autocomplete="off"
              onKeyDown={({ key }) => key === "Enter" && check()}
              {...field(index)}
            />
          )}
        </label>
      ))}
      <div class="verdict">
        <button type="button" class="primary" onClick={progress ? stop : check}>
          {progress ? "Stop checking" : "Check"}
        </button>
        {progress !== undefined && (
          <progress aria-label="Checking" {...(progress > 0 && { value: progress })} />
        )}
        <p role="status">
          {verdict && (
            <>
              <b class={verdict.solved ? "solved" : "unsolved"}>
                {verdict.solved ? "Correct." : "Not yet."}
              </b>{" "}
              {verdict.message}
            </>
          )}
        </p>
      </div>
    </div>
  );
}
