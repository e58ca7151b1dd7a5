disconnection:
  electricity:
    act:
      et: elektrituruseaduse § 90
      en: Electricity Market Act §90
      ru: Закон о рынке электроэнергии, § 90
    noticeDays: 15
    hardshipDays: 30
    heatedHome: { days: 90, countedFrom: sending, first: 10-01, last: 04-30 }
    termination: { afterDaysCut: 180, noticeDays: 30 } # §91
    rights:
      et: >-
        kui tõendate meile, et võlg tekkis haiguse või töö kaotuse tõttu, on tasumiseks 30 päeva. Füüsilise isiku elektriga
        köetavat kodu ei katkestata 1. oktoobrist 30. aprillini enne, kui sellest teatest on möödunud 90 päeva.
        Võimsust võime igal aastaajal piirata, kui teatest on möödunud 15 päeva.
      en: >-
        if you show us that illness or the loss of a job caused the debt, you have 30 days to pay. From 1 October to
        30 April, a person's home that is heated with electricity is not disconnected until 90 days after this notice.
        In any season, we may limit the capacity once 15 days have passed.
      ru: >-
        если вы докажете нам, что долг возник из-за болезни или потери работы, на оплату даётся 30 дней. С 1 октября
        по 30 апреля жильё физического лица с электрическим отоплением не отключают, пока не пройдёт 90 дней с этого
        уведомления. Ограничить мощность мы можем в любое время года, если с уведомления прошло 15 дней.
  gas:
    act: { et: maagaasiseaduse § 26, en: Natural Gas Act §26, ru: 'Закон о природном газе, § 26' }
    noticeDays: 7
    heatedHome: { days: 90, countedFrom: receipt, first: 10-01, last: 05-01 }
    rights:
      et: gaasiga köetavat kodu ei katkestata 1. oktoobrist 1. maini enne, kui selle teate kättesaamisest on möödunud 90 päeva.
      en: from 1 October to 1 May, a home that is heated with gas is not disconnected until 90 days after this notice is received.
      ru: с 1 октября по 1 мая жильё с газовым отоплением не отключают, пока не пройдёт 90 дней с получения этого уведомления.

# The text in force was not at hand. The figures are those that the press reported of its amendment in 2012.
unlawfulUse:
  electricity:
    act:
      et: ebaseaduslikult kasutatud elektrienergia määramise kord (määrus nr 34)
      en: Regulation no. 34 on unlawfully used electricity
      ru: Порядок определения незаконно использованной электроэнергии (постановление № 34)
    confidence: secondary
    reachMonths: 12
    monthlyKwhPerMm2: { onePhase: '1000', threePhases: '3000' }

collectionCosts:
  act:
    et: võlaõigusseaduse § 113¹ ja § 113²
    en: Law of Obligations Act §113¹ and §113²
    ru: Обязательственно-правовой закон, § 113¹ и § 113²
  consumerEur: '5'
  afterContract:
    - { upToDebtEur: '500', eur: '30' }
    - { upToDebtEur: '1000', eur: '40' }
    - { eur: '50' }
  companyEur: '40'

retention:
  - from: 2003-01-01
    act: { et: raamatupidamise seaduse § 12, en: Accounting Act §12, ru: 'Закон о бухгалтерском учёте, § 12' }
    years: 7

# A plain chart of our own. An operator replaces this section with its accountant's codes.
ledgerAccounts:
  roles:
    bank: { code: '1020', name: { et: Arvelduskonto, en: Bank account, ru: Расчётный счёт } }
    receivables:
      code: '1210'
      name: { et: Nõuded ostjate vastu, en: Receivables, ru: Требования к покупателям }
    suspense:
      code: '1290'
      name: { et: Selgitamata laekumised, en: Unmatched payments, ru: Невыясненные поступления }
    other: { code: '1299', name: { et: Muud laekumised, en: Other receipts, ru: Прочие поступления } }
    deposits: { code: '2210', name: { et: Saadud tagatisrahad, en: Deposits held, ru: Полученные залоги } }
    refunds:
      code: '2220'
      name: { et: Tagastatavad ettemaksed, en: Refunds to pay, ru: Предоплаты к возврату }
    vat: { code: '2310', name: { et: Käibemaks, en: VAT, ru: Налог с оборота } }
    revenue:
      code: '3010'
      name: { et: Võrguteenuse müük, en: Network services, ru: Продажа сетевых услуг }
    bad-debts: { code: '4910', name: { et: Lootusetud nõuded, en: Bad debts, ru: Безнадёжные требования } }
  lines:
    excise: &excise { code: '2320', name: { et: Aktsiis, en: Excise, ru: Акциз } }
    gas-excise: *excise
    renewable-fee: &fees
      code: '2330'
      name:
        et: Edasiantavad riiklikud tasud
        en: State fees to pass on
        ru: Государственные платы к перечислению
    supply-security-fee: *fees
    balancing-fee: *fees
    gas-reserve-fee: *fees
    general-service:
      code: '3020'
      name: { et: Üldteenuse müük, en: General service, ru: Продажа общей услуги }
    gas-sale: { code: '3030', name: { et: Gaasi müük, en: Sale of gas, ru: Продажа газа } }
    outage-reduction: &reductions
      code: '3090'
      name: { et: Võrgutasu vähendused, en: Fee reductions, ru: Уменьшения сетевой платы }
    voltage-reduction: *reductions
    late-interest: &claims
      code: '3810'
      name: { et: Viivised ja trahvid, en: Interest and penalties, ru: Пени и штрафы }
    capacity-penalty: *claims
    reminder-fee: *claims
    rebuilding-penalty: *claims
    tampering-penalty: *claims
    access-penalty: *claims
    reading-penalty: *claims
