export default {
  'alert.datahubChangesLost':
    'Склад данных Estfeed больше не хранит изменения с {from, time} до {to, time}. Сверьте поставки и заявки на отключение с его порталом.',
  'alert.datahubChangesUnreadable':
    'Некоторые сегодняшние изменения на складе данных Estfeed не удалось прочитать. Сверьте поставки и заявки на отключение с его порталом.',
  'alert.datahubCredentialsRefused':
    'Склад данных Estfeed не принимает наши данные доступа. Пока их не обновят, ничего не отправляется и не запрашивается.',
  'alert.datahubDataDue':
    'Данные учёта ({days}) должны быть на складе данных Estfeed к {due}. Точек учёта с отсутствующими или неподтверждёнными данными: {count, number} ({examples}).',
  'alert.datahubNotPolled':
    'Уже больше суток не удаётся запросить изменения продавцов со склада данных Estfeed. Он хранит их 7 дней.',
  'alert.datahubRefused':
    'Склад данных Estfeed не принял некоторые сообщения. Посмотрите причину, исправьте данные или отправьте их снова.',
  'datahub.answerUnreadable':
    'ответ Estfeed не удаётся прочитать: если это повторяется, сообщите в службу поддержки Elering',
  'datahub.answeredWithError': 'Estfeed ответил ошибкой (код состояния {status})',
  'datahub.billHasNoQuantities':
    'его количества не удалось рассчитать: исправьте данные и выполните расчёт за месяц снова',
  'datahub.changeTooOld':
    'данные за {day, date} изменились, но Estfeed не принимает данные ранее {oldest, date}: узнайте в Elering, как их там исправить',
  'datahub.connectionFailed': 'соединиться с Estfeed не удалось',
  'datahub.credentialsMissing': 'нет идентификатора и пароля технического пользователя: введите их снова',
  'datahub.credentialsNotTried':
    'идентификатор и пароль сейчас нельзя проверить, так как {reason}: повторите попытку позже',
  'datahub.credentialsRefused':
    'Estfeed не принимает этот идентификатор и пароль: проверьте их и введите снова',
  'datahub.credentialsRequired':
    'чтобы включить обмен данными, введите идентификатор и пароль технического пользователя',
  'datahub.feedOff': 'обмен данными с Estfeed выключен: его может включить администратор',
  'datahub.firstDayTooOld':
    'не может быть раньше {oldest, date}, так как Estfeed принимает данные только за последние двенадцать месяцев',
  'datahub.fullNameNeeded': 'для Estfeed нужны имя и фамилия человека: дополните имя клиента',
  'datahub.messageLost': 'Estfeed получил сообщение, но затем потерял его',
  'datahub.messageNeverProcessed': 'Estfeed так и не закончил обработку сообщения',
  'datahub.messageUnknown': 'сообщения {id} нет',
  'datahub.noAddress':
    'в этом сервисе не настроен адрес склада данных Estfeed: обратитесь к оператору сервиса',
  'datahub.noGasConversion':
    'в типовых условиях не указано, как приводить объём газа к стандартным условиям: попросите добавить это в набор условий',
  'datahub.noGasQuality':
    'качество газа за {month, date, month} или ранее не записано, поэтому кВт·ч не рассчитать: введите качество газа',
  'datahub.notAMessageId': 'выберите сообщение из списка',
  'datahub.notAnEic': 'неверный EIC: проверьте его 16 знаков или оставьте поле пустым',
  'datahub.notConfirmed': 'Estfeed не подтвердил, что принял сообщение',
  'datahub.notForSandbox': 'тестовую среду нельзя подключить к настоящему складу данных Estfeed',
  'datahub.nothingToResend': 'выберите либо отдельные сообщения, либо все отклонённые',
  'datahub.placeUnknown':
    'для Estfeed нужны уезд и самоуправление населённого пункта {city}: добавьте их в настройках Estfeed',
  'datahub.refusedWithoutReason': 'Estfeed отклонил сообщение, не назвав причины',
  'datahub.signInFailed': 'войти в Estfeed не удалось (код состояния {status})',
  'datahub.timedOut': 'Estfeed не ответил вовремя',
  'datahub.tokenRefused':
    'Estfeed позволяет войти, но затем отказывает в доступе: попросите Elering проверить технического пользователя',
  'datahub.tooManyPlaces': 'укажите не более {most, number} населённых пунктов',
};
