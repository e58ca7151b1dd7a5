import { notifications } from '@mantine/notifications';
import { createContext, use, useEffect, useRef } from 'react';
import { UnknownOutcome } from '../../api/client.ts';
import { asErrand } from '../../api/patient-fetch.ts';
import { refresh } from '../../api/queries.ts';
import { t } from '../../words/language.ts';
import { OUTCOME_UNKNOWN } from '../states.tsx';

/** False from the moment that the dialog around is closed, while it still fades. */
export const IsInOpenDialog = createContext(true);

/** Ties what a form sends to the form, so that nothing goes out after she has left it. */
export function useLeaving() {
  const underWay = useRef<AbortController>(undefined);
  const isOnPage = useRef(true);
  const isOpen = use(IsInOpenDialog);
  const leave = () => underWay.current?.abort();
  useEffect(() => {
    if (!isOpen) underWay.current?.abort();
  }, [isOpen]);
  // A form also goes when its page is read again. That is no reason to cut off the answer to what it has sent.
  useEffect(() => {
    isOnPage.current = true;
    return () => void (isOnPage.current = false);
  }, []);

  async function unlessLeft<Result>(send: () => Promise<Result>): Promise<Result> {
    const { signal } = (underWay.current = new AbortController());
    addEventListener('popstate', leave);
    try {
      return await asErrand({ signal, isWanted: () => isOnPage.current && !signal.aborted }, send);
    } catch (error) {
      if (signal.aborted && error instanceof UnknownOutcome) {
        const message = t('common.leftBeforeAnswer');
        notifications.show({ title: OUTCOME_UNKNOWN, message, color: 'yellow', autoClose: false });
        void refresh();
      }
      throw error;
    } finally {
      removeEventListener('popstate', leave);
    }
  }
  return { leave, unlessLeft };
}
