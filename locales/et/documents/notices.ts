export default {
  'change.aboveKw': '> {kw} kW',
  'change.added': '{now} (uus)',
  'change.apartment': 'korter',
  'change.centsPerKvarh': '{price, number}\u00a0c/kvarh',
  'change.centsPerKwh': '{price, number}\u00a0c/kWh',
  'change.changed': '{now} (seni {old})',
  'change.conditional': 'tingimuslik',
  'change.days': '{count, plural, one {# päev} other {# päeva}}',
  'change.ended': 'enam ei võeta (seni {old})',
  'change.euros': '{price, number, euros}',
  'change.eurosPerAmpere': '{price, number}\u00a0€/A',
  'change.eurosPerKw': '{price, number}\u00a0€/kW',
  'change.eurosPerM3': '{price, number}\u00a0€/m³',
  'change.fuse': '{amperes} A',
  'change.gasBlock': '{from}–{to} m³ aastas',
  'change.margin': 'Üldteenuse marginaal',
  'change.otherPlaces': 'ja veel {count}',
  'change.package': 'Pakett: {name}',
  'change.perAmpere': 'ampri kohta',
  'change.percents': '{person, number}% / {company, number}%',
  'change.retired': 'Pakett {old} lõpeb ja teie uus pakett on {name}. Vahetus on tasuta.',
  'change.rule': '{name}, punkt {clause}',
  'change.same': '{now} (ei muutu)',
  'complaintOutcome.founded': 'Pöördumine on põhjendatud.',
  'complaintOutcome.foundedFor': 'Pöördumine on põhjendatud ({amount, number, euros}).',
  'complaintOutcome.newDueDay': 'Uus maksetähtpäev on {day, date}.',
  'complaintOutcome.unfounded': 'Pöördumine ei ole põhjendatud.',
  'notice.alert.body': '{text}',
  'notice.alert.subject': 'vajab tähelepanu',
  'notice.breach-notice.body':
    'Põhjus: {ground} ({clause}) tarbimiskohas {address} (EIC {eic}).\n\n{details}\n\nPalun kõrvaldage rikkumine hiljemalt {mendBy} ja andke meile sellest teada. Siis katkestust ei tule.\n\nVastasel juhul võime võrguühenduse katkestada alates {earliestDay}. Alus: {act}.\n\nKui te sellega ei nõustu, teatage meile. Kaebuse võib esitada Konkurentsiametile, füüsiline isik ka tarbijavaidluste komisjonile. Vaidluse võib viia kohtusse.',
  'notice.breach-notice.subject': 'hoiatus võrguühenduse katkestamise kohta',
  'notice.complaint-answered.body':
    'Oleme läbi vaadanud teie pöördumise, mille saime {receivedOn}.\n\n{answer}\n\n{outcome}',
  'notice.complaint-answered.subject': 'vastus teie pöördumisele',
  'notice.contract-continues.body':
    'Tarbimiskoha {address} (EIC {eic}) võrgulepingu lõpetamine on tagasi võetud. Leping jätkub seniste tingimustega.',
  'notice.contract-continues.subject': 'võrguleping jätkub',
  'notice.contract-ending.body':
    'Tarbimiskoha {address} (EIC {eic}) võrgulepingu viimane päev on {lastDay}.\n\nKui arvesti ei ole kaugloetav, teatage meile selle päeva lõppnäit. Seejärel saadame lõpparve.',
  'notice.contract-ending.subject': 'võrguleping lõpeb {lastDay}',
  'notice.contract-inherited.body':
    'Tarbimiskoha {address} (EIC {eic}) võrguleping on alates {firstDay} teile kui pärijale üle läinud.\n\nLeping jätkub seniste tingimustega. Kui soovite seda muuta või lõpetada, andke meile teada.',
  'notice.contract-inherited.subject': 'võrguleping on teile üle läinud',
  'notice.contract-terminated.body':
    'Ütleme võrgulepingu üles. Selle viimane päev on {lastDay}.\n\nPõhjus: {ground} ({clause}) tarbimiskohas {address} (EIC {eic}).\n\n{details}\n\nLeping jätkub, kui kõrvaldate rikkumise hiljemalt {mendBy} ja annate meile sellest teada.\n\nKui te sellega ei nõustu, teatage meile. Kaebuse võib esitada Konkurentsiametile, füüsiline isik ka tarbijavaidluste komisjonile. Vaidluse võib viia kohtusse.',
  'notice.contract-terminated.subject': 'ütleme võrgulepingu üles',
  'notice.contract-withdrawn.body':
    'Kinnitame, et taganesite {day} tarbimiskoha {address} (EIC {eic}) võrgulepingust.\n\nTasuda tuleb ainult juba kasutatud teenuse eest.',
  'notice.contract-withdrawn.subject': 'olete võrgulepingust taganenud',
  'notice.credit-note.body': 'Manuses on teie võrguteenuse kreeditarve ({month}).\n\n{payment}\n\n{notes}',
  'notice.credit-note.subject': 'kreeditarve {number}, {month}',
  'notice.debt-to-collector.body':
    'Teil on tähtajaks tasumata {debt} (arved {invoices}). Anname selle võla sissenõudmiseks üle ({clause}). Sissenõudja on {recipient}.\n\nSissenõudmise kulud võidakse teilt välja nõuda seaduses lubatud ulatuses. Palun tasuge kontole {iban}, viitenumber {referenceNumber}.\n\nKui te võlaga ei nõustu, teatage sellest meile. Kaebuse võib esitada Konkurentsiametile, füüsiline isik ka tarbijavaidluste komisjonile. Vaidluse võib viia kohtusse.',
  'notice.debt-to-collector.subject': 'anname teie võla sissenõudmiseks üle',
  'notice.debt-to-register.body':
    'Teil on tähtajaks tasumata {debt} (arved {invoices}). Edastame teie nime, isiku- või registrikoodi ning võla summa ja kuupäevad maksehäireregistrile ({clause}). Registri pidaja on {recipient}.\n\nKui võlg on tasutud, teatame registrile selle lõppemisest. Palun tasuge kontole {iban}, viitenumber {referenceNumber}.\n\nKui andmed ei ole õiged, teatage sellest meile.',
  'notice.debt-to-register.subject': 'avaldame teie võla maksehäireregistris',
  'notice.deposit.body':
    'Palume tasuda tagatisraha {amount} hiljemalt {dueOn}. Alus: {ground} ({clause}).\n\nPalun tasuge kontole {iban}, viitenumber {referenceNumber}.',
  'notice.deposit.subject': 'tagatisraha nõue',
  'notice.disconnection-notice.body':
    'Põhjus: teil on tähtajaks tasumata {debt} (arved {invoices}).\n\nAeg: kui võlg jääb tasumata, võime katkestada võrguühenduse tarbimiskohas {address} (EIC {eic}) alates {earliestDay}. Alus: {act}.\n\nKatkestust ei tule, kui tasute võla enne seda. Palun tasuge kontole {iban}, viitenumber {referenceNumber}.\n\nTeie õigused: {rights}\n\nMuud võimalused: küsige meilt maksegraafikut või ettemaksu. Abi saab ka kohalikust omavalitsusest ja võlanõustajalt.\n\nKui te võlaga ei nõustu, teatage sellest meile. Kaebuse võib esitada Konkurentsiametile, füüsiline isik ka tarbijavaidluste komisjonile. Vaidluse võib viia kohtusse.',
  'notice.disconnection-notice.subject': 'hoiatus võrguühenduse katkestamise kohta',
  'notice.instalment-plan.body':
    'Leppisime kokku, et tasute võla {debt} osade kaupa:\n\n{schedule}\n\nPalun tasuge kontole {iban}, viitenumber {referenceNumber}.\n\nUued arved tuleb tasuda nende tähtajaks.',
  'notice.instalment-plan.subject': 'teie maksegraafik',
  'notice.invoice.body': 'Manuses on teie võrguteenuse arve ({month}).\n\n{payment}\n\n{notes}',
  'notice.invoice.subject': 'arve {number}, {month}',
  'notice.outage-consent-last.body':
    'Tarbimiskohas {address} (EIC {eic}) on kavas katkestus, millest saate ka eraldi teate. Selle aeg tuleb teiega kooskõlastada ja võib teie vastuse järgi muutuda.\n\nAlgus: {from}\nLõpp: {to}\n\nPalun teatage hiljemalt {answerBy} iseteeninduses või kirjalikult, kas see aeg sobib. Kui ei sobi, siis põhjendage ({clause}).\n\nKüsime viimast korda. Kui kokkuleppele ei jõuta, võime katkestuse teha enda valitud ajal.',
  'notice.outage-consent-last.subject': 'palun kooskõlastage katkestus {from}',
  'notice.outage-consent.body':
    'Tarbimiskohas {address} (EIC {eic}) on kavas katkestus, millest saate ka eraldi teate. Selle aeg tuleb teiega kooskõlastada ja võib teie vastuse järgi muutuda.\n\nAlgus: {from}\nLõpp: {to}\n\nPalun teatage hiljemalt {answerBy} iseteeninduses või kirjalikult, kas see aeg sobib. Kui ei sobi, siis põhjendage ({clause}).\n\nKui te ei nõustu või ei vasta, küsime uuesti.',
  'notice.outage-consent.subject': 'palun kooskõlastage katkestus {from}',
  'notice.package-changed.body':
    'Teie soovil on tarbimiskoha {address} (EIC {eic}) võrgupakett alates {firstDay} {package}.\n\nPaketi vahetamise tasu: {fee}.',
  'notice.package-changed.subject': 'uus võrgupakett alates {firstDay}',
  'notice.package-forced.body':
    'Senine võrgupakett ei sobi enam tarbimiskohale {address} (EIC {eic}). Alates {firstDay} on pakett {package}.\n\nSee vahetus on tasuta. Kui eelistate mõnda teist paketti, andke meile teada.',
  'notice.package-forced.subject': 'teie võrgupakett muutub alates {firstDay}',
  'notice.planned-outage-cancelled.body':
    'Tarbimiskohas {address} (EIC {eic}) jääb ära katkestus, mis pidi algama {from}.',
  'notice.planned-outage-cancelled.subject': 'plaaniline katkestus {from} jääb ära',
  'notice.planned-outage.body':
    'Võrgutööde tõttu tuleb tarbimiskohas {address} (EIC {eic}) katkestus.\n\nAlgus: {from}\nLõpp: {to}\n\nÜhendus võib taastuda ka varem. Kui olete selle katkestuse kohta varem teate saanud, kehtivad siinsed ajad.',
  'notice.planned-outage.subject': 'plaaniline katkestus {from}',
  'notice.prices-called-off.body':
    'Teatasime teile, et alates {firstDay} kehtib uus hinnakiri. See muudatus jääb ära.',
  'notice.prices-called-off.subject': 'teatatud hinnamuudatus jääb ära',
  'notice.prices-changing.body':
    'Alates {firstDay} kehtib uus võrguteenuse hinnakiri. Hinnad on käibemaksuta.\n\n{details}\n\nKui te muudatusega ei nõustu, on teil õigus leping üles öelda. Selleks võtke meiega ühendust.',
  'notice.prices-changing.subject': 'uus hinnakiri alates {firstDay}',
  'notice.read-by-hand.body':
    'Tarbimiskoha {address} (EIC {eic}) arvestit me siiski kaugelt ei loe. Palun teatage iga kuu lõpus selle näit.',
  'notice.read-by-hand.subject': 'palun teatage taas arvesti näitu',
  'notice.reading-due.body':
    'Palun teatage tarbimiskoha {address} (EIC {eic}) arvesti näit {day} lõpu seisuga hiljemalt {dueOn}.\n\nNäidu puudumisel koostame arve prognoosi alusel ja parandame selle, kui näit saabub.',
  'notice.reading-due.subject': 'palun teatage arvesti näit',
  'notice.reading-warning.body':
    'Tarbimiskoha {address} (EIC {eic}) näit on hilinenud või puudu nende kuude kohta: {months}.\n\nPalun teatage edaspidi iga kuu lõpu näit tähtajaks.\n\nKui näit veel hilineb, võime teie kulul paigaldada kauglugemisseadme ({clause}). Seade koos paigaldusega maksab {cost}, millele lisandub käibemaks.',
  'notice.reading-warning.subject': 'nõue teatada näidud õigel ajal',
  'notice.reduction-withdrawn.body':
    'Teatasime teile tarbimiskoha {address} (EIC {eic}) kohta: {breach}\n\nNeid andmeid on parandatud ja seda vähendust ({sum}) ei rakendata. Kui see oli juba arvel, parandame selle järgmisel.',
  'notice.reduction-withdrawn.subject': 'katkestuse andmeid on parandatud',
  'notice.reduction.body':
    'Tarbimiskoht: {address} (EIC {eic}). {breach}\n\nVabandame. Vähendame teie võrgutasu. Summa käibemaksuta: {sum}. Alus: {act}.\n\nVähendus tuleb arvele ise, te ei pea selleks midagi tegema.',
  'notice.reduction.subject': 'vähendame teie võrgutasu',
  'notice.reminder.body':
    'Meie andmetel on teil tähtajaks tasumata {debt} (arved {invoices}).\n\nPalun tasuge kontole {iban}, viitenumber {referenceNumber}.\n\nSelle meeldetuletuse tasu: {fee}. Kui olete juba maksnud, jätke see kiri tähelepanuta. Kui maksmine on raske, küsige meilt maksegraafikut.',
  'notice.reminder.subject': 'maksemeeldetuletus',
  'notice.remote-reading.body':
    'Tarbimiskoha {address} (EIC {eic}) arvestit loeme alates {firstDay} kaugelt. Sellest päevast ei pea te näitu teatama.\n\nVõrguleping muutub samast päevast. Eraldi kokkulepet ei ole vaja ({clause}).',
  'notice.remote-reading.subject': 'teie arvesti on alates {firstDay} kaugloetav',
  'notice.termination-put-off.body':
    'Meie ülesütlemisteade läks välja hilinemisega. Tarbimiskoha {address} (EIC {eic}) võrgulepingu viimane päev on seetõttu {lastDay}.\n\nLeping jätkub, kui kõrvaldate rikkumise hiljemalt {mendBy} ja annate meile sellest teada.',
  'notice.termination-put-off.subject': 'võrgulepingu lõpp lükkub edasi',
  'notice.terms-called-off.body':
    'Teatasime teile, et alates {firstDay} muutuvad tüüptingimused. See muudatus jääb ära.',
  'notice.terms-called-off.subject': 'teatatud tingimuste muudatus jääb ära',
  'notice.terms-changing.body':
    'Alates {firstDay} muutuvad võrgulepingu tüüptingimused.\n\n{details}\n\nKui te muudatusega ei nõustu, on teil õigus leping üles öelda. Selleks võtke meiega ühendust.',
  'notice.terms-changing.subject': 'uued tüüptingimused alates {firstDay}',
  'notice.visit.body':
    'Tuleme {day} tarbimiskohta {address} (EIC {eic}).\n\n{purpose}\n\nPalun tagage meile ligipääs hiljemalt {accessBy} ({clause}). Kui aeg ei sobi, andke meile teada.',
  'notice.visit.subject': 'tuleme teie tarbimiskohta {day}',
  'notice.webhook-paused.body':
    'Teie veebihaak aadressil {host} ei võta sündmusi vastu ja me peatasime saatmise. Viimane viga: {error}.\n\nSündmused on alles. Kui viga on parandatud, salvestage aadress uuesti (PUT {path}) ja saadame ootel sündmused.',
  'notice.webhook-paused.subject': 'teie veebihaak on peatatud',
  'termsRule.access': 'Ligipääs arvestile',
  'termsRule.apartments': 'Korterite kuutasu',
  'termsRule.billing': 'Arve esitamine',
  'termsRule.breaches': 'Lepingu rikkumine',
  'termsRule.capacityYear': 'Võimsustasu',
  'termsRule.charges': 'Ühekordne tasu',
  'termsRule.collectors': 'Võla sissenõudmine',
  'termsRule.conditionalFee': 'Tingimuslik kuutasu',
  'termsRule.corrections': 'Arvete parandamine',
  'termsRule.defaultRegister': 'Maksehäireregister',
  'termsRule.deposits': 'Tagatisraha',
  'termsRule.disputes': 'Arve vaidlustamine',
  'termsRule.estimates': 'Tarbimise prognoosimine',
  'termsRule.exportSurcharge': 'Võrku andmise lisatasu',
  'termsRule.generalService': 'Üldteenus',
  'termsRule.lateInterest': 'Viivis päevas, eraisik / ettevõte',
  'termsRule.lateReadings': 'Hilinenud näidud',
  'termsRule.meterFaults': 'Arvesti rike',
  'termsRule.minimumInvoice': 'Väikseim arve',
  'termsRule.monthlyFee': 'Kuutasu',
  'termsRule.other': 'Tüüptingimuste säte',
  'termsRule.packageChange': 'Paketi vahetamise tasu',
  'termsRule.partMonth': 'Osalise kuu tasu',
  'termsRule.payment': 'Maksetähtaeg',
  'termsRule.paymentOrder': 'Maksete arvestamise järjekord',
  'termsRule.readings': 'Näidu teatamine',
  'termsRule.refunds': 'Ettemaksu tagastamine',
  'termsRule.reminders': 'Meeldetuletused',
  'termsRule.renewal': 'Lepingu pikenemine',
  'termsRule.termination': 'Ülesütlemise tähtaeg',
  'termsRule.unlawfulUse': 'Ebaseaduslik kasutamine',
};
