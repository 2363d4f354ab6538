import { expect, test } from 'vitest';
import { compactClasses } from '../../scripts/lib/compact-classes-plugin.js';

function compact(source) {
  const plugin = compactClasses();
  const { code } = plugin.transform(source, '/project/src/example.ts');
  plugin.buildEnd.call({ error: (message) => expect.unreachable(message) });
  return {
    code,
    exports: new Function(`${code.replace('export {};', '')}; return { Example };`)(),
  };
}

test('private members get short names, however they are reached, and others keep theirs', () => {
  const { code, exports } = compact(`
    class Example {
      private count = 1;
      e = 'public';
      constructor(private readonly step: number, readonly label = 'open') {}
      private get doubled() { return this.count * 2; }
      private advance = () => (this.count += this.step);
      run() {
        this.advance();
        const { count, doubled: twice, step = 0 } = this;
        return { count, twice, step };
      }
    }`);
  const example = new exports.Example(3);
  expect(example.run()).toEqual({ count: 4, twice: 8, step: 3 });
  expect(example).toMatchObject({ e: 'public', label: 'open' });
  expect(code).not.toMatch(/doubled|advance|this\.(count|step)/);
});

test('a private member that is read from another instance still works', () => {
  const { Example } = compact(`
    class Example {
      constructor(private width: number, private height: number) {}
      fits(other: Example) {
        const { height } = other;
        return [this.width - other.width, this.height - height];
      }
    }`).exports;
  expect(new Example(5, 7).fits(new Example(1, 2))).toEqual([4, 5]);
});

test('a class and its base keep their own members', () => {
  const { Example } = compact(`
    class Base { private kept = 'base'; ofBase() { return this.kept; } }
    class Example extends Base { private own = 'own'; both() { return [this.ofBase(), this.own]; } }
  `).exports;
  expect(new Example().both()).toEqual(['base', 'own']);
});

test('a third level of classes, whose names could clash, stops the build', () => {
  const source = 'class Top {} class Middle extends Top {} class Example extends Middle {}';
  expect(() => compact(source)).toThrow(/Middle extends and is extended/);
});
