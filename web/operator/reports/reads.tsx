import { Text } from '@mantine/core';
import { useState } from 'react';
import { call } from '../../api/client.ts';
import { useList } from '../../api/queries.ts';
import type { RegulatorRead } from '../../api/schema.d.ts';
import { TextField } from '../../kit/form/fields.tsx';
import { Form } from '../../kit/form/form.tsx';
import { Section } from '../../kit/page.tsx';
import { PagedRows } from '../../kit/rows.tsx';
import { REPORT_NAMES, named } from '../../regulator/words.ts';
import { dayText, instantText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { ROLE_NAMES } from '../../words/roles.ts';
import { PointLink } from '../search/pickers.tsx';

const FORMATS = { json: t('month.onScreenOrByApi'), csv: t('common.csv'), xlsx: t('common.excel') };

function periodOf({ query: { year, month, firstDay, lastDay } }: RegulatorRead): string {
  const bounds = [year ?? month ?? firstDay, lastDay].filter((bound) => bound !== undefined);
  return bounds.map((bound) => dayText(String(bound))).join('–');
}

function Lookup() {
  const [eic, setEic] = useState<string>();
  function send(params: { pseudonym: string }) {
    setEic(undefined);
    return call('GET /point-pseudonyms/{pseudonym}', { params });
  }
  return (
    <Section title={t('month.pointBehindPseudonym')} lead={t('month.regulatorAsksAboutRow')}>
      <Form
        send={send}
        sendLabel={t('month.lookItUp')}
        onDone={({ meteringPointEic }) => setEic(meteringPointEic)}
      >
        <TextField name="pseudonym" label={t('month.pseudonym')} placeholder="P-…" required />
      </Form>
      <Text role="status" fw={600}>
        {eic && (
          <>
            <PointLink eic={eic} /> · {eic}
          </>
        )}
      </Text>
    </Section>
  );
}

export function Reads() {
  const title = t('month.logOfReads');
  return (
    <>
      <Section title={title}>
        <PagedRows
          label={title}
          list={useList('GET /report-reads', { query: { limit: 20 } })}
          empty={t('month.noReportReadYet')}
          columns={[
            { title: t('common.when'), cell: ({ at }) => instantText(at) },
            {
              title: t('common.who'),
              cell: ({ role, name }) => [name, named(ROLE_NAMES, role)].filter(Boolean).join(' · '),
            },
            { title: t('common.report'), cell: ({ report }) => named(REPORT_NAMES, report) },
            { title: t('common.period'), cell: periodOf },
            {
              title: t('month.how'),
              cell: ({ query, outcome }) =>
                outcome === 'waiting' ? t('month.stillBeingBuilt') : named(FORMATS, String(query.format)),
            },
          ]}
        />
      </Section>
      <Lookup />
    </>
  );
}
