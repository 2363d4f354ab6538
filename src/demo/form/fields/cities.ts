export const cities = {
  src: 'data/cities.tsv',
  schema: {
    id: 'id',
    label: 'name',
    detail: ['state', 'country'],
    weight: 'population',
  },
};
