import type { CaseTask } from '../../../domain/accounts/debt/case-tasks.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import type { NewEvent } from '../../../events/event.ts';
import { alertCleared, alertRaised, saying } from '../../../events/notices.ts';
import { serviceDone, serviceDropped, serviceRequested } from '../../../events/outages.ts';
import { sha256 } from '../../platform/hash.ts';

/** An alert's or a deadline's id serves once, so a task that comes back has a later `round`. */
export interface NumberedTask extends CaseTask {
  contractId: string;
  eic: string;
  round: number;
}

export const taskId = ({ kind, about, round }: NumberedTask) =>
  `${kind}-${kind === 'reconnection' ? sha256(about).slice(0, 16) : about}${round ? `-${round}` : ''}`;

const alertOf = (task: NumberedTask) => ({
  id: taskId(task),
  kind: task.kind,
  path: `/disconnections/${task.contractId}`,
  ...saying(task.said),
});

/** Its alert, and for a reconnection the service deadline. */
export function taskBegun(task: NumberedTask, today: Day): NewEvent[] {
  const deadline = { id: taskId(task), kind: task.kind, meteringPointEic: task.eic, receivedOn: today };
  return [
    ...(task.kind === 'reconnection' ? [serviceRequested.of(deadline)] : []),
    alertRaised.of(alertOf(task)),
  ];
}

export function taskEnded(task: NumberedTask, today: Day, doneOn?: Day): NewEvent[] {
  const id = taskId(task);
  const deadline = doneOn ? serviceDone.of({ id, doneOn }) : serviceDropped.of({ id, droppedOn: today });
  return [...(task.kind === 'reconnection' ? [deadline] : []), alertCleared.of(alertOf(task))];
}
