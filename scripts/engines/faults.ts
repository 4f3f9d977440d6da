// What the failures of engines come from. The failures are model-labelled.

export interface Fault {
  title: string;
  /** Fits the failures of our suite that show it, written as "method/case: message". */
  ours: RegExp;
  /** Fits those of test262, if it has shown the fault on any engine. */
  test262?: RegExp;
}

/** The first that fits is taken. */
export const FAULTS: Fault[] = [
  {
    title: 'Huge limits are accepted',
    ours: /\/limit-too-large/,
    test262: /\/(take|drop)\/.*Expected a RangeError/,
  },
  {
    title: 'Bad arguments do not close',
    ours: /\/(bad-argument-|callback-not-callable|conversion-throws|limit-(bigint|nan|negative))/,
    test262: /argument-validation-failure-closes|check-fn-after-getting-iterator/,
  },
  { title: '`return` gets an argument', ours: /but got .*(return|patched|replacement)\(undefined\)/ },
  { title: 'Closing requires `return`', ours: /\/(find-over-arrays|return-absent): TypeError/ },
  { title: 'Closing is re-entrant', ours: /-(during-return|while-closing-[\w-]+): .*the nested call/ },
  { title: '`take` is re-entrant', ours: /^take\/reenter-at-limit/ },
  { title: 'A null `next` is accepted', ours: /\/next-null/ },
  { title: 'Unstarted helpers count as running', ours: /\/calls-during-unstarted-return/ },
  { title: 'Results are reused', ours: /\/result-objects: .*distinct|\/next-during-next: .*got \[2, 2\]/ },
  { title: 'Sources are closed twice', ours: /\/(stop-return|limit-close)-throws/ },
  { title: '`flatMap` leaves sources open', ours: /^flatMap\/inner-return-(throws|result-primitive)/ },
  { title: 'Failed inner iterators are closed', ours: /^flatMap\/inner-(throws|result-primitive)/ },
  { title: '`flatMap` closes finished iterators', ours: /^flatMap\/(order|array-iterator-next-getter)/ },
  {
    title: 'Failed sources are closed',
    ours: /: .*the calls of return: expected (\[\], but got|.*"upstream.return)/,
    test262: /iterator-not-closed|lazy-methods-throw-next|proxy-abrupt-completion-in-iteratorValue/,
  },
  { title: 'Helpers outlive errors', ours: /\/(chain-upstream-throws|done-after-error|open-throws|callback-reenters)/ },
  {
    title: "`return`'s result is wrong",
    ours: /\/(return-(before-start|gives|result|throws: Type|closes-inner)|inner-return-absent|foreign-return: Test262|next-during-return|replaced-builtins-on-close|stays-done)|^concat\/result-objects/,
  },
  { title: '`concat` has another prototype', ours: /^concat\/(foreign-|helper-prototype)/ },
  { title: '`zip` loses a thrown `undefined`', ours: /^zip(Keyed)?\/return-first-error-wins: .*expected undefined/ },
  { title: '`dispose` swallows errors', ours: /^dispose\// },
  { title: '`drop` reads skipped values', ours: /^drop\/skipped-values-unread/ },
  { title: '`includes` skips reads', ours: /^includes\/skipped-values-are-read/ },
  { title: '`reduce` closes empty sources', ours: /^reduce\/empty-without-seed/ },
  { title: '`windows` runs setters', ours: /^windows\/((array|object)-prototype-|yields-own-elements)/ },
  { title: "`Iterator.prototype`'s setters misbehave", ours: /^Iterator\/setters-/ },
  { title: 'Accessors are misnamed', ours: /^Iterator\/accessor-names/ },
  { title: 'A wrong `length`', ours: /^(Iterator\/helper|from\/wrapper)-methods:/ },
  { title: 'A foreign `new.target` throws', ours: /^Iterator\/new-target-other-iterator/ },
  { title: 'Wrappers have a tag', ours: /^from\/wrapper-prototype-own-keys/ },
  { title: 'Wrappers accept wrong receivers', ours: /^from\/wrapper-brand/ },
  { title: 'Wrappers inspect results', ours: /^from\/wrapper-/, test262: /from\/wrap-next-not-object/ },
  { title: '`from` uses `hasInstance`', ours: /^from\/ignores-has-instance/ },
  { title: '`from` accepts non-iterable strings', ours: /^from\/string-not-iterable/ },
];
