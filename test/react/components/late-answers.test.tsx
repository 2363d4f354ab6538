// @vitest-environment jsdom
// What becomes of the text and the value when the answer comes after the person has moved on.
import { describe, expect, test } from 'vitest';
import { heldSource } from '../helpers.js';
import { answerAll, inForm } from '../in-form.js';

describe('someone who is back in the field', () => {
  test.each([
    ['a whole name', 'madrid', {}],
    ['text that names no row', 'madr', {}],
    ['text with a highlighted row', 'madr', { autoHighlight: true }],
    ['a name that would be a chip', 'madrid', { multiple: true }],
    ['free text that would be a chip', 'Oslo', { multiple: true, freeText: true }],
  ])('keeps %s as it was typed', async (_, text, props) => {
    const source = heldSource();
    const { input, user, onChange } = inForm({ source, ...props });
    await user.type(input, `${text}{Tab}`);
    await user.click(input);
    await answerAll(source);
    expect([input.value, onChange.mock.calls]).toEqual([text, []]);
  });

  test('has the name taken on leaving again', async () => {
    const source = heldSource();
    const { input, user } = inForm({ source });
    await user.type(input, 'madrid{Tab}');
    await user.click(input);
    await answerAll(source);
    await user.tab();
    await answerAll(source);
    expect(input.value).toBe('Madrid');
  });

  test('still has the form sent that they had asked to save', async () => {
    const source = heldSource();
    const { input, user, save, sent } = inForm({ source });
    await user.type(input, 'madrid');
    await save();
    await user.click(input);
    await answerAll(source);
    expect(sent).toEqual(['city=6']);
  });

  test('still gets the chips of a paste', async () => {
    const source = heldSource();
    const { input, user, values } = inForm({ source, multiple: true });
    await user.click(input);
    await user.paste('madrid, parma');
    await user.click(document.body);
    await user.click(input);
    await answerAll(source);
    expect(values()).toEqual(['6', '1']);
  });
});
