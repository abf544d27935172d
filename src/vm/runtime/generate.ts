import { noteSlowWork } from './registers.ts';

let generated = 0;

/**
 * The one place where text becomes code. `scope` holds all that the body may refer to; `label`
 * names the function in profiles, and is not part of the source.
 */
export function generateFunction(
  parameters: readonly string[],
  body: string,
  scope: Readonly<Record<string, unknown>>,
  label: string,
): unknown {
  // Engines share type feedback between functions of equal source, so each gets its own number.
  const source = `'use strict'; return (function g${generated++}(${parameters.join(', ')}) {\n${body}})`;
  // oxlint-disable-next-line typescript/no-implied-eval
  const factory = new Function(...Object.keys(scope), source);
  noteSlowWork();
  return Object.defineProperty(factory(...Object.values(scope)), 'name', { value: label });
}
