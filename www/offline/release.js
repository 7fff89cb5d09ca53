/** Names this build of the site. The single file has none, and no other file beside it. */
export const release = document.querySelector("meta[name=release]")?.getAttribute("content");
