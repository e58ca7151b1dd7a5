export default {
  'cell.ambiguousDate': '{cell} may start with the day or the month: write it as DD.MM.YYYY',
  'cell.ambiguousNumber':
    '{cell} is ambiguous, as the file has both points and commas in its figures: use one decimal mark and no thousands separator',
  'cell.damaged': 'this has a damaged cell, with {cell} in it: enter it again, and save the workbook',
  'cell.notANumber': '{cell} is not a number: write it in digits, such as 12.5',
  'cell.notARange': '{cell} is not a range that can be read: write it like 31.01.2026 14:00 - 15:00',
  'cell.notARealDate': '{cell} is not a real date: check the day and the month',
  'cell.notATime': '{cell} is not a time that can be read: write it like 31.01.2026 14:00',
  'cell.outsideYears': '{cell} is outside the years {first} to {last}: check the year',
  'cell.rangeForTime': '{cell} is a range, and one time is needed',
  'cell.skippedTime':
    "{cell} was skipped when the clocks went forward: correct the time, or check the file's time zone",
  'cell.tooLong': 'this has a cell of more than {most, number} characters: shorten it',
  'cell.unknownZone': 'the time zone {cell} is not known: write it as UTC, UTC+2, CET or Europe/Tallinn',
  'file.damagedPart': 'the workbook is damaged, so save it again (its part {part}: {detail})',
  'file.damagedWorkbook': 'the file is a damaged .xlsx or .ods workbook: save it again',
  'file.empty': 'the file is empty: choose one that has data in it',
  'file.hasNoColumns': 'the file is not a table, and has no columns',
  'file.lockedOds': 'the .ods workbook has a password: save it without one',
  'file.mixedEncodings':
    'this has letters in another encoding than the rest of the file: save the whole file as UTF-8',
  'file.moreFaults': 'reading stopped after {count, number} faults, so there may be more',
  'file.neitherTextNorWorkbook':
    'the file is neither text nor an .xlsx or .ods workbook: choose another, or save it as .xlsx or CSV',
  'file.notATable':
    'the file is {kind, select, pdf {a PDF} word {a Word document} picture {a picture} slides {a PowerPoint presentation} other {an OpenDocument text or presentation}}, not a table: ask for the data as .xlsx, .ods or CSV',
  'file.notAnOffset': 'enter the difference from UTC, such as +02:00',
  'file.oldOrLocked': 'the file is an old .xls or a password-protected workbook: save it as .xlsx or CSV',
  'file.otherFormat':
    "the file is {kind, select, fods {a flat OpenDocument file (.fods)} officeXml {in Office's old XML format} xlsb {a binary Excel workbook (.xlsb)} other {from Apple's Numbers or Pages}}: save it as .xlsx, .ods or CSV",
  'file.packed':
    'the file is {kind, select, signed {a signed container (.asice or .bdoc)} other {a gzip, 7z or RAR archive}}: take the table out of it, and send that',
  'file.tooMany':
    'the {whole, select, workbook {workbook} zip {zip} other {file}} has more than {most, number} {what, select, rows {rows} cells {cells} characters {characters in its cells} columns {columns} points {metering points} pointRows {rows for one point} sheets {sheets} links {links} styles {styles} formats {number formats} texts {different texts} parts {parts} other {files}}: split it, or take out what is not needed',
  'file.unpacksTooLarge':
    'the {whole, select, workbook {workbook} other {zip}} unpacks to more than {megabytes, number} MB: split it into smaller files',
  'file.zipped':
    'the file is a zip archive with {count, select, 0 {nothing} other {{names}}} in it: take the table out of it, and send that',
  'layout.headingWithoutRole': 'say what each column holds',
  'layout.tooFewHeadings': 'the choice can be remembered only for a file with two or more headings in words',
  'layout.tooMany':
    '{most, number} choices of columns are remembered already: forget one first, under "Remembered columns"',
  'layout.unknown': 'this choice of columns is not remembered any more',
  'table.column': 'column {column}',
  'table.columnNotRead': 'the column {column} is not known, and is not read',
  'table.endsAgainstHeading':
    '24:00 shows that the times are the intervals\' ends, but the heading says that they are starts: press "Say which column is which" and choose "Start" or "End" for the column of times',
  'table.endsAgainstMidnight':
    '24:00 shows that the times are the intervals\' ends, but line {line} has 00:00: press "Say which column is which" and choose "Start" or "End" for the column of times',
  'table.inColumn': '{column}: {detail}',
  'table.lineOnSheet': '{line} of sheet {sheet}',
  'table.lineTooLong':
    'this is longer than {most, number} characters: check that this is the right file, and export it again',
  'table.nulCharacters':
    'this has NUL characters in it, so the file is damaged or is not text: export it again',
  'table.sheetContinues': 'the sheet {sheet} has no headings, and is read by those of {model}',
  'table.sheetNotRead': 'the sheet {sheet} is not read, as it has no headings that are known',
  'table.sheetWithoutHeadings':
    'the sheet {sheet} has rows that look like data, and no headings that are known: give it those of {model}, or take it out',
  'table.tooFewRoles':
    'the file has {count, plural, one {# column} other {# columns}}, and a choice was made for {given, number}: say what each one holds',
  'table.tooManyCells': 'this has {count} cells under {headings} headings: is a decimal comma splitting one?',
  'table.tooManyTotals': 'follows {count, number} other rows of totals: take some of them out',
  'table.totalDisagrees':
    'the stated total {cell} does not agree with the {rows, number} rows that it is of: see that none is missing, or take the total out',
  'table.unclosedQuote':
    'a quotation mark opens here and is not closed where it should be: close it, or take it out',
  'table.unknownRole': 'a column cannot be taken as {role} in this kind of file: choose again what it holds',
  'xml.closedBeforeOpen': '{opener} is closed before it is open: get the file again from where it was made',
  'xml.cutShort': 'the file ends before its XML does, so it may be cut short: download it again',
  'xml.hasDtd': 'this has a DTD or an entity declaration, which is not allowed: ask for a file without one',
  'xml.malformed': 'the XML is broken here: get the file again from where it was made, and do not edit it',
  'xml.noElement': 'the file has no XML element: check that it is the right one',
  'xml.notClosed': '{opener} is not closed: get the file again from where it was made',
  'xml.secondDocument': 'a second XML document starts here: send each as a file of its own',
  'xml.tagTooLong':
    'this has a tag that is not closed within {most, number} characters: get the file again from where it was made',
  'xml.tooDeep': 'this is nested more than {depth, number} elements deep: check that this is the right file',
  'xml.tooManyElements': 'the file has more than {most, number} XML elements: ask for it in shorter periods',
  'xml.unknownEntity':
    "{escape} is not one of XML's own escapes, and entities are not allowed: ask for a file without them",
  'xml.unreadable': 'the XML cannot be read: check that this is the right file',
} as const;
