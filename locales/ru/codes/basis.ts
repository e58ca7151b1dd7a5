export default {
  'basis.allowedPower': 'договор допускает {kw, number}\u00a0кВт',
  'basis.asFound': 'по установленным данным',
  'basis.assessed':
    '{eic}, {period}: {assessed, number}\u00a0{unit} {method}, за вычетом уже выставленных {deducted, number}\u00a0{unit}, по ценам каждого месяца',
  'basis.assessedWithEnergy': '{use}, энергия по цене {centsPerKwh, number}\u00a0цента/кВт·ч',
  'basis.block':
    'ступень годового объёма от {aboveM3, number}\u00a0м³ до {upToM3, number}\u00a0м³, ранее потреблено {earlierM3, number}\u00a0м³',
  'basis.buildingShare':
    'включает {kwh, number}\u00a0кВт·ч из разницы в {differenceKwh, number}\u00a0кВт·ч между главным счётчиком дома и квартирами ({under})',
  'basis.byConductor': 'по сечению провода {squareMm, number}\u00a0мм²',
  'basis.byFlow': 'по расходу {load, number}\u00a0м³/ч в течение {hoursPerDay, number}\u00a0ч в сутки',
  'basis.byLoad': 'по нагрузке {load, number}\u00a0кВт в течение {hoursPerDay, number}\u00a0ч в сутки',
  'basis.byMeter': 'по счётчику',
  'basis.cancellation': 'аннулирует счёт {invoice} ({reason})',
  'basis.clause': 'типовые условия, п. {clause}',
  'basis.clauses': 'типовые условия, пп. {clauses}',
  'basis.correction':
    'исправление счёта {invoices}, так как {reason}: верная сумма {rightAmount, number, euros}, в счёте было {billedAmount, number, euros}',
  'basis.day': '{day, date}',
  'basis.dueForLargeFuse': 'плата взимается из-за номинала главного предохранителя',
  'basis.dueForLowUse': 'плата взимается из-за малого потребления в прошлом году',
  'basis.estimated': 'из них {kwh, number}\u00a0кВт·ч определено расчётным путём ({under})',
  'basis.excessPrice': 'за каждый кВт сверх этого — цена киловатта, умноженная на {times, number}',
  'basis.exchangePrice':
    'средневзвешенная биржевая цена {weightedCentsPerKwh, number}\u00a0цента/кВт·ч и маржа {marginCentsPerKwh, number}\u00a0цента/кВт·ч, опубликовано {publishedOn, date}',
  'basis.factsChanged': 'изменились исходные данные суммы',
  'basis.faultOutage':
    'Аварийный перебой в {commodity, select, gas {газоснабжении} other {электроснабжении}}',
  'basis.faultyMeter': 'из них {kwh, number}\u00a0кВт·ч рассчитано из-за неисправности счётчика ({under})',
  'basis.feeReduced':
    '{breach} Поэтому мы уменьшили вашу сетевую плату на {sum}. Вам ничего не нужно делать.',
  'basis.flatFee': 'ежемесячная плата для квартиры',
  'basis.forceMajeureOutage':
    'Вызванный непреодолимой силой перебой в {commodity, select, gas {газоснабжении} other {электроснабжении}}',
  'basis.fuse': 'главный предохранитель {fuseA} А',
  'basis.fuseShare': 'доля главного предохранителя дома {shareA, number}\u00a0А',
  'basis.gasConversion':
    '{meteredM3, number}\u00a0м³ по счётчику — это {standardM3, number}\u00a0м³ при стандартных условиях ({under}), или {kwh, number}\u00a0кВт·ч',
  'basis.illustrative': 'условная цена',
  'basis.interest':
    '{percentPerDay, number}% в день с неоплаченного основного долга по счёту {invoice}, {period}: всего начислено {soFar, number, euros}, из них ранее выставлено {billed, number, euros}',
  'basis.lastBlock':
    'ступень годового объёма свыше {aboveM3, number}\u00a0м³, ранее потреблено {earlierM3, number}\u00a0м³',
  'basis.limitAfterEvent': '{limit} с окончания события ({countedFrom, time})',
  'basis.limitBroken':
    '{outage} начался {startedAt, time} и закончился {endedAt, time}. Он длился {lasted} при допустимых {limit}: предел превышен на {over}.',
  'basis.listedFuse': 'цена по следующему номиналу в перечне ({fuseA} А)',
  'basis.meterData': 'данные учёта за {period}',
  'basis.monthlyFees': 'ежемесячная плата, умноженная на {times, number}',
  'basis.netted': 'отданное в сеть вычтено в каждом периоде учёта ({under})',
  'basis.noLongerDue': 'это больше не применяется',
  'basis.notBilledBefore': 'это не вошло в прежний счёт',
  'basis.note': '{note}',
  'basis.overFuseTable': 'ежемесячная плата за {fuseA} А, умноженная на {times, number}',
  'basis.partOfMonth': '{days}/{of} ежемесячной платы за {period}',
  'basis.pastReach': 'причина исправления давнего периода: {reason}',
  'basis.peak': 'наибольшая среднечасовая мощность {kw, number}\u00a0кВт была {at, time}',
  'basis.period': '{firstDay, date} – {lastDay, date}',
  'basis.plannedOutage':
    'Плановый перебой в {commodity, select, gas {газоснабжении} other {электроснабжении}}',
  'basis.priceList': 'пакет {packageName}, прейскурант с {from, date}',
  'basis.quantityChanged': 'изменилось количество',
  'basis.readings': 'показания счётчика на {days}',
  'basis.source': '{source}',
  'basis.stored': 'за вычетом {kwh, number}\u00a0кВт·ч, накопленных и возвращённых в сеть ({under})',
  'basis.sumByFuse': '{amount, number, euros} ({fuseA} А × {eur, number, euros})',
  'basis.sumByPower': '{amount, number, euros} ({kw, number}\u00a0кВт × {eur, number, euros})',
  'basis.unmetered': 'без счётчика: пропускная способность, умноженная на часы использования, за {period}',
  'basis.voltage':
    'напряжение не соответствовало стандарту, поэтому из сетевой платы {fees, number, euros} вычтено {percent, number}%',
  'basis.yearlyLimitBroken':
    'В {year} году {cause, select, planned {плановые} other {аварийные}} перебои (число: {outages}) длились в сумме {lasted} при допустимых {limit} в год: предел превышен на {over}.',
};
