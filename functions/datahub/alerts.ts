import type { Deadline } from '../../domain/formats/datahub/deadlines.ts';
import type { Message } from '../../domain/values/messages/message.ts';
import { joined, say } from '../../domain/values/messages/message.ts';
import type { Day, Instant } from '../../domain/values/time/days.ts';
import { hourOf, instantText } from '../../domain/values/time/local-time.ts';
import { alertRaised, saying } from '../../events/notices.ts';

/** One for each kind and occasion, as an alert's id is raised once. */
const alert = (kind: string, occasion: string, path: string, said: Message) =>
  alertRaised.of({ id: `datahub-${kind}-${occasion}`, kind: `datahub-${kind}`, ...saying(said), path });

export const refusalAlert = (today: Day) =>
  alert('refused', today, '/datahub/messages?state=refused', say('alert.datahubRefused'));

export const credentialsAlert = (today: Day) =>
  alert('credentials', today, '/datahub', say('alert.datahubCredentialsRefused'));

export const pollingAlert = (today: Day) =>
  alert('polling', today, '/datahub', say('alert.datahubNotPolled'));

export function gapAlert(today: Day, from: Instant, to: Instant) {
  const said = say('alert.datahubChangesLost', { from: instantText(from), to: instantText(to) });
  return alert('gap', today, '/datahub', said);
}

export const unreadableAlert = (today: Day) =>
  alert('unreadable', today, '/datahub', say('alert.datahubChangesUnreadable'));

export function deadlineAlert(
  deadline: Deadline,
  { count, examples }: { count: number; examples: string[] },
) {
  const { kind, commodity, firstDay, lastDay, dueOn, dueHour } = deadline;
  const days = [...new Set([firstDay, lastDay])].map((day) => say('value.day', { day }));
  const said = say('alert.datahubDataDue', {
    days: joined(days, ' – '),
    due:
      dueHour === undefined
        ? say('value.day', { day: dueOn })
        : say('value.time', { at: instantText(hourOf(dueOn, dueHour)) }),
    count,
    examples: count > examples.length ? [...examples, '…'] : examples,
  });
  return alert('deadline', `${kind}-${commodity}-${dueOn}`, '/datahub', said);
}
