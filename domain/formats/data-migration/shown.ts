import { packageName } from '../../facts/contracts/packages.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { quoted } from '../../values/errors.ts';
import type { Param } from '../../values/messages/message.ts';
import { named, say } from '../../values/messages/message.ts';
import { amount, date } from './cells.ts';
import type { Part } from './columns.ts';
import { columnOf } from './columns.ts';
import { profileKinds } from './defaults.ts';

/** A record in a message. */
export const about = (part: Part, id: string) => ({ part, id, record: say(`sheetRecord.${part}`) });

/** A program is told the API's value, and a clerk what she would type. Without a pack, a package is as she typed it. */
export function shown(part: Part, field: string, value: unknown, pack?: Pack): Param {
  const raw = typeof value === 'string' ? quoted(value) : (JSON.stringify(value) ?? 'none');
  const read = columnOf(part, field)?.read;
  if (field === 'phases') return named(raw, say('sheetWord.phases', { count: Number(value ?? 3) }));
  if (read?.names?.has(value)) return named(raw, read.names.get(value)!);
  if (value === undefined) return named(raw, say('sheetWord.blank'));
  if (typeof value !== 'string') return raw;
  if (read === date) return named(raw, say('value.day', { day: value }));
  if (read === amount) return named(raw, say('sheetWord.figure', { figure: value }));
  if (pack && field === 'package') return named(raw, quoted(packageName(pack, value)));
  if (pack && field === 'profile') return named(raw, new Map(profileKinds(pack)).get(value)?.name ?? raw);
  return raw;
}
