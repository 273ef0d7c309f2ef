// Runs the cases in a web page, and shows the outcome as JSON.
import { runCases } from './cases.js';

const outcome = await runCases(async (name) => (await fetch(name)).text());
document.body.appendChild(document.createElement('output')).textContent = JSON.stringify(outcome);
