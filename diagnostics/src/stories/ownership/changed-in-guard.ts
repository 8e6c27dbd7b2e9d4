import { onLine, quoted } from "../scene";
import { borrowLane, REJECTED, step, timeline, valueLane, type Teller } from "./timeline";

export const tellChangedInGuard: Teller<"changed-in-guard"> = (scene, { at, name, changer, heldAt }) => {
  const subject = quoted(name);
  const [holds, until, who] =
    changer === "guard"
      ? [`the \`match\`${onLine(scene, heldAt)} is still choosing an arm by ${subject}`, "an arm is chosen", "a guard"]
      : [`${subject} is being indexed`, "it is indexed", "the index"];
  const lane = borrowLane(changer === "guard" ? "match" : "index", false);
  return timeline(scene, `${holds}, so ${who} cannot change it${onLine(scene, at, heldAt)}`, [
    step(lane, "borrow", heldAt, `${subject} must stay as it is until ${until}`),
    step(valueLane(name), "assign", at, `${who} would change ${subject}`, { ...REJECTED, cuts: lane }),
  ]);
};
