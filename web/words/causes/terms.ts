/** Why the terms or the law do not allow a step. */
export const TERMS: Record<string, string> = {
  'has passed: today is {}': 'see päev on möödas',
  'contract {} does not run on {}': 'leping ei kehti {2}',
  'the point has been cut off since {}': 'ühendus on katkestatud alates {1}',
  'notice {} of {} on this ground is still open': 'selle rikkumise {2} hoiatus on veel pooleli',
  'the notice allows no {} on {}: the first day allowed is {}': 'hoiatus lubab seda alles alates {3}',
  "must be {} or later, for the law's notice and the time to mend":
    'seaduse ja kõrvaldamise tähtaja järgi kõige varem {1}',
  'with no heir, the contract may be ended from {}': 'pärijata võib lepingu lõpetada alates {1}',
  'clause {} needs {} late months in a row or over {} in a year, and these were late: {}':
    'hoiatada saab, kui näit on hilinenud {2} kuud järjest või üle {3} korra aastas (p {1})',

  'must be {} or later, as it reaches back {} months': 'kõige varem {1}, sest tagasi saab minna {2} kuud',
  'must be {} or later, as the contract began then': 'kõige varem {1}, mil leping algas',
  'must be {} or later, as the meter was checked then': 'kõige varem {1}, mil arvestit kontrolliti',
  'must be {} or later, as the meter was changed the day before': 'kõige varem {1}, pärast arvesti vahetust',
  'must be the day of a reading, such as {}': 'valige näidu päev, näiteks {1}',
  'must be the day after a reading, such as {}': 'valige näidule järgnev päev, näiteks {1}',
  'the days overlap fault {}, from {} to {}': 'päevad kattuvad rikkega {2}–{3}',
  'the customer has no earlier days to compare with, {}':
    'kliendil pole varasemaid päevi, millega võrrelda. Sisestage rikke esimene päev või valige teine viis',
  'an error can correct only what was metered, and {} was not':
    'vea järgi saab parandada vaid mõõdetut, kuid {1} andmed puuduvad',
  'clause {} has no calculation by the fuse': 'tüüptingimused (p {1}) ei luba arvutada peakaitsme järgi',
  'clause {} goes by the fuse only where there is nothing to compare with':
    'peakaitsme järgi saab arvutada vaid siis, kui võrdlusandmeid pole (p {1})',

  'nothing is owed: the use comes to {}, and {} is billed for those days':
    'nõuet ei teki: kogus on {1} ja nende päevade eest on arveldatud {2}',
  'the days from {} to {} are charged already, by {}': 'päevade {1}–{2} eest on nõue juba esitatud',
  'is required, as customer {} had no contract at the point then':
    'valige pakett, sest kasutajal polnud siin lepingut',
  'is required, as there is no general-service price for {}':
    'sisestage hind, sest üldteenuse hind puudub: {1}',
  'is required, as the point has no fuse or capacity':
    'sisestage võimsus, sest mõõtepunktil pole seda märgitud',
  'charge {} has been billed: cancel its invoice first': 'see on juba arvel: tühistage enne arve',

  'nothing is overdue and undisputed that is not with a collector already':
    'pole vaidlustamata võlga, mis poleks juba sissenõudjal',
  'the register takes a debt of {} € that is over {} days overdue, and {} € is that old, {}':
    'registrisse saab anda vähemalt {1} € võla, mis on üle {2} päeva tasumata. Sellist võlga on {3} €',
  'must be a PDF file': 'see ei ole PDF-fail',
};
