import type { Deadline } from '../../domain/formats/datahub/deadlines.ts';
import type { Day, Instant } from '../../domain/values/time/days.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import { alertRaised } from '../../events/notices.ts';

/** One for each kind and occasion, as an alert's id is raised once. */
const alert = (kind: string, occasion: string, path: string, text: { et: string; en: string }) =>
  alertRaised.of({ id: `datahub-${kind}-${occasion}`, kind: `datahub-${kind}`, text, path });

export const refusalAlert = (today: Day) =>
  alert('refused', today, '/datahub/messages?state=refused', {
    et: 'Mõni sõnum ei jõudnud andmelattu. Vaadake põhjust, parandage andmed või saatke uuesti.',
    en: 'The Datahub has not taken some messages. Read the reason, and correct the data or send them again.',
  });

export const credentialsAlert = (today: Day) =>
  alert('credentials', today, '/datahub', {
    et: 'Andmeladu ei võta meie pääsuandmeid vastu. Kuni neid ei uuendata, ei saadeta ega küsita midagi.',
    en: 'The Datahub does not accept our credentials. Nothing is sent or polled until they are set again.',
  });

export const pollingAlert = (today: Day) =>
  alert('polling', today, '/datahub', {
    et: 'Andmelaost ei ole üle ööpäeva õnnestunud müüjate muudatusi küsida. Andmeladu hoiab neid 7 päeva.',
    en: "Sellers' changes have not been polled from the Datahub for over a day. The hub keeps them for 7 days.",
  });

export function gapAlert(today: Day, from: Instant, to: Instant) {
  const [start, end] = [from, to].map((time) => instantText(time).slice(0, 16).replace('T', ' '));
  return alert('gap', today, '/datahub', {
    et: `Andmeladu ei hoia enam muudatusi ajast ${start} kuni ${end}. Võrrelge müügilepinguid ja katkestamise taotlusi selle portaaliga.`,
    en: `The Datahub no longer has the changes from ${start} to ${end}. Compare supplies and disconnection requests with its portal.`,
  });
}

export const unreadableAlert = (today: Day) =>
  alert('unreadable', today, '/datahub', {
    et: 'Mõnda andmelao tänast muudatust ei saanud lugeda. Võrrelge müügilepinguid ja katkestamise taotlusi selle portaaliga.',
    en: "Some of today's changes in the Datahub could not be read. Compare supplies and disconnection requests with its portal.",
  });

export function deadlineAlert(
  deadline: Deadline,
  { count, examples }: { count: number; examples: string[] },
) {
  const { kind, commodity, firstDay, lastDay, dueOn, dueHour } = deadline;
  const days = firstDay === lastDay ? firstDay : `${firstDay} – ${lastDay}`;
  const due = dueHour === undefined ? dueOn : `${dueOn} ${dueHour}:00`;
  const points = `${count} (${examples.join(', ')}${count > examples.length ? ', …' : ''})`;
  return alert('deadline', `${kind}-${commodity}-${dueOn}`, '/datahub', {
    et: `Mõõteandmed (${days}) peavad olema andmelaos tähtajaks ${due}. Puuduvate või kinnitamata andmetega mõõtepunkte: ${points}.`,
    en: `Metering data for ${days} is due at the Datahub by ${due}. Points whose data is missing or not confirmed: ${points}.`,
  });
}
