import { lineName } from '../../terms/charge-names.ts';
import { perObject } from '../../values/cache.ts';
import type { Translated } from '../../values/messages/languages.ts';
import { say } from '../../values/messages/message.ts';
import { translatedOf } from '../../values/messages/words.ts';

const inZone = perObject((zone: Translated) => translatedOf([lineName('transmission'), zone]));

export const transmissionName = (zone?: Translated) => (zone ? inZone(zone) : lineName('transmission'));

/** Lines that share their kind's code, but not its name. */
export const AGREED_CAPACITY = translatedOf(say('charge.agreedCapacity'));
export const TEMPORARY_USE = transmissionName(translatedOf(say('charge.temporaryConnection')));

export const ALL_HOURS = translatedOf(say('charge.allHours'));

export const GAS = translatedOf(say('charge.naturalGas'));
