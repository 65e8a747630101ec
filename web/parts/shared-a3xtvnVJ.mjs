/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
export { ZipReader, getEntryDataDescriptorLength } from "./history-BfrN7upJ.mjs";
