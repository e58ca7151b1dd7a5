export default {
  'erasure.complaintOpen': 'complaint or dispute {id} has not been answered',
  'erasure.contractRuns': 'contract {id} has not ended',
  'erasure.depositHeld': 'deposit {id} is held',
  'erasure.hasBalance': 'their balance is {sum, number, euros}',
  'erasure.hindered': 'customer {customerId} cannot be erased: {obstacles}',
  'erasure.noRetentionRule':
    'the terms do not say how long records must be kept: an admin can add that in a new version',
  'erasure.referralOpen': 'debt referral {id} is open',
  'erasure.refundUnpaid': 'refund {id} has not been paid',
  'erasure.representsBuilding': 'they represent building {id}',
  'erasure.requestOpen': "a seller's request {id} is open",
  'erasure.unbilled': 'something is still to be billed, at the earliest for {month, date, month}',
  'export.customerErased': 'customer {customerId} was erased on {erasedOn, date}',
  'regulator.notAPseudonym': 'this must be P- and 32 hexadecimal digits',
  'regulator.pseudonymUnknown': 'there is no point under {pseudonym}',
  'report.beingBuilt': 'the report is large, and is being built: ask the same again',
  'report.commodityNotCarried':
    'this operator carries only {commodity, select, gas {gas} other {electricity}}',
  'report.noGeneralServicePrice': 'there is no general-service price for {month, date, month}',
  'report.notAYear': 'this must be a year from {firstYear} to {lastYear}',
  'report.tooLongForXlsx':
    'this table has {count, number} rows, and an Excel file may have {maxRows, number}: download it as CSV',
  'report.tooManyWaiting': '{count} large reports are being built already: ask again later',
} as const;
