export default {
  'codeMail.adds':
    'В самообслуживании попросили отправлять ваши счета и уведомления также на адрес {address}.',
  'codeMail.changes': 'В самообслуживании попросили изменить ваш адрес эл. почты на {address}.',
  'codeMail.closing':
    'Если это были не вы, никому не сообщайте код и дайте нам знать. Без кода ничего не изменится.',
  'codeMail.subject': 'код для изменения адреса эл. почты',
  'codeMail.toNew': 'Код для нового адреса: {code}',
  'codeMail.toOld': 'Код для нынешнего адреса: {code}',
  'invoiceMail.cancels': 'Он полностью аннулирует счёт {number}.',
  'invoiceMail.credit': 'Платить не нужно: {sum, number, euros} зачисляется на ваш лицевой счёт.',
  'invoiceMail.earlierDebt':
    'По состоянию на {day, date} по прежним счетам не оплачено {sum, number, euros}. В этот счёт эта сумма не входит.',
  'invoiceMail.estimated':
    'Часть потребления — расчётная. Когда поступят данные учёта, мы исправим сумму в следующем счёте.',
  'invoiceMail.file.credit-note': 'кредитный-счёт-{number}.pdf',
  'invoiceMail.file.invoice': 'счёт-{number}.pdf',
  'invoiceMail.nothingToPay': 'Платить не нужно.',
  'invoiceMail.order':
    'К оплате: {toPay, number, euros}\nСрок оплаты: {dueOn, date}\nПолучатель: {payee}\nБанковский счёт: {iban}\nНомер ссылки: {referenceNumber}',
  'invoiceMail.prepaid':
    'Из суммы счёта {total, number, euros} ваша предоплата покрывает {prepaid, number, euros}.',
  'invoiceMail.seller': 'Это единый счёт, расчёт по которому ведёт ваш продавец {name}.',
  'job.announcements': 'Извещение о новых ценах и условиях',
  'job.feedNumbering': 'Нумерация событий продавцов',
  'job.importNews': 'Извещение продавцов о данных учёта',
  'job.mail': 'Отправка счетов и уведомлений',
  'job.outageNews': 'Извещение продавцов о перебоях',
  'job.outdatedAlerts': 'Закрытие устаревших предупреждений',
  'job.printing': 'Составление файла для печати',
  'job.webhooks': 'Отправка вебхуков',
  'letter.greeting': 'Здравствуйте, {name}!',
  'letter.page': 'Стр. {page} из {pages}',
  'letter.sample': 'Это образец из тестовой среды. Ничего по нему не платите.',
  'letter.sender': '{name} · Регистрационный код {code}',
  'linkMail.body':
    'Чтобы войти, откройте ссылку:\n\n{links}\n\nСсылка работает один раз и действует {minutes, plural, one {# минуту} few {# минуты} many {# минут} other {# минуты}}. Если вы её не запрашивали, ничего делать не нужно.',
  'linkMail.subject': 'ссылка для входа',
  'paymentCode.text': '{invoice}, номер ссылки {referenceNumber}',
};
