export default {
  'alert.customerGaveNotice':
    '{name} gave notice in the self-service on the contract for {address}. Its last day is {lastDay, date}.',
  'alert.hubAgreementWaits':
    'The Datahub has reported an agreement that cannot be recorded. See why each one waits.',
  'building.mainMeterTaken': 'it is the main meter of building {id}: check the EIC',
  'building.representativeNeedsMainMeter': "enter the main meter's EIC too, or leave the representative out",
  'building.tooManyPoints': 'a building may have {most, number} points at most',
  'building.unknown': 'there is no building {id}',
  'contract.alreadyEnded': 'contract {id} ended on {lastDay, date}',
  'contract.firstDayNotInTerms':
    'enter it, as the standard terms do not say how soon after signing a contract starts',
  'contract.noFixedTerm': 'contract {id} has no fixed term: end it by notice or by agreement',
  'contract.numberTaken': '{id} is taken: give the new contract another number',
  'contract.overlaps':
    'the days overlap contract {id} at {eic}, which runs {days}: end that one first, or change the days',
  'contract.void': 'contract {id} ended before it began',
  'customer.erasedAlready':
    'customer {id} has been erased since {since, date}: record them under a new number',
  'customer.needsMailAddress': 'enter a mail address, or choose another way to deliver invoices',
  'customer.notAPerson': 'customer {id} is not a person: leave this blank',
  'customer.referenceNumberTaken':
    '{number} belongs to customer {holder}: enter another reference number, or leave it blank to have one made',
  'dailyLimit.contactChanges':
    'contact details can be changed {most} times a day at most: try again tomorrow',
  'dailyLimit.contractChanges': 'a contract can be changed {most} times a day at most: try again tomorrow',
  'dailyLimit.dataExports': 'your data can be exported {most} times a day at most: try again tomorrow',
  'dailyLimit.mailCodes': 'codes can be asked for {most} times a day at most: try again tomorrow',
  'dailyLimit.outageAnswers': 'you can answer {most} times a day at most: try again tomorrow',
  'dataConsent.changedSeparately':
    "consents are recorded and withdrawn one by one, and not with the contract's details",
  'dataConsent.endsBeforeGiven': 'this must not be before the day on which the consent was given',
  'dataConsent.tooMany': 'a contract may have {most} consents at most',
  'day.passed': 'this has passed: enter {today, date} or a later day',
  'days.either': '{one} or {other}',
  'days.from': 'from {firstDay, date}',
  'days.fromTo': 'from {firstDay, date} to {lastDay, date}',
  'days.withNoEnd': 'from {firstDay, date}, with no end',
  'delivery.needsMailAddress': 'add your mail address first, or choose another way to get invoices',
  'figure.overMost': 'enter {most, number} or less',
  'handover.leavesGap':
    'the days from {firstDay, date} to {lastDay, date} lie between two contracts and are billed to no one: if the place was not empty, change the day of moving out on the old contract',
  'handover.leavesNextNoDays':
    'this must be {lastDay, date} at the latest, or the new contract is left with no days',
  'handover.leavesOldNoDays': 'this must be after {firstDay, date}, when the old contract began',
  'handover.none': 'contract {id} has not passed to another customer by a move or a succession',
  'handover.notAfterRunningDay': 'this must come straight after a day on which contract {id} runs',
  'handover.supplyBetween':
    "a seller's supply starts on {firstDay, date}, and would pass to the other customer: first correct its first day on the point's page",
  'hubAgreement.alreadyApplied': 'it has been applied: correct the supply or the seller',
  'hubAgreement.unknown': 'there is no reported agreement {id}',
  'iban.invalid': "this is not a valid IBAN: check the country's letters and every digit",
  'list.tooLong': 'give {most, number} at most',
  'mailAddress.alreadyYours': 'this is already your address: enter a new one',
  'mailAddress.mainNotRemovable': 'your main address cannot be removed, but you can change it for another',
  'mailAddress.oneInvalid': '{address} is not a mail address: correct or remove it',
  'mailAddress.tooMany': 'there may be {most} addresses at most: remove one first',
  'mailCode.expired': 'the codes have expired or have been tried too often: ask for new ones',
  'mailCode.notSixDigits': 'enter the 6 digits from the mail',
  'mailCode.wrong': 'this is not the code that we sent: check the latest mail, and enter it again',
  'neededRate.priceList': 'the price list',
  'neededRate.stateFee': '{fee}',
  'neededRate.vat': 'VAT',
  'noEffect.commonUseNotBilled':
    "the terms have no rule for a building's common use, so it is billed to no one, and a contract at the main meter would pay for the apartments' use too: give the common use a meter and a contract of its own",
  'noEffect.fuseNotShared':
    "the terms have no rule for sharing a building's fuse, so each apartment pays by its own",
  'noEffect.hasMeter': '"{field}" has no effect, as the point has a meter',
  'noEffect.hasNoMeter':
    '"{field}" has no effect, as a point with no meter is billed by its capacity and hours of use',
  'noEffect.lastDayAfterEnding':
    'the last day stays {lastDay, date}, as the contract has been ended: change the day of the move, or take the ending back',
  'noEffect.notInTerms': '"{field}" has no effect, as the terms have no rule for it',
  'noEffect.onlyForPerson': '"{field}" has no effect, as the customer is not a private person',
  'noEffect.otherCommodity': '"{field}" has no effect, as it is for the other kind of energy',
  'package.doesNotFit': '{reason}: choose another package, or correct the metering point',
  'package.fuseTooLarge': '{name} is for fuses up to {upTo} A, not {fuse} A',
  'package.fuseTooSmall': '{name} is for fuses above {above} A, not {fuse} A',
  'package.needsCapacity': "{name} needs the metering point's agreed capacity to be filled in",
  'package.needsFuse': "{name} needs the metering point's main fuse to be filled in",
  'package.notOffered': '{package} is not in the price list of {from, date}: choose one of {known}',
  'package.notPriced':
    "package {package} is not in the price list of {from, date}: add it there, or change the contract's package",
  'package.wrongCommodity':
    '{name} is not for {commodity, select, gas {a gas} other {an electricity}} metering point',
  'package.wrongVoltage': '{name} is only for {voltage, select, medium {medium} other {low}} voltage',
  'packageChange.afterContractEnds': 'contract {id} ends on {lastDay, date}, before the change would start',
  'packageChange.alreadyChosen': 'you have already chosen {package}, so there is nothing to change',
  'packageChange.alreadyOnPackage': 'contract {id} is already on {package}: choose another package',
  'packageChange.beforeContract': 'this must not be before the contract starts on {firstDay, date}',
  'packageChange.contractEndsFirst':
    'the package cannot be changed, as your contract ends before the change would start',
  'packageChange.free': 'free',
  'packageChange.notOffered': 'choose one of these packages: {choices}',
  'packageChange.offerChanged':
    'a change now starts on {firstDay, date} and costs {fee, number, euros}: reload the page, and confirm again if that suits you',
  'packageChange.operatorChangePending':
    'the network operator is about to change your package: contact them if you want another',
  'packageChange.wouldUndo': 'it would undo the change to {package} of {firstDay, date}: enter a later day',
  'packageChange.wrongFirstDay': 'this must be the first of a month, and {earliest, date} or later',
  'personalCode.invalid': 'this is not a valid personal code: check all 11 digits',
  'point.commodityFixed':
    'it cannot change from a day on, nor on a point that has contracts: add a new metering point',
  'point.commodityNotCarried':
    'you have no terms or prices for {commodity, select, gas {gas} other {electricity}}: check the commodity',
  'point.needsFuse': 'enter the main fuse: on low voltage, fees and reductions depend on it',
  'point.outsideOwnDays':
    'choose days within your {held, select, supply {supply} other {contract}}, {periods}',
  'postcode.notEstonian':
    '{postcode} is not an Estonian postcode, which has five digits and does not start with 0',
  'postcode.onlyIfAbroad': '{postcode} is not an Estonian postcode: leave it only if the address is abroad',
  'postcode.writtenOtherwise': '{postcode} is written {digits} in Estonia',
  'priceList.noneForDay': 'there is no price list for {day, date}: add one that holds on that day',
  'record.alreadyExists': '{id} is already recorded: enter another, or use the record that exists',
  'referenceNumber.invalid':
    'this is not a valid reference number: check its 2 to 20 digits, the last of which checks the others',
  'registryCode.invalid': 'this is not a valid registry code: check all 8 digits',
  'search.tooManyWords': 'this may have {most} words at most',
  'seller.noOwnGasSale': 'your standard terms do not provide for selling gas yourself',
  'seller.operatorHasNoJointInvoice': 'turn this off for your own company, whose customers pay you directly',
  'stateFee.rateUnknown': 'the rate of {fee} on {day, date} is not known: add it to your terms and prices',
  'succession.deathNotRecorded': "first record the day of the customer's death on contract {id}",
  'succession.notInTerms':
    'the standard terms set no time for finding an heir: end the contract on another ground',
  'succession.tooSoonToEnd': 'with no heir, the contract may be ended from {from, date}',
  'supply.alreadyBegun': 'the supply began on {firstDay, date}, so it can only be ended',
  'supply.alreadyEnding':
    'the supply already ends on {lastDay, date}, and its end can only be brought forward',
  'supply.customerHasNoContract':
    'this has no network contract at {eic} on {day, date}: check the code, the metering point and the day',
  'supply.endsBeforeStart': "this must not be before the supply's first day, {firstDay, date}",
  'supply.firstDayTaken': 'another supply already starts on that day: choose another',
  'supply.noticeByLaw': "the {act} asks for {days, plural, one {a day's} other {# days''}} notice",
  'supply.noticeByTerms':
    "clause {clause} of the terms asks for {days, plural, one {a day's} other {# days''}} notice{start, select, month {, and a start on the first of a month} other {}}",
  'supply.noticeTooShort': '{rule}: the first day allowed is {allowed, date}',
  'supply.onlyStaffRecord':
    'no notice periods are set for sellers here: ask the network operator to record the supply',
  'supply.overlaps':
    'the days overlap another supply at {eic}, which runs {days}: end that one first, or change the days',
  'supply.overlapsOwn': 'you already supply this metering point on some of these days: change the days',
  'supply.rivalStartsSameDay':
    'a supply by seller {sellerEic} starts on the same day: correct or remove it first',
  'supply.runsIntoNext':
    'this must be before {firstDay, date}, when another supply starts at the metering point',
  'supply.unknown': 'there is no supply {id}',
  'termination.alreadyEnding': 'the contract already ends on {lastDay, date}, so no notice is needed',
  'termination.breachNeedsOperatorNotice': "this belongs only to the operator's notice",
  'termination.endsSoonerAnyway': 'contract {id} ends on {lastDay, date} as it is',
  'termination.needsAgreedDay': 'enter the last day that was agreed',
  'termination.noLegalNoticePeriod':
    'enter it, as your terms and prices hold no rules on disconnection to work it out from',
  'termination.noNoticePeriod':
    'the standard terms set no notice period, so the network operator and the customer must agree on the last day',
  'termination.noticeGoesOutToday': 'this must be today, as the notice goes out now',
  'termination.outsideAllowedDays': 'choose a day from {earliest, date} to {latest, date}',
  'termination.tooSoon': "this must be {allowed, date} or later, for the law's notice and the time to mend",
  'terms.ruleLacking':
    'the standard terms have no rule on {rule, select, access {access to the meter} breaches {breaches of contract} collectors {debt collectors} dataConsent {consent to share meter data} defaultRegister {the register of defaults} gasCertificate {the gas certificate} lateReadings {late readings} meterFaults {faulty meters} outageConsent {consent to outages} unlawfulUse {unlawful use} other {this step}}, so this cannot be done',
  'vat.rateUnknown': 'the VAT rate for {month, date, month} is not known: add it to your terms and prices',
  'vatNumber.invalid': 'this is not a valid Estonian VAT number: check that it has EE and the right 9 digits',
  'visit.outsideContract': 'contract {id} does not run then: choose a day on which it does',
  'withdrawal.notAllowed':
    'only a distance contract can be withdrawn from, by a customer whom the terms allow',
  'withdrawal.tooLate': 'the last day for withdrawing was {deadline, date}: record a notice instead',
} as const;
