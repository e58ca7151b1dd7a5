# Sagro Elekter OÜ's standard terms for 0.4 kV. They bear no date, so they start with the first price list.
format: 1
extends: estonia
name: Sagro Elekter
commodities: [electricity]

terms:
  - from: 2023-01-01
    collectors: { clause: '1.4' }
    remoteReading: { clause: '4.2' }
    access: { clause: '4.9, 11.5', withinWorkingDays: 2 }
    outageReduction: { clause: '5.1' }
    outageConsent: { clause: '7.3', answerDays: 2, rounds: 2 }
    readings: { clause: '11.2', dueDays: 2, countedIn: working-days }
    billing: { clause: '11.2, 11.3', startDayOfMonth: 6 } # after the readings are due, and by the 7th
    estimates: { clause: '8.3, 11.4' }
    meterFaults: { clause: '8.3', compareWith: days-before }
    unlawfulUse: { clause: '8.5' }
    corrections: { clause: '11.4, 11.5', reachMonths: 12 } # the reach is the market code's
    payment: { clause: '12.1', dueDays: 14 } # assumed: the terms leave the day to the invoice
    lateInterest:
      clause: '12.3' # leaves the rate to each contract
      percentPerDay: { person: '0.05', company: '0.05' }
      confidence: illustrative
    capacityYear:
      clause: '12.8'
      firstMonth: 12
      penalties:
        - { fromTimes: '1.1', priceTimes: '1.5' }
        - { aboveTimes: '1.5', priceTimes: '2' }
    notices:
      {
        clause: '17.2',
        mailReceivedAfterWorkingDays: 0,
        postReceivedAfterDays: 5,
        invoiceReceived: { clause: '11.8', dayOfNextMonth: 15 },
      }
    changes: { clause: '18.1', noticeDays: 30 }
    renewal: { clause: '19.1.1', noticeDays: 19 }
    termination: { clause: '19.4', noticeDays: 30 }
    paymentOrder: { clause: '12.3', order: [costs, named, oldest] }
    reminders: { clause: '12.3', afterDays: [7, 21] } # the terms set no days; these are ours
    disputes: { clause: '12.4', answerDays: 10 }
    refunds: { clause: '12.5', workingDays: 2 }
    deposits:
      clause: '12.6, 12.7'
      grounds:
        late-payment:
          name:
            et: korduv hilinemine maksmisega
            en: repeated late payment
            ru: неоднократная просрочка оплаты
          lateOverDays: 10
          lateTimes: 3
        unlawful-use:
          name: { et: ebaseaduslik kasutamine, en: unlawful use, ru: незаконное использование }
        insolvency:
          name: { et: maksejõuetuse oht, en: a risk of insolvency, ru: угроза неплатёжеспособности }
        disconnected:
          name:
            et: katkestus lepingu rikkumise tõttu
            en: disconnection for a breach
            ru: отключение из-за нарушения договора
        contract:
          name:
            et: lepingus sätestatud juht
            en: a case that the contract names
            ru: случай, предусмотренный договором
      cap: { monthlyBills: '2', overMonths: 12 }
    damageClaims: { clause: '16.4', answerDays: 30 }
    breaches:
      clause: '14.1, 14.2'
      grounds:
        disturbance:
          clause: '7.5.2, 7.6'
          name: { et: võrgu töö häirimine, en: disturbing the network, ru: создание помех работе сети }
          withoutNotice: true
        unfit-devices:
          clause: '14.2.1'
          name:
            et: nõuetele mittevastavad elektriseadmed
            en: devices that do not meet the requirements
            ru: электрооборудование, не отвечающее требованиям
        barred-access:
          clause: '7.5.4, 14.2.2'
          name: { et: ligipääsu takistamine, en: barring access, ru: препятствование доступу }
        other:
          clause: '14.1'
          name:
            et: muu oluline lepingurikkumine
            en: another serious breach of the contract
            ru: иное существенное нарушение договора
    charges:
      switching:
        clause: '7.7, 14.3, 14.4'
        name:
          et: Lülitamine ja ühenduse taastamine
          en: Switching and reconnection
          ru: Переключение и восстановление подключения
      real-time-metering:
        clause: '8.4'
        name:
          et: Võimsuse jälgimine reaalajas
          en: Real-time metering
          ru: Отслеживание мощности в реальном времени
      unlawful-use:
        clause: '8.5'
        name: { et: Ebaseaduslik kasutamine, en: Unlawful use, ru: Незаконное использование }
      meter-reading:
        clause: '11.4'
        name: { et: Näidu võtmine, en: Taking a reading, ru: Снятие показания }

zones:
  day-night:
    clause: '2.1.5, 2.1.6'
    clock: standard
    rules:
      - { zone: day, days: monday-to-friday, hours: [07-23] }
    otherwise: night
