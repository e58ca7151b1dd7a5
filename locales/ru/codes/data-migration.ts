export default {
  'customerSheet.addressNotRecorded':
    'клиент {id} уже есть в системе, но без адреса {address}: уберите его отсюда или сначала добавьте на странице клиента',
  'customerSheet.ambiguousFigure':
    'число {cell} можно прочитать двояко: уберите разделитель тысяч, а если это дробная часть, допишите в конце ноль',
  'customerSheet.cellWithoutHeading':
    'над ячейкой {cell} нет заголовка: проверьте, не разделила ли запятая одну ячейку на две',
  'customerSheet.centuryUnclear': 'по дате {cell} непонятен век: напишите год полностью',
  'customerSheet.codeAlreadyRecorded':
    'с тем же кодом в системе уже есть клиент {id} ({name}): проверьте код, а если это один клиент, используйте его номер',
  'customerSheet.codeOnOtherRow':
    'тот же код указан {where} у клиента {id}: проверьте код, а если это один клиент, используйте один номер клиента',
  'customerSheet.columnLacking': 'в таблице нет этого столбца: добавьте и заполните его',
  'customerSheet.customerErased': 'данные клиента {id} удалены',
  'customerSheet.detailsLacking':
    '{record} {id} пока отсутствует в системе: проверьте эту ячейку или заполните и остальные столбцы с данными',
  'customerSheet.differsFromRecorded':
    '{record} {id} уже есть в системе, и там указано {known}, а не {given}: исправьте ячейку или сначала измените сохранённые данные',
  'customerSheet.differsFromRow':
    '{record} {id} есть и {where}, но там указано {earlier}, а здесь {here}: исправьте одно из значений',
  'customerSheet.digitsLost':
    'в числе {cell} таблица потеряла цифры: задайте столбцу текстовый формат и введите его заново',
  'customerSheet.duplicatePoint':
    'дубликат, та же точка учёта есть {where}: исправьте EIC или удалите строку; если клиент сменился, прежний договор должен закончиться до начала нового',
  'customerSheet.formulaError':
    '{cell} — это ошибка формулы в таблице: впишите вместо неё правильное значение',
  'customerSheet.hasErrors':
    'в файле {count, plural, one {# ошибка} few {# ошибки} many {# ошибок} other {# ошибки}}, поэтому ничего не изменено. Первая ошибка: {first}',
  'customerSheet.negativeFigure': 'число {cell} отрицательное: введите ноль или больше',
  'customerSheet.noHeadings':
    'ни в одной строке нет заголовков столбцов, например «Номер клиента»: начните с шаблона',
  'customerSheet.noRows': 'в файле нет строк под заголовками: заполните по строке на каждый договор',
  'customerSheet.notAChoice': '{cell} здесь не подходит; напишите одно из значений: {choices}',
  'customerSheet.notADay': '{cell} не является датой: напишите, например, 31.12.2025',
  'customerSheet.notAFuse': '{cell} не похоже на размер предохранителя: напишите, например, 25 или 3x25 А',
  'customerSheet.notAWholeNumber': '{cell} не является целым числом: напишите, например, 12',
  'customerSheet.onLine': 'в строке {line}',
  'customerSheet.onLineOfSheet': 'в строке {line} листа «{sheet}»',
  'customerSheet.repeatedColumn': 'этот столбец означает то же, что один из предыдущих: оставьте только один',
  'customerSheet.tooManyRows':
    'число строк в файле не может превышать {most, number}: разделите его на несколько файлов',
  'customerSheet.unknownColumn':
    'такого столбца в шаблоне нет: исправьте заголовок или назовите столбец «{notes}», чтобы его пропустить',
  'customerSheet.unknownProfile':
    'такого типового графика нет; оставьте ячейку пустой или напишите одно из названий: {choices}',
  'customerSheet.wrongUnit': 'по этой строке числа даны в {unit}: переведите их в кВт·ч и исправьте единицу',
  'dataMigration.anotherBeingSaved':
    'сейчас сохраняется другой файл: отправьте этот, когда сохранение закончится',
  'dataMigration.partLacking': 'часть файла устарела или не дошла: отправьте файл ещё раз',
  'dataMigration.partsWithFile': 'отправьте файл либо целиком, либо по частям',
  'dataMigration.unknown': 'переноса данных {id} нет',
  'dataMigration.unknownCheck': 'результат этой проверки не сохранился: отправьте файл ещё раз',
  'sheetPlace.column': 'столбец {column}',
  'sheetPlace.line': 'строка {line}',
  'sheetPlace.sheet': 'лист «{sheet}»',
};
