import { useEffect, useState } from 'react';
import { refresh } from '../../api/queries.ts';
import type { Opened, Source } from '../../api/records.ts';
import { isOvertaken } from '../../api/records.ts';
import type { Changed } from './changes.ts';
import { changesOf, isSame, loadLabels } from './changes.ts';
import type { FormState, KnownField } from './state.ts';
import { valueAt } from './state.ts';

type Typed = FormState['typed'];

const only = (typed: Typed, isKept: (name: string, value: unknown) => boolean) =>
  Object.fromEntries(Object.entries(typed).filter(([name, value]) => isKept(name, value)));

/** What is typed in a form, and the record that it is typed over. A field shows the record's value until it is touched. */
export function useEditing<Shown>(
  source: Source<Shown> | undefined,
  atFirst: Opened<Shown>,
  initialOf: (record: Shown) => object,
) {
  const [opened, setOpened] = useState(atFirst);
  const [typed, setTyped] = useState<Typed>({});
  const [changes, setChanges] = useState<Changed[]>();
  const [fields] = useState(() => new Map<string, KnownField>());
  const initial = initialOf(opened.record);

  // The page behind is out of date too, but reading it while the form is open could take the form away.
  const hasMovedOn = opened !== atFirst;
  useEffect(() => (hasMovedOn ? () => void refresh() : undefined), [hasMovedOn]);

  /** If someone else's save came first, the form moves onto that, and says what it changed. */
  async function catchUp(refusal: unknown): Promise<void> {
    setChanges(undefined);
    if (!source || !isOvertaken(refusal)) return;
    const [latest, labels] = await Promise.all([source.read(), loadLabels()]);
    // What was typed and put back as it stood is no change of hers.
    setTyped((all) =>
      only(all, (name, value) => !isSame(value, fields.get(name)?.typedFor(valueAt(initial, name)))),
    );
    setChanges(changesOf(initial, initialOf(latest.record), fields, labels));
    setOpened(latest);
  }

  /** For a form that stays open after its save. If the reading fails, its next save catches up. */
  async function startOver(): Promise<void> {
    setChanges(undefined);
    const latest = await source?.read().catch(() => undefined);
    if (!latest) return;
    setTyped((all) => only(all, (name, value) => value !== typed[name]));
    setOpened(latest);
  }

  return { opened, initial, typed, setTyped, fields, changes, catchUp, startOver };
}
