export default {
  'alert.jobFailing':
    'Фоновая задача «{title}» раз за разом завершается ошибкой. Попытки продолжаются; ошибка видна в настройках.',
  'auth.noCsrfToken': 'страница устарела: обновите её',
  'auth.noToken': 'войдите в систему или отправьте ключ в заголовке Authorization: Bearer <token>',
  'auth.notPlatformToken': 'для этого нужен токен платформы',
  'auth.otherSeller': 'этот ключ принадлежит другому продавцу',
  'auth.otherTenant': 'этот ключ принадлежит другому сетевому предприятию',
  'auth.roleTooLow': 'ваша роль: {role}, а это может делать: {allowed}',
  'auth.sessionEnded': 'сеанс завершён: войдите снова',
  'auth.tokenRevoked': 'ключ отозван',
  'auth.tokenUnknown': 'такого ключа нет',
  'auth.wrongKindOfToken': 'с этим ключом это сделать нельзя; это может делать: {allowed}',
  'body.fileNotUtf8': 'файл не в кодировке UTF-8: отправьте его с типом application/octet-stream',
  'body.fileTooLarge': 'файл может быть не больше 4 МБ',
  'body.jsonSyntax': '"{cause}"',
  'body.jsonTooLarge': 'JSON может быть не больше {megabytes} МБ',
  'body.multipart': 'отправьте сам файл в теле запроса, а не как часть формы',
  'body.notAnObject': 'тело запроса должно быть объектом JSON',
  'body.notJson': 'тело запроса не является правильным JSON: {cause}',
  'body.notUtf8': 'это не кодировка UTF-8',
  'body.tooLarge': 'запрос слишком велик: файл может быть не больше 4 МБ, а JSON не больше 1 МБ',
  'health.dataLost':
    'в данных найдено повреждение, и сохранённые изменения могли пропасть: подробности — в файле {file} в папке данных',
  'health.diskFull':
    'диск сервера заполнен: свободно {free, number} МБ, а при остатке меньше {floor, number} МБ изменения не принимаются',
  'health.diskLow':
    'диск сервера почти заполнен: свободно {free, number} МБ, а при остатке меньше {floor, number} МБ изменения не принимаются',
  'health.folderUnwritable':
    'запись в папку «{folder}» невозможна, так как {cause}: всё, что туда направлено, ждёт устранения',
  'health.storeUnwritable':
    'запись в папку «{folder}» невозможна, так как {cause}: до устранения изменения не принимаются',
  'idempotency.answerLost':
    'это уже выполнено, хотя бы частично: обновите страницу и посмотрите, что изменилось',
  'idempotency.answerTooLarge':
    'это уже выполнено, но ответ был слишком велик для хранения: обновите страницу',
  'idempotency.badKey': 'должен содержать от 1 до 255 знаков',
  'idempotency.keyReused': 'уже использован для другого запроса',
  'idempotency.stillRunning': 'тот же запрос ещё выполняется',
  'job.failed': 'технический сбой: если он не пройдёт, передайте поставщику сервиса этот текст: "{cause}"',
  'json.tooDeep': 'в JSON больше {depth} уровней вложенности',
  'json.tooManyValues': 'в JSON больше {values} значений',
  'list.badCursor': 'такой страницы нет: откройте список заново',
  'rate.tooManyRequests': 'слишком много запросов: разрешено {burst} сразу, затем {perSecond} в секунду',
  'record.tooLarge':
    'это слишком много для одной записи (предел — {kilobytes} КБ): сократите данные или разделите их на части',
  'route.unknown': 'такого адреса нет; все они перечислены в /openapi.json',
  'route.wrongMethod': 'этот адрес принимает только: {allow}',
  'service.answerTooLarge': 'ответ слишком велик для отправки: запросите меньше за один раз',
  'service.contended': 'кто-то другой сейчас меняет те же данные: повторите попытку',
  'service.diskFailing': 'не удалась запись на диск сервера',
  'service.diskFull': 'диск сервера заполнен',
  'service.failed': 'на нашей стороне произошёл сбой',
  'service.migrating': 'данные обновляются: повторите через несколько минут',
  'service.nothingChanged': '{cause}, поэтому ничего не изменено: повторите позже',
  'service.outcomeUnknown':
    '{cause}; результат неизвестен, изменение могло сохраниться: {advice}; номер запроса: {requestId}',
  'service.readBeforeRepeating':
    'прежде чем повторять, посмотрите запись или журнал действий: POST безопасно повторять только с Idempotency-Key',
  'service.readFailed': '{cause}; номер запроса: {requestId}',
  'service.repeatWithKey':
    'отправьте запрос снова с тем же Idempotency-Key: он будет выполнен только один раз',
  'service.safeToRepeat': 'откройте запись или отправьте запрос снова: {method} можно безопасно повторять',
  'service.timedOut': 'запрос занял слишком много времени',
  'service.waitsForRoom': '{cause}, поэтому сервис не запускается: он запустится, когда освободится место',
  'service.webAppNotBuilt': 'не удалось собрать веб-приложение: {cause}',
  'settle.diskFault': 'часть работы может быть не выполнена, так как {cause}',
  'settle.keepsFailing':
    'часть работы не выполнена и раз за разом завершается ошибкой: причина указана в журнале',
  'settle.stopping': 'часть работы может быть не выполнена, так как сервис останавливается',
};
