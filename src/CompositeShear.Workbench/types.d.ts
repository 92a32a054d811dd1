// What the server and the page send each other. Each type mirrors the C# record of the same name.

type Tone = "neutral" | "pass" | "fail" | "warning";
type Row = Record<string, string>;

/** The keys and texts of a member file. */
interface Content {
  member: string;
  title?: string;
  project?: Row;
  rules?: string[];
  units?: string;
  method?: string;
  inputs: Record<string, string | Row[]>;
  loads?: Row[];
  assumptions?: string | string[];
  notes?: string | string[];
  claims?: unknown;
}

interface Draft { name: string; content: Content }
interface OpenedMember extends Draft { version: string | null; original: string }
interface Fault { field: string | null; message: string }
interface Progress { text: string; fraction: number | null }
interface Pulse { rulesVersion: string; filesVersion: string; memberVersion: string | null }

interface MemberHeading { name: string; title: string; kind: string }
interface KindCard { name: string; title: string; picture: string }
interface StartPage { folder: string; kinds: KindCard[]; files: MemberHeading[]; examples: MemberHeading[]; faults: Fault[] }

interface RuleChoice { id: string; title: string; detail: string; group: "code" | "provision" | "research"; limitState: string | null; bareName: string | null }

interface FormField {
  name: string;
  title: string;
  group: "geometry" | "materials" | "loads" | "design" | "unused";
  symbol: string;
  note: string | null;
  choices: string[];
  units: string[];
  columns: FormField[];
  ifBlank: string | null;
  isProminent: boolean;
  neededBy: string[];
  warning: string | null;
}

interface Place { check: string; load?: string | null; isOtherPlane?: boolean; value?: string | null }
interface Score { text: string; status: string; tone: Tone; utilization: number | null }
interface CheckHeading { id: string; limitState: string; title: string; load: string | null; score: Score; summary: string }
interface Matrix { rows: { load: string; scores: (Score | null)[] }[]; count: number }
interface Link { id: string | null; symbol: string; title: string; text: string; origin: string | null }
interface Passage { markup: string; value: Link | null }
interface Worksheet { heading: CheckHeading; inputs: Link[]; passages: Passage[]; planes: string[] }

interface Answer {
  tone: Tone;
  subject: string;
  word: string;
  reason: string;
  checks: CheckHeading[];
  matrix: Matrix;
  figures: string[];
  warnings: string;
  scope: string;
}

interface Trail {
  value: Link;
  context: string;
  uses: Link[];
  usedBy: Link[];
  clause: string;
  why: string | null;
  working: string;
  field: string | null;
}

interface LiveCheck {
  kind: string;
  rules: RuleChoice[];
  fields: FormField[];
  faults: Fault[];
  answer: Answer | null;
  worksheets: Worksheet[];
  trail: Trail | null;
  formats: string[];
  command: string;
  rulesVersion: string;
}

interface StudyAnswer { markup: string; command: string; formats: string[] }

interface Reading { map: Row; axial: string | null; decimal: string | null; sheet: string | null }
interface MatchedColumn { key: string; title: string; samples: string[]; input: string; unit: string; hasOwnUnit: boolean; usual: string | null }
interface TableColumns { columns: MatchedColumn[]; targets: Pick<FormField, "name" | "title" | "units">[]; sheets: string[] }
interface PastedLoads { table: TableColumns; faults: Fault[]; loads: Row[] | null; isWhole: boolean }
interface TableRequest { id: string; kind: string; rules: string[]; set: string; reading: Reading; loadsId?: string | null }
interface TableSetup { table: TableColumns; loads: TableColumns | null; rules: RuleChoice[]; faults: Fault[]; rulesVersion: string }
interface Order { by: string; isDescending: boolean; page: number; isWorstOnly: boolean }
interface ResultRow { row: number; member: string; check: string; load: string; demand: string; strength: string; score: Score; notes: string }

interface TableResults {
  summary: string;
  counts: Score[];
  reading: string[];
  warnings: string[];
  rows: ResultRow[];
  first: number;
  count: number;
  command: string;
  formats: string[];
}

// The page's own types.

interface KeptTable { name: string; request: TableRequest; loadsName?: string; order?: Order; wasChecked?: boolean }

/** A member that is being edited. `saved` is its content as it was opened or last saved, in JSON. */
interface Work extends OpenedMember { saved: string }

/** A description of an element, which `dom.js` makes real. */
interface View { tag: string; props: Record<string, unknown>; children: Child[] }
type Child = View | string | null | undefined | false | Child[];

/** What the address bar stands for. */
interface Page {
  address: string;
  view(): Child;
  title(): string;
  /** The member file to watch on disk. */
  watched?(): { name: string; version: string } | null;
  onPulse(pulse: Pulse): void;
  onKey?(event: KeyboardEvent): void;
  leave?(): void;
}

interface Window {
  trustedTypes?: { createPolicy(name: string, rules: { createHTML(text: string): string }): { createHTML(text: string): string } };
}
