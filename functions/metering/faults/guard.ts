import { Conflict } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { addDays } from '../../../domain/values/time/days.ts';
import type { Storage } from '../../platform/scope.ts';
import { faults } from './items.ts';

/** A fault's values stay as they were worked out, so moving a reading at its edge would lose use or double it. */
export async function checkNoFaultOn({ table }: Storage, eic: string, day: Day): Promise<void> {
  const fault = (await table.find(faults.key(eic)))?.find(
    ({ status, firstDay, lastDay }) => status === 'applied' && addDays(firstDay, -1) <= day && day <= lastDay,
  );
  if (fault) throw new Conflict(say('reading.underMeterFault', { id: fault.id, day }));
}
