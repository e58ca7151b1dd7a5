import { Text, TextInput } from '@mantine/core';
import { Search } from 'lucide-react';
import { useState } from 'react';
import type { Area } from '../../../api/schema.d.ts';
import type { Codec } from '../../../kit/form/state.ts';
import { useField } from '../../../kit/form/state.ts';
import { t } from '../../../words/language.ts';
import { areaText, foldedName, pointsText } from '../words.ts';
import { Toggle, Toggles, toggled } from './toggles.tsx';

const MAX_SHOWN = 12;

export const NAMES: Codec<string[]> = { blank: [], show: (names: string[]) => names, read: (names) => names };

interface Props {
  label: string;
  areas: Area[];
  /** The list may lack some, so a typed name is offered too. */
  isOpen?: boolean;
  empty?: string;
}

type Choice = Pick<Area, 'kind' | 'name'> & Partial<Area>;

/** Fills both `feeders` and `substations`. */
export function AreasField({ label, areas, isOpen, empty }: Props) {
  const fields = { feeder: useField('feeders', NAMES), substation: useField('substations', NAMES) };
  function toggle({ kind, name }: Choice) {
    // Both are set, as they share one error, which a pick of either kind puts right.
    for (const [own, { typed, set }] of Object.entries(fields))
      set(own === kind ? toggled(typed, name) : typed);
  }
  const [search, setSearch] = useState('');
  const words = search.trim();
  const isPicked = ({ kind, name }: Choice) => fields[kind].typed.includes(name);
  const found = areas
    .filter(({ name, places }) => foldedName([name, ...places].join(' ')).includes(foldedName(words)))
    .toSorted((one, other) => one.kind.localeCompare(other.kind));
  const listed = found.slice(0, MAX_SHOWN);
  const unlisted = (['feeder', 'substation'] as const).flatMap((kind) =>
    [...new Set([...fields[kind].typed, ...(isOpen && words && found.length === 0 ? [words] : [])])]
      .filter((name) => !listed.some((one) => one.kind === kind && one.name === name))
      .map((name): Choice => ({ kind, name })),
  );
  const finder = (isOpen || areas.length > MAX_SHOWN) && (
    <TextInput
      aria-label={t('outages.findFeederOrSubstation')}
      placeholder={t('outages.nameOrVillage')}
      leftSection={<Search size={15} />}
      value={search}
      onChange={({ target }) => setSearch(target.value)}
      onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
    />
  );
  const hidden = found.length - listed.length;
  return (
    <div>
      <Toggles label={label} above={finder} error={fields.feeder.error ?? fields.substation.error}>
        {[...listed, ...unlisted].map((choice: Choice) => {
          const { kind, name, points, places = [] } = choice;
          return (
            <Toggle
              key={`${kind} ${name}`}
              isOn={isPicked(choice)}
              note={
                points ? `${places.join(', ')} · ${pointsText(points).replace(' ', '\u00a0')}` : undefined
              }
              onPress={() => toggle(choice)}
            >
              {areaText(kind, name)}
            </Toggle>
          );
        })}
      </Toggles>
      <Text size="xs" c="dimmed">
        {hidden > 0 && t('outages.moreSearchName', { hidden })}
        {found.length === 0 && words && t('outages.noneLikeThatWasFound')}
        {areas.length === 0 && !words && empty}
      </Text>
    </div>
  );
}
