export default {
  'bankColumn.account': 'Client account',
  'bankColumn.amount': 'Amount',
  'bankColumn.archiveId': 'Archiving code',
  'bankColumn.currency': 'Currency',
  'bankColumn.day': 'Date',
  'bankColumn.direction': 'Debit/Credit',
  'bankColumn.entryReference': 'Transaction reference',
  'bankColumn.payerCode': 'Personal code or register code',
  'bankColumn.payerIban': 'Beneficiary/Payer account',
  'bankColumn.payerName': 'Beneficiary/Payer',
  'bankColumn.referenceNumber': 'Reference number',
  'bankColumn.returnReason': 'Return reason',
  'bankColumn.rowType': 'Row type',
  'bankColumn.servicerReference': 'Account servicer reference',
  'bankColumn.text': 'Details',
  'bankColumn.transactionType': 'Transaction type',
  'bankColumn.ultimateName': 'Ultimate debtor name',
  'bankColumn.valueDay': 'Value date',
  'camt.badDirection':
    'the entry is marked as neither a credit nor a debit: download the statement from the bank again',
  'camt.badReversalMark':
    'the entry does not say clearly whether it is a reversal: download the statement from the bank again',
  'camt.batchNotSplit':
    'line {line}: the batch does not give amounts that add up to its total, so it is one entry that names no payer',
  'camt.noAccount': 'the statement names no account: download it from the bank again',
  'camt.noAmount': 'the entry has no amount with a currency: download the statement from the bank again',
  'camt.noDay': 'the entry has no booking date: download the statement from the bank again',
  'camt.noStatement':
    "{name} holds no camt.053 statement, camt.052 report or camt.054 notification: download the account's statement from the bank",
  'camt.notADay': 'the booking date {text} is not a real day: download the statement from the bank again',
  'camt.notAnAmount': '{text} is not an amount in euros and cents, such as 12.50',
  'refundOrder.amountOutOfRange': 'this must be euros and cents from 0.01 to 999999999.99',
  'refundOrder.badId': 'this must be 1 to 35 letters, digits, dots, colons, pluses or hyphens',
  'refundOrder.notAnIban': '{iban} is not a valid IBAN',
  'refundOrder.repeatedTransferId': 'this must each have an id of its own',
  'returnReason.accountBlocked': 'the account is blocked',
  'returnReason.accountClosed': 'the account is closed',
  'returnReason.holderDied': "the account's holder has died",
  'returnReason.paidTwice': 'it was paid twice',
  'returnReason.paymentForbidden': 'the account takes no such payment',
  'returnReason.recalled': 'the payer called it back',
  'returnReason.refused': 'the payee refused it',
  'returnReason.wrongAccount': 'the account number is wrong',
  'returnReason.wrongName': 'the name does not fit the account',
  'statement.ambiguousAmount': '{cell} may have thousands or decimals: write it with two decimals',
  'statement.badDirection': '{direction} is neither a debit (D) nor a credit (K or C)',
  'statement.balancesDisagree':
    'line {line}: the opening balance and the entries come to {reached, number}, but the closing balance is {closing, number}: entries may be missing',
  'statement.columnTwice': 'this has the column “{column}” twice: keep only one',
  'statement.columnsMissing': 'add these columns, or say which they are: {columns}',
  'statement.digitsLost':
    '{column} {text} has lost digits in a spreadsheet: send the file as the bank gave it',
  'statement.emptyCell':
    'the column “{column}” is empty here: fill it in, or send the file as the bank gave it',
  'statement.entriesWithoutReference':
    "entries without a bank's reference: {count}. They are known by day, amount, payer and text, so an equal one in another file counts as the same",
  'statement.entryInFuture':
    'an entry is booked on {bookedOn, date}, which is yet to come: today is {today, date}',
  'statement.entryMayRepeat':
    '{amount, number, euros} on {bookedOn, date} may have come in another statement already, and waits for a clerk',
  'statement.moreWarnings': 'and {more} more warnings',
  'statement.negativeCredit': 'a credit has a negative amount',
  'statement.notACurrency': '{currency} is not a currency',
  'statement.notADay': '{text} is not a date',
  'statement.notARowType': '{type} is not a row type, such as 20',
  'statement.notAnAmount': '{cell} is not an amount in euros and cents',
  'statement.notAnIban': 'the account {account} is not an IBAN',
  'statement.otherAccount': "the statement is for {accounts}, not for the operator's account {iban}",
  'statement.referenceReused':
    '{amount, number, euros} on {bookedOn, date} is booked as new money, though another payment of that day has the same bank reference: check both',
  'statement.referenceTooLong': 'the reference {text} is over {most} characters',
  'statement.refundDebitDiffers':
    '{amount, number, euros} left the bank on {bookedOn, date} for refund {refundId}, which is {status} and for {refundAmount, number, euros}',
  'statement.returnBookedAsPayment':
    '{amount, number, euros} on {bookedOn, date} is a transfer of ours that came back, but an earlier statement booked it as a payment: tie that payment to its refund',
  'statement.tooLarge': 'a bank statement may be 4 MB at most: export a shorter period',
  'statement.tooManyCells': 'this has more cells than the header: a text with a separator in it needs quotes',
  'statement.unknownFormat':
    "the file is neither camt.053, camt.052 or camt.054 XML nor a bank's CSV: no row has their headers, such as Kliendi konto, Kuupäev and Summa",
  'statementZip.damaged': 'the file is a damaged zip or workbook, or has a password',
  'statementZip.fileNotRead': '{name} in the zip is no statement, and was not read',
  'statementZip.inFile': 'in {name}: {detail}',
  'statementZip.nested': 'a zip or a workbook inside a zip is not read: send it by itself',
  'statementZip.noStatement':
    'the zip holds no statement, only: {count, plural, =0 {nothing} one {{names}} other {{names}}}',
} as const;
