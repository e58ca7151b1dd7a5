export default {
  'change.aboveKw': '> {kw} kW',
  'change.added': '{now} (new)',
  'change.apartment': 'apartment',
  'change.centsPerKvarh': '{price, number}\u00a0c/kvarh',
  'change.centsPerKwh': '{price, number}\u00a0c/kWh',
  'change.changed': '{now} (until then {old})',
  'change.conditional': 'conditional',
  'change.days': '{count, plural, one {# day} other {# days}}',
  'change.ended': 'no longer charged (until then {old})',
  'change.euros': '{price, number, euros}',
  'change.eurosPerAmpere': '{price, number}\u00a0€/A',
  'change.eurosPerKw': '{price, number}\u00a0€/kW',
  'change.eurosPerM3': '{price, number}\u00a0€/m³',
  'change.fuse': '{amperes} A',
  'change.gasBlock': '{from}–{to} m³ a year',
  'change.margin': 'Margin on general service',
  'change.otherPlaces': 'and {count} more',
  'change.package': 'Package: {name}',
  'change.perAmpere': 'for each ampere',
  'change.percents': '{person, number}% / {company, number}%',
  'change.retired': 'The package {old} ends, and you move to {name} free of charge.',
  'change.rule': '{name}, clause {clause}',
  'change.same': '{now} (no change)',
  'complaintOutcome.founded': 'You are right.',
  'complaintOutcome.foundedFor': 'You are right ({amount, number, euros}).',
  'complaintOutcome.newDueDay': 'The new due day is {day, date}.',
  'complaintOutcome.unfounded': 'We find it unfounded.',
  'notice.alert.body': '{text}',
  'notice.alert.subject': 'this needs a look',
  'notice.breach-notice.body':
    'The reason: {ground} ({clause}) at {address} (EIC {eic}).\n\n{details}\n\nPlease put this right by {mendBy}, and tell us that you have. There will then be no disconnection.\n\nOtherwise we may disconnect you from {earliestDay} on, under {act}.\n\nIf you disagree, tell us. You can complain to the Competition Authority, and a private person also to the Consumer Disputes Committee. You can also go to court.',
  'notice.breach-notice.subject': 'a warning of disconnection',
  'notice.complaint-answered.body':
    'We have looked into what you raised with us on {receivedOn}.\n\n{answer}\n\n{outcome}',
  'notice.complaint-answered.subject': 'our answer to you',
  'notice.contract-continues.body':
    'The ending of the network contract for {address} (EIC {eic}) has been taken back. It goes on with the same terms.',
  'notice.contract-continues.subject': 'your network contract goes on',
  'notice.contract-ending.body':
    'The last day of the network contract for {address} (EIC {eic}) is {lastDay}.\n\nIf the meter is not read remotely, send us its reading at the end of that day. The final invoice follows.',
  'notice.contract-ending.subject': 'your network contract ends on {lastDay}',
  'notice.contract-inherited.body':
    'From {firstDay}, the network contract for {address} (EIC {eic}) has passed to you as the heir.\n\nIt goes on with the same terms. If you wish to change or end it, let us know.',
  'notice.contract-inherited.subject': 'a network contract has passed to you',
  'notice.contract-terminated.body':
    'We give notice of ending the network contract. Its last day is {lastDay}.\n\nThe reason: {ground} ({clause}) at {address} (EIC {eic}).\n\n{details}\n\nThe contract goes on if you put this right by {mendBy}, and tell us that you have.\n\nIf you disagree, tell us. You can complain to the Competition Authority, and a private person also to the Consumer Disputes Committee. You can also go to court.',
  'notice.contract-terminated.subject': 'we are ending your network contract',
  'notice.contract-withdrawn.body':
    'We confirm that on {day} you withdrew from the network contract for {address} (EIC {eic}).\n\nYou pay only for the service that you have already used.',
  'notice.contract-withdrawn.subject': 'you have withdrawn from the network contract',
  'notice.credit-note.body':
    'Your credit note for network services in {month} is attached.\n\n{payment}\n\n{notes}',
  'notice.credit-note.subject': 'credit note {number}, {month}',
  'notice.debt-to-collector.body':
    '{debt} is overdue (invoices {invoices}). We are handing this debt to {recipient} to collect ({clause}).\n\nYou may have to pay the costs of collecting it, as far as the law allows. Please pay to account {iban}, with the reference number {referenceNumber}.\n\nIf you disagree with the debt, tell us. You can complain to the Competition Authority, and a private person also to the Consumer Disputes Committee. You can also go to court.',
  'notice.debt-to-collector.subject': 'we are handing your debt to a collector',
  'notice.debt-to-register.body':
    "{debt} is overdue (invoices {invoices}). We are giving your name and code, and the debt's sum and dates, to the register of payment defaults that {recipient} keeps ({clause}).\n\nOnce it is paid, we tell the register that it has ended. Please pay to account {iban}, with the reference number {referenceNumber}.\n\nIf any of this is wrong, tell us.",
  'notice.debt-to-register.subject': 'we are reporting your debt to the register of defaults',
  'notice.deposit.body':
    'We ask you to pay a deposit of {amount} by {dueOn}. The ground: {ground} ({clause}).\n\nPlease pay to account {iban}, with the reference number {referenceNumber}.',
  'notice.deposit.subject': 'a request for a deposit',
  'notice.disconnection-notice.body':
    'The reason: {debt} is overdue (invoices {invoices}).\n\nThe time: if it stays unpaid, we may disconnect {address} (EIC {eic}) from {earliestDay} on, under {act}.\n\nThere will be no disconnection if you pay before that. Please pay to account {iban}, with the reference number {referenceNumber}.\n\nYour rights: {rights}\n\nAlternatives: ask us for an instalment plan or for prepayment. Your municipality and debt counsellors can also help.\n\nIf you disagree with the debt, tell us. You can complain to the Competition Authority, and a private person also to the Consumer Disputes Committee. You can also go to court.',
  'notice.disconnection-notice.subject': 'a warning of disconnection',
  'notice.instalment-plan.body':
    'We have agreed that you pay the debt of {debt} in parts:\n\n{schedule}\n\nPlease pay to account {iban}, with the reference number {referenceNumber}.\n\nNew invoices are due as usual.',
  'notice.instalment-plan.subject': 'your instalment plan',
  'notice.invoice.body': 'Your invoice for network services in {month} is attached.\n\n{payment}\n\n{notes}',
  'notice.invoice.subject': 'invoice {number}, {month}',
  'notice.outage-consent-last.body':
    'An outage is planned at {address} (EIC {eic}), of which you also get a notice. Its time is to be agreed with you, and may change with your answer.\n\nStart: {from}\nEnd: {to}\n\nPlease tell us by {answerBy}, in the self-service or in writing, whether that time suits you, and if not, why ({clause}).\n\nThis is the last time that we ask. If we do not agree, we may choose the time ourselves.',
  'notice.outage-consent-last.subject': 'please agree to an outage on {from}',
  'notice.outage-consent.body':
    'An outage is planned at {address} (EIC {eic}), of which you also get a notice. Its time is to be agreed with you, and may change with your answer.\n\nStart: {from}\nEnd: {to}\n\nPlease tell us by {answerBy}, in the self-service or in writing, whether that time suits you, and if not, why ({clause}).\n\nIf you object or do not answer, we will ask again.',
  'notice.outage-consent.subject': 'please agree to an outage on {from}',
  'notice.package-changed.body':
    'As you asked, the network package at {address} (EIC {eic}) is {package} from {firstDay}.\n\nThe fee for the change: {fee}.',
  'notice.package-changed.subject': 'a new network package from {firstDay}',
  'notice.package-forced.body':
    'The present network package no longer fits {address} (EIC {eic}). From {firstDay} the package is {package}.\n\nThis change is free. If you would rather have another package, let us know.',
  'notice.package-forced.subject': 'your network package changes on {firstDay}',
  'notice.planned-outage-cancelled.body':
    'The outage at {address} (EIC {eic}) that was to start on {from} will not take place.',
  'notice.planned-outage-cancelled.subject': 'the planned outage on {from} is off',
  'notice.planned-outage.body':
    'Because of work on the network, supply will be cut at {address} (EIC {eic}).\n\nStart: {from}\nEnd: {to}\n\nSupply may be back sooner. If you have had an earlier notice of this outage, these times replace it.',
  'notice.planned-outage.subject': 'a planned outage on {from}',
  'notice.prices-called-off.body':
    'We told you of a new price list from {firstDay}. That change will not take place.',
  'notice.prices-called-off.subject': 'the announced price change is called off',
  'notice.prices-changing.body':
    'A new price list for network services holds from {firstDay}. Prices are without VAT.\n\n{details}\n\nIf you do not accept the change, you have the right to give notice on your contract. To do so, contact us.',
  'notice.prices-changing.subject': 'a new price list from {firstDay}',
  'notice.read-by-hand.body':
    'We will not be reading the meter at {address} (EIC {eic}) remotely after all. Please send its reading at the end of each month.',
  'notice.read-by-hand.subject': 'please send your meter readings again',
  'notice.reading-due.body':
    'Please send the reading of the meter at {address} (EIC {eic}), as it stood at the end of {day}, by {dueOn}.\n\nWithout it we bill an estimate, and put that right once a reading arrives.',
  'notice.reading-due.subject': 'please send your meter reading',
  'notice.reading-warning.body':
    "The reading at {address} (EIC {eic}) was late or missing for {months}.\n\nFrom now on, please send each month's last reading by its due day.\n\nIf one is late again, we may fit a remote reading device at your cost ({clause}). The device and its fitting cost {cost} before VAT.",
  'notice.reading-warning.subject': 'your readings must come in time',
  'notice.reduction-withdrawn.body':
    'We told you this about {address} (EIC {eic}): {breach}\n\nThat record has been corrected, and its reduction of {sum} does not apply. If it was on an invoice, the next one puts that right.',
  'notice.reduction-withdrawn.subject': 'the record of an outage has been corrected',
  'notice.reduction.body':
    'At {address} (EIC {eic}): {breach}\n\nWe are sorry. We are reducing your network fee by {sum} before VAT, under {act}.\n\nThe reduction will be on your invoice. You do not need to do anything.',
  'notice.reduction.subject': 'we are reducing your network fee',
  'notice.reminder.body':
    'Our records show {debt} overdue (invoices {invoices}).\n\nPlease pay to account {iban}, with the reference number {referenceNumber}.\n\nThe fee for this reminder: {fee}. If you have already paid, please ignore it. If paying is hard, ask us for an instalment plan.',
  'notice.reminder.subject': 'a payment reminder',
  'notice.remote-reading.body':
    'From {firstDay} we read the meter at {address} (EIC {eic}) remotely. From that day you need send no readings.\n\nThe network contract changes on the same day. No separate agreement is needed ({clause}).',
  'notice.remote-reading.subject': 'your meter is read remotely from {firstDay}',
  'notice.termination-put-off.body':
    'Our notice went out late, so the last day of the network contract at {address} (EIC {eic}) is now {lastDay}.\n\nThe contract goes on if you put the breach right by {mendBy}, and tell us that you have.',
  'notice.termination-put-off.subject': 'the end of your network contract is put off',
  'notice.terms-called-off.body':
    'We told you of new standard terms from {firstDay}. That change will not take place.',
  'notice.terms-called-off.subject': 'the announced change of terms is called off',
  'notice.terms-changing.body':
    'The standard terms of your network contract change on {firstDay}.\n\n{details}\n\nIf you do not accept the change, you have the right to give notice on your contract. To do so, contact us.',
  'notice.terms-changing.subject': 'new standard terms from {firstDay}',
  'notice.visit.body':
    'We will come to {address} (EIC {eic}) on {day}.\n\n{purpose}\n\nPlease give us access by {accessBy} ({clause}). If the time does not suit you, tell us.',
  'notice.visit.subject': 'we will visit on {day}',
  'notice.webhook-paused.body':
    'Your webhook at {host} takes no events, and we have stopped sending. The last error was: {error}.\n\nNo event is lost. Once it is mended, save the URL again (PUT {path}), and we will send those that are waiting.',
  'notice.webhook-paused.subject': 'your webhook has been paused',
  'termsRule.access': 'Access to the meter',
  'termsRule.apartments': "Apartments' monthly fee",
  'termsRule.billing': 'Invoicing',
  'termsRule.breaches': 'Breaches of the contract',
  'termsRule.capacityYear': 'Capacity fee',
  'termsRule.charges': 'A one-off charge',
  'termsRule.collectors': 'Debt collectors',
  'termsRule.conditionalFee': 'Conditional monthly fee',
  'termsRule.corrections': 'Corrections of invoices',
  'termsRule.defaultRegister': 'The register of payment defaults',
  'termsRule.deposits': 'Deposits',
  'termsRule.disputes': 'Disputing an invoice',
  'termsRule.estimates': 'Estimates of use',
  'termsRule.exportSurcharge': 'Surcharge on export',
  'termsRule.generalService': 'General service',
  'termsRule.lateInterest': 'Late interest a day, person / company',
  'termsRule.lateReadings': 'Late readings',
  'termsRule.meterFaults': 'A faulty meter',
  'termsRule.minimumInvoice': 'Smallest invoice',
  'termsRule.monthlyFee': 'Monthly fee',
  'termsRule.other': 'A rule of the terms',
  'termsRule.packageChange': 'Fee for a change of package',
  'termsRule.partMonth': 'Fee for a part month',
  'termsRule.payment': 'Time to pay',
  'termsRule.paymentOrder': 'What a payment covers first',
  'termsRule.readings': 'Sending readings',
  'termsRule.refunds': 'Refund of a prepayment',
  'termsRule.reminders': 'Reminders',
  'termsRule.renewal': 'Renewal of the contract',
  'termsRule.termination': 'Notice to end the contract',
  'termsRule.unlawfulUse': 'Unlawful use',
} as const;
