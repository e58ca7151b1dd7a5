# VKG Elektrivõrgud OÜ's standard terms for general service. Its network terms were not at hand, so the zones,
# the part month, the due day and the notice are assumed to be the usual ones.
format: 1
extends: estonia
name: VKG Elektrivõrgud
commodities: [electricity]

terms:
  - from: 2013-01-01
    generalService:
      clause: '4.1–4.4'
      companyUpToA: 63
      publishByDay: 9
      origin:
        et: Elekter on ostetud börsilt. Selle päritolu näitab Eleringi avaldatud segajääk.
        en: The electricity is bought on the exchange. Its origin is the residual mix that Elering publishes.
        ru: Электроэнергия куплена на бирже. Её происхождение показывает остаточная смесь, которую публикует Elering.
    estimates: { clause: '3.2' }
    meterFaults: { clause: '3.1, 3.2', compareWith: last-year, byFuse: true } # assumed, as the network terms decide
    unlawfulUse: { clause: '5.13' }
    corrections: { clause: '3.2', reachMonths: 12 } # the reach is the market code's
    partMonth: { clause: '5.2', daysPerMonth: 30 }
    billing: { clause: '5.3', startDayOfMonth: 5 } # the price is published first; the VAT Act allows until the 7th
    minimumInvoice: { clause: '5.6', eur: '3.00', confidence: illustrative }
    payment: { clause: '5.7', dueDays: 14 }
    lateInterest:
      clause: '5.8'
      percentPerDay: { person: '0.1', company: '0.1' }
    notices:
      {
        clause: '7.1',
        mailReceivedAfterWorkingDays: 0,
        postReceivedAfterDays: 0,
        invoiceReceived: { clause: '5.5', daysAfterPrice: 15 },
      }
    termination: { clause: '8.3', noticeDays: 30 }
    sellerSwitch: { clause: '8.4–8.5', noticeDays: 21, atTurnOfMonth: true }
    paymentOrder: { clause: '5.9', order: [costs, named, oldest] }
    reminders: { clause: '5.9', afterDays: [7, 21] } # the terms set no days; these are ours
    disputes: { clause: '5.10', answerDays: 10, withinDays: 7, checkCharge: dispute-check }
    deposits:
      clause: '5.12'
      grounds:
        breach:
          name: { et: kohustuste rikkumine, en: a breach of the terms, ru: нарушение обязательств }
      cap: { monthlyBills: '1.5', overMonths: 6 } # a quarter of six months' bills
      returnAfterMonths: 10
    breaches:
      clause: '6.5'
      grounds:
        other:
          clause: '6.5'
          name: { et: tüüptingimuste rikkumine, en: a breach of the terms, ru: нарушение типовых условий }
    charges:
      dispute-check:
        clause: '5.10'
        name:
          et: Põhjendamatu vaide kontroll
          en: Checking an unfounded dispute
          ru: Проверка необоснованного возражения
      unlawful-use:
        clause: '5.13'
        name: { et: Ebaseaduslik kasutamine, en: Unlawful use, ru: Незаконное использование }

zones:
  day-night:
    clause: '4.4'
    clock: local
    rules:
      - { zone: day, days: working, hours: [07-22] }
    otherwise: night
