import type { AssignBindings } from "./assign-bindings.js";
import type { Bindings } from "./bindings.js";
import type { PictureBindings } from "./picture-bindings.js";
import type { SearchBindings } from "./search-bindings.js";

/** Every call that the WebAssembly core offers. */
export type Core = Bindings & AssignBindings & PictureBindings & SearchBindings;
