import { ActionIcon, CopyButton, Group, Stack, Text } from '@mantine/core';
import { Check, Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Me, OwnAccount } from '../../api/schema.d.ts';
import { Section, Status, To } from '../../kit/page.tsx';
import { isNegative, isPositive, negated } from '../../parts/account/sums.ts';
import { eurosText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { rich } from '../../words/rich.tsx';

/** To be pasted into a bank's form. */
function Copyable({ label, value, shown = value }: { label: string; value: string; shown?: string }) {
  return (
    <Group justify="space-between" wrap="nowrap" gap="xs">
      <div style={{ minWidth: 0 }}>
        <Text size="xs" c="dimmed">
          {label}
        </Text>
        <Text fw={600}>{shown}</Text>
      </div>
      <CopyButton value={value}>
        {({ copied, copy }) => (
          <ActionIcon
            variant="default"
            size="lg"
            onClick={copy}
            aria-label={`${copied ? t('common.copied') : t('common.copy')}: ${label}`}
          >
            {copied ? <Check size={16} /> : <Copy size={16} />}
          </ActionIcon>
        )}
      </CopyButton>
    </Group>
  );
}

function Due({ children, dueOn, amount }: { children: ReactNode; dueOn: string; amount: string }) {
  return (
    <Group justify="space-between" wrap="nowrap" align="start" fz="sm">
      <span>{rich('selfService.claimDueOn', { claim: children, dueOn })}</span>
      <span className="figure">{eurosText(amount)}</span>
    </Group>
  );
}

function Owed({ account }: { account: OwnAccount }) {
  const { balance, overdue, payTo, openClaims, instalments, disputes } = account;
  const disputed = new Set(disputes.filter(({ answer }) => !answer).map((one) => one.invoiceNumber));
  return (
    <div className="columns" style={{ '--least': '17rem', columnGap: '3rem' } as object}>
      <Stack gap="xs">
        <Group gap="sm">
          <Text fz={34} fw={700} lh={1.1} className="figure">
            {eurosText(balance)}
          </Text>
          {isPositive(overdue) && <Status tone="bad">{t('selfService.sumOverdue', { overdue })}</Status>}
        </Group>
        {openClaims.map(({ invoiceNumber, dueOn, outstanding }, index) => (
          <Due key={invoiceNumber ?? index} dueOn={dueOn} amount={outstanding}>
            {invoiceNumber ? (
              <To path={`/invoices/${invoiceNumber}`}>
                {t('common.invoiceNumbered', { number: invoiceNumber })}
              </To>
            ) : (
              t('selfService.depositOrOtherClaim')
            )}
            {disputed.has(invoiceNumber ?? '') && ` (${t('selfService.disputed')})`}
          </Due>
        ))}
        {instalments[0] && <Due {...instalments[0]}>{t('selfService.yourPlanNextInstalment')}</Due>}
        <Text size="xs" c="dimmed">
          {t('selfService.paymentShowsHereOnce')}
        </Text>
      </Stack>
      <Stack gap="xs" p="sm" bg="var(--panel)" bdrs="md">
        <Copyable label={t('common.payee')} value={payTo.name} />
        <Copyable
          label={t('common.iban')}
          value={payTo.iban}
          shown={payTo.iban.replaceAll(/(.{4})(?=.)/g, '$1 ')}
        />
        <Copyable label={t('common.referenceNumber')} value={payTo.referenceNumber} />
      </Stack>
    </div>
  );
}

export function ToPay({ account, me }: { account: OwnAccount; me: Me }) {
  const { balance } = account;
  const isOwed = isPositive(balance);
  const seller = me.contracts.find((one) => one.state === 'running' && one.seller?.billsNetwork)?.seller
    ?.name;
  return (
    <Section title={isOwed ? t('common.toPay') : t('selfService.nothingToPay')}>
      {isOwed && <Owed account={account} />}
      <Text size="sm">
        {isNegative(balance) && `${t('selfService.prepaidGoesTowardsNext', { balance: negated(balance) })} `}
        {seller && `${t('selfService.networkFeesInvoice', { seller })} `}
        <To path="/invoices">{t('selfService.allInvoices')}</To>
      </Text>
    </Section>
  );
}
