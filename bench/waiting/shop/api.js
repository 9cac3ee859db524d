const get = (path, signal) => fetch(path, { signal }).then((response) => response.json());

export const getItems = (signal) => get('/api/items', signal);
export const getItem = (id, signal) => get(`/api/items/${id}`, signal);
export const pathOf = (id) => `/shop/garden/plants/trees/${id}`;
