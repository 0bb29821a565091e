import { effect } from "@preact/signals";
import { render } from "preact";
import { keepPristine } from "./share/saved-page.js";
import { hunt } from "./state/hunt.js";
import { overlays } from "./state/overlays.js";
import { followWork } from "./state/work.js";
import "./styles/index.css";
import { App } from "./app.js";
import { submit } from "./compute/pool.js";
import { messageOf } from "./state/notice.js";
import { followScene, result } from "./state/results.js";
import { followAddress } from "./state/scene.js";
import { noteResults } from "./state/worst-seen.js";

const root = document.getElementById("app") as HTMLElement;

function show(page: preact.ComponentChild): void {
  root.replaceChildren();
  render(page, root);
}

/** A quick result is worth waiting for: drawing once is faster than drawing twice. */
function firstResult(patience: number): Promise<void> {
  return new Promise((resolve) => {
    setTimeout(resolve, patience);
    effect(() => {
      if (result.shown) resolve();
    });
  });
}

keepPristine();
submit((worker) => worker.catalogue(), { urgent: true }).then(
  async (catalogue) => {
    followAddress(catalogue);
    followScene();
    followWork(...overlays, hunt);
    noteResults();
    await firstResult(120);
    show(<App />);
  },
  (error) =>
    show(
      <main aria-busy="false">
        <p class="notice" role="alert">
          {messageOf(error)}
        </p>
      </main>,
    ),
);
