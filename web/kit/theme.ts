import { createTheme } from '@mantine/core';
import { t } from '../words/language.ts';

// The content security policy allows no <style> element. So the colours are in styles.css, and the pages do without
// Mantine's Grid, SimpleGrid, AppShell, Flex and responsive props, which write one.
export const theme = createTheme({
  defaultRadius: 'md',
  respectReducedMotion: true,
  components: {
    Modal: { defaultProps: { lockScroll: false, closeButtonProps: { 'aria-label': t('common.close') } } },
    Drawer: { defaultProps: { lockScroll: false, closeButtonProps: { 'aria-label': t('common.close') } } },
    Notification: { defaultProps: { closeButtonProps: { 'aria-label': t('common.close') } } },
  },
});

/** The invoice's own, in the order of its zones. */
export const CHART_COLORS = ['#f0b440', '#0b4f6c', '#c8502e', '#8cc3d6', '#5d6875'];
