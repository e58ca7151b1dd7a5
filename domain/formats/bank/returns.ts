import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import type { Element } from '../xml/read-xml.ts';
import { allAt, textAt, textsAt } from '../xml/read-xml.ts';
import type { Column } from './columns.ts';

/** The commonest of ISO 20022's reasons. */
const REASONS: Record<string, Message> = {
  AC01: say('returnReason.wrongAccount'),
  AC03: say('returnReason.wrongAccount'),
  AC04: say('returnReason.accountClosed'),
  AC06: say('returnReason.accountBlocked'),
  AG01: say('returnReason.paymentForbidden'),
  AM05: say('returnReason.paidTwice'),
  BE01: say('returnReason.wrongName'),
  FOCR: say('returnReason.recalled'),
  MD07: say('returnReason.holderDied'),
  MS02: say('returnReason.refused'),
};

/** Only for a code. The bank's own words may name a person. */
export const returnReasonOf = (reason = ''): Message | undefined =>
  REASONS[/\b[A-Z]{2}\d\d\b|\bFOCR\b/.exec(reason)?.[0] ?? ''];

/** For a camt entry, or for one of its transactions. */
export const isMarkedAsReturn = (element: Element | undefined) =>
  allAt(element, 'RtrInf').length > 0 ||
  ['BkTxCd/Domn/Fmly/SubFmlyCd', 'BkTxCd/Prtry/Cd'].some((path) =>
    /\bRRTN\b/i.test(textAt(element, path) ?? ''),
  );

export const returnReasonIn = (transaction: Element | undefined) =>
  textsAt(transaction, 'RtrInf/Rsn/Cd', 'RtrInf/Rsn/Prtry', 'RtrInf/AddtlInf').join(' ');

const RETURN_TYPE = /\bRRTN\b|^(tagastus|tagastatud|makse tagast|return|reversal|storno|возврат)/i;
const RETURN_WORDS =
  'tagastatud (makse|ülekanne)|(makse|ülekande) tagast(us|amine)|return(ed| of) (payment|transfer)|' +
  'payment return(ed)?|возврат платежа|/?(RRTN|RETN)';
const RETURN_TEXT = new RegExp(String.raw`^(${RETURN_WORDS})(?!\p{L})[\s:/,.-]*`, 'iu');
/** On a debit these are our own words for a refund. */
const RETURNED_TEXT = /^(ettemaksu tagastus|tagastus|tagastatud|return(ed)?|возврат)(?!\p{L})/iu;

/** A CSV marks a return in a column, or in the words with which the bank starts its text. */
export function isReturnRow(row: Partial<Record<Column, string>>, isCredit: boolean): boolean {
  const { transactionType = '', returnReason, text = '' } = row;
  return (
    Boolean(returnReason) ||
    RETURN_TYPE.test(transactionType) ||
    RETURN_TEXT.test(text) ||
    (isCredit && RETURNED_TEXT.test(text))
  );
}

/** The text of the payment that goes back. */
export const withoutReturnMark = (text: string | undefined) => text?.replace(RETURN_TEXT, '');
