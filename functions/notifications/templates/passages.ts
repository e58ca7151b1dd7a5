export const DISPUTE_ROUTES = {
  et: 'Kaebuse võib esitada Konkurentsiametile, füüsiline isik ka tarbijavaidluste komisjonile. Vaidluse võib viia kohtusse.',
  en: 'You can complain to the Competition Authority, and a private person also to the Consumer Disputes Committee. You can also go to court.',
};
