import * as z from 'zod';
import { jointInvoiceHeader } from '../../../domain/formats/datahub/joint-invoice.ts';
import type { Message } from '../../../domain/formats/datahub/message.ts';
import { idOf } from '../../../domain/formats/datahub/message.ts';
import { estonianEInvoice } from '../../../domain/formats/e-invoices/estonian.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { findInvoice } from '../../invoicing/queries.ts';
import { HubRefusal, readAs, reasonIn } from '../hub/faults.ts';
import type { Run } from '../run.ts';
import type { Sender } from './outcomes.ts';
import { oneByOne, onlyOnce } from './outcomes.ts';

const results = z.object({
  successful: z.array(z.object({ invoiceId: z.string().max(100) })).default([]),
  unsuccessful: z.array(z.unknown()).default([]),
});

export const sendJointInvoices: Sender = (run, messages, before) =>
  oneByOne(run, messages, async (message) => {
    const body = await formOf(run, message, before.get(idOf('customer', message.customerId!))!.hubId!);
    let { hubId } = message;
    const outcome = await onlyOnce(run, message, ['joint-invoice-already-exists'], async () => {
      const answer = await run.hub.call('POST', '/v1/joint-invoice', { commodity: message.commodity, body });
      const { successful, unsuccessful } = readAs(results, answer);
      if (!successful[0])
        throw new HubRefusal(
          unsuccessful[0] ? 400 : 500,
          reasonIn(unsuccessful[0], say('datahub.notConfirmed')),
        );
      hubId = successful[0].invoiceId;
    });
    return { ...outcome, hubId };
  });

async function formOf(
  run: Run,
  { invoiceNumber, commodity }: Message,
  customerEic: string,
): Promise<FormData> {
  const invoice = (await findInvoice(run.scope, invoiceNumber!))!;
  const header = jointInvoiceHeader(invoice, { operatorEic: run.feed.eic, customerEic, commodity });
  const json = (value: unknown) => new Blob([JSON.stringify(value)], { type: 'application/json' });
  const form = new FormData();
  form.append('marketParticipantContext', json(run.hub.contextOf(commodity)));
  form.append('jointInvoiceHeadersList', json([header]));
  form.append(
    'invoiceList',
    new Blob([Buffer.from(estonianEInvoice([invoice])).toString('base64')]),
    header.fileName,
  );
  return form;
}
