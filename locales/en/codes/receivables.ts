export default {
  'ageing.notAnIdStart': 'enter the start of a customer number, in unaccented letters and digits',
  'ageing.tooManyAccounts':
    '{count, number} accounts have to be worked out, and {most, number} can be at once: take the report in parts, the first up to customer {lastId}',
  'alert.refundReturned':
    "A refund of {amount, number, euros} came back from the bank. The sum is on the customer's account again. Send it to another bank account.",
  'alert.refundReturnedWithReason':
    "A refund of {amount, number, euros} came back from the bank: {reason}. The sum is on the customer's account again. Send it to another bank account.",
  'alert.sentBackReturned':
    '{amount, number, euros} that was sent back to its payer came back from the bank. The payment waits to be matched again.',
  'booking.cannotBeReplaced':
    'this has been recorded already with other details, and cannot be replaced: load the page again to see it',
  'booking.customerErased': 'customer {customerId} was erased on {erasedOn, date}',
  'booking.unknown': 'there is no record {id}',
  'booking.wrongStatus':
    'this cannot be done in the state “{status}”: load the page again to see what has changed',
  'bookingStatus.accepted': 'accepted',
  'bookingStatus.answered': 'answered',
  'bookingStatus.booked': 'booked',
  'bookingStatus.cancelled': 'cancelled',
  'bookingStatus.done': 'carried out',
  'bookingStatus.held': 'held',
  'bookingStatus.matched': 'matched',
  'bookingStatus.open': 'open',
  'bookingStatus.ordered': 'in an order for the bank',
  'bookingStatus.other': 'another receipt',
  'bookingStatus.paid': 'paid out',
  'bookingStatus.refused': 'refused',
  'bookingStatus.requested': 'waiting',
  'bookingStatus.returned': 'returned',
  'bookingStatus.reversed': 'reversed',
  'bookingStatus.unmatched': 'not matched',
  'bookingStatus.withdrawn': 'withdrawn',
  'charge.alreadyBilled': 'the charge is on an invoice already: cancel that invoice first',
  'charge.tooManyWaiting': 'a customer may have {most} charges waiting at most',
  'journal.dayOutsideMonth': 'this must be in {month, date, month}',
  'journal.noAccountCodes': 'the terms and prices in use have no ledger accounts: ask an admin to add them',
  'journal.tooManyRows': 'a journal may have {most, number} rows: take it summed by day, or for one day',
  'ledger.tooManyEntries': 'there are too many entries to read at once: choose a shorter time',
  'payment.cannotBeSentBack':
    'only a payment that a bank statement brought, and that is surely no copy, can be sent back',
  'payment.cursorOfOtherMonth': 'this page is of another month: start the list again',
  'payment.matchedInTwoWays': 'choose only one: a payer, shares among several, or another receipt',
  'payment.needsOnePayer': 'choose either a customer or a seller',
  'payment.notPayersInvoice': 'this payer has no invoice {invoiceNumber}',
  'payment.onlyBankReverses':
    "only the bank's own reversal undoes a payment from a statement; a wrong match can be changed",
  'payment.replacedByParts': 'Booked again as its parts',
  'payment.sentBack':
    'this payment has a refund to its payer. If that has not left the bank, call it off first',
  'payment.sharesDoNotAddUp':
    'the shares add up to {total, number, euros}, and the payment is {amount, number, euros}: make them equal',
  'payment.statementLacksIt': 'the statement does not give it, so fill it in',
  'refund.alreadySentAgain': 'the refund has been sent again already',
  'refund.debtWrittenOff': 'customer {customerId} has a debt that was written off: reverse that first',
  'refund.moreThanPrepaid': 'this is more than the prepayment of {prepaid, number, euros}',
  'refund.noPrepayment': 'customer {customerId} has no prepayment: the balance is {balance, number, euros}',
  'refund.notReturned': "choose a refund of this customer's that has come back from the bank",
  'refund.resendingStands': 'the refund has been sent again: call that one off first',
  'refund.returnNotFromStatement': 'choose money that came in on a bank statement',
  'refund.returnTooEarly': 'came before the refund was asked for',
  'refund.returnTooLarge': 'this is more than the refund of {amount, number, euros}',
  'refundOrder.noCompany':
    "the bank pays in the company's name: ask an admin to fill in the company's details in the settings",
  'refundOrder.nothingWaiting': 'no refund is waiting',
  'refundOrder.unknown': 'there is no refund order {id}',
  'vatReport.monthOutOfRange': 'this must be from {first, date, month} to {last, date, month}',
  'writeOff.moreThanOwed': 'this is more than the {owed, number, euros} that is owed',
  'writeOff.nothingOwed':
    'customer {customerId} owes nothing{on, select, invoice { on that invoice} other {}}',
} as const;
