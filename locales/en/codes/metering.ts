export default {
  'gas.calorificValueOutOfRange':
    'this must be from {least} to {most}: it is the gross value in kWh, not MJ, for a standard m³',
  'gas.certificateNotPdf': 'choose a PDF file',
  'gas.noCertificate': 'there is no certificate of gas quality for {month, date, month}',
  'gas.noQuality': 'there is no gas quality for {month, date, month}',
  'gas.notInTerms': 'the standard terms in use have nothing on gas',
  'gas.overpressureNeeded': "the gas meter has no full corrector: enter the metering point's overpressure",
  'gas.priceOutOfRange': 'this must be from {least} to {most}: it is in cents a kWh, not euros a MWh',
  'gas.qualityNeeded': 'the gas quality of {month, date, month} has not been recorded: enter it',
  'gas.temperatureOutOfRange': 'this must be from {least} to {most}: it is in kelvin, which is °C + 273.15',
  'meter.absent': 'metering point {eic} has no meter: check the point, or record its meter first',
  'meterFault.checkAfterLastDay': 'this must not be after the last faulty day',
  'meterFault.comparisonComesFirst':
    'clause {clause} goes by the fuse only where there is nothing to compare with: choose "By like days"',
  'meterFault.dayNotMetered':
    "the meter's error can correct only what was metered, and {day, date} was not: choose another method, or other days",
  'meterFault.endsBetweenReadings': 'this must be the day of a reading, such as {day, date}',
  'meterFault.fuseNotInTerms': 'clause {clause} has no calculation by the fuse: choose another method',
  'meterFault.invalidErrorPercent': 'enter a percentage above -100 and under 1000, such as -12.5',
  'meterFault.invalidUtilisation': 'enter a share from 0 to 1, such as 0.3',
  'meterFault.lastReadingNeeded': "enter this day's reading first, even one that has not moved",
  'meterFault.likeDaysNotMetered':
    "none of these is a day of this customer's that was metered in full: choose other days",
  'meterFault.likeDaysOutOfRange': 'choose from 1 to {most, number} days, with the first not after the last',
  'meterFault.noFuse': '{eic} has no main fuse recorded: enter it, or choose another method',
  'meterFault.nothingToCompare':
    'the customer has no earlier days to compare with: choose {byFuse, select, true {"By the fuse" or } other {}}"By a control meter"',
  'meterFault.overlaps':
    'the days overlap the fault from {firstDay, date} to {lastDay, date}: choose other days, or withdraw that fault',
  'meterFault.recordedOtherwise':
    'this fault is recorded already, with other facts: withdraw it, and record a new one',
  'meterFault.startsBetweenReadings': 'this must be the day after a reading, such as {day, date}',
  'meterFault.startsTooEarly':
    'this must be {earliest, date} or later, as {why, select, reach {it reaches back {months, number} months} contractBegan {the contract began then} contractEnded {a contract ended the day before} checked {the meter was checked then} other {the meter was changed the day before}}',
  'meterFault.tooMany': 'a point may have {most, number} faults at most',
  'meterFault.unknown': 'there is no such meter fault at {eic}',
  'meterFault.useTooLarge': 'the use would be over 100,000 kWh or m³ in a quarter-hour: check the figures',
  'reading.alreadySent': '{day, date} has a reading already: to correct it, contact the network operator',
  'reading.countTooLarge':
    'the meter would have counted over a million a day from {firstDay, date} to {lastDay, date}: check the digits',
  'reading.differentRegisters':
    'of the readings of {fromDay, date} and {toDay, date}, one is a total and the other by day and night: enter them alike, or record a meter change between them',
  'reading.gasHasOneRegister': 'a gas meter has one register: enter only the total reading',
  'reading.goesBackwards':
    'the reading would go down, from {before, number} on {fromDay, date} to {after, number} on {toDay, date}: check it, or record a meter change or that the meter has rolled over',
  'reading.incomplete': 'enter either the total reading, or both the day and the night reading',
  'reading.noLongerWaiting':
    'this reading waits no longer: the customer has corrected it, or a colleague has decided. Look at the readings again',
  'reading.notTakenToday': 'no reading can be sent for this meter today',
  'reading.tooMany': 'a point may have {most, number} readings at most: remove some that are not needed',
  'reading.tooManyWaiting':
    'several readings of this meter are being checked already: correct those, or contact the network operator',
  'reading.underMeterFault':
    'a meter fault is reckoned from the reading of {day, date}: withdraw the fault first',
  'usage.intervalsPeriodOutOfRange':
    'this must be on or after the first day, for at most {byQuarter, number} days by quarter, {byHour, number} by hour or {byDay, number} by day',
  'usage.noDataNorProfile':
    "{eic} has no meter data for {month, date, month}, and the terms have no standard profile to estimate it by: import the month's meter data",
  'usage.noProfileKinds':
    'the terms have no kinds of profile for {commodity, select, gas {gas} other {electricity}}: leave this empty',
  'usage.noReadingNorProfile':
    '{eic} has no reading for {month, date, month}, and the terms have no standard profile to estimate it by: enter the reading',
  'usage.periodOutOfRange': 'this must be on or after the first day, and within {years, number} years of it',
  'usage.unmeteredWithoutCapacity':
    '{eic} has no meter: enter its agreed capacity, or its main fuse and its hours of use a day',
} as const;
