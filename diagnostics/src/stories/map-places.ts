import type { Story } from "./story";

/** The same story with each place converted, as from spans to editor locations. */
export function mapPlaces<From, To>(story: Story<From>, convert: (place: From) => To): Story<To> {
  switch (story.kind) {
    case "ownership":
      return { ...story, steps: story.steps.map((step) => ({ ...step, place: convert(step.place) })) };
    case "types": {
      const { origin, mismatch, ...rest } = story;
      const converted = { ...rest, origin: origin && { ...origin, place: convert(origin.place) } };
      return mismatch === undefined ? converted : { ...converted, mismatch: convert(mismatch) };
    }
    case "traits":
      return {
        ...story,
        chain: story.chain.map((link) => ({ ...link, place: link.place === null ? null : convert(link.place) })),
      };
  }
}

/** Every place that a story points at, in the story's order. */
export function placesOf<Place>(story: Story<Place>): Place[] {
  const places: Place[] = [];
  mapPlaces(story, (place) => places.push(place));
  return places;
}
