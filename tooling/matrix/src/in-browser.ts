// Runs the cases in a web page, and shows the outcome as JSON.
import { configureRuntime } from '@bytestring/bytes-core/runtime';
import { runCases } from './cases.js';

configureRuntime(JSON.parse(new URLSearchParams(location.search).get('options')!) as object);

// Violations are reported in order, so once the forbidden image below is reported, all the others have been.
const violations = new Promise<number>((resolve) => {
  let count = 0;
  document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) =>
    effectiveDirective === 'img-src' ? resolve(count) : count++,
  );
});
const outcome = await runCases(async (name) => (await fetch(name)).text());
new Image().src = 'data:,';

const json = JSON.stringify({ ...outcome, violations: await violations });
document.body.appendChild(document.createElement('output')).textContent = json;
