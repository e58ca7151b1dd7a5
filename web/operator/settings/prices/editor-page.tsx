import './prices.css';
import { Group, Text } from '@mantine/core';
import { useState } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { call } from '../../../api/client.ts';
import { useSession } from '../../../api/session.ts';
import { isSame } from '../../../kit/form/changes.ts';
import { DayField, TextField } from '../../../kit/form/fields.tsx';
import { Form } from '../../../kit/form/form.tsx';
import { Page, Section } from '../../../kit/page.tsx';
import { Loaded } from '../../../kit/states.tsx';
import { addDays, addMonths, monthOf } from '../../../words/days.ts';
import { t } from '../../../words/language.ts';
import { useWayBack } from '../way-back.ts';
import type { Typed } from './edits.ts';
import { filledIn } from './edits.ts';
import { groupsOf } from './figures.ts';
import { GroupCard } from './group-card.tsx';
import type { Lists, PriceList } from './lists.ts';
import { listOn, useLists, useListsOf } from './lists.ts';
import { AddPackage, PackageMenu } from './package-menu.tsx';
import { Retirements } from './price-table.tsx';
import { RaiseAll } from './raise-all.tsx';

interface Props {
  lists: Lists & { version: number };
  /** The published list that is being changed. */
  corrected?: PriceList;
  /** A draft's list to go on from. */
  drafted?: PriceList;
}

/** From the first of a month, once the notice is over and after any list that is already coming. */
function nextList(lists: Lists, today: string): PriceList {
  const last = lists.priceLists.at(-1)!;
  const dayBefore = [addDays(lists.earliestFrom, -1), last.from].toSorted().at(-1)!;
  return {
    ...last,
    from: `${addMonths(monthOf(dayBefore), 1)}-01`,
    publishedOn: today,
    source: undefined,
    retires: undefined,
  };
}

function Editor({ lists, corrected, drafted }: Props) {
  const { today } = useSession();
  const navigate = useNavigate();
  const { carried } = useWayBack();
  const hasBegun = corrected !== undefined && corrected.from <= today;
  const [list, setList] = useState(
    () =>
      drafted ??
      (corrected ? { ...corrected, ...(!hasBegun && { publishedOn: today }) } : nextList(lists, today)),
  );
  // If a list has been published since, the draft is made from what she saw, and its page tells what that would undo.
  const [opened] = useState(lists);
  const base = isSame(opened.priceLists, lists.priceLists) ? lists : opened;
  const old = corrected ?? listOn(lists, list.from);
  const groups = groupsOf(list, lists.zoneNames);

  async function save(typed: Typed) {
    const priceList = filledIn(list, groups, typed);
    const withdraw = corrected?.from === priceList.from ? undefined : corrected?.from;
    const draft = await call('POST /pack-versions/{version}/price-lists', {
      params: { version: base.version },
      body: { priceList, withdraw },
    });
    // The draft is saved either way, and its page offers the calculation again.
    await call('POST /what-ifs', {
      body: { packVersion: draft.version, priceListFrom: priceList.from },
    }).catch(() => undefined);
    return draft.version;
  }

  return (
    <Form
      initial={{ priceList: list }}
      send={save}
      sendLabel={t('settings.saveDraftSeeEffect')}
      onDone={(version) => void navigate(`/settings/versions/${version}?${new URLSearchParams(carried)}`)}
    >
      {(current) => (
        <>
          <Section
            title={t('settings.whenItHolds')}
            lead={hasBegun && t('settings.holdsFromAsBefore', { from: list.from })}
          >
            <div className="fields">
              {!hasBegun && (
                <DayField
                  name="priceList.from"
                  label={t('settings.holdsFrom')}
                  description={t('settings.atEarliestIfPublishedToday', { earliest: lists.earliestFrom })}
                  required
                />
              )}
              <DayField
                name="priceList.publishedOn"
                label={t('settings.madePublicOn')}
                description={t('settings.noticePeriodCountsDay')}
              />
              <TextField
                name="priceList.source"
                label={t('settings.source')}
                description={t('settings.suchAsCompetitionAuthorityDecision')}
              />
            </div>
          </Section>
          <Group gap="xs">
            <RaiseAll old={old} groups={groups} />
            <AddPackage list={list} onChange={setList} />
            <Text size="sm" c="dimmed">
              {t('settings.editorHint')}
            </Text>
          </Group>
          <div className="columns price-cards">
            {groups.map((group) => (
              <GroupCard
                key={group.path}
                group={group}
                old={old}
                current={current}
                actions={
                  group.packageId && (
                    <PackageMenu list={list} onChange={setList} id={group.packageId} canRetire={!hasBegun} />
                  )
                }
              />
            ))}
          </div>
          <Retirements list={list} lists={lists} />
        </>
      )}
    </Form>
  );
}

/** `?list=` names a published list to change, and `?draft=&from=` a draft's list to go on from. */
export default function EditorPage() {
  const [search] = useSearchParams();
  const { back } = useWayBack();
  const draftVersion = Number(search.get('draft')) || undefined;
  const [inForce, draft] = [useLists(), useListsOf(draftVersion)];
  const named = (lists: Lists, name: string) =>
    lists.priceLists.find(({ from }) => from === search.get(name));
  return (
    <Page
      title={search.has('list') ? t('settings.changePriceList') : t('settings.newPriceList')}
      lead={t('settings.nothingChangesUntilSeen')}
      back={back}
    >
      <Loaded query={inForce}>
        {(lists) =>
          draftVersion ? (
            <Loaded query={draft}>
              {(drafts) => (
                <Editor lists={lists} corrected={named(lists, 'list')} drafted={named(drafts, 'from')} />
              )}
            </Loaded>
          ) : (
            <Editor lists={lists} corrected={named(lists, 'list')} />
          )
        }
      </Loaded>
    </Page>
  );
}
