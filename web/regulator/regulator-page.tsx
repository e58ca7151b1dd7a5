import { t } from '../words/language.ts';
import { Reports } from './reports.tsx';

export default function RegulatorPage() {
  return <Reports lead={t('regulator.pageLead')} />;
}
