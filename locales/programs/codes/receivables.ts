export default {
  'ageing.notAnIdStart': 'must be the start of an id',
  'ageing.tooManyAccounts':
    '{count} accounts need their entries read, and {most} is the most: ask in parts, the first with lastId={lastId}',
  'booking.cannotBeReplaced': '{kind} {id} is booked with other facts, and cannot be replaced',
  'booking.unknown': 'there is no {kind} {id}',
  'booking.wrongStatus': '{id} is {status}, and this needs it to be {wanted}',
  'charge.alreadyBilled': 'charge {id} has been billed: cancel its invoice first',
  'journal.noAccountCodes': 'the pack has no `ledgerAccounts`',
  'journal.tooManyRows': 'a journal may have {most} rows: ask with by=day, or for one day',
  'ledger.tooManyEntries': 'that is too many entries for one request: ask for a shorter time',
  'payment.cursorOfOtherMonth': 'is not of this month',
  'payment.matchedInTwoWays': 'goes with no other field',
  'payment.needsOnePayer': 'is required, or else sellerEic, but not both',
  'payment.sharesDoNotAddUp': 'add up to {total, number, euros}, and the payment is {amount, number, euros}',
  'refund.notReturned': "is no refund of this customer's that has come back",
  'refund.returnNotFromStatement': 'is no money that a statement brought in',
  'refundOrder.noCompany': 'the tenant has no `company`, in whose name the bank is to pay',
} as const;
