import { Alert, List } from '@mantine/core';
import type { Answer } from '../../../api/client.ts';
import { Status } from '../../../kit/page.tsx';
import { dayText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';

export type Version = Answer<'GET /pack-versions/{version}'>;
export type Change = NonNullable<Version['changes']>[number];
type Finding = Version['warnings'][number];

const PARTS: Partial<Record<string, string>> = {
  priceLists: t('common.priceList'),
  terms: t('settings.standardTerms'),
  vat: t('common.vat'),
  stateFees: t('settings.stateFee'),
  zones: t('settings.timeZones'),
  holidays: t('settings.publicHolidays'),
  outageRules: t('settings.outageRules'),
  gasOutageRules: t('settings.gasOutageRules'),
  noticePeriods: t('settings.noticePeriods'),
  collectionCosts: t('settings.collectionCosts'),
  retention: t('settings.keepingRecords'),
  ledgerAccounts: t('settings.ledgerAccounts'),
};
const KINDS = {
  added: t('settings.new'),
  changed: t('settings.changedInText'),
  removed: t('settings.removed'),
};

export function changeText({ part, from, kind }: Change): string {
  const [section = '', name] = part.split('.');
  const words = [
    PARTS[section] ?? part,
    section === 'stateFees' && name,
    from && `${t('common.fromInText')} ${dayText(from)}`,
  ];
  return `${words.filter(Boolean).join(' ')}: ${KINDS[kind]}`;
}

export function VersionStatus({ status }: Pick<Version, 'status'>) {
  if (status === 'draft') return <Status tone="warning">{t('common.draft')}</Status>;
  return status === 'in-force' ? (
    <Status tone="good">{t('settings.wording.inForce')}</Status>
  ) : (
    <Status tone="quiet">{t('settings.replaced')}</Status>
  );
}

/** The common findings in the reader's language. The API's own words serve for the rest. */
function findingText({ field = '', detail }: Finding): string {
  const path = field.split(' ').at(-1)!.split('.');
  const place = [PARTS[path[0]!] ?? path[0], path.slice(1).findLast((key) => !/^(\d+|from|rates)$/.test(key))]
    .filter(Boolean)
    .join(', ');
  const day = dayText(/\d{4}-\d\d-\d\d/.exec(detail)?.[0] ?? '');
  const known = {
    'can be': t('settings.canStartEarliestNotice', { day }),
    'is illustrative': t('settings.illustrativeNotUsedReal'),
    'is known only through': t('settings.rateIsKnownThrough', { day }),
  };
  return `${place}: ${Object.entries(known).find(([start]) => detail.startsWith(start))?.[1] ?? detail}`;
}

export const FindingList = ({ findings }: { findings: Finding[] }) => (
  <List size="sm">
    {[...new Set(findings.map(findingText))].map((text) => (
      <List.Item key={text}>{text}</List.Item>
    ))}
  </List>
);

export function Findings({
  title,
  color,
  findings = [],
}: {
  title: string;
  color: string;
  findings?: Finding[];
}) {
  if (findings.length === 0) return null;
  return (
    <Alert color={color} title={title}>
      <FindingList findings={findings} />
    </Alert>
  );
}
