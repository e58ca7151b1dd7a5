import { Alert, List } from '@mantine/core';
import type { Answer } from '../../../api/client.ts';
import { Status } from '../../../kit/page.tsx';
import { causesText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';

export type Version = Answer<'GET /pack-versions/{version}'>;
export type Change = NonNullable<Version['changes']>[number];
type Finding = Version['warnings'][number];

export function VersionStatus({ status }: Pick<Version, 'status'>) {
  if (status === 'draft') return <Status tone="warning">{t('common.draft')}</Status>;
  return status === 'in-force' ? (
    <Status tone="good">{t('settings.versionIsInForce')}</Status>
  ) : (
    <Status tone="quiet">{t('settings.replaced')}</Status>
  );
}

export function FindingList({ findings }: { findings: Finding[] }) {
  const texts = findings.map(({ label, detail }) => causesText(label ? `${label}: ${detail}` : detail));
  return (
    <List size="sm">
      {[...new Set(texts)].map((text) => (
        <List.Item key={text}>{text}</List.Item>
      ))}
    </List>
  );
}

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
