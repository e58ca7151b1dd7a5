# What the law sets for every operator. Operators' packs extend this one.
format: 1
name: Estonia

# Made up, so that a sandbox's invoice cannot be taken for a real company's.
sandboxCompany:
  name: Näidisvõrk OÜ
  code: '19999992'
  vatNumber: EE109999999
  address: { street: Alajaama tee 1, city: Näidisküla, postcode: '00000' }
  email: arved@example.com

holidays:
  - { name: New Year's Day, date: 01-01 }
  - { name: Independence Day, date: 02-24 }
  - { name: Good Friday, daysAfterEaster: -2 }
  - { name: Easter Sunday, daysAfterEaster: 0 }
  - { name: Spring Day, date: 05-01 }
  - { name: Whit Sunday, daysAfterEaster: 49 }
  - { name: Victory Day, date: 06-23 }
  - { name: Midsummer Day, date: 06-24 }
  - { name: Day of Restoration of Independence, date: 08-20 }
  - { name: Christmas Eve, date: 12-24 }
  - { name: Christmas Day, date: 12-25 }
  - { name: Boxing Day, date: 12-26 }

zoneNames:
  day: { et: päev, en: day, ru: день }
  night: { et: öö, en: night, ru: ночь }

netting:
  from: 2026-08-01
  act:
    et: elektrituruseaduse § 75¹
    en: Electricity Market Act §75¹
    ru: Закон о рынке электроэнергии, § 75¹

storage:
  from: 2026-01-01
  act:
    et: elektrituruseaduse § 71, § 59² ja § 42⁷
    en: Electricity Market Act §71, §59² and §42⁷
    ru: Закон о рынке электроэнергии, § 71, § 59² и § 42⁷
  freeOf: [renewable-fee, supply-security-fee]

gasDay: { startsAtHour: 7 }

noticePeriods:
  electricity:
    act:
      et: elektrituruseaduse § 74 ja § 89
      en: Electricity Market Act §74 and §89
      ru: Закон о рынке электроэнергии, § 74 и § 89
    pricesDays: 90
    termsDays: 30
    customerDays: 30
    supply: # as Elering's Datahub documents it
      act:
        et: elektrituru toimimise võrgueeskiri
        en: electricity market code
        ru: Сетевые правила работы рынка электроэнергии
      switchDays: 14
      startDays: 1
      endDays: 1
      lateDays: 1
  gas:
    act: { et: maagaasiseaduse § 23, en: Natural Gas Act §23, ru: 'Закон о природном газе, § 23' }
    pricesMonths: 2
    termsDays: 30
    customerDays: 30
    supply: # taken to be as for electricity
      act:
        et: gaasituru toimimise võrgueeskiri
        en: gas market code
        ru: Сетевые правила работы рынка газа
      switchDays: 14
      startDays: 1
      endDays: 1
      lateDays: 1

# Our own stand-ins, not the law's: an operator that has profiles replaces this section.
standardProfiles:
  electricity:
    yearlyUse: '3000'
    percentByMonth: ['10.5', '9.5', '9', '8', '7', '6.5', '6.5', '7', '7.5', '8.5', '9.5', '10.5']
    kinds:
      electric-heating:
        name:
          et: Elektriküttega kodu
          en: A home heated by electricity
          ru: Дом с электрическим отоплением
        yearlyUse: '12000'
        percentByMonth: ['14', '13', '11', '8', '5', '4', '4', '4', '5', '8', '11', '13']
      summer-home:
        name: { et: Suvekodu, en: A summer home, ru: Дача }
        yearlyUse: '800'
        percentByMonth: ['2', '2', '3', '6', '13', '18', '20', '18', '10', '4', '2', '2']
      steady:
        name: { et: Ühtlane tarbimine, en: A steady load, ru: Равномерное потребление }
        yearlyUse: '3000'
        percentByMonth:
          &steady ['8.5', '7.7', '8.5', '8.2', '8.5', '8.2', '8.5', '8.5', '8.2', '8.5', '8.2', '8.5']
  gas:
    yearlyUse: '1800'
    percentByMonth: ['17', '15', '13', '8', '4', '2', '2', '2', '3', '8', '11', '15']
    kinds:
      cooking:
        name: { et: Gaasipliit, en: Cooking only, ru: Газовая плита }
        yearlyUse: '60'
        percentByMonth: *steady

energyBill:
  rights:
    et: >-
      Teil on õigus valida elektrimüüja ja teda tasuta vahetada ning saada tasuta oma tarbimisandmeid.
      Üldteenus lõpeb, kui teie elektrileping algab.
    en: >-
      You have the right to choose your electricity seller, to switch free of charge, and to get your meter data for free.
      General service ends when your contract with a seller starts.
    ru: >-
      Вы вправе выбирать продавца электроэнергии, бесплатно менять его и бесплатно получать данные о своём потреблении.
      Общая услуга прекращается, когда начинает действовать ваш договор с продавцом.
  disputes:
    et: >-
      Kui te arvega ei nõustu, pöörduge esmalt meie poole. Kaebuse võib esitada Konkurentsiametile, füüsiline isik ka
      tarbijavaidluste komisjonile. Vaidluse võib viia kohtusse.
    en: >-
      If you disagree with this invoice, contact us first. You can complain to the Competition Authority, and a private
      person also to the Consumer Disputes Committee. You can also go to court.
    ru: >-
      Если вы не согласны со счётом, сначала обратитесь к нам. Жалобу можно подать в Департамент конкуренции, а
      физическое лицо может обратиться и в комиссию по потребительским спорам. Спор можно передать в суд.
  links:
    et: 'Pakkumiste võrdlus: elektrihind.ee. Teie mõõteandmed: estfeed.elering.ee.'
    en: 'Compare offers: elektrihind.ee. Your meter data: estfeed.elering.ee.'
    ru: 'Сравнение предложений: elektrihind.ee. Ваши данные учёта: estfeed.elering.ee.'

outageRules:
  - from: 2021-10-01
    act:
      et: võrguteenuste kvaliteedinõuete määrus nr 42
      en: Regulation no. 42 on network service quality
      ru: Постановление № 42 о требованиях к качеству сетевых услуг
    paragraphs:
      { fault: § 4(5), force-majeure: § 4(3), planned: § 4, yearly: § 4(6), sums: § 7, service: § 3 }
    summer: { firstMonth: 4, lastMonth: 9 }
    automationMinutes: 3
    creditDeadline: { monthsAfterOutage: 2, yearlyByMonth: 3 }
    limitHours:
      fault: { summer: 12, winter: 16 }
      singleSupplyFault: { summer: 72, winter: 72 }
      planned: { summer: 10, winter: 8 }
      afterForceMajeure: { summer: 72, winter: 72 }
    yearlyHours: { fault: 50, singleSupplyFault: 100, planned: 64, forceMajeureAdds: 72 }
    smallConnectionUpToA: 63
    bands:
      - { upToHoursOver: 48, smallConnectionEur: '24', eurPerAmpere: '0.40', mediumVoltageEurPerKw: '2.30' }
      - { upToHoursOver: 96, smallConnectionEur: '48', eurPerAmpere: '0.80', mediumVoltageEurPerKw: '4.60' }
      - { smallConnectionEur: '72', eurPerAmpere: '1.15', mediumVoltageEurPerKw: '6.90' }
    plannedNoticeWorkingDays: 2
    serviceDeadlines:
      reconnection: # from the day that its fee arrives
        name: { et: Taaspingestamine, en: Reconnection, ru: Восстановление подачи напряжения }
        workingDays: 5
        withNetworkCut: 8
      disconnection:
        name:
          et: Katkestamine kliendi soovil
          en: Disconnection on request
          ru: Отключение по желанию клиента
        workingDays: 5
        withNetworkCut: 8
      meter-visit:
        name: { et: Mõõtmisega seotud ülevaatus, en: Meter visit, ru: 'Осмотр, связанный с учётом' }
        workingDays: 5
      charges-question:
        name: { et: Vastus tasude kohta, en: Answer on charges, ru: Ответ о платах }
        workingDays: 5
      meter-change:
        name: { et: Arvesti vahetus, en: Meter change, ru: Замена счётчика }
        workingDays: 7

# The law sets no sum. The limits are taken to hold from the first day that a shipped price list does.
gasOutageRules:
  - from: 2023-01-01
    act: { et: maagaasiseaduse § 26¹, en: Natural Gas Act §26¹, ru: 'Закон о природном газе, § 26¹' }
    faultHours: 72
    yearlyFaultHours: 130
