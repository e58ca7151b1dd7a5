import { DISPUTE_ROUTES } from './passages.ts';
import type { Templates } from './template.ts';

const HOW_TO_PAY = {
  et: 'Palun tasuge kontole {iban}, viitenumber {referenceNumber}.',
  en: 'Please pay to account {iban}, with the reference number {referenceNumber}.',
};

export const debtTemplates: Templates = {
  reminder: {
    et: {
      subject: 'maksemeeldetuletus',
      paragraphs: [
        'Meie andmetel on teil tähtajaks tasumata {debt} (arved {invoices}).',
        HOW_TO_PAY.et,
        'Selle meeldetuletuse tasu: {fee}. Kui olete juba maksnud, jätke see kiri tähelepanuta. Kui maksmine on raske, küsige meilt maksegraafikut.',
      ],
    },
    en: {
      subject: 'a payment reminder',
      paragraphs: [
        'Our records show {debt} overdue (invoices {invoices}).',
        HOW_TO_PAY.en,
        'The fee for this reminder: {fee}. If you have already paid, please ignore it. If paying is hard, ask us for an instalment plan.',
      ],
    },
  },
  'disconnection-notice': {
    et: {
      subject: 'hoiatus võrguühenduse katkestamise kohta',
      paragraphs: [
        'Põhjus: teil on tähtajaks tasumata {debt} (arved {invoices}).',
        'Aeg: kui võlg jääb tasumata, võime katkestada võrguühenduse tarbimiskohas {address} (EIC {eic}) alates {earliestDay}. Alus: {act}.',
        `Katkestust ei tule, kui tasute võla enne seda. ${HOW_TO_PAY.et}`,
        'Teie õigused: {rights}',
        'Muud võimalused: küsige meilt maksegraafikut või ettemaksu. Abi saab ka kohalikust omavalitsusest ja võlanõustajalt.',
        `Kui te võlaga ei nõustu, teatage sellest meile. ${DISPUTE_ROUTES.et}`,
      ],
    },
    en: {
      subject: 'a warning of disconnection',
      paragraphs: [
        'The reason: {debt} is overdue (invoices {invoices}).',
        'The time: if it stays unpaid, we may disconnect {address} (EIC {eic}) from {earliestDay} on, under {act}.',
        `There will be no disconnection if you pay before that. ${HOW_TO_PAY.en}`,
        'Your rights: {rights}',
        'Alternatives: ask us for an instalment plan or for prepayment. Your municipality and debt counsellors can also help.',
        `If you disagree with the debt, tell us. ${DISPUTE_ROUTES.en}`,
      ],
    },
  },
  'instalment-plan': {
    et: {
      subject: 'teie maksegraafik',
      paragraphs: [
        'Leppisime kokku, et tasute võla {debt} osade kaupa:',
        '{schedule}',
        HOW_TO_PAY.et,
        'Uued arved tuleb tasuda nende tähtajaks.',
      ],
    },
    en: {
      subject: 'your instalment plan',
      paragraphs: [
        'We have agreed that you pay the debt of {debt} in parts:',
        '{schedule}',
        HOW_TO_PAY.en,
        'New invoices are due as usual.',
      ],
    },
  },
  deposit: {
    et: {
      subject: 'tagatisraha nõue',
      paragraphs: [
        'Palume tasuda tagatisraha {amount} hiljemalt {dueOn}. Alus: {ground} ({clause}).',
        HOW_TO_PAY.et,
      ],
    },
    en: {
      subject: 'a request for a deposit',
      paragraphs: [
        'We ask you to pay a deposit of {amount} by {dueOn}. The ground: {ground} ({clause}).',
        HOW_TO_PAY.en,
      ],
    },
  },
  'debt-to-collector': {
    et: {
      subject: 'anname teie võla sissenõudmiseks üle',
      paragraphs: [
        'Teil on tähtajaks tasumata {debt} (arved {invoices}). Anname selle võla sissenõudmiseks üle ({clause}). Sissenõudja on {recipient}.',
        `Sissenõudmise kulud võidakse teilt välja nõuda seaduses lubatud ulatuses. ${HOW_TO_PAY.et}`,
        `Kui te võlaga ei nõustu, teatage sellest meile. ${DISPUTE_ROUTES.et}`,
      ],
    },
    en: {
      subject: 'we are handing your debt to a collector',
      paragraphs: [
        '{debt} is overdue (invoices {invoices}). We are handing this debt to {recipient} to collect ({clause}).',
        `You may have to pay the costs of collecting it, as far as the law allows. ${HOW_TO_PAY.en}`,
        `If you disagree with the debt, tell us. ${DISPUTE_ROUTES.en}`,
      ],
    },
  },
  'debt-to-register': {
    et: {
      subject: 'avaldame teie võla maksehäireregistris',
      paragraphs: [
        'Teil on tähtajaks tasumata {debt} (arved {invoices}). Edastame teie nime, isiku- või registrikoodi ning ' +
          'võla summa ja kuupäevad maksehäireregistrile ({clause}). Registri pidaja on {recipient}.',
        `Kui võlg on tasutud, teatame registrile selle lõppemisest. ${HOW_TO_PAY.et}`,
        'Kui andmed ei ole õiged, teatage sellest meile.',
      ],
    },
    en: {
      subject: 'we are reporting your debt to the register of defaults',
      paragraphs: [
        "{debt} is overdue (invoices {invoices}). We are giving your name and code, and the debt's sum and dates, " +
          'to the register of payment defaults that {recipient} keeps ({clause}).',
        `Once it is paid, we tell the register that it has ended. ${HOW_TO_PAY.en}`,
        'If any of this is wrong, tell us.',
      ],
    },
  },
  'complaint-answered': {
    et: {
      subject: 'vastus teie pöördumisele',
      paragraphs: ['Oleme läbi vaadanud teie pöördumise, mille saime {receivedOn}.', '{answer}', '{outcome}'],
    },
    en: {
      subject: 'our answer to you',
      paragraphs: ['We have looked into what you raised with us on {receivedOn}.', '{answer}', '{outcome}'],
    },
  },
};
