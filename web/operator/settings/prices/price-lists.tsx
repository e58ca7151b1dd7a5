import { Button, Group, Text } from '@mantine/core';
import { Link, useNavigate } from 'react-router';
import { call } from '../../../api/client.ts';
import { useList } from '../../../api/queries.ts';
import { useSession } from '../../../api/session.ts';
import { ActionButton } from '../../../kit/actions.tsx';
import { ChoiceBar, useInAddress } from '../../../kit/choice-bar.tsx';
import { Section, To } from '../../../kit/page.tsx';
import { Loaded } from '../../../kit/states.tsx';
import { dayText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { useVersions } from '../versions/versions.tsx';
import type { Lists } from './lists.ts';
import { listOn, useLists } from './lists.ts';
import { PriceTable } from './price-table.tsx';

/** The latest draft, if it was made since the version in force. */
export function WaitingDraft({ search = '' }: { search?: string }) {
  const latest = useVersions().data?.[0];
  if (latest?.status !== 'draft') return null;

  return (
    <Text size="sm">
      <To path={`/settings/versions/${latest.version}${search}`}>
        {t('settings.unpublishedDraft', { when: latest.createdAt })}
      </To>
    </Text>
  );
}

function Telling({ from }: { from: string }) {
  const coming = useList('GET /announcements', {}).data?.find(
    (one) => one.subject === 'prices' && one.from === from,
  );
  if (!coming) return null;

  return (
    <Text size="sm">
      {coming.status === 'waiting'
        ? t('settings.jaotusStartsTellingCustomersOn', { start: coming.tellFrom })
        : t('settings.customersTold', { count: coming.told })}
    </Text>
  );
}

function Chosen({ lists }: { lists: Lists & { version: number } }) {
  const { today } = useSession();
  const navigate = useNavigate();
  const inForce = listOn(lists, today).from;
  const days = lists.priceLists.map(({ from }) => from).toReversed();
  const [from, setFrom] = useInAddress('list', inForce, days);
  const list = listOn(lists, from);
  const stateOf = (day: string) =>
    day > today
      ? t('settings.coming')
      : day === inForce
        ? t('settings.listIsInForce')
        : t('settings.earlier');
  async function callOff() {
    const { version } = await call('POST /pack-versions/{version}/price-lists', {
      params: { version: lists.version },
      body: { withdraw: from },
    });
    await navigate(`/settings/versions/${version}`);
  }
  return (
    <>
      <ChoiceBar
        label={t('common.priceList')}
        choices={Object.fromEntries(days.map((day) => [day, `${dayText(day)} · ${stateOf(day)}`]))}
        value={from}
        onChange={setFrom}
      />
      <Telling from={from} />
      <PriceTable list={list} lists={lists} />
      {list.source && (
        <Text size="xs" c="dimmed">
          {t('settings.sourceIs', { source: list.source })}
        </Text>
      )}
      <Group gap="xs">
        <Button component={Link} to={`/settings/price-list?list=${from}`} variant="default">
          {from > today ? t('settings.changeThisList') : t('settings.correctListBackwards')}
        </Button>
        {from > today && <ActionButton action={callOff}>{t('settings.callItOff')}</ActionButton>}
      </Group>
    </>
  );
}

export function PriceLists() {
  const add = (
    <Button component={Link} to="/settings/price-list">
      {t('settings.newPriceList')}
    </Button>
  );
  return (
    <Section title={t('common.priceLists')} lead={t('settings.pricesAreWithoutVat')} actions={add}>
      <WaitingDraft />
      <Loaded query={useLists()}>{(lists) => <Chosen lists={lists} />}</Loaded>
    </Section>
  );
}
