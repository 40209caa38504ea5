/**
 * A list of text and of `Part`. It reads as that, and is a list of anything too, so that code may add to it or search
 * it for a value of its own.
 */
export type PartList<Part> = unknown extends Part ? unknown[] : (string | Part)[] & unknown[];
