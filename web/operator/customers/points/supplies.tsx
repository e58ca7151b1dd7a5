import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useList } from '../../../api/queries.ts';
import { recordAt } from '../../../api/records.ts';
import type { Supply } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { DayField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { Section } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { periodText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { SellerField, SellerLink, useSellers } from '../../sellers/names.tsx';

function SupplyForm({ eic, supply }: { eic: string; supply?: Supply }) {
  const { today } = useSession();
  return (
    <FormDialog
      title={supply ? t('customers.editSupply') : t('common.addSeller')}
      label={supply && t('customers.edit')}
      button={supply && { variant: 'subtle', size: 'compact-sm' }}
      edits={supply && recordAt('GET /supplies/{id}', { params: { id: supply.id } })}
      initial={supply ? undefined : { firstDay: today }}
      send={(values: Body<'PUT /supplies/{id}'>, id, { over }) =>
        call('PUT /supplies/{id}', {
          params: { id: supply?.id ?? id },
          body: { ...values, meteringPointEic: eic },
          over,
        })
      }
      done={t('customers.supplyIsSaved')}
    >
      <SellerField name="sellerEic" />
      <div className="fields">
        <DayField name="firstDay" label={t('common.firstDay')} required />
        <DayField name="lastDay" label={t('common.lastDay')} />
      </div>
    </FormDialog>
  );
}

export function Supplies({ eic }: { eic: string }) {
  const title = t('common.sellers');
  const hasSellers = Boolean(useSellers().data?.items.length);
  return (
    <Section title={title} actions={hasSellers && <SupplyForm eic={eic} />}>
      <PagedRows
        list={useList('GET /supplies', { query: { meteringPoint: eic } })}
        label={title}
        columns={[
          {
            title: t('common.seller'),
            cell: ({ sellerEic }) => <SellerLink eic={sellerEic} />,
          },
          { title: t('customers.supplies'), cell: periodText },
          { cell: (supply) => <SupplyForm eic={eic} supply={supply} /> },
        ]}
        empty={t('customers.noSellerRecordedPoint')}
      />
    </Section>
  );
}
