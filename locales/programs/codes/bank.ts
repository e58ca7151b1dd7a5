export default {
  'camt.badDirection': 'CdtDbtInd must be CRDT or DBIT',
  'camt.badReversalMark': 'RvslInd must be true or false',
  'camt.noAccount': 'the statement names no account (Acct/Id)',
  'camt.noAmount': 'the entry has no amount with a currency (Amt, Ccy)',
  'camt.noDay': 'the entry has no booking date (BookgDt)',
  'camt.noStatement': '{name} holds no camt.053 statement, camt.052 report or camt.054 notification',
  'camt.notADay': 'the booking date {text} is not a real day as YYYY-MM-DD',
  'refundOrder.amountOutOfRange': 'must be euros and cents from 0.01 to 999999999.99',
  'refundOrder.badId': 'must be 1 to 35 letters, digits, dots, colons, pluses or hyphens',
  'refundOrder.repeatedTransferId': 'must each have an id of its own',
  'statement.columnTwice': 'has the column {column} twice',
  'statement.columnsMissing': 'the header lacks {columns}',
  'statement.emptyCell': '{column} is empty',
  'statement.referenceReused':
    '{amount, number, euros} on {bookedOn, date} is booked as new money, though payment {paymentId} has the same bank reference',
  'statement.returnBookedAsPayment':
    '{amount, number, euros} on {bookedOn, date} is a transfer of ours that came back, but an earlier statement booked it as payment {paymentId}',
  'statement.tooManyCells': 'has more cells than the header: a text with a separator in it needs quotes',
} as const;
