// Values share their memory with others, so the fields of an object that holds bytes must never be shown or
// copied as they are.

export const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/**
 * As the value of a field, this makes `structuredClone`, `postMessage` and `v8.serialize` throw. They print
 * its description in their error.
 */
export const UNCLONEABLE = /* @__PURE__ */ Symbol.for('@bytestring object (send its toUint8Array)');

/** The base of a class whose fields reach shared memory. It cannot be cloned, and shows only `toJSON`. */
export abstract class Opaque {
  /** @internal */
  declare readonly uncloneable: symbol;

  constructor() {
    this.uncloneable = UNCLONEABLE;
  }

  /** Returns what `JSON.stringify` and `console.log` may show of this object. */
  toJSON(): unknown {
    return {};
  }

  /** @internal */
  [INSPECT](): unknown {
    return `${this.constructor.name} ${JSON.stringify(this)}`;
  }
}
