// The analysis of `check`: types, what compiling would refuse, and the warnings.

import { NO_BODY_ADVICE } from '../ast/layout';
import type { Ast, Call, Embed, Expression, Include, Match, Statement, Wrap } from '../ast/nodes';
import { MISPLACED_BODY } from '../ast/placing';
import { type ErrorCode, fail, quote, type Span, TemplateError } from '../diagnostics/error';
import type { Origin } from '../diagnostics/position';
import { didYouMean } from '../diagnostics/suggest';
import type { ResolvedOptions } from '../engine/options';
import type { Budget } from '../eval/compile/program';
import { planAt, statementsAt } from '../eval/compile/root';
import { Site } from '../eval/compile/site';
import { compileCall } from '../eval/nodes/call';
import { Callee } from '../eval/nodes/callee';
import { charge } from '../eval/run/limits';
import { plainDriver } from '../eval/sync/driver';
import { readTemplate } from '../parser/read';
import { KIND, type TemplateFunction } from '../values/contract';
import { namesIn } from '../values/read';
import { textSize } from '../values/size';
import { findFunction } from '../values/tables';
import type { Analysis, Observer } from './analysis';
import { type Plural, pluralFaults, pluralFormOf, pluralOfCall, pluralOfMatch } from './plurals';
import type { Report, Severity } from './report';
import { ANY, type Type } from './schema';
import { signatureFor } from './standard';
import { SUGGESTION_STEPS, Typing } from './typing';
import { storedPartial } from './walk';
import { warningsFor } from './warnings';
import { warnOfLayout } from './warnings/blocks';
import type { WarningContext } from './warnings/context';

/** Where a source stands in the template that people edit. */
interface Place {
  origin: Origin;
  offset: number;
}

/** A loader of partials that is safe to call. */
export type LoadPartial = (name: string) => string | undefined;

/** Intl is asked about the locale. */
const PLURAL_STEPS = 20;
/** Intl is asked about a thousand counts for each new rule. Fewer rules than it keeps are taken to be known. */
const RULE_STEPS = 20_000;
const MOST_KNOWN_RULES = 40;

/** Parses a source, and reports its syntax errors. */
export function readReporting(
  source: string,
  options: ResolvedOptions,
  report: Report,
  place: Place,
  hint?: string,
): Ast {
  const collect = ({ code, reason, start, end }: TemplateError) =>
    report.add('error', code, place.origin, shifted({ start, end }, place), () => reason, reason);
  return readTemplate(source, options, { name: place.origin.name, hint, collect });
}

function shifted({ start, end }: Span, { offset }: Place): Span {
  return { start: start + offset, end: end + offset };
}

/** Throws what compiling a piped body would. */
function verifyPiping(node: Wrap, definition: TemplateFunction, site: Site): void {
  new Callee(definition, node, site);
  if (planAt(node, site) === 'apart') for (const each of node.body) planAt({ ...node, body: [each] }, site);
}

/** Adds calls, plurals and partials to the checking of types. */
export class Checker extends Typing implements Analysis<Type> {
  readonly observers: readonly Observer<Type>[];
  /** Each reports a warning that holds only if the check ends without errors. */
  readonly pending: (() => void)[] = [];
  private readonly context: WarningContext;
  private current: Ast;
  /** Where the latest error is. */
  private latest: { ast: Ast; at: number } | undefined;
  private readonly placed = new Map<Ast, Map<string | undefined, readonly Statement[]>>();
  private readonly places = new Map<Ast, Place>();
  private readonly verdicts = new Map<Call | Wrap, boolean>();
  /** By partial and name, whether it is an optional argument. */
  private readonly optionals = new Map<string, boolean>();
  private readonly rules = new Set<string>();
  private readonly matches = new Set<Match>();

  constructor(
    schema: unknown,
    budget: Budget,
    private readonly options: ResolvedOptions,
    private readonly report: Report,
    readonly load: LoadPartial | undefined,
  ) {
    super(schema, budget);
    this.current = budget.program.ast;
    this.places.set(this.current, { origin: this.current, offset: 0 });
    const types = new Map<Expression, Type>();
    this.context = {
      options,
      budget,
      typing: this,
      current: () => this.current,
      typeOf: (node) => types.get(node) ?? ANY,
      isAtFault: ({ start, end }) =>
        this.latest?.ast === this.current && this.latest.at >= start && this.latest.at < end,
      hasPartial: (name) => (load ? load(name) : storedPartial(options.partials, name)) !== undefined,
      warn: (code, span, reason) => this.finding('warning', code, span, reason)(),
      warnIfSound: (code, span, reason) => this.pending.push(this.finding('warning', code, span, reason)),
    };
    const noteTypes: Observer<Type> = { expression: ({ node, value }) => types.set(node, value) };
    // Without a schema no warning turns on a type, and a long template is spared the memory.
    const hasSchema = schema !== undefined;
    this.observers = [...(hasSchema ? [noteTypes] : []), ...warningsFor(this.context, hasSchema)];
  }

  enter(ast: Ast): void {
    this.current = ast;
  }

  open(stored: unknown, name: string | undefined, hint: string | undefined): Ast {
    if (typeof stored !== 'string') fail('bad-option', `The partial ${quote(name ?? '')} must be a string.`);
    const place = (name === undefined && this.placeOf(stored)) || { origin: { source: stored, name }, offset: 0 };
    const ast = readReporting(stored, this.options, this.report, place, hint);
    this.places.set(ast, place);
    return ast;
  }

