import { Button, Group, Stack } from '@mantine/core';
import { useState } from 'react';
import { useGet, useList } from '../../api/queries.ts';
import type { Account } from '../../api/schema.d.ts';
import { Section, Tile } from '../../kit/page.tsx';
import { Loaded } from '../../kit/states.tsx';
import { BalanceTiles, OpenClaims, isDeposit } from '../../parts/account/balance.tsx';
import { Statement } from '../../parts/account/statement.tsx';
import { isNegative, isPositive, negated } from '../../parts/account/sums.ts';
import { eurosText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { NewCharge, WaitingCharges } from './account/charges.tsx';
import { HeldDeposits, NewDeposit } from './account/deposits.tsx';
import { NewPlan, PlanInForce } from './account/plan.tsx';
import { NewReferral, Referrals } from './account/referrals.tsx';
import { NewWriteOff, WriteOffs } from './account/write-offs.tsx';
import { Breaches } from './debt/breaches.tsx';
import { NewNotice } from './debt/case-forms.tsx';
import { CaseRows } from './debt/cases.tsx';
import { NewComplaint } from './debt/complaint-forms.tsx';
import { ComplaintRows } from './debt/complaints.tsx';
import { NewPayment } from './payments/new-payment.tsx';
import { NewRefund, RefundRows } from './refunds.tsx';

interface Props {
  customerId: string;
  account: Account;
}

/** Only what the account and the terms allow now. */
function Actions({ customerId, account }: Props) {
  const { charges = [], depositGrounds = [] } = useGet('GET /ledger/terms', {}).data ?? {};
  const [showsAll, setShowsAll] = useState(false);
  const { balance, overdue, openClaims } = account;
  return (
    <Group gap="xs">
      <NewPayment payer={{ customerId }} account={account} />
      {charges.length > 0 && <NewCharge customerId={customerId} listed={charges} />}
      <NewComplaint
        customerId={customerId}
        invoiceNumber={openClaims.findLast(({ id }) => !isDeposit(id))?.id}
      />
      {isNegative(balance) && <NewRefund customerId={customerId} prepaid={negated(balance)} />}
      {isPositive(overdue) && <NewPlan customerId={customerId} account={account} />}
      {showsAll ? (
        <>
          {isPositive(overdue) && <NewNotice customerId={customerId} />}
          {isPositive(overdue) && <NewReferral customerId={customerId} />}
          {depositGrounds.length > 0 && <NewDeposit customerId={customerId} grounds={depositGrounds} />}
          {isPositive(balance) && <NewWriteOff customerId={customerId} account={account} />}
        </>
      ) : (
        (isPositive(balance) || depositGrounds.length > 0) && (
          <Button variant="subtle" onClick={() => setShowsAll(true)}>
            {t('money.more')}
          </Button>
        )
      )}
    </Group>
  );
}

function UnderWay({ customerId, account }: Props) {
  const hasCases = account.disconnectionIds.length > 0;
  const cases = useList(
    'GET /disconnections',
    { query: { customerId, open: 'true' } },
    { enabled: hasCases },
  );
  const complaints = useList('GET /complaints', { query: { customerId, status: 'open' } });
  const refunds = useList('GET /refunds', { query: { customerId, open: 'true' } });
  return (
    <>
      <Breaches customerId={customerId} />
      {hasCases && (
        <Section title={t('common.disconnection')}>
          <CaseRows list={cases} />
        </Section>
      )}
      {Boolean(complaints.data?.length) && (
        <Section title={t('money.waitingForAnswer')}>
          <ComplaintRows list={complaints} />
        </Section>
      )}
      {Boolean(refunds.data?.length) && (
        <Section title={t('money.refundsThatWait')}>
          <RefundRows list={refunds} />
        </Section>
      )}
    </>
  );
}

/** A customer's account, and all that a clerk can do with it. */
export function CustomerMoney({ customerId }: { customerId: string }) {
  return (
    <Loaded query={useGet('GET /customers/{id}/account', { params: { id: customerId } })}>
      {(account) => (
        <Stack>
          <BalanceTiles account={account}>
            <Tile label={t('money.chargesNotYetBilled')} value={eurosText(account.unbilledCharges)} />
          </BalanceTiles>
          <Actions customerId={customerId} account={account} />
          <UnderWay customerId={customerId} account={account} />
          <div className="columns">
            <Section title={t('common.openInvoices')}>
              <OpenClaims account={account} />
            </Section>
            <PlanInForce customerId={customerId} account={account} />
          </div>
          <WaitingCharges account={account} />
          {account.depositIds.length > 0 && <HeldDeposits customerId={customerId} />}
          <Referrals customerId={customerId} />
          <WriteOffs customerId={customerId} />
          <Statement of={{ id: customerId }} />
        </Stack>
      )}
    </Loaded>
  );
}
