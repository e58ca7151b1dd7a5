import type { Kind, Message } from '../../../domain/formats/datahub/message.ts';
import { turnOf } from '../../../domain/formats/datahub/message.ts';
import { unique } from '../../platform/batches.ts';
import { startingWith } from '../../platform/table/tenant-table.ts';
import { atLeastOneInTime } from '../../platform/time-budget.ts';
import type { Run } from '../run.ts';
import { sendAgreements } from './agreements.ts';
import { sendAnswers } from './answers.ts';
import { sendCustomers } from './customers.ts';
import { sendJointInvoices } from './joint-invoices.ts';
import { sendMeteringData } from './metering-data.ts';
import { sendNetworkBills } from './network-bills.ts';
import type { Sender } from './outcomes.ts';
import { sendPoints } from './points.ts';

/** As many points as one document holds a day of. */
const PAGE = 365;

const SENDERS: Record<Kind, Sender> = {
  'connection-answer': sendAnswers,
  customer: sendCustomers,
  'metering-point': sendPoints,
  'grid-agreement': sendAgreements,
  'metering-data': sendMeteringData,
  'network-bill': sendNetworkBills,
  'joint-invoice': sendJointInvoices,
};

/** One walk through the due messages, which are listed in the order that the hub needs them. */
export async function sendDue(run: Run): Promise<void> {
  const { table, now } = run.scope;
  const due = table.pages(run.items.unconfirmed, { ...startingWith('due#'), pageSize: PAGE });
  for await (const page of atLeastOneInTime(run.scope, due)) {
    const ripe = page.items.filter(({ data }) => !data.retryAt || Date.parse(data.retryAt) <= now);
    const messages = await run.messages(ripe.map(({ data }) => data.id));
    for (const turn of Map.groupBy(messages.values(), turnOf).values()) await sendTurn(run, turn);
  }
}

async function sendTurn(run: Run, messages: Message[]): Promise<void> {
  const before = await run.messages(unique(messages.flatMap(({ after = [] }) => after)));
  const isKnown = (id: string) => {
    const { hubId, kind, state } = before.get(id) ?? {};
    // A bill must lie within its agreement, whose end may be what is due.
    return hubId && !(kind === 'grid-agreement' && state === 'due');
  };
  const checked = messages.map((message) => ({
    ...message,
    waitsFor: message.after?.find((id) => !isKnown(id)),
  }));
  await run.save(checked.filter(({ waitsFor }, index) => waitsFor && waitsFor !== messages[index]!.waitsFor));
  const ready = checked.filter(({ waitsFor }) => !waitsFor);
  if (ready[0]) await SENDERS[ready[0].kind](run, ready, before);
}
