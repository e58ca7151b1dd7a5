export default {
  'gas.calorificValueOutOfRange':
    'must be from {least} to {most}: it is the gross value in kWh, not MJ, for a standard m³',
  'gas.certificateNotPdf': 'must be a PDF file',
  'gas.notInTerms': "the tenant's pack has no terms for gas",
  'gas.overpressureNeeded': 'a gas meter with no full corrector needs overpressureBar',
  'gas.priceOutOfRange': 'must be from {least} to {most}: it is in cents a kWh, not euros a MWh',
  'gas.qualityNeeded': 'the gas quality of {month, date, month} has not been recorded',
  'gas.temperatureOutOfRange': 'must be from {least} to {most}: it is in kelvin, which is °C + 273.15',
  'meter.absent': '{eic} has no meter',
  'meterFault.checkAfterLastDay': 'must not be after lastDay',
  'meterFault.comparisonComesFirst':
    'clause {clause} goes by the fuse only where there is nothing to compare with',
  'meterFault.dayNotMetered': 'an error can correct only what was metered, and {day, date} was not',
  'meterFault.endsBetweenReadings': 'must be the day of a reading, such as {day, date}',
  'meterFault.fuseNotInTerms': 'clause {clause} has no calculation by the fuse',
  'meterFault.invalidErrorPercent':
    'must be a percentage in a string, above -100 and under 1000, such as "-12.5"',
  'meterFault.invalidUtilisation': 'must be from 0 to 1',
  'meterFault.lastReadingNeeded': 'needs its reading first, even one that has not moved',
  'meterFault.likeDaysNotMetered': "have no day of this customer's that the meter gave whole",
  'meterFault.likeDaysOutOfRange': 'must be from 1 to {most} days',
  'meterFault.noFuse': '{eic} has no fuse',
  'meterFault.nothingToCompare':
    'the customer has no earlier days to compare with, so it takes {byFuse, select, true {`fuse` or } other {}}`quantity`',
  'meterFault.overlaps': 'the days overlap fault {id}, from {firstDay, date} to {lastDay, date}',
  'meterFault.recordedOtherwise':
    'fault {id} is recorded with other facts: withdraw it, and record one with a new id',
  'meterFault.startsBetweenReadings': 'must be the day after a reading, such as {day, date}',
  'meterFault.startsTooEarly':
    'must be {earliest, date} or later, as {why, select, reach {it reaches back {months, number} months} contractBegan {the contract began then} contractEnded {a contract ended the day before} checked {the meter was checked then} other {the meter was changed the day before}}',
  'meterFault.unknown': 'there is no fault {id} at {eic}',
  'meterFault.useTooLarge': 'the use would be over 100,000 kWh or m³ in a quarter-hour',
  'reading.alreadySent': '{day, date} has a reading, which only the operator can correct',
  'reading.countTooLarge':
    'the meter would have counted over a million a day from {firstDay, date} to {lastDay, date}',
  'reading.differentRegisters':
    '{fromDay, date} and {toDay, date} have different registers, which takes a meter change between them',
  'reading.gasHasOneRegister': 'a gas meter has one register, for the total',
  'reading.goesBackwards':
    'the register goes backwards, from {before} on {fromDay, date} to {after} on {toDay, date}. Record a meter change, or give rolloverAt',
  'reading.incomplete': 'must have `total`, or `day` and `night`',
  'reading.tooMany': 'a point may have {most} readings at most',
  'reading.underMeterFault': 'meter fault {id} stands on the reading of {day, date}: withdraw it first',
  'usage.intervalsPeriodOutOfRange':
    'must be on or after firstDay, for at most {byQuarter} days by quarter, {byHour} by hour or {byDay} by day',
  'usage.noDataNorProfile':
    '{eic} has no meter data for {month, date, month}, and the pack has no standard profile to estimate it by',
  'usage.noProfileKinds': 'the pack has no kinds of profile for {commodity}',
  'usage.noReadingNorProfile':
    '{eic} has no reading for {month, date, month}, and the pack has no standard profile to estimate it by',
  'usage.periodOutOfRange': 'must be on or after firstDay, and within {years} years of it',
  'usage.unmeteredWithoutCapacity':
    '{eic} has no meter, so it needs capacityKw, or a fuse and hoursOfUsePerDay',
} as const;
