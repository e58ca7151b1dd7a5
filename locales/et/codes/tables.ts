export default {
  'cell.ambiguousDate': '{cell} võib alata nii päeva kui ka kuuga: kirjutage see kujul PP.KK.AAAA',
  'cell.ambiguousNumber':
    '{cell} on mitmeti mõistetav, sest faili arvudes on nii punkte kui ka komasid: kasutage üht kümnenderaldajat ja jätke tuhandete eraldajad ära',
  'cell.damaged': 'lahter, milles on {cell}, on rikutud: sisestage see uuesti ja salvestage töövihik',
  'cell.notANumber': '{cell} ei ole arv: kirjutage see numbritega, näiteks 12,5',
  'cell.notARange': '{cell} ei ole loetav ajavahemik: kirjutage see kujul 31.01.2026 14:00 - 15:00',
  'cell.notARealDate': 'kuupäeva {cell} ei ole kalendris: kontrollige päeva ja kuud',
  'cell.notATime': '{cell} ei ole loetav aeg: kirjutage see kujul 31.01.2026 14:00',
  'cell.outsideYears': '{cell} ei jää aastatesse {first}–{last}: kontrollige aastat',
  'cell.rangeForTime': '{cell} on ajavahemik: kirjutage siia üks aeg',
  'cell.skippedTime':
    'kellaaeg {cell} jäi suveajale üleminekul vahele: parandage aeg või kontrollige faili ajavööndit',
  'cell.tooLong': 'ühes lahtris on üle {most, number} märgi: lühendage seda',
  'cell.unknownZone': 'ajavöönd {cell} on tundmatu: kirjutage see kujul UTC, UTC+2, CET või Europe/Tallinn',
  'file.damagedPart': 'töövihik on rikutud, salvestage see uuesti (osa {part}: {detail})',
  'file.damagedWorkbook': 'fail on rikutud .xlsx- või .ods-töövihik: salvestage see uuesti',
  'file.empty': 'fail on tühi: valige fail, milles on andmed',
  'file.hasNoColumns': 'fail ei ole tabel, seega pole selles veerge, mida määrata',
  'file.lockedOds': '.ods-töövihikul on parool: salvestage see ilma paroolita',
  'file.mixedEncodings':
    'real on tähti muus kodeeringus kui ülejäänud failis: salvestage kogu fail UTF-8 kodeeringus',
  'file.moreFaults': 'lugemine katkes pärast {count, number} viga, seega võib neid olla rohkem',
  'file.neitherTextNorWorkbook':
    'fail pole tekst ega .xlsx- või .ods-töövihik: valige teine fail või salvestage see .xlsx- või CSV-failina',
  'file.notATable':
    'fail on {kind, select, pdf {PDF} word {Wordi dokument} picture {pilt} slides {PowerPointi esitlus} other {OpenDocumenti tekst või esitlus}}, mitte tabel: küsige andmeid .xlsx-, .ods- või CSV-failina',
  'file.notAnOffset': 'sisestage erinevus UTC-st, näiteks +02:00',
  'file.oldOrLocked':
    'fail on vana .xls või parooliga kaitstud töövihik: salvestage see .xlsx- või CSV-failina',
  'file.otherFormat':
    'fail on {kind, select, fods {OpenDocumenti XML-vormingus (.fods)} officeXml {Office’i vanas XML-vormingus} xlsb {Exceli binaarne töövihik (.xlsb)} other {tehtud Apple’i Numbersi või Pagesiga}}: salvestage see .xlsx-, .ods- või CSV-failina',
  'file.packed':
    'fail on {kind, select, signed {allkirjastatud ümbrik (.asice või .bdoc)} other {gzip-, 7z- või RAR-arhiiv}}: võtke tabel sealt välja ja laadige see üles',
  'file.tooMany':
    '{whole, select, workbook {töövihikus} zip {zip-arhiivis} other {failis}} on üle {most, number} {what, select, rows {rea} cells {lahtri} characters {märgi} columns {veeru} points {mõõtepunkti} pointRows {rea ühe mõõtepunkti kohta} sheets {lehe} links {lingi} styles {laadi} formats {arvuvormingu} texts {erineva teksti} parts {osa} other {faili}}: jagage see osadeks või eemaldage mittevajalik',
  'file.unpacksTooLarge':
    '{whole, select, workbook {töövihik} other {zip-arhiiv}} on lahtipakituna üle {megabytes, number} MB: jagage see väiksemateks failideks',
  'file.zipped':
    'fail on zip-arhiiv, milles {count, select, 0 {pole midagi} other {on {names}}}: võtke tabel arhiivist välja ja laadige see üles',
  'layout.headingWithoutRole': 'määrake iga veeru sisu',
  'layout.tooFewHeadings':
    'valiku saab meelde jätta ainult faili jaoks, milles on vähemalt kaks sõnalist veerupealkirja',
  'layout.tooMany':
    'meeles on juba {most, number} veergude valikut: unustage enne mõni neist jaotises „Meelde jäetud veerud“',
  'layout.unknown': 'seda veergude valikut ei ole enam meeles',
  'table.column': 'veerg {column}',
  'table.columnNotRead': 'veerg {column} on tundmatu ja seda ei loeta',
  'table.endsAgainstHeading':
    '24:00 viitab perioodide lõpuaegadele, kuid päise järgi on need algusajad: vajutage „Määra veerud“ ja valige aja veerule „Algus“ või „Lõpp“',
  'table.endsAgainstMidnight':
    '24:00 viitab perioodide lõpuaegadele, kuid real {line} on 00:00: vajutage „Määra veerud“ ja valige aja veerule „Algus“ või „Lõpp“',
  'table.inColumn': '{column}: {detail}',
  'table.lineOnSheet': '{line} (leht {sheet})',
  'table.lineTooLong':
    'real on üle {most, number} märgi: kontrollige, kas fail on õige, ja eksportige see uuesti',
  'table.nulCharacters':
    'real on NUL-märke, seega on fail rikutud või pole tekstifail: eksportige see uuesti',
  'table.sheetContinues': 'lehel {sheet} pole päist, seega loetakse seda lehe {model} päise järgi',
  'table.sheetNotRead': 'lehte {sheet} ei loeta, sest sellel pole tuttavaid veerupealkirju',
  'table.sheetWithoutHeadings':
    'lehel {sheet} on andmete moodi ridu, kuid pole tuttavaid veerupealkirju: lisage sellele lehe {model} päis või eemaldage leht',
  'table.tooFewRoles':
    'failis on {count, plural, one {# veerg} other {# veergu}}, kuid määratud on {given, number}: määrake iga veeru sisu',
  'table.tooManyCells':
    'real on {count, number} lahtrit, kuid päises {headings, number}: kontrollige, kas kümnendkoma ei poolita mõnda arvu',
  'table.tooManyTotals': 'selle ees on juba {count, number} kokkuvõtterida: eemaldage osa neist',
  'table.totalDisagrees':
    'kokkuvõte {cell} ei klapi ridadega, mille kohta see käib (neid on {rows, number}): kontrollige, et ükski rida ei puuduks, või eemaldage kokkuvõte',
  'table.unclosedQuote':
    'siin algavatel jutumärkidel pole õiges kohas lõppu: lisage lõpetav jutumärk või eemaldage alustav',
  'table.unknownRole': 'seda liiki failis ei saa veeru sisuks olla {role}: valige veeru sisu uuesti',
  'xml.closedBeforeOpen': '{opener} suletakse enne avamist: hankige fail selle koostajalt uuesti',
  'xml.cutShort': 'fail lõpeb keset XML-i ja võib olla poolik: laadige see uuesti alla',
  'xml.hasDtd': 'failis on DTD või olemi deklaratsioon, mis pole lubatud: küsige fail ilma selleta',
  'xml.malformed': 'XML on siin vigane: hankige fail selle koostajalt uuesti ja ärge seda muutke',
  'xml.noElement': 'failis pole ühtki XML-i elementi: kontrollige, kas fail on õige',
  'xml.notClosed': '{opener} on sulgemata: hankige fail selle koostajalt uuesti',
  'xml.secondDocument': 'siit algab teine XML-dokument: laadige iga dokument üles eraldi failina',
  'xml.tagTooLong': 'XML-i silt ei lõpe {most, number} märgi jooksul: hankige fail selle koostajalt uuesti',
  'xml.tooDeep': 'XML-is on üle {depth, number} taseme: kontrollige, kas fail on õige',
  'xml.tooManyElements':
    'failis on üle {most, number} XML-i elemendi: küsige andmed lühemate ajavahemike kaupa',
  'xml.unknownEntity': '{escape} ei ole XML-i enda erimärk ja olemid pole lubatud: küsige fail ilma nendeta',
  'xml.unreadable': 'XML-i ei saa lugeda: kontrollige, kas fail on õige',
};
