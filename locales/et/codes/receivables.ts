export default {
  'ageing.notAnIdStart': 'sisestage kliendinumbri algus, ilma täpitähtede ja tühikuteta',
  'ageing.tooManyAccounts':
    'läbi tuleb arvutada {count, number} kontot, kuid korraga saab kuni {most, number}: võtke aruanne osade kaupa, esimene osa kuni kliendini {lastId}',
  'alert.refundReturned':
    'Tagastus {amount, number, euros} tuli pangast tagasi. Summa on jälle kliendi kontol. Saatke see teisele pangakontole.',
  'alert.refundReturnedWithReason':
    'Tagastus {amount, number, euros} tuli pangast tagasi: {reason}. Summa on jälle kliendi kontol. Saatke see teisele pangakontole.',
  'alert.sentBackReturned':
    'Maksjale tagasi saadetud {amount, number, euros} tuli pangast tagasi. Makse ootab uuesti sidumist.',
  'booking.cannotBeReplaced':
    'see on juba teiste andmetega kirja pandud ja seda ei saa asendada: laadige leht uuesti, et seda näha',
  'booking.customerErased': 'kliendi {customerId} andmed kustutati {erasedOn, date}',
  'booking.unknown': 'kirjet {id} ei ole',
  'booking.wrongStatus': 'seisus „{status}“ ei saa seda teha: laadige leht uuesti, et näha, mis on muutunud',
  'bookingStatus.accepted': 'vastu võetud',
  'bookingStatus.answered': 'vastatud',
  'bookingStatus.booked': 'kirjendatud',
  'bookingStatus.cancelled': 'tühistatud',
  'bookingStatus.done': 'täidetud',
  'bookingStatus.held': 'hoiul',
  'bookingStatus.matched': 'seotud',
  'bookingStatus.open': 'avatud',
  'bookingStatus.ordered': 'maksekorralduses',
  'bookingStatus.other': 'muu laekumine',
  'bookingStatus.paid': 'välja makstud',
  'bookingStatus.refused': 'tagasi lükatud',
  'bookingStatus.requested': 'ootel',
  'bookingStatus.returned': 'tagastatud',
  'bookingStatus.reversed': 'tühistatud',
  'bookingStatus.unmatched': 'sidumata',
  'bookingStatus.withdrawn': 'tagasi võetud',
  'charge.alreadyBilled': 'tasu on juba arvel: tühistage enne see arve',
  'charge.tooManyWaiting': 'kliendil võib arvet ootamas olla kuni {most} tasu',
  'journal.dayOutsideMonth': 'valige päev, mille kuu on {month, date, month}',
  'journal.noAccountCodes':
    'kasutusel olevates tingimustes ja hindades ei ole kontoplaani: paluge halduril see lisada',
  'journal.tooManyRows':
    'päevaraamatus võib olla kuni {most, number} rida: võtke see päevade kaupa summeerituna või ühe päeva kohta',
  'ledger.tooManyEntries': 'kandeid on korraga lugemiseks liiga palju: valige lühem ajavahemik',
  'payment.cannotBeSentBack':
    'tagasi saab saata ainult pangaväljavõttega tulnud makset, mis kindlasti ei ole koopia',
  'payment.cursorOfOtherMonth': 'see lehekülg on teisest kuust: alustage nimekirja algusest',
  'payment.matchedInTwoWays': 'valige ainult üks: maksja, jagamine mitme vahel või muu laekumine',
  'payment.needsOnePayer': 'valige kas klient või müüja',
  'payment.notPayersInvoice': 'sellel maksjal ei ole arvet {invoiceNumber}: kontrollige numbrit',
  'payment.onlyBankReverses':
    'väljavõttelt tulnud laekumise saab tühistada ainult pank; kui see on valesti seotud, siduge see ümber',
  'payment.replacedByParts': 'Kirjendatud uuesti osade kaupa',
  'payment.sentBack':
    'sellel maksel on tagastus maksjale. Kui see pole pangast veel välja läinud, tühistage enne tagastus',
  'payment.sharesDoNotAddUp':
    'osade summa on {total, number, euros}, kuid laekus {amount, number, euros}: parandage osi',
  'payment.statementLacksIt': 'väljavõttes seda ei ole, seega sisestage see ise',
  'refund.alreadySentAgain': 'tagastus on juba uuesti saadetud',
  'refund.debtWrittenOff': 'kliendil {customerId} on maha kantud võlg: tühistage enne mahakandmine',
  'refund.moreThanPrepaid': 'ettemaks on {prepaid, number, euros} ja rohkem ei saa tagastada',
  'refund.noPrepayment': 'kliendil {customerId} ei ole ettemaksu: saldo on {balance, number, euros}',
  'refund.notReturned': 'valige selle kliendi tagastus, mis on pangast tagasi tulnud',
  'refund.resendingStands': 'tagastus on uuesti saadetud: tühistage enne uus tagastus',
  'refund.returnNotFromStatement': 'valige raha, mis laekus pangaväljavõttega',
  'refund.returnTooEarly': 'see raha laekus enne tagastuse taotlemist: valige teine laekumine',
  'refund.returnTooLarge': 'see laekumine on suurem kui tagastus ({amount, number, euros}): valige teine',
  'refundOrder.noCompany': 'pank maksab ettevõtte nimel: paluge halduril sisestada seadetes ettevõtte andmed',
  'refundOrder.nothingWaiting': 'ükski tagastus ei ole ootel',
  'refundOrder.unknown': 'maksekorraldust {id} ei ole',
  'vatReport.monthOutOfRange': 'valige kuu vahemikust {first, date, month} – {last, date, month}',
  'writeOff.moreThanOwed': 'võlg on {owed, number, euros} ja rohkem ei saa maha kanda',
  'writeOff.nothingOwed':
    'kliendil {customerId} ei ole {on, select, invoice {selle arve eest } other {}}midagi tasuda',
};
