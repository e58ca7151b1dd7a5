export default {
  'meterFile.ambiguousExport':
    '"export" may be said of the file or of its energy: press "Say which column is which" and choose whether {column} is consumption or production',
  'meterFile.ambiguousGasHour':
    '{cell} does not tell which hour of its gas day it is: write its start, such as 07:00',
  'meterFile.cellInOtherUnit': '{cell} is not in the unit of its column: name one unit in the heading',
  'meterFile.columnInTwoUnits':
    'the column {column} is said to be both in {unit} and in {other}: leave only the right unit',
  'meterFile.columnOfEitherDirection':
    'the column {column} may be consumption or production: press "Say which column is which" and choose',
  'meterFile.dayAndNightDisagree':
    'day and night add up to {sum, number} kWh, not {stated, number}: correct the figure that is wrong',
  'meterFile.dayAndNightTooLarge':
    'day and night are more than 2 GWh in one row: check the figures and their unit',
  'meterFile.dayOrNightMissing':
    'this has only one of day and night: fill in the other too, with 0 if there was no use',
  'meterFile.dayWithoutNightColumn':
    'day and night need a column each: add the one that is missing, or choose it under "Say which column is which"',
  'meterFile.directionsAsInDatahub':
    'IN is read as production and OUT as consumption, as the Datahub names them',
  'meterFile.directionsWithManyQuantities':
    'a column of directions needs one column of quantities, and there are several: press "Say which column is which" and leave the others unread',
  'meterFile.errorForPoint': 'the Datahub gave an error in place of {eic}',
  'meterFile.footnoteChangesRows': '{text} changes what the rows mean: move it above their header',
  'meterFile.gasNotTaken': 'this is gas in m³, and kWh are needed',
  'meterFile.gasOnlyAsConsumption': 'gas in m³ is taken only as consumption, in one column',
  'meterFile.intervalInFuture':
    'the interval at {cell} is in the future, as it is now {now, time}: check the date, or take the row out',
  'meterFile.intervalNotEnded':
    'the interval at {cell} has not ended, as it is now {now, time}: take the row out, or import the file later',
  'meterFile.invalidEic': '{cell} is not a valid EIC: check all its 16 characters',
  'meterFile.invalidLength':
    'the interval is {minutes, number} minutes, but must be whole quarters, a month at most: check its start and its end',
  'meterFile.invalidMinutes':
    '{cell} is not a length in minutes: write a whole number above zero, such as 15 or 60',
  'meterFile.jsonMalformed': 'the JSON is broken here: download the file again, and do not edit it',
  'meterFile.jsonQuantityUnreadable':
    '"{name}" has no quantity in kWh or m³: download the file from the Datahub again',
  'meterFile.jsonTooDeep': "the JSON is nested more than {depth} deep: check that this is the Datahub's file",
  'meterFile.jsonWithoutPeriods':
    "the JSON has no periods of metering data: check that this is the Datahub's file of metering data",
  'meterFile.missingDate': '{cell} has no date: add it',
  'meterFile.missingDirection': 'the direction is missing: write "consumption" or "production"',
  'meterFile.missingEic': "the EIC is missing: add the metering point's code",
  'meterFile.missingTime': 'the time is missing: add it, or take the row out',
  'meterFile.missingUnit': 'the unit is missing: add it, such as kWh',
  'meterFile.missingYear': '{cell} needs its year, beside it or in a title that names only one',
  'meterFile.multiplier':
    'the multiplier {cell} may or may not be in the figures: if it is, take this row out',
  'meterFile.negativeValue':
    '{cell} is negative: correct it, and give any production in a column of its own, with no minus',
  'meterFile.noHeader':
    'the file starts with {start}, and has no headings for a time and a quantity: press "Say which column is which", or give it headings such as "Start" and "Consumption, kWh"',
  'meterFile.noTimeOrQuantity':
    'one column must be the time, and one a quantity: press "Say which column is which" and choose them',
  'meterFile.noValues':
    'the file has no values under its header on line {line}: check that it was exported for the right period',
  'meterFile.notATime': '{cell} is not a date or a time: write it like 31.01.2026 14:00',
  'meterFile.notOnQuarter': '{cell} is not on a quarter of an hour: the minutes must be 00, 15, 30 or 45',
  'meterFile.otherCommodity':
    '{eic} is {commodity, select, gas {a gas point, and this is kWh} other {an electricity point, and this is m³}}: check the code and the unit',
  'meterFile.otherPoint':
    'the file is for metering point {eic}, not {expected}: check the file and the point',
  'meterFile.otherZone':
    'the file says that its times are in {zone}, and not in {chosen}: choose the file again, and let it be read by its own time zone',
  'meterFile.overlap': '{cell} overlaps the interval on line {line}: correct one of them, or take it out',
  'meterFile.periodWithoutStart':
    'a period of {eic} has no start ("pS"): download the file from the Datahub again',
  'meterFile.pointNeeded': 'the file names no valid EIC: choose the point that it is of',
  'meterFile.productionWithConsumptionColumns':
    'the file says that it is of production, and has several columns of consumption: correct its title or its headings',
  'meterFile.repeatedColumn':
    'the column {column} means the same as an earlier one: press "Say which column is which" and leave one of them unread',
  'meterFile.repeatedHourInOneRow':
    'line {line}: {cell} happened twice and has one row, which is taken to cover both',
  'meterFile.rowInOtherUnit':
    'the row is in {unit}, and its column is said to be in {expected}: correct one of them',
  'meterFile.rowOfOtherPoint':
    'the row is for metering point {eic}, not {expected}: correct the code, or move the row to a file of its own',
  'meterFile.startsAndEnds':
    'some rows are named by their start, and others by their end: send them as two files',
  'meterFile.timesMayBeEnds':
    'the times begin just after midnight and end at midnight, and are read as starts: if they are ends, press "Say which column is which" and choose "End" for their column',
  'meterFile.tooLargeToPost':
    'over all its points, this file covers {months, number} months and {quarters, number} quarter-hours, and the limits are {mostMonths, number} and {mostQuarters, number}: split it',
  'meterFile.tooManyPointMonths':
    'a file may cover {most, number} months, counted over all its points: split it',
  'meterFile.totalDisagrees':
    'the stated total is {stated, number}, but the rows add up to {sum, number}: see that none is missing, or take the total out',
  'meterFile.twoValues': '{cell} has another value on line {line}: keep only the right row',
  'meterFile.unitChanges':
    "the row is in {unit}, and the point's earlier ones are in {earlier}: check the unit and the metering point",
  'meterFile.unknownColumnWithFigures':
    'the column {column} is not known, and its figures may matter: press "Say which column is which" and choose what it holds, or take it out',
  'meterFile.unknownDirection': 'the direction {cell} is not known: write "consumption" or "production"',
  'meterFile.unknownLength': 'one row does not show how long the interval at {cell} is: add its end',
  'meterFile.unknownPoint': 'there is no metering point {eic}: add the point first, or take its rows out',
  'meterFile.unknownQuality': 'the quality {cell} is not known: write "measured", "estimated" or "missing"',
  'meterFile.unknownUnit':
    'the unit {cell} is none of {units}: the figures must be energy, or gas as metered',
  'meterFile.valueInSkippedHour':
    '{cell} has a value, but the clocks skipped that hour: if the file ignores clock changes, press "Read all times as winter time"',
  'meterFile.valueInTwoParts': '{cell} has this value in another part of the file too: keep only one of them',
  'meterFile.valueTooLarge':
    '{cell} is more than {commodity, select, gas {2 million m³} other {2 GWh}} in one row: check the figure and its unit',
  'meterImport.fileTooLarge': 'the file is too large to be downloaded in one piece: download it in parts',
  'meterImport.noFile': 'there is no file of import {id}',
  'meterImport.unknown': 'there is no import {id}',
  'upload.alreadyImported': 'the file has been imported already, and cannot be cancelled',
  'upload.cancelled': 'the upload was cancelled',
  'upload.notCompleted': 'the file did not arrive whole within a day: send it again',
  'upload.partChanged': 'part {number} of the file was changed after it was sent: send the file again',
  'upload.partMissing': 'part {number} of the file has not arrived whole: send the file again',
  'upload.stalled': 'reading the file stood still for a day: send it again',
  'upload.tooLarge': 'a file may be {gigabytes} GB at most: split it',
  'upload.tooManyUnfinished':
    '{count, number} uploads are unfinished: try again when some have ended, which takes a day at most',
  'upload.unknown': 'there is no upload {id}',
  'upload.workbookTooLarge': 'a workbook or JSON may be {megabytes} MB at most: send more than that as CSV',
} as const;
