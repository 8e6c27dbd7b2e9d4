import type { DiagnosisOf } from "../../diagnosis/diagnosis";
import { drawnTogether } from "../../syntax/type-names";
import { quoted, type Scene } from "../scene";
import type { TraitStory } from "../story";
import { chainStory, unboundedParameter } from "./chain";

/** An unknown name has a story where a trait is why the type lacks it. */
export function tellMissingMethod(_scene: Scene, diagnosis: DiagnosisOf<"unknown-name">): TraitStory | undefined {
  const { name, owner, provider, at, ownerAt } = diagnosis;
  if (!owner || !provider) return undefined;
  const draw = drawnTogether([owner, provider.trait]);
  const [method, type, trait] = [quoted(name), quoted(draw(owner)), quoted(draw(provider.trait))];
  if (provider.is === "no-bound")
    return unboundedParameter(type, trait, [`${method} is looked up on ${type}`, at], provider.at);
  if (provider.is === "not-imported") {
    return chainStory(`${type} gets ${method} from the trait ${trait}, which is not imported here`, [
      [`${method} is a method of the trait ${trait}`, at],
      [`${type} implements ${trait}`],
      [`${trait} is not in scope, so its methods cannot be called`],
    ]);
  }
  return chainStory(`${method} is a method of the trait ${trait}, which ${type} does not implement`, [
    [`${method} is looked up on ${type}`, at],
    [`the trait ${trait} has a method of that name`, provider.at],
    [`${type} does not implement ${trait}`, ownerAt],
  ]);
}
