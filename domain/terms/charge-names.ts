import { memoized } from '../values/cache.ts';
import { say } from '../values/messages/message.ts';
import { translatedOf } from '../values/messages/words.ts';
import type { KnownCode } from './charge-kinds.ts';

/** On the invoice. */
export const lineName = memoized((code: KnownCode) => translatedOf(say(`charge.name.${code}`)));
