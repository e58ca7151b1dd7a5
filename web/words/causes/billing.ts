/** Why a month cannot be billed, and why an account gets no invoice. */
export const BILLING: Record<string, string> = {
  'the month has not ended, as it is {}': 'kuu pole veel lõppenud',
  "this tenant's first month is {}, and earlier ones are history":
    'arveldus algab kuust {1} ja varasemaid siin ei arveldata',
  'months are billed in order, and {} has not been issued':
    'arveldus käib kuude järjekorras ja {1} on veel väljastamata',
  'the pack lacks these rates for it: {}': 'selle kuu kohta puuduvad määrad: {1}',
  'only a sandbox may issue on illustrative prices, which these are: {}':
    'näitlike hindadega saab arveid väljastada vaid proovikeskkonnas: {1}',
  'the tenant has no `company`, whose name, codes and address an invoice must show':
    'sisestage seadetes ettevõtte andmed, mis peavad arvel olema',
  'the Value Added Tax Act has {} invoiced by {}':
    'käibemaksuseaduse järgi tuleb arved ({1}) väljastada hiljemalt {2}',
  '{} € is under the minimum of {} €, and goes on the next invoice': '{1} € on alla arve alammäära {2} €',
  "a correction of {} € for {} is more than {} months back, and waits for a clerk's decision":
    'parandus {1} € ({2}) on vanem kui {3} kuud ja ootab teie otsust',
  'the gas quality of {} has not been recorded': 'gaasi kvaliteet on sisestamata: {1}',
  'the sale price of gas for {} has not been recorded': 'gaasi müügihind on sisestamata: {1}',
  'the general-service price of {} has not been published': 'üldteenuse hind on avaldamata: {1}',
  'the VAT rate for {} is not known': 'käibemaksumäär pole teada: {1}',
  'there is no price list for {}': '{1} ei kehti ükski hinnakiri',
  '{} is for fuses up to {} A, not {} A': 'pakett {1} sobib kuni {2} A peakaitsmele, siin on {3} A',
  "contract {}: the capacity fee needs the point's capacityKw":
    'võimsustasu jaoks sisestage mõõtepunkti läbilaskevõime (leping {1})',
  '{} has no meter data for {}, and the pack has no standard profile to estimate it by':
    'mõõtepunktil {1} pole mõõteandmeid ({2}) ega tüüpgraafikut, mille järgi neid hinnata',
  '{} has no reading for {}, and the pack has no standard profile to estimate it by':
    'mõõtepunktil {1} pole näitu ({2}) ega tüüpgraafikut, mille järgi seda hinnata',
  'the refund has been sent again already': 'see tagastus on juba uuesti saadetud',
  'the refund has been sent again: call that one off first':
    'see tagastus on uuesti saadetud: tühistage kõigepealt uus',
  'is no money that a statement brought in': 'see ei ole väljavõttega laekunud raha',
  'is more than the refund of {} €': 'see on suurem kui tagastus {1} €',
  'came before the refund was asked for': 'see laekus enne, kui tagastust sooviti',
  'customer {} has no prepayment: the balance is {} €': 'kliendil pole ettemaksu: saldo on {2} €',
};
