// What crosses between the page and Python. frontends/page.py and views/framework/ write it.

export type Values = Record<string, string>;
export type Pixel = [number, number];

/** A slider's range, and the number of its steps in 1. */
export type Sweep = [low: number, high: number, parts: number];

export interface Parameter {
  name: string;
  label: string;
  default: string;
  help: string;
  kind: "number" | "range" | "list" | "hidden";
  alternative: string;
  shaping: boolean;
  sweep: Sweep | null;
  /** The button behind which it waits, if it is rarely used. */
  fold: string;
  /** Its value goes along to a view that has a parameter of this name and family. */
  family: string;
  /** The heading of the manual's page on input. */
  manual: string;
}

export interface View {
  name: string;
  title: string;
  summary: string;
  listing: { group: string; place: number; question: string; example: number; implied: boolean };
  parameters: Parameter[];
  extensible: boolean;
  /** The parameters that a file fills. */
  reads: string[];
  examples: { title: string; parameters: Values }[];
}

export interface Formula {
  kind: "formula";
  name: string;
  head: string;
  chunks: [latex: string, colour: string, key: string][];
  more: string | null;
  latex: string | null;
  text: string | null;
  hasText: boolean;
}

export interface Verdict {
  holds: boolean | null;
  remark: string;
  /** If it is not, the identity was only tested. */
  proved: boolean;
}

export interface Headline {
  sentence: string;
  formulas: Formula[];
  verdict: Verdict | null;
  /** The results that it has said, and that need not be listed. */
  states: string[];
}

/** A named result. What an exercise needs is left out of a hurried answer that is no exercise. */
export interface Result {
  name: string;
  label: string;
  latex: string;
  question?: string;
  definition?: string;
  hint?: string;
  /** The section that works it out. */
  working?: string;
  /** While it is asked for, the figure is another. */
  hasFigure?: boolean;
}

export type Block =
  | Formula
  | { kind: "text"; text: string }
  | ({ kind: "verdict" } & Verdict)
  | { kind: "table"; caption: string; header: string[]; rows: string[][] };

export interface Section {
  name: string;
  title: string;
  open: boolean;
  /** An embedded figure unfolds the section in which this is greatest. */
  precedence?: number;
  laws: { name: string; title: string }[];
  blocks: Block[] | null;
  downloads: { name: string; label: string }[];
}

export interface Figure {
  svg: string;
  description: string;
  size: Pixel;
  window: string;
  legend: { svg: string; text: string }[];
  notes: string[];
  /** The texts of the legend and the notes that wait in an exercise. Such shapes have a class. */
  spoilers: string[];
  /** For a key, more shapes to show while it is pointed at. */
  overlays: Record<string, string>;
  /** Points that stand for a problem in another view. */
  links: { place: Pixel; label: string; view: string; parameters: Values }[];
}

export interface Handle {
  /** Its name and its point. */
  label: string;
  name: string;
  point: string;
  key: string;
  place: Pixel | null;
  parameters: string[];
}

export interface Answer {
  view: string;
  parameters: Values;
  results: Values;
  headline: Headline | null;
  summary: Result[];
  asked: string[];
  notes: string[];
  /** A remedy beside the note with this text. */
  offers: (Remedy & { note: string })[];
  warnings: Problem[];
  figures: Figure[];
  handles: Handle[];
  /** The parameter that a drag of the background changes, in place of the window. */
  turning: string | null;
  slider: { parameter: string; label: string; low: number; high: number; caption: string } | null;
  sections: Section[];
  /** It was made in a hurry, and lacks whatever can wait until the hand rests. The session keeps the last sections. */
  partial: boolean;
}

/** What the reader does. A `target` is a field or a button, or the index of a handle. A slider that is `played` moves as if it were dragged. */
export type Gesture =
  | { kind: "click" }
  | { kind: "pointer"; played?: boolean }
  | { kind: "typing"; target: string }
  | { kind: "keys"; target: string | number };

/** What a gesture does to the figure or to a number. Without a `window`, it applies to the one in view when it is sent. */
export type Action = { window?: string } & (
  | { kind: "look"; shift: Pixel; zoom: number; about?: Pixel }
  | { kind: "turn"; shift: Pixel; from?: string }
  | { kind: "drag"; handle: number; to: Pixel }
  | { kind: "nudge"; handle: number; by: Pixel; fine: boolean }
  | { kind: "add"; handle?: number; to?: Pixel }
  | { kind: "remove"; handle: number }
  | { kind: "step"; parameter: string; by: number; toward: number; from?: string; caret?: number }
);

export type Request =
  | {
      operation: "answer";
      view: string;
      parameters: Values;
      only: string[];
      hurry: boolean;
      plots?: boolean;
      slider: boolean;
      ask?: string[];
      action?: Action & { locked: string[] };
      draw?: { vary: string; seeds: string[] };
    }
  | { operation: "export"; view: string; parameters: Values; file: string }
  | { operation: "check"; view: string; parameters: Values; result: string; guess: string }
  | { operation: "open"; view: string; filename: string; format?: string };

export interface Remedy {
  label: string;
  parameters: Values;
}

export interface Problem {
  message: string;
  parameter?: string | null;
  remedy?: Remedy | null;
  /** It is no fault of the input, so trying again may help. */
  transient?: boolean;
  /** The site has been replaced since this page was loaded. */
  stale?: boolean;
  /** Python could not start, so the question is asked again once it does. */
  unstarted?: boolean;
}

export interface Reply {
  error?: Problem;
  warnings?: Problem[];
  document?: Answer;
  changes?: Values;
  handles?: Handle[];
  selected?: number;
  text?: string;
  correct?: boolean;
  hint?: string;
  seed?: string;
  description?: string;
  format?: string;
  other?: { format: string; label: string };
}

export interface Asset {
  path: string;
  bytes: number;
  /** The page works it out for the worker. */
  address: string;
}

export type Assets = Record<"loader" | "wasm" | "core" | "rest" | "mpmath" | "sympy", Asset>;

/** contents.json: the files that a copy of the site needs, and those that only SymPy does. */
export interface Contents {
  release: string;
  files: string[];
  sympy: string[];
}

export type ToWorker =
  | { kind: "start"; base: string; assets: Assets }
  | { kind: "ask"; request: string; data?: ArrayBuffer };

/** Each "ask" gets one "reply" or one "failure". After a failure the worker is not used again. */
export type FromWorker =
  | { kind: "progress"; phase: "starting" | "installing"; share: number }
  | { kind: "ready" }
  | { kind: "working"; text: string }
  | { kind: "reply"; reply: string }
  | { kind: "failure"; message: string };

/** How a view is presented. An empty `show` means every panel. */
export interface Options {
  embed: boolean;
  compact: boolean;
  show: string[];
  lock: string[];
  hide: boolean;
  /** The results to guess. If it is empty, the answer says which. */
  ask: string[];
  /** Ranges to draw parameters from, such as "a:2..9,b:10..30". */
  vary: string;
  seed: string;
  theme: "" | "light" | "dark";
}

/** Everything that an address holds. */
export interface State {
  view: View;
  values: Values;
  options: Options;
}
