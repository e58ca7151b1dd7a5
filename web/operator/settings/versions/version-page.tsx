import { Group, List, Text } from '@mantine/core';
import { useNavigate, useParams } from 'react-router';
import { call } from '../../../api/client.ts';
import { useGet } from '../../../api/queries.ts';
import { ActionButton, DownloadButton } from '../../../kit/actions.tsx';
import { Facts, Page, Section } from '../../../kit/page.tsx';
import { Loaded } from '../../../kit/states.tsx';
import { causesText, instantText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { useLists } from '../prices/lists.ts';
import { useWayBack } from '../way-back.ts';
import { Draft } from './draft.tsx';
import type { Version } from './wording.tsx';
import { FindingList, VersionStatus } from './wording.tsx';

function Files({ version }: { version: number }) {
  return (
    <Loaded query={useGet('GET /pack-versions/{version}/files', { params: { version } })}>
      {({ files }) => (
        <Group gap="xs">
          {Object.entries(files).map(([name, text]) => (
            <DownloadButton
              key={name}
              size="xs"
              href={`data:application/yaml,${encodeURIComponent(text)}`}
              {...{ download: name }}
            >
              {name}
            </DownloadButton>
          ))}
        </Group>
      )}
    </Loaded>
  );
}

function About({ version, status, createdAt, inForceAt, note, reason, changes = [], warnings }: Version) {
  const navigate = useNavigate();
  async function goBack() {
    const draft = await call('POST /pack-versions', { body: { basedOn: version } });
    await navigate(`/settings/versions/${draft.version}`);
  }
  const changed = changes.length > 0 && (
    <List size="sm" listStyleType="none" p={0}>
      {changes.map((change, at) => (
        <List.Item key={at}>{causesText(change.detail)}</List.Item>
      ))}
    </List>
  );
  return (
    <Section
      title={t('common.overview')}
      actions={
        status === 'replaced' && <ActionButton action={goBack}>{t('settings.makeNewDraftOfIt')}</ActionButton>
      }
    >
      <Facts
        of={[
          [t('settings.status'), <VersionStatus key="status" status={status} />],
          [t('settings.made'), instantText(createdAt)],
          [t('common.published'), inForceAt && instantText(inForceAt)],
          [t('common.changes'), changed || (status === 'draft' && t('settings.noSumOrDeadlineChanges'))],
          [t('common.note'), note],
          [t('common.reason'), reason],
        ]}
      />
      <details>
        <Text component="summary" size="sm" c="dimmed" display="list-item">
          {t('settings.filesAndWarningsCount', { count: warnings.length })}
        </Text>
        <Group my="xs">
          <FindingList findings={warnings} />
        </Group>
        <Files version={version} />
      </details>
    </Section>
  );
}

export default function VersionPage() {
  const version = Number(useParams().version);
  const [query, lists] = [useGet('GET /pack-versions/{version}', { params: { version } }), useLists()];
  const { back } = useWayBack('versions');
  return (
    <Page title={t('settings.termsAndPricesVersion', { version })} back={back}>
      <Loaded query={query}>
        {(found) => (
          <>
            <About {...found} />
            {found.status === 'draft' && (
              <Loaded query={lists}>{(inForce) => <Draft draft={found} inForce={inForce} />}</Loaded>
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
