#!/usr/bin/env node
import { CommanderError } from "commander";
import { ClassmatchError } from "../common/error.js";
import { Engine } from "../engine/engine.js";
import { createProgram } from "./program.js";
import { printable, showProgress } from "./text.js";

// A reader such as `head` may leave before we have finished.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit(0);
});

try {
  await createProgram(await Engine.load()).parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof ClassmatchError) {
    showProgress("");
    console.error(printable(`classmatch: ${error.message}`));
    process.exitCode = 2;
  } else {
    throw error;
  }
}
