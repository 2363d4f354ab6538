import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Autocomplete } from 'incipit';

test('chooses a city', async () => {
  const onChange = jest.fn();
  render(<Autocomplete label="City" items={['Paris', 'London']} onChange={onChange} />);
  await userEvent.type(screen.getByRole('combobox', { name: 'City' }), 'lon');
  await userEvent.click(await screen.findByRole('option', { name: 'London' }));
  expect(onChange.mock.lastCall?.[0].label).toBe('London');
});
