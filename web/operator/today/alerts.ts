import type { Alert } from '../../api/schema.d.ts';
import { instantText } from '../../words/format.ts';
import { inLanguage } from '../../words/language.ts';
import type { Task } from './task.ts';
import { STANDING } from './task.ts';

/** An alert names a route of the API. This is the page that shows it. */
const PAGES: [RegExp, string][] = [
  [/^\/sellers\/([^/?]+)\/webhook.*/, '/sellers/$1?tab=webhook'],
  [/^\/(outages|customers|sellers)\/([^/?]+).*/, '/$1/$2'],
  [/^\/outages.*/, '/outages'],
  [/^\/yearly-limits.*/, '/outages?tab=limits'],
  [/^\/connection-requests.*/, '/sellers?tab=requests'],
  [/^\/refunds.*/, '/money?tab=refunds'],
  [/^\/disconnections.*/, '/money?tab=disconnections'],
  [/^\/(datahub|hub-agreements).*/, '/sellers?tab=datahub'],
  [/^\/jobs.*/, '/settings?tab=jobs'],
  [/^\/notifications.*/, '/month?step=delivery'],
];

/** These are listed by themselves, with their deadlines, for as long as they are open. */
const LISTED = /^\/(service-requests|complaints|refunds|connection-requests)\//;

/** Of an alert that was stored before there were codes, only the text tells. */
const isWithdrawal = ({ code, text }: Alert) =>
  code ? code === 'alert.requestWithdrawn' : text.en.includes('has withdrawn');

/** A request that is withdrawn is on no list, and someone may be on their way to do it. */
const isListed = (alert: Alert) => LISTED.test(alert.path ?? '') && !isWithdrawal(alert);

export function alertTasks(alerts: Alert[]): Task[] {
  return alerts
    .filter((alert) => !isListed(alert))
    .map(({ id, text, urgent, raisedAt, path = '' }) => {
      const page = PAGES.find(([pattern]) => pattern.test(path));
      return {
        key: `alert ${id}`,
        ...STANDING[urgent ? 'urgent' : 'notice'],
        title: inLanguage(text),
        detail: instantText(raisedAt),
        path: page && path.replace(...page),
        alertId: id,
      };
    });
}
