import type { Ast, Call, Include, Match, Wrap } from '../ast/nodes';
import { type ErrorCode, fail, quote, type Span, TemplateError } from '../diagnostics/error';
import type { Origin } from '../diagnostics/position';
import { didYouMean } from '../diagnostics/suggest';
import type { ResolvedOptions } from '../engine/options';
import type { Budget } from '../eval/compile/program';
import { Site } from '../eval/compile/site';
import { compileCall } from '../eval/nodes/call';
import { Callee } from '../eval/nodes/callee';
import { charge } from '../eval/run/limits';
import { namesIn } from '../eval/run/read';
import { plainDriver } from '../eval/sync/driver';
import { readTemplate } from '../parser/read';
import { KIND } from '../values/contract';
import { findFunction } from '../values/tables';
import type { Analysis } from './analysis';
import { type Plural, pluralFaults, pluralFormOf, pluralOfCall, pluralOfMatch } from './plurals';
import type { Report } from './report';
import type { Type } from './schema';
import { Typing } from './typing';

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

/** Adds calls, plurals and partials to the checking of types. */
export class Checker extends Typing implements Analysis<Type> {
  private current: Ast;
  private readonly places = new Map<Ast, Place>();
  private readonly verdicts = new Map<Call | Wrap, boolean>();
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

  skip(node: Include, unknown: string | undefined): void {
    this.loseTrack();
    if (unknown === undefined || node.optional) return;
    this.fault('unknown-partial', node, () => {
      const advice = didYouMean(unknown, namesIn(this.budget, this.options.partials));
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
    const place = this.places.get(this.current) as Place;
    this.report.add('error', code, place.origin, shifted(span, place), reason);
  }

  protected textOf({ start, end }: Span): string {
    return this.current.source.slice(start, end);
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
    const site = new Site(this.current, plainDriver, 'text', this.budget, false);
    const definition = findFunction(this.options, node.name);
    try {
      if (node.type === 'call') compileCall(node, site, () => () => undefined);
      else if (definition) new Callee(definition, node, site);
    } catch (thrown) {
      if (!(thrown instanceof TemplateError) || this.budget.steps < 0) throw thrown;
      // The error's line took a scan of the source, even if the report has it already.
      charge(this.budget, thrown.start >> 6);
      this.fault(thrown.code, thrown, () => thrown.reason);
      return false;
    }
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
    const definition = findFunction(this.options, name);
    return typeof definition === 'object' && !!definition.signature;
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
