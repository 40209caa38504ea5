/** How a rule pays for its work. A render of the engine has limits; one of a generated module has none of these. */
export interface Meter {
  /** Pays steps. */
  pay?(steps: number): void;
  /** Pays for going through a value once. */
  payFor?(value: unknown): void;
  /** Makes sure that a text of this length may be made. */
  reserve?(characters: number): void;
}
