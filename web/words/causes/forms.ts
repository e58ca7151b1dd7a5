const ASK_FOR_TABLE = 'küsige andmed .xlsx-, .ods- või CSV-failina';
const SAVE_AS_TABLE = 'salvestage see .xlsx-, .ods- või CSV-failina';

/** What a slip in a form or a file is refused for. */
export const FORMS: Record<string, string> = {
  'is required': 'täitke see väli',
  'must not be empty': 'täitke see väli',
  'must be a mail address': 'see ei ole e-posti aadress',
  '{} is not a mail address': '{1} ei ole e-posti aadress',
  'may be {} addresses at most': 'aadresse võib olla kuni {1}',
  'customer {} is already recorded without {}': 'klient {1} on juba kirjas ilma aadressita {2}',
  '{} is not an Estonian postcode, which has five digits and does not start with 0':
    '{1} ei ole Eesti sihtnumber: selles on viis numbrit ja see ei alga nulliga',
  '{} is not an Estonian postcode: leave it only if the address is abroad':
    '{1} ei ole Eesti sihtnumber: jätke see alles vaid välismaa aadressi korral',
  '{} is written {} in Estonia': '{1} kirjutatakse Eestis {2}',
  'is not a valid personal code': 'see ei ole õige isikukood',
  'is not a valid registry code': 'see ei ole õige registrikood',
  'is not a valid Estonian VAT number': 'see ei ole õige KMKR number',
  'is not a valid IBAN': 'see ei ole õige IBAN',
  'is not a valid EIC: {}': 'see ei ole õige EIC-kood: selles on 16 märki, millest viimane on kontrollmärk',
  'is not a valid reference number: {}': 'see ei ole õige viitenumber',
  'must be a decimal in a string, {}': 'sisestage arv, mis ei ole negatiivne',
  'must be euros in a string, {}': 'sisestage nullist suurem summa sendi täpsusega',
  'must be in the years {} to {}': 'aasta peab olema vahemikus {1}–{2}',
  'is yet to come': 'see ei saa olla tulevikus',
  'is yet to come: {}': 'see ei saa olla tulevikus',
  '{} is already recorded': '{1} on juba kirjas',
  'there is no metering point {}': 'mõõtepunkti {1} ei ole',
  'there is no customer {}': 'klienti {1} ei ole',
  'the tenant is suspended: its data can be read, but not changed':
    'praegu saab siin andmeid lugeda, kuid mitte muuta',

  'must not be before firstDay': 'see ei saa olla enne esimest päeva',
  'must be the first of a month, and {} or later': 'valige kuu esimene päev, kõige varem {1}',
  'contract {} is already on {}': 'leping on juba selles paketis',
  'contract {} ended on {}': 'leping lõppes {2}',
  'contract {} ends on {}, before the change would start': 'leping lõpeb {2}, enne kui muudatus jõustuks',
  'the days overlap contract {} at {}, which runs {}': 'neil päevil kehtib mõõtepunktis juba leping {1}',
  'the last day for withdrawing was {}': 'viimane päev taganemiseks oli {1}',

  'the register goes backwards, from {} on {} to {} on {}. {}':
    'näit väheneks: {2} on see {1}, kuid {4} ainult {3}. Kontrollige näitu või märkige arvesti vahetus või täisring',
  '{} and {} have different registers, which takes a meter change between them':
    '{1} ja {2} näidud on eri tariifidega: märkige nende vahele arvesti vahetus',
  'must be from {} to {}: it is the gross value in kWh, not MJ, {}':
    'peab olema {1}–{2}: sisestage ülemine kütteväärtus kilovatt-tundides, mitte megadžaulides',
  // The form takes degrees Celsius.
  'must be from {} to {}: it is in kelvin, {}':
    'kontrollige temperatuuri: see sisestatakse Celsiuse kraadides',

  'the file is a PDF, not a table: {}': `see on PDF, mitte tabel: ${ASK_FOR_TABLE}`,
  'the file is a picture, not a table: {}': `see on pilt, mitte tabel: ${ASK_FOR_TABLE}`,
  'the file is a Word document, not a table: {}': `see on Wordi dokument, mitte tabel: ${ASK_FOR_TABLE}`,
  'the file is {}, not a table: {}': `see on tekstidokument või esitlus, mitte tabel: ${ASK_FOR_TABLE}`,
  "the file is from Apple's {}": `see on Apple'i Numbersi või Pagesi fail: ${SAVE_AS_TABLE}`,
  'the file is {} ({}): save it as {}': `vormingut {2} ei saa lugeda: ${SAVE_AS_TABLE}`,
  "the file is in Office's old {}": `see on Office'i vanas XML-vormingus: ${SAVE_AS_TABLE}`,
  'the file is an old .xls {}': `see on vana .xls või parooliga töövihik: ${SAVE_AS_TABLE}`,
  'the file is {}: take the table out of it, {}':
    'see on arhiiv või allkirjaümbrik: võtke tabel sealt välja ja saatke see',
  'the file is a damaged .xlsx or .ods {}': 'töövihik on vigane: salvestage see uuesti',
  'the .ods workbook has a password: {}': 'töövihikul on parool: salvestage see ilma paroolita',

  'must be after startedAt': 'see peab olema pärast katkestuse algust',
  'must not be after endedAt': 'see ei saa olla pärast katkestuse lõppu',
  '{} is not part of this outage': '{1} ei kuulu selle katkestuse alla',
  'no metering point has the feeder {} on {}': 'fiidril {1} ei ole {2} ühtki mõõtepunkti',
  'no metering point has the substation {} on {}': 'alajaamal {1} ei ole {2} ühtki mõõtepunkti',
  'the cause {} is none of: {}':
    'põhjus {1} on tundmatu. Sobivad rike, plaaniline, vääramatu jõud, automaatika, kliendi soov, võlg ja lepingurikkumine',
  'the terms allow {} hours for it (clause {})': 'tüüptingimused lubavad kuni {1} tundi (p {2})',
  'the terms allow none in the heating season (clause {})':
    'tüüptingimused ei luba seda kütteperioodil (p {1})',
};
