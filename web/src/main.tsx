import { render } from "preact";
import "./styles/index.css";
import { App } from "./app.js";
import { submit } from "./compute/pool.js";
import { messageOf } from "./state/notice.js";
import { followScene } from "./state/results.js";
import { followAddress } from "./state/scene.js";
import { noteResults } from "./state/worst-seen.js";

const root = document.getElementById("app") as HTMLElement;

function show(page: preact.ComponentChild): void {
  root.replaceChildren();
  render(page, root);
}

submit((worker) => worker.catalogue(), { urgent: true }).then(
  (catalogue) => {
    followAddress(catalogue);
    followScene();
    noteResults();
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
