export default {
  'returnReason.accountBlocked': 'konto on blokeeritud',
  'returnReason.accountClosed': 'konto on suletud',
  'returnReason.holderDied': 'konto omanik on surnud',
  'returnReason.paidTwice': 'makse on topelt',
  'returnReason.paymentForbidden': 'sellele kontole ei saa maksta',
  'returnReason.recalled': 'maksja kutsus selle tagasi',
  'returnReason.refused': 'saaja keeldus',
  'returnReason.wrongAccount': 'kontonumber on vale',
  'returnReason.wrongName': 'nimi ei vasta kontole',
  'statement.entryInFuture':
    'ühe kande kuupäev {bookedOn, date} on tulevikus (täna on {today, date}): kontrollige faili kuupäevi',
  'statement.entryMayRepeat':
    '{bookedOn, date} laekunud {amount, number, euros} võis tulla juba teise väljavõttega ja ootab teie otsust',
  'statement.referenceReused':
    '{bookedOn, date} laekunud {amount, number, euros} kirjendati uue laekumisena, kuigi sama päeva teisel laekumisel on sama pangatunnus: kontrollige mõlemat',
  'statement.refundDebitDiffers':
    '{bookedOn, date} läks pangast tagastuse {refundId} eest välja {amount, number, euros}, kuid selle seis on „{status}“ ja summa {refundAmount, number, euros}: kontrollige tagastust',
  'statement.returnBookedAsPayment':
    '{bookedOn, date} laekunud {amount, number, euros} on meie tagasi tulnud ülekanne, kuid varasem väljavõte kirjendas selle laekumisena: siduge see laekumine tagastusega',
};
