import catalogue from "virtual:catalogue";
import { render } from "preact";
import "./styles/index.css";
import { App } from "./app/app.js";
import { followExerciseLinks } from "./panels/exercises/exercises.js";
import { hunt } from "./state/hunt.js";
import { overlays } from "./state/overlays.js";
import { followScene } from "./state/results.js";
import { keepPristine } from "./state/saved-page.js";
import { followAddress } from "./state/scene.js";
import { stress, stressOverGamma } from "./state/stress.js";
import { followWork } from "./state/work.js";
import { noteResults } from "./state/worst-seen.js";

keepPristine();
followAddress(catalogue);
followExerciseLinks();
followScene();
followWork(...overlays, hunt, stress, stressOverGamma);
noteResults();

// The first job is sent before this runs, so the page is drawn while the worker computes.
setTimeout(() => {
  const root = document.getElementById("app") as HTMLElement;
  root.replaceChildren();
  render(<App />, root);
});
