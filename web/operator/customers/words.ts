import type { MeteringPoint } from '../../api/schema.d.ts';
import { quantityText } from '../../words/format.ts';
import { t } from '../../words/language.ts';

export const KINDS = {
  person: t('customers.person'),
  company: t('common.company'),
  association: t('customers.apartmentAssociation'),
};

export const DELIVERIES = {
  mail: t('customers.byEmail'),
  paper: t('common.onPaper'),
  'e-invoice': t('common.asEInvoice'),
  ubl: t('common.asPeppolEInvoice'),
};

export const COMMODITIES = { electricity: t('common.electricityTitle'), gas: t('common.gasTitle') };

export const METERINGS = {
  interval: t('customers.readRemotely'),
  register: t('customers.readOnSite'),
  none: t('customers.noMeter'),
};

export const COMPENSATIONS = {
  none: t('customers.noCompensation'),
  temperature: t('common.temperature'),
  full: t('customers.temperatureAndPressure'),
};

export const SHARINGS = {
  equal: t('customers.equally'),
  'by-fuse': t('customers.byTheirFuses'),
};

export const ENDINGS = {
  notice: t('customers.customerNotice'),
  agreement: t('customers.byAgreement'),
  operator: t('customers.operatorNotice'),
  'non-renewal': t('customers.notRenewed'),
  withdrawal: t('customers.withdrawal'),
  move: t('customers.endedByMove'),
  succession: t('customers.passedToHeir'),
  'no-heir': t('customers.noHeirWasFound'),
};

export const BACK_TO_CUSTOMERS = { to: '/customers', label: t('common.customers') };

export const unitOf = ({ commodity }: Pick<MeteringPoint, 'commodity'>) =>
  commodity === 'gas' ? 'm³' : 'kWh';

export const fuseText = ({ fuseA, phases = 3 }: MeteringPoint) =>
  fuseA === undefined ? undefined : `${phases}×${quantityText(fuseA, 'A')}`;
