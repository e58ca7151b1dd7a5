export default {
  'alert.customerErased': 'Данные клиента удалены.',
  'alert.deliveriesFailed':
    'Некоторые счета или уведомления не удалось отправить даже после повторных попыток. Исправьте адрес или способ доставки и попробуйте снова.',
  'alert.gasCertificateNotEnclosed':
    'Клиент {customerId} хочет получить сертификат качества газа за {month, date, month}, но приложить его к счёту {number} не удалось. Отправьте его отдельно.',
  'alert.unknown': 'предупреждения {id} нет',
  'alert.urgentNoticeDelayed':
    '{notice, select, termination {Уведомление о расторжении договора} other {Предупреждение об отключении}} клиенту {customerId} не отправлено. Попробуем ещё раз; проверьте адрес клиента.{reached, select, some { На часть адресов клиента оно ушло.} other {}}',
  'alert.urgentNoticeFailed':
    '{notice, select, termination {Уведомление о расторжении договора} other {Предупреждение об отключении}} клиенту {customerId} отправить не удалось. Не отключайте клиента, пока он не предупреждён.{reached, select, some { На часть адресов клиента оно ушло.} other {}}',
  'alert.urgentNoticeToPrint':
    '{notice, select, termination {Уведомление о расторжении договора} other {Предупреждение об отключении}} клиенту {customerId} ждёт печати. Создайте файл для печати и отправьте его почтой сегодня.{reached, select, some { На часть адресов клиента оно ушло.} other {}}',
  'alert.webhookPaused':
    'Вебхук продавца {sellerEic} по адресу {host} не принимает события и приостановлен ({error}).',
  'mail.noSender':
    'нет реквизитов сетевого предприятия, поэтому от его имени ничего нельзя отправить: укажите их в настройках',
  'notice.lacksValue':
    'в уведомлении нет значения для поля «{name}»: уберите это поле из шаблона или известите клиента сами',
  'notice.noTemplate': 'для уведомления вида {kind} нет шаблона',
  'notification.notFailed':
    'повторить можно только неудавшееся отправление, а это {status, select, sent {уже отправлено} withheld {задержано} other {уже ждёт отправки}}',
  'notification.notTaken':
    'отправить не удалось: проверьте адрес клиента и способ доставки (ошибка: {cause})',
  'notification.notTakenByAll': '{refusals}',
  'notification.unknown': 'отправления {id} нет',
  'printBatch.nothingToPrint': 'нет счетов или писем, ожидающих печати',
  'printBatch.stillRunning': 'файл для печати {id} ещё составляется: дождитесь его готовности',
  'printBatch.unknown': 'файла для печати {id} нет',
  'printBatch.unknownFile': 'у файла для печати {id} нет части {number}',
  'replay.lastBeforeFirst': 'не может быть раньше первого события',
  'replay.pastEndOfFeed': 'последнее событие — № {end}: введите номер не больше этого',
  'replay.tooManyEvents':
    'выберите не больше {limit, plural, one {# события} few {# событий} many {# событий} other {# события}}, а остальные отправьте потом',
  'signIn.begunElsewhere': 'этот вход был начат в другом браузере или слишком давно: начните заново',
  'signIn.customerLinkOnlyInSandbox':
    'вне тестовой среды ссылку получает только сам клиент, по эл. почте: попросите его запросить её на странице входа',
  'signIn.emailNotVerified':
    'адрес эл. почты вашей рабочей учётной записи не подтверждён: подтвердите его или войдите по ссылке из письма',
  'signIn.linkUsedOrExpired':
    'ссылка уже использована или устарела: запросите новую, указав свой адрес эл. почты на странице входа',
  'signIn.noProvider': 'вход с рабочей учётной записью не настроен: войдите по ссылке из письма',
  'signIn.notAUser':
    'вашего адреса нет среди пользователей этого сетевого предприятия: обратитесь к его администратору',
  'signIn.notConfirmed':
    'служба рабочих учётных записей не подтвердила вход: начните заново или войдите по ссылке из письма',
  'signIn.notSentAsJson': 'отправьте тело запроса как application/json',
  'signIn.nothingToSignInWith': 'откройте ссылку из письма целиком или запросите новую',
  'signIn.providerDown': 'служба рабочих учётных записей не отвечает: войдите по ссылке из письма',
  'template.controlCharacters': 'удалите невидимые управляющие символы, например набрав текст заново',
  'template.lacksRequiredPlaceholder': 'добавьте в текст {placeholder}: этого требует закон',
  'template.strayBrace': 'фигурная скобка не относится ни к одному полю: удалите её или добавьте парную',
  'template.unknown': 'шаблона {kind} нет',
  'template.unknownPlaceholder':
    'в этом уведомлении нет поля {placeholder}: используйте одно из этих: {known}',
  'user.cannotDemoteSelf': 'нельзя удалить себя или понизить свою роль: попросите другого администратора',
  'user.emailTaken':
    'он принадлежит пользователю {user}: введите другой адрес или измените этого пользователя',
  'user.unknown': 'пользователя {id} нет',
  'webhook.connectionClosed': 'соединение закрыто без ответа',
  'webhook.connectionFailed': 'соединение не удалось: {cause}',
  'webhook.hostUnresolved': 'у сервера нет адреса, или этот адрес не публичный',
  'webhook.noAnswer': 'нет ответа за {seconds, number} с',
  'webhook.notAUrl': 'должен быть веб-адресом, например https://example.com/hooks',
  'webhook.paused': 'вебхук приостановлен: сначала возобновите отправку',
  'webhook.redirected': 'ответ HTTP {status}: перенаправления не выполняются',
  'webhook.refused': 'ответ HTTP {status}',
  'webhook.unknown': 'у продавца {sellerEic} нет вебхука: сначала сохраните его адрес',
  'webhook.urlHasPassword': 'не должен содержать имя пользователя или пароль',
  'webhook.urlIsLoopback':
    'должен указывать на публичный сервер: на тот же компьютер может отправлять только работающая на нём тестовая среда',
  'webhook.urlNotHttp': 'должен начинаться с http:// или https://',
  'webhook.urlNotHttps': 'должен начинаться с https://',
  'webhook.urlNotPublic': 'должен указывать на публичный сервер',
  'webhook.urlRefused': 'адрес {fault}',
};
