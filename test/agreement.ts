// The conformance suite's own check, for files that the suite cannot write.
export { ensureReadsAgree as expectReadsToAgree } from "../apps/conformance/src/format/agreement.js";
