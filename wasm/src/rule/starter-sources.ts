// The starters as text, for the page's editor.
import coin from "./starters/coin.js?raw";
import eftt from "./starters/eftt.js?raw";
import greedy from "./starters/greedy.js?raw";
import guarded from "./starters/guarded.js?raw";
import ranking from "./starters/ranking.js?raw";
import settled from "./starters/settled.js?raw";

export const starterSources = { greedy, ranking, eftt, settled, coin, guarded };
