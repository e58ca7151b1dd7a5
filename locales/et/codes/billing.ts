export default {
  'account.alreadyBilled': 'kliendile on selle kuu eest juba arve tehtud: {month, date, month}',
  'account.cannotBill': 'arvet ei saa veel teha: {reason}',
  'account.changedSinceDraft':
    'summa on nüüd {total, number, euros}, mitte varem näidatud {before, number, euros}, seega vaadake see uuesti üle',
  'account.correctionPastReach':
    'parandus summas {amount, number, euros} ({month, date, month}) ulatub kaugemale kui {reachMonths} kuud ja ootab töötaja otsust',
  'account.farAboveHistory':
    '{total, number, euros} ületab kaugelt kliendi varasemaid kuid, mis maksid kuni {most, number, euros}, seega kontrollige näite ja mõõteandmeid',
  'account.farBelowHistory':
    '{total, number, euros} jääb kaugelt alla kliendi varasematele kuudele, mis maksid vähemalt {least, number, euros}, seega kontrollige näite ja mõõteandmeid',
  'account.firstBilledLate':
    '{month, date, month} arveldatakse esimest korda, rohkem kui {reachMonths} kuud hiljem',
  'account.illustrativePrice':
    'sisestage rea „{charge}“ tegelik hind ({month, date, month}), sest näitliku hinnaga saab arveid väljastada ainult proovikeskkonnas',
  'account.largeFirstInvoice':
    '{total, number, euros} on varasemate arveteta kliendi kohta väga suur summa, seega kontrollige näite ja mõõteandmeid',
  'account.noCorrectionPastReach':
    'selle kuu kohta ({month, date, month}) pole otsust vajavat vana parandust',
  'account.tooManyPayers': 'kliendil on ühes arvelduses {count} maksjat, lubatud on kuni {maxPayers}',
  'account.underMinimum':
    '{total, number, euros} on alla miinimumi {minimum, number, euros} ja läheb järgmisele arvele',
  'billingRun.alreadyIssuing':
    'arveid ({month, date, month}) juba väljastatakse, seega mustandeid enam teha ei saa',
  'billingRun.automaticRefused': 'automaatne arveldus ei saanud alata: {reason}',
  'billingRun.beforeFirstMonth':
    'esimene siin arveldatud kuu on {first, date, month} ja varasemad on ajalugu',
  'billingRun.draftsOutdated':
    'midagi ei väljastatud, sest mustandid pole enam need, mida näidati: tehke need uuesti ja vaadake uut summat',
  'billingRun.illustrativePrices':
    'näitlike hindadega saab arveid väljastada ainult proovikeskkonnas, seega sisestage tegelikud: {rates}',
  'billingRun.issuedImplausible':
    'väljastati kliendi varasematest väga erinevaid arveid, seega kontrollige neid: {customers, plural, one {# klient} other {# klienti}}, kokku {total, number, euros}',
  'billingRun.lacksRates': 'sisestage selle kuu puuduvad määrad: {rates}',
  'billingRun.monthNotEnded': 'kuu pole veel lõppenud, praegu on {now, time}',
  'billingRun.noCompany':
    'sisestage seadetes ettevõtte andmed, sest arvel peavad olema selle nimi, koodid ja aadress',
  'billingRun.noDraft': 'kliendil {customerId} pole selle kuu mustandit ({month, date, month})',
  'billingRun.noGasQuality': 'sisestage gaasi kvaliteediandmed ({month, date, month})',
  'billingRun.notATotal': 'andke summa nii, nagu seda näidati, eurodes ja sentides',
  'billingRun.notIssuedYet': 'väljastage enne kuu arved või oodake arvelduse lõppu: {month, date, month}',
  'billingRun.outOfOrder': 'kuid arveldatakse järjest, seega väljastage enne {next, date, month}',
  'billingRun.pastVatDeadline':
    'arved ({month, date, month}) tuleb väljastada hiljemalt {deadline, date} ({act})',
  'billingRun.previousUnfinished':
    'kuud {month, date, month} ei saa arveldada enne, kui {previousMonth, date, month} on täielikult väljastatud',
  'billingRun.refused': 'kuud {month, date, month} ei saa arveldada: {causes}',
  'billingRun.totalOnlyForIssuing': 'selle saab anda ainult arvete väljastamisel',
  'billingRun.unknown': 'kuu {month, date, month} arveldust pole alustatud',
  'finding.buildingDeficit': 'korterite arvestid loendasid {kwh, number}\u00a0kWh rohkem kui see peaarvesti',
  'finding.buildingExported':
    'võrku anti {kwh, number}\u00a0kWh ja majaga tuleb kokku leppida tootmistingimused (tüüptingimuste p {clause})',
  'finding.buildingOverGenerationLimit':
    'nanotootmist on kokku {kw, number}\u00a0kW, lubatud on {upToKw, number}\u00a0kW ja majaga tuleb kokku leppida tootmistingimused (tüüptingimuste p {clause})',
  'finding.claimedTwice':
    'lepingu järgi arvestatakse nüüd {quantity, number}\u00a0{unit}, mis on ka ebaseadusliku kasutamise nõudes',
  'finding.emptyBuildingNeedsContract':
    'alates {day, date} pole ühelgi korteril lepingut ja peaarvesti vajab oma lepingut (tüüptingimuste p {clause})',
  'finding.emptyBuildingOnOwnPackage':
    'alates {day, date} pole ühelgi korteril lepingut ja peaarvesti maksab oma paketi järgi (tüüptingimuste p {clause})',
  'finding.hourSpike':
    '{at, time} alanud tunnil {kw, number}\u00a0kW, teistel päevadel kuni {usualKw, number}\u00a0kW',
  'finding.lateAfterWarning':
    'näit hilines ka pärast {sentOn, date} hoiatust ja kliendi kulul võib paigaldada kauglugemisseadme (tüüptingimuste p {clause})',
  'finding.lateReadings':
    'näit on hilinenud korduvalt ({months}) ja klienti võib hoiatada kauglugemisseadme eest (tüüptingimuste p {clause})',
  'finding.longUnused': 'ühendust pole {years} aastat kasutatud (tüüptingimuste p {clause})',
  'finding.longWithoutContract': 'lepingut pole olnud pärast {since, date} (tüüptingimuste p {clause})',
  'finding.missingData': 'puudu on {duration} andmed, esimene lünk algab {first, time}',
  'finding.missingGasDays': 'puudu on {count} gaasipäeva andmed',
  'finding.missingReading': 'puudub {day, date} näit',
  'finding.monthSpike':
    '{now, number}\u00a0{unit} päevas, eelmisel kuul ja aasta tagasi kuni {before, number}\u00a0{unit}',
  'finding.noHeir':
    'klient suri {diedOn, date} ning pärija ja omaniku puudumisel võib lepingu lõpetada alates {from, date}',
  'finding.nothingCounted': 'arvesti ei loendanud midagi',
  'finding.overCapacity':
    'vooluhulk ulatus {flow, number}\u00a0m³ tunnis, kokku on lepitud {agreed, number}\u00a0m³',
  'finding.overFuse':
    '{at, time} alanud tunnil {direction, select, taken {võeti võrgust} other {anti võrku}} {kw, number} kW, kuid {fuseA} A peakaitse lubab {fuseKw, number} kW',
  'finding.readingDue': 'puudub {day, date} näit, mille tähtpäev on {dueOn, date}',
  'finding.readingLateBefore': '{missing}; tänavu hilines või puudus see ka varem: {months}',
  'finding.silentWeek': 'arvesti ei loendanud vähemalt nädala jooksul midagi, alates {since, time}',
  'generalService.missingExchangePrices':
    'laadige börsihinnad ({month, date, month}): {count, number} veerandtunni hind puudub, esimene neist on {first, time}',
  'generalService.monthNotEnded': '{month, date, month} pole veel lõppenud, täna on {today, date}',
  'generalService.noPrice': 'üldteenuse hind puudub ({month, date, month})',
  'generalService.notInPriceList': 'selle kuu hinnakirjas ({month, date, month}) pole üldteenust',
  'generalService.notPublished': 'avaldage enne üldteenuse hind ({month, date, month})',
  'generalService.publishedLate': 'hind tuli avaldada hiljemalt {deadline, date}',
  'invoice.alreadyCancelled': 'arve {number} on juba tühistatud',
  'invoice.erased': 'arve {number} säilitusaeg on möödas ja kliendi andmed on sellelt kustutatud',
  'invoice.isCancellation': 'arve {number} on ise arve {cancels} tühistamine',
  'invoice.unknownLine': 'rida {index} puudub',
  'invoice.writtenOffBeforeCancel': 'arve {number} on maha kantud: tühistage enne mahakandmine',
  'invoiceList.ownOnly': 'näete ainult enda väljastatud arveid',
  'invoiceList.sellerByMonthOnly':
    'müüja näeb väljastatud arveid kuude kaupa, mitte mustandeid ega ühe kliendi arveid',
  'invoiceList.sellerOnlyForIssued': 'saab valida ainult väljastatud arvete puhul',
  'jointInvoices.none': 'müüjal pole selle kuu eest ühisarveid: {month, date, month}',
  'jointInvoices.unknownPart': 'ühisarvetel ({month, date, month}) pole osa {part}, osi on {count}',
  'oneOffCharge.needsAmount': 'sisestage summa, sest „{charge}“ arvestatakse tegeliku kulu järgi',
  'oneOffCharge.notCustomersPoint': 'kliendil {customerId} pole mõõtepunktis {eic} lepingut olnud',
  'oneOffCharge.notListed': 'valige üks tingimustes loetletud tasudest: {charges}',
  'oneOffCharge.overListedSum': 'võib olla kuni {eur, number, euros} (tüüptingimuste p {clause})',
  'ownReading.implausiblyHigh': 'on suurem, kui teie ühendus võimaldab tarbida. Kontrollige numbreid',
  'ownReading.lowerThanBefore': 'on eelmisest näidust väiksem. Kui näit on õige, teatage võrguettevõtjale',
  'ownReading.registerMissing': 'sisestage ka see näit, sest teie arvesti näitab seda',
  'pricing.fuseOverTable':
    'pakett {name} on kuni {largest} A peakaitsmele, mitte {amperes} A: valige teine pakett või parandage peakaitse',
  'pricing.needsCapacity':
    'leping {contract}: sisestage mõõtepunkti lepinguline võimsus, sest võimsustasu vajab seda',
  'pricing.noGasSalePrice': 'sisestage gaasi müügihind ({month, date, month})',
  'pricing.noTemporaryPrice': '{from, date} hinnakirjas puudub ajutise ühenduse hind',
  'pricing.packageUnfit': 'leping {contract}: {reason}',
  'quote.cannotPrice': 'kuu {month, date, month} hinda ei saa arvutada: {reason}',
  'quote.lacksRates': 'selle aja kohta puudub tingimustes: {rates}',
  'quote.monthNotInFile':
    'failis pole selle kuu andmeid ({month, date, month}): see hõlmab aega {firstDay, date} kuni {lastDay, date}',
  'quote.noEnergy': 'failis pole võrgust võetud energiat',
  'quote.noPackageForFuse': '{from, date} hinnakirjas pole paketti {fuseA} A peakaitsmele',
  'quote.unknownPackage': 'paketti {id} pole {from, date} hinnakirjas, seal on: {packages}',
  'readingWarning.noLateMonths': 'puuduvad',
  'readingWarning.tooFewLate':
    'tüüptingimuste p {clause} nõuab hilinemist {monthsInARow} kuul järjest või rohkem kui {moreThanInYear} kuul aastas, hilinenud kuud: {late}',
  'unlawfulUse.daysAlreadyCharged':
    'päevade {firstDay, date} kuni {lastDay, date} eest on nõue juba esitatud: valige teised päevad või võtke see nõue enne tagasi',
  'unlawfulUse.endsInOthersTime':
    'peab olema enne {firstDay, date}, sest sellest päevast on mõõtepunkt teise kliendi oma',
  'unlawfulUse.illustrativePrice':
    'summa põhineb näitlikul hinnal, millega saab nõuda ainult proovikeskkonnas',
  'unlawfulUse.inBuildingDifference':
    'peaarvesti {main} on selle tarbimise arvestanud maja koguste vahesse: märkige arvesti rike koos kogusega, nii liigub see sellesse mõõtepunkti',
  'unlawfulUse.needsEnergyPrice': 'sisestage hind, sest üldteenuse hind puudub ({month, date, month})',
  'unlawfulUse.needsLoad': 'sisestage võimsus, sest mõõtepunktil pole peakaitset ega lepingulist võimsust',
  'unlawfulUse.needsPackage':
    'valige pakett, sest kliendil {customerId} polnud siis selles mõõtepunktis lepingut',
  'unlawfulUse.noConductorFigures':
    'valige teine meetod, sest tingimustes puuduvad {commodity, select, gas {gaasitoru} other {juhtme}} arvutusandmed',
  'unlawfulUse.nothingOwed':
    'nõuet ei teki: kogus on {assessed, number} {unit} ja nende päevade eest on arveldatud {deducted, number} {unit}',
  'unlawfulUse.pastReach':
    'peab olema {furthest, date} või hilisem, sest nõue ulatub {reachMonths} kuud tagasi',
  'unlawfulUse.startsInOthersTime':
    'peab olema {free, date} või hilisem, sest enne oli mõõtepunkt teise kliendi oma',
  'unlawfulUse.tooMuch': 'kogus oleks üle {max, number} {unit}: kontrollige andmeid',
  'voltageBreach.endsBeforeStart': 'ei tohi olla enne esimest kuud',
  'whatIf.tooManyRunning': 'korraga saab käia {max} arvutust: oodake, kuni mõni valmib',
  'whatIf.unknown': 'hinnakirja mõju arvutust {id} pole',
  'whatIf.unknownVersion': 'tingimuste versiooni {packVersion} pole',
};
