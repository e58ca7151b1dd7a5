export default {
  'alert.customerGaveNotice':
    '{name} ütles iseteeninduses üles võrgulepingu aadressil {address}. Viimane päev on {lastDay, date}.',
  'alert.hubAgreementWaits':
    'Andmelaost tuli leping, mida ei saa salvestada. Vaadake ootel lepingute põhjusi.',
  'building.mainMeterTaken': 'see on juba hoone {id} peaarvesti: kontrollige EIC-koodi',
  'building.representativeNeedsMainMeter': 'sisestage ka peaarvesti EIC või jätke esindaja märkimata',
  'building.tooManyPoints': 'hoones võib olla kuni {most, number} mõõtepunkti',
  'building.unknown': 'hoonet {id} ei ole',
  'contract.alreadyEnded': 'leping {id} lõppes {lastDay, date}',
  'contract.firstDayNotInTerms':
    'sisestage see, sest tüüptingimused ei ütle, millal leping pärast allkirjastamist algab',
  'contract.noFixedTerm': 'leping {id} on tähtajatu: lõpetage see ülesütlemisega või kokkuleppel',
  'contract.numberTaken': 'number {id} on juba kasutusel: andke uuele lepingule teine number',
  'contract.overlaps':
    'mõõtepunktis {eic} kehtib {days} juba leping {id}: lõpetage kõigepealt see või muutke kuupäevi',
  'contract.void': 'leping {id} lõppes enne, kui see algas',
  'customer.erasedAlready':
    'kliendi {id} andmed on alates {since, date} kustutatud: lisage ta uue kliendinumbriga',
  'customer.needsMailAddress': 'sisestage e-posti aadress või valige arvele muu saatmisviis',
  'customer.notAPerson': 'klient {id} ei ole eraisik: jätke see tühjaks',
  'customer.referenceNumberTaken':
    '{number} on juba kliendi {holder} viitenumber: sisestage teine või jätke tühjaks, et luua uus',
  'dailyLimit.contactChanges': 'kontaktandmeid saab muuta kuni {most} korda päevas: proovige homme uuesti',
  'dailyLimit.contractChanges': 'lepingut saab muuta kuni {most} korda päevas: proovige homme uuesti',
  'dailyLimit.dataExports': 'oma andmeid saab alla laadida kuni {most} korda päevas: proovige homme uuesti',
  'dailyLimit.mailCodes': 'koode saab küsida kuni {most} korda päevas: proovige homme uuesti',
  'dailyLimit.outageAnswers': 'vastata saab kuni {most} korda päevas: proovige homme uuesti',
  'dataConsent.changedSeparately':
    'nõusolekuid lisatakse ja võetakse tagasi ükshaaval, mitte koos lepingu andmetega',
  'dataConsent.endsBeforeGiven': 'ei tohi olla enne nõusoleku andmise päeva',
  'dataConsent.tooMany': 'lepingul võib olla kuni {most} nõusolekut',
  'day.passed': 'see päev on möödas: sisestage {today, date} või hilisem päev',
  'days.either': '{one} või {other}',
  'days.from': 'alates {firstDay, date}',
  'days.fromTo': '{firstDay, date} kuni {lastDay, date}',
  'days.withNoEnd': 'alates {firstDay, date} tähtajatult',
  'delivery.needsMailAddress': 'lisage kõigepealt oma e-posti aadress või valige arvete saamiseks muu viis',
  'figure.overMost': 'sisestage arv, mis ei ole suurem kui {most, number}',
  'handover.leavesGap':
    'päevad {firstDay, date} kuni {lastDay, date} jäävad kahe lepingu vahele ja nende eest ei esitata arvet kellelegi: kui koht ei olnud tühi, muutke vanal lepingul väljakolimise päeva',
  'handover.leavesNextNoDays':
    'võib olla hiljemalt {lastDay, date}, muidu ei jää uuele lepingule ühtegi päeva',
  'handover.leavesOldNoDays': 'peab olema hiljem kui {firstDay, date}, mil vana leping algas',
  'handover.none': 'leping {id} ei ole kolimise ega pärimisega teisele kliendile üle läinud',
  'handover.notAfterRunningDay': 'valige päev, millele eelneval päeval leping {id} kehtib',
  'handover.supplyBetween':
    'müüja tarne algab {firstDay, date} ja läheks üle teisele kliendile: parandage enne mõõtepunkti lehel selle esimene päev',
  'hubAgreement.alreadyApplied': 'see on juba rakendatud: parandage tarnet või müüja andmeid',
  'hubAgreement.unknown': 'Andmelaost ei ole lepingut {id} tulnud',
  'iban.invalid': 'see ei ole kehtiv IBAN: kontrollige riigi tähist ja kõiki numbreid',
  'list.tooLong': 'lubatud on kuni {most, number}',
  'mailAddress.alreadyYours': 'see juba on teie aadress: sisestage uus',
  'mailAddress.mainNotRemovable': 'põhiaadressi ei saa eemaldada, kuid saate selle teise vastu vahetada',
  'mailAddress.oneInvalid': '{address} ei ole e-posti aadress: parandage või eemaldage see',
  'mailAddress.tooMany': 'aadresse võib olla kuni {most}: eemaldage mõni',
  'mailCode.expired': 'koodid on aegunud või neid on liiga palju kordi proovitud: küsige uued koodid',
  'mailCode.notSixDigits': 'sisestage kirjas olev kuuekohaline kood',
  'mailCode.wrong': 'see ei ole kood, mille saatsime: vaadake viimast kirja ja sisestage kood uuesti',
  'neededRate.priceList': 'hinnakiri',
  'neededRate.stateFee': '{fee}',
  'neededRate.vat': 'käibemaks',
  'noEffect.commonUseNotBilled':
    'tüüptingimustes ei ole kortermaja üldtarbimise reeglit, seega ei esitata selle eest arvet kellelegi ning peaarvesti leping maksaks ka korterite tarbimise eest: andke üldtarbimisele oma arvesti ja leping',
  'noEffect.fuseNotShared':
    'tüüptingimustes ei ole kortermaja peakaitsme jagamise reeglit, seega maksab iga korter oma kaitsme järgi',
  'noEffect.hasMeter': '"{field}" ei mõjuta midagi, sest mõõtepunktis on arvesti',
  'noEffect.hasNoMeter':
    '"{field}" ei mõjuta midagi, sest arvestita mõõtepunktis arveldatakse võimsuse ja kasutustundide järgi',
  'noEffect.lastDayAfterEnding':
    'viimaseks päevaks jääb {lastDay, date}, sest leping on lõpetatud: muutke kolimise päeva või võtke lõpetamine tagasi',
  'noEffect.notInTerms': '"{field}" ei mõjuta midagi, sest tüüptingimustes ei ole selle kohta reeglit',
  'noEffect.onlyForPerson': '"{field}" ei mõjuta midagi, sest klient ei ole eraisik',
  'noEffect.otherCommodity': '"{field}" ei mõjuta midagi, sest käib teise energialiigi kohta',
  'package.doesNotFit': '{reason}: valige teine pakett või parandage mõõtepunkti andmeid',
  'package.fuseTooLarge': 'pakett {name} sobib peakaitsmele kuni {upTo} A, mõõtepunktil on aga {fuse} A',
  'package.fuseTooSmall': 'pakett {name} sobib peakaitsmele üle {above} A, mõõtepunktil on aga {fuse} A',
  'package.needsCapacity': 'paketi {name} jaoks peab mõõtepunktil olema märgitud lepinguline võimsus',
  'package.needsFuse': 'paketi {name} jaoks peab mõõtepunktil olema märgitud peakaitse',
  'package.notOffered':
    'paketti {package} ei ole {from, date} jõustunud hinnakirjas; valige üks neist: {known}',
  'package.notPriced':
    'paketti {package} ei ole {from, date} jõustunud hinnakirjas: lisage see sinna või vahetage lepingu paketti',
  'package.wrongCommodity':
    'pakett {name} ei ole mõeldud {commodity, select, gas {gaasi} other {elektri}} mõõtepunktile',
  'package.wrongVoltage':
    'pakett {name} sobib ainult {voltage, select, medium {keskpingele} other {madalpingele}}',
  'packageChange.afterContractEnds': 'leping {id} lõpeb {lastDay, date}, enne kui uus pakett kehtima hakkaks',
  'packageChange.alreadyChosen': '{package} on teil juba valitud, midagi ei ole vaja muuta',
  'packageChange.alreadyOnPackage': 'lepingul {id} juba on pakett {package}: valige teine pakett',
  'packageChange.beforeContract': 'ei tohi olla enne lepingu algust {firstDay, date}',
  'packageChange.contractEndsFirst':
    'paketti ei saa vahetada, sest teie leping lõpeb enne, kui uus pakett kehtima hakkaks',
  'packageChange.free': 'tasuta',
  'packageChange.notOffered': 'valige üks neist pakettidest: {choices}',
  'packageChange.offerChanged':
    'uus pakett hakkaks nüüd kehtima {firstDay, date} ja vahetus maksab {fee, number, euros}: kui see sobib, laadige leht uuesti ja kinnitage veel kord',
  'packageChange.operatorChangePending':
    'võrguettevõtja vahetab peagi teie paketti: kui soovite teist paketti, võtke temaga ühendust',
  'packageChange.wouldUndo':
    'see tühistaks {firstDay, date} jõustunud ülemineku paketile {package}: sisestage hilisem päev',
  'packageChange.wrongFirstDay': 'valige kuu esimene päev, kõige varem {earliest, date}',
  'personalCode.invalid': 'see ei ole kehtiv isikukood: kontrollige kõiki 11 numbrit',
  'point.commodityFixed':
    'seda ei saa muuta alates mingist päevast ega mõõtepunktil, millel on lepinguid: lisage uus mõõtepunkt',
  'point.commodityNotCarried':
    'teil ei ole {commodity, select, gas {gaasi} other {elektri}} tüüptingimusi ega hindu: kontrollige energialiiki',
  'point.needsFuse': 'sisestage peakaitse suurus: madalpingel sõltuvad sellest tasud ja nende vähendamine',
  'point.outsideOwnDays':
    'valige päevad, mis jäävad teie {held, select, supply {tarne} other {lepingu}} aega: {periods}',
  'postcode.notEstonian': '{postcode} ei ole Eesti sihtnumber: selles on viis numbrit ja see ei alga nulliga',
  'postcode.onlyIfAbroad':
    '{postcode} ei ole Eesti sihtnumber: jätke see nii ainult siis, kui aadress on välismaal',
  'postcode.writtenOtherwise': 'sihtnumber {postcode} kirjutatakse Eestis kujul {digits}',
  'priceList.noneForDay': 'päeva {day, date} kohta ei ole hinnakirja: lisage sel päeval kehtiv hinnakiri',
  'record.alreadyExists': '{id} on juba kirjas: sisestage teine või kasutage olemasolevat kirjet',
  'referenceNumber.invalid':
    'see ei ole kehtiv viitenumber: kontrollige numbreid (neid on 2 kuni 20 ja viimane on kontrollnumber)',
  'registryCode.invalid': 'see ei ole kehtiv registrikood: kontrollige kõiki 8 numbrit',
  'search.tooManyWords': 'sisestage kuni {most} sõna',
  'seller.noOwnGasSale': 'teie tüüptingimused ei näe ette, et võrguettevõtja ise gaasi müüb',
  'seller.operatorHasNoJointInvoice':
    'oma ettevõttega ühisarvet ei ole, sest kliendid maksavad otse teile: eemaldage see valik',
  'stateFee.rateUnknown':
    'tasu „{fee}“ määr päeval {day, date} ei ole teada: lisage see tingimustesse ja hindadesse',
  'succession.deathNotRecorded': 'märkige kõigepealt lepingule {id} kliendi surma päev',
  'succession.notInTerms': 'tüüptingimustes ei ole pärija leidmise tähtaega: lõpetage leping muul alusel',
  'succession.tooSoonToEnd': 'pärija puudumisel saab lepingu lõpetada alates {from, date}',
  'supply.alreadyBegun': 'tarne algas {firstDay, date}, seega saab selle ainult lõpetada',
  'supply.alreadyEnding': 'tarne lõpeb juba {lastDay, date} ja lõppu saab tuua ainult varasemaks',
  'supply.customerHasNoContract':
    'sellel kliendil ei ole {day, date} mõõtepunktis {eic} võrgulepingut: kontrollige koodi, mõõtepunkti ja päeva',
  'supply.endsBeforeStart': 'ei tohi olla enne tarne algust {firstDay, date}',
  'supply.firstDayTaken': 'sel päeval algab juba teine tarne: valige muu päev',
  'supply.noticeByLaw': 'ette tuleb teatada {days, plural, one {# päev} other {# päeva}} ({act})',
  'supply.noticeByTerms':
    'tüüptingimuste p {clause} järgi tuleb ette teatada {days, plural, one {# päev} other {# päeva}}{start, select, month { ja alustada kuu esimesel päeval} other {}}',
  'supply.noticeTooShort': '{rule}: varaseim lubatud päev on {allowed, date}',
  'supply.onlyStaffRecord':
    'müüjatele ei ole siin etteteatamisaegu määratud: paluge võrguettevõtjal tarne kirja panna',
  'supply.overlaps':
    'mõõtepunktis {eic} on {days} juba teine tarne: lõpetage kõigepealt see või muutke kuupäevi',
  'supply.overlapsOwn': 'teil juba on selles mõõtepunktis neil päevil tarne: muutke kuupäevi',
  'supply.rivalStartsSameDay':
    'samal päeval algab juba müüja {sellerEic} tarne: parandage või eemaldage kõigepealt see',
  'supply.runsIntoNext': 'peab olema enne {firstDay, date}, sest siis algab mõõtepunktis teine tarne',
  'supply.unknown': 'tarnet {id} ei ole',
  'termination.alreadyEnding': 'leping lõpeb juba {lastDay, date}, seega ei ole seda vaja üles öelda',
  'termination.breachNeedsOperatorNotice':
    'rikkumise saab märkida ainult siis, kui lepingu ütleb üles võrguettevõtja',
  'termination.endsSoonerAnyway': 'leping {id} lõpeb niigi {lastDay, date}',
  'termination.needsAgreedDay': 'sisestage kokkulepitud viimane päev',
  'termination.noLegalNoticePeriod':
    'sisestage see, sest teie tingimustes ei ole katkestamise reegleid, mille järgi seda arvutada',
  'termination.noNoticePeriod':
    'tüüptingimustes ei ole etteteatamisaega, seega peavad võrguettevõtja ja klient viimases päevas kokku leppima',
  'termination.noticeGoesOutToday': 'peab olema tänane päev, sest teade saadetakse kohe',
  'termination.outsideAllowedDays': 'valige päev vahemikus {earliest, date} kuni {latest, date}',
  'termination.tooSoon':
    'valige {allowed, date} või hilisem päev, et järgida seaduse etteteatamisaega ja anda aega rikkumine kõrvaldada',
  'terms.ruleLacking':
    'seda ei saa teha, sest tüüptingimustes ei ole sätet {rule, select, access {arvestile ligipääsu} breaches {lepingurikkumiste} collectors {inkasso} dataConsent {mõõteandmete jagamise nõusoleku} defaultRegister {maksehäireregistri} gasCertificate {gaasi kvaliteeditunnistuse} lateReadings {hilinenud näitude} meterFaults {arvesti rikke} outageConsent {katkestuse kooskõlastamise} unlawfulUse {ebaseadusliku kasutamise} other {selle toimingu}} kohta',
  'vat.rateUnknown':
    'käibemaksumäär ei ole teada ({month, date, month}): lisage see tingimustesse ja hindadesse',
  'vatNumber.invalid': 'see ei ole kehtiv Eesti KMKR number: kontrollige, et selles on EE ja õiged 9 numbrit',
  'visit.outsideContract': 'leping {id} sel päeval ei kehti: valige päev, mil see kehtib',
  'withdrawal.notAllowed':
    'taganeda saab ainult sidevahendi abil sõlmitud lepingust ja ainult klient, kellele tüüptingimused seda lubavad',
  'withdrawal.tooLate': 'taganemise viimane päev oli {deadline, date}: vormistage selle asemel ülesütlemine',
};
