export default {
  'bankColumn.account': 'Счёт клиента',
  'bankColumn.amount': 'Сумма',
  'bankColumn.archiveId': 'Признак архивирования',
  'bankColumn.currency': 'Валюта',
  'bankColumn.day': 'Дата',
  'bankColumn.direction': 'Дебет/Кредит',
  'bankColumn.entryReference': 'Ссылка проводки',
  'bankColumn.payerCode': 'Личный код или регистрационный код',
  'bankColumn.payerIban': 'Счёт получателя/плательщика',
  'bankColumn.payerName': 'Получатель/Плательщик',
  'bankColumn.referenceNumber': 'Номер ссылки',
  'bankColumn.returnReason': 'Причина возврата',
  'bankColumn.rowType': 'Строковый тип',
  'bankColumn.servicerReference': 'Ссылка поставщика счёта',
  'bankColumn.text': 'Пояснение',
  'bankColumn.transactionType': 'Тип сделки',
  'bankColumn.ultimateName': 'Имя инициатора платежа',
  'bankColumn.valueDay': 'Дата зачисления',
  'camt.badDirection': 'операция не отмечена ни как кредит, ни как дебет: скачайте выписку в банке заново',
  'camt.badReversalMark': 'из операции неясно, является ли она отменой: скачайте выписку в банке заново',
  'camt.batchNotSplit':
    'строка {line}: части сводного платежа не сходятся с его суммой, поэтому он принят как одна операция без плательщика: привяжите её вручную',
  'camt.noAccount': 'в выписке не указан счёт: скачайте её в банке заново',
  'camt.noAmount': 'у операции нет суммы или валюты: скачайте выписку в банке заново',
  'camt.noDay': 'у операции нет даты: скачайте выписку в банке заново',
  'camt.noStatement':
    'в {name} нет ни выписки camt.053, ни отчёта camt.052, ни уведомления camt.054: скачайте в банке выписку по счёту',
  'camt.notADay': 'даты операции {text} нет в календаре: скачайте выписку в банке заново',
  'camt.notAnAmount': '{text} — не сумма в евро и центах (например, 12.50): скачайте выписку в банке заново',
  'refundOrder.amountOutOfRange': 'банк принимает суммы от 0,01 до 999 999 999,99 евро',
  'refundOrder.badId': 'используйте от 1 до 35 латинских букв, цифр, точек, двоеточий, плюсов или дефисов',
  'refundOrder.notAnIban': '{iban} — недействительный IBAN: проверьте номер счёта',
  'refundOrder.repeatedTransferId': 'у каждого перевода должен быть свой идентификатор',
  'returnReason.accountBlocked': 'счёт заблокирован',
  'returnReason.accountClosed': 'счёт закрыт',
  'returnReason.holderDied': 'владелец счёта умер',
  'returnReason.paidTwice': 'платёж сделан дважды',
  'returnReason.paymentForbidden': 'на этот счёт нельзя платить',
  'returnReason.recalled': 'плательщик отозвал платёж',
  'returnReason.refused': 'получатель отказался',
  'returnReason.wrongAccount': 'неверный номер счёта',
  'returnReason.wrongName': 'имя не соответствует счёту',
  'statement.ambiguousAmount':
    'в {cell} могут быть и тысячи, и дробная часть: запишите сумму с двумя знаками после запятой',
  'statement.badDirection': '{direction} — не дебет (D) и не кредит (K или C): укажите одно из двух',
  'statement.balancesDisagree':
    'строка {line}: начальное сальдо и операции дают {reached, number}, а конечное сальдо — {closing, number}: возможно, операций не хватает',
  'statement.columnTwice': 'столбец «{column}» встречается дважды: оставьте один',
  'statement.columnsMissing': 'добавьте эти столбцы или укажите, где они: {columns}',
  'statement.digitsLost':
    'в значении {text} ({column}) электронная таблица потеряла цифры: отправьте файл таким, каким его выдал банк',
  'statement.emptyCell':
    'столбец «{column}» здесь пуст: заполните его или отправьте файл таким, каким его выдал банк',
  'statement.entriesWithoutReference':
    'операций без банковского идентификатора: {count}. Они узнаются по дню, сумме, плательщику и пояснению, поэтому такая же операция в другом файле считается той же самой',
  'statement.entryInFuture':
    'дата одной из операций, {bookedOn, date}, ещё не наступила (сегодня {today, date}): проверьте даты в файле',
  'statement.entryMayRepeat':
    'поступление {amount, number, euros} от {bookedOn, date}, возможно, уже было в другой выписке и ждёт вашего решения',
  'statement.moreWarnings':
    'и ещё {more, plural, one {# предупреждение} few {# предупреждения} many {# предупреждений} other {# предупреждения}}',
  'statement.negativeCredit': 'у кредита отрицательная сумма: проверьте знак и то, пришли деньги или ушли',
  'statement.notACurrency': '{currency} — не валюта: запишите, например, EUR',
  'statement.notADay': '{text} — не дата: запишите, например, 31.01.2026',
  'statement.notARowType':
    '{type} — не тип строки (например, 20): отправьте файл таким, каким его выдал банк',
  'statement.notAnAmount': '{cell} — не сумма в евро и центах: запишите, например, 12,50',
  'statement.notAnIban': 'счёт {account} — не IBAN: проверьте номер счёта',
  'statement.otherAccount':
    'это выписка по счёту {accounts}: загрузите выписку по счёту сетевого предприятия {iban}',
  'statement.referenceReused':
    'поступление {amount, number, euros} от {bookedOn, date} проведено как новое, хотя у другого поступления того же дня такой же банковский идентификатор: проверьте оба',
  'statement.referenceTooLong':
    'длина идентификатора {text} превышает {most} зн.: отправьте файл таким, каким его выдал банк',
  'statement.refundDebitDiffers':
    '{bookedOn, date} из банка ушло {amount, number, euros} по возврату {refundId}, но его состояние — «{status}», а сумма — {refundAmount, number, euros}: проверьте возврат',
  'statement.returnBookedAsPayment':
    '{amount, number, euros} от {bookedOn, date} — наш вернувшийся перевод, но по прежней выписке он проведён как поступление: привяжите это поступление к возврату',
  'statement.tooLarge': 'банковская выписка может быть не больше 4 МБ: выгрузите период покороче',
  'statement.tooManyCells': 'ячеек больше, чем в заголовке: возьмите текст с разделителем в кавычки',
  'statement.unknownFormat':
    'файл не является ни XML camt.053, camt.052 или camt.054, ни банковским CSV: ни в одной строке нет заголовков банка, таких как «Счёт клиента», «Дата» и «Сумма»',
  'statementZip.damaged':
    'файл — повреждённый или защищённый паролем архив zip или книга: скачайте его заново без пароля',
  'statementZip.fileNotRead': '{name} в архиве — не выписка, этот файл не прочитан',
  'statementZip.inFile': 'в файле {name}: {detail}',
  'statementZip.nested': 'архив или книга внутри архива не читается: отправьте этот файл отдельно',
  'statementZip.noStatement':
    'в архиве нет выписки{count, plural, =0 {} one {, только {names}} few {, только {names}} many {, только {names}} other {, только {names}}}: скачайте в банке XML или CSV',
};
