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
function EditAgain({ version, lists }: { version: number; lists: Pick<Change, 'kind' | 'from'>[] }) {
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
  const priced = changes.filter(({ part, kind }) => part === 'priceLists' && kind !== 'removed');
  // The form puts a draft's list onto the version in force, and so mends a draft that another has overtaken.
  const own = draft.ownChanges ?? changes;
  const isOneList =
    own.every(({ part }) => part === 'priceLists') &&
    own.filter(({ kind }) => kind !== 'removed').length === 1;
  const isReady = priced.length === 0 || whatIf.data?.status === 'done';
  const isAllFuture = changes.length > 0 && changes.every(({ isCorrection }) => !isCorrection);
  return (
    <>
      <Findings title={t('settings.cannotBePublished')} color="red" findings={obstacles} />
      <Findings title={t('settings.publishingItNeedsReason')} color="yellow" findings={risks} />
      {draft.ownChanges && isOneList && <Text size="sm">{t('settings.editFurtherKeepsBoth')}</Text>}
      {obstacles.length === 0 && isAllFuture && (
        <Alert color="green" role="status">
          {t('settings.noticePeriodsMetIf')}
        </Alert>
      )}
      {priced.length > 0 && <Effect version={version} whatIf={whatIf} />}
      {priced.map((change) => (
        <Section key={change.from} title={causesText(change.detail)}>
          <Loaded query={drafted}>
            {(lists) => (
              <PriceTable
                list={listOn(lists, change.from!)}
                lists={lists}
                old={listOn(inForce, change.from!)}
              />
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
        {isOneList && <EditAgain version={version} lists={own} />}
        <Publish draft={draft} isReady={isReady} />
      </Group>
    </>
  );
}
