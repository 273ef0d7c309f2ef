interface Host {
  process?: { emitWarning?: (message: string, options: { type: string; code: string }) => void };
}

const warned = /* @__PURE__ */ new Set<string>();

/** Warns once for each `code`, through `process.emitWarning` if it exists, and otherwise on the console. */
export function warnDeprecated(code: string, message: string): void {
  if (warned.has(code)) return;
  warned.add(code);
  const { process } = globalThis as Host;
  if (process?.emitWarning) process.emitWarning(message, { type: 'DeprecationWarning', code });
  else console.warn(`[${code}] DeprecationWarning: ${message}`);
}
