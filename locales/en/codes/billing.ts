export default {
  'account.alreadyBilled': 'the customer has already been billed for {month, date, month}',
  'account.cannotBill': 'the invoice cannot be made yet: {reason}',
  'account.changedSinceDraft':
    'the sum is now {total, number, euros} instead of the {before, number, euros} that was shown, so look at it again',
  'account.correctionPastReach':
    "a correction of {amount, number, euros} for {month, date, month} is more than {reachMonths} months back, and waits for a clerk's decision",
  'account.farAboveHistory':
    "{total, number, euros} is far beyond the customer's earlier months, which cost {most, number, euros} at most, so check the readings and the meter data",
  'account.farBelowHistory':
    "{total, number, euros} is far below the customer's earlier months, which cost {least, number, euros} at least, so check the readings and the meter data",
  'account.firstBilledLate':
    '{month, date, month} is billed for the first time, more than {reachMonths} months late',
  'account.illustrativePrice':
    'enter the real price of "{charge}" for {month, date, month}, as only a sandbox may issue on an illustrative one',
  'account.largeFirstInvoice':
    '{total, number, euros} is very much for a customer with no earlier invoices, so check the readings and the meter data',
  'account.noCorrectionPastReach':
    'there is no old correction for {month, date, month} that needs a decision',
  'account.tooManyPayers': 'the customer has {count} payers in one run, and {maxPayers} is the most',
  'account.underMinimum':
    '{total, number, euros} is under the minimum of {minimum, number, euros}, and goes on the next invoice',
  'billingRun.alreadyIssuing': '{month, date, month} is being issued, so it is too late for drafts',
  'billingRun.automaticRefused': 'automatic billing was refused: {reason}',
  'billingRun.beforeFirstMonth':
    'the first month billed here is {first, date, month}, and earlier ones are history',
  'billingRun.draftsOutdated':
    'nothing was issued, as the drafts are no longer those that were shown: make them again, and look at the new sum',
  'billingRun.illustrativePrices':
    'only a sandbox may issue on illustrative prices, so enter the real ones for: {rates}',
  'billingRun.issuedImplausible':
    "invoices far outside the customer's history were issued, so check them: {customers, plural, one {# customer} other {# customers}}, {total, number, euros} in all",
  'billingRun.lacksRates': 'enter the rates that are missing for it: {rates}',
  'billingRun.monthNotEnded': 'the month has not ended, as it is {now, time}',
  'billingRun.noCompany':
    'enter the company details in the settings, as an invoice must show its name, codes and address',
  'billingRun.noDraft': 'there is no draft of {month, date, month} for customer {customerId}',
  'billingRun.noGasQuality': 'enter the gas quality of {month, date, month}',
  'billingRun.notATotal': 'give the sum as it was shown, in euros and cents',
  'billingRun.notIssuedYet':
    'issue the invoices of {month, date, month} first, or wait until its run has ended',
  'billingRun.outOfOrder': 'months are billed in order, so issue {next, date, month} first',
  'billingRun.pastVatDeadline': 'the {act} has {month, date, month} invoiced by {deadline, date}',
  'billingRun.previousUnfinished':
    '{month, date, month} cannot be billed until {previousMonth, date, month} is issued whole',
  'billingRun.refused': '{month, date, month} cannot be billed: {causes}',
  'billingRun.totalOnlyForIssuing': 'can be given only when the invoices are issued',
  'billingRun.unknown': 'there is no billing run for {month, date, month}',
  'finding.buildingDeficit': "the apartments' meters counted {kwh, number} kWh more than this main meter",
  'finding.buildingExported':
    '{kwh, number} kWh went to the grid, so the building needs terms of production (clause {clause})',
  'finding.buildingOverGenerationLimit':
    'its nano-generation is {kw, number} kW in all, and {upToKw, number} kW is allowed, so the building needs terms of production (clause {clause})',
  'finding.claimedTwice':
    'a contract now pays for {quantity, number} {unit} that a claim for unlawful use has too',
  'finding.emptyBuildingNeedsContract':
    'no apartment has a contract from {day, date}, so this main meter needs a contract of its own (clause {clause})',
  'finding.emptyBuildingOnOwnPackage':
    'no apartment has a contract from {day, date}, so this main meter pays by its own package (clause {clause})',
  'finding.hourSpike':
    '{kw, number} kW in the hour from {at, time}, and at most {usualKw, number} kW on any other day',
  'finding.lateAfterWarning':
    "the reading is late again after the warning of {sentOn, date}, so a remote meter may be fitted at the customer's cost (clause {clause})",
  'finding.lateReadings':
    'readings were late or missing for {months}, so the customer may be warned of a remote meter (clause {clause})',
  'finding.longUnused':
    'the connection has carried no energy for {years} years, and need not be kept (clause {clause})',
  'finding.longWithoutContract':
    'the connection has had no contract since {since, date}, and need not be kept (clause {clause})',
  'finding.missingData': '{duration} has no data and will be estimated, the first gap from {first, time}',
  'finding.missingGasDays':
    '{count, plural, one {# gas day has} other {# gas days have}} no value and will be estimated',
  'finding.missingReading': 'there is no reading for {day, date}',
  'finding.monthSpike':
    '{now, number} {unit} a day, against at most {before, number} {unit} a day in the month before and a year ago',
  'finding.noHeir':
    'the customer died on {diedOn, date}, and with no heir or owner the contract may be ended from {from, date}',
  'finding.nothingCounted': 'the meter counted nothing',
  'finding.overCapacity': 'the flow reached {flow, number} m³ an hour, and {agreed, number} m³ is agreed',
  'finding.overFuse':
    '{kw, number} kW was {direction, select, taken {taken} other {given}} in the hour from {at, time}, and a fuse of {fuseA} A carries {fuseKw, number} kW',
  'finding.readingDue': 'there is no reading for {day, date}, which is due by {dueOn, date}',
  'finding.readingLateBefore': '{missing}; it was late or missing this year for {months} too',
  'finding.silentWeek': 'the meter counted nothing for a week or more from {since, time}',
  'generalService.missingExchangePrices':
    'load the exchange prices of {month, date, month}: {count, plural, one {# quarter-hour has} other {# quarter-hours have}} none, the first on {first, time}',
  'generalService.monthNotEnded': '{month, date, month} has not ended, as today is {today, date}',
  'generalService.noPrice': 'there is no general-service price for {month, date, month}',
  'generalService.notInPriceList': 'the price list for {month, date, month} has no general service',
  'generalService.notPublished': 'publish the general-service price of {month, date, month} first',
  'generalService.publishedLate': 'it was due by {deadline, date}',
  'invoice.alreadyCancelled': 'invoice {number} has been cancelled already',
  'invoice.erased': 'invoice {number} is past its time of keeping, and its customer is erased from it',
  'invoice.isCancellation': '{number} is itself the cancellation of {cancels}',
  'invoice.unknownLine': 'there is no line {index}',
  'invoice.writtenOffBeforeCancel': 'invoice {number} has been written off: reverse that first',
  'invoiceList.ownOnly': 'you can see only your own issued invoices',
  'invoiceList.sellerByMonthOnly':
    "a seller can list issued invoices by month, and not drafts or one customer's",
  'invoiceList.sellerOnlyForIssued': 'this is only for issued invoices',
  'jointInvoices.none': 'the seller has no joint invoices for {month, date, month}',
  'jointInvoices.unknownPart':
    'there is no part {part} of the joint invoices of {month, date, month}, which have {count}',
  'oneOffCharge.needsAmount': 'enter the sum, as "{charge}" is charged at cost',
  'oneOffCharge.notCustomersPoint': 'customer {customerId} has had no contract at {eic}',
  'oneOffCharge.notListed': 'choose one of the charges in the terms: {charges}',
  'oneOffCharge.overListedSum': 'this must be {eur, number, euros} at most (clause {clause})',
  'ownReading.implausiblyHigh': 'this is more than the connection can have carried. Check the digits',
  'ownReading.lowerThanBefore': 'this is lower than the reading before. If it is right, tell the operator',
  'ownReading.registerMissing': 'fill this in too, as your meter shows it',
  'pricing.fuseOverTable':
    '{name} is for fuses up to {largest} A, not {amperes} A: choose another package or correct the fuse',
  'pricing.needsCapacity':
    "contract {contract}: enter the metering point's agreed capacity, as the capacity fee needs it",
  'pricing.noGasSalePrice': 'enter the sale price of gas for {month, date, month}',
  'pricing.noTemporaryPrice': 'the price list of {from, date} has no price for temporary use',
  'pricing.packageUnfit': 'contract {contract}: {reason}',
  'quote.cannotPrice': '{month, date, month} cannot be priced: {reason}',
  'quote.lacksRates': 'the pack lacks {rates} for that time',
  'quote.monthNotInFile':
    'the file has nothing for {month, date, month}: it covers {firstDay, date} to {lastDay, date}',
  'quote.noEnergy': 'the file has no energy taken from the grid',
  'quote.noPackageForFuse': 'no package in the price list of {from, date} is for a fuse of {fuseA} A',
  'quote.unknownPackage': '{id} is not in the price list of {from, date}, which has: {packages}',
  'readingWarning.noLateMonths': 'none',
  'readingWarning.tooFewLate':
    'clause {clause} needs {monthsInARow} late months in a row or over {moreThanInYear} in a year, and these were late: {late}',
  'unlawfulUse.daysAlreadyCharged':
    'the days from {firstDay, date} to {lastDay, date} are charged already: choose other days, or withdraw that claim first',
  'unlawfulUse.endsInOthersTime':
    "this must be before {firstDay, date}, as the point is then another customer's",
  'unlawfulUse.illustrativePrice': 'the sum stands on an illustrative price, which only a sandbox may charge',
  'unlawfulUse.inBuildingDifference':
    "main meter {main} has counted that use into the building's difference: record a meter fault with its quantity, which moves it to this point",
  'unlawfulUse.needsEnergyPrice': 'enter it, as there is no general-service price for {month, date, month}',
  'unlawfulUse.needsLoad': 'enter it, as the point has no fuse or capacity',
  'unlawfulUse.needsPackage': 'choose one, as customer {customerId} had no contract at the point then',
  'unlawfulUse.noConductorFigures':
    'choose another method, as the terms have no figures for {commodity, select, gas {a gas pipe} other {a conductor}}',
  'unlawfulUse.nothingOwed':
    'nothing is owed: the use comes to {assessed, number} {unit}, and {deducted, number} {unit} is billed for those days',
  'unlawfulUse.pastReach': 'this must be {furthest, date} or later, as it reaches back {reachMonths} months',
  'unlawfulUse.startsInOthersTime': "this must be {free, date} or later, as the point was another customer's",
  'unlawfulUse.tooMuch': 'the use would be over {max, number} {unit}: check the figures',
  'voltageBreach.endsBeforeStart': 'this must not be before the first month',
  'whatIf.tooManyRunning': '{max} calculations may run at once: wait until one is done',
  'whatIf.unknown': 'there is no what-if {id}',
  'whatIf.unknownVersion': 'there is no version {packVersion} of the pack',
} as const;
