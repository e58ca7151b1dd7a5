export default {
  'body.tooLarge': 'запрос слишком велик: файл может быть не больше 4 МБ, а JSON не больше 1 МБ',
  'idempotency.answerTooLarge':
    'это уже выполнено, но ответ был слишком велик для хранения: обновите страницу',
  'idempotency.stillRunning': 'тот же запрос ещё выполняется',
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
};
