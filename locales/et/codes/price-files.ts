export default {
  'priceFile.answerIsError': 'see on hinnateenuse veateade, mitte hinnad: laadige hinnad uuesti alla',
  'priceFile.includesVat':
    'faili järgi sisaldavad hinnad käibemaksu: laadige alla börsi enda hinnad, mis on käibemaksuta',
  'priceFile.invalidPrice': 'hind ei ole arv: kasutage faili sellisena, nagu selle alla laadisite',
  'priceFile.invalidTimestamp':
    'see ei ole Unixi aeg sekundites: kasutage faili sellisena, nagu selle alla laadisite',
  'priceFile.jsonMalformed': 'hindade JSON on vigane: laadige hinnad uuesti alla',
  'priceFile.noHeader':
    'ühelgi real pole börsihindade faili veerupealkirju „Ajatempel (UTC)“ ja „NPS Eesti“: kasutage Eleringi faili või vajutage „Määra veerud“',
  'priceFile.noPriceColumn': 'ühes veerus peab olema hind: vajutage „Määra veerud“ ja valige see',
  'priceFile.noPrices': 'failis pole Eesti hindu: laadige see uuesti alla ja valige piirkonnaks Eesti',
  'priceFile.noTimeColumn':
    'ühes veerus peab olema iga tunni või veerandtunni algus: vajutage „Määra veerud“ ja valige see',
  'priceFile.noTimeOfDay': 'kellaaeg puudub: kasutage faili, milles on iga tunni või veerandtunni hind',
  'priceFile.notAStart': '{cell} ei ole tunni ega veerandtunni algus: kirjutage see kujul 31.01.2026 14:00',
  'priceFile.notOnQuarter': '{start, time} ei lange veerandtunnile: minutid peavad olema 00, 15, 30 või 45',
  'priceFile.notUnixTime':
    '{cell} ei ole Unixi aeg sekundites: kasutage faili sellisena, nagu selle alla laadisite',
  'priceFile.outsideYears': 'aeg ei jää aastatesse {first}–{last}: kontrollige seda',
  'priceFile.priceTooLarge': 'hind ületab {most, number} €/MWh: kontrollige koma kohta ja veergu',
  'priceFile.shortenedUnixTime':
    'tabelarvutusprogramm on aja lühendanud kujule {cell}: kasutage faili sellisena, nagu selle alla laadisite',
  'priceFile.tooManyMonths': 'failis võivad olla kuni {most, number} kuu hinnad: jagage see osadeks',
  'priceFile.twoPriceColumns':
    'Eesti hindade veerge on kaks: vajutage „Määra veerud“ ja jätke üks neist lugemata',
  'priceFile.twoPrices':
    'ajal {start, time} on kaks hinda, {price, number} ja {other, number}: jätke alles ainult õige rida',
  'priceFile.twoUnits': 'hindade ühikuks on märgitud nii {unit} kui ka {other}: jätke alles ainult õige',
  'priceFile.unknownUnit': 'ühik {cell} on tundmatu: kirjutage üks neist: {units}',
  'priceService.answerTooLarge': 'hinnateenuse vastus on üle {megabytes} MB',
  'priceService.refused':
    'hinnateenus vastas koodiga {status}{isRedirect, select, true {, kuid ümbersuunamisi ei järgita} other {}}',
  'priceService.timedOut': 'hinnateenus ei vastanud õigel ajal',
  'priceService.unreachable': 'hinnateenusega ei saanud ühendust',
  'priceService.unreadableAnswer': 'hinnateenuse vastust ei saa lugeda ({cause})',
};
