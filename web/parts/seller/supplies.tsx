import { Group, TextInput } from '@mantine/core';
import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { useState } from 'react';
import type { Body } from '../../api/client.ts';
import { call } from '../../api/client.ts';
import { useList } from '../../api/queries.ts';
import type { SellerSupply } from '../../api/schema.d.ts';
import { ChoiceBar } from '../../kit/choice-bar.tsx';
import { DayField } from '../../kit/form/fields.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { Section } from '../../kit/page.tsx';
import { PagedRows } from '../../kit/rows.tsx';
import { addressText, periodText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { IN_ROW, RowActions, TwoLines } from '../account/cells.tsx';

const STATUSES = {
  running: t('sellers.running'),
  upcoming: t('sellers.upcoming'),
  ended: t('sellers.endedSupplies'),
};
const EIC_LENGTH = 16;

function Ending({ eic, supply: { id, status, point } }: { eic: string; supply: SellerSupply }) {
  const params = { eic, id };
  if (status === 'ended') return null;
  if (status === 'upcoming')
    return (
      <FormDialog
        button={IN_ROW}
        title={t('common.callOff')}
        lead={t('sellers.supplyWillNotStart', { address: addressText(point.address) })}
        send={() => call('DELETE /sellers/{eic}/supplies/{id}', { params })}
        sendLabel={t('sellers.callOffSupply')}
        isDangerous
      />
    );
  return (
    <FormDialog
      button={IN_ROW}
      title={t('sellers.endSupply')}
      lead={addressText(point.address)}
      send={(body: Body<'POST /sellers/{eic}/supplies/{id}/end'>) =>
        call('POST /sellers/{eic}/supplies/{id}/end', { params, body })
      }
    >
      <DayField name="lastDay" label={t('common.lastDay')} required />
    </FormDialog>
  );
}

interface Props {
  eic: string;
  /** The form that starts one. */
  start: ReactNode;
  pointOf: (supply: SellerSupply) => ReactNode;
  moreSteps?: (supply: SellerSupply) => ReactNode;
}

export function Supplies({ eic, start, pointOf, moreSteps }: Props) {
  const [status, setStatus] = useState<SellerSupply['status']>('running');
  const [typed, setTyped] = useState('');
  const meteringPoint = typed.length === EIC_LENGTH ? typed : undefined;
  const title = t('sellers.supplies');
  return (
    <Section title={title} actions={start}>
      <Group justify="space-between" gap="xs">
        <ChoiceBar label={t('common.show')} choices={STATUSES} value={status} onChange={setStatus} />
        <TextInput
          type="search"
          flex="0 1 17rem"
          aria-label={t('sellers.findByEic')}
          placeholder={t('sellers.pointWholeEic')}
          leftSection={<Search size={15} />}
          value={typed}
          onChange={({ target }) => setTyped(target.value.trim().toUpperCase())}
        />
      </Group>
      <PagedRows
        label={title}
        list={useList('GET /sellers/{eic}/supplies', {
          params: { eic },
          query: { status, meteringPoint, limit: 50 },
        })}
        empty={t('sellers.noSuchSupplies')}
        columns={[
          {
            title: t('common.meteringPoint'),
            cell: (supply) => <TwoLines under={supply.meteringPointEic}>{pointOf(supply)}</TwoLines>,
          },
          { title: t('common.customer'), cell: ({ contracts }) => contracts.at(-1)?.customer.name },
          { title: t('common.period'), cell: periodText },
          {
            cell: (supply) => (
              <RowActions>
                {moreSteps?.(supply)}
                <Ending eic={eic} supply={supply} />
              </RowActions>
            ),
          },
        ]}
      />
    </Section>
  );
}
