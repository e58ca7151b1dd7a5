import { Reports } from '../../regulator/reports.tsx';
import { t } from '../../words/language.ts';
import { Reads } from './reads.tsx';

export default function ReportsPage() {
  return (
    <Reports
      lead={t('month.veryFiguresThatRegulatorSees')}
      more={{ reads: [t('month.whoHasReadThem'), Reads] }}
    />
  );
}
