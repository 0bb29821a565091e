import type { ComponentChildren } from "preact";
import type { Task } from "../compute/task.js";
import { resumeWork } from "../state/results.js";

interface Props<Input extends object, Value> {
  of: Task<Input, Value>;
  /** What to show in place of "Computing…". */
  waiting?: ComponentChildren;
  /** `input` is what the value was computed for. The scene may have changed since. */
  children(value: Value, input: Input): ComponentChildren;
}

export function Stopped({ task }: { task: { name: string } }) {
  return (
    <p class="hint stopped">
      Stopped while computing {task.name}.{" "}
      <button type="button" class="quiet link" onClick={resumeWork}>
        Continue
      </button>
    </p>
  );
}

/** Draws a task's value. A value of an earlier scene is faded, and is removed if the work is stopped. */
export function Outcome<Input extends object, Value>({
  of: task,
  waiting = <p class="hint">Computing…</p>,
  children,
}: Props<Input, Value>) {
  const { shown } = task;
  return (
    <div class="outcome" data-stale={shown?.stale ? "" : undefined}>
      {shown ? (
        children(shown.value, shown.input)
      ) : task.stopped ? (
        <Stopped task={task} />
      ) : (
        waiting
      )}
    </div>
  );
}
