# Tuulelaiu Võrk is made up: an island with a power grid and a small gas network.
format: 1
extends: estonia
name: Tuulelaiu Võrk
commodities: [electricity, gas]

terms:
  - from: 2025-01-01
    estimates: { clause: '4.2' }
    gasConversion: { clause: '4.5', standardKelvin: '293', atmosphereBar: '1.01325' }
    billing: { clause: '6.1', startDayOfMonth: 3 }
    payment: { clause: '6.2', dueDays: 21 }
    corrections: { clause: '6.5', reachMonths: 12 }
    lateInterest:
      clause: '6.6'
      percentPerDay: { person: '0.05', company: '0.08' }
    notices: { clause: '8.1', mailReceivedAfterWorkingDays: 2 }
    termination: { clause: '9.2', noticeDays: 14 }

zoneNames:
  evening: { et: õhtu, en: evening, ru: вечер }
  sun: { et: päikeseaeg, en: sun hours, ru: солнечные часы }
  base: { et: muu aeg, en: other hours, ru: остальное время }

zones:
  island:
    clause: '5.1'
    clock: local
    rules:
      - { zone: evening, days: working, hours: [17-21] }
      - { zone: sun, days: every, months: [4, 5, 6, 7, 8, 9], hours: [11-15] }
    otherwise: base
