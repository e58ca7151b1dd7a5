import { Text } from '@mantine/core';
import { actionKey } from '../../../../domain/values/messages/actions.ts';
import { useList } from '../../../api/queries.ts';
import type { AuditEntry } from '../../../api/schema.d.ts';
import { Section, To } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { dayText, instantText } from '../../../words/format.ts';
import { t, textFor } from '../../../words/language.ts';
import { ROLE_NAMES } from '../../../words/roles.ts';
import { CustomerLink, PointLink } from '../../search/pickers.tsx';
import { KIND_NAMES } from '../templates/kinds.ts';

/** For a route without words of its own, by its first segment. */
const SUBJECTS: [RegExp, string][] = [
  [/^(customers|me)$/, t('settings.audit.changedCustomerRecords')],
  [/^contracts/, t('settings.audit.changedContract')],
  [/^meter/, t('settings.audit.changedMeterData')],
  [/^(sellers|supplies|connection-requests)/, t('settings.audit.changedSellerRecords')],
  [/^(datahub|hub-)/, t('settings.audit.changedDatahubRecords')],
  [/^voltage/, t('settings.audit.changedVoltageBreach')],
  [/^service-requests/, t('settings.audit.changedServiceRequest')],
  [/^(refund|write-offs|deposits|payments)/, t('settings.audit.changedMoneyEntry')],
];

function actionOf({ method, route }: AuditEntry): string {
  const subject = SUBJECTS.find(([pattern]) => pattern.test(route.split('/')[1] ?? ''))?.[1];
  return textFor(actionKey(`${method} ${route}`)) ?? subject ?? t('action.other');
}

function UserName({ id }: { id: string }) {
  const { data } = useList('GET /users', {});
  return data && (data.find((user) => user.id === id)?.name ?? id);
}

function KeyName({ id }: { id: string }) {
  const { data } = useList('GET /api-keys', {});
  return data && (data.find((key) => key.id === id)?.name ?? id.slice(0, 6));
}

function Subject({ route, params: inPath, about }: AuditEntry) {
  const params = Object.keys(inPath).length > 0 ? inPath : (about ?? {});
  const { id = '', eic = '', number, version, kind = '' } = params;
  if (route.startsWith('/customers/')) return <CustomerLink id={id} />;
  if (route.startsWith('/metering-points/')) return <PointLink eic={eic} />;
  if (route.startsWith('/users/')) return <UserName id={id} />;
  if (route.endsWith('/api-keys/{id}')) return <KeyName id={id} />;
  if (route.startsWith('/templates/')) return KIND_NAMES[kind] ?? kind;
  if (route.startsWith('/sellers/')) return <To path={`/sellers/${eic}`}>{eic}</To>;
  if (route.startsWith('/outages/')) return <To path={`/outages/${id}`}>{t('settings.outage')}</To>;
  if (number) return <To path={`/invoices/${number}`}>{number}</To>;
  if (version)
    return (
      route.endsWith('/activation') && (
        <To path={`/settings/versions/${version}`}>{t('settings.nthVersion', { version })}</To>
      )
    );
  return params.month ? dayText(params.month) : Object.values(params).join(', ');
}

function Actor({ role, by, name }: AuditEntry) {
  const roleName = ROLE_NAMES[role as keyof typeof ROLE_NAMES];
  const [kind, id] = by?.split(':') ?? [];
  if (!kind) return roleName;
  return (
    <span>
      {kind === 'customer' && id ? <CustomerLink id={id} /> : (name ?? kind.slice(0, 6))}{' '}
      <Text span size="xs" c="dimmed">
        {id ? roleName : t('settings.apiKey')}
      </Text>
    </span>
  );
}

export function AuditLog() {
  return (
    <Section title={t('settings.auditLog')} lead={t('settings.whoChangedWhatLatestFirst')}>
      <PagedRows
        list={useList('GET /audit-log', { query: { limit: 30 } })}
        label={t('settings.auditLog')}
        empty={t('settings.everyChangeWillShowHere')}
        keyOf={({ requestId }) => requestId}
        columns={[
          { title: t('settings.what'), cell: actionOf },
          { title: t('settings.concerning'), cell: (entry) => <Subject {...entry} /> },
          { title: t('common.who'), cell: (entry) => <Actor {...entry} /> },
          { title: t('common.when'), cell: ({ at }) => instantText(at), isFigure: true },
        ]}
      />
    </Section>
  );
}
