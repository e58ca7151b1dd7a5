/** What a request did is worded under its method and route: `POST /contracts/{id}/move` is `action.post-contracts-id-move`. */
export const actionKey = (request: string) =>
  `action.${request
    .toLowerCase()
    .match(/[a-z]+/g)!
    .join('-')}`;
