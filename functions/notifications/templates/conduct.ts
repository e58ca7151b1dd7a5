import { DISPUTE_ROUTES } from './passages.ts';
import type { Templates } from './template.ts';

const REASON = {
  et: 'Põhjus: {ground} ({clause}) tarbimiskohas {address} (EIC {eic}).',
  en: 'The reason: {ground} ({clause}) at {address} (EIC {eic}).',
};
const IF_YOU_DISAGREE = {
  et: `Kui te sellega ei nõustu, teatage meile. ${DISPUTE_ROUTES.et}`,
  en: `If you disagree, tell us. ${DISPUTE_ROUTES.en}`,
};

/** What a customer is asked to do or allow, apart from paying. */
export const conductTemplates: Templates = {
  'breach-notice': {
    et: {
      subject: 'hoiatus võrguühenduse katkestamise kohta',
      paragraphs: [
        REASON.et,
        '{details}',
        'Palun kõrvaldage rikkumine hiljemalt {mendBy} ja andke meile sellest teada. Siis katkestust ei tule.',
        'Vastasel juhul võime võrguühenduse katkestada alates {earliestDay}. Alus: {act}.',
        IF_YOU_DISAGREE.et,
      ],
    },
    en: {
      subject: 'a warning of disconnection',
      paragraphs: [
        REASON.en,
        '{details}',
        'Please put this right by {mendBy}, and tell us that you have. There will then be no disconnection.',
        'Otherwise we may disconnect you from {earliestDay} on, under {act}.',
        IF_YOU_DISAGREE.en,
      ],
    },
  },
  'contract-terminated': {
    et: {
      subject: 'ütleme võrgulepingu üles',
      paragraphs: [
        'Ütleme võrgulepingu üles. Selle viimane päev on {lastDay}.',
        REASON.et,
        '{details}',
        'Leping jätkub, kui kõrvaldate rikkumise hiljemalt {mendBy} ja annate meile sellest teada.',
        IF_YOU_DISAGREE.et,
      ],
    },
    en: {
      subject: 'we are ending your network contract',
      paragraphs: [
        'We give notice of ending the network contract. Its last day is {lastDay}.',
        REASON.en,
        '{details}',
        'The contract goes on if you put this right by {mendBy}, and tell us that you have.',
        IF_YOU_DISAGREE.en,
      ],
    },
  },
  'termination-put-off': {
    et: {
      subject: 'võrgulepingu lõpp lükkub edasi',
      paragraphs: [
        'Meie ülesütlemisteade läks välja hilinemisega. Tarbimiskoha {address} (EIC {eic}) võrgulepingu viimane päev on seetõttu {lastDay}.',
        'Leping jätkub, kui kõrvaldate rikkumise hiljemalt {mendBy} ja annate meile sellest teada.',
      ],
    },
    en: {
      subject: 'the end of your network contract is put off',
      paragraphs: [
        'Our notice went out late, so the last day of the network contract at {address} (EIC {eic}) is now {lastDay}.',
        'The contract goes on if you put the breach right by {mendBy}, and tell us that you have.',
      ],
    },
  },
  visit: {
    et: {
      subject: 'tuleme teie tarbimiskohta {day}',
      paragraphs: [
        'Tuleme {day} tarbimiskohta {address} (EIC {eic}).',
        '{purpose}',
        'Palun tagage meile ligipääs hiljemalt {accessBy} ({clause}). Kui aeg ei sobi, andke meile teada.',
      ],
    },
    en: {
      subject: 'we will visit on {day}',
      paragraphs: [
        'We will come to {address} (EIC {eic}) on {day}.',
        '{purpose}',
        'Please give us access by {accessBy} ({clause}). If the time does not suit you, tell us.',
      ],
    },
  },
  'reading-warning': {
    et: {
      subject: 'nõue teatada näidud õigel ajal',
      paragraphs: [
        'Tarbimiskoha {address} (EIC {eic}) näit on hilinenud või puudu nende kuude kohta: {months}.',
        'Palun teatage edaspidi iga kuu lõpu näit tähtajaks.',
        'Kui näit veel hilineb, võime teie kulul paigaldada kauglugemisseadme ({clause}). Seade koos paigaldusega maksab {cost}, millele lisandub käibemaks.',
      ],
    },
    en: {
      subject: 'your readings must come in time',
      paragraphs: [
        'The reading at {address} (EIC {eic}) was late or missing for {months}.',
        "From now on, please send each month's last reading by its due day.",
        'If one is late again, we may fit a remote reading device at your cost ({clause}). The device and its fitting cost {cost} before VAT.',
      ],
    },
  },
};
