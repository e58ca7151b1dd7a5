import { Group } from '@mantine/core';
import { useList } from '../../api/queries.ts';
import type { DraftReview } from '../../api/schema.d.ts';
import type { Tone } from '../../kit/page.tsx';
import { Section, Status, Tile, To } from '../../kit/page.tsx';
import { PagedRows } from '../../kit/rows.tsx';
import { Empty } from '../../kit/states.tsx';
import { eurosText, numberText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { IssueButton } from './issue-button.tsx';
import type { StepProps } from './run.tsx';
import { DraftButton, NotedAccounts, Obstacle, RunProgress } from './run.tsx';

const ODDITIES: Record<DraftReview['oddities'][number], [Tone, string]> = {
  negative: ['bad', t('month.negative')],
  higher: ['bad', t('month.farHigherThanUsual')],
  lower: ['warning', t('month.farLowerThanUsual')],
  corrected: ['info', t('month.withCorrections')],
  estimated: ['warning', t('month.estimated')],
};

function Drafts({ month }: { month: string }) {
  return (
    <PagedRows
      list={useList('GET /billing-runs/{month}/drafts', { params: { month }, query: { limit: 25 } })}
      label={t('month.drafts')}
      empty={t('month.thereAreNoDrafts')}
      columns={[
        {
          title: t('common.customer'),
          cell: ({ customerId, name, seller }) => (
            <To path={`/month/${month}/drafts/${customerId}${seller ? `?seller=${seller.eic}` : ''}`}>
              {seller ? `${name} (${seller.name})` : name}
            </To>
          ),
        },
        {
          title: t('month.worthLook'),
          cell: ({ oddities, reduction }) =>
            (oddities.length > 0 || reduction) && (
              <Group gap={4}>
                {oddities.map((oddity) => (
                  <Status key={oddity} tone={ODDITIES[oddity][0]}>
                    {ODDITIES[oddity][1]}
                  </Status>
                ))}
                {reduction && <Status tone="quiet">{t('month.reductionOf', { reduction })}</Status>}
              </Group>
            ),
        },
        {
          title: t('month.lastInvoice'),
          isFigure: true,
          cell: ({ previousTotal }) => previousTotal && eurosText(previousTotal),
        },
        { title: t('common.draft'), isFigure: true, cell: ({ total }) => <b>{eurosText(total)}</b> },
      ]}
    />
  );
}

export function DraftsStep({ standing, go }: StepProps) {
  const { month, run, pass, cannotDraft, cannotIssue, outdated } = standing;
  const isDone = run?.status === 'done';
  const isDrafted = isDone && !run.issue && !outdated;
  return (
    <>
      <Obstacle cause={cannotDraft ?? (isDrafted ? cannotIssue : undefined)} />
      {isDrafted && pass && (
        <div className="tiles">
          <Tile label={t('month.draftsTile')} value={numberText(run.drafts)} />
          <Tile label={t('month.inAllWithVat')} value={eurosText(pass.total)} />
          <Tile label={t('month.unusual')} value={numberText(pass.unusual)} />
          <Tile label={t('month.leftOut')} value={numberText(run.parked + run.held)} />
        </div>
      )}
      {isDrafted && <NotedAccounts standing={standing} />}
      <Section
        title={t('month.drafts')}
        lead={t('month.unusualOnesComeFirst')}
        actions={
          <>
            <DraftButton standing={standing} go={go} variant={run ? 'default' : 'filled'} />
            {run && !run.issue && <IssueButton standing={standing} go={go} />}
          </>
        }
      >
        <RunProgress standing={standing} />
        {isDrafted && <Drafts month={month} />}
        {!run && <Empty>{t('month.makeDraftsSeeInvoices')}</Empty>}
        {isDone && run.issue && (
          <Empty>
            <To path={`/invoices?month=${month}`}>{t('month.draftsHaveBecomeInvoices')}</To>
          </Empty>
        )}
      </Section>
    </>
  );
}
