import type { Translated } from './languages.ts';
import { CATALOGUES, LANGUAGES, language } from './languages.ts';
import type { Param } from './message.ts';
import { joined, named, say } from './message.ts';

/** Steps that say nothing which the next one does not. */
const WRAPPERS = new Set(['priceList', 'packages', 'values']);

/** Maps whose keys the user chose, and which may look like a field's name or a list's index. */
const MAPS = new Set(['centsPerKwh', 'places', 'retires']);

/** A place in a pack's file, such as `prices.yaml:12 priceLists.0.from`, is shown as its writer has it. */
const IN_FILE = /^\S+:\d+( |$)/;

/** A file's name has dots of its own. */
const stepsOf = (path: string) => /^(files|packFiles)\.(.+)$/s.exec(path)?.slice(1) ?? path.split('.');

const partOf = (whole: unknown, step: string) => (whole as Record<string, unknown> | null)?.[step];

function labelIfAny(name: string): Param | undefined {
  const code = `field.${name}`;
  return Object.hasOwn(CATALOGUES.en, code) ? { code, params: {} } : undefined;
}

export const nameOfLanguage = (code: string) =>
  Object.fromEntries(
    LANGUAGES.map((one) => [one, new Intl.DisplayNames(one, { type: 'language' }).of(code)]),
  ) as Translated;

function labelOfStep(parent: string, step: string, value: unknown): Param {
  const asTyped = JSON.stringify(step);
  if (parent === 'packages') {
    const name = partOf(value, 'name');
    const shown = typeof name === 'string' && name.trim() ? JSON.stringify(name.slice(0, 60)) : asTyped;
    return say('label.package', { name: shown });
  }
  const isNumber = /^\d{1,6}$/.test(step);
  if (parent === 'eurByFuseA') return isNumber ? say('label.fuse', { amperes: step }) : asTyped;
  // A name may mean something else under its parent, as `day` does among a meter's registers.
  const special = labelIfAny(`${parent}.${step}`);
  if (special || MAPS.has(parent)) return special ?? asTyped;
  if (isNumber) return say('input.nthEntry', { number: Number(step) + 1 });
  return language.safeParse(step).success ? nameOfLanguage(step) : (labelIfAny(step) ?? asTyped);
}

/**
 * A program is told a field's path, such as `restorations.1.at`, and a person the labels along it. With what was
 * `given`, a package is called by its name.
 */
export function labelOf(path: string, given?: unknown): Param {
  if (IN_FILE.test(path)) return path;
  const steps = stepsOf(path);
  const labels = steps.flatMap((step, at) => {
    if (WRAPPERS.has(step) && at < steps.length - 1 && steps[at - 1] !== 'packages') return [];
    return [labelOfStep(steps[at - 1] ?? '', step, steps.slice(0, at + 1).reduce(partOf, given))];
  });
  return named(path, joined(labels, ' › '));
}
