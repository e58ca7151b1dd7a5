import type { Body } from '../../api/client.ts';
import { call } from '../../api/client.ts';
import type { Invoice, OwnAccount, OwnDispute } from '../../api/schema.d.ts';
import { DecimalField, LongTextField } from '../../kit/form/fields.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { Facts, Section, Status } from '../../kit/page.tsx';
import { isPositive } from '../../parts/account/sums.ts';
import { dayText, eurosText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { inOneLine } from '../../words/parse.ts';

function Standing({ answer }: OwnDispute) {
  if (!answer) return <Status tone="info">{t('selfService.waitsForAnswer')}</Status>;
  return answer.founded ? (
    <Status tone="good">{t('selfService.upheld')}</Status>
  ) : (
    <Status tone="quiet">{t('selfService.notUpheld')}</Status>
  );
}

function Dispute({ dispute }: { dispute: OwnDispute }) {
  const { amount, text, receivedOn, answerBy, answer } = dispute;
  return (
    <Section title={t('selfService.yourDisputeOf', { receivedOn })} actions={<Standing {...dispute} />}>
      <Facts
        of={[
          [t('common.disputed'), eurosText(amount)],
          [t('selfService.yourReason'), text],
          [t('selfService.weAnswerBy'), !answer && answerBy && dayText(answerBy)],
          [t('selfService.ourAnswer'), answer?.text],
          [
            t('selfService.partUpheld'),
            answer?.founded && answer.foundedAmount && eurosText(answer.foundedAmount),
          ],
          [t('common.newDueDay'), answer?.newDueOn && dayText(answer.newDueOn)],
        ]}
      />
    </Section>
  );
}

function consequences({ answerDays, chargesForCheck }: OwnAccount['disputeTerms']): string {
  return [
    answerDays && t('selfService.weAnswerWithinDays', { answerDays }),
    t('selfService.disputedPartCanWait'),
    chargesForCheck ? t('selfService.ifUnfoundedInterestAndCheck') : t('selfService.ifUnfoundedInterest'),
  ]
    .filter(Boolean)
    .join(' ');
}

export function Disputes({ invoice, account }: { invoice: Invoice; account: OwnAccount }) {
  const { number = '', total, cancels, cancelledBy } = invoice;
  const own = account.disputes.filter(({ invoiceNumber }) => invoiceNumber === number);
  if (own.length > 0) return own.map((dispute, index) => <Dispute key={index} dispute={dispute} />);
  if (cancels || cancelledBy || !isPositive(total)) return null;
  const form = (
    <FormDialog
      title={t('selfService.disputeInvoice')}
      lead={consequences(account.disputeTerms)}
      initial={{ amount: total }}
      sendLabel={t('common.send')}
      done={t('selfService.weHaveYourDispute')}
      send={({ text, amount }: Body<'PUT /me/disputes/{number}'>) =>
        call('PUT /me/disputes/{number}', {
          params: { number },
          body: { text: inOneLine(text), amount },
        })
      }
    >
      <LongTextField name="text" label={t('selfService.whatIsWrong')} required />
      <DecimalField name="amount" label={t('selfService.sumThatYouDispute')} unit="€" required />
    </FormDialog>
  );
  return (
    <Section
      title={t('selfService.isSomethingWrong')}
      lead={t('selfService.canDisputeAllInvoice')}
      actions={form}
    />
  );
}
