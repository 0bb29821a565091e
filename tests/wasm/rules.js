// The starters, as functions and as files.
import { join } from "node:path";
import coin from "../../wasm/src/rule/starters/coin.js";
import eftt from "../../wasm/src/rule/starters/eftt.js";
import greedy from "../../wasm/src/rule/starters/greedy.js";
import ranking from "../../wasm/src/rule/starters/ranking.js";
import settled from "../../wasm/src/rule/starters/settled.js";
import { root } from "../support.js";

export const starters = { coin, eftt, greedy, ranking, settled };

export const starterFile = (name) => join(root, `wasm/src/rule/starters/${name}.js`);
