import { useNavigate } from 'react-router';
import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { TextField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { t } from '../../../words/language.ts';
import { useWayBack } from '../way-back.ts';
import type { Version } from './wording.tsx';

export function Publish({ draft, isReady }: { draft: Version; isReady: boolean }) {
  const { version, changes = [], obstacles = [], risks = [] } = draft;
  const navigate = useNavigate();
  const { back, carried } = useWayBack(
    changes.some(({ part }) => part === 'priceLists') ? 'prices' : 'versions',
  );
  const corrects = changes.some(({ isCorrection }) => isCorrection);
  const lead = corrects
    ? t('settings.thisChangesWhatAlreadyHolds')
    : t('settings.jaotusTellsCustomersInTime');
  return (
    <FormDialog
      label={t('common.publish')}
      button={{ variant: 'filled', disabled: !isReady || obstacles.length > 0 }}
      title={t('settings.publishVersion', { version })}
      lead={lead}
      initial={'for' in carried ? { reason: t('settings.ourRealPrices') } : {}}
      send={(body: Body<'POST /pack-versions/{version}/activation'>) =>
        call('POST /pack-versions/{version}/activation', { params: { version }, body })
      }
      sendLabel={t('common.publish')}
      done={t('common.published')}
      onDone={() => void navigate(back.to)}
    >
      {(corrects || risks.length > 0) && (
        <TextField
          name="reason"
          label={t('common.reason')}
          description={t('settings.itIsKeptWithVersion')}
          required
        />
      )}
    </FormDialog>
  );
}
