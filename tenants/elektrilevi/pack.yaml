# Elektrilevi OÜ's standard terms for low voltage up to 63 A.
format: 1
extends: estonia
name: Elektrilevi
commodities: [electricity]

terms:
  - from: 2023-01-01
    remoteReading: { clause: '3.3' }
    voltageReduction: { clause: '3.6, 3.7', percent: '50' }
    outageReduction: { clause: '3.12' }
    access: { clause: '4.7', withinDays: 14 }
    nanoGeneration:
      clause: '4.8.2'
      exportKw: '0.79'
      inBuilding: { clause: '7.10', upToKw: '0.79' }
    readings: { clause: '6.3', dueDays: 2, countedIn: days }
    estimates: { clause: '6.4' }
    unmetered:
      clause: '6.8'
      smallLoad: { clause: '6.7', upToW: 50, oneRatePackage: vork-1 }
    unlawfulUse: { clause: '6.9' }
    meterFaults: { clause: '6.10, 6.11', compareWith: last-year, byFuse: true }
    buildingDifference:
      clause: '7.8'
      oneRatePackage: vork-1
      endsWhenEmpty: { clause: '7.9' }
    corrections: { clause: '4.3, 6.5', reachMonths: 12 }
    billing: { clause: '8.1', startDayOfMonth: 5 } # the terms allow until the 12th, the VAT Act until the 7th
    minimumInvoice: { clause: '8.3', eur: '3.00', confidence: illustrative }
    payment: { clause: '9.1', dueDays: 14 }
    monthlyFee: { clause: '9.3' }
    conditionalFee: { clause: '9.3.2–9.3.4', fromFuseA: 32, lowUseKwh: '250' }
    apartments: { clause: '7.7, 9.5', flatUpToA: 16, overTableTimes: '2' }
    partMonth: { clause: '9.6', daysPerMonth: 30 }
    lateInterest:
      clause: '9.9'
      percentPerDay: { person: '0.066', company: '0.1' }
    oldVoltage: { clause: '9.19', graceYears: 3 }
    exportSurcharge: { clause: '9.20', monthlyFees: '3' }
    packageChange: { clause: '10.1', feeEur: '3.00', freeAfterMonths: 12, confidence: illustrative }
    serviceDeadlines:
      clause: '13.3'
      kinds:
        contract-change:
          name:
            et: Kontaktandmete või paketi muutmine
            en: Change of contacts or package
            ru: Изменение контактных данных или пакета
          workingDays: 5
    start: { clause: '14.2', daysAfterSigning: 2 }
    withdrawal: { clause: '14.3', days: 14, for: persons, from: start }
    renewal: { clause: '14.4.1', noticeMonths: 1 }
    termination: { clause: '14.5', noticeDays: 30, movesToWorkingDay: true }
    succession: { clause: '14.6', endsWithoutHeirAfterMonths: 12 }
    lapse: { clause: '3.16, 3.17, 14.13', years: 3 }
    paymentOrder: { clause: '9.8', order: [costs, named, oldest] }
    reminders: { clause: '9.10', afterDays: [7, 21] } # the terms set no days; these are ours
    refunds: { clause: '9.11', workingDays: 2 }
    deposits:
      clause: '9.12, 9.13'
      grounds:
        doubt:
          name:
            et: põhjendatud kahtlus maksevõimes
            en: a justified doubt about the ability to pay
            ru: обоснованное сомнение в платёжеспособности
      cap: { monthlyBills: '2', overMonths: 12 }
    disputes: { clause: '9.15', answerDays: 10 }
    complaints: { clause: '16.1', answerDays: 15 }
    collectors: { clause: '11.16' }
    defaultRegister: { clause: '17.3', afterDays: 45, leastEur: '30' } # the register's own conditions
    breaches:
      clause: '5.2.5, 5.3'
      grounds:
        disturbance:
          clause: '5.2.2'
          name:
            et: võrgu või arvesti töö häirimine
            en: disturbing the network or the meter
            ru: создание помех работе сети или счётчика
          withoutNotice: true
        overload:
          clause: '5.3.2'
          name:
            et: läbilaskevõime ületamine
            en: exceeding the agreed capacity
            ru: превышение пропускной способности
        tampering:
          clause: '5.3.2'
          name:
            et: võrgu, arvesti või plommide rikkumine
            en: tampering with the network, the meter or its seals
            ru: повреждение сети, счётчика или пломб
        unfit-devices:
          clause: '5.3.3'
          name:
            et: nõuetele mittevastavad elektriseadmed
            en: devices that do not meet the requirements
            ru: электрооборудование, не отвечающее требованиям
        barred-access:
          clause: '5.3.5'
          name: { et: ligipääsu takistamine, en: barring access, ru: препятствование доступу }
        other:
          clause: '5.3.6'
          name:
            et: muu oluline lepingurikkumine
            en: another serious breach of the contract
            ru: иное существенное нарушение договора
        unpowered-meter:
          clause: '5.3.7'
          name:
            et: arvesti korduv pingetuks jätmine
            en: repeatedly leaving the meter without power
            ru: неоднократное оставление счётчика без напряжения
    charges:
      voltage-check:
        clause: '3.8'
        name: { et: Pingekvaliteedi kontroll, en: Voltage check, ru: Проверка качества напряжения }
      meter-check:
        clause: '4.3'
        name: { et: Mõõtesüsteemi kontroll, en: Meter check, ru: Проверка системы учёта }
      meter-change:
        clause: '4.8.2, 11.11'
        name: { et: Arvesti vahetus, en: Meter change, ru: Замена счётчика }
      switching:
        clause: '5.2.7, 5.4, 14.1, 14.13'
        name:
          et: Lülitamine ja ühenduse taastamine
          en: Switching and reconnection
          ru: Переключение и восстановление подключения
      meter-reading:
        clause: '6.6'
        name: { et: Näidu võtmine, en: Taking a reading, ru: Снятие показания }
      unlawful-use:
        clause: '6.9, 11.18'
        name: { et: Ebaseaduslik kasutamine, en: Unlawful use, ru: Незаконное использование }
      repair:
        clause: '11.7, 11.8, 11.10'
        name: { et: Parandus- ja ümberehitustööd, en: Repairs and rebuilding, ru: Ремонт и перестройка }
      rebuilding-penalty:
        clause: '11.8'
        name:
          et: Leppetrahv omavolilise ümberehituse eest
          en: Penalty for unauthorised rebuilding
          ru: Неустойка за самовольную перестройку
        eur: '750'
        untaxed: true
      tampering-penalty:
        clause: '11.13'
        name:
          et: Leppetrahv omavolilise ühendamise eest
          en: Penalty for tampering
          ru: Неустойка за самовольное подключение
        eur: '80'
        untaxed: true
      access-penalty:
        clause: '11.14'
        name:
          et: Leppetrahv korduva rikkumise eest
          en: Penalty for a repeated breach
          ru: Неустойка за повторное нарушение
        eur: '20'
        untaxed: true

zoneNames:
  day-peak: { et: päeva tipuaeg, en: day peak, ru: дневной пик }
  rest-peak: { et: puhkeaja tipuaeg, en: rest-day peak, ru: пик выходного дня }

zones:
  day-night:
    clause: '2.1.2, 2.1.3'
    clock: local
    rules:
      - { zone: day, days: working, hours: [07-22] }
    otherwise: night

  winter-peaks:
    clause: '9.2.5.1, 9.2.5.2'
    clock: local
    rules:
      - { zone: day-peak, days: working, months: [11, 12, 1, 2, 3], hours: [09-12, 16-20] }
      - { zone: rest-peak, days: rest, months: [11, 12, 1, 2, 3], hours: [16-20] }
      - { zone: day, days: working, hours: [07-22] }
    otherwise: night
