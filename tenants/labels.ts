import type { Pack } from '../domain/terms/pack/pack.ts';
import { packSchema } from '../domain/terms/pack/pack.ts';
import { quoted } from '../domain/values/errors.ts';
import { commodity, day, translated } from '../domain/values/fields.ts';
import { labelOf } from '../domain/values/messages/labels.ts';
import type { Message, Param } from '../domain/values/messages/message.ts';
import { joined, say } from '../domain/values/messages/message.ts';
import type { Mapping, Path } from './source/places.ts';
import { isMapping } from './source/places.ts';

const isSection = (name: string): name is keyof Pack | 'examples' =>
  name === 'examples' || Object.hasOwn(packSchema.shape, name);

function nameOf(step: string, { name, clause }: Mapping): Param | undefined {
  if (typeof name === 'string') return quoted(name);
  if (name) return translated.safeParse(name).data;
  if (typeof clause === 'string') return say('packPart.clause', { clause });
  return commodity.safeParse(step).success ? say('packPart.commodity', { commodity: step }) : undefined;
}

/** A part of a pack as a clerk knows it, who has never seen the files: by its section, names and first day. */
export function labelIn(pack: object, path: Path): Message {
  const [section = '', ...steps] = path.map(String);
  const labels: Param[] = [isSection(section) ? say(`packSection.${section}`) : quoted(section)];
  let value = (pack as Mapping)[section];
  for (const [at, step] of steps.entries()) {
    const isEntry = Array.isArray(value);
    value = (value as Mapping | undefined)?.[step];
    if (!isMapping(value)) continue;
    const from = isEntry && day.safeParse(value.from).data;
    const label = from ? say('packPart.dated', { part: labels.pop()!, from }) : nameOf(step, value);
    if (label) labels.push(label);
    // A price list's fields have the labels of its form.
    if (section !== 'priceLists' || at === steps.length - 1) continue;
    labels.push(labelOf(steps.slice(at + 1).join('.'), value));
    break;
  }
  return say('packPart.path', { steps: joined(labels, ' › ') });
}
