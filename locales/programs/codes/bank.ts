export default {
  'statement.referenceReused':
    '{amount, number, euros} on {bookedOn, date} is booked as new money, though payment {paymentId} has the same bank reference',
  'statement.returnBookedAsPayment':
    '{amount, number, euros} on {bookedOn, date} is a transfer of ours that came back, but an earlier statement booked it as payment {paymentId}',
} as const;
