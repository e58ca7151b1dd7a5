export default {
  'priceFile.answerIsError': "this is the price service's error, not its prices: download them again",
  'priceFile.includesVat':
    "the prices are said to include VAT: download the exchange's own, which are without it",
  'priceFile.invalidPrice': 'the price is not a number: use the file as downloaded',
  'priceFile.invalidTimestamp': 'this is not a Unix time in seconds: use the file as downloaded',
  'priceFile.jsonMalformed': 'the prices are not valid JSON: download them again',
  'priceFile.noHeader':
    'no line has the headings "Ajatempel (UTC)" and "NPS Eesti" of an exchange price file: use Elering\'s file, or press "Say which column is which"',
  'priceFile.noPriceColumn': 'one column must be the price: press "Say which column is which" and choose it',
  'priceFile.noPrices': 'the file has no Estonian prices: download it again, with Estonia chosen',
  'priceFile.noTimeColumn':
    'one column must be the start of each hour or quarter: press "Say which column is which" and choose it',
  'priceFile.noTimeOfDay': 'this has no time of day: a price is needed for each hour or quarter',
  'priceFile.notAStart': '{cell} is not the start of an hour or a quarter: write it like 31.01.2026 14:00',
  'priceFile.notOnQuarter':
    '{start, time} is not on a quarter of an hour: the minutes must be 00, 15, 30 or 45',
  'priceFile.notUnixTime': '{cell} is not a Unix time in seconds: use the file as downloaded',
  'priceFile.outsideYears': 'the time is outside the years {first} to {last}: check it',
  'priceFile.priceTooLarge':
    'the price is beyond {most, number} €/MWh: check its decimal mark and its column',
  'priceFile.shortenedUnixTime':
    '{cell} is not a Unix time in seconds. A spreadsheet has shortened it: use the file as downloaded',
  'priceFile.tooManyMonths': 'a file may have prices of {most, number} months at most: split it',
  'priceFile.twoPriceColumns':
    'this has two columns of Estonian prices: press "Say which column is which" and leave one of them unread',
  'priceFile.twoPrices':
    '{start, time} has two prices, {price, number} and {other, number}: keep only the right row',
  'priceFile.twoUnits': 'the prices are said to be both in {unit} and in {other}: leave only the right unit',
  'priceFile.unknownUnit': 'the unit {cell} is not known: write one of {units}',
  'priceService.answerTooLarge': "the price service's answer is over {megabytes} MB",
  'priceService.refused':
    'the price service answered with code {status}{isRedirect, select, true {, and redirects are not followed} other {}}',
  'priceService.timedOut': 'the price service did not answer in time',
  'priceService.unreachable': 'the connection to the price service failed',
  'priceService.unreadableAnswer': "the price service's answer cannot be read ({cause})",
} as const;
