import { Alert, List } from '@mantine/core';
import type { Answer } from '../../../api/client.ts';
import { Status } from '../../../kit/page.tsx';
import { causesText } from '../../../words/format.ts';
import { inLanguage, t } from '../../../words/language.ts';
import { groupsOf } from '../prices/figures.ts';
import { useListsOf } from '../prices/lists.ts';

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
export type Names = Partial<Record<string, string>>;

/** What people call the state fees, zones, packages and other prices that a path in a version's files has ids for. */
export function useNames(version: number | undefined): Names {
  const { priceLists = [], zoneNames = {}, stateFeeNames = {} } = useListsOf(version).data ?? {};
  const groups = priceLists.flatMap((list) => groupsOf(list, zoneNames));
  return Object.fromEntries([
    ['publishedOn', t('settings.madePublicOn')],
    ...Object.entries({ ...zoneNames, ...stateFeeNames }).map(
      ([id, name]) => [id, inLanguage(name)] as const,
    ),
    ...groups.map(({ path, title }) => [path.split('.').at(-1)!, title] as const),
  ]);
}

export function changeText({ part: path, from, kind }: Change, names: Names): string {
  const [section = '', id = ''] = path.split('.');
  const part = (section === 'stateFees' && names[id]) || (PARTS[section] ?? path);
  return from ? t('settings.datedChange', { part, from, kind }) : t('settings.undatedChange', { part, kind });
}

export function VersionStatus({ status }: Pick<Version, 'status'>) {
  if (status === 'draft') return <Status tone="warning">{t('common.draft')}</Status>;
  return status === 'in-force' ? (
    <Status tone="good">{t('settings.versionIsInForce')}</Status>
  ) : (
    <Status tone="quiet">{t('settings.replaced')}</Status>
  );
}

/** Its field is a place in the files and then a path, such as `prices.yaml:12 priceLists.0.packages.single`. */
function findingText({ field = '', detail }: Finding, names: Names): string {
  const [section = '', ...path] = field.split(' ').at(-1)!.split('.');
  const keys = path.filter((key) => !/^(\d+|from|rates)$/.test(key));
  const name = keys.map((key) => names[key]).find(Boolean) ?? keys.at(-1);
  const place = [PARTS[section] ?? section, name].filter(Boolean).join(', ');
  return place ? `${place}: ${detail}` : causesText(detail);
}

export function FindingList({ version, findings }: { version: number; findings: Finding[] }) {
  const names = useNames(version);
  return (
    <List size="sm">
      {[...new Set(findings.map((finding) => findingText(finding, names)))].map((text) => (
        <List.Item key={text}>{text}</List.Item>
      ))}
    </List>
  );
}

export function Findings({
  title,
  color,
  version,
  findings = [],
}: {
  title: string;
  color: string;
  version: number;
  findings?: Finding[];
}) {
  if (findings.length === 0) return null;
  return (
    <Alert color={color} title={title}>
      <FindingList version={version} findings={findings} />
    </Alert>
  );
}
