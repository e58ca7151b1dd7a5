# Gaasienergia AS's standard terms. They bear no date, so they start with the first price list.
# Their gas day (2.2.3) yields to the law's, which `estonia` has.
format: 1
extends: estonia
name: Gaasienergia
commodities: [gas]

terms:
  - from: 2023-01-01
    gasCertificate: { clause: '5.7' }
    access: { clause: '6.3' }
    readings: { clause: '7.7, 7.8', dueDays: 1, countedIn: working-days }
    dataConsent: { clause: '7.12' }
    lateReadings: { clause: '7.15', monthsInARow: 2, moreThanInYear: 4 }
    estimates: { clause: '8' }
    meterFaults: { clause: '7.17, 8.2', compareWith: same-month }
    unlawfulUse: { clause: '7.19' }
    gasConversion: { clause: '9', standardKelvin: '293', atmosphereBar: '1.01325' }
    billing: { clause: '10.1', startDayOfMonth: 6 } # the terms allow 8 working days, the VAT Act until the 7th
    payment: { clause: '10.2', dueDayOfNextMonth: 14, dueDays: 14 }
    gasSale: { clause: '10.5, 10.6' }
    corrections: { clause: '10.12', reachMonths: 12 } # the reach is the market code's
    plannedOutages:
      clause: '11.4'
      noticeDays: 9
      maxHours: 72
      notIn: { firstMonth: 10, lastMonth: 4 } # the terms do not say; this is the season of the Natural Gas Act §26
    lateInterest:
      clause: '12.4'
      percentPerDay: { person: '0.06', company: '0.06' }
    start: { clause: '14.1', daysAfterSigning: 0 }
    renewal: { clause: '14.3.2', noticeDays: 30 }
    termination: { clause: '14.4', noticeDays: 30 }
    withdrawal: { clause: '14.5', days: 14, for: everyone, from: signing }
    notices:
      {
        clause: '15.2',
        mailReceivedAfterWorkingDays: 1,
        postReceivedAfterWorkingDays: 3,
        invoiceReceived: { clause: '10.2', dayOfNextMonth: 12 },
      }
    collectors: { clause: '12.5, 15.7' }
    paymentOrder: { clause: '10.7', order: [costs, named, oldest] }
    reminders: { clause: '12.5', afterDays: [7, 21] } # the terms set no days; these are ours
    disputes: { clause: '10.8', answerDays: 10 }
    refunds: { clause: '10.9', workingDays: 10 }
    deposits:
      clause: '10.10, 10.11'
      grounds:
        late-payment:
          name:
            et: korduv hilinemine maksmisega
            en: repeated late payment
            ru: неоднократная просрочка оплаты
          lateOverDays: 10
          lateTimes: 3
          totalLateDays: 30
        insolvency:
          name: { et: maksejõuetuse oht, en: a risk of insolvency, ru: угроза неплатёжеспособности }
        disconnected:
          name:
            et: katkestus lepingu rikkumise tõttu
            en: disconnection for a breach
            ru: отключение из-за нарушения договора
      cap: { monthlyBills: '2', overMonths: 12 }
      dueDays: 10
      returnAfterMonths: 12
    breaches:
      clause: '11.2, 11.3, 14.6, 14.7'
      grounds:
        disturbance:
          clause: '11.2.1, 14.6.1'
          name:
            et: võrgu või teiste varustamise häirimine
            en: disturbing the network or others' supply
            ru: создание помех сети или снабжению других
        barred-access:
          clause: '11.2.2, 14.6.2'
          name: { et: ligipääsu takistamine, en: barring access, ru: препятствование доступу }
        other:
          clause: '11.2.3, 14.6.3'
          name:
            et: seaduse või lepingu rikkumine
            en: a breach of the act or of a contract
            ru: нарушение закона или договора
    charges:
      meter-check:
        clause: '7.4'
        name:
          et: Erakorraline taatlemine
          en: Extra verification of the meter
          ru: Внеочередная поверка счётчика
      reading-penalty:
        clause: '7.14'
        name:
          et: Leppetrahv näidu teatamata jätmise eest
          en: Penalty for a missing reading
          ru: Неустойка за непереданное показание
        untaxed: true
      remote-meter:
        clause: '7.15'
        name: { et: Kauglugemisseade, en: Remote reading device, ru: Устройство дистанционного считывания }
      unlawful-use:
        clause: '7.19'
        name: { et: Ebaseaduslik kasutamine, en: Unlawful use, ru: Незаконное использование }
      switching:
        clause: '11.8, 11.9, 11.11'
        name:
          et: Lülitamine ja ühenduse taastamine
          en: Switching and reconnection
          ru: Переключение и восстановление подключения
