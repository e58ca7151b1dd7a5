export default {
  'gas.calorificValueOutOfRange':
    'sisestage standardkuupmeetri ülemine kütteväärtus kilovatt-tundides, mitte megadžaulides, vahemikus {least}–{most}',
  'gas.certificateNotPdf': 'valige PDF-fail',
  'gas.noCertificate': 'gaasi kvaliteeditunnistust ({month, date, month}) ei ole lisatud',
  'gas.noQuality': 'gaasi kvaliteeti ({month, date, month}) ei ole sisestatud',
  'gas.notInTerms': 'kasutusel olevad tüüptingimused ei käsitle gaasi',
  'gas.overpressureNeeded': 'gaasiarvestil pole täielikku korrektorit: sisestage mõõtepunkti ülerõhk',
  'gas.priceOutOfRange':
    'sisestage hind sentides kWh kohta, mitte eurodes MWh kohta, vahemikus {least}–{most}',
  'gas.qualityNeeded': 'gaasi kvaliteet ({month, date, month}) on sisestamata: sisestage see',
  'gas.temperatureOutOfRange': 'sisestage temperatuur kelvinites (°C + 273,15), vahemikus {least}–{most}',
  'meter.absent': 'mõõtepunktil {eic} pole arvestit: kontrollige mõõtepunkti või märkige enne selle arvesti',
  'meterFault.checkAfterLastDay': 'see ei saa olla pärast rikke viimast päeva',
  'meterFault.comparisonComesFirst':
    'tüüptingimuste p {clause} lubab arvutada peakaitsme järgi ainult siis, kui pole millegagi võrrelda: valige „Sarnaste päevade järgi“',
  'meterFault.dayNotMetered':
    'arvesti vea järgi saab parandada ainult mõõdetut, kuid {day, date} on mõõtmata: valige teine arvutusviis või teised päevad',
  'meterFault.endsBetweenReadings': 'valige päev, mille kohta on näit, näiteks {day, date}',
  'meterFault.fuseNotInTerms':
    'tüüptingimuste p {clause} ei näe ette arvutust peakaitsme järgi: valige teine arvutusviis',
  'meterFault.invalidErrorPercent': 'sisestage protsent, mis on üle -100 ja alla 1000, näiteks -12,5',
  'meterFault.invalidUtilisation': 'sisestage osakaal vahemikus 0–1, näiteks 0,3',
  'meterFault.lastReadingNeeded': 'sisestage enne selle päeva näit, isegi kui see pole muutunud',
  'meterFault.likeDaysNotMetered':
    'nende hulgas pole ühtki selle kliendi tervikuna mõõdetud päeva: valige teised päevad',
  'meterFault.likeDaysOutOfRange':
    'valige 1–{most, number} päeva nii, et esimene päev ei oleks pärast viimast',
  'meterFault.noFuse':
    'mõõtepunktile {eic} pole peakaitset märgitud: sisestage see või valige teine arvutusviis',
  'meterFault.nothingToCompare':
    'kliendil pole varasemaid päevi, millega võrrelda: valige {byFuse, select, true {„Peakaitsme järgi“ või } other {}}„Kontrollarvesti järgi“',
  'meterFault.overlaps':
    'päevad kattuvad rikkega {firstDay, date}–{lastDay, date}: valige teised päevad või võtke see rike tagasi',
  'meterFault.recordedOtherwise':
    'see rike on juba märgitud teiste andmetega: võtke see tagasi ja märkige uus',
  'meterFault.startsBetweenReadings': 'valige näidule järgnev päev, näiteks {day, date}',
  'meterFault.startsTooEarly':
    'valige {earliest, date} või hilisem päev, sest {why, select, reach {tagasi saab arvestada kuni {months, number} kuud} contractBegan {siis algas leping} contractEnded {päev varem lõppes leping} checked {siis kontrolliti arvestit} other {päev varem vahetati arvesti}}',
  'meterFault.tooMany': 'mõõtepunktile saab märkida kuni {most, number} arvesti riket',
  'meterFault.unknown': 'mõõtepunktil {eic} sellist arvesti riket ei ole',
  'meterFault.useTooLarge': 'tarbimine oleks üle 100\u00a0000 kWh või m³ veerandtunnis: kontrollige arve',
  'reading.alreadySent':
    '{day, date} näit on juba olemas: selle parandamiseks võtke ühendust võrguettevõtjaga',
  'reading.countTooLarge':
    'arvesti oleks ajavahemikus {firstDay, date}–{lastDay, date} lugenud üle miljoni päevas: kontrollige numbreid',
  'reading.differentRegisters':
    '{fromDay, date} ja {toDay, date} näitudest on üks kogunäit, teine päeva- ja öönäit: sisestage need ühtmoodi või märkige nende vahele arvesti vahetus',
  'reading.gasHasOneRegister': 'gaasiarvestil on üks näit: sisestage ainult kogunäit',
  'reading.goesBackwards':
    'näit väheneks: {fromDay, date} on see {before, number}, kuid {toDay, date} ainult {after, number}. Kontrollige näitu või märkige arvesti vahetus või täisring',
  'reading.incomplete': 'sisestage kas kogunäit või nii päeva- kui ka öönäit',
  'reading.noLongerWaiting':
    'see näit ei ole enam ootel: klient on selle parandanud või kolleeg on otsustanud. Vaadake näidud uuesti üle',
  'reading.notTakenToday':
    'selle arvesti näitu ei saa täna teatada: vajaduse korral võtke ühendust võrguettevõtjaga',
  'reading.tooMany': 'mõõtepunktil võib olla kuni {most, number} näitu: eemaldage mõni mittevajalik',
  'reading.tooManyWaiting':
    'selle arvesti mitu näitu on juba kontrollimisel: parandage need või võtke ühendust võrguettevõtjaga',
  'reading.underMeterFault': '{day, date} näidu järgi on arvutatud arvesti rike: võtke enne rike tagasi',
  'usage.intervalsPeriodOutOfRange':
    'see ei saa olla enne esimest päeva ning päevi võib olla veerandtundide kaupa kuni {byQuarter, number}, tundide kaupa kuni {byHour, number} ja päevade kaupa kuni {byDay, number}',
  'usage.noDataNorProfile':
    'mõõtepunktil {eic} pole mõõteandmeid ({month, date, month}) ja tingimustes pole hindamiseks tüüpkoormusgraafikut: laadige selle kuu mõõteandmed',
  'usage.noProfileKinds':
    'tingimustes pole {commodity, select, gas {gaasi} other {elektri}} jaoks tüüpkoormusgraafiku liike: jätke see tühjaks',
  'usage.noReadingNorProfile':
    'mõõtepunktil {eic} pole näitu ({month, date, month}) ja tingimustes pole hindamiseks tüüpkoormusgraafikut: sisestage näit',
  'usage.periodOutOfRange': 'see ei saa olla enne esimest päeva ega sellest üle {years, number} aasta hiljem',
  'usage.unmeteredWithoutCapacity':
    'mõõtepunktil {eic} pole arvestit: sisestage selle lepinguline võimsus või peakaitse ja kasutustunnid ööpäevas',
};
