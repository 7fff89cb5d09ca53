/** @type {import("../../shell/pages.js").Page} */
export default { open() {}, render: () => "" };
