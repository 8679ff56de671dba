// The page that shows copies side by side.
import type { Comparison } from "../src/protocol";
import { count } from "../src/words";
import { make, painted, part } from "./dom";

declare function acquireVsCodeApi(): { postMessage(request: { copy?: number }): void };

const extension = acquireVsCodeApi();

window.addEventListener("message", ({ data }: MessageEvent<Comparison>) => {
  const differ = data.copies.some(({ pieces }) => pieces.some((piece) => piece.differs));
  part("headline").textContent =
    `${data.count} copies${differ ? ", with their differences marked" : ""}`;
  part("reason").textContent = data.reason;
  part("blocker").textContent = data.blocker;
  part("copies").replaceChildren(
    ...data.copies.map(({ place, pieces }, copy) => {
      const onclick = (): void => {
        extension.postMessage({ copy });
      };
      return make(
        "section",
        {},
        make("button", { className: "link", title: "Open", onclick }, place),
        make("pre", {}, ...painted(pieces)),
      );
    }),
  );
  const unlisted = data.count - data.copies.length;
  part("unlisted").textContent = unlisted > 0 ? `And ${count(unlisted, "more site")}.` : "";
});
extension.postMessage({});
