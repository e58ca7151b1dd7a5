export default {
  'pack.bandsNotRising':
    'задайте каждой ступени "upToHoursOver" больше, чем у предыдущей, а у последней не указывайте',
  'pack.consumerInterestHigh':
    'ставка пеней для потребителя выше примерно {percent, number}% в день может оказаться ничтожной',
  'pack.cubicMetresNotGas': 'в кубометрах измеряется только газ',
  'pack.dueDayMissing': 'укажите "dayOfNextMonth" или "daysAfterPrice"',
  'pack.entriesOutOfOrder': 'расположите записи по порядку дней начала так, чтобы ни один день не повторялся',
  'pack.extendsItself': 'набор {id} расширяет сам себя',
  'pack.filesOnlyAtStart':
    'их можно указать только для новой организации: последующие файлы загрузите как новую версию условий и цен',
  'pack.filesTooLarge': 'файлы условий и цен вместе могут занимать не больше {kilobytes} КБ',
  'pack.holidayDayUnclear': 'укажите либо "date", либо "daysAfterEaster"',
  'pack.hoursEndBeforeStart': 'конец должен быть позже начала: разделите промежуток в полночь',
  'pack.illustrative':
    'значение примерное и в настоящих счетах не используется: до расчёта введите действительное',
  'pack.moreFaults': 'и ещё {count}',
  'pack.notASlug': 'используйте строчные латинские буквы и цифры, а между словами — дефис',
  'pack.notMonthAndDay': 'укажите месяц и день в виде ММ-ДД',
  'pack.notWholeHours': 'укажите целые часы, например "07-22"',
  'pack.parentNotAName': 'укажите здесь имя одного из встроенных наборов условий',
  'pack.rateRunsOut':
    'ставка известна по {knownThrough, date}: добавьте следующую, иначе за последующие дни нельзя будет выставить счета',
  'pack.sharesNotWhole': 'сумма должна равняться 100',
  'pack.stepBoundUnclear': 'укажите либо "fromTimes", либо "aboveTimes"',
  'pack.tooManyFiles': 'файлов условий и цен может быть не больше {most}',
  'pack.tooMuchContent':
    'в файлах больше {most, number} {unit, select, values {значений} other {знаков}}, считая повторы по ссылкам',
  'pack.twoPostDelays':
    'укажите либо "postReceivedAfterDays", либо "postReceivedAfterWorkingDays", но не оба',
  'pack.unknown': '{id} нет в списке, выберите одно из: {known}',
  'pack.unknownParent': 'набора условий {id} нет, выберите один из этих: {known}',
  'pack.unknownStateFee': 'государственной платы "{code}" нет',
  'pack.vatChangesMidMonth':
    'ставка должна меняться первого числа, так как в месяце действует одна ставка НСО',
  'pack.zoneUnnamed': 'задайте зоне "{zone}" название в разделе "zoneNames"',
  'packExample.badPoint': 'поле "{field}": {detail}',
  'packExample.cannotBePriced': 'стоимость нельзя рассчитать: {cause}',
  'packExample.differs': 'в примере указано {expected}, а по условиям и ценам выходит {given}',
  'packExample.lineMissing': 'в примере этой строки нет, а по условиям и ценам выходит {given}',
  'packExample.lineNotGiven': 'в примере указано {expected}, а по условиям и ценам такой строки нет',
  'packExample.notAnAmount': 'укажите евро и центы в кавычках, например "12.50"',
  'packExample.powerTooHigh': 'может быть не больше 1000000',
  'packFile.badKey': 'это не может быть именем поля',
  'packFile.badName': 'выберите файл, имя которого оканчивается на .yaml, и укажите имя без папки',
  'packFile.badSyntax':
    'это не читается как YAML: {kind, select, TAB_AS_INDENT {делайте отступы пробелами, а не табуляцией} BAD_INDENT {проверьте отступы и закрыты ли все скобки} MISSING_CHAR {не хватает закрывающей кавычки, запятой, двоеточия или пробела} other {проверьте отступы, двоеточия, кавычки и скобки}}',
  'packFile.keyRepeated': '{key} указано дважды',
  'packFile.notADay': 'укажите существующую дату в виде ГГГГ-ММ-ДД',
  'packFile.notADecimal': 'укажите неотрицательное число в кавычках и с точкой, например "12.5"',
  'packFile.notAMonth': 'укажите месяц в виде ГГГГ-ММ',
  'packFile.notSections': 'здесь должны быть разделы в виде "имя: содержимое"',
  'packFile.notUtf8': 'сохраните файл в кодировке UTF-8',
  'packFile.secondDocument': 'в файле может быть один документ, а здесь начинается второй',
  'packFile.sectionRepeated': 'раздел "{section}" есть также в {place}: оставьте один',
  'packFile.tooDeep': 'уровней вложенности может быть не больше {depth}',
  'packFile.unknownAnchor': 'якоря {anchor} выше нет',
  'packFile.wrongType':
    'здесь нужно указать {expected, select, string {текст: возьмите его в кавычки} map {поля в виде "имя: значение"} list {список} int {целое число} number {число без кавычек} other {"true" или "false" без кавычек}}',
  'packPart.clause': 'п. {clause}',
  'packPart.commodity': '{commodity, select, gas {газ} other {электроэнергия}}',
  'packPart.dated': '{part} с {from, date}',
  'packPart.path': '{steps}',
  'packSection.collectionCosts': 'расходы на взыскание',
  'packSection.commodities': 'виды энергии',
  'packSection.disconnection': 'правила отключения',
  'packSection.energyBill': 'сведения в счёте за энергию',
  'packSection.examples': 'пример расчёта',
  'packSection.format': 'формат файлов',
  'packSection.gasDay': 'газовые сутки',
  'packSection.gasOutageRules': 'правила о перебоях газоснабжения',
  'packSection.holidays': 'государственные праздники',
  'packSection.ledgerAccounts': 'счета главной книги',
  'packSection.name': 'название',
  'packSection.netting': 'сальдирование',
  'packSection.noticePeriods': 'сроки уведомления',
  'packSection.outageRules': 'правила о перебоях',
  'packSection.priceLists': 'прейскурант',
  'packSection.retention': 'срок хранения',
  'packSection.sandboxCompany': 'предприятие тестовой среды',
  'packSection.standardProfiles': 'типовые графики нагрузки',
  'packSection.stateFees': 'государственная плата',
  'packSection.storage': 'накопление энергии',
  'packSection.terms': 'типовые условия',
  'packSection.unlawfulUse': 'незаконное использование',
  'packSection.vat': 'налог с оборота',
  'packSection.zoneNames': 'названия тарифных зон',
  'packSection.zones': 'тарифные зоны',
  'packVersion.change': '{part}: {kind, select, added {добавлено} removed {удалено} other {изменено}}',
  'packVersion.correctionNeedsReason': 'укажите причину, так как исправляется то, что уже действует: {parts}',
  'packVersion.dropsCommodity':
    'оставьте {commodity, select, gas {газ} other {электроэнергию}}, так как по этому товару могут быть договоры',
  'packVersion.dropsEarlierLists': 'дни с {firstDay, date} остаются без цен: сохраните прежние прейскуранты',
  'packVersion.dropsPackages':
    'не хватает пакетов, по которым с {firstDay, date} могут быть договоры ({packages}): оставьте каждый из них или закройте его в будущем прейскуранте',
  'packVersion.narrowsPackage':
    '{unfit}, поэтому договору с пакетом {package} до расчёта может понадобиться другой пакет',
  'packVersion.noFiles': 'выберите хотя бы один файл',
  'packVersion.notANumber': 'введите номер версии',
  'packVersion.replaced':
    'версия {version} заменена: чтобы вернуться к ней, создайте на её основе новый черновик',
  'packVersion.riskNeedsReason': 'укажите причину, так как {risk}',
  'packVersion.tooMany':
    'версий условий и цен может быть не больше {most, number}: обратитесь к поставщику сервиса',
  'packVersion.tooSoonAfterPublishing':
    'может вступить в силу не раньше {earliest, date}, так как об этом нужно сообщить заранее, а день публикации — {publishedOn, date} ({act})',
  'packVersion.tooSoonForCustomers':
    'может вступить в силу не раньше {earliest, date}, так как клиентов нужно уведомить за {days, plural, one {# день} few {# дня} many {# дней} other {# дня}} ({act})',
  'packVersion.undoesLaterChanges':
    'версия {version} опубликована после создания этого черновика, и черновик отменил бы её изменения ({parts}): создайте черновик заново на основе действующей версии',
  'packVersion.unknown': 'версии {version} условий и цен нет',
  'priceList.amendedByLaterFile':
    'прейскурант, действующий с {from, date}, изменяется файлом, имя которого идёт по алфавиту после {file}: внесите изменение в том файле',
  'priceList.blocksNotRising':
    'задайте каждому диапазону верхнюю границу выше, чем у предыдущего, а последний оставьте без границы',
  'priceList.monthlyFeeUnpriced':
    'введите постоянную часть, цену за ампер или цены по главному предохранителю',
  'priceList.noChangeGiven': 'введите прейскурант или выберите тот, который нужно отозвать',
  'priceList.noneStartsOn': 'нет прейскуранта, который начинает действовать {day, date}',
  'priceList.oneRatePackageNeeded':
    'оставьте пакет {package} с единой ценой на все часы, так как по типовым условиям расчёт ведётся по нему',
  'priceList.packageGone':
    'нет пакета {package} из предыдущего прейскуранта: оставьте его или закройте, указав, на какой пакет переходят клиенты',
  'priceList.packageUnpriced': 'введите либо цену передачи электроэнергии, либо цены на газ',
  'priceList.termsLackRule':
    'типовые условия не предусматривают {rule, select, generalService {общую услугу} oldVoltage {плату за 220 В} conditionalFee {условную ежемесячную плату} other {пересчёт газа в энергию}}: уберите эту цену или сначала измените условия',
  'priceList.unknownSuccessor':
    'пакета {package} в этом прейскуранте нет: переведите клиентов на один из его пакетов',
  'priceList.unknownZoneScheme': 'схемы тарифных зон "{scheme}" нет',
  'priceList.zonesDiffer': 'введите цену именно для этих тарифных зон: {zones}',
};
