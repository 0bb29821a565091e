import { sceneField } from "../../state/scene.js";
import { exercises, solved, startExercise } from "./exercises.js";
import "./exercises.css";

export function ExercisesPanel() {
  return (
    <>
      <p class="reading">
        An exercise sets up its own instance, and its task stays at the top of the page while you
        work. The first two need no earlier knowledge. Take the Tour before the others.
      </p>
      <ol class="exercise-list">
        {exercises.map((exercise) => (
          <li key={exercise.id} aria-current={exercise.id === sceneField("exercise")}>
            <button type="button" class="quiet link" onClick={() => startExercise(exercise)}>
              {exercise.title}
            </button>{" "}
            {solved.value.has(exercise.id) && <b class="solved">Solved</b>}
            <p class="hint">{exercise.summary}</p>
          </li>
        ))}
      </ol>
    </>
  );
}
