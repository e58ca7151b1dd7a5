# Taxes and state fees, without VAT. A month past `knownThrough` cannot be billed until its rate is added.
vat:
  act: { et: käibemaksuseadus, en: Value Added Tax Act, ru: Закон о налоге с оборота }
  invoiceWithinDays: 7
  percent:
    - { from: 2021-01-01, value: '20', confidence: secondary }
    - { from: 2024-01-01, value: '22', confidence: secondary }
    - { from: 2025-07-01, value: '24', confidence: secondary }

stateFees:
  renewable-fee:
    name: { et: Taastuvenergia tasu, en: Renewable energy fee, ru: Плата за возобновляемую энергию }
    act:
      et: elektrituruseaduse § 59²
      en: Electricity Market Act §59²
      ru: Закон о рынке электроэнергии, § 59²
    chargedOn: electricity-carried
    unit: cents/kWh
    rates:
      - { from: 2021-01-01, value: '1.13', confidence: secondary }
      - { from: 2023-01-01, value: '1.24', confidence: secondary }
      - { from: 2023-07-01, value: '1.13', confidence: illustrative }
      - { from: 2024-01-01, value: '1.05', confidence: secondary }
      - { from: 2025-01-01, value: '0.84', confidence: published, knownThrough: 2026-12-31 }

  # The 2026 rise was called off, and the one due in May 2027 is not confirmed.
  excise:
    name: { et: Elektriaktsiis, en: Electricity excise, ru: Акциз на электроэнергию }
    act:
      et: alkoholi-, tubaka-, kütuse- ja elektriaktsiisi seadus
      en: Alcohol, Tobacco, Fuel and Electricity Excise Duty Act
      ru: Закон об акцизах на алкоголь, табак, топливо и электроэнергию
    chargedOn: electricity-carried
    unit: cents/kWh
    rates:
      - { from: 2020-05-01, value: '0.1', confidence: published }
      - { from: 2024-05-01, value: '0.145', confidence: published }
      - { from: 2025-05-01, value: '0.21', confidence: published }
      - { from: 2026-05-01, value: '0.21', confidence: secondary, knownThrough: 2027-04-30 }

  supply-security-fee:
    name: { et: Varustuskindluse tasu, en: Security of supply fee, ru: Плата за надёжность снабжения }
    act:
      et: elektrituruseaduse § 42⁷
      en: Electricity Market Act §42⁷
      ru: Закон о рынке электроэнергии, § 42⁷
    chargedOn: electricity-carried
    unit: cents/kWh
    noneBeforeFirstRate: true
    rates:
      - { from: 2026-01-01, value: '0.758', confidence: published, knownThrough: 2026-12-31 }

  balancing-fee:
    name:
      et: Tasakaalustamisvõimsuse tasu
      en: Balancing capacity fee
      ru: Плата за балансирующую мощность
    act:
      et: elektrituruseaduse § 53¹
      en: Electricity Market Act §53¹
      ru: Закон о рынке электроэнергии, § 53¹
    chargedOn: electricity-sold
    unit: cents/kWh
    noneBeforeFirstRate: true
    rates:
      - { from: 2026-01-01, value: '0.373', confidence: secondary }
      - { from: 2027-01-01, value: '0.297', confidence: secondary, knownThrough: 2027-12-31 }

  # The rate from May 2026 assumes that gas followed electricity.
  gas-excise:
    name: { et: Maagaasi aktsiis, en: Natural gas excise, ru: Акциз на природный газ }
    act:
      et: alkoholi-, tubaka-, kütuse- ja elektriaktsiisi seadus
      en: Alcohol, Tobacco, Fuel and Electricity Excise Duty Act
      ru: Закон об акцизах на алкоголь, табак, топливо и электроэнергию
    chargedOn: gas-carried
    unit: eur/1000m3
    rates:
      - { from: 2020-05-01, value: '40.00', confidence: published }
      - { from: 2024-05-01, value: '47.81', confidence: published }
      - { from: 2025-05-01, value: '56.42', confidence: published }
      - { from: 2026-05-01, value: '56.42', confidence: illustrative, knownThrough: 2027-04-30 }

  gas-reserve-fee:
    name: { et: Gaasivaru makse, en: Gas reserve fee, ru: Плата за запас газа }
    act:
      et: maagaasiseadus
      en: Natural Gas Act
      ru: Закон о природном газе
    chargedOn: gas-carried
    unit: eur/MWh
    noneBeforeFirstRate: true
    rates:
      - { from: 2023-05-01, value: '0.40', confidence: secondary }
      - { from: 2024-01-01, value: '0.45', confidence: secondary }
      - { from: 2024-07-01, value: '0.64', confidence: secondary }
      - { from: 2025-02-01, value: '0.73', confidence: published }
