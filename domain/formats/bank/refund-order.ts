import { isValidIBAN } from 'ibantools';
import * as z from 'zod';
import { invalidField, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { amountText, decimal, sum } from '../../values/money.ts';
import { instantText } from '../../values/time/local-time.ts';
import { bankText } from '../xml/characters.ts';
import type { Tree } from '../xml/write-xml.ts';
import { writeXml } from '../xml/write-xml.ts';
import { compact } from './statement.ts';

const party = z.object({ name: z.string(), iban: z.string() });

/** Its id comes back on the statement as the debit's `endToEndId`. */
const orderedTransfer = party.extend({ id: z.string(), amount: z.string(), text: z.string() });
export type Transfer = z.infer<typeof orderedTransfer>;

export const refundOrderFacts = z.object({
  /** A bank refuses a second order with the same id, so sending a file twice pays once. */
  messageId: z.string(),
  /** An instant, or a time with an offset. */
  createdAt: z.union([z.number(), z.string()]),
  executeOn: z.string(),
  debtor: party,
  transfers: z.array(orderedTransfer).readonly(),
});
export type RefundOrder = z.infer<typeof refundOrderFacts>;

/** SEPA credit transfers as pain.001.001.09. */
export function refundOrder({ messageId, createdAt, executeOn, debtor, transfers }: RefundOrder): string {
  if (transfers.length === 0) throw invalidField('transfers', say('input.empty'));
  if (new Set(transfers.map(({ id }) => id)).size < transfers.length)
    throw invalidField('transfers', say('refundOrder.repeatedTransferId'));
  const payments = transfers.map((transfer, index) => paymentOf(transfer, `transfers.${index}`));
  const id = idOf(messageId, 'messageId');
  const totals = {
    NbOfTxs: String(transfers.length),
    CtrlSum: amountText(sum(transfers.map(({ amount }) => amount))),
  };
  const order = {
    GrpHdr: {
      MsgId: id,
      CreDtTm: instantText(new Date(createdAt).getTime()),
      ...totals,
      InitgPty: named(debtor),
    },
    PmtInf: {
      PmtInfId: id,
      PmtMtd: 'TRF',
      // Each refund gets its own entry on the statement.
      BtchBookg: 'false',
      ...totals,
      PmtTpInf: { SvcLvl: { Cd: 'SEPA' } },
      ReqdExctnDt: { Dt: executeOn },
      Dbtr: named(debtor),
      DbtrAcct: accountOf(debtor, 'debtor'),
      DbtrAgt: { FinInstnId: { Othr: { Id: 'NOTPROVIDED' } } },
      ChrgBr: 'SLEV',
      CdtTrfTxInf: payments,
    },
  };
  return writeXml('Document', { CstmrCdtTrfInitn: order }, 'urn:iso:std:iso:20022:tech:xsd:pain.001.001.09');
}

function paymentOf(transfer: Transfer, field: string): Tree {
  const { id, amount } = transfer;
  if (!/^\d{1,9}(\.\d\d?)?$/.test(amount) || decimal(amount).isZero())
    throw invalidField(`${field}.amount`, say('refundOrder.amountOutOfRange'));
  const text = bankText(transfer.text, 140);
  return {
    PmtId: { EndToEndId: idOf(id, `${field}.id`) },
    Amt: { InstdAmt: { '@Ccy': 'EUR', '#': amountText(decimal(amount)) } },
    Cdtr: named(transfer),
    CdtrAcct: accountOf(transfer, field),
    RmtInf: text ? { Ustrd: text } : undefined,
  };
}

const named = ({ name }: { name: string }) => ({ Nm: bankText(name, 70) || 'NOTPROVIDED' });

function accountOf({ iban }: { iban: string }, field: string): Tree {
  if (!isValidIBAN(compact(iban)))
    throw invalidField(`${field}.iban`, say('refundOrder.notAnIban', { iban: quoted(iban) }));
  return { Id: { IBAN: compact(iban) } };
}

/** An id that was cut short or respelled would not be known again, so it is refused instead. */
function idOf(id: string, field: string): string {
  if (/^[A-Za-z\d.:+-]{1,35}$/.test(id)) return id;
  throw invalidField(field, say('refundOrder.badId'));
}
