export default {
  'alert.complaintDue': 'Pöördumisele {id} tuleb vastata hiljemalt {by, date}.',
  'alert.connectionRequested':
    'Müüja palub mõõtepunktis {eic} ühenduse {kind, select, disconnect {katkestada} other {taastada}}.',
  'alert.cutPointTakenOver':
    'Mõõtepunkt {eic} on alates {since, date} {state, select, limited {piiratud} other {välja lülitatud}} ja {firstDay, date} algab seal uus leping. Taastage uuele kliendile ühendus ja märkige see üles.',
  'alert.cutPutOff':
    'Ärge katkestage {plannedDay, date} mõõtepunkti {eic} ühendust: seadus seda sel päeval enam ei luba. Andke müüjale uus vastus.',
  'alert.debtNotReviewed': 'Kliendi {customerId} võlga ei saanud üle vaadata: {reason}',
  'alert.endOwnCut':
    '{why}: märkige oma katkestus lõppenuks, kuid jätke mõõtepunkt {eic} müüja taotlusel katkestatuks.',
  'alert.invoiceDisputed': '{who} vaidlustas iseteeninduses arve {number} summas {amount, number, euros}.',
  'alert.invoiceDisputedWithDeadline':
    '{who} vaidlustas iseteeninduses arve {number} summas {amount, number, euros}. Vastake hiljemalt {by, date}.',
  'alert.longCut':
    'Mõõtepunkt {eic} on olnud katkestatud {afterDaysCut} päeva. Lepingu võib {noticeDays} päeva ette teatades üles öelda.',
  'alert.reconnect': '{why}: taastage ühendus mõõtepunktis {eic}.',
  'alert.reconnectToLimit':
    '{why}: taastage ühendus mõõtepunktis {eic}. Alates {since, date} kehtiv piirang jääb.',
  'alert.referredDebtEnded':
    'Kliendi {customerId} võlg lõppes {endedOn, date}. Teatage sellest: {recipient}.',
  'alert.referredDebtHeldUp':
    'Kliendi {customerId} võlg on vaidlustatud või ajatatud. Teatage sellest: {recipient}.',
  'alert.referredDebtOwedAgain': 'Kliendi {customerId} võlg on taas tasumata. Teatage sellest: {recipient}.',
  'alert.refundDue': 'Tagastus {id} tuleb maksta hiljemalt {by, date}.',
  'alert.requestWithdrawn':
    'Müüja võttis taotluse tagasi: ärge {kind, select, disconnect {katkestage} other {taastage}} ühendust mõõtepunktis {eic}.',
  'alert.unlawfulCut':
    'Katkestus {outageId} {ground, select, debt {võla tõttu} other {lepingurikkumise tõttu}} ei ole {day, date} lubatud: {points}{more, plural, =0 {.} one {…} other {…}}',
  'alert.workNotRecorded':
    'Tööd mõõtepunktis {eic} ei saanud {doneOn, date} tehtuks märkida, seega on selle tähtaeg taas avatud: {reason}',
  'breachNotice.alreadyCutOff': 'mõõtepunkt on selle rikkumise tõttu katkestatud juba alates {cutOn, date}',
  'breachNotice.alreadyOpen': 'samal alusel {madeOn, date} koostatud hoiatus kehtib veel',
  'breachNotice.tooManyOpen':
    'kliendil võib olla kuni {most} kehtivat rikkumise hoiatust: märkige enne kõrvaldatud rikkumised',
  'complaint.sumsOnlyForDispute':
    'summad ja uus tähtpäev käivad ainult arve vaidlustuse vastuse juurde: jätke need tühjaks',
  'connectionRequest.alreadyCutOff': 'mõõtepunkt {eic} on müüja taotlusel juba välja lülitatud',
  'connectionRequest.alreadyOpen': 'sama taotlus on juba esitatud ja veel pooleli',
  'connectionRequest.closed': 'taotlus on juba suletud: see on {status}',
  'connectionRequest.doneOutOfRange': 'valige päev alates {receivedOn, date} kuni tänaseni ({today, date})',
  'connectionRequest.notCutOff': 'mõõtepunkt {eic} ei ole välja lülitatud, seega pole midagi taastada',
  'connectionRequest.notYourPoint': 'valige mõõtepunkt, kus te täna kliendile müüte',
  'connectionRequest.noticeDayMissing':
    'sisestage päev, mil klienti hoiatati, sest võla tõttu saab katkestada alles pärast hoiatust',
  'connectionRequest.noticeDayOutOfRange': 'valige päev, mil kliendi leping kehtis, hiljemalt {today, date}',
  'connectionRequest.onlyForDisconnection': 'täitke see ainult katkestamise puhul',
  'connectionRequest.onlyForReconnection': 'käib ainult ühenduse taastamise kohta',
  'connectionRequest.ownCutStands':
    'võrguettevõtja on lepingu {contractId} ühenduse ise katkestanud: märkige enne selle taastamine',
  'connectionRequest.sellerNotSupplying':
    'müüja {sellerEic} ei ole {day, date} selle kliendi müüja mõõtepunktis {eic}: valige teine päev või lükake taotlus tagasi',
  'connectionRequest.unknown': 'taotlust {id} ei ole',
  'connectionRequest.withdrawInDatahub': 'taotlus tuli andmelao kaudu: võtke see tagasi seal',
  'debt.dayHasPassed': 'see päev on möödas: valige tänane ({today, date}) või hilisem päev',
  'deposit.notAllowed': 'tüüptingimused ei luba tagatist nõuda',
  'deposit.notLateEnough':
    'klient hilines 12 kuu jooksul üle {lateOverDays} päeva {times} korral ja kokku {days} päeva, millest p {clause} järgi ei piisa',
  'deposit.overCap': 'kliendi tagatised võivad kokku olla kuni {cap, number, euros} (p {clause})',
  'disconnection.alreadyCutOff': 'mõõtepunkt on katkestatud juba alates {cutOn, date}',
  'disconnection.breachMissing': 'valige, millise rikkumise tõttu',
  'disconnection.breachWithOtherGround': 'valige rikkumine ainult siis, kui alus on lepingurikkumine',
  'disconnection.contractNotRunning': 'leping {contractId} ei kehti {day, date}',
  'disconnection.dayOutOfRange': 'valige päev alates {first, date} kuni tänaseni',
  'disconnection.debtNoLongerOverdue':
    'hoiatuses nimetatud võlg on tasutud, vaidlustatud või ajatatud, seega ei tohi katkestada',
  'disconnection.needsBreachNotice':
    'enne {measure, select, limit {piiramist} other {katkestamist}} p {clause} alusel saatke selle rikkumise kohta hoiatus',
  'disconnection.needsNotice':
    'enne võla tõttu {measure, select, limit {piiramist} other {katkestamist}} saatke katkestamise hoiatus',
  'disconnection.noRules':
    'kasutusel olevates tingimustes ja hindades ei ole katkestamise reegleid: paluge halduril need lisada',
  'disconnection.notForBreach':
    'lepingu {contractId} ühendus ei ole rikkumise tõttu katkestatud ega piiratud',
  'disconnection.nothingOverdue': 'kliendil {customerId} ei ole tähtaja ületanud ja vaidlustamata võlga',
  'disconnection.noticeNotSent':
    'hoiatus ei ole veel välja läinud, kuid päevi {measure, select, limit {piiramiseni} other {katkestamiseni}} loetakse sellest: printige see või saatke uuesti, kui saatmine ebaõnnestus',
  'disconnection.tooEarly':
    'seadus ({act}) ei luba {day, date} {measure, select, limit {võimsust piirata} other {ühendust katkestada}}: esimene lubatud päev on {firstDay, date}',
  'disconnection.tooEarlyForBreach':
    'hoiatus ei luba {day, date} {measure, select, limit {võimsust piirata} other {ühendust katkestada}}: esimene lubatud päev on {firstDay, date}',
  'dispute.alreadyMade': 'arve {number} on juba vaidlustatud: kirjutage võrguettevõtjale',
  'dispute.beforeInvoice': 'ei saa olla enne arve kuupäeva ({issuedOn, date})',
  'dispute.checkCostNotAllowed':
    'kontrolli kulu saab nõuda ainult põhjendamata vaidlustuse puhul ja kui tüüptingimused seda lubavad',
  'dispute.foundedPartNotAllowed':
    'sisestage see ainult põhjendatud vaidlustuse puhul ja kuni {amount, number, euros}',
  'dispute.invoiceCancelled':
    'see arve on tühistatud või tühistab ise teise arve, seega ei saa seda vaidlustada',
  'dispute.moreThanUndisputed': 'arvest on vaidlustamata ainult {undisputed, number, euros}',
  'dispute.notCustomersInvoice': 'valige selle kliendi arve, millel on tasumisele kuuluv summa',
  'dispute.tooManyOpen': '{most} vaidlustust ootab juba vastust: järgmiste kohta kirjutage võrguettevõtjale',
  'hardship.givesNoTime': 'seadus ({act}) ei anna sellele kliendile makseraskuse tõttu lisaaega',
  'hardship.noNotice': 'lepingul {contractId} ei ole kehtivat katkestamise hoiatust',
  'hardship.notForDebt': 'makseraskus lükkab edasi ainult võlas oleva kliendi ühenduse katkestamist',
  'instalmentPlan.doesNotAddUp':
    'osamaksete summa on {total, number, euros}, kuid tähtaja ületanud võlg {debt, number, euros}: parandage osamakseid',
  'instalmentPlan.dueInPast': 'tähtpäev {dueOn, date} on möödas: valige tänane või hilisem päev',
  'instalmentPlan.nothingOverdue': 'kliendil {customerId} ei ole tähtaja ületanud ja vaidlustamata võlga',
  'instalmentPlan.unknown': 'kliendil {customerId} ei ole maksegraafikut',
  'reconnection.breachMended': 'Rikkumine on kõrvaldatud',
  'reconnection.cutForSeller':
    'lepingu {contractId} ühendus on katkestatud müüja {sellerEic} taotlusel ja taastamist peab taotlema tema',
  'reconnection.debtPaid': 'Võlg on tasutud',
  'reconnection.notCutOff': 'lepingu {contractId} ühendus ei ole katkestatud ega piiratud',
  'referral.nothingForCollector':
    'ei ole tähtaja ületanud ja vaidlustamata võlga, mis poleks juba sissenõudja käes',
  'referral.tooLittleForRegister':
    'registrisse saab teatada võlast alates {leastEur, number, euros}, mis on üle {afterDays} päeva tasumata, kuid nii vana, vaidlustamata ja veel teatamata võlga on {old, number, euros}',
  'unlawfulCut.allowedFrom': '{eic} (lubatud alates {firstDay, date})',
  'unlawfulCut.noNotice': '{eic} (kehtiv hoiatus puudub)',
};
