// Marks each top-level class as free of side effects, and gives it its name from the source.
//
// Bundlers keep any class that has a computed key, such as a brand, whether it is used or not. Without this
// plugin, a bundle of `forEachLine` takes 20 kB gzipped instead of 16.

/** esbuild prints `var Name = class _Name {` if the class refers to itself, and otherwise leaves the second name out. */
const CLASS = /^var (\w+) = class(?: (_\w+))?( (?:extends|\{)[^]*?^\});$/gm;

function pureClass(_, variable, innerName, rest) {
  const body = innerName ? rest.replace(new RegExp(`\\b${innerName}\\b`, 'g'), variable) : rest;
  return `var ${variable} = /* @__PURE__ */ (() => class ${variable}${body})();`;
}

export const pureClasses = {
  name: 'pure-classes',
  renderChunk: (code) => ({ code: code.replace(CLASS, pureClass) }),
};
