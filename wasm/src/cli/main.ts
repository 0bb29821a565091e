#!/usr/bin/env node
import { CommanderError } from "commander";
import { ClassmatchError } from "../common/error.js";
import { Engine } from "../engine/engine.js";
import { createProgram } from "./program.js";
import { handleWriteErrors, warn } from "./text.js";

handleWriteErrors();
try {
  await createProgram(await Engine.load()).parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof ClassmatchError) {
    warn(`classmatch: ${error.message}\n`);
    process.exitCode = 2;
  } else {
    throw error;
  }
}
