export default {
  'codeMail.adds': 'It was asked in the self-service that your invoices and notices also go to {address}.',
  'codeMail.changes': 'It was asked in the self-service that your mail address be changed to {address}.',
  'codeMail.closing':
    'If it was not you, give the code to no one, and let us know. Without the code nothing changes.',
  'codeMail.subject': 'a code for changing your mail address',
  'codeMail.toNew': 'The code for your new address: {code}',
  'codeMail.toOld': 'The code for your present address: {code}',
  'invoiceMail.cancels': 'It cancels invoice {number} in full.',
  'invoiceMail.credit': 'There is nothing to pay: {sum, number, euros} is credited to your account.',
  'invoiceMail.earlierDebt':
    'As of {day, date}, {sum, number, euros} of earlier invoices was also unpaid. That is not part of this invoice.',
  'invoiceMail.estimated':
    'Part of the use is estimated. Once the meter data arrives, the next invoice puts the sum right.',
  'invoiceMail.file.credit-note': 'credit-note-{number}.pdf',
  'invoiceMail.file.invoice': 'invoice-{number}.pdf',
  'invoiceMail.nothingToPay': 'There is nothing to pay.',
  'invoiceMail.order':
    'To pay: {toPay, number, euros}\nDue date: {dueOn, date}\nPayee: {payee}\nBank account: {iban}\nReference number: {referenceNumber}',
  'invoiceMail.prepaid':
    'Of the total of {total, number, euros}, your prepayment covers {prepaid, number, euros}.',
  'invoiceMail.seller': 'This is a joint invoice, which your seller {name} settles.',
  'job.announcements': 'Announcing new prices and terms',
  'job.feedNumbering': "Numbering the sellers' events",
  'job.importNews': 'Telling sellers of meter data',
  'job.mail': 'Sending invoices and notices',
  'job.outageNews': 'Telling sellers of outages',
  'job.outdatedAlerts': 'Closing outdated alerts',
  'job.printing': 'Making a print batch',
  'job.webhooks': 'Sending webhooks',
  'letter.greeting': 'Hello, {name}',
  'letter.page': 'Page {page} of {pages}',
  'letter.sample': 'This is a sample from a test environment. Do not pay anything on it.',
  'letter.sender': '{name} · Registry code {code}',
  'linkMail.body':
    'Open the link to sign in:\n\n{links}\n\nA link works once, for {minutes} minutes. If you did not ask for it, you need not do anything.',
  'linkMail.subject': 'your sign-in link',
  'paymentCode.text': '{invoice}, reference {referenceNumber}',
} as const;
