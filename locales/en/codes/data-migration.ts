export default {
  'customerSheet.addressNotRecorded':
    "customer {id} is already recorded without {address}: take it out here, or add it on the customer's page first",
  'customerSheet.ambiguousFigure':
    '{cell} is ambiguous: leave out thousands separators, or if these are decimals, add a zero to them',
  'customerSheet.cellWithoutHeading': '{cell} has no heading above it: is a comma splitting a cell?',
  'customerSheet.centuryUnclear': '{cell} may be of either century: write the year in full',
  'customerSheet.codeAlreadyRecorded':
    'customer {id} ({name}) is already recorded with the same code: check it, and if they are one customer, use that number',
  'customerSheet.codeOnOtherRow':
    'customer {id} {where} has the same code: check it, and if they are one customer, use one customer number',
  'customerSheet.columnLacking': 'the sheet lacks this column: add it, and fill it in',
  'customerSheet.customerErased': 'the data of customer {id} has been erased',
  'customerSheet.detailsLacking':
    '{record} {id} is not recorded yet: check this cell, or fill in its other columns too',
  'customerSheet.differsFromRecorded':
    '{record} {id} is already recorded with {known}, not {given}: correct the cell, or change the record first',
  'customerSheet.differsFromRow': '{record} {id} has {here} here, but {earlier} {where}: correct one of them',
  'customerSheet.digitsLost':
    '{cell} has lost digits in a spreadsheet: format the column as text, and enter it again',
  'customerSheet.duplicatePoint':
    'this is a duplicate of the metering point {where}: correct the EIC or delete the row; if the customer changed, end the earlier contract before the next one starts',
  'customerSheet.formulaError': "{cell} is a spreadsheet's error: type the right value in its place",
  'customerSheet.hasErrors':
    'the file has {count, plural, one {an error} other {# errors}}, so nothing was changed. The first is at {first}',
  'customerSheet.negativeFigure': '{cell} is negative: enter zero or more',
  'customerSheet.noHeadings': 'no row has headings such as "Customer number": start from the template',
  'customerSheet.noRows': 'the file has no rows under its headings: fill in a row for each contract',
  'customerSheet.notAChoice': '{cell} cannot stand here: write one of {choices}',
  'customerSheet.notADay': '{cell} is not a day, such as 31.12.2025',
  'customerSheet.notAFuse': '{cell} is not a fuse, such as 25 or 3x25 A',
  'customerSheet.notAWholeNumber': '{cell} is not a whole number',
  'customerSheet.onLine': 'on row {line}',
  'customerSheet.onLineOfSheet': 'on row {line} of sheet {sheet}',
  'customerSheet.repeatedColumn': 'means the same as an earlier column: keep only one of them',
  'customerSheet.tooManyRows': 'a file may have {most, number} rows at most: split it into several',
  'customerSheet.unknownColumn':
    'this is not a column of the template: correct it, or call it {notes} to have it passed over',
  'customerSheet.unknownProfile':
    'there is no such standard profile: leave the cell blank, or write one of {choices}',
  'customerSheet.wrongUnit': 'says that figures are in {unit}, and they must be in kWh',
  'dataMigration.anotherBeingSaved': 'another file is being saved: send this one when it is done',
  'dataMigration.partLacking': 'a part of the file has expired or did not arrive: send the file again',
  'dataMigration.partsWithFile': 'send the file either whole or in parts, and not both',
  'dataMigration.unknown': 'there is no data migration {id}',
  'dataMigration.unknownCheck': 'the result of this check is not kept: send the file again',
  'sheetPlace.column': 'column {column}',
  'sheetPlace.line': 'row {line}',
  'sheetPlace.sheet': 'sheet {sheet}',
} as const;
