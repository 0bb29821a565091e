// Writes the page's scripts in ASCII. One wider character doubles a script in memory, and slows
// every step from decoding to compiling.
import type { Plugin } from "vite";

const inAscii = (code: string) =>
  code.replace(
    /[\x80-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export const asciiScripts = (): Plugin => ({
  name: "ascii-scripts",
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type === "chunk") file.code = inAscii(file.code);
    }
  },
});
