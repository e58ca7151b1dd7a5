export default {
  'erasure.complaintOpen': 'kaebusele või vaidlustusele {id} ei ole vastatud',
  'erasure.contractRuns': 'leping {id} ei ole lõppenud',
  'erasure.depositHeld': 'tagatis {id} on tagastamata',
  'erasure.hasBalance': 'kliendi saldo on {sum, number, euros}',
  'erasure.hindered': 'kliendi {customerId} andmeid ei saa kustutada: {obstacles}',
  'erasure.noRetentionRule':
    'tingimustes ei ole kirjas, kui kaua dokumente säilitada: haldur saab selle uue versiooniga lisada',
  'erasure.referralOpen': 'võla {id} sissenõudmine on pooleli',
  'erasure.refundUnpaid': 'tagastus {id} on välja maksmata',
  'erasure.representsBuilding': 'klient on kortermaja {id} esindaja',
  'erasure.requestOpen': 'müüja taotlus {id} on pooleli',
  'erasure.unbilled': 'midagi on veel arveldamata, kõige varem kuu {month, date, month} eest',
  'export.customerErased': 'kliendi {customerId} andmed kustutati {erasedOn, date}',
  'regulator.notAPseudonym': 'sisestage P- ja selle järel 32 kuueteistkümnendnumbrit',
  'regulator.pseudonymUnknown': 'pseudonüümiga {pseudonym} mõõtepunkti ei ole',
  'report.beingBuilt': 'aruanne on suur ja seda koostatakse: küsige sama hiljem uuesti',
  'report.commodityNotCarried':
    'see võrguettevõtja edastab ainult {commodity, select, gas {gaasi} other {elektrit}}',
  'report.noGeneralServicePrice': 'üldteenuse hinda ei ole avaldatud: {month, date, month}',
  'report.notAYear': 'sisestage aasta vahemikus {firstYear}–{lastYear}',
  'report.tooLongForXlsx':
    'selles tabelis on {count, number} rida, Exceli failis võib olla {maxRows, number}: laadige see alla CSV-failina',
  'report.tooManyWaiting': 'juba koostatakse {count} suurt aruannet: küsige hiljem uuesti',
};
