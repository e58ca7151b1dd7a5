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
  'job.areaSurvey': 'Fiidrite ja alajaamade loendamine',
  'job.outageCalculation': 'Katkestuste vähenduste arvutamine',
  'job.outageConsentWarnings': 'Kooskõlastamata katkestuste hoiatused',
  'job.outageLimitWarnings': 'Katkestuste piiride hoiatused',
  'job.outageLog': 'Katkestuste logi salvestamine',
  'job.outageMeterChecks': 'Katkestuste võrdlemine mõõteandmetega',
  'job.outageSweep': 'Katkestuste aastapiiride kontroll',
  'job.serviceDeadlines': 'Teenindustähtaegade hoiatused',
  'outage.areaHasNoPoints':
    '{kind, select, feeder {fiidril} other {alajaamal}} {name} ei ole {day, date} seisuga ühtegi mõõtepunkti: kontrollige nime',
  'outage.areaNotInOutage':
    '{kind, select, feeder {fiider} other {alajaam}} {name} ei kuulu sellesse katkestusse: lisage see katkestusele või jätke siit välja',
  'outage.dayYetToCome': 'ei saa olla tulevikus: täna on {today, date}',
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
  'outageLog.tooManyPoints':
    'logi uutes ja muudetud katkestustes võib olla kokku kuni {most, number} mõõtepunkti: laadige logi üles osade kaupa',
  'outageLog.unknown': 'logi {id} ei ole olemas',
  'plannedOutage.inHeatingSeason': 'tüüptingimused ei luba seda kütteperioodil (p {clause})',
  'plannedOutage.noticeLate': 'sellest tuli teatada hiljemalt {dueBy, date}, kuid teatati {givenOn, date}',
  'plannedOutage.noticeMissing': 'sellest tuli teatada hiljemalt {dueBy, date}, kuid teadet ei ole kirjas',
  'plannedOutage.tooLong':
    'tüüptingimuste järgi võib see kesta kuni {maxHours, plural, one {# tund} other {# tundi}} (p {clause})',
  'reduction.perKwOfPeak': '{eur, number, euros} kuu suurima tunnivõimsuse iga kW kohta',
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
