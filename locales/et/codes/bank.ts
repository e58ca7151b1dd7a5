export default {
  'bankColumn.account': 'Kliendi konto',
  'bankColumn.amount': 'Summa',
  'bankColumn.archiveId': 'Arhiveerimistunnus',
  'bankColumn.currency': 'Valuuta',
  'bankColumn.day': 'Kuupäev',
  'bankColumn.direction': 'Deebet/Kreedit',
  'bankColumn.entryReference': 'Kande viide',
  'bankColumn.payerCode': 'Isikukood või registrikood',
  'bankColumn.payerIban': 'Saaja/maksja konto',
  'bankColumn.payerName': 'Saaja/maksja nimi',
  'bankColumn.referenceNumber': 'Viitenumber',
  'bankColumn.returnReason': 'Tagastuse põhjus',
  'bankColumn.rowType': 'Reatüüp',
  'bankColumn.servicerReference': 'Konto teenusepakkuja viide',
  'bankColumn.text': 'Selgitus',
  'bankColumn.transactionType': 'Tehingu tüüp',
  'bankColumn.ultimateName': 'Makse algataja nimi',
  'bankColumn.valueDay': 'Väärtuspäev',
  'camt.badDirection':
    'kanne ei ole märgitud ei kreeditiks ega deebetiks: laadige väljavõte pangast uuesti alla',
  'camt.badReversalMark': 'kandest ei selgu, kas see on tühistuskanne: laadige väljavõte pangast uuesti alla',
  'camt.batchNotSplit':
    'rida {line}: koondmakse osad ei anna kokku selle summat, seega võeti see ühe maksjata kandena: siduge see käsitsi',
  'camt.noAccount': 'väljavõttel puudub kontonumber: laadige see pangast uuesti alla',
  'camt.noAmount': 'kandel puudub summa või valuuta: laadige väljavõte pangast uuesti alla',
  'camt.noDay': 'kandel puudub kuupäev: laadige väljavõte pangast uuesti alla',
  'camt.noStatement':
    '{name} ei sisalda camt.053 väljavõtet, camt.052 aruannet ega camt.054 teadet: laadige pangast alla konto väljavõte',
  'camt.notADay': 'kande kuupäeva {text} ei ole kalendris: laadige väljavõte pangast uuesti alla',
  'camt.notAnAmount':
    '{text} ei ole summa eurodes ja sentides (näiteks 12.50): laadige väljavõte pangast uuesti alla',
  'refundOrder.amountOutOfRange': 'pank võtab vastu summasid 0,01 kuni 999 999 999,99 eurot',
  'refundOrder.badId': 'kasutage 1 kuni 35 tähte, numbrit, punkti, koolonit, plussi või sidekriipsu',
  'refundOrder.notAnIban': '{iban} ei ole kehtiv IBAN: kontrollige kontonumbrit',
  'refundOrder.repeatedTransferId': 'igal ülekandel peab olema oma tunnus',
  'returnReason.accountBlocked': 'konto on blokeeritud',
  'returnReason.accountClosed': 'konto on suletud',
  'returnReason.holderDied': 'konto omanik on surnud',
  'returnReason.paidTwice': 'makse on topelt',
  'returnReason.paymentForbidden': 'sellele kontole ei saa maksta',
  'returnReason.recalled': 'maksja kutsus selle tagasi',
  'returnReason.refused': 'saaja keeldus',
  'returnReason.wrongAccount': 'kontonumber on vale',
  'returnReason.wrongName': 'nimi ei vasta kontole',
  'statement.ambiguousAmount': '{cell} võib sisaldada tuhandeid või komakohti: kirjutage see kahe komakohaga',
  'statement.badDirection': '{direction} ei ole deebet (D) ega kreedit (K või C): kirjutage üks neist',
  'statement.balancesDisagree':
    'rida {line}: algsaldo ja kanded annavad kokku {reached, number}, kuid lõppsaldo on {closing, number}: kandeid võib puudu olla',
  'statement.columnTwice': 'veerg „{column}“ on kaks korda: jätke alles üks',
  'statement.columnsMissing': 'lisage need veerud või näidake, millised need on: {columns}',
  'statement.digitsLost':
    '{column} {text} on tabelarvutuses numbreid kaotanud: saatke fail nii, nagu pank selle andis',
  'statement.emptyCell':
    'veerg „{column}“ on siin tühi: täitke see või saatke fail nii, nagu pank selle andis',
  'statement.entriesWithoutReference':
    'pangatunnuseta kandeid: {count}. Need tuntakse ära päeva, summa, maksja ja selgituse järgi, seega loetakse samasugune kanne teises failis samaks',
  'statement.entryInFuture':
    'ühe kande kuupäev {bookedOn, date} on tulevikus (täna on {today, date}): kontrollige faili kuupäevi',
  'statement.entryMayRepeat':
    '{bookedOn, date} laekunud {amount, number, euros} võis tulla juba teise väljavõttega ja ootab teie otsust',
  'statement.moreWarnings': 'ja veel {more, plural, one {# hoiatus} other {# hoiatust}}',
  'statement.negativeCredit':
    'kreediti summa on negatiivne: kontrollige märki ja seda, kas raha tuli või läks',
  'statement.notACurrency': '{currency} ei ole valuuta: kirjutage näiteks EUR',
  'statement.notADay': '{text} ei ole kuupäev: kirjutage näiteks 31.01.2026',
  'statement.notARowType': '{type} ei ole reatüüp (näiteks 20): saatke fail nii, nagu pank selle andis',
  'statement.notAnAmount': '{cell} ei ole summa eurodes ja sentides: kirjutage näiteks 12,50',
  'statement.notAnIban': 'konto {account} ei ole IBAN: kontrollige kontonumbrit',
  'statement.otherAccount':
    'see on konto {accounts} väljavõte: laadige üles võrguettevõtja konto {iban} väljavõte',
  'statement.referenceReused':
    '{bookedOn, date} laekunud {amount, number, euros} kirjendati uue laekumisena, kuigi sama päeva teisel laekumisel on sama pangatunnus: kontrollige mõlemat',
  'statement.referenceTooLong':
    'tunnus {text} on pikem kui {most} märki: saatke fail nii, nagu pank selle andis',
  'statement.refundDebitDiffers':
    '{bookedOn, date} läks pangast tagastuse {refundId} eest välja {amount, number, euros}, kuid selle seis on „{status}“ ja summa {refundAmount, number, euros}: kontrollige tagastust',
  'statement.returnBookedAsPayment':
    '{bookedOn, date} laekunud {amount, number, euros} on meie tagasi tulnud ülekanne, kuid varasem väljavõte kirjendas selle laekumisena: siduge see laekumine tagastusega',
  'statement.tooLarge': 'pangaväljavõte võib olla kuni 4 MB: eksportige lühem periood',
  'statement.tooManyCells': 'lahtreid on rohkem kui päises: pange eraldajat sisaldav tekst jutumärkidesse',
  'statement.unknownFormat':
    'fail ei ole camt.053, camt.052 ega camt.054 XML ega panga CSV: ühelgi real ei ole panga päiseid, nagu Kliendi konto, Kuupäev ja Summa',
  'statementZip.damaged':
    'fail on rikutud või parooliga zip või töövihik: laadige see uuesti alla ilma paroolita',
  'statementZip.fileNotRead': 'zip-failis olev {name} ei ole väljavõte ja seda ei loetud',
  'statementZip.inFile': 'failis {name}: {detail}',
  'statementZip.nested': 'zip-faili sees olevat zip-faili ega töövihikut ei loeta: saatke see eraldi',
  'statementZip.noStatement':
    'zip-failis ei ole väljavõtet{count, plural, =0 {} one {, on ainult {names}} other {, on ainult {names}}}: laadige pangast alla XML või CSV',
};
