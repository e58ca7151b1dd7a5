export default {
  'camt.badDirection': 'CdtDbtInd must be CRDT or DBIT',
  'camt.badReversalMark': 'RvslInd must be true or false',
  'camt.noAccount': 'the statement names no account (Acct/Id)',
  'camt.noAmount': 'the entry has no amount with a currency (Amt, Ccy)',
  'camt.noDay': 'the entry has no booking date (BookgDt)',
  'camt.noStatement': '{name} holds no camt.053 statement, camt.052 report or camt.054 notification',
  'camt.notADay': 'the booking date {text} is not a real day as YYYY-MM-DD',
  'statement.columnTwice': 'has the column {column} twice',
  'statement.columnsMissing': 'the header lacks {columns}',
  'statement.emptyCell': '{column} is empty',
  'statement.referenceReused':
    '{amount, number, euros} on {bookedOn, date} is booked as new money, though payment {paymentId} has the same bank reference',
  'statement.returnBookedAsPayment':
    '{amount, number, euros} on {bookedOn, date} is a transfer of ours that came back, but an earlier statement booked it as payment {paymentId}',
} as const;
