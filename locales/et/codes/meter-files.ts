export default {
  'meterFile.ambiguousExport':
    '„eksport“ võib käia nii faili kui ka energia kohta: vajutage „Määra veerud“ ja valige, kas veerus {column} on tarbimine või tootmine',
  'meterFile.ambiguousGasHour':
    '{cell} ei näita, mitmes gaasipäeva tund see on: kirjutage tunni algus, näiteks 07:00',
  'meterFile.cellInOtherUnit':
    '{cell} on teises ühikus kui selle veerg: kasutage üht ühikut ja märkige see veeru pealkirja',
  'meterFile.columnInTwoUnits':
    'veeru {column} ühikuks on märgitud nii {unit} kui ka {other}: jätke alles ainult õige',
  'meterFile.columnOfEitherDirection':
    'veerus {column} võib olla nii tarbimine kui ka tootmine: vajutage „Määra veerud“ ja valige õige',
  'meterFile.dayAndNightDisagree':
    'päevane ja öine kogus on kokku {sum, number} kWh, mitte {stated, number}: parandage vale arv',
  'meterFile.dayAndNightTooLarge':
    'päevane ja öine kogus on ühel real kokku üle 2 GWh: kontrollige arve ja ühikut',
  'meterFile.dayOrNightMissing':
    'päevasest ja öisest kogusest on ainult üks: lisage ka teine, tarbimise puudumisel 0',
  'meterFile.dayWithoutNightColumn':
    'päevasel ja öisel tarbimisel peab kummalgi olema oma veerg: lisage puuduv või valige see nupuga „Määra veerud“',
  'meterFile.directionsAsInDatahub': 'IN loetakse tootmiseks ja OUT tarbimiseks, nagu Andmelaos',
  'meterFile.directionsWithManyQuantities':
    'suuna veeru kõrval saab olla üks koguse veerg, kuid neid on mitu: vajutage „Määra veerud“ ja jätke ülejäänud lugemata',
  'meterFile.errorForPoint':
    'Andmeladu andis mõõtepunkti {eic} andmete asemel veateate: küsige selle andmed uuesti',
  'meterFile.footnoteChangesRows': '{text} muudab ridade tähendust: tõstke see päise kohale',
  'meterFile.gasNotTaken': 'need on gaasi kuupmeetrid: valige fail, milles on kilovatt-tunnid',
  'meterFile.gasOnlyAsConsumption':
    'gaasi kuupmeetreid saab laadida ainult tarbimisena: pange need ühte tarbimise veergu',
  'meterFile.intervalInFuture':
    'periood {cell} on tulevikus, sest praegu on {now, time}: kontrollige kuupäeva või eemaldage rida',
  'meterFile.intervalNotEnded':
    'periood {cell} pole veel lõppenud, sest praegu on {now, time}: eemaldage rida või laadige fail hiljem',
  'meterFile.invalidEic': '{cell} ei ole õige EIC-kood: kontrollige kõiki 16 märki',
  'meterFile.invalidLength':
    'perioodi pikkus on {minutes, number} min, kuid see peab koosnema tervetest veerandtundidest ja olema kuni kuu: kontrollige algust ja lõppu',
  'meterFile.invalidMinutes':
    '{cell} ei sobi pikkuseks minutites: kirjutage nullist suurem täisarv, näiteks 15 või 60',
  'meterFile.jsonMalformed': 'JSON on siin vigane: laadige fail uuesti alla ja ärge seda muutke',
  'meterFile.jsonQuantityUnreadable':
    'väljal „{name}“ pole kogust kilovatt-tundides ega kuupmeetrites: laadige fail Andmelaost uuesti alla',
  'meterFile.jsonTooDeep': 'JSON-is on üle {depth} taseme: kontrollige, kas see on Andmelao fail',
  'meterFile.jsonWithoutPeriods':
    'JSON-is pole ühtki mõõteandmete perioodi: kontrollige, kas see on Andmelao mõõteandmete fail',
  'meterFile.missingDate': 'kellaajal {cell} pole kuupäeva: lisage see',
  'meterFile.missingDirection': 'suund puudub: kirjutage „tarbimine“ või „tootmine“',
  'meterFile.missingEic': 'EIC-kood puudub: lisage mõõtepunkti kood',
  'meterFile.missingTime': 'aeg puudub: lisage see või eemaldage rida',
  'meterFile.missingUnit': 'ühik puudub: lisage see, näiteks kWh',
  'meterFile.missingYear':
    '{cell} on ilma aastata: lisage aasta selle kõrvale või faili pealkirja, kus teisi aastaid ei ole',
  'meterFile.multiplier':
    'pole teada, kas kordaja {cell} on kogustes juba arvestatud: kui on, eemaldage see rida',
  'meterFile.negativeValue':
    '{cell} on negatiivne: parandage kogus; tootmine märkige eraldi veergu ja ilma miinuseta',
  'meterFile.noHeader':
    'faili alguses on {start} ning aja ja koguse veerupealkirju ei leidu: vajutage „Määra veerud“ või lisage pealkirjad, näiteks „Algus“ ja „Tarbimine, kWh“',
  'meterFile.noTimeOrQuantity':
    'ühes veerus peab olema aeg ja ühes kogus: vajutage „Määra veerud“ ja valige need',
  'meterFile.noValues':
    'real {line} oleva päise all pole ühtki kogust: kontrollige, kas fail on tehtud õige ajavahemiku kohta',
  'meterFile.notATime': '{cell} ei ole kuupäev ega kellaaeg: kirjutage see kujul 31.01.2026 14:00',
  'meterFile.notOnQuarter': '{cell} ei lange veerandtunnile: minutid peavad olema 00, 15, 30 või 45',
  'meterFile.otherCommodity':
    '{eic} on {commodity, select, gas {gaasi mõõtepunkt, kuid failis on kilovatt-tunnid} other {elektri mõõtepunkt, kuid failis on kuupmeetrid}}: kontrollige koodi ja ühikut',
  'meterFile.otherPoint':
    'fail on mõõtepunkti {eic}, mitte {expected} kohta: kontrollige faili ja mõõtepunkti',
  'meterFile.otherZone':
    'faili järgi on selle ajavöönd {zone}, mitte {chosen}: valige fail uuesti ja laske seda lugeda tema enda ajavööndis',
  'meterFile.overlap': '{cell} kattub real {line} oleva perioodiga: parandage või eemaldage üks neist',
  'meterFile.periodWithoutStart':
    'mõõtepunkti {eic} ühel perioodil pole algust („pS“): laadige fail Andmelaost uuesti alla',
  'meterFile.pointNeeded': 'failis pole õiget EIC-koodi: valige mõõtepunkt, mille kohta fail käib',
  'meterFile.productionWithConsumptionColumns':
    'faili järgi on selles tootmine, kuid tarbimise veerge on mitu: parandage faili pealkiri või veerupealkirjad',
  'meterFile.repeatedColumn':
    'veerg {column} tähendab sama mis üks eelmistest: vajutage „Määra veerud“ ja jätke üks neist lugemata',
  'meterFile.repeatedHourInOneRow':
    'rida {line}: kellaaeg {cell} oli talveajale üleminekul kaks korda, kuid selle kohta on üks rida, mis loetakse mõlema kohta käivaks',
  'meterFile.rowInOtherUnit':
    'rea ühik on {unit}, kuid veeru ühikuks on märgitud {expected}: parandage üks neist',
  'meterFile.rowOfOtherPoint':
    'rida on mõõtepunkti {eic}, mitte {expected} kohta: parandage kood või tõstke rida eraldi faili',
  'meterFile.startsAndEnds':
    'osal ridadel on perioodi algus ja osal lõpp: laadige need üles kahe eraldi failina',
  'meterFile.timesMayBeEnds':
    'ajad algavad veidi pärast keskööd ja lõpevad keskööl ning neid loetakse perioodide algustena: kui need on lõpud, vajutage „Määra veerud“ ja valige aja veerule „Lõpp“',
  'meterFile.tooLargeToPost':
    'failis on kõigi mõõtepunktide peale kokku {months, number} kuud ja {quarters, number} veerandtundi, lubatud on {mostMonths, number} ja {mostQuarters, number}: jagage see osadeks',
  'meterFile.tooManyPointMonths':
    'failis võib kõigi mõõtepunktide peale kokku olla kuni {most, number} kuu andmed: jagage see osadeks',
  'meterFile.totalDisagrees':
    'failis on kogusummaks märgitud {stated, number}, kuid ridade summa on {sum, number}: kontrollige, et ükski rida ei puuduks, või eemaldage kogusumma',
  'meterFile.twoValues': 'ajal {cell} on real {line} teistsugune kogus: jätke alles ainult õige rida',
  'meterFile.unitChanges':
    'rea ühik on {unit}, kuid sama mõõtepunkti eelmistel ridadel {earlier}: kontrollige ühikut ja mõõtepunkti',
  'meterFile.unknownColumnWithFigures':
    'veerg {column} on tundmatu, kuid selle arvud võivad olla olulised: vajutage „Määra veerud“ ja valige selle sisu või eemaldage veerg',
  'meterFile.unknownDirection': 'suund {cell} on tundmatu: kirjutage „tarbimine“ või „tootmine“',
  'meterFile.unknownLength': 'ühest reast ei selgu, kui pikk on periood {cell}: lisage selle lõpp',
  'meterFile.unknownPoint': 'mõõtepunkti {eic} ei ole: lisage enne mõõtepunkt või eemaldage selle read',
  'meterFile.unknownQuality':
    'kvaliteet {cell} on tundmatu: kirjutage „mõõdetud“, „hinnanguline“ või „puudub“',
  'meterFile.unknownUnit':
    'ühik {cell} ei sobi: failis peab olema energia või arvesti mõõdetud gaas ühes neist ühikutest: {units}',
  'meterFile.valueInSkippedHour':
    'ajal {cell} on kogus, kuid see tund jäi suveajale üleminekul vahele: kui fail kellakeeramist ei arvesta, vajutage „Loe kõik ajad talveajana“',
  'meterFile.valueInTwoParts': 'aja {cell} kohta on see kogus ka faili teises osas: jätke alles ainult üks',
  'meterFile.valueTooLarge':
    '{cell} on ühe rea kohta üle {commodity, select, gas {2 miljoni m³} other {2 GWh}}: kontrollige arvu ja ühikut',
  'meterImport.fileTooLarge': 'fail on ühes tükis allalaadimiseks liiga suur: laadige see alla osade kaupa',
  'meterImport.noFile': 'laadimisel {id} ei ole faili',
  'meterImport.unknown': 'mõõteandmete laadimist {id} ei ole',
  'upload.alreadyImported': 'faili andmed on juba salvestatud ja laadimist ei saa enam katkestada',
  'upload.cancelled': 'üleslaadimine katkestati',
  'upload.notCompleted': 'fail ei jõudnud ööpäeva jooksul tervikuna kohale: saatke see uuesti',
  'upload.partChanged': 'faili {number}. osa muudeti pärast saatmist: saatke fail uuesti',
  'upload.partMissing': 'faili {number}. osa ei jõudnud tervikuna kohale: saatke fail uuesti',
  'upload.stalled': 'faili lugemine seisis terve ööpäeva: saatke see uuesti',
  'upload.tooLarge': 'fail võib olla kuni {gigabytes} GB: jagage see osadeks',
  'upload.tooManyUnfinished':
    'pooleli on {count, number} üleslaadimist: proovige uuesti, kui mõni neist on lõppenud; selleks kulub kuni ööpäev',
  'upload.unknown': 'üleslaadimist {id} ei ole',
  'upload.workbookTooLarge': 'töövihik või JSON võib olla kuni {megabytes} MB: salvestage suurem fail CSV-na',
};
