/** What a table is refused for, or warned of. */
export const FILES: Record<string, string> = {
  'the column {} is not known, and is not read': 'veerg {1} on tundmatu ja jääb lugemata',
  'the column {} is not known, and its figures may matter: say what it holds, or take it out':
    'veerg {1} on tundmatu, kuid selle arvud võivad olla olulised: määrake veerud või võtke see veerg välja',
  'the column {} may be consumption or production: say which it is':
    'veerg {1} võib olla tarbimine või tootmine: määrake veerud',
  'the column {} is said to be both in {} and in {}': 'veeru {1} ühikuks on öeldud nii {2} kui ka {3}',
  'the column {} means the same as an earlier one': 'veerg {1} tähendab sama mis üks eelmine',
  'one column must be the time, and one a quantity': 'üks veerg peab olema aeg ja üks kogus',
  'no header with a time and a quantity in kWh follows {}. One that works: {}':
    'failist ei leitud päist, kus oleks aeg ja kogus. Fail algab nii: {1}',
  'the sheet {} has no headings, and is read by those of {}':
    'lehel {1} pole päist, seda loetakse lehe {2} päise järgi',
  'the sheet {} is not read, as it has no headings that are known':
    'leht {1} jääb lugemata, sest selle päis on tundmatu',
  'the sheet {} has rows that look like data, and no headings that are known: give it those of {}, or take it out':
    'lehel {1} paistab olevat andmeid, kuid tuntud päist pole: lisage sinna lehe {2} päis või võtke leht välja',
  'the unit {} is none of {}: the figures must be energy, or gas as metered':
    'ühik {1} ei sobi: kogused peavad olema energia või mõõdetud gaas ({2})',
  'the unit is missing': 'ühik puudub',
  'the direction is missing': 'suund puudub',
  'the row is in {}, and its column is said to be in {}': 'rea ühik on {1}, veeru ühik aga {2}',
  'the direction {} is neither consumption nor production': 'suund {1} pole tarbimine ega tootmine',
  'the quality {} is none of: measured, estimated, missing':
    'kvaliteet {1} pole mõõdetud, hinnanguline ega puuduv',
  'the time zone {} is not known: write it as {}':
    'ajavöönd {1} on tundmatu: kirjutage UTC, UTC+2, CET või Europe/Tallinn',
  '{} changes what the rows mean: move it above their header':
    '{1} muudab ridade tähendust: tõstke see päise kohale',
  "24:00 shows that the times are the intervals' ends, but {}: say which they are":
    '24:00 viitab perioodi lõpule, muu fail aga algusele: määrake veerud',
  'the times begin just after midnight and end at midnight: they are read as starts. If they are ends, say so of their column':
    'ajad algavad pärast südaööd ja lõpevad südaööl. Neid loetakse perioodi algusena; kui need on lõpud, määrake veerud',
  'IN is read as production and OUT as consumption, as the Datahub names them':
    'IN on loetud tootmiseks ja OUT tarbimiseks, nagu Andmelaos',
  'the stated total {} does not agree with the {} rows that it is of: see that none is missing, or take the total out':
    'kokkuvõte {1} ei klapi ridadega (neid on {2}): vaadake, et ükski ei puuduks, või võtke kokkuvõte välja',
  'the end has no date, and is taken to be on the next day, {}':
    'lõpul pole kuupäeva, selleks on võetud järgmine päev, {1}',
  'its end is a little before its start, and has no date: correct it, or write its date before it':
    'lõpp on veidi enne algust ja kuupäevata: parandage see või kirjutage kuupäev ette',
  'reading stopped after {} faults, so there may be more':
    'lugemine katkes pärast {1} viga, neid võib olla veel',
};
