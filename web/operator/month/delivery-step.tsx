import { Alert, Group } from '@mantine/core';
import { useDidUpdate, useInterval } from '@mantine/hooks';
import { call, urlOf } from '../../api/client.ts';
import { refresh, useGet } from '../../api/queries.ts';
import type { MonthStanding, PrintBatch } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { ActionButton, DownloadButton } from '../../kit/actions.tsx';
import { CheckField } from '../../kit/form/fields.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { Section, Status, Tile, To } from '../../kit/page.tsx';
import { PagedRows, Rows } from '../../kit/rows.tsx';
import { Loaded } from '../../kit/states.tsx';
import { causesText, countSoFar, instantText, numberText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { CustomerLink } from '../search/pickers.tsx';
import type { Queues } from './use-month.ts';

const WATCH_MS = 3000;
const BATCHES_SHOWN = 5;

function Failures({ failed }: Pick<Queues, 'failed'>) {
  const title = t('month.failedDeliveries');
  return (
    <Section title={title} lead={t('month.failedDeliveriesLead')}>
      <PagedRows
        list={failed}
        label={title}
        empty={null}
        columns={[
          {
            title: t('month.to'),
            cell: ({ customerId, to }) => (customerId ? <CustomerLink id={customerId} /> : to),
          },
          {
            title: t('common.what'),
            cell: ({ invoiceNumber: number, wording }) =>
              number ? (
                <To path={`/invoices/${number}`}>{number}</To>
              ) : (
                (wording?.subject ?? t('common.aNotice'))
              ),
          },
          { title: t('common.reductionReason'), cell: ({ lastError }) => lastError && causesText(lastError) },
          {
            cell: ({ id }) => (
              <ActionButton
                size="xs"
                action={() => call('POST /notifications/{id}/retries', { params: { id } })}
                done={t('month.itWillBeSentAgain')}
              >
                {t('common.tryAgain')}
              </ActionButton>
            ),
          },
        ]}
      />
    </Section>
  );
}

function BatchFiles({ id, status, files }: PrintBatch) {
  if (status === 'running') return <Status tone="info">{t('month.beingMade')}</Status>;
  return (
    <Group gap="xs" justify="end">
      {files.map(({ path, pages }, index) => (
        <DownloadButton
          key={path}
          size="xs"
          href={urlOf('GET /print-batches/{id}/files/{number}', { params: { id, number: index + 1 } })}
        >
          {t('month.pdfOfPages', { pages })}
        </DownloadButton>
      ))}
    </Group>
  );
}

function Printing({ isWaiting }: { isWaiting: boolean }) {
  const batches = useGet(
    'GET /print-batches',
    { query: { limit: 1000 } },
    { pollWhile: ({ items }) => items.at(-1)?.status === 'running' },
  );
  const isRunning = batches.data?.items.at(-1)?.status === 'running';
  useDidUpdate(() => void refresh(), [isRunning]);
  const title = t('month.paperInvoicesAndLetters');
  return (
    <Section
      title={title}
      actions={
        <FormDialog
          title={t('month.makePrintFile')}
          button={{ variant: 'filled', disabled: !isWaiting || isRunning }}
          lead={t('month.printFileLead')}
          initial={{ duplex: true }}
          send={(body: { duplex: boolean }) => call('POST /print-batches', { body })}
          sendLabel={t('month.makeIt')}
        >
          <CheckField name="duplex" label={t('month.iPrintOnBothSides')} />
        </FormDialog>
      }
    >
      <Loaded query={batches}>
        {({ items }) => (
          <Rows
            label={title}
            rows={items.slice(-BATCHES_SHOWN).toReversed()}
            empty={t('month.noPrintFileMade')}
            columns={[
              { title: t('month.made'), cell: ({ madeAt }) => instantText(madeAt) },
              { title: t('month.envelopes'), cell: ({ documents }) => numberText(documents) },
              { cell: (batch) => <BatchFiles {...batch} /> },
            ]}
          />
        )}
      </Loaded>
    </Section>
  );
}

export function DeliveryStep({ standing, queues }: { standing: MonthStanding; queues: Queues }) {
  const { due, toPrint, failed } = queues;
  const { operator } = useSession();
  // An invoice joins a queue only once its PDF is made, some time after the run.
  useInterval(() => void Promise.all(Object.values(queues).map((queue) => queue.refetch())), WATCH_MS, {
    autoInvoke: true,
  });
  const allMonths = t('month.invoicesNoticesAnyMonth');
  return (
    <>
      {operator.isSandbox && <Alert color="blue">{t('month.sandboxSendsNothing')}</Alert>}
      <div className="tiles">
        <Tile
          label={t('common.issued')}
          value={numberText(standing.run?.issued ?? 0)}
          note={t('month.thisMonthInvoices')}
        />
        <Tile label={t('common.beingSent')} value={countSoFar(due)} note={allMonths} />
        <Tile label={t('month.toPrint')} value={countSoFar(toPrint)} note={allMonths} />
        <Tile label={t('month.failed')} value={countSoFar(failed)} note={allMonths} />
      </div>
      {Boolean(failed.data?.length) && <Failures failed={failed} />}
      <Printing isWaiting={Boolean(toPrint.data?.length)} />
    </>
  );
}
