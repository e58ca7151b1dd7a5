export default {
  'returnReason.accountBlocked': 'the account is blocked',
  'returnReason.accountClosed': 'the account is closed',
  'returnReason.holderDied': "the account's holder has died",
  'returnReason.paidTwice': 'it was paid twice',
  'returnReason.paymentForbidden': 'the account takes no such payment',
  'returnReason.recalled': 'the payer called it back',
  'returnReason.refused': 'the payee refused it',
  'returnReason.wrongAccount': 'the account number is wrong',
  'returnReason.wrongName': 'the name does not fit the account',
  'statement.entryInFuture':
    'an entry is booked on {bookedOn, date}, which is yet to come: today is {today, date}',
  'statement.entryMayRepeat':
    '{amount, number, euros} on {bookedOn, date} may have come in another statement already, and waits for a clerk',
  'statement.referenceReused':
    '{amount, number, euros} on {bookedOn, date} is booked as new money, though another payment of that day has the same bank reference: check both',
  'statement.refundDebitDiffers':
    '{amount, number, euros} left the bank on {bookedOn, date} for refund {refundId}, which is {status} and for {refundAmount, number, euros}',
  'statement.returnBookedAsPayment':
    '{amount, number, euros} on {bookedOn, date} is a transfer of ours that came back, but an earlier statement booked it as a payment: tie that payment to its refund',
} as const;
