export default {
  'erasure.complaintOpen': 'на жалобу или спор {id} не дан ответ',
  'erasure.contractRuns': 'договор {id} не закончился',
  'erasure.depositHeld': 'залог {id} не возвращён',
  'erasure.hasBalance': 'сальдо клиента составляет {sum, number, euros}',
  'erasure.hindered': 'данные клиента {customerId} нельзя удалить: {obstacles}',
  'erasure.noRetentionRule':
    'в условиях не указано, сколько хранить документы: администратор может добавить это в новой версии',
  'erasure.referralOpen': 'взыскание долга {id} не завершено',
  'erasure.refundUnpaid': 'возврат {id} не выплачен',
  'erasure.representsBuilding': 'клиент представляет многоквартирный дом {id}',
  'erasure.requestOpen': 'заявка продавца {id} не закрыта',
  'erasure.unbilled': 'ещё не всё выставлено в счёт, самое раннее за {month, date, month}',
  'export.customerErased': 'данные клиента {customerId} удалены {erasedOn, date}',
  'regulator.notAPseudonym': 'введите P- и затем 32 шестнадцатеричные цифры',
  'regulator.pseudonymUnknown': 'точки учёта с псевдонимом {pseudonym} нет',
  'report.beingBuilt': 'отчёт большой и ещё составляется: запросите его позже снова',
  'report.commodityNotCarried':
    'это сетевое предприятие передаёт только {commodity, select, gas {газ} other {электроэнергию}}',
  'report.noGeneralServicePrice': 'цена общей услуги за {month, date, month} не опубликована',
  'report.notAYear': 'введите год в пределах {firstYear}–{lastYear}',
  'report.tooLongForXlsx':
    'строк в этой таблице: {count, number}, а в файле Excel может быть {maxRows, number}: скачайте её в формате CSV',
  'report.tooManyWaiting': 'уже составляется много больших отчётов ({count}): запросите позже',
};
