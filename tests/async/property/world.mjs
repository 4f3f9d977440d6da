// Builds a chain for real, on promises that settle when the schedule says so, and notes the rules that it breaks.
import { deferred } from '../support/entry.mjs';
import { behaviourAt } from './model.mjs';

/** The source's value that a mapped value was made from. */
export const originOf = (value) => value.replace(/(#\d+)+$/, '');

export class World {
  /** Each settles one promise. */
  pending = [];
  mostPending = 0;
  faults = [];
  iterators = [];
  /** The values that sources have given, less those that a callback has used up. */
  owed = new Set();
  /** The errors that callbacks have thrown. */
  thrown = [];
  /** Whether an iterator that gets overlapping calls was closed while some waited, which may cost their values. */
  hasCutOverlap = false;

  constructor(AsyncIterator) {
    this.AsyncIterator = AsyncIterator;
  }

  later(compute) {
    const { promise, resolve, reject } = deferred();
    this.pending.push(() => {
      try {
        resolve(compute());
      } catch (error) {
        reject(error);
      }
    });
    this.mostPending = Math.max(this.mostPending, this.pending.length);
    return promise;
  }

  /** Counts what is done to an iterator whose owner may pull `limit` times. */
  watch(name, { next, close }, limit = Infinity) {
    const record = {
      name,
      pulls: 0,
      answers: 0,
      closes: 0,
      hasOverlapped: false,
      hasEnded: false,
      hasClosed: false,
      isEndKnown: false,
    };
    this.iterators.push(record);
    return {
      next: () => {
        if (record.closes || record.isEndKnown) this.faults.push(`${name} was pulled after its end or close`);
        if (record.pulls >= limit) this.faults.push(`${name} was pulled beyond the limit of take`);
        if (record.pulls > record.answers) record.hasOverlapped = true;
        return next(record, record.pulls++);
      },
      return: () => {
        if (record.closes++ || record.isEndKnown) this.faults.push(`${name} was closed after its end or close`);
        if (record.hasOverlapped && record.pulls > record.answers) this.hasCutOverlap = true;
        return close(record);
      },
    };
  }

  /** Call it when no microtask is left, by when every owner has heard of its iterator's end. */
  noteEnds() {
    for (const record of this.iterators) record.isEndKnown = record.hasEnded;
  }

  source({ kind, fails, afterClose }, name) {
    const valueAt = (record, position) => {
      if (fails[position]) {
        // A sync iterator does not know that a promise of its has rejected, so it has to be closed.
        if (kind !== 'sync promises') record.hasEnded = true;
        throw `source at ${name}${position}`;
      }
      // A value that comes after the close has settled is too late.
      if (!record.hasClosed) this.owed.add(name + position);
      return name + position;
    };
    const resultAt = (record, position, get = valueAt) => {
      if (position < fails.length) return { done: false, value: get(record, position) };
      record.hasEnded = true;
      return { done: true };
    };
    const laterValue = (record, position) => this.later(() => valueAt(record, position));

    if (kind.startsWith('sync')) {
      const next = (record, position) => {
        record.answers++;
        return resultAt(record, position, kind === 'sync' ? valueAt : laterValue);
      };
      const iterator = this.watch(name, { next, close: () => ({}) });
      return { [Symbol.iterator]: () => iterator };
    }

    const mayOverlap = kind === 'instance' || kind === 'bare';
    const answer = (record, position) => {
      record.answers++;
      if (record.closes && afterClose === 'rejects') throw `${name} is closed`;
      // An instance must answer every call.
      if (record.closes && afterClose === 'never answers' && kind !== 'instance') return new Promise(() => {});
      if (record.closes && afterClose !== 'answers') return { done: true };
      return resultAt(record, position);
    };
    const next = (record, asked) => {
      if (!mayOverlap && record.hasOverlapped) this.faults.push(`${name} got overlapping calls`);
      // Like a paginator, an iterable moves on only when it answers, so overlapping calls would get one value twice.
      const position = mayOverlap ? asked : record.answers;
      return this.later(() => answer(record, position));
    };
    const close = (record) => this.later(() => Object.assign(record, { hasClosed: true }));
    const iterator = this.watch(name, { next, close });
    const iterable = { [Symbol.asyncIterator]: () => iterator };
    if (kind === 'instance') return Object.setPrototypeOf(iterator, this.AsyncIterator.prototype);
    if (kind !== 'generator') return kind === 'bare' ? iterator : iterable;
    // One that is closed before it has started never opens what it reads.
    const record = this.iterators.pop();
    return (async function* (iterators) {
      iterators.push(record);
      for await (const value of iterable) yield value;
    })(this.iterators);
  }

  callback(stage) {
    return (value, index) => {
      const { isAsync, fails, passes, chain } = behaviourAt(stage, index);
      const compute = () => {
        if (fails || chain || passes === false) this.owed.delete(originOf(value));
        if (fails) this.thrown.push(`callback at ${value}`);
        if (fails) throw this.thrown.at(-1);
        if (chain) return this.chain(chain, `(${value})`);
        return stage.name === 'map' ? `${value}#${index}` : passes;
      };
      return isAsync ? this.later(compute) : compute();
    };
  }

  relay(input, owner, name) {
    const next = async (record) => {
      let result;
      try {
        return (result = await input.next());
      } finally {
        record.answers++;
        if (!result || result.done) record.hasEnded = true;
      }
    };
    const iterator = this.watch(
      name,
      { next, close: () => input.return() },
      owner.name === 'take' ? owner.count : Infinity,
    );
    return Object.setPrototypeOf(iterator, this.AsyncIterator.prototype);
  }

  chain({ source, stages }, name) {
    return stages.reduce(
      (input, stage, index) => {
        const chained = input instanceof this.AsyncIterator ? input : this.AsyncIterator.from(input);
        if (stage.name !== 'relay') return chained[stage.name](stage.behaviours ? this.callback(stage) : stage.count);
        // The test's own calls follow no rule, so a helper always comes last.
        // A wrapper goes on after an error, which a helper does not.
        const relayed = index === 0 && source.fails.includes(true) ? chained.drop(0) : chained;
        const relay = this.relay(relayed, stages[index + 1] ?? {}, `relay ${index} of ${name}`);
        return stages[index + 1] && stages[index + 1].name !== 'relay' ? relay : relay.drop(0);
      },
      this.source(source, name),
    );
  }
}
