export default {
  'codeMail.adds': 'Iseteeninduses sooviti, et teie arved ja teated läheksid ka aadressile {address}.',
  'codeMail.changes': 'Iseteeninduses sooviti, et teie uus e-posti aadress oleks {address}.',
  'codeMail.closing':
    'Kui teie seda ei soovinud, ärge andke koodi kellelegi ja teatage meile. Ilma koodita ei muutu midagi.',
  'codeMail.subject': 'e-posti aadressi muutmise kood',
  'codeMail.toNew': 'Uue aadressi kood: {code}',
  'codeMail.toOld': 'Senise aadressi kood: {code}',
  'invoiceMail.cancels': 'See tühistab arve {number} täies ulatuses.',
  'invoiceMail.credit': 'Tasuda ei ole vaja: {sum, number, euros} arvestatakse teie kontole.',
  'invoiceMail.earlierDebt':
    '{day, date} seisuga oli varasematest arvetest tasumata {sum, number, euros}. See ei sisaldu selles arves.',
  'invoiceMail.estimated':
    'Osa tarbimisest on prognoositud. Kui mõõteandmed saabuvad, parandame summa järgmisel arvel.',
  'invoiceMail.file.credit-note': 'kreeditarve-{number}.pdf',
  'invoiceMail.file.invoice': 'arve-{number}.pdf',
  'invoiceMail.nothingToPay': 'Tasuda ei ole vaja.',
  'invoiceMail.order':
    'Tasuda: {toPay, number, euros}\nMaksetähtpäev: {dueOn, date}\nSaaja: {payee}\nPangakonto: {iban}\nViitenumber: {referenceNumber}',
  'invoiceMail.prepaid': 'Arve summast {total, number, euros} katab teie ettemaks {prepaid, number, euros}.',
  'invoiceMail.seller': 'See on ühisarve, mille eest arveldab teie müüja {name}.',
  'job.announcements': 'Uutest hindadest ja tingimustest teatamine',
  'job.feedNumbering': 'Müüjate sündmuste nummerdamine',
  'job.importNews': 'Müüjatele mõõteandmetest teatamine',
  'job.mail': 'Arvete ja teadete saatmine',
  'job.outageNews': 'Müüjatele katkestustest teatamine',
  'job.outdatedAlerts': 'Aegunud hoiatuste sulgemine',
  'job.printing': 'Trükipaki koostamine',
  'job.webhooks': 'Veebihaakide saatmine',
  'letter.greeting': 'Tere, {name}',
  'letter.page': 'Lk {page}/{pages}',
  'letter.sample': 'See on testkeskkonna näidis. Ärge selle alusel midagi tasuge.',
  'letter.sender': '{name} · Registrikood {code}',
  'linkMail.body':
    'Sisselogimiseks avage link:\n\n{links}\n\nLink töötab ühe korra ja kehtib {minutes} minutit. Kui te seda ei tellinud, ei pea te midagi tegema.',
  'linkMail.subject': 'sisselogimise link',
  'paymentCode.text': '{invoice}, viitenumber {referenceNumber}',
};
