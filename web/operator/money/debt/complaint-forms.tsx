import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useGet } from '../../../api/queries.ts';
import type { Complaint } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { ChoiceField, DayField, DecimalField, LongTextField, TextField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { MAIN_IN_ROW } from '../../../parts/account/cells.tsx';
import { addMonths } from '../../../words/days.ts';
import { dayText, eurosText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { inOneLine } from '../../../words/parse.ts';
import { CustomerField, pickedId } from '../../search/pickers.tsx';

export const COMPLAINT_KINDS = {
  dispute: t('money.disputedInvoice'),
  complaint: t('money.complaint'),
  'damage-claim': t('money.damageClaim'),
};

/** Offers the invoices on the account's last year, and takes any other number. */
function InvoiceField({ customerId }: { customerId?: string }) {
  const firstDay = `${addMonths(useSession().today, -12)}-01`;
  const statement = useGet(
    'GET /customers/{id}/statement',
    { params: { id: customerId! }, query: { firstDay } },
    { enabled: Boolean(customerId) },
  );
  const invoices = statement.data?.items.filter(({ kind }) => kind === 'invoice').toReversed() ?? [];
  return (
    <>
      <TextField name="invoiceNumber" label={t('money.invoiceNumber')} list="disputable" required />
      <datalist id="disputable">
        {invoices.map(({ invoiceNumber, day, amount = '0' }) => (
          <option
            key={invoiceNumber}
            value={invoiceNumber}
          >{`${dayText(day)} · ${eurosText(amount)}`}</option>
        ))}
      </datalist>
    </>
  );
}

export function NewComplaint({ customerId, invoiceNumber }: { customerId?: string; invoiceNumber?: string }) {
  const { today } = useSession();
  return (
    <FormDialog
      title={t('money.recordDisputeOrComplaint')}
      lead={t('money.complaintLead')}
      initial={{ kind: 'dispute', receivedOn: today, invoiceNumber }}
      send={(body: Body<'PUT /complaints/{id}'>, id) =>
        call('PUT /complaints/{id}', {
          params: { id },
          body: { ...body, customerId: customerId ?? body.customerId, text: inOneLine(body.text) },
        })
      }
      done={t('money.itIsRecorded')}
    >
      {(current) => (
        <>
          {!customerId && <CustomerField name="customerId" required />}
          <div className="fields">
            <ChoiceField name="kind" label={t('common.kind')} choices={COMPLAINT_KINDS} required />
            <DayField name="receivedOn" label={t('common.receivedOn')} required />
          </div>
          <div className="fields">
            {current('kind') === 'dispute' && (
              <InvoiceField customerId={customerId ?? pickedId(current('customerId'))} />
            )}
            {current('kind') !== 'complaint' && (
              <DecimalField
                name="amount"
                label={t('common.amount')}
                unit="€"
                description={current('kind') === 'dispute' ? t('money.leftBlankWholeInvoice') : undefined}
              />
            )}
          </div>
          <LongTextField name="text" label={t('money.whatCustomerSays')} required />
        </>
      )}
    </FormDialog>
  );
}

type Answer = Omit<Body<'POST /complaints/{id}/answer'>, 'founded'> & { verdict: string };

function DisputeFields({ isFounded }: { isFounded: boolean }) {
  const chargesForCheck = useGet('GET /ledger/terms', {}).data?.chargesForCheck;
  return (
    <div className="fields">
      {isFounded && (
        <DecimalField
          name="foundedAmount"
          label={t('money.foundedPart')}
          unit="€"
          description={t('money.leftBlankAllOfIt')}
        />
      )}
      {!isFounded && chargesForCheck && (
        <DecimalField name="checkCostEur" label={t('money.costOfCheck')} unit="€" />
      )}
      <DayField name="newDueOn" label={t('common.newDueDay')} description={t('money.forWhatStaysOwed')} />
    </div>
  );
}

export function AnswerComplaint({ complaint: { id, kind, text } }: { complaint: Complaint }) {
  const creditsNothing = t('money.answerCreditsNothingByItself');
  return (
    <FormDialog
      button={MAIN_IN_ROW}
      title={t('money.answer')}
      lead={<q>{text}</q>}
      send={({ verdict, ...body }: Answer) =>
        call('POST /complaints/{id}/answer', {
          params: { id },
          body: { ...body, text: inOneLine(body.text), founded: verdict === 'founded' },
        })
      }
      sendLabel={t('money.sendToCustomer')}
      done={t('money.answerIsOnItsWay')}
    >
      {(current) => (
        <>
          <ChoiceField
            name="verdict"
            label={t('common.decision')}
            choices={{
              founded: t('money.customerIsRight'),
              unfounded: t('money.itIsUnfounded'),
            }}
            description={kind === 'dispute' && current('verdict') === 'founded' ? creditsNothing : undefined}
            required
          />
          <LongTextField name="text" label={t('money.yourAnswer')} required />
          {kind === 'dispute' && <DisputeFields isFounded={current('verdict') === 'founded'} />}
        </>
      )}
    </FormDialog>
  );
}
