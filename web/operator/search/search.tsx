import { Combobox, Kbd, Modal, Text, TextInput, UnstyledButton, useCombobox } from '@mantine/core';
import { useDisclosure, useHotkeys } from '@mantine/hooks';
import { Search as SearchIcon } from 'lucide-react';
import { useEffect, useState } from 'react';
import { useNavigate } from 'react-router';
import { t } from '../../words/language.ts';
import { Choices, MAX_QUERY_LENGTH, choiceOf, noHitsText, pathOf, useHits } from './hits.tsx';
import { useInvoiceChoice } from './invoice-choice.ts';
import './search.css';

const LABEL = t('today.searchEverything');
const HINT = t('today.searchHint');

function Finder({ onClose }: { onClose: () => void }) {
  const [text, setText] = useState('');
  const found = useHits(text);
  const invoice = useInvoiceChoice(found.isWaiting ? '' : found.q);
  const records = found.hits.map((hit) => ({ ...choiceOf(hit), value: pathOf(hit) }));
  const choices = records.toSpliced(
    text.trim().startsWith('0') ? 0 : records.length,
    0,
    ...(invoice ? [invoice] : []),
  );

  const store = useCombobox({ opened: true });
  const { selectFirstOption } = store;
  const best = choices[0]?.value;
  useEffect(() => {
    if (best) selectFirstOption();
  }, [selectFirstOption, best]);
  const navigate = useNavigate();
  const go = (path: string) => {
    onClose();
    void navigate(path);
  };
  return (
    <Combobox store={store} onOptionSubmit={go}>
      <Combobox.EventsTarget withExpandedAttribute>
        <TextInput
          data-autofocus
          size="md"
          mb="xs"
          aria-label={LABEL}
          leftSection={<SearchIcon size={17} />}
          maxLength={MAX_QUERY_LENGTH}
          value={text}
          onChange={({ target }) => setText(target.value)}
          onKeyDown={({ key }) => key === 'Escape' && onClose()}
        />
      </Combobox.EventsTarget>
      <Choices label={t('common.found')} choices={choices} empty={text.trim() ? noHitsText(found) : HINT} />
      {found.isCut && (
        <Text size="xs" c="dimmed" ta="center" mt="xs">
          {t('today.thereMayBeMore')}
        </Text>
      )}
    </Combobox>
  );
}

/** In the top bar: a box on a wide screen, and an icon on a phone. */
export function Search() {
  const [opened, { open, close }] = useDisclosure();
  useHotkeys([['mod+K', open]], []);
  // By the character and not the key, as an Estonian keyboard has the slash on Shift+7.
  useHotkeys([
    ['/', open],
    ['shift+/', open],
  ]);
  return (
    <>
      <UnstyledButton
        className="search-button"
        aria-label={LABEL}
        aria-keyshortcuts="Control+K Meta+K /"
        onClick={open}
      >
        <SearchIcon size={18} />
        <span className="wide-only">{LABEL}</span>
        <Kbd className="wide-only" size="xs" ml="auto" aria-hidden>
          /
        </Kbd>
      </UnstyledButton>
      <Modal
        opened={opened}
        onClose={close}
        title={t('today.search')}
        size="lg"
        transitionProps={{ duration: 0 }}
      >
        <Finder onClose={close} />
      </Modal>
    </>
  );
}
