export default {
  'priceFile.answerIsError': 'это сообщение службы цен об ошибке, а не цены: скачайте их заново',
  'priceFile.includesVat':
    'в файле сказано, что цены включают налог с оборота: скачайте цены самой биржи, без налога',
  'priceFile.invalidPrice': 'цена не является числом: используйте файл в том виде, в каком он скачан',
  'priceFile.invalidTimestamp':
    'это не время Unix в секундах: используйте файл в том виде, в каком он скачан',
  'priceFile.jsonMalformed': 'JSON с ценами повреждён: скачайте цены заново',
  'priceFile.noHeader':
    'ни в одной строке нет заголовков файла биржевых цен «Ajatempel (UTC)» и «NPS Eesti»: используйте файл Elering или нажмите «Указать столбцы»',
  'priceFile.noPriceColumn': 'в одном из столбцов должна быть цена: нажмите «Указать столбцы» и выберите его',
  'priceFile.noPrices': 'в файле нет цен Эстонии: скачайте его заново, выбрав Эстонию',
  'priceFile.noTimeColumn':
    'в одном из столбцов должно быть начало каждого часа или четверти часа: нажмите «Указать столбцы» и выберите его',
  'priceFile.noTimeOfDay': 'нет времени суток: используйте файл с ценой за каждый час или четверть часа',
  'priceFile.notAStart': '{cell} — не начало часа или четверти часа: запишите его в виде 31.01.2026 14:00',
  'priceFile.notOnQuarter':
    '{start, time} не приходится на четверть часа: минуты должны быть 00, 15, 30 или 45',
  'priceFile.notUnixTime':
    '{cell} — не время Unix в секундах: используйте файл в том виде, в каком он скачан',
  'priceFile.outsideYears': 'время не попадает в {first}–{last} годы: проверьте его',
  'priceFile.priceTooLarge': 'цена превышает {most, number} €/МВт·ч: проверьте десятичный знак и столбец',
  'priceFile.shortenedUnixTime':
    'табличный редактор сократил время до {cell}: используйте файл в том виде, в каком он скачан',
  'priceFile.tooManyMonths':
    'в файле могут быть цены не больше чем за {most, number} мес.: разделите его на части',
  'priceFile.twoPriceColumns':
    'столбцов с ценами Эстонии два: нажмите «Указать столбцы» и отметьте один из них как нечитаемый',
  'priceFile.twoPrices':
    'для {start, time} указаны две цены, {price, number} и {other, number}: оставьте только верную строку',
  'priceFile.twoUnits': 'для цен указаны две единицы, {unit} и {other}: оставьте только верную',
  'priceFile.unknownUnit': 'единица {cell} не распознана: укажите одну из этих: {units}',
  'priceService.answerTooLarge': 'ответ службы цен больше {megabytes} МБ',
  'priceService.refused':
    'служба цен ответила кодом {status}{isRedirect, select, true {, а перенаправления не выполняются} other {}}',
  'priceService.timedOut': 'служба цен не ответила вовремя',
  'priceService.unreachable': 'не удалось соединиться со службой цен',
  'priceService.unreadableAnswer': 'ответ службы цен не удаётся прочитать ({cause})',
};
