export default {
  'alert.customerObjectsToOutage':
    'Mõõtepunkti {eic} klient ei nõustu plaanilise katkestuse {outageId} ajaga.',
  'alert.feederSilent':
    'Fiidri {feeder} arvestid vaikisid {from, time} kuni {to, time}, kuid katkestust ei ole kirjas.',
  'alert.outageLacksConsent':
    'Plaanilist katkestust {outageId} ei tohi veel teha: {lacking} mõõtepunkti klient pole seda kooskõlastanud. Muutke aega või küsige uuesti.',
  'alert.outageNearsLimit':
    'Katkestus {outageId}: {band, select, 1 {lubatud kestus} other {järgmine aste}} täitub {at, time}. Mõõtepunkte: {points, number}. Kui toidet ei ole selleks ajaks taastatud, lisandub {addedEur, number, euros} vähendusi.',
  'alert.outageStartsBeforeAnswers':
    'Plaaniline katkestus {outageId} algab enne, kui klientide vastamisaeg lõpeb. Lükake see edasi või saage nende nõusolek varem.',
  'alert.plannedOutageBreaksRules': 'Plaaniline katkestus {id}: {warnings}.',
  'alert.pointsNearYearlyLimit':
    'Katkestuse {outageId} mõõtepunktidest on {points, number} aastapiiri lähedal või üle selle.',
  'alert.serviceDue': '{name} ({about}): tähtaeg on {dueOn, date}.',
  'alert.serviceOverdue': '{name} ({about}): tähtaeg {dueOn, date} on ületatud.',
  'alert.useDuringOutage':
    'Mõõteandmed näitavad tarbimist katkestuse {outageId} ajal, näiteks: {examples}. Kontrollige katkestuse aegu ja mõõtepunkte.',
  'outage.areaHasNoPoints':
    '{kind, select, feeder {fiidril} other {alajaamal}} {name} ei ole {day, date} seisuga ühtegi mõõtepunkti: kontrollige nime',
  'outage.areaNotInOutage':
    '{kind, select, feeder {fiider} other {alajaam}} {name} ei kuulu sellesse katkestusse: lisage see katkestusele või jätke siit välja',
  'outage.dayYetToCome': 'ei saa olla tulevikus: täna on {today, date}',
  'outage.endHasNoEffect':
    'lõpp {endedAt, time} ei kehti ühegi mõõtepunkti kohta, sest etappide järgi oli toide kõikjal tagasi {at, time}: parandage lõppu või viimase etapi aega',
  'outage.endNotKnown': 'ei ole veel teada',
  'outage.noElectricityPoint': 'elektri mõõtepunkti {eic} ei ole olemas',
  'outage.noPlaces': 'valige vähemalt üks mõõtepunkt, fiider või alajaam',
  'outage.notAfterStart': 'sisestage aeg, mis on hilisem kui katkestuse algus {startedAt, time}',
  'outage.onlyForCause':
    'käib ainult {cause, select, planned {plaanilise} other {vääramatust jõust tingitud}} katkestuse kohta: jätke see tühjaks või muutke põhjust',
  'outage.pointNotInOutage':
    'mõõtepunkt {eic} ei kuulu sellesse katkestusse: lisage see katkestusele või jätke siit välja',
  'outage.restorationHasNoPlaces': 'valige mõõtepunktid, fiidrid või alajaamad, kus toide taastus',
  'outage.restoredAfterEnd':
    'toide ei saanud taastuda {at, time}, sest kogu katkestus lõppes {endedAt, time}: parandage üks neist aegadest',
  'outage.sentAsWithdrawn':
    'katkestust ei saa salvestada tühistatuna: uuesti kirja panemiseks salvestage see ilma selle märketa või tühistage see katkestuse lehel',
  'outage.stageHasNoEffect':
    'etapp {at, time} ei kehti ühegi mõõtepunkti kohta, sest varasema etapi järgi oli toide neis juba tagasi: parandage või eemaldage üks neist',
  'outage.timeYetToCome': 'ei saa olla tulevikus: praegu on {now, time}',
  'outage.tooManyPoints':
    'ühes katkestuses võib olla kuni {most, number} mõõtepunkti: pange see kirja mitme katkestusena',
  'outage.withdrawn': 'katkestus {id} on tühistatud',
  'outageConsent.noLongerNeeded': 'katkestuse {outageId} kohta ei ole seda vastust enam vaja',
  'outageConsent.notAsked': 'mõõtepunktis {eic} ei ole katkestuse {outageId} kooskõlastust küsitud',
  'outageConsent.nothingToAgree':
    'katkestust {outageId} ei ole vaja kooskõlastada: nõusolekut küsitakse ainult eesoleva plaanilise katkestuse kohta, millest ei ole muul viisil teatatud',
  'outageConsent.reasonRequired': 'kirjutage, miks see aeg ei sobi',
  'outageLog.anotherUnderWay':
    'eelmist logi alles salvestatakse: laadige see üles siis, kui eelmine on valmis',
  'outageLog.backSoonerByAnotherRow':
    'teise rea järgi taastus toide mõõtepunktis {eic} juba {endedAt, time}: parandage üks neist ridadest',
  'outageLog.columnMissing':
    'lisage veerg pealkirjaga {column, select, cause {"Põhjus"} start {"Algus"} end {"Lõpp"} other {"Mõõtepunktid", "Fiider" või "Alajaam"}}',
  'outageLog.correctionKept':
    'katkestust {id} on käsitsi parandatud ja päeviku vanemad andmed parandust ei asenda',
  'outageLog.endAgainstDuration':
    'lõpp ei sobi kestusega {duration} ja sellel ei ole kuupäeva: parandage lõpp või kirjutage selle ette kuupäev',
  'outageLog.endHasNoTime': 'lõpul on kuupäev, kuid kellaaeg puudub: lisage kellaaeg',
  'outageLog.endJustBeforeStart':
    'lõpp on veidi enne algust ja sellel ei ole kuupäeva: parandage lõpp või kirjutage selle ette kuupäev',
  'outageLog.endNotAfterStart':
    'lõpp {endedAt, time} ei ole hilisem kui algus {startedAt, time}: parandage üks neist',
  'outageLog.endTakenAsNextDay':
    'rida {line}: lõpul ei ole kuupäeva, seega loetakse see järgmisele päevale, {day, date}',
  'outageLog.headingRepeated': 'pealkirjad {one} ja {other} tähendavad sama: nimetage üks neist ümber',
  'outageLog.idIsSpreadsheetError':
    'katkestuse numbri asemel on tabelarvutuse viga {cell}: parandage see või jätke lahter tühjaks',
  'outageLog.idTaken':
    'katkestus {id} on juba kirjas algusega {day, date}: kui see on teine katkestus, andke sellele kasutamata number, näiteks lisage ette „{prefix}“',
  'outageLog.idUnfit': 'katkestuse numbris peab olema 1 kuni 64 ladina tähte või numbrit',
  'outageLog.limitNotWholeHours': 'kokkulepitud piir {cell} peab olema täistundides',
  'outageLog.noCause': 'kirjutage katkestuse põhjus',
  'outageLog.noHeadings':
    'ühelgi real ei ole logi veerupealkirju: lisage need, näiteks Põhjus, Algus, Lõpp, Fiider',
  'outageLog.noPlaces': 'kirjutage mõõtepunkt, fiider või alajaam',
  'outageLog.noRows': 'logis ei ole pealkirjade all ühtegi rida',
  'outageLog.noStart': 'kirjutage katkestuse algus',
  'outageLog.notADate': '{cell} ei ole kuupäev: kirjutage see kujul 11.08.2025',
  'outageLog.notADateAndTime': '{cell} ei ole kuupäev koos kellaajaga: kirjutage see kujul 11.08.2025 18:00',
  'outageLog.notAFeeder': '{cell} ei sobi fiidri nimeks: see peab olema ühel real ja kuni 100 märki pikk',
  'outageLog.notASubstation':
    '{cell} ei sobi alajaama nimeks: see peab olema ühel real ja kuni 100 märki pikk',
  'outageLog.notAnEic': '{cell} ei ole kehtiv EIC: kontrollige selle 16 märki',
  'outageLog.outageTooLarge':
    'selles katkestuses on üle {most, number} {field, select, feeders {fiidri} substations {alajaama} other {erineva lõpuaja}}: jagage see mitmeks',
  'outageLog.recordedAlready':
    'katkestus {id} näib olevat teistsuguste andmetega juba kirjas tunnusega {sameAs} ja seda uuesti ei lisata',
  'outageLog.recordedEndTooEarly':
    'katkestuse lõpuks on juba kirjas {endedAt, time}, mis on selle rea jaoks liiga vara: kirjutage lõpp selle katkestuse igale reale',
  'outageLog.replacedTwice':
    'kirjet {sameAs} asendab juba selle päeviku teine katkestus: lisage see eraldi katkestusena',
  'outageLog.rowsDisagree':
    '{field, select, cause {põhjus} startedAt {algus} eventEndedAt {sündmuse lõpp} agreedLimitHours {kokkulepitud piir} other {teate kuupäev}} erineb sama katkestuse teisest reast (rida {line}): ühtlustage need või andke ridadele eri numbrid',
  'outageLog.timeCameTwice':
    '{cell} oli kella tagasikeeramise tõttu kaks korda: lisage esimese korra puhul +03:00 või teise puhul +02:00',
  'outageLog.tooManyCells': 'lahtreid on rohkem kui pealkirju: pange loetelu jutumärkidesse',
  'outageLog.tooManyNames':
    'logis võib olla kokku kuni {most, number} mõõtepunkti, fiidrit ja alajaama: laadige see üles osade kaupa',
  'outageLog.tooManyOutages': 'logis võib olla kuni {most, number} katkestust: laadige see üles osade kaupa',
  'outageLog.tooManyPoints':
    'logi uutes ja muudetud katkestustes võib olla kokku kuni {most, number} mõõtepunkti: laadige logi üles osade kaupa',
  'outageLog.twinHasFewerPoints':
    'katkestus {id} näib olevat juba kirjas tunnusega {sameAs}, kuid vähemate mõõtepunktidega: otsustage, kas jätta see kirje, asendada see või lisada eraldi katkestus',
  'outageLog.twoEnds': 'üks lõpp on alguse lahtris ja teine lõpu veerus: jätke alles ainult üks',
  'outageLog.unknown': 'logi {id} ei ole olemas',
  'outageLog.unknownCause':
    'põhjus {cell} on tundmatu: kirjutage "rike", "plaaniline", "vääramatu jõud", "automaatika", "kliendi soov", "võlg" või "lepingurikkumine"',
  'plannedOutage.inHeatingSeason': 'tüüptingimused ei luba seda kütteperioodil (p {clause})',
  'plannedOutage.noticeLate': 'sellest tuli teatada hiljemalt {dueBy, date}, kuid teatati {givenOn, date}',
  'plannedOutage.noticeMissing': 'sellest tuli teatada hiljemalt {dueBy, date}, kuid teadet ei ole kirjas',
  'plannedOutage.noticeUnsent':
    'sellest tuli teatada hiljemalt {dueBy, date}, kuid osa e-kirju või paberkirju on saatmata',
  'plannedOutage.tooLong':
    'tüüptingimuste järgi võib see kesta kuni {maxHours, plural, one {# tund} other {# tundi}} (p {clause})',
  'reduction.perKwOfPeak': '{eur, number, euros} kuu suurima tunnivõimsuse iga kW kohta',
  'reduction.replacesEarlier':
    '{breach} See teade asendab meie varasema teate, milles vähendus oli {sum}. Summasid ei liideta: kui varasem oli juba arvel, tuleb järgmisele arvele vahe.',
  'serviceRequest.cutForNonPayment': 'Katkestamine võla tõttu müüja taotlusel',
  'serviceRequest.doneBeforeReceived': 'ei saa olla varasem kui pöördumise saabumise päev {receivedOn, date}',
  'serviceRequest.noDeadlines':
    '{receivedOn, date} ei kehti ühtegi teenindustähtaega: kontrollige pöördumise saabumise päeva',
  'serviceRequest.noPointOrCustomer': 'valige mõõtepunkt või klient',
  'serviceRequest.plannedOutageNotice': 'Plaanilise katkestuse teade',
  'serviceRequest.unknown': 'pöördumist {id} ei ole olemas',
  'voltageBreach.notCredited':
    'tüüptingimused ei näe pingenõuete rikkumise eest ette võrgutasu vähendamist, seega arvel midagi maha ei arvata',
  'voltageBreach.unknown': 'pingenõuete rikkumist {id} ei ole kirjas',
};
