// The review's page. It keeps the user's choices, and shows what the server makes of them.
import type { Answer, Choices, Request, Review, Sheet, Verb } from "../src/reviewModel";
import { count, saving } from "../src/words";
import { make, painted, part } from "./dom";

declare function acquireVsCodeApi(): { postMessage(request: Request): void };

const BUTTONS = ["take", "skip", "takeAll", "apply", "changes", "close"] as const;
const extension = acquireVsCodeApi();

let sheet: Sheet | undefined;
let problem: string | undefined;
let serial = 0;
let awaited: Verb | undefined;

function choices(): Choices {
  const fields = [...part("parameters").querySelectorAll("input")];
  return {
    name: (part("name") as HTMLInputElement).value.trim(),
    parameters: fields
      .toSorted((a, b) => Number(a.name) - Number(b.name))
      .map((field) => field.value.trim()),
    order: fields.map((field) => Number(field.name)),
    without: [...part("sites").querySelectorAll("input")].flatMap((box, i) =>
      box.checked ? [] : [i],
    ),
  };
}

function ask(verb: Verb): void {
  awaited = verb;
  const alternative = (part("alternatives") as HTMLSelectElement).selectedIndex;
  extension.postMessage({
    serial: ++serial,
    verb,
    choices: sheet?.review && choices(),
    alternative,
  });
  showState();
}

function parameterRow(name: string, position: number): HTMLElement {
  const label = `Parameter ${position + 1}`;
  const row = make(
    "li",
    {},
    make("input", {
      type: "text",
      value: name,
      name: String(position),
      ariaLabel: label,
      spellcheck: false,
    }),
  );
  // The neighbour is what moves, so that the button keeps the focus.
  const mover = (arrow: string, way: string, move: () => void): HTMLElement =>
    make(
      "button",
      {
        className: "secondary",
        ariaLabel: `Move ${label.toLowerCase()} ${way}`,
        onclick: () => {
          move();
          ask("revise");
        },
      },
      arrow,
    );
  row.append(
    mover("↑", "up", () => {
      row.after(row.previousElementSibling ?? "");
    }),
    mover("↓", "down", () => {
      row.before(row.nextElementSibling ?? "");
    }),
  );
  return row;
}

/** Fills in the fields, which from then on are the user's. */
function showOffer({ offered, existing, sites, uses }: Review): void {
  (part("name") as HTMLInputElement).value = offered.name;
  part("names").toggleAttribute("disabled", existing);
  part("parametersHeading").hidden = offered.parameters.length === 0;
  part("parameters").replaceChildren(...offered.parameters.map(parameterRow));
  part("sites").replaceChildren(
    ...sites.map(({ place, beforePieces }) =>
      make(
        "div",
        { className: "site" },
        make("label", {}, make("input", { type: "checkbox", checked: true }), place),
        make("pre", { className: "before" }, ...painted(beforePieces)),
        make("pre", { className: "after" }),
      ),
    ),
  );
  part("unlisted").textContent =
    uses > sites.length ? `And ${count(uses - sites.length, "more site")}.` : "";
}

function showOutcome({
  existing,
  definitionPieces,
  sites,
  uses,
  saves,
  files,
  notes,
}: Review): void {
  part("headline").textContent =
    `${existing ? "Using" : "Extracting"} '${choices().name}' at ${count(uses, "site")} ${saving(saves)}`;
  part("definition").replaceChildren(...painted(definitionPieces));
  part("notes").replaceChildren(
    ...[...notes, `Changes ${files.join(", ")}.`].map((note) => make("li", {}, note)),
  );
  part("sites")
    .querySelectorAll(".after")
    .forEach((call, i) => {
      const after = sites[i]?.afterPieces;
      call.replaceChildren(...(after ? painted(after) : ["stays as it is"]));
      call.parentElement?.classList.toggle("rewritten", after !== undefined);
    });
}

function showSheet({ review, alternatives = [], library }: Sheet): void {
  part("alternatives").hidden = alternatives.length < 2;
  part("alternatives").replaceChildren(
    ...alternatives.map(({ title, current }) => make("option", { selected: current }, title)),
  );
  part("offer").hidden = !review;
  if (review) {
    showOffer(review);
    showOutcome(review);
  } else {
    part("headline").textContent = "Nothing more is worth a function";
  }
  part("taken").hidden = !library;
  part("taken").textContent = library?.taken.length
    ? `Taken: ${library.taken.join(", ")}. That ${saving(library.saves)}.`
    : "Nothing is taken yet. No file changes until you apply.";
}

function showState(): void {
  const { review, library } = sheet ?? {};
  const busy = awaited !== undefined && awaited !== "revise";
  const deciding = Boolean(library && review);
  const sound = problem === undefined;
  const applicable = library ? library.taken.length > 0 : sound;
  for (const [id, shown, enabled] of [
    ["take", deciding, sound],
    ["skip", deciding, true],
    ["takeAll", deciding, sound],
    ["apply", Boolean(sheet), applicable],
    ["changes", Boolean(sheet), applicable],
  ] as const) {
    part(id).hidden = !shown;
    part(id).toggleAttribute("disabled", busy || !enabled);
  }
  part("apply").textContent = library
    ? `Apply ${count(library.taken.length, "Function")}`
    : "Apply";
  part("apply").classList.toggle("secondary", deciding);
  part("offer").toggleAttribute("disabled", busy);
  part("offer").classList.toggle("outdated", !sound);
  part("problem").hidden = sound;
  part("problem").textContent = problem ?? "";
}

window.addEventListener("message", ({ data }: MessageEvent<Answer>) => {
  if (data.serial !== serial) {
    return;
  }
  awaited = data.more ? awaited : undefined;
  problem = data.error ?? data.revised?.problem;
  if (data.next) {
    sheet = data.next;
    showSheet(sheet);
  } else if (data.revised && problem === undefined) {
    showOutcome(data.revised);
  }
  showState();
  // The arrow keys go on through the alternatives.
  if (data.next && !data.more && document.activeElement !== part("alternatives")) {
    (part("name") as HTMLInputElement).select();
    part("name").focus();
  }
});

part("offer").addEventListener("input", () => {
  ask("revise");
});
part("alternatives").addEventListener("change", () => {
  ask("switch");
});
part("names").addEventListener("keydown", ({ key, target }) => {
  if (key === "Enter" && target instanceof HTMLInputElement) {
    part(sheet?.library ? "take" : "apply").click();
  }
});
for (const verb of BUTTONS) {
  part(verb).addEventListener("click", () => {
    ask(verb);
  });
}
ask("start");
