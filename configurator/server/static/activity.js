// Says what the page is waiting for, and shows what went wrong.

import { byId } from "./dom.js";
import { showFaults } from "./faults.js";
import { Refused } from "./service.js";

const waiting = [];

function tell() {
  byId("status").textContent = waiting.at(-1)?.words ?? "";
}

export async function attempt(words, work, file) {
  const task = { words };
  waiting.push(task);
  tell();
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    showFaults(error.faults, file);
  } finally {
    waiting.splice(waiting.indexOf(task), 1);
    tell();
  }
}
