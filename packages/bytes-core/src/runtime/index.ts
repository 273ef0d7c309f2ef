/**
 * Controls and reports the use of WebAssembly and generated code, for a host that restricts them, such as
 * a page with a strict content security policy. The settings apply to all the packages.
 *
 * @module
 */
export { configureRuntime, type RuntimeOptions } from './configure.js';
export { type RuntimeInfo, runtimeInfo } from './info.js';
