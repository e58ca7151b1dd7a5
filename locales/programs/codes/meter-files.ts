export default {
  'meterFile.ambiguousExport':
    '"export" may be said of the file or of its energy: say whether {column} is consumption or production',
  'meterFile.columnInTwoUnits': 'the column {column} is said to be both in {unit} and in {other}',
  'meterFile.columnOfEitherDirection':
    'the column {column} may be consumption or production: say which it is',
  'meterFile.dayAndNightDisagree': 'day and night add up to {sum} kWh, not {stated}',
  'meterFile.dayAndNightTooLarge': 'day and night are more than 2 GWh in one row',
  'meterFile.dayOrNightMissing': 'has only one of day and night',
  'meterFile.dayWithoutNightColumn': 'a day column needs a night column beside it',
  'meterFile.directionsWithManyQuantities':
    'a column of directions needs one column of quantities, and there are several',
  'meterFile.intervalInFuture': 'the interval at {cell} is yet to come: it is {now, time}',
  'meterFile.intervalNotEnded':
    'the interval at {cell} has not ended, so part of it is yet to come: it is {now, time}',
  'meterFile.invalidEic': '{cell} is not a valid EIC',
  'meterFile.invalidLength': 'the interval is {minutes} minutes, but must be whole quarters, a month at most',
  'meterFile.invalidMinutes': 'minutes must be a whole number above zero, not {cell}',
  'meterFile.jsonMalformed': 'the JSON is not valid: {english}',
  'meterFile.jsonQuantityUnreadable': '{name} must be an object with kwh or m3',
  'meterFile.jsonTooDeep': 'the JSON is nested more than {depth} deep',
  'meterFile.jsonWithoutPeriods': 'the JSON has no periods of metering data, which start with "pS"',
  'meterFile.missingDate': '{cell} has no date',
  'meterFile.missingDirection': 'the direction is missing',
  'meterFile.missingEic': 'the EIC is missing',
  'meterFile.missingTime': 'the time is missing',
  'meterFile.missingUnit': 'the unit is missing',
  'meterFile.negativeValue': '{cell} is negative',
  'meterFile.noHeader':
    'no header with a time and a quantity in kWh follows {start}. One that works: eic,start,minutes,import_kwh',
  'meterFile.noTimeOrQuantity': 'one column must be the time, and one a quantity',
  'meterFile.noValues': 'the file has no values under its header on line {line}',
  'meterFile.notATime': '{cell} is not a date or a time',
  'meterFile.notOnQuarter': '{cell} is not on a quarter of an hour',
  'meterFile.otherCommodity':
    '{eic} is {commodity, select, gas {a gas point, and this is kWh} other {an electricity point, and this is m³}}',
  'meterFile.otherPoint': 'the file is for {eic}, not {expected}',
  'meterFile.otherZone': 'the file says that its times are in {zone}, and not in {chosen}',
  'meterFile.overlap': '{cell} overlaps the interval on line {line}',
  'meterFile.periodWithoutStart': 'a period of {eic} has no start, pS',
  'meterFile.pointNeeded': 'is required, as the file names no valid EIC',
  'meterFile.productionWithConsumptionColumns':
    'the file says that it is of production, and has several columns of consumption',
  'meterFile.repeatedColumn': 'the column {column} means the same as an earlier one',
  'meterFile.rowInOtherUnit': 'the row is in {unit}, and its column is said to be in {expected}',
  'meterFile.rowOfOtherPoint': 'the row is for {eic}, not {expected}',
  'meterFile.timesMayBeEnds':
    'the times begin just after midnight and end at midnight: they are read as starts. If they are ends, say so of their column',
  'meterFile.tooLargeToPost':
    'a file may cover {mostMonths} point-months and {mostQuarters} quarter-hours, and this covers {months} and {quarters}: split it, or send it as an upload',
  'meterFile.tooManyPointMonths': 'a file may cover {most} point-months: split it',
  'meterFile.totalDisagrees': 'the stated total is {stated}, but the rows add up to {sum}',
  'meterFile.twoValues': '{cell} has another value on line {line}',
  'meterFile.unitChanges': "the row is in {unit}, and the point's earlier ones are in {earlier}",
  'meterFile.unknownColumnWithFigures':
    'the column {column} is not known, and its figures may matter: say what it holds, or take it out',
  'meterFile.unknownDirection': 'the direction {cell} is neither consumption nor production',
  'meterFile.unknownPoint': 'there is no metering point {eic}',
  'meterFile.unknownQuality': 'the quality {cell} is none of: measured, estimated, missing',
  'meterFile.valueInSkippedHour':
    '{cell} has a value, but the clocks skipped that hour. If the file ignores clock changes, give its fixed offset, such as utcOffset=+02:00',
  'meterFile.valueInTwoParts': '{cell} has this value in another part of the file too',
  'meterFile.valueTooLarge':
    '{cell} is more than {commodity, select, gas {2 million m³} other {2 GWh}} in one row',
  'meterImport.fileTooLarge': 'the file is too large for one answer: /meter-data/{id}/file-parts has it',
  'upload.alreadyImported': 'upload {id} has been imported',
  'upload.cancelled': 'it was cancelled',
  'upload.notCompleted': 'it was not completed within a day: send it again',
  'upload.partChanged': 'part {number} was changed after the upload was completed',
  'upload.partMissing': 'part {number} has not arrived with its {sizeBytes} bytes',
  'upload.stalled': 'reading it stood still for a day: send it again',
  'upload.tooLarge': 'an upload may be {gigabytes} GB at most',
  'upload.tooManyUnfinished': '{count} uploads are unfinished: complete or cancel some first',
} as const;
