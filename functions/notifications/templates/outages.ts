import type { Language } from '../../../domain/values/messages/languages.ts';
import type { Templates } from './template.ts';

const consentRequest = (ifNot: Record<Language, string>) => ({
  et: {
    subject: 'palun kooskõlastage katkestus {from}',
    paragraphs: [
      'Tarbimiskohas {address} (EIC {eic}) on kavas katkestus, millest saate ka eraldi teate. ' +
        'Selle aeg tuleb teiega kooskõlastada ja võib teie vastuse järgi muutuda.',
      'Algus: {from}\nLõpp: {to}',
      'Palun teatage hiljemalt {answerBy} iseteeninduses või kirjalikult, kas see aeg sobib. Kui ei sobi, siis põhjendage ({clause}).',
      ifNot.et,
    ],
  },
  en: {
    subject: 'please agree to an outage on {from}',
    paragraphs: [
      'An outage is planned at {address} (EIC {eic}), of which you also get a notice. ' +
        'Its time is to be agreed with you, and may change with your answer.',
      'Start: {from}\nEnd: {to}',
      'Please tell us by {answerBy}, in the self-service or in writing, whether that time suits you, and if not, why ({clause}).',
      ifNot.en,
    ],
  },
});

/** Each has the values `address` and `eic`, besides its own. */
export const outageTemplates: Templates = {
  reduction: {
    et: {
      subject: 'vähendame teie võrgutasu',
      paragraphs: [
        'Tarbimiskoht: {address} (EIC {eic}). {breach}',
        'Vabandame. Vähendame teie võrgutasu. Summa käibemaksuta: {sum}. Alus: {act}.',
        'Vähendus tuleb arvele ise, te ei pea selleks midagi tegema.',
      ],
    },
    en: {
      subject: 'we are reducing your network fee',
      paragraphs: [
        'At {address} (EIC {eic}): {breach}',
        'We are sorry. We are reducing your network fee by {sum} before VAT, under {act}.',
        'The reduction will be on your invoice. You do not need to do anything.',
      ],
    },
  },
  'reduction-withdrawn': {
    et: {
      subject: 'katkestuse andmeid on parandatud',
      paragraphs: [
        'Teatasime teile tarbimiskoha {address} (EIC {eic}) kohta: {breach}',
        'Neid andmeid on parandatud ja seda vähendust ({sum}) ei rakendata. Kui see oli juba arvel, parandame selle järgmisel.',
      ],
    },
    en: {
      subject: 'the record of an outage has been corrected',
      paragraphs: [
        'We told you this about {address} (EIC {eic}): {breach}',
        'That record has been corrected, and its reduction of {sum} does not apply. If it was on an invoice, the next one puts that right.',
      ],
    },
  },
  'planned-outage': {
    et: {
      subject: 'plaaniline katkestus {from}',
      paragraphs: [
        'Võrgutööde tõttu tuleb tarbimiskohas {address} (EIC {eic}) katkestus.',
        'Algus: {from}\nLõpp: {to}',
        'Ühendus võib taastuda ka varem. Kui olete selle katkestuse kohta varem teate saanud, kehtivad siinsed ajad.',
      ],
    },
    en: {
      subject: 'a planned outage on {from}',
      paragraphs: [
        'Because of work on the network, supply will be cut at {address} (EIC {eic}).',
        'Start: {from}\nEnd: {to}',
        'Supply may be back sooner. If you have had an earlier notice of this outage, these times replace it.',
      ],
    },
  },
  'outage-consent': consentRequest({
    et: 'Kui te ei nõustu või ei vasta, küsime uuesti.',
    en: 'If you object or do not answer, we will ask again.',
  }),
  'outage-consent-last': consentRequest({
    et: 'Küsime viimast korda. Kui kokkuleppele ei jõuta, võime katkestuse teha enda valitud ajal.',
    en: 'This is the last time that we ask. If we do not agree, we may choose the time ourselves.',
  }),
  'planned-outage-cancelled': {
    et: {
      subject: 'plaaniline katkestus {from} jääb ära',
      paragraphs: ['Tarbimiskohas {address} (EIC {eic}) jääb ära katkestus, mis pidi algama {from}.'],
    },
    en: {
      subject: 'the planned outage on {from} is off',
      paragraphs: ['The outage at {address} (EIC {eic}) that was to start on {from} will not take place.'],
    },
  },
};