  place(ast: Ast, opener: Include | Embed | undefined): readonly Statement[] {
    const from = opener?.place;
    const site = this.siteIn(ast);
    // Markup around a tag that did not parse, or in a place that is not known, would be misread.
    if (!site.placer || this.report.isBroken(ast.name) || (opener && from === undefined)) return ast.body;
    const byPlace = this.placed.get(ast) ?? new Map<string | undefined, readonly Statement[]>();
    this.placed.set(ast, byPlace);
    if (!byPlace.has(from)) {
      charge(this.budget, textSize(ast.source));
      byPlace.set(from, ast.body);
      this.compiles(ast, () => byPlace.set(from, statementsAt(site, from)));
    }
    return byPlace.get(from) as readonly Statement[];
  }

  placeBody(node: Include, layout: Include): void {
    if (node.place === undefined || layout.place === undefined || node.place === layout.place) return;
    this.fault('syntax', node, () => MISPLACED_BODY);
  }

  skip(node: Include, unknown: string | undefined): void {
    this.loseTrack();
    if (unknown === undefined || node.optional) return;
    this.fault('unknown-partial', node, () => {
      const advice =
        unknown === '@body' ? NO_BODY_ADVICE : didYouMean(unknown, namesIn(this.budget, this.options.partials));
      return `Unknown partial ${quote(unknown)}.${advice || ' Add it to the "partials" option.'}`;
    });
  }

  call(node: Call | Wrap): boolean {
    const verdict = this.verdicts.get(node) ?? this.verify(node);
    this.verdicts.set(node, verdict);
    return verdict;
  }

  match(node: Match): void {
    const [first] = node.otherwise ?? [];
    const inner = pluralFormOf(node) ? node : pluralFormOf(first) && (first as Match);
    if (!inner || this.matches.has(inner) || !this.hasSignature('pluralForm')) return;
    this.matches.add(inner);
    this.plural(pluralOfMatch(inner, inner === node ? undefined : node, this.current.source, this.options.locale));
  }

  protected fault(code: ErrorCode, span: Span, reason: () => string): void {
    this.finding('error', code, span, reason)();
  }

  protected get source(): string {
    return this.current.source;
  }

  protected override explainsWrap(node: Wrap): boolean {
    return warnOfLayout(node, this.context);
  }

  /** A partial that tests a name first, as in `title ?? "Shop"`, can do without it. A near miss is still a slip. */
  protected override isArgument(name: string, isTested: boolean, suggestion: () => string): boolean {
    if (this.options.syntax || this.current === this.budget.program.ast) return false;
    const key = JSON.stringify([this.current.name, name]);
    if (isTested && !this.optionals.has(key)) {
      charge(this.budget, SUGGESTION_STEPS);
      this.optionals.set(key, !suggestion());
    }
    return !!this.optionals.get(key);
  }

  /** Gives the function that reports it. */
  private finding(severity: Severity, code: ErrorCode, span: Span, reason: () => string, ast = this.current) {
    const place = this.places.get(ast) as Place;
    if (severity === 'error') this.latest = { ast, at: span.start };
    return () => this.report.add(severity, code, place.origin, shifted(span, place), reason);
  }

  private siteIn(ast: Ast): Site {
    return new Site(ast, plainDriver, 'text', this.budget, false);
  }

  /** Does a piece of compiling, and reports what it throws. */
  private compiles(ast: Ast, compile: () => unknown): boolean {
    try {
      compile();
      return true;
    } catch (thrown) {
      if (!(thrown instanceof TemplateError) || this.budget.steps < 0) throw thrown;
      // The error's line took a scan of the source, even if the report has it already.
      charge(this.budget, thrown.start >> 6);
      this.finding('error', thrown.code, thrown, () => thrown.reason, ast)();
      return false;
    }
  }

  /** An embedded source is a stretch of a template that was read before it. */
  private placeOf(source: string): Place | undefined {
    for (const { origin } of this.places.values()) {
      charge(this.budget, 1 + (origin.source.length >> 6));
      const offset = origin.source.indexOf(source);
      if (offset >= 0) return { origin, offset };
    }
    return undefined;
  }

  /** Compiles the call alone, which finds what compiling the template would. Only a set-up is run. */
  private verify(node: Call | Wrap): boolean {
    const site = this.siteIn(this.current);
    const definition = findFunction(this.options, node.name);
    const isSound = this.compiles(this.current, () => {
      if (node.type === 'call') compileCall(node, site, () => () => undefined);
      else if (definition) verifyPiping(node, definition, site);
    });
    if (!isSound) return false;
    // A contextual function gets the data. The standard ones, in the last table, never read it.
    const isContextual = typeof definition === 'object' && definition[KIND] === 'contextual';
    if (isContextual && (!definition.signature || this.options.tables.at(-1)?.[node.name] !== definition))
      this.loseTrack();
    if (node.type === 'call' && (node.name === 'plural' || node.name === 'ordinal') && this.hasSignature(node.name))
      this.plural(pluralOfCall(node, this.current.source, this.options.locale));
    return true;
  }

  /** A plain function of a standard name has rules of its own. */
  private hasSignature(name: string): boolean {
    return !!signatureFor(this.options, name);
  }

  private plural(plural: Plural | undefined): void {
    if (!plural) return;
    const rule = Object.values(plural.rule).join();
    charge(this.budget, this.rules.has(rule) ? PLURAL_STEPS : RULE_STEPS);
    if (this.rules.size < MOST_KNOWN_RULES) this.rules.add(rule);
    const place = this.places.get(this.current) as Place;
    for (const [reason, span] of pluralFaults(plural))
      this.report.add('warning', 'plural-form', place.origin, shifted(span, place), () => reason, reason);
  }
}
