export default {
  'account.illustrativePrice':
    '{charge} for {month, date, month} stands on an illustrative price, which only a sandbox may issue',
  'account.noCorrectionPastReach': 'there is no correction past the reach for {month, date, month}',
  'billingRun.beforeFirstMonth':
    "this tenant's first month is {first, date, month}, and earlier ones are history",
  'billingRun.illustrativePrices':
    'only a sandbox may issue on illustrative prices, which these are: {rates}',
  'billingRun.lacksRates': 'the pack lacks these rates for it: {rates}',
  'billingRun.noCompany': 'the tenant has no `company`, whose name, codes and address an invoice must show',
  'billingRun.noGasQuality': 'the gas quality of {month, date, month} has not been recorded',
  'billingRun.outOfOrder': 'months are billed in order, and {next, date, month} has not been issued',
  'finding.claimedTwice':
    'a contract now pays for {quantity, number} {unit} that claim {id} for unlawful use has too',
  'finding.missingData':
    '{count} quarter-hours have no value and will be estimated, the first at {first, time}',
  'finding.missingGasDays': '{count} gas days have no value and will be estimated',
  'generalService.missingExchangePrices':
    'the exchange price is missing for {count} quarter-hours of {month, date, month}, the first at {first, time}',
  'generalService.notPublished': 'the general-service price of {month, date, month} has not been published',
  'invoice.erased': 'invoice {number} has had its time, and its customer is erased from it',
  'invoiceList.ownOnly': 'a customer lists their own issued invoices, and no others',
  'invoiceList.sellerByMonthOnly':
    "a seller's token lists issued invoices by month, and not drafts or a customer's",
  'invoiceList.sellerOnlyForIssued': 'is only for issued invoices',
  'oneOffCharge.needsAmount': 'is required, as {charge} is charged at cost',
  'oneOffCharge.notListed': "must be one of the pack's charges: {charges}",
  'oneOffCharge.overListedSum': 'must be {eur, number, euros} at most (clause {clause})',
  'ownReading.implausiblyHigh': 'is more than the connection can have carried. Check the digits',
  'ownReading.lowerThanBefore': 'is lower than the reading before. If it is right, tell the operator',
  'ownReading.registerMissing': 'is required for this meter',
  'pricing.fuseOverTable': '{name} is for fuses up to {largest} A, not {amperes} A',
  'pricing.needsCapacity': "contract {contract}: the capacity fee needs the point's capacityKw",
  'pricing.noGasSalePrice': 'the sale price of gas for {month, date, month} has not been recorded',
  'unlawfulUse.daysAlreadyCharged':
    'firstDay, lastDay: the days from {firstDay, date} to {lastDay, date} are charged already, by {id}',
  'unlawfulUse.endsInOthersTime': "must be before {firstDay, date}, as the point is then another customer's",
  'unlawfulUse.needsEnergyPrice':
    'is required, as there is no general-service price for {month, date, month}',
  'unlawfulUse.needsLoad': 'is required, as the point has no fuse or capacity',
  'unlawfulUse.needsPackage': 'is required, as customer {customerId} had no contract at the point then',
  'unlawfulUse.noConductorFigures': 'the pack has no figures for a conductor of {commodity}',
  'unlawfulUse.pastReach': 'must be {furthest, date} or later, as it reaches back {reachMonths} months',
  'unlawfulUse.startsInOthersTime': "must be {free, date} or later, as the point was another customer's",
  'unlawfulUse.tooMuch': 'the use would be over {max, number} {unit}',
  'voltageBreach.endsBeforeStart': 'must not be before firstMonth',
  'whatIf.tooManyRunning': '{max} what-ifs may run at once; wait for {ids}',
} as const;
