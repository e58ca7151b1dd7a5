import { Alert, Button, Group, Text } from '@mantine/core';
import { Link } from 'react-router';
import { Section } from '../../../kit/page.tsx';
import { Loaded } from '../../../kit/states.tsx';
import { causesText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import type { Lists } from '../prices/lists.ts';
import { listOn, useListsOf } from '../prices/lists.ts';
import { PriceTable } from '../prices/price-table.tsx';
import { useWayBack } from '../way-back.ts';
import { Effect, useWhatIf } from './effect.tsx';
import { Publish } from './publish.tsx';
import type { Change, Version } from './wording.tsx';
import { Findings } from './wording.tsx';

/** Back to the form, with the draft's prices in it. */
function EditAgain({ version, lists }: { version: number; lists: Change[] }) {
  const { carried } = useWayBack();
  const from = lists.find(({ kind }) => kind !== 'removed')!.from!;
  const list = lists.find(({ kind }) => kind !== 'added')?.from;
  const search = new URLSearchParams({ draft: String(version), from, ...(list && { list }), ...carried });
  return (
    <Button component={Link} to={`/settings/price-list?${search}`} variant="default">
      {t('settings.editFurther')}
    </Button>
  );
}

/** What a draft would do, and then the way to publish it. New prices wait until their effect is known. */
export function Draft({ draft, inForce }: { draft: Version; inForce: Lists & { version: number } }) {
  const { version, changes = [], obstacles = [], risks } = draft;
  const [drafted, whatIf] = [useListsOf(version), useWhatIf(version, inForce.version)];
  const lists = changes.filter(({ part }) => part === 'priceLists');
  const priced = lists.filter(({ kind }) => kind !== 'removed');
  const isReady = priced.length === 0 || whatIf.data?.status === 'done';
  const isAllFuture = changes.length > 0 && changes.every(({ isCorrection }) => !isCorrection);
  return (
    <>
      {version < inForce.version && <Alert color="yellow">{t('settings.draftOlderThanVersion')}</Alert>}
      <Findings title={t('settings.cannotBePublished')} color="red" findings={obstacles} />
      <Findings title={t('settings.publishingItNeedsReason')} color="yellow" findings={risks} />
      {obstacles.length === 0 && isAllFuture && (
        <Alert color="green" role="status">
          {t('settings.noticePeriodsMetIf')}
        </Alert>
      )}
      {priced.length > 0 && <Effect version={version} whatIf={whatIf} />}
      {priced.map((change) => (
        <Section key={change.from} title={causesText(change.detail)}>
          <Loaded query={drafted}>
            {(own) => (
              <PriceTable list={listOn(own, change.from!)} lists={own} old={listOn(inForce, change.from!)} />
            )}
          </Loaded>
        </Section>
      ))}
      <Group justify="end" gap="xs">
        {!isReady && (
          <Text size="sm" c="dimmed">
            {t('settings.canPublishOnceEffect')}
          </Text>
        )}
        {priced.length === 1 && lists.length === changes.length && (
          <EditAgain version={version} lists={lists} />
        )}
        <Publish draft={draft} isReady={isReady} />
      </Group>
    </>
  );
}
