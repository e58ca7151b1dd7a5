export default {
  'customerSheet.addressNotRecorded':
    'klient {id} on juba kirjas, kuid ilma aadressita {address}: eemaldage see siit või lisage see enne kliendi lehel',
  'customerSheet.ambiguousFigure':
    'arvu {cell} saab lugeda kaheti: jätke tuhandete eraldaja ära, või kui need on kümnendkohad, lisage lõppu null',
  'customerSheet.cellWithoutHeading':
    'lahtri {cell} kohal ei ole pealkirja: kontrollige, kas mõni koma on lahtri kaheks jaganud',
  'customerSheet.centuryUnclear': 'kuupäevast {cell} ei selgu sajand: kirjutage aasta nelja numbriga',
  'customerSheet.codeAlreadyRecorded':
    'sama koodiga on juba kirjas klient {id} ({name}): kontrollige koodi ja kui see on sama klient, kasutage tema kliendinumbrit',
  'customerSheet.codeOnOtherRow':
    'sama kood on ka {where} kliendil {id}: kontrollige koodi ja kui see on sama klient, kasutage üht kliendinumbrit',
  'customerSheet.columnLacking': 'see veerg on tabelist puudu: lisage ja täitke see',
  'customerSheet.customerErased': 'kliendi {id} andmed on kustutatud',
  'customerSheet.detailsLacking':
    '{record} {id} ei ole veel kirjas: kontrollige seda lahtrit või täitke ka tema ülejäänud veerud',
  'customerSheet.differsFromRecorded':
    '{record} {id} on juba kirjas ja seal on {known}, mitte {given}: parandage lahter või muutke enne salvestatud andmeid',
  'customerSheet.differsFromRow':
    '{record} {id} on ka {where} ja seal on {earlier}, siin aga {here}: parandage üks neist',
  'customerSheet.digitsLost':
    'tabelarvutus on arvust {cell} numbreid kaotanud: vormindage veerg tekstiks ja sisestage see uuesti',
  'customerSheet.duplicatePoint':
    'duplikaat, sama mõõtepunkt on ka {where}: parandage EIC või kustutage rida; kui klient vahetus, peab eelmine leping lõppema enne uue algust',
  'customerSheet.formulaError': '{cell} on tabelarvutuse veateade: kirjutage selle asemele õige väärtus',
  'customerSheet.hasErrors':
    'failis on {count, plural, one {üks viga} other {# viga}}, seega midagi ei muudetud. Esimene viga: {first}',
  'customerSheet.negativeFigure': '{cell} on negatiivne: sisestage null või suurem arv',
  'customerSheet.noHeadings':
    'ühelgi real ei ole veergude pealkirju, näiteks "Kliendi number": alustage mallist',
  'customerSheet.noRows': 'failis ei ole pealkirjade all ühtki rida: täitke iga lepingu kohta üks rida',
  'customerSheet.notAChoice': '{cell} siia ei sobi; kirjutage üks neist: {choices}',
  'customerSheet.notADay': '{cell} ei ole kuupäev: kirjutage näiteks 31.12.2025',
  'customerSheet.notAFuse': '{cell} ei ole peakaitsme suurus: kirjutage näiteks 25 või 3x25 A',
  'customerSheet.notAWholeNumber': '{cell} ei ole täisarv: kirjutage näiteks 12',
  'customerSheet.onLine': 'real {line}',
  'customerSheet.onLineOfSheet': 'lehe „{sheet}“ real {line}',
  'customerSheet.repeatedColumn': 'see veerg tähendab sama mis üks eelmistest: jätke alles ainult üks',
  'customerSheet.tooManyRows': 'failis võib olla kuni {most, number} rida: jagage see mitmeks failiks',
  'customerSheet.unknownColumn':
    'sellist veergu mallis ei ole: parandage pealkiri või pange pealkirjaks „{notes}“, et veerg vahele jätta',
  'customerSheet.unknownProfile':
    'sellist tüüpgraafikut ei ole; jätke lahter tühjaks või kirjutage üks neist: {choices}',
  'customerSheet.wrongUnit':
    'selle rea järgi on arvude ühik {unit}: teisendage need kilovatt-tundideks ja parandage ühik',
  'dataMigration.anotherBeingSaved':
    'praegu salvestatakse teist faili: saatke see fail siis, kui eelmine on valmis',
  'dataMigration.partLacking': 'osa failist on aegunud või ei jõudnud kohale: saatke fail uuesti',
  'dataMigration.partsWithFile': 'saatke fail kas tervikuna või osadena, mitte mõlemat korraga',
  'dataMigration.unknown': 'sissetoomist {id} ei ole',
  'dataMigration.unknownCheck': 'selle kontrolli tulemust ei ole alles: saatke fail uuesti',
  'sheetPlace.column': 'veerg {column}',
  'sheetPlace.line': 'rida {line}',
  'sheetPlace.sheet': 'leht „{sheet}“',
};
