import { CATALOGUES } from './languages.ts';
import type { Param } from './message.ts';
import { joined, named, say } from './message.ts';

function labelOfStep(step: string): Param {
  if (/^\d{1,6}$/.test(step)) return say('input.nthEntry', { number: Number(step) + 1 });
  const code = `field.${step}`;
  return Object.hasOwn(CATALOGUES.en, code) ? { code, params: {} } : JSON.stringify(step);
}

/** A program is told a field's path, such as `restorations.1.at`, and a person the labels along it. */
export const labelOf = (path: string) => named(path, joined(path.split('.').map(labelOfStep), ' › '));
