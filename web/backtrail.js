/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
document.head.append(Object.assign(document.createElement("style"), {
	id: "bt-styles",
	textContent: `
.bt-button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  max-width: 100%;
  min-height: 28px;
  padding: 3px 10px;
  border: 0;
  border-radius: var(--bt-radius);
  background: var(--bt-hover);
  color: var(--bt-text);
  font: inherit;
  cursor: pointer;
}
.bt-button .pi {
  font-size: 13px;
}
.bt-button-quiet,
.bt-button-icon {
  background: none;
}
.bt-button-icon {
  width: 28px;
  padding: 0;
}
.bt-button:hover:enabled,
.bt-button[aria-pressed='true'] {
  background: var(--bt-border);
}
.bt-button-primary,
.bt-button-primary:hover:enabled {
  background: var(--bt-accent-fill);
  color: #fff;
}
.bt-button:disabled {
  opacity: 0.5;
  cursor: default;
}

.bt-panel {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.bt-root .bt-panel:focus-visible {
  outline: 0;
}
.bt-panel-header {
  display: flex;
  align-items: center;
  gap: 2px;
  min-height: 52px;
  padding: 0 8px 0 12px;
}
.bt-panel-title {
  flex: 1;
  margin: 0;
  font-size: 16px;
  font-weight: 700;
}
.bt-panel-toolbar {
  display: flex;
  flex-direction: column;
  gap: 8px;
  padding: 0 12px 8px;
}
.bt-panel-body {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  overflow-y: auto;
  border-top: 1px solid var(--bt-border);
}
.bt-panel-footer {
  padding: 6px 12px;
  border-top: 1px solid var(--bt-border);
  color: var(--bt-text-muted);
  font-size: 12px;
}

.bt-state {
  display: flex;
  flex-direction: column;
  align-items: center;
  gap: 8px;
  padding: 40px 20px;
  text-align: center;
  overflow-wrap: anywhere;
}
.bt-state .bt-state-icon {
  color: var(--bt-text-muted);
  font-size: 24px;
}

.bt-mutes summary {
  padding: 4px 0;
  cursor: pointer;
}
.bt-mutes ul {
  max-height: 30vh;
  margin: 0;
  padding: 0;
  overflow-y: auto;
  list-style: none;
}
.bt-mutes li {
  display: flex;
  align-items: center;
  justify-content: space-between;
  overflow-wrap: anywhere;
}

.bt-notice {
  --bt-tone: var(--bt-accent);
  display: flex;
  gap: 8px;
  padding: 8px 10px;
  border-radius: var(--bt-radius);
  background: color-mix(in srgb, var(--bt-tone) 14%, var(--bt-surface));
}
.bt-notice-warning {
  --bt-tone: var(--bt-warning);
}
.bt-notice-error {
  --bt-tone: var(--bt-danger);
}
.bt-notice > .pi {
  margin-top: 2px;
  color: var(--bt-tone);
  font-size: 14px;
}
.bt-notice-text {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}
.bt-notice-actions {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
  margin-top: 6px;
}

.bt-menu {
  min-width: 180px;
  padding: 4px;
  border: 1px solid var(--bt-border);
  border-radius: 8px;
  background: var(--bt-surface-raised);
  box-shadow: var(--bt-shadow);
}
.bt-root.bt-menu .bt-menu-list {
  margin: 0;
  padding: 0;
  outline: 0;
  list-style: none;
}
.bt-menu-link {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 6px 8px;
  border-radius: var(--bt-radius);
  cursor: pointer;
}
.bt-menu-link .pi {
  font-size: 13px;
}
.bt-menu-item[data-p-focused='true'] .bt-menu-link {
  background: var(--bt-hover);
}
.bt-menu-item[aria-disabled='true'] {
  opacity: 0.5;
  pointer-events: none;
}
.bt-menu-separator {
  margin: 4px 0;
  border-top: 1px solid var(--bt-border);
}

.bt-finding {
  display: flex;
  flex-direction: column;
  gap: 8px;
  padding: 4px 10px 10px;
  border-top: 1px solid var(--bt-border);
  overflow-wrap: anywhere;
}
.bt-finding-tags {
  display: flex;
  align-items: center;
  gap: 6px;
  margin: 0 -6px -8px 0;
  font-size: 12px;
  font-weight: 600;
}
.bt-finding-tags > span {
  flex: 1;
}
.bt-finding-tags > .pi {
  color: var(--bt-tone, var(--bt-accent));
  font-size: 13px;
}
.bt-finding-error {
  --bt-tone: var(--bt-danger);
}
.bt-finding-warning {
  --bt-tone: var(--bt-warning);
}
.bt-finding-converted {
  --bt-tone: var(--bt-success);
}
.bt-finding .bt-finding-facts {
  display: grid;
  grid-template-columns: max-content minmax(0, 1fr);
  align-items: baseline;
  gap: 2px 8px;
  margin: 0;
  font-size: 12px;
}
.bt-finding-facts dd {
  margin: 0;
}
.bt-finding-expected,
.bt-finding-received {
  font-family: monospace;
  font-size: 11px;
}

.bt-node {
  border: 1px solid var(--bt-border);
  border-radius: var(--bt-radius);
}
.bt-node-origin {
  background: var(--bt-surface-raised);
}
.bt-node-link {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: center;
  column-gap: 8px;
  width: 100%;
  padding: 6px 10px;
  border: 0;
  border-radius: var(--bt-radius);
  background: none;
  color: inherit;
  font: inherit;
  text-align: start;
  cursor: pointer;
}
.bt-node-link:hover {
  background: var(--bt-hover);
}
.bt-node-link .pi {
  grid-area: 1 / 2 / 3;
  color: var(--bt-text-muted);
  font-size: 12px;
}
.bt-node-place,
.bt-node-inherited {
  font-size: 12px;
}
.bt-node-inherited {
  padding: 0 10px 6px;
}

.bt-run-findings,
.bt-run-findings .bt-run-groups {
  display: flex;
  flex-direction: column;
  gap: 8px;
}
.bt-run-findings {
  padding: 12px;
}
.bt-run-findings .bt-run-heading {
  margin: 4px 0 0;
  color: var(--bt-text-muted);
  font-size: 12px;
  font-weight: 600;
}
.bt-run-findings .bt-run-groups {
  margin: 0;
  padding: 0;
  list-style: none;
}

.bt-types-fields {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: center;
  gap: 6px 10px;
}
.bt-types-fields label {
  color: var(--bt-text-muted);
}

.bt-storage-notice p {
  margin: 4px 0 0;
}

.bt-floating-notice {
  position: fixed;
  bottom: 16px;
  left: 50%;
  z-index: 1500;
  width: min(440px, calc(100vw - 32px));
  box-shadow: var(--bt-shadow);
  transform: translateX(-50%);
}

.bt-dialog-mask {
  position: fixed;
  inset: 0;
    z-index: 1500;
  display: flex;
  align-items: center;
  justify-content: center;
  background: rgb(0 0 0 / 45%);
}
.bt-root .bt-dialog:focus-visible {
  outline: 0;
}
.bt-dialog {
  display: flex;
  flex-direction: column;
  width: min(600px, 94vw);
  max-height: 86vh;
  overflow: hidden;
  border: 1px solid var(--bt-border);
  border-radius: 12px;
  background: var(--bt-surface);
  box-shadow: var(--bt-shadow);
}
.bt-dialog-popup {
  align-self: flex-start;
  max-height: 66vh;
  margin-top: 12vh;
}
.bt-dialog-full {
  width: 94vw;
  height: 90vh;
  max-height: none;
}
.bt-dialog-body {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
.bt-dialog-medium .bt-dialog-body {
  gap: 12px;
  padding: 16px;
  overflow-y: auto;
}
.bt-dialog-header,
.bt-dialog-footer {
  display: flex;
  align-items: center;
  justify-content: flex-end;
  gap: 8px;
  padding: 10px 12px 10px 16px;
}
.bt-dialog-header {
  border-bottom: 1px solid var(--bt-border);
}
.bt-dialog-footer {
  border-top: 1px solid var(--bt-border);
}
.bt-dialog-title {
  flex: 1;
  margin: 0;
  font-size: 15px;
  font-weight: 600;
}

.bt-values {
  min-width: 0;
  margin: 0;
  overflow-wrap: anywhere;
}
.bt-values-text {
  flex-basis: 100%;
  line-height: 1.55;
  white-space: pre-wrap;
}
.bt-values :is(del, ins) {
  padding: 1px 3px;
  border-radius: 3px;
  box-decoration-break: clone;
  text-decoration: none;
}
.bt-values del {
  background: color-mix(in srgb, var(--bt-danger) 20%, transparent);
}
.bt-values ins {
  background: color-mix(in srgb, var(--bt-success) 22%, transparent);
}
.bt-values:not(.bt-values-text) :is(del, ins) {
  display: inline-block;
  margin-block: -1px 1px;
}
.bt-values-text del {
  text-decoration: line-through;
}
.bt-values-text ins {
  text-decoration: underline;
  text-underline-offset: 3px;
}
.bt-values .pi {
  margin: 0 5px;
  color: var(--bt-text-muted);
  font-size: 10px;
}

.bt-change {
  display: flex;
  align-items: flex-start;
  gap: 8px;
  padding: 2px 8px 2px 12px;
  scroll-margin: 72px 0 8px;
}
.bt-change:hover {
  background: var(--bt-surface-raised);
}
.bt-change[aria-current] {
  background: var(--bt-hover);
  box-shadow: inset 3px 0 var(--bt-accent);
}
.bt-change > input,
.bt-change > .pi {
  flex: none;
  width: 14px;
  height: 14px;
  margin: 7px 0 0;
  accent-color: var(--bt-accent-fill);
  color: var(--bt-text-muted);
  font-size: 13px;
}
.bt-change-text {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  gap: 2px 8px;
  min-width: 0;
  padding: 5px 0;
  overflow-wrap: anywhere;
}

.bt-change-added .bt-values del,
.bt-change-removed .bt-values ins {
  padding: 0;
  background: none;
  color: var(--bt-text-muted);
}
.bt-change-needs {
  flex-basis: 100%;
  font-size: 12px;
}
.bt-change-needs ul {
  margin: 0;
  padding-left: 16px;
  list-style: disc;
}

.bt-changes-heading {
  margin: 0;
  padding: 7px 12px;
  border-bottom: 1px solid var(--bt-border);
  background: var(--bt-surface-raised);
  font-size: 12px;
  font-weight: 600;
}
.bt-changes-heading button {
  width: 100%;
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-align: start;
  cursor: pointer;
}
.bt-changes-heading .pi {
  margin-right: 4px;
  font-size: 10px;
}
.bt-subject {
  padding: 4px 0 6px;
  border-bottom: 1px solid var(--bt-border);
}
.bt-subject-header {
  display: flex;
  align-items: flex-start;
  padding: 0 8px 0 12px;
}
.bt-subject-name {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  gap: 0 6px;
  min-width: 0;
  padding: 5px 0;
  overflow-wrap: anywhere;
}
.bt-subject-changes {
  margin: 0;
  padding: 0;
  list-style: none;
}
.bt-changes-more {
  margin: 8px 12px;
}

.bt-mark-added {
  --bt-mark: var(--bt-success);
}
.bt-mark-removed,
.bt-mark-fault {
  --bt-mark: var(--bt-danger);
}
.bt-mark-changed {
  --bt-mark: var(--bt-warning);
}
.bt-mark-moved {
  --bt-mark: var(--bt-text-muted);
}
.bt-badge circle {
  fill: var(--bt-mark);
}
.bt-badge path {
  fill: none;
  stroke: var(--bt-surface);
  stroke-width: 2;
  stroke-linecap: round;
  stroke-linejoin: round;
}

.bt-node rect {
  vector-effect: non-scaling-stroke;
}
.bt-node-box {
  fill: color-mix(in srgb, var(--bt-text) 9%, var(--bt-surface));
  stroke: color-mix(in srgb, var(--bt-text) 30%, var(--bt-surface));
}
.bt-node-marked .bt-node-box {
  fill: color-mix(in srgb, var(--bt-mark) 16%, var(--bt-surface));
  stroke: var(--bt-mark);
  stroke-width: 2;
}
.bt-node.bt-mark-removed .bt-node-box {
  fill-opacity: 0.7;
  stroke-dasharray: 6 4;
}
.bt-node.bt-mark-removed .bt-node-title {
  text-decoration: line-through;
}
.bt-node.bt-mark-moved .bt-node-box {
  stroke-width: 1.5;
  stroke-dasharray: 2 3;
}
.bt-node-off text {
  fill-opacity: 0.45;
}
.bt-node-ring {
  fill: none;
}
.bt-node-current .bt-node-ring,
.bt-node:focus-visible .bt-node-ring {
  stroke: var(--bt-accent);
  stroke-width: 9;
}
.bt-root .bt-node:focus {
  outline: 0;
}
.bt-node text {
  fill: var(--bt-text);
  font-size: 14px;
  pointer-events: none;
}
.bt-node .bt-node-title {
  font-size: 18px;
  font-weight: 600;
}
.bt-node-widget {
  fill: var(--bt-text-muted);
}
.bt-node-enter {
  cursor: pointer;
}
.bt-node-enter rect {
  fill: var(--bt-accent-fill);
}
.bt-node-enter path {
  fill: none;
  stroke: #fff;
  stroke-width: 2;
}

.bt-node .bt-badge {
  transform: scale(var(--bt-badge-scale)) translate(-4px, -4px);
}

.bt-picture-group rect {
  fill: var(--bt-text);
  fill-opacity: 0.05;
}
.bt-picture-group text {
  fill: var(--bt-text-muted);
  font-size: 20px;
}
.bt-picture-link {
  fill: none;
  stroke: var(--bt-mark, color-mix(in srgb, var(--bt-text) 32%, transparent));
  stroke-width: 1.2;
  vector-effect: non-scaling-stroke;
}
.bt-picture-link.bt-mark-added {
  stroke-width: 3;
}
.bt-picture-link.bt-mark-removed {
  stroke-width: 2;
  stroke-dasharray: 6 4;
}

.bt-picture {
  position: relative;
  height: 100%;
  min-width: 0;
  overflow: hidden;
  background: color-mix(in srgb, var(--bt-text) 3%, var(--bt-surface));
}
.bt-picture-surface,
.bt-picture-surface > svg {
  position: absolute;
  width: 100%;
  height: 100%;
  cursor: grab;
  touch-action: none;
  user-select: none;
}
.bt-picture-bar {
  position: absolute;
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  max-width: calc(100% - 16px);
  border: 1px solid var(--bt-border);
  border-radius: var(--bt-radius);
  background: var(--bt-surface);
}
.bt-picture-trail {
  top: 8px;
  left: 8px;
}
.bt-picture-trail [aria-current] {
  font-weight: 600;
}
.bt-picture-zoom {
  right: 8px;
  bottom: 8px;
}

.bt-picture-bar.bt-legend {
  bottom: 8px;
  left: 8px;
  gap: 2px 12px;
  max-width: calc(100% - 112px);
  margin: 0;
  padding: 6px 10px;
  font-size: 12px;
  list-style: none;
}
.bt-legend li {
  display: flex;
  align-items: center;
  gap: 5px;
}

.bt-comparison {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(320px, 36%, 520px);
  min-height: 0;
}
.bt-root .bt-comparison:focus {
  outline: 0;
}
@media (width < 760px) {
.bt-comparison {
    grid-template: minmax(0, 2fr) minmax(0, 3fr) / minmax(0, 1fr);
}
}
.bt-comparison-picture {
  position: relative;
}
.bt-comparison-list {
  display: flex;
  flex-direction: column;
  border-left: 1px solid var(--bt-border);
}
.bt-comparison-scroll {
  flex: 1;
  overflow-y: auto;
  border-block: 1px solid var(--bt-border);
}
.bt-comparison-scroll:first-child {
  border: 0;
}
.bt-comparison-scroll > .bt-notice {
  margin: 8px;
}
.bt-comparison-bar {
  display: flex;
  align-items: center;
  min-height: 42px;
  padding: 6px 8px 6px 12px;
}
.bt-comparison-bar > :first-child {
  display: flex;
  align-items: center;
  gap: 8px;
  margin-right: auto;
}
.bt-comparison-bar input {
  margin: 0;
  accent-color: var(--bt-accent-fill);
}
.bt-comparison-done {
  padding-top: 5px;
}

.bt-side {
  display: flex;
  flex: 0 1 340px;
  align-items: center;
  gap: 6px;
  min-width: 0;
}
.bt-side select {
  flex: 1;
  width: 0;
  text-overflow: ellipsis;
}

.bt-sides {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 8px 16px;
  border-bottom: 1px solid var(--bt-border);
}
.bt-sides-outcome {
  margin-left: auto;
}

.bt-scrubber {
  display: flex;
  align-items: center;
  gap: 4px;
  padding: 2px 8px;
  border-top: 1px solid var(--bt-border);
}
.bt-scrubber-track {
  flex: 1;
}
.bt-scrubber input {
  display: block;
  width: 100%;
  height: 20px;
  margin: 0;
  accent-color: var(--bt-accent-fill);
  cursor: pointer;
}
.bt-scrubber-ticks {
  position: relative;
  height: 8px;
  margin: 0 8px;
}
.bt-scrubber-ticks span {
  position: absolute;
  width: 1px;
  height: 4px;
  background: var(--bt-text-muted);
  transform: translateX(-50%);
}
.bt-scrubber-ticks .bt-scrubber-named {
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: var(--bt-accent);
}

.bt-timeline {
  display: flex;
  flex-direction: column;
  height: 100%;
  min-height: 130px;
}
.bt-timeline-main {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, min(300px, 45%)) minmax(0, 1fr);
  min-height: 0;
  overflow: hidden;
}
.bt-timeline-about {
  display: flex;
  flex-direction: column;
  gap: 4px;
  padding: 10px 12px;
  overflow-y: auto;
  overflow-wrap: anywhere;
  border-right: 1px solid var(--bt-border);
}
.bt-timeline-actions {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px;
  margin-top: auto;
  padding-top: 4px;
}

.bt-choices {
  display: grid;
  gap: 8px;
}
.bt-choice {
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: center;
  gap: 0 12px;
  padding: 10px 12px;
  border: 1px solid var(--bt-border);
  border-radius: var(--bt-radius);
  background: var(--bt-surface-raised);
  color: inherit;
  font: inherit;
  text-align: start;
  cursor: pointer;
}
.bt-choice:hover {
  background: var(--bt-hover);
}
.bt-choice > i {
  grid-row: span 2;
  color: var(--bt-accent);
}

.bt-progress {
  position: fixed;
  bottom: 24px;
  left: 50%;
  z-index: 1700;
  display: grid;
  grid-template-columns: 1fr auto auto;
  align-items: center;
  gap: 6px 12px;
  width: min(420px, 90vw);
  padding: 10px 14px;
  border: 1px solid var(--bt-border);
  border-radius: var(--bt-radius);
  background: var(--bt-surface);
  box-shadow: var(--bt-shadow);
  font-variant-numeric: tabular-nums;
  translate: -50%;
    animation: bt-progress-appear 0.4s step-end;
}
.bt-progress > progress {
  grid-column: 1 / -1;
  width: 100%;
  height: 4px;
  border: 0;
  background: var(--bt-border);
  appearance: none;
}
.bt-progress > progress::-webkit-progress-bar {
  background: none;
}
.bt-progress > progress::-webkit-progress-value {
  background: var(--bt-accent);
}
.bt-progress > progress:not(:indeterminate)::-moz-progress-bar {
  background: var(--bt-accent);
}
@keyframes bt-progress-appear {
from {
    opacity: 0;
}
}

.bt-leftovers {
  padding: 0 12px;
  overflow-wrap: anywhere;
}
.bt-leftovers h3 {
  margin: 0 0 6px;
  color: var(--bt-text-muted);
  font: inherit;
}
.bt-leftovers ul {
  display: grid;
  gap: 4px;
  margin: 0;
  padding: 0;
  list-style: none;
}
.bt-leftovers strong {
  margin-inline-end: 8px;
}
.bt-take-all {
  margin-inline-end: auto;
}

.bt-thumbnail {
  flex: none;
  width: var(--bt-thumbnail-size, 40px);
  height: var(--bt-thumbnail-size, 40px);
  overflow: hidden;
  border: 1px solid var(--bt-border);
  border-radius: var(--bt-radius);
  background: var(--bt-surface-raised);
}
.bt-thumbnail img {
  display: block;
  width: 100%;
  height: 100%;
  object-fit: cover;
}

.bt-root .bt-past {
  --bt-thumbnail-size: 48px;
  outline: 0;
}
.bt-past-list {
  margin: 0;
  padding: 0;
  list-style: none;
}
.bt-past-item {
  display: flex;
  align-items: center;
  gap: 6px;
  margin-top: 4px;
  padding: 6px 8px 6px 10px;
  border-radius: var(--bt-radius);
  background: var(--bt-surface-raised);
}
.bt-past-text {
  flex: 1;
  min-width: 0;
}
.bt-past-value {
  overflow-wrap: anywhere;
  white-space: pre-wrap;
  user-select: text;
}
.bt-past-facts {
  font-size: 11px;
}
.bt-past-action {
  flex: none;
  min-width: 72px;
  margin-left: 4px;
  text-align: center;
}
.bt-past-current {
  color: var(--bt-accent);
  font-size: 12px;
  font-weight: 600;
}

.bt-drop-zone {
  position: relative;
  height: 100%;
}
.bt-drop-cover {
  position: absolute;
  inset: 0;
  z-index: 10;
  display: grid;
  place-content: center;
  gap: 6px;
  padding: 24px;
  outline: 2px dashed var(--bt-accent);
  outline-offset: -8px;
  background: var(--bt-surface);
  text-align: center;
  pointer-events: none;
}
.bt-drop-cover > i {
  color: var(--bt-accent);
  font-size: 28px;
}

.bt-root .bt-sub-panel {
  position: absolute;
  inset: 0;
}
.bt-sub-panel-back {
  order: -1;
  margin: 0 4px 0 -4px;
}

.bt-sets {
  margin: 0;
  padding: 4px 12px 12px;
  list-style: none;
}
.bt-set {
  margin-top: 8px;
  padding: 8px 4px 8px 10px;
  border-radius: var(--bt-radius);
  background: var(--bt-surface-raised);
}
.bt-set-head {
  display: flex;
  align-items: center;
  gap: 4px;
  margin-bottom: 6px;
}
.bt-set-text {
  flex: 1;
  min-width: 0;
}
.bt-set-name {
  margin: 0;
  font-size: 13px;
  font-weight: 600;
}
.bt-set-facts {
  font-size: 11px;
}
.bt-set-entry {
  font-size: 12px;
  line-height: 20px;
}
.bt-set-entry .pi {
  margin-right: 2px;
  font-size: 11px;
}

.bt-outcome {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 3px;
}
.bt-root .bt-outcome .pi {
  font-size: 10px;
}
.bt-outcome-success {
  color: var(--bt-success);
}
.bt-outcome-error {
  color: var(--bt-danger);
}
.bt-outcome-findings {
  color: var(--bt-warning);
}

.bt-runs {
  --bt-thumbnail-size: 80px;
  font-size: 12px;
}
.bt-run {
  display: flex;
  gap: 10px;
  margin-top: 4px;
  padding: 8px;
  border-radius: var(--bt-radius);
  background: var(--bt-surface-raised);
}
.bt-run-text {
  flex: 1;
  min-width: 0;
}
.bt-run-text .bt-button {
  margin-top: 6px;
}
.bt-run-outcome {
  display: flex;
  gap: 8px;
  font-weight: 600;
}

.bt-note {
  max-height: 200px;
  resize: vertical;
  field-sizing: content;
}

.bt-fact {
  display: flex;
  align-items: flex-start;
  margin-top: 4px;
  padding: 6px 4px 6px 8px;
  border-radius: var(--bt-radius);
  background: var(--bt-surface-raised);
}
.bt-fact-text {
  flex: 1;
  min-width: 0;
}
.bt-fact-value {
  white-space: pre-wrap;
  user-select: text;
}
.bt-fact-owner {
  font-size: 11px;
}
.bt-fact:not(:hover, :focus-within) .bt-button {
  opacity: 0;
}

.bt-details {
  display: flex;
  flex-direction: column;
  gap: 12px;
  padding: 12px;
  overflow-wrap: anywhere;
}
.bt-details-facts {
  font-size: 12px;
}
.bt-details-picture {
  height: 170px;
  overflow: hidden;
  border: 1px solid var(--bt-border);
  border-radius: var(--bt-radius);
}
.bt-details-buttons {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
  font-size: 12px;
}
.bt-details-buttons .bt-button {
  flex: 1 0 45%;
  padding-inline: 6px;
}
.bt-section-title {
  margin: 0 0 4px;
  color: var(--bt-text-muted);
  font-size: 12px;
  font-weight: 600;
}

.bt-search {
  position: relative;
  display: flex;
  align-items: center;
  min-width: 0;
}
.bt-search > .pi {
  position: absolute;
  left: 9px;
  color: var(--bt-text-muted);
  font-size: 12px;
}
.bt-search > .bt-field {
  width: 100%;
  padding-inline: 28px;
}
.bt-search > .bt-button {
  position: absolute;
  right: 1px;
}

.bt-filters {
  display: flex;
  align-items: center;
  gap: 4px;
  font-size: 12px;
}
.bt-filter {
  flex: none;
  height: 24px;
  padding: 0 9px;
  border: 1px solid var(--bt-border);
  border-radius: 12px;
  background: none;
  color: var(--bt-text-muted);
  font: inherit;
  cursor: pointer;
}
.bt-filter:hover {
  background: var(--bt-hover);
  color: var(--bt-text);
}
.bt-filter[aria-pressed='true'] {
  border-color: transparent;
  background: var(--bt-accent-fill);
  color: #fff;
}
.bt-filters-status {
  margin-left: auto;
}

.bt-picker {
  display: flex;
  flex-direction: column;
}
.bt-picker-button {
  display: flex;
  align-items: center;
  gap: 8px;
  height: 30px;
  padding: 0 8px 0 9px;
  border: 0;
  border-radius: var(--bt-radius);
  background: var(--bt-hover);
  color: inherit;
  font: inherit;
  cursor: pointer;
}
.bt-picker-button:hover {
  background: var(--bt-border);
}
.bt-picker-button .pi {
  color: var(--bt-text-muted);
  font-size: 13px;
}
.bt-picker-name {
  flex: 1;
  font-weight: 500;
  text-align: start;
}
.bt-picker-state {
  flex: none;
  font-size: 12px;
}
.bt-picker-origin {
  margin-bottom: -4px;
  padding: 0 9px;
  border: 0;
  background: none;
  color: var(--bt-text-muted);
  font: inherit;
  font-size: 12px;
  line-height: 24px;
  text-align: start;
}
.bt-picker-origin:enabled {
  color: var(--bt-accent);
  cursor: pointer;
}
.bt-picker-origin:enabled:hover {
  text-decoration: underline;
}

.bt-storage {
  display: flex;
  justify-content: space-between;
  gap: 8px;
  font-size: 11px;
}
.bt-storage-server {
  display: flex;
  flex: none;
  align-items: center;
  gap: 4px;
}
.bt-storage-server .pi {
  font-size: 11px;
}
.bt-storage-unreachable,
.bt-storage-newer {
  color: var(--bt-warning);
}

.bt-row-icon.bt-fold-icon {
  border-color: transparent;
  background: var(--bt-row-fill);
}
.bt-fold-title {
  font-size: 12px;
}

.bt-row-icon.bt-row-current {
  border-color: transparent;
  background: var(--bt-accent-fill);
  color: #fff;
}
.bt-row-title {
  display: -webkit-box;
  overflow: hidden;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
.bt-row-short {
  display: block;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.bt-row-named {
  font-weight: 600;
}
.bt-row-subtitle {
  color: var(--bt-text-muted);
  font-size: 12px;
}
.bt-row-subtitle mark {
  border-radius: 2px;
  background: color-mix(in srgb, var(--bt-accent) 30%, transparent);
  color: var(--bt-text);
}
.bt-row-flag {
  color: var(--bt-accent);
  font-weight: 600;
}
.bt-row-actions {
  position: absolute;
  right: 4px;
  bottom: 2px;
  display: flex;
    background: linear-gradient(transparent 5px, var(--bt-row-fill) 0);
  opacity: 0;
}
.bt-thumbnail + .bt-row-actions {
  right: 52px;
}
.bt-row-actions .bt-button {
  width: 26px;
  min-height: 24px;
}
.bt-row:hover .bt-row-actions,
.bt-row-actions:has(:focus-visible),
.bt-versions:focus-visible .bt-row-active .bt-row-actions {
  opacity: 1;
}

@media (hover: none) {
.bt-row-actions {
    pointer-events: none;
}
}
.bt-root .bt-versions {
  flex: 1;
  min-height: 0;
  overflow: hidden auto;
}

.bt-root .bt-versions:focus-visible {
  outline: 0;
}
.bt-versions-track {
  position: relative;
}
.bt-day,
.bt-row {
  position: absolute;
  inset-inline: 4px;
  display: flex;
  align-items: center;
  padding: 0 8px;
}
.bt-day {
  padding-top: 6px;
  color: var(--bt-text-muted);
  font-size: 12px;
  font-weight: 600;
}
.bt-row {
  --bt-indent: calc(var(--bt-depth) * 12px);
  --bt-row-fill: var(--bt-surface);
  gap: 8px;
  padding-left: calc(8px + var(--bt-indent));
  border-radius: var(--bt-radius);
  background: var(--bt-row-fill);
  cursor: pointer;
}
.bt-row:hover {
  --bt-row-fill: var(--bt-surface-raised);
}
.bt-versions:focus-visible .bt-row-active {
  outline: 2px solid var(--bt-accent);
  outline-offset: -2px;
}

.bt-row::before {
  content: '';
  position: absolute;
  inset-block: 0;
  left: calc(19.5px + var(--bt-indent));
  border-left: 1px solid var(--bt-border);
}
.bt-day + .bt-row::before {
  top: 50%;
}
.bt-row:last-child::before,
.bt-row:has(+ .bt-day)::before {
  bottom: 50%;
}
.bt-row-icon {
  position: relative;
  display: grid;
  flex: none;
  place-items: center;
  width: 24px;
  height: 24px;
  border: 1px solid var(--bt-border);
  border-radius: 50%;
  background: var(--bt-surface-raised);
  color: var(--bt-text-muted);
}
.bt-row-icon .pi,
.bt-row-meta .pi {
  font-size: 11px;
}
.bt-row-text {
  flex: 1;
  min-width: 0;
  line-height: 16px;
}
.bt-row-meta {
  display: flex;
  align-items: center;
  gap: 8px;
  overflow: hidden;
  color: var(--bt-text-muted);
  font-size: 11px;
  white-space: nowrap;
}

.bt-histories {
  padding: 10px 4px 0;
}
.bt-histories .bt-section-title {
  padding: 0 8px;
}
.bt-histories-item {
  display: flex;
  align-items: center;
  gap: 10px;
  width: 100%;
  height: 44px;
  padding: 0 8px;
  border: 0;
  border-radius: var(--bt-radius);
  background: none;
  color: inherit;
  font: inherit;
  text-align: start;
  cursor: pointer;
  content-visibility: auto;
}
.bt-histories-item:hover,
.bt-histories-item[aria-current='true'] {
  background: var(--bt-hover);
}
.bt-histories-item .pi {
  color: var(--bt-text-muted);
  font-size: 14px;
}
.bt-histories-text {
  display: flex;
  flex-direction: column;
  min-width: 0;
}
.bt-histories-facts {
  font-size: 11px;
}

.bt-history {
  position: relative;
  height: 100%;
}
.bt-history-covered {
  visibility: hidden;
}
.bt-root {
  --bt-text: var(--fg-color);
  --bt-text-muted: color-mix(in srgb, var(--fg-color) 72%, var(--bt-surface));
  --bt-surface: var(--comfy-menu-bg);
  --bt-surface-raised: color-mix(
    in srgb,
    var(--fg-color) 6%,
    var(--bt-surface)
  );
  --bt-hover: color-mix(in srgb, var(--fg-color) 10%, transparent);
  --bt-border: color-mix(in srgb, var(--fg-color) 16%, transparent);
  --bt-accent-fill: #0b6fd0;
    --bt-accent: color-mix(in srgb, #1a85f0 68%, var(--fg-color));
  --bt-danger: color-mix(in srgb, #f03e3e 68%, var(--fg-color));
  --bt-warning: color-mix(in srgb, #d98200 62%, var(--fg-color));
  --bt-success: color-mix(in srgb, #1fa450 62%, var(--fg-color));
  --bt-radius: 6px;
  --bt-shadow: 0 8px 28px rgb(0 0 0 / 35%);

  color: var(--bt-text);
  font-size: 13px;
  line-height: 1.4;
}

.bt-root,
.bt-root * {
  box-sizing: border-box;
  scrollbar-width: thin;
}

.bt-root :focus-visible {
  outline: 2px solid var(--bt-accent);
  outline-offset: -2px;
}

.bt-slot {
  height: 100%;
  min-width: 0;
  background: var(--bt-surface);
}

.bt-muted {
  color: var(--bt-text-muted);
}

.bt-truncate {
  min-width: 0;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.bt-visually-hidden {
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
  white-space: nowrap;
}

.bt-field {
  min-width: 0;
  min-height: 30px;
  padding: 4px 8px;
  border: 1px solid var(--bt-border);
  border-radius: var(--bt-radius);
  background: var(--bt-surface-raised);
  color: var(--bt-text);
  font: inherit;
}

.bt-field::placeholder {
  color: var(--bt-text-muted);
}

.bt-goto-row {
  display: flex;
  align-items: center;
  gap: 10px;
  min-height: 44px;
  padding: 4px 10px;
  border-radius: var(--bt-radius);
  cursor: pointer;
}
.bt-goto-row:hover {
  background: var(--bt-surface-raised);
}
.bt-goto-row[aria-selected='true'] {
  background: var(--bt-hover);
  box-shadow: inset 2px 0 var(--bt-accent);
}
.bt-goto-text {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}
.bt-goto-title {
  font-weight: 500;
}
.bt-goto-excerpt,
.bt-goto-path,
.bt-goto-kind {
  font-size: 12px;
}
.bt-goto-kind {
  max-width: 40%;
}
.bt-goto-actions {
  display: none;
}
.bt-goto-row:hover .bt-goto-actions {
  display: flex;
}
.bt-goto-actions .pi {
  padding: 7px;
  border-radius: var(--bt-radius);
  font-size: 13px;
}
.bt-goto-actions .pi:hover {
  background: var(--bt-border);
}

.bt-goto-path,
.bt-goto-kind {
  direction: rtl;
  text-align: left;
}

.bt-goto-search {
  padding: 10px;
}
.bt-goto-list {
  min-height: 0;
  margin: 0;
  padding: 0 6px 6px;
  overflow-y: auto;
  list-style: none;
}
.bt-goto-error {
  margin: 0;
  padding: 8px 16px;
  color: var(--bt-danger);
}
.bt-goto-count {
  flex: 1;
  font-size: 12px;
}
`
}));
function bothThreads() {
var DEFAULT_CONFIG = {
	lang: void 0,
	message: void 0,
	abortEarly: void 0,
	abortPipeEarly: void 0
};
function getGlobalConfig(config$1) {
	if (!config$1 && true) return DEFAULT_CONFIG;
	return {
		lang: config$1?.lang ?? void 0,
		message: config$1?.message,
		abortEarly: config$1?.abortEarly ?? void 0,
		abortPipeEarly: config$1?.abortPipeEarly ?? void 0
	};
}
function _stringify(input) {
	const type = typeof input;
	if (type === "string") return `"${input}"`;
	if (type === "number" || type === "bigint" || type === "boolean") return `${input}`;
	if (type === "object" || type === "function") return (input && Object.getPrototypeOf(input)?.constructor?.name) ?? "null";
	return type;
}
function _addIssue(context, label, dataset, config$1, other) {
	const input = other && "input" in other ? other.input : dataset.value;
	const expected = other?.expected ?? context.expects ?? null;
	const received = other?.received ?? _stringify(input);
	const issue = {
		kind: context.kind,
		type: context.type,
		input,
		expected,
		received,
		message: `Invalid ${label}: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`,
		requirement: context.requirement,
		path: other?.path,
		issues: other?.issues,
		lang: config$1.lang,
		abortEarly: config$1.abortEarly,
		abortPipeEarly: config$1.abortPipeEarly
	};
	const isSchema = context.kind === "schema";
	const message$1 = other?.message ?? context.message ?? (context.reference, issue.lang, void 0) ?? (isSchema ? (issue.lang, void 0) : null) ?? config$1.message ?? (issue.lang, void 0);
	if (message$1 !== void 0) issue.message = typeof message$1 === "function" ? message$1(issue) : message$1;
	if (isSchema) dataset.typed = false;
	if (dataset.issues) dataset.issues.push(issue);
	else dataset.issues = [issue];
}
function _isSameValueZero(value1, value2) {
	return value1 === value2 || Number.isNaN(value1) && Number.isNaN(value2);
}
function _isValidObjectKey(object$1, key) {
	return Object.prototype.hasOwnProperty.call(object$1, key) && key !== "__proto__" && key !== "prototype" && key !== "constructor";
}
function _joinExpects(values$1, separator) {
	const list = [...new Set(values$1)];
	if (list.length > 1) return `(${list.join(` ${separator} `)})`;
	return list[0] ?? "never";
}
function _standardSchema(schema) {
	schema["~standard"] = {
		version: 1,
		vendor: "valibot",
		validate: (value$1) => schema["~run"]({ value: value$1 }, getGlobalConfig())
	};
	return schema;
}
var ValiError = class extends Error {
	constructor(issues) {
		super(issues[0].message);
		this.name = "ValiError";
		this.issues = issues;
	}
};
function finite(message$1) {
	return {
		kind: "validation",
		type: "finite",
		reference: finite,
		async: false,
		expects: null,
		requirement: Number.isFinite,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "finite", dataset, config$1);
			return dataset;
		}
	};
}
function gtValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "gt_value",
		reference: gtValue,
		async: false,
		expects: `>${requirement instanceof Date ? requirement.toJSON() : _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value > this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : _stringify(dataset.value) });
			return dataset;
		}
	};
}
function integer(message$1) {
	return {
		kind: "validation",
		type: "integer",
		reference: integer,
		async: false,
		expects: null,
		requirement: Number.isInteger,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "integer", dataset, config$1);
			return dataset;
		}
	};
}
function maxLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_length",
		reference: maxLength,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length > this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}
function maxValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_value",
		reference: maxValue,
		async: false,
		expects: `<=${requirement instanceof Date ? requirement.toJSON() : _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value <= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : _stringify(dataset.value) });
			return dataset;
		}
	};
}
function minLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_length",
		reference: minLength,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length < this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}
function minValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_value",
		reference: minValue,
		async: false,
		expects: `>=${requirement instanceof Date ? requirement.toJSON() : _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value >= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : _stringify(dataset.value) });
			return dataset;
		}
	};
}
function parseJson$1(config$1, message$1) {
	return {
		kind: "transformation",
		type: "parse_json",
		reference: parseJson$1,
		config: config$1,
		message: message$1,
		async: false,
		"~run"(dataset, config$2) {
			try {
				dataset.value = JSON.parse(dataset.value, this.config?.reviver);
			} catch (error) {
				if (error instanceof Error) {
					_addIssue(this, "JSON", dataset, config$2, { received: `"${error.message}"` });
					dataset.typed = false;
				} else throw error;
			}
			return dataset;
		}
	};
}
function regex(requirement, message$1) {
	return {
		kind: "validation",
		type: "regex",
		reference: regex,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "format", dataset, config$1);
			return dataset;
		}
	};
}
var ABORT_EARLY_CONFIG = { abortEarly: true };
function getFallback(schema, dataset, config$1) {
	return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
}
function fallback(schema, fallback$1) {
	return _standardSchema({
		...schema,
		fallback: fallback$1,
		"~run"(dataset, config$1) {
			const outputDataset = schema["~run"](dataset, config$1);
			return outputDataset.issues ? {
				typed: true,
				value: getFallback(this, outputDataset, config$1)
			} : outputDataset;
		}
	});
}
function getDefault(schema, dataset, config$1) {
	return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
}
function is(schema, input) {
	return !schema["~run"]({ value: input }, ABORT_EARLY_CONFIG).issues;
}
function array(item, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "array",
		reference: array,
		expects: "Array",
		async: false,
		item,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < input.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.item["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function boolean(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "boolean",
		reference: boolean,
		expects: "boolean",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "boolean") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function custom(check$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "custom",
		reference: custom,
		expects: "unknown",
		async: false,
		check: check$1,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.check(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function literal(literal_, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "literal",
		reference: literal,
		expects: _stringify(literal_),
		async: false,
		literal: literal_,
		message: message$1,
		"~run"(dataset, config$1) {
			if (_isSameValueZero(dataset.value, this.literal)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function looseObject(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_object",
		reference: looseObject,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (_isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) dataset.value[key] = input[key];
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function nullable(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullable",
		reference: nullable,
		expects: `(${wrapped.expects} | null)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null) {
				if (this.default !== void 0) dataset.value = getDefault(this, dataset, config$1);
				if (dataset.value === null) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}
function nullish(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullish",
		reference: nullish,
		expects: `(${wrapped.expects} | null | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null || dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = getDefault(this, dataset, config$1);
				if (dataset.value === null || dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}
function number(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "number",
		reference: number,
		expects: "number",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "number" && !isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function object(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object",
		reference: object,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function optional(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "optional",
		reference: optional,
		expects: `(${wrapped.expects} | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}
function picklist(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "picklist",
		reference: picklist,
		expects: _joinExpects(options.map(_stringify), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.includes(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function record(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "record",
		reference: record,
		expects: "Object",
		async: false,
		key,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const entryKey in input) if (_isValidObjectKey(input, entryKey)) {
					const entryValue = input[entryKey];
					const keyDataset = this.key["~run"]({ value: entryKey }, config$1);
					if (keyDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "key",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of keyDataset.issues) {
							issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					const valueDataset = this.value["~run"]({ value: entryValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function string(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "string",
		reference: string,
		expects: "string",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "string") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function tuple(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple",
		reference: tuple,
		expects: "Array",
		async: false,
		items,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function _subIssues(datasets) {
	let issues;
	if (datasets) for (const dataset of datasets) if (issues) for (const issue of dataset.issues) issues.push(issue);
	else issues = dataset.issues;
	return issues;
}
function union(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "union",
		reference: union,
		expects: _joinExpects(options.map((option) => option.expects), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			let validDataset;
			let typedDatasets;
			let untypedDatasets;
			for (const schema of this.options) {
				const optionDataset = schema["~run"]({ value: dataset.value }, config$1);
				if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
				else typedDatasets = [optionDataset];
				else {
					validDataset = optionDataset;
					break;
				}
				else if (untypedDatasets) untypedDatasets.push(optionDataset);
				else untypedDatasets = [optionDataset];
			}
			if (validDataset) return validDataset;
			if (typedDatasets) {
				if (typedDatasets.length === 1) return typedDatasets[0];
				_addIssue(this, "type", dataset, config$1, { issues: _subIssues(typedDatasets) });
				dataset.typed = true;
			} else if (untypedDatasets?.length === 1) return untypedDatasets[0];
			else _addIssue(this, "type", dataset, config$1, { issues: _subIssues(untypedDatasets) });
			return dataset;
		}
	});
}
function unknown() {
	return _standardSchema({
		kind: "schema",
		type: "unknown",
		reference: unknown,
		expects: "unknown",
		async: false,
		"~run"(dataset) {
			dataset.typed = true;
			return dataset;
		}
	});
}
function parse(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, getGlobalConfig(config$1));
	if (dataset.issues) throw new ValiError(dataset.issues);
	return dataset.value;
}
function pipe(...pipe$1) {
	return _standardSchema({
		...pipe$1[0],
		pipe: pipe$1,
		"~run"(dataset, config$1) {
			for (const item of pipe$1) if (item.kind !== "metadata") {
				if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
					dataset.typed = false;
					break;
				}
				if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = item["~run"](dataset, config$1);
			}
			return dataset;
		}
	});
}
function safeParse(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, getGlobalConfig(config$1));
	return {
		typed: dataset.typed,
		success: !dataset.issues,
		output: dataset.value,
		issues: dataset.issues
	};
}
function isRecord(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
function recordsIn(list) {
	return Array.isArray(list) ? list.filter(isRecord) : [];
}
function recordOr(value) {
	return isRecord(value) ? value : {};
}
function stableText(value) {
	if (typeof value === "string") return JSON.stringify(value);
	if (Array.isArray(value)) return `[${Array.from(value, stableText).join()}]`;
	if (!isRecord(value)) return String(value ?? null);
	return `{${Object.keys(value).filter((key) => value[key] !== void 0).sort().map((key) => `${JSON.stringify(key)}:${stableText(value[key])}`).join()}}`;
}
function sameValue(a, b) {
	if (a === b) return true;
	return a !== void 0 && b !== void 0 && stableText(a) === stableText(b);
}
function setMember(record, key, value) {
	if (value === void 0) Reflect.deleteProperty(record, key);
	else Object.defineProperty(record, key, {
		value,
		writable: true,
		enumerable: true,
		configurable: true
	});
}
function distinctNames(names) {
	const taken = new Set();
	return names.map((name, index) => {
		let distinct = name || `#${index + 1}`;
		while (taken.has(distinct)) distinct += `#${index + 1}`;
		taken.add(distinct);
		return distinct;
	});
}
function groupBy(items, keyOf) {
	const groups = new Map();
	for (const item of items) {
		const key = keyOf(item);
		const group = groups.get(key);
		if (group) group.push(item);
		else groups.set(key, [item]);
	}
	return groups;
}
function* paired(before, after) {
	for (const [key, value] of before) yield [
		key,
		value,
		after.get(key)
	];
	for (const [key, value] of after) if (!before.has(key)) yield [
		key,
		void 0,
		value
	];
}
var LONG_INTEGER = /(?<![\d.])\d{16,}(?![\d.eE])/g;
var QUOTE_OR_SPECIAL = /"|(?<![\w.+-])(?:NaN|-?Infinity|-?[1-9]\d{15,})(?![\w.]|\s*:)/g;
var MAX_DIGITS = 4300;
function isRounded(digits) {
	return digits.length <= MAX_DIGITS && String(Number(digits)) !== digits;
}
function mayHoldRoundedInteger(text) {
	for (const [digits] of text.matchAll(LONG_INTEGER)) if (isRounded(digits)) return true;
	return false;
}
function createMarker() {
	return `number-${crypto.getRandomValues(new Uint32Array(4)).join("-")}:`;
}
function endOfString(text, start) {
	let quote = start;
	while ((quote = text.indexOf("\"", quote + 1)) !== -1) {
		let backslashes = 0;
		while (text[quote - 1 - backslashes] === "\\") backslashes++;
		if (backslashes % 2 === 0) return quote + 1;
	}
	return -1;
}
function parseWithSpecials(text) {
	const marker = createMarker();
	const tokens = new RegExp(QUOTE_OR_SPECIAL);
	let marked = "";
	let copied = 0;
	for (let match; match = tokens.exec(text);) if (match[0] === "\"") {
		const end = endOfString(text, match.index);
		if (end === -1) break;
		tokens.lastIndex = end;
	} else {
		marked += `${text.slice(copied, match.index)}"${marker}${match[0]}"`;
		copied = tokens.lastIndex;
	}
	if (copied === 0) return JSON.parse(text);
	return JSON.parse(marked + text.slice(copied), (_key, value) => {
		if (typeof value !== "string" || !value.startsWith(marker)) return value;
		const token = value.slice(marker.length);
		return isRounded(token) ? BigInt(token) : Number(token);
	});
}
function parseJson(text) {
	if (mayHoldRoundedInteger(text)) return parseWithSpecials(text);
	try {
		return JSON.parse(text);
	} catch {
		return parseWithSpecials(text);
	}
}
function isSpecial(value) {
	return typeof value === "number" ? !Number.isFinite(value) : typeof value === "bigint";
}
function holdsSpecial(value) {
	if (typeof value !== "object" || value === null) return isSpecial(value);
	return (Array.isArray(value) ? value : Object.values(value)).some(holdsSpecial);
}
function stringifyJson(value, indent) {
	if (!holdsSpecial(value)) return JSON.stringify(value, null, indent);
	const marker = createMarker();
	return JSON.stringify(value, (_key, item) => isSpecial(item) ? marker + String(item) : item, indent).replace(new RegExp(`"${marker}([^"]+)"`, "g"), "$1");
}
function withoutBigints(value) {
	if (typeof value === "bigint") return Number(value);
	if (Array.isArray(value)) return value.map(withoutBigints);
	if (!isRecord(value)) return value;
	return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withoutBigints(item)]));
}
function toHostJson(json) {
	return withoutBigints(json);
}
function createSerial() {
	let last = Promise.resolve();
	return (task) => {
		const result = last.then(task);
		last = result.catch(() => void 0);
		return result;
	};
}
function nodeKey(graphId, nodeId) {
	return graphId === null ? String(nodeId) : `${graphId}:${nodeId}`;
}
function definitionsOf(workflow) {
	const definitions = new Map();
	const pending = [workflow];
	for (const graph of pending) for (const subgraph of graph.definitions?.subgraphs ?? []) {
		if (definitions.has(subgraph.id)) continue;
		definitions.set(subgraph.id, subgraph);
		pending.push(subgraph);
	}
	return definitions;
}
function allGraphs(workflow) {
	const subgraphs = [...definitionsOf(workflow)].map(([graphId, graph]) => ({
		graphId,
		graph
	}));
	return [{
		graphId: null,
		graph: workflow
	}, ...subgraphs];
}
function nodesOf(graph) {
	return Array.isArray(graph.nodes) ? graph.nodes : [];
}
function allNodes(workflow) {
	return allGraphs(workflow).flatMap(({ graphId, graph }) => nodesOf(graph).map((node) => ({
		graphId,
		node
	})));
}
function findNode(graph, nodeId) {
	return nodesOf(graph).find((node) => String(node.id) === String(nodeId));
}
function nodeTitle(node, definitions) {
	return String(node.title || definitions.get(node.type)?.name || node.type);
}
function executionId(trail, nodeId) {
	return [...trail.map(({ instance }) => instance.id), nodeId].join(":");
}
function resolveExecutionId(workflow, id) {
	const definitions = definitionsOf(workflow);
	const [rootId = "", ...innerIds] = id.split(":");
	const trail = [];
	let node = findNode(workflow, rootId);
	for (const innerId of innerIds) {
		const subgraph = node && definitions.get(node.type);
		if (!node || !subgraph) return void 0;
		trail.push({
			instance: node,
			subgraph
		});
		node = findNode(subgraph, innerId);
	}
	return node && {
		graphId: trail.at(-1)?.subgraph.id ?? null,
		node,
		trail
	};
}
function shortestTrails(workflow) {
	const definitions = definitionsOf(workflow);
	const trails = new Map([[null, []]]);
	for (const trail of trails.values()) for (const instance of nodesOf(trail.at(-1)?.subgraph ?? workflow)) {
		const subgraph = definitions.get(instance.type);
		if (subgraph && !trails.has(subgraph.id)) trails.set(subgraph.id, [...trail, {
			instance,
			subgraph
		}]);
	}
	return trails;
}
function hasRecursiveSubgraph(workflow) {
	const unresolved = definitionsOf(workflow);
	for (let size = 1e400; unresolved.size < size;) {
		size = unresolved.size;
		for (const [id, subgraph] of unresolved) if (!nodesOf(subgraph).some(({ type }) => unresolved.has(type))) unresolved.delete(id);
	}
	return unresolved.size > 0;
}
var instanceOfAny = (object, constructors) => constructors.some((c) => object instanceof c);
var idbProxyableTypes;
var cursorAdvanceMethods;
function getIdbProxyableTypes() {
	return idbProxyableTypes || (idbProxyableTypes = [
		IDBIndex,
		IDBObjectStore,
		IDBCursor,
		IDBDatabase,
		IDBTransaction
	]);
}
function getCursorAdvanceMethods() {
	return cursorAdvanceMethods || (cursorAdvanceMethods = [
		"advance",
		"continue",
		"continuePrimaryKey"
	].map((method) => IDBCursor.prototype[method]));
}
var transactionDoneMap = new WeakMap();
var transformCache = new WeakMap();
var reverseTransformCache = new WeakMap();
function promisifyRequest(request) {
	const promise = new Promise((resolve, reject) => {
		const unlisten = () => {
			request.removeEventListener("success", success);
			request.removeEventListener("error", error);
		};
		const success = () => {
			resolve(wrap$1(request.result));
			unlisten();
		};
		const error = () => {
			reject(request.error);
			unlisten();
		};
		request.addEventListener("success", success);
		request.addEventListener("error", error);
	});
	reverseTransformCache.set(promise, request);
	return promise;
}
function cacheDonePromiseForTransaction(tx) {
	if (transactionDoneMap.has(tx)) return;
	const done = new Promise((resolve, reject) => {
		const unlisten = () => {
			tx.removeEventListener("complete", complete);
			tx.removeEventListener("error", error);
			tx.removeEventListener("abort", error);
		};
		const complete = () => {
			resolve();
			unlisten();
		};
		const error = () => {
			reject(tx.error || new DOMException("AbortError", "AbortError"));
			unlisten();
		};
		tx.addEventListener("complete", complete);
		tx.addEventListener("error", error);
		tx.addEventListener("abort", error);
	});
	transactionDoneMap.set(tx, done);
}
var idbProxyTraps = {
	get(target, prop, receiver) {
		if (target instanceof IDBTransaction) {
			if (prop === "done") return transactionDoneMap.get(target);
			if (prop === "store") return receiver.objectStoreNames[1] ? void 0 : receiver.objectStore(receiver.objectStoreNames[0]);
		}
		return wrap$1(target[prop]);
	},
	set(target, prop, value) {
		target[prop] = value;
		return true;
	},
	has(target, prop) {
		if (target instanceof IDBTransaction && (prop === "done" || prop === "store")) return true;
		return prop in target;
	}
};
function replaceTraps(callback) {
	idbProxyTraps = callback(idbProxyTraps);
}
function wrapFunction(func) {
	if (getCursorAdvanceMethods().includes(func)) return function(...args) {
		func.apply(unwrap(this), args);
		return wrap$1(this.request);
	};
	return function(...args) {
		return wrap$1(func.apply(unwrap(this), args));
	};
}
function transformCachableValue(value) {
	if (typeof value === "function") return wrapFunction(value);
	if (value instanceof IDBTransaction) cacheDonePromiseForTransaction(value);
	if (instanceOfAny(value, getIdbProxyableTypes())) return new Proxy(value, idbProxyTraps);
	return value;
}
function wrap$1(value) {
	if (value instanceof IDBRequest) return promisifyRequest(value);
	if (transformCache.has(value)) return transformCache.get(value);
	const newValue = transformCachableValue(value);
	if (!Object.is(newValue, value)) {
		transformCache.set(value, newValue);
		reverseTransformCache.set(newValue, value);
	}
	return newValue;
}
var unwrap = (value) => reverseTransformCache.get(value);
function openDB(name, version, { blocked, upgrade, blocking, terminated } = {}) {
	const request = indexedDB.open(name, version);
	const openPromise = wrap$1(request);
	if (upgrade) request.addEventListener("upgradeneeded", (event) => {
		upgrade(wrap$1(request.result), event.oldVersion, event.newVersion, wrap$1(request.transaction), event);
	});
	if (blocked) request.addEventListener("blocked", (event) => blocked(event.oldVersion, event.newVersion, event));
	openPromise.then((db) => {
		if (terminated) db.addEventListener("close", () => terminated());
		if (blocking) db.addEventListener("versionchange", (event) => blocking(event.oldVersion, event.newVersion, event));
	}).catch(() => {});
	return openPromise;
}
var readMethods = [
	"get",
	"getKey",
	"getAll",
	"getAllKeys",
	"count"
];
var writeMethods = [
	"put",
	"add",
	"delete",
	"clear"
];
var cachedMethods = {};
function getMethod(target, prop) {
	if (!(target instanceof IDBDatabase && !(prop in target) && typeof prop === "string")) return;
	if (cachedMethods[prop]) return cachedMethods[prop];
	const targetFuncName = prop.replace(/FromIndex$/, "");
	const useIndex = prop !== targetFuncName;
	const isWrite = writeMethods.includes(targetFuncName);
	if (!(targetFuncName in (useIndex ? IDBIndex : IDBObjectStore).prototype) || !(isWrite || readMethods.includes(targetFuncName))) return;
	const method = async function(storeName, ...args) {
		const tx = this.transaction(storeName, isWrite ? "readwrite" : "readonly");
		let target = tx.store;
		if (useIndex) target = target.index(args.shift());
		return (await Promise.all([target[targetFuncName](...args), isWrite && tx.done]))[0];
	};
	return cachedMethods[prop] = method;
}
replaceTraps((oldTraps) => ({
	...oldTraps,
	get: (target, prop, receiver) => getMethod(target, prop) || oldTraps.get(target, prop, receiver),
	has: (target, prop) => !!getMethod(target, prop) || oldTraps.has(target, prop)
}));
var advanceMethodProps = [
	"advance",
	"continue",
	"continuePrimaryKey"
];
var methodMap = {};
var advanceResults = new WeakMap();
var ittrProxiedCursorToOriginalProxy = new WeakMap();
var cursorIteratorTraps = { get(target, prop) {
	if (!advanceMethodProps.includes(prop)) return target[prop];
	let cachedFunc = methodMap[prop];
	if (!cachedFunc) cachedFunc = methodMap[prop] = function(...args) {
		advanceResults.set(this, ittrProxiedCursorToOriginalProxy.get(this)[prop](...args));
	};
	return cachedFunc;
} };
async function* iterate(...args) {
	let cursor = this;
	if (!(cursor instanceof IDBCursor)) cursor = await cursor.openCursor(...args);
	if (!cursor) return;
	cursor = cursor;
	const proxiedCursor = new Proxy(cursor, cursorIteratorTraps);
	ittrProxiedCursorToOriginalProxy.set(proxiedCursor, cursor);
	reverseTransformCache.set(proxiedCursor, unwrap(cursor));
	while (cursor) {
		yield proxiedCursor;
		cursor = await (advanceResults.get(proxiedCursor) || cursor.continue());
		advanceResults.delete(proxiedCursor);
	}
}
function isIteratorProp(target, prop) {
	return prop === Symbol.asyncIterator && instanceOfAny(target, [
		IDBIndex,
		IDBObjectStore,
		IDBCursor
	]) || prop === "iterate" && instanceOfAny(target, [IDBIndex, IDBObjectStore]);
}
replaceTraps((oldTraps) => ({
	...oldTraps,
	get(target, prop, receiver) {
		if (isIteratorProp(target, prop)) return iterate;
		return oldTraps.get(target, prop, receiver);
	},
	has(target, prop) {
		return isIteratorProp(target, prop) || oldTraps.has(target, prop);
	}
}));
var MIGRATIONS = [(database) => {
	database.createObjectStore("entries", { keyPath: "id" }).createIndex("promptId", "promptId");
	database.createObjectStore("payloads");
	database.createObjectStore("shelves", { keyPath: "id" });
	database.createObjectStore("files", { keyPath: "name" });
	database.createObjectStore("inbox", { keyPath: "id" });
}];
var OPEN_TIMEOUT = 8e3;
function databaseName(user) {
	return `backtrail-history:${user}`;
}
var FAULTS = {
	QuotaExceededError: "quota",
	BlockedError: "blocked",
	VersionError: "newer",
	InvalidStateError: "closed",
	AbortError: "closed"
};
function faultOf(error) {
	return FAULTS[error?.name ?? ""] ?? "unavailable";
}
var Connection = class {
	name;
	onUnblocked;
	current;
	opening;
	constructor(name, onUnblocked) {
		this.name = name;
		this.onUnblocked = onUnblocked;
	}
	async open() {
		return this.current ?? (this.opening ??= this.connect());
	}
	close() {
		this.current?.close();
		this.current = void 0;
	}
	connect() {
		return new Promise((resolve, reject) => {
			let wasBlocked = false;
			const blocked = () => {
				wasBlocked = true;
				reject(new DOMException("The database is held open", "BlockedError"));
			};
			const timer = setTimeout(blocked, OPEN_TIMEOUT);
			this.request(blocked).then((database) => resolve(this.current = database), reject).finally(() => {
				clearTimeout(timer);
				this.opening = void 0;
				if (wasBlocked) this.onUnblocked?.();
			});
		});
	}
	async request(blocked) {
		return openDB(this.name, MIGRATIONS.length, {
			upgrade(database, from) {
				for (const migrate of MIGRATIONS.slice(from)) migrate(database);
			},
			blocked,
			blocking: () => this.close(),
			terminated: () => this.close()
		});
	}
};
var NAME = "StoreError";
function storeError(code, cause) {
	return Object.assign(new Error(code, { cause }), { name: NAME });
}
function storeErrorCode(error) {
	return error instanceof Error && error.name === NAME ? error.message : void 0;
}
var proxyMarker = Symbol("Comlink.proxy");
var createEndpoint = Symbol("Comlink.endpoint");
var releaseProxy = Symbol("Comlink.releaseProxy");
var finalizer = Symbol("Comlink.finalizer");
var throwMarker = Symbol("Comlink.thrown");
var isObject = (val) => typeof val === "object" && val !== null || typeof val === "function";
var transferHandlers = new Map([["proxy", {
	canHandle: (val) => isObject(val) && val[proxyMarker],
	serialize(obj) {
		const { port1, port2 } = new MessageChannel();
		expose(obj, port1);
		return [port2, [port2]];
	},
	deserialize(port) {
		port.start();
		return wrap(port);
	}
}], ["throw", {
	canHandle: (value) => isObject(value) && throwMarker in value,
	serialize({ value }) {
		let serialized;
		if (value instanceof Error) serialized = {
			isError: true,
			value: {
				message: value.message,
				name: value.name,
				stack: value.stack
			}
		};
		else serialized = {
			isError: false,
			value
		};
		return [serialized, []];
	},
	deserialize(serialized) {
		if (serialized.isError) throw Object.assign(new Error(serialized.value.message), serialized.value);
		throw serialized.value;
	}
}]]);
function isAllowedOrigin(allowedOrigins, origin) {
	for (const allowedOrigin of allowedOrigins) {
		if (origin === allowedOrigin || allowedOrigin === "*") return true;
		if (allowedOrigin instanceof RegExp && allowedOrigin.test(origin)) return true;
	}
	return false;
}
function expose(obj, ep = globalThis, allowedOrigins = ["*"]) {
	ep.addEventListener("message", function callback(ev) {
		if (!ev || !ev.data) return;
		if (!isAllowedOrigin(allowedOrigins, ev.origin)) {
			console.warn(`Invalid origin '${ev.origin}' for comlink proxy`);
			return;
		}
		const { id, type, path } = Object.assign({ path: [] }, ev.data);
		const argumentList = (ev.data.argumentList || []).map(fromWireValue);
		let returnValue;
		try {
			const parent = path.slice(0, -1).reduce((obj, prop) => obj[prop], obj);
			const rawValue = path.reduce((obj, prop) => obj[prop], obj);
			switch (type) {
				case "GET":
					returnValue = rawValue;
					break;
				case "SET":
					parent[path.slice(-1)[0]] = fromWireValue(ev.data.value);
					returnValue = true;
					break;
				case "APPLY":
					returnValue = rawValue.apply(parent, argumentList);
					break;
				case "CONSTRUCT":
					returnValue = proxy(new rawValue(...argumentList));
					break;
				case "ENDPOINT":
					{
						const { port1, port2 } = new MessageChannel();
						expose(obj, port2);
						returnValue = transfer(port1, [port1]);
					}
					break;
				case "RELEASE":
					returnValue = void 0;
					break;
				default: return;
			}
		} catch (value) {
			returnValue = {
				value,
				[throwMarker]: 0
			};
		}
		Promise.resolve(returnValue).catch((value) => {
			return {
				value,
				[throwMarker]: 0
			};
		}).then((returnValue) => {
			const [wireValue, transferables] = toWireValue(returnValue);
			ep.postMessage(Object.assign(Object.assign({}, wireValue), { id }), transferables);
			if (type === "RELEASE") {
				ep.removeEventListener("message", callback);
				closeEndPoint(ep);
				if (finalizer in obj && typeof obj[finalizer] === "function") obj[finalizer]();
			}
		}).catch((error) => {
			const [wireValue, transferables] = toWireValue({
				value: new TypeError("Unserializable return value"),
				[throwMarker]: 0
			});
			ep.postMessage(Object.assign(Object.assign({}, wireValue), { id }), transferables);
		});
	});
	if (ep.start) ep.start();
}
function isMessagePort(endpoint) {
	return endpoint.constructor.name === "MessagePort";
}
function closeEndPoint(endpoint) {
	if (isMessagePort(endpoint)) endpoint.close();
}
function wrap(ep, target) {
	const pendingListeners = new Map();
	ep.addEventListener("message", function handleMessage(ev) {
		const { data } = ev;
		if (!data || !data.id) return;
		const resolver = pendingListeners.get(data.id);
		if (!resolver) return;
		try {
			resolver(data);
		} finally {
			pendingListeners.delete(data.id);
		}
	});
	return createProxy(ep, pendingListeners, [], target);
}
function throwIfProxyReleased(isReleased) {
	if (isReleased) throw new Error("Proxy has been released and is not useable");
}
function releaseEndpoint(ep) {
	return requestResponseMessage(ep, new Map(), { type: "RELEASE" }).then(() => {
		closeEndPoint(ep);
	});
}
var proxyCounter = new WeakMap();
var proxyFinalizers = "FinalizationRegistry" in globalThis && new FinalizationRegistry((ep) => {
	const newCount = (proxyCounter.get(ep) || 0) - 1;
	proxyCounter.set(ep, newCount);
	if (newCount === 0) releaseEndpoint(ep);
});
function registerProxy(proxy, ep) {
	const newCount = (proxyCounter.get(ep) || 0) + 1;
	proxyCounter.set(ep, newCount);
	if (proxyFinalizers) proxyFinalizers.register(proxy, ep, proxy);
}
function unregisterProxy(proxy) {
	if (proxyFinalizers) proxyFinalizers.unregister(proxy);
}
function createProxy(ep, pendingListeners, path = [], target = function() {}) {
	let isProxyReleased = false;
	const proxy = new Proxy(target, {
		get(_target, prop) {
			throwIfProxyReleased(isProxyReleased);
			if (prop === releaseProxy) return () => {
				unregisterProxy(proxy);
				releaseEndpoint(ep);
				pendingListeners.clear();
				isProxyReleased = true;
			};
			if (prop === "then") {
				if (path.length === 0) return { then: () => proxy };
				const r = requestResponseMessage(ep, pendingListeners, {
					type: "GET",
					path: path.map((p) => p.toString())
				}).then(fromWireValue);
				return r.then.bind(r);
			}
			return createProxy(ep, pendingListeners, [...path, prop]);
		},
		set(_target, prop, rawValue) {
			throwIfProxyReleased(isProxyReleased);
			const [value, transferables] = toWireValue(rawValue);
			return requestResponseMessage(ep, pendingListeners, {
				type: "SET",
				path: [...path, prop].map((p) => p.toString()),
				value
			}, transferables).then(fromWireValue);
		},
		apply(_target, _thisArg, rawArgumentList) {
			throwIfProxyReleased(isProxyReleased);
			const last = path[path.length - 1];
			if (last === createEndpoint) return requestResponseMessage(ep, pendingListeners, { type: "ENDPOINT" }).then(fromWireValue);
			if (last === "bind") return createProxy(ep, pendingListeners, path.slice(0, -1));
			const [argumentList, transferables] = processArguments(rawArgumentList);
			return requestResponseMessage(ep, pendingListeners, {
				type: "APPLY",
				path: path.map((p) => p.toString()),
				argumentList
			}, transferables).then(fromWireValue);
		},
		construct(_target, rawArgumentList) {
			throwIfProxyReleased(isProxyReleased);
			const [argumentList, transferables] = processArguments(rawArgumentList);
			return requestResponseMessage(ep, pendingListeners, {
				type: "CONSTRUCT",
				path: path.map((p) => p.toString()),
				argumentList
			}, transferables).then(fromWireValue);
		}
	});
	registerProxy(proxy, ep);
	return proxy;
}
function myFlat(arr) {
	return Array.prototype.concat.apply([], arr);
}
function processArguments(argumentList) {
	const processed = argumentList.map(toWireValue);
	return [processed.map((v) => v[0]), myFlat(processed.map((v) => v[1]))];
}
var transferCache = new WeakMap();
function transfer(obj, transfers) {
	transferCache.set(obj, transfers);
	return obj;
}
function proxy(obj) {
	return Object.assign(obj, { [proxyMarker]: true });
}
function toWireValue(value) {
	for (const [name, handler] of transferHandlers) if (handler.canHandle(value)) {
		const [serializedValue, transferables] = handler.serialize(value);
		return [{
			type: "HANDLER",
			name,
			value: serializedValue
		}, transferables];
	}
	return [{
		type: "RAW",
		value
	}, transferCache.get(value) || []];
}
function fromWireValue(value) {
	switch (value.type) {
		case "HANDLER": return transferHandlers.get(value.name).deserialize(value.value);
		case "RAW": return value.value;
	}
}
function requestResponseMessage(ep, pendingListeners, msg, transfers) {
	return new Promise((resolve) => {
		const id = generateUUID();
		pendingListeners.set(id, resolve);
		if (ep.start) ep.start();
		ep.postMessage(Object.assign({ id }, msg), transfers);
	});
}
function generateUUID() {
	return new Array(4).fill(0).map(() => Math.floor(Math.random() * Number.MAX_SAFE_INTEGER).toString(16)).join("-");
}
var CATALOG = "catalog";
var ID_PATTERN = "[0-9a-f]{12}";
function newId() {
	return Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
function isWellFormedId(id) {
	return new RegExp(`^${ID_PATTERN}$`).test(id);
}
function shelfIdOf(id) {
	return id.split("-", 1).join();
}
function versionIdOf(id) {
	return id.split("-", 2).join("-");
}
function runId(versionId, promptId) {
	return `${versionId}-run-${promptId}`;
}
function thumbnailId(ownerId) {
	return `${ownerId}-thumbnail`;
}
function catalogId(id) {
	return `${CATALOG}-${id}`;
}
function newestFirst(a, b) {
	return b.time - a.time || (a.id < b.id ? 1 : -1);
}
function widgetValueList(node) {
	const values = node.widgets_values;
	if (Array.isArray(values)) return Array.from(values, (value) => value ?? null);
	return isRecord(values) ? Object.values(values) : [];
}
function embeddedNames(node, values) {
	const named = node.widgets_values_named;
	if (!isRecord(named)) return [];
	const names = Object.keys(named);
	if (!names.some((name) => /^\d+$/.test(name)) && names.length === values.length) return names;
	const misfit = names.findIndex((name, i) => !sameValue(named[name], values[i]));
	return misfit < 0 ? names : names.slice(0, misfit);
}
function knownWidgetNames(node, recorded) {
	if (isRecord(node.widgets_values)) return Object.keys(node.widgets_values);
	const values = widgetValueList(node);
	const names = recorded?.some(Boolean) ? recorded : embeddedNames(node, values);
	return values.map((_, index) => names[index]?.replace(/^#\d+$/, "") ?? "");
}
function labelledValues(node, names) {
	const values = widgetValueList(node);
	return distinctNames(names).map((name, index) => ({
		name,
		value: values[index] ?? null
	}));
}
function widgetValuesOf({ widgetNames }, graphId, node) {
	return labelledValues(node, knownWidgetNames(node, widgetNames[nodeKey(graphId, node.id)]));
}
var SEED_NAME = /(^|[._ ])seed(_\d+)?$/i;
var MOVING_CONTROLS = [
	"randomize",
	"increment",
	"decrement"
];
function isSeed(values, index) {
	const { name = "", value } = values[index] ?? {};
	if (typeof value !== "number" && typeof value !== "bigint") return false;
	return SEED_NAME.test(name) || MOVING_CONTROLS.includes(values[index + 1]?.value ?? null);
}
function promotionsOf({ properties }) {
	return [recordOr(properties).proxyWidgets].flat().filter(Array.isArray);
}
var OTHER_NODE_FIELDS = new Set(`id type order inputs outputs properties widgets_values widgets_values_named
   title mode pos size flags color bgcolor boxcolor shape showAdvanced`.split(/\s+/));
var STAMPED_PROPERTIES = new Set([
	"cnr_id",
	"aux_id",
	"ver",
	"proxyWidgetErrorQuarantine"
]);
var STAMPED_EXTRA = /^(ds|linearMode|reroutes|linkExtensions|linkPresentation|frontendVersion|workflowRendererVersion|node_versions|comfy_fork_version|prompt|ue_links|links_added_by_ue|VHS_.*)$/;
function isEmpty(value) {
	if (Array.isArray(value)) return value.length === 0;
	return isRecord(value) ? Object.keys(value).length === 0 : value == null;
}
function collect(rows) {
	const attributes = new Map();
	for (const [kind, field, value] of rows) {
		if (isEmpty(value)) continue;
		attributes.set(`${kind}/${field}`, {
			kind,
			field,
			value
		});
	}
	return attributes;
}
function pixels(coordinates) {
	if (typeof coordinates !== "object" || coordinates === null) return [];
	return Object.values(coordinates).map((n) => Math.round(Number(n)) || 0);
}
function point(coordinates) {
	return pixels(coordinates).slice(0, 2);
}
function truthyMembers(record) {
	return Object.fromEntries(Object.entries(recordOr(record)).filter(([, value]) => value));
}
function slotNames(slots) {
	return distinctNames(recordsIn(slots).map(({ name }) => String(name ?? "")));
}
function labelRows(node) {
	const inputNames = slotNames(node.inputs);
	return ["inputs", "outputs"].flatMap((side) => recordsIn(node[side]).flatMap(({ name, label }, index) => {
		if (!label || label === String(name).split(".").at(-1)) return [];
		return [[
			"label",
			`${side}.${side === "inputs" ? inputNames[index] : index}`,
			label
		]];
	}));
}
function propertyRows(node) {
	return Object.entries(recordOr(node.properties)).flatMap(([name, value]) => {
		if (STAMPED_PROPERTIES.has(name)) return [];
		if (name === "Node name for S&R" && value === node.type) return [];
		if (name === "proxyWidgets") return [[
			"promoted",
			name,
			value
		]];
		return [[
			name === "previewExposures" ? "layout" : "property",
			name,
			value
		]];
	});
}
function nodeAttributes(node, isInstance) {
	const { color, bgcolor, boxcolor } = node;
	return collect([
		[
			"mode",
			void 0,
			node.mode ?? 0
		],
		[
			"title",
			void 0,
			node.title || void 0
		],
		...isInstance ? [] : labelRows(node),
		...propertyRows(node),
		...Object.keys(node).filter((field) => !OTHER_NODE_FIELDS.has(field)).map((field) => [
			"data",
			field,
			node[field]
		]),
		[
			"layout",
			"pos",
			point(node.pos)
		],
		[
			"layout",
			"size",
			point(node.size)
		],
		[
			"layout",
			"flags",
			truthyMembers(node.flags)
		],
		[
			"layout",
			"colors",
			truthyMembers({
				color,
				bgcolor,
				boxcolor
			})
		],
		[
			"layout",
			"shape",
			node.shape
		],
		[
			"layout",
			"showAdvanced",
			node.showAdvanced || void 0
		]
	]);
}
function graphAttributes(graph, isRoot) {
	const definitionRows = [
		[
			"subgraph",
			"name",
			graph.name
		],
		[
			"subgraph",
			"description",
			graph.description || void 0
		],
		[
			"promoted",
			"widgets",
			graph.widgets
		],
		[
			"layout",
			"inputNode",
			point(recordOr(graph.inputNode).bounding)
		],
		[
			"layout",
			"outputNode",
			point(recordOr(graph.outputNode).bounding)
		]
	];
	return collect([
		...isRoot ? [] : definitionRows,
		[
			"data",
			"config",
			graph.config
		],
		...Object.entries(recordOr(graph.extra)).filter(([field]) => !STAMPED_EXTRA.test(field)).map(([field, value]) => [
			"setting",
			field,
			value
		])
	]);
}
var ATTRIBUTE_KINDS = [
	"mode",
	"title",
	"label",
	"property",
	"promoted",
	"data",
	"subgraph",
	"setting",
	"layout"
];
function isNodeChange(change) {
	return change.kind.startsWith("node-");
}
function isDefinitionChange(change) {
	return change.kind.startsWith("subgraph-");
}
function isPortChange(change) {
	return change.kind === "input" || change.kind === "output";
}
function isGroupChange(change) {
	return change.kind.startsWith("group");
}
function isAttributeChange(change) {
	return ATTRIBUTE_KINDS.some((kind) => kind === change.kind);
}
function isOneSided(change) {
	return change.before === void 0 || change.after === void 0;
}
function createChange(place, particulars) {
	const { kind, field, index } = particulars;
	const subject = kind.replace(/-(added|removed|replaced)$/, "");
	const position = kind.startsWith("group") ? index : void 0;
	return {
		id: JSON.stringify([
			subject,
			place.graph,
			place.node,
			field,
			position
		]),
		layout: kind.endsWith("layout"),
		requires: [],
		...place,
		...particulars
	};
}
function valueChange(value) {
	const { field, before, after, ...place } = value;
	return createChange({
		path: [],
		...place
	}, {
		kind: "value",
		field,
		before,
		after
	});
}
var MAX_OUTPUTS = 1e4;
function linkKey(target, input) {
	return `${target}/${input}`;
}
function goesByName(source, definitions) {
	return source.node === "-10" || definitions.has(source.nodeType);
}
function sourceIdentity(source, definitions) {
	const output = goesByName(source, definitions) ? source.output : source.slot;
	return JSON.stringify([source.node, output]);
}
function linkRecords(graph) {
	const parents = new Map(recordsIn(recordOr(graph.extra).linkExtensions).map((extension) => [extension.id, extension.parentId]));
	const records = new Map();
	for (const link of Array.isArray(graph.links) ? graph.links : []) if (isRecord(link)) records.set(link.id, link);
	else if (Array.isArray(link)) {
		const [id, origin_id, origin_slot, target_id, target_slot, type] = link;
		const ends = {
			origin_id,
			origin_slot,
			target_id,
			target_slot
		};
		records.set(id, {
			id,
			...ends,
			type,
			parentId: parents.get(id)
		});
	}
	return records;
}
function originsOf(graph, definitions) {
	const origins = new Map();
	origins.set("-10", {
		nodeType: "",
		title: "",
		outputs: slotNames(graph.inputs)
	});
	for (const node of nodesOf(graph)) origins.set(String(node.id), {
		nodeType: node.type,
		title: nodeTitle(node, definitions),
		outputs: slotNames(node.outputs)
	});
	return origins;
}
function readLinks(graph, definitions) {
	const records = linkRecords(graph);
	const origins = originsOf(graph, definitions);
	const presentations = recordOr(recordOr(graph.extra).linkPresentation);
	const links = new Map();
	function read(target, input, slot) {
		const record = [slot.link, slot.linkIds].flat().map((id) => records.get(id)).find((held) => held && String(held.target_id) === target);
		const node = String(record?.origin_id);
		const origin = origins.get(node);
		if (!record || !origin) return;
		const index = Number(record.origin_slot);
		const source = {
			node,
			nodeType: origin.nodeType,
			title: origin.title,
			output: origin.outputs[index] ?? "",
			slot: index,
			dataType: record.type,
			toWidget: isRecord(slot.widget)
		};
		if (!(goesByName(source, definitions) ? index in origin.outputs : Number.isInteger(index) && index >= 0 && index < MAX_OUTPUTS)) return;
		const { id, parentId } = record;
		const link = {
			target,
			input,
			source,
			id,
			parentId,
			presentation: presentations[String(id)]
		};
		links.set(linkKey(target, input), link);
	}
	const targets = [...nodesOf(graph), {
		id: "-20",
		inputs: graph.outputs
	}];
	for (const { id, inputs } of targets) {
		const names = slotNames(inputs);
		recordsIn(inputs).forEach((slot, index) => {
			read(String(id), names[index] ?? "", slot);
		});
	}
	return links;
}
function graphModel(json, definitions, recordedNames) {
	const nodes = new Map();
	for (const node of nodesOf(json)) {
		const widgetNames = knownWidgetNames(node, recordedNames(node));
		nodes.set(String(node.id), {
			json: node,
			widgetNames
		});
	}
	return {
		json,
		nodes,
		links: readLinks(json, definitions)
	};
}
function workflowModel({ workflow, widgetNames }) {
	const definitions = definitionsOf(workflow);
	const graphs = new Map();
	for (const { graphId, graph } of allGraphs(workflow)) {
		const recordedNames = (node) => widgetNames[nodeKey(graphId, node.id)];
		graphs.set(graphId, graphModel(graph, definitions, recordedNames));
	}
	return {
		definitions,
		graphs
	};
}
function* counterparts(own, other) {
	for (const [graphId, { nodes }] of own.graphs) for (const [id, node] of nodes) {
		const match = other.graphs.get(graphId)?.nodes.get(id);
		if (match?.json.type !== node.json.type) continue;
		yield {
			key: nodeKey(graphId, id),
			node,
			match
		};
	}
}
var PORT_LISTS = {
	input: "inputs",
	output: "outputs"
};
function portsOf(owner, list) {
	const names = slotNames(owner[list]);
	return new Map(recordsIn(owner[list]).map((port, index) => [names[index] ?? "", port]));
}
function portIdentity({ name, type, label }) {
	return stableText([type, label || name]);
}
function readRouting(graph, links) {
	return {
		reroutes: recordsIn(graph.reroutes ?? recordOr(graph.extra).reroutes),
		floatingLinks: recordsIn(graph.floatingLinks),
		links: [...links].filter(([, link]) => link.parentId != null || link.presentation != null).map(([key, { parentId, presentation }]) => [key, {
			parentId,
			presentation
		}])
	};
}
function rerouteChains(reroutes) {
	const byId = new Map(reroutes.map((reroute) => [reroute.id, reroute]));
	return (parentId) => {
		const chain = new Set();
		let reroute = byId.get(parentId);
		while (reroute && !chain.has(reroute)) {
			chain.add(reroute);
			reroute = byId.get(reroute.parentId);
		}
		return [...chain];
	};
}
function routingIdentity(routing) {
	const chainOf = rerouteChains(routing.reroutes);
	const route = (parentId) => chainOf(parentId).map(({ pos }) => point(pos));
	const attached = routing.links.flatMap(([key, link]) => {
		const points = route(link.parentId);
		return points.length === 0 && link.presentation == null ? [] : stableText([
			key,
			points,
			link.presentation
		]);
	});
	const floating = routing.floatingLinks.map((link) => stableText([`${link.origin_id}>${link.target_id}`, route(link.parentId)]));
	return [...attached, ...floating].sort().join();
}
function groupTitle(group) {
	return String(group.title ?? "");
}
var DEFAULT_FONT_SIZE = 24;
function groupLook(group) {
	return stableText([
		pixels(group.bounding),
		group.color,
		group.font_size ?? DEFAULT_FONT_SIZE,
		truthyMembers(group.flags)
	]);
}
var LIKENESSES = [
	(group) => stableText([groupTitle(group), groupLook(group)]),
	(group) => stableText([groupTitle(group), group.id]),
	groupTitle,
	groupLook,
	(group) => group.id ?? Symbol()
];
function pairGroups(before, after) {
	const pairs = new Map();
	const free = new Map(after.entries());
	for (const likeness of LIKENESSES) {
		const candidates = groupBy(free, ([, group]) => likeness(group));
		for (const [index, group] of before.entries()) {
			if (pairs.has(index)) continue;
			const [match] = candidates.get(likeness(group))?.shift() ?? [];
			if (match === void 0) continue;
			pairs.set(index, match);
			free.delete(match);
		}
	}
	return pairs;
}
function thing(kind, graph, name) {
	return `${kind}/${graph}/${name}`;
}
function subjectOf(change) {
	const { kind, graph } = change;
	if (isNodeChange(change)) return thing("node", graph, change.node);
	if (isDefinitionChange(change)) return thing("subgraph", graph);
	if (isPortChange(change) && isOneSided(change)) return thing(kind, graph, change.field);
}
function usedByNode(node, side) {
	const definition = thing("subgraph", node.type);
	if (side === "before") return [definition];
	const promoted = Object.keys(recordOr(node.widgets_values_named));
	return [
		definition,
		...[...slotNames(node.inputs), ...promoted].map((name) => thing("input", node.type, name)),
		...slotNames(node.outputs).map((name) => thing("output", node.type, name))
	];
}
function usedByLink(change, side) {
	const { graph, node, nodeType, field } = change;
	const source = change[side];
	if (!source) return [];
	return [
		thing("node", graph, node),
		thing("node", graph, source.node),
		node === "-20" ? thing("output", graph, field) : thing("input", nodeType, field),
		source.node === "-10" ? thing("input", graph, source.output) : thing("output", source.nodeType, source.output)
	];
}
function usedBy(change, side) {
	if (change[side] === void 0) return [];
	if (change.kind === "link") return usedByLink(change, side);
	if (isNodeChange(change)) return change[side] ? usedByNode(change[side].json, side) : [];
	if (isDefinitionChange(change)) return (change[side] ? nodesOf(change[side]) : []).flatMap((node) => usedByNode(node, side));
	if (change.kind === "value" && isOneSided(change)) return [thing("input", change.nodeType, change.field)];
	const promoted = change.kind === "promoted" && change[side];
	if (!Array.isArray(promoted)) return [];
	return promoted.filter(Array.isArray).map(([node, name]) => String(node) === "-1" ? thing("input", change.nodeType, name) : thing("node", change.nodeType, node));
}
function* widgetSets(changes) {
	const byNode = groupBy(changes.filter(({ kind }) => kind === "value"), ({ graph, node }) => thing("node", graph, node));
	for (const ofNode of byNode.values()) {
		const oneSided = ofNode.filter(isOneSided);
		const parents = new Set(oneSided.flatMap(({ field }) => ancestors(field)));
		yield ofNode.filter((change) => isOneSided(change) || parents.has(change.field ?? ""));
	}
}
function ancestors(field = "") {
	const parts = field.split(".");
	return parts.slice(1).map((_, index) => parts.slice(0, index + 1).join("."));
}
function linkDependencies(changes) {
	const required = new Map(changes.map(({ id }) => [id, new Set()]));
	const need = (change, other) => {
		if (change !== other) required.get(change.id)?.add(other.id);
	};
	const bySubject = new Map(changes.map((one) => [subjectOf(one), one]));
	for (const change of changes) {
		for (const used of usedBy(change, "after")) {
			const maker = bySubject.get(used);
			if (maker?.after === void 0) continue;
			need(change, maker);
			if (maker.kind === "input" && (change.kind === "value" || change.kind === "link" && change.graph === maker.graph)) need(maker, change);
		}
		for (const used of usedBy(change, "before")) {
			const remover = bySubject.get(used);
			if (remover?.before === void 0) continue;
			need(remover, change);
			if (change.kind === "value") need(change, remover);
		}
	}
	for (const set of widgetSets(changes)) set.forEach((change, index) => need(change, set.at(index - 1) ?? change));
	return changes.map((change) => ({
		...change,
		requires: [...required.get(change.id) ?? []]
	}));
}
function withDependencies(chosen, all) {
	const byId = new Map(all.map((change) => [change.id, change]));
	const ids = new Set(chosen.map(({ id }) => id));
	for (const id of ids) for (const required of byId.get(id)?.requires ?? []) ids.add(required);
	return all.filter(({ id }) => ids.has(id));
}
function diffAttributes(place, before, after) {
	const changes = [];
	for (const [, old, now] of paired(before, after)) {
		const attribute = old ?? now;
		if (!attribute || sameValue(old?.value, now?.value)) continue;
		const { kind, field } = attribute;
		const sides = {
			before: old?.value,
			after: now?.value
		};
		changes.push(createChange(place, {
			kind,
			field,
			...sides
		}));
	}
	return changes;
}
function agreedNames(before, after) {
	const fits = (name, index) => !name || !after[index] || name === after[index];
	if (before.length === after.length && before.every(fits)) {
		const merged = before.map((name, index) => name || (after[index] ?? ""));
		return [merged, merged];
	}
	const isNameless = (names) => names.length > 0 && !names.some(Boolean);
	return isNameless(before) || isNameless(after) ? [before.map(() => ""), after.map(() => "")] : [before, after];
}
function diffValues(place, before, after) {
	const names = agreedNames(before.widgetNames, after.widgetNames);
	const old = labelledValues(before.json, names[0]);
	const now = labelledValues(after.json, names[1]);
	const places = (values) => new Map(values.map(({ name }, index) => [name, index]));
	const changes = [];
	for (const [field, from, to] of paired(places(old), places(now))) {
		const sides = {
			before: old[from ?? -1]?.value,
			after: now[to ?? -1]?.value
		};
		if (sameValue(sides.before, sides.after)) continue;
		changes.push(createChange(place, {
			kind: "value",
			field,
			...sides,
			index: {
				before: from,
				after: to
			},
			seed: isSeed(old, from ?? -1) && isSeed(now, to ?? -1)
		}));
	}
	return changes;
}
function selfContained({ json, widgetNames }) {
	if (!widgetNames.some(Boolean) || !Array.isArray(json.widgets_values)) return json;
	const entries = labelledValues(json, widgetNames).map(({ name, value }) => [name, value]);
	return {
		...json,
		widgets_values_named: Object.fromEntries(entries)
	};
}
function stateOf({ node, definitions }) {
	return node && {
		title: nodeTitle(node.json, definitions),
		isInstance: definitions.has(node.json.type),
		json: selfContained(node)
	};
}
function diffNode(place, before, after) {
	const [old, now] = [before.node, after.node];
	if (!old || !now || old.json.type !== now.json.type) return [createChange(place, {
		kind: !old ? "node-added" : !now ? "node-removed" : "node-replaced",
		before: stateOf(before),
		after: stateOf(after)
	})];
	return [...diffValues(place, old, now), ...diffAttributes(place, nodeAttributes(old.json, before.definitions.has(old.json.type)), nodeAttributes(now.json, after.definitions.has(now.json.type)))];
}
function nodePlace(place, node, before, after) {
	const side = after.nodes.has(node) ? after : before;
	const json = side.nodes.get(node)?.json;
	const title = json && nodeTitle(json, side.definitions);
	return {
		...place,
		node,
		nodeType: json?.type,
		title
	};
}
function diffNodes(place, before, after) {
	return [...paired(before.nodes, after.nodes)].flatMap(([id, old, now]) => diffNode(nodePlace(place, id, before, after), {
		node: old,
		definitions: before.definitions
	}, {
		node: now,
		definitions: after.definitions
	}));
}
function diffLinks(place, before, after) {
	return [...paired(before.links, after.links)].flatMap(([, old, now]) => {
		const link = old ?? now;
		const isSame = (old && sourceIdentity(old.source, before.definitions)) === (now && sourceIdentity(now.source, after.definitions));
		if (!link || isSame) return [];
		return createChange(nodePlace(place, link.target, before, after), {
			kind: "link",
			field: link.input,
			before: old?.source,
			after: now?.source
		});
	});
}
function diffPorts(place, kind, before, after) {
	const list = PORT_LISTS[kind];
	const [old, now] = [portsOf(before, list), portsOf(after, list)];
	const [oldNames, newNames] = [[...old.keys()], [...now.keys()]];
	const changes = [...paired(old, now)].flatMap(([field, from, to]) => {
		if ((from && portIdentity(from)) === (to && portIdentity(to))) return [];
		return createChange(place, {
			kind,
			field,
			before: from,
			after: to,
			index: {
				before: from && oldNames.indexOf(field),
				after: to && newNames.indexOf(field)
			}
		});
	});
	const order = {
		before: oldNames.filter((name) => now.has(name)),
		after: newNames.filter((name) => old.has(name))
	};
	if (!sameValue(order.before, order.after)) changes.push(createChange(place, {
		kind: "layout",
		field: list,
		...order
	}));
	return changes;
}
function diffGroups(place, beforeGraph, afterGraph) {
	const [old, now] = [recordsIn(beforeGraph.groups), recordsIn(afterGraph.groups)];
	const pairs = pairGroups(old, now);
	const kept = new Set(pairs.values());
	return [...old.map((_, before) => ({
		before,
		after: pairs.get(before)
	})), ...now.flatMap((_, after) => kept.has(after) ? [] : { after })].flatMap((index) => {
		const [before, after] = [old[index.before ?? -1], now[index.after ?? -1]];
		const kinds = [];
		if (!before || !after || groupTitle(before) !== groupTitle(after)) kinds.push("group");
		if (before && after && groupLook(before) !== groupLook(after)) kinds.push("group-layout");
		return kinds.map((kind) => createChange(place, {
			kind,
			before,
			after,
			index
		}));
	});
}
function diffRouting(place, old, now) {
	const before = readRouting(old.json, old.links);
	const after = readRouting(now.json, now.links);
	return routingIdentity(before) === routingIdentity(after) ? [] : [createChange(place, {
		kind: "layout",
		field: "routing",
		before,
		after
	})];
}
function diffGraph(place, before, after) {
	const isRoot = place.graph === null;
	return [
		...diffNodes(place, before, after),
		...diffLinks(place, before, after),
		...diffPorts(place, "input", before.json, after.json),
		...diffPorts(place, "output", before.json, after.json),
		...diffGroups(place, before.json, after.json),
		...diffAttributes(place, graphAttributes(before.json, isRoot), graphAttributes(after.json, isRoot)),
		...diffRouting(place, before, after)
	];
}
function definitionState(graph) {
	if (!graph) return void 0;
	const { definitions, ...json } = graph.json;
	return {
		...json,
		nodes: [...graph.nodes.values()].map(selfContained)
	};
}
function diffWorkflows(before, after) {
	const [old, now] = [workflowModel(before), workflowModel(after)];
	const trails = new Map([...shortestTrails(before.workflow), ...shortestTrails(after.workflow)]);
	return linkDependencies([...paired(old.graphs, now.graphs)].flatMap(([graph, from, to]) => {
		const path = (trails.get(graph)?.map(({ subgraph }) => subgraph.name) ?? [(to ?? from)?.json.name]).map(String);
		if (from && to) return diffGraph({
			graph,
			path
		}, {
			...from,
			definitions: old.definitions
		}, {
			...to,
			definitions: now.definitions
		});
		return createChange({
			graph,
			path
		}, {
			kind: to ? "subgraph-added" : "subgraph-removed",
			before: definitionState(from),
			after: definitionState(to),
			nested: [...(to ?? from)?.nodes.values() ?? []].map(({ json }) => json.type).filter((type) => (to ? now : old).definitions.has(type))
		});
	}).sort((a, b) => Number(a.layout) - Number(b.layout)));
}
var OPPOSITES = {
	"node-added": "node-removed",
	"node-removed": "node-added",
	"subgraph-added": "subgraph-removed",
	"subgraph-removed": "subgraph-added"
};
function invertChanges(changes) {
	const formerTypes = new Map();
	const keyOf = ({ graph, node }) => `${graph}:${node}`;
	for (const change of changes) if (change.kind === "node-replaced" && change.before) formerTypes.set(keyOf(change), change.before.json.type);
	return linkDependencies(changes.map((change) => {
		const { kind, before, after, index } = change;
		return {
			...change,
			kind: OPPOSITES[kind] ?? kind,
			nodeType: formerTypes.get(keyOf(change)) ?? change.nodeType,
			before: after,
			after: before,
			index: index && {
				before: index.after,
				after: index.before
			}
		};
	}));
}
var EXCERPT_LENGTH = 40;
var WORD_START = /[^\s,，。/\\]{0,20}$/u;
var WORD_END = /^[^\s,，。/\\]{0,20}/u;
var WORD_BREAK = /[\s,，。\p{sc=Han}]/u;
var LOOSE_ENDS = /^[\s,，]+|[\s,，]+$/g;
function isProse(text) {
	return text.length > 80 || /\S\s+\S+\s+\S|\p{sc=Han}/u.test(text);
}
function clip(text) {
	const characters = [...text.slice(0, 81)];
	if (characters.length <= EXCERPT_LENGTH) return text;
	return `${characters.slice(0, 39).join("")}…`;
}
function commonEnds(a, b) {
	const shorter = Math.min(a.length, b.length);
	let [head, tail] = [0, 0];
	while (head < shorter && a[head] === b[head]) head++;
	while (tail < shorter - head && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
	return [head, tail];
}
function isBetweenWords(text, at) {
	const around = text.slice(Math.max(at - 1, 0), at + 1);
	return !([...around].length < around.length) && (around.length < 2 || WORD_BREAK.test(around));
}
function insertedWords(before, after) {
	const length = after.length - before.length;
	const [head, tail] = commonEnds(before, after);
	if (length <= 0 || head + tail < before.length || !isProse(before)) return;
	const start = [head, before.slice(0, head).search(WORD_START)].find((at) => after.slice(at + length) === before.slice(at) && isBetweenWords(after, at) && isBetweenWords(after, at + length));
	if (start === void 0) return void 0;
	const words = after.slice(start, start + length).replace(LOOSE_ENDS, "");
	return words ? clip(words) : void 0;
}
function excerpts(before, after) {
	if (Math.max(before.length, after.length) <= EXCERPT_LENGTH) return [before, after];
	const [sameStart, sameEnd] = commonEnds(before, after);
	const head = before.slice(0, sameStart).search(WORD_START);
	const rest = before.slice(before.length - sameEnd);
	const tail = sameEnd - (WORD_END.exec(rest)?.[0].length ?? 0);
	return [before, after].map((text) => clip([
		head > 0 ? "…" : "",
		text.slice(head, text.length - tail),
		tail > 0 ? "…" : ""
	].join("")));
}
var SECRET_NAME = /(^|_)((api|access|private|licen[cs]e|secret|auth|subscription)_?keys?|(api|access|auth|refresh|session|bot|hf|huggingface|civitai)_?token|secret|pass(word|wd|phrase)|credentials?|authorization|bearer)(_|$)/;
var POINTER_NAME = /_(name|env|var|variable|file|path|type|mode|source|url)$/;
var DOUBTFUL_NAME = /(key|token|(^|_)(auth|cookie|pwd|pat))(_\d+)?$/;
var PLACEHOLDER = /^\s*($|(your|enter|insert|paste|put)[ _-]|(none|null|true|false|default)$|<[^>]*>$|\$\{\w+\}$)/i;
var VARIABLE_NAME = /^\$?[A-Z]+(_[A-Z]+)+$/;
var KEY_FORM = new RegExp(`(?<![A-Za-z0-9])(?:${[
	String.raw`(?:sk|xai|pplx|nvapi|glpat|xox[abprs])-(?=[\w-]{0,200}?[A-Za-z0-9]{16})[\w-]{20,}`,
	String.raw`(?:hf|r8|gsk|gh[pousr]|sk|[sr]k_live)_[A-Za-z0-9]{24,}`,
	String.raw`github_pat_\w{30,}`,
	String.raw`(?:comfyui-|key_)[0-9a-f]{40,}`,
	String.raw`AIza[\w-]{35}`,
	String.raw`(?:AKIA|ASIA)[0-9A-Z]{16}\b`,
	String.raw`[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}:[0-9a-f]{32}\b`,
	String.raw`(?<![_-])eyJ[\w-]{8,}\.eyJ[\w-]{8,}\.[\w-]*`,
	String.raw`-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----[^]*?(?:-----END [A-Z ]{0,20}PRIVATE KEY-----|$)`
].join("|")})`, "g");
var LABELLED = /(?:(?:Bearer|Basic) |(?:[kK]ey|KEY|[tT]oken|TOKEN|[sS]ecret|SECRET|[pP]assword|PASSWORD)\\?["']? ?[:=] ?\\?["']?)([\w.~+/=-]{16,})/g;
var IN_ADDRESS = /:\/\/[^\s:/@]{1,100}:([^\s/@]{1,200})@|\/(?:api\/webhooks\/\d+|services\/T\w+\/B\w+)\/([\w-]{20,})/g;
var FILE_NAME = /\.[a-z][a-z0-9]{1,10}$/;
function toSnakeCase(name) {
	return name.replace(/([a-z])([A-Z])/g, "$1_$2").toLowerCase().replace(/[^a-z0-9]+/g, "_");
}
function isSecretName(name) {
	const words = toSnakeCase(name);
	return SECRET_NAME.test(words) && !POINTER_NAME.test(words);
}
function looksGenerated(text) {
	return /^[\w.~+/=:-]{16,}$/.test(text) && /[A-Za-z0-9]{12}/.test(text) && /\d/.test(text) && /[a-z]/i.test(text) && !FILE_NAME.test(text);
}
function isSecretByName(name, text) {
	if (!/key|token|secret|pass|cred|auth|bearer|cookie|pwd|pat/i.test(name)) return false;
	if (isSecretName(name)) return !PLACEHOLDER.test(text) && !VARIABLE_NAME.test(text);
	const bare = text.trim();
	return DOUBTFUL_NAME.test(toSnakeCase(name)) && (looksGenerated(bare) || /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(bare));
}
function secretsInText(name, text) {
	if (isSecretByName(name, text)) return [text];
	if (text.length < 16) return [];
	const secrets = text.match(KEY_FORM) ?? [];
	for (const [, value = ""] of text.matchAll(LABELLED)) if (looksGenerated(value)) secrets.push(value);
	for (const [, password, token] of text.matchAll(IN_ADDRESS)) secrets.push(password ?? token ?? "");
	return secrets;
}
function collectSecrets(name, value, found) {
	if (typeof value === "string") for (const secret of secretsInText(name, value)) found.add(secret);
	else if (Array.isArray(value)) for (const item of value) collectSecrets(name, item, found);
	else if (typeof value === "object" && value !== null) for (const [key, item] of Object.entries(value)) collectSecrets(key, item, found);
	return found;
}
function isSecret(widgetName, value) {
	return collectSecrets(widgetName, value, new Set()).size > 0;
}
function findPacking(changes) {
	const [definition, ...others] = changes.flatMap((change) => change.kind === "subgraph-added" ? change.after ?? [] : []);
	if (!definition || others.length > 0) return void 0;
	const instance = changes.find(({ kind, nodeType }) => kind === "node-added" && nodeType === definition.id);
	if (!instance) return void 0;
	const inside = new Set(nodesOf(definition).map(({ id, type }) => `${id}/${type}`));
	const moved = changes.filter(({ kind, graph, node, nodeType }) => kind === "node-removed" && graph === instance.graph && inside.has(`${node}/${nodeType}`));
	return {
		packed: moved.length,
		implied: new Set([instance, ...moved])
	};
}
var MAX_ITEMS = 3;
var HIDDEN = "•••";
var PRIORITY = [
	"subgraph-added",
	"node-replaced",
	"node-added",
	"node-removed",
	"value",
	"mode",
	"input",
	"output",
	"link"
];
function label(text, field = "") {
	return text && (isSecret(field, text) ? HIDDEN : clip(text));
}
function sideText(change, side) {
	const state = change[side];
	if (state === void 0) return void 0;
	if (isNodeChange(change)) return change[side]?.title;
	if (isDefinitionChange(change)) return change[side]?.name;
	if (isGroupChange(change)) return groupTitle(change[side] ?? {});
	if (change.kind === "link") return state.title;
	if (typeof state === "string") return state;
	if (!(change.kind === "value" || typeof state !== "object")) return "";
	return isSecret(change.field ?? "", state) ? HIDDEN : stringifyJson(state);
}
function particulars(change) {
	const { field } = change;
	const texts = [sideText(change, "before"), sideText(change, "after")];
	const [old, now] = texts;
	const isPlain = !texts.some((text) => text && isSecret(field ?? "", text));
	const names = {
		title: label(change.title),
		field: label(field)
	};
	if (old === void 0 || now === void 0 || !isPlain) return {
		...names,
		before: label(old, field),
		after: label(now, field)
	};
	const [before, after] = excerpts(old, now);
	const words = change.kind === "value" && [change.before, change.after].every((side) => typeof side === "string") && {
		gained: insertedWords(old, now),
		lost: insertedWords(now, old)
	};
	return {
		...names,
		before,
		after,
		...words
	};
}
function itemOf(changes) {
	const [first] = changes;
	if (!first) return [];
	const inOneGraph = changes.every(({ graph }) => graph === first.graph);
	const item = {
		kind: first.kind,
		count: changes.length,
		within: inOneGraph ? label(first.path.at(-1)) : void 0,
		...changes.length === 1 ? particulars(first) : { field: first.layout ? first.field : void 0 }
	};
	return [JSON.parse(JSON.stringify(item))];
}
function telling(changes) {
	const wholeNodes = new Set(changes.filter(isNodeChange).map(({ graph, node }) => nodeKey(graph, node ?? "")));
	const kept = changes.filter((change) => {
		if (change.kind === "subgraph-removed") return false;
		if (change.kind !== "link") return true;
		return ![
			change.node,
			change.before?.node,
			change.after?.node
		].some((node) => wholeNodes.has(nodeKey(change.graph, node ?? "")));
	});
	return kept.length > 0 ? kept : changes;
}
function rank({ kind, seed }) {
	const index = PRIORITY.indexOf(kind);
	return seed ? PRIORITY.length + 1 : index < 0 ? PRIORITY.length : index;
}
function itemsOf(changes) {
	const items = [...groupBy(changes.toSorted((a, b) => rank(a) - rank(b)), ({ kind, id, field, layout }) => kind === "value" ? id : layout ? `${kind}/${field}` : kind).values()].slice(0, MAX_ITEMS).flatMap(itemOf);
	const shown = items.reduce((sum, { count }) => sum + count, 0);
	return {
		items,
		more: changes.length - shown
	};
}
function editItems(content) {
	const packing = findPacking(content);
	const { items, more } = itemsOf(telling(content).filter((change) => !packing?.implied.has(change)));
	const withCount = (item) => packing?.packed && item.kind === "subgraph-added" ? {
		...item,
		packed: packing.packed
	} : item;
	return {
		items: items.map(withCount),
		more
	};
}
function isReplacement(before, after) {
	const identities = (workflow) => new Set(allNodes(workflow).map(({ node }) => `${node.id}/${node.type}`));
	const [old, now] = [identities(before), identities(after)];
	if (old.size > 0 && before.id && after.id && before.id !== after.id) return true;
	const kept = [...old].filter((identity) => now.has(identity)).length;
	const isMostlyNew = now.size === 0 || kept < now.size / 2;
	return old.size > 1 && kept < old.size / 2 && isMostlyNew;
}
function summarize(before, after) {
	const nodes = allNodes(after.workflow).length;
	if (!before) return {
		scope: "first",
		nodes,
		items: [],
		more: 0
	};
	const changes = diffWorkflows(before, after);
	const content = changes.filter(({ layout }) => !layout);
	if (content.length === 0) return {
		scope: changes.length > 0 ? "layout" : "none",
		nodes,
		...itemsOf(changes)
	};
	return {
		scope: content.every(({ seed }) => seed) ? "seed" : isReplacement(before.workflow, after.workflow) ? "replaced" : "edit",
		nodes,
		...editItems(content)
	};
}
var CAUSES = [
	"load",
	"edit",
	"manual",
	"save",
	"run",
	"node",
	"before-restore",
	"import"
];
var OUTCOMES = [
	"pending",
	"success",
	"error",
	"interrupted"
];
return { CATALOG, CAUSES, Connection, ID_PATTERN, OUTCOMES, PORT_LISTS, allGraphs, allNodes, array, boolean, catalogId, collectSecrets, counterparts, createSerial, custom, databaseName, definitionsOf, diffWorkflows, endOfString, executionId, expose, fallback, faultOf, findNode, finite, goesByName, graphAttributes, graphModel, groupBy, groupLook, groupTitle, gtValue, hasRecursiveSubgraph, integer, invertChanges, is, isAttributeChange, isDefinitionChange, isGroupChange, isNodeChange, isPortChange, isProse, isRecord, isSecret, isSecretName, isSeed, isWellFormedId, knownWidgetNames, labelledValues, linkKey, literal, looseObject, maxLength, maxValue, minLength, minValue, newId, newestFirst, nodeAttributes, nodeKey, nodeTitle, nodesOf, nullable, nullish, number, object, openDB, optional, pairGroups, parse, parseJson, parseJson$1, picklist, pipe, pixels, point, portIdentity, portsOf, promotionsOf, proxy, readLinks, readRouting, record, recordOr, recordsIn, regex, rerouteChains, resolveExecutionId, routingIdentity, runId, safeParse, sameValue, secretsInText, setMember, shelfIdOf, shortestTrails, slotNames, sourceIdentity, stableText, storeError, storeErrorCode, string, stringifyJson, summarize, thumbnailId, toHostJson, tuple, union, unknown, valueChange, versionIdOf, widgetValueList, widgetValuesOf, withDependencies, workflowModel, wrap };
}

function workerThread(shared) {
const { CATALOG, CAUSES, Connection, ID_PATTERN, OUTCOMES, allNodes, array, boolean, catalogId, createSerial, custom, definitionsOf, expose, faultOf, graphAttributes, groupLook, groupTitle, is, isRecord, isWellFormedId, labelledValues, literal, newId, newestFirst, nodeAttributes, nodeTitle, number: number$1, object, optional, parseJson, picklist, pipe: pipe$2, portIdentity, portsOf, proxy, readRouting, recordOr, recordsIn, regex, routingIdentity, runId, shelfIdOf, sourceIdentity, stableText, storeError, string, stringifyJson, summarize, thumbnailId, tuple, union, versionIdOf, widgetValuesOf, workflowModel } = shared;
var fromNumH = (n) => n / 2 ** 32 | 0;
var fromNumL = (n) => n >>> 0;
function setU64FromNum(view, byteOffset, n, isLE) {
	const h = fromNumH(n);
	const l = fromNumL(n);
	view.setUint32(byteOffset, isLE ? l : h, isLE);
	view.setUint32(byteOffset + 4, isLE ? h : l, isLE);
}
function isBytes(a) {
	return a instanceof Uint8Array || ArrayBuffer.isView(a) && a.constructor.name === "Uint8Array" && "BYTES_PER_ELEMENT" in a && a.BYTES_PER_ELEMENT === 1;
}
var atitle = (title) => title ? `"${title}" ` : "";
function anumber(n, title = "") {
	if (typeof n !== "number") throw new TypeError(atitle(title) + "expected number, got " + typeof n);
	if (!Number.isSafeInteger(n) || n < 0) throw new RangeError(atitle(title) + "expected integer >= 0, got " + n);
	return n;
}
function abool(value, title = "") {
	if (typeof value !== "boolean") throw new TypeError(atitle(title) + "expected boolean, got type=" + typeof value);
	return value;
}
function abytes(value, length, title = "") {
	if (isBytes(value) && (length === void 0 || value.length === length)) return value;
	if (length !== void 0) anumber(length, "length");
	const bytes = isBytes(value);
	const ofLen = length !== void 0 ? ` of length ${length}` : "";
	const got = bytes ? `length=${value.length}` : `type=${typeof value}`;
	const message = atitle(title) + "expected Uint8Array" + ofLen + ", got " + got;
	if (!bytes) throw new TypeError(message);
	throw new RangeError(message);
}
function aexists(instance, checkFinished = true) {
	if (checkFinished !== true && checkFinished !== false) throw new TypeError("\"checkFinished\" expected boolean, got type=" + typeof checkFinished);
	if (instance.destroyed) throw new Error("hash was destroyed");
	if (checkFinished && instance.finished) throw new Error("digest() was already called");
}
function aoutput(out, instance) {
	abytes(out, void 0, "output");
	const min = instance.outputLen;
	if (!(out.length >= min)) throw new RangeError("\"output\" expected length >= " + min);
}
function createView(arr) {
	return new DataView(arr.buffer, arr.byteOffset, arr.byteLength);
}
var hasHexBuiltin = (() => typeof Uint8Array.from([]).toHex === "function" && typeof Uint8Array.fromHex === "function")();
var hexes = Array.from({ length: 256 }, (_, i) => i.toString(16).padStart(2, "0"));
function bytesToHex(bytes) {
	abytes(bytes);
	if (hasHexBuiltin) return bytes.toHex();
	const batch = [];
	let hex = "";
	for (const byte of bytes) {
		batch.push(hexes[byte]);
		if (batch.length === 4096) {
			hex += batch.join("");
			batch.length = 0;
		}
	}
	return hex + batch.join("");
}
function _wrapShortHash(stateful, maxLen, direct, onlyDefaultOpts = false) {
	const U8_PROTOTYPE = Uint8Array.prototype;
	const GET_PROTOTYPE = Object.getPrototypeOf;
	const IS_VIEW = ArrayBuffer.isView;
	const HAS_OWN = Object.prototype.hasOwnProperty;
	const GET_TAG = Object.getOwnPropertyDescriptor(GET_PROTOTYPE(U8_PROTOTYPE), Symbol.toStringTag).get;
	const oneShot = (msg, opts) => onlyDefaultOpts && opts !== void 0 || !IS_VIEW(msg) || GET_PROTOTYPE(msg) !== U8_PROTOTYPE || GET_TAG.call(msg) !== "Uint8Array" || HAS_OWN.call(msg, "length") || HAS_OWN.call(msg, "buffer") || HAS_OWN.call(msg, "byteOffset") || HAS_OWN.call(msg, "byteLength") || msg.length > maxLen ? stateful(msg, opts) : direct(msg, msg.length);
	return Object.freeze(Object.assign(oneShot, stateful));
}
function _initHasher(hashC, hashCons, info) {
	const tmp = hashCons(void 0);
	hashC.outputLen = tmp.outputLen;
	hashC.blockLen = tmp.blockLen;
	hashC.canXOF = tmp.canXOF;
	hashC.create = (opts) => hashCons(opts);
	if (info) Object.assign(hashC, info);
	return Object.freeze(hashC);
}
function _createHasher(hashCons, info) {
	const hashC = (msg, opts) => {
		const h = hashCons(opts);
		try {
			return h.update(msg).digest();
		} catch (error) {
			h.destroy();
			throw error;
		}
	};
	return _initHasher(hashC, hashCons, info);
}
var oidNist = (suffix) => ({ oid: Uint8Array.from([
	6,
	9,
	96,
	134,
	72,
	1,
	101,
	3,
	4,
	2,
	suffix
]) });
var HashMD = class {
	blockLen;
	outputLen;
	canXOF = false;
	padOffset;
	isLE;
	buffer;
	view;
	finished = false;
	length = 0;
	pos = 0;
	destroyed = false;
	constructor(blockLen, outputLen, padOffset, isLE) {
		anumber(blockLen, "blockLen");
		anumber(outputLen, "outputLen");
		anumber(padOffset, "padOffset");
		abool(isLE, "isLE");
		this.blockLen = blockLen;
		this.outputLen = outputLen;
		this.padOffset = padOffset;
		this.isLE = isLE;
		this.buffer = new Uint8Array(blockLen);
		this.view = createView(this.buffer);
	}
	update(data) {
		aexists(this);
		abytes(data);
		const { view, buffer, blockLen } = this;
		const len = data.length;
		let processed = false;
		for (let pos = 0; pos < len;) {
			const take = Math.min(blockLen - this.pos, len - pos);
			if (take === blockLen) {
				if (len - pos < 2 * blockLen && data.byteLength - pos >= blockLen) {
					buffer.set(len === blockLen ? data : data.subarray(pos, pos + blockLen));
					this.process(view, 0);
					buffer.fill(0);
					pos += blockLen;
					processed = true;
					continue;
				}
				const dataView = createView(data);
				for (; blockLen <= len - pos; pos += blockLen) this.process(dataView, pos);
				processed = true;
				continue;
			}
			buffer.set(pos === 0 && take === len ? data : data.subarray(pos, pos + take), this.pos);
			this.pos += take;
			pos += take;
			if (this.pos === blockLen) {
				this.process(view, 0);
				this.pos = 0;
				processed = true;
			}
		}
		this.length += data.length;
		if (processed) this.roundClean();
		return this;
	}
	digestInto(out) {
		aexists(this);
		aoutput(out, this);
		this.finished = true;
		const { buffer, view, blockLen, isLE } = this;
		let { pos } = this;
		buffer[pos++] = 128;
		buffer.fill(0, pos);
		if (this.padOffset > blockLen - pos) {
			this.process(view, 0);
			buffer.fill(0);
		}
		setU64FromNum(view, blockLen - 8, this.length * 8, isLE);
		this.process(view, 0);
		this.roundClean();
		const len = this.outputLen;
		const outLen = len / 4;
		const state = this.get();
		if (len % 4 || outLen > state.length) throw new Error("invalid outputLen");
		for (let i = 0, p = 0; i < outLen; i++, p += 4) {
			const w = state[i];
			if (isLE) {
				out[p] = w;
				out[p + 1] = w >>> 8;
				out[p + 2] = w >>> 16;
				out[p + 3] = w >>> 24;
			} else {
				out[p] = w >>> 24;
				out[p + 1] = w >>> 16;
				out[p + 2] = w >>> 8;
				out[p + 3] = w;
			}
		}
	}
	digest() {
		const { buffer, outputLen } = this;
		this.digestInto(buffer);
		const res = buffer.slice(0, outputLen);
		this.destroy();
		return res;
	}
	_cloneIntoMeta(to) {
		const { buffer, length, finished, destroyed, pos } = this;
		to.destroyed = destroyed;
		to.finished = finished;
		to.length = length;
		to.pos = pos;
		if (pos) to.buffer.set(buffer);
		return to;
	}
	clone() {
		return this._cloneInto();
	}
};
function _primeRoots(out, fn, check) {
	let h = 0;
	for (let p = 2, i = 0; i < out.length; p++) {
		let d = 2;
		while (p % d) d++;
		if (d === p) {
			const w = fn(p) % 1 * 2 ** 32 | 0;
			out[i++] = w;
			h = (h << 5) - h + w | 0;
		}
	}
	if (h !== check) throw new Error("invalid SHA2 constants");
	return out;
}
var SHA256_IV = _primeRoots(new Uint32Array(8), Math.sqrt, -0x5a65adff);
var SHA256_K = _primeRoots(new Int32Array(64), Math.cbrt, -366505483);
var SHA256_W = new Int32Array(new ArrayBuffer(64));
var sha256OneShotBusy = false;
function setBig32(out, pos, word) {
	out[pos] = word >>> 24;
	out[pos + 1] = word >>> 16;
	out[pos + 2] = word >>> 8;
	out[pos + 3] = word;
}
var SHA256_S = new Int32Array(8);
function sha256Compress(S, W) {
	let A = S[0], B = S[1], C = S[2], D = S[3], E = S[4], F = S[5], G = S[6], H = S[7];
	let T1 = 0, T2 = 0;
	for (let i = 0; i < 64; i += 2) {
		const j = i & 15;
		let w0 = W[j];
		if (i >= 16) {
			const W15 = W[j + 1 & 15], W2 = W[j + 14 & 15];
			w0 = (w0 + ((W15 >>> 7 | W15 << 25) ^ (W15 >>> 18 | W15 << 14) ^ W15 >>> 3) | 0) + (W[j + 9 & 15] + ((W2 >>> 17 | W2 << 15) ^ (W2 >>> 19 | W2 << 13) ^ W2 >>> 10) | 0) | 0;
			W[j] = w0;
		}
		T1 = ((H + SHA256_K[i] | 0) + w0 | 0) + (G ^ E & (F ^ G)) | 0;
		T1 = T1 + ((E >>> 6 | E << 26) ^ (E >>> 11 | E << 21) ^ (E >>> 25 | E << 7)) | 0;
		T2 = ((A >>> 2 | A << 30) ^ (A >>> 13 | A << 19) ^ (A >>> 22 | A << 10)) + (A & B ^ C & (A ^ B)) | 0;
		H = G;
		G = F;
		F = E;
		E = D + T1 | 0;
		D = C;
		C = B;
		B = A;
		A = T1 + T2 | 0;
		const j1 = i + 1 & 15;
		let w1 = W[j1];
		if (i >= 16) {
			const W15 = W[j1 + 1 & 15], W2 = W[j1 + 14 & 15];
			w1 = (w1 + ((W15 >>> 7 | W15 << 25) ^ (W15 >>> 18 | W15 << 14) ^ W15 >>> 3) | 0) + (W[j1 + 9 & 15] + ((W2 >>> 17 | W2 << 15) ^ (W2 >>> 19 | W2 << 13) ^ W2 >>> 10) | 0) | 0;
			W[j1] = w1;
		}
		T1 = ((H + SHA256_K[i + 1] | 0) + w1 | 0) + (G ^ E & (F ^ G)) | 0;
		T1 = T1 + ((E >>> 6 | E << 26) ^ (E >>> 11 | E << 21) ^ (E >>> 25 | E << 7)) | 0;
		T2 = ((A >>> 2 | A << 30) ^ (A >>> 13 | A << 19) ^ (A >>> 22 | A << 10)) + (A & B ^ C & (A ^ B)) | 0;
		H = G;
		G = F;
		F = E;
		E = D + T1 | 0;
		D = C;
		C = B;
		B = A;
		A = T1 + T2 | 0;
	}
	S[0] = A + S[0] | 0;
	S[1] = B + S[1] | 0;
	S[2] = C + S[2] | 0;
	S[3] = D + S[3] | 0;
	S[4] = E + S[4] | 0;
	S[5] = F + S[5] | 0;
	S[6] = G + S[6] | 0;
	S[7] = H + S[7] | 0;
}
function sha256OneShotCore(input, len, IV, outputLen, W, S) {
	S.set(IV);
	for (let start = 0;; start += 64) {
		const blockLen = Math.min(64, Math.max(0, len - start));
		let pos = 0;
		for (; pos + 4 <= blockLen; pos += 4) {
			const offset = start + pos;
			W[pos >>> 2] = input[offset] << 24 | input[offset + 1] << 16 | input[offset + 2] << 8 | input[offset + 3];
		}
		for (let i = pos >>> 2; i < 16; i++) W[i] = 0;
		let word = 0;
		let shift = 24;
		for (; pos < blockLen; pos++, shift -= 8) word |= input[start + pos] << shift;
		if (len >= start && blockLen < 64) W[pos >>> 2] = word | 128 << shift;
		const last = len - start < 56;
		if (last) W[15] = len * 8;
		sha256Compress(S, W);
		if (last) break;
	}
	const out = new Uint8Array(outputLen);
	for (let pos = 0; pos < outputLen; pos += 4) setBig32(out, pos, S[pos >>> 2]);
	return out;
}
function sha256HashOneShot(input, len, IV, outputLen) {
	const shared = !sha256OneShotBusy;
	const W = shared ? SHA256_W : new Int32Array(16);
	const S = shared ? SHA256_S : new Int32Array(8);
	if (shared) sha256OneShotBusy = true;
	try {
		return sha256OneShotCore(input, len, IV, outputLen, W, S);
	} finally {
		for (let i = 0; i < 16; i++) W[i] = 0;
		for (let i = 0; i < 8; i++) S[i] = 0;
		if (shared) sha256OneShotBusy = false;
	}
}
function sha256Wrap(stateful, IV) {
	const outputLen = stateful.outputLen;
	return _wrapShortHash(stateful, 119, (input, len) => sha256HashOneShot(input, len, IV, outputLen));
}
var SHA2_32B = class extends HashMD {
	S;
	constructor(outputLen, IV) {
		super(64, outputLen, 8, false);
		const S = new Int32Array(8);
		S.set(IV);
		this.S = S;
	}
	get() {
		return this.S;
	}
	_cloneInto(to) {
		(to ||= new this.constructor()).S.set(this.S);
		return this._cloneIntoMeta(to);
	}
	process(view, offset) {
		for (let i = 0; i < 16; i++, offset += 4) SHA256_W[i] = view.getInt32(offset, false);
		sha256Compress(this.S, SHA256_W);
	}
	roundClean() {
		for (let i = 0; i < 16; i++) SHA256_W[i] = 0;
	}
	destroy() {
		this.destroyed = true;
		this.buffer.fill(0);
		for (let i = 0; i < 8; i++) this.S[i] = 0;
	}
};
var _SHA256 = class extends SHA2_32B {
	constructor() {
		super(32, SHA256_IV);
	}
};
var sha256 = sha256Wrap(_createHasher(() => new _SHA256(), oidNist(1)), SHA256_IV);
var encoder = new TextEncoder();
function digest(text, digits) {
	return bytesToHex(sha256(encoder.encode(text))).slice(0, digits);
}
function asciiJson(json) {
	return json.replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
async function pipe(bytes, through) {
	const source = new ReadableStream({ start(controller) {
		controller.enqueue(bytes);
		controller.close();
	} });
	const response = new Response(source.pipeThrough(through));
	return new Uint8Array(await response.arrayBuffer());
}
function gzip(text) {
	return pipe(encoder.encode(text), new CompressionStream("gzip"));
}
async function gunzip(bytes) {
	const isPacked = bytes[0] === 31 && bytes[1] === 139;
	return new TextDecoder().decode(isPacked ? await pipe(bytes, new DecompressionStream("gzip")) : bytes);
}
function sameBytes(a, b) {
	return b instanceof Uint8Array && a.length === b.length && a.every((byte, index) => byte === b[index]);
}
var text = string();
var number = number$1();
var flag = boolean();
var labels = object({
	name: optional(tuple([number, text])),
	note: optional(tuple([number, text])),
	pinned: optional(tuple([number, flag])),
	beforeReplacement: optional(tuple([number, flag]))
});
var version = object({
	kind: literal("version"),
	id: text,
	time: number,
	cause: picklist(CAUSES),
	summary: custom(isRecord),
	hash: text,
	state: text,
	base: text,
	sizes: tuple([number, number]),
	imported: optional(flag),
	labels: optional(labels)
});
var gone = object({
	kind: picklist(["deleted", "thinned"]),
	id: text,
	labels: optional(labels)
});
var run = object({
	kind: literal("run"),
	id: text,
	stamp: number,
	promptId: text,
	time: number,
	seeds: array(text),
	outcome: picklist(OUTCOMES),
	failedNodeId: optional(text),
	findings: optional(number),
	partial: optional(flag)
});
var thumbnail = object({
	kind: literal("thumbnail"),
	id: text,
	stamp: number,
	size: number
});
var history = object({
	kind: literal("history"),
	id: text,
	stamp: number,
	created: number,
	graphId: optional(text),
	imports: optional(array(text)),
	history: object({
		id: pipe$2(text, regex(new RegExp(`^${ID_PATTERN}$`))),
		name: text,
		path: text,
		saved: flag,
		deleted: flag,
		origin: optional(object({
			kind: picklist([
				"save-as",
				"duplicate",
				"restore"
			]),
			name: text,
			historyId: optional(text)
		}))
	})
});
var tabSet = object({
	kind: literal("tabSet"),
	id: text,
	stamp: number,
	tabSet: optional(object({
		id: text,
		name: text,
		time: number,
		entries: array(object({
			historyId: text,
			versionId: text,
			active: optional(flag)
		}))
	}))
});
var entry = union([
	version,
	gone,
	run,
	thumbnail,
	history,
	tabSet
]);
function isEntry(value) {
	return is(entry, value);
}
function isGone(entry) {
	return entry?.kind === "deleted" || entry?.kind === "thinned";
}
function baseKey({ id, base }) {
	return `${id.slice(0, id.indexOf("-"))}-base-${base}`;
}
function deltaKey({ id, base }) {
	return `${id}.${base}`;
}
function payloadsOf(entry) {
	if (entry.kind === "thumbnail") return [[`${entry.id}.${entry.stamp}`, entry.size]];
	if (entry.kind !== "version") return [];
	return [[baseKey(entry), entry.sizes[0]], [deltaKey(entry), entry.sizes[1]]];
}
var TYPICAL_ENTRY_BYTES = 400;
var TYPICAL_GONE_BYTES = 60;
function addedBytes(entry, counted) {
	let bytes = isGone(entry) ? TYPICAL_GONE_BYTES : TYPICAL_ENTRY_BYTES;
	for (const [key, size] of payloadsOf(entry)) {
		if (!counted.has(key)) bytes += size;
		counted.add(key);
	}
	return bytes;
}
function bytesOf(entries) {
	const counted = new Set();
	let bytes = 0;
	for (const entry of entries) bytes += addedBytes(entry, counted);
	return bytes;
}
var CAUSE_ORDER = [
	"edit",
	"before-restore",
	"run",
	"load",
	"save",
	"import",
	"node",
	"manual"
];
function strongerCause(a, b) {
	return CAUSE_ORDER.indexOf(a) > CAUSE_ORDER.indexOf(b) ? a : b;
}
function stampAfter(previous, now) {
	return Math.max(now, (previous ?? 0) + 1);
}
function later(a, b, stampOf) {
	if (stampOf(a) !== stampOf(b)) return stampOf(a) > stampOf(b) ? a : b;
	return stableText(a) >= stableText(b) ? a : b;
}
function mergeLabels(a, b) {
	if (!a || !b) return a ?? b;
	const merged = { ...a };
	for (const [name, label] of Object.entries(b)) merged[name] = later(merged[name] ?? label, label, ([stamp]) => stamp);
	return merged;
}
function isLabelled({ labels }) {
	return Object.values(labels ?? {}).some(([, value]) => value);
}
function withLabels(version, values, now) {
	const labels = { ...version.labels };
	for (const [name, value] of Object.entries(values)) {
		if (value === void 0) continue;
		labels[name] = [stampAfter(labels[name]?.[0], now), value];
	}
	return Object.keys(labels).length > 0 ? {
		...version,
		labels
	} : version;
}
function thinned({ id, labels }) {
	return {
		kind: "thinned",
		id,
		...labels && { labels }
	};
}
function mergeVersions(a, b) {
	if (a.kind === "deleted") return a;
	if (b.kind === "deleted") return b;
	const labels = mergeLabels(a.labels, b.labels);
	if (a.kind === "version" && b.kind === "version") {
		const cause = strongerCause(a.cause, b.cause);
		return {
			...a.base <= b.base ? a : b,
			cause,
			...labels && { labels }
		};
	}
	const survivor = {
		...a.kind === "version" ? a : b,
		labels
	};
	return isLabelled(survivor) ? survivor : thinned(survivor);
}
function merge(a, b) {
	if ("stamp" in a && "stamp" in b) return later(a, b, ({ stamp }) => stamp);
	if ("stamp" in a || "stamp" in b) return a;
	return mergeVersions(a, b);
}
var fingerprints = new WeakMap();
function fingerprint(entry) {
	let known = fingerprints.get(entry);
	if (!known) {
		known = entry.kind.charAt(0).toUpperCase() + digest(stableText(entry), 8);
		fingerprints.set(entry, known);
	}
	return known;
}
function isVersionFingerprint(fingerprint) {
	return fingerprint.startsWith("V");
}
var DAY = 864e5;
var MIN_SEED_RUNS = 1e3;
var LAYOUT_WORTH = .25;
function isKept(version, held) {
	return isLabelled(version) || held.has(version.id) || version.imported === true || version.cause === "manual";
}
function thin(versions, limit) {
	const left = [...versions];
	const newest = versions[0]?.time ?? 0;
	const worth = (index) => {
		const [newer, version, older] = [
			left[index - 1],
			left[index],
			left[index + 1]
		];
		if (!newer || !version || !older) return 1e400;
		const share = (newer.time - older.time) / (newest - version.time + 1);
		return version.summary.scope === "layout" ? share * LAYOUT_WORTH : share;
	};
	const removed = [];
	while (left.length > limit) {
		let least = Math.ceil(limit / 2);
		let leastWorth = 1e400;
		for (let index = least; index < left.length; index++) {
			const value = worth(index);
			if (value <= leastWorth) [least, leastWorth] = [index, value];
		}
		removed.push(...left.splice(least, 1));
	}
	return removed;
}
function versionsToRemove(versions, { maxVersions, maxAgeDays, now, held, ran }) {
	const expired = [];
	const edits = [];
	const seedRuns = [];
	const seedEdits = [];
	for (const version of versions) {
		if (isKept(version, held)) continue;
		if (maxAgeDays > 0 && now - version.time > maxAgeDays * DAY && version !== versions[0]) expired.push(version);
		else if (version.summary.scope !== "seed") edits.push(version);
		else (ran.has(version.id) ? seedRuns : seedEdits).push(version);
	}
	return [
		...expired,
		...thin(edits, maxVersions),
		...thin(seedEdits, maxVersions),
		...seedRuns.slice(Math.max(maxVersions, MIN_SEED_RUNS))
	];
}
function storedEquivalent(versions, state, { cause, name }, tab) {
	const isNaming = cause === "manual";
	return versions.find((version, index) => {
		const isOwn = version.id === tab.versionId;
		const isSettled = tab.settled?.versionId === version.id && tab.settled.state === state;
		if (version.state !== state && !isSettled) return false;
		const known = version.labels?.name?.[1];
		if (name && known && known !== name) return false;
		return isOwn || index === 0 || isNaming;
	});
}
function withCause(version, cause) {
	if (cause === "load" || cause === "edit") return version;
	return {
		...version,
		cause: strongerCause(version.cause, cause)
	};
}
function isFoldable(version, held) {
	return version.cause === "edit" && version.summary.scope === "layout" && !isKept(version, held);
}
function labelsOf({ name, note, pinned }) {
	return {
		name: name?.trim(),
		note: note?.trim() ? note : note && "",
		pinned
	};
}
async function annotate(archive, versionId, annotation, cause) {
	const known = await archive.version(versionId);
	const version = cause ? withCause(known, cause) : known;
	const payloads = [];
	for (const [key] of payloadsOf(version)) {
		const bytes = await archive.library.payload(key);
		if (bytes) payloads.push([key, bytes]);
	}
	await archive.library.write(shelfIdOf(versionId), {
		entries: [withLabels(version, labelsOf(annotation), archive.now())],
		payloads
	});
}
async function removeVersions(archive, versionIds) {
	for (const shelfId of new Set(versionIds.map(shelfIdOf))) {
		const shelf = await archive.shelf(shelfId);
		const entries = versionIds.filter((id) => shelf.get("version", id)).map((id) => ({
			kind: "deleted",
			id
		}));
		await archive.library.write(shelfId, { entries });
	}
}
async function clearHistory(archive, historyId) {
	const held = await archive.catalog.heldVersions();
	await removeVersions(archive, (await archive.shelvesOf(historyId)).flatMap((shelf) => shelf.versions()).filter(({ id, labels }) => !labels?.pinned?.[1] && !held.has(id)).map(({ id }) => id));
}
async function thumbnailBatch(ownerId, thumbnail, stamp) {
	const bytes = await gzip(thumbnail);
	const entry = {
		kind: "thumbnail",
		id: thumbnailId(ownerId),
		stamp,
		size: bytes.length
	};
	const payloads = payloadsOf(entry).map(([key]) => [key, bytes]);
	return {
		entries: [entry],
		payloads
	};
}
async function putThumbnail(archive, ownerId, thumbnail) {
	const shelf = await archive.shelf(shelfIdOf(ownerId));
	const batch = await thumbnailBatch(ownerId, thumbnail, stampAfter(shelf.get("thumbnail", thumbnailId(ownerId))?.stamp, archive.now()));
	await archive.library.write(shelf.id, batch);
}
async function readThumbnail(archive, owner) {
	const id = thumbnailId("promptId" in owner ? runId(owner.versionId, owner.promptId) : owner.id);
	const entry = (await archive.shelf(shelfIdOf(id))).get("thumbnail", id);
	const [key] = (entry && payloadsOf(entry)[0]) ?? [];
	return key && archive.contents.payloadText(key);
}
async function findRun({ library }, promptId) {
	for (const shelfId of await library.shelvesWithRun(promptId)) {
		const run = (await library.read(shelfId)).all("run").find((entry) => entry.promptId === promptId);
		if (run) return run;
	}
}
async function updateRun(archive, promptId, { thumbnail, ...result }) {
	const run = await findRun(archive, promptId);
	if (!run) return;
	const given = Object.entries(result).filter(([, value]) => value !== void 0);
	const stamp = stampAfter(run.stamp, archive.now());
	await archive.library.write(shelfIdOf(run.id), { entries: [{
		...run,
		...Object.fromEntries(given),
		stamp
	}] });
	if (thumbnail) await putThumbnail(archive, run.id, thumbnail);
}
async function nameRun(archive, promptId, name, thumbnail) {
	const run = await findRun(archive, promptId);
	if (!run) return;
	const { id, labels } = await archive.version(versionIdOf(run.id));
	await annotate(archive, id, labels?.name?.[1] ? {} : { name }, "node");
	if (thumbnail) await putThumbnail(archive, id, thumbnail);
}
function oldestFirst(a, b) {
	return a.created - b.created || (a.id < b.id ? -1 : 1);
}
function historiesOfFile(entries, path) {
	return entries.filter(({ history }) => isFile(history) && history.path === path).sort(oldestFirst);
}
function isFile(history) {
	return history.saved && !history.deleted;
}
function neverSaved(sameGraph, subject) {
	return sameGraph.filter(({ history }) => !history.saved && history.path === subject.path).map((entry) => ({
		entry,
		needsSameContent: !subject.restored
	}));
}
function movedOrReturned(sameGraph, { path, savedPaths }) {
	return sameGraph.flatMap((entry) => {
		const { history } = entry;
		if (!history.saved) return [];
		if (history.path === path) return [{
			entry,
			needsSameContent: false
		}];
		return savedPaths && !savedPaths.includes(history.path) && !history.deleted ? [{
			entry,
			needsSameContent: true
		}] : [];
	});
}
function candidatesFor(entries, subject, graphId) {
	if (subject.origin) return [];
	const [own] = subject.saved ? historiesOfFile(entries, subject.path) : [];
	if (own) return [{
		entry: own,
		needsSameContent: false
	}];
	const sameGraph = entries.filter((entry) => graphId !== void 0 && entry.graphId === graphId).sort((a, b) => oldestFirst(b, a));
	return subject.saved ? movedOrReturned(sameGraph, subject) : neverSaved(sameGraph, subject);
}
var Catalog = class {
	library;
	constructor(library) {
		this.library = library;
	}
	async histories() {
		return (await this.library.read(CATALOG)).all("history");
	}
	async get(historyId) {
		return (await this.library.read(CATALOG)).get("history", catalogId(historyId));
	}
	async family(historyId) {
		const entry = await this.get(historyId);
		if (!entry || !isFile(entry.history)) return [historyId];
		return historiesOfFile(await this.histories(), entry.history.path).map(({ history }) => history.id);
	}
	create(history, created, graphId) {
		const id = catalogId(history.id);
		return this.library.write(CATALOG, { entries: [{
			kind: "history",
			id,
			stamp: 0,
			created,
			graphId,
			history
		}] });
	}
	async update(historyId, { graphId, imports, ...changes }, time) {
		const known = await this.get(historyId);
		if (!known) return;
		const entry = {
			...known,
			...graphId && { graphId },
			...imports && { imports },
			history: {
				...known.history,
				...changes
			}
		};
		if (JSON.stringify(entry) === JSON.stringify(known)) return;
		const stamp = stampAfter(known.stamp, time);
		await this.library.write(CATALOG, { entries: [{
			...entry,
			stamp
		}] });
	}
	async move(historyIds, to, time) {
		const there = to.saved ? historiesOfFile(await this.histories(), to.path) : [];
		for (const { history } of there) {
			if (historyIds.includes(history.id)) continue;
			await this.update(history.id, { deleted: true }, time);
		}
		for (const id of historyIds) await this.update(id, {
			...to,
			deleted: false
		}, time);
	}
	async tabSets() {
		return (await this.library.read(CATALOG)).all("tabSet").flatMap(({ tabSet }) => tabSet ?? []).sort((a, b) => b.time - a.time);
	}
	async putTabSet(setId, tabSet, now) {
		const id = catalogId(`tabs-${setId}`);
		const stamp = stampAfter((await this.library.read(CATALOG)).get("tabSet", id)?.stamp, now);
		await this.library.write(CATALOG, { entries: [{
			kind: "tabSet",
			id,
			stamp,
			tabSet
		}] });
	}
	async heldVersions() {
		const entries = (await this.tabSets()).flatMap((set) => set.entries);
		return new Set(entries.map(({ versionId }) => versionId));
	}
};
var BLOCK = 32;
function indexBlocks(base) {
	const blocks = new Map();
	for (let at = 0; at + BLOCK <= base.length; at += BLOCK) {
		const block = base.slice(at, at + BLOCK);
		const places = blocks.get(block);
		if (places) places.push(at);
		else blocks.set(block, [at]);
	}
	return blocks;
}
function nearest(places, wanted) {
	const distance = (index) => Math.abs((places[index] ?? 1e400) - wanted);
	let low = 0;
	for (let high = places.length - 1; low < high;) {
		const middle = low + high >> 1;
		if (distance(middle) <= distance(middle + 1)) high = middle;
		else low = middle + 1;
	}
	return places[low] ?? wanted;
}
function makeDelta(base, target) {
	const blocks = indexBlocks(base);
	const delta = [];
	let done = 0;
	let lastShift = 0;
	function matchAt(at) {
		const places = blocks.get(target.slice(at, at + BLOCK));
		if (!places) return void 0;
		const shift = nearest(places, at + lastShift) - at;
		const agrees = (place) => target.charCodeAt(place) === base.charCodeAt(place + shift);
		let start = at;
		let end = at + BLOCK;
		while (start > done && agrees(start - 1)) start--;
		while (agrees(end)) end++;
		return {
			start,
			end,
			shift
		};
	}
	for (let at = 0; at < target.length; at++) {
		let best = matchAt(at);
		if (!best) continue;
		for (let next = at + 1; next < at + BLOCK; next++) {
			const match = matchAt(next);
			if (match && match.end > best.end) best = match;
		}
		if (best.start > done) delta.push(target.slice(done, best.start));
		delta.push([best.start + best.shift, best.end - best.start]);
		done = best.end;
		lastShift = best.shift;
		at = done - 1;
	}
	if (done < target.length) delta.push(target.slice(done));
	return delta;
}
function applyDelta(base, delta) {
	return delta.map((piece) => typeof piece === "string" ? piece : base.slice(piece[0], piece[0] + piece[1])).join("");
}
function keepRecent(map, [key, value], limit, mayDrop = () => true) {
	map.delete(key);
	for (const [oldKey, old] of map) {
		if (map.size < limit) break;
		if (mayDrop(old)) map.delete(oldKey);
	}
	map.set(key, value);
}
var VERSIONS_ON_A_BASE = 32;
var BASES_IN_MEMORY = 4;
function contentHash(text) {
	return digest(text, 32);
}
var Contents = class {
	library;
	openBases = new Map();
	baseTexts = new Map();
	constructor(library) {
		this.library = library;
	}
	async pack(shelf, id, text) {
		let base = this.usableBase(shelf);
		let delta = base && await gzip(JSON.stringify(makeDelta(base.text, text)));
		if (!base || !delta || delta.length > base.bytes.length / 2) {
			base = {
				id: newId(),
				text,
				bytes: await gzip(text),
				versionIds: []
			};
			delta = await gzip(JSON.stringify([[0, text.length]]));
		}
		base.versionIds.push(id);
		keepRecent(this.openBases, [shelf.id, base], BASES_IN_MEMORY);
		const key = baseKey({
			id,
			base: base.id
		});
		keepRecent(this.baseTexts, [key, Promise.resolve(base.text)], BASES_IN_MEMORY);
		return {
			fields: {
				hash: contentHash(text),
				base: base.id,
				sizes: [base.bytes.length, delta.length]
			},
			payloads: [[key, base.bytes], [deltaKey({
				id,
				base: base.id
			}), delta]]
		};
	}
	async read(version) {
		const text = await this.skim(version);
		if (text !== void 0 && contentHash(text) === version.hash) return text;
		this.baseTexts.delete(baseKey(version));
	}
	async skim(version) {
		const key = baseKey(version);
		const reading = this.baseTexts.get(key) ?? this.payloadText(key);
		keepRecent(this.baseTexts, [key, reading], BASES_IN_MEMORY);
		const [base, delta] = await Promise.all([reading, this.payloadText(deltaKey(version))]);
		if (base === void 0) this.baseTexts.delete(key);
		if (base === void 0 || delta === void 0) return void 0;
		try {
			return applyDelta(base, JSON.parse(delta));
		} catch {
			return;
		}
	}
	async payloadText(key) {
		const bytes = await this.library.payload(key);
		return bytes && gunzip(bytes).catch(() => void 0);
	}
	usableBase(shelf) {
		const base = this.openBases.get(shelf.id);
		if (!base || base.versionIds.length >= VERSIONS_ON_A_BASE) return void 0;
		return base.versionIds.some((id) => !isGone(shelf.entries.get(id))) ? base : void 0;
	}
};
var FORMAT = 1;
var FILE_NAME = new RegExp(`^(${CATALOG}|${ID_PATTERN})-${ID_PATTERN}\\.json\\.gz$`);
function newFileName(shelfId) {
	return `${shelfId}-${newId()}.json.gz`;
}
function isOurFile(name) {
	return FILE_NAME.test(name);
}
function holdsOf(entries) {
	return new Map(entries.map((it) => [it.id, fingerprint(it)]));
}
function encodeFile(content) {
	return gzip(JSON.stringify({
		format: FORMAT,
		...content
	}));
}
async function decodeFile(name, bytes) {
	const json = await gunzip(bytes).then(JSON.parse).catch(() => void 0);
	const { format, history, entries, payloads } = recordOr(json);
	if (typeof format === "number" && format > FORMAT) return "newer";
	if (!Array.isArray(entries) || !isRecord(payloads)) return "damaged";
	const isComplete = (entry) => isEntry(entry) && shelfIdOf(entry.id) === shelfIdOf(name) && payloadsOf(entry).every(([key]) => typeof payloads[key] === "string");
	if (!entries.every(isComplete)) return "damaged";
	return {
		...isEntry(history) && history.kind === "history" && { history },
		entries,
		payloads
	};
}
function listingOf(files) {
	return Array.from(files, ({ name, size }) => `${name}:${size}`).sort().join();
}
var Shelf = class {
	id;
	revision;
	entries;
	files;
	unsaved = {
		entries: new Set(),
		files: new Set(),
		payloads: new Map(),
		released: new Set()
	};
	constructor(id, revision, entries = [], files = []) {
		this.id = id;
		this.revision = revision;
		this.entries = new Map(entries.map((entry) => [entry.id, entry]));
		this.files = new Map(files.map((file) => [file.name, file]));
	}
	get isSaved() {
		return Object.values(this.unsaved).every(({ size }) => size === 0);
	}
	get(kind, id) {
		const entry = this.entries.get(id ?? "");
		return entry?.kind === kind ? entry : void 0;
	}
	all(kind) {
		return [...this.entries.values()].filter((entry) => entry.kind === kind);
	}
	versions() {
		return this.all("version").sort(newestFirst);
	}
	isOrphan(id) {
		const owner = versionIdOf(id);
		return owner !== id && isGone(this.entries.get(owner));
	}
	isOnServer(entry) {
		for (const file of this.files.values()) {
			const held = file.holds.get(entry.id);
			if (held && held === fingerprint(entry)) return true;
		}
		return false;
	}
	apply({ entries = [], payloads = [], files = [] }) {
		for (const entry of entries) {
			const known = this.entries.get(entry.id);
			const merged = known ? merge(known, entry) : entry;
			if (known && fingerprint(known) === fingerprint(merged)) continue;
			this.set(entry.id, merged);
		}
		if (entries.length > 0) {
			for (const id of this.entries.keys()) if (this.isOrphan(id)) this.set(id, void 0);
		}
		for (const [key, bytes] of payloads) {
			this.unsaved.payloads.set(key, bytes);
			this.unsaved.released.add(key);
		}
		for (const [name, file] of files) {
			if (file) this.files.set(name, file);
			else this.files.delete(name);
			this.unsaved.files.add(name);
		}
	}
	unsavedBatch() {
		const { entries, payloads, files } = this.unsaved;
		return {
			entries: [...entries].flatMap((id) => this.entries.get(id) ?? []),
			payloads,
			files: [...files].map((name) => [name, this.files.get(name)])
		};
	}
	unusedPayloads() {
		const unused = new Set(this.unsaved.released);
		if (unused.size === 0) return unused;
		for (const entry of this.entries.values()) for (const [key] of payloadsOf(entry)) unused.delete(key);
		return unused;
	}
	markSaved(revision) {
		this.revision = revision;
		for (const pending of Object.values(this.unsaved)) pending.clear();
	}
	set(id, entry) {
		const known = this.entries.get(id);
		for (const [key] of known ? payloadsOf(known) : []) this.unsaved.released.add(key);
		if (entry) this.entries.set(id, entry);
		else this.entries.delete(id);
		this.unsaved.entries.add(id);
	}
};
function measureShelf(shelf) {
	const versions = shelf.all("version");
	return {
		versions: versions.length,
		updated: versions.reduce((latest, { time }) => Math.max(latest, time), 0),
		bytes: bytesOf(shelf.entries.values()),
		listing: listingOf(shelf.files.values())
	};
}
var PATIENCE = 4e3;
function patiently(work) {
	return new Promise((resolve) => {
		const timer = setTimeout(resolve, PATIENCE);
		work.catch(() => void 0).then(() => resolve(clearTimeout(timer)));
	});
}
var ServerCopy = class {
	library;
	shelves;
	remote;
	isEnabled = false;
	bytes = 0;
	isReachable;
	waiting;
	lastListing;
	firstPulls = new Map();
	exhausted = new Map();
	inTurn = createSerial();
	constructor(library, shelves, remote) {
		this.library = library;
		this.shelves = shelves;
		this.remote = remote;
	}
	hasUnsent({ id, unsent, revision }) {
		return this.isEnabled && unsent && this.exhausted.get(id) !== revision;
	}
	stateOf(summaries) {
		if (!this.isEnabled) return "off";
		if (this.isReachable === false) return "unreachable";
		if (this.shelves.newer.size > 0) return "newer";
		return summaries.some((summary) => this.hasUnsent(summary)) || !this.isReachable ? "behind" : "current";
	}
	sync() {
		return this.waiting ??= this.inTurn(async () => {
			this.waiting = void 0;
			if (!this.isEnabled) return;
			try {
				if (!await this.pass()) await this.pass();
				this.isReachable = true;
			} catch {
				this.isReachable = false;
			}
		});
	}
	async catchUp(shelfId) {
		if (!this.isEnabled) return;
		if (!this.firstPulls.has(shelfId)) {
			const pull = (this.lastListing ?? this.list()).then((files) => this.shelves.pull(shelfId, files.get(shelfId) ?? []));
			this.firstPulls.set(shelfId, patiently(pull));
		}
		await this.firstPulls.get(shelfId);
	}
	async repair(id) {
		if (!this.isEnabled) return;
		await this.sync();
		await this.shelves.repair(id).catch(() => void 0);
	}
	list() {
		const listing = this.remote.list().then((files) => {
			const byShelf = new Map();
			this.bytes = 0;
			for (const file of files.filter(({ name }) => isOurFile(name))) {
				const shelfId = shelfIdOf(file.name);
				byShelf.set(shelfId, [...byShelf.get(shelfId) ?? [], file]);
				this.bytes += file.size;
			}
			return byShelf;
		});
		this.lastListing = listing;
		return listing;
	}
	async pass() {
		const listing = await this.list();
		const summaries = await this.library.summaries();
		const inUse = this.library.recent.toReversed();
		const ids = [
			CATALOG,
			...inUse,
			...summaries.keys(),
			...listing.keys()
		];
		let isComplete = true;
		let hasWritten = false;
		for (const id of new Set(ids)) {
			const listed = listing.get(id) ?? [];
			const known = summaries.get(id);
			if (!known?.unsent && known?.listing === listingOf(listed) && !inUse.includes(id)) continue;
			if (!await this.shelves.pull(id, listed)) {
				isComplete = false;
				continue;
			}
			await this.shelves.forgetUnlisted(id, listed);
			const before = listingOf((await this.library.read(id)).files.values());
			await this.push(id);
			const after = listingOf((await this.library.read(id)).files.values());
			hasWritten ||= before !== after;
		}
		if (hasWritten) await this.list();
		return isComplete;
	}
	async push(shelfId) {
		const damaged = new Set((await this.shelves.push(shelfId)).map((it) => it.id));
		if (damaged.size === 0) return;
		const shelf = await this.library.read(shelfId);
		if ([...shelf.entries.values()].every((entry) => damaged.has(entry.id) || shelf.isOnServer(entry))) this.exhausted.set(shelfId, shelf.revision);
	}
};
var FULL_FILE_BYTES = 524288;
var MAX_SMALL_FILES = 8;
var THINNED_SHARE = .25;
function filesToFetch(shelf, listed) {
	const isLost = (id) => !shelf.entries.has(id) && !shelf.isOrphan(id);
	return listed.filter(({ name, size }) => {
		const known = shelf.files.get(name);
		return known?.size !== size || [...known.holds.keys()].some(isLost);
	});
}
function entriesIn(shelf, file) {
	return [...file.holds.keys()].flatMap((id) => shelf.entries.get(id) ?? []);
}
function wastesSpace(shelf, file) {
	const versions = [...file.holds].filter(([, held]) => isVersionFingerprint(held)).map(([id]) => shelf.entries.get(id));
	const gone = versions.filter(isGone);
	return gone.some(({ kind }) => kind === "deleted") || gone.length > versions.length * THINNED_SHARE || [...file.holds.keys()].filter((id) => shelf.isOrphan(id)).length > file.holds.size * THINNED_SHARE;
}
function hasUnsent(shelf) {
	return [...shelf.entries.values()].some((entry) => !shelf.isOnServer(entry)) || [...shelf.files.values()].some((file) => wastesSpace(shelf, file));
}
function filesToReplace(shelf) {
	const files = [...shelf.files.values()].filter(({ holds }) => holds.size > 0);
	const small = files.filter((file) => bytesOf(entriesIn(shelf, file)) < FULL_FILE_BYTES / 2);
	const crowded = small.length >= MAX_SMALL_FILES ? small : [];
	return files.filter((file) => crowded.includes(file) || wastesSpace(shelf, file));
}
function filesToWrite(shelf, replaced) {
	const entries = new Set([...replaced.flatMap((file) => entriesIn(shelf, file)), ...[...shelf.entries.values()].filter((entry) => !shelf.isOnServer(entry))]);
	const timeOf = (entry) => "time" in entry ? entry.time : "stamp" in entry ? entry.stamp : 0;
	const files = [];
	const counted = new Set();
	let bytes = 1e400;
	for (const entry of [...entries].sort((a, b) => timeOf(a) - timeOf(b))) {
		if (bytes >= FULL_FILE_BYTES) {
			files.push([]);
			counted.clear();
			bytes = 0;
		}
		files.at(-1)?.push(entry);
		bytes += addedBytes(entry, counted);
	}
	return files;
}
var ShelfSync = class {
	library;
	contents;
	remote;
	newer = new Set();
	constructor(library, contents, remote) {
		this.library = library;
		this.contents = contents;
		this.remote = remote;
	}
	async pull(shelfId, listed) {
		let isComplete = true;
		for (const file of filesToFetch(await this.library.read(shelfId), listed)) {
			if (this.newer.has(file.name)) continue;
			if (await this.fetch(file) === "missing") isComplete = false;
		}
		return isComplete;
	}
	async forgetUnlisted(shelfId, listed) {
		const names = new Set(listed.map(({ name }) => name));
		const { files } = await this.library.read(shelfId);
		const unlisted = [...files.keys()].filter((name) => !names.has(name));
		await this.forget(shelfId, unlisted);
	}
	async push(shelfId) {
		const replaced = filesToReplace(await this.library.read(shelfId));
		const texts = {};
		const readable = [];
		for (const file of replaced) {
			const content = await this.fetch(file);
			if (typeof content === "string") continue;
			Object.assign(texts, content.payloads);
			readable.push({
				...file,
				holds: holdsOf(content.entries)
			});
		}
		const shelf = await this.library.read(shelfId);
		const unwritten = [];
		for (const entries of filesToWrite(shelf, readable)) unwritten.push(...await this.upload(shelfId, entries, texts));
		const spent = readable.filter(({ holds }) => !unwritten.some(({ id }) => holds.has(id))).map(({ name }) => name);
		for (const name of spent) await this.remote.remove(name);
		await this.forget(shelfId, spent);
		return unwritten;
	}
	async repair(id) {
		const { files } = await this.library.read(shelfIdOf(id));
		for (const file of [...files.values()]) if (file.holds.has(id)) await this.fetch(file, true);
	}
	forget(shelfId, names) {
		return this.library.write(shelfId, { files: names.map((name) => [name, void 0]) });
	}
	async fetch({ name, size }, isRepair = false) {
		const shelfId = shelfIdOf(name);
		const bytes = await this.remote.read(name);
		const content = bytes ? await decodeFile(name, bytes) : "missing";
		if (content === "missing") await this.forget(shelfId, [name]);
		else if (content === "newer") this.newer.add(name);
		else if (content === "damaged") {
			const file = {
				name,
				size,
				holds: holdsOf([])
			};
			await this.library.write(shelfId, { files: [[name, file]] });
		} else {
			const { history, entries } = content;
			if (history) await this.library.write(CATALOG, { entries: [history] });
			await this.library.write(shelfId, {
				entries,
				payloads: await this.payloadsToStore(shelfId, content, isRepair),
				files: [[name, {
					name,
					size,
					holds: holdsOf(entries)
				}]]
			});
		}
		return content;
	}
	async payloadsToStore(shelfId, { entries, payloads }, isRepair) {
		const shelf = await this.library.read(shelfId);
		const keysOf = (entry) => entry ? payloadsOf(entry).map(([key]) => key) : [];
		const keys = entries.flatMap((entry) => {
			const known = shelf.entries.get(entry.id);
			if (known?.kind === "deleted") return [];
			return keysOf(known).join() === keysOf(entry).join() && !isRepair ? [] : keysOf(entry);
		});
		const packed = [];
		for (const key of new Set(keys)) packed.push([key, await gzip(payloads[key] ?? "")]);
		return packed;
	}
	async upload(shelfId, wanted, texts) {
		const content = {
			entries: [],
			payloads: {}
		};
		const damaged = [];
		for (const entry of wanted) {
			const known = (key) => content.payloads[key] ?? texts[key];
			const payloads = await this.textsOf(entry, known);
			if (payloads) Object.assign(content.payloads, payloads);
			(payloads ? content.entries : damaged).push(entry);
		}
		if (content.entries.length === 0) return damaged;
		const history = (await this.library.read(CATALOG)).get("history", catalogId(shelfId));
		const name = newFileName(shelfId);
		const bytes = await encodeFile({
			history,
			...content
		});
		await this.remote.write(name, bytes);
		const holds = holdsOf(content.entries);
		await this.library.write(shelfId, { files: [[name, {
			name,
			size: bytes.length,
			holds
		}]] });
		return damaged;
	}
	async textsOf(entry, known) {
		const texts = {};
		for (const [key] of payloadsOf(entry)) {
			const text = known(key) ?? await this.contents.payloadText(key);
			if (text === void 0) return void 0;
			texts[key] = text;
		}
		return texts;
	}
};
function parseNamed(text) {
	return parseJson(text);
}
function versionsThatRan(shelf) {
	return new Set(shelf.all("run").map(({ id }) => versionIdOf(id)));
}
var Archive = class {
	library;
	now;
	limits = {
		maxVersions: 1e400,
		maxAgeDays: 0
	};
	catalog;
	contents;
	server;
	constructor(library, remote, now) {
		this.library = library;
		this.now = now;
		this.catalog = new Catalog(library);
		this.contents = new Contents(library);
		const shelves = new ShelfSync(library, this.contents, remote);
		this.server = new ServerCopy(library, shelves, remote);
	}
	async shelf(id) {
		await this.server.catchUp(id);
		return this.library.read(id);
	}
	async shelvesOf(historyId) {
		const ids = await this.catalog.family(historyId);
		return Promise.all(ids.map((id) => this.shelf(id)));
	}
	async version(id) {
		const version = (await this.shelf(shelfIdOf(id))).get("version", id);
		if (!version) throw storeError("missing");
		return version;
	}
	async text(versionId) {
		const read = async () => this.contents.read(await this.version(versionId));
		const text = await read() ?? await this.server.repair(versionId).then(read);
		if (text === void 0) throw storeError("damaged");
		return text;
	}
	async ensureStored(versionId) {
		const isStored = async () => {
			const version = await this.version(versionId);
			const shelf = await this.library.read(shelfIdOf(versionId));
			return !shelf.unsaved.entries.has(versionId) || shelf.isOnServer(version);
		};
		if (await isStored()) return;
		await this.server.sync();
		if (!await isStored()) throw storeError("unsaved");
	}
	async applyRetention(shelfId) {
		if (this.library.fault) return;
		const held = await this.catalog.heldVersions();
		const shelf = await this.library.read(shelfId);
		const removed = versionsToRemove(shelf.versions(), {
			...this.limits,
			now: this.now(),
			held,
			ran: versionsThatRan(shelf)
		});
		if (removed.length === 0) return;
		await this.library.write(shelfId, { entries: removed.map(thinned) });
	}
};
function canonicalForm(named) {
	const { definitions, graphs } = workflowModel(named);
	const content = [];
	const layout = [];
	const add = (facts, ...fact) => {
		facts.push(stableText(fact));
	};
	const addAttributes = (owner, attributes) => {
		for (const [key, { kind, value }] of attributes) add(kind === "layout" ? layout : content, owner, key, value);
	};
	for (const [graphId, { json, nodes, links }] of graphs) {
		add(content, graphId);
		addAttributes(graphId, graphAttributes(json, graphId === null));
		for (const [id, { json: node, widgetNames }] of nodes) {
			const byName = labelledValues(node, widgetNames).map(({ name, value }) => stableText([name, value]));
			content.push(stableText([
				graphId,
				id,
				node.type
			]) + byName.sort().join());
			const isInstance = definitions.has(node.type);
			addAttributes([graphId, id], nodeAttributes(node, isInstance));
		}
		for (const [key, { source }] of links) add(content, graphId, "link", key, sourceIdentity(source, definitions));
		for (const group of recordsIn(json.groups)) {
			add(content, graphId, "group", groupTitle(group), null);
			add(layout, graphId, "group", groupTitle(group), groupLook(group));
		}
		for (const list of ["inputs", "outputs"]) {
			const ports = portsOf(json, list);
			for (const [name, port] of ports) add(content, graphId, list, name, portIdentity(port));
			add(layout, graphId, list, [...ports.keys()]);
		}
		add(layout, graphId, "routing", routingIdentity(readRouting(json, links)));
	}
	return {
		content: content.sort().join("\n"),
		layout: layout.sort().join("\n")
	};
}
var HALF = 12;
function stateOf(named) {
	const { content, layout } = canonicalForm(named);
	return digest(content, HALF) + digest(layout, HALF);
}
function sameContent(a, b) {
	return a.slice(0, HALF) === b.slice(0, HALF);
}
function differInSizesOnly(a, b) {
	const withoutSizes = (named) => {
		const copy = structuredClone(named);
		for (const { node } of allNodes(copy.workflow)) node.size = [0, 0];
		return stateOf(copy);
	};
	return withoutSizes(a) === withoutSizes(b);
}
var ID_DIGITS = 12;
async function importTarget({ catalog, server, now }, target) {
	await server.catchUp(CATALOG);
	const { path, saved = true, deleted = false, origin } = target;
	const name = target.name ?? path.replace(/^.*\/|\.json$/gi, "");
	const id = target.id && isWellFormedId(target.id) ? target.id : digest(JSON.stringify([target.id, path]), ID_DIGITS);
	const histories = await catalog.histories();
	const known = histories.find(({ history, imports }) => history.id === id || imports?.includes(id));
	if (known) return known.history.id;
	const [own] = saved && !deleted ? historiesOfFile(histories, path) : [];
	if (!own) {
		await catalog.create({
			id,
			name,
			path,
			saved,
			deleted,
			origin
		}, now());
		return id;
	}
	const imports = [...own.imports ?? [], id];
	await catalog.update(own.history.id, { imports }, now());
	return own.history.id;
}
function idFor(shelves, historyId, key) {
	const [prefix = "", own = "", ...more] = key.split("-");
	let suffix = [prefix, own].every(isWellFormedId) && more.length === 0 ? own : digest(key, ID_DIGITS);
	for (;; suffix = digest(suffix, ID_DIGITS)) {
		const found = shelves.flatMap((it) => it.entries.get(`${it.id}-${suffix}`) ?? []);
		const alive = found.find((entry) => !isGone(entry));
		if (alive || found.length === 0) return alive?.id ?? `${historyId}-${suffix}`;
	}
}
async function addAttachments(batch, versionId, item) {
	const addThumbnail = async (ownerId, image) => {
		if (!image) return;
		const { entries, payloads } = await thumbnailBatch(ownerId, image, 0);
		batch.entries.push(...entries);
		batch.payloads.push(...payloads);
	};
	await addThumbnail(versionId, item.thumbnail);
	for (const run of item.runs ?? []) {
		const { promptId, time, seeds, outcome, failedNodeId, findings } = run;
		const id = runId(versionId, promptId);
		const result = {
			outcome,
			failedNodeId,
			findings,
			partial: run.partial
		};
		batch.entries.push({
			kind: "run",
			id,
			stamp: 0,
			promptId,
			time,
			seeds,
			...result
		});
		await addThumbnail(id, run.thumbnail);
	}
}
async function importBatch(archive, historyId, items, previousId) {
	const { library, contents } = archive;
	const shelves = await archive.shelvesOf(historyId);
	const shelf = await library.read(historyId);
	const versionIds = new Map();
	const batch = {
		entries: [],
		payloads: []
	};
	const start = items[0]?.time ?? 0;
	const beforeId = previousId ?? shelf.versions().find(({ time }) => time < start)?.id;
	let previous = beforeId ? await archive.text(beforeId).then(parseNamed, () => void 0) : void 0;
	let added = 0;
	for (const item of items) {
		const { key, time, cause, workflow, widgetNames, beforeReplacement } = item;
		const id = idFor(shelves, historyId, key);
		const named = {
			workflow,
			widgetNames
		};
		const isKnown = versionIds.has(key) || shelves.some((it) => it.entries.has(id));
		versionIds.set(key, id);
		if (!isKnown) {
			const text = asciiJson(stringifyJson(named));
			const { fields, payloads } = await contents.pack(shelf, id, text);
			const version = {
				id,
				time,
				cause,
				imported: true,
				summary: summarize(previous, named),
				state: stateOf(named),
				...fields
			};
			const { name, note, pinned } = labelsOf(item);
			const labels = Object.entries({
				name,
				note,
				pinned,
				beforeReplacement
			});
			const given = Object.fromEntries(labels.filter(([, value]) => value));
			batch.entries.push(withLabels({
				kind: "version",
				...version
			}, given, 0));
			batch.payloads.push(...payloads);
			await addAttachments(batch, id, item);
			added++;
		}
		previous = named;
	}
	const isSound = (entry) => isEntry(JSON.parse(JSON.stringify(entry)));
	if (!batch.entries.every(isSound)) throw storeError("malformed");
	await library.write(historyId, batch);
	const last = batch.entries.findLast(({ kind }) => kind === "version");
	if (last) await archive.ensureStored(last.id);
	return {
		added,
		skipped: items.length - added,
		versionIds
	};
}
var STORES = [
	"entries",
	"payloads",
	"shelves",
	"files"
];
function summaryOf(shelf, revision) {
	const unsent = hasUnsent(shelf);
	return {
		id: shelf.id,
		revision,
		unsent,
		...measureShelf(shelf)
	};
}
async function refresh(tx, held) {
	const revision = (await tx.objectStore("shelves").get(held.id))?.revision ?? "";
	if (revision === held.revision) return held;
	const range = IDBKeyRange.bound(`${held.id}-`, `${held.id}-\uffff`);
	const [entries, files] = await Promise.all([tx.objectStore("entries").getAll(range), tx.objectStore("files").getAll(range)]);
	const shelf = new Shelf(held.id, revision, entries.filter(isEntry), files.filter(({ holds }) => holds instanceof Map));
	shelf.apply(held.unsavedBatch());
	return shelf;
}
async function loadShelf(db, held) {
	const tx = db.transaction(STORES);
	const [shelf] = await Promise.all([refresh(tx, held), tx.done]);
	return shelf;
}
async function write(db, work) {
	const tx = db.transaction(STORES, "readwrite", { durability: "strict" });
	const done = tx.done;
	done.catch(() => void 0);
	try {
		const result = await work(tx);
		await done;
		return result;
	} catch (error) {
		try {
			tx.abort();
		} catch {}
		throw tx.error ?? error;
	}
}
function send(request) {
	request.catch(() => void 0);
}
async function saveShelf(db, held) {
	const revision = newId();
	const saved = await write(db, async (tx) => {
		const shelf = await refresh(tx, held);
		const payloads = tx.objectStore("payloads");
		const unused = shelf.unusedPayloads();
		const wanted = [...shelf.unsaved.payloads].filter(([key]) => !unused.has(key));
		const stored = await Promise.all(wanted.map(([key]) => payloads.get(key)));
		wanted.forEach(([key, bytes], index) => {
			if (!sameBytes(bytes, stored[index])) send(payloads.put(bytes, key));
		});
		for (const key of unused) send(payloads.delete(key));
		for (const id of shelf.unsaved.entries) {
			const entry = shelf.entries.get(id);
			const entries = tx.objectStore("entries");
			send(entry ? entries.put(entry) : entries.delete(id));
		}
		for (const name of shelf.unsaved.files) {
			const file = shelf.files.get(name);
			const files = tx.objectStore("files");
			send(file ? files.put(file) : files.delete(name));
		}
		send(tx.objectStore("shelves").put(summaryOf(shelf, revision)));
		return shelf;
	});
	saved.markSaved(revision);
	return saved;
}
function freeSpace(db, shelf) {
	return write(db, async (tx) => {
		const { revision } = await tx.objectStore("shelves").get(shelf.id) ?? {};
		if (revision !== shelf.revision) return;
		for (const key of shelf.unusedPayloads()) send(tx.objectStore("payloads").delete(key));
		for (const id of shelf.unsaved.entries) {
			const entry = shelf.entries.get(id);
			if (!entry || isGone(entry)) send(tx.objectStore("entries").delete(id));
		}
	});
}
var SHELVES_IN_MEMORY = 8;
var Library = class {
	connection;
	onChange;
	fault;
	shelves = new Map();
	inTurn = createSerial();
	constructor(connection, onChange) {
		this.connection = connection;
		this.onChange = onChange;
	}
	get recent() {
		return [...this.shelves.keys()];
	}
	get hasUnsaved() {
		return this.unsaved().length > 0;
	}
	read(id) {
		return this.inTurn(() => this.load(id));
	}
	write(id, batch) {
		return this.inTurn(async () => {
			const shelf = await this.load(id);
			shelf.apply(batch);
			if (!shelf.isSaved) await this.save(shelf);
		});
	}
	recover() {
		return this.inTurn(async () => {
			if (!this.fault) return;
			for (const shelf of this.unsaved()) await this.save(shelf);
			await this.use(async () => void 0);
		});
	}
	async payload(key) {
		return this.shelves.get(shelfIdOf(key))?.unsaved.payloads.get(key) ?? this.use((db) => db.get("payloads", key));
	}
	summaries() {
		return this.inTurn(async () => {
			const stored = await this.use((db) => db.getAll("shelves"));
			const held = stored ? this.unsaved() : [...this.shelves.values()];
			const all = [...stored ?? [], ...held.map((it) => summaryOf(it, ""))];
			return new Map(all.map((summary) => [summary.id, summary]));
		});
	}
	async shelvesWithRun(promptId) {
		const ids = await this.use((db) => db.getAllKeysFromIndex("entries", "promptId", promptId));
		const held = this.fault ? this.recent : [];
		return [...(ids ?? []).map(shelfIdOf), ...held];
	}
	async use(work) {
		const attempt = async () => work(await this.connection.open());
		try {
			const result = await attempt().catch((error) => {
				if (faultOf(error) !== "closed") throw error;
				this.connection.close();
				return attempt();
			});
			if (!this.hasUnsaved) this.setFault(void 0);
			return result;
		} catch (error) {
			this.setFault(faultOf(error));
			return;
		}
	}
	setFault(fault) {
		if (fault === this.fault) return;
		this.fault = fault;
		this.onChange(false);
	}
	unsaved() {
		return [...this.shelves.values()].filter(({ isSaved }) => !isSaved);
	}
	hold(shelf) {
		const mayDrop = ({ isSaved }) => isSaved;
		keepRecent(this.shelves, [shelf.id, shelf], SHELVES_IN_MEMORY, mayDrop);
		return shelf;
	}
	async load(id) {
		const held = this.shelves.get(id) ?? new Shelf(id, void 0);
		return this.hold(await this.use((db) => loadShelf(db, held)) ?? held);
	}
	async save(shelf) {
		const saved = await this.use(async (db) => {
			try {
				return this.hold(await saveShelf(db, shelf));
			} catch (error) {
				if (faultOf(error) !== "quota") throw error;
				if (shelf.unusedPayloads().size === 0) throw error;
				await freeSpace(db, shelf);
				return this.hold(await saveShelf(db, shelf));
			}
		});
		this.onChange(saved !== void 0);
	}
};
async function read({ contents }, version) {
	const text = version && await contents.read(version);
	return text === void 0 ? void 0 : parseNamed(text);
}
function previousOf({ versions, tab }) {
	return versions.find(({ id }) => id === tab.versionId) ?? versions[0];
}
async function findEquivalent(archive, capture) {
	const { versions, state, cause, tab } = capture;
	const same = storedEquivalent(versions, state, capture, tab);
	if (same) return await read(archive, same) && same;
	const previous = previousOf(capture);
	if (cause !== "load" && cause !== "settle") return void 0;
	if (!previous || !sameContent(previous.state, state)) return void 0;
	const before = await read(archive, previous);
	if (!before || !differInSizesOnly(before, capture.named)) return void 0;
	tab.settled = {
		versionId: previous.id,
		state
	};
	return previous;
}
async function versionToFold({ library, catalog }, { cause, versions, state, tab }) {
	const [newest, older] = versions;
	if (cause !== "edit" || library.fault || !newest || !older) return void 0;
	return newest.id === tab.versionId && sameContent(newest.state, state) && sameContent(older.state, state) && isFoldable(newest, await catalog.heldVersions()) ? newest : void 0;
}
async function addVersion(archive, capture, cause) {
	const { id, named, state, versions } = capture;
	const folded = await versionToFold(archive, capture);
	const entries = folded ? [thinned(folded)] : [];
	const previous = folded ? versions[1] : previousOf(capture);
	const before = await read(archive, previous);
	if (folded && before && previous?.state === state) return {
		version: previous,
		entries
	};
	if (before && !capture.hasOtherId) before.workflow.id = named.workflow.id;
	const summary = summarize(before, named);
	if (previous && summary.scope === "replaced") entries.push(withLabels(previous, { beforeReplacement: true }, capture.time));
	const time = Math.max(capture.time, (versions[0]?.time ?? 0) + 1);
	const shelf = await archive.library.read(capture.historyId);
	const { fields, payloads } = await archive.contents.pack(shelf, id, asciiJson(capture.text));
	return {
		version: {
			kind: "version",
			id,
			time,
			cause,
			summary,
			state,
			...fields
		},
		entries,
		payloads
	};
}
async function storeCapture(archive, capture) {
	const { historyId, cause, name, run, time, tab } = capture;
	const same = await findEquivalent(archive, capture);
	if (cause === "settle") return;
	const outcome = same ? { version: withCause(same, cause) } : await addVersion(archive, capture, cause);
	const { version, payloads } = outcome;
	const entries = [withLabels(version, { name }, time), ...outcome.entries ?? []];
	if (run) {
		const id = runId(version.id, run.promptId);
		entries.push({
			kind: "run",
			id,
			stamp: 0,
			time,
			outcome: "pending",
			...run
		});
	}
	await archive.library.write(historyId, {
		entries,
		payloads
	});
	tab.versionId = version.id;
	if (!same) await archive.applyRetention(historyId);
}
async function endsIn(archive, history, state) {
	const versions = (await archive.shelf(history.id)).versions();
	const inFile = versions.find(({ cause }) => ["save", "load"].includes(cause));
	return [versions[0], history.saved ? inFile : void 0].some((version) => version && state && sameContent(version.state, state));
}
async function findHistory(archive, { subject, time, graphId, state }) {
	const { catalog, server } = archive;
	await server.catchUp(CATALOG);
	if (subject.historyId) return subject.historyId;
	if (await catalog.get(subject.key)) return subject.key;
	const candidates = candidatesFor(await catalog.histories(), subject, graphId);
	const fitting = [];
	for (const { entry, needsSameContent } of candidates) if (!needsSameContent || await endsIn(archive, entry.history, state)) fitting.push(entry.history);
	const { name, path } = subject;
	const found = fitting.length === 1 ? fitting[0] : fitting.find((it) => it.name === name);
	for (const twin of found ? await catalog.family(found.id) : []) await catalog.update(twin, {
		name,
		path,
		deleted: false
	}, time);
	return found?.id;
}
async function ensureHistory({ catalog }, id, { subject, time, graphId }) {
	if (await catalog.get(id)) return;
	const { name, path, saved, origin } = subject;
	const history = {
		id,
		name,
		path,
		saved,
		deleted: false
	};
	await catalog.create({
		...history,
		...origin && { origin }
	}, time, graphId);
}
async function historiesOf(archive, sighting) {
	const id = await findHistory(archive, sighting);
	return id ? archive.catalog.family(id) : [];
}
var Recorder = class {
	archive;
	tabs = new Map();
	constructor(archive) {
		this.archive = archive;
	}
	async record(sent, isLate = false) {
		const tab = this.tabs.get(sent.subject.key) ?? {};
		this.tabs.set(sent.subject.key, tab);
		const historyId = sent.subject.historyId ?? tab.historyId;
		const job = {
			...sent,
			subject: {
				...sent.subject,
				historyId
			}
		};
		if ("text" in job) return this.see(job, tab, isLate);
		const { catalog } = this.archive;
		const ids = await historiesOf(this.archive, job);
		if (job.kind === "move") await catalog.move(ids, job.to, job.time);
		else for (const id of ids) await catalog.update(id, { deleted: true }, job.time);
		return { historyId: ids[0] };
	}
	async see(job, tab, isLate) {
		const { archive } = this;
		const { subject, time } = job;
		const named = parseNamed(job.text);
		const state = stateOf(named);
		const liveId = named.workflow.id;
		const graphId = subject.saved ? subject.fileGraphId : liveId;
		const sighting = {
			subject,
			time,
			state,
			graphId
		};
		const found = tab.historyId = await findHistory(archive, {
			...sighting,
			graphId: subject.fileGraphId ?? graphId
		});
		const isBlankTab = !found && named.workflow.nodes.length === 0;
		if (job.kind === "find" || isBlankTab && job.cause === "load") {
			tab.versionId = (found ? (await archive.shelf(found)).versions() : []).find((it) => it.state === state)?.id;
			tab.graphId = liveId;
			return {
				historyId: found,
				versionId: tab.versionId
			};
		}
		const historyId = tab.historyId = found ?? subject.key;
		await ensureHistory(archive, historyId, sighting);
		const shelf = await archive.shelf(historyId);
		const id = `${historyId}-${job.id}`;
		if (shelf.entries.has(id)) return {
			historyId,
			versionId: id
		};
		const versions = shelf.versions().filter((it) => !isLate || it.time <= time);
		const knownId = (await archive.catalog.get(historyId))?.graphId;
		const [before, now] = job.cause === "load" ? [knownId, graphId] : [tab.graphId, liveId];
		const hasOtherId = Boolean(before && now && before !== now);
		if (!subject.saved || job.cause === "load" || job.cause === "save") await archive.catalog.update(historyId, { graphId }, time);
		await storeCapture(archive, {
			...job,
			id,
			historyId,
			named,
			state,
			versions,
			hasOtherId,
			tab
		});
		tab.graphId = liveId;
		return {
			historyId,
			versionId: tab.versionId
		};
	}
};
var CONTEXT = 24;
var READS_AT_ONCE = 32;
function excerptOf(text, wanted) {
	const at = text.toLowerCase().indexOf(wanted);
	if (at < 0) return void 0;
	const [from, to] = [Math.max(0, at - CONTEXT), at + wanted.length + CONTEXT];
	return `${from > 0 ? "…" : ""}${text.slice(from, to)}${to < text.length ? "…" : ""}`;
}
function firstMatch(named, wanted) {
	const definitions = definitionsOf(named.workflow);
	let byName;
	for (const { graphId, node } of allNodes(named.workflow)) {
		const title = nodeTitle(node, definitions);
		for (const { name, value } of widgetValuesOf(named, graphId, node)) {
			const text = typeof value === "string" ? value : stringifyJson(value);
			const excerpt = value !== null && excerptOf(text, wanted);
			if (excerpt) return {
				label: `${title}: ${name}`,
				excerpt
			};
		}
		const type = definitions.has(node.type) ? "" : String(node.type);
		const excerpt = excerptOf(title, wanted) ?? excerptOf(type, wanted);
		if (excerpt) byName ??= {
			label: title,
			excerpt
		};
	}
	return byName;
}
async function* textsOf(archive, historyId) {
	const versions = (await archive.shelvesOf(historyId)).flatMap((shelf) => shelf.all("version"));
	versions.sort(newestFirst);
	for (let start = 0; start < versions.length; start += READS_AT_ONCE) {
		const some = versions.slice(start, start + READS_AT_ONCE);
		const texts = await Promise.all(some.map((it) => archive.contents.skim(it)));
		for (const [index, { id }] of some.entries()) {
			const text = texts[index];
			if (text !== void 0) yield [id, text];
		}
	}
}
async function searchContent(archive, historyId, query, isCancelled) {
	const wanted = query.trim().toLowerCase();
	if (!wanted) return [];
	const plain = new RegExp(/[a-z0-9 _-]+/.exec(wanted)?.[0] ?? "", "i");
	const matches = [];
	for await (const [versionId, text] of textsOf(archive, historyId)) {
		if (isCancelled()) return [];
		const match = plain.test(text) && firstMatch(parseNamed(text), wanted);
		if (match) matches.push({
			versionId,
			...match
		});
	}
	return matches;
}
async function nodeValues(archive, historyId, { graphId, nodeId, nodeType }) {
	const found = [];
	for await (const [versionId, text] of textsOf(archive, historyId)) {
		const named = parseNamed(text);
		const entry = allNodes(named.workflow).find((it) => it.graphId === graphId && String(it.node.id) === String(nodeId));
		if (!entry || nodeType && entry.node.type !== nodeType) continue;
		const values = widgetValuesOf(named, graphId, entry.node).map(({ name, value }) => [name, value]);
		found.push({
			versionId,
			values: Object.fromEntries(values)
		});
	}
	return found;
}
function versionView(shelf, { id, time, cause, summary, labels = {} }, historyId) {
	return {
		id,
		historyId,
		time,
		cause,
		...labels.name?.[1] && { name: labels.name[1] },
		...labels.note?.[1] && { note: labels.note[1] },
		pinned: labels.pinned?.[1] ?? false,
		summary,
		beforeReplacement: labels.beforeReplacement?.[1] ?? false,
		hasThumbnail: shelf.entries.has(thumbnailId(id))
	};
}
function runView(shelf, entry, historyId) {
	const { kind, id, stamp, ...run } = entry;
	const hasThumbnail = shelf.entries.has(thumbnailId(id));
	return {
		...run,
		historyId,
		versionId: versionIdOf(id),
		hasThumbnail
	};
}
async function homeOf(archive, id) {
	const [historyId = shelfIdOf(id)] = await archive.catalog.family(shelfIdOf(id));
	return [await archive.shelf(shelfIdOf(id)), historyId];
}
function listChanges(shelves, told) {
	const changes = {
		isWhole: told.size === 0,
		versions: [],
		runs: [],
		removed: []
	};
	const historyId = shelves[0]?.id ?? "";
	const unseen = new Set(told.keys());
	for (const shelf of shelves) for (const entry of shelf.entries.values()) {
		if (entry.kind !== "version" && entry.kind !== "run") continue;
		const hasThumbnail = shelf.entries.has(thumbnailId(entry.id));
		const mark = `${historyId}${fingerprint(entry)}${hasThumbnail}`;
		unseen.delete(entry.id);
		if (told.get(entry.id) === mark) continue;
		told.set(entry.id, mark);
		if (entry.kind === "run") changes.runs.push(runView(shelf, entry, historyId));
		else changes.versions.push(versionView(shelf, entry, historyId));
	}
	for (const id of unseen) told.delete(id);
	return {
		...changes,
		removed: [...unseen]
	};
}
async function overviewOf(archive) {
	const { library, catalog, server } = archive;
	const entries = (await catalog.histories()).sort(oldestFirst);
	const tabSets = await catalog.tabSets();
	const summaries = await library.summaries();
	const shown = new Map();
	const shownAs = {};
	for (const { history } of entries) {
		const key = isFile(history) ? `/${history.path}` : history.id;
		const info = shown.get(key) ?? {
			...history,
			versions: 0,
			updated: 0,
			bytes: 0
		};
		const { versions = 0, updated = 0, bytes = 0 } = summaries.get(history.id) ?? {};
		info.versions += versions;
		info.bytes += bytes;
		info.updated = Math.max(info.updated, updated);
		if (info.id !== history.id) shownAs[history.id] = info.id;
		shown.set(key, info);
	}
	const shelves = [...summaries.values()];
	return {
		histories: [...shown.values()].filter(({ versions }) => versions > 0).sort((a, b) => b.updated - a.updated),
		shownAs,
		tabSets: tabSets.map((set) => ({
			...set,
			entries: set.entries.map((entry) => ({
				...entry,
				historyId: shownAs[entry.historyId] ?? entry.historyId
			}))
		})),
		status: {
			fault: library.fault,
			server: server.stateOf(shelves),
			browserBytes: shelves.reduce((sum, { bytes }) => sum + bytes, 0),
			serverBytes: server.bytes
		},
		hasWork: library.fault !== void 0 && library.hasUnsaved || shelves.some((shelf) => server.hasUnsent(shelf))
	};
}
var Engine = class {
	archive;
	recorder;
	inTurn = createSerial();
	lists = new Map();
	searches = 0;
	constructor({ databaseName, remote, onChange, now = Date.now }) {
		const library = new Library(new Connection(databaseName, () => void library.recover()), onChange);
		this.archive = new Archive(library, remote, now);
		this.recorder = new Recorder(this.archive);
	}
	configure({ serverCopy, ...limits }) {
		this.archive.limits = limits;
		this.archive.server.isEnabled = serverCopy;
	}
	emptyInbox() {
		const { library } = this.archive;
		return this.inTurn(async () => {
			const jobs = await library.use((db) => db.getAll("inbox")) ?? [];
			for (const job of jobs.sort((a, b) => a.time - b.time)) {
				if (!await this.recorder.record(job, true).catch(() => void 0) || library.fault) continue;
				await library.use((db) => db.delete("inbox", job.id));
			}
		});
	}
	async applyAgeLimit() {
		const { library, limits } = this.archive;
		if (limits.maxAgeDays === 0) return;
		for (const id of (await library.summaries()).keys()) await this.inTurn(() => this.archive.applyRetention(id));
	}
	record(job) {
		return this.inTurn(() => this.recorder.record(job));
	}
	async catchUp() {
		await this.archive.library.recover();
		await this.emptyInbox();
		await this.archive.server.sync();
	}
	overview() {
		return overviewOf(this.archive);
	}
	async list(historyId, listId) {
		const told = this.lists.get(listId ?? "") ?? new Map();
		if (listId) this.lists.set(listId, told);
		return listChanges(await this.archive.shelvesOf(historyId), told);
	}
	closeList(listId) {
		this.lists.delete(listId);
	}
	async version(versionId) {
		const [shelf, historyId] = await homeOf(this.archive, versionId);
		return versionView(shelf, await this.archive.version(versionId), historyId);
	}
	text(versionId) {
		return this.archive.text(versionId);
	}
	ensureStored(versionId) {
		return this.archive.ensureStored(versionId);
	}
	annotate(versionId, annotation) {
		return this.inTurn(() => annotate(this.archive, versionId, annotation));
	}
	remove(versionIds) {
		return this.inTurn(() => removeVersions(this.archive, versionIds));
	}
	clear(historyId) {
		return this.inTurn(() => clearHistory(this.archive, historyId));
	}
	thumbnail(owner) {
		return readThumbnail(this.archive, owner);
	}
	async findRun(promptId) {
		const run = await this.inTurn(() => findRun(this.archive, promptId));
		if (!run) return void 0;
		const [shelf, historyId] = await homeOf(this.archive, run.id);
		return runView(shelf, run, historyId);
	}
	updateRun(promptId, update) {
		return this.inTurn(() => updateRun(this.archive, promptId, update));
	}
	nameRun(promptId, name, thumbnail) {
		return this.inTurn(() => nameRun(this.archive, promptId, name, thumbnail));
	}
	putTabSet(id, tabSet) {
		const { catalog, now } = this.archive;
		return this.inTurn(() => catalog.putTabSet(id, tabSet, now()));
	}
	search(historyId, query) {
		const own = ++this.searches;
		return searchContent(this.archive, historyId, query, () => own !== this.searches);
	}
	nodeValues(historyId, node) {
		return nodeValues(this.archive, historyId, node);
	}
	importTarget(target) {
		return this.inTurn(() => importTarget(this.archive, target));
	}
	importBatch(historyId, items, previousId) {
		return this.inTurn(() => importBatch(this.archive, historyId, items, previousId));
	}
};
expose({
	ping: () => true,
	open(databaseName, remote, onChange) {
		const otherPages = new BroadcastChannel(databaseName);
		let timer;
		let hasStored = false;
		const announce = (isStored) => {
			hasStored ||= isStored;
			timer ??= setTimeout(() => {
				if (hasStored) otherPages.postMessage("changed");
				timer = void 0;
				hasStored = false;
				onChange();
			}, 100);
		};
		otherPages.onmessage = () => announce(false);
		return proxy(new Engine({
			databaseName,
			remote,
			onChange: announce
		}));
	}
});
}

const { CAUSES: CAUSES$1, Connection, OUTCOMES, PORT_LISTS, allGraphs, allNodes, array, boolean, collectSecrets, counterparts, createSerial, databaseName, definitionsOf, diffWorkflows, endOfString, executionId, fallback, findNode, finite: finite$1, goesByName, graphModel, groupBy, groupTitle, gtValue, hasRecursiveSubgraph, integer, invertChanges, isAttributeChange, isDefinitionChange, isGroupChange, isNodeChange, isPortChange, isProse, isRecord, isSecret, isSecretName, isSeed, knownWidgetNames, labelledValues, linkKey, looseObject, maxLength, maxValue, minLength, minValue, newId, newestFirst, nodeKey, nodeTitle, nodesOf, nullable, nullish, number, object, openDB, optional, pairGroups, parse: parse$1, parseJson, parseJson$1, picklist, pipe, pixels, point, portsOf, promotionsOf, proxy, readLinks, readRouting, record, recordOr, recordsIn, rerouteChains, resolveExecutionId, safeParse, sameValue, secretsInText, setMember, shelfIdOf, shortestTrails, slotNames, stableText, storeError, storeErrorCode, string, stringifyJson, summarize, toHostJson, unknown, valueChange, widgetValueList, widgetValuesOf, withDependencies, workflowModel, wrap: wrap$1 } = bothThreads();
function makeMap(str) {
	const map = Object.create(null);
	for (const key of str.split(",")) map[key] = 1;
	return (val) => val in map;
}
var EMPTY_OBJ = {};
var EMPTY_ARR = [];
var NOOP = () => {};
var NO = () => false;
var isOn = (key) => key.charCodeAt(0) === 111 && key.charCodeAt(1) === 110 && (key.charCodeAt(2) > 122 || key.charCodeAt(2) < 97);
var isModelListener = (key) => key.startsWith("onUpdate:");
var extend = Object.assign;
var remove$2 = (arr, el) => {
	const i = arr.indexOf(el);
	if (i > -1) arr.splice(i, 1);
};
var hasOwnProperty$2 = Object.prototype.hasOwnProperty;
var hasOwn$1 = (val, key) => hasOwnProperty$2.call(val, key);
var isArray$2 = Array.isArray;
var isMap = (val) => toTypeString$1(val) === "[object Map]";
var isSet = (val) => toTypeString$1(val) === "[object Set]";
var isDate = (val) => toTypeString$1(val) === "[object Date]";
var isFunction$1 = (val) => typeof val === "function";
var isString$1 = (val) => typeof val === "string";
var isSymbol = (val) => typeof val === "symbol";
var isObject$2 = (val) => val !== null && typeof val === "object";
var isPromise$1 = (val) => {
	return (isObject$2(val) || isFunction$1(val)) && isFunction$1(val.then) && isFunction$1(val.catch);
};
var objectToString$1 = Object.prototype.toString;
var toTypeString$1 = (value) => objectToString$1.call(value);
var toRawType = (value) => {
	return toTypeString$1(value).slice(8, -1);
};
var isPlainObject$2 = (val) => toTypeString$1(val) === "[object Object]";
var isIntegerKey = (key) => isString$1(key) && key !== "NaN" && key[0] !== "-" && "" + parseInt(key, 10) === key;
var isReservedProp = makeMap(",key,ref,ref_for,ref_key,onVnodeBeforeMount,onVnodeMounted,onVnodeBeforeUpdate,onVnodeUpdated,onVnodeBeforeUnmount,onVnodeUnmounted");
var STRING_CACHE_MAX_SIZE = 1e4;
var cacheStringFunction$1 = (fn) => {
	let cache = Object.create(null);
	let size = 0;
	return ((str) => {
		const hit = cache[str];
		if (hit !== void 0) return hit;
		if (++size > STRING_CACHE_MAX_SIZE) {
			cache = Object.create(null);
			size = 1;
		}
		return cache[str] = fn(str);
	});
};
var camelizeRE$1 = /-\w/g;
var camelize$1 = cacheStringFunction$1((str) => {
	return str.replace(camelizeRE$1, (c) => c.slice(1).toUpperCase());
});
var hyphenateRE$1 = /\B([A-Z])/g;
var hyphenate$1 = cacheStringFunction$1((str) => str.replace(hyphenateRE$1, "-$1").toLowerCase());
var capitalize$1 = cacheStringFunction$1((str) => {
	return str.charAt(0).toUpperCase() + str.slice(1);
});
var toHandlerKey = cacheStringFunction$1((str) => {
	return str ? `on${capitalize$1(str)}` : ``;
});
var hasChanged = (value, oldValue) => !Object.is(value, oldValue);
var invokeArrayFns = (fns, ...arg) => {
	for (let i = 0; i < fns.length; i++) fns[i](...arg);
};
var def = (obj, key, value, writable = false) => {
	Object.defineProperty(obj, key, {
		configurable: true,
		enumerable: false,
		writable,
		value
	});
};
var looseToNumber = (val) => {
	const n = parseFloat(val);
	return isNaN(n) ? val : n;
};
var _globalThis;
var getGlobalThis = () => {
	return _globalThis || (_globalThis = typeof globalThis !== "undefined" ? globalThis : typeof self !== "undefined" ? self : typeof window !== "undefined" ? window : typeof global !== "undefined" ? global : {});
};
function normalizeStyle(value) {
	if (isArray$2(value)) {
		const res = {};
		for (let i = 0; i < value.length; i++) {
			const item = value[i];
			const normalized = isString$1(item) ? parseStringStyle(item) : normalizeStyle(item);
			if (normalized) for (const key in normalized) res[key] = normalized[key];
		}
		return res;
	} else if (isString$1(value) || isObject$2(value)) return value;
}
var listDelimiterRE = /;(?![^(]*\))/g;
var propertyDelimiterRE = /:([^]+)/;
var styleCommentRE = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\\[^]|\/\*[^]*?\*\//g;
function parseStringStyle(cssText) {
	const ret = {};
	cssText.replace(styleCommentRE, (match) => match.startsWith("/*") ? "" : match).split(listDelimiterRE).forEach((item) => {
		if (item) {
			const tmp = item.split(propertyDelimiterRE);
			tmp.length > 1 && (ret[tmp[0].trim()] = tmp[1].trim());
		}
	});
	return ret;
}
function normalizeClass(value) {
	let res = "";
	if (isString$1(value)) res = value;
	else if (isArray$2(value)) for (let i = 0; i < value.length; i++) {
		const normalized = normalizeClass(value[i]);
		if (normalized) res += normalized + " ";
	}
	else if (isObject$2(value)) {
		for (const name in value) if (value[name]) res += name + " ";
	}
	return res.trim();
}
function normalizeProps(props) {
	if (!props) return null;
	let { class: klass, style } = props;
	if (klass && !isString$1(klass)) props.class = normalizeClass(klass);
	if (style) props.style = normalizeStyle(style);
	return props;
}
var specialBooleanAttrs = `itemscope,allowfullscreen,disablepictureinpicture,disableremoteplayback,formnovalidate,ismap,nomodule,novalidate,playsinline,readonly`;
var isSpecialBooleanAttr = makeMap(specialBooleanAttrs);
specialBooleanAttrs + "";
function includeBooleanAttr(value) {
	return !!value || value === "";
}
function looseCompareArrays(a, b, seen) {
	if (a.length !== b.length) return false;
	let equal = true;
	for (let i = 0; equal && i < a.length; i++) equal = looseEqual(a[i], b[i], seen);
	return equal;
}
function looseCompareCollections(a, b, seen) {
	if (a.size !== b.size) return false;
	const candidates = Array.from(b);
	const matched = new Uint8Array(candidates.length);
	for (const item of a) {
		let index = -1;
		for (let i = 0; i < candidates.length; i++) if (!matched[i] && looseEqual(item, candidates[i], seen)) {
			index = i;
			break;
		}
		if (index < 0) return false;
		matched[index] = 1;
	}
	return true;
}
function looseCompareObjects(a, b, seen) {
	let aValidType = isMap(a);
	let bValidType = isMap(b);
	if (aValidType || bValidType) return aValidType && bValidType ? looseCompareCollections(a, b, seen) : false;
	aValidType = isSet(a);
	bValidType = isSet(b);
	if (aValidType || bValidType) return aValidType && bValidType ? looseCompareCollections(a, b, seen) : false;
	if (Object.keys(a).length !== Object.keys(b).length) return false;
	for (const key in a) {
		const aHasKey = hasOwn$1(a, key);
		const bHasKey = hasOwn$1(b, key);
		if (aHasKey && !bHasKey || !aHasKey && bHasKey || !looseEqual(a[key], b[key], seen)) return false;
	}
	return toComparableString(a) === toComparableString(b);
}
function looseCompareNested(a, b, seen, compare) {
	if (!seen) seen = [new Map(), new Map()];
	const [seenA, seenB] = seen;
	if (seenA.has(a) || seenB.has(b)) return seenA.get(a) === b && seenB.get(b) === a;
	seenA.set(a, b);
	seenB.set(b, a);
	const equal = compare(a, b, seen);
	seenA.delete(a);
	seenB.delete(b);
	return equal;
}
function looseEqual(a, b, seen) {
	if (a === b) return true;
	let aValidType = isDate(a);
	let bValidType = isDate(b);
	if (aValidType || bValidType) return aValidType && bValidType ? a.getTime() === b.getTime() : false;
	aValidType = isSymbol(a);
	bValidType = isSymbol(b);
	if (aValidType || bValidType) return a === b;
	aValidType = isArray$2(a);
	bValidType = isArray$2(b);
	if (aValidType || bValidType) return aValidType && bValidType ? looseCompareNested(a, b, seen, looseCompareArrays) : false;
	aValidType = isObject$2(a);
	bValidType = isObject$2(b);
	if (aValidType || bValidType) {
		if (!aValidType || !bValidType) return false;
		return looseCompareNested(a, b, seen, looseCompareObjects);
	}
	return String(a) === String(b);
}
function looseIndexOf(arr, val) {
	return arr.findIndex((item) => looseEqual(item, val));
}
function toComparableString(value) {
	return Object.getPrototypeOf(value) === null && value[Symbol.toPrimitive] == null && typeof value.toString !== "function" && typeof value.valueOf !== "function" ? toTypeString$1(value) : String(value);
}
var isRef$1 = (val) => {
	return !!(val && val["__v_isRef"] === true);
};
var toDisplayString$1 = (val) => {
	return isString$1(val) ? val : val == null ? "" : isArray$2(val) || isObject$2(val) && (val.toString === objectToString$1 || !isFunction$1(val.toString)) ? isRef$1(val) ? toDisplayString$1(val.value) : JSON.stringify(val, replacer, 2) : String(val);
};
var replacer = (_key, val) => {
	if (isRef$1(val)) return replacer(_key, val.value);
	else if (isMap(val)) return { [`Map(${val.size})`]: [...val.entries()].reduce((entries, [key, val2], i) => {
		entries[stringifySymbol(key, i) + " =>"] = val2;
		return entries;
	}, {}) };
	else if (isSet(val)) return { [`Set(${val.size})`]: [...val.values()].map((v) => stringifySymbol(v)) };
	else if (isSymbol(val)) return stringifySymbol(val);
	else if (isObject$2(val) && !isArray$2(val) && !isPlainObject$2(val)) return String(val);
	return val;
};
var stringifySymbol = (v, i = "") => {
	var _a;
	return isSymbol(v) ? `Symbol(${(_a = v.description) != null ? _a : i})` : v;
};
var activeEffectScope;
var EffectScope = class {
	constructor(detached = false) {
		this.detached = detached;
		this._active = true;
		this._on = 0;
		this.effects = [];
		this.cleanups = [];
		this._isPaused = false;
		this._warnOnRun = true;
		this.__v_skip = true;
		if (!detached && activeEffectScope) {
			if (activeEffectScope.active) {
				this.parent = activeEffectScope;
				this.index = (activeEffectScope.scopes || (activeEffectScope.scopes = [])).push(this) - 1;
			} else {
				this._active = false;
				this._warnOnRun = false;
			}
		}
	}
	get active() {
		return this._active;
	}
	pause() {
		if (this._active) {
			this._isPaused = true;
			let i, l;
			if (this.scopes) {
				const scopes = this.scopes.slice();
				for (i = 0, l = scopes.length; i < l; i++) scopes[i].pause();
			}
			for (i = 0, l = this.effects.length; i < l; i++) this.effects[i].pause();
		}
	}
	resume() {
		if (this._active) {
			if (this._isPaused) {
				this._isPaused = false;
				let i, l;
				if (this.scopes) {
					const scopes = this.scopes.slice();
					for (i = 0, l = scopes.length; i < l; i++) scopes[i].resume();
				}
				const effects = this.effects.slice();
				for (i = 0, l = effects.length; i < l; i++) effects[i].resume();
			}
		}
	}
	run(fn) {
		if (this._active) {
			const currentEffectScope = activeEffectScope;
			try {
				activeEffectScope = this;
				return fn();
			} finally {
				activeEffectScope = currentEffectScope;
			}
		}
	}
	on() {
		if (++this._on === 1) {
			this.prevScope = activeEffectScope;
			activeEffectScope = this;
		}
	}
	off() {
		if (this._on > 0 && --this._on === 0) {
			if (activeEffectScope === this) activeEffectScope = this.prevScope;
			else {
				let current = activeEffectScope;
				while (current) {
					if (current.prevScope === this) {
						current.prevScope = this.prevScope;
						break;
					}
					current = current.prevScope;
				}
			}
			this.prevScope = void 0;
		}
	}
	stop(fromParent) {
		if (this._active) {
			this._active = false;
			let i, l;
			for (i = 0, l = this.effects.length; i < l; i++) this.effects[i].stop();
			this.effects.length = 0;
			for (i = 0, l = this.cleanups.length; i < l; i++) this.cleanups[i]();
			this.cleanups.length = 0;
			if (this.scopes) {
				const scopes = this.scopes.slice();
				for (i = 0, l = scopes.length; i < l; i++) scopes[i].stop(true);
				this.scopes.length = 0;
			}
			if (!this.detached && this.parent && !fromParent) {
				const last = this.parent.scopes.pop();
				if (last && last !== this) {
					this.parent.scopes[this.index] = last;
					last.index = this.index;
				}
			}
			this.parent = void 0;
		}
	}
};
function effectScope(detached) {
	return new EffectScope(detached);
}
function getCurrentScope() {
	return activeEffectScope;
}
function onScopeDispose(fn, failSilently = false) {
	if (activeEffectScope) {
		if (activeEffectScope.active) activeEffectScope.cleanups.push(fn);
		else fn();
	}
}
var activeSub;
var pausedQueueEffects = new WeakSet();
var ReactiveEffect = class {
	constructor(fn) {
		this.fn = fn;
		this.deps = void 0;
		this.depsTail = void 0;
		this.flags = 5;
		this.next = void 0;
		this.cleanup = void 0;
		this.scheduler = void 0;
		if (activeEffectScope) {
			if (activeEffectScope.active) activeEffectScope.effects.push(this);
			else this.flags &= -2;
		}
	}
	pause() {
		this.flags |= 64;
	}
	resume() {
		if (this.flags & 64) {
			this.flags &= -65;
			if (pausedQueueEffects.has(this)) {
				pausedQueueEffects.delete(this);
				this.trigger();
			}
		}
	}
	notify() {
		if (this.flags & 2 && !(this.flags & 32)) return;
		if (!(this.flags & 8)) batch(this);
	}
	run() {
		if (!(this.flags & 1)) return this.fn();
		this.flags |= 2;
		cleanupEffect(this);
		prepareDeps(this);
		const prevEffect = activeSub;
		const prevShouldTrack = shouldTrack;
		activeSub = this;
		shouldTrack = true;
		try {
			return this.fn();
		} finally {
			cleanupDeps(this);
			activeSub = prevEffect;
			shouldTrack = prevShouldTrack;
			this.flags &= -3;
		}
	}
	stop() {
		if (this.flags & 1) {
			for (let link = this.deps; link; link = link.nextDep) removeSub(link);
			this.deps = this.depsTail = void 0;
			cleanupEffect(this);
			this.onStop && this.onStop();
			this.flags &= -2;
		}
	}
	trigger() {
		if (this.flags & 64) pausedQueueEffects.add(this);
		else if (this.scheduler) this.scheduler();
		else this.runIfDirty();
	}
	runIfDirty() {
		if (isDirty(this)) this.run();
	}
	get dirty() {
		return isDirty(this);
	}
};
var batchDepth = 0;
var batchedSub;
var batchedComputed;
function batch(sub, isComputed = false) {
	sub.flags |= 8;
	if (isComputed) {
		sub.next = batchedComputed;
		batchedComputed = sub;
		return;
	}
	sub.next = batchedSub;
	batchedSub = sub;
}
function startBatch() {
	batchDepth++;
}
function endBatch() {
	if (--batchDepth > 0) return;
	if (batchedComputed) {
		let e = batchedComputed;
		batchedComputed = void 0;
		while (e) {
			const next = e.next;
			e.next = void 0;
			e.flags &= -9;
			e = next;
		}
	}
	let error;
	while (batchedSub) {
		let e = batchedSub;
		batchedSub = void 0;
		while (e) {
			const next = e.next;
			e.next = void 0;
			e.flags &= -9;
			if (e.flags & 1) try {
				e.trigger();
			} catch (err) {
				if (!error) error = err;
			}
			e = next;
		}
	}
	if (error) throw error;
}
function prepareDeps(sub) {
	for (let link = sub.deps; link; link = link.nextDep) {
		link.version = -1;
		link.prevActiveLink = link.dep.activeLink;
		link.dep.activeLink = link;
	}
}
function cleanupDeps(sub) {
	let head;
	let tail = sub.depsTail;
	let link = tail;
	while (link) {
		const prev = link.prevDep;
		if (link.version === -1) {
			if (link === tail) tail = prev;
			removeSub(link);
			removeDep(link);
		} else head = link;
		link.dep.activeLink = link.prevActiveLink;
		link.prevActiveLink = void 0;
		link = prev;
	}
	sub.deps = head;
	sub.depsTail = tail;
}
function isDirty(sub) {
	for (let link = sub.deps; link; link = link.nextDep) if (link.dep.version !== link.version || link.dep.computed && (refreshComputed(link.dep.computed) || link.dep.version !== link.version)) return true;
	if (sub._dirty) return true;
	return false;
}
function refreshComputed(computed) {
	if (computed.flags & 4 && !(computed.flags & 16)) return;
	computed.flags &= -17;
	if (computed.globalVersion === globalVersion) return;
	computed.globalVersion = globalVersion;
	if (!computed.isSSR && computed.flags & 128 && (!computed.deps && !computed._dirty || !isDirty(computed))) return;
	computed.flags |= 2;
	const dep = computed.dep;
	const prevSub = activeSub;
	const prevShouldTrack = shouldTrack;
	activeSub = computed;
	shouldTrack = true;
	try {
		prepareDeps(computed);
		const value = computed.fn(computed._value);
		if (dep.version === 0 || hasChanged(value, computed._value)) {
			computed.flags |= 128;
			computed._value = value;
			dep.version++;
		}
	} catch (err) {
		dep.version++;
		throw err;
	} finally {
		activeSub = prevSub;
		shouldTrack = prevShouldTrack;
		cleanupDeps(computed);
		computed.flags &= -3;
	}
}
function removeSub(link, soft = false) {
	const { dep, prevSub, nextSub } = link;
	if (prevSub) {
		prevSub.nextSub = nextSub;
		link.prevSub = void 0;
	}
	if (nextSub) {
		nextSub.prevSub = prevSub;
		link.nextSub = void 0;
	}
	if (dep.subs === link) {
		dep.subs = prevSub;
		if (!prevSub && dep.computed) {
			dep.computed.flags &= -5;
			for (let l = dep.computed.deps; l; l = l.nextDep) removeSub(l, true);
		}
	}
	if (!soft && !--dep.sc && dep.map) dep.map.delete(dep.key);
}
function removeDep(link) {
	const { prevDep, nextDep } = link;
	if (prevDep) {
		prevDep.nextDep = nextDep;
		link.prevDep = void 0;
	}
	if (nextDep) {
		nextDep.prevDep = prevDep;
		link.nextDep = void 0;
	}
}
var shouldTrack = true;
var trackStack = [];
function pauseTracking() {
	trackStack.push(shouldTrack);
	shouldTrack = false;
}
function resetTracking() {
	const last = trackStack.pop();
	shouldTrack = last === void 0 ? true : last;
}
function cleanupEffect(e) {
	const { cleanup } = e;
	e.cleanup = void 0;
	if (cleanup) {
		const prevSub = activeSub;
		activeSub = void 0;
		try {
			cleanup();
		} finally {
			activeSub = prevSub;
		}
	}
}
var globalVersion = 0;
var Link = class {
	constructor(sub, dep) {
		this.sub = sub;
		this.dep = dep;
		this.version = dep.version;
		this.nextDep = this.prevDep = this.nextSub = this.prevSub = this.prevActiveLink = void 0;
	}
};
var Dep = class {
	constructor(computed) {
		this.computed = computed;
		this.version = 0;
		this.activeLink = void 0;
		this.subs = void 0;
		this.map = void 0;
		this.key = void 0;
		this.sc = 0;
		this.__v_skip = true;
	}
	track(debugInfo) {
		if (!activeSub || !shouldTrack || activeSub === this.computed) return;
		let link = this.activeLink;
		if (link === void 0 || link.sub !== activeSub) {
			link = this.activeLink = new Link(activeSub, this);
			if (!activeSub.deps) activeSub.deps = activeSub.depsTail = link;
			else {
				link.prevDep = activeSub.depsTail;
				activeSub.depsTail.nextDep = link;
				activeSub.depsTail = link;
			}
			addSub(link);
		} else if (link.version === -1) {
			link.version = this.version;
			if (link.nextDep) {
				const next = link.nextDep;
				next.prevDep = link.prevDep;
				if (link.prevDep) link.prevDep.nextDep = next;
				link.prevDep = activeSub.depsTail;
				link.nextDep = void 0;
				activeSub.depsTail.nextDep = link;
				activeSub.depsTail = link;
				if (activeSub.deps === link) activeSub.deps = next;
			}
		}
		return link;
	}
	trigger(debugInfo) {
		this.version++;
		globalVersion++;
		this.notify(debugInfo);
	}
	notify(debugInfo) {
		startBatch();
		try {
			for (let link = this.subs; link; link = link.prevSub) if (link.sub.notify()) link.sub.dep.notify();
		} finally {
			endBatch();
		}
	}
};
function addSub(link) {
	link.dep.sc++;
	if (link.sub.flags & 4) {
		const computed = link.dep.computed;
		if (computed && !link.dep.subs) {
			computed.flags |= 20;
			for (let l = computed.deps; l; l = l.nextDep) addSub(l);
		}
		const currentTail = link.dep.subs;
		if (currentTail !== link) {
			link.prevSub = currentTail;
			if (currentTail) currentTail.nextSub = link;
		}
		link.dep.subs = link;
	}
}
var targetMap = new WeakMap();
var ITERATE_KEY = Symbol("");
var MAP_KEY_ITERATE_KEY = Symbol("");
var ARRAY_ITERATE_KEY = Symbol("");
function track(target, type, key) {
	if (shouldTrack && activeSub) {
		let depsMap = targetMap.get(target);
		if (!depsMap) targetMap.set(target, depsMap = new Map());
		let dep = depsMap.get(key);
		if (!dep) {
			depsMap.set(key, dep = new Dep());
			dep.map = depsMap;
			dep.key = key;
		}
		dep.track();
	}
}
function trigger(target, type, key, newValue, oldValue, oldTarget) {
	const depsMap = targetMap.get(target);
	if (!depsMap) {
		globalVersion++;
		return;
	}
	const run = (dep) => {
		if (dep) dep.trigger();
	};
	startBatch();
	if (type === "clear") depsMap.forEach(run);
	else {
		const targetIsArray = isArray$2(target);
		const isArrayIndex = targetIsArray && isIntegerKey(key);
		if (targetIsArray && key === "length") {
			const newLength = Number(newValue);
			depsMap.forEach((dep, key2) => {
				if (key2 === "length" || key2 === ARRAY_ITERATE_KEY || !isSymbol(key2) && key2 >= newLength) run(dep);
			});
		} else {
			if (key !== void 0 || depsMap.has(void 0)) run(depsMap.get(key));
			if (isArrayIndex) run(depsMap.get(ARRAY_ITERATE_KEY));
			switch (type) {
				case "add":
					if (!targetIsArray) {
						run(depsMap.get(ITERATE_KEY));
						if (isMap(target)) run(depsMap.get(MAP_KEY_ITERATE_KEY));
					} else if (isArrayIndex) run(depsMap.get("length"));
					break;
				case "delete":
					if (!targetIsArray) {
						run(depsMap.get(ITERATE_KEY));
						if (isMap(target)) run(depsMap.get(MAP_KEY_ITERATE_KEY));
					}
					break;
				case "set": if (isMap(target)) run(depsMap.get(ITERATE_KEY));
			}
		}
	}
	endBatch();
}
function getDepFromReactive(object, key) {
	const depMap = targetMap.get(object);
	return depMap && depMap.get(key);
}
function reactiveReadArray(array) {
	const raw = toRaw(array);
	if (raw === array) return raw;
	track(raw, "iterate", ARRAY_ITERATE_KEY);
	if (isShallow(array)) return raw;
	if (!isReadonly(array)) return raw.map(toReactive$1);
	return isReactive(array) ? raw.map((item) => toReadonly(toReactive$1(item))) : raw.map(toReadonly);
}
function shallowReadArray(arr) {
	track(arr = toRaw(arr), "iterate", ARRAY_ITERATE_KEY);
	return arr;
}
var toReadonlyReactive = (item) => toReadonly(toReactive$1(item));
function getWrapper(target) {
	if (isReadonly(target)) return isReactive(target) ? toReadonlyReactive : toReadonly;
	return toReactive$1;
}
var arrayInstrumentations = {
	__proto__: null,
	[Symbol.iterator]() {
		return iterator(this, Symbol.iterator, getWrapper(this));
	},
	concat(...args) {
		return reactiveReadArray(this).concat(...args.map((x) => isArray$2(x) ? reactiveReadArray(x) : x));
	},
	entries() {
		const wrap = getWrapper(this);
		return iterator(this, "entries", (value) => {
			value[1] = wrap(value[1]);
			return value;
		});
	},
	every(fn, thisArg) {
		return apply(this, "every", fn, thisArg, void 0, arguments);
	},
	filter(fn, thisArg) {
		return apply(this, "filter", fn, thisArg, (v) => v.map(getWrapper(this)), arguments);
	},
	find(fn, thisArg) {
		return apply(this, "find", fn, thisArg, (item) => getWrapper(this)(item), arguments);
	},
	findIndex(fn, thisArg) {
		return apply(this, "findIndex", fn, thisArg, void 0, arguments);
	},
	findLast(fn, thisArg) {
		return apply(this, "findLast", fn, thisArg, (item) => getWrapper(this)(item), arguments);
	},
	findLastIndex(fn, thisArg) {
		return apply(this, "findLastIndex", fn, thisArg, void 0, arguments);
	},
	forEach(fn, thisArg) {
		return apply(this, "forEach", fn, thisArg, void 0, arguments);
	},
	includes(...args) {
		return searchProxy(this, "includes", args);
	},
	indexOf(...args) {
		return searchProxy(this, "indexOf", args);
	},
	join(separator) {
		return reactiveReadArray(this).join(separator);
	},
	lastIndexOf(...args) {
		return searchProxy(this, "lastIndexOf", args);
	},
	map(fn, thisArg) {
		return apply(this, "map", fn, thisArg, void 0, arguments);
	},
	pop() {
		return noTracking(this, "pop");
	},
	push(...args) {
		return noTracking(this, "push", args);
	},
	reduce(fn, ...args) {
		return reduce(this, "reduce", fn, args);
	},
	reduceRight(fn, ...args) {
		return reduce(this, "reduceRight", fn, args);
	},
	shift() {
		return noTracking(this, "shift");
	},
	some(fn, thisArg) {
		return apply(this, "some", fn, thisArg, void 0, arguments);
	},
	splice(...args) {
		return noTracking(this, "splice", args);
	},
	toReversed() {
		return reactiveReadArray(this).toReversed();
	},
	toSorted(comparer) {
		return reactiveReadArray(this).toSorted(comparer);
	},
	toSpliced(...args) {
		return reactiveReadArray(this).toSpliced(...args);
	},
	unshift(...args) {
		return noTracking(this, "unshift", args);
	},
	values() {
		return iterator(this, "values", getWrapper(this));
	}
};
function iterator(self, method, wrapValue) {
	const arr = shallowReadArray(self);
	const methodFn = arr[method];
	const iter = methodFn.call(arr);
	if (arr !== self && !isShallow(self)) {
		if (iter[Symbol.toStringTag] === "Array Iterator") {
			const wrapped = Object.create(Object.getPrototypeOf(iter));
			wrapped.next = () => wrapResult(iter.next(), wrapValue);
			if (methodFn !== arrayProto[method]) Object.defineProperties(wrapped, {
				return: { get() {
					const fn = iter.return;
					return typeof fn === "function" ? fn.bind(iter) : fn;
				} },
				throw: { get() {
					const fn = iter.throw;
					return typeof fn === "function" ? fn.bind(iter) : fn;
				} }
			});
			return wrapped;
		}
		iter._next = iter.next;
		iter.next = () => wrapResult(iter._next(), wrapValue);
	}
	return iter;
}
function wrapResult(result, wrapValue) {
	if (!result.done) result.value = wrapValue(result.value);
	return result;
}
var arrayProto = Array.prototype;
function apply(self, method, fn, thisArg, wrappedRetFn, args) {
	const arr = shallowReadArray(self);
	const needsWrap = arr !== self && !isShallow(self);
	const methodFn = arr[method];
	if (methodFn !== arrayProto[method]) {
		const result2 = methodFn.apply(self, args);
		return needsWrap ? toReactive$1(result2) : result2;
	}
	let wrappedFn = fn;
	if (arr !== self) {
		if (needsWrap) {
			const wrap = getWrapper(self);
			wrappedFn = function(item, index) {
				return fn.call(this, wrap(item), index, self);
			};
		} else if (fn.length > 2) wrappedFn = function(item, index) {
			return fn.call(this, item, index, self);
		};
	}
	const result = methodFn.call(arr, wrappedFn, thisArg);
	return needsWrap && wrappedRetFn ? wrappedRetFn(result) : result;
}
function reduce(self, method, fn, args) {
	const arr = shallowReadArray(self);
	const needsWrap = arr !== self && !isShallow(self);
	let wrappedFn = fn;
	let wrapInitialAccumulator = false;
	if (arr !== self) {
		if (needsWrap) {
			const wrap = getWrapper(self);
			wrapInitialAccumulator = args.length === 0;
			wrappedFn = function(acc, item, index) {
				if (wrapInitialAccumulator) {
					wrapInitialAccumulator = false;
					acc = wrap(acc);
				}
				return fn.call(this, acc, wrap(item), index, self);
			};
		} else if (fn.length > 3) wrappedFn = function(acc, item, index) {
			return fn.call(this, acc, item, index, self);
		};
	}
	const result = arr[method](wrappedFn, ...args);
	return wrapInitialAccumulator ? getWrapper(self)(result) : result;
}
function searchProxy(self, method, args) {
	const arr = toRaw(self);
	track(arr, "iterate", ARRAY_ITERATE_KEY);
	const res = arr[method](...args);
	if ((res === -1 || res === false) && isProxy(args[0])) {
		args[0] = toRaw(args[0]);
		return arr[method](...args);
	}
	return res;
}
function noTracking(self, method, args = []) {
	pauseTracking();
	startBatch();
	const res = toRaw(self)[method].apply(self, args);
	endBatch();
	resetTracking();
	return res;
}
var isNonTrackableKeys = makeMap(`__proto__,__v_isRef,__isVue`);
var builtInSymbols = new Set(Object.getOwnPropertyNames(Symbol).filter((key) => key !== "arguments" && key !== "caller").map((key) => Symbol[key]).filter(isSymbol));
function hasOwnProperty$1(key) {
	if (!isSymbol(key)) key = String(key);
	const obj = toRaw(this);
	track(obj, "has", key);
	return obj.hasOwnProperty(key);
}
var BaseReactiveHandler = class {
	constructor(_isReadonly = false, _isShallow = false) {
		this._isReadonly = _isReadonly;
		this._isShallow = _isShallow;
	}
	get(target, key, receiver) {
		if (key === "__v_skip") return target["__v_skip"];
		const isReadonly2 = this._isReadonly, isShallow2 = this._isShallow;
		if (key === "__v_isReactive") return !isReadonly2;
		else if (key === "__v_isReadonly") return isReadonly2;
		else if (key === "__v_isShallow") return isShallow2;
		else if (key === "__v_raw") {
			if (receiver === (isReadonly2 ? isShallow2 ? shallowReadonlyMap : readonlyMap : isShallow2 ? shallowReactiveMap : reactiveMap).get(target) || Object.getPrototypeOf(target) === Object.getPrototypeOf(receiver)) return target;
			return;
		}
		const targetIsArray = isArray$2(target);
		if (!isReadonly2) {
			let fn;
			if (targetIsArray && (fn = arrayInstrumentations[key])) return fn;
			if (key === "hasOwnProperty") return hasOwnProperty$1;
		}
		const res = Reflect.get(target, key, isRef(target) ? target : receiver);
		if (isSymbol(key) ? builtInSymbols.has(key) : isNonTrackableKeys(key)) return res;
		if (!isReadonly2) track(target, "get", key);
		if (isShallow2) return res;
		if (isRef(res)) {
			const value = targetIsArray && isIntegerKey(key) ? res : res.value;
			return isReadonly2 && isObject$2(value) ? readonly(value) : value;
		}
		if (isObject$2(res)) return isReadonly2 ? readonly(res) : reactive(res);
		return res;
	}
};
var MutableReactiveHandler = class extends BaseReactiveHandler {
	constructor(isShallow2 = false) {
		super(false, isShallow2);
	}
	set(target, key, value, receiver) {
		let oldValue = target[key];
		const isArrayWithIntegerKey = isArray$2(target) && isIntegerKey(key);
		if (!this._isShallow) {
			const isOldValueReadonly = isReadonly(oldValue);
			if (!isShallow(value) && !isReadonly(value)) {
				oldValue = toRaw(oldValue);
				value = toRaw(value);
			}
			if (!isArrayWithIntegerKey && isRef(oldValue) && !isRef(value)) {
				if (isOldValueReadonly) return true;
				else {
					oldValue.value = value;
					return true;
				}
			}
		}
		const hadKey = isArrayWithIntegerKey ? Number(key) < target.length : hasOwn$1(target, key);
		const result = Reflect.set(target, key, value, isRef(target) ? target : receiver);
		if (target === toRaw(receiver) && result) {
			if (!hadKey) trigger(target, "add", key, value);
			else if (hasChanged(value, oldValue)) trigger(target, "set", key, value, oldValue);
		}
		return result;
	}
	deleteProperty(target, key) {
		const hadKey = hasOwn$1(target, key);
		const oldValue = target[key];
		const result = Reflect.deleteProperty(target, key);
		if (result && hadKey) trigger(target, "delete", key, void 0, oldValue);
		return result;
	}
	has(target, key) {
		const result = Reflect.has(target, key);
		if (!isSymbol(key) || !builtInSymbols.has(key)) track(target, "has", key);
		return result;
	}
	ownKeys(target) {
		track(target, "iterate", isArray$2(target) ? "length" : ITERATE_KEY);
		return Reflect.ownKeys(target);
	}
};
var ReadonlyReactiveHandler = class extends BaseReactiveHandler {
	constructor(isShallow2 = false) {
		super(true, isShallow2);
	}
	set(target, key) {
		return true;
	}
	deleteProperty(target, key) {
		return true;
	}
};
var mutableHandlers = new MutableReactiveHandler();
var readonlyHandlers = new ReadonlyReactiveHandler();
var shallowReactiveHandlers = new MutableReactiveHandler(true);
var shallowReadonlyHandlers = new ReadonlyReactiveHandler(true);
var toShallow = (value) => value;
var getProto = (v) => Reflect.getPrototypeOf(v);
function createIterableMethod(method, isReadonly2, isShallow2) {
	return function(...args) {
		const target = this["__v_raw"];
		const rawTarget = toRaw(target);
		const targetIsMap = isMap(rawTarget);
		const isPair = method === "entries" || method === Symbol.iterator && targetIsMap;
		const isKeyOnly = method === "keys" && targetIsMap;
		const innerIterator = target[method](...args);
		const wrap = isShallow2 ? toShallow : isReadonly2 ? toReadonly : toReactive$1;
		!isReadonly2 && track(rawTarget, "iterate", isKeyOnly ? MAP_KEY_ITERATE_KEY : ITERATE_KEY);
		return extend(Object.create(innerIterator), { next() {
			const { value, done } = innerIterator.next();
			return done ? {
				value,
				done
			} : {
				value: isPair ? [wrap(value[0]), wrap(value[1])] : wrap(value),
				done
			};
		} });
	};
}
function createReadonlyMethod(type) {
	return function(...args) {
		return type === "delete" ? false : type === "clear" ? void 0 : this;
	};
}
function createInstrumentations(readonly, shallow) {
	const instrumentations = {
		get(key) {
			const target = this["__v_raw"];
			const rawTarget = toRaw(target);
			const rawKey = toRaw(key);
			if (!readonly) {
				if (hasChanged(key, rawKey)) track(rawTarget, "get", key);
				track(rawTarget, "get", rawKey);
			}
			const { has } = getProto(rawTarget);
			const wrap = shallow ? toShallow : readonly ? toReadonly : toReactive$1;
			if (has.call(rawTarget, key)) return wrap(target.get(key));
			else if (has.call(rawTarget, rawKey)) return wrap(target.get(rawKey));
			else if (target !== rawTarget) target.get(key);
		},
		get size() {
			const target = this["__v_raw"];
			!readonly && track(toRaw(target), "iterate", ITERATE_KEY);
			return target.size;
		},
		has(key) {
			const target = this["__v_raw"];
			const rawTarget = toRaw(target);
			const rawKey = toRaw(key);
			if (!readonly) {
				if (hasChanged(key, rawKey)) track(rawTarget, "has", key);
				track(rawTarget, "has", rawKey);
			}
			return key === rawKey ? target.has(key) : target.has(key) || target.has(rawKey);
		},
		forEach(callback, thisArg) {
			const observed = this;
			const target = observed["__v_raw"];
			const rawTarget = toRaw(target);
			const wrap = shallow ? toShallow : readonly ? toReadonly : toReactive$1;
			!readonly && track(rawTarget, "iterate", ITERATE_KEY);
			return target.forEach((value, key) => {
				return callback.call(thisArg, wrap(value), wrap(key), observed);
			});
		}
	};
	extend(instrumentations, readonly ? {
		add: createReadonlyMethod("add"),
		set: createReadonlyMethod("set"),
		delete: createReadonlyMethod("delete"),
		clear: createReadonlyMethod("clear")
	} : {
		add(value) {
			const target = toRaw(this);
			const proto = getProto(target);
			const rawValue = toRaw(value);
			const valueToAdd = !shallow && !isShallow(value) && !isReadonly(value) ? rawValue : value;
			if (!(proto.has.call(target, valueToAdd) || hasChanged(value, valueToAdd) && proto.has.call(target, value) || hasChanged(rawValue, valueToAdd) && proto.has.call(target, rawValue))) {
				target.add(valueToAdd);
				trigger(target, "add", valueToAdd, valueToAdd);
			}
			return this;
		},
		set(key, value) {
			if (!shallow && !isShallow(value) && !isReadonly(value)) value = toRaw(value);
			const target = toRaw(this);
			const { has, get } = getProto(target);
			let hadKey = has.call(target, key);
			if (!hadKey) {
				key = toRaw(key);
				hadKey = has.call(target, key);
			}
			const oldValue = get.call(target, key);
			target.set(key, value);
			if (!hadKey) trigger(target, "add", key, value);
			else if (hasChanged(value, oldValue)) trigger(target, "set", key, value, oldValue);
			return this;
		},
		delete(key) {
			const target = toRaw(this);
			const { has, get } = getProto(target);
			let hadKey = has.call(target, key);
			if (!hadKey) {
				key = toRaw(key);
				hadKey = has.call(target, key);
			}
			const oldValue = get ? get.call(target, key) : void 0;
			const result = target.delete(key);
			if (hadKey) trigger(target, "delete", key, void 0, oldValue);
			return result;
		},
		clear() {
			const target = toRaw(this);
			const hadItems = target.size !== 0;
			const oldTarget = void 0;
			const result = target.clear();
			if (hadItems) trigger(target, "clear", void 0, void 0, oldTarget);
			return result;
		}
	});
	[
		"keys",
		"values",
		"entries",
		Symbol.iterator
	].forEach((method) => {
		instrumentations[method] = createIterableMethod(method, readonly, shallow);
	});
	return instrumentations;
}
function createInstrumentationGetter(isReadonly2, shallow) {
	const instrumentations = createInstrumentations(isReadonly2, shallow);
	return (target, key, receiver) => {
		if (key === "__v_isReactive") return !isReadonly2;
		else if (key === "__v_isReadonly") return isReadonly2;
		else if (key === "__v_isShallow") return shallow;
		else if (key === "__v_raw") return target;
		return Reflect.get(hasOwn$1(instrumentations, key) && key in target ? instrumentations : target, key, receiver);
	};
}
var mutableCollectionHandlers = { get: createInstrumentationGetter(false, false) };
var shallowCollectionHandlers = { get: createInstrumentationGetter(false, true) };
var readonlyCollectionHandlers = { get: createInstrumentationGetter(true, false) };
var shallowReadonlyCollectionHandlers = { get: createInstrumentationGetter(true, true) };
var reactiveMap = new WeakMap();
var shallowReactiveMap = new WeakMap();
var readonlyMap = new WeakMap();
var shallowReadonlyMap = new WeakMap();
function targetTypeMap(rawType) {
	switch (rawType) {
		case "Object":
		case "Array": return 1;
		case "Map":
		case "Set":
		case "WeakMap":
		case "WeakSet": return 2;
		default: return 0;
	}
}
function reactive(target) {
	if (isReadonly(target)) return target;
	return createReactiveObject(target, false, mutableHandlers, mutableCollectionHandlers, reactiveMap);
}
function shallowReactive(target) {
	return createReactiveObject(target, false, shallowReactiveHandlers, shallowCollectionHandlers, shallowReactiveMap);
}
function readonly(target) {
	return createReactiveObject(target, true, readonlyHandlers, readonlyCollectionHandlers, readonlyMap);
}
function shallowReadonly(target) {
	return createReactiveObject(target, true, shallowReadonlyHandlers, shallowReadonlyCollectionHandlers, shallowReadonlyMap);
}
function createReactiveObject(target, isReadonly2, baseHandlers, collectionHandlers, proxyMap) {
	if (!isObject$2(target)) return target;
	if (target["__v_raw"] && !(isReadonly2 && target["__v_isReactive"])) return target;
	if (target["__v_skip"] || !Object.isExtensible(target)) return target;
	const existingProxy = proxyMap.get(target);
	if (existingProxy) return existingProxy;
	const targetType = targetTypeMap(toRawType(target));
	if (targetType === 0) return target;
	const proxy = new Proxy(target, targetType === 2 ? collectionHandlers : baseHandlers);
	proxyMap.set(target, proxy);
	return proxy;
}
function isReactive(value) {
	if (isReadonly(value)) return isReactive(value["__v_raw"]);
	return !!(value && value["__v_isReactive"]);
}
function isReadonly(value) {
	return !!(value && value["__v_isReadonly"]);
}
function isShallow(value) {
	return !!(value && value["__v_isShallow"]);
}
function isProxy(value) {
	return value ? !!value["__v_raw"] : false;
}
function toRaw(observed) {
	const raw = observed && observed["__v_raw"];
	return raw ? toRaw(raw) : observed;
}
function markRaw(value) {
	if (!hasOwn$1(value, "__v_skip") && Object.isExtensible(value)) def(value, "__v_skip", true);
	return value;
}
var toReactive$1 = (value) => isObject$2(value) ? reactive(value) : value;
var toReadonly = (value) => isObject$2(value) ? readonly(value) : value;
function isRef(r) {
	return r ? r["__v_isRef"] === true : false;
}
function ref(value) {
	return createRef(value, false);
}
function shallowRef(value) {
	return createRef(value, true);
}
function createRef(rawValue, shallow) {
	if (isRef(rawValue)) return rawValue;
	return new RefImpl(rawValue, shallow);
}
var RefImpl = class {
	constructor(value, isShallow2) {
		this.dep = new Dep();
		this["__v_isRef"] = true;
		this["__v_isShallow"] = false;
		this._rawValue = isShallow2 ? value : toRaw(value);
		this._value = isShallow2 ? value : toReactive$1(value);
		this["__v_isShallow"] = isShallow2;
	}
	get value() {
		this.dep.track();
		return this._value;
	}
	set value(newValue) {
		const oldValue = this._rawValue;
		const useDirectValue = this["__v_isShallow"] || isShallow(newValue) || isReadonly(newValue);
		newValue = useDirectValue ? newValue : toRaw(newValue);
		if (hasChanged(newValue, oldValue)) {
			this._rawValue = newValue;
			this._value = useDirectValue ? newValue : toReactive$1(newValue);
			this.dep.trigger();
		}
	}
};
function triggerRef(ref2) {
	if (ref2.dep) ref2.dep.trigger();
}
function unref(ref2) {
	return isRef(ref2) ? ref2.value : ref2;
}
function toValue(source) {
	return isFunction$1(source) ? source() : unref(source);
}
var shallowUnwrapHandlers = {
	get: (target, key, receiver) => key === "__v_raw" ? target : unref(Reflect.get(target, key, receiver)),
	set: (target, key, value, receiver) => {
		const oldValue = target[key];
		if (isRef(oldValue) && !isRef(value)) {
			oldValue.value = value;
			return true;
		} else return Reflect.set(target, key, value, receiver);
	}
};
function proxyRefs(objectWithRefs) {
	return isReactive(objectWithRefs) ? objectWithRefs : new Proxy(objectWithRefs, shallowUnwrapHandlers);
}
var CustomRefImpl = class {
	constructor(factory) {
		this["__v_isRef"] = true;
		this._value = void 0;
		const dep = this.dep = new Dep();
		const { get, set } = factory(dep.track.bind(dep), dep.trigger.bind(dep));
		this._get = get;
		this._set = set;
	}
	get value() {
		return this._value = this._get();
	}
	set value(newVal) {
		this._set(newVal);
	}
};
function customRef(factory) {
	return new CustomRefImpl(factory);
}
function toRefs(object) {
	const ret = isArray$2(object) ? new Array(object.length) : {};
	for (const key in object) ret[key] = propertyToRef(object, key);
	return ret;
}
var ObjectRefImpl = class {
	constructor(_object, key, _defaultValue) {
		this._object = _object;
		this._defaultValue = _defaultValue;
		this["__v_isRef"] = true;
		this._value = void 0;
		this._key = isSymbol(key) ? key : String(key);
		this._raw = toRaw(_object);
		let shallow = true;
		let obj = _object;
		if (!isArray$2(_object) || isSymbol(this._key) || !isIntegerKey(this._key)) do
			shallow = !isProxy(obj) || isShallow(obj);
		while (shallow && (obj = obj["__v_raw"]));
		this._shallow = shallow;
	}
	get value() {
		let val = this._object[this._key];
		if (this._shallow) val = unref(val);
		return this._value = val === void 0 ? this._defaultValue : val;
	}
	set value(newVal) {
		if (this._shallow && isRef(this._raw[this._key])) {
			const nestedRef = this._object[this._key];
			if (isRef(nestedRef)) {
				nestedRef.value = newVal;
				return;
			}
		}
		this._object[this._key] = newVal;
	}
	get dep() {
		return getDepFromReactive(this._raw, this._key);
	}
};
var GetterRefImpl = class {
	constructor(_getter) {
		this._getter = _getter;
		this["__v_isRef"] = true;
		this["__v_isReadonly"] = true;
		this._value = void 0;
	}
	get value() {
		return this._value = this._getter();
	}
};
function toRef$1(source, key, defaultValue) {
	if (isRef(source)) return source;
	else if (isFunction$1(source)) return new GetterRefImpl(source);
	else if (isObject$2(source) && arguments.length > 1) return propertyToRef(source, key, defaultValue);
	else return ref(source);
}
function propertyToRef(source, key, defaultValue) {
	return new ObjectRefImpl(source, key, defaultValue);
}
var ComputedRefImpl = class {
	constructor(fn, setter, isSSR) {
		this.fn = fn;
		this.setter = setter;
		this._value = void 0;
		this.dep = new Dep(this);
		this.__v_isRef = true;
		this.deps = void 0;
		this.depsTail = void 0;
		this.flags = 16;
		this.globalVersion = globalVersion - 1;
		this.next = void 0;
		this.effect = this;
		this["__v_isReadonly"] = !setter;
		this.isSSR = isSSR;
	}
	notify() {
		this.flags |= 16;
		if (!(this.flags & 8) && activeSub !== this) {
			batch(this, true);
			return true;
		}
	}
	get value() {
		const link = this.dep.track();
		refreshComputed(this);
		if (link) link.version = this.dep.version;
		return this._value;
	}
	set value(newValue) {
		if (this.setter) this.setter(newValue);
	}
};
function computed$1(getterOrOptions, debugOptions, isSSR = false) {
	let getter;
	let setter;
	if (isFunction$1(getterOrOptions)) getter = getterOrOptions;
	else {
		getter = getterOrOptions.get;
		setter = getterOrOptions.set;
	}
	return new ComputedRefImpl(getter, setter, isSSR);
}
var INITIAL_WATCHER_VALUE = {};
var cleanupMap = new WeakMap();
var activeWatcher = void 0;
function onWatcherCleanup(cleanupFn, failSilently = false, owner = activeWatcher) {
	if (owner) {
		let cleanups = cleanupMap.get(owner);
		if (!cleanups) cleanupMap.set(owner, cleanups = []);
		cleanups.push(cleanupFn);
	}
}
function watch$1(source, cb, options = EMPTY_OBJ) {
	const { immediate, deep, once, scheduler, augmentJob, call, onStop } = options;
	const reactiveGetter = (source2) => {
		if (deep) return source2;
		if (isShallow(source2) || deep === false || deep === 0) return traverse(source2, 1);
		return traverse(source2);
	};
	let effect;
	let getter;
	let cleanup;
	let boundCleanup;
	let forceTrigger = false;
	let isMultiSource = false;
	if (isRef(source)) {
		getter = () => source.value;
		forceTrigger = isShallow(source);
	} else if (isReactive(source)) {
		getter = () => reactiveGetter(source);
		forceTrigger = true;
	} else if (isArray$2(source)) {
		isMultiSource = true;
		forceTrigger = source.some((s) => isReactive(s) || isShallow(s));
		getter = () => source.map((s) => {
			if (isRef(s)) return s.value;
			else if (isReactive(s)) return reactiveGetter(s);
			else if (isFunction$1(s)) return call ? call(s, 2) : s();
		});
	} else if (isFunction$1(source)) {
		if (cb) getter = call ? () => call(source, 2) : source;
		else getter = () => {
			if (cleanup) {
				pauseTracking();
				try {
					cleanup();
				} finally {
					resetTracking();
				}
			}
			const currentEffect = activeWatcher;
			activeWatcher = effect;
			try {
				return call ? call(source, 3, [boundCleanup]) : source(boundCleanup);
			} finally {
				activeWatcher = currentEffect;
			}
		};
	} else getter = NOOP;
	if (cb && deep) {
		const baseGetter = getter;
		const depth = deep === true ? 1e400 : deep;
		getter = () => traverse(baseGetter(), isMultiSource ? depth + 1 : depth);
	}
	const scope = getCurrentScope();
	const watchHandle = () => {
		effect.stop();
		if (scope && scope.active) remove$2(scope.effects, effect);
	};
	let onceCallbackInvoked = false;
	if (once && cb) {
		const _cb = cb;
		cb = (...args) => {
			onceCallbackInvoked = true;
			try {
				return _cb(...args);
			} finally {
				watchHandle();
			}
		};
	}
	let oldValue = isMultiSource ? new Array(source.length).fill(INITIAL_WATCHER_VALUE) : INITIAL_WATCHER_VALUE;
	const job = (immediateFirstRun) => {
		if (onceCallbackInvoked || !(effect.flags & 1) || !effect.dirty && !immediateFirstRun) return;
		if (cb) {
			const newValue = effect.run();
			if (immediateFirstRun || deep || forceTrigger || (isMultiSource ? newValue.some((v, i) => hasChanged(v, oldValue[i])) : hasChanged(newValue, oldValue))) {
				const currentWatcher = activeWatcher;
				pauseTracking();
				try {
					if (cleanup) cleanup();
					activeWatcher = effect;
					const args = [
						newValue,
						oldValue === INITIAL_WATCHER_VALUE ? void 0 : isMultiSource && oldValue[0] === INITIAL_WATCHER_VALUE ? [] : oldValue,
						boundCleanup
					];
					oldValue = newValue;
					call ? call(cb, 3, args) : cb(...args);
				} finally {
					activeWatcher = currentWatcher;
					resetTracking();
				}
			}
		} else effect.run();
	};
	if (augmentJob) augmentJob(job);
	effect = new ReactiveEffect(getter);
	effect.scheduler = scheduler ? () => scheduler(job, false) : job;
	boundCleanup = (fn) => onWatcherCleanup(fn, false, effect);
	cleanup = effect.onStop = () => {
		const cleanups = cleanupMap.get(effect);
		if (cleanups) {
			if (call) call(cleanups, 4);
			else for (const cleanup2 of cleanups) cleanup2();
			cleanupMap.delete(effect);
		}
	};
	if (onStop) effect.onStop = () => {
		cleanup();
		onStop();
	};
	if (cb) {
		if (immediate) job(true);
		else oldValue = effect.run();
	} else if (scheduler) scheduler(job.bind(null, true), true);
	else effect.run();
	watchHandle.pause = effect.pause.bind(effect);
	watchHandle.resume = effect.resume.bind(effect);
	watchHandle.stop = watchHandle;
	return watchHandle;
}
function traverse(value, depth = 1e400, seen) {
	if (depth <= 0 || !isObject$2(value) || value["__v_skip"]) return value;
	seen = seen || new Map();
	if ((seen.get(value) || 0) >= depth) return value;
	seen.set(value, depth);
	depth--;
	if (isRef(value)) traverse(value.value, depth, seen);
	else if (isArray$2(value)) {
		if (isReactive(value) && !isReadonly(value) && !isShallow(value)) {
			const raw = toRaw(value);
			track(raw, "iterate", ARRAY_ITERATE_KEY);
			for (let i = 0; i < raw.length; i++) {
				const item = raw[i];
				traverse(isRef(item) ? item : toReactive$1(item), depth, seen);
			}
		} else for (let i = 0; i < value.length; i++) traverse(value[i], depth, seen);
	} else if (isSet(value) || isMap(value)) value.forEach((v) => {
		traverse(v, depth, seen);
	});
	else if (isPlainObject$2(value)) {
		for (const key in value) traverse(value[key], depth, seen);
		const raw = toRaw(value);
		for (const key of Object.getOwnPropertySymbols(raw)) if (Object.prototype.propertyIsEnumerable.call(raw, key)) traverse(value[key], depth, seen);
	}
	return value;
}
function callWithErrorHandling(fn, instance, type, args) {
	try {
		return args ? fn(...args) : fn();
	} catch (err) {
		handleError(err, instance, type);
	}
}
function callWithAsyncErrorHandling(fn, instance, type, args) {
	if (isFunction$1(fn)) {
		const res = callWithErrorHandling(fn, instance, type, args);
		if (res && isPromise$1(res)) res.catch((err) => {
			handleError(err, instance, type, void 0, true);
		});
		return res;
	}
	if (isArray$2(fn)) {
		const values = [];
		for (let i = 0; i < fn.length; i++) values.push(callWithAsyncErrorHandling(fn[i], instance, type, args));
		return values;
	}
}
function handleError(err, instance, type, throwInDev = true, isAsyncError = false) {
	const contextVNode = instance ? instance.vnode : null;
	const { errorHandler, throwUnhandledErrorInProduction } = instance && instance.appContext.config || EMPTY_OBJ;
	if (instance) {
		let cur = instance.parent;
		const exposedInstance = instance.proxy;
		const errorInfo = `https://vuejs.org/error-reference/#runtime-${type}`;
		while (cur) {
			const errorCapturedHooks = cur.ec;
			if (errorCapturedHooks && !cur.isUnmounted && (!isAsyncError || cur.scope.active)) {
				for (let i = 0; i < errorCapturedHooks.length; i++) if (errorCapturedHooks[i](err, exposedInstance, errorInfo) === false) return;
			}
			cur = cur.parent;
		}
		if (errorHandler) {
			pauseTracking();
			callWithErrorHandling(errorHandler, null, 10, [
				err,
				exposedInstance,
				errorInfo
			]);
			resetTracking();
			return;
		}
	}
	logError$1(err, type, contextVNode, throwInDev, throwUnhandledErrorInProduction);
}
function logError$1(err, type, contextVNode, throwInDev = true, throwInProd = false) {
	if (throwInProd) throw err;
	else console.error(err);
}
var queue = [];
var flushIndex = -1;
var pendingPostFlushCbs = [];
var activePostFlushCbs = null;
var postFlushIndex = 0;
var resolvedPromise = Promise.resolve();
var currentFlushPromise = null;
function nextTick(fn) {
	const p = currentFlushPromise || resolvedPromise;
	return fn ? p.then(this ? fn.bind(this) : fn) : p;
}
function findInsertionIndex$1(id) {
	let start = flushIndex + 1;
	let end = queue.length;
	while (start < end) {
		const middle = start + end >>> 1;
		const middleJob = queue[middle];
		const middleJobId = getId(middleJob);
		if (middleJobId < id || middleJobId === id && middleJob.flags & 2) start = middle + 1;
		else end = middle;
	}
	return start;
}
function queueJob(job) {
	if (!(job.flags & 1)) {
		const jobId = getId(job);
		const lastJob = queue[queue.length - 1];
		if (!lastJob || !(job.flags & 2) && jobId >= getId(lastJob)) queue.push(job);
		else queue.splice(findInsertionIndex$1(jobId), 0, job);
		job.flags |= 1;
		queueFlush();
	}
}
function queueFlush() {
	if (!currentFlushPromise) currentFlushPromise = resolvedPromise.then(flushJobs);
}
function queuePostFlushCb(cb) {
	if (!isArray$2(cb)) {
		if (activePostFlushCbs && cb.id === -1) activePostFlushCbs.splice(postFlushIndex + 1, 0, cb);
		else if (!(cb.flags & 1)) {
			pendingPostFlushCbs.push(cb);
			cb.flags |= 1;
		}
	} else for (let i = 0; i < cb.length; i++) pendingPostFlushCbs.push(cb[i]);
	queueFlush();
}
function flushPreFlushCbs(instance, minUid, seen, i = flushIndex + 1) {
	for (; i < queue.length; i++) {
		const cb = queue[i];
		if (cb && cb.flags & 2) {
			if (instance && cb.id !== instance.uid || minUid !== void 0 && !(cb.id >= minUid)) continue;
			queue.splice(i, 1);
			i = instance ? i - 1 : flushIndex;
			if (cb.flags & 4) cb.flags &= -2;
			cb();
			if (!(cb.flags & 4)) cb.flags &= -2;
		}
	}
}
function flushPostFlushCbs(seen, skip, minUid = 0) {
	if (pendingPostFlushCbs.length) {
		let cbs = pendingPostFlushCbs;
		let kept = 0;
		if (skip) {
			cbs = [];
			for (let i = 0; i < pendingPostFlushCbs.length; i++) {
				const cb = pendingPostFlushCbs[i];
				if (cb.i !== void 0 ? !cb.i || cb.i.uid < minUid : skip.has(cb)) pendingPostFlushCbs[kept++] = cb;
				else cbs.push(cb);
			}
		}
		const deduped = [...new Set(cbs)].sort((a, b) => getId(a) - getId(b));
		pendingPostFlushCbs.length = kept;
		if (activePostFlushCbs) {
			for (let i = 0; i < deduped.length; i++) activePostFlushCbs.push(deduped[i]);
			return;
		}
		activePostFlushCbs = deduped;
		for (postFlushIndex = 0; postFlushIndex < activePostFlushCbs.length; postFlushIndex++) {
			const cb = activePostFlushCbs[postFlushIndex];
			if (cb.flags & 4) cb.flags &= -2;
			if (!(cb.flags & 8)) cb();
			cb.flags &= -2;
		}
		activePostFlushCbs = null;
		postFlushIndex = 0;
	}
}
var isFlushing = false;
function flushOnAppMount(fn, minUid) {
	if (isFlushing) {
		fn();
		return;
	}
	const queued = minUid === void 0 ? void 0 : new Set(pendingPostFlushCbs);
	fn();
	isFlushing = true;
	try {
		flushPreFlushCbs(void 0, minUid);
		flushPostFlushCbs(void 0, queued, minUid);
	} finally {
		isFlushing = false;
	}
}
var getId = (job) => job.id == null ? job.flags & 2 ? -1 : 1e400 : job.id;
function flushJobs(seen) {
	try {
		for (flushIndex = 0; flushIndex < queue.length; flushIndex++) {
			const job = queue[flushIndex];
			if (job && !(job.flags & 8)) {
				if (job.flags & 4) job.flags &= -2;
				callWithErrorHandling(job, job.i, job.i ? 15 : 14);
				if (!(job.flags & 4)) job.flags &= -2;
			}
		}
	} finally {
		for (; flushIndex < queue.length; flushIndex++) {
			const job = queue[flushIndex];
			if (job) job.flags &= -2;
		}
		flushIndex = -1;
		queue.length = 0;
		flushPostFlushCbs(seen);
		currentFlushPromise = null;
		if (queue.length || pendingPostFlushCbs.length) flushJobs(seen);
	}
}
var currentRenderingInstance = null;
var currentScopeId = null;
function setCurrentRenderingInstance(instance) {
	const prev = currentRenderingInstance;
	currentRenderingInstance = instance;
	currentScopeId = instance && instance.type.__scopeId || null;
	return prev;
}
function withCtx(fn, ctx = currentRenderingInstance, isNonScopedSlot) {
	if (!ctx) return fn;
	if (fn._n) return fn;
	const renderFnWithContext = (...args) => {
		if (renderFnWithContext._d) setBlockTracking(-1);
		const prevInstance = setCurrentRenderingInstance(ctx);
		const prevStackSize = blockStack.length;
		let res;
		try {
			res = fn(...args);
		} finally {
			for (let i = blockStack.length; i > prevStackSize; i--) closeBlock();
			setCurrentRenderingInstance(prevInstance);
			if (renderFnWithContext._d) setBlockTracking(1);
		}
		return res;
	};
	renderFnWithContext._n = true;
	renderFnWithContext._c = true;
	renderFnWithContext._d = true;
	return renderFnWithContext;
}
function withDirectives(vnode, directives) {
	if (currentRenderingInstance === null) return vnode;
	const instance = getComponentPublicInstance(currentRenderingInstance);
	const bindings = vnode.dirs || (vnode.dirs = []);
	for (let i = 0; i < directives.length; i++) {
		let [dir, value, arg, modifiers = EMPTY_OBJ] = directives[i];
		if (dir) {
			if (isFunction$1(dir)) dir = {
				mounted: dir,
				updated: dir
			};
			if (dir.deep) traverse(value);
			bindings.push({
				dir,
				instance,
				value,
				oldValue: void 0,
				arg,
				modifiers
			});
		}
	}
	return vnode;
}
function invokeDirectiveHook(vnode, prevVNode, instance, name) {
	let hookVNode = vnode;
	if (name === "beforeMount") vnode._mount = vnode;
	else if (name === "beforeUpdate") {
		const mount = prevVNode && prevVNode._mount;
		if (mount) {
			mount._latest = vnode;
			vnode._mount = mount;
		}
	} else if (name === "mounted") {
		const latest = vnode._latest;
		vnode._mount = vnode._latest = void 0;
		if (latest) {
			hookVNode = latest;
			latest._mount = void 0;
		}
	}
	const bindings = hookVNode.dirs;
	const oldBindings = prevVNode && prevVNode.dirs;
	for (let i = 0; i < bindings.length; i++) {
		let binding = bindings[i];
		if (oldBindings) binding.oldValue = oldBindings[i].value;
		else if (name === "mounted" && binding.oldValue !== void 0) binding = extend({}, binding, { oldValue: void 0 });
		let hook = binding.dir[name];
		if (hook) {
			pauseTracking();
			callWithAsyncErrorHandling(hook, instance, 8, [
				vnode.el,
				binding,
				hookVNode,
				prevVNode
			]);
			resetTracking();
		}
	}
}
function provide(key, value) {
	if (currentInstance) {
		let provides = currentInstance.provides;
		const parentProvides = currentInstance.parent && currentInstance.parent.provides;
		if (parentProvides === provides) provides = currentInstance.provides = Object.create(parentProvides);
		provides[key] = value;
	}
}
function inject(key, defaultValue, treatDefaultAsFactory = false) {
	const instance = getCurrentInstance$1();
	if (instance || currentApp) {
		let provides = currentApp ? currentApp._context.provides : instance ? instance.parent == null || instance.ce ? instance.vnode.appContext && instance.vnode.appContext.provides : instance.parent.provides : void 0;
		if (provides && key in provides) return provides[key];
		else if (arguments.length > 1) return treatDefaultAsFactory && isFunction$1(defaultValue) ? defaultValue.call(instance && instance.proxy) : defaultValue;
	}
}
function hasInjectionContext() {
	return !!(getCurrentInstance$1() || currentApp);
}
var ssrContextKey = Symbol.for("v-scx");
var useSSRContext = () => {
	return inject(ssrContextKey);
};
function watchEffect(effect, options) {
	return doWatch(effect, null, options);
}
function watchPostEffect(effect, options) {
	return doWatch(effect, null, { flush: "post" });
}
function watchSyncEffect(effect, options) {
	return doWatch(effect, null, { flush: "sync" });
}
function watch(source, cb, options) {
	return doWatch(source, cb, options);
}
function doWatch(source, cb, options = EMPTY_OBJ) {
	const { immediate, deep, flush, once } = options;
	const baseWatchOptions = extend({}, options);
	const runsImmediately = cb && immediate || !cb && flush !== "post";
	let ssrCleanup;
	if (isInSSRComponentSetup) {
		if (flush === "sync") {
			const ctx = useSSRContext();
			ssrCleanup = ctx.__watcherHandles || (ctx.__watcherHandles = []);
		} else if (!runsImmediately) {
			const watchStopHandle = () => {};
			watchStopHandle.stop = NOOP;
			watchStopHandle.resume = NOOP;
			watchStopHandle.pause = NOOP;
			return watchStopHandle;
		}
	}
	let instance = currentInstance;
	let watcherJob;
	if (instance && getCurrentScope() !== instance.scope) {
		if (instance.scope.active) {
			const ownerScope = instance.scope.run(() => new EffectScope());
			ownerScope.run(() => onScopeDispose(() => Promise.resolve().then(() => {
				instance = null;
				if (watcherJob) watcherJob.i = null;
			})));
			baseWatchOptions.onStop = () => ownerScope.stop();
		} else instance = null;
	}
	baseWatchOptions.call = (fn, type, args) => callWithAsyncErrorHandling(fn, instance, type, args);
	let isPre = false;
	if (flush === "post") baseWatchOptions.scheduler = (job) => {
		job.i = instance;
		queuePostRenderEffect(job, instance && instance.suspense);
	};
	else if (flush !== "sync") {
		isPre = true;
		baseWatchOptions.scheduler = (job, isFirstRun) => {
			if (isFirstRun) job();
			else queueJob(job);
		};
	}
	baseWatchOptions.augmentJob = (job) => {
		watcherJob = job;
		if (cb) job.flags |= 4;
		if (isPre) {
			job.flags |= 2;
			if (instance) {
				job.id = instance.uid;
				job.i = instance;
			}
		}
	};
	const watchHandle = watch$1(source, cb, baseWatchOptions);
	if (isInSSRComponentSetup) {
		if (ssrCleanup) ssrCleanup.push(watchHandle);
		else if (runsImmediately) watchHandle();
	}
	return watchHandle;
}
function instanceWatch(source, value, options) {
	const publicThis = this.proxy;
	const getter = isString$1(source) ? source.includes(".") ? createPathGetter(publicThis, source) : () => publicThis[source] : source.bind(publicThis, publicThis);
	let cb;
	if (isFunction$1(value)) cb = value;
	else {
		cb = value.handler;
		options = value;
	}
	const reset = setCurrentInstance(this);
	const res = doWatch(getter, cb.bind(publicThis), options);
	reset();
	return res;
}
function createPathGetter(ctx, path) {
	const segments = path.split(".");
	return () => {
		let cur = ctx;
		for (let i = 0; i < segments.length && cur; i++) cur = cur[segments[i]];
		return cur;
	};
}
var pendingMounts = new WeakMap();
var TeleportEndKey = Symbol("_vte");
var isTeleport = (type) => type.__isTeleport;
var isTeleportDisabled = (props) => props && (props.disabled || props.disabled === "");
var isTeleportDeferred = (props) => props && (props.defer || props.defer === "");
var isTargetSVG = (target) => typeof SVGElement !== "undefined" && target instanceof SVGElement;
var isTargetMathML = (target) => typeof MathMLElement === "function" && target instanceof MathMLElement;
var resolveTarget = (props, select) => {
	const targetSelector = props && props.to;
	if (isString$1(targetSelector)) {
		if (!select) return null;
		else return select(targetSelector);
	} else return targetSelector;
};
function moveTeleport(vnode, container, parentAnchor, { o: { insert }, m: move }, moveType = 2) {
	if (moveType === 0) {
		if (vnode.targetStart) insert(vnode.targetStart, container, parentAnchor);
		insert(vnode.targetAnchor, container, parentAnchor);
		parentAnchor = vnode.targetAnchor;
	}
	const { el, anchor, shapeFlag, children, props } = vnode;
	const isReorder = moveType === 2;
	if (isReorder) insert(el, container, parentAnchor);
	if (!pendingMounts.has(vnode) && (!isReorder || isTeleportDisabled(props))) {
		if (shapeFlag & 16) for (let i = 0; i < children.length; i++) move(children[i], container, parentAnchor, 2);
	}
	if (isReorder) insert(anchor, container, parentAnchor);
}
function hydrateTeleport(node, vnode, parentComponent, parentSuspense, slotScopeIds, optimized, { o: { nextSibling, parentNode, querySelector, insert, createText } }, hydrateChildren) {
	function hydrateAnchor(target2, targetNode) {
		let targetAnchor = targetNode;
		while (targetAnchor) {
			if (targetAnchor && targetAnchor.nodeType === 8) {
				if (targetAnchor.data === "teleport start anchor") vnode.targetStart = targetAnchor;
				else if (targetAnchor.data === "teleport anchor") {
					vnode.targetAnchor = targetAnchor;
					target2._lpa = vnode.targetAnchor && nextSibling(vnode.targetAnchor);
					break;
				}
			}
			targetAnchor = nextSibling(targetAnchor);
		}
	}
	function hydrateDisabledTeleport(node2, vnode2) {
		vnode2.anchor = hydrateChildren(nextSibling(node2), vnode2, parentNode(node2), parentComponent, parentSuspense, slotScopeIds, optimized);
	}
	const target = vnode.target = resolveTarget(vnode.props, querySelector);
	const disabled = isTeleportDisabled(vnode.props);
	if (target) {
		const targetNode = target._lpa || target.firstChild;
		if (vnode.shapeFlag & 16) {
			if (disabled) {
				hydrateAnchor(target, targetNode);
				hydrateDisabledTeleport(node, vnode);
				if (!vnode.targetAnchor) prepareAnchor(target, vnode, createText, insert, parentNode(node) === target ? node : null);
			} else {
				vnode.anchor = nextSibling(node);
				hydrateAnchor(target, targetNode);
				const hasSSRAnchor = !!vnode.targetAnchor;
				if (!hasSSRAnchor) prepareAnchor(target, vnode, createText, insert);
				hydrateChildren(hasSSRAnchor ? targetNode && nextSibling(targetNode) : null, vnode, target, parentComponent, parentSuspense, slotScopeIds, optimized, vnode.targetAnchor);
			}
		}
		updateCssVars(vnode, disabled);
	} else if (disabled) {
		if (vnode.shapeFlag & 16) {
			hydrateDisabledTeleport(node, vnode);
			vnode.targetStart = node;
			vnode.targetAnchor = nextSibling(node);
		}
	}
	return vnode.anchor && nextSibling(vnode.anchor);
}
var Teleport = {
	name: "Teleport",
	__isTeleport: true,
	process(n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized, internals) {
		const { mc: mountChildren, pc: patchChildren, pbc: patchBlockChildren, o: { insert, querySelector, createText, createComment, parentNode } } = internals;
		const disabled = isTeleportDisabled(n2.props);
		let { dynamicChildren } = n2;
		const mount = (vnode, container2, anchor2) => {
			if (vnode.shapeFlag & 16) mountChildren(vnode.children, container2, anchor2, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
		};
		const mountToTarget = (vnode = n2) => {
			const disabled2 = isTeleportDisabled(vnode.props);
			const target = vnode.target = resolveTarget(vnode.props, querySelector);
			const targetAnchor = prepareAnchor(target, vnode, createText, insert);
			if (target) {
				if (namespace !== "svg" && isTargetSVG(target)) namespace = "svg";
				else if (namespace !== "mathml" && isTargetMathML(target)) namespace = "mathml";
				if (parentComponent && parentComponent.isCE) (parentComponent.ce._teleportTargets || (parentComponent.ce._teleportTargets = new Set())).add(target);
				if (!disabled2) {
					mount(vnode, target, targetAnchor);
					updateCssVars(vnode, false);
				}
			}
		};
		const queuePendingMount = (vnode) => {
			const mountJob = () => {
				if (pendingMounts.get(vnode) !== mountJob) return;
				pendingMounts.delete(vnode);
				if (isTeleportDisabled(vnode.props)) {
					const mountContainer = parentNode(vnode.el) || container;
					mount(vnode, mountContainer, vnode.anchor);
					updateCssVars(vnode, true);
				}
				mountToTarget(vnode);
			};
			pendingMounts.set(vnode, mountJob);
			queuePostRenderEffect(mountJob, parentSuspense);
		};
		if (n1 == null) {
			const placeholder = n2.el = createText("");
			const mainAnchor = n2.anchor = createText("");
			insert(placeholder, container, anchor);
			insert(mainAnchor, container, anchor);
			if (isTeleportDeferred(n2.props) || parentSuspense && parentSuspense.pendingBranch) {
				queuePendingMount(n2);
				return;
			}
			if (disabled) {
				mount(n2, container, mainAnchor);
				updateCssVars(n2, true);
			}
			mountToTarget();
		} else {
			n2.el = n1.el;
			const mainAnchor = n2.anchor = n1.anchor;
			const pendingMount = pendingMounts.get(n1);
			if (pendingMount) {
				pendingMount.flags |= 8;
				pendingMounts.delete(n1);
				queuePendingMount(n2);
				return;
			}
			n2.targetStart = n1.targetStart;
			const target = n2.target = n1.target;
			const targetAnchor = n2.targetAnchor = n1.targetAnchor;
			const wasDisabled = isTeleportDisabled(n1.props);
			const currentContainer = wasDisabled ? container : target;
			const currentAnchor = wasDisabled ? mainAnchor : targetAnchor;
			if (namespace === "svg" || isTargetSVG(target)) namespace = "svg";
			else if (namespace === "mathml" || isTargetMathML(target)) namespace = "mathml";
			if (dynamicChildren) {
				patchBlockChildren(n1.dynamicChildren, dynamicChildren, currentContainer, parentComponent, parentSuspense, namespace, slotScopeIds);
				traverseStaticChildren(n1, n2, true);
			} else if (!optimized) patchChildren(n1, n2, currentContainer, currentAnchor, parentComponent, parentSuspense, namespace, slotScopeIds, false);
			if (disabled) {
				if (!wasDisabled) moveTeleport(n2, container, mainAnchor, internals, 1);
				else if (n2.props && n1.props && n2.props.to !== n1.props.to) n2.props.to = n1.props.to;
			} else if ((n2.props && n2.props.to) !== (n1.props && n1.props.to)) {
				const nextTarget = resolveTarget(n2.props, querySelector);
				if (nextTarget) {
					n2.target = nextTarget;
					moveTeleport(n2, nextTarget, null, internals, 0);
				}
			} else if (wasDisabled) moveTeleport(n2, target, targetAnchor, internals, 1);
			updateCssVars(n2, disabled);
		}
	},
	remove(vnode, parentComponent, parentSuspense, { um: unmount, o: { remove: hostRemove } }, doRemove) {
		const { shapeFlag, children, anchor, targetStart, targetAnchor, target, props } = vnode;
		const disabled = isTeleportDisabled(props);
		const shouldRemove = doRemove || !disabled;
		const pendingMount = pendingMounts.get(vnode);
		if (pendingMount) {
			pendingMount.flags |= 8;
			pendingMounts.delete(vnode);
		}
		if (target) {
			hostRemove(targetStart);
			hostRemove(targetAnchor);
		}
		doRemove && hostRemove(anchor);
		if (!pendingMount && (disabled || target) && shapeFlag & 16) for (let i = 0; i < children.length; i++) {
			const child = children[i];
			unmount(child, parentComponent, parentSuspense, shouldRemove, !!child.dynamicChildren);
		}
	},
	move: moveTeleport,
	hydrate: hydrateTeleport
};
function updateCssVars(vnode, isDisabled) {
	const ctx = vnode.ctx;
	if (ctx && ctx.ut) {
		if (isDisabled) ctx.ut(vnode.el, vnode.anchor);
		else ctx.ut(vnode.targetStart, vnode.targetAnchor);
	}
}
function prepareAnchor(target, vnode, createText, insert, anchor = null) {
	const targetStart = vnode.targetStart = createText("");
	const targetAnchor = vnode.targetAnchor = createText("");
	targetStart[TeleportEndKey] = targetAnchor;
	if (target) {
		insert(targetStart, target, anchor);
		insert(targetAnchor, target, anchor);
	}
	return targetAnchor;
}
var leaveCbKey = Symbol("_leaveCb");
var enterCbKey = Symbol("_enterCb");
function useTransitionState() {
	const state = {
		isMounted: false,
		isLeaving: false,
		isUnmounting: false,
		leavingVNodes: new Map()
	};
	onMounted(() => {
		state.isMounted = true;
	});
	onBeforeUnmount(() => {
		state.isUnmounting = true;
	});
	return state;
}
var TransitionHookValidator = [Function, Array];
var BaseTransitionPropsValidators = {
	mode: String,
	appear: Boolean,
	persisted: Boolean,
	onBeforeEnter: TransitionHookValidator,
	onEnter: TransitionHookValidator,
	onAfterEnter: TransitionHookValidator,
	onEnterCancelled: TransitionHookValidator,
	onBeforeLeave: TransitionHookValidator,
	onLeave: TransitionHookValidator,
	onAfterLeave: TransitionHookValidator,
	onLeaveCancelled: TransitionHookValidator,
	onBeforeAppear: TransitionHookValidator,
	onAppear: TransitionHookValidator,
	onAfterAppear: TransitionHookValidator,
	onAppearCancelled: TransitionHookValidator
};
function findNonCommentChild(children) {
	let child = children[0];
	if (children.length > 1) {
		for (const c of children) if (c.type !== Comment) {
			child = c;
			break;
		}
	}
	return child;
}
var BaseTransition = {
	name: `BaseTransition`,
	props: BaseTransitionPropsValidators,
	setup(props, { slots }) {
		const instance = getCurrentInstance$1();
		const state = useTransitionState();
		return () => {
			const children = slots.default && getTransitionRawChildren(slots.default(), true);
			const child = children && children.length ? findNonCommentChild(children) : instance.subTree ? createCommentVNode() : void 0;
			if (!child) return;
			const rawProps = toRaw(props);
			const { mode } = rawProps;
			if (state.isLeaving) return emptyPlaceholder(child);
			const innerChild = getInnerChild$1(child);
			if (!innerChild) return emptyPlaceholder(child);
			const enterHooks = resolveTransitionHooks(innerChild, rawProps, state, instance);
			if (innerChild.type !== Comment) setTransitionHooks(innerChild, enterHooks);
			let oldInnerChild = instance.subTree && getInnerChild$1(instance.subTree);
			if (oldInnerChild && oldInnerChild.type !== Comment && !isSameVNodeType(oldInnerChild, innerChild) && getTransitionRoot(instance.subTree)) {
				let leavingHooks = resolveTransitionHooks(oldInnerChild, rawProps, state, instance);
				setTransitionHooks(oldInnerChild, leavingHooks);
				if (mode === "out-in" && innerChild.type !== Comment) {
					state.isLeaving = true;
					leavingHooks.afterLeave = () => {
						state.isLeaving = false;
						if (!(instance.job.flags & 8)) {
							if (instance.effect.flags & 2) {
								const job = () => {
									if (!(instance.job.flags & 8)) instance.update();
								};
								job.i = instance;
								queueJob(job);
							} else instance.update();
						}
						delete leavingHooks.afterLeave;
						oldInnerChild = void 0;
					};
					return emptyPlaceholder(child);
				} else if (mode === "in-out" && innerChild.type !== Comment) leavingHooks.delayLeave = (el, earlyRemove, delayedLeave) => {
					const leavingVNodesCache = getLeavingNodesForType(state, oldInnerChild);
					leavingVNodesCache[String(oldInnerChild.key)] = oldInnerChild;
					el[leaveCbKey] = () => {
						earlyRemove();
						el[leaveCbKey] = void 0;
						delete enterHooks.delayedLeave;
						delete leavingHooks.delayLeave;
						oldInnerChild = void 0;
					};
					enterHooks.delayedLeave = () => {
						delayedLeave();
						delete enterHooks.delayedLeave;
						delete leavingHooks.delayLeave;
						oldInnerChild = void 0;
					};
				};
				else oldInnerChild = void 0;
			} else if (oldInnerChild) oldInnerChild = void 0;
			return child;
		};
	}
};
function getLeavingNodesForType(state, vnode) {
	const { leavingVNodes } = state;
	let leavingVNodesCache = leavingVNodes.get(vnode.type);
	if (!leavingVNodesCache) {
		leavingVNodesCache = Object.create(null);
		leavingVNodes.set(vnode.type, leavingVNodesCache);
	}
	return leavingVNodesCache;
}
function resolveTransitionHooks(vnode, props, state, instance) {
	const { appear, mode, persisted = false, onBeforeEnter, onEnter, onAfterEnter, onEnterCancelled, onBeforeLeave, onLeave, onAfterLeave, onLeaveCancelled, onBeforeAppear, onAppear, onAfterAppear, onAppearCancelled } = props;
	const key = String(vnode.key);
	const leavingVNodesCache = getLeavingNodesForType(state, vnode);
	const callHook = (hook, args) => {
		hook && callWithAsyncErrorHandling(hook, instance, 9, args);
	};
	const callAsyncHook = (hook, args) => {
		const done = args[1];
		callHook(hook, args);
		if (isArray$2(hook)) {
			if (hook.every((hook2) => hook2.length <= 1)) done();
		} else if (hook.length <= 1) done();
	};
	const hooks = {
		mode,
		persisted,
		beforeEnter(el) {
			let hook = onBeforeEnter;
			if (!state.isMounted) {
				if (appear) hook = onBeforeAppear || onBeforeEnter;
				else return;
			}
			if (el[leaveCbKey]) el[leaveCbKey](true);
			const leavingVNode = leavingVNodesCache[key];
			if (leavingVNode && isSameVNodeType(vnode, leavingVNode)) {
				let leavingCb = leavingVNode.el[leaveCbKey];
				if (!leavingCb) {
					const leavingRoot = getTransitionRoot(leavingVNode);
					leavingCb = leavingRoot && leavingRoot.el[leaveCbKey];
				}
				if (leavingCb) leavingCb();
			}
			callHook(hook, [el]);
		},
		enter(el) {
			if (el[leaveCbKey]) {
				if (hooks.delayedLeave) hooks.delayedLeave();
				return;
			}
			let hook = onEnter;
			let afterHook = onAfterEnter;
			let cancelHook = onEnterCancelled;
			if (!state.isMounted) {
				if (appear) {
					hook = onAppear || onEnter;
					afterHook = onAfterAppear || onAfterEnter;
					cancelHook = onAppearCancelled || onEnterCancelled;
				} else return;
			}
			let called = false;
			el[enterCbKey] = (cancelled) => {
				if (called) return;
				called = true;
				if (cancelled) callHook(cancelHook, [el]);
				else callHook(afterHook, [el]);
				if (hooks.delayedLeave) hooks.delayedLeave();
				el[enterCbKey] = void 0;
			};
			const done = el[enterCbKey].bind(null, false);
			if (hook) callAsyncHook(hook, [el, done]);
			else done();
		},
		leave(el, remove) {
			const key2 = String(vnode.key);
			if (el[enterCbKey]) el[enterCbKey](true);
			if (state.isUnmounting) return remove();
			callHook(onBeforeLeave, [el]);
			let called = false;
			el[leaveCbKey] = (cancelled) => {
				if (called) return;
				called = true;
				remove();
				if (cancelled) callHook(onLeaveCancelled, [el]);
				else callHook(onAfterLeave, [el]);
				el[leaveCbKey] = void 0;
				if (leavingVNodesCache[key2] === vnode) delete leavingVNodesCache[key2];
			};
			const done = el[leaveCbKey].bind(null, false);
			leavingVNodesCache[key2] = vnode;
			if (onLeave) callAsyncHook(onLeave, [el, done]);
			else done();
		},
		clone(vnode2) {
			const cloned = resolveTransitionHooks(vnode2, props, state, instance);
			cloned.afterLeave = () => {
				if (hooks.afterLeave) hooks.afterLeave();
			};
			cloned.delayLeave = (el, earlyRemove, delayedLeave) => {
				if (hooks.delayLeave) hooks.delayLeave(el, earlyRemove, delayedLeave);
				else delayedLeave();
			};
			cloned.delayedLeave = () => {
				if (hooks.delayedLeave) hooks.delayedLeave();
			};
			return cloned;
		}
	};
	return hooks;
}
function emptyPlaceholder(vnode) {
	if (isKeepAlive(vnode)) {
		vnode = cloneVNode(vnode);
		vnode.children = null;
		return vnode;
	}
}
function getInnerChild$1(vnode) {
	if (!isKeepAlive(vnode)) {
		if (isTeleport(vnode.type) && vnode.children) return findNonCommentChild(vnode.children);
		return vnode;
	}
	if (vnode.component) return vnode.component.subTree;
	const { shapeFlag, children } = vnode;
	if (children) {
		if (shapeFlag & 16) return children[0];
		if (shapeFlag & 32 && isFunction$1(children.default)) return children.default();
	}
}
function setTransitionHooks(vnode, hooks) {
	if (vnode.shapeFlag & 6 && vnode.component) {
		vnode.transition = hooks;
		const subTree = vnode.component.subTree;
		setTransitionHooks(isTeleport(subTree.type) ? getInnerChild$1(subTree) || subTree : subTree, hooks);
	} else if (vnode.shapeFlag & 128) {
		const suspense = vnode.suspense;
		if (suspense) {
			const branch = suspense.isHydrating ? suspense.pendingBranch : suspense.activeBranch;
			if (branch) setTransitionHooks(branch, hooks.clone(branch));
		} else {
			vnode.ssContent.transition = hooks.clone(vnode.ssContent);
			vnode.ssFallback.transition = hooks.clone(vnode.ssFallback);
		}
	} else {
		vnode.transition = hooks;
		if (vnode.type === Fragment && isArray$2(vnode.children)) {
			const child = filterSingleRoot(vnode.children, false);
			if (child) setTransitionHooks(child, hooks);
		}
	}
}
function getTransitionRawChildren(children, keepComment = false, parentKey) {
	let ret = [];
	let keyedFragmentCount = 0;
	for (let i = 0; i < children.length; i++) {
		let child = children[i];
		const key = parentKey == null ? child.key : String(parentKey) + String(child.key != null ? child.key : i);
		if (child.type === Fragment) {
			if (child.patchFlag & 128) keyedFragmentCount++;
			ret = ret.concat(getTransitionRawChildren(child.children, keepComment, key));
		} else if (keepComment || child.type !== Comment) ret.push(key != null ? cloneVNode(child, { key }) : child);
	}
	if (keyedFragmentCount > 1) for (let i = 0; i < ret.length; i++) ret[i].patchFlag = -2;
	return ret;
}
function getTransitionRoot(vnode) {
	if (vnode.component) return getTransitionRoot(vnode.component.subTree);
	if (vnode.type === Fragment) {
		const child = isArray$2(vnode.children) && filterSingleRoot(vnode.children, false);
		return child ? getTransitionRoot(child) : void 0;
	}
	if (vnode.type !== Comment) return vnode;
}
function defineComponent(options, extraOptions) {
	return isFunction$1(options) ? (() => extend({ name: options.name }, extraOptions, { setup: options }))() : options;
}
function useId() {
	const i = getCurrentInstance$1();
	if (i) return (i.appContext.config.idPrefix || "v") + "-" + i.ids[0] + i.ids[1]++;
	return "";
}
function markAsyncBoundary(instance) {
	instance.ids = [
		instance.ids[0] + instance.ids[2]++ + "-",
		0,
		0
	];
}
function useTemplateRef(key) {
	const i = getCurrentInstance$1();
	const r = shallowRef(null);
	if (i) {
		const refs = i.refs === EMPTY_OBJ ? i.refs = {} : i.refs;
		Object.defineProperty(refs, key, {
			enumerable: true,
			get: () => r.value,
			set: (val) => r.value = val
		});
	}
	return r;
}
function isTemplateRefKey(refs, key) {
	let desc;
	return !!((desc = Object.getOwnPropertyDescriptor(refs, key)) && !desc.configurable);
}
var pendingSetRefMap = new WeakMap();
function setRef(rawRef, oldRawRef, parentSuspense, vnode, isUnmount = false) {
	if (isArray$2(rawRef)) {
		rawRef.forEach((r, i) => setRef(r, oldRawRef && (isArray$2(oldRawRef) ? oldRawRef[i] : oldRawRef), parentSuspense, vnode, isUnmount));
		return;
	}
	if (isAsyncWrapper(vnode) && !isUnmount) {
		if (vnode.shapeFlag & 512 && vnode.type.__asyncResolved && vnode.component.subTree.component) setRef(rawRef, oldRawRef, parentSuspense, vnode.component.subTree);
		return;
	}
	const refValue = vnode.shapeFlag & 4 ? getComponentPublicInstance(vnode.component) : vnode.el;
	const value = isUnmount ? null : refValue;
	const { i: owner, r: ref } = rawRef;
	const oldRef = oldRawRef && oldRawRef.r;
	const refs = owner.refs === EMPTY_OBJ ? owner.refs = {} : owner.refs;
	const setupState = owner.setupState;
	const rawSetupState = toRaw(setupState);
	const canSetSetupRef = setupState === EMPTY_OBJ ? NO : (key) => {
		if (isTemplateRefKey(refs, key)) return false;
		return hasOwn$1(rawSetupState, key);
	};
	const canSetRef = (ref2, key) => {
		if (key && isTemplateRefKey(refs, key)) return false;
		return true;
	};
	if (oldRef != null && oldRef !== ref) {
		invalidatePendingSetRef(oldRawRef);
		if (isString$1(oldRef)) {
			refs[oldRef] = null;
			if (canSetSetupRef(oldRef)) setupState[oldRef] = null;
		} else if (isRef(oldRef)) {
			const oldRawRefAtom = oldRawRef;
			if (canSetRef(oldRef, oldRawRefAtom.k)) oldRef.value = null;
			if (oldRawRefAtom.k) refs[oldRawRefAtom.k] = null;
		}
	}
	if (isFunction$1(ref)) callWithErrorHandling(ref, owner, 12, [value, refs]);
	else {
		const _isString = isString$1(ref);
		const _isRef = isRef(ref);
		if (_isString || _isRef) {
			const doSet = () => {
				if (rawRef.f) {
					const existing = _isString ? canSetSetupRef(ref) ? setupState[ref] : refs[ref] : canSetRef(ref) || !rawRef.k ? ref.value : refs[rawRef.k];
					if (isUnmount) isArray$2(existing) && remove$2(existing, refValue);
					else if (!isArray$2(existing)) {
						if (_isString) {
							refs[ref] = [refValue];
							if (canSetSetupRef(ref)) setupState[ref] = refs[ref];
						} else {
							const newVal = [refValue];
							if (canSetRef(ref, rawRef.k)) ref.value = newVal;
							if (rawRef.k) refs[rawRef.k] = newVal;
						}
					} else if (!existing.includes(refValue)) existing.push(refValue);
				} else if (_isString) {
					refs[ref] = value;
					if (canSetSetupRef(ref)) setupState[ref] = value;
				} else if (_isRef) {
					if (canSetRef(ref, rawRef.k)) ref.value = value;
					if (rawRef.k) refs[rawRef.k] = value;
				}
			};
			if (value) {
				const job = () => {
					doSet();
					pendingSetRefMap.delete(rawRef);
				};
				job.id = -1;
				pendingSetRefMap.set(rawRef, job);
				queuePostRenderEffect(job, parentSuspense);
			} else {
				invalidatePendingSetRef(rawRef);
				doSet();
			}
		}
	}
}
function invalidatePendingSetRef(rawRef) {
	const pendingSetRef = pendingSetRefMap.get(rawRef);
	if (pendingSetRef) {
		pendingSetRef.flags |= 8;
		pendingSetRefMap.delete(rawRef);
	}
}
getGlobalThis().requestIdleCallback;
getGlobalThis().cancelIdleCallback;
var isAsyncWrapper = (i) => !!i.type.__asyncLoader;
var isKeepAlive = (vnode) => vnode.type.__isKeepAlive;
function onActivated(hook, target) {
	registerKeepAliveHook(hook, "a", target);
}
function onDeactivated(hook, target) {
	registerKeepAliveHook(hook, "da", target);
}
function registerKeepAliveHook(hook, type, target = currentInstance) {
	const wrappedHook = hook.__wdc || (hook.__wdc = () => {
		let current = target;
		while (current) {
			if (current.isDeactivated) return;
			current = current.parent;
		}
		return hook();
	});
	injectHook(type, wrappedHook, target);
	if (target) {
		let current = target.parent;
		while (current && current.parent) {
			if (isKeepAlive(current.parent.vnode)) injectToKeepAliveRoot(wrappedHook, type, target, current);
			current = current.parent;
		}
	}
}
function injectToKeepAliveRoot(hook, type, target, keepAliveRoot) {
	const injected = injectHook(type, hook, keepAliveRoot, true);
	const removal = injectHook("um", () => remove$2(keepAliveRoot[type], injected), target);
	removal.flags = 16;
}
function injectHook(type, hook, target = currentInstance, prepend = false) {
	if (target) {
		const hooks = target[type] || (target[type] = []);
		const wrappedHook = hook.__weh || (hook.__weh = (...args) => {
			pauseTracking();
			const reset = setCurrentInstance(target);
			const res = callWithAsyncErrorHandling(hook, target, type, args);
			reset();
			resetTracking();
			return res;
		});
		if (prepend) hooks.unshift(wrappedHook);
		else hooks.push(wrappedHook);
		return wrappedHook;
	}
}
var createHook = (lifecycle) => (hook, target = currentInstance) => {
	if (!isInSSRComponentSetup || lifecycle === "sp") injectHook(lifecycle, (...args) => hook(...args), target);
};
var onBeforeMount = createHook("bm");
var onMounted = createHook("m");
var onBeforeUpdate = createHook("bu");
var onUpdated = createHook("u");
var onBeforeUnmount = createHook("bum");
var onUnmounted = createHook("um");
var onServerPrefetch = createHook("sp");
var onRenderTriggered = createHook("rtg");
var onRenderTracked = createHook("rtc");
function onErrorCaptured(hook, target = currentInstance) {
	injectHook("ec", hook, target);
}
var COMPONENTS = "components";
var DIRECTIVES = "directives";
function resolveComponent(name, maybeSelfReference) {
	return resolveAsset(COMPONENTS, name, true, maybeSelfReference) || name;
}
var NULL_DYNAMIC_COMPONENT = Symbol.for("v-ndc");
function resolveDynamicComponent(component) {
	if (isString$1(component)) return resolveAsset(COMPONENTS, component, false) || component;
	else return component || NULL_DYNAMIC_COMPONENT;
}
function resolveDirective(name) {
	return resolveAsset(DIRECTIVES, name);
}
function resolveAsset(type, name, warnMissing = true, maybeSelfReference = false) {
	const instance = currentRenderingInstance || currentInstance;
	if (instance) {
		const Component = instance.type;
		if (type === COMPONENTS) {
			const selfName = getComponentName(Component, false);
			if (selfName && (selfName === name || selfName === camelize$1(name) || selfName === capitalize$1(camelize$1(name)))) return Component;
		}
		const res = resolve(instance[type] || Component[type], name) || resolve(instance.appContext[type], name);
		if (!res && maybeSelfReference) return Component;
		return res;
	}
}
function resolve(registry, name) {
	return registry && (registry[name] || registry[camelize$1(name)] || registry[capitalize$1(camelize$1(name))]);
}
function renderList(source, renderItem, cache, index) {
	let ret;
	const cached = cache && cache[index];
	const sourceIsArray = isArray$2(source);
	if (sourceIsArray || isString$1(source)) {
		const sourceIsReactiveArray = sourceIsArray && isReactive(source);
		let needsWrap = false;
		let isReadonlySource = false;
		if (sourceIsReactiveArray) {
			needsWrap = !isShallow(source);
			isReadonlySource = isReadonly(source);
			source = shallowReadArray(source);
		}
		ret = new Array(source.length);
		for (let i = 0, l = source.length; i < l; i++) ret[i] = renderItem(needsWrap ? isReadonlySource ? toReadonly(toReactive$1(source[i])) : toReactive$1(source[i]) : source[i], i, void 0, cached && cached[i]);
	} else if (typeof source === "number") {
		if (!Number.isInteger(source) || source < 0) ret = [];
		else {
			ret = new Array(source);
			for (let i = 0; i < source; i++) ret[i] = renderItem(i + 1, i, void 0, cached && cached[i]);
		}
	} else if (isObject$2(source)) {
		if (source[Symbol.iterator]) ret = Array.from(source, (item, i) => renderItem(item, i, void 0, cached && cached[i]));
		else {
			const keys = Object.keys(source);
			ret = new Array(keys.length);
			for (let i = 0, l = keys.length; i < l; i++) {
				const key = keys[i];
				ret[i] = renderItem(source[key], key, i, cached && cached[i]);
			}
		}
	} else ret = [];
	if (cache) cache[index] = ret;
	return ret;
}
function createSlots(slots, dynamicSlots) {
	for (let i = 0; i < dynamicSlots.length; i++) {
		const slot = dynamicSlots[i];
		if (isArray$2(slot)) for (let j = 0; j < slot.length; j++) slots[slot[j].name] = slot[j].fn;
		else if (slot) slots[slot.name] = slot.key ? (...args) => {
			const res = slot.fn(...args);
			if (res) res.key = slot.key;
			return res;
		} : slot.fn;
	}
	return slots;
}
function renderSlot(slots, name, props, fallback, noSlotted, branchKey) {
	if (props == null) props = {};
	if (currentRenderingInstance.ce || currentRenderingInstance.parent && isAsyncWrapper(currentRenderingInstance.parent) && currentRenderingInstance.parent.ce) {
		const slotProps = branchKey != null && props.key == null ? extend({}, props, { key: branchKey }) : props;
		const hasProps = Object.keys(slotProps).length > 0;
		if (name !== "default") slotProps.name = name;
		return openBlock(), createBlock(Fragment, null, [createVNode("slot", slotProps, fallback && fallback())], hasProps ? -2 : 64);
	}
	let slot = slots[name];
	if (slot && slot._c) slot._d = false;
	const prevStackSize = blockStack.length;
	openBlock();
	let rendered;
	try {
		const validSlotContent = slot && ensureValidVNode(slot(props));
		const slotKey = props.key || branchKey || validSlotContent && validSlotContent.key;
		rendered = createBlock(Fragment, { key: (slotKey && !isSymbol(slotKey) ? slotKey : `_${name}`) + (!validSlotContent && fallback ? "_fb" : "") }, validSlotContent || (fallback ? fallback() : []), validSlotContent && slots._ === 1 ? 64 : -2);
	} catch (err) {
		for (let i = blockStack.length; i > prevStackSize; i--) closeBlock();
		throw err;
	} finally {
		if (slot && slot._c) slot._d = true;
	}
	if (!noSlotted && rendered.scopeId) rendered.slotScopeIds = [rendered.scopeId + "-s"];
	return rendered;
}
function ensureValidVNode(vnodes) {
	return vnodes.some((child) => {
		if (!isVNode$1(child)) return true;
		if (child.type === Comment) return false;
		if (child.type === Fragment && !ensureValidVNode(child.children)) return false;
		return true;
	}) ? vnodes : null;
}
var getPublicInstance = (i) => {
	if (!i) return null;
	if (isStatefulComponent(i)) return getComponentPublicInstance(i);
	return getPublicInstance(i.parent);
};
var publicPropertiesMap = extend(Object.create(null), {
	$: (i) => i,
	$el: (i) => i.vnode.el,
	$data: (i) => i.data,
	$props: (i) => i.props,
	$attrs: (i) => i.attrs,
	$slots: (i) => i.slots,
	$refs: (i) => i.refs,
	$parent: (i) => getPublicInstance(i.parent),
	$root: (i) => getPublicInstance(i.root),
	$host: (i) => i.ce,
	$emit: (i) => i.emit,
	$options: (i) => resolveMergedOptions(i),
	$forceUpdate: (i) => i.f || (i.f = () => {
		queueJob(i.update);
	}),
	$nextTick: (i) => i.n || (i.n = nextTick.bind(i.proxy)),
	$watch: (i) => instanceWatch.bind(i)
});
var hasSetupBinding = (state, key) => state !== EMPTY_OBJ && !state.__isScriptSetup && hasOwn$1(state, key);
var PublicInstanceProxyHandlers = {
	get({ _: instance }, key) {
		if (key === "__v_skip") return true;
		const { ctx, setupState, data, props, accessCache, type, appContext } = instance;
		if (key[0] !== "$") {
			const n = accessCache[key];
			if (n !== void 0) switch (n) {
				case 1: return setupState[key];
				case 2: return data[key];
				case 4: return ctx[key];
				case 3: return props[key];
			}
			else if (hasSetupBinding(setupState, key)) {
				accessCache[key] = 1;
				return setupState[key];
			} else if (data !== EMPTY_OBJ && hasOwn$1(data, key)) {
				accessCache[key] = 2;
				return data[key];
			} else if (hasOwn$1(props, key)) {
				accessCache[key] = 3;
				return props[key];
			} else if (ctx !== EMPTY_OBJ && hasOwn$1(ctx, key)) {
				accessCache[key] = 4;
				return ctx[key];
			} else if (shouldCacheAccess) accessCache[key] = 0;
		}
		const publicGetter = publicPropertiesMap[key];
		let cssModule, globalProperties;
		if (publicGetter) {
			if (key === "$attrs") track(instance.attrs, "get", "");
			return publicGetter(instance);
		} else if ((cssModule = type.__cssModules) && (cssModule = cssModule[key])) return cssModule;
		else if (ctx !== EMPTY_OBJ && hasOwn$1(ctx, key)) {
			accessCache[key] = 4;
			return ctx[key];
		} else if (globalProperties = appContext.config.globalProperties, hasOwn$1(globalProperties, key)) return globalProperties[key];
	},
	set({ _: instance }, key, value) {
		const { data, setupState, ctx } = instance;
		if (hasSetupBinding(setupState, key)) {
			setupState[key] = value;
			return true;
		} else if (data !== EMPTY_OBJ && hasOwn$1(data, key)) {
			data[key] = value;
			return true;
		} else if (hasOwn$1(instance.props, key)) return false;
		if (key[0] === "$" && key.slice(1) in instance) return false;
		else ctx[key] = value;
		return true;
	},
	has({ _: { data, setupState, accessCache, ctx, appContext, props, type } }, key) {
		let cssModules;
		return !!(accessCache[key] || data !== EMPTY_OBJ && key[0] !== "$" && hasOwn$1(data, key) || hasSetupBinding(setupState, key) || hasOwn$1(props, key) || hasOwn$1(ctx, key) || hasOwn$1(publicPropertiesMap, key) || hasOwn$1(appContext.config.globalProperties, key) || (cssModules = type.__cssModules) && cssModules[key]);
	},
	defineProperty(target, key, descriptor) {
		if (descriptor.get != null) target._.accessCache[key] = 0;
		else if (hasOwn$1(descriptor, "value")) this.set(target, key, descriptor.value, null);
		return Reflect.defineProperty(target, key, descriptor);
	}
};
function normalizePropsOrEmits(props) {
	return isArray$2(props) ? props.reduce((normalized, p) => (normalized[p] = null, normalized), {}) : props;
}
function mergeModels(a, b) {
	if (!a || !b) return a || b;
	if (isArray$2(a) && isArray$2(b)) return a.concat(b);
	return extend({}, normalizePropsOrEmits(a), normalizePropsOrEmits(b));
}
var shouldCacheAccess = true;
function applyOptions(instance) {
	const options = resolveMergedOptions(instance);
	const publicThis = instance.proxy;
	const ctx = instance.ctx;
	shouldCacheAccess = false;
	if (options.beforeCreate) callHook(options.beforeCreate, instance, "bc");
	const { data: dataOptions, computed: computedOptions, methods, watch: watchOptions, provide: provideOptions, inject: injectOptions, created, beforeMount, mounted, beforeUpdate, updated, activated, deactivated, beforeDestroy, beforeUnmount, destroyed, unmounted, render, renderTracked, renderTriggered, errorCaptured, serverPrefetch, expose, inheritAttrs, components, directives, filters } = options;
	const checkDuplicateProperties = null;
	if (injectOptions) resolveInjections(injectOptions, ctx, checkDuplicateProperties);
	if (methods) for (const key in methods) {
		const methodHandler = methods[key];
		if (isFunction$1(methodHandler)) ctx[key] = methodHandler.bind(publicThis);
	}
	if (dataOptions) {
		const data = dataOptions.call(publicThis, publicThis);
		if (!isObject$2(data)) {} else instance.data = reactive(data);
	}
	shouldCacheAccess = true;
	if (computedOptions) for (const key in computedOptions) {
		const opt = computedOptions[key];
		const c = computed({
			get: isFunction$1(opt) ? opt.bind(publicThis, publicThis) : isFunction$1(opt.get) ? opt.get.bind(publicThis, publicThis) : NOOP,
			set: !isFunction$1(opt) && isFunction$1(opt.set) ? opt.set.bind(publicThis) : NOOP
		});
		Object.defineProperty(ctx, key, {
			enumerable: true,
			configurable: true,
			get: () => c.value,
			set: (v) => c.value = v
		});
	}
	if (watchOptions) for (const key in watchOptions) createWatcher(watchOptions[key], ctx, publicThis, key);
	if (provideOptions) {
		const provides = isFunction$1(provideOptions) ? provideOptions.call(publicThis) : provideOptions;
		Reflect.ownKeys(provides).forEach((key) => {
			provide(key, provides[key]);
		});
	}
	if (created) callHook(created, instance, "c");
	function registerLifecycleHook(register, hook) {
		if (isArray$2(hook)) hook.forEach((_hook) => register(_hook.bind(publicThis)));
		else if (hook) register(hook.bind(publicThis));
	}
	registerLifecycleHook(onBeforeMount, beforeMount);
	registerLifecycleHook(onMounted, mounted);
	registerLifecycleHook(onBeforeUpdate, beforeUpdate);
	registerLifecycleHook(onUpdated, updated);
	registerLifecycleHook(onActivated, activated);
	registerLifecycleHook(onDeactivated, deactivated);
	registerLifecycleHook(onErrorCaptured, errorCaptured);
	registerLifecycleHook(onRenderTracked, renderTracked);
	registerLifecycleHook(onRenderTriggered, renderTriggered);
	registerLifecycleHook(onBeforeUnmount, beforeUnmount);
	registerLifecycleHook(onUnmounted, unmounted);
	registerLifecycleHook(onServerPrefetch, serverPrefetch);
	if (isArray$2(expose)) {
		if (expose.length) {
			const exposed = instance.exposed || (instance.exposed = {});
			expose.forEach((key) => {
				Object.defineProperty(exposed, key, {
					get: () => publicThis[key],
					set: (val) => publicThis[key] = val,
					enumerable: true
				});
			});
		} else if (!instance.exposed) instance.exposed = {};
	}
	if (render && instance.render === NOOP) instance.render = render;
	if (inheritAttrs != null) instance.inheritAttrs = inheritAttrs;
	if (components) instance.components = components;
	if (directives) instance.directives = directives;
	if (serverPrefetch) markAsyncBoundary(instance);
}
function resolveInjections(injectOptions, ctx, checkDuplicateProperties = NOOP) {
	if (isArray$2(injectOptions)) injectOptions = normalizeInject(injectOptions);
	for (const key in injectOptions) {
		const opt = injectOptions[key];
		let injected;
		if (isObject$2(opt)) {
			if ("default" in opt) injected = inject(opt.from || key, opt.default, true);
			else injected = inject(opt.from || key);
		} else injected = inject(opt);
		if (isRef(injected)) Object.defineProperty(ctx, key, {
			enumerable: true,
			configurable: true,
			get: () => injected.value,
			set: (v) => injected.value = v
		});
		else ctx[key] = injected;
	}
}
function callHook(hook, instance, type) {
	callWithAsyncErrorHandling(isArray$2(hook) ? hook.map((h) => h.bind(instance.proxy)) : hook.bind(instance.proxy), instance, type);
}
function createWatcher(raw, ctx, publicThis, key) {
	let getter = key.includes(".") ? createPathGetter(publicThis, key) : () => publicThis[key];
	if (isString$1(raw)) {
		const handler = ctx[raw];
		if (isFunction$1(handler)) watch(getter, handler);
	} else if (isFunction$1(raw)) watch(getter, raw.bind(publicThis));
	else if (isObject$2(raw)) {
		if (isArray$2(raw)) raw.forEach((r) => createWatcher(r, ctx, publicThis, key));
		else {
			const handler = isFunction$1(raw.handler) ? raw.handler.bind(publicThis) : ctx[raw.handler];
			if (isFunction$1(handler)) watch(getter, handler, raw);
		}
	}
}
function resolveMergedOptions(instance) {
	const base = instance.type;
	const { mixins, extends: extendsOptions } = base;
	const { mixins: globalMixins, optionsCache: cache, config: { optionMergeStrategies } } = instance.appContext;
	const cached = cache.get(base);
	let resolved;
	if (cached) resolved = cached;
	else if (!globalMixins.length && !mixins && !extendsOptions) resolved = base;
	else {
		resolved = {};
		if (globalMixins.length) globalMixins.forEach((m) => mergeOptions$1(resolved, m, optionMergeStrategies, true));
		mergeOptions$1(resolved, base, optionMergeStrategies);
	}
	if (isObject$2(base)) cache.set(base, resolved);
	return resolved;
}
function mergeOptions$1(to, from, strats, asMixin = false) {
	const { mixins, extends: extendsOptions } = from;
	if (extendsOptions) mergeOptions$1(to, extendsOptions, strats, true);
	if (mixins) mixins.forEach((m) => mergeOptions$1(to, m, strats, true));
	for (const key in from) if (asMixin && key === "expose") {} else {
		const strat = internalOptionMergeStrats[key] || strats && strats[key];
		to[key] = strat ? strat(to[key], from[key]) : from[key];
	}
	return to;
}
var internalOptionMergeStrats = {
	data: mergeDataFn,
	props: mergeEmitsOrPropsOptions,
	emits: mergeEmitsOrPropsOptions,
	methods: mergeObjectOptions,
	computed: mergeObjectOptions,
	beforeCreate: mergeAsArray,
	created: mergeAsArray,
	beforeMount: mergeAsArray,
	mounted: mergeAsArray,
	beforeUpdate: mergeAsArray,
	updated: mergeAsArray,
	beforeDestroy: mergeAsArray,
	beforeUnmount: mergeAsArray,
	destroyed: mergeAsArray,
	unmounted: mergeAsArray,
	activated: mergeAsArray,
	deactivated: mergeAsArray,
	errorCaptured: mergeAsArray,
	serverPrefetch: mergeAsArray,
	components: mergeObjectOptions,
	directives: mergeObjectOptions,
	watch: mergeWatchOptions,
	provide: mergeDataFn,
	inject: mergeInject
};
function mergeDataFn(to, from) {
	if (!from) return to;
	if (!to) return from;
	return function mergedDataFn() {
		return extend(isFunction$1(to) ? to.call(this, this) : to, isFunction$1(from) ? from.call(this, this) : from);
	};
}
function mergeInject(to, from) {
	return mergeObjectOptions(normalizeInject(to), normalizeInject(from));
}
function normalizeInject(raw) {
	if (isArray$2(raw)) {
		const res = {};
		for (let i = 0; i < raw.length; i++) res[raw[i]] = raw[i];
		return res;
	}
	return raw;
}
function mergeAsArray(to, from) {
	return to ? [...new Set([].concat(to, from))] : from;
}
function mergeObjectOptions(to, from) {
	return to ? extend(Object.create(null), to, from) : from;
}
function mergeEmitsOrPropsOptions(to, from) {
	if (to) {
		if (isArray$2(to) && isArray$2(from)) return [...new Set([...to, ...from])];
		return extend(Object.create(null), normalizePropsOrEmits(to), normalizePropsOrEmits(from != null ? from : {}));
	} else return from;
}
function mergeWatchOptions(to, from) {
	if (!to) return from;
	if (!from) return to;
	const merged = extend(Object.create(null), to);
	for (const key in from) merged[key] = mergeAsArray(to[key], from[key]);
	return merged;
}
function createAppContext() {
	return {
		app: null,
		config: {
			isNativeTag: NO,
			performance: false,
			globalProperties: {},
			optionMergeStrategies: {},
			errorHandler: void 0,
			warnHandler: void 0,
			compilerOptions: {}
		},
		mixins: [],
		components: {},
		directives: {},
		provides: Object.create(null),
		optionsCache: new WeakMap(),
		propsCache: new WeakMap(),
		emitsCache: new WeakMap()
	};
}
var uid$1 = 0;
function createAppAPI(render, hydrate) {
	return function createApp(rootComponent, rootProps = null) {
		if (!isFunction$1(rootComponent)) rootComponent = extend({}, rootComponent);
		if (rootProps != null && !isObject$2(rootProps)) rootProps = null;
		const context = createAppContext();
		const installedPlugins = new WeakSet();
		const pluginCleanupFns = [];
		let isMounted = false;
		const app = context.app = {
			_uid: uid$1++,
			_component: rootComponent,
			_props: rootProps,
			_container: null,
			_context: context,
			_instance: null,
			version,
			get config() {
				return context.config;
			},
			set config(v) {},
			use(plugin, ...options) {
				if (installedPlugins.has(plugin)) {} else if (plugin && isFunction$1(plugin.install)) {
					installedPlugins.add(plugin);
					plugin.install(app, ...options);
				} else if (isFunction$1(plugin)) {
					installedPlugins.add(plugin);
					plugin(app, ...options);
				}
				return app;
			},
			mixin(mixin) {
				if (!context.mixins.includes(mixin)) context.mixins.push(mixin);
				return app;
			},
			component(name, component) {
				if (!component) return context.components[name];
				context.components[name] = component;
				return app;
			},
			directive(name, directive) {
				if (!directive) return context.directives[name];
				context.directives[name] = directive;
				return app;
			},
			mount(rootContainer, isHydrate, namespace) {
				if (!isMounted) {
					const vnode = app._ceVNode || createVNode(rootComponent, rootProps);
					vnode.appContext = context;
					if (namespace === true) namespace = "svg";
					else if (namespace === false) namespace = void 0;
					if (isHydrate && hydrate) hydrate(vnode, rootContainer);
					else render(vnode, rootContainer, namespace);
					isMounted = true;
					app._container = rootContainer;
					rootContainer.__vue_app__ = app;
					return getComponentPublicInstance(vnode.component);
				}
			},
			onUnmount(cleanupFn) {
				pluginCleanupFns.push(cleanupFn);
			},
			unmount() {
				if (isMounted) {
					callWithAsyncErrorHandling(pluginCleanupFns, app._instance, 16);
					render(null, app._container);
					delete app._container.__vue_app__;
				}
			},
			provide(key, value) {
				context.provides[key] = value;
				return app;
			},
			runWithContext(fn) {
				const lastApp = currentApp;
				currentApp = app;
				try {
					return fn();
				} finally {
					currentApp = lastApp;
				}
			}
		};
		return app;
	};
}
var currentApp = null;
function useModel(props, name, options = EMPTY_OBJ) {
	const i = getCurrentInstance$1();
	const camelizedName = camelize$1(name);
	const hyphenatedName = hyphenate$1(name);
	const modifiers = getModelModifiers(props, camelizedName);
	const res = customRef((track, trigger) => {
		let localValue;
		let prevSetValue = EMPTY_OBJ;
		let prevEmittedValue;
		watchSyncEffect(() => {
			const propValue = props[camelizedName];
			if (hasChanged(localValue, propValue)) {
				localValue = propValue;
				trigger();
			}
		});
		return {
			get() {
				track();
				return options.get ? options.get(localValue) : localValue;
			},
			set(value) {
				const emittedValue = options.set ? options.set(value) : value;
				if (!hasChanged(emittedValue, localValue) && !(prevSetValue !== EMPTY_OBJ && hasChanged(value, prevSetValue))) return;
				const rawProps = i.vnode.props;
				const hasVModel = !!(rawProps && (name in rawProps || camelizedName in rawProps || hyphenatedName in rawProps) && (`onUpdate:${name}` in rawProps || `onUpdate:${camelizedName}` in rawProps || `onUpdate:${hyphenatedName}` in rawProps));
				if (!hasVModel) {
					localValue = value;
					trigger();
				}
				i.emit(`update:${name}`, emittedValue);
				if (hasChanged(value, prevSetValue) && (hasChanged(value, emittedValue) && !hasChanged(emittedValue, prevEmittedValue) || hasVModel && prevSetValue !== EMPTY_OBJ && !hasChanged(emittedValue, localValue))) trigger();
				prevSetValue = value;
				prevEmittedValue = emittedValue;
			}
		};
	});
	res[Symbol.iterator] = () => {
		let i2 = 0;
		return { next() {
			if (i2 < 2) return {
				value: i2++ ? modifiers || EMPTY_OBJ : res,
				done: false
			};
			else return { done: true };
		} };
	};
	return res;
}
var getModelModifiers = (props, modelName) => {
	return modelName === "modelValue" || modelName === "model-value" ? props.modelModifiers : props[`${modelName}Modifiers`] || props[`${camelize$1(modelName)}Modifiers`] || props[`${hyphenate$1(modelName)}Modifiers`];
};
function emit(instance, event, ...rawArgs) {
	if (instance.isUnmounted) return;
	const props = instance.vnode.props || EMPTY_OBJ;
	let args = rawArgs;
	const isModelListener = event.startsWith("update:");
	const modifiers = isModelListener && getModelModifiers(props, event.slice(7));
	if (modifiers) {
		if (modifiers.trim) args = rawArgs.map((a) => isString$1(a) ? a.trim() : a);
		if (modifiers.number) args = args.map(looseToNumber);
	}
	let handlerName;
	let handler = props[handlerName = toHandlerKey(event)] || props[handlerName = toHandlerKey(camelize$1(event))];
	if (!handler && isModelListener) handler = props[handlerName = toHandlerKey(hyphenate$1(event))];
	if (handler) callWithAsyncErrorHandling(handler, instance, 6, args);
	const onceHandler = props[handlerName + `Once`];
	if (onceHandler) {
		if (!instance.emitted) instance.emitted = {};
		else if (instance.emitted[handlerName]) return;
		instance.emitted[handlerName] = true;
		callWithAsyncErrorHandling(onceHandler, instance, 6, args);
	}
}
var mixinEmitsCache = new WeakMap();
function normalizeEmitsOptions(comp, appContext, asMixin = false) {
	const cache = asMixin ? mixinEmitsCache : appContext.emitsCache;
	const cached = cache.get(comp);
	if (cached !== void 0) return cached;
	const raw = comp.emits;
	let normalized = {};
	let hasExtends = false;
	if (!isFunction$1(comp)) {
		const extendEmits = (raw2) => {
			const normalizedFromExtend = normalizeEmitsOptions(raw2, appContext, true);
			if (normalizedFromExtend) {
				hasExtends = true;
				extend(normalized, normalizedFromExtend);
			}
		};
		if (!asMixin && appContext.mixins.length) appContext.mixins.forEach(extendEmits);
		if (comp.extends) extendEmits(comp.extends);
		if (comp.mixins) comp.mixins.forEach(extendEmits);
	}
	if (!raw && !hasExtends) {
		if (isObject$2(comp)) cache.set(comp, null);
		return null;
	}
	if (isArray$2(raw)) raw.forEach((key) => normalized[key] = null);
	else extend(normalized, raw);
	if (isObject$2(comp)) cache.set(comp, normalized);
	return normalized;
}
function isEmitListener(options, key) {
	if (!options || !isOn(key)) return false;
	key = key.slice(2);
	key = key === "Once" ? key : key.replace(/Once$/, "");
	return hasOwn$1(options, key[0].toLowerCase() + key.slice(1)) || hasOwn$1(options, hyphenate$1(key)) || hasOwn$1(options, key);
}
function renderComponentRoot(instance) {
	const { type: Component, vnode, proxy, withProxy, propsOptions: [propsOptions], slots, attrs, emit, render, renderCache, props, data, setupState, ctx, inheritAttrs } = instance;
	const prev = setCurrentRenderingInstance(instance);
	let result;
	let fallthroughAttrs;
	try {
		if (vnode.shapeFlag & 4) {
			const proxyToUse = withProxy || proxy;
			const thisProxy = proxyToUse;
			result = normalizeVNode(render.call(thisProxy, proxyToUse, renderCache, props, setupState, data, ctx));
			fallthroughAttrs = attrs;
		} else {
			const render2 = Component;
			result = normalizeVNode(render2.length > 1 ? render2(props, {
				attrs,
				slots,
				emit
			}) : render2(props, null));
			fallthroughAttrs = Component.props ? attrs : getFunctionalFallthrough(attrs);
		}
	} catch (err) {
		blockStack.length = 0;
		handleError(err, instance, 1);
		result = createVNode(Comment);
	}
	let root = result;
	if (fallthroughAttrs && inheritAttrs !== false) {
		const keys = Object.keys(fallthroughAttrs);
		const { shapeFlag } = root;
		if (keys.length) {
			if (shapeFlag & 7) {
				if (propsOptions && keys.some(isModelListener)) fallthroughAttrs = filterModelListeners(fallthroughAttrs, propsOptions);
				root = cloneVNode(root, fallthroughAttrs, false, true);
			}
		}
	}
	if (vnode.dirs) {
		root = cloneVNode(root, null, false, true);
		root.dirs = root.dirs ? root.dirs.concat(vnode.dirs) : vnode.dirs;
	}
	if (vnode.transition) setTransitionHooks(isTeleport(root.type) ? getInnerChild$1(root) || root : root, vnode.transition);
	result = root;
	setCurrentRenderingInstance(prev);
	return result;
}
function filterSingleRoot(children, recurse = true) {
	let singleRoot;
	for (let i = 0; i < children.length; i++) {
		const child = children[i];
		if (isVNode$1(child)) {
			if (child.type !== Comment || child.children === "v-if") {
				if (singleRoot) return;
				else singleRoot = child;
			}
		} else return;
	}
	return singleRoot;
}
var getFunctionalFallthrough = (attrs) => {
	let res;
	for (const key in attrs) if (key === "class" || key === "style" || isOn(key)) (res || (res = {}))[key] = attrs[key];
	return res;
};
var filterModelListeners = (attrs, props) => {
	const res = {};
	for (const key in attrs) if (!isModelListener(key) || !(key.slice(9) in props)) res[key] = attrs[key];
	return res;
};
function shouldUpdateComponent(prevVNode, nextVNode, optimized) {
	const { props: prevProps, children: prevChildren, component } = prevVNode;
	const { props: nextProps, children: nextChildren, patchFlag } = nextVNode;
	const emits = component.emitsOptions;
	if (nextVNode.dirs || nextVNode.transition) return true;
	if (optimized && patchFlag >= 0) {
		if (patchFlag & 1024) return true;
		if (patchFlag & 16) {
			if (!prevProps) return !!nextProps;
			return hasPropsChanged(prevProps, nextProps, emits);
		} else if (patchFlag & 8) {
			const dynamicProps = nextVNode.dynamicProps;
			for (let i = 0; i < dynamicProps.length; i++) {
				const key = dynamicProps[i];
				if (hasPropValueChanged(nextProps, prevProps, key) && !isEmitListener(emits, key)) return true;
			}
		}
	} else {
		if (prevChildren || nextChildren) {
			if (!nextChildren || !nextChildren.$stable) return true;
		}
		if (prevProps === nextProps) return false;
		if (!prevProps) return !!nextProps;
		if (!nextProps) return true;
		return hasPropsChanged(prevProps, nextProps, emits);
	}
	return false;
}
function hasPropsChanged(prevProps, nextProps, emitsOptions) {
	const nextKeys = Object.keys(nextProps);
	if (nextKeys.length !== Object.keys(prevProps).length) return true;
	for (let i = 0; i < nextKeys.length; i++) {
		const key = nextKeys[i];
		if (!hasOwn$1(prevProps, key) || hasPropValueChanged(nextProps, prevProps, key) && !isEmitListener(emitsOptions, key)) return true;
	}
	return false;
}
function hasPropValueChanged(nextProps, prevProps, key) {
	const nextProp = nextProps[key];
	const prevProp = prevProps[key];
	if (key === "style" && isObject$2(nextProp) && isObject$2(prevProp)) return !looseEqual(nextProp, prevProp);
	return nextProp !== prevProp;
}
function updateHOCHostEl({ vnode, parent, suspense }, el) {
	while (parent) {
		const root = parent.subTree;
		if (root.suspense && root.suspense.activeBranch === vnode) {
			root.suspense.vnode.el = root.el = el;
			vnode = root;
		}
		if (root === vnode) {
			(vnode = parent.vnode).el = el;
			parent = parent.parent;
		} else break;
	}
	if (suspense && suspense.activeBranch === vnode) suspense.vnode.el = el;
}
var internalObjectProto = {};
var createInternalObject = () => Object.create(internalObjectProto);
var isInternalObject = (obj) => Object.getPrototypeOf(obj) === internalObjectProto;
function initProps(instance, rawProps, isStateful, isSSR = false) {
	const props = {};
	const attrs = createInternalObject();
	instance.propsDefaults = Object.create(null);
	setFullProps(instance, rawProps, props, attrs);
	for (const key in instance.propsOptions[0]) if (!(key in props)) props[key] = void 0;
	if (isStateful) instance.props = isSSR ? props : shallowReactive(props);
	else if (!instance.type.props) instance.props = attrs;
	else instance.props = props;
	instance.attrs = attrs;
}
function updateProps(instance, rawProps, rawPrevProps, optimized) {
	const { props, attrs, vnode: { patchFlag } } = instance;
	const rawCurrentProps = toRaw(props);
	const [options] = instance.propsOptions;
	let hasAttrsChanged = false;
	if ((optimized || patchFlag > 0) && !(patchFlag & 16)) {
		if (patchFlag & 8) {
			const propsToUpdate = instance.vnode.dynamicProps;
			for (let i = 0; i < propsToUpdate.length; i++) {
				let key = propsToUpdate[i];
				if (isEmitListener(instance.emitsOptions, key)) continue;
				const value = rawProps[key];
				if (options) {
					if (hasOwn$1(attrs, key)) {
						if (value !== attrs[key]) {
							attrs[key] = value;
							hasAttrsChanged = true;
						}
					} else {
						const camelizedKey = camelize$1(key);
						props[camelizedKey] = resolvePropValue(options, rawCurrentProps, camelizedKey, value, instance, false);
					}
				} else if (value !== attrs[key]) {
					attrs[key] = value;
					hasAttrsChanged = true;
				}
			}
		}
	} else {
		if (setFullProps(instance, rawProps, props, attrs)) hasAttrsChanged = true;
		let kebabKey;
		for (const key in rawCurrentProps) if (!rawProps || !hasOwn$1(rawProps, key) && ((kebabKey = hyphenate$1(key)) === key || !hasOwn$1(rawProps, kebabKey))) {
			if (options) {
				if (rawPrevProps && (rawPrevProps[key] !== void 0 || rawPrevProps[kebabKey] !== void 0)) props[key] = resolvePropValue(options, rawCurrentProps, key, void 0, instance, true);
			} else delete props[key];
		}
		if (attrs !== rawCurrentProps) {
			for (const key in attrs) if (!rawProps || !hasOwn$1(rawProps, key) && true) {
				delete attrs[key];
				hasAttrsChanged = true;
			}
		}
	}
	if (hasAttrsChanged) trigger(instance.attrs, "set", "");
}
function setFullProps(instance, rawProps, props, attrs) {
	const [options, needCastKeys] = instance.propsOptions;
	let hasAttrsChanged = false;
	let rawCastValues;
	if (rawProps) for (let key in rawProps) {
		if (isReservedProp(key)) continue;
		const value = rawProps[key];
		let camelKey;
		if (options && hasOwn$1(options, camelKey = camelize$1(key))) {
			if (!needCastKeys || !needCastKeys.includes(camelKey)) props[camelKey] = value;
			else (rawCastValues || (rawCastValues = {}))[camelKey] = value;
		} else if (!isEmitListener(instance.emitsOptions, key)) {
			if (!(key in attrs) || value !== attrs[key]) {
				attrs[key] = value;
				hasAttrsChanged = true;
			}
		}
	}
	if (needCastKeys) {
		const rawCurrentProps = toRaw(props);
		const castValues = rawCastValues || EMPTY_OBJ;
		for (let i = 0; i < needCastKeys.length; i++) {
			const key = needCastKeys[i];
			props[key] = resolvePropValue(options, rawCurrentProps, key, castValues[key], instance, !hasOwn$1(castValues, key));
		}
	}
	return hasAttrsChanged;
}
function resolvePropValue(options, props, key, value, instance, isAbsent) {
	const opt = options[key];
	if (opt != null) {
		const hasDefault = hasOwn$1(opt, "default");
		if (hasDefault && value === void 0) {
			const defaultValue = opt.default;
			if (opt.type !== Function && !opt.skipFactory && isFunction$1(defaultValue)) {
				const { propsDefaults } = instance;
				if (key in propsDefaults) value = propsDefaults[key];
				else {
					const reset = setCurrentInstance(instance);
					value = propsDefaults[key] = defaultValue.call(null, props);
					reset();
				}
			} else value = defaultValue;
			if (instance.ce) instance.ce._setProp(key, value);
		}
		if (opt[0]) {
			if (isAbsent && !hasDefault) value = false;
			else if (opt[1] && (value === "" || value === hyphenate$1(key))) value = true;
		}
	}
	return value;
}
var mixinPropsCache = new WeakMap();
function normalizePropsOptions(comp, appContext, asMixin = false) {
	const cache = asMixin ? mixinPropsCache : appContext.propsCache;
	const cached = cache.get(comp);
	if (cached) return cached;
	const raw = comp.props;
	const normalized = {};
	const needCastKeys = [];
	let hasExtends = false;
	if (!isFunction$1(comp)) {
		const extendProps = (raw2) => {
			hasExtends = true;
			const [props, keys] = normalizePropsOptions(raw2, appContext, true);
			extend(normalized, props);
			if (keys) needCastKeys.push(...keys);
		};
		if (!asMixin && appContext.mixins.length) appContext.mixins.forEach(extendProps);
		if (comp.extends) extendProps(comp.extends);
		if (comp.mixins) comp.mixins.forEach(extendProps);
	}
	if (!raw && !hasExtends) {
		if (isObject$2(comp)) cache.set(comp, EMPTY_ARR);
		return EMPTY_ARR;
	}
	if (isArray$2(raw)) for (let i = 0; i < raw.length; i++) {
		const normalizedKey = camelize$1(raw[i]);
		if (validatePropName(normalizedKey)) normalized[normalizedKey] = EMPTY_OBJ;
	}
	else if (raw) for (const key in raw) {
		const normalizedKey = camelize$1(key);
		if (validatePropName(normalizedKey)) {
			const opt = raw[key];
			const prop = normalized[normalizedKey] = isArray$2(opt) || isFunction$1(opt) ? { type: opt } : extend({}, opt);
			const propType = prop.type;
			let shouldCast = false;
			let shouldCastTrue = true;
			if (isArray$2(propType)) for (let index = 0; index < propType.length; ++index) {
				const type = propType[index];
				const typeName = isFunction$1(type) && type.name;
				if (typeName === "Boolean") {
					shouldCast = true;
					break;
				} else if (typeName === "String") shouldCastTrue = false;
			}
			else shouldCast = isFunction$1(propType) && propType.name === "Boolean";
			prop[0] = shouldCast;
			prop[1] = shouldCastTrue;
			if (shouldCast || hasOwn$1(prop, "default")) needCastKeys.push(normalizedKey);
		}
	}
	const res = [normalized, needCastKeys];
	if (isObject$2(comp)) cache.set(comp, res);
	return res;
}
function validatePropName(key) {
	if (key[0] !== "$" && !isReservedProp(key)) return true;
	return false;
}
var isInternalKey = (key) => key === "_" || key === "_ctx" || key === "$stable";
var normalizeSlotValue = (value) => isArray$2(value) ? value.map(normalizeVNode) : [normalizeVNode(value)];
var normalizeSlot = (key, rawSlot, ctx) => {
	if (rawSlot._n) return rawSlot;
	const normalized = withCtx((...args) => {
		return normalizeSlotValue(rawSlot(...args));
	}, ctx);
	normalized._c = false;
	return normalized;
};
var normalizeObjectSlots = (rawSlots, slots, instance) => {
	const ctx = rawSlots._ctx;
	for (const key in rawSlots) {
		if (isInternalKey(key)) continue;
		const value = rawSlots[key];
		if (isFunction$1(value)) slots[key] = normalizeSlot(key, value, ctx);
		else if (value != null) {
			const normalized = normalizeSlotValue(value);
			slots[key] = () => normalized;
		}
	}
};
var normalizeVNodeSlots = (instance, children) => {
	const normalized = normalizeSlotValue(children);
	instance.slots.default = () => normalized;
};
var assignSlots = (slots, children, optimized) => {
	for (const key in children) if (optimized || !isInternalKey(key)) slots[key] = children[key];
};
var initSlots = (instance, children, optimized) => {
	const slots = instance.slots = createInternalObject();
	if (instance.vnode.shapeFlag & 32) {
		const type = children._;
		if (type) {
			assignSlots(slots, children, optimized);
			if (optimized) def(slots, "_", type, true);
		} else normalizeObjectSlots(children, slots);
	} else if (children) normalizeVNodeSlots(instance, children);
};
var updateSlots = (instance, children, optimized) => {
	const { vnode, slots } = instance;
	let needDeletionCheck = true;
	let deletionComparisonTarget = EMPTY_OBJ;
	if (vnode.shapeFlag & 32) {
		const type = children._;
		if (type) {
			if (optimized && type === 1) needDeletionCheck = false;
			else assignSlots(slots, children, optimized);
		} else {
			needDeletionCheck = !children.$stable;
			normalizeObjectSlots(children, slots);
		}
		deletionComparisonTarget = children;
	} else if (children) {
		normalizeVNodeSlots(instance, children);
		deletionComparisonTarget = { default: 1 };
	}
	if (needDeletionCheck) {
		for (const key in slots) if (!isInternalKey(key) && deletionComparisonTarget[key] == null) delete slots[key];
	}
};
var queuePostRenderEffect = queueEffectWithSuspense;
function createRenderer(options) {
	return baseCreateRenderer(options);
}
function baseCreateRenderer(options, createHydrationFns) {
	const target = getGlobalThis();
	target.__VUE__ = true;
	const { insert: hostInsert, remove: hostRemove, patchProp: hostPatchProp, createElement: hostCreateElement, createText: hostCreateText, createComment: hostCreateComment, setText: hostSetText, setElementText: hostSetElementText, parentNode: hostParentNode, nextSibling: hostNextSibling, setScopeId: hostSetScopeId = NOOP, insertStaticContent: hostInsertStaticContent } = options;
	const patch = (n1, n2, container, anchor = null, parentComponent = null, parentSuspense = null, namespace = void 0, slotScopeIds = null, optimized = !!n2.dynamicChildren) => {
		if (n1 === n2) return;
		if (n1 && !isSameVNodeType(n1, n2)) {
			anchor = getNextHostNode(n1);
			unmount(n1, parentComponent, parentSuspense, true);
			n1 = null;
		}
		if (n2.patchFlag === -2) {
			optimized = false;
			n2.dynamicChildren = null;
		}
		if (n2.dynamicChildren && n1 && n1.dynamicChildren && n1.dynamicChildren.hasOnce) {
			if (n2.dynamicChildren === EMPTY_ARR) n2.dynamicChildren = [];
			n2.dynamicChildren.hasOnce = true;
		}
		const { type, ref, shapeFlag } = n2;
		switch (type) {
			case Text:
				processText(n1, n2, container, anchor);
				break;
			case Comment:
				processCommentNode(n1, n2, container, anchor);
				break;
			case Static:
				if (n1 == null) mountStaticNode(n2, container, anchor, namespace);
				break;
			case Fragment:
				processFragment(n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
				break;
			default: if (shapeFlag & 1) processElement(n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
			else if (shapeFlag & 6) processComponent(n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
			else if (shapeFlag & 64) type.process(n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized, internals);
			else if (shapeFlag & 128) type.process(n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized, internals);
		}
		if (ref != null && parentComponent) setRef(ref, n1 && n1.ref, parentSuspense, n2 || n1, !n2);
		else if (ref == null && n1 && n1.ref != null) setRef(n1.ref, null, parentSuspense, n1, true);
	};
	const processText = (n1, n2, container, anchor) => {
		if (n1 == null) hostInsert(n2.el = hostCreateText(n2.children), container, anchor);
		else {
			const el = n2.el = n1.el;
			if (n2.children !== n1.children) hostSetText(el, n2.children);
		}
	};
	const processCommentNode = (n1, n2, container, anchor) => {
		if (n1 == null) hostInsert(n2.el = hostCreateComment(n2.children || ""), container, anchor);
		else n2.el = n1.el;
	};
	const mountStaticNode = (n2, container, anchor, namespace) => {
		[n2.el, n2.anchor] = hostInsertStaticContent(n2.children, container, anchor, namespace, n2.el, n2.anchor);
	};
	const moveStaticNode = ({ el, anchor }, container, nextSibling) => {
		let next;
		while (el && el !== anchor) {
			next = hostNextSibling(el);
			hostInsert(el, container, nextSibling);
			el = next;
		}
		hostInsert(anchor, container, nextSibling);
	};
	const removeStaticNode = ({ el, anchor }) => {
		let next;
		while (el && el !== anchor) {
			next = hostNextSibling(el);
			hostRemove(el);
			el = next;
		}
		hostRemove(anchor);
	};
	const processElement = (n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized) => {
		if (n2.type === "svg") namespace = "svg";
		else if (n2.type === "math") namespace = "mathml";
		if (n1 == null) mountElement(n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
		else {
			const customElement = n1.el && n1.el._isVueCE ? n1.el : null;
			try {
				if (customElement) customElement._beginPatch();
				patchElement(n1, n2, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
			} finally {
				if (customElement) customElement._endPatch();
			}
		}
	};
	const mountElement = (vnode, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized) => {
		let el;
		let vnodeHook;
		const { props, shapeFlag, transition, dirs } = vnode;
		el = vnode.el = hostCreateElement(vnode.type, namespace, props && props.is, props);
		if (shapeFlag & 8) hostSetElementText(el, vnode.children);
		else if (shapeFlag & 16) mountChildren(vnode.children, el, null, parentComponent, parentSuspense, resolveChildrenNamespace(vnode, namespace), slotScopeIds, optimized);
		if (dirs) invokeDirectiveHook(vnode, null, parentComponent, "created");
		setScopeId(el, vnode, vnode.scopeId, slotScopeIds, parentComponent);
		if (props) {
			for (const key in props) if (key !== "value" && !isReservedProp(key)) hostPatchProp(el, key, null, props[key], namespace, parentComponent);
			if ("value" in props) hostPatchProp(el, "value", null, props.value, namespace);
			if (vnodeHook = props.onVnodeBeforeMount) invokeVNodeHook(vnodeHook, parentComponent, vnode);
		}
		if (dirs) invokeDirectiveHook(vnode, null, parentComponent, "beforeMount");
		const needCallTransitionHooks = needTransition(parentSuspense, transition);
		if (needCallTransitionHooks) transition.beforeEnter(el);
		else if (transition && !transition.persisted) el[deferredEnterKey] = true;
		hostInsert(el, container, anchor);
		if ((vnodeHook = props && props.onVnodeMounted) || needCallTransitionHooks || dirs) queuePostRenderEffect(() => {
			try {
				vnodeHook && invokeVNodeHook(vnodeHook, parentComponent, vnode);
				needCallTransitionHooks && transition.enter(el);
				dirs && invokeDirectiveHook(vnode, null, parentComponent, "mounted");
			} finally {}
		}, parentSuspense);
	};
	const setScopeId = (el, vnode, scopeId, slotScopeIds, parentComponent) => {
		if (scopeId) hostSetScopeId(el, scopeId);
		if (slotScopeIds) for (let i = 0; i < slotScopeIds.length; i++) hostSetScopeId(el, slotScopeIds[i]);
		if (parentComponent) {
			let subTree = parentComponent.subTree;
			if (vnode === subTree || isSuspense(subTree.type) && (subTree.ssContent === vnode || subTree.ssFallback === vnode)) {
				const parentVNode = parentComponent.vnode;
				setScopeId(el, parentVNode, parentVNode.scopeId, parentVNode.slotScopeIds, parentComponent.parent);
			}
		}
	};
	const mountChildren = (children, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized, start = 0) => {
		for (let i = start; i < children.length; i++) {
			const child = children[i] = optimized ? cloneIfMounted(children[i]) : normalizeVNode(children[i]);
			patch(null, child, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
		}
	};
	const patchElement = (n1, n2, parentComponent, parentSuspense, namespace, slotScopeIds, optimized) => {
		const el = n2.el = n1.el;
		let { patchFlag, dynamicChildren, dirs } = n2;
		patchFlag |= n1.patchFlag & 16;
		const oldProps = n1.props || EMPTY_OBJ;
		const newProps = n2.props || EMPTY_OBJ;
		let vnodeHook;
		parentComponent && toggleRecurse(parentComponent, false);
		if (vnodeHook = newProps.onVnodeBeforeUpdate) invokeVNodeHook(vnodeHook, parentComponent, n2, n1);
		if (dirs) invokeDirectiveHook(n2, n1, parentComponent, "beforeUpdate");
		parentComponent && toggleRecurse(parentComponent, true);
		if (dynamicChildren && (!n1.dynamicChildren || n1.dynamicChildren.length !== dynamicChildren.length)) {
			patchFlag = 0;
			optimized = false;
			dynamicChildren = null;
		}
		if (oldProps.innerHTML && newProps.innerHTML == null || oldProps.textContent && newProps.textContent == null) hostSetElementText(el, "");
		if (dynamicChildren) patchBlockChildren(n1.dynamicChildren, dynamicChildren, el, parentComponent, parentSuspense, resolveChildrenNamespace(n2, namespace), slotScopeIds);
		else if (!optimized) patchChildren(n1, n2, el, null, parentComponent, parentSuspense, resolveChildrenNamespace(n2, namespace), slotScopeIds, false);
		if (patchFlag > 0) {
			if (patchFlag & 16) patchProps(el, oldProps, newProps, parentComponent, namespace);
			else {
				if (patchFlag & 2) {
					if (oldProps.class !== newProps.class) hostPatchProp(el, "class", null, newProps.class, namespace);
				}
				if (patchFlag & 4) hostPatchProp(el, "style", oldProps.style, newProps.style, namespace);
				if (patchFlag & 8) {
					const propsToUpdate = n2.dynamicProps;
					for (let i = 0; i < propsToUpdate.length; i++) {
						const key = propsToUpdate[i];
						const prev = oldProps[key];
						const next = newProps[key];
						if (next !== prev || key === "value") hostPatchProp(el, key, prev, next, namespace, parentComponent);
					}
				}
			}
			if (patchFlag & 1) {
				if (n1.children !== n2.children) hostSetElementText(el, n2.children);
			}
		} else if (!optimized && dynamicChildren == null) patchProps(el, oldProps, newProps, parentComponent, namespace);
		if ((vnodeHook = newProps.onVnodeUpdated) || dirs) queuePostRenderEffect(() => {
			vnodeHook && invokeVNodeHook(vnodeHook, parentComponent, n2, n1);
			dirs && invokeDirectiveHook(n2, n1, parentComponent, "updated");
		}, parentSuspense);
	};
	const patchBlockChildren = (oldChildren, newChildren, fallbackContainer, parentComponent, parentSuspense, namespace, slotScopeIds) => {
		for (let i = 0; i < newChildren.length; i++) {
			const oldVNode = oldChildren[i];
			const newVNode = newChildren[i];
			const oldEl = oldVNode.el || resolveAsyncComponentPlaceholder(oldVNode);
			const container = oldEl && (oldVNode.type === Fragment || !isSameVNodeType(oldVNode, newVNode) || oldVNode.shapeFlag & 198) ? hostParentNode(oldEl) : fallbackContainer;
			patch(oldVNode, newVNode, container, null, parentComponent, parentSuspense, namespace, slotScopeIds, true);
		}
	};
	const patchProps = (el, oldProps, newProps, parentComponent, namespace) => {
		if (oldProps !== newProps) {
			if (oldProps !== EMPTY_OBJ) {
				for (const key in oldProps) if (!isReservedProp(key) && !(key in newProps)) hostPatchProp(el, key, oldProps[key], null, namespace, parentComponent);
			}
			for (const key in newProps) {
				if (isReservedProp(key)) continue;
				const next = newProps[key];
				const prev = oldProps[key];
				if (next !== prev && key !== "value") hostPatchProp(el, key, prev, next, namespace, parentComponent);
			}
			if ("value" in newProps) hostPatchProp(el, "value", oldProps.value, newProps.value, namespace);
		}
	};
	const processFragment = (n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized) => {
		const fragmentStartAnchor = n2.el = n1 ? n1.el : hostCreateText("");
		const fragmentEndAnchor = n2.anchor = n1 ? n1.anchor : hostCreateText("");
		let { patchFlag, dynamicChildren, slotScopeIds: fragmentSlotScopeIds } = n2;
		if (fragmentSlotScopeIds) slotScopeIds = slotScopeIds ? slotScopeIds.concat(fragmentSlotScopeIds) : fragmentSlotScopeIds;
		if (n1 == null) {
			hostInsert(fragmentStartAnchor, container, anchor);
			hostInsert(fragmentEndAnchor, container, anchor);
			mountChildren(n2.children || [], container, fragmentEndAnchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
		} else if (patchFlag > 0 && patchFlag & 64 && dynamicChildren && n1.dynamicChildren && n1.dynamicChildren.length === dynamicChildren.length) {
			patchBlockChildren(n1.dynamicChildren, dynamicChildren, container, parentComponent, parentSuspense, namespace, slotScopeIds);
			if (n2.key != null || parentComponent && n2 === parentComponent.subTree) traverseStaticChildren(n1, n2, true);
		} else patchChildren(n1, n2, container, fragmentEndAnchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
	};
	const processComponent = (n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized) => {
		n2.slotScopeIds = slotScopeIds;
		if (n1 == null) {
			if (n2.shapeFlag & 512) parentComponent.ctx.activate(n2, container, anchor, namespace, optimized);
			else mountComponent(n2, container, anchor, parentComponent, parentSuspense, namespace, optimized);
		} else updateComponent(n1, n2, optimized);
	};
	const mountComponent = (initialVNode, container, anchor, parentComponent, parentSuspense, namespace, optimized) => {
		const instance = initialVNode.component = createComponentInstance(initialVNode, parentComponent, parentSuspense);
		if (isKeepAlive(initialVNode)) instance.ctx.renderer = internals;
		setupComponent(instance, false, optimized);
		if (instance.asyncDep) {
			parentSuspense && parentSuspense.registerDep(instance, setupRenderEffect, optimized, namespace);
			if (!initialVNode.el) {
				const placeholder = instance.subTree = createVNode(Comment);
				processCommentNode(null, placeholder, container, anchor);
				initialVNode.placeholder = placeholder.el;
			}
		} else setupRenderEffect(instance, initialVNode, container, anchor, parentSuspense, namespace, optimized);
	};
	const updateComponent = (n1, n2, optimized) => {
		const instance = n2.component = n1.component;
		if (shouldUpdateComponent(n1, n2, optimized)) {
			if (instance.asyncDep && !instance.asyncResolved) {
				n2.el = n1.el;
				n2.placeholder = n1.placeholder;
				updateComponentPreRender(instance, n2, optimized);
				return;
			} else {
				instance.next = n2;
				instance.update();
			}
		} else {
			n2.el = n1.el;
			n2.placeholder = n1.placeholder;
			instance.vnode = n2;
		}
	};
	const setupRenderEffect = (instance, initialVNode, container, anchor, parentSuspense, namespace, optimized) => {
		const componentUpdateFn = () => {
			if (!instance.isMounted) {
				let vnodeHook;
				const { el, props } = initialVNode;
				const { bm, m, parent, root, type } = instance;
				const isAsyncWrapperVNode = isAsyncWrapper(initialVNode);
				toggleRecurse(instance, false);
				if (bm) invokeArrayFns(bm);
				if (!isAsyncWrapperVNode && (vnodeHook = props && props.onVnodeBeforeMount)) invokeVNodeHook(vnodeHook, parent, initialVNode);
				toggleRecurse(instance, true);
				if (el && hydrateNode) {
					const hydrateSubTree = () => {
						instance.subTree = renderComponentRoot(instance);
						hydrateNode(el, instance.subTree, instance, parentSuspense, null);
					};
					if (isAsyncWrapperVNode && type.__asyncHydrate) type.__asyncHydrate(el, instance, hydrateSubTree);
					else hydrateSubTree();
				} else {
					if (root.ce && root.ce._hasShadowRoot()) root.ce._injectChildStyle(type, instance.parent ? instance.parent.type : void 0);
					const subTree = instance.subTree = renderComponentRoot(instance);
					patch(null, subTree, container, anchor, instance, parentSuspense, namespace);
					initialVNode.el = subTree.el;
				}
				if (m) queuePostRenderEffect(m, parentSuspense);
				if (!isAsyncWrapperVNode && (vnodeHook = props && props.onVnodeMounted)) {
					const scopedInitialVNode = initialVNode;
					queuePostRenderEffect(() => invokeVNodeHook(vnodeHook, parent, scopedInitialVNode), parentSuspense);
				}
				if (initialVNode.shapeFlag & 256 || parent && isAsyncWrapper(parent.vnode) && parent.vnode.shapeFlag & 256) instance.a && queuePostRenderEffect(instance.a, parentSuspense);
				instance.isMounted = true;
				initialVNode = container = anchor = null;
			} else {
				let { next, bu, u, parent, vnode } = instance;
				{
					const unresolvedAsyncRoot = locateUnresolvedAsyncRoot(instance);
					if (unresolvedAsyncRoot) {
						if (next) {
							next.el = vnode.el;
							updateComponentPreRender(instance, next, optimized);
						}
						unresolvedAsyncRoot.asyncDep.then(() => {
							const retry = () => {
								if (instance.job.flags & 8) return;
								if (parentSuspense && parentSuspense.pendingBranch) queuePostRenderEffect(retry, parentSuspense);
								else update();
							};
							retry.flags = 48;
							queuePostRenderEffect(retry, parentSuspense);
						});
						return;
					}
				}
				let originNext = next;
				let vnodeHook;
				toggleRecurse(instance, false);
				if (next) {
					next.el = vnode.el;
					updateComponentPreRender(instance, next, optimized);
				} else next = vnode;
				if (bu) invokeArrayFns(bu);
				if (vnodeHook = next.props && next.props.onVnodeBeforeUpdate) invokeVNodeHook(vnodeHook, parent, next, vnode);
				toggleRecurse(instance, true);
				const nextTree = renderComponentRoot(instance);
				const prevTree = instance.subTree;
				instance.subTree = nextTree;
				patch(prevTree, nextTree, hostParentNode(prevTree.el || resolveAsyncComponentPlaceholder(prevTree)), getNextHostNode(prevTree), instance, parentSuspense, namespace);
				next.el = nextTree.el;
				if (originNext === null) updateHOCHostEl(instance, nextTree.el);
				if (u) queuePostRenderEffect(u, parentSuspense);
				if (vnodeHook = next.props && next.props.onVnodeUpdated) queuePostRenderEffect(() => invokeVNodeHook(vnodeHook, parent, next, vnode), parentSuspense);
			}
		};
		instance.scope.on();
		const effect = instance.effect = new ReactiveEffect(componentUpdateFn);
		instance.scope.off();
		const update = instance.update = effect.run.bind(effect);
		const job = instance.job = effect.runIfDirty.bind(effect);
		job.i = instance;
		job.id = instance.uid;
		effect.scheduler = () => queueJob(job);
		toggleRecurse(instance, true);
		update();
	};
	const updateComponentPreRender = (instance, nextVNode, optimized) => {
		nextVNode.component = instance;
		const prevProps = instance.vnode.props;
		instance.vnode = nextVNode;
		instance.next = null;
		updateProps(instance, nextVNode.props, prevProps, optimized);
		updateSlots(instance, nextVNode.children, optimized);
		pauseTracking();
		flushPreFlushCbs(instance);
		resetTracking();
	};
	const patchChildren = (n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized = false) => {
		const c1 = n1 && n1.children;
		const prevShapeFlag = n1 ? n1.shapeFlag : 0;
		const c2 = n2.children;
		const { patchFlag, shapeFlag } = n2;
		if (patchFlag > 0) {
			if (patchFlag & 128) {
				patchKeyedChildren(c1, c2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
				return;
			} else if (patchFlag & 256) {
				patchUnkeyedChildren(c1, c2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
				return;
			}
		}
		if (shapeFlag & 8) {
			if (prevShapeFlag & 16) unmountChildren(c1, parentComponent, parentSuspense);
			if (c2 !== c1) hostSetElementText(container, c2);
		} else if (prevShapeFlag & 16) {
			if (shapeFlag & 16) patchKeyedChildren(c1, c2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
			else unmountChildren(c1, parentComponent, parentSuspense, true);
		} else {
			if (prevShapeFlag & 8) hostSetElementText(container, "");
			if (shapeFlag & 16) mountChildren(c2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
		}
	};
	const patchUnkeyedChildren = (c1, c2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized) => {
		c1 = c1 || EMPTY_ARR;
		c2 = c2 || EMPTY_ARR;
		const oldLength = c1.length;
		const newLength = c2.length;
		const commonLength = Math.min(oldLength, newLength);
		let i = 0;
		for (; i < commonLength; i++) {
			const nextChild = c2[i] = optimized ? cloneIfMounted(c2[i]) : normalizeVNode(c2[i]);
			patch(c1[i], nextChild, container, null, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
		}
		if (oldLength > newLength) unmountChildren(c1, parentComponent, parentSuspense, true, false, commonLength);
		else mountChildren(c2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized, commonLength);
	};
	const patchKeyedChildren = (c1, c2, container, parentAnchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized) => {
		let i = 0;
		const l2 = c2.length;
		let e1 = c1.length - 1;
		let e2 = l2 - 1;
		while (i <= e1 && i <= e2) {
			const n1 = c1[i];
			const n2 = c2[i] = optimized ? cloneIfMounted(c2[i]) : normalizeVNode(c2[i]);
			if (isSameVNodeType(n1, n2)) patch(n1, n2, container, null, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
			else break;
			i++;
		}
		while (i <= e1 && i <= e2) {
			const n1 = c1[e1];
			const n2 = c2[e2] = optimized ? cloneIfMounted(c2[e2]) : normalizeVNode(c2[e2]);
			if (isSameVNodeType(n1, n2)) patch(n1, n2, container, null, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
			else break;
			e1--;
			e2--;
		}
		if (i > e1) {
			if (i <= e2) {
				const nextPos = e2 + 1;
				const anchor = nextPos < l2 ? c2[nextPos].el : parentAnchor;
				while (i <= e2) {
					patch(null, c2[i] = optimized ? cloneIfMounted(c2[i]) : normalizeVNode(c2[i]), container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
					i++;
				}
			}
		} else if (i > e2) while (i <= e1) {
			unmount(c1[i], parentComponent, parentSuspense, true);
			i++;
		}
		else {
			const s1 = i;
			const s2 = i;
			const keyToNewIndexMap = new Map();
			for (i = s2; i <= e2; i++) {
				const nextChild = c2[i] = optimized ? cloneIfMounted(c2[i]) : normalizeVNode(c2[i]);
				if (nextChild.key != null) keyToNewIndexMap.set(nextChild.key, i);
			}
			let j;
			let patched = 0;
			const toBePatched = e2 - s2 + 1;
			let moved = false;
			let maxNewIndexSoFar = 0;
			const newIndexToOldIndexMap = new Array(toBePatched);
			for (i = 0; i < toBePatched; i++) newIndexToOldIndexMap[i] = 0;
			for (i = s1; i <= e1; i++) {
				const prevChild = c1[i];
				if (patched >= toBePatched) {
					unmount(prevChild, parentComponent, parentSuspense, true);
					continue;
				}
				let newIndex;
				if (prevChild.key != null) newIndex = keyToNewIndexMap.get(prevChild.key);
				else for (j = s2; j <= e2; j++) if (newIndexToOldIndexMap[j - s2] === 0 && isSameVNodeType(prevChild, c2[j])) {
					newIndex = j;
					break;
				}
				if (newIndex === void 0) unmount(prevChild, parentComponent, parentSuspense, true);
				else {
					newIndexToOldIndexMap[newIndex - s2] = i + 1;
					if (newIndex >= maxNewIndexSoFar) maxNewIndexSoFar = newIndex;
					else moved = true;
					patch(prevChild, c2[newIndex], container, null, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
					patched++;
				}
			}
			const increasingNewIndexSequence = moved ? getSequence(newIndexToOldIndexMap) : EMPTY_ARR;
			j = increasingNewIndexSequence.length - 1;
			for (i = toBePatched - 1; i >= 0; i--) {
				const nextIndex = s2 + i;
				const nextChild = c2[nextIndex];
				const anchorVNode = c2[nextIndex + 1];
				const anchor = nextIndex + 1 < l2 ? anchorVNode.el || resolveAsyncComponentPlaceholder(anchorVNode) : parentAnchor;
				if (newIndexToOldIndexMap[i] === 0) patch(null, nextChild, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
				else if (moved) {
					if (j < 0 || i !== increasingNewIndexSequence[j]) move(nextChild, container, anchor, 2);
					else j--;
				}
			}
		}
	};
	const move = (vnode, container, anchor, moveType, parentSuspense = null) => {
		const { el, type, transition, children, shapeFlag } = vnode;
		if (shapeFlag & 6) {
			move(vnode.component.subTree, container, anchor, moveType);
			return;
		}
		if (shapeFlag & 128) {
			vnode.suspense.move(container, anchor, moveType);
			return;
		}
		if (shapeFlag & 64) {
			type.move(vnode, container, anchor, internals);
			return;
		}
		if (type === Fragment) {
			hostInsert(el, container, anchor);
			for (let i = 0; i < children.length; i++) move(children[i], container, anchor, moveType);
			hostInsert(vnode.anchor, container, anchor);
			return;
		}
		if (type === Static) {
			moveStaticNode(vnode, container, anchor);
			return;
		}
		if (moveType !== 2 && shapeFlag & 1 && transition) {
			if (moveType === 0) {
				if (transition.persisted && !el[leaveCbKey]) hostInsert(el, container, anchor);
				else {
					transition.beforeEnter(el);
					hostInsert(el, container, anchor);
					queuePostRenderEffect(() => transition.enter(el), parentSuspense);
				}
			} else {
				const { leave, delayLeave, afterLeave } = transition;
				const remove2 = () => {
					if (vnode.ctx.isUnmounted) hostRemove(el);
					else hostInsert(el, container, anchor);
				};
				const performLeave = () => {
					const wasLeaving = el._isLeaving || !!el[leaveCbKey];
					if (el._isLeaving) el[leaveCbKey](true);
					if (transition.persisted && !wasLeaving) remove2();
					else leave(el, () => {
						remove2();
						afterLeave && afterLeave();
					});
				};
				if (delayLeave) delayLeave(el, remove2, performLeave);
				else performLeave();
			}
		} else hostInsert(el, container, anchor);
	};
	const unmount = (vnode, parentComponent, parentSuspense, doRemove = false, optimized = false) => {
		const { type, props, ref, children, dynamicChildren, shapeFlag, patchFlag, dirs, cacheIndex, memo } = vnode;
		if (patchFlag === -2 || dynamicChildren && dynamicChildren.hasOnce) optimized = false;
		if (ref != null) {
			pauseTracking();
			setRef(ref, null, parentSuspense, vnode, true);
			resetTracking();
		}
		if (cacheIndex != null && (!vnode.ctx || vnode.ctx === parentComponent)) parentComponent.renderCache[cacheIndex] = void 0;
		if (shapeFlag & 256 && parentComponent.ctx.deactivate(vnode)) return;
		const shouldInvokeDirs = shapeFlag & 1 && dirs;
		const shouldInvokeVnodeHook = !isAsyncWrapper(vnode);
		let vnodeHook;
		if (shouldInvokeVnodeHook && (vnodeHook = props && props.onVnodeBeforeUnmount)) invokeVNodeHook(vnodeHook, parentComponent, vnode);
		if (shapeFlag & 6) unmountComponent(vnode.component, parentSuspense, doRemove);
		else {
			if (shapeFlag & 128) {
				vnode.suspense.unmount(parentSuspense, doRemove);
				return;
			}
			if (shouldInvokeDirs) invokeDirectiveHook(vnode, null, parentComponent, "beforeUnmount");
			if (shapeFlag & 64) vnode.type.remove(vnode, parentComponent, parentSuspense, internals, doRemove);
			else if (dynamicChildren && !dynamicChildren.hasOnce && (type !== Fragment || patchFlag > 0 && patchFlag & 64)) unmountChildren(dynamicChildren, parentComponent, parentSuspense, false, true);
			else if (type === Fragment && patchFlag & 384 || !optimized && shapeFlag & 16) unmountChildren(children, parentComponent, parentSuspense);
			if (doRemove) remove(vnode);
		}
		const shouldInvalidateMemo = memo != null && cacheIndex == null;
		if (shouldInvokeVnodeHook && (vnodeHook = props && props.onVnodeUnmounted) || shouldInvokeDirs || shouldInvalidateMemo) queuePostRenderEffect(() => {
			vnodeHook && invokeVNodeHook(vnodeHook, parentComponent, vnode);
			shouldInvokeDirs && invokeDirectiveHook(vnode, null, parentComponent, "unmounted");
			if (shouldInvalidateMemo) vnode.el = null;
		}, parentSuspense);
	};
	const remove = (vnode) => {
		const { type, el, anchor, transition } = vnode;
		const isFragment = type === Fragment;
		if (isFragment && !transition) {
			removeFragment(el, anchor);
			return;
		}
		if (type === Static) {
			removeStaticNode(vnode);
			if (transition && !transition.persisted && transition.afterLeave) transition.afterLeave();
			return;
		}
		const leavingNode = isFragment ? getTransitionRoot(vnode) : vnode;
		const performRemove = () => {
			if (isFragment) {
				if (hostParentNode(el)) removeFragment(el, anchor);
			} else hostRemove(el);
			if (transition && !transition.persisted && transition.afterLeave) transition.afterLeave();
		};
		if (leavingNode && leavingNode.shapeFlag & 1 && transition && !transition.persisted) {
			const { leave, delayLeave } = transition;
			const leavingEl = leavingNode.el;
			const performLeave = () => leave(leavingEl, performRemove);
			if (delayLeave) delayLeave(leavingEl, performRemove, performLeave);
			else performLeave();
		} else performRemove();
	};
	const removeFragment = (cur, end) => {
		let next;
		while (cur !== end) {
			next = hostNextSibling(cur);
			hostRemove(cur);
			cur = next;
		}
		hostRemove(end);
	};
	const unmountComponent = (instance, parentSuspense, doRemove) => {
		const { bum, scope, job, subTree, um, m, a } = instance;
		invalidateMount(m);
		invalidateMount(a);
		if (bum) invokeArrayFns(bum);
		scope.stop();
		if (job) {
			job.flags |= 8;
			unmount(subTree, instance, parentSuspense, doRemove);
		} else if (subTree) {
			subTree.transition = instance.vnode.transition;
			unmount(subTree, instance, parentSuspense, doRemove);
		}
		if (um) queuePostRenderEffect(um, parentSuspense);
		const markUnmounted = () => {
			instance.isUnmounted = true;
		};
		markUnmounted.flags = 16;
		queuePostRenderEffect(markUnmounted, parentSuspense);
	};
	const unmountChildren = (children, parentComponent, parentSuspense, doRemove = false, optimized = false, start = 0) => {
		for (let i = start; i < children.length; i++) unmount(children[i], parentComponent, parentSuspense, doRemove, optimized);
	};
	const getNextHostNode = (vnode) => {
		if (vnode.shapeFlag & 6) return getNextHostNode(vnode.component.subTree);
		if (vnode.shapeFlag & 128) return vnode.suspense.next();
		const el = hostNextSibling(vnode.anchor || vnode.el);
		const teleportEnd = el && el[TeleportEndKey];
		return teleportEnd ? hostNextSibling(teleportEnd) : el;
	};
	const render = (vnode, container, namespace) => {
		flushOnAppMount(() => {
			if (vnode == null) {
				if (container._vnode) unmount(container._vnode, null, null, true);
			} else patch(container._vnode || null, vnode, container, null, null, null, namespace);
			container._vnode = vnode;
		}, vnode && container._vnode ? void 0 : vnode && vnode.component ? vnode.component.uid : getNextUid());
	};
	const internals = {
		p: patch,
		um: unmount,
		m: move,
		r: remove,
		mt: mountComponent,
		mc: mountChildren,
		pc: patchChildren,
		pbc: patchBlockChildren,
		n: getNextHostNode,
		o: options
	};
	let hydrate;
	let hydrateNode;
	if (createHydrationFns) [hydrate, hydrateNode] = createHydrationFns(internals);
	return {
		render,
		hydrate,
		createApp: createAppAPI(render, hydrate)
	};
}
function resolveChildrenNamespace({ type, props }, currentNamespace) {
	return currentNamespace === "svg" && type === "foreignObject" || currentNamespace === "mathml" && type === "annotation-xml" && props && props.encoding && props.encoding.includes("html") ? void 0 : currentNamespace;
}
function toggleRecurse({ effect, job }, allowed) {
	if (allowed) {
		effect.flags |= 32;
		job.flags |= 4;
	} else {
		effect.flags &= -33;
		job.flags &= -5;
	}
}
function needTransition(parentSuspense, transition) {
	return (!parentSuspense || parentSuspense && !parentSuspense.pendingBranch) && transition && !transition.persisted;
}
function traverseStaticChildren(n1, n2, shallow = false) {
	const ch1 = n1.children;
	const ch2 = n2.children;
	if (isArray$2(ch1) && isArray$2(ch2)) for (let i = 0; i < ch1.length; i++) {
		const c1 = ch1[i];
		let c2 = ch2[i];
		if (c2.shapeFlag & 1 && !c2.dynamicChildren) {
			if (c2.patchFlag <= 0 || c2.patchFlag === 32) {
				c2 = ch2[i] = cloneIfMounted(ch2[i]);
				c2.el = c1.el;
			}
			if (!shallow && c2.patchFlag !== -2) traverseStaticChildren(c1, c2);
		}
		if (c2.type === Text) {
			if (c2.patchFlag === -1) c2 = ch2[i] = cloneIfMounted(c2);
			c2.el = c1.el;
		}
		if (c2.type === Comment && !c2.el) c2.el = c1.el;
	}
}
function getSequence(arr) {
	const p = arr.slice();
	const result = [0];
	let i, j, u, v, c;
	const len = arr.length;
	for (i = 0; i < len; i++) {
		const arrI = arr[i];
		if (arrI !== 0) {
			j = result[result.length - 1];
			if (arr[j] < arrI) {
				p[i] = j;
				result.push(i);
				continue;
			}
			u = 0;
			v = result.length - 1;
			while (u < v) {
				c = u + v >> 1;
				if (arr[result[c]] < arrI) u = c + 1;
				else v = c;
			}
			if (arrI < arr[result[u]]) {
				if (u > 0) p[i] = result[u - 1];
				result[u] = i;
			}
		}
	}
	u = result.length;
	v = result[u - 1];
	while (u-- > 0) {
		result[u] = v;
		v = p[v];
	}
	return result;
}
function locateUnresolvedAsyncRoot(instance) {
	const subComponent = instance.subTree.component;
	if (subComponent) {
		if (subComponent.asyncDep && !subComponent.asyncResolved) return subComponent;
		else return locateUnresolvedAsyncRoot(subComponent);
	}
}
function invalidateMount(hooks) {
	if (hooks) for (let i = 0; i < hooks.length; i++) hooks[i].flags |= 8;
}
function resolveAsyncComponentPlaceholder(anchorVnode) {
	if (anchorVnode.placeholder) return anchorVnode.placeholder;
	const instance = anchorVnode.component;
	if (instance) return resolveAsyncComponentPlaceholder(instance.subTree);
	const suspense = anchorVnode.suspense;
	if (suspense && suspense.activeBranch) return resolveAsyncComponentPlaceholder(suspense.activeBranch);
	return null;
}
var isSuspense = (type) => type.__isSuspense;
var deferredEnterKey = Symbol("_deferredEnter");
function queueEffectWithSuspense(fn, suspense) {
	if (suspense && suspense.pendingBranch) {
		if (isArray$2(fn)) suspense.effects.push(...fn);
		else suspense.effects.push(fn);
	} else queuePostFlushCb(fn);
}
var Fragment = Symbol.for("v-fgt");
var Text = Symbol.for("v-txt");
var Comment = Symbol.for("v-cmt");
var Static = Symbol.for("v-stc");
var blockStack = [];
var currentBlock = null;
function openBlock(disableTracking = false) {
	blockStack.push(currentBlock = disableTracking ? null : []);
}
function closeBlock() {
	blockStack.pop();
	currentBlock = blockStack[blockStack.length - 1] || null;
}
var isBlockTreeEnabled = 1;
function setBlockTracking(value, inVOnce = false) {
	isBlockTreeEnabled += value;
	if (value < 0 && currentBlock && inVOnce) currentBlock.hasOnce = true;
}
function setupBlock(vnode) {
	vnode.dynamicChildren = isBlockTreeEnabled > 0 ? currentBlock || EMPTY_ARR : null;
	closeBlock();
	if (isBlockTreeEnabled > 0 && currentBlock) currentBlock.push(vnode);
	return vnode;
}
function createElementBlock(type, props, children, patchFlag, dynamicProps, shapeFlag) {
	return setupBlock(createBaseVNode(type, props, children, patchFlag, dynamicProps, shapeFlag, true));
}
function createBlock(type, props, children, patchFlag, dynamicProps) {
	return setupBlock(createVNode(type, props, children, patchFlag, dynamicProps, true));
}
function isVNode$1(value) {
	return value ? value.__v_isVNode === true : false;
}
function isSameVNodeType(n1, n2) {
	return n1.type === n2.type && n1.key === n2.key;
}
var normalizeKey = ({ key }) => key != null ? key : null;
var normalizeRef = ({ ref, ref_key, ref_for }) => {
	if (typeof ref === "number") ref = "" + ref;
	return ref != null ? isString$1(ref) || isRef(ref) || isFunction$1(ref) ? {
		i: currentRenderingInstance,
		r: ref,
		k: ref_key,
		f: !!ref_for
	} : ref : null;
};
function createBaseVNode(type, props = null, children = null, patchFlag = 0, dynamicProps = null, shapeFlag = type === Fragment ? 0 : 1, isBlockNode = false, needFullChildrenNormalization = false) {
	const vnode = {
		__v_isVNode: true,
		__v_skip: true,
		type,
		props,
		key: props && normalizeKey(props),
		ref: props && normalizeRef(props),
		scopeId: currentScopeId,
		slotScopeIds: null,
		children,
		component: null,
		suspense: null,
		ssContent: null,
		ssFallback: null,
		dirs: null,
		transition: null,
		el: null,
		anchor: null,
		target: null,
		targetStart: null,
		targetAnchor: null,
		staticCount: 0,
		shapeFlag,
		patchFlag,
		dynamicProps,
		dynamicChildren: null,
		appContext: null,
		ctx: currentRenderingInstance
	};
	if (needFullChildrenNormalization) {
		normalizeChildren(vnode, children);
		if (shapeFlag & 128) type.normalize(vnode);
	} else if (children) vnode.shapeFlag |= isString$1(children) ? 8 : 16;
	if (isBlockTreeEnabled > 0 && !isBlockNode && currentBlock && (vnode.patchFlag > 0 || shapeFlag & 6) && vnode.patchFlag !== 32) currentBlock.push(vnode);
	return vnode;
}
var createVNode = _createVNode;
function _createVNode(type, props = null, children = null, patchFlag = 0, dynamicProps = null, isBlockNode = false) {
	if (!type || type === NULL_DYNAMIC_COMPONENT) type = Comment;
	if (isVNode$1(type)) {
		const cloned = cloneVNode(type, props, true);
		if (children) normalizeChildren(cloned, children);
		if (isBlockTreeEnabled > 0 && !isBlockNode && currentBlock) {
			if (cloned.shapeFlag & 6) currentBlock[currentBlock.indexOf(type)] = cloned;
			else currentBlock.push(cloned);
		}
		cloned.patchFlag = -2;
		return cloned;
	}
	if (isClassComponent(type)) type = type.__vccOpts;
	if (props) {
		props = guardReactiveProps(props);
		let { class: klass, style } = props;
		if (klass && !isString$1(klass)) props.class = normalizeClass(klass);
		if (isObject$2(style)) {
			if (isProxy(style) && !isArray$2(style)) style = extend({}, style);
			props.style = normalizeStyle(style);
		}
	}
	const shapeFlag = isString$1(type) ? 1 : isSuspense(type) ? 128 : isTeleport(type) ? 64 : isObject$2(type) ? 4 : isFunction$1(type) ? 2 : 0;
	return createBaseVNode(type, props, children, patchFlag, dynamicProps, shapeFlag, isBlockNode, true);
}
function guardReactiveProps(props) {
	if (!props) return null;
	if (isProxy(props)) return extend({}, props);
	return isInternalObject(props) ? extend({}, props[rawAttrsKey] || props) : props;
}
function cloneVNode(vnode, extraProps, mergeRef = false, cloneTransition = false) {
	const { props, ref, patchFlag, children, transition } = vnode;
	const mergedProps = extraProps ? mergeProps(props || {}, extraProps) : props;
	const cloned = {
		__v_isVNode: true,
		__v_skip: true,
		type: vnode.type,
		props: mergedProps,
		key: mergedProps && normalizeKey(mergedProps),
		ref: extraProps && extraProps.ref ? mergeRef && ref ? isArray$2(ref) ? ref.concat(normalizeRef(extraProps)) : [ref, normalizeRef(extraProps)] : normalizeRef(extraProps) : ref,
		scopeId: vnode.scopeId,
		slotScopeIds: vnode.slotScopeIds,
		children,
		target: vnode.target,
		targetStart: vnode.targetStart,
		targetAnchor: vnode.targetAnchor,
		staticCount: vnode.staticCount,
		shapeFlag: vnode.shapeFlag,
		patchFlag: extraProps && vnode.type !== Fragment ? patchFlag === -1 ? 16 : patchFlag | 16 : patchFlag,
		dynamicProps: vnode.dynamicProps,
		dynamicChildren: vnode.dynamicChildren,
		appContext: vnode.appContext,
		dirs: vnode.dirs,
		transition,
		component: vnode.component,
		suspense: vnode.suspense,
		ssContent: vnode.ssContent && cloneVNode(vnode.ssContent),
		ssFallback: vnode.ssFallback && cloneVNode(vnode.ssFallback),
		placeholder: vnode.placeholder,
		el: vnode.el,
		anchor: vnode.anchor,
		ctx: vnode.ctx,
		ce: vnode.ce,
		cacheIndex: vnode.cacheIndex
	};
	if (transition && cloneTransition) setTransitionHooks(cloned, transition.clone(cloned));
	return cloned;
}
function createTextVNode(text = " ", flag = 0) {
	return createVNode(Text, null, text, flag);
}
function createCommentVNode(text = "", asBlock = false) {
	return asBlock ? (openBlock(), createBlock(Comment, null, text)) : createVNode(Comment, null, text);
}
function normalizeVNode(child) {
	if (child == null || typeof child === "boolean") return createVNode(Comment);
	else if (isArray$2(child)) return createVNode(Fragment, null, child.slice());
	else if (isVNode$1(child)) return cloneIfMounted(child);
	else return createVNode(Text, null, String(child));
}
function cloneIfMounted(child) {
	return child.el === null && child.patchFlag !== -1 || child.memo ? child : cloneVNode(child);
}
function normalizeChildren(vnode, children) {
	let type = 0;
	const { shapeFlag } = vnode;
	if (children == null) children = null;
	else if (isArray$2(children)) type = 16;
	else if (typeof children === "object") {
		if (shapeFlag & 65) {
			const slot = children.default;
			if (slot) {
				slot._c && (slot._d = false);
				normalizeChildren(vnode, slot());
				slot._c && (slot._d = true);
			}
			return;
		} else {
			type = 32;
			const slotFlag = children._;
			if (!slotFlag && !isInternalObject(children)) children._ctx = currentRenderingInstance;
			else if (slotFlag === 3 && currentRenderingInstance) {
				if (currentRenderingInstance.slots._ === 1) children._ = 1;
				else {
					children._ = 2;
					vnode.patchFlag |= 1024;
				}
			}
		}
	} else if (isFunction$1(children)) {
		if (shapeFlag & 65) {
			normalizeChildren(vnode, { default: children });
			return;
		}
		children = {
			default: children,
			_ctx: currentRenderingInstance
		};
		type = 32;
	} else {
		children = String(children);
		if (shapeFlag & 64) {
			type = 16;
			children = [createTextVNode(children)];
		} else type = 8;
	}
	vnode.children = children;
	vnode.shapeFlag |= type;
}
function mergeProps(...args) {
	const ret = {};
	for (let i = 0; i < args.length; i++) {
		const toMerge = args[i];
		for (const key in toMerge) if (key === "class") {
			if (ret.class !== toMerge.class) ret.class = normalizeClass([ret.class, toMerge.class]);
		} else if (key === "style") ret.style = normalizeStyle([ret.style, toMerge.style]);
		else if (isOn(key)) {
			const existing = ret[key];
			const incoming = toMerge[key];
			if (incoming && existing !== incoming && !(isArray$2(existing) && existing.includes(incoming))) ret[key] = existing ? [].concat(existing, incoming) : incoming;
			else if (incoming == null && existing == null && !isModelListener(key)) ret[key] = incoming;
		} else if (key !== "") ret[key] = toMerge[key];
	}
	return ret;
}
function invokeVNodeHook(hook, instance, vnode, prevVNode = null) {
	callWithAsyncErrorHandling(hook, instance, 7, [vnode, prevVNode]);
}
var emptyAppContext = createAppContext();
var uid = 0;
function getNextUid() {
	return uid;
}
function createComponentInstance(vnode, parent, suspense) {
	const type = vnode.type;
	const appContext = (parent ? parent.appContext : vnode.appContext) || emptyAppContext;
	const instance = {
		uid: uid++,
		vnode,
		type,
		parent,
		appContext,
		root: null,
		next: null,
		subTree: null,
		effect: null,
		update: null,
		job: null,
		scope: new EffectScope(true),
		render: null,
		proxy: null,
		exposed: null,
		exposeProxy: null,
		withProxy: null,
		provides: parent ? parent.provides : Object.create(appContext.provides),
		ids: parent ? parent.ids : [
			"",
			0,
			0
		],
		accessCache: null,
		renderCache: [],
		components: null,
		directives: null,
		propsOptions: normalizePropsOptions(type, appContext),
		emitsOptions: normalizeEmitsOptions(type, appContext),
		emit: null,
		emitted: null,
		propsDefaults: EMPTY_OBJ,
		inheritAttrs: type.inheritAttrs,
		ctx: EMPTY_OBJ,
		data: EMPTY_OBJ,
		props: EMPTY_OBJ,
		attrs: EMPTY_OBJ,
		slots: EMPTY_OBJ,
		refs: EMPTY_OBJ,
		setupState: EMPTY_OBJ,
		setupContext: null,
		suspense,
		suspenseId: suspense ? suspense.pendingId : 0,
		asyncDep: null,
		asyncResolved: false,
		isMounted: false,
		isUnmounted: false,
		isDeactivated: false,
		bc: null,
		c: null,
		bm: null,
		m: null,
		bu: null,
		u: null,
		um: null,
		bum: null,
		da: null,
		a: null,
		rtg: null,
		rtc: null,
		ec: null,
		sp: null
	};
	instance.ctx = { _: instance };
	instance.root = parent ? parent.root : instance;
	instance.emit = emit.bind(null, instance);
	if (vnode.ce) vnode.ce(instance);
	return instance;
}
var currentInstance = null;
var getCurrentInstance$1 = () => currentInstance || currentRenderingInstance;
var internalSetCurrentInstance;
var setInSSRSetupState;
{
	const g = getGlobalThis();
	const registerGlobalSetter = (key, setter) => {
		let setters;
		if (!(setters = g[key])) setters = g[key] = [];
		setters.push(setter);
		return (v) => {
			if (setters.length > 1) setters.forEach((set) => set(v));
			else setters[0](v);
		};
	};
	internalSetCurrentInstance = registerGlobalSetter(`__VUE_INSTANCE_SETTERS__`, (v) => currentInstance = v);
	setInSSRSetupState = registerGlobalSetter(`__VUE_SSR_SETTERS__`, (v) => isInSSRComponentSetup = v);
}
var setCurrentInstance = (instance) => {
	const prev = currentInstance;
	internalSetCurrentInstance(instance);
	instance.scope.on();
	return () => {
		instance.scope.off();
		internalSetCurrentInstance(prev);
	};
};
var unsetCurrentInstance = () => {
	currentInstance && currentInstance.scope.off();
	internalSetCurrentInstance(null);
};
function isStatefulComponent(instance) {
	return instance.vnode.shapeFlag & 4;
}
var isInSSRComponentSetup = false;
function setupComponent(instance, isSSR = false, optimized = false) {
	isSSR && setInSSRSetupState(isSSR);
	const { props, children } = instance.vnode;
	const isStateful = isStatefulComponent(instance);
	initProps(instance, props, isStateful, isSSR);
	initSlots(instance, children, optimized || isSSR);
	const setupResult = isStateful ? setupStatefulComponent(instance, isSSR) : void 0;
	isSSR && setInSSRSetupState(false);
	return setupResult;
}
function setupStatefulComponent(instance, isSSR) {
	const Component = instance.type;
	instance.accessCache = Object.create(null);
	instance.proxy = new Proxy(instance.ctx, PublicInstanceProxyHandlers);
	const { setup } = Component;
	if (setup) {
		pauseTracking();
		const setupContext = instance.setupContext = setup.length > 1 ? createSetupContext(instance) : null;
		const reset = setCurrentInstance(instance);
		const setupResult = callWithErrorHandling(setup, instance, 0, [instance.props, setupContext]);
		const isAsyncSetup = isPromise$1(setupResult);
		resetTracking();
		reset();
		if ((isAsyncSetup || instance.sp) && !isAsyncWrapper(instance)) markAsyncBoundary(instance);
		if (isAsyncSetup) {
			setupResult.then(unsetCurrentInstance, unsetCurrentInstance);
			if (isSSR) return setupResult.then((resolvedResult) => {
				setInSSRSetupState(true);
				try {
					handleSetupResult(instance, resolvedResult, isSSR);
				} finally {
					setInSSRSetupState(false);
				}
			}).catch((e) => {
				handleError(e, instance, 0, void 0, true);
				instance.ssrRender = (_, push) => push("<!---->");
			});
			else instance.asyncDep = setupResult;
		} else handleSetupResult(instance, setupResult, isSSR);
	} else finishComponentSetup(instance, isSSR);
}
function handleSetupResult(instance, setupResult, isSSR) {
	if (isFunction$1(setupResult)) {
		if (instance.type.__ssrInlineRender) instance.ssrRender = setupResult;
		else instance.render = setupResult;
	} else if (isObject$2(setupResult)) instance.setupState = proxyRefs(setupResult);
	finishComponentSetup(instance, isSSR);
}
function finishComponentSetup(instance, isSSR, skipOptions) {
	const Component = instance.type;
	if (!instance.render) instance.render = Component.render || NOOP;
	{
		const reset = setCurrentInstance(instance);
		pauseTracking();
		try {
			applyOptions(instance);
		} finally {
			resetTracking();
			reset();
		}
	}
}
var rawAttrsKey = Symbol();
var attrsProxyHandlers = { get(target, key) {
	track(target, "get", "");
	return key === rawAttrsKey ? target : target[key];
} };
function createSetupContext(instance) {
	const expose = (exposed) => {
		instance.exposed = exposed || {};
	};
	return {
		attrs: new Proxy(instance.attrs, attrsProxyHandlers),
		slots: instance.slots,
		emit: instance.emit,
		expose
	};
}
function getComponentPublicInstance(instance) {
	if (instance.exposed) return instance.exposeProxy || (instance.exposeProxy = new Proxy(proxyRefs(markRaw(instance.exposed)), {
		get(target, key) {
			if (key in target) return target[key];
			else if (key in publicPropertiesMap) return publicPropertiesMap[key](instance);
		},
		has(target, key) {
			return key in target || key in publicPropertiesMap;
		}
	}));
	else return instance.proxy;
}
function getComponentName(Component, includeInferred = true) {
	return isFunction$1(Component) ? Component.displayName || Component.name : Component.name || includeInferred && Component.__name;
}
function isClassComponent(value) {
	return isFunction$1(value) && "__vccOpts" in value;
}
var computed = (getterOrOptions, debugOptions) => {
	return computed$1(getterOrOptions, debugOptions, isInSSRComponentSetup);
};
function h$1(type, propsOrChildren, children) {
	try {
		setBlockTracking(-1);
		const l = arguments.length;
		if (l === 2) {
			if (isObject$2(propsOrChildren) && !isArray$2(propsOrChildren)) {
				if (isVNode$1(propsOrChildren)) return createVNode(type, null, [propsOrChildren]);
				return createVNode(type, propsOrChildren);
			} else return createVNode(type, null, propsOrChildren);
		} else {
			if (l > 3) children = Array.prototype.slice.call(arguments, 2);
			else if (l === 3 && isVNode$1(children)) children = [children];
			return createVNode(type, propsOrChildren, children);
		}
	} finally {
		setBlockTracking(1);
	}
}
var version = "3.5.47";
var policy = void 0;
var tt$1 = typeof window !== "undefined" && window.trustedTypes;
if (tt$1) try {
	policy = tt$1.createPolicy("vue", { createHTML: (val) => val });
} catch (e) {}
var unsafeToTrustedHTML = policy ? (val) => policy.createHTML(val) : (val) => val;
var svgNS = "http://www.w3.org/2000/svg";
var mathmlNS = "http://www.w3.org/1998/Math/MathML";
var doc = typeof document !== "undefined" ? document : null;
var templateContainer = doc && doc.createElement("template");
var nodeOps = {
	insert: (child, parent, anchor) => {
		parent.insertBefore(child, anchor || null);
	},
	remove: (child) => {
		const parent = child.parentNode;
		if (parent) parent.removeChild(child);
	},
	createElement: (tag, namespace, is, props) => {
		const el = namespace === "svg" ? doc.createElementNS(svgNS, tag) : namespace === "mathml" ? doc.createElementNS(mathmlNS, tag) : is ? doc.createElement(tag, { is }) : doc.createElement(tag);
		if (tag === "select" && props && props.multiple != null) el.setAttribute("multiple", props.multiple);
		return el;
	},
	createText: (text) => doc.createTextNode(text),
	createComment: (text) => doc.createComment(text),
	setText: (node, text) => {
		node.nodeValue = text;
	},
	setElementText: (el, text) => {
		el.textContent = text;
	},
	parentNode: (node) => node.parentNode,
	nextSibling: (node) => node.nextSibling,
	querySelector: (selector) => doc.querySelector(selector),
	setScopeId(el, id) {
		el.setAttribute(id, "");
	},
	insertStaticContent(content, parent, anchor, namespace, start, end) {
		const before = anchor ? anchor.previousSibling : parent.lastChild;
		if (start && (start === end || start.nextSibling)) while (true) {
			parent.insertBefore(start.cloneNode(true), anchor);
			if (start === end || !(start = start.nextSibling)) break;
		}
		else {
			templateContainer.innerHTML = unsafeToTrustedHTML(namespace === "svg" ? `<svg>${content}</svg>` : namespace === "mathml" ? `<math>${content}</math>` : content);
			const template = templateContainer.content;
			if (namespace === "svg" || namespace === "mathml") {
				const wrapper = template.firstChild;
				while (wrapper.firstChild) template.appendChild(wrapper.firstChild);
				template.removeChild(wrapper);
			}
			parent.insertBefore(template, anchor);
		}
		return [before ? before.nextSibling : parent.firstChild, anchor ? anchor.previousSibling : parent.lastChild];
	}
};
var vtcKey = Symbol("_vtc");
var DOMTransitionPropsValidators = {
	name: String,
	type: String,
	css: {
		type: Boolean,
		default: true
	},
	duration: [
		String,
		Number,
		Object
	],
	enterFromClass: String,
	enterActiveClass: String,
	enterToClass: String,
	appearFromClass: String,
	appearActiveClass: String,
	appearToClass: String,
	leaveFromClass: String,
	leaveActiveClass: String,
	leaveToClass: String
};
var TransitionPropsValidators = extend({}, BaseTransitionPropsValidators, DOMTransitionPropsValidators);
var decorate$1 = (t) => {
	t.displayName = "Transition";
	t.props = TransitionPropsValidators;
	return t;
};
var Transition = decorate$1((props, { slots }) => h$1(BaseTransition, resolveTransitionProps(props), slots));
function resolveTransitionProps(rawProps) {
	const baseProps = {};
	for (const key in rawProps) if (!(key in DOMTransitionPropsValidators)) baseProps[key] = rawProps[key];
	if (rawProps.css === false) return baseProps;
	throw new Error("Left out of the bundle.");
}
function patchClass(el, value, isSVG) {
	const transitionClasses = el[vtcKey];
	if (transitionClasses) value = (value ? [value, ...transitionClasses] : [...transitionClasses]).join(" ");
	if (value == null) el.removeAttribute("class");
	else if (isSVG) el.setAttribute("class", value);
	else el.className = value;
}
var vShowOriginalDisplay = Symbol("_vod");
var vShowHidden = Symbol("_vsh");
var vShow = {
	name: "show",
	beforeMount(el, { value }, { transition }) {
		el[vShowOriginalDisplay] = el.style.display === "none" ? "" : el.style.display;
		if (transition && value) transition.beforeEnter(el);
		else setDisplay(el, value);
	},
	mounted(el, { value }, { transition }) {
		if (transition && value) transition.enter(el);
	},
	updated(el, { value, oldValue }, { transition }) {
		if (!value === !oldValue) return;
		if (transition) {
			if (value) {
				transition.beforeEnter(el);
				setDisplay(el, true);
				transition.enter(el);
			} else transition.leave(el, () => {
				setDisplay(el, false);
			});
		} else setDisplay(el, value);
	},
	beforeUnmount(el, { value }) {
		setDisplay(el, value);
	}
};
function setDisplay(el, value) {
	el.style.display = value ? el[vShowOriginalDisplay] : "none";
	el[vShowHidden] = !value;
}
var CSS_VAR_TEXT = Symbol("");
var displayRE = /(?:^|;)\s*display\s*:/;
function patchStyle(el, prev, next) {
	const style = el.style;
	const isCssString = isString$1(next);
	let hasControlledDisplay = false;
	if (next && !isCssString) {
		if (prev) {
			if (!isString$1(prev)) {
				for (const key in prev) if (next[key] == null) setStyle(style, key, "");
			} else for (const prevStyle of prev.split(";")) {
				const key = prevStyle.slice(0, prevStyle.indexOf(":")).trim();
				if (next[key] == null) setStyle(style, key, "");
			}
		}
		for (const key in next) {
			if (key === "display") hasControlledDisplay = true;
			const value = next[key];
			if (value != null) {
				if (!shouldPreserveTextareaResizeStyle(el, key, !isString$1(prev) && prev ? prev[key] : void 0, value)) setStyle(style, key, value);
			} else setStyle(style, key, "");
		}
	} else if (isCssString) {
		if (prev !== next) {
			const cssVarText = style[CSS_VAR_TEXT];
			if (cssVarText) next += ";" + cssVarText;
			style.cssText = next;
			hasControlledDisplay = displayRE.test(next);
		}
	} else if (prev) el.removeAttribute("style");
	if (vShowOriginalDisplay in el) {
		if (!isCssString || prev !== next) el[vShowOriginalDisplay] = hasControlledDisplay ? style.display : "";
		if (el[vShowHidden]) style.display = "none";
	}
}
var importantRE = /\s*!important$/;
function setStyle(style, name, val) {
	if (isArray$2(val)) val.forEach((v) => setStyle(style, name, v));
	else {
		if (val == null) val = "";
		if (name.startsWith("--")) {
			if (importantRE.test(val)) style.setProperty(name, val.replace(importantRE, ""), "important");
			else style.setProperty(name, val);
		} else {
			const prefixed = autoPrefix(style, name);
			if (importantRE.test(val)) style.setProperty(hyphenate$1(prefixed), val.replace(importantRE, ""), "important");
			else style[prefixed] = val;
		}
	}
}
var prefixes = [
	"Webkit",
	"Moz",
	"ms"
];
var prefixCache = {};
function autoPrefix(style, rawName) {
	const cached = prefixCache[rawName];
	if (cached) return cached;
	let name = camelize$1(rawName);
	if (name !== "filter" && name in style) return prefixCache[rawName] = name;
	name = capitalize$1(name);
	for (let i = 0; i < prefixes.length; i++) {
		const prefixed = prefixes[i] + name;
		if (prefixed in style) return prefixCache[rawName] = prefixed;
	}
	return rawName;
}
function shouldPreserveTextareaResizeStyle(el, key, prev, next) {
	return el.tagName === "TEXTAREA" && (key === "width" || key === "height") && isString$1(next) && prev === next;
}
var xlinkNS = "http://www.w3.org/1999/xlink";
function patchAttr(el, key, value, isSVG, instance, isBoolean = isSpecialBooleanAttr(key)) {
	if (isSVG && key.startsWith("xlink:")) {
		if (value == null) el.removeAttributeNS(xlinkNS, key.slice(6, key.length));
		else el.setAttributeNS(xlinkNS, key, value);
	} else if (value == null || isBoolean && !includeBooleanAttr(value)) el.removeAttribute(key);
	else el.setAttribute(key, isBoolean ? "" : isSymbol(value) ? String(value) : value);
}
function patchDOMProp(el, key, value, parentComponent, attrName) {
	if (key === "innerHTML" || key === "textContent") {
		if (value != null) el[key] = key === "innerHTML" ? unsafeToTrustedHTML(value) : value;
		return;
	}
	const tag = el.tagName;
	if (key === "value" && tag !== "PROGRESS" && !tag.includes("-")) {
		const oldValue = tag === "OPTION" ? el.getAttribute("value") || "" : el.value;
		const newValue = value == null ? el.type === "checkbox" ? "on" : "" : String(value);
		if (oldValue !== newValue || !("_value" in el)) el.value = newValue;
		if (value == null) el.removeAttribute(key);
		el._value = value;
		return;
	}
	let needRemove = false;
	if (value === "" || value == null) {
		const type = typeof el[key];
		if (type === "boolean") value = includeBooleanAttr(value);
		else if (value == null && type === "string") {
			value = "";
			needRemove = true;
		} else if (type === "number") {
			value = 0;
			needRemove = true;
		}
	}
	try {
		el[key] = value;
	} catch (e) {}
	needRemove && el.removeAttribute(attrName || key);
}
function addEventListener$1(el, event, handler, options) {
	el.addEventListener(event, handler, options);
}
function removeEventListener(el, event, handler, options) {
	el.removeEventListener(event, handler, options);
}
var veiKey = Symbol("_vei");
function patchEvent(el, rawName, prevValue, nextValue, instance = null) {
	const invokers = el[veiKey] || (el[veiKey] = {});
	const existingInvoker = invokers[rawName];
	if (nextValue && existingInvoker) existingInvoker.value = nextValue;
	else {
		const [name, options] = parseName(rawName);
		if (nextValue) addEventListener$1(el, name, invokers[rawName] = createInvoker(nextValue, instance), options);
		else if (existingInvoker) {
			removeEventListener(el, name, existingInvoker, options);
			invokers[rawName] = void 0;
		}
	}
}
var optionsModifierRE = /(Once|Passive|Capture)$/;
var optionsModifierEventRE = /^on:?(?:Once|Passive|Capture)$/;
function parseName(name) {
	let options;
	let m;
	while ((m = name.match(optionsModifierRE)) && !optionsModifierEventRE.test(name)) {
		if (!options) options = {};
		name = name.slice(0, name.length - m[1].length);
		options[m[1].toLowerCase()] = true;
	}
	return [name[2] === ":" ? name.slice(3) : hyphenate$1(name.slice(2)), options];
}
var cachedNow = 0;
var p = Promise.resolve();
var getNow = () => cachedNow || (p.then(() => cachedNow = 0), cachedNow = Date.now());
function createInvoker(initialValue, instance) {
	const invoker = (e) => {
		if (!e._vts) e._vts = Date.now();
		else if (e._vts <= invoker.attached) return;
		const value = invoker.value;
		if (isArray$2(value)) {
			const originalStop = e.stopImmediatePropagation;
			e.stopImmediatePropagation = () => {
				originalStop.call(e);
				e._stopped = true;
			};
			const handlers = value.slice();
			const args = [e];
			for (let i = 0; i < handlers.length; i++) {
				if (e._stopped) break;
				const handler = handlers[i];
				if (handler) callWithAsyncErrorHandling(handler, instance, 5, args);
			}
		} else callWithAsyncErrorHandling(value, instance, 5, [e]);
	};
	invoker.value = initialValue;
	invoker.attached = getNow();
	return invoker;
}
var isNativeOn = (key) => key.charCodeAt(0) === 111 && key.charCodeAt(1) === 110 && key.charCodeAt(2) > 96 && key.charCodeAt(2) < 123;
var patchProp = (el, key, prevValue, nextValue, namespace, parentComponent) => {
	const isSVG = namespace === "svg";
	if (key === "class") patchClass(el, nextValue, isSVG);
	else if (key === "style") patchStyle(el, prevValue, nextValue);
	else if (isOn(key)) {
		if (!isModelListener(key)) patchEvent(el, key, prevValue, nextValue, parentComponent);
	} else if (key[0] === "." ? (key = key.slice(1), true) : key[0] === "^" ? (key = key.slice(1), false) : shouldSetAsProp(el, key, nextValue, isSVG)) {
		patchDOMProp(el, key, nextValue);
		if (!el.tagName.includes("-") && (key === "value" || key === "checked" || key === "selected")) patchAttr(el, key, nextValue, isSVG, parentComponent, key !== "value");
	} else if (el._isVueCE && (shouldSetAsPropForVueCE(el, key) || el._def.__asyncLoader && (/[A-Z]/.test(key) || !isString$1(nextValue)))) patchDOMProp(el, camelize$1(key), nextValue, parentComponent, key);
	else {
		if (key === "true-value") el._trueValue = nextValue;
		else if (key === "false-value") el._falseValue = nextValue;
		patchAttr(el, key, nextValue, isSVG);
	}
};
function shouldSetAsProp(el, key, value, isSVG) {
	if (isSVG) {
		if (key === "innerHTML" || key === "textContent") return true;
		if (key in el && isNativeOn(key) && isFunction$1(value)) return true;
		return false;
	}
	if (key === "spellcheck" || key === "draggable" || key === "translate" || key === "autocorrect") return false;
	if (key === "sandbox" && el.tagName === "IFRAME") return false;
	if (key === "form") return false;
	if (key === "list" && el.tagName === "INPUT") return false;
	if (key === "type" && el.tagName === "TEXTAREA") return false;
	if (key === "width" || key === "height") {
		const tag = el.tagName;
		if (tag === "IMG" || tag === "VIDEO" || tag === "CANVAS" || tag === "SOURCE") return false;
	}
	if (isNativeOn(key) && isString$1(value)) return false;
	return key in el;
}
function shouldSetAsPropForVueCE(el, key) {
	const props = el._def.props;
	if (!props) return false;
	const camelKey = camelize$1(key);
	return Array.isArray(props) ? props.some((prop) => camelize$1(prop) === camelKey) : Object.keys(props).some((prop) => camelize$1(prop) === camelKey);
}
var getModelAssigner = (vnode) => {
	const fn = vnode.props["onUpdate:modelValue"] || false;
	return isArray$2(fn) ? (value) => invokeArrayFns(fn, value) : fn;
};
function onCompositionStart(e) {
	e.target.composing = true;
}
function onCompositionEnd(e) {
	const target = e.target;
	if (target.composing) {
		target.composing = false;
		target.dispatchEvent(new Event("input"));
	}
}
var assignKey = Symbol("_assign");
var initialValueKey = Symbol("_initialValue");
function castValue(value, trim, number) {
	if (trim) value = value.trim();
	if (number) value = looseToNumber(value);
	return value;
}
var vModelText = {
	created(el, { modifiers: { lazy, trim, number } }, vnode) {
		if (el.parentNode) {
			if (el.type === "text") el[initialValueKey] = el.defaultValue.replace(/[\r\n]/g, "");
			else if (el.type === "textarea") el[initialValueKey] = el.defaultValue.replace(/\r\n?/g, "\n");
		}
		el[assignKey] = getModelAssigner(vnode);
		const castToNumber = number || vnode.props && vnode.props.type === "number";
		addEventListener$1(el, lazy ? "change" : "input", (e) => {
			if (e.target.composing) return;
			el[assignKey](castValue(el.value, trim, castToNumber));
		});
		if (trim || castToNumber) addEventListener$1(el, "change", () => {
			el.value = castValue(el.value, trim, castToNumber);
		});
		if (!lazy) {
			addEventListener$1(el, "compositionstart", onCompositionStart);
			addEventListener$1(el, "compositionend", onCompositionEnd);
			addEventListener$1(el, "change", onCompositionEnd);
		}
	},
	mounted(el, { value, modifiers: { trim, number } }) {
		const newValue = value == null ? "" : value;
		const initialValue = el[initialValueKey];
		delete el[initialValueKey];
		if (initialValue !== void 0 && (el.type === "text" || el.type === "textarea") && el.value !== initialValue) el[assignKey](castValue(el.value, trim, number));
		else el.value = newValue;
	},
	beforeUpdate(el, { value, oldValue, modifiers: { lazy, trim, number } }, vnode) {
		el[assignKey] = getModelAssigner(vnode);
		if (el.composing) return;
		const elValue = (number || el.type === "number") && !/^0\d/.test(el.value) ? looseToNumber(el.value) : el.value;
		const newValue = value == null ? "" : value;
		if (elValue === newValue) return;
		const rootNode = el.getRootNode();
		if ((rootNode instanceof Document || rootNode instanceof ShadowRoot) && rootNode.activeElement === el && el.type !== "range") {
			if (lazy && value === oldValue) return;
			if (trim && el.value.trim() === newValue) return;
		}
		el.value = newValue;
	}
};
var vModelCheckbox = {
	deep: true,
	created(el, _, vnode) {
		el[assignKey] = getModelAssigner(vnode);
		addEventListener$1(el, "change", () => {
			const modelValue = el._modelValue;
			const elementValue = getValue(el);
			const checked = el.checked;
			const assign = el[assignKey];
			if (isArray$2(modelValue)) {
				const index = looseIndexOf(modelValue, elementValue);
				const found = index !== -1;
				if (checked && !found) assign(modelValue.concat(elementValue));
				else if (!checked && found) {
					const filtered = [...modelValue];
					filtered.splice(index, 1);
					assign(filtered);
				}
			} else if (isSet(modelValue)) {
				const cloned = new Set(modelValue);
				if (checked) cloned.add(elementValue);
				else cloned.delete(elementValue);
				assign(cloned);
			} else assign(getCheckboxValue(el, checked));
		});
	},
	mounted: setChecked,
	beforeUpdate(el, binding, vnode) {
		el[assignKey] = getModelAssigner(vnode);
		setChecked(el, binding, vnode);
	}
};
function setChecked(el, { value, oldValue }, vnode) {
	el._modelValue = value;
	let checked;
	if (isArray$2(value)) checked = looseIndexOf(value, vnode.props.value) > -1;
	else if (isSet(value)) checked = value.has(vnode.props.value);
	else {
		if (value === oldValue) return;
		checked = looseEqual(value, getCheckboxValue(el, true));
	}
	if (el.checked !== checked) el.checked = checked;
}
var vModelRadio = {
	created(el, { value }, vnode) {
		el.checked = looseEqual(value, vnode.props.value);
		el[assignKey] = getModelAssigner(vnode);
		addEventListener$1(el, "change", () => {
			el[assignKey](getValue(el));
		});
	},
	beforeUpdate(el, { value, oldValue }, vnode) {
		el[assignKey] = getModelAssigner(vnode);
		if (value !== oldValue) el.checked = looseEqual(value, vnode.props.value);
	}
};
var vModelSelect = {
	deep: true,
	created(el, { value, modifiers: { number } }, vnode) {
		el._modelValue = value;
		addEventListener$1(el, "change", () => {
			const selectedVal = Array.prototype.filter.call(el.options, (o) => o.selected).map((o) => number ? looseToNumber(getValue(o)) : getValue(o));
			const multiple = el.multiple;
			const assignedValue = multiple ? isSet(el._modelValue) ? new Set(selectedVal) : selectedVal : selectedVal[0];
			const pending = el._pendingValue = [multiple, multiple ? isArray$2(assignedValue) ? selectedVal.slice() : selectedVal : assignedValue];
			try {
				el[assignKey](assignedValue);
			} finally {
				nextTick(() => {
					if (el._pendingValue === pending) el._pendingValue = void 0;
				});
			}
		});
		el[assignKey] = getModelAssigner(vnode);
	},
	mounted(el, { value, modifiers: { number } }) {
		setSelected(el, value, number);
	},
	beforeUpdate(el, { value }, vnode) {
		el._modelValue = value;
		el[assignKey] = getModelAssigner(vnode);
	},
	updated(el, { value, modifiers: { number } }) {
		const pending = el._pendingValue;
		el._pendingValue = void 0;
		if (!pending || pending[0] !== el.multiple || !isSameSelectValue(value, pending[1], pending[0])) setSelected(el, value, number);
	}
};
function isSameSelectValue(value, assignedValue, multiple) {
	if (!multiple) return looseEqual(value, assignedValue);
	if (isArray$2(value)) return looseEqual(value, assignedValue);
	if (isSet(value)) {
		if (value.size !== assignedValue.length) return false;
		for (const item of assignedValue) if (!value.has(item)) return false;
		return true;
	}
	return false;
}
function setSelected(el, value, number = false) {
	const isMultiple = el.multiple;
	const isArrayValue = isArray$2(value);
	if (isMultiple && !isArrayValue && !isSet(value)) return;
	for (let i = 0, l = el.options.length; i < l; i++) {
		const option = el.options[i];
		const optionValue = getValue(option);
		if (isMultiple) {
			if (isArrayValue) {
				const optionType = typeof optionValue;
				if (optionType === "string" || optionType === "number") option.selected = value.some((v) => String(v) === String(optionValue));
				else option.selected = looseIndexOf(value, optionValue) > -1;
			} else option.selected = value.has(optionValue) || number && typeof optionValue === "string" && value.has(looseToNumber(optionValue));
		} else if (looseEqual(getValue(option), value)) {
			if (el.selectedIndex !== i) el.selectedIndex = i;
			return;
		}
	}
	if (!isMultiple && el.selectedIndex !== -1) el.selectedIndex = -1;
}
function getValue(el) {
	return "_value" in el ? el._value : el.value;
}
function getCheckboxValue(el, checked) {
	const key = checked ? "_trueValue" : "_falseValue";
	return key in el ? el[key] : checked;
}
var vModelDynamic = {
	created(el, binding, vnode) {
		callModelHook(el, binding, vnode, null, "created");
	},
	mounted(el, binding, vnode) {
		callModelHook(el, binding, vnode, null, "mounted");
	},
	beforeUpdate(el, binding, vnode, prevVNode) {
		callModelHook(el, binding, vnode, prevVNode, "beforeUpdate");
	},
	updated(el, binding, vnode, prevVNode) {
		callModelHook(el, binding, vnode, prevVNode, "updated");
	}
};
function resolveDynamicModel(tagName, type) {
	switch (tagName) {
		case "SELECT": return vModelSelect;
		case "TEXTAREA": return vModelText;
		default: switch (type) {
			case "checkbox": return vModelCheckbox;
			case "radio": return vModelRadio;
			default: return vModelText;
		}
	}
}
function callModelHook(el, binding, vnode, prevVNode, hook) {
	const fn = resolveDynamicModel(el.tagName, vnode.props && vnode.props.type)[hook];
	fn && fn(el, binding, vnode, prevVNode);
}
var systemModifiers = [
	"ctrl",
	"shift",
	"alt",
	"meta"
];
var modifierGuards = {
	stop: (e) => e.stopPropagation(),
	prevent: (e) => e.preventDefault(),
	self: (e) => e.target !== e.currentTarget,
	ctrl: (e) => !e.ctrlKey,
	shift: (e) => !e.shiftKey,
	alt: (e) => !e.altKey,
	meta: (e) => !e.metaKey,
	left: (e) => "button" in e && e.button !== 0,
	middle: (e) => "button" in e && e.button !== 1,
	right: (e) => "button" in e && e.button !== 2,
	exact: (e, modifiers) => systemModifiers.some((m) => e[`${m}Key`] && !modifiers.includes(m))
};
var withModifiers = (fn, modifiers) => {
	if (!fn) return fn;
	const cache = fn._withMods || (fn._withMods = {});
	const cacheKey = modifiers.join(".");
	return cache[cacheKey] || (cache[cacheKey] = ((event, ...args) => {
		for (let i = 0; i < modifiers.length; i++) {
			const guard = modifierGuards[modifiers[i]];
			if (guard && guard(event, modifiers)) return;
		}
		return fn(event, ...args);
	}));
};
var keyNames = {
	esc: "escape",
	space: " ",
	up: "arrow-up",
	left: "arrow-left",
	right: "arrow-right",
	down: "arrow-down",
	delete: "backspace"
};
var withKeys = (fn, modifiers) => {
	const cache = fn._withKeys || (fn._withKeys = {});
	const cacheKey = modifiers.join(".");
	const cached = cache[cacheKey];
	if (cached) return cached;
	const hasButtonModifier = modifiers.some((m) => m === "left" || m === "right");
	return cache[cacheKey] = ((event) => {
		if (!("key" in event)) {
			if (hasButtonModifier) return fn(event);
			return;
		}
		const eventKey = hyphenate$1(event.key);
		if (modifiers.some((k) => k === eventKey || keyNames[k] === eventKey)) return fn(event);
	});
};
var rendererOptions = extend({ patchProp }, nodeOps);
var renderer;
function ensureRenderer() {
	return renderer || (renderer = createRenderer(rendererOptions));
}
var createApp = ((...args) => {
	const app = ensureRenderer().createApp(...args);
	const { mount } = app;
	app.mount = (containerOrSelector) => {
		const container = normalizeContainer(containerOrSelector);
		if (!container) return;
		const component = app._component;
		if (!isFunction$1(component) && !component.render && !component.template) component.template = container.innerHTML;
		if (container.nodeType === 1) container.textContent = "";
		const proxy = mount(container, false, resolveRootNamespace(container));
		if (container instanceof Element) {
			container.removeAttribute("v-cloak");
			container.setAttribute("data-v-app", "");
		}
		return proxy;
	};
	return app;
});
function resolveRootNamespace(container) {
	if (container instanceof SVGElement) return "svg";
	if (typeof MathMLElement === "function" && container instanceof MathMLElement) return "mathml";
}
function normalizeContainer(container) {
	if (isString$1(container)) return document.querySelector(container);
	return container;
}
function warn(msg, err) {
	if (typeof console !== "undefined") {
		console.warn(`[intlify] ` + msg);
		if (err) console.warn(err.stack);
	}
}
var inBrowser = typeof window !== "undefined";
var makeSymbol = (name, shareable = false) => !shareable ? Symbol(name) : Symbol.for(name);
var generateFormatCacheKey = (locale, key, source) => friendlyJSONstringify({
	l: locale,
	k: key,
	s: source
});
var friendlyJSONstringify = (json) => JSON.stringify(json).replace(/\u2028/g, "\\u2028").replace(/\u2029/g, "\\u2029").replace(/\u0027/g, "\\u0027");
var isNumber = (val) => typeof val === "number" && isFinite(val);
var isRegExp = (val) => toTypeString(val) === "[object RegExp]";
var isEmptyObject = (val) => isPlainObject$1(val) && Object.keys(val).length === 0;
var assign$3 = Object.assign;
var _create = Object.create;
var create$1 = (obj = null) => _create(obj);
function escapeHtml(rawText) {
	return rawText.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;").replace(/"/g, "&quot;").replace(/'/g, "&apos;").replace(/\//g, "&#x2F;").replace(/=/g, "&#x3D;");
}
function escapeAttributeValue(value) {
	return value.replace(/&(?![a-zA-Z0-9#]{2,6};)/g, "&amp;").replace(/"/g, "&quot;").replace(/'/g, "&apos;").replace(/</g, "&lt;").replace(/>/g, "&gt;");
}
function sanitizeTranslatedHtml(html) {
	html = html.replace(/(\w+)\s*=\s*"([^"]*)"/g, (_, attrName, attrValue) => `${attrName}="${escapeAttributeValue(attrValue)}"`);
	html = html.replace(/(\w+)\s*=\s*'([^']*)'/g, (_, attrName, attrValue) => `${attrName}='${escapeAttributeValue(attrValue)}'`);
	if (/\s*on\w+\s*=\s*["']?[^"'>]+["']?/gi.test(html)) html = html.replace(/(\s+)(on)(\w+\s*=)/gi, "$1&#111;n$3");
	[/(\s+(?:href|src|action|formaction)\s*=\s*["']?)\s*javascript:/gi, /(style\s*=\s*["'][^"']*url\s*\(\s*)javascript:/gi].forEach((pattern) => {
		html = html.replace(pattern, "$1javascript&#58;");
	});
	return html;
}
var hasOwnProperty = Object.prototype.hasOwnProperty;
function hasOwn(obj, key) {
	return hasOwnProperty.call(obj, key);
}
var isArray$1 = Array.isArray;
var isFunction = (val) => typeof val === "function";
var isString = (val) => typeof val === "string";
var isBoolean = (val) => typeof val === "boolean";
var isObject$1 = (val) => val !== null && typeof val === "object";
var isPromise = (val) => {
	return isObject$1(val) && isFunction(val.then) && isFunction(val.catch);
};
var objectToString = Object.prototype.toString;
var toTypeString = (value) => objectToString.call(value);
var isPlainObject$1 = (val) => toTypeString(val) === "[object Object]";
var toDisplayString = (val) => {
	return val == null ? "" : isArray$1(val) || isPlainObject$1(val) && val.toString === objectToString ? JSON.stringify(val, null, 2) : String(val);
};
function join(items, separator = "") {
	return items.reduce((str, item, index) => index === 0 ? str + item : str + separator + item, "");
}
var isNotObjectOrIsArray = (val) => !isObject$1(val) || isArray$1(val);
function deepCopy(src, des) {
	if (isNotObjectOrIsArray(src) || isNotObjectOrIsArray(des)) throw new Error("Invalid value");
	const stack = [{
		src,
		des
	}];
	while (stack.length) {
		const { src, des } = stack.pop();
		Object.keys(src).forEach((key) => {
			if (key === "__proto__") return;
			if (isObject$1(src[key]) && !isObject$1(des[key])) des[key] = Array.isArray(src[key]) ? [] : create$1();
			if (isNotObjectOrIsArray(des[key]) || isNotObjectOrIsArray(src[key])) des[key] = src[key];
			else stack.push({
				src: src[key],
				des: des[key]
			});
		});
	}
}
var CompileErrorCodes = {
	EXPECTED_TOKEN: 1,
	INVALID_TOKEN_IN_PLACEHOLDER: 2,
	UNTERMINATED_SINGLE_QUOTE_IN_PLACEHOLDER: 3,
	UNKNOWN_ESCAPE_SEQUENCE: 4,
	INVALID_UNICODE_ESCAPE_SEQUENCE: 5,
	UNBALANCED_CLOSING_BRACE: 6,
	UNTERMINATED_CLOSING_BRACE: 7,
	EMPTY_PLACEHOLDER: 8,
	NOT_ALLOW_NEST_PLACEHOLDER: 9,
	INVALID_LINKED_FORMAT: 10,
	MUST_HAVE_MESSAGES_IN_PLURAL: 11,
	UNEXPECTED_EMPTY_LINKED_MODIFIER: 12,
	UNEXPECTED_EMPTY_LINKED_KEY: 13,
	UNEXPECTED_LEXICAL_ANALYSIS: 14,
	UNHANDLED_CODEGEN_NODE_TYPE: 15,
	UNHANDLED_MINIFIER_NODE_TYPE: 16
};
CompileErrorCodes.EXPECTED_TOKEN, CompileErrorCodes.INVALID_TOKEN_IN_PLACEHOLDER, CompileErrorCodes.UNTERMINATED_SINGLE_QUOTE_IN_PLACEHOLDER, CompileErrorCodes.UNKNOWN_ESCAPE_SEQUENCE, CompileErrorCodes.INVALID_UNICODE_ESCAPE_SEQUENCE, CompileErrorCodes.UNBALANCED_CLOSING_BRACE, CompileErrorCodes.UNTERMINATED_CLOSING_BRACE, CompileErrorCodes.EMPTY_PLACEHOLDER, CompileErrorCodes.NOT_ALLOW_NEST_PLACEHOLDER, CompileErrorCodes.INVALID_LINKED_FORMAT, CompileErrorCodes.MUST_HAVE_MESSAGES_IN_PLURAL, CompileErrorCodes.UNEXPECTED_EMPTY_LINKED_MODIFIER, CompileErrorCodes.UNEXPECTED_EMPTY_LINKED_KEY, CompileErrorCodes.UNEXPECTED_LEXICAL_ANALYSIS, CompileErrorCodes.UNHANDLED_CODEGEN_NODE_TYPE, CompileErrorCodes.UNHANDLED_MINIFIER_NODE_TYPE;
function createCompileError(code, loc, options = {}) {
	const { domain, messages, args } = options;
	const error = new SyntaxError(String(code));
	error.code = code;
	if (loc) error.location = loc;
	error.domain = domain;
	return error;
}
function isMessageAST(val) {
	return isObject$1(val) && resolveType(val) === 0 && (hasOwn(val, "b") || hasOwn(val, "body"));
}
var PROPS_BODY = ["b", "body"];
function resolveBody(node) {
	return resolveProps(node, PROPS_BODY);
}
var PROPS_CASES = ["c", "cases"];
function resolveCases(node) {
	return resolveProps(node, PROPS_CASES, []);
}
var PROPS_STATIC = ["s", "static"];
function resolveStatic(node) {
	return resolveProps(node, PROPS_STATIC);
}
var PROPS_ITEMS = ["i", "items"];
function resolveItems(node) {
	return resolveProps(node, PROPS_ITEMS, []);
}
var PROPS_TYPE = ["t", "type"];
function resolveType(node) {
	return resolveProps(node, PROPS_TYPE);
}
var PROPS_VALUE = ["v", "value"];
function resolveValue$1(node, type) {
	const resolved = resolveProps(node, PROPS_VALUE);
	if (resolved != null) return resolved;
	else throw createUnhandleNodeError(type);
}
var PROPS_MODIFIER = ["m", "modifier"];
function resolveLinkedModifier(node) {
	return resolveProps(node, PROPS_MODIFIER);
}
var PROPS_KEY = ["k", "key"];
function resolveLinkedKey(node) {
	const resolved = resolveProps(node, PROPS_KEY);
	if (resolved) return resolved;
	else throw createUnhandleNodeError(6);
}
function resolveProps(node, props, defaultValue) {
	for (let i = 0; i < props.length; i++) {
		const prop = props[i];
		if (hasOwn(node, prop) && node[prop] != null) return node[prop];
	}
	return defaultValue;
}
var AST_NODE_PROPS_KEYS = [
	...PROPS_BODY,
	...PROPS_CASES,
	...PROPS_STATIC,
	...PROPS_ITEMS,
	...PROPS_KEY,
	...PROPS_MODIFIER,
	...PROPS_VALUE,
	...PROPS_TYPE
];
function createUnhandleNodeError(type) {
	return new Error(`unhandled node type: ${type}`);
}
function format(ast) {
	const msg = (ctx) => formatParts(ctx, ast);
	return msg;
}
function formatParts(ctx, ast) {
	const body = resolveBody(ast);
	if (body == null) throw createUnhandleNodeError(0);
	if (resolveType(body) === 1) {
		const cases = resolveCases(body);
		return ctx.plural(cases.reduce((messages, c) => [...messages, formatMessageParts(ctx, c)], []));
	} else return formatMessageParts(ctx, body);
}
function formatMessageParts(ctx, node) {
	const static_ = resolveStatic(node);
	if (static_ != null) return ctx.type === "text" ? static_ : ctx.normalize([static_]);
	else {
		const messages = resolveItems(node).reduce((acm, c) => [...acm, formatMessagePart(ctx, c)], []);
		return ctx.normalize(messages);
	}
}
function formatMessagePart(ctx, node) {
	const type = resolveType(node);
	switch (type) {
		case 3: return resolveValue$1(node, type);
		case 9: return resolveValue$1(node, type);
		case 4: {
			const named = node;
			if (hasOwn(named, "k") && named.k) return ctx.interpolate(ctx.named(named.k));
			if (hasOwn(named, "key") && named.key) return ctx.interpolate(ctx.named(named.key));
			throw createUnhandleNodeError(type);
		}
		case 5: {
			const list = node;
			if (hasOwn(list, "i") && isNumber(list.i)) return ctx.interpolate(ctx.list(list.i));
			if (hasOwn(list, "index") && isNumber(list.index)) return ctx.interpolate(ctx.list(list.index));
			throw createUnhandleNodeError(type);
		}
		case 6: {
			const linked = node;
			const modifier = resolveLinkedModifier(linked);
			const key = resolveLinkedKey(linked);
			return ctx.linked(formatMessagePart(ctx, key), modifier ? formatMessagePart(ctx, modifier) : void 0, ctx.type);
		}
		case 7: return resolveValue$1(node, type);
		case 8: return resolveValue$1(node, type);
		default: throw new Error(`unhandled node on format message part: ${type}`);
	}
}
var compileCache = create$1();
function compile(message, context) {
	{
		const cacheKey = message.cacheKey;
		if (cacheKey) {
			const cached = compileCache[cacheKey];
			if (cached) return cached;
			return compileCache[cacheKey] = format(message);
		} else return format(message);
	}
}
var CoreErrorCodes = {
	INVALID_ARGUMENT: 17,
	INVALID_DATE_ARGUMENT: 18,
	INVALID_ISO_DATE_ARGUMENT: 19,
	NOT_SUPPORT_NON_STRING_MESSAGE: 20,
	NOT_SUPPORT_LOCALE_PROMISE_VALUE: 21,
	NOT_SUPPORT_LOCALE_ASYNC_FUNCTION: 22,
	NOT_SUPPORT_LOCALE_TYPE: 23
};
function createCoreError(code) {
	return createCompileError(code, null, void 0);
}
CoreErrorCodes.INVALID_ARGUMENT, CoreErrorCodes.INVALID_DATE_ARGUMENT, CoreErrorCodes.INVALID_ISO_DATE_ARGUMENT, CoreErrorCodes.NOT_SUPPORT_NON_STRING_MESSAGE, CoreErrorCodes.NOT_SUPPORT_LOCALE_PROMISE_VALUE, CoreErrorCodes.NOT_SUPPORT_LOCALE_ASYNC_FUNCTION, CoreErrorCodes.NOT_SUPPORT_LOCALE_TYPE;
function getLocale(context, options) {
	return options.locale != null ? resolveLocale(options.locale) : resolveLocale(context.locale);
}
var _resolveLocale;
function resolveLocale(locale) {
	if (isString(locale)) return locale;
	else if (isFunction(locale)) {
		if (locale.resolvedOnce && _resolveLocale != null) return _resolveLocale;
		else if (locale.constructor.name === "Function") {
			const resolve = locale();
			if (isPromise(resolve)) throw createCoreError(CoreErrorCodes.NOT_SUPPORT_LOCALE_PROMISE_VALUE);
			return _resolveLocale = resolve;
		} else throw createCoreError(CoreErrorCodes.NOT_SUPPORT_LOCALE_ASYNC_FUNCTION);
	} else throw createCoreError(CoreErrorCodes.NOT_SUPPORT_LOCALE_TYPE);
}
function fallbackWithSimple(ctx, fallback, start) {
	return [...new Set([start, ...isArray$1(fallback) ? fallback : isObject$1(fallback) ? Object.keys(fallback) : isString(fallback) ? [fallback] : [start]])];
}
function fallbackWithLocaleChain(ctx, fallback, start) {
	const startLocale = isString(start) ? start : DEFAULT_LOCALE;
	const context = ctx;
	if (!context.__localeChainCache) context.__localeChainCache = new Map();
	let chain = context.__localeChainCache.get(startLocale);
	if (!chain) {
		chain = [];
		let block = [start];
		while (isArray$1(block)) block = appendBlockToChain(chain, block, fallback);
		const defaults = isArray$1(fallback) || !isPlainObject$1(fallback) ? fallback : fallback["default"] ? fallback["default"] : null;
		block = isString(defaults) ? [defaults] : defaults;
		if (isArray$1(block)) appendBlockToChain(chain, block, false);
		context.__localeChainCache.set(startLocale, chain);
	}
	return chain;
}
function appendBlockToChain(chain, block, blocks) {
	let follow = true;
	for (let i = 0; i < block.length && isBoolean(follow); i++) if (isString(block[i])) follow = appendLocaleToChain(chain, block[i], blocks);
	return follow;
}
function appendLocaleToChain(chain, locale, blocks) {
	let follow;
	const tokens = locale.split("-");
	do {
		follow = appendItemToChain(chain, tokens.join("-"), blocks);
		tokens.splice(-1, 1);
	} while (tokens.length && follow === true);
	return follow;
}
function appendItemToChain(chain, target, blocks) {
	let follow = false;
	if (!chain.includes(target)) {
		follow = true;
		if (target) {
			follow = target[target.length - 1] !== "!";
			const locale = target.replace(/!/g, "");
			chain.push(locale);
			if ((isArray$1(blocks) || isPlainObject$1(blocks)) && blocks[locale]) follow = blocks[locale];
		}
	}
	return follow;
}
var pathStateMachine = [];
pathStateMachine[0] = {
	["w"]: [0],
	["i"]: [3, 0],
	["["]: [4],
	["o"]: [7]
};
pathStateMachine[1] = {
	["w"]: [1],
	["."]: [2],
	["["]: [4],
	["o"]: [7]
};
pathStateMachine[2] = {
	["w"]: [2],
	["i"]: [3, 0],
	["0"]: [3, 0]
};
pathStateMachine[3] = {
	["i"]: [3, 0],
	["0"]: [3, 0],
	["w"]: [1, 1],
	["."]: [2, 1],
	["["]: [4, 1],
	["o"]: [7, 1]
};
pathStateMachine[4] = {
	["'"]: [5, 0],
	["\""]: [6, 0],
	["["]: [4, 2],
	["]"]: [1, 3],
	["o"]: 8,
	["l"]: [4, 0]
};
pathStateMachine[5] = {
	["'"]: [4, 0],
	["o"]: 8,
	["l"]: [5, 0]
};
pathStateMachine[6] = {
	["\""]: [4, 0],
	["o"]: 8,
	["l"]: [6, 0]
};
var literalValueRE = /^\s?(?:true|false|-?[\d.]+|'[^']*'|"[^"]*")\s?$/;
function isLiteral(exp) {
	return literalValueRE.test(exp);
}
function stripQuotes(str) {
	const a = str.charCodeAt(0);
	return a === str.charCodeAt(str.length - 1) && (a === 34 || a === 39) ? str.slice(1, -1) : str;
}
function getPathCharType(ch) {
	if (ch === void 0 || ch === null) return "o";
	switch (ch.charCodeAt(0)) {
		case 91:
		case 93:
		case 46:
		case 34:
		case 39: return ch;
		case 95:
		case 36:
		case 45: return "i";
		case 9:
		case 10:
		case 13:
		case 160:
		case 65279:
		case 8232:
		case 8233: return "w";
	}
	return "i";
}
function formatSubPath(path) {
	const trimmed = path.trim();
	if (path.charAt(0) === "0" && isNaN(parseInt(path))) return false;
	return isLiteral(trimmed) ? stripQuotes(trimmed) : "*" + trimmed;
}
function parse(path) {
	const keys = [];
	let index = -1;
	let mode = 0;
	let subPathDepth = 0;
	let c;
	let key;
	let newChar;
	let type;
	let transition;
	let action;
	let typeMap;
	const actions = [];
	actions[0] = () => {
		if (key === void 0) key = newChar;
		else key += newChar;
	};
	actions[1] = () => {
		if (key !== void 0) {
			keys.push(key);
			key = void 0;
		}
	};
	actions[2] = () => {
		actions[0]();
		subPathDepth++;
	};
	actions[3] = () => {
		if (subPathDepth > 0) {
			subPathDepth--;
			mode = 4;
			actions[0]();
		} else {
			subPathDepth = 0;
			if (key === void 0) return false;
			key = formatSubPath(key);
			if (key === false) return false;
			else actions[1]();
		}
	};
	function maybeUnescapeQuote() {
		const nextChar = path[index + 1];
		if (mode === 5 && nextChar === "'" || mode === 6 && nextChar === "\"") {
			index++;
			newChar = "\\" + nextChar;
			actions[0]();
			return true;
		}
	}
	while (mode !== null) {
		index++;
		c = path[index];
		if (c === "\\" && maybeUnescapeQuote()) continue;
		type = getPathCharType(c);
		typeMap = pathStateMachine[mode];
		transition = typeMap[type] || typeMap["l"] || 8;
		if (transition === 8) return;
		mode = transition[0];
		if (transition[1] !== void 0) {
			action = actions[transition[1]];
			if (action) {
				newChar = c;
				if (action() === false) return;
			}
		}
		if (mode === 7) return keys;
	}
}
var cache = new Map();
function resolveWithKeyValue(obj, path) {
	return isObject$1(obj) ? obj[path] : null;
}
function resolveValue(obj, path) {
	if (!isObject$1(obj)) return null;
	let hit = cache.get(path);
	if (!hit) {
		hit = parse(path);
		if (hit) cache.set(path, hit);
	}
	if (!hit) return null;
	const len = hit.length;
	let last = obj;
	let i = 0;
	while (i < len) {
		const key = hit[i];
		if (AST_NODE_PROPS_KEYS.includes(key) && isMessageAST(last)) return null;
		if (!isObject$1(last)) return null;
		if (!hasOwn(last, key)) return null;
		const val = last[key];
		if (val === void 0) return null;
		if (isFunction(last)) return null;
		last = val;
		i++;
	}
	return last;
}
var CoreWarnCodes = {
	NOT_FOUND_KEY: 1,
	FALLBACK_TO_TRANSLATE: 2,
	CANNOT_FORMAT_NUMBER: 3,
	FALLBACK_TO_NUMBER_FORMAT: 4,
	CANNOT_FORMAT_DATE: 5,
	FALLBACK_TO_DATE_FORMAT: 6,
	EXPERIMENTAL_CUSTOM_MESSAGE_COMPILER: 7,
	INVALID_NUMBER_ARGUMENT: 8,
	INVALID_DATE_ARGUMENT: 9
};
CoreWarnCodes.NOT_FOUND_KEY, CoreWarnCodes.FALLBACK_TO_TRANSLATE, CoreWarnCodes.CANNOT_FORMAT_NUMBER, CoreWarnCodes.FALLBACK_TO_NUMBER_FORMAT, CoreWarnCodes.CANNOT_FORMAT_DATE, CoreWarnCodes.FALLBACK_TO_DATE_FORMAT, CoreWarnCodes.EXPERIMENTAL_CUSTOM_MESSAGE_COMPILER, CoreWarnCodes.INVALID_NUMBER_ARGUMENT, CoreWarnCodes.INVALID_DATE_ARGUMENT;
var VERSION$1 = "11.4.2";
var DEFAULT_LOCALE = "en-US";
var capitalize = (str) => `${str.charAt(0).toLocaleUpperCase()}${str.substr(1)}`;
function getDefaultLinkedModifiers() {
	return {
		upper: (val, type) => {
			return type === "text" && isString(val) ? val.toUpperCase() : type === "vnode" && isObject$1(val) && "__v_isVNode" in val ? val.children.toUpperCase() : val;
		},
		lower: (val, type) => {
			return type === "text" && isString(val) ? val.toLowerCase() : type === "vnode" && isObject$1(val) && "__v_isVNode" in val ? val.children.toLowerCase() : val;
		},
		capitalize: (val, type) => {
			return type === "text" && isString(val) ? capitalize(val) : type === "vnode" && isObject$1(val) && "__v_isVNode" in val ? capitalize(val.children) : val;
		}
	};
}
var _compiler;
function registerMessageCompiler(compiler) {
	_compiler = compiler;
}
var _resolver;
function registerMessageResolver(resolver) {
	_resolver = resolver;
}
var _fallbacker;
function registerLocaleFallbacker(fallbacker) {
	_fallbacker = fallbacker;
}
var _fallbackContext = null;
var setFallbackContext = (context) => {
	_fallbackContext = context;
};
var getFallbackContext = () => _fallbackContext;
var _cid = 0;
function createCoreContext(options = {}) {
	const onWarn = isFunction(options.onWarn) ? options.onWarn : warn;
	const version = isString(options.version) ? options.version : VERSION$1;
	const locale = isString(options.locale) || isFunction(options.locale) ? options.locale : DEFAULT_LOCALE;
	const _locale = isFunction(locale) ? DEFAULT_LOCALE : locale;
	const fallbackLocale = isArray$1(options.fallbackLocale) || isPlainObject$1(options.fallbackLocale) || isString(options.fallbackLocale) || options.fallbackLocale === false ? options.fallbackLocale : _locale;
	const messages = isPlainObject$1(options.messages) ? options.messages : createResources(_locale);
	const datetimeFormats = isPlainObject$1(options.datetimeFormats) ? options.datetimeFormats : createResources(_locale);
	const numberFormats = isPlainObject$1(options.numberFormats) ? options.numberFormats : createResources(_locale);
	const modifiers = assign$3(create$1(), options.modifiers, getDefaultLinkedModifiers());
	const pluralRules = options.pluralRules || create$1();
	const missing = isFunction(options.missing) ? options.missing : null;
	const missingWarn = isBoolean(options.missingWarn) || isRegExp(options.missingWarn) ? options.missingWarn : true;
	const fallbackWarn = isBoolean(options.fallbackWarn) || isRegExp(options.fallbackWarn) ? options.fallbackWarn : true;
	const fallbackFormat = !!options.fallbackFormat;
	const unresolving = !!options.unresolving;
	const postTranslation = isFunction(options.postTranslation) ? options.postTranslation : null;
	const processor = isPlainObject$1(options.processor) ? options.processor : null;
	const warnHtmlMessage = isBoolean(options.warnHtmlMessage) ? options.warnHtmlMessage : true;
	const escapeParameter = !!options.escapeParameter;
	const messageCompiler = isFunction(options.messageCompiler) ? options.messageCompiler : _compiler;
	const messageResolver = isFunction(options.messageResolver) ? options.messageResolver : _resolver || resolveWithKeyValue;
	const localeFallbacker = isFunction(options.localeFallbacker) ? options.localeFallbacker : _fallbacker || fallbackWithSimple;
	const fallbackContext = isObject$1(options.fallbackContext) ? options.fallbackContext : void 0;
	const internalOptions = options;
	const __datetimeFormatters = isObject$1(internalOptions.__datetimeFormatters) ? internalOptions.__datetimeFormatters : new Map();
	const __numberFormatters = isObject$1(internalOptions.__numberFormatters) ? internalOptions.__numberFormatters : new Map();
	const __meta = isObject$1(internalOptions.__meta) ? internalOptions.__meta : {};
	_cid++;
	const context = {
		version,
		cid: _cid,
		locale,
		fallbackLocale,
		messages,
		modifiers,
		pluralRules,
		missing,
		missingWarn,
		fallbackWarn,
		fallbackFormat,
		unresolving,
		postTranslation,
		processor,
		warnHtmlMessage,
		escapeParameter,
		messageCompiler,
		messageResolver,
		localeFallbacker,
		fallbackContext,
		onWarn,
		__meta
	};
	context.datetimeFormats = datetimeFormats;
	context.numberFormats = numberFormats;
	context.__datetimeFormatters = __datetimeFormatters;
	context.__numberFormatters = __numberFormatters;
	return context;
}
var createResources = (locale) => ({ [locale]: create$1() });
function handleMissing(context, key, locale, missingWarn, type) {
	const { missing, onWarn } = context;
	if (missing !== null) {
		const ret = missing(context, locale, key, type);
		return isString(ret) ? ret : key;
	} else return key;
}
function updateFallbackLocale(ctx, locale, fallback) {
	const context = ctx;
	context.__localeChainCache = new Map();
	ctx.localeFallbacker(ctx, fallback, locale);
}
function isAlmostSameLocale(locale, compareLocale) {
	if (locale === compareLocale) return false;
	return locale.split("-")[0] === compareLocale.split("-")[0];
}
function isImplicitFallback(targetLocale, locales) {
	const index = locales.indexOf(targetLocale);
	if (index === -1) return false;
	for (let i = index + 1; i < locales.length; i++) if (isAlmostSameLocale(targetLocale, locales[i])) return true;
	return false;
}
function clearDateTimeFormat(ctx, locale, format) {
	const context = ctx;
	for (const key in format) {
		const id = `${locale}__${key}`;
		if (!context.__datetimeFormatters.has(id)) continue;
		context.__datetimeFormatters.delete(id);
	}
}
function clearNumberFormat(ctx, locale, format) {
	const context = ctx;
	for (const key in format) {
		const id = `${locale}__${key}`;
		if (!context.__numberFormatters.has(id)) continue;
		context.__numberFormatters.delete(id);
	}
}
var DEFAULT_MODIFIER = (str) => str;
var DEFAULT_MESSAGE = (ctx) => "";
var DEFAULT_MESSAGE_DATA_TYPE = "text";
var DEFAULT_NORMALIZE = (values) => values.length === 0 ? "" : join(values);
var DEFAULT_INTERPOLATE = toDisplayString;
function pluralDefault(choice, choicesLength) {
	choice = Math.abs(choice);
	if (choicesLength === 2) return choice === 1 ? 0 : 1;
	return Math.min(choice, 2);
}
function getPluralIndex(options) {
	const index = isNumber(options.pluralIndex) ? options.pluralIndex : -1;
	return isNumber(options.named?.count) ? options.named.count : isNumber(options.named?.n) ? options.named.n : index;
}
function createMessageContext(options = {}) {
	const locale = options.locale;
	const pluralIndex = getPluralIndex(options);
	const pluralRule = isString(locale) && isFunction(options.pluralRules?.[locale]) ? options.pluralRules[locale] : pluralDefault;
	const orgPluralRule = pluralRule === pluralDefault ? void 0 : pluralDefault;
	const plural = (messages) => messages[pluralRule(pluralIndex, messages.length, orgPluralRule)];
	const _list = options.list || [];
	const list = (index) => _list[index];
	const _named = options.named || create$1();
	if (isNumber(options.pluralIndex)) {
		_named.count ||= options.pluralIndex;
		_named.n ||= options.pluralIndex;
	}
	const named = (key) => _named[key];
	function message(key, useLinked) {
		const msg = isFunction(options.messages) ? options.messages(key, !!useLinked) : isObject$1(options.messages) ? options.messages[key] : false;
		return !msg ? options.parent ? options.parent.message(key) : DEFAULT_MESSAGE : msg;
	}
	const _modifier = (name) => options.modifiers ? options.modifiers[name] : DEFAULT_MODIFIER;
	const normalize = isFunction(options.processor?.normalize) ? options.processor.normalize : DEFAULT_NORMALIZE;
	const interpolate = isFunction(options.processor?.interpolate) ? options.processor.interpolate : DEFAULT_INTERPOLATE;
	const type = isString(options.processor?.type) ? options.processor.type : DEFAULT_MESSAGE_DATA_TYPE;
	const linked = (key, ...args) => {
		const [arg1, arg2] = args;
		let type = "text";
		let modifier = "";
		if (args.length === 1) {
			if (isObject$1(arg1)) {
				modifier = arg1.modifier || modifier;
				type = arg1.type || type;
			} else if (isString(arg1)) modifier = arg1 || modifier;
		} else if (args.length === 2) {
			if (isString(arg1)) modifier = arg1 || modifier;
			if (isString(arg2)) type = arg2 || type;
		}
		const ret = message(key, true)(ctx);
		const resolved = ret === "" || ret === void 0 ? key : ret;
		const msg = type === "vnode" && isArray$1(resolved) && modifier ? resolved[0] : resolved;
		return modifier ? _modifier(modifier)(msg, type) : msg;
	};
	const ctx = {
		["list"]: list,
		["named"]: named,
		["plural"]: plural,
		["linked"]: linked,
		["message"]: message,
		["type"]: type,
		["interpolate"]: interpolate,
		["normalize"]: normalize,
		["values"]: assign$3(create$1(), _list, _named)
	};
	return ctx;
}
var NOOP_MESSAGE_FUNCTION = () => "";
var isMessageFunction = (val) => isFunction(val);
function translate(context, ...args) {
	const { fallbackFormat, postTranslation, unresolving, messageCompiler, fallbackLocale, messages } = context;
	const [key, options] = parseTranslateArgs(...args);
	const missingWarn = isBoolean(options.missingWarn) ? options.missingWarn : context.missingWarn;
	const fallbackWarn = isBoolean(options.fallbackWarn) ? options.fallbackWarn : context.fallbackWarn;
	const escapeParameter = isBoolean(options.escapeParameter) ? options.escapeParameter : context.escapeParameter;
	const resolvedMessage = !!options.resolvedMessage;
	const defaultMsgOrKey = isString(options.default) || isBoolean(options.default) ? !isBoolean(options.default) ? options.default : !messageCompiler ? () => key : key : fallbackFormat ? !messageCompiler ? () => key : key : null;
	const enableDefaultMsg = fallbackFormat || defaultMsgOrKey != null && (isString(defaultMsgOrKey) || isFunction(defaultMsgOrKey));
	const locale = getLocale(context, options);
	escapeParameter && escapeParams(options);
	let [formatScope, targetLocale, message] = !resolvedMessage ? resolveMessageFormat(context, key, locale, fallbackLocale, fallbackWarn, missingWarn) : [
		key,
		locale,
		messages[locale] || create$1()
	];
	let format = formatScope;
	let cacheBaseKey = key;
	if (!resolvedMessage && !(isString(format) || isMessageAST(format) || isMessageFunction(format))) {
		if (enableDefaultMsg) {
			format = defaultMsgOrKey;
			cacheBaseKey = format;
		}
	}
	if (!resolvedMessage && (!(isString(format) || isMessageAST(format) || isMessageFunction(format)) || !isString(targetLocale))) return unresolving ? -1 : key;
	let occurred = false;
	const onError = () => {
		occurred = true;
	};
	const msg = !isMessageFunction(format) ? compileMessageFormat(context, key, targetLocale, format, cacheBaseKey, onError) : format;
	if (occurred) return format;
	const messaged = evaluateMessage(context, msg, createMessageContext(getMessageContextOptions(context, targetLocale, message, options)));
	let ret = postTranslation ? postTranslation(messaged, key) : messaged;
	if (escapeParameter && isString(ret)) ret = sanitizeTranslatedHtml(ret);
	return ret;
}
function escapeParams(options) {
	if (isArray$1(options.list)) options.list = options.list.map((item) => isString(item) ? escapeHtml(item) : item);
	else if (isObject$1(options.named)) Object.keys(options.named).forEach((key) => {
		if (isString(options.named[key])) options.named[key] = escapeHtml(options.named[key]);
	});
}
function resolveMessageFormat(context, key, locale, fallbackLocale, fallbackWarn, missingWarn) {
	const { messages, onWarn, messageResolver: resolveValue, localeFallbacker } = context;
	const locales = localeFallbacker(context, fallbackLocale, locale);
	let message = create$1();
	let targetLocale;
	let format = null;
	const type = "translate";
	for (let i = 0; i < locales.length; i++) {
		targetLocale = locales[i];
		message = messages[targetLocale] || create$1();
		if ((format = resolveValue(message, key)) === null) format = message[key];
		if (isString(format) || isMessageAST(format) || isMessageFunction(format)) break;
		if (!isImplicitFallback(targetLocale, locales)) {
			const missingRet = handleMissing(context, key, targetLocale, missingWarn, type);
			if (missingRet !== key) format = missingRet;
		}
	}
	return [
		format,
		targetLocale,
		message
	];
}
function compileMessageFormat(context, key, targetLocale, format, cacheBaseKey, onError) {
	const { messageCompiler, warnHtmlMessage } = context;
	if (isMessageFunction(format)) {
		const msg = format;
		msg.locale = msg.locale || targetLocale;
		msg.key = msg.key || key;
		return msg;
	}
	if (messageCompiler == null) {
		const msg = (() => format);
		msg.locale = targetLocale;
		msg.key = key;
		return msg;
	}
	const msg = messageCompiler(format, getCompileContext(context, targetLocale, cacheBaseKey, format, warnHtmlMessage, onError));
	msg.locale = targetLocale;
	msg.key = key;
	msg.source = format;
	return msg;
}
function evaluateMessage(context, msg, msgCtx) {
	return msg(msgCtx);
}
function parseTranslateArgs(...args) {
	const [arg1, arg2, arg3] = args;
	const options = create$1();
	if (!isString(arg1) && !isNumber(arg1) && !isMessageFunction(arg1) && !isMessageAST(arg1)) throw createCoreError(CoreErrorCodes.INVALID_ARGUMENT);
	const key = isNumber(arg1) ? String(arg1) : isMessageFunction(arg1) ? arg1 : arg1;
	if (isNumber(arg2)) options.plural = arg2;
	else if (isString(arg2)) options.default = arg2;
	else if (isPlainObject$1(arg2) && !isEmptyObject(arg2)) options.named = arg2;
	else if (isArray$1(arg2)) options.list = arg2;
	if (isNumber(arg3)) options.plural = arg3;
	else if (isString(arg3)) options.default = arg3;
	else if (isPlainObject$1(arg3)) assign$3(options, arg3);
	return [key, options];
}
function getCompileContext(context, locale, key, source, warnHtmlMessage, onError) {
	return {
		locale,
		key,
		warnHtmlMessage,
		onError: (err) => {
			onError && onError(err);
			throw err;
		},
		onCacheKey: (source) => generateFormatCacheKey(locale, key, source)
	};
}
function getMessageContextOptions(context, locale, message, options) {
	const { modifiers, pluralRules, messageResolver: resolveValue, fallbackLocale, fallbackWarn, missingWarn, fallbackContext } = context;
	const resolveMessage = (key, useLinked) => {
		let val = resolveValue(message, key);
		if (val == null && (fallbackContext || useLinked)) {
			const [format, , message] = resolveMessageFormat(fallbackContext || context, key, locale, fallbackLocale, fallbackWarn, missingWarn);
			val = format ?? resolveValue(message, key);
		}
		if (isString(val) || isMessageAST(val)) {
			let occurred = false;
			const onError = () => {
				occurred = true;
			};
			const msg = compileMessageFormat(context, key, locale, val, key, onError);
			return !occurred ? msg : NOOP_MESSAGE_FUNCTION;
		} else if (isMessageFunction(val)) return val;
		else return NOOP_MESSAGE_FUNCTION;
	};
	const ctxOptions = {
		locale,
		modifiers,
		pluralRules,
		messages: resolveMessage
	};
	if (context.processor) ctxOptions.processor = context.processor;
	if (options.list) ctxOptions.list = options.list;
	if (options.named) ctxOptions.named = options.named;
	if (isNumber(options.plural)) ctxOptions.pluralIndex = options.plural;
	return ctxOptions;
}
var VERSION = "11.4.2";
var I18nErrorCodes = {
	UNEXPECTED_RETURN_TYPE: 24,
	INVALID_ARGUMENT: 25,
	MUST_BE_CALL_SETUP_TOP: 26,
	NOT_INSTALLED: 27,
	REQUIRED_VALUE: 28,
	INVALID_VALUE: 29,
	CANNOT_SETUP_VUE_DEVTOOLS_PLUGIN: 30,
	NOT_INSTALLED_WITH_PROVIDE: 31,
	UNEXPECTED_ERROR: 32,
	NOT_COMPATIBLE_LEGACY_VUE_I18N: 33,
	NOT_AVAILABLE_COMPOSITION_IN_LEGACY: 34
};
function createI18nError(code, ...args) {
	return createCompileError(code, null, void 0);
}
I18nErrorCodes.UNEXPECTED_RETURN_TYPE, I18nErrorCodes.INVALID_ARGUMENT, I18nErrorCodes.MUST_BE_CALL_SETUP_TOP, I18nErrorCodes.NOT_INSTALLED, I18nErrorCodes.UNEXPECTED_ERROR, I18nErrorCodes.REQUIRED_VALUE, I18nErrorCodes.INVALID_VALUE, I18nErrorCodes.CANNOT_SETUP_VUE_DEVTOOLS_PLUGIN, I18nErrorCodes.NOT_INSTALLED_WITH_PROVIDE, I18nErrorCodes.NOT_COMPATIBLE_LEGACY_VUE_I18N, I18nErrorCodes.NOT_AVAILABLE_COMPOSITION_IN_LEGACY;
var TranslateVNodeSymbol = makeSymbol("__translateVNode");
var DatetimePartsSymbol = makeSymbol("__datetimeParts");
var NumberPartsSymbol = makeSymbol("__numberParts");
var SetPluralRulesSymbol = makeSymbol("__setPluralRules");
makeSymbol("__intlifyMeta");
var InejctWithOptionSymbol = makeSymbol("__injectWithOption");
var I18nWarnCodes = {
	FALLBACK_TO_ROOT: 10,
	NOT_FOUND_PARENT_SCOPE: 11,
	IGNORE_OBJ_FLATTEN: 12,
	DEPRECATE_LEGACY_MODE: 13,
	DEPRECATE_TRANSLATE_CUSTOME_DIRECTIVE: 14,
	DUPLICATE_USE_I18N_CALLING: 15
};
I18nWarnCodes.FALLBACK_TO_ROOT, I18nWarnCodes.NOT_FOUND_PARENT_SCOPE, I18nWarnCodes.IGNORE_OBJ_FLATTEN, I18nWarnCodes.DEPRECATE_LEGACY_MODE, I18nWarnCodes.DEPRECATE_TRANSLATE_CUSTOME_DIRECTIVE, I18nWarnCodes.DUPLICATE_USE_I18N_CALLING;
function handleFlatJson(obj) {
	throw new Error("Left out of the bundle.");
}
function getLocaleMessages(locale, options) {
	const { messages, __i18n, messageResolver, flatJson } = options;
	const ret = isPlainObject$1(messages) ? messages : isArray$1(__i18n) ? create$1() : { [locale]: create$1() };
	if (isArray$1(__i18n)) __i18n.forEach((custom) => {
		if ("locale" in custom && "resource" in custom) {
			const { locale, resource } = custom;
			if (locale) {
				ret[locale] = ret[locale] || create$1();
				deepCopy(resource, ret[locale]);
			} else deepCopy(resource, ret);
		} else isString(custom) && deepCopy(JSON.parse(custom), ret);
	});
	if (messageResolver == null && flatJson) {
		for (const key in ret) if (hasOwn(ret, key)) handleFlatJson(ret[key]);
	}
	return ret;
}
function createTextNode(key) {
	return createVNode(Text, null, key, 0);
}
function getCurrentInstance() {
	return getCurrentInstance$1();
}
var NOOP_RETURN_FALSE = () => false;
var composerID = 0;
function defineCoreMissingHandler(missing) {
	return ((ctx, locale, key, type) => {
		return missing(locale, key, getCurrentInstance() || void 0, type);
	});
}
function createComposer(options = {}) {
	const { __root, __injectWithOption } = options;
	const _isGlobal = __root === void 0;
	const flatJson = options.flatJson;
	const _ref = inBrowser ? ref : shallowRef;
	let _inheritLocale = isBoolean(options.inheritLocale) ? options.inheritLocale : true;
	const _locale = _ref(__root && _inheritLocale ? __root.locale.value : isString(options.locale) ? options.locale : DEFAULT_LOCALE);
	const _fallbackLocale = _ref(__root && _inheritLocale ? __root.fallbackLocale.value : isString(options.fallbackLocale) || isArray$1(options.fallbackLocale) || isPlainObject$1(options.fallbackLocale) || options.fallbackLocale === false ? options.fallbackLocale : _locale.value);
	const _messages = _ref(getLocaleMessages(_locale.value, options));
	const _datetimeFormats = _ref(isPlainObject$1(options.datetimeFormats) ? options.datetimeFormats : { [_locale.value]: {} });
	const _numberFormats = _ref(isPlainObject$1(options.numberFormats) ? options.numberFormats : { [_locale.value]: {} });
	let _missingWarn = __root ? __root.missingWarn : isBoolean(options.missingWarn) || isRegExp(options.missingWarn) ? options.missingWarn : true;
	let _fallbackWarn = __root ? __root.fallbackWarn : isBoolean(options.fallbackWarn) || isRegExp(options.fallbackWarn) ? options.fallbackWarn : true;
	let _fallbackRoot = __root ? __root.fallbackRoot : isBoolean(options.fallbackRoot) ? options.fallbackRoot : true;
	let _fallbackFormat = !!options.fallbackFormat;
	let _missing = isFunction(options.missing) ? options.missing : null;
	let _runtimeMissing = isFunction(options.missing) ? defineCoreMissingHandler(options.missing) : null;
	let _postTranslation = isFunction(options.postTranslation) ? options.postTranslation : null;
	let _warnHtmlMessage = __root ? __root.warnHtmlMessage : isBoolean(options.warnHtmlMessage) ? options.warnHtmlMessage : true;
	let _escapeParameter = !!options.escapeParameter;
	const _modifiers = __root ? __root.modifiers : isPlainObject$1(options.modifiers) ? options.modifiers : {};
	let _pluralRules = options.pluralRules || __root && __root.pluralRules;
	let _context;
	const getCoreContext = () => {
		_isGlobal && setFallbackContext(null);
		const ctxOptions = {
			version: VERSION,
			locale: _locale.value,
			fallbackLocale: _fallbackLocale.value,
			messages: _messages.value,
			modifiers: _modifiers,
			pluralRules: _pluralRules,
			missing: _runtimeMissing === null ? void 0 : _runtimeMissing,
			missingWarn: _missingWarn,
			fallbackWarn: _fallbackWarn,
			fallbackFormat: _fallbackFormat,
			unresolving: true,
			postTranslation: _postTranslation === null ? void 0 : _postTranslation,
			warnHtmlMessage: _warnHtmlMessage,
			escapeParameter: _escapeParameter,
			messageResolver: options.messageResolver,
			messageCompiler: options.messageCompiler,
			__meta: { framework: "vue" }
		};
		ctxOptions.datetimeFormats = _datetimeFormats.value;
		ctxOptions.numberFormats = _numberFormats.value;
		ctxOptions.__datetimeFormatters = isPlainObject$1(_context) ? _context.__datetimeFormatters : void 0;
		ctxOptions.__numberFormatters = isPlainObject$1(_context) ? _context.__numberFormatters : void 0;
		const ctx = createCoreContext(ctxOptions);
		_isGlobal && setFallbackContext(ctx);
		return ctx;
	};
	_context = getCoreContext();
	updateFallbackLocale(_context, _locale.value, _fallbackLocale.value);
	function trackReactivityValues() {
		return [
			_locale.value,
			_fallbackLocale.value,
			_messages.value,
			_datetimeFormats.value,
			_numberFormats.value
		];
	}
	const locale = computed({
		get: () => _locale.value,
		set: (val) => {
			_context.locale = val;
			_locale.value = val;
		}
	});
	const fallbackLocale = computed({
		get: () => _fallbackLocale.value,
		set: (val) => {
			_context.fallbackLocale = val;
			_fallbackLocale.value = val;
			updateFallbackLocale(_context, _locale.value, val);
		}
	});
	const messages = computed(() => _messages.value);
	const datetimeFormats = computed(() => _datetimeFormats.value);
	const numberFormats = computed(() => _numberFormats.value);
	function getPostTranslationHandler() {
		return isFunction(_postTranslation) ? _postTranslation : null;
	}
	function setPostTranslationHandler(handler) {
		_postTranslation = handler;
		_context.postTranslation = handler;
	}
	function getMissingHandler() {
		return _missing;
	}
	function setMissingHandler(handler) {
		if (handler !== null) _runtimeMissing = defineCoreMissingHandler(handler);
		_missing = handler;
		_context.missing = _runtimeMissing;
	}
	const wrapWithDeps = (fn, argumentParser, warnType, fallbackSuccess, fallbackFail, successCondition) => {
		trackReactivityValues();
		let ret;
		try {
			if (!_isGlobal) _context.fallbackContext = __root ? getFallbackContext() : void 0;
			ret = fn(_context);
		} finally {
			if (!_isGlobal) _context.fallbackContext = void 0;
		}
		if (warnType !== "translate exists" && isNumber(ret) && ret === -1 || warnType === "translate exists" && !ret) {
			const [key, arg2] = argumentParser();
			return __root && _fallbackRoot ? fallbackSuccess(__root) : fallbackFail(key);
		} else if (successCondition(ret)) return ret;
		else throw createI18nError(I18nErrorCodes.UNEXPECTED_RETURN_TYPE);
	};
	function t(...args) {
		return wrapWithDeps((context) => Reflect.apply(translate, null, [context, ...args]), () => parseTranslateArgs(...args), "translate", (root) => Reflect.apply(root.t, root, [...args]), (key) => key, (val) => isString(val));
	}
	function rt(...args) {
		const [arg1, arg2, arg3] = args;
		if (arg3 && !isObject$1(arg3)) throw createI18nError(I18nErrorCodes.INVALID_ARGUMENT);
		return t(...[
			arg1,
			arg2,
			assign$3({ resolvedMessage: true }, arg3 || {})
		]);
	}
	function d(...args) {
		throw new Error("Left out of the bundle.");
	}
	function n(...args) {
		throw new Error("Left out of the bundle.");
	}
	function normalize(values) {
		return values.map((val) => isString(val) || isNumber(val) || isBoolean(val) ? createTextNode(String(val)) : val);
	}
	const interpolate = (val) => val;
	const processor = {
		normalize,
		interpolate,
		type: "vnode"
	};
	function translateVNode(...args) {
		return wrapWithDeps((context) => {
			let ret;
			const _context = context;
			try {
				_context.processor = processor;
				ret = Reflect.apply(translate, null, [_context, ...args]);
			} finally {
				_context.processor = null;
			}
			return ret;
		}, () => parseTranslateArgs(...args), "translate", (root) => root[TranslateVNodeSymbol](...args), (key) => [createTextNode(key)], (val) => isArray$1(val));
	}
	function numberParts(...args) {
		throw new Error("Left out of the bundle.");
	}
	function datetimeParts(...args) {
		throw new Error("Left out of the bundle.");
	}
	function setPluralRules(rules) {
		_pluralRules = rules;
		_context.pluralRules = _pluralRules;
	}
	function te(key, locale) {
		return wrapWithDeps(() => {
			if (!key) return false;
			const targetLocale = isString(locale) ? locale : _locale.value;
			const locales = isString(locale) ? [targetLocale] : fallbackWithLocaleChain(_context, _fallbackLocale.value, targetLocale);
			for (let i = 0; i < locales.length; i++) {
				const message = getLocaleMessage(locales[i]);
				let resolved = _context.messageResolver(message, key);
				if (resolved === null) resolved = message[key];
				if (isMessageAST(resolved) || isMessageFunction(resolved) || isString(resolved)) return true;
			}
			return false;
		}, () => [key], "translate exists", (root) => {
			return Reflect.apply(root.te, root, [key, locale]);
		}, NOOP_RETURN_FALSE, (val) => isBoolean(val));
	}
	function resolveMessages(key) {
		let messages = null;
		const locales = fallbackWithLocaleChain(_context, _fallbackLocale.value, _locale.value);
		for (let i = 0; i < locales.length; i++) {
			const targetLocaleMessages = _messages.value[locales[i]] || {};
			const messageValue = _context.messageResolver(targetLocaleMessages, key);
			if (messageValue != null) {
				messages = messageValue;
				break;
			}
		}
		return messages;
	}
	function tm(key) {
		const messages = resolveMessages(key);
		return messages != null ? messages : __root ? __root.tm(key) || {} : {};
	}
	function getLocaleMessage(locale) {
		return _messages.value[locale] || {};
	}
	function setLocaleMessage(locale, message) {
		if (flatJson) {
			const _message = { [locale]: message };
			for (const key in _message) if (hasOwn(_message, key)) handleFlatJson(_message[key]);
			message = _message[locale];
		}
		_messages.value[locale] = message;
		_context.messages = _messages.value;
	}
	function mergeLocaleMessage(locale, message) {
		_messages.value[locale] = _messages.value[locale] || {};
		const _message = { [locale]: message };
		if (flatJson) {
			for (const key in _message) if (hasOwn(_message, key)) handleFlatJson(_message[key]);
		}
		message = _message[locale];
		deepCopy(message, _messages.value[locale]);
		_context.messages = _messages.value;
	}
	function getDateTimeFormat(locale) {
		return _datetimeFormats.value[locale] || {};
	}
	function setDateTimeFormat(locale, format) {
		_datetimeFormats.value[locale] = format;
		_context.datetimeFormats = _datetimeFormats.value;
		clearDateTimeFormat(_context, locale, format);
	}
	function mergeDateTimeFormat(locale, format) {
		_datetimeFormats.value[locale] = assign$3(_datetimeFormats.value[locale] || {}, format);
		_context.datetimeFormats = _datetimeFormats.value;
		clearDateTimeFormat(_context, locale, format);
	}
	function getNumberFormat(locale) {
		return _numberFormats.value[locale] || {};
	}
	function setNumberFormat(locale, format) {
		_numberFormats.value[locale] = format;
		_context.numberFormats = _numberFormats.value;
		clearNumberFormat(_context, locale, format);
	}
	function mergeNumberFormat(locale, format) {
		_numberFormats.value[locale] = assign$3(_numberFormats.value[locale] || {}, format);
		_context.numberFormats = _numberFormats.value;
		clearNumberFormat(_context, locale, format);
	}
	composerID++;
	if (__root && inBrowser) {
		watch(__root.locale, (val) => {
			if (_inheritLocale) {
				_locale.value = val;
				_context.locale = val;
				updateFallbackLocale(_context, _locale.value, _fallbackLocale.value);
			}
		});
		watch(__root.fallbackLocale, (val) => {
			if (_inheritLocale) {
				_fallbackLocale.value = val;
				_context.fallbackLocale = val;
				updateFallbackLocale(_context, _locale.value, _fallbackLocale.value);
			}
		});
	}
	const composer = {
		id: composerID,
		locale,
		fallbackLocale,
		get inheritLocale() {
			return _inheritLocale;
		},
		set inheritLocale(val) {
			_inheritLocale = val;
			if (val && __root) {
				_locale.value = __root.locale.value;
				_fallbackLocale.value = __root.fallbackLocale.value;
				updateFallbackLocale(_context, _locale.value, _fallbackLocale.value);
			}
		},
		get availableLocales() {
			return Object.keys(_messages.value).sort();
		},
		messages,
		get modifiers() {
			return _modifiers;
		},
		get pluralRules() {
			return _pluralRules || {};
		},
		get isGlobal() {
			return _isGlobal;
		},
		get missingWarn() {
			return _missingWarn;
		},
		set missingWarn(val) {
			_missingWarn = val;
			_context.missingWarn = _missingWarn;
		},
		get fallbackWarn() {
			return _fallbackWarn;
		},
		set fallbackWarn(val) {
			_fallbackWarn = val;
			_context.fallbackWarn = _fallbackWarn;
		},
		get fallbackRoot() {
			return _fallbackRoot;
		},
		set fallbackRoot(val) {
			_fallbackRoot = val;
		},
		get fallbackFormat() {
			return _fallbackFormat;
		},
		set fallbackFormat(val) {
			_fallbackFormat = val;
			_context.fallbackFormat = _fallbackFormat;
		},
		get warnHtmlMessage() {
			return _warnHtmlMessage;
		},
		set warnHtmlMessage(val) {
			_warnHtmlMessage = val;
			_context.warnHtmlMessage = val;
		},
		get escapeParameter() {
			return _escapeParameter;
		},
		set escapeParameter(val) {
			_escapeParameter = val;
			_context.escapeParameter = val;
		},
		t,
		getLocaleMessage,
		setLocaleMessage,
		mergeLocaleMessage,
		getPostTranslationHandler,
		setPostTranslationHandler,
		getMissingHandler,
		setMissingHandler,
		[SetPluralRulesSymbol]: setPluralRules
	};
	composer.datetimeFormats = datetimeFormats;
	composer.numberFormats = numberFormats;
	composer.rt = rt;
	composer.te = te;
	composer.tm = tm;
	composer.d = d;
	composer.n = n;
	composer.getDateTimeFormat = getDateTimeFormat;
	composer.setDateTimeFormat = setDateTimeFormat;
	composer.mergeDateTimeFormat = mergeDateTimeFormat;
	composer.getNumberFormat = getNumberFormat;
	composer.setNumberFormat = setNumberFormat;
	composer.mergeNumberFormat = mergeNumberFormat;
	composer[InejctWithOptionSymbol] = __injectWithOption;
	composer[TranslateVNodeSymbol] = translateVNode;
	composer[DatetimePartsSymbol] = datetimeParts;
	composer[NumberPartsSymbol] = numberParts;
	return composer;
}
var baseFormatProps = {
	tag: { type: [String, Object] },
	locale: { type: String },
	scope: {
		type: String,
		validator: (val) => val === "parent" || val === "global",
		default: "parent"
	},
	i18n: { type: Object }
};
assign$3({
	keypath: {
		type: String,
		required: true
	},
	plural: {
		type: [Number, String],
		validator: (val) => isNumber(val) || !isNaN(val)
	}
}, baseFormatProps);
assign$3({
	value: {
		type: Number,
		required: true
	},
	format: { type: [String, Object] }
}, baseFormatProps);
function createI18n(options = {}) {
	const __legacyMode = false;
	isBoolean(options.globalInjection) && options.globalInjection;
	const __instances = new Map();
	const [globalScope, __global] = createGlobal(options, __legacyMode);
	function __getInstance(component) {
		return __instances.get(component) || null;
	}
	function __setInstance(component, instance) {
		__instances.set(component, instance);
	}
	function __deleteInstance(component) {
		__instances.delete(component);
	}
	return {
		get mode() {
			return "composition";
		},
		async install(app, ...options) {
			throw new Error("Left out of the bundle.");
		},
		get global() {
			return __global;
		},
		dispose() {
			globalScope.stop();
		},
		__instances,
		__getInstance,
		__setInstance,
		__deleteInstance
	};
}
function createGlobal(options, legacyMode) {
	const scope = effectScope();
	const obj = scope.run(() => createComposer(options));
	if (obj == null) throw createI18nError(I18nErrorCodes.UNEXPECTED_ERROR);
	return [scope, obj];
}
assign$3({
	value: {
		type: [Number, Date],
		required: true
	},
	format: { type: [String, Object] }
}, baseFormatProps);
registerMessageCompiler(compile);
registerMessageResolver(resolveValue);
registerLocaleFallbacker(fallbackWithLocaleChain);
var messageCompiler = (text) => {
	const forms = text.split(" | ");
	return ({ named, plural }) => String(forms.length > 1 ? plural(forms) : text).replace(/\{(\w+)\}/g, (_placeholder, name) => toDisplayString$1(named(name)));
};
var { global: composer } = createI18n({
	legacy: false,
	locale: "en",
	fallbackLocale: "en",
	messageCompiler
});
var { t, te, locale } = composer;
function setTexts(language, texts) {
	composer.setLocaleMessage(language, markRaw(texts));
}
var activePinia;
var setActivePinia = (pinia) => activePinia = pinia;
var piniaSymbol = Symbol();
function isPlainObject(o) {
	return o && typeof o === "object" && Object.prototype.toString.call(o) === "[object Object]" && typeof o.toJSON !== "function";
}
var { assign: assign$1 } = Object;
function createPinia() {
	const scope = effectScope(true);
	const state = scope.run(() => ref({}));
	let _p = [];
	let toBeInstalled = [];
	const pinia = markRaw({
		install(app) {
			setActivePinia(pinia);
			pinia._a = app;
			app.provide(piniaSymbol, pinia);
			app.config.globalProperties.$pinia = pinia;
			toBeInstalled.forEach((plugin) => _p.push(plugin));
			toBeInstalled = [];
		},
		use(plugin) {
			if (!this._a) toBeInstalled.push(plugin);
			else _p.push(plugin);
			return this;
		},
		_p,
		_a: null,
		_e: scope,
		_s: new Map(),
		state
	});
	return pinia;
}
var noop$2 = () => {};
function addSubscription(subscriptions, callback, detached, onCleanup = noop$2) {
	subscriptions.add(callback);
	const removeSubscription = () => {
		subscriptions.delete(callback) && onCleanup();
	};
	if (!detached && getCurrentScope()) onScopeDispose(removeSubscription);
	return removeSubscription;
}
function triggerSubscriptions(subscriptions, ...args) {
	subscriptions.forEach((callback) => {
		callback(...args);
	});
}
var fallbackRunWithContext = (fn) => fn();
var ACTION_MARKER = Symbol();
var ACTION_NAME = Symbol();
function mergeReactiveObjects(target, patchToApply) {
	if (target instanceof Map && patchToApply instanceof Map) patchToApply.forEach((value, key) => target.set(key, value));
	else if (target instanceof Set && patchToApply instanceof Set) patchToApply.forEach(target.add, target);
	for (const key in patchToApply) {
		if (!Object.hasOwn(patchToApply, key)) continue;
		const subPatch = patchToApply[key];
		const targetValue = target[key];
		if (isPlainObject(targetValue) && isPlainObject(subPatch) && Object.hasOwn(target, key) && !isRef(subPatch) && !isReactive(subPatch)) {
			target[key] = mergeReactiveObjects(targetValue, subPatch);
			const targetRef = toRaw(target)[key];
			if (isRef(targetRef) && isShallow(targetRef)) triggerRef(targetRef);
		} else target[key] = subPatch;
	}
	return target;
}
var skipHydrateSymbol = Symbol();
function shouldHydrate(obj) {
	return !obj || typeof obj !== "object" || !Object.hasOwn(obj, skipHydrateSymbol);
}
var { assign: assign$2 } = Object;
function isComputed(o) {
	return !!(isRef(o) && o.effect);
}
function createOptionsStore(id, options, pinia, hot) {
	const { state, actions, getters } = options;
	const initialState = pinia.state.value[id];
	let store;
	function setup() {
		if (!initialState && true) pinia.state.value[id] = state ? state() : {};
		return assign$2(toRefs(pinia.state.value[id]), actions, Object.keys(getters || {}).reduce((computedGetters, name) => {
			computedGetters[name] = markRaw(computed(() => {
				setActivePinia(pinia);
				const store = pinia._s.get(id);
				return getters[name].call(store, store);
			}));
			return computedGetters;
		}, {}));
	}
	store = createSetupStore(id, setup, options, pinia, hot, true);
	return store;
}
function createSetupStore($id, setup, options = {}, pinia, hot, isOptionsStore) {
	let scope;
	const optionsForPlugin = assign$2({ actions: {} }, options);
	const $subscribeOptions = { deep: true };
	let isListening;
	let isSyncListening;
	let subscriptions = new Set();
	let actionSubscriptions = new Set();
	let debuggerEvents;
	const initialState = pinia.state.value[$id];
	if (!isOptionsStore && !initialState && true) pinia.state.value[$id] = {};
	let activeListener;
	function $patch(partialStateOrMutator) {
		let subscriptionMutation;
		isListening = isSyncListening = false;
		if (typeof partialStateOrMutator === "function") {
			partialStateOrMutator(pinia.state.value[$id]);
			subscriptionMutation = {
				type: "patch function",
				storeId: $id,
				events: debuggerEvents
			};
		} else {
			mergeReactiveObjects(pinia.state.value[$id], partialStateOrMutator);
			subscriptionMutation = {
				type: "patch object",
				payload: partialStateOrMutator,
				storeId: $id,
				events: debuggerEvents
			};
		}
		const myListenerId = activeListener = Symbol();
		nextTick().then(() => {
			if (activeListener === myListenerId) isListening = true;
		});
		isSyncListening = true;
		triggerSubscriptions(subscriptions, subscriptionMutation, pinia.state.value[$id]);
	}
	const $reset = isOptionsStore ? function $reset() {
		const { state } = options;
		const newState = state ? state() : {};
		this.$patch(($state) => {
			assign$2($state, newState);
		});
	} : noop$2;
	function $dispose() {
		scope.stop();
		subscriptions.clear();
		actionSubscriptions.clear();
		pinia._s.delete($id);
	}
	const action = (fn, name = "") => {
		if (ACTION_MARKER in fn) {
			fn[ACTION_NAME] = name;
			return fn;
		}
		const wrappedAction = function() {
			setActivePinia(pinia);
			const args = Array.from(arguments);
			const afterCallbackSet = new Set();
			const onErrorCallbackSet = new Set();
			function after(callback) {
				afterCallbackSet.add(callback);
			}
			function onError(callback) {
				onErrorCallbackSet.add(callback);
			}
			triggerSubscriptions(actionSubscriptions, {
				args,
				name: wrappedAction[ACTION_NAME],
				store,
				after,
				onError
			});
			let ret;
			try {
				ret = fn.apply(this && this.$id === $id ? this : store, args);
			} catch (error) {
				triggerSubscriptions(onErrorCallbackSet, error);
				throw error;
			}
			if (ret instanceof Promise) return ret.then((value) => {
				triggerSubscriptions(afterCallbackSet, value);
				return value;
			}).catch((error) => {
				triggerSubscriptions(onErrorCallbackSet, error);
				return Promise.reject(error);
			});
			triggerSubscriptions(afterCallbackSet, ret);
			return ret;
		};
		wrappedAction[ACTION_MARKER] = true;
		wrappedAction[ACTION_NAME] = name;
		return wrappedAction;
	};
	const store = reactive({
		_p: pinia,
		$id,
		$onAction: addSubscription.bind(null, actionSubscriptions),
		$patch,
		$reset,
		$subscribe(callback, options = {}) {
			if (subscriptions.has(callback)) return noop$2;
			const removeSubscription = addSubscription(subscriptions, callback, options.detached, () => stopWatcher());
			const stopWatcher = scope.run(() => watch(() => pinia.state.value[$id], (state) => {
				if (options.flush === "sync" ? isSyncListening : isListening) callback({
					storeId: $id,
					type: "direct",
					events: debuggerEvents
				}, state);
			}, assign$2({}, $subscribeOptions, options)));
			return removeSubscription;
		},
		$dispose
	});
	pinia._s.set($id, store);
	const setupStore = (pinia._a && pinia._a.runWithContext || fallbackRunWithContext)(() => pinia._e.run(() => (scope = effectScope()).run(() => setup({ action }))));
	for (const key in setupStore) {
		const prop = setupStore[key];
		if (isRef(prop) && !isComputed(prop) || isReactive(prop)) {
			if (!isOptionsStore) {
				if (initialState && shouldHydrate(prop)) {
					if (isRef(prop)) prop.value = initialState[key];
					else {
						if (prop instanceof Set || prop instanceof Map) prop.clear();
						mergeReactiveObjects(prop, initialState[key]);
					}
				}
				pinia.state.value[$id][key] = prop;
			}
		} else if (typeof prop === "function") {
			setupStore[key] = action(prop, key);
			optionsForPlugin.actions[key] = prop;
		}
	}
	assign$2(store, setupStore);
	assign$2(toRaw(store), setupStore);
	Object.defineProperty(store, "$state", {
		get: () => pinia.state.value[$id],
		set: (state) => {
			$patch(($state) => {
				assign$2($state, state);
			});
		}
	});
	pinia._p.forEach((extender) => {
		const extensions = scope.run(() => extender({
			store,
			app: pinia._a,
			pinia,
			options: optionsForPlugin
		}));
		assign$2(store, extensions);
	});
	if (initialState && isOptionsStore && options.hydrate) options.hydrate(store.$state, initialState);
	isListening = true;
	isSyncListening = true;
	return store;
}
function defineStore(id, setup, setupOptions) {
	let options;
	const isSetupStore = typeof setup === "function";
	options = isSetupStore ? setupOptions : setup;
	function useStore(pinia, hot) {
		const hasContext = hasInjectionContext();
		pinia = pinia || (hasContext ? inject(piniaSymbol, null) : null);
		if (pinia) setActivePinia(pinia);
		pinia = activePinia;
		if (!pinia._s.has(id)) {
			if (isSetupStore) createSetupStore(id, setup, options, pinia);
			else createOptionsStore(id, options, pinia);
		}
		return pinia._s.get(id);
	}
	useStore.$id = id;
	return useStore;
}
function storeToRefs(store) {
	const rawStore = toRaw(store);
	const refs = {};
	for (const key in rawStore) {
		const value = rawStore[key];
		if (value?.effect) refs[key] = computed({
			get: () => store[key],
			set(value) {
				store[key] = value;
			}
		});
		else if (isRef(value) || isReactive(value)) refs[key] = toRef$1(store, key);
	}
	return refs;
}
function comfyApp() {
	return window.comfyAPI.app.app;
}
function comfyApi() {
	return window.comfyAPI.api.api;
}
function extensionManager() {
	return comfyApp().extensionManager;
}
function clientId() {
	return comfyApi().clientId || window.name;
}
function frontendVersion() {
	return window.__COMFYUI_FRONTEND_VERSION__;
}
function onReconnected(listener) {
	comfyApi().addEventListener("reconnected", listener);
}
function logError(message, cause) {
	console.error(`[Backtrail] ${message}`, cause ?? "");
}
function errorMessage(error) {
	return error instanceof Error ? error.message : String(error);
}
var colours = {
	error: "#e03131",
	warning: "#c76a00",
	note: "#6f7d8c",
	flash: "#1a85f0"
};
var pillHeight = 22;
var badgeRoom = 14;
function paintMark(context, box, scale, tone, count) {
	const [x = 0, y = 0, width = 0, height = 0] = Array.from(box);
	const unit = Math.max(1, .6 / scale);
	const gap = 10 + (tone === "flash" ? 7 : 2) * unit;
	context.save();
	context.globalAlpha = 1;
	context.shadowColor = "transparent";
	context.strokeStyle = context.fillStyle = colours[tone];
	context.lineWidth = 3 * unit;
	context.setLineDash(tone === "flash" ? [] : [9 * unit, 5 * unit]);
	context.beginPath();
	const top = gap + badgeRoom;
	context.roundRect(x - gap, y - top, width + 2 * gap, top + height + gap, 18);
	context.stroke();
	if (count > 0) {
		const label = `${tone === "note" ? "i" : "!"} ${count}`;
		context.translate(x - gap, y);
		context.scale(unit, unit);
		context.font = "bold 13px sans-serif";
		const pillWidth = context.measureText(label).width + 16;
		context.beginPath();
		context.roundRect(6 - pillWidth, 0, pillWidth, pillHeight, pillHeight / 2);
		context.fill();
		context.fillStyle = "#fff";
		context.textAlign = "center";
		context.textBaseline = "middle";
		context.fillText(label, 6 - pillWidth / 2, 12);
	}
	context.restore();
}
function hostGlobals() {
	return document.getElementById("vue-app")?.__vue_app__?.config.globalProperties ?? {};
}
function privateStore(id) {
	return hostGlobals().$pinia?._s.get(id);
}
var tabsRestored;
function whenTabsRestored() {
	return tabsRestored ??= new Promise((resolve) => {
		const workspace = extensionManager();
		const stop = workspace.$subscribe(() => {
			if (workspace.spinner) return;
			stop();
			const navigation = privateStore("subgraphNavigation");
			if (navigation && "updateHash" in navigation) resolve();
		}, { detached: true });
		const watchConfig = (store) => void store?.$onAction(({ name }) => {
			if (name === "loadServerConfig") resolve();
		}, true);
		watchConfig(privateStore("serverConfig"));
		hostGlobals().$pinia?.use(({ store }) => {
			if (store.$id === "serverConfig") watchConfig(store);
		});
	});
}
var flashMilliseconds = 1600;
var marks = [];
var flash;
var isPainting = false;
function shownNode({ executionId, nodeType }, root, open) {
	let graph = root;
	let node;
	let shown;
	for (const id of executionId.split(":")) {
		node = graph?.getNodeById(id);
		if (!node) return void 0;
		if (graph === open) shown = node;
		graph = node.subgraph;
	}
	return !nodeType || node?.type === nodeType ? shown : void 0;
}
function paint(context) {
	if (marks.length === 0 && !flash) return;
	const { rootGraph, canvas } = comfyApp();
	const { graph, ds } = canvas;
	const byNode = new Map();
	const prefix = (privateStore("subgraphNavigation")?.currentHostPath ?? []).map((id) => `${id}:`).join("");
	for (const mark of marks.filter((it) => it.executionId.startsWith(prefix))) {
		const node = shownNode(mark, rootGraph, graph);
		if (!node) continue;
		const { tone, count } = byNode.get(node) ?? {
			tone: mark.tone,
			count: 0
		};
		byNode.set(node, {
			tone,
			count: count + mark.count
		});
	}
	for (const [node, { tone, count }] of byNode) paintMark(context, node.boundingRect, ds.scale, tone, count);
	if (flash?.graph !== (graph === rootGraph ? null : graph.id)) return;
	const node = graph.getNodeById(flash.nodeId);
	if (node) paintMark(context, node.boundingRect, ds.scale, "flash", 0);
}
function repaint() {
	const { canvas } = comfyApp();
	if (!isPainting) {
		isPainting = true;
		const next = canvas.onDrawForeground;
		canvas.onDrawForeground = function(context, ...rest) {
			next?.call(this, context, ...rest);
			try {
				paint(context);
			} catch (error) {
				marks = [];
				logError("Nodes could not be marked.", error);
			}
		};
	}
	canvas.setDirty(true);
}
function setNodeMarks(next) {
	if (marks.length + next.length === 0) return;
	marks = next;
	repaint();
}
function flashNode(graph, nodeId) {
	const own = flash = {
		graph,
		nodeId
	};
	repaint();
	setTimeout(() => {
		if (flash !== own) return;
		flash = void 0;
		repaint();
	}, flashMilliseconds);
}
function guarded(action) {
	return (...args) => {
		try {
			action(...args);
		} catch (error) {
			logError("A change in ComfyUI could not be followed.", error);
		}
	};
}
var WORKFLOWS_FOLDER = "workflows/";
function hostWorkflowStore() {
	return extensionManager().workflow;
}
var handles = new WeakMap();
var hostWorkflows = new WeakMap();
var lastId = 0;
function handleOf(workflow) {
	const raw = toRaw(workflow);
	const known = handles.get(raw);
	if (known) return known;
	const handle = markRaw({
		id: ++lastId,
		get path() {
			return raw.path.startsWith(WORKFLOWS_FOLDER) ? raw.path.slice(10) : `../${raw.path}`;
		},
		get name() {
			return raw.filename;
		},
		get isSaved() {
			return raw.isPersisted && raw.path.startsWith(WORKFLOWS_FOLDER);
		},
		get isModified() {
			return raw.isModified;
		},
		get isOpen() {
			return hostWorkflowStore().openWorkflows.some((it) => toRaw(it) === raw);
		},
		get state() {
			return toRaw(raw.activeState);
		}
	});
	handles.set(raw, handle);
	hostWorkflows.set(handle, workflow);
	return handle;
}
function hostWorkflowOf(handle) {
	const workflow = hostWorkflows.get(handle);
	if (!workflow) throw new Error(`"${handle.name}" is not a workflow handle.`);
	return workflow;
}
function activeWorkflow() {
	const workflow = hostWorkflowStore().activeWorkflow;
	return workflow ? handleOf(workflow) : void 0;
}
function openWorkflows() {
	return hostWorkflowStore().openWorkflows.flatMap((workflow) => workflow ? [handleOf(workflow)] : []);
}
function savedWorkflows() {
	return hostWorkflowStore().persistedWorkflows.map(handleOf).filter((workflow) => workflow.isSaved);
}
async function findSavedWorkflow(path) {
	const find = () => savedWorkflows().find((workflow) => workflow.path === path);
	if (!find()) await hostWorkflowStore().syncWorkflows();
	return find();
}
function clickTab(workflow) {
	const { command } = extensionManager();
	const nextTab = command.commands.find(({ id }) => id === "Workspace.NextOpenedWorkflow");
	const store = hostWorkflowStore();
	const { openedWorkflowIndexShift } = store;
	store.openedWorkflowIndexShift = () => workflow;
	try {
		return nextTab?.function();
	} finally {
		store.openedWorkflowIndexShift = openedWorkflowIndexShift;
	}
}
async function activate(handle) {
	if (activeWorkflow() === handle) return;
	const workflow = hostWorkflowOf(handle);
	const tracker = workflow.changeTracker;
	const savedState = workflow.isModified ? tracker?.initialState : void 0;
	await clickTab(workflow);
	if (tracker && savedState) tracker.initialState = savedState;
	if (activeWorkflow() !== handle) throw new Error(`ComfyUI could not open "${handle.name}".`);
}
var inTurn = createSerial();
function switchToWorkflow(workflow) {
	return inTurn(() => activate(workflow));
}
async function openInNewTab(state, name) {
	const store = hostWorkflowStore();
	const fileName = `${name.replace(/\.json$/i, "").replace(/[/\\]/g, "-")}.json`;
	const created = store.createNewTemporary(fileName, toHostJson(state));
	const workflow = handleOf(created);
	try {
		await switchToWorkflow(workflow);
	} catch (error) {
		if (activeWorkflow() !== workflow) await store.closeWorkflow(created);
		throw error;
	}
	return workflow;
}
function aroundAction(action, start) {
	return hostWorkflowStore().$onAction(({ name, args, after, onError }) => {
		if (name !== action) return;
		const end = guarded(start(handleOf(args[0])));
		after(end);
		onError(end);
	}, true);
}
function onActiveWorkflowChanged(listener) {
	let known = activeWorkflow();
	return aroundAction("openWorkflow", () => () => {
		const previous = known;
		known = activeWorkflow();
		if (known && known !== previous) listener(known, previous);
	});
}
function onWorkflowRenamed(listener) {
	return aroundAction("renameWorkflow", (workflow) => {
		const oldPath = workflow.path;
		return () => {
			if (workflow.path !== oldPath) listener(workflow, oldPath);
		};
	});
}
function onWorkflowFirstSaved(listener) {
	return aroundAction("saveWorkflow", (workflow) => {
		const wasSaved = workflow.isSaved;
		return () => {
			if (!wasSaved && workflow.isSaved) listener(workflow);
		};
	});
}
function onWorkflowClosed(listener) {
	return aroundAction("closeWorkflow", (workflow) => {
		const { isOpen: wasOpen, state } = workflow;
		return () => {
			if (wasOpen && !workflow.isOpen) listener(workflow, state);
		};
	});
}
function wrap(target, name, wrapper) {
	const owner = Object.hasOwn(target, name) ? { [name]: Reflect.get(target, name) } : Object.getPrototypeOf(target);
	const next = (...args) => Reflect.apply(Reflect.get(owner, name), target, args);
	Reflect.set(target, name, (...args) => wrapper(next, ...args));
}
var lastSerialized = {};
function tabOf(workflow) {
	if (workflow.id === lastSerialized.graphId) return lastSerialized.tab;
	const active = activeWorkflow();
	return workflow.id === active?.state?.id ? active : void 0;
}
function prepare(text, additions) {
	const request = parseJson(text);
	if (!isRecord(request) || !isRecord(request.prompt)) return void 0;
	const extraData = recordOr(request.extra_data);
	const graph = recordOr(extraData.extra_pnginfo).workflow;
	const workflow = isRecord(graph) && Array.isArray(graph.nodes) ? graph : void 0;
	return {
		body: stringifyJson({
			...request,
			extra_data: {
				...additions,
				...extraData
			}
		}),
		run: {
			tab: workflow && tabOf(workflow),
			workflow,
			prompt: request.prompt,
			partial: Array.isArray(request.partial_execution_targets)
		}
	};
}
async function promptIdOf(sent) {
	try {
		const response = await sent;
		const answer = response.ok && await response.clone().json();
		return isRecord(answer) && answer.prompt_id;
	} catch {
		return;
	}
}
function observePromptRequests(observer) {
	wrap(comfyApp(), "graphToPrompt", async (next, ...args) => {
		const tab = activeWorkflow();
		const result = await next(...args);
		lastSerialized = {
			tab,
			graphId: result?.workflow?.id
		};
		return result;
	});
	wrap(comfyApi(), "fetchApi", (next, ...args) => {
		const [route, options, ...rest] = args;
		if (route !== "/prompt" || typeof options?.body !== "string") return next(...args);
		let request;
		try {
			request = prepare(options.body, observer.extraData());
		} catch (error) {
			logError("A run was sent as it is, unread.", error);
		}
		if (!request) return next(...args);
		const { body, run } = request;
		const response = next(route, {
			...options,
			body
		}, ...rest);
		observer.sent(promptIdOf(response).then((promptId) => typeof promptId === "string" ? {
			...run,
			promptId
		} : void 0));
		return response;
	});
}
var extraData = new Map();
var queuedListeners = new Set();
var isObserving = false;
var unanswered = 0;
var held = [];
function observe() {
	if (isObserving) return;
	isObserving = true;
	observePromptRequests({
		extraData: () => Object.fromEntries([...extraData].map(([key, value]) => [key, value()])),
		async sent(answer) {
			unanswered++;
			const run = await answer;
			if (run) queuedListeners.forEach((listen) => guarded(listen)(run));
			if (--unanswered === 0) held.splice(0).forEach((deliver) => deliver());
		}
	});
}
function addRunExtraData(key, value) {
	observe();
	extraData.set(key, value);
	return () => extraData.delete(key);
}
function onRunQueued(listener) {
	observe();
	queuedListeners.add(listener);
	return () => queuedListeners.delete(listener);
}
function onServerMessage(type, listener) {
	const socket = comfyApi();
	const receive = (event) => {
		const deliver = guarded(() => listener(event.detail));
		if (unanswered > 0) held.push(deliver);
		else deliver();
	};
	socket.addEventListener(type, receive);
	return () => socket.removeEventListener(type, receive);
}
function onRunMessage(type, listener) {
	return onServerMessage(type, (data) => {
		if (isRecord(data) && typeof data.prompt_id === "string") listener(data.prompt_id, data);
	});
}
function onNodeOutput(listener) {
	return onRunMessage("executed", (promptId, { node, display_node, output }) => {
		if (!isRecord(output)) return;
		listener({
			promptId,
			nodeId: String(display_node ?? node),
			output
		});
	});
}
function failureOf(promptId, error) {
	return {
		promptId,
		outcome: "error",
		nodeId: String(error.node_id),
		nodeType: String(error.node_type),
		message: String(error.exception_message).trim()
	};
}
function onRunEnded(listener) {
	let blocked;
	const stops = [
		onRunMessage("execution_error", (promptId, data) => {
			const end = failureOf(promptId, data);
			if (data.exception_type === "ExecutionBlocked") blocked = end;
			else listener(end);
		}),
		onRunMessage("execution_interrupted", (promptId) => listener({
			promptId,
			outcome: "interrupted"
		})),
		onRunMessage("execution_success", (promptId) => listener(blocked?.promptId === promptId ? blocked : {
			promptId,
			outcome: "success"
		}))
	];
	return () => stops.forEach((stop) => stop());
}
async function queueRun() {
	await comfyApp().queuePrompt(0, 1);
}
function tryOnScopeDispose(fn, failSilently) {
	if (getCurrentScope()) {
		onScopeDispose(fn, failSilently);
		return true;
	}
	return false;
}
var isClient = typeof window !== "undefined" && typeof document !== "undefined";
typeof WorkerGlobalScope !== "undefined" && globalThis instanceof WorkerGlobalScope;
var notNullish = (val) => val != null;
var toString = Object.prototype.toString;
var isObject = (val) => toString.call(val) === "[object Object]";
var noop$1 = () => {};
function toRef(...args) {
	if (args.length !== 1) return toRef$1(...args);
	const r = args[0];
	return typeof r === "function" ? readonly(customRef(() => ({
		get: r,
		set: noop$1
	}))) : ref(r);
}
function createFilterWrapper(filter, fn) {
	function wrapper(...args) {
		return new Promise((resolve, reject) => {
			Promise.resolve(filter(() => fn.apply(this, args), {
				fn,
				thisArg: this,
				args
			})).then(resolve).catch(reject);
		});
	}
	if ("cancel" in filter) Object.assign(wrapper, {
		cancel: filter.cancel,
		flush: filter.flush,
		isPending: filter.isPending
	});
	return wrapper;
}
var bypassFilter = (invoke) => {
	return invoke();
};
function debounceFilter(ms, options = {}) {
	let timer;
	let maxTimer;
	let lastRejector = noop$1;
	let lastResolve = noop$1;
	const _pending = shallowRef(false);
	const _clearTimeout = (timer) => {
		clearTimeout(timer);
		lastRejector();
		lastRejector = noop$1;
	};
	let lastInvoker;
	const handler = (invoke) => {
		const duration = toValue(ms);
		const maxDuration = toValue(options.maxWait);
		if (timer) _clearTimeout(timer);
		if (duration <= 0 || maxDuration !== void 0 && maxDuration <= 0) {
			if (maxTimer) {
				_clearTimeout(maxTimer);
				maxTimer = void 0;
			}
			_pending.value = false;
			return Promise.resolve(invoke());
		}
		_pending.value = true;
		return new Promise((resolve, reject) => {
			lastRejector = options.rejectOnCancel ? reject : resolve;
			lastResolve = resolve;
			lastInvoker = invoke;
			if (maxDuration && !maxTimer) maxTimer = setTimeout(() => {
				if (timer) _clearTimeout(timer);
				maxTimer = void 0;
				_pending.value = false;
				resolve(lastInvoker());
			}, maxDuration);
			timer = setTimeout(() => {
				if (maxTimer) _clearTimeout(maxTimer);
				maxTimer = void 0;
				_pending.value = false;
				resolve(invoke());
			}, duration);
		});
	};
	return Object.assign(handler, {
		cancel: () => {
			if (timer) {
				_clearTimeout(timer);
				timer = void 0;
			}
			if (maxTimer) {
				_clearTimeout(maxTimer);
				maxTimer = void 0;
			}
			_pending.value = false;
			lastResolve = noop$1;
		},
		flush: () => {
			if (_pending.value) {
				if (timer) {
					clearTimeout(timer);
					timer = void 0;
				}
				if (maxTimer) {
					clearTimeout(maxTimer);
					maxTimer = void 0;
				}
				_pending.value = false;
				const resolve = lastResolve;
				lastRejector = noop$1;
				lastResolve = noop$1;
				resolve(lastInvoker());
			}
		},
		isPending: shallowReadonly(_pending)
	});
}
function pausableFilter(extendFilter = bypassFilter, options = {}) {
	const { initialState = "active" } = options;
	const isActive = toRef(initialState === "active");
	function pause() {
		isActive.value = false;
	}
	function resume() {
		isActive.value = true;
	}
	const eventFilter = (...args) => {
		if (isActive.value) extendFilter(...args);
	};
	return {
		isActive: shallowReadonly(isActive),
		pause,
		resume,
		eventFilter
	};
}
function promiseTimeout(ms, throwOnTimeout = false, reason = "Timeout") {
	return new Promise((resolve, reject) => {
		if (throwOnTimeout) setTimeout(reject, ms, reason);
		else setTimeout(resolve, ms);
	});
}
function toArray(value) {
	return Array.isArray(value) ? value : [value];
}
function getLifeCycleTarget(target) {
	return target || getCurrentInstance$1();
}
function toReactive(objectRef) {
	if (!isRef(objectRef)) return reactive(objectRef);
	return reactive(new Proxy({}, {
		get(_, p, receiver) {
			return unref(Reflect.get(objectRef.value, p, receiver));
		},
		set(_, p, value) {
			if (isRef(objectRef.value[p]) && !isRef(value)) objectRef.value[p].value = value;
			else objectRef.value[p] = value;
			return true;
		},
		deleteProperty(_, p) {
			return Reflect.deleteProperty(objectRef.value, p);
		},
		has(_, p) {
			return Reflect.has(objectRef.value, p);
		},
		ownKeys() {
			return Object.keys(objectRef.value);
		},
		getOwnPropertyDescriptor() {
			return {
				enumerable: true,
				configurable: true
			};
		}
	}));
}
function useDebounceFn(fn, ms = 200, options = {}) {
	return createFilterWrapper(debounceFilter(ms, options), fn);
}
function refDebounced(value, ms = 200, options = {}) {
	const debounced = ref(toValue(value));
	const updater = useDebounceFn(() => {
		debounced.value = value.value;
	}, ms, options);
	watch(value, () => updater());
	return shallowReadonly(debounced);
}
function watchWithFilter(source, cb, options = {}) {
	const { eventFilter = bypassFilter, ...watchOptions } = options;
	return watch(source, createFilterWrapper(eventFilter, cb), watchOptions);
}
function watchPausable(source, cb, options = {}) {
	const { eventFilter: filter, initialState = "active", ...watchOptions } = options;
	const { eventFilter, pause, resume, isActive } = pausableFilter(filter, { initialState });
	return {
		stop: watchWithFilter(source, cb, {
			...watchOptions,
			eventFilter
		}),
		pause,
		resume,
		isActive
	};
}
function tryOnMounted(fn, sync = true, target) {
	if (getLifeCycleTarget(target)) onMounted(fn, target);
	else if (sync) fn();
	else nextTick(fn);
}
function createUntil(r, isNot = false) {
	function toMatch(condition, { flush = "sync", deep = false, timeout, throwOnTimeout } = {}) {
		let stop = null;
		const promises = [new Promise((resolve) => {
			stop = watch(r, (v) => {
				if (condition(v) !== isNot) {
					if (stop) stop();
					else nextTick(() => stop === null || stop === void 0 ? void 0 : stop());
					resolve(v);
				}
			}, {
				flush,
				deep,
				immediate: true
			});
		})];
		if (timeout != null) promises.push(promiseTimeout(timeout, throwOnTimeout).then(() => toValue(r)).finally(() => stop === null || stop === void 0 ? void 0 : stop()));
		return Promise.race(promises);
	}
	function toBe(value, options) {
		if (!isRef(value)) return toMatch((v) => v === value, options);
		const { flush = "sync", deep = false, timeout, throwOnTimeout } = options !== null && options !== void 0 ? options : {};
		let stop = null;
		const promises = [new Promise((resolve) => {
			stop = watch([r, value], ([v1, v2]) => {
				if (isNot !== (v1 === v2)) {
					if (stop) stop();
					else nextTick(() => stop === null || stop === void 0 ? void 0 : stop());
					resolve(v1);
				}
			}, {
				flush,
				deep,
				immediate: true
			});
		})];
		if (timeout != null) promises.push(promiseTimeout(timeout, throwOnTimeout).then(() => toValue(r)).finally(() => {
			stop === null || stop === void 0 || stop();
			return toValue(r);
		}));
		return Promise.race(promises);
	}
	function toBeTruthy(options) {
		return toMatch((v) => Boolean(v), options);
	}
	function toBeNull(options) {
		return toBe(null, options);
	}
	function toBeUndefined(options) {
		return toBe(void 0, options);
	}
	function toBeNaN(options) {
		return toMatch(Number.isNaN, options);
	}
	function toContains(value, options) {
		return toMatch((v) => {
			const array = Array.from(v);
			return array.includes(value) || array.includes(toValue(value));
		}, options);
	}
	function changed(options) {
		return changedTimes(1, options);
	}
	function changedTimes(n = 1, options) {
		let count = -1;
		return toMatch(() => {
			count += 1;
			return count >= n;
		}, options);
	}
	if (Array.isArray(toValue(r))) return {
		toMatch,
		toContains,
		changed,
		changedTimes,
		get not() {
			return createUntil(r, !isNot);
		}
	};
	else return {
		toMatch,
		toBe,
		toBeTruthy,
		toBeNull,
		toBeNaN,
		toBeUndefined,
		changed,
		changedTimes,
		get not() {
			return createUntil(r, !isNot);
		}
	};
}
function until(r) {
	return createUntil(r);
}
function useTimeoutFn(cb, interval, options = {}) {
	const { immediate = true, immediateCallback = false } = options;
	const isPending = shallowRef(false);
	let timer;
	function clear() {
		if (timer) {
			clearTimeout(timer);
			timer = void 0;
		}
	}
	function stop() {
		isPending.value = false;
		clear();
	}
	function start(...args) {
		if (immediateCallback) cb();
		clear();
		isPending.value = true;
		timer = setTimeout(() => {
			isPending.value = false;
			timer = void 0;
			cb(...args);
		}, toValue(interval));
	}
	if (immediate) {
		isPending.value = true;
		if (isClient) start();
	}
	tryOnScopeDispose(stop);
	return {
		isPending: shallowReadonly(isPending),
		start,
		stop
	};
}
function watchImmediate(source, cb, options) {
	return watch(source, cb, {
		...options,
		immediate: true
	});
}
function whenever(source, cb, options) {
	const stop = watch(source, (v, ov, onInvalidate) => {
		if (v) {
			if (options === null || options === void 0 ? void 0 : options.once) nextTick(() => stop());
			cb(v, ov, onInvalidate);
		}
	}, {
		...options,
		once: false
	});
	return stop;
}
function computedAsync(evaluationCallback, initialState, optionsOrRef) {
	var _globalThis$reportErr;
	let options;
	if (isRef(optionsOrRef)) options = { evaluating: optionsOrRef };
	else options = optionsOrRef || {};
	const { lazy = false, flush = "sync", evaluating = void 0, shallow = true, onError = (_globalThis$reportErr = globalThis.reportError) !== null && _globalThis$reportErr !== void 0 ? _globalThis$reportErr : noop$1 } = options;
	const started = shallowRef(!lazy);
	const current = shallow ? shallowRef(initialState) : ref(initialState);
	let counter = 0;
	watchEffect(async (onInvalidate) => {
		if (!started.value) return;
		counter++;
		const counterAtBeginning = counter;
		let hasFinished = false;
		if (evaluating) Promise.resolve().then(() => {
			evaluating.value = true;
		});
		try {
			const result = await evaluationCallback((cancelCallback) => {
				onInvalidate(() => {
					if (evaluating) evaluating.value = false;
					if (!hasFinished) cancelCallback();
				});
			});
			if (counterAtBeginning === counter) current.value = result;
		} catch (e) {
			onError(e);
		} finally {
			if (evaluating && counterAtBeginning === counter) evaluating.value = false;
			hasFinished = true;
		}
	}, { flush });
	if (lazy) return computed(() => {
		started.value = true;
		return current.value;
	});
	else return current;
}
var defaultWindow = isClient ? window : void 0;
isClient && window.document;
isClient && window.navigator;
isClient && window.location;
function unrefElement(elRef) {
	var _$el;
	const plain = toValue(elRef);
	return (_$el = plain === null || plain === void 0 ? void 0 : plain.$el) !== null && _$el !== void 0 ? _$el : plain;
}
function useEventListener(...args) {
	const register = (el, event, listener, options) => {
		el.addEventListener(event, listener, options);
		return () => el.removeEventListener(event, listener, options);
	};
	const firstParamTargets = computed(() => {
		const test = toArray(toValue(args[0])).filter((e) => e != null);
		return test.every((e) => typeof e !== "string") ? test : void 0;
	});
	return watchImmediate(() => {
		var _firstParamTargets$va, _firstParamTargets$va2;
		return [
			(_firstParamTargets$va = (_firstParamTargets$va2 = firstParamTargets.value) === null || _firstParamTargets$va2 === void 0 ? void 0 : _firstParamTargets$va2.map((e) => unrefElement(e))) !== null && _firstParamTargets$va !== void 0 ? _firstParamTargets$va : [defaultWindow].filter((e) => e != null),
			toArray(toValue(firstParamTargets.value ? args[1] : args[0])),
			toArray(unref(firstParamTargets.value ? args[2] : args[1])),
			toValue(firstParamTargets.value ? args[3] : args[2])
		];
	}, ([raw_targets, raw_events, raw_listeners, raw_options], _, onCleanup) => {
		if (!(raw_targets === null || raw_targets === void 0 ? void 0 : raw_targets.length) || !(raw_events === null || raw_events === void 0 ? void 0 : raw_events.length) || !(raw_listeners === null || raw_listeners === void 0 ? void 0 : raw_listeners.length)) return;
		const optionsClone = isObject(raw_options) ? { ...raw_options } : raw_options;
		const cleanups = raw_targets.flatMap((el) => raw_events.flatMap((event) => raw_listeners.map((listener) => register(el, event, listener, optionsClone))));
		onCleanup(() => {
			cleanups.forEach((fn) => fn());
		});
	}, { flush: "post" });
}
function useMounted() {
	const isMounted = shallowRef(false);
	const instance = getCurrentInstance$1();
	if (instance) onMounted(() => {
		isMounted.value = true;
	}, instance);
	return isMounted;
}
function useSupported(callback) {
	const isMounted = useMounted();
	return computed(() => {
		isMounted.value;
		return Boolean(callback());
	});
}
function useMutationObserver(target, callback, options = {}) {
	const { window = defaultWindow, ...mutationOptions } = options;
	let observer;
	const isSupported = useSupported(() => window && "MutationObserver" in window);
	const cleanup = () => {
		if (observer) {
			observer.disconnect();
			observer = void 0;
		}
	};
	const stopWatch = watch(computed(() => {
		const items = toArray(toValue(target)).map(unrefElement).filter(notNullish);
		return new Set(items);
	}), (newTargets) => {
		cleanup();
		if (isSupported.value && newTargets.size) {
			observer = new MutationObserver(callback);
			newTargets.forEach((el) => observer.observe(el, mutationOptions));
		}
	}, {
		immediate: true,
		flush: "post"
	});
	const takeRecords = () => {
		return observer === null || observer === void 0 ? void 0 : observer.takeRecords();
	};
	const stop = () => {
		stopWatch();
		cleanup();
	};
	tryOnScopeDispose(stop);
	return {
		isSupported,
		stop,
		takeRecords
	};
}
function useAsyncState(promise, initialState, options) {
	var _globalThis$reportErr;
	const { immediate = true, delay = 0, onError = (_globalThis$reportErr = globalThis.reportError) !== null && _globalThis$reportErr !== void 0 ? _globalThis$reportErr : noop$1, onSuccess = noop$1, resetOnExecute = true, shallow = true, throwError } = options !== null && options !== void 0 ? options : {};
	const state = shallow ? shallowRef(initialState) : ref(initialState);
	const isReady = shallowRef(false);
	const isLoading = shallowRef(false);
	const error = shallowRef(void 0);
	let executionsCount = 0;
	async function execute(delay = 0, ...args) {
		const executionId = executionsCount += 1;
		if (resetOnExecute) state.value = toValue(initialState);
		error.value = void 0;
		isReady.value = false;
		isLoading.value = true;
		if (delay > 0) await promiseTimeout(delay);
		const _promise = typeof promise === "function" ? promise(...args) : promise;
		try {
			const data = await _promise;
			if (executionId === executionsCount) {
				state.value = data;
				isReady.value = true;
			}
			onSuccess(data);
			return data;
		} catch (e) {
			if (executionId === executionsCount) error.value = e;
			onError(e);
			if (throwError) throw e;
		} finally {
			if (executionId === executionsCount) isLoading.value = false;
		}
	}
	if (immediate) execute(delay);
	const shell = {
		state,
		isReady,
		isLoading,
		error,
		execute,
		executeImmediate: (...args) => execute(0, ...args)
	};
	function waitUntilIsLoaded() {
		return new Promise((resolve, reject) => {
			until(isLoading).toBe(false).then(() => resolve(shell)).catch(reject);
		});
	}
	return {
		...shell,
		then(onFulfilled, onRejected) {
			return waitUntilIsLoaded().then(onFulfilled, onRejected);
		}
	};
}
var _global = typeof globalThis !== "undefined" ? globalThis : typeof window !== "undefined" ? window : typeof global !== "undefined" ? global : typeof self !== "undefined" ? self : {};
var globalKey = "__vueuse_ssr_handlers__";
var handlers = getHandlers();
function getHandlers() {
	if (!(globalKey in _global)) _global[globalKey] = _global[globalKey] || {};
	return _global[globalKey];
}
function getSSRHandler(key, fallback) {
	return handlers[key] || fallback;
}
function guessSerializerType(rawInit) {
	return rawInit == null ? "any" : rawInit instanceof Set ? "set" : rawInit instanceof Map ? "map" : rawInit instanceof Date ? "date" : typeof rawInit === "boolean" ? "boolean" : typeof rawInit === "string" ? "string" : typeof rawInit === "object" ? "object" : !Number.isNaN(rawInit) ? "number" : "any";
}
var StorageSerializers = {
	boolean: {
		read: (v) => v === "true",
		write: (v) => String(v)
	},
	object: {
		read: (v) => JSON.parse(v),
		write: (v) => JSON.stringify(v)
	},
	number: {
		read: (v) => Number.parseFloat(v),
		write: (v) => String(v)
	},
	any: {
		read: (v) => v,
		write: (v) => String(v)
	},
	string: {
		read: (v) => v,
		write: (v) => String(v)
	},
	map: {
		read: (v) => new Map(JSON.parse(v)),
		write: (v) => JSON.stringify(Array.from(v.entries()))
	},
	set: {
		read: (v) => new Set(JSON.parse(v)),
		write: (v) => JSON.stringify(Array.from(v))
	},
	date: {
		read: (v) => new Date(v),
		write: (v) => v.toISOString()
	}
};
var customStorageEventName = "vueuse-storage";
function useStorage(key, defaults, storage, options = {}) {
	var _options$serializer;
	const { flush = "pre", deep = true, listenToStorageChanges = true, writeDefaults = true, mergeDefaults = false, shallow, window = defaultWindow, eventFilter, onError = (e) => {
		console.error(e);
	}, initOnMounted } = options;
	const data = (shallow ? shallowRef : ref)(typeof defaults === "function" ? defaults() : defaults);
	const keyComputed = computed(() => toValue(key));
	if (!storage) try {
		storage = getSSRHandler("getDefaultStorage", () => defaultWindow === null || defaultWindow === void 0 ? void 0 : defaultWindow.localStorage)();
	} catch (e) {
		onError(e);
	}
	if (!storage) return data;
	const rawInit = toValue(defaults);
	const type = guessSerializerType(rawInit);
	const serializer = (_options$serializer = options.serializer) !== null && _options$serializer !== void 0 ? _options$serializer : StorageSerializers[type];
	const { pause: pauseWatch, resume: resumeWatch } = watchPausable(data, (newValue) => write(newValue), {
		flush,
		deep,
		eventFilter
	});
	watch(keyComputed, () => update(), { flush });
	let firstMounted = false;
	const onStorageEvent = (ev) => {
		if (initOnMounted && !firstMounted) return;
		update(ev);
	};
	const onStorageCustomEvent = (ev) => {
		if (initOnMounted && !firstMounted) return;
		updateFromCustomEvent(ev);
	};
	if (window && listenToStorageChanges) if (storage instanceof Storage) useEventListener(window, "storage", onStorageEvent, { passive: true });
	else useEventListener(window, customStorageEventName, onStorageCustomEvent);
	if (initOnMounted) tryOnMounted(() => {
		firstMounted = true;
		update();
	});
	else update();
	function dispatchWriteEvent(oldValue, newValue) {
		if (window) {
			const payload = {
				key: keyComputed.value,
				oldValue,
				newValue,
				storageArea: storage
			};
			window.dispatchEvent(storage instanceof Storage ? new StorageEvent("storage", payload) : new CustomEvent(customStorageEventName, { detail: payload }));
		}
	}
	function write(v) {
		try {
			const oldValue = storage.getItem(keyComputed.value);
			if (v == null) {
				dispatchWriteEvent(oldValue, null);
				storage.removeItem(keyComputed.value);
			} else {
				const serialized = serializer.write(v);
				if (oldValue !== serialized) {
					storage.setItem(keyComputed.value, serialized);
					dispatchWriteEvent(oldValue, serialized);
				}
			}
		} catch (e) {
			onError(e);
		}
	}
	function read(event) {
		const rawValue = event ? event.newValue : storage.getItem(keyComputed.value);
		if (rawValue == null) {
			if (writeDefaults && rawInit != null) storage.setItem(keyComputed.value, serializer.write(rawInit));
			return rawInit;
		} else if (!event && mergeDefaults) {
			const value = serializer.read(rawValue);
			if (typeof mergeDefaults === "function") return mergeDefaults(value, rawInit);
			else if (type === "object" && !Array.isArray(value)) return {
				...rawInit,
				...value
			};
			return value;
		} else if (typeof rawValue !== "string") return rawValue;
		else return serializer.read(rawValue);
	}
	function update(event) {
		if (event && event.storageArea !== storage) return;
		if (event && event.key == null) {
			data.value = rawInit;
			return;
		}
		if (event && event.key !== keyComputed.value) return;
		pauseWatch();
		try {
			const serializedData = serializer.write(data.value);
			if (event === void 0 || (event === null || event === void 0 ? void 0 : event.newValue) !== serializedData) data.value = read(event);
		} catch (e) {
			onError(e);
		} finally {
			if (event) nextTick(resumeWatch);
			else resumeWatch();
		}
	}
	function updateFromCustomEvent(event) {
		update(event.detail);
	}
	return data;
}
function useResizeObserver(target, callback, options = {}) {
	const { window = defaultWindow, ...observerOptions } = options;
	let observer;
	const isSupported = useSupported(() => window && "ResizeObserver" in window);
	const cleanup = () => {
		if (observer) {
			observer.disconnect();
			observer = void 0;
		}
	};
	const stopWatch = watch(computed(() => {
		const _targets = toValue(target);
		return Array.isArray(_targets) ? _targets.map((el) => unrefElement(el)) : [unrefElement(_targets)];
	}), (els) => {
		cleanup();
		if (isSupported.value && window) {
			observer = new ResizeObserver(callback);
			for (const _el of els) if (_el) observer.observe(_el, observerOptions);
		}
	}, {
		immediate: true,
		flush: "post"
	});
	const stop = () => {
		cleanup();
		stopWatch();
	};
	tryOnScopeDispose(stop);
	return {
		isSupported,
		stop
	};
}
function useElementSize(target, initialSize = {
	width: 0,
	height: 0
}, options = {}) {
	const { window = defaultWindow, box = "content-box" } = options;
	const isSVG = computed(() => {
		var _unrefElement;
		return (_unrefElement = unrefElement(target)) === null || _unrefElement === void 0 || (_unrefElement = _unrefElement.namespaceURI) === null || _unrefElement === void 0 ? void 0 : _unrefElement.includes("svg");
	});
	const width = shallowRef(initialSize.width);
	const height = shallowRef(initialSize.height);
	const { stop: stop1 } = useResizeObserver(target, ([entry]) => {
		const boxSize = box === "border-box" ? entry.borderBoxSize : box === "content-box" ? entry.contentBoxSize : entry.devicePixelContentBoxSize;
		if (window && isSVG.value) {
			const $elem = unrefElement(target);
			if ($elem) {
				const rect = $elem.getBoundingClientRect();
				width.value = rect.width;
				height.value = rect.height;
			}
		} else if (boxSize) {
			const formatBoxSize = toArray(boxSize);
			width.value = formatBoxSize.reduce((acc, { inlineSize }) => acc + inlineSize, 0);
			height.value = formatBoxSize.reduce((acc, { blockSize }) => acc + blockSize, 0);
		} else {
			width.value = entry.contentRect.width;
			height.value = entry.contentRect.height;
		}
	}, options);
	tryOnMounted(() => {
		const ele = unrefElement(target);
		if (ele && "offsetWidth" in ele) if (box === "content-box" && window) {
			const cs = window.getComputedStyle(ele);
			const padX = Number.parseFloat(cs.paddingLeft) + Number.parseFloat(cs.paddingRight);
			const padY = Number.parseFloat(cs.paddingTop) + Number.parseFloat(cs.paddingBottom);
			const bdX = Number.parseFloat(cs.borderLeftWidth) + Number.parseFloat(cs.borderRightWidth);
			const bdY = Number.parseFloat(cs.borderTopWidth) + Number.parseFloat(cs.borderBottomWidth);
			width.value = ele.offsetWidth - padX - bdX;
			height.value = ele.offsetHeight - padY - bdY;
		} else {
			width.value = ele.offsetWidth;
			height.value = ele.offsetHeight;
		}
		else if (ele) {
			width.value = initialSize.width;
			height.value = initialSize.height;
		}
	});
	const stop2 = watch(() => unrefElement(target), (ele) => {
		width.value = ele ? initialSize.width : 0;
		height.value = ele ? initialSize.height : 0;
	});
	function stop() {
		stop1();
		stop2();
	}
	return {
		width,
		height,
		stop
	};
}
function useSessionStorage(key, initialValue, options = {}) {
	const { window = defaultWindow } = options;
	return useStorage(key, initialValue, window === null || window === void 0 ? void 0 : window.sessionStorage, options);
}
var LONGEST_WAIT$2 = 3e3;
async function whenFirstTabIsDrawn() {
	await whenTabsRestored();
	await new Promise(requestAnimationFrame);
	await promiseTimeout(0);
}
var hasStarted;
function whenHostHasStarted() {
	return hasStarted ??= Promise.any([whenFirstTabIsDrawn(), promiseTimeout(LONGEST_WAIT$2)]);
}
var mutesSchema = pipe(string(), parseJson$1(), array(object({
	node_type: string(),
	rule: string()
})));
function parseMutes(stored) {
	const { success, output } = safeParse(mutesSchema, stored);
	return success ? output : [];
}
function covers(mute, other) {
	return mute.node_type === other.node_type && mute.rule === other.rule;
}
function withMute(mutes, { node_type, rule }, isOn) {
	const others = mutes.filter((mute) => !covers(mute, {
		node_type,
		rule
	}));
	return isOn ? [...others, {
		node_type,
		rule
	}] : others;
}
function mutedFindings(findings, mutes) {
	const isMuted = (finding) => mutes.some((mute) => covers(mute, finding));
	const origins = findings.filter((finding) => !finding.inherited_from);
	function hasMutedOrigin({ inherited_from, rule }) {
		const onNode = origins.filter(({ node_id }) => node_id === inherited_from);
		const alike = onNode.filter((origin) => origin.rule === rule);
		const candidates = alike.length > 0 ? alike : onNode;
		return candidates.length > 0 && candidates.every(isMuted);
	}
	return new Set(findings.filter((it) => isMuted(it) || hasMutedOrigin(it)));
}
var modes = [
	"off",
	"report",
	"image",
	"all",
	"error"
];
var severities = [
	"error",
	"warning",
	"note"
];
var mode = picklist(modes);
var text = string();
var optionalText$1 = nullable(text);
var findingSchema = object({
	node_id: text,
	node_type: text,
	pack: text,
	pack_version: optionalText$1,
	output_index: nullable(number()),
	output_name: optionalText$1,
	type: optionalText$1,
	rule: text,
	severity: picklist(severities),
	expected: text,
	received: text,
	message: text,
	impact: text,
	hint: text,
	params: record(text, text),
	converted: boolean(),
	repaired_by: nullable(mode),
	cached: boolean(),
	inherited_from: optionalText$1,
	consumer: nullable(object({
		node_id: text,
		node_type: text,
		input_name: text
	})),
	in_expansion: boolean()
});
var reportSchema = object({
	prompt_id: text,
	mode,
	status: picklist([
		"running",
		"success",
		"error",
		"interrupted"
	]),
	started: number(),
	failure: nullable(object({
		node_id: text,
		node_type: text,
		causes: array(number())
	})),
	findings: array(findingSchema)
});
var newsSchema = object({
	prompt_id: text,
	start: number(),
	findings: array(findingSchema)
});
var statusSchema = object({
	default_mode: mode,
	problem: optionalText$1,
	unsupported: optionalText$1,
	versions: object({
		backtrail: optionalText$1,
		comfyui: text,
		python: text,
		torch: text
	})
});
function rank$1({ inherited_from, severity }) {
	return (inherited_from ? severities.length : 0) + severities.indexOf(severity);
}
function groupByNode(findings) {
	const groups = new Map();
	for (const finding of [...findings].sort((a, b) => rank$1(a) - rank$1(b))) {
		const { node_id: nodeId, inherited_from } = finding;
		const group = groups.get(nodeId);
		if (group?.findings.some((other) => inherited_from && other.inherited_from === inherited_from)) continue;
		if (group) group.findings.push(finding);
		else groups.set(nodeId, {
			nodeId,
			findings: [finding],
			isOrigin: !inherited_from
		});
	}
	return [...groups.values()];
}
function outlineOf(report, mutes) {
	const { findings, failure } = report;
	const muted = mutedFindings(findings, mutes);
	const causes = new Set(failure?.causes.flatMap((at) => findings[at] ?? []));
	const others = findings.filter((it) => !causes.has(it) && !muted.has(it) && it.severity !== "note");
	return {
		causes: groupByNode([...causes]),
		others: groupByNode(others),
		muted
	};
}
function faultsIn({ causes, others, muted }) {
	return [...causes, ...others].flatMap((group) => group.findings).filter((finding) => !finding.inherited_from && !muted.has(finding));
}
function marksOf({ causes, others, muted }) {
	const marks = [...causes, ...others].flatMap((group) => group.findings).filter((finding) => !muted.has(finding)).map((finding) => ({
		executionId: finding.node_id,
		nodeType: finding.in_expansion ? void 0 : finding.node_type,
		tone: finding.inherited_from || finding.converted ? "note" : finding.severity,
		count: finding.inherited_from ? 0 : 1
	}));
	return severities.flatMap((tone) => marks.filter((mark) => mark.tone === tone).map((it) => ({
		...it,
		tone
	})));
}
function isAhead(report, other) {
	if (report.started !== other.started) return report.started > other.started;
	if (other.status !== "running") return false;
	return report.status !== "running" || report.findings.length > other.findings.length;
}
function mergeReports(known, arrived) {
	const byId = new Map(known.map((report) => [report.prompt_id, report]));
	for (const report of arrived) {
		const other = byId.get(report.prompt_id);
		if (!other || isAhead(report, other)) byId.set(report.prompt_id, report);
	}
	return [...byId.values()].sort((a, b) => b.started - a.started).slice(0, 50);
}
function withNews(known, news) {
	const report = known.find(({ prompt_id }) => prompt_id === news.prompt_id);
	if (!report || report.findings.length < news.start) return void 0;
	const findings = [...report.findings.slice(0, news.start), ...news.findings];
	return mergeReports(known, [{
		...report,
		findings
	}]);
}
function withLostRunsEnded(known, lostIds) {
	return known.map((report) => report.status === "running" && lostIds.has(report.prompt_id) ? {
		...report,
		status: "interrupted"
	} : report);
}
var useRunTabsStore = defineStore("runTabs", () => {
	const runs = useSessionStorage("Backtrail.Types.Runs", [], {
		shallow: true,
		writeDefaults: false,
		listenToStorageChanges: false
	});
	const active = shallowRef();
	function runOf(promptId) {
		return runs.value.find((run) => run.promptId === promptId);
	}
	function isTabOf(run, tab) {
		if (tab.path !== run?.path) return false;
		return tab.isSaved || !tab.state || tab.state.id === run.rootId;
	}
	function nameOf(promptId) {
		return runOf(promptId)?.name;
	}
	function tabOf(promptId) {
		const run = runOf(promptId);
		return [
			active.value ?? [],
			openWorkflows(),
			savedWorkflows()
		].flat().find((tab) => isTabOf(run, tab));
	}
	function isActive(promptId) {
		return !!active.value && isTabOf(runOf(promptId), active.value);
	}
	function move(from, to) {
		if (!runs.value.some((run) => run.path === from)) return;
		runs.value = runs.value.map((run) => run.path === from ? {
			...run,
			...to
		} : run);
		triggerRef(active);
	}
	function start() {
		active.value = activeWorkflow();
		onActiveWorkflowChanged((tab) => active.value = tab);
		onRunQueued(({ promptId, tab, workflow }) => {
			if (!tab) return;
			const run = {
				promptId,
				name: tab.name,
				path: tab.path
			};
			const earlier = runs.value.slice(0, 999);
			runs.value = [{
				...run,
				rootId: workflow?.id
			}, ...earlier];
		});
		onWorkflowRenamed(({ name, path }, from) => move(from, {
			name,
			path
		}));
		onWorkflowClosed(({ name, path, isSaved }) => {
			if (!isSaved) move(path, {
				name,
				path: null
			});
		});
	}
	return {
		nameOf,
		tabOf,
		isActive,
		start
	};
});
function fetchServer(route, options) {
	return comfyApi().fetchApi(route, options);
}
function expectOk(response, what) {
	if (response.ok) return response;
	throw new Error(`${what}: ${response.status} ${response.statusText}`);
}
function currentUser() {
	return comfyApi().user || "default";
}
async function fetchServerState() {
	const response = await fetchServer("/backtrail/status");
	if (response.status === 404) return { kind: "missing" };
	const answer = await expectOk(response, "/backtrail/status").json();
	return {
		kind: "answered",
		status: parse$1(statusSchema, answer)
	};
}
async function fetchReports() {
	const id = clientId();
	if (!id) return [];
	const route = "/backtrail/findings";
	const response = await fetchServer(`${route}?client_id=${encodeURIComponent(id)}`);
	return parse$1(array(reportSchema), await expectOk(response, route).json());
}
var _virtual_host_texts_default = {
	"settings": {
		"Backtrail_Types_Mode": {
			"name": "What to do about values of the wrong form",
			"tooltip": "Sent with each run. Report never changes a value or a run. A conversion is made only where it has one reading.",
			"options": {
				"server": "Server default",
				"off": "Off",
				"report": "Report",
				"image": "Convert images",
				"all": "Convert all types",
				"error": "Stop at the first error"
			}
		},
		"Backtrail_History_AutoCapture": {
			"name": "Keep a version after each edit",
			"tooltip": "Saves, runs and snapshots are kept either way."
		},
		"Backtrail_History_CaptureOnLoad": {
			"name": "Keep a version when a workflow opens",
			"tooltip": "Only if it differs from the newest version."
		},
		"Backtrail_History_Delay": {
			"name": "Seconds to wait after an edit",
			"tooltip": "Edits closer together become one version. Steady editing is captured every 30 seconds."
		},
		"Backtrail_History_MaxVersions": {
			"name": "Automatic versions to keep for each workflow",
			"tooltip": "Older ones are thinned out at the next capture. Snapshots and named, noted, pinned or imported versions are always kept."
		},
		"Backtrail_History_MaxAgeDays": {
			"name": "Days to keep automatic versions",
			"tooltip": "0 is no limit. A workflow’s newest version is always kept."
		},
		"Backtrail_History_ServerCopy": {
			"name": "Keep a copy on the server",
			"tooltip": "In your ComfyUI user folder. Without it, clearing the browser’s data or changing the address loses the history."
		},
		"Backtrail_Navigation_Enabled": {
			"name": "Back, Forward and links",
			"tooltip": "Gives every workflow, subgraph and node an address. Off leaves the address bar to ComfyUI. Applies after a reload."
		},
		"Backtrail_Navigation_ShowButtons": {
			"name": "Show the buttons",
			"tooltip": "Back, Forward, Go to and Copy link, beside Run. Without them the breadcrumb has more room. Applies after a reload."
		},
		"Backtrail_Navigation_StayInComfyUI": {
			"name": "Stay in ComfyUI",
			"tooltip": "Back on the first place does nothing, instead of leaving the page."
		}
	},
	"commands": {
		"Workspace_ToggleSidebarTab_backtrail-types": { "label": "Toggle Types Sidebar" },
		"Backtrail_History_TakeSnapshot": { "label": "Take a snapshot of the workflow" },
		"Backtrail_History_TogglePause": { "label": "Pause or resume history" },
		"Backtrail_History_ShowTimeline": { "label": "Show the timeline of versions" },
		"Workspace_ToggleBottomPanelTab_backtrail-timeline": { "label": "Toggle Timeline Bottom Panel" },
		"Backtrail_History_Import": { "label": "Import files into history" },
		"Backtrail_History_ImportSnapshotManager": { "label": "Import from Snapshot Manager" },
		"Backtrail_History_Export": { "label": "Export this workflow's history" },
		"Backtrail_History_ExportAll": { "label": "Export all histories" },
		"Backtrail_History_CompareWithFile": { "label": "Compare the canvas with a file" },
		"Backtrail_History_TakeValues": { "label": "Take values from a file" },
		"Backtrail_History_BrowseWorkflows": { "label": "Browse the histories of all workflows" },
		"Backtrail_History_SaveTabSet": { "label": "Save the open workflows as a tab set" },
		"Backtrail_History_ShowTabSets": { "label": "Show tab sets" },
		"Workspace_ToggleSidebarTab_backtrail-history": { "label": "Toggle History Sidebar" },
		"Backtrail_Navigation_Back": { "label": "Back" },
		"Backtrail_Navigation_Forward": { "label": "Forward" },
		"Backtrail_Navigation_CopyLink": { "label": "Copy link" },
		"Backtrail_Navigation_GoTo": { "label": "Go to…" },
		"Backtrail_Navigation_AddBookmark": { "label": "Bookmark this place" },
		"Backtrail_Navigation_Bookmark1": { "label": "Go to bookmark 1" },
		"Backtrail_Navigation_Bookmark2": { "label": "Go to bookmark 2" },
		"Backtrail_Navigation_Bookmark3": { "label": "Go to bookmark 3" },
		"Backtrail_Navigation_Bookmark4": { "label": "Go to bookmark 4" },
		"Backtrail_Navigation_Bookmark5": { "label": "Go to bookmark 5" },
		"Backtrail_Navigation_Bookmark6": { "label": "Go to bookmark 6" },
		"Backtrail_Navigation_Bookmark7": { "label": "Go to bookmark 7" },
		"Backtrail_Navigation_Bookmark8": { "label": "Go to bookmark 8" },
		"Backtrail_Navigation_Bookmark9": { "label": "Go to bookmark 9" }
	}
};
function hostTextKey(kind, id, field) {
	return `${kind}.${id.replaceAll(".", "_")}.${field}`;
}
function hostText(kind, id, field) {
	const text = hostTextKey(kind, id, field).split(".").reduce((texts, name) => typeof texts === "object" ? texts[name] : void 0, _virtual_host_texts_default);
	return typeof text === "string" ? text : void 0;
}
function englishLabel(commandId) {
	return hostText("commands", commandId, "label") ?? commandId;
}
function shownLabel(commandId) {
	const key = hostTextKey("commands", commandId, "label");
	const text = hostGlobals().$t?.(key) ?? key;
	return text === key ? englishLabel(commandId) : text;
}
function readSetting({ defaultValue, range, options }, stored) {
	if (typeof stored !== typeof defaultValue) return defaultValue;
	if (options && !options.includes(stored)) return defaultValue;
	if (!range || typeof stored !== "number") return stored;
	return Math.min(range.max, Math.max(range.min, stored));
}
function controlOf(spec) {
	const { id, range, options } = spec;
	if (spec.hidden) return { type: "hidden" };
	if (options) return {
		type: "combo",
		options: options.map((value) => ({
			value,
			text: hostText("settings", id, `options.${value}`) ?? String(value)
		}))
	};
	if (range) {
		const attrs = {
			min: range.min,
			max: range.max,
			step: 1
		};
		return {
			type: range.slider ? "slider" : "number",
			attrs
		};
	}
	return { type: typeof spec.defaultValue === "boolean" ? "boolean" : "text" };
}
function defineSetting(spec) {
	const current = shallowRef(spec.defaultValue);
	return {
		get value() {
			return current.value;
		},
		set: (value) => extensionManager().setting.set(spec.id, value),
		describe: () => ({
			id: spec.id,
			name: hostText("settings", spec.id, "name") ?? spec.id,
			tooltip: hostText("settings", spec.id, "tooltip"),
			defaultValue: spec.defaultValue,
			...controlOf(spec),
			onChange: (stored) => {
				current.value = readSetting(spec, stored);
			}
		})
	};
}
function hostSetting(id) {
	return extensionManager().setting.get(id);
}
function onHostSettingChanged(id, listener) {
	comfyApp().ui.settings.addEventListener(`${id}.change`, (event) => listener(event.detail.value));
}
var modeChoices = ["server", ...modes];
var modeSetting = defineSetting({
	id: "Backtrail.Types.Mode",
	defaultValue: "server",
	options: modeChoices
});
var mutedSetting = defineSetting({
	id: "Backtrail.Types.Muted",
	defaultValue: "[]",
	hidden: true
});
var useConformanceStore = defineStore("conformance", () => {
	const runTabs = useRunTabsStore();
	const server = shallowRef({ kind: "loading" });
	const reports = shallowRef([]);
	const chosenId = shallowRef();
	const lastEndedId = shallowRef();
	const status = computed(() => server.value.kind === "answered" ? server.value.status : void 0);
	const mode = computed(() => modeSetting.value === "server" ? status.value?.default_mode : modeSetting.value);
	const mutes = computed(() => parseMutes(mutedSetting.value));
	const report = computed(() => find(chosenId.value) ?? reports.value[0]);
	const outline = computed(() => report.value && outlineOf(report.value, mutes.value));
	const count = computed(() => outline.value ? faultsIn(outline.value).length : 0);
	const marks = computed(() => {
		const marked = [report.value, ...reports.value].find((it) => it && runTabs.isActive(it.prompt_id));
		return marked ? marksOf(outlineOf(marked, mutes.value)) : [];
	});
	function find(promptId) {
		return reports.value.find((it) => it.prompt_id === promptId);
	}
	async function refresh() {
		try {
			const lostIds = new Set(reports.value.map((it) => it.prompt_id));
			const state = await fetchServerState();
			const fetched = state.kind === "answered" ? await fetchReports() : [];
			for (const { prompt_id } of fetched) lostIds.delete(prompt_id);
			const known = withLostRunsEnded(reports.value, lostIds);
			reports.value = mergeReports(known, fetched);
			server.value = state;
		} catch (error) {
			server.value = {
				kind: "failed",
				reason: errorMessage(error)
			};
		}
	}
	async function complete(promptId) {
		if (server.value.kind === "missing" || status.value?.unsupported) return;
		if ((find(promptId)?.status ?? "running") === "running") await refresh();
	}
	function countFindings(promptId) {
		const counted = find(promptId);
		return (counted ? faultsIn(outlineOf(counted, mutes.value)) : []).filter(({ severity }) => severity !== "note").length;
	}
	function setMuted(mute, isOn) {
		return mutedSetting.set(JSON.stringify(withMute(mutes.value, mute, isOn)));
	}
	function receiveReport(data) {
		const arrived = parse$1(reportSchema, data);
		if (!find(arrived.prompt_id)) chosenId.value = void 0;
		reports.value = mergeReports(reports.value, [arrived]);
		if (server.value.kind === "failed") refresh();
	}
	function receiveNews(data) {
		const updated = withNews(reports.value, parse$1(newsSchema, data));
		if (updated) reports.value = updated;
		else refresh();
	}
	function start() {
		runTabs.start();
		addRunExtraData("backtrail", () => ({
			mode: modeSetting.value === "server" ? void 0 : modeSetting.value,
			muted: mutes.value
		}));
		onServerMessage("backtrail.report", receiveReport);
		onServerMessage("backtrail.findings", receiveNews);
		onRunEnded(({ promptId }) => {
			lastEndedId.value = promptId;
			complete(promptId);
		});
		onReconnected(refresh);
		watch(marks, setNodeMarks);
		return whenHostHasStarted().then(refresh);
	}
	return {
		server,
		status,
		mode,
		mutes,
		reports,
		chosenId,
		lastEndedId,
		report,
		outline,
		count,
		refresh,
		complete,
		countFindings,
		setMuted,
		start
	};
});
var portsKey = Symbol("conformance");
function usePorts() {
	const ports = inject(portsKey);
	if (!ports) throw new Error("The Types tab was mounted without its ports.");
	return ports;
}
var BtButton_default = defineComponent({
	__name: "BtButton",
	props: {
		label: {},
		icon: {},
		iconOnly: { type: Boolean },
		kind: {}
	},
	setup(__props) {
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("button", {
				type: "button",
				class: normalizeClass(["bt-button", [__props.kind && `bt-button-${__props.kind}`, { "bt-button-icon": __props.iconOnly }]]),
				title: __props.iconOnly ? __props.label : void 0,
				"aria-label": __props.iconOnly ? __props.label : void 0
			}, [__props.icon ? (openBlock(), createElementBlock("i", {
				key: 0,
				class: normalizeClass(__props.icon),
				"aria-hidden": "true"
			}, null, 2)) : createCommentVNode("", true), !__props.iconOnly ? (openBlock(), createElementBlock("span", { key: 1 }, toDisplayString$1(__props.label), 1)) : createCommentVNode("", true)], 10, ["title", "aria-label"]);
		};
	}
});
function keepKeysFromHost(event) {
	if (!event.ctrlKey && !event.metaKey && !event.altKey) event.stopPropagation();
}
function keepTabInside(event, container) {
	const stops = [...container.querySelectorAll("*")].filter((element) => element.tabIndex >= 0 && !element.matches(":disabled") && element.getClientRects().length > 0);
	if (event.shiftKey) stops.reverse();
	const leavesBackwards = event.shiftKey && event.target === container;
	if (event.target !== stops.at(-1) && !leavesBackwards) return;
	event.preventDefault();
	stops[0]?.focus();
}
function keepFocusInside({ target, currentTarget }) {
	const [left, container] = [target, currentTarget];
	requestAnimationFrame(() => {
		if (document.activeElement !== document.body) return;
		if (!left.isConnected || left.matches(":disabled") || container.matches("[aria-modal]")) container.focus();
	});
}
var BtPanel_default = defineComponent({
	__name: "BtPanel",
	props: { title: {} },
	setup(__props) {
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("section", {
				class: "bt-panel",
				"aria-label": __props.title,
				tabindex: "-1",
				onKeydown: _cache[0] || (_cache[0] = (...args) => unref(keepKeysFromHost) && unref(keepKeysFromHost)(...args)),
				onFocusout: _cache[1] || (_cache[1] = (...args) => unref(keepFocusInside) && unref(keepFocusInside)(...args))
			}, [
				createBaseVNode("div", { class: "bt-panel-header" }, [createBaseVNode("h2", { class: "bt-panel-title bt-truncate" }, toDisplayString$1(__props.title), 1), renderSlot(_ctx.$slots, "actions")]),
				_ctx.$slots.toolbar ? (openBlock(), createElementBlock("div", {
					key: 0,
					class: "bt-panel-toolbar"
				}, [renderSlot(_ctx.$slots, "toolbar")])) : createCommentVNode("", true),
				createBaseVNode("div", { class: "bt-panel-body" }, [renderSlot(_ctx.$slots, "default")]),
				_ctx.$slots.footer ? (openBlock(), createElementBlock("div", {
					key: 1,
					class: "bt-panel-footer"
				}, [renderSlot(_ctx.$slots, "footer")])) : createCommentVNode("", true)
			], 40, ["aria-label"]);
		};
	}
});
var BtState_default = defineComponent({
	__name: "BtState",
	props: {
		kind: { default: "empty" },
		icon: {},
		title: {},
		hint: {}
	},
	setup(__props) {
		const icons = {
			empty: "pi pi-inbox",
			loading: "pi pi-spinner pi-spin",
			failed: "pi pi-exclamation-triangle"
		};
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", {
				class: "bt-state",
				role: __props.kind === "failed" ? "alert" : "status"
			}, [
				createBaseVNode("i", {
					class: normalizeClass(["bt-state-icon", __props.icon ?? icons[__props.kind]]),
					"aria-hidden": "true"
				}, null, 2),
				createBaseVNode("strong", null, toDisplayString$1(__props.title), 1),
				__props.hint ? (openBlock(), createElementBlock("span", {
					key: 0,
					class: "bt-muted"
				}, toDisplayString$1(__props.hint), 1)) : createCommentVNode("", true),
				renderSlot(_ctx.$slots, "default")
			], 8, ["role"]);
		};
	}
});
var toastMilliseconds = {
	success: 3e3,
	info: 5e3,
	warn: 8e3,
	error: 12e3
};
function toast(severity, summary, detail) {
	const life = toastMilliseconds[severity];
	extensionManager().toast.add({
		severity,
		summary,
		detail,
		life
	});
}
async function attempt(action, failureSummary = t("common.failed")) {
	try {
		await action();
	} catch (error) {
		logError(failureSummary, error);
		toast("error", failureSummary, errorMessage(error));
	}
}
async function confirm(question) {
	return await extensionManager().dialog.confirm({
		title: question.title,
		message: question.message,
		type: question.destructive ? "delete" : "default",
		itemList: question.items
	}) === true;
}
function ignoreHeldEnter(signal) {
	let pressedSince = false;
	const options = {
		capture: true,
		signal
	};
	addEventListener("keydown", (event) => pressedSince ||= !event.repeat, options);
	addEventListener("keyup", (event) => {
		if (event.key === "Enter" && !pressedSince) event.stopPropagation();
	}, options);
}
async function prompt(question) {
	const asking = new AbortController();
	ignoreHeldEnter(asking.signal);
	try {
		const { dialog } = extensionManager();
		return await dialog.prompt(question) ?? void 0;
	} finally {
		asking.abort();
	}
}
function displayTitle(titleOrType) {
	return (globalThis.LiteGraph?.registered_node_types)?.[titleOrType]?.title ?? titleOrType;
}
var MutedRules_default = defineComponent({
	__name: "MutedRules",
	setup(__props) {
		const store = useConformanceStore();
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("details", { class: "bt-mutes" }, [createBaseVNode("summary", null, toDisplayString$1(unref(t)("types.mutedRules", unref(store).mutes.length)), 1), createBaseVNode("ul", null, [(openBlock(true), createElementBlock(Fragment, null, renderList(unref(store).mutes, (mute) => {
				return openBlock(), createElementBlock("li", { key: `${mute.node_type} ${mute.rule}` }, [createBaseVNode("span", null, toDisplayString$1(unref(displayTitle)(mute.node_type)) + ": " + toDisplayString$1(mute.rule), 1), createVNode(BtButton_default, {
					label: unref(t)("types.unmuteRule", {
						rule: mute.rule,
						node: unref(displayTitle)(mute.node_type)
					}),
					icon: "pi pi-times",
					"icon-only": "",
					onClick: ($event) => unref(attempt)(() => unref(store).setMuted(mute, false))
				}, null, 8, ["label", "onClick"])]);
			}), 128))])]);
		};
	}
});
var BtNotice_default = defineComponent({
	__name: "BtNotice",
	props: { severity: { default: "info" } },
	setup(__props) {
		const icons = {
			info: "pi pi-info-circle",
			warning: "pi pi-exclamation-triangle",
			error: "pi pi-times-circle"
		};
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", {
				class: normalizeClass(["bt-notice", `bt-notice-${__props.severity}`]),
				role: __props.severity === "info" ? "status" : "alert"
			}, [createBaseVNode("i", {
				class: normalizeClass(icons[__props.severity]),
				"aria-hidden": "true"
			}, null, 2), createBaseVNode("div", { class: "bt-notice-text" }, [renderSlot(_ctx.$slots, "default"), _ctx.$slots.actions ? (openBlock(), createElementBlock("div", {
				key: 0,
				class: "bt-notice-actions"
			}, [renderSlot(_ctx.$slots, "actions")])) : createCommentVNode("", true)])], 10, ["role"]);
		};
	}
});
function f(...e) {
	if (e) {
		let t = [];
		for (let i = 0; i < e.length; i++) {
			let n = e[i];
			if (!n) continue;
			let s = typeof n;
			if (s === "string" || s === "number") t.push(n);
			else if (s === "object") {
				let c = Array.isArray(n) ? [f(...n)] : Object.entries(n).map(([r, o]) => o ? r : void 0);
				t = c.length ? t.concat(c.filter((r) => !!r)) : t;
			}
		}
		return t.join(" ").trim();
	}
}
function x$1(t) {
	for (let e of document == null ? void 0 : document.styleSheets) try {
		for (let o of e == null ? void 0 : e.cssRules) for (let n of o == null ? void 0 : o.style) if (t.test(n)) return {
			name: n,
			value: o.style.getPropertyValue(n).trim()
		};
	} catch (o) {}
	return null;
}
function w(t) {
	let e = {
		width: 0,
		height: 0
	};
	if (t) {
		let [o, n] = [t.style.visibility, t.style.display], r = t.getBoundingClientRect();
		t.style.visibility = "hidden", t.style.display = "block", e.width = r.width || t.offsetWidth, e.height = r.height || t.offsetHeight, t.style.display = n, t.style.visibility = o;
	}
	return e;
}
function h() {
	let t = window, e = document, o = e.documentElement, n = e.getElementsByTagName("body")[0];
	return {
		width: t.innerWidth || o.clientWidth || n.clientWidth,
		height: t.innerHeight || o.clientHeight || n.clientHeight
	};
}
function E(t) {
	return t ? Math.abs(t.scrollLeft) : 0;
}
function k() {
	let t = document.documentElement;
	return (window.pageXOffset || E(t)) - (t.clientLeft || 0);
}
function $() {
	let t = document.documentElement;
	return (window.pageYOffset || t.scrollTop) - (t.clientTop || 0);
}
function V(t) {
	return t ? getComputedStyle(t).direction === "rtl" : !1;
}
function D(t, e, o = !0) {
	var n, r, i, l;
	if (t) {
		let d = t.offsetParent ? {
			width: t.offsetWidth,
			height: t.offsetHeight
		} : w(t), s = d.height, a = d.width, u = e.offsetHeight, p = e.offsetWidth, f = e.getBoundingClientRect(), g = $(), it = k(), lt = h(), L, N, ot = "top";
		f.top + u + s > lt.height ? (L = f.top + g - s, ot = "bottom", L < 0 && (L = g)) : L = u + f.top + g, f.left + a > lt.width ? N = Math.max(0, f.left + it + p - a) : N = f.left + it, V(t) ? t.style.insetInlineEnd = N + "px" : t.style.insetInlineStart = N + "px", t.style.top = L + "px", t.style.transformOrigin = ot, o && (t.style.marginTop = ot === "bottom" ? `calc(${(r = (n = x$1(/-anchor-gutter$/)) == null ? void 0 : n.value) != null ? r : "2px"} * -1)` : (l = (i = x$1(/-anchor-gutter$/)) == null ? void 0 : i.value) != null ? l : "");
	}
}
function S(t, e) {
	t && (typeof e == "string" ? t.style.cssText = e : Object.entries(e || {}).forEach(([o, n]) => t.style[o] = n));
}
function v(t, e) {
	if (t instanceof HTMLElement) {
		let o = t.offsetWidth;
		if (e) {
			let n = getComputedStyle(t);
			o += parseFloat(n.marginLeft) + parseFloat(n.marginRight);
		}
		return o;
	}
	return 0;
}
function y(t) {
	if (t) {
		let e = t.parentNode;
		return e && e instanceof ShadowRoot && e.host && (e = e.host), e;
	}
	return null;
}
function c$1(t) {
	return typeof Element != "undefined" ? t instanceof Element : t !== null && typeof t == "object" && t.nodeType === 1 && typeof t.nodeName == "string";
}
function Y(t, e) {
	return c$1(t) ? Array.from(t.querySelectorAll(e)) : [];
}
function z(t, e) {
	return c$1(t) ? t.matches(e) ? t : t.querySelector(e) : null;
}
function bt(t, e) {
	t && document.activeElement !== t && t.focus(e);
}
function M(t, e = []) {
	let o = y(t);
	return o === null ? e : M(o, e.concat([o]));
}
function At(t) {
	let e = [];
	if (t) {
		let o = M(t), n = /(auto|scroll)/, r = (i) => {
			try {
				let l = window.getComputedStyle(i, null);
				return n.test(l.getPropertyValue("overflow")) || n.test(l.getPropertyValue("overflowX")) || n.test(l.getPropertyValue("overflowY"));
			} catch (l) {
				return !1;
			}
		};
		for (let i of o) {
			let l = i.nodeType === 1 && i.dataset.scrollselectors;
			if (l) {
				let d = l.split(",");
				for (let s of d) {
					let a = z(i, s);
					a && r(a) && e.push(a);
				}
			}
			i.nodeType !== 9 && r(i) && e.push(i);
		}
	}
	return e;
}
function tt() {
	return !!(typeof window != "undefined" && window.document && window.document.createElement);
}
function Yt() {
	return "ontouchstart" in window || navigator.maxTouchPoints > 0 || navigator.msMaxTouchPoints > 0;
}
function s() {
	let r = new Map();
	return {
		on(e, t) {
			let n = r.get(e);
			return n ? n.push(t) : n = [t], r.set(e, n), this;
		},
		off(e, t) {
			let n = r.get(e);
			return n && n.splice(n.indexOf(t) >>> 0, 1), this;
		},
		emit(e, t) {
			let n = r.get(e);
			n && n.forEach((i) => {
				i(t);
			});
		},
		clear() {
			r.clear();
		}
	};
}
function c(e) {
	return typeof e == "function" && "call" in e && "apply" in e;
}
function m(e, ...t) {
	return c(e) ? e(...t) : e;
}
function g() {
	let r = [], i = (e, n, t = 999) => {
		let s = u(e, n, t), o = s.value + (s.key === e ? 0 : t) + 1;
		return r.push({
			key: e,
			value: o
		}), o;
	}, d = (e) => {
		r = r.filter((n) => n.value !== e);
	}, a = (e, n) => u(e, n).value, u = (e, n, t = 0) => [...r].reverse().find((s) => n ? !0 : s.key === e) || {
		key: e,
		value: t
	}, l = (e) => e && parseInt(e.style.zIndex, 10) || 0;
	return {
		get: l,
		set: (e, n, t) => {
			n && (n.style.zIndex = String(i(e, !0, t)));
		},
		clear: (e) => {
			e && (d(l(e)), e.style.zIndex = "");
		},
		getCurrent: (e) => a(e, !0)
	};
}
var x = g();
function _typeof$1(o) {
	"@babel/helpers - typeof";
	return _typeof$1 = "function" == typeof Symbol && "symbol" == typeof Symbol.iterator ? function(o) {
		return typeof o;
	} : function(o) {
		return o && "function" == typeof Symbol && o.constructor === Symbol && o !== Symbol.prototype ? "symbol" : typeof o;
	}, _typeof$1(o);
}
function _classCallCheck$1(a, n) {
	if (!(a instanceof n)) throw new TypeError("Cannot call a class as a function");
}
function _defineProperties$1(e, r) {
	for (var t = 0; t < r.length; t++) {
		var o = r[t];
		o.enumerable = o.enumerable || false, o.configurable = true, "value" in o && (o.writable = true), Object.defineProperty(e, _toPropertyKey$1(o.key), o);
	}
}
function _createClass$1(e, r, t) {
	return r && _defineProperties$1(e.prototype, r), Object.defineProperty(e, "prototype", { writable: false }), e;
}
function _toPropertyKey$1(t) {
	var i = _toPrimitive$1(t, "string");
	return "symbol" == _typeof$1(i) ? i : i + "";
}
function _toPrimitive$1(t, r) {
	if ("object" != _typeof$1(t) || !t) return t;
	var e = t[Symbol.toPrimitive];
	if (void 0 !== e) {
		var i = e.call(t, r);
		if ("object" != _typeof$1(i)) return i;
		throw new TypeError("@@toPrimitive must return a primitive value.");
	}
	return String(t);
}
var ConnectedOverlayScrollHandler = function() {
	function ConnectedOverlayScrollHandler(element) {
		var listener = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : function() {};
		_classCallCheck$1(this, ConnectedOverlayScrollHandler);
		this.element = element;
		this.listener = listener;
	}
	return _createClass$1(ConnectedOverlayScrollHandler, [
		{
			key: "bindScrollListener",
			value: function bindScrollListener() {
				this.scrollableParents = At(this.element);
				for (var i = 0; i < this.scrollableParents.length; i++) this.scrollableParents[i].addEventListener("scroll", this.listener);
			}
		},
		{
			key: "unbindScrollListener",
			value: function unbindScrollListener() {
				if (this.scrollableParents) for (var i = 0; i < this.scrollableParents.length; i++) this.scrollableParents[i].removeEventListener("scroll", this.listener);
			}
		},
		{
			key: "destroy",
			value: function destroy() {
				this.unbindScrollListener();
				this.element = null;
				this.listener = null;
				this.scrollableParents = null;
			}
		}
	]);
}();
var OverlayEventBus = s();
var script$3 = {
	name: "Portal",
	props: {
		appendTo: {
			type: [String, Object],
			"default": "body"
		},
		disabled: {
			type: Boolean,
			"default": false
		}
	},
	data: function data() {
		return { mounted: false };
	},
	mounted: function mounted() {
		this.mounted = tt();
	},
	computed: { inline: function inline() {
		return this.disabled || this.appendTo === "self";
	} }
};
function render$3(_ctx, _cache, $props, $setup, $data, $options) {
	return $options.inline ? renderSlot(_ctx.$slots, "default", { key: 0 }) : $data.mounted ? (openBlock(), createBlock(Teleport, {
		key: 1,
		to: $props.appendTo
	}, [renderSlot(_ctx.$slots, "default")], 8, ["to"])) : createCommentVNode("", true);
}
script$3.render = render$3;
var primeVueBase_default = defineComponent({
	props: {
		pt: {
			type: Object,
			default: null
		},
		unstyled: {
			type: Boolean,
			default: true
		}
	},
	beforeCreate() {
		Object.assign(this, { $id: useId() });
	},
	methods: {
		cx: () => void 0,
		ptm(part) {
			return {
				"data-pc-section": part.toLowerCase(),
				...this.pt?.[part]
			};
		},
		ptmi(part) {
			return mergeProps(this.$attrs, this.ptm(part));
		}
	}
});
var _nothing_default = {};
var script$2 = {
	name: "BaseMenu",
	"extends": primeVueBase_default,
	props: {
		popup: {
			type: Boolean,
			"default": false
		},
		model: {
			type: Array,
			"default": null
		},
		appendTo: {
			type: [String, Object],
			"default": "body"
		},
		autoZIndex: {
			type: Boolean,
			"default": true
		},
		baseZIndex: {
			type: Number,
			"default": 0
		},
		tabindex: {
			type: Number,
			"default": 0
		},
		ariaLabel: {
			type: String,
			"default": null
		},
		ariaLabelledby: {
			type: String,
			"default": null
		}
	},
	style: _nothing_default,
	provide: function provide() {
		return {
			$pcMenu: this,
			$parentInstance: this
		};
	}
};
var script$1 = {
	name: "Menuitem",
	hostName: "Menu",
	"extends": primeVueBase_default,
	inheritAttrs: false,
	emits: ["item-click", "item-mousemove"],
	props: {
		item: null,
		templates: null,
		id: null,
		focusedOptionId: null,
		index: null
	},
	methods: {
		getItemProp: function getItemProp(processedItem, name) {
			return processedItem && processedItem.item ? m(processedItem.item[name]) : void 0;
		},
		getPTOptions: function getPTOptions(key) {
			return this.ptm(key, { context: {
				item: this.item,
				index: this.index,
				focused: this.isItemFocused(),
				disabled: this.disabled()
			} });
		},
		isItemFocused: function isItemFocused() {
			return this.focusedOptionId === this.id;
		},
		onItemClick: function onItemClick(event) {
			var command = this.getItemProp(this.item, "command");
			command && command({
				originalEvent: event,
				item: this.item.item
			});
			this.$emit("item-click", {
				originalEvent: event,
				item: this.item,
				id: this.id
			});
		},
		onItemMouseMove: function onItemMouseMove(event) {
			this.$emit("item-mousemove", {
				originalEvent: event,
				item: this.item,
				id: this.id
			});
		},
		visible: function visible() {
			return typeof this.item.visible === "function" ? this.item.visible() : this.item.visible !== false;
		},
		disabled: function disabled() {
			return typeof this.item.disabled === "function" ? this.item.disabled() : this.item.disabled;
		},
		label: function label() {
			return typeof this.item.label === "function" ? this.item.label() : this.item.label;
		},
		getMenuItemProps: function getMenuItemProps(item) {
			return {
				action: mergeProps({
					"class": this.cx("itemLink"),
					tabindex: "-1"
				}, this.getPTOptions("itemLink")),
				icon: mergeProps({ "class": [this.cx("itemIcon"), item.icon] }, this.getPTOptions("itemIcon")),
				label: mergeProps({ "class": this.cx("itemLabel") }, this.getPTOptions("itemLabel"))
			};
		}
	},
	computed: { dataP: function dataP() {
		return f({
			focus: this.isItemFocused(),
			disabled: this.disabled()
		});
	} },
	directives: { ripple: _nothing_default }
};
var _hoisted_1$1 = [
	"id",
	"aria-label",
	"aria-disabled",
	"data-p-focused",
	"data-p-disabled",
	"data-p"
];
var _hoisted_2$1 = ["data-p"];
var _hoisted_3$1 = ["href", "target"];
var _hoisted_4 = ["data-p"];
var _hoisted_5 = ["data-p"];
function render$1(_ctx, _cache, $props, $setup, $data, $options) {
	var _directive_ripple = resolveDirective("ripple");
	return $options.visible() ? (openBlock(), createElementBlock("li", mergeProps({
		key: 0,
		id: $props.id,
		"class": [_ctx.cx("item"), $props.item["class"]],
		role: "menuitem",
		style: $props.item.style,
		"aria-label": $options.label(),
		"aria-disabled": $options.disabled(),
		"data-p-focused": $options.isItemFocused(),
		"data-p-disabled": $options.disabled() || false,
		"data-p": $options.dataP
	}, $options.getPTOptions("item")), [createBaseVNode("div", mergeProps({
		"class": _ctx.cx("itemContent"),
		onClick: _cache[0] || (_cache[0] = function($event) {
			return $options.onItemClick($event);
		}),
		onMousemove: _cache[1] || (_cache[1] = function($event) {
			return $options.onItemMouseMove($event);
		}),
		"data-p": $options.dataP
	}, $options.getPTOptions("itemContent")), [!$props.templates.item ? withDirectives((openBlock(), createElementBlock("a", mergeProps({
		key: 0,
		href: $props.item.url,
		"class": _ctx.cx("itemLink"),
		target: $props.item.target,
		tabindex: "-1"
	}, $options.getPTOptions("itemLink")), [$props.templates.itemicon ? (openBlock(), createBlock(resolveDynamicComponent($props.templates.itemicon), {
		key: 0,
		item: $props.item,
		"class": normalizeClass(_ctx.cx("itemIcon"))
	}, null, 8, ["item", "class"])) : $props.item.icon ? (openBlock(), createElementBlock("span", mergeProps({
		key: 1,
		"class": [_ctx.cx("itemIcon"), $props.item.icon],
		"data-p": $options.dataP
	}, $options.getPTOptions("itemIcon")), null, 16, _hoisted_4)) : createCommentVNode("", true), createBaseVNode("span", mergeProps({
		"class": _ctx.cx("itemLabel"),
		"data-p": $options.dataP
	}, $options.getPTOptions("itemLabel")), toDisplayString$1($options.label()), 17, _hoisted_5)], 16, _hoisted_3$1)), [[_directive_ripple]]) : $props.templates.item ? (openBlock(), createBlock(resolveDynamicComponent($props.templates.item), {
		key: 1,
		item: $props.item,
		label: $options.label(),
		props: $options.getMenuItemProps($props.item)
	}, null, 8, [
		"item",
		"label",
		"props"
	])) : createCommentVNode("", true)], 16, _hoisted_2$1)], 16, _hoisted_1$1)) : createCommentVNode("", true);
}
script$1.render = render$1;
function _toConsumableArray(r) {
	return _arrayWithoutHoles(r) || _iterableToArray(r) || _unsupportedIterableToArray(r) || _nonIterableSpread();
}
function _nonIterableSpread() {
	throw new TypeError("Invalid attempt to spread non-iterable instance.\nIn order to be iterable, non-array objects must have a [Symbol.iterator]() method.");
}
function _unsupportedIterableToArray(r, a) {
	if (r) {
		if ("string" == typeof r) return _arrayLikeToArray(r, a);
		var t = {}.toString.call(r).slice(8, -1);
		return "Object" === t && r.constructor && (t = r.constructor.name), "Map" === t || "Set" === t ? Array.from(r) : "Arguments" === t || /^(?:Ui|I)nt(?:8|16|32)(?:Clamped)?Array$/.test(t) ? _arrayLikeToArray(r, a) : void 0;
	}
}
function _iterableToArray(r) {
	if ("undefined" != typeof Symbol && null != r[Symbol.iterator] || null != r["@@iterator"]) return Array.from(r);
}
function _arrayWithoutHoles(r) {
	if (Array.isArray(r)) return _arrayLikeToArray(r);
}
function _arrayLikeToArray(r, a) {
	(null == a || a > r.length) && (a = r.length);
	for (var e = 0, n = Array(a); e < a; e++) n[e] = r[e];
	return n;
}
var script = {
	name: "Menu",
	"extends": script$2,
	inheritAttrs: false,
	emits: [
		"show",
		"hide",
		"focus",
		"blur"
	],
	data: function data() {
		return {
			overlayVisible: false,
			focused: false,
			focusedOptionIndex: -1,
			selectedOptionIndex: -1
		};
	},
	target: null,
	outsideClickListener: null,
	scrollHandler: null,
	resizeListener: null,
	container: null,
	list: null,
	mounted: function mounted() {
		if (!this.popup) {
			this.bindResizeListener();
			this.bindOutsideClickListener();
		}
	},
	beforeUnmount: function beforeUnmount() {
		this.unbindResizeListener();
		this.unbindOutsideClickListener();
		if (this.scrollHandler) {
			this.scrollHandler.destroy();
			this.scrollHandler = null;
		}
		this.target = null;
		if (this.container && this.autoZIndex) x.clear(this.container);
		this.container = null;
	},
	methods: {
		itemClick: function itemClick(event) {
			var item = event.item;
			if (this.disabled(item)) return;
			if (item.command) item.command(event);
			if (this.overlayVisible) this.hide();
			if (!this.popup && this.focusedOptionIndex !== event.id) this.focusedOptionIndex = event.id;
		},
		itemMouseMove: function itemMouseMove(event) {
			if (this.focused) this.focusedOptionIndex = event.id;
		},
		onListFocus: function onListFocus(event) {
			this.focused = true;
			!this.popup && this.changeFocusedOptionIndex(0);
			this.$emit("focus", event);
		},
		onListBlur: function onListBlur(event) {
			this.focused = false;
			this.focusedOptionIndex = -1;
			this.$emit("blur", event);
		},
		onListKeyDown: function onListKeyDown(event) {
			switch (event.code) {
				case "ArrowDown":
					this.onArrowDownKey(event);
					break;
				case "ArrowUp":
					this.onArrowUpKey(event);
					break;
				case "Home":
					this.onHomeKey(event);
					break;
				case "End":
					this.onEndKey(event);
					break;
				case "Enter":
				case "NumpadEnter":
					this.onEnterKey(event);
					break;
				case "Space":
					this.onSpaceKey(event);
					break;
				case "Escape": if (this.popup) {
					bt(this.target);
					this.hide();
				}
				case "Tab": this.overlayVisible && this.hide();
			}
		},
		onArrowDownKey: function onArrowDownKey(event) {
			var optionIndex = this.findNextOptionIndex(this.focusedOptionIndex);
			this.changeFocusedOptionIndex(optionIndex);
			event.preventDefault();
		},
		onArrowUpKey: function onArrowUpKey(event) {
			if (event.altKey && this.popup) {
				bt(this.target);
				this.hide();
				event.preventDefault();
			} else {
				var optionIndex = this.findPrevOptionIndex(this.focusedOptionIndex);
				this.changeFocusedOptionIndex(optionIndex);
				event.preventDefault();
			}
		},
		onHomeKey: function onHomeKey(event) {
			this.changeFocusedOptionIndex(0);
			event.preventDefault();
		},
		onEndKey: function onEndKey(event) {
			this.changeFocusedOptionIndex(Y(this.container, "li[data-pc-section=\"item\"][data-p-disabled=\"false\"]").length - 1);
			event.preventDefault();
		},
		onEnterKey: function onEnterKey(event) {
			var element = z(this.list, "li[id=\"".concat("".concat(this.focusedOptionIndex), "\"]"));
			var anchorElement = element && z(element, "a[data-pc-section=\"itemlink\"]");
			this.popup && bt(this.target);
			anchorElement ? anchorElement.click() : element && element.click();
			event.preventDefault();
		},
		onSpaceKey: function onSpaceKey(event) {
			this.onEnterKey(event);
		},
		findNextOptionIndex: function findNextOptionIndex(index) {
			var matchedOptionIndex = _toConsumableArray(Y(this.container, "li[data-pc-section=\"item\"][data-p-disabled=\"false\"]")).findIndex(function(link) {
				return link.id === index;
			});
			return matchedOptionIndex > -1 ? matchedOptionIndex + 1 : 0;
		},
		findPrevOptionIndex: function findPrevOptionIndex(index) {
			var matchedOptionIndex = _toConsumableArray(Y(this.container, "li[data-pc-section=\"item\"][data-p-disabled=\"false\"]")).findIndex(function(link) {
				return link.id === index;
			});
			return matchedOptionIndex > -1 ? matchedOptionIndex - 1 : 0;
		},
		changeFocusedOptionIndex: function changeFocusedOptionIndex(index) {
			var links = Y(this.container, "li[data-pc-section=\"item\"][data-p-disabled=\"false\"]");
			var order = index >= links.length ? links.length - 1 : index < 0 ? 0 : index;
			order > -1 && (this.focusedOptionIndex = links[order].getAttribute("id"));
		},
		toggle: function toggle(event, target) {
			if (this.overlayVisible) this.hide();
			else this.show(event, target);
		},
		show: function show(event, target) {
			this.overlayVisible = true;
			this.target = target !== null && target !== void 0 ? target : event.currentTarget;
		},
		hide: function hide() {
			this.overlayVisible = false;
			this.target = null;
		},
		onEnter: function onEnter(el) {
			S(el, {
				position: "absolute",
				top: "0"
			});
			this.alignOverlay();
			this.bindOutsideClickListener();
			this.bindResizeListener();
			this.bindScrollListener();
			if (this.autoZIndex) x.set("menu", el, this.baseZIndex || this.$primevue.config.zIndex.menu);
			if (this.popup) bt(this.list);
			this.$emit("show");
		},
		onLeave: function onLeave() {
			this.unbindOutsideClickListener();
			this.unbindResizeListener();
			this.unbindScrollListener();
			this.$emit("hide");
		},
		onAfterLeave: function onAfterLeave(el) {
			if (this.autoZIndex) x.clear(el);
		},
		alignOverlay: function alignOverlay() {
			D(this.container, this.target);
			if (v(this.target) > v(this.container)) this.container.style.minWidth = v(this.target) + "px";
		},
		bindOutsideClickListener: function bindOutsideClickListener() {
			var _this = this;
			if (!this.outsideClickListener) {
				this.outsideClickListener = function(event) {
					var isOutsideContainer = _this.container && !_this.container.contains(event.target);
					var isOutsideTarget = !(_this.target && (_this.target === event.target || _this.target.contains(event.target)));
					if (_this.overlayVisible && isOutsideContainer && isOutsideTarget) _this.hide();
					else if (!_this.popup && isOutsideContainer && isOutsideTarget) _this.focusedOptionIndex = -1;
				};
				document.addEventListener("click", this.outsideClickListener, true);
			}
		},
		unbindOutsideClickListener: function unbindOutsideClickListener() {
			if (this.outsideClickListener) {
				document.removeEventListener("click", this.outsideClickListener, true);
				this.outsideClickListener = null;
			}
		},
		bindScrollListener: function bindScrollListener() {
			var _this2 = this;
			if (!this.scrollHandler) this.scrollHandler = new ConnectedOverlayScrollHandler(this.target, function() {
				if (_this2.overlayVisible) _this2.hide();
			});
			this.scrollHandler.bindScrollListener();
		},
		unbindScrollListener: function unbindScrollListener() {
			if (this.scrollHandler) this.scrollHandler.unbindScrollListener();
		},
		bindResizeListener: function bindResizeListener() {
			var _this3 = this;
			if (!this.resizeListener) {
				this.resizeListener = function() {
					if (_this3.overlayVisible && !Yt()) _this3.hide();
				};
				window.addEventListener("resize", this.resizeListener);
			}
		},
		unbindResizeListener: function unbindResizeListener() {
			if (this.resizeListener) {
				window.removeEventListener("resize", this.resizeListener);
				this.resizeListener = null;
			}
		},
		visible: function visible(item) {
			return typeof item.visible === "function" ? item.visible() : item.visible !== false;
		},
		disabled: function disabled(item) {
			return typeof item.disabled === "function" ? item.disabled() : item.disabled;
		},
		label: function label(item) {
			return typeof item.label === "function" ? item.label() : item.label;
		},
		onOverlayClick: function onOverlayClick(event) {
			OverlayEventBus.emit("overlay-click", {
				originalEvent: event,
				target: this.target
			});
		},
		containerRef: function containerRef(el) {
			this.container = el;
		},
		listRef: function listRef(el) {
			this.list = el;
		}
	},
	computed: {
		focusedOptionId: function focusedOptionId() {
			return this.focusedOptionIndex !== -1 ? this.focusedOptionIndex : null;
		},
		dataP: function dataP() {
			return f({ popup: this.popup });
		}
	},
	components: {
		PVMenuitem: script$1,
		Portal: script$3
	}
};
var _hoisted_1 = ["id", "data-p"];
var _hoisted_2 = [
	"id",
	"tabindex",
	"aria-activedescendant",
	"aria-label",
	"aria-labelledby"
];
var _hoisted_3 = ["id"];
function render$2(_ctx, _cache, $props, $setup, $data, $options) {
	var _component_PVMenuitem = resolveComponent("PVMenuitem");
	var _component_Portal = resolveComponent("Portal");
	return openBlock(), createBlock(_component_Portal, {
		appendTo: _ctx.appendTo,
		disabled: !_ctx.popup
	}, {
		"default": withCtx(function() {
			return [createVNode(Transition, mergeProps({
				name: "p-anchored-overlay",
				onEnter: $options.onEnter,
				onLeave: $options.onLeave,
				onAfterLeave: $options.onAfterLeave
			}, _ctx.ptm("transition")), {
				"default": withCtx(function() {
					return [(_ctx.popup ? $data.overlayVisible : true) ? (openBlock(), createElementBlock("div", mergeProps({
						key: 0,
						ref: $options.containerRef,
						id: _ctx.$id,
						"class": _ctx.cx("root"),
						onClick: _cache[3] || (_cache[3] = function() {
							return $options.onOverlayClick && $options.onOverlayClick.apply($options, arguments);
						}),
						"data-p": $options.dataP
					}, _ctx.ptmi("root")), [
						_ctx.$slots.start ? (openBlock(), createElementBlock("div", mergeProps({
							key: 0,
							"class": _ctx.cx("start")
						}, _ctx.ptm("start")), [renderSlot(_ctx.$slots, "start")], 16)) : createCommentVNode("", true),
						createBaseVNode("ul", mergeProps({
							ref: $options.listRef,
							id: _ctx.$id + "_list",
							"class": _ctx.cx("list"),
							role: "menu",
							tabindex: _ctx.tabindex,
							"aria-activedescendant": $data.focused ? $options.focusedOptionId : void 0,
							"aria-label": _ctx.ariaLabel,
							"aria-labelledby": _ctx.ariaLabelledby,
							onFocus: _cache[0] || (_cache[0] = function() {
								return $options.onListFocus && $options.onListFocus.apply($options, arguments);
							}),
							onBlur: _cache[1] || (_cache[1] = function() {
								return $options.onListBlur && $options.onListBlur.apply($options, arguments);
							}),
							onKeydown: _cache[2] || (_cache[2] = function() {
								return $options.onListKeyDown && $options.onListKeyDown.apply($options, arguments);
							})
						}, _ctx.ptm("list")), [(openBlock(true), createElementBlock(Fragment, null, renderList(_ctx.model, function(item, i) {
							return openBlock(), createElementBlock(Fragment, { key: $options.label(item) + i.toString() }, [item.items && $options.visible(item) && !item.separator ? (openBlock(), createElementBlock(Fragment, { key: 0 }, [item.items ? (openBlock(), createElementBlock("li", mergeProps({
								key: 0,
								id: _ctx.$id + "_" + i,
								"class": [_ctx.cx("submenuLabel"), item["class"]],
								role: "none"
							}, { ref_for: true }, _ctx.ptm("submenuLabel")), [renderSlot(_ctx.$slots, _ctx.$slots.submenulabel ? "submenulabel" : "submenuheader", { item }, function() {
								return [createTextVNode(toDisplayString$1($options.label(item)), 1)];
							})], 16, _hoisted_3)) : createCommentVNode("", true), (openBlock(true), createElementBlock(Fragment, null, renderList(item.items, function(child, j) {
								return openBlock(), createElementBlock(Fragment, { key: child.label + i + "_" + j }, [$options.visible(child) && !child.separator ? (openBlock(), createBlock(_component_PVMenuitem, {
									key: 0,
									id: _ctx.$id + "_" + i + "_" + j,
									item: child,
									templates: _ctx.$slots,
									focusedOptionId: $options.focusedOptionId,
									unstyled: _ctx.unstyled,
									onItemClick: $options.itemClick,
									onItemMousemove: $options.itemMouseMove,
									pt: _ctx.pt
								}, null, 8, [
									"id",
									"item",
									"templates",
									"focusedOptionId",
									"unstyled",
									"onItemClick",
									"onItemMousemove",
									"pt"
								])) : $options.visible(child) && child.separator ? (openBlock(), createElementBlock("li", mergeProps({
									key: "separator" + i + j,
									"class": [_ctx.cx("separator"), item["class"]],
									style: child.style,
									role: "separator"
								}, { ref_for: true }, _ctx.ptm("separator")), null, 16)) : createCommentVNode("", true)], 64);
							}), 128))], 64)) : $options.visible(item) && item.separator ? (openBlock(), createElementBlock("li", mergeProps({
								key: "separator" + i.toString(),
								"class": [_ctx.cx("separator"), item["class"]],
								style: item.style,
								role: "separator"
							}, { ref_for: true }, _ctx.ptm("separator")), null, 16)) : (openBlock(), createBlock(_component_PVMenuitem, {
								key: $options.label(item) + i.toString(),
								id: _ctx.$id + "_" + i,
								item,
								index: i,
								templates: _ctx.$slots,
								focusedOptionId: $options.focusedOptionId,
								unstyled: _ctx.unstyled,
								onItemClick: $options.itemClick,
								onItemMousemove: $options.itemMouseMove,
								pt: _ctx.pt
							}, null, 8, [
								"id",
								"item",
								"index",
								"templates",
								"focusedOptionId",
								"unstyled",
								"onItemClick",
								"onItemMousemove",
								"pt"
							]))], 64);
						}), 128))], 16, _hoisted_2),
						_ctx.$slots.end ? (openBlock(), createElementBlock("div", mergeProps({
							key: 1,
							"class": _ctx.cx("end")
						}, _ctx.ptm("end")), [renderSlot(_ctx.$slots, "end")], 16)) : createCommentVNode("", true)
					], 16, _hoisted_1)) : createCommentVNode("", true)];
				}),
				_: 3
			}, 16, [
				"onEnter",
				"onLeave",
				"onAfterLeave"
			])];
		}),
		_: 3
	}, 8, ["appendTo", "disabled"]);
}
script.render = render$2;
var Z_INDEX = 1600;
var BtMenu_default = defineComponent({
	__name: "BtMenu",
	props: { label: {} },
	setup(__props, { expose: __expose }) {
		const menu = useTemplateRef("menu");
		const entries = shallowRef([]);
		function open(event, shown) {
			entries.value = shown;
			menu.value?.toggle(event);
		}
		__expose({ open });
		const parts = {
			root: {
				class: "bt-root bt-menu",
				onKeydown: keepKeysFromHost
			},
			list: { class: "bt-menu-list" },
			item: { class: "bt-menu-item" },
			itemLink: { class: "bt-menu-link" },
			itemIcon: { "aria-hidden": true },
			separator: { class: "bt-menu-separator" },
			transition: { css: false }
		};
		return (_ctx, _cache) => {
			return openBlock(), createBlock(unref(script), {
				ref_key: "menu",
				ref: menu,
				popup: "",
				model: entries.value,
				"aria-label": __props.label,
				pt: parts,
				"base-z-index": Z_INDEX
			}, null, 8, ["model", "aria-label"]);
		};
	}
});
function isCustomRule(rule) {
	return rule.startsWith("custom.");
}
function findingText(finding, part) {
	const { rule, params, expected, inherited_from: origin } = finding;
	if (origin) return t(`findings.other.inherited.${part}`, { origin });
	const values = {
		...params,
		expected,
		type: finding.type ?? "*"
	};
	if (isCustomRule(rule)) return params[part] || t(`findings.other.custom.${part}`, values);
	const key = `findings.${rule}.${part}`;
	return te(key) ? t(key, values) : finding[part];
}
async function copyText(text) {
	if (window.isSecureContext) return navigator.clipboard.writeText(text);
	const onCopy = (event) => {
		event.clipboardData?.setData("text/plain", text);
		event.preventDefault();
		event.stopImmediatePropagation();
	};
	window.addEventListener("copy", onCopy, true);
	const copied = document.execCommand("copy");
	window.removeEventListener("copy", onCopy, true);
	if (!copied) throw new Error(t("common.copyFailed"));
}
function code(text) {
	return `\`${text.replace(/[`\s]+/g, " ")}\``;
}
function outputOf({ output_index, output_name }) {
	if (output_index === null) return "the return value as a whole";
	return output_name ? `${output_index}, ${code(output_name)}` : `${output_index}`;
}
function bugReport(finding, versions) {
	const { consumer, pack, pack_version, rule } = finding;
	const facts = {
		Output: outputOf(finding),
		"Seen at": consumer && `${code(consumer.input_name)} of ${code(consumer.node_type)}`,
		Expected: code(finding.expected),
		Received: code(finding.received),
		Rule: `${code(rule)} (${finding.severity})`,
		Pack: `${code(pack)} ${pack_version ?? "(version unknown)"}`,
		ComfyUI: `${versions.comfyui}, frontend ${versions.frontend ?? "unknown"}`,
		Python: `${versions.python}, PyTorch ${versions.torch}`,
		"Found by": `Backtrail ${versions.backtrail ?? ""}`.trim()
	};
	const message = isCustomRule(rule) ? "" : `${finding.message} `;
	return [
		`### ${code(finding.node_type)} returns a value that does not conform`,
		message + finding.impact,
		Object.entries(facts).flatMap(([name, fact]) => fact ? `- **${name}:** ${fact}` : []).join("\n"),
		`**Fix:** ${code(finding.hint)}\n`
	].join("\n\n");
}
function useRunActions() {
	const store = useConformanceStore();
	const runTabs = useRunTabsStore();
	const ports = usePorts();
	function tab() {
		return store.report && runTabs.tabOf(store.report.prompt_id);
	}
	async function inTab(action) {
		const workflow = tab();
		if (workflow) await attempt(() => action(workflow));
		else toast("warn", t("types.workflowGone"), t("types.workflowGoneHint"));
	}
	return {
		labelOf(nodeId, nodeType) {
			const state = tab()?.state;
			const placed = state && resolveExecutionId(state, nodeId);
			if (!placed || placed.node.type !== (nodeType ?? placed.node.type)) return {
				title: displayTitle(nodeType ?? nodeId),
				trail: []
			};
			return {
				title: displayTitle(placed.node.title ?? placed.node.type),
				trail: placed.trail.map((it) => it.instance.title ?? it.subgraph.name)
			};
		},
		goTo: (executionId) => inTab((workflow) => ports.goToNode({
			executionId,
			workflow
		})),
		repairAndRun: (mode) => inTab(async (workflow) => {
			if (store.mode !== "all") await modeSetting.set(mode);
			await switchToWorkflow(workflow);
			await queueRun();
		}),
		copyBugReport: (finding) => attempt(async () => {
			if (!store.status) throw new Error(t("types.failed"));
			const frontend = frontendVersion();
			await copyText(bugReport(finding, {
				...store.status.versions,
				frontend
			}));
			toast("success", t("types.copied"));
		})
	};
}
var FindingDetails_default = defineComponent({
	__name: "FindingDetails",
	props: {
		finding: {},
		isMuted: { type: Boolean }
	},
	setup(__props) {
		const icons = {
			error: "pi pi-times-circle",
			warning: "pi pi-exclamation-triangle",
			note: "pi pi-info-circle"
		};
		const store = useConformanceStore();
		const { labelOf, repairAndRun, copyBugReport } = useRunActions();
		const menu = useTemplateRef("menu");
		const tags = computed(() => Object.entries({
			[__props.finding.severity]: true,
			converted: __props.finding.converted,
			cached: __props.finding.cached,
			muted: __props.isMuted
		}).flatMap(([tag, holds]) => holds ? t(`types.tags.${tag}`) : []));
		const facts = computed(() => {
			const { consumer, output_index, output_name, pack, pack_version } = __props.finding;
			const entries = {
				pack: `${pack} ${pack_version ?? ""}`,
				innerNode: __props.finding.in_expansion && displayTitle(__props.finding.node_type),
				output: output_name ?? (output_index !== null && String(output_index)),
				seenAt: consumer && t("types.inputOf", {
					input: consumer.input_name,
					node: labelOf(consumer.node_id, consumer.node_type).title,
					id: consumer.node_id
				}),
				expected: __props.finding.expected,
				received: __props.finding.received,
				fix: findingText(__props.finding, "hint")
			};
			return Object.entries(entries).filter(([, text]) => text);
		});
		const repairMode = computed(() => __props.finding.converted || __props.isMuted ? null : __props.finding.repaired_by);
		function openMenu(event) {
			menu.value?.open(event, [{
				label: t("types.copyReport"),
				icon: "pi pi-copy",
				command: () => copyBugReport(__props.finding)
			}, {
				label: t(__props.isMuted ? "types.unmute" : "types.mute"),
				icon: __props.isMuted ? "pi pi-bell" : "pi pi-bell-slash",
				command: () => attempt(() => store.setMuted(__props.finding, !__props.isMuted))
			}]);
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-finding" }, [
				createBaseVNode("div", { class: normalizeClass(["bt-finding-tags", `bt-finding-${__props.finding.converted ? "converted" : __props.finding.severity}`]) }, [
					createBaseVNode("i", {
						class: normalizeClass(__props.finding.converted ? "pi pi-wrench" : icons[__props.finding.severity]),
						"aria-hidden": "true"
					}, null, 2),
					createBaseVNode("span", null, toDisplayString$1(tags.value.join(" · ")), 1),
					createVNode(BtButton_default, {
						label: unref(t)("types.actions"),
						icon: "pi pi-ellipsis-h",
						"icon-only": "",
						"aria-haspopup": "menu",
						onClick: openMenu
					}, null, 8, ["label"])
				], 2),
				createBaseVNode("div", null, [createTextVNode(toDisplayString$1(unref(findingText)(__props.finding, "message")) + " ", 1), createBaseVNode("span", { class: "bt-muted" }, toDisplayString$1(unref(findingText)(__props.finding, "impact")), 1)]),
				createBaseVNode("dl", { class: "bt-finding-facts" }, [(openBlock(true), createElementBlock(Fragment, null, renderList(facts.value, ([name, text]) => {
					return openBlock(), createElementBlock(Fragment, { key: name }, [createBaseVNode("dt", { class: "bt-muted" }, toDisplayString$1(unref(t)(`types.facts.${name}`)), 1), createBaseVNode("dd", { class: normalizeClass(`bt-finding-${name}`) }, toDisplayString$1(text), 3)], 64);
				}), 128))]),
				repairMode.value ? (openBlock(), createBlock(BtButton_default, {
					key: 0,
					label: unref(t)(`types.repair.${repairMode.value}`),
					title: unref(t)("types.repairHint"),
					icon: "pi pi-wrench",
					kind: "primary",
					onClick: _cache[0] || (_cache[0] = ($event) => unref(repairAndRun)(repairMode.value))
				}, null, 8, ["label", "title"])) : createCommentVNode("", true),
				createVNode(BtMenu_default, {
					ref_key: "menu",
					ref: menu,
					label: unref(t)("types.actions")
				}, null, 8, ["label"])
			]);
		};
	}
});
var NodeFindings_default = defineComponent({
	__name: "NodeFindings",
	props: {
		group: {},
		muted: {}
	},
	setup(__props) {
		const { labelOf, goTo } = useRunActions();
		const label = computed(() => {
			const [{ in_expansion, node_type }] = __props.group.findings;
			return labelOf(__props.group.nodeId, in_expansion ? void 0 : node_type);
		});
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: normalizeClass(["bt-node", { "bt-node-origin": __props.group.isOrigin }]) }, [createBaseVNode("button", {
				type: "button",
				class: "bt-node-link",
				title: unref(t)("types.goTo", { node: label.value.title }),
				onClick: _cache[0] || (_cache[0] = ($event) => unref(goTo)(__props.group.nodeId))
			}, [
				createBaseVNode("strong", { class: "bt-truncate" }, toDisplayString$1(label.value.title), 1),
				createBaseVNode("span", { class: "bt-node-place bt-muted bt-truncate" }, toDisplayString$1([label.value.trail.join(" › "), `#${__props.group.nodeId}`].join(" ").trim()), 1),
				createBaseVNode("i", {
					class: "pi pi-arrow-right",
					"aria-hidden": "true"
				})
			], 8, ["title"]), (openBlock(true), createElementBlock(Fragment, null, renderList(__props.group.findings, (finding, index) => {
				return openBlock(), createElementBlock(Fragment, { key: index }, [finding.inherited_from ? (openBlock(), createElementBlock("div", {
					key: 0,
					class: "bt-node-inherited bt-muted"
				}, toDisplayString$1(unref(findingText)(finding, "message")), 1)) : (openBlock(), createBlock(FindingDetails_default, {
					key: 1,
					finding,
					"is-muted": __props.muted.has(finding)
				}, null, 8, ["finding", "is-muted"]))], 64);
			}), 128))], 2);
		};
	}
});
var RunFindings_default = defineComponent({
	__name: "RunFindings",
	props: {
		report: {},
		outline: {}
	},
	setup(__props) {
		const store = useConformanceStore();
		const ports = usePorts();
		const { labelOf, goTo } = useRunActions();
		const failure = computed(() => {
			if (!__props.report.failure) return void 0;
			const { node_id: nodeId, node_type } = __props.report.failure;
			const wasStopped = __props.report.mode === "error" && __props.outline.causes.some((group) => group.nodeId === nodeId && group.findings[0].severity === "error");
			const { title } = labelOf(nodeId, node_type);
			return {
				nodeId,
				text: t(wasStopped ? "types.stoppedAt" : "types.failedAt", { node: title })
			};
		});
		const sections = computed(() => [{
			heading: t("types.likelyCause"),
			groups: __props.outline.causes
		}, {
			heading: t(__props.report.failure ? "types.otherFindings" : "types.findings"),
			groups: __props.outline.others
		}].filter(({ groups }) => groups.length > 0));
		const comparableId = computedAsync(async () => {
			store.lastEndedId;
			const { prompt_id: promptId, status } = __props.report;
			return status !== "running" && await ports.hasLastGoodRun(promptId) ? promptId : void 0;
		});
		function compare() {
			const faultNodeId = __props.outline.causes[0]?.nodeId ?? failure.value?.nodeId ?? __props.outline.others[0]?.nodeId;
			return attempt(() => ports.compareWithLastGoodRun(__props.report.prompt_id, faultNodeId));
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-run-findings" }, [
				failure.value ? (openBlock(), createBlock(BtNotice_default, {
					key: 0,
					severity: "error"
				}, {
					actions: withCtx(() => [createVNode(BtButton_default, {
						label: unref(t)("types.goToFailed"),
						icon: "pi pi-arrow-right",
						onClick: _cache[0] || (_cache[0] = ($event) => unref(goTo)(failure.value.nodeId))
					}, null, 8, ["label"])]),
					default: withCtx(() => [createBaseVNode("strong", null, toDisplayString$1(failure.value.text), 1), __props.outline.causes.length === 0 ? (openBlock(), createElementBlock("div", { key: 0 }, toDisplayString$1(unref(t)(__props.report.mode === "off" ? "types.wasOff" : "types.noCause")), 1)) : createCommentVNode("", true)]),
					_: 1
				})) : createCommentVNode("", true),
				unref(comparableId) === __props.report.prompt_id ? (openBlock(), createBlock(BtButton_default, {
					key: 1,
					label: unref(t)("types.whatChanged"),
					icon: "pi pi-history",
					onClick: compare
				}, null, 8, ["label"])) : createCommentVNode("", true),
				(openBlock(true), createElementBlock(Fragment, null, renderList(sections.value, ({ heading, groups }) => {
					return openBlock(), createElementBlock(Fragment, { key: heading }, [createBaseVNode("h3", { class: "bt-run-heading" }, toDisplayString$1(heading), 1), createBaseVNode("ul", {
						class: "bt-run-groups",
						"aria-label": heading
					}, [(openBlock(true), createElementBlock(Fragment, null, renderList(groups, (group) => {
						return openBlock(), createElementBlock("li", { key: group.nodeId }, [createVNode(NodeFindings_default, {
							group,
							muted: __props.outline.muted
						}, null, 8, ["group", "muted"])]);
					}), 128))], 8, ["aria-label"])], 64);
				}), 128)),
				!failure.value && sections.value.length === 0 ? (openBlock(), createElementBlock(Fragment, { key: 2 }, [__props.report.mode === "off" ? (openBlock(), createBlock(BtState_default, {
					key: 0,
					icon: "pi pi-eye-slash",
					title: unref(t)("types.wasOff")
				}, null, 8, ["title"])) : __props.report.status === "running" ? (openBlock(), createBlock(BtState_default, {
					key: 1,
					kind: "loading",
					title: unref(t)("types.checking"),
					hint: unref(t)("types.checkingHint")
				}, null, 8, ["title", "hint"])) : (openBlock(), createBlock(BtState_default, {
					key: 2,
					icon: "pi pi-check-circle",
					title: unref(t)("types.clean"),
					hint: unref(t)(__props.outline.muted.size ? "types.cleanButMuted" : "types.cleanHint")
				}, null, 8, ["title", "hint"]))], 64)) : createCommentVNode("", true)
			]);
		};
	}
});
var DAY = 864e5;
var BYTE_UNITS = [
	"B",
	"kB",
	"MB",
	"GB"
];
function isRegionOfLocale(tag) {
	return /^[a-z]+-[A-Z]{2}$/.test(tag) && tag.startsWith(`${locale.value}-`);
}
var formats = computed(() => {
	const tag = globalThis.navigator?.languages.find(isRegionOfLocale) ?? locale.value;
	const dates = (options) => new Intl.DateTimeFormat(tag, options);
	return {
		time: dates({ timeStyle: "short" }),
		day: dates({
			weekday: "short",
			month: "short",
			day: "numeric"
		}),
		date: dates({ dateStyle: "medium" }),
		exact: dates({
			dateStyle: "medium",
			timeStyle: "medium"
		}),
		relative: new Intl.RelativeTimeFormat(tag, { numeric: "auto" }),
		number: new Intl.NumberFormat(tag, { maximumFractionDigits: 1 })
	};
});
function startOfDay(time) {
	return new Date(time).setHours(0, 0, 0, 0);
}
function formatTime(time) {
	return formats.value.time.format(time);
}
function formatDay(time, now = Date.now()) {
	const { relative, day, date } = formats.value;
	const days = Math.round((startOfDay(time) - startOfDay(now)) / DAY);
	if (days === 0 || days === -1) return relative.format(days, "day").replace(/^./, (it) => it.toUpperCase());
	return (new Date(time).getFullYear() === new Date(now).getFullYear() ? day : date).format(time);
}
function formatMoment(time) {
	return `${formatDay(time)} ${formatTime(time)}`;
}
function formatExactly(time) {
	return formats.value.exact.format(time);
}
function formatNumber(value) {
	return formats.value.number.format(value);
}
function formatBytes(bytes) {
	let unit = 0;
	while (bytes >= 999.95 * 1e3 ** unit && unit < BYTE_UNITS.length - 1) unit++;
	return `${formatNumber(bytes / 1e3 ** unit)} ${BYTE_UNITS[unit]}`;
}
var TypesToolbar_default = defineComponent({
	__name: "TypesToolbar",
	setup(__props) {
		const store = useConformanceStore();
		const runTabs = useRunTabsStore();
		const mode = computed({
			get: () => modeSetting.value,
			set: (choice) => void attempt(() => modeSetting.set(choice))
		});
		const runId = computed({
			get: () => store.report?.prompt_id,
			set: (promptId) => store.chosenId = promptId
		});
		function modeLabel(choice) {
			if (choice !== "server" || !store.status) return t(`settings.Backtrail_Types_Mode.options.${choice}`);
			return t("types.serverMode", { mode: modeLabel(store.status.default_mode) });
		}
		function runLabel({ prompt_id, started, status, mode }) {
			const count = store.countFindings(prompt_id);
			const found = mode === "off" ? t("types.unchecked") : t("types.count", count);
			return [
				formatTime(started),
				status === "success" ? found : t(`types.status.${status}`),
				runTabs.nameOf(prompt_id)
			].filter(Boolean).join(" · ");
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [createBaseVNode("div", { class: "bt-types-fields" }, [
				createBaseVNode("label", { for: "bt-types-mode" }, toDisplayString$1(unref(t)("types.mode")), 1),
				withDirectives(createBaseVNode("select", {
					id: "bt-types-mode",
					"onUpdate:modelValue": _cache[0] || (_cache[0] = ($event) => mode.value = $event),
					class: "bt-field bt-truncate"
				}, [(openBlock(true), createElementBlock(Fragment, null, renderList(unref(modeChoices), (choice) => {
					return openBlock(), createElementBlock("option", {
						key: choice,
						value: choice
					}, toDisplayString$1(modeLabel(choice)), 9, ["value"]);
				}), 128))], 512), [[vModelSelect, mode.value]]),
				unref(store).report ? (openBlock(), createElementBlock(Fragment, { key: 0 }, [createBaseVNode("label", { for: "bt-types-run" }, toDisplayString$1(unref(t)("types.run")), 1), withDirectives(createBaseVNode("select", {
					id: "bt-types-run",
					"onUpdate:modelValue": _cache[1] || (_cache[1] = ($event) => runId.value = $event),
					class: "bt-field bt-truncate"
				}, [(openBlock(true), createElementBlock(Fragment, null, renderList(unref(store).reports, (report) => {
					return openBlock(), createElementBlock("option", {
						key: report.prompt_id,
						value: report.prompt_id
					}, toDisplayString$1(runLabel(report)), 9, ["value"]);
				}), 128))], 512), [[vModelSelect, runId.value]])], 64)) : createCommentVNode("", true)
			]), unref(store).mode === "off" ? (openBlock(), createBlock(BtNotice_default, { key: 0 }, {
				actions: withCtx(() => [createVNode(BtButton_default, {
					label: unref(t)("types.turnOn"),
					onClick: _cache[2] || (_cache[2] = ($event) => mode.value = "report")
				}, null, 8, ["label"])]),
				default: withCtx(() => [createTextVNode(toDisplayString$1(unref(t)("types.off")) + " ", 1)]),
				_: 1
			})) : mode.value === "server" && unref(store).status?.problem ? (openBlock(), createBlock(BtNotice_default, {
				key: 1,
				severity: "warning"
			}, {
				default: withCtx(() => [createTextVNode(toDisplayString$1(unref(t)("types.unknownServerMode")), 1)]),
				_: 1
			})) : createCommentVNode("", true)], 64);
		};
	}
});
var TypesTab_default = defineComponent({
	__name: "TypesTab",
	setup(__props) {
		const store = useConformanceStore();
		const trouble = computed(() => {
			const { server, status } = store;
			if (server.kind === "failed") return server;
			if (server.kind === "missing") return {
				kind: "missing",
				reason: ""
			};
			const reason = status?.unsupported;
			return reason ? {
				kind: "unsupported",
				reason
			} : void 0;
		});
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtPanel_default, {
				"data-first-focus": "",
				title: unref(t)("types.title")
			}, createSlots({
				default: withCtx(() => [unref(store).server.kind === "loading" ? (openBlock(), createBlock(BtState_default, {
					key: 0,
					kind: "loading",
					title: unref(t)("common.loading")
				}, null, 8, ["title"])) : trouble.value ? (openBlock(), createBlock(BtState_default, {
					key: 1,
					kind: "failed",
					title: unref(t)(`types.${trouble.value.kind}`),
					hint: unref(t)(`types.${trouble.value.kind}Hint`, { reason: trouble.value.reason })
				}, {
					default: withCtx(() => [createVNode(BtButton_default, {
						label: unref(t)("common.retry"),
						onClick: _cache[0] || (_cache[0] = ($event) => unref(store).refresh())
					}, null, 8, ["label"])]),
					_: 1
				}, 8, ["title", "hint"])) : unref(store).report && unref(store).outline ? (openBlock(), createBlock(RunFindings_default, {
					key: 2,
					report: unref(store).report,
					outline: unref(store).outline
				}, null, 8, ["report", "outline"])) : unref(store).mode !== "off" ? (openBlock(), createBlock(BtState_default, {
					key: 3,
					icon: "pi pi-verified",
					title: unref(t)("types.noRun"),
					hint: unref(t)("types.noRunHint")
				}, null, 8, ["title", "hint"])) : createCommentVNode("", true)]),
				_: 2
			}, [unref(store).status && !trouble.value ? {
				name: "toolbar",
				fn: withCtx(() => [createVNode(TypesToolbar_default)]),
				key: "0"
			} : void 0, unref(store).mutes.length > 0 ? {
				name: "footer",
				fn: withCtx(() => [createVNode(MutedRules_default)]),
				key: "1"
			} : void 0]), 1032, ["title"]);
		};
	}
});
function createConformance(app, ports) {
	app.provide(portsKey, ports);
	const store = useConformanceStore();
	return {
		settings: [modeSetting, mutedSetting],
		sidebarTabs: [{
			id: "backtrail-types",
			icon: "pi pi-verified",
			title: () => t("types.title"),
			count: () => store.count,
			component: TypesTab_default
		}],
		start: store.start
	};
}
async function countFindings(promptId) {
	const store = useConformanceStore();
	await store.complete(promptId);
	return store.countFindings(promptId);
}
var historySettings = {
	autoCapture: defineSetting({
		id: "Backtrail.History.AutoCapture",
		defaultValue: true
	}),
	captureOnLoad: defineSetting({
		id: "Backtrail.History.CaptureOnLoad",
		defaultValue: true
	}),
	delay: defineSetting({
		id: "Backtrail.History.Delay",
		defaultValue: 3,
		range: {
			min: 1,
			max: 30,
			slider: true
		}
	}),
	maxVersions: defineSetting({
		id: "Backtrail.History.MaxVersions",
		defaultValue: 1e3,
		range: {
			min: 5,
			max: 1e4
		}
	}),
	maxAgeDays: defineSetting({
		id: "Backtrail.History.MaxAgeDays",
		defaultValue: 0,
		range: {
			min: 0,
			max: 36500
		}
	}),
	serverCopy: defineSetting({
		id: "Backtrail.History.ServerCopy",
		defaultValue: true
	})
};
var LONGEST_WAIT$1 = 6e4;
function createBackoff(task) {
	let timer;
	let attempts = 0;
	return {
		schedule(firstWait) {
			timer ??= setTimeout(() => {
				timer = void 0;
				attempts++;
				task();
			}, Math.min(firstWait * 2 ** attempts, LONGEST_WAIT$1));
		},
		reset() {
			if (attempts === 0) return;
			clearTimeout(timer);
			timer = void 0;
			attempts = 0;
		}
	};
}
var Inbox = class {
	connection;
	unconfirmed = new Set();
	constructor(databaseName) {
		this.connection = new Connection(databaseName);
	}
	add(job) {
		this.unconfirmed.add(job);
		this.open();
	}
	confirm(job) {
		this.unconfirmed.delete(job);
	}
	open() {
		this.connection.open().catch(() => void 0);
	}
	async stash() {
		const jobs = [...this.unconfirmed];
		this.unconfirmed.clear();
		const database = this.connection.current;
		if (!database || jobs.length === 0) return jobs;
		try {
			const tx = database.transaction("inbox", "readwrite");
			const writes = jobs.map((job) => tx.store.put(job));
			tx.commit();
			await Promise.all([...writes, tx.done]);
			return [];
		} catch {
			return jobs;
		}
	}
};
function latest(task) {
	let running = Promise.resolve();
	let waiting;
	return () => {
		waiting ??= running.then(() => {
			waiting = void 0;
			return task();
		});
		running = waiting.catch(() => void 0);
		return waiting;
	};
}
var foldersSeen = new Set();
function routeOf(path) {
	return `/userdata/${encodeURIComponent(path)}`;
}
async function list(folder) {
	const response = await fetchServer(`/userdata?${new URLSearchParams({
		dir: folder,
		recurse: "true",
		full_info: "true"
	})}`);
	if (response.status === 404) return [];
	return expectOk(response, folder).json();
}
async function listUserFiles(folder) {
	if (foldersSeen.has(folder)) return list(folder);
	const files = (await list(".")).filter(({ path }) => path.startsWith(`${folder}/`)).map(({ path, size }) => ({
		path: path.slice(folder.length + 1),
		size
	}));
	if (files.length > 0) foldersSeen.add(folder);
	return files;
}
async function readUserFile(path) {
	const response = await fetchServer(routeOf(path));
	if (response.status === 404) return void 0;
	return new Uint8Array(await expectOk(response, path).arrayBuffer());
}
async function writeUserFile(path, body) {
	expectOk(await fetchServer(routeOf(path), {
		method: "POST",
		body
	}), path);
}
async function deleteUserFile(path) {
	const response = await fetchServer(routeOf(path), { method: "DELETE" });
	if (response.status !== 404) expectOk(response, path);
}
var FOLDER = "backtrail/history";
var TIMEOUT = 6e4;
function inTime(request) {
	return new Promise((resolve, reject) => {
		const timer = setTimeout(() => reject(new Error("No answer")), TIMEOUT);
		request.then(resolve, reject).finally(() => clearTimeout(timer));
	});
}
var serverFolder = {
	list: async () => (await inTime(listUserFiles(FOLDER))).map(({ path, size }) => ({
		name: path,
		size
	})),
	read: (name) => inTime(readUserFile(`${FOLDER}/${name}`)),
	write: (name, bytes) => inTime(writeUserFile(`${FOLDER}/${name}`, bytes)),
	remove: (name) => inTime(deleteUserFile(`${FOLDER}/${name}`))
};
var worker_default = `"use strict"; (${workerThread})((${bothThreads})())`;
var PING_INTERVAL = 2e3;
var FIRST_MISSED_PINGS = 4;
var workerUrl;
function createWorker() {
	workerUrl ??= URL.createObjectURL(new Blob([worker_default], { type: "text/javascript" }));
	return new Worker(workerUrl, { name: "Backtrail" });
}
var WorkerClient = class {
	options;
	running;
	allowedMisses = FIRST_MISSED_PINGS;
	watchdog;
	constructor(options) {
		this.options = options;
	}
	async call(ask) {
		const running = this.running ??= this.start();
		let abandon = () => void 0;
		try {
			return await new Promise((resolve, reject) => {
				running.waiting.add(abandon = reject);
				this.watch(running);
				running.engine.then(({ engine }) => ask(engine)).then(resolve, reject);
			});
		} finally {
			running.waiting.delete(abandon);
			if (running === this.running && running.waiting.size === 0) this.unwatch();
		}
	}
	watch(running) {
		let missed = 0;
		this.watchdog ??= setInterval(() => {
			running.ping().then(() => missed = 0);
			if (++missed <= this.allowedMisses) return;
			this.allowedMisses *= 2;
			running.die();
		}, PING_INTERVAL);
	}
	unwatch() {
		clearInterval(this.watchdog);
		this.watchdog = void 0;
	}
	start() {
		const { databaseName, remote, onChange, prepare, onDeath } = this.options;
		let worker;
		try {
			worker = createWorker();
		} catch (cause) {
			onDeath();
			throw storeError("worker", cause);
		}
		const api = wrap$1(worker);
		const open = async () => {
			const engine = await api.open(databaseName, proxy(remote), proxy(onChange));
			await prepare(engine);
			return { engine };
		};
		const running = {
			engine: open(),
			waiting: new Set(),
			ping: () => api.ping(),
			die: () => {
				if (this.running !== running) return;
				this.running = void 0;
				this.unwatch();
				worker.terminate();
				onDeath();
				for (const reject of running.waiting) reject(storeError("worker"));
			}
		};
		worker.addEventListener("error", running.die);
		running.engine.catch(running.die);
		return running;
	}
};
var BATCH_WAIT = 1e4;
var FAULT_WAIT = 2e3;
var NOTHING_YET = {
	histories: [],
	shownAs: {},
	tabSets: [],
	status: {
		server: "behind",
		browserBytes: 0,
		serverBytes: 0
	},
	hasWork: false
};
function engineSettings() {
	const { serverCopy, maxVersions, maxAgeDays } = historySettings;
	return {
		serverCopy: serverCopy.value,
		maxVersions: maxVersions.value,
		maxAgeDays: maxAgeDays.value
	};
}
var ignore = () => void 0;
var useStorageStore = defineStore("backtrailStorage", () => {
	const overview = shallowRef(NOTHING_YET);
	const revision = ref(0);
	const isWorkerDead = ref(false);
	const status = computed(() => ({
		...overview.value.status,
		...isWorkerDead.value && { fault: "worker" }
	}));
	const name = databaseName(currentUser());
	const inbox = new Inbox(name);
	let stranded = Promise.resolve([]);
	let hostStarted = Promise.resolve();
	const backoff = createBackoff(() => void catchUp().catch(ignore));
	const worker = new WorkerClient({
		databaseName: name,
		remote: serverFolder,
		onChange: () => void update().catch(ignore),
		async prepare(engine) {
			await engine.configure(engineSettings());
			const jobs = await stranded;
			await engine.emptyInbox();
			for (const job of jobs) await engine.record(job).catch(ignore);
			stranded = Promise.resolve([]);
		},
		onDeath() {
			isWorkerDead.value = true;
			stranded = Promise.all([stranded, inbox.stash()]).then((all) => all.flat());
			backoff.schedule(FAULT_WAIT);
		}
	});
	async function call(ask) {
		await hostStarted;
		try {
			return await worker.call(ask);
		} catch (cause) {
			const code = storeErrorCode(cause);
			throw code ? new Error(t(`storage.errors.${code}`), { cause }) : cause;
		}
	}
	const update = latest(async () => {
		overview.value = await call((engine) => engine.overview());
		isWorkerDead.value = false;
		revision.value++;
		const { hasWork, status } = overview.value;
		if (!hasWork) backoff.reset();
		else backoff.schedule(status.fault ? FAULT_WAIT : BATCH_WAIT);
	});
	async function catchUp() {
		await call((engine) => engine.catchUp());
		await update();
	}
	async function submit(job) {
		inbox.add(job);
		if (!isWorkerDead.value) backoff.reset();
		try {
			return await call((engine) => engine.record(job));
		} finally {
			inbox.confirm(job);
		}
	}
	function start() {
		const catchUpNow = () => void catchUp().catch(ignore);
		hostStarted = whenHostHasStarted();
		inbox.open();
		watch(engineSettings, (settings, before) => {
			call((engine) => engine.configure(settings)).catch(ignore);
			if (settings.serverCopy !== before.serverCopy) catchUpNow();
		});
		addEventListener("focus", catchUpNow);
		onReconnected(catchUpNow);
		whenTabsRestored().then(() => {
			call((engine) => engine.applyAgeLimit()).catch(ignore);
			catchUpNow();
		});
	}
	return {
		overview,
		revision,
		status,
		call,
		update,
		catchUp,
		submit,
		start,
		stash: () => void inbox.stash()
	};
});
function trackerOf(tab) {
	return hostWorkflowOf(tab).changeTracker;
}
function afterAction(action, listener) {
	return hostWorkflowStore().$onAction(({ name, args, after }) => {
		if (name === action) after(guarded((result) => listener(args, result)));
	}, true);
}
var handle = (workflow) => handleOf(workflow);
function sourceOfDuplicate(fileName, copy) {
	const outline = ({ nodes }) => nodes.map(({ id, type }) => `${id}/${type}`).sort().join();
	return [
		activeWorkflow() ?? [],
		openWorkflows(),
		savedWorkflows()
	].flat().find(({ name, isSaved, state }) => {
		return fileName === `${name.replace(/\s*\(\d+\)$/, "") + (isSaved ? " (Copy)" : "")}.json` && state !== null && state.id !== copy.id && outline(state) === outline(copy);
	});
}
function onWorkflowCreated(listener) {
	const stops = [
		afterAction("saveAs", ([source], copy) => listener(handle(copy), {
			kind: "save-as",
			source: handle(source)
		})),
		afterAction("createTemporary", (_args, tab) => listener(handle(tab), { kind: "draft" })),
		afterAction("createNewTemporary", ([fileName, state], tab) => {
			const source = typeof fileName === "string" && isRecord(state) ? sourceOfDuplicate(fileName, state) : void 0;
			if (source) listener(handle(tab), {
				kind: "duplicate",
				source
			});
			else listener(handle(tab), { kind: activeWorkflow() ? "new" : "draft" });
		})
	];
	return () => stops.forEach((stop) => stop());
}
function onWorkflowSaved(listener) {
	return afterAction("saveWorkflow", ([workflow]) => {
		const tab = handle(workflow);
		const state = trackerOf(tab)?.initialState;
		if (state) listener(tab, state);
	});
}
function onWorkflowDeleted(listener) {
	return afterAction("deleteWorkflow", ([file]) => listener(handle(file)));
}
function graphIdInFile(file) {
	const { originalContent } = hostWorkflowOf(file);
	try {
		const { id } = JSON.parse(originalContent ?? "");
		return typeof id === "string" ? id : void 0;
	} catch {
		return;
	}
}
async function workflowPathsOnServer() {
	return (await listUserFiles("workflows")).map(({ path }) => path);
}
async function stateOfTab(tab) {
	if (tab.state) return tab.state;
	const { path, content } = hostWorkflowOf(tab);
	const text = content ?? new TextDecoder().decode(await readUserFile(path));
	return parseJson(text);
}
var hookNames = [
	"beforeLoadGraph",
	"afterLoadGraph",
	"beforeConfigureGraph",
	"afterConfigureGraph"
];
var listeners = new Map(hookNames.map((name) => [name, new Set()]));
function onHostHook(name, listener) {
	listeners.get(name)?.add(listener);
	return () => listeners.get(name)?.delete(listener);
}
async function runHook(name, args) {
	await Promise.all([...listeners.get(name) ?? []].map(async (listener) => {
		try {
			await listener(...args);
		} catch (error) {
			logError(`A listener of ${name} failed.`, error);
		}
	}));
}
var extensionHooks = Object.fromEntries(hookNames.map((name) => [name, (...args) => runHook(name, args)]));
function isUndoing() {
	const tab = activeWorkflow();
	return Boolean(tab && trackerOf(tab)?._restoringState);
}
function onBeforeLoad(listener) {
	onHostHook("beforeLoadGraph", listener);
	privateStore("domWidget")?.$onAction(({ name }) => {
		if (name === "clear") listener();
	}, true);
}
function watchEdits(listener) {
	let loading;
	let untouched;
	function finishLoad(state) {
		const tab = loading;
		loading = void 0;
		if (!tab?.state) return;
		untouched = tab;
		listener.loaded(tab, state ?? tab.state);
	}
	function edited(event) {
		const state = toRaw(event.detail);
		const tab = openWorkflows().find((open) => open.state === state);
		if (!tab) return;
		finishLoad(tab === loading ? trackerOf(tab)?.undoQueue.at(-1) : void 0);
		untouched = void 0;
		listener.edited(tab, state);
	}
	function typed({ target }) {
		const tab = activeWorkflow();
		const isOurs = target instanceof Element && target.closest(".bt-root");
		if (tab && !isOurs) listener.typed(tab);
	}
	function touched() {
		if (untouched && untouched === activeWorkflow()) listener.settled(untouched);
		untouched = void 0;
	}
	onBeforeLoad(guarded(() => {
		if (isUndoing()) return;
		finishLoad();
		untouched = void 0;
		listener.leaving();
	}));
	hostWorkflowStore().$onAction(({ name, after }) => {
		if (name !== "openWorkflow") return;
		after(() => {
			if (isUndoing()) return;
			loading = activeWorkflow();
			setTimeout(guarded(() => finishLoad()));
		});
	}, true);
	comfyApi().addEventListener("graphChanged", guarded(edited));
	const early = {
		capture: true,
		passive: true
	};
	addEventListener("input", guarded(typed), early);
	addEventListener("pointerdown", guarded(touched), early);
	addEventListener("keydown", guarded(touched), early);
}
function rootGraph$1() {
	return comfyApp().rootGraph;
}
function liteGraph() {
	return window.LiteGraph;
}
function namesOf$3(node, valueCount) {
	if (node.isSubgraphNode?.()) {
		const promoted = (node.inputs ?? []).filter(({ widgetId }) => widgetId);
		if (promoted.length > 0) return promoted.map(({ name }) => name);
	} else if (!liteGraph().registered_node_types[node.type]) return [];
	const widgets = node.widgets ?? [];
	const stored = widgets.filter(({ serialize }) => serialize !== false);
	return (valueCount > stored.length ? widgets : stored).map(({ name }) => name);
}
function liveWidgetNames(state) {
	const root = rootGraph$1();
	const names = {};
	for (const { graphId, graph } of allGraphs(state)) {
		const live = graphId === null ? root : root.subgraphs.get(graphId);
		for (const { id, type, widgets_values: values } of nodesOf(graph)) {
			if (!Array.isArray(values) || values.length === 0) continue;
			const node = live?.getNodeById(id);
			if (node?.type !== type) continue;
			const known = namesOf$3(node, values.length).slice(0, values.length);
			if (known.length > 0) names[nodeKey(graphId, id)] = known.map(String);
		}
	}
	return names;
}
function readLiveGraph() {
	const workflow = JSON.parse(JSON.stringify(rootGraph$1().serialize()));
	return {
		workflow,
		widgetNames: liveWidgetNames(workflow)
	};
}
function defaultWidgetValues(type) {
	const node = liteGraph().createNode(type);
	const values = (node?.widgets ?? []).map(({ name, value }) => [name, value ?? null]);
	node?.onRemoved?.();
	return new Map(values);
}
var records = new WeakMap();
function recordOf(tab) {
	let record = records.get(tab);
	if (!record) {
		record = shallowReactive({
			key: newId(),
			isAhead: false,
			widgetNames: {}
		});
		records.set(tab, record);
	}
	return record;
}
function placeOf({ name, path, isSaved }) {
	return {
		name,
		path,
		saved: isSaved
	};
}
function subjectOf(tab) {
	const { key, historyId, origin, restored, fileGraphId } = recordOf(tab);
	const mayHaveMoved = tab.isSaved && !historyId;
	return {
		key,
		historyId,
		origin,
		restored,
		fileGraphId,
		...placeOf(tab),
		...mayHaveMoved && { savedPaths: savedWorkflows().map(({ path }) => path) }
	};
}
function followFiles({ submit, saved }) {
	const neverSaved = new WeakSet();
	onWorkflowCreated((tab, beginning) => {
		neverSaved.add(tab);
		const record = recordOf(tab);
		record.restored = beginning.kind === "draft";
		if (!("source" in beginning)) return;
		const { kind, source } = beginning;
		const { historyId } = recordOf(source);
		record.origin = {
			kind,
			name: source.name,
			...historyId && { historyId }
		};
	});
	onWorkflowRenamed((tab, oldPath) => {
		const before = {
			...subjectOf(tab),
			path: oldPath
		};
		submit(tab, {
			kind: "move",
			to: placeOf(tab)
		}, before);
	});
	onWorkflowSaved((tab, state) => {
		if (neverSaved.delete(tab)) {
			const before = {
				...subjectOf(tab),
				saved: false
			};
			submit(tab, {
				kind: "move",
				to: placeOf(tab)
			}, before);
		}
		saved(tab, state);
	});
	onWorkflowDeleted((file) => submit(file, { kind: "delete" }));
}
var LONGEST_WAIT = 3e4;
function looksReplaced(before, after) {
	const types = new Map(after.nodes.map(({ id, type }) => [id, type]));
	const kept = before.nodes.filter(({ id, type }) => types.get(id) === type);
	return before.id !== after.id || kept.length < before.nodes.length / 2;
}
var PendingEdit = class {
	delay;
	write;
	edit;
	pauseTimer;
	limitTimer;
	constructor(delay, write) {
		this.delay = delay;
		this.write = write;
	}
	get tab() {
		return this.edit?.tab;
	}
	reported(tab, named) {
		const before = this.edit?.reported?.workflow;
		if (this.edit && before && looksReplaced(before, named.workflow)) {
			this.edit.isTyped = false;
			this.flush();
		}
		this.extend(tab).reported = named;
	}
	typed(tab) {
		this.extend(tab).isTyped = true;
	}
	flush() {
		const { edit } = this;
		this.drop();
		if (edit) this.write(edit);
	}
	drop() {
		clearTimeout(this.pauseTimer);
		clearTimeout(this.limitTimer);
		this.edit = this.limitTimer = void 0;
	}
	extend(tab) {
		if (this.edit?.tab !== tab) this.flush();
		clearTimeout(this.pauseTimer);
		this.pauseTimer = setTimeout(() => this.flush(), this.delay());
		this.limitTimer ??= setTimeout(() => this.flush(), LONGEST_WAIT);
		return this.edit ??= {
			tab,
			isTyped: false
		};
	}
};
var useCaptureStore = defineStore("backtrailCapture", () => {
	const storage = useStorageStore();
	const { autoCapture, captureOnLoad, delay } = historySettings;
	const isPaused = ref(false);
	const activeTab = shallowRef();
	const openTabs = shallowRef([]);
	const pending = new PendingEdit(() => delay.value * 1e3, writeEdit);
	let lastJob = Promise.resolve();
	let lastTime = 0;
	async function submit(tab, request, subject = subjectOf(tab)) {
		lastTime = Math.max(Date.now(), lastTime + 1);
		const job = {
			...request,
			id: newId(),
			time: lastTime,
			subject
		};
		const done = storage.submit(job).then((result) => {
			const record = recordOf(tab);
			record.historyId = result.historyId ?? record.historyId;
			record.isLookedUp = true;
			if ("text" in job) record.versionId = result.versionId;
			return result;
		});
		lastJob = Promise.allSettled([lastJob, done]).then(() => void 0);
		return done;
	}
	function inBackground(job) {
		job.catch((error) => {
			if (storage.status.fault === "worker") return;
			logError("A version could not be stored.", error);
		});
	}
	function capture(tab, named, details) {
		return submit(tab, {
			kind: "capture",
			text: stringifyJson(named),
			...details
		});
	}
	function find(tab, named) {
		return submit(tab, {
			kind: "find",
			text: stringifyJson(named)
		});
	}
	function withNames(tab, workflow) {
		const record = recordOf(tab);
		if (tab === activeWorkflow()) record.widgetNames = liveWidgetNames(workflow);
		return {
			workflow,
			widgetNames: record.widgetNames
		};
	}
	function captureCanvas(tab, details) {
		const named = readLiveGraph();
		if (pending.tab === tab) pending.drop();
		recordOf(tab).isAhead = false;
		return capture(tab, named, details);
	}
	function writeEdit({ tab, reported, isTyped }) {
		const isOnCanvas = tab === activeWorkflow() && !isUndoing();
		const named = isTyped && isOnCanvas ? readLiveGraph() : reported;
		recordOf(tab).isAhead = false;
		if (!named) return;
		inBackground(submit(tab, {
			kind: "capture",
			cause: "edit",
			text: JSON.stringify(named)
		}));
	}
	function loaded(tab, state) {
		pending.flush();
		const named = withNames(tab, state);
		recordOf(tab).fileGraphId = graphIdInFile(tab);
		inBackground(captureOnLoad.value && !isPaused.value ? capture(tab, named, { cause: "load" }) : find(tab, named));
		recordOf(tab).isAhead = false;
		activeTab.value = tab;
		openTabs.value = openWorkflows();
	}
	function saved(tab, state) {
		recordOf(tab).fileGraphId = state.id;
		if (isPaused.value) return;
		inBackground(capture(tab, withNames(tab, state), { cause: "save" }));
		if (!tab.isModified) recordOf(tab).isAhead = false;
		pending.flush();
	}
	function start() {
		const isOn = () => autoCapture.value && !isPaused.value;
		watchEdits({
			loaded,
			leaving: () => pending.flush(),
			edited(tab, state) {
				if (isOn()) pending.reported(tab, withNames(tab, state));
				recordOf(tab).isAhead = true;
			},
			typed(tab) {
				if (isOn()) pending.typed(tab);
			},
			settled(tab) {
				if (!isOn() || !recordOf(tab).versionId) return;
				inBackground(capture(tab, readLiveGraph(), { cause: "settle" }));
			}
		});
		followFiles({
			saved,
			submit: (...job) => inBackground(submit(...job))
		});
		onWorkflowClosed(() => {
			pending.flush();
			openTabs.value = openWorkflows();
		});
		watch(isOn, (on) => {
			const tab = activeWorkflow();
			if (on && tab && recordOf(tab).isAhead) pending.typed(tab);
			pending.flush();
		});
		watch(() => storage.status.fault === "worker", (isDead) => {
			const tab = activeWorkflow();
			if (!isDead && tab) inBackground(find(tab, readLiveGraph()));
		});
		document.addEventListener("visibilitychange", () => {
			inBackground(flush());
		});
		addEventListener("pagehide", () => {
			pending.flush();
			storage.stash();
		});
	}
	async function settle() {
		pending.flush();
		await lastJob;
	}
	async function flush() {
		await settle();
		await storage.catchUp();
	}
	return {
		isPaused,
		activeTab,
		openTabs,
		start,
		capture,
		captureCanvas,
		find,
		withNames,
		settle,
		flush,
		idle: () => lastJob
	};
});
function dropNamedValues(target, current) {
	const namesIn = (workflow) => allNodes(workflow).map(({ graphId, node }) => [nodeKey(graphId, node.id), Object.keys(recordOr(node.widgets_values_named)).join()]);
	const [live, wanted] = [new Map(namesIn(current)), new Map(namesIn(target))];
	for (const { graphId, node } of allNodes(target)) {
		const key = nodeKey(graphId, node.id);
		if (live.get(key) === wanted.get(key)) delete node.widgets_values_named;
	}
}
async function load(tracker, state, undoQueue) {
	let isLoaded = false;
	const stop = hostWorkflowStore().$onAction(({ name }) => {
		isLoaded ||= name === "openWorkflow";
	}, true);
	try {
		await tracker.updateState([state], undoQueue);
		if (isLoaded) tracker.activeState = readLiveGraph().workflow;
		return isLoaded;
	} catch (error) {
		reportError(error);
		return false;
	} finally {
		stop();
	}
}
async function replaceGraph(workflow, { amend = false } = {}) {
	const tab = activeWorkflow();
	const tracker = tab && trackerOf(tab);
	if (!tracker) throw new Error(t("storage.errors.noWorkflow"));
	if (tracker.captureCanvasState) tracker.captureCanvasState();
	else tracker.checkState();
	const before = tracker.activeState;
	const target = {
		...toHostJson(workflow),
		id: before.id
	};
	dropNamedValues(target, before);
	const undoSteps = tracker.undoQueue.length;
	if (await load(tracker, target, amend ? [] : tracker.undoQueue)) {
		tracker.redoQueue.length = 0;
		return;
	}
	tracker.undoQueue.length = undoSteps;
	await load(tracker, before, []);
	throw new Error(t("storage.errors.notLoaded"));
}
function mapWidgetValues(stored, installed, defaultsOf) {
	const workflow = structuredClone(stored.workflow);
	const definitions = definitionsOf(workflow);
	const unmatched = [];
	let hasMoved = false;
	for (const { graphId, node } of allNodes(workflow)) {
		const key = nodeKey(graphId, node.id);
		const [values, now] = [node.widgets_values, installed[key]];
		if (!Array.isArray(values) || !now || definitions.has(node.type)) continue;
		const then = knownWidgetNames(node, stored.widgetNames[key]);
		if (then.includes("") || then.every((name, i) => name === now[i])) continue;
		const lost = then.filter((name) => !now.includes(name));
		unmatched.push(...lost.map((name) => `${nodeTitle(node, definitions)}: ${name}`));
		const unused = [...then];
		const sources = now.map((name, index) => {
			const source = unused.indexOf(name);
			if (source >= 0) unused[source] = "";
			return source < 0 && lost.includes(then[index] ?? "") ? index : source;
		});
		if (sources.every((source, index) => source === index)) continue;
		const defaults = defaultsOf(node.type);
		node.widgets_values = sources.map((source, index) => (source < 0 ? defaults.get(now[index] ?? "") : values[source]) ?? null);
		delete node.widgets_values_named;
		hasMoved = true;
	}
	return {
		...hasMoved && { workflow },
		unmatched
	};
}
var WIDGETS_IN_A_WARNING = 5;
function requireActiveTab() {
	const tab = activeWorkflow();
	if (!tab) throw new Error(t("storage.errors.noWorkflow"));
	return tab;
}
async function fitValuesToWidgets(stored) {
	const { workflow, unmatched } = mapWidgetValues(stored, readLiveGraph().widgetNames, defaultWidgetValues);
	if (workflow) await replaceGraph(workflow, { amend: true });
	if (unmatched.length === 0) return;
	const widgets = unmatched.slice(0, WIDGETS_IN_A_WARNING).join(", ");
	toast("warn", t("storage.restore.unmatched", unmatched.length), t("storage.restore.unmatchedDetail", { widgets }));
}
async function replaceCanvas(tab, named) {
	const capture = useCaptureStore();
	const checkTab = () => {
		if (activeWorkflow() !== tab) throw new Error(t("storage.errors.otherTab"));
	};
	do {
		checkTab();
		const { versionId = "" } = await capture.captureCanvas(tab, { cause: "before-restore" });
		await useStorageStore().call((engine) => engine.ensureStored(versionId));
	} while (recordOf(tab).isAhead);
	checkTab();
	await replaceGraph(named.workflow);
	await fitValuesToWidgets(named);
	await capture.settle();
}
async function openAsNewTab(named, origin) {
	const stop = onWorkflowCreated((tab) => recordOf(tab).origin = origin);
	try {
		const tab = await openInNewTab(named.workflow, origin.name);
		await fitValuesToWidgets(named);
		return tab;
	} finally {
		stop();
	}
}
var EMPTY_LIST = {
	versions: [],
	runs: []
};
function applyListChanges(list, { isWhole, versions, runs, removed }) {
	const old = isWhole ? EMPTY_LIST : list;
	const gone = new Set(removed);
	const stale = new Set([...removed, ...versions.map(({ id }) => id)]);
	const newRuns = new Set(runs.map(({ promptId }) => promptId));
	const keptRuns = old.runs.filter(({ promptId, versionId }) => !newRuns.has(promptId) && !gone.has(versionId));
	return {
		versions: stale.size === 0 ? old.versions : [...versions, ...old.versions.filter(({ id }) => !stale.has(id))].sort(newestFirst),
		runs: runs.length === 0 && keptRuns.length === old.runs.length ? old.runs : [...runs, ...keptRuns].sort((a, b) => b.time - a.time)
	};
}
async function listOf(historyId) {
	return applyListChanges(EMPTY_LIST, await useStorageStore().call((engine) => engine.list(historyId)));
}
function storedVersion({ versionId = "" }) {
	return useStorageStore().call(async (engine) => {
		await engine.ensureStored(versionId);
		return engine.version(versionId);
	});
}
async function snapshot(name) {
	const details = {
		cause: "manual",
		name: name?.trim() || void 0
	};
	return storedVersion(await useCaptureStore().captureCanvas(requireActiveTab(), details));
}
async function versionOfTab(tab) {
	const capture = useCaptureStore();
	if (tab === activeWorkflow()) return storedVersion(await capture.captureCanvas(tab, { cause: "edit" }));
	const wasShown = tab.state !== null;
	const named = capture.withNames(tab, await stateOfTab(tab));
	if (!wasShown) {
		const { historyId } = await capture.find(tab, named);
		const [newest] = historyId ? (await listOf(historyId)).versions : [];
		if (newest) return newest;
	}
	return storedVersion(await capture.capture(tab, named, { cause: "edit" }));
}
async function recordRun({ tab, workflow, ...run }) {
	const capture = useCaptureStore();
	if (capture.isPaused) return void 0;
	await capture.capture(tab, capture.withNames(tab, workflow), {
		cause: "run",
		run
	});
	return useStorageStore().call((engine) => engine.findRun(run.promptId));
}
var BATCH_NODES = 2e3;
var BATCH_VERSIONS = 250;
async function importVersions(call, target, items) {
	const historyId = await call((engine) => engine.importTarget(target));
	const result = {
		historyId,
		added: 0,
		skipped: 0,
		versionIds: new Map()
	};
	let batch = [];
	let nodes = 0;
	let previousId;
	async function send() {
		const { added, skipped, versionIds } = await call((engine) => engine.importBatch(historyId, batch, previousId));
		result.added += added;
		result.skipped += skipped;
		for (const [key, id] of versionIds) result.versionIds.set(key, previousId = id);
		batch = [];
		nodes = 0;
	}
	for await (const item of items) {
		batch.push(item);
		nodes += allNodes(item.workflow).length;
		if (nodes >= BATCH_NODES || batch.length >= BATCH_VERSIONS) await send();
	}
	if (batch.length > 0) await send();
	return result;
}
function useHistoryList(historyId) {
	const storage = useStorageStore();
	const list = shallowRef(EMPTY_LIST);
	const state = ref("ready");
	let listId;
	const update = latest(async () => {
		const id = historyId();
		if (!id) return;
		const asked = listId ??= newId();
		try {
			const changes = await storage.call((engine) => engine.list(id, asked));
			if (asked !== listId) return;
			list.value = applyListChanges(list.value, changes);
			state.value = "ready";
		} catch {
			if (asked === listId && state.value === "loading") state.value = "failed";
		}
	});
	function close() {
		const closed = listId;
		listId = void 0;
		if (!closed) return;
		storage.call((engine) => engine.closeList(closed)).catch(() => void 0);
	}
	watch(historyId, (id) => {
		close();
		list.value = EMPTY_LIST;
		state.value = id ? "loading" : "ready";
		update();
	}, {
		immediate: true,
		flush: "sync"
	});
	watch(() => storage.revision, update);
	onScopeDispose(close);
	return {
		versions: computed(() => list.value.versions),
		runs: computed(() => list.value.runs),
		state,
		update
	};
}
var useSnapshotStore = defineStore("snapshot", () => {
	const storage = useStorageStore();
	const capture = useCaptureStore();
	const { call } = storage;
	const isRestoring = ref(false);
	const missingPaths = shallowRef(new Set());
	const shownAs = (id) => id && (storage.overview.shownAs[id] ?? id);
	const activeRecord = computed(() => capture.activeTab && recordOf(capture.activeTab));
	const activeHistoryId = computed(() => shownAs(activeRecord.value?.historyId));
	const active = useHistoryList(() => activeHistoryId.value);
	const listState = computed(() => {
		if (activeRecord.value?.isLookedUp) return active.state.value;
		return storage.status.fault === "worker" ? "failed" : "loading";
	});
	const currentVersionId = computed(() => activeRecord.value?.isAhead ? void 0 : activeRecord.value?.versionId);
	function showsHistory(tab, history) {
		const { historyId } = recordOf(tab);
		if (historyId) return shownAs(historyId) === history.id;
		return tab.isSaved && history.saved && !history.deleted && tab.path === history.path;
	}
	const histories = computed(() => storage.overview.histories.map((history) => {
		const open = capture.openTabs.some((tab) => showsHistory(tab, history));
		const isMissing = history.saved && missingPaths.value.has(history.path);
		return {
			...history,
			open,
			deleted: history.deleted || isMissing
		};
	}));
	function tabOf(historyId) {
		const history = storage.overview.histories.find(({ id }) => id === shownAs(historyId));
		return history && capture.openTabs.find((tab) => showsHistory(tab, history));
	}
	async function shown(action) {
		const result = await action;
		await storage.update();
		await active.update();
		return result;
	}
	const change = (ask) => shown(call(ask));
	async function refresh() {
		await capture.idle();
		await storage.catchUp();
		const saved = storage.overview.histories.filter(({ saved }) => saved);
		const onServer = await workflowPathsOnServer().catch(() => void 0);
		if (!onServer) return;
		const paths = saved.map(({ path }) => path);
		missingPaths.value = new Set(paths.filter((path) => !onServer.includes(path)));
	}
	async function listed(historyId) {
		await capture.idle();
		const id = historyId ?? activeHistoryId.value;
		return id ? listOf(id) : EMPTY_LIST;
	}
	async function readNamed(versionId) {
		return parseJson(await call((engine) => engine.text(versionId)));
	}
	async function openVersion(versionId) {
		const named = await shown(readNamed(versionId));
		const historyId = shownAs(shelfIdOf(versionId));
		return openAsNewTab(named, {
			kind: "restore",
			name: histories.value.find(({ id }) => id === historyId)?.name ?? t("storage.restore.untitled"),
			historyId
		});
	}
	async function restore(versionId, { newTab = false } = {}) {
		if (isRestoring.value) return;
		isRestoring.value = true;
		try {
			if (newTab) await openVersion(versionId);
			else await replaceCanvas(requireActiveTab(), await readNamed(versionId));
			await shown(capture.idle());
		} finally {
			isRestoring.value = false;
		}
	}
	return {
		histories,
		activeHistoryId,
		versions: active.versions,
		runs: active.runs,
		listState,
		currentVersionId,
		isPaused: storeToRefs(capture).isPaused,
		isRestoring,
		status: computed(() => storage.status),
		tabSets: computed(() => storage.overview.tabSets),
		tabOf,
		refresh,
		readNamed,
		openVersion,
		restore,
		flush: () => shown(capture.flush()),
		list: async (historyId) => (await listed(historyId)).versions,
		listRuns: async (historyId) => (await listed(historyId)).runs,
		read: async (versionId) => (await readNamed(versionId)).workflow,
		snapshot: (name) => shown(snapshot(name)),
		versionOfTab: (tab) => shown(versionOfTab(tab)),
		replaceCanvas: (named) => shown(replaceCanvas(requireActiveTab(), named)),
		annotate: (versionId, annotation) => change((engine) => engine.annotate(versionId, { ...annotation })),
		remove: (versionIds) => change((engine) => engine.remove([...versionIds])),
		clear: (historyId) => change((engine) => engine.clear(historyId)),
		thumbnail: (owner) => call((engine) => engine.thumbnail(owner)),
		search: (historyId, text) => call((engine) => engine.search(historyId, text)),
		nodeValues: (historyId, graphId, nodeId, nodeType) => call((engine) => engine.nodeValues(historyId, {
			graphId,
			nodeId,
			nodeType
		})),
		recordRun,
		updateRun: (promptId, update) => change((engine) => engine.updateRun(promptId, update)),
		nameRun: (promptId, name, thumbnail) => change((engine) => engine.nameRun(promptId, name, thumbnail)),
		findRun: (promptId) => call((engine) => engine.findRun(promptId)),
		saveTabSet: (tabSet) => change((engine) => engine.putTabSet(tabSet.id, tabSet)),
		removeTabSet: (id) => change((engine) => engine.putTabSet(id, void 0)),
		importVersions: (target, items) => shown(importVersions(call, target, items))
	};
});
var noticesInPanels = ref(0);
var StorageNotice_default = defineComponent({
	__name: "StorageNotice",
	props: { floating: { type: Boolean } },
	setup(__props) {
		const storage = useStorageStore();
		const consequence = computed(() => {
			const { fault, server } = storage.status;
			if (fault === "worker") return "waiting";
			return server === "off" || server === "unreachable" ? "nowhere" : "serverOnly";
		});
		if (!__props.floating) {
			noticesInPanels.value++;
			onUnmounted(() => noticesInPanels.value--);
		}
		return (_ctx, _cache) => {
			return unref(storage).status.fault ? (openBlock(), createBlock(BtNotice_default, {
				key: 0,
				class: "bt-storage-notice",
				severity: consequence.value === "nowhere" ? "error" : "warning"
			}, createSlots({
				default: withCtx(() => [
					createBaseVNode("strong", null, toDisplayString$1(unref(t)(`storage.notice.${unref(storage).status.fault}.title`)), 1),
					createBaseVNode("p", null, toDisplayString$1(unref(t)(`storage.notice.${consequence.value}`)), 1),
					createBaseVNode("p", null, toDisplayString$1(unref(t)(`storage.notice.${unref(storage).status.fault}.advice`)), 1)
				]),
				_: 2
			}, [_ctx.$slots.actions ? {
				name: "actions",
				fn: withCtx(() => [renderSlot(_ctx.$slots, "actions")]),
				key: "0"
			} : void 0]), 1032, ["severity"])) : !__props.floating && unref(storage).status.server === "newer" ? (openBlock(), createBlock(BtNotice_default, {
				key: 1,
				class: "bt-storage-notice",
				severity: "warning"
			}, {
				default: withCtx(() => [createTextVNode(toDisplayString$1(unref(t)("storage.notice.newerOnServer")), 1)]),
				_: 1
			})) : createCommentVNode("", true);
		};
	}
});
var FloatingNotice_default = defineComponent({
	__name: "FloatingNotice",
	setup(__props) {
		const storage = useStorageStore();
		const isDismissed = ref(false);
		watch([() => storage.status.fault, () => storage.status.server === "unreachable"], () => isDismissed.value = false);
		return (_ctx, _cache) => {
			return unref(noticesInPanels) === 0 && !isDismissed.value ? (openBlock(), createBlock(StorageNotice_default, {
				key: 0,
				class: "bt-floating-notice",
				floating: ""
			}, {
				actions: withCtx(() => [createVNode(BtButton_default, {
					label: unref(t)("storage.notice.dismiss"),
					onClick: _cache[0] || (_cache[0] = ($event) => isDismissed.value = true)
				}, null, 8, ["label"])]),
				_: 1
			})) : createCommentVNode("", true);
		};
	}
});
async function takeSnapshot() {
	const name = await prompt({
		title: t("storage.snapshot.title"),
		message: t("storage.snapshot.message")
	});
	if (name === void 0) return;
	await attempt(async () => {
		const version = await useSnapshotStore().snapshot(name);
		toast("success", t("storage.snapshot.done"), version.name);
	}, t("storage.snapshot.failed"));
}
function isSwitchedOff({ mode }) {
	return mode === 2 || mode === 4;
}
var ICONS$1 = {
	"node-added": "plus",
	"node-removed": "minus",
	"node-replaced": "sync",
	value: "sliders-h",
	link: "link",
	mode: "power-off",
	title: "pencil",
	label: "pencil",
	property: "cog",
	data: "cog",
	setting: "cog",
	promoted: "arrow-up-right",
	input: "sign-in",
	output: "sign-out",
	group: "stop",
	subgraph: "sitemap",
	"subgraph-added": "sitemap",
	"subgraph-removed": "sitemap",
	layout: "arrows-alt",
	"group-layout": "arrows-alt"
};
function kindIcon(kind) {
	return `pi pi-${ICONS$1[kind] ?? "pencil"}`;
}
function fieldName(field = "") {
	const place = /^#(\d+)$/.exec(field)?.[1];
	return place ? t("compare.unnamedValue", { place }) : field;
}
function modeName(mode) {
	if (Number(mode) === 2) return "muted";
	return Number(mode) === 4 ? "bypassed" : "active";
}
function layoutName(field) {
	const key = `compare.layout.${field}`;
	return t(te(key) ? key : "compare.layout.other");
}
function sidesOf(item) {
	if (item.before === void 0) return "added";
	return item.after === void 0 ? "removed" : "changed";
}
function shortValue(text) {
	if (text === "") return t("compare.empty");
	return /^-?\d+\.\d{12,}$/.test(text ?? "") ? String(Number(Number(text).toPrecision(12))) : (text ?? "").replace(/\s+/g, " ");
}
function singleKey(item) {
	const { kind, field, after } = item;
	if (item.gained) return "words-gained";
	if (item.lost) return "words-lost";
	if (kind === "mode") return modeName(after);
	if (kind === "subgraph" && field === "name") return "subgraph-renamed";
	const sided = `${kind}-${sidesOf(item)}`;
	return te(`compare.summary.one.${sided}`) ? sided : kind;
}
function layoutText$1({ count, field, title }) {
	if (!(field === "pos" || field === "size")) return t("compare.summary.layout", { what: layoutName(field) });
	return title ? t(`compare.summary.one.${field}`, { title: displayTitle(title) }) : t(`compare.summary.many.${field}`, count);
}
function itemText(item) {
	const { kind, count, title = "", field, before, after } = item;
	if (kind === "layout") return layoutText$1(item);
	if (item.packed) return t("compare.summary.packed", { after }, item.packed);
	const key = count > 1 ? `many.${kind}` : `one.${singleKey(item)}`;
	if (!te(`compare.summary.${key}`)) return t("compare.count", count);
	const namesNodes = kind === "link" || kind.startsWith("node-");
	const show = (text) => namesNodes ? displayTitle(text ?? "") : shortValue(text);
	const named = {
		count,
		title: displayTitle(title) || t("compare.outputs"),
		field: fieldName(field),
		before: show(before),
		after: show(after),
		words: shortValue(item.gained ?? item.lost)
	};
	return t(`compare.summary.${key}`, named);
}
function placedText(item) {
	const { kind, count, within } = item;
	const saysWhere = count === 1 && /^(value|mode|subgraph)/.test(kind);
	const text = itemText(item);
	return within && !saysWhere ? t("compare.summary.within", {
		text,
		within
	}) : text;
}
function formatSummary({ scope, nodes, items, more }) {
	if (scope === "first" || scope === "replaced" || scope === "none") return t(`compare.summary.${scope}`, nodes);
	const parts = items.map(placedText);
	if (more > 0) parts.push(t("compare.summary.more", more));
	return parts.join(t("compare.summary.separator"));
}
var SCOPE_ICONS = {
	first: "pi pi-file",
	none: "pi pi-equals",
	seed: "pi pi-sparkles",
	replaced: "pi pi-arrow-right-arrow-left"
};
function summaryIcon({ scope, items }) {
	return SCOPE_ICONS[scope] ?? kindIcon(items[0]?.kind ?? "value");
}
function publicVersion(version) {
	const { summary, hasThumbnail, ...rest } = version;
	return {
		...rest,
		summary: formatSummary(summary),
		scope: summary.scope
	};
}
function checkText(name, value) {
	if (typeof value === "string") return;
	throw new TypeError(`${name} must be a string, but is ${typeof value}.`);
}
var historyApi$1 = {
	flush: () => useSnapshotStore().flush(),
	async workflows() {
		const store = useSnapshotStore();
		await store.refresh();
		return store.histories.map(({ id, name, versions }) => ({
			id,
			name,
			versions
		}));
	},
	async list(historyId) {
		checkText("historyId", historyId ?? "");
		return (await useSnapshotStore().list(historyId ?? void 0)).map(publicVersion);
	},
	async read(versionId) {
		checkText("versionId", versionId);
		return useSnapshotStore().read(versionId);
	},
	async snapshot(name) {
		checkText("name", name ?? "");
		return publicVersion(await useSnapshotStore().snapshot(name));
	},
	async restore(versionId, options) {
		checkText("versionId", versionId);
		return useSnapshotStore().restore(versionId, options ?? {});
	}
};
function togglePause() {
	const store = useSnapshotStore();
	store.isPaused = !store.isPaused;
	toast("info", t(store.isPaused ? "storage.paused" : "storage.resumed"));
}
function createCapture() {
	return {
		settings: Object.values(historySettings),
		commands: [{
			id: "Backtrail.History.TakeSnapshot",
			icon: "pi pi-camera",
			run: takeSnapshot
		}, {
			id: "Backtrail.History.TogglePause",
			icon: "pi pi-pause",
			run: togglePause
		}],
		overlays: [FloatingNotice_default],
		start() {
			useCaptureStore().start();
			useStorageStore().start();
			useSnapshotStore();
		}
	};
}
async function lastVersionOf(tab) {
	const store = useSnapshotStore();
	await useCaptureStore().settle();
	const { historyId, versionId } = recordOf(tab);
	const versions = historyId ? await store.list(historyId) : [];
	const last = versions.find(({ id }) => id === versionId) ?? versions[0];
	return last && {
		time: last.time,
		open: () => store.openVersion(last.id)
	};
}
var MODALS = "dialog:modal, [aria-modal=\"true\"]:not([data-pc-name=\"popover\"]), .comfy-modal";
var TITLE_END = " - ComfyUI";
function isDesktopApp() {
	return "electronAPI" in window || "__comfyDesktop2" in window;
}
function isModalOpen() {
	const dialogs = privateStore("dialog");
	return Boolean(dialogs?.dialogStack.length) || [...document.querySelectorAll(MODALS)].some((modal) => modal.getClientRects().length > 0);
}
function isTyping() {
	const focused = document.activeElement;
	return focused instanceof HTMLElement && (focused.isContentEditable || focused.matches("input, textarea"));
}
var lastInput;
function isUsingKeys() {
	return lastInput === "keydown";
}
function followInput() {
	const note = ({ type }) => lastInput = type;
	useEventListener(["keydown", "pointerdown"], note, { capture: true });
}
function leaveAltKeysToTextFields(keys) {
	useEventListener(document, "keydown", (event) => {
		if (event.altKey && !event.ctrlKey && keys.includes(event.key) && isTyping()) event.stopPropagation();
	});
}
function tidy(title) {
	return title.replace(/[\t\n\f\r ]+/g, " ").replace(/^ | $/g, "");
}
function shareTitle() {
	let written;
	let label = "";
	let before = "";
	let after = TITLE_END;
	function readHostTitle(title) {
		const name = tidy(`${activeWorkflow()?.name}${TITLE_END}`);
		const isNamed = title.endsWith(name);
		before = isNamed ? title.slice(0, -name.length) : `${title} · `;
		after = isNamed ? TITLE_END : "";
	}
	function write() {
		if (document.title !== written) readHostTitle(document.title);
		if (!label) return;
		const title = before + label + after;
		if (tidy(title) !== document.title) document.title = title;
		written = document.title;
	}
	useMutationObserver(document.querySelector("title"), write, { childList: true });
	return (next) => {
		label = next;
		write();
	};
}
var openPanels = shallowReactive(new Map());
function release(panel) {
	const container = openPanels.get(panel);
	container?.parentElement?.style.removeProperty("height");
	container?.remove();
	openPanels.delete(panel);
}
async function takeFocus(container) {
	await nextTick();
	if (container.contains(document.activeElement)) return;
	container.querySelector("[data-first-focus]")?.focus();
}
function render(panel, slot) {
	if (openPanels.get(panel)?.parentElement === slot) return;
	for (const [other, container] of openPanels) if (other === panel || container.parentElement === slot) release(other);
	const container = document.createElement("div");
	container.className = "bt-root bt-slot";
	container.dataset.panel = panel.id;
	slot.style.height = "100%";
	slot.replaceChildren(container);
	openPanels.set(panel, container);
	if (isUsingKeys() && !isTyping()) takeFocus(container);
}
function describePanel(panel) {
	return {
		id: panel.id,
		title: panel.id,
		type: "custom",
		render: (slot) => render(panel, slot),
		destroy: () => release(panel)
	};
}
function addSidebarTab(tab) {
	const manager = extensionManager();
	manager.registerSidebarTab({
		...describePanel(tab),
		title: tab.title(),
		icon: tab.icon
	});
	const shown = manager.sidebarTab.sidebarTabs.find(({ id }) => id === tab.id);
	if (shown) watchEffect(() => {
		shown.title = shown.tooltip = shown.label = tab.title();
		shown.iconBadge = String(tab.count?.() || "");
	});
	manager.sidebarTab.$subscribe(() => {
		if (manager.sidebarTab.activeSidebarTabId !== tab.id) release(tab);
	}, {
		detached: true,
		flush: "sync"
	});
}
function hasOwnSidebarTab() {
	const { sidebarTabs } = extensionManager().sidebarTab;
	return sidebarTabs.some(({ id }) => id.startsWith("backtrail-"));
}
function followBottomTitle(panel) {
	const shown = Object.values(extensionManager().bottomPanel.panels).flatMap(({ tabs }) => tabs).find(({ id }) => id === panel.id);
	if (shown) watchEffect(() => shown.title = panel.title());
}
function showSidebarTab(id) {
	extensionManager().sidebarTab.activeSidebarTabId = id;
}
function showBottomTab(id) {
	const { bottomPanel } = extensionManager();
	if (!(bottomPanel.bottomPanelVisible && bottomPanel.activeBottomPanelTabId === id)) bottomPanel.toggleBottomPanelTab(id);
}
function onGraphChanged(listener) {
	comfyApi().addEventListener("graphChanged", listener);
	return () => comfyApi().removeEventListener("graphChanged", listener);
}
var BtDialog_default = defineComponent({
	__name: "BtDialog",
	props: {
		title: {},
		size: { default: "medium" }
	},
	emits: ["close"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		const dialog = useTemplateRef("dialog");
		const opener = document.activeElement;
		onMounted(() => {
			(dialog.value?.querySelector("[autofocus]") ?? dialog.value)?.focus();
		});
		onUnmounted(() => {
			if (opener instanceof HTMLElement) opener.focus();
		});
		function onKeydown(event) {
			event.stopPropagation();
			if (event.key === "Escape" && !event.isComposing) emit("close");
			if (event.key === "Tab" && dialog.value) keepTabInside(event, dialog.value);
		}
		return (_ctx, _cache) => {
			return openBlock(), createBlock(Teleport, { to: "body" }, [createBaseVNode("div", {
				class: "bt-root bt-dialog-mask",
				onMousedown: _cache[2] || (_cache[2] = withModifiers(($event) => emit("close"), ["self", "prevent"]))
			}, [createBaseVNode("div", {
				ref_key: "dialog",
				ref: dialog,
				class: normalizeClass(["bt-dialog", `bt-dialog-${__props.size}`]),
				role: "dialog",
				"aria-modal": "true",
				"aria-label": __props.title,
				tabindex: "-1",
				onKeydown,
				onFocusout: _cache[1] || (_cache[1] = (...args) => unref(keepFocusInside) && unref(keepFocusInside)(...args))
			}, [
				__props.size !== "popup" ? (openBlock(), createElementBlock("div", {
					key: 0,
					class: "bt-dialog-header"
				}, [
					createBaseVNode("h2", { class: "bt-dialog-title bt-truncate" }, toDisplayString$1(__props.title), 1),
					renderSlot(_ctx.$slots, "actions"),
					createVNode(BtButton_default, {
						icon: "pi pi-times",
						"icon-only": "",
						label: unref(t)("common.close"),
						onClick: _cache[0] || (_cache[0] = ($event) => emit("close"))
					}, null, 8, ["label"])
				])) : createCommentVNode("", true),
				createBaseVNode("div", { class: "bt-dialog-body" }, [renderSlot(_ctx.$slots, "default")]),
				_ctx.$slots.footer ? (openBlock(), createElementBlock("div", {
					key: 1,
					class: "bt-dialog-footer"
				}, [renderSlot(_ctx.$slots, "footer")])) : createCommentVNode("", true)
			], 42, ["aria-label"])], 32)]);
		};
	}
});
function ensureInput(node, name, type, isWidget) {
	const inputs = recordsIn(node.inputs);
	const existing = inputs[slotNames(inputs).indexOf(name)];
	if (existing) return existing;
	const input = {
		name,
		type,
		link: null,
		...isWidget && { widget: { name } }
	};
	node.inputs = [...inputs, input];
	return input;
}
function ensureOutput(node, slot, name = "", type = "*") {
	const outputs = recordsIn(node.outputs);
	while (outputs.length < slot) outputs.push({
		name: "",
		type: "*",
		links: []
	});
	const output = outputs[slot] ??= {
		name,
		type,
		links: []
	};
	node.outputs = outputs;
	return output;
}
function setNested(owner, member, key, value) {
	const record = recordOr(owner[member]);
	setMember(record, key, value);
	owner[member] = record;
}
function setLabel(node, field, label) {
	const { json, widgetNames } = node;
	const isInput = field.startsWith("inputs.");
	const name = field.slice(field.indexOf(".") + 1);
	if (!(isInput ? recordsIn(json.inputs)[slotNames(json.inputs).indexOf(name)] : recordsIn(json.outputs)[Number(name)]) && label === void 0) return;
	const slot = isInput ? ensureInput(json, name, "*", widgetNames.includes(name)) : ensureOutput(json, Number(name));
	setMember(slot, "label", label);
}
function setNodeAttribute(node, { kind, field = kind, after }) {
	const { json } = node;
	if (kind === "label") setLabel(node, field, after);
	else if (kind === "property" || kind === "promoted") setNested(json, "properties", field, after);
	else if (kind !== "layout") setMember(json, field, after);
	else if (field === "previewExposures") setNested(json, "properties", field, after ?? []);
	else if (field === "colors") for (const color of [
		"color",
		"bgcolor",
		"boxcolor"
	]) setMember(json, color, recordOr(after)[color]);
	else setMember(json, field, field === "flags" ? after ?? {} : after);
}
function setGraphAttribute(graph, { kind, field = kind, after }) {
	if (kind === "setting") setNested(graph, "extra", field, after);
	else if (kind === "layout") {
		const { bounding } = recordOr(graph[field]);
		const size = Array.isArray(bounding) ? bounding.slice(2) : [];
		setNested(graph, field, "bounding", [...point(after), ...size]);
	} else setMember(graph, field, after);
}
function addDefinitions(draft, changes) {
	const { definitions, graphs } = draft;
	const additions = changes.filter(isDefinitionChange).filter(({ after }) => after);
	const coming = new Map(additions.map((change) => [change.graph, change]));
	for (let size = 1e400; coming.size < size;) {
		size = coming.size;
		for (const [id, { nested }] of coming) if (nested.some((one) => !definitions.has(one) && !coming.has(one))) coming.delete(id);
	}
	const added = [...coming.values()].flatMap(({ after }) => after && !definitions.has(after.id) ? after : []);
	for (const subgraph of added) definitions.set(subgraph.id, subgraph);
	for (const subgraph of added) graphs.set(subgraph.id, graphModel(subgraph, definitions, () => void 0));
	return additions.filter(({ graph }) => !coming.has(graph));
}
function removeDefinitions(draft, changes) {
	const removals = changes.filter(({ kind }) => kind === "subgraph-removed");
	const leaving = new Set(removals.map(({ graph }) => graph));
	const staying = [...draft.graphs.keys()].filter((id) => !leaving.has(id));
	for (const id of staying) for (const { json } of draft.graphs.get(id)?.nodes.values() ?? []) if (leaving.delete(json.type)) staying.push(json.type);
	for (const id of leaving) {
		draft.graphs.delete(id);
		draft.definitions.delete(id ?? "");
	}
	return removals.filter(({ graph }) => !leaving.has(graph));
}
function originSlot({ json, nodes }, source, definitions) {
	if (source.node === "-10") return slotNames(json.inputs).indexOf(source.output);
	const origin = nodes.get(source.node)?.json;
	if (!origin) return -1;
	const slots = slotNames(origin.outputs);
	if (goesByName({
		...source,
		nodeType: origin.type
	}, definitions)) return slots.indexOf(source.output);
	return origin.type !== source.nodeType && source.slot >= slots.length ? -1 : source.slot;
}
function applyLink(graph, change, definitions) {
	const { node: target = "", field: input = "", after: source } = change;
	const key = linkKey(target, input);
	const previous = graph.links.get(key);
	if (!source) {
		graph.links.delete(key);
		return true;
	}
	const node = graph.nodes.get(target)?.json;
	const origin = graph.nodes.get(source.node)?.json;
	const definition = node && definitions.get(node.type);
	const ports = target === "-20" ? graph.json.outputs : definition?.inputs;
	if (!((target === "-20" || node && node.type === change.nodeType) && (ports === void 0 || slotNames(ports).includes(input)) && (origin?.type ?? "") === source.nodeType && originSlot(graph, source, definitions) >= 0)) return false;
	if (node) ensureInput(node, input, source.dataType, source.toWidget);
	if (origin && !goesByName(source, definitions)) ensureOutput(origin, source.slot, source.output, source.dataType);
	graph.links.delete(key);
	graph.links.set(key, {
		...previous,
		id: void 0,
		target,
		input,
		source
	});
	return true;
}
function applyRouting({ links }, routing) {
	const routes = new Map(routing.links);
	for (const [key, link] of links) {
		link.parentId = routes.get(key)?.parentId;
		link.presentation = routes.get(key)?.presentation;
	}
}
var LIST_FORM = [
	"id",
	"origin_id",
	"origin_slot",
	"target_id",
	"target_slot",
	"type"
];
function place(graph, { id, target, input, source, parentId }, definitions) {
	const node = graph.nodes.get(target)?.json;
	const inputs = target === "-20" ? graph.json.outputs : node?.inputs;
	const link = {
		id,
		origin_id: graph.nodes.get(source.node)?.json.id ?? -10,
		origin_slot: originSlot(graph, source, definitions),
		target_id: node?.id ?? -20,
		target_slot: slotNames(inputs).indexOf(input),
		type: source.dataType,
		parentId
	};
	return link.origin_slot < 0 || link.target_slot < 0 ? void 0 : link;
}
function writeSlots({ json, nodes }, links) {
	const leaving = groupBy(links, (l) => `${l.origin_id}/${l.origin_slot}`);
	const entering = groupBy(links, (l) => `${l.target_id}/${l.target_slot}`);
	const ids = (found = []) => found.map(({ id }) => id);
	for (const [id, node] of nodes) {
		recordsIn(node.json.inputs).forEach((input, slot) => {
			input.link = entering.get(`${id}/${slot}`)?.[0]?.id ?? null;
		});
		recordsIn(node.json.outputs).forEach((output, slot) => {
			const held = ids(leaving.get(`${id}/${slot}`));
			if (held.length > 0 || output.links) output.links = held;
		});
	}
	recordsIn(json.inputs).forEach((port, slot) => {
		port.linkIds = ids(leaving.get(`-10/${slot}`));
	});
	recordsIn(json.outputs).forEach((port, slot) => {
		port.linkIds = ids(entering.get(`-20/${slot}`));
	});
}
function usedReroutes(reroutes, links, floating) {
	const chainOf = rerouteChains(reroutes);
	const carried = new Map();
	for (const link of links) {
		const chain = chainOf(link.parentId);
		if (chain.some((reroute) => {
			const [other = link] = carried.get(reroute) ?? [];
			return other.origin_id !== link.origin_id || other.origin_slot !== link.origin_slot;
		}) || chain.length === 0) delete link.parentId;
		else for (const r of chain) carried.set(r, [...carried.get(r) ?? [], link]);
	}
	const loose = new Set(floating.flatMap(({ parentId }) => chainOf(parentId)));
	return reroutes.filter((reroute) => carried.has(reroute) || loose.has(reroute)).map((reroute) => ({
		...reroute,
		linkIds: (carried.get(reroute) ?? []).map(({ id }) => id)
	}));
}
function setList(owner, key, list) {
	if (list.length > 0 || owner[key]) owner[key] = list;
}
function hasListLinks(graph) {
	const [first] = Array.isArray(graph.links) ? graph.links : [];
	if (first) return Array.isArray(first);
	return !graph.inputNode && !(Number(graph.version) >= 1);
}
function writeLinks(graph, routing, definitions) {
	const { json, nodes } = graph;
	const links = [...graph.links.values()].flatMap((link) => place(graph, link, definitions) ?? []);
	writeSlots(graph, links);
	const floating = routing.floatingLinks.filter((link) => [link.origin_id, link.target_id].every((id) => Number(id) < 0 || nodes.has(String(id))));
	setList(json, "floatingLinks", floating);
	const reroutes = usedReroutes(routing.reroutes, links, floating);
	const extra = recordOr(json.extra);
	if (hasListLinks(json)) {
		json.links = links.map((link) => LIST_FORM.map((field) => link[field]));
		const routed = links.filter((link) => "parentId" in link);
		setList(extra, "reroutes", reroutes);
		setList(extra, "linkExtensions", routed.map(({ id, parentId }) => ({
			id,
			parentId
		})));
	} else {
		json.links = links;
		setList(json, "reroutes", reroutes);
	}
	const written = new Set(links.map(({ id }) => id));
	const presented = [...graph.links.values()].filter(({ id, presentation }) => presentation != null && written.has(id)).map(({ id, presentation }) => [String(id), presentation]);
	const presentation = presented.length > 0 && Object.fromEntries(presented);
	setMember(extra, "linkPresentation", presentation || void 0);
	if (Object.keys(extra).length > 0) json.extra = extra;
}
function createDraft(target) {
	const workflow = structuredClone(target.workflow);
	return {
		...workflowModel({
			...target,
			workflow
		}),
		workflow,
		routings: new Map()
	};
}
function highest(numbers) {
	return numbers.reduce((max, n) => Math.max(max, Number(n) || 0), 0);
}
function raise(counters, key, id) {
	if (key in counters) counters[key] = Math.max(Number(counters[key]) || 0, id);
}
function updateCounters(workflow, graphs) {
	const states = graphs.map(({ json }) => recordOr(json.state));
	const links = graphs.flatMap((graph) => [...graph.links.values()]);
	let lastLink = highest([
		workflow.last_link_id,
		...states.map(({ lastLinkId }) => lastLinkId),
		...links.map(({ id }) => id)
	]);
	for (const link of links) link.id ??= ++lastLink;
	const lastNode = highest(graphs.flatMap(({ nodes }) => [...nodes.keys()]));
	const lastGroup = highest(graphs.flatMap(({ json }) => recordsIn(json.groups).map(({ id }) => id)));
	raise(workflow, "last_link_id", lastLink);
	raise(workflow, "last_node_id", lastNode);
	for (const state of states) {
		raise(state, "lastLinkId", lastLink);
		raise(state, "lastNodeId", lastNode);
		raise(state, "lastGroupId", lastGroup);
	}
}
function finishDraft(draft) {
	const { workflow, graphs, definitions, routings } = draft;
	updateCounters(workflow, [...graphs.values()]);
	const widgetNames = new Map();
	for (const [graphId, graph] of graphs) {
		const { json, nodes, links } = graph;
		json.nodes = [...nodes.values()].map((node) => node.json);
		writeLinks(graph, routings.get(graphId) ?? readRouting(json, links), definitions);
		if (graphId !== null) delete json.definitions;
		for (const [id, node] of nodes) widgetNames.set(nodeKey(graphId, id), node.widgetNames);
	}
	if (definitions.size > 0 || workflow.definitions) {
		const subgraphs = [...definitions.values()];
		workflow.definitions = {
			...workflow.definitions,
			subgraphs
		};
	}
	return {
		workflow,
		widgetNames: Object.fromEntries(widgetNames)
	};
}
var LOOK = [
	"bounding",
	"color",
	"font_size",
	"flags"
];
function withFreeId(group, others) {
	const ids = others.map(({ id }) => Number(id) || 0);
	if (!ids.includes(Number(group.id))) return group;
	return {
		...group,
		id: Math.max(...ids) + 1
	};
}
function applyGroups(graph, changes) {
	const original = recordsIn(graph.groups);
	const sought = new Map();
	for (const { before, index } of changes) if (before) sought.set(index?.before, before);
	const keys = [...sought.keys()];
	const pairs = pairGroups([...sought.values()], original);
	let groups = original;
	const misfits = [];
	for (const change of changes) {
		const { kind, before, after, index } = change;
		const group = original[pairs.get(keys.indexOf(index?.before)) ?? -1];
		if (!after) groups = groups.filter((other) => other !== group);
		else if (!before) groups = [...groups, withFreeId(after, groups)];
		else if (!group) misfits.push(change);
		else for (const field of kind === "group" ? ["title"] : LOOK) setMember(group, field, after[field]);
	}
	graph.groups = groups;
	return misfits;
}
function writeValues(node, values) {
	const { json } = node;
	const byName = Object.fromEntries(values.map((v) => [v.name, v.value]));
	json.widgets_values = isRecord(json.widgets_values) ? byName : values.map(({ value }) => value);
	if ("widgets_values_named" in json) json.widgets_values_named = structuredClone(byName);
	node.widgetNames = values.map(({ name }) => name);
}
function find(values, { field = "", index }) {
	const atPlace = values[index?.before ?? -1];
	const goesByPlace = field.startsWith("#") || atPlace?.name.startsWith("#");
	return values.find(({ name }) => name === field) ?? (goesByPlace ? atPlace : void 0);
}
function applyValues(node, changes) {
	const original = labelledValues(node.json, node.widgetNames);
	const kept = new Set(original);
	const added = [];
	const misfits = [];
	for (const change of changes) {
		const { field: name = "", before, after: value, index } = change;
		const current = find(original, change);
		if (value === void 0) {
			if (current) kept.delete(current);
		} else if (current) current.value = value;
		else if (before !== void 0) misfits.push(change);
		else added.push([index?.after ?? 1e400, {
			name,
			value
		}]);
	}
	const values = [...kept];
	for (const [place, value] of added.sort(([a], [b]) => a - b)) values.splice(place, 0, value);
	if (misfits.length < changes.length) writeValues(node, values);
	return misfits;
}
function applyPort(graph, change) {
	const { field = "", before, after, index } = change;
	const list = PORT_LISTS[change.kind];
	const ports = recordsIn(graph[list]);
	const place = slotNames(ports).indexOf(field);
	if (place >= 0) ports.splice(place, 1, ...after ? [after] : []);
	else if (before && after) return false;
	else if (after) ports.splice(index?.after ?? 1e400, 0, after);
	graph[list] = ports;
	return true;
}
function orderPorts(graph, list, order) {
	const ports = portsOf(graph, list);
	const names = (Array.isArray(order) ? order.map(String) : []).filter((name) => ports.has(name));
	const next = [...names];
	graph[list] = [...ports].map(([name, port]) => names.includes(name) ? ports.get(next.shift() ?? "") : port);
}
function followDefinition(node, graph) {
	for (const list of ["inputs", "outputs"]) {
		const own = portsOf(node.json, list);
		node.json[list] = [...portsOf(graph, list)].map(([key, port]) => {
			const slot = {
				...own.get(key),
				name: port.name,
				type: port.type
			};
			setMember(slot, "label", port.label);
			return slot;
		});
	}
	const order = slotNames(graph.inputs);
	const values = labelledValues(node.json, node.widgetNames);
	if (values.length > 1 && values.every(({ name }) => order.includes(name))) {
		values.sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
		writeValues(node, values);
	}
}
function nodeOf(graph, change) {
	const node = graph.nodes.get(change.node ?? "");
	const type = change.nodeType ?? node?.json.type;
	return node?.json.type === type ? node : void 0;
}
function isPortOrder({ kind, field, node }) {
	return kind === "layout" && node === void 0 && (field === "inputs" || field === "outputs");
}
var portStep = (changes, { json }) => {
	for (const { field, after } of changes.filter(isPortOrder)) orderPorts(json, field === "inputs" ? "inputs" : "outputs", after);
	return changes.filter(isPortChange).sort((a, b) => (a.index?.after ?? -1) - (b.index?.after ?? -1)).filter((change) => !applyPort(json, change));
};
function applyNode(graph, change, draft) {
	const { node: id = "", before, after } = change;
	const type = graph.nodes.get(id)?.json.type;
	if (type === after?.json.type) return true;
	if (type !== before?.json.type) return false;
	if (!after) return graph.nodes.delete(id);
	const { json, isInstance } = after;
	if (isInstance && !draft.definitions.has(json.type)) return false;
	graph.nodes.set(id, {
		json,
		widgetNames: knownWidgetNames(json, void 0)
	});
	return true;
}
var nodeStep = (changes, graph, draft) => changes.filter(isNodeChange).filter((one) => !applyNode(graph, one, draft));
var valueStep = (changes, graph) => {
	const values = changes.filter((change) => change.kind === "value");
	return [...groupBy(values, (change) => nodeOf(graph, change))].flatMap(([node, ofNode]) => node ? applyValues(node, ofNode) : ofNode);
};
var linkStep = (changes, graph, { definitions }) => changes.filter((change) => change.kind === "link" && !applyLink(graph, change, definitions));
function applyAttribute(graph, change, draft) {
	if (change.node !== void 0) {
		const node = nodeOf(graph, change);
		if (node) setNodeAttribute(node, change);
		return node !== void 0;
	}
	if (change.layout && change.field === "routing") {
		const routing = change.after;
		draft.routings.set(change.graph, routing);
		applyRouting(graph, routing);
	} else if (!isPortOrder(change)) setGraphAttribute(graph.json, change);
	return true;
}
var attributeStep = (changes, graph, draft) => changes.filter(isAttributeChange).filter((change) => !applyAttribute(graph, change, draft));
var groupStep = (changes, { json }) => {
	const groups = changes.filter(isGroupChange);
	return groups.length > 0 ? applyGroups(json, groups) : [];
};
function updateInstances(draft, changes) {
	const altered = new Set(changes.filter((change) => isPortChange(change) || isPortOrder(change)).map(({ graph }) => graph));
	for (const { nodes } of draft.graphs.values()) for (const node of nodes.values()) {
		const { type } = node.json;
		const definition = altered.has(type) && draft.definitions.get(type);
		if (definition) followDefinition(node, definition);
	}
}
function applyChanges(target, chosen) {
	const draft = createDraft(target);
	const changes = structuredClone(chosen);
	const byGraph = groupBy(changes, ({ graph }) => graph);
	const run = (...steps) => [...byGraph].flatMap(([id, ofGraph]) => {
		const graph = draft.graphs.get(id);
		if (graph) return steps.flatMap((step) => step(ofGraph, graph, draft));
		return ofGraph.filter(({ kind }) => kind !== "subgraph-removed");
	});
	const misfits = [...addDefinitions(draft, changes), ...run(portStep, nodeStep, valueStep)];
	updateInstances(draft, changes);
	const skipped = new Set([
		...misfits,
		...run(linkStep, attributeStep, groupStep),
		...removeDefinitions(draft, changes)
	]);
	return {
		result: finishDraft(draft),
		skipped: chosen.filter((_, index) => skipped.has(changes[index]))
	};
}
var OWN_ID = "backtrailOwnId";
var LIKENESSES = [
	({ type, pos, title, widgets_values: values }) => [
		type,
		point(pos),
		title,
		values
	],
	({ type, id }) => [type, String(id)],
	({ type, pos }) => [type, point(pos)]
];
function consumers({ links }, numbering) {
	const leaving = groupBy(links.values(), ({ source }) => source.node);
	return (id) => leaving.get(id)?.map(({ target, input }) => `${numbering?.get(target) ?? target}/${input}`).sort().join();
}
function pairNodes(own, other) {
	const numbering = new Map();
	const jsonOf = ({ nodes }) => new Set([...nodes.values()].map(({ json }) => json));
	const [left, right] = [jsonOf(own), jsonOf(other)];
	function pairBy(keyOf, otherKeyOf = keyOf) {
		const candidates = groupBy(right, otherKeyOf);
		for (const [key, [node, rival]] of groupBy(left, keyOf)) {
			const [match, otherRival] = candidates.get(key) ?? [];
			if (!key || !node || !match || rival || otherRival) continue;
			numbering.set(String(node.id), String(match.id));
			left.delete(node);
			right.delete(match);
		}
	}
	for (const likeness of LIKENESSES) pairBy((node) => stableText(likeness(node)));
	const [fed, otherFed] = [consumers(own, numbering), consumers(other)];
	pairBy(({ id }) => fed(String(id)), ({ id }) => otherFed(String(id)));
	return numbering;
}
function relink(graph, newId) {
	for (const link of [graph.links, graph.floatingLinks].flat()) if (Array.isArray(link)) [link[1], link[3]] = [newId(link[1]), newId(link[3])];
	else if (isRecord(link)) {
		link.origin_id = newId(link.origin_id);
		link.target_id = newId(link.target_id);
	}
}
function repoint(instance, inner) {
	for (const entry of promotionsOf(instance)) entry[0] = inner?.get(String(entry[0])) ?? entry[0];
	const { previewExposures } = recordOr(instance.properties);
	for (const entry of recordsIn(previewExposures)) entry.sourceNodeId = inner?.get(String(entry.sourceNodeId)) ?? entry.sourceNodeId;
}
function renumber(named, numberings) {
	const { workflow } = named;
	const widgetNames = new Map();
	for (const { graphId, graph } of allGraphs(workflow)) {
		const newId = (id) => {
			const mapped = numberings.get(graphId)?.get(String(id));
			if (mapped === void 0) return id;
			return /^\d+$/.test(mapped) ? Number(mapped) : mapped;
		};
		relink(graph, newId);
		for (const node of nodesOf(graph)) {
			const names = named.widgetNames[nodeKey(graphId, node.id)];
			node.id = newId(node.id);
			if (names) widgetNames.set(nodeKey(graphId, node.id), names);
			repoint(node, numberings.get(node.type));
		}
	}
	return {
		workflow,
		widgetNames: Object.fromEntries(widgetNames)
	};
}
function renumberedLike(named, reference) {
	const [own, other] = [workflowModel(named).graphs, workflowModel(reference).graphs];
	let lastId = [...own.values(), ...other.values()].flatMap(({ nodes }) => [...nodes.keys()]).reduce((max, id) => Math.max(max, Number(id) || 0), 0);
	const numberings = new Map();
	for (const [graphId, graph] of own) {
		const counterpart = other.get(graphId);
		const numbering = counterpart && pairNodes(graph, counterpart);
		if (!numbering || [...numbering].every(([from, to]) => from === to)) continue;
		const taken = new Set(numbering.values());
		for (const id of graph.nodes.keys()) if (!numbering.has(id) && taken.has(id)) numbering.set(id, String(++lastId));
		numberings.set(graphId, numbering);
	}
	if (numberings.size === 0) return named;
	const copy = structuredClone(named);
	for (const { graphId, node } of allNodes(copy.workflow)) {
		const id = numberings.get(graphId)?.get(String(node.id));
		const successor = other.get(graphId)?.nodes.get(id ?? "")?.json;
		if (successor && successor.type !== node.type) node[OWN_ID] = node.id;
	}
	return renumber(copy, numberings);
}
function withOwnIds(named) {
	const copy = structuredClone(named);
	const nodes = allNodes(copy.workflow);
	const taken = new Set(nodes.map(({ node }) => String(node.id)));
	const numberings = new Map();
	for (const { graphId, node } of nodes) {
		const id = String(node[OWN_ID] ?? node.id);
		Reflect.deleteProperty(node, OWN_ID);
		if (taken.has(id) || Number(id) > Number(copy.workflow.last_node_id)) continue;
		taken.add(id);
		const numbering = numberings.get(graphId) ?? new Map();
		numberings.set(graphId, numbering.set(String(node.id), id));
	}
	return renumber(copy, numberings);
}
function valueText(value) {
	if (value === void 0) return t("compare.none");
	return typeof value === "string" ? value : stringifyJson(value);
}
function valueTexts({ before, after }) {
	const [old, now] = [before, after].map((value) => typeof value === "number" && !Number.isInteger(value) ? String(Number(value.toPrecision(12))) : valueText(value));
	if (old !== now) return {
		before: old,
		after: now
	};
	return {
		before: stringifyJson(before),
		after: stringifyJson(after)
	};
}
function sourceText(source) {
	if (!source) return t("compare.notConnected");
	const node = source.node === "-10" ? t("compare.inputs") : `${displayTitle(source.title)} #${source.node}`;
	return source.output ? `${node} · ${source.output}` : node;
}
function typeText(state) {
	return displayTitle((state?.isInstance ? state.title : state?.json.type) ?? "");
}
function portText(port) {
	return `${port?.label || port?.name} (${port?.type})`;
}
function promotedText(entries) {
	return [entries ?? []].flat().map((entry) => valueText(Array.isArray(entry) ? entry[1] : entry)).join(", ") || t("compare.none");
}
function layoutText({ field, before, after }) {
	const label = layoutName(field);
	if (!Array.isArray(before) || !Array.isArray(after)) return { label };
	if (field === "previewExposures") return { label };
	const separator = field === "size" ? " × " : ", ";
	return {
		label,
		before: before.join(separator),
		after: after.join(separator)
	};
}
function describeChange(change) {
	const field = fieldName(change.field);
	const sides = sidesOf(change);
	const label = (key, name = field) => t(`compare.change.${key}`, { name });
	const both = (of, text) => ({
		before: text(of.before),
		after: text(of.after)
	});
	if (isNodeChange(change) && sides === "changed") return {
		label: label(change.kind),
		...both(change, typeText)
	};
	if (isNodeChange(change) || isDefinitionChange(change)) return { label: label(change.kind) };
	if (isPortChange(change)) {
		const texts = sides === "changed" && both(change, portText);
		return {
			label: label(`${change.kind}-${sides}`),
			...texts
		};
	}
	if (isGroupChange(change)) {
		const title = (group) => String(group?.title ?? "");
		const name = title(change.after ?? change.before);
		if (change.layout) return { label: label(change.kind, name) };
		const texts = sides === "changed" && both(change, title);
		return {
			label: label(`group-${sides}`, name),
			...texts
		};
	}
	switch (change.kind) {
		case "link": return {
			label: field,
			...both(change, sourceText)
		};
		case "value": return {
			label: field,
			...valueTexts(change)
		};
		case "layout": return layoutText(change);
		case "mode": {
			const name = (mode) => t(`compare.mode.${modeName(mode)}`);
			return {
				label: label("mode"),
				...both(change, name)
			};
		}
		case "promoted": return {
			label: label("promoted"),
			...both(change, promotedText)
		};
		case "subgraph": return {
			label: label(`subgraph-${change.field}`),
			...valueTexts(change)
		};
		default: return {
			label: label(change.kind),
			...valueTexts(change)
		};
	}
}
function subjectName({ node, title, path }) {
	if (node === "-20") return t("compare.outputs");
	if (node !== void 0) return displayTitle(title ?? "");
	return path.at(-1) ?? t("compare.workflow");
}
function changeName(change) {
	return `${subjectName(change)}: ${describeChange(change).label}`;
}
function subjectPlace({ node, path }) {
	const outer = node === void 0 ? path.slice(0, -1) : path;
	const id = node === void 0 || node === "-20" ? "" : `#${node}`;
	const within = outer.join(" › ");
	return within ? t("compare.summary.within", {
		text: id,
		within
	}).trim() : id;
}
var MAX_NAMED$1 = 5;
function namesOf$2(changes) {
	const names = changes.slice(0, MAX_NAMED$1).map(changeName);
	const more = changes.length - names.length;
	if (more > 0) names.push(t("compare.summary.more", more));
	return names.join(t("compare.summary.separator"));
}
async function applyToCanvas(changes, announce = (summary, detail) => toast("success", summary, detail)) {
	try {
		const canvas = readLiveGraph();
		const { result, skipped } = applyChanges(canvas, changes);
		if (skipped.length > 0) {
			const detail = t("compare.result.misfitDetail", { names: namesOf$2(skipped) });
			toast("warn", t("compare.result.misfit"), detail);
			return false;
		}
		if (hasRecursiveSubgraph(result.workflow) && !hasRecursiveSubgraph(canvas.workflow)) {
			toast("warn", t("compare.result.misfit"), t("compare.result.recursive"));
			return false;
		}
		if (diffWorkflows(canvas, result).length === 0) {
			announce(t("compare.result.already"));
			return true;
		}
		await useSnapshotStore().replaceCanvas(withOwnIds(result));
		announce(t("compare.result.done", changes.length), t("compare.result.undo"));
		return true;
	} catch (error) {
		logError("Changes could not be applied.", error);
		toast("error", t("compare.result.failed"), errorMessage(error));
		return false;
	}
}
function needing(ids, all) {
	const needed = new Set(ids);
	return all.filter(({ requires }) => requires.some((id) => needed.has(id)));
}
var idsOf = (changes) => changes.map(({ id }) => id);
function takenWith(ids, all) {
	const wanted = new Set(ids);
	const chosen = all.filter(({ id }) => wanted.has(id));
	const returning = (change) => change.before === void 0;
	const definitions = chosen.filter(isDefinitionChange).filter(returning);
	chosen.push(...needing(idsOf(definitions), all).filter(isNodeChange));
	const links = needing(idsOf(chosen.filter(isNodeChange).filter(returning)), all).filter(({ kind }) => kind === "link");
	return withDependencies([...chosen, ...links], all);
}
function toggled(chosen, id, all) {
	if (!chosen.has(id)) return new Set([...chosen, ...idsOf(takenWith([id], all))]);
	const kept = new Set(chosen);
	for (let dropped = [id]; dropped.length > 0;) {
		for (const one of dropped) kept.delete(one);
		dropped = idsOf(needing(dropped, all)).filter((one) => kept.has(one));
	}
	return kept;
}
function listsPromotions(node) {
	return promotionsOf(node).length > 0;
}
function withInputsOf(named, reference) {
	const listed = new Set(allNodes(named.workflow).flatMap(({ node }) => promotionsOf(node).map(([id, widget]) => `${node.type}/${id}/${widget}`)));
	const changes = diffWorkflows(named, reference);
	const made = changes.flatMap((link) => {
		if (link.kind !== "link" || link.before) return [];
		const { graph, node, field, after } = link;
		if (!(after?.node === "-10" && listed.has(`${graph}/${node}/${field}`))) return [];
		const input = changes.find((it) => it.kind === "input" && !it.before && it.graph === graph && it.field === after.output);
		return input ? [input, link] : [];
	});
	return made.length > 0 ? applyChanges(named, made).result : structuredClone(named);
}
function valueOf(model, start, name) {
	const seen = new Set();
	let node = start;
	while (node && !seen.has(node)) {
		seen.add(node);
		const own = labelledValues(node.json, node.widgetNames).find((one) => one.name === name);
		if (own) return own.value;
		const inner = model.graphs.get(node.json.type);
		const link = [...inner?.links.values() ?? []].find(({ source }) => source.node === "-10" && source.output === name);
		node = link && inner?.nodes.get(link.target);
		name = link?.input ?? "";
	}
}
function promotedLike(named, reference) {
	if (!allNodes(named.workflow).some(({ node }) => listsPromotions(node))) return named;
	const copy = withInputsOf(named, reference);
	const [own, other] = [workflowModel(copy), workflowModel(reference)];
	for (const { key, node, match } of counterparts(own, other)) {
		const { json } = node;
		if (!listsPromotions(json) || listsPromotions(match.json)) continue;
		const names = match.widgetNames;
		const stored = widgetValueList(json);
		const values = stored.length === names.length ? stored : names.map((name) => valueOf(own, node, name));
		if (names.length === 0 || !values.every((value) => value !== void 0)) continue;
		json.widgets_values = values;
		delete recordOr(json.properties).proxyWidgets;
		if (values !== stored) copy.widgetNames[key] = names;
	}
	return copy;
}
function filledValues(node) {
	const values = widgetValueList(node);
	return values.slice(0, values.findLastIndex((it) => it !== null) + 1);
}
function hasSameValues(own, other) {
	const stays = (name, at) => !name || [at, -1].includes(other.widgetNames.indexOf(name));
	return sameValue(filledValues(own.json), filledValues(other.json)) && own.widgetNames.every(stays);
}
function spelledLike(named, reference) {
	const copy = structuredClone(named);
	const [own, other] = [workflowModel(copy), workflowModel(reference)];
	for (const { key, node, match } of counterparts(own, other)) {
		const { json } = node;
		const name = other.definitions.get(json.type)?.name;
		if ((json.title ?? name) === (match.json.title ?? name)) json.title = match.json.title;
		if (hasSameValues(node, match)) {
			json.widgets_values = match.json.widgets_values;
			json.widgets_values_named = match.json.widgets_values_named;
			copy.widgetNames[key] = match.widgetNames;
		}
	}
	return copy;
}
function comparableWith(named, reference) {
	return spelledLike(promotedLike(renumberedLike(named, reference), reference), reference);
}
var MAX_SCOPES = 1e4;
function wiringOf(workflow) {
	const definitions = definitionsOf(workflow);
	return new Map(allGraphs(workflow).map(({ graphId, graph }) => {
		const links = readLinks(graph, definitions).values();
		return [graphId, {
			nodes: new Map(nodesOf(graph).map((node) => [String(node.id), node])),
			incoming: groupBy(links, ({ target }) => target)
		}];
	}));
}
function isWithin(scope, graphId) {
	while (scope && scope.graphId !== graphId) scope = scope.outer?.scope;
	return scope !== void 0;
}
function upstreamOf(workflow, executionId) {
	const keys = new Set();
	const start = resolveExecutionId(workflow, executionId);
	if (!start) return keys;
	const wirings = wiringOf(workflow);
	let scopes = 0;
	function enter(scope, instanceId, graphId) {
		const known = scope.inner.get(instanceId);
		if (known) return known;
		const inner = {
			graphId,
			outer: {
				scope,
				instanceId
			},
			inner: new Map(),
			visited: new Set()
		};
		scope.inner.set(instanceId, inner);
		scopes++;
		return inner;
	}
	function sourceOf(scope, { source }) {
		const { node: nodeId, nodeType, output: input } = source;
		if (nodeId === "-10") {
			const { outer } = scope;
			return outer ? [{
				scope: outer.scope,
				nodeId: outer.instanceId,
				input
			}] : [];
		}
		const isBypassed = wirings.get(scope.graphId)?.nodes.get(nodeId)?.mode === 4;
		if (!(wirings.has(nodeType) && !isWithin(scope, nodeType)) || isBypassed || scopes > MAX_SCOPES) return [{
			scope,
			nodeId
		}];
		keys.add(nodeKey(scope.graphId, nodeId));
		return [{
			scope: enter(scope, nodeId, nodeType),
			nodeId: "-20",
			input
		}];
	}
	let scope = {
		graphId: null,
		inner: new Map(),
		visited: new Set()
	};
	keys.add(nodeKey(start.graphId, start.node.id));
	for (const { instance, subgraph } of start.trail) {
		keys.add(nodeKey(scope.graphId, instance.id));
		scope = enter(scope, String(instance.id), subgraph.id);
	}
	const pending = [{
		scope,
		nodeId: String(start.node.id)
	}];
	for (const { scope, nodeId, input } of pending) {
		const visit = `${nodeId}/${input}`;
		if (scope.visited.has(visit)) continue;
		scope.visited.add(visit);
		keys.add(nodeKey(scope.graphId, nodeId));
		for (const link of wirings.get(scope.graphId)?.incoming.get(nodeId) ?? []) if (input === void 0 || link.input === input) pending.push(...sourceOf(scope, link));
	}
	return keys;
}
function compare$1(request, old, now) {
	const { faultNodeId } = request;
	const isFromCanvas = request.before.kind === "canvas";
	const before = isFromCanvas ? old : comparableWith(old, now);
	const after = isFromCanvas ? comparableWith(now, old) : now;
	const changes = diffWorkflows(before, after);
	return {
		before,
		after,
		changes,
		action: isFromCanvas ? "apply" : "revert",
		steps: isFromCanvas ? changes : invertChanges(changes),
		upstream: faultNodeId ? [...new Set([after, before].flatMap(({ workflow }) => [...upstreamOf(workflow, faultNodeId)]))] : []
	};
}
var useComparisonStore = defineStore("comparison", () => {
	const snapshots = useSnapshotStore();
	const request = shallowRef();
	const state = shallowRef({ status: "loading" });
	const doneIds = shallowRef(new Set());
	const outcome = shallowRef("");
	const isApplying = shallowRef(false);
	const sides = computed(() => request.value ? [request.value.before, request.value.after] : []);
	const showsCanvas = computed(() => sides.value.some(({ kind }) => kind === "canvas"));
	async function read(side) {
		if (side.kind === "canvas") return readLiveGraph();
		return side.kind === "workflow" ? side.named : snapshots.readNamed(side.version.id);
	}
	async function load() {
		const wanted = request.value;
		if (!wanted) return;
		let next;
		try {
			const [before, after] = await Promise.all([read(wanted.before), read(wanted.after)]);
			next = {
				status: "ready",
				comparison: compare$1(wanted, before, after)
			};
		} catch (error) {
			next = {
				status: "failed",
				reason: errorMessage(error)
			};
		}
		if (request.value === wanted) state.value = next;
	}
	function reset(next) {
		request.value = next;
		state.value = { status: "loading" };
		doneIds.value = new Set();
		outcome.value = "";
	}
	function open(next) {
		reset({ ...next });
		return load();
	}
	function close() {
		reset(void 0);
	}
	async function carryOut(ids) {
		if (state.value.status !== "ready" || isApplying.value) return;
		const steps = takenWith(ids, state.value.comparison.steps);
		const asked = request.value;
		isApplying.value = true;
		outcome.value = "";
		try {
			const isDone = await applyToCanvas(steps, (text) => outcome.value = text);
			if (showsCanvas.value) await load();
			else if (isDone && request.value === asked) doneIds.value = new Set([...doneIds.value, ...steps.map(({ id }) => id)]);
		} finally {
			isApplying.value = false;
		}
	}
	async function followCanvas() {
		if (showsCanvas.value && !isApplying.value) await load();
	}
	return {
		request,
		state,
		doneIds,
		outcome,
		isApplying,
		concernsCanvas: computed(() => showsCanvas.value || sides.value.some((side) => side.kind === "version" && side.version.historyId === snapshots.activeHistoryId)),
		open,
		close,
		carryOut,
		followCanvas
	};
});
var Diff = class {
	diff(oldStr, newStr, options = {}) {
		let callback;
		if (typeof options === "function") {
			callback = options;
			options = {};
		} else if ("callback" in options) callback = options.callback;
		const oldString = this.castInput(oldStr, options);
		const newString = this.castInput(newStr, options);
		const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
		const newTokens = this.removeEmpty(this.tokenize(newString, options));
		return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
	}
	diffWithOptionsObj(oldTokens, newTokens, options, callback) {
		var _a;
		const done = (value) => {
			value = this.postProcess(value, options);
			if (callback) {
				setTimeout(function() {
					callback(value);
				}, 0);
				return;
			} else return value;
		};
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let editLength = 1;
		let maxEditLength = newLen + oldLen;
		if (options.maxEditLength != null) maxEditLength = Math.min(maxEditLength, options.maxEditLength);
		const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : 1e400;
		const abortAfterTimestamp = Date.now() + maxExecutionTime;
		const bestPath = [{
			oldPos: -1,
			lastComponent: void 0
		}];
		let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
		if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
		let minDiagonalToConsider = -1e400, maxDiagonalToConsider = 1e400;
		const execEditLength = () => {
			for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
				let basePath;
				const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
				if (removePath) bestPath[diagonalPath - 1] = void 0;
				let canAdd = false;
				if (addPath) {
					const addPathNewPos = addPath.oldPos - diagonalPath;
					canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
				}
				const canRemove = removePath && removePath.oldPos + 1 < oldLen;
				if (!canAdd && !canRemove) {
					bestPath[diagonalPath] = void 0;
					continue;
				}
				if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) basePath = this.addToPath(addPath, true, false, 0, options);
				else basePath = this.addToPath(removePath, false, true, 1, options);
				newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
				if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
				else {
					bestPath[diagonalPath] = basePath;
					if (basePath.oldPos + 1 >= oldLen) maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
					if (newPos + 1 >= newLen) minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
				}
			}
			editLength++;
		};
		if (callback) (function exec() {
			setTimeout(function() {
				if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) return callback(void 0);
				if (!execEditLength()) exec();
			}, 0);
		})();
		else while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
			const ret = execEditLength();
			if (ret) return ret;
		}
	}
	addToPath(path, added, removed, oldPosInc, options) {
		const last = path.lastComponent;
		if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: last.count + 1,
				added,
				removed,
				previousComponent: last.previousComponent
			}
		};
		else return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: 1,
				added,
				removed,
				previousComponent: last
			}
		};
	}
	extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
		while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
			newPos++;
			oldPos++;
			commonCount++;
			if (options.oneChangePerToken) basePath.lastComponent = {
				count: 1,
				previousComponent: basePath.lastComponent,
				added: false,
				removed: false
			};
		}
		if (commonCount && !options.oneChangePerToken) basePath.lastComponent = {
			count: commonCount,
			previousComponent: basePath.lastComponent,
			added: false,
			removed: false
		};
		basePath.oldPos = oldPos;
		return newPos;
	}
	equals(left, right, options) {
		if (options.comparator) return options.comparator(left, right);
		else return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
	}
	removeEmpty(array) {
		const ret = [];
		for (let i = 0; i < array.length; i++) if (array[i]) ret.push(array[i]);
		return ret;
	}
	castInput(value, options) {
		return value;
	}
	tokenize(value, options) {
		return Array.from(value);
	}
	join(chars) {
		return chars.join("");
	}
	postProcess(changeObjects, options) {
		return changeObjects;
	}
	get useLongestToken() {
		return false;
	}
	buildValues(lastComponent, newTokens, oldTokens) {
		const components = [];
		let nextComponent;
		while (lastComponent) {
			components.push(lastComponent);
			nextComponent = lastComponent.previousComponent;
			delete lastComponent.previousComponent;
			lastComponent = nextComponent;
		}
		components.reverse();
		const componentLen = components.length;
		let componentPos = 0, newPos = 0, oldPos = 0;
		for (; componentPos < componentLen; componentPos++) {
			const component = components[componentPos];
			if (!component.removed) {
				if (!component.added && this.useLongestToken) {
					let value = newTokens.slice(newPos, newPos + component.count);
					value = value.map(function(value, i) {
						const oldValue = oldTokens[oldPos + i];
						return oldValue.length > value.length ? oldValue : value;
					});
					component.value = this.join(value);
				} else component.value = this.join(newTokens.slice(newPos, newPos + component.count));
				newPos += component.count;
				if (!component.added) oldPos += component.count;
			} else {
				component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
				oldPos += component.count;
			}
		}
		return components;
	}
};
var ArrayDiff = class extends Diff {
	tokenize(value) {
		return value.slice();
	}
	join(value) {
		return value;
	}
	removeEmpty(value) {
		return value;
	}
};
var arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
	return arrayDiff.diff(oldArr, newArr, options);
}
var TOKEN = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}\p{N}])+|\s+|./gsu;
var MAX_EDITS = 400;
function joinPhrases(parts) {
	const joined = [];
	const phrase = {
		removed: "",
		added: ""
	};
	const endPhrase = () => {
		for (const kind of ["removed", "added"]) {
			if (phrase[kind]) joined.push({
				kind,
				text: phrase[kind]
			});
			phrase[kind] = "";
		}
	};
	parts.forEach(({ kind, text }, index) => {
		const isInsidePhrase = phrase.removed && phrase.added && parts[index + 1];
		if (kind !== "same") phrase[kind] += text;
		else if (text === " " && isInsidePhrase) {
			phrase.removed += text;
			phrase.added += text;
		} else {
			endPhrase();
			joined.push({
				kind,
				text
			});
		}
	});
	endPhrase();
	return joined;
}
function wordDiff(before, after) {
	const words = (text) => text.match(TOKEN) ?? [];
	return joinPhrases(diffArrays(words(before), words(after), { maxEditLength: MAX_EDITS })?.map(({ added, removed, value }) => ({
		kind: added ? "added" : removed ? "removed" : "same",
		text: value.join("")
	})) ?? [{
		kind: "removed",
		text: before
	}, {
		kind: "added",
		text: after
	}]);
}
var CONTEXT = 60;
function abridged(parts) {
	return parts.map((part, index) => {
		const characters = [...part.text];
		if (part.kind !== "same" || characters.length < 180) return part;
		const start = index > 0 ? characters.slice(0, CONTEXT) : [];
		const end = index < parts.length - 1 ? characters.slice(-60) : [];
		return {
			...part,
			text: `${start.join("")} … ${end.join("")}`
		};
	});
}
var ChangeValues_default = defineComponent({
	__name: "ChangeValues",
	props: {
		before: {},
		after: {},
		isText: { type: Boolean },
		inFull: { type: Boolean }
	},
	setup(__props) {
		const words = computed(() => __props.isText && (isProse(__props.before) || isProse(__props.after)) ? wordDiff(__props.before, __props.after) : void 0);
		const parts = computed(() => words.value && (__props.inFull ? words.value : abridged(words.value)));
		const TAGS = {
			same: "span",
			added: "ins",
			removed: "del"
		};
		return (_ctx, _cache) => {
			return parts.value ? (openBlock(), createElementBlock("p", {
				key: 0,
				class: "bt-values bt-values-text"
			}, [(openBlock(true), createElementBlock(Fragment, null, renderList(parts.value, (part, at) => {
				return openBlock(), createBlock(resolveDynamicComponent(TAGS[part.kind]), { key: at }, {
					default: withCtx(() => [createTextVNode(toDisplayString$1(part.text), 1)]),
					_: 2
				}, 1024);
			}), 128))])) : (openBlock(), createElementBlock("p", {
				key: 1,
				class: "bt-values"
			}, [
				createBaseVNode("del", null, toDisplayString$1(__props.before || unref(t)("compare.empty")), 1),
				createBaseVNode("i", {
					class: "pi pi-arrow-right",
					role: "img",
					"aria-label": unref(t)("compare.to")
				}, null, 8, ["aria-label"]),
				createBaseVNode("ins", null, toDisplayString$1(__props.after || unref(t)("compare.empty")), 1)
			]));
		};
	}
});
var MAX_NAMED = 6;
var ChangeRow_default = defineComponent({
	__name: "ChangeRow",
	props: {
		change: {},
		all: {},
		steps: {},
		isCurrent: { type: Boolean },
		state: {}
	},
	emits: ["toggle"],
	setup(__props) {
		const text = computed(() => describeChange(__props.change));
		const takenAlong = computed(() => {
			const ids = new Set(takenWith([__props.change.id], __props.steps).map(({ id }) => id));
			return __props.all.filter(({ id }) => id !== __props.change.id && ids.has(id));
		});
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("li", {
				class: normalizeClass(["bt-change", `bt-change-${unref(sidesOf)(__props.change)}`]),
				"aria-current": __props.isCurrent || void 0,
				tabindex: "-1"
			}, [
				__props.state ? (openBlock(), createElementBlock("input", {
					key: 0,
					type: "checkbox",
					checked: __props.state === "chosen",
					"aria-label": unref(changeName)(__props.change),
					onChange: _cache[0] || (_cache[0] = ($event) => _ctx.$emit("toggle"))
				}, null, 40, ["checked", "aria-label"])) : createCommentVNode("", true),
				createBaseVNode("i", {
					class: normalizeClass(unref(kindIcon)(__props.change.kind)),
					"aria-hidden": "true"
				}, null, 2),
				createBaseVNode("div", { class: "bt-change-text" }, [
					createBaseVNode("span", null, toDisplayString$1(text.value.label), 1),
					text.value.before !== void 0 && text.value.after !== void 0 ? (openBlock(), createBlock(ChangeValues_default, {
						key: 0,
						before: text.value.before,
						after: text.value.after,
						"is-text": typeof __props.change.before === "string" && typeof __props.change.after === "string",
						"in-full": __props.isCurrent
					}, null, 8, [
						"before",
						"after",
						"is-text",
						"in-full"
					])) : createCommentVNode("", true),
					__props.state && takenAlong.value.length > 0 ? (openBlock(), createElementBlock("div", {
						key: 1,
						class: "bt-change-needs bt-muted"
					}, [createTextVNode(toDisplayString$1(unref(t)("compare.takesAlong", takenAlong.value.length)) + " ", 1), __props.isCurrent ? (openBlock(), createElementBlock("ul", { key: 0 }, [(openBlock(true), createElementBlock(Fragment, null, renderList(takenAlong.value.slice(0, MAX_NAMED), (other) => {
						return openBlock(), createElementBlock("li", { key: other.id }, toDisplayString$1(unref(changeName)(other)), 1);
					}), 128)), takenAlong.value.length > MAX_NAMED ? (openBlock(), createElementBlock("li", { key: 0 }, toDisplayString$1(unref(t)("compare.summary.more", takenAlong.value.length - MAX_NAMED)), 1)) : createCommentVNode("", true)])) : createCommentVNode("", true)])) : createCommentVNode("", true)
				]),
				renderSlot(_ctx.$slots, "default")
			], 10, ["aria-current"]);
		};
	}
});
function subjectKey({ graph, node }) {
	return nodeKey(graph, node ?? "");
}
function mayAffectRun({ kind }) {
	return ![
		"title",
		"label",
		"group",
		"subgraph"
	].includes(kind);
}
function sectionsOf(changes, upstream = []) {
	const distances = new Map(upstream.map((key, index) => [key, index]));
	const distance = (change) => distances.get(subjectKey(change)) ?? -1;
	const byKind = groupBy(changes, (change) => {
		if (change.layout) return "layout";
		if (upstream.length === 0) return "changes";
		return distance(change) >= 0 && mayAffectRun(change) ? "upstream" : "other";
	});
	byKind.get("upstream")?.sort((a, b) => distance(a) - distance(b));
	return [
		"upstream",
		"other",
		"changes",
		"layout"
	].flatMap((kind) => {
		const ofKind = byKind.get(kind);
		if (!ofKind) return [];
		return {
			kind,
			changes: [...groupBy(ofKind, subjectKey).values()].flat()
		};
	});
}
var PAGE$1 = 150;
var ChangeList_default = defineComponent({
	__name: "ChangeList",
	props: mergeModels({
		changes: {},
		steps: {},
		upstream: {}
	}, {
		"chosen": {},
		"chosenModifiers": {},
		"current": {},
		"currentModifiers": {}
	}),
	emits: ["update:chosen", "update:current"],
	setup(__props) {
		const chosen = useModel(__props, "chosen");
		const current = useModel(__props, "current");
		const limit = ref(PAGE$1);
		const isLayoutOpen = ref(false);
		const sections = computed(() => sectionsOf(__props.changes, __props.upstream));
		const bySubject = computed(() => groupBy(__props.changes, (change) => `${change.layout}/${subjectKey(change)}`));
		const shown = computed(() => {
			let room = limit.value;
			return sections.value.map(({ kind, changes: all }) => {
				const folds = kind === "layout" && sections.value.length > 1;
				const open = folds && !isLayoutOpen.value ? [] : all;
				const visible = open.slice(0, room);
				room -= visible.length;
				const subjects = groupBy(visible, subjectKey);
				return {
					kind,
					folds,
					count: all.length,
					subjects,
					hidden: open.length - visible.length
				};
			});
		});
		watch(current, (id) => {
			const ordered = sections.value.flatMap((section) => section.changes);
			const index = ordered.findIndex((change) => change.id === id);
			if (ordered[index]?.layout) isLayoutOpen.value = true;
			if (index >= limit.value) limit.value = index + PAGE$1;
		});
		function toggle({ id }) {
			chosen.value &&= toggled(chosen.value, id, __props.steps ?? __props.changes);
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-changes" }, [(openBlock(true), createElementBlock(Fragment, null, renderList(shown.value, (section) => {
				return openBlock(), createElementBlock("div", {
					key: section.kind,
					"data-section": section.kind
				}, [
					section.kind !== "changes" ? (openBlock(), createElementBlock("h3", {
						key: 0,
						class: "bt-changes-heading"
					}, [section.folds ? (openBlock(), createElementBlock("button", {
						key: 0,
						type: "button",
						"aria-expanded": isLayoutOpen.value,
						onClick: _cache[0] || (_cache[0] = ($event) => isLayoutOpen.value = !isLayoutOpen.value)
					}, [createBaseVNode("i", {
						class: normalizeClass(`pi pi-chevron-${isLayoutOpen.value ? "down" : "right"}`),
						"aria-hidden": "true"
					}, null, 2), createTextVNode(" " + toDisplayString$1(unref(t)("compare.section.layout", section.count)), 1)], 8, ["aria-expanded"])) : (openBlock(), createElementBlock(Fragment, { key: 1 }, [createTextVNode(toDisplayString$1(unref(t)(`compare.section.${section.kind}`, section.count)), 1)], 64))])) : createCommentVNode("", true),
					(openBlock(true), createElementBlock(Fragment, null, renderList(section.subjects, ([key, ofSubject]) => {
						return openBlock(), createElementBlock("div", {
							key,
							class: "bt-subject"
						}, [createBaseVNode("div", { class: "bt-subject-header" }, [createBaseVNode("div", { class: "bt-subject-name" }, [createBaseVNode("strong", null, toDisplayString$1(unref(subjectName)(ofSubject[0])), 1), createBaseVNode("span", { class: "bt-muted" }, toDisplayString$1(unref(subjectPlace)(ofSubject[0])), 1)]), renderSlot(_ctx.$slots, "subject", { changes: bySubject.value.get(`${ofSubject[0].layout}/${key}`) ?? ofSubject })]), createBaseVNode("ul", { class: "bt-subject-changes" }, [(openBlock(true), createElementBlock(Fragment, null, renderList(ofSubject, (change) => {
							return openBlock(), createBlock(ChangeRow_default, {
								key: change.id,
								change,
								all: __props.changes,
								steps: __props.steps ?? __props.changes,
								"is-current": change.id === current.value,
								state: chosen.value && (chosen.value.has(change.id) ? "chosen" : "unchosen"),
								onToggle: ($event) => toggle(change),
								onFocusin: ($event) => current.value = change.id
							}, {
								default: withCtx(() => [renderSlot(_ctx.$slots, "change", { change })]),
								_: 2
							}, 1032, [
								"change",
								"all",
								"steps",
								"is-current",
								"state",
								"onToggle",
								"onFocusin"
							]);
						}), 128))])]);
					}), 128)),
					section.hidden > 0 ? (openBlock(), createBlock(BtButton_default, {
						key: 1,
						class: "bt-changes-more",
						label: unref(t)("compare.showMore", section.hidden),
						onClick: _cache[1] || (_cache[1] = ($event) => limit.value += PAGE$1)
					}, null, 8, ["label"])) : createCommentVNode("", true)
				], 8, ["data-section"]);
			}), 128))]);
		};
	}
});
var DYNAMIC_COMBO = "COMFY_DYNAMICCOMBO_V3";
var HOLDS = new Map([
	["INT", /number|bigint/],
	["FLOAT", /number|bigint/],
	["STRING", /string/],
	["BOOLEAN", /boolean/],
	["COMBO", /./],
	["IMAGEUPLOAD", /./],
	[DYNAMIC_COMBO, /./]
]);
function addNames(inputs, prefix, values, names) {
	return Object.entries({
		...inputs?.required,
		...inputs?.optional
	}).every(([name, [declared, options]]) => {
		const type = Array.isArray(declared) ? "COMBO" : options?.widgetType ?? declared;
		const holds = HOLDS.get(type);
		if (!holds || options?.forceInput) return true;
		const value = values[names.length];
		names.push(prefix + name);
		if (!holds.test(typeof value)) return false;
		const isSeed = type === "INT" && (name === "seed" || name === "noise_seed");
		if (options?.control_after_generate ?? isSeed) names.push("control_after_generate");
		if (type !== DYNAMIC_COMBO) return true;
		return addNames((options?.options?.find(({ key }) => key === value))?.inputs, `${prefix}${name}.`, values, names);
	});
}
function namesOf$1(node) {
	const values = node.widgets_values;
	if (!Array.isArray(values) || node.widgets_values_named) return void 0;
	const listed = recordsIn(node.inputs).filter(({ widget }) => widget).map(({ name }) => String(name));
	const { LiteGraph } = window;
	const inputs = LiteGraph.registered_node_types[node.type]?.nodeData?.input;
	const defined = [];
	if (addNames(inputs, "", values, defined) && defined.length === values.length) return defined;
	return listed.length === values.length ? listed : void 0;
}
function withWidgetNames(workflow) {
	const entries = allNodes(workflow).flatMap(({ graphId, node }) => {
		const names = namesOf$1(node);
		return names?.length ? [[nodeKey(graphId, node.id), names]] : [];
	});
	return {
		workflow,
		widgetNames: Object.fromEntries(entries)
	};
}
var CHARACTER_WIDTH = 10;
function boxOf(bounding) {
	const [x = 0, y = 0, width = 0, height = 0] = pixels(bounding);
	return {
		x,
		y,
		width: Math.max(width, 1),
		height: Math.max(height, 1)
	};
}
function nodeBox(node, title) {
	const [x = 0, y = 0] = point(node.pos);
	const [width = 200, height = 60] = point(node.size);
	const titleWidth = 40 + title.length * CHARACTER_WIDTH;
	const size = recordOr(node.flags).collapsed ? [Math.min(width, titleWidth), 30] : [width, height + 30];
	return boxOf([
		x,
		y - 30,
		...size
	]);
}
function slotRows(node) {
	const sockets = recordsIn(node.inputs).filter(({ widget }) => !widget);
	return Math.max(sockets.length, recordsIn(node.outputs).length);
}
function rowPoint(box, side, row) {
	const y = Math.min(30 + (row + .7) * 20, box.height - (box.height > 30 ? 8 : 15));
	return [side === "left" ? box.x : box.x + box.width, box.y + y];
}
function curveThrough(points) {
	return points.map(([x, y], index) => {
		const [fromX, fromY] = points[index - 1] ?? [];
		if (fromX === void 0 || fromY === void 0) return `M${x} ${y}`;
		const bend = Math.round(Math.hypot(x - fromX, y - fromY) / 4);
		return `C${fromX + bend} ${fromY} ${x - bend} ${y} ${x} ${y}`;
	}).join("");
}
function boundsOf$1(boxes) {
	if (boxes.length === 0) return boxOf([
		0,
		0,
		400,
		300
	]);
	const least = (of) => boxes.reduce((min, box) => Math.min(min, of(box)), 1e400);
	const [x, y] = [least((box) => box.x), least((box) => box.y)];
	return {
		x,
		y,
		width: -least((box) => -box.x - box.width) - x,
		height: -least((box) => -box.y - box.height) - y
	};
}
function valueRows({ json, widgetNames }, box) {
	const first = slotRows(json);
	const room = Math.max(Math.floor((box.height - 30) / 20) - first, 0);
	const columns = Math.max(Math.floor(box.width / 7.5), 8);
	const line = new RegExp(`.{1,${columns}}(?:\\s|$)|.{1,${columns}}`, "gu");
	return labelledValues(json, widgetNames).flatMap(({ name, value }, index, all) => {
		const whole = typeof value === "string" ? value : stringifyJson(value);
		const text = isSecret(name, value) ? "•••" : whole.slice(0, columns * room);
		const label = name.startsWith("#") ? "" : name;
		if (index < all.length - 1 || text.length <= columns || all.length >= room) return {
			name: label,
			value: text
		};
		return ["", ...text.match(line) ?? []].map((value, at) => ({
			name: at === 0 ? label : "",
			value
		}));
	}).slice(0, room).map((row, index) => ({
		...row,
		row: first + index
	}));
}
function drawNode(id, node, definitions) {
	const { json } = node;
	const title = displayTitle(nodeTitle(json, definitions));
	const box = nodeBox(json, title);
	return {
		...box,
		id,
		title,
		rows: valueRows(node, box),
		subgraph: definitions.get(json.type)?.id,
		isOff: isSwitchedOff(json)
	};
}
function drawBoundary(graph) {
	return [[
		"-10",
		"inputs",
		graph.inputNode
	], [
		"-20",
		"outputs",
		graph.outputNode
	]].flatMap(([id, list, end]) => {
		if (!end) return [];
		const rows = recordsIn(graph[list]).map(({ name, label }, row) => ({
			row,
			name: String(label || name),
			value: ""
		}));
		const height = 30 + (rows.length + .5) * 20;
		const title = t(`compare.${list}`);
		return {
			...boxOf(recordOr(end).bounding),
			height,
			id,
			title,
			rows
		};
	});
}
function inputRow(graph, link, target) {
	const node = graph.nodes.get(link.target)?.json;
	const sockets = recordsIn(node ? node.inputs : graph.json.outputs).filter(({ widget }) => !widget);
	const socket = sockets.findIndex(({ name }) => name === link.input);
	if (socket >= 0) return socket;
	return target.rows.find(({ name }) => name === link.input)?.row ?? sockets.length;
}
function draw({ graphs, definitions }, graphId) {
	const graph = graphs.get(graphId);
	if (!graph) return {
		nodes: [],
		links: [],
		groups: []
	};
	const nodes = [...drawBoundary(graph.json), ...[...graph.nodes].map(([id, node]) => drawNode(id, node, definitions))];
	const byId = new Map(nodes.map((node) => [node.id, node]));
	const chainOf = rerouteChains(readRouting(graph.json, graph.links).reroutes);
	return {
		nodes,
		links: [...graph.links].flatMap(([key, link]) => {
			const [from, to] = [byId.get(link.source.node), byId.get(link.target)];
			if (!from || !to) return [];
			const reroutes = chainOf(link.parentId).map(({ pos }) => {
				const [x = 0, y = 0] = point(pos);
				return [x, y];
			});
			return {
				key,
				path: curveThrough([
					rowPoint(from, "right", link.source.slot),
					...reroutes.reverse(),
					rowPoint(to, "left", inputRow(graph, link, to))
				])
			};
		}),
		groups: recordsIn(graph.json.groups).map((group) => ({
			...boxOf(group.bounding),
			title: groupTitle(group)
		}))
	};
}
function changedGraphs({ graphs }, changes) {
	const instances = [...graphs].flatMap(([graphId, { nodes }]) => [...nodes.values()].map(({ json }) => ({
		graphId,
		type: json.type
	})));
	const byType = groupBy(instances, ({ type }) => type);
	const changed = new Set(changes.filter(({ layout }) => !layout).map(({ graph }) => graph));
	for (const inner of changed) for (const { graphId } of byType.get(inner) ?? []) changed.add(graphId);
	return changed;
}
function graphToShow(changes, shown) {
	const ofNodes = changes.filter(({ node }) => node !== void 0);
	const ofContent = ofNodes.filter(({ layout }) => !layout);
	const telling = ofContent.length > 0 ? ofContent : ofNodes;
	const byGraph = groupBy(telling, ({ graph }) => graph);
	if (byGraph.has(shown)) return shown;
	const [busiest] = [...byGraph].sort(([, a], [, b]) => b.length - a.length);
	return busiest ? busiest[0] : shown;
}
function drawComparison(before, after, changes, graphId) {
	const [old, now] = [draw(before, graphId), draw(after, graphId)];
	const [oldIds, newIds] = [old, now].map(({ nodes }) => new Set(nodes.map(({ id }) => id)));
	const here = changes.filter(({ graph }) => graph === graphId);
	const byNode = groupBy(here, ({ node }) => node);
	const changedInside = changedGraphs(after, changes);
	function markOf({ id, subgraph }) {
		if (!oldIds?.has(id)) return "added";
		const own = byNode.get(id) ?? [];
		if (own.some(({ layout }) => !layout) || subgraph && changedInside.has(subgraph)) return "changed";
		return own.length > 0 ? "moved" : void 0;
	}
	const relinked = new Set(here.filter(({ kind }) => kind === "link").map(({ node = "", field = "" }) => linkKey(node, field)));
	const isWhole = !before.graphs.has(graphId) || !after.graphs.has(graphId);
	const differs = ({ key }) => isWhole || relinked.has(key);
	const gone = (item) => ({
		...item,
		mark: "removed"
	});
	return {
		groups: after.graphs.has(graphId) ? now.groups : old.groups,
		nodes: [...now.nodes.map((node) => ({
			...node,
			mark: markOf(node)
		})), ...old.nodes.filter(({ id }) => !newIds?.has(id)).map(gone)],
		links: [...now.links.map((link) => differs(link) ? {
			...link,
			mark: "added"
		} : link), ...old.links.filter(differs).map(gone)]
	};
}
var MarkBadge_default = defineComponent({
	__name: "MarkBadge",
	props: { mark: {} },
	setup(__props) {
		const SIGNS = {
			added: "M-4.5 0h9M0 -4.5v9",
			removed: "M-4.5 0h9",
			changed: "M-5 1q2.5 -5 5 -1t5 -1",
			moved: "M-4.5 0h9M1.5 -3l3 3l-3 3",
			fault: "M0 -4.5v5M0 4v0.5"
		};
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("g", { class: normalizeClass(["bt-badge", `bt-mark-${__props.mark}`]) }, [createBaseVNode("circle", { r: "9" }), createBaseVNode("path", { d: SIGNS[__props.mark] }, null, 8, ["d"])], 2);
		};
	}
});
var PictureNode_default = defineComponent({
	__name: "PictureNode",
	props: {
		node: {},
		isCurrent: { type: Boolean },
		isFault: { type: Boolean }
	},
	emits: ["pick", "enter"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		const name = computed(() => {
			const marks = [__props.node.mark, __props.isFault && "fault"].filter(Boolean);
			return [__props.node.subgraph ? t("compare.picture.enter", { title: __props.node.title }) : __props.node.title, ...marks.map((mark) => t(`compare.mark.${mark}`))].join(", ");
		});
		function enter() {
			if (__props.node.subgraph) emit("enter");
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("g", {
				class: normalizeClass(["bt-node", [__props.node.mark && `bt-node-marked bt-mark-${__props.node.mark}`, {
					"bt-node-current": __props.isCurrent,
					"bt-node-off": __props.node.isOff
				}]]),
				transform: `translate(${__props.node.x} ${__props.node.y})`,
				role: __props.node.subgraph ? "button" : "img",
				tabindex: __props.node.subgraph ? 0 : void 0,
				"aria-label": name.value,
				onClick: _cache[0] || (_cache[0] = ($event) => emit("pick")),
				onDblclick: enter,
				onKeydown: withKeys(withModifiers(enter, ["prevent"]), ["enter", "space"])
			}, [
				createBaseVNode("title", null, toDisplayString$1(name.value), 1),
				createBaseVNode("rect", {
					class: "bt-node-ring",
					width: __props.node.width,
					height: __props.node.height,
					rx: "8"
				}, null, 8, ["width", "height"]),
				createBaseVNode("rect", {
					class: "bt-node-box",
					width: __props.node.width,
					height: __props.node.height,
					rx: "8"
				}, null, 8, ["width", "height"]),
				(openBlock(), createElementBlock("svg", {
					width: Math.max(__props.node.width - (__props.node.subgraph ? 32 : 8), 0),
					height: __props.node.height
				}, [createBaseVNode("text", {
					class: "bt-node-title",
					x: "10",
					y: "22"
				}, toDisplayString$1(__props.node.title), 1), (openBlock(true), createElementBlock(Fragment, null, renderList(__props.node.rows, ({ row, name: widget, value }) => {
					return openBlock(), createElementBlock("text", {
						key: row,
						class: "bt-node-row",
						x: "10",
						y: unref(30) + (row + .85) * unref(20)
					}, [createBaseVNode("tspan", { class: "bt-node-widget" }, toDisplayString$1(widget), 1), createBaseVNode("tspan", { dx: widget ? 8 : 0 }, toDisplayString$1(value), 9, ["dx"])], 8, ["y"]);
				}), 128))], 8, ["width", "height"])),
				__props.node.subgraph ? (openBlock(), createElementBlock("g", {
					key: 0,
					class: "bt-node-enter",
					transform: `translate(${__props.node.width - 28} 4)`,
					onClick: withModifiers(enter, ["stop"])
				}, [createBaseVNode("rect", {
					width: "22",
					height: "22",
					rx: "5"
				}), createBaseVNode("path", { d: "M7 15l8 -8M9 7h6v6" })], 8, ["transform"])) : createCommentVNode("", true),
				__props.node.mark ? (openBlock(), createBlock(MarkBadge_default, {
					key: 1,
					mark: __props.node.mark
				}, null, 8, ["mark"])) : createCommentVNode("", true),
				__props.isFault ? (openBlock(), createElementBlock("g", {
					key: 2,
					transform: `translate(0 ${__props.node.height})`
				}, [createVNode(MarkBadge_default, { mark: "fault" })], 8, ["transform"])) : createCommentVNode("", true)
			], 42, [
				"transform",
				"role",
				"tabindex",
				"aria-label",
				"onKeydown"
			]);
		};
	}
});
var PictureContent_default = defineComponent({
	__name: "PictureContent",
	props: {
		drawing: {},
		currentId: {},
		faultId: {}
	},
	emits: ["pick", "enter"],
	setup(__props) {
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [createBaseVNode("g", { "aria-hidden": "true" }, [(openBlock(true), createElementBlock(Fragment, null, renderList(__props.drawing.groups, (group, at) => {
				return openBlock(), createElementBlock("svg", {
					key: at,
					class: "bt-picture-group",
					x: group.x,
					y: group.y,
					width: group.width,
					height: group.height
				}, [createBaseVNode("rect", {
					width: "100%",
					height: "100%",
					rx: "8"
				}), createBaseVNode("text", {
					x: "12",
					y: "28"
				}, toDisplayString$1(group.title), 1)], 8, [
					"x",
					"y",
					"width",
					"height"
				]);
			}), 128)), (openBlock(true), createElementBlock(Fragment, null, renderList(__props.drawing.links, ({ key, path, mark }) => {
				return openBlock(), createElementBlock("path", {
					key: `${mark}/${key}`,
					class: normalizeClass(["bt-picture-link", mark && `bt-mark-${mark}`]),
					d: path
				}, null, 10, ["d"]);
			}), 128))]), (openBlock(true), createElementBlock(Fragment, null, renderList(__props.drawing.nodes, (node) => {
				return openBlock(), createBlock(PictureNode_default, {
					key: node.id,
					node,
					"is-current": node.id === __props.currentId,
					"is-fault": node.id === __props.faultId,
					onPick: ($event) => _ctx.$emit("pick", node),
					onEnter: ($event) => _ctx.$emit("enter", node)
				}, null, 8, [
					"node",
					"is-current",
					"is-fault",
					"onPick",
					"onEnter"
				]);
			}), 128))], 64);
		};
	}
});
var ZOOM_STEP = 1.3;
var MARGIN$1 = 20;
var BAR_HEIGHT = 52;
var MAX_SCALE = 2.5;
var TINY_SCALE = .3;
var READABLE_SCALE = .6;
var KEY_STEP = 60;
var DRAG_THRESHOLD = 4;
var DIRECTIONS = {
	ArrowLeft: [1, 0],
	ArrowRight: [-1, 0],
	ArrowUp: [0, 1],
	ArrowDown: [0, -1]
};
function usePanZoom(element, bounds, wheelNeedsFocus) {
	const { width, height } = useElementSize(element);
	const moved = shallowRef();
	function around(box, largest) {
		const across = (width.value - 40) / box.width;
		const margin = height.value > 400 ? BAR_HEIGHT : MARGIN$1;
		const down = (height.value - 2 * margin) / box.height;
		const scale = Math.max(Math.min(across, down, largest), .001);
		return {
			x: box.x + box.width / 2,
			y: box.y + box.height / 2,
			scale
		};
	}
	const fitted = computed(() => around(bounds.value, 1));
	const view = computed(() => moved.value ?? fitted.value);
	function pan(right, down) {
		const { x, y, scale } = view.value;
		moved.value = {
			x: x - right / scale,
			y: y - down / scale,
			scale
		};
	}
	function zoom(factor, right = 0, down = 0) {
		pan(-right, -down);
		const least = fitted.value.scale / 2;
		const scale = Math.min(Math.max(view.value.scale * factor, least), MAX_SCALE);
		moved.value = {
			...view.value,
			scale
		};
		pan(right, down);
	}
	function reveal(box) {
		const { x, y, scale } = view.value;
		const wanted = around(box, scale < TINY_SCALE ? READABLE_SCALE : scale);
		if (!((Math.abs(wanted.x - x) * 2 + box.width) * scale <= width.value && (Math.abs(wanted.y - y) * 2 + box.height) * scale <= height.value) || scale < wanted.scale) moved.value = wanted;
	}
	function fit() {
		moved.value = void 0;
	}
	useEventListener(element, "wheel", (event) => {
		const target = event.currentTarget;
		if (!(event.ctrlKey || !wheelNeedsFocus() || target.matches(":focus-within"))) return;
		event.preventDefault();
		const box = target.getBoundingClientRect();
		zoom(ZOOM_STEP ** Math.max(-1, Math.min(1, -event.deltaY / 100)), event.clientX - box.x - box.width / 2, event.clientY - box.y - box.height / 2);
	}, { passive: false });
	let last;
	useEventListener(element, "pointerdown", (event) => last = event);
	useEventListener(element, ["pointerup", "pointercancel"], () => last = void 0);
	useEventListener(element, "pointermove", (event) => {
		if (last?.pointerId !== event.pointerId || event.buttons === 0) return;
		const [right, down] = [event.clientX - last.clientX, event.clientY - last.clientY];
		if (last.type === "pointerdown" && Math.hypot(right, down) < DRAG_THRESHOLD) return;
		element.value?.setPointerCapture(event.pointerId);
		last = event;
		pan(right, down);
	});
	useEventListener(element, "keydown", (event) => {
		if (event.ctrlKey || event.metaKey || event.altKey) return;
		const direction = DIRECTIONS[event.key];
		if (direction) pan(direction[0] * KEY_STEP, direction[1] * KEY_STEP);
		else if (event.key === "+" || event.key === "=") zoom(ZOOM_STEP);
		else if (event.key === "-") zoom(1 / ZOOM_STEP);
		else if (event.key === "0") fit();
		else return;
		event.preventDefault();
	});
	return {
		scale: computed(() => view.value.scale),
		transform: computed(() => {
			const { x, y, scale } = view.value;
			return `translate(${width.value / 2} ${height.value / 2}) scale(${scale}) translate(${-x} ${-y})`;
		}),
		fit,
		zoom,
		reveal
	};
}
var GraphPicture_default = defineComponent({
	__name: "GraphPicture",
	props: {
		workflow: {},
		widgetNames: {},
		since: {},
		current: {},
		faultNodeId: {},
		ownsWheel: { type: Boolean }
	},
	emits: ["pick"],
	setup(__props) {
		const model = computed(() => workflowModel(__props.widgetNames ? {
			workflow: __props.workflow,
			widgetNames: __props.widgetNames
		} : withWidgetNames(__props.workflow)));
		const earlier = computed(() => __props.since && workflowModel(__props.since.before));
		const entered = shallowRef([]);
		const trail = computed(() => {
			const steps = entered.value.map((id) => model.value.definitions.get(id) ?? earlier.value?.definitions.get(id));
			const missing = steps.indexOf(void 0);
			return steps.slice(0, missing < 0 ? void 0 : missing).flatMap((step) => step ?? []);
		});
		const graphId = computed(() => trail.value.at(-1)?.id ?? null);
		const drawing = computed(() => __props.since && earlier.value ? drawComparison(earlier.value, model.value, __props.since.changes, graphId.value) : draw(model.value, graphId.value));
		const bounds = computed(() => boundsOf$1([...drawing.value.nodes, ...drawing.value.groups]));
		const faultId = computed(() => {
			const fault = __props.faultNodeId && resolveExecutionId(__props.workflow, __props.faultNodeId);
			if (!fault) return void 0;
			const graphs = [null, ...fault.trail.map(({ subgraph }) => subgraph.id)];
			return __props.faultNodeId?.split(":")[graphs.indexOf(graphId.value)];
		});
		const surface = useTemplateRef("surface");
		const { scale, transform, fit, zoom, reveal } = usePanZoom(surface, bounds, () => !__props.ownsWheel);
		watch(graphId, fit, { flush: "sync" });
		function goTo(ids) {
			entered.value = ids;
			surface.value?.focus();
		}
		function enter({ subgraph = "" }) {
			const ids = trail.value.map(({ id }) => id);
			if (!ids.includes(subgraph)) goTo([...ids, subgraph]);
		}
		function show(graph) {
			if (graph === graphId.value) return;
			const steps = shortestTrails(__props.workflow).get(graph) ?? shortestTrails(__props.since?.before.workflow ?? __props.workflow).get(graph);
			entered.value = steps?.map(({ subgraph }) => subgraph.id) ?? [graph ?? ""];
		}
		watch(() => __props.since?.changes, (changes) => show(changes ? graphToShow(changes, graphId.value) : null), { immediate: true });
		watch(() => __props.current, (change) => {
			if (!change) return;
			show(change.graph);
			const drawn = drawing.value.nodes.find(({ id }) => id === change.node);
			if (drawn) reveal(drawn);
		});
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-picture" }, [
				createBaseVNode("div", {
					ref_key: "surface",
					ref: surface,
					class: "bt-picture-surface",
					role: "group",
					tabindex: "0",
					"aria-label": unref(t)("compare.picture.label")
				}, [(openBlock(), createElementBlock("svg", { style: normalizeStyle({ "--bt-badge-scale": Math.min(1, .5 + unref(scale)) / unref(scale) }) }, [createBaseVNode("g", { transform: unref(transform) }, [createVNode(PictureContent_default, {
					drawing: drawing.value,
					"current-id": __props.current?.graph === graphId.value ? __props.current.node : void 0,
					"fault-id": faultId.value,
					onPick: _cache[0] || (_cache[0] = ($event) => _ctx.$emit("pick", graphId.value, $event.id)),
					onEnter: enter
				}, null, 8, [
					"drawing",
					"current-id",
					"fault-id"
				])], 8, ["transform"])], 4))], 8, ["aria-label"]),
				trail.value.length > 0 ? (openBlock(), createElementBlock("div", {
					key: 0,
					class: "bt-picture-bar bt-picture-trail",
					role: "group",
					"aria-label": unref(t)("compare.picture.trail")
				}, [createVNode(BtButton_default, {
					kind: "quiet",
					label: unref(t)("compare.workflow"),
					onClick: _cache[1] || (_cache[1] = ($event) => goTo([]))
				}, null, 8, ["label"]), (openBlock(true), createElementBlock(Fragment, null, renderList(trail.value, ({ id, name }, at) => {
					return openBlock(), createElementBlock(Fragment, { key: id }, [createBaseVNode("i", {
						class: "pi pi-angle-right",
						"aria-hidden": "true"
					}), createVNode(BtButton_default, {
						kind: "quiet",
						label: name,
						"aria-current": id === graphId.value ? "location" : void 0,
						onClick: ($event) => goTo(entered.value.slice(0, at + 1))
					}, null, 8, [
						"label",
						"aria-current",
						"onClick"
					])], 64);
				}), 128))], 8, ["aria-label"])) : createCommentVNode("", true),
				createBaseVNode("div", { class: "bt-picture-bar bt-picture-zoom" }, [
					createVNode(BtButton_default, {
						icon: "pi pi-minus",
						"icon-only": "",
						label: unref(t)("compare.picture.zoomOut"),
						onClick: _cache[2] || (_cache[2] = ($event) => unref(zoom)(1 / unref(1.3)))
					}, null, 8, ["label"]),
					createVNode(BtButton_default, {
						icon: "pi pi-plus",
						"icon-only": "",
						label: unref(t)("compare.picture.zoomIn"),
						onClick: _cache[3] || (_cache[3] = ($event) => unref(zoom)(unref(1.3)))
					}, null, 8, ["label"]),
					createVNode(BtButton_default, {
						icon: "pi pi-expand",
						"icon-only": "",
						label: unref(t)("compare.picture.fit"),
						onClick: unref(fit)
					}, null, 8, ["label", "onClick"])
				])
			]);
		};
	}
});
var PictureLegend_default = defineComponent({
	__name: "PictureLegend",
	props: { hasFault: { type: Boolean } },
	setup(__props) {
		const marks = computed(() => [
			"added",
			"removed",
			"changed",
			"moved",
			"fault"
		].filter((mark) => mark !== "fault" || __props.hasFault));
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("ul", { class: "bt-picture-bar bt-legend" }, [(openBlock(true), createElementBlock(Fragment, null, renderList(marks.value, (mark) => {
				return openBlock(), createElementBlock("li", { key: mark }, [(openBlock(), createElementBlock("svg", {
					viewBox: "-9 -9 18 18",
					width: "14",
					height: "14",
					"aria-hidden": "true"
				}, [createVNode(MarkBadge_default, { mark }, null, 8, ["mark"])])), createTextVNode(" " + toDisplayString$1(unref(t)(`compare.mark.${mark}`)), 1)]);
			}), 128))]);
		};
	}
});
var comparePorts = Symbol("comparePorts");
var SubjectActions_default = defineComponent({
	__name: "SubjectActions",
	props: {
		changes: {},
		comparison: {}
	},
	setup(__props) {
		const store = useComparisonStore();
		const ports = inject(comparePorts);
		const name = computed(() => subjectName(__props.changes[0]));
		const isOnCanvas = computed(() => {
			const absence = __props.comparison.action === "apply" ? "node-added" : "node-removed";
			const { node = "-20" } = __props.changes[0];
			return node !== "-20" && !__props.changes.some(({ kind }) => kind === absence);
		});
		async function goTo() {
			const { graph, node = "" } = __props.changes[0];
			const trail = shortestTrails(readLiveGraph().workflow).get(graph);
			if (!trail) return toast("info", t("compare.nodeGone"));
			store.close();
			await ports?.goToNode({ executionId: executionId(trail, node) });
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [__props.changes.length > 1 ? (openBlock(), createBlock(BtButton_default, {
				key: 0,
				kind: "quiet",
				label: unref(t)(`compare.${__props.comparison.action}.subjectShort`),
				"aria-label": unref(t)(`compare.${__props.comparison.action}.subject`, { name: name.value }),
				onClick: _cache[0] || (_cache[0] = ($event) => unref(store).carryOut(__props.changes.map(({ id }) => id)))
			}, null, 8, ["label", "aria-label"])) : createCommentVNode("", true), isOnCanvas.value ? (openBlock(), createBlock(BtButton_default, {
				key: 1,
				icon: "pi pi-map-marker",
				"icon-only": "",
				label: unref(t)("compare.goTo", { name: name.value }),
				onClick: goTo
			}, null, 8, ["label"])) : createCommentVNode("", true)], 64);
		};
	}
});
var STEPS = {
	ArrowDown: 1,
	j: 1,
	ArrowUp: -1,
	k: -1
};
function useCurrentChange(ordered, view) {
	const currentId = ref();
	const index = computed(() => ordered.value.findIndex(({ id }) => id === currentId.value));
	const dialog = computed(() => view.value?.closest("[role=\"dialog\"]"));
	async function select(change) {
		currentId.value = change?.id;
		await nextTick();
		(view.value?.querySelector(".bt-change[aria-current]") ?? view.value)?.focus();
	}
	function step(by) {
		const from = index.value < 0 && by < 0 ? 0 : index.value;
		return select(ordered.value.at((from + by) % ordered.value.length));
	}
	watch(ordered, (now, old) => {
		const place = Math.max(old.findIndex(({ id }) => id === currentId.value), 0);
		select(now[index.value] ?? now[place] ?? now.at(-1));
	});
	useEventListener(dialog, "keydown", (event) => {
		const by = STEPS[event.key];
		const isTaken = event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || event.target instanceof HTMLSelectElement;
		if (!by || isTaken) return;
		event.preventDefault();
		step(by);
	});
	return {
		currentId,
		index,
		select,
		step
	};
}
var ComparisonView_default = defineComponent({
	__name: "ComparisonView",
	props: {
		comparison: {},
		faultNodeId: {}
	},
	setup(__props) {
		const store = useComparisonStore();
		const sections = computed(() => sectionsOf(__props.comparison.changes, __props.comparison.upstream));
		const ordered = computed(() => sections.value.flatMap(({ changes }) => changes));
		const { currentId, index, select, step } = useCurrentChange(ordered, useTemplateRef("view"));
		const isUpstreamClean = computed(() => __props.comparison.upstream.length > 0 && sections.value[0]?.kind !== "upstream");
		const chosen = shallowRef(new Set());
		watch([ordered, () => store.doneIds], ([changes, doneIds]) => {
			const left = changes.map(({ id }) => id).filter((id) => !doneIds.has(id));
			chosen.value = new Set(left.filter((id) => chosen.value.has(id)));
		});
		const isAllChosen = computed({
			get: () => chosen.value.size === ordered.value.length,
			set: (isAll) => chosen.value = new Set(isAll ? ordered.value.map(({ id }) => id) : [])
		});
		function pick(graphId, nodeId) {
			const change = ordered.value.find(({ graph, node }) => graph === graphId && node === nodeId);
			if (change) select(change);
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", {
				ref: "view",
				class: "bt-comparison",
				tabindex: "-1",
				"aria-busy": unref(store).isApplying
			}, [createBaseVNode("div", { class: "bt-comparison-picture" }, [createVNode(GraphPicture_default, mergeProps(__props.comparison.after, {
				since: __props.comparison,
				current: ordered.value[unref(index)],
				"fault-node-id": __props.faultNodeId,
				"owns-wheel": "",
				onPick: pick
			}), null, 16, [
				"since",
				"current",
				"fault-node-id"
			]), createVNode(PictureLegend_default, { "has-fault": __props.comparison.upstream.length > 0 }, null, 8, ["has-fault"])]), createBaseVNode("div", { class: "bt-comparison-list" }, [
				ordered.value.length > 0 ? (openBlock(), createElementBlock("div", {
					key: 0,
					class: "bt-comparison-bar"
				}, [
					createBaseVNode("strong", { role: "status" }, toDisplayString$1(unref(index) < 0 ? unref(t)("compare.count", ordered.value.length) : unref(t)("compare.position", {
						at: unref(index) + 1,
						count: ordered.value.length
					})), 1),
					createVNode(BtButton_default, {
						icon: "pi pi-chevron-up",
						"icon-only": "",
						label: unref(t)("compare.previous"),
						onClick: _cache[0] || (_cache[0] = ($event) => unref(step)(-1))
					}, null, 8, ["label"]),
					createVNode(BtButton_default, {
						icon: "pi pi-chevron-down",
						"icon-only": "",
						label: unref(t)("compare.next"),
						onClick: _cache[1] || (_cache[1] = ($event) => unref(step)(1))
					}, null, 8, ["label"])
				])) : createCommentVNode("", true),
				createBaseVNode("div", {
					class: "bt-comparison-scroll",
					tabindex: unref(store).concernsCanvas ? void 0 : 0
				}, [
					isUpstreamClean.value ? (openBlock(), createBlock(BtNotice_default, { key: 0 }, {
						default: withCtx(() => [createTextVNode(toDisplayString$1(unref(t)("compare.nothingUpstream")), 1)]),
						_: 1
					})) : createCommentVNode("", true),
					ordered.value.length === 0 ? (openBlock(), createBlock(BtState_default, {
						key: 1,
						icon: "pi pi-check-circle",
						title: unref(t)("compare.same"),
						hint: unref(t)("compare.sameHint")
					}, null, 8, ["title", "hint"])) : createCommentVNode("", true),
					createVNode(ChangeList_default, {
						current: unref(currentId),
						"onUpdate:current": _cache[2] || (_cache[2] = ($event) => isRef(currentId) ? currentId.value = $event : null),
						chosen: unref(store).concernsCanvas ? chosen.value : void 0,
						changes: __props.comparison.changes,
						steps: __props.comparison.steps,
						upstream: __props.comparison.upstream,
						"onUpdate:chosen": _cache[3] || (_cache[3] = ($event) => chosen.value = $event ?? chosen.value)
					}, createSlots({ _: 2 }, [unref(store).concernsCanvas ? {
						name: "subject",
						fn: withCtx(({ changes }) => [createVNode(SubjectActions_default, {
							changes,
							comparison: __props.comparison
						}, null, 8, ["changes", "comparison"])]),
						key: "0"
					} : void 0, unref(store).concernsCanvas ? {
						name: "change",
						fn: withCtx(({ change }) => [unref(store).doneIds.has(change.id) ? (openBlock(), createElementBlock("span", {
							key: 0,
							class: "bt-comparison-done bt-muted"
						}, toDisplayString$1(unref(t)("compare.revert.done")), 1)) : createCommentVNode("", true), createVNode(BtButton_default, {
							icon: __props.comparison.action === "revert" ? "pi pi-undo" : "pi pi-arrow-circle-left",
							"icon-only": "",
							label: unref(t)(`compare.${__props.comparison.action}.one`, { name: unref(changeName)(change) }),
							onClick: ($event) => unref(store).carryOut([change.id])
						}, null, 8, [
							"icon",
							"label",
							"onClick"
						])]),
						key: "1"
					} : void 0]), 1032, [
						"current",
						"chosen",
						"changes",
						"steps",
						"upstream"
					])
				], 8, ["tabindex"]),
				ordered.value.length > 0 ? (openBlock(), createElementBlock("div", {
					key: 1,
					class: "bt-comparison-bar"
				}, [unref(store).concernsCanvas ? (openBlock(), createElementBlock(Fragment, { key: 0 }, [createBaseVNode("label", null, [withDirectives(createBaseVNode("input", {
					"onUpdate:modelValue": _cache[4] || (_cache[4] = ($event) => isAllChosen.value = $event),
					type: "checkbox"
				}, null, 512), [[vModelCheckbox, isAllChosen.value]]), createTextVNode(toDisplayString$1(unref(t)("compare.all")), 1)]), createVNode(BtButton_default, {
					kind: "primary",
					disabled: chosen.value.size === 0,
					label: unref(t)(`compare.${__props.comparison.action}.chosen`, chosen.value.size),
					onClick: _cache[5] || (_cache[5] = ($event) => unref(store).carryOut(chosen.value))
				}, null, 8, ["disabled", "label"])], 64)) : (openBlock(), createElementBlock("span", {
					key: 1,
					class: "bt-muted"
				}, toDisplayString$1(unref(t)("compare.otherWorkflow")), 1))])) : createCommentVNode("", true)
			])], 8, ["aria-busy"]);
		};
	}
});
var RECENT = 100;
var MAX_LABEL = 70;
var SidePicker_default = defineComponent({
	__name: "SidePicker",
	props: {
		label: {},
		side: {},
		versions: {},
		offersCanvas: { type: Boolean }
	},
	emits: ["choose"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		const keyOf = (one) => one.kind === "version" ? one.version.id : one.kind;
		function nameOf(one) {
			if (one.kind === "canvas") return t("compare.canvas");
			if (one.kind === "workflow") return one.label;
			const { time, name, summary } = one.version;
			return one.label ?? `${formatMoment(time)} · ${name ?? formatSummary(summary)}`.slice(0, MAX_LABEL);
		}
		const options = computed(() => {
			const offered = __props.versions.filter(({ name, pinned }, index) => index < RECENT || name || pinned).map((version) => ({
				kind: "version",
				version
			}));
			if (__props.offersCanvas) offered.unshift({ kind: "canvas" });
			return new Map([...offered, __props.side].map((one) => [keyOf(one), one]));
		});
		function choose(event) {
			const chosen = options.value.get(event.target.value);
			if (chosen) emit("choose", chosen);
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("label", { class: "bt-side" }, [createBaseVNode("span", { class: "bt-muted" }, toDisplayString$1(__props.label), 1), createBaseVNode("select", {
				class: "bt-field",
				value: keyOf(__props.side),
				onChange: choose
			}, [(openBlock(true), createElementBlock(Fragment, null, renderList(options.value, ([key, option]) => {
				return openBlock(), createElementBlock("option", {
					key,
					value: key
				}, toDisplayString$1(nameOf(option)), 9, ["value"]);
			}), 128))], 40, ["value"])]);
		};
	}
});
var ComparisonDialog_default = defineComponent({
	__name: "ComparisonDialog",
	props: { request: {} },
	setup(__props) {
		const store = useComparisonStore();
		const snapshots = useSnapshotStore();
		const { versions } = useHistoryList(() => {
			return [__props.request.before, __props.request.after].find((side) => side.kind === "version")?.version.historyId ?? snapshots.activeHistoryId;
		});
		function reopen(sides) {
			store.open({
				...__props.request,
				...sides
			});
		}
		onUnmounted(onActiveWorkflowChanged(store.close));
		onUnmounted(onGraphChanged(store.followCanvas));
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtDialog_default, {
				size: "full",
				title: unref(t)("compare.title"),
				onClose: unref(store).close
			}, {
				default: withCtx(() => [createBaseVNode("div", { class: "bt-sides" }, [
					createVNode(SidePicker_default, {
						label: unref(t)("compare.before"),
						side: __props.request.before,
						versions: unref(versions),
						"offers-canvas": unref(store).concernsCanvas,
						onChoose: _cache[0] || (_cache[0] = ($event) => reopen({ before: $event }))
					}, null, 8, [
						"label",
						"side",
						"versions",
						"offers-canvas"
					]),
					createVNode(BtButton_default, {
						icon: "pi pi-arrow-right-arrow-left",
						"icon-only": "",
						label: unref(t)("compare.swap"),
						onClick: _cache[1] || (_cache[1] = ($event) => reopen({
							before: __props.request.after,
							after: __props.request.before
						}))
					}, null, 8, ["label"]),
					createVNode(SidePicker_default, {
						label: unref(t)("compare.after"),
						side: __props.request.after,
						versions: unref(versions),
						"offers-canvas": unref(store).concernsCanvas,
						onChoose: _cache[2] || (_cache[2] = ($event) => reopen({ after: $event }))
					}, null, 8, [
						"label",
						"side",
						"versions",
						"offers-canvas"
					]),
					createBaseVNode("span", {
						class: "bt-sides-outcome bt-muted",
						role: "status"
					}, toDisplayString$1(unref(store).outcome), 1)
				]), unref(store).state.status === "ready" ? (openBlock(), createBlock(ComparisonView_default, {
					key: 0,
					comparison: unref(store).state.comparison,
					"fault-node-id": __props.request.faultNodeId
				}, null, 8, ["comparison", "fault-node-id"])) : unref(store).state.status === "failed" ? (openBlock(), createBlock(BtState_default, {
					key: 1,
					kind: "failed",
					title: unref(t)("compare.readFailed"),
					hint: unref(store).state.reason
				}, {
					default: withCtx(() => [createVNode(BtButton_default, {
						label: unref(t)("common.retry"),
						onClick: _cache[3] || (_cache[3] = ($event) => reopen({}))
					}, null, 8, ["label"])]),
					_: 1
				}, 8, ["title", "hint"])) : (openBlock(), createBlock(BtState_default, {
					key: 2,
					kind: "loading",
					title: unref(t)("common.loading")
				}, null, 8, ["title"]))]),
				_: 1
			}, 8, ["title", "onClose"]);
		};
	}
});
var ComparisonOverlay_default = defineComponent({
	__name: "ComparisonOverlay",
	setup(__props) {
		const store = useComparisonStore();
		return (_ctx, _cache) => {
			return unref(store).request ? (openBlock(), createBlock(ComparisonDialog_default, {
				key: 0,
				request: unref(store).request
			}, null, 8, ["request"])) : createCommentVNode("", true);
		};
	}
});
function restoreOnClick(click, version, newTab) {
	if (click.detail < 2) restore$1(version, newTab);
}
function restore$1(version, newTab) {
	const snapshots = useSnapshotStore();
	return attempt(async () => {
		if (snapshots.isRestoring) return;
		await snapshots.restore(version.id, { newTab });
		if (newTab) return;
		const moment = formatMoment(version.time);
		toast("success", t("historyTab.restored", { version: version.name || moment }), t("historyTab.restoredDetail"));
	}, t("historyTab.restoreFailed"));
}
function compareWithCanvas(version) {
	return attempt(() => useComparisonStore().open({
		before: {
			kind: "version",
			version
		},
		after: { kind: "canvas" }
	}));
}
function compareVersions(a, b) {
	const [before, after] = a.time <= b.time ? [a, b] : [b, a];
	return attempt(() => useComparisonStore().open({
		before: {
			kind: "version",
			version: before
		},
		after: {
			kind: "version",
			version: after
		}
	}));
}
var RESOLUTION = 200;
var TimelineSlider_default = defineComponent({
	__name: "TimelineSlider",
	props: mergeModels({
		versions: {},
		valueText: {}
	}, {
		"modelValue": { required: true },
		"modelModifiers": {}
	}),
	emits: ["update:modelValue"],
	setup(__props) {
		const position = useModel(__props, "modelValue");
		const last = computed(() => __props.versions.length - 1);
		const ticks = computed(() => {
			const places = new Map();
			__props.versions.forEach(({ name, pinned }, index) => {
				const place = Math.round(index / Math.max(last.value, 1) * RESOLUTION) * 100 / RESOLUTION;
				places.set(place, Boolean(places.get(place) || name || pinned));
			});
			return places;
		});
		function step(by) {
			position.value = Math.min(Math.max(position.value + by, 0), last.value);
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-scrubber" }, [
				createVNode(BtButton_default, {
					icon: "pi pi-chevron-left",
					"icon-only": "",
					label: unref(t)("compare.timeline.older"),
					onClick: _cache[0] || (_cache[0] = ($event) => step(-1))
				}, null, 8, ["label"]),
				createBaseVNode("div", { class: "bt-scrubber-track" }, [createBaseVNode("input", {
					type: "range",
					"data-first-focus": "",
					max: last.value,
					value: position.value,
					"aria-label": unref(t)("compare.timeline.slider"),
					"aria-valuetext": __props.valueText,
					onInput: _cache[1] || (_cache[1] = ($event) => position.value = $event.target.valueAsNumber)
				}, null, 40, [
					"max",
					"value",
					"aria-label",
					"aria-valuetext"
				]), createBaseVNode("div", {
					class: "bt-scrubber-ticks",
					"aria-hidden": "true"
				}, [(openBlock(true), createElementBlock(Fragment, null, renderList(ticks.value, ([place, standsOut]) => {
					return openBlock(), createElementBlock("span", {
						key: place,
						class: normalizeClass({ "bt-scrubber-named": standsOut }),
						style: normalizeStyle({ left: `${place}%` })
					}, null, 6);
				}), 128))])]),
				createVNode(BtButton_default, {
					icon: "pi pi-chevron-right",
					"icon-only": "",
					label: unref(t)("compare.timeline.newer"),
					onClick: _cache[2] || (_cache[2] = ($event) => step(1))
				}, null, 8, ["label"])
			]);
		};
	}
});
function usePreview(versionId, previousId, read) {
	const preview = shallowRef({ status: "loading" });
	let isReading = false;
	let isStale = false;
	async function previewOf(id, previous) {
		try {
			const [named, before] = await Promise.all([read(id), previous ? read(previous).catch(() => void 0) : void 0]);
			return {
				status: "ready",
				named,
				since: before && {
					before,
					changes: diffWorkflows(before, named)
				}
			};
		} catch (error) {
			return {
				status: "failed",
				reason: errorMessage(error)
			};
		}
	}
	async function update() {
		isStale = true;
		if (isReading) return;
		isReading = true;
		while (isStale) {
			isStale = false;
			preview.value = versionId.value ? await previewOf(versionId.value, previousId.value) : { status: "loading" };
		}
		isReading = false;
	}
	watch([versionId, previousId], update, { immediate: true });
	return preview;
}
var TimelinePanel_default = defineComponent({
	__name: "TimelinePanel",
	setup(__props) {
		const snapshots = useSnapshotStore();
		const versions = computed(() => snapshots.versions.toReversed());
		const pickedId = ref();
		const position = computed({
			get() {
				const picked = versions.value.findIndex(({ id }) => id === pickedId.value);
				return picked < 0 ? versions.value.length - 1 : picked;
			},
			set(index) {
				const isNewest = index === versions.value.length - 1;
				pickedId.value = isNewest ? void 0 : versions.value[index]?.id;
			}
		});
		const version = computed(() => versions.value[position.value]);
		const preview = usePreview(computed(() => version.value?.id), computed(() => versions.value[position.value - 1]?.id), snapshots.readNamed);
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("section", {
				class: "bt-timeline",
				"aria-label": unref(t)("compare.timeline.title"),
				onKeydown: _cache[3] || (_cache[3] = (...args) => unref(keepKeysFromHost) && unref(keepKeysFromHost)(...args))
			}, [version.value ? (openBlock(), createElementBlock(Fragment, { key: 0 }, [createBaseVNode("div", { class: "bt-timeline-main" }, [createBaseVNode("div", { class: "bt-timeline-about" }, [
				createBaseVNode("span", { class: "bt-muted" }, toDisplayString$1(unref(formatMoment)(version.value.time)) + " · " + toDisplayString$1(unref(t)("compare.timeline.position", {
					at: position.value + 1,
					count: versions.value.length
				})), 1),
				version.value.name ? (openBlock(), createElementBlock("strong", { key: 0 }, toDisplayString$1(version.value.name), 1)) : createCommentVNode("", true),
				createBaseVNode("span", null, toDisplayString$1(unref(formatSummary)(version.value.summary)), 1),
				createBaseVNode("div", { class: "bt-timeline-actions" }, [createVNode(BtButton_default, {
					label: unref(t)("compare.timeline.compare"),
					onClick: _cache[0] || (_cache[0] = ($event) => unref(compareWithCanvas)(version.value))
				}, null, 8, ["label"]), version.value.id === unref(snapshots).currentVersionId ? (openBlock(), createElementBlock("span", {
					key: 0,
					class: "bt-muted"
				}, toDisplayString$1(unref(t)("compare.timeline.current")), 1)) : (openBlock(), createBlock(BtButton_default, {
					key: 1,
					label: unref(t)("compare.timeline.restore"),
					disabled: unref(snapshots).isRestoring,
					onClick: _cache[1] || (_cache[1] = ($event) => unref(restore$1)(version.value, false))
				}, null, 8, ["label", "disabled"]))])
			]), unref(preview).status === "ready" ? (openBlock(), createBlock(GraphPicture_default, mergeProps({ key: version.value.historyId }, unref(preview).named, {
				since: unref(preview).since,
				"owns-wheel": ""
			}), null, 16, ["since"])) : unref(preview).status === "failed" ? (openBlock(), createBlock(BtState_default, {
				key: 1,
				kind: "failed",
				title: unref(t)("compare.readFailed"),
				hint: unref(preview).reason
			}, null, 8, ["title", "hint"])) : (openBlock(), createBlock(BtState_default, {
				key: 2,
				kind: "loading",
				title: unref(t)("common.loading")
			}, null, 8, ["title"]))]), createVNode(TimelineSlider_default, {
				modelValue: position.value,
				"onUpdate:modelValue": _cache[2] || (_cache[2] = ($event) => position.value = $event),
				versions: versions.value,
				"value-text": `${unref(formatMoment)(version.value.time)}, ${version.value.name ?? unref(formatSummary)(version.value.summary)}`
			}, null, 8, [
				"modelValue",
				"versions",
				"value-text"
			])], 64)) : unref(snapshots).listState === "loading" ? (openBlock(), createBlock(BtState_default, {
				key: 1,
				kind: "loading",
				title: unref(t)("common.loading")
			}, null, 8, ["title"])) : unref(snapshots).listState === "failed" ? (openBlock(), createBlock(BtState_default, {
				key: 2,
				kind: "failed",
				title: unref(t)("compare.timeline.failed"),
				hint: unref(t)("compare.timeline.failedHint")
			}, null, 8, ["title", "hint"])) : (openBlock(), createBlock(BtState_default, {
				key: 3,
				icon: "pi pi-history",
				title: unref(t)("compare.timeline.empty"),
				hint: unref(t)("compare.timeline.emptyHint")
			}, null, 8, ["title", "hint"]))], 40, ["aria-label"]);
		};
	}
});
var FileError = class extends Error {
	fault;
	detail;
	name = "FileError";
	constructor(fault, detail = "") {
		super(`${fault} ${detail}`.trim());
		this.fault = fault;
		this.detail = detail;
	}
};
async function unlessBad(read) {
	try {
		return await read();
	} catch (error) {
		if (error instanceof FileError && error.fault !== "unreadable") return;
		throw error;
	}
}
var MB = 1048576;
var LIMITS = {
	fileBytes: 4096 * MB,
	jsonBytes: 128 * MB,
	unpackedBytes: 262144 * MB,
	nesting: 200,
	records: 1e6
};
function checkNesting(text) {
	let depth = 0;
	for (let index = 0; index < text.length; index++) {
		const char = text[index];
		if (char === "\"") {
			const end = endOfString(text, index);
			if (end === -1) return;
			index = end - 1;
		} else if (char === "[" || char === "{") {
			if (++depth > LIMITS.nesting) throw new FileError("tooDeep");
		} else if (char === "]" || char === "}") depth--;
	}
}
function unwrap(text) {
	const trimmed = text.trim();
	return trimmed.startsWith("```") && trimmed.endsWith("```") ? trimmed.slice(trimmed.indexOf("\n"), -3) : trimmed;
}
function parseDocument(text) {
	if (text.length > LIMITS.jsonBytes) throw new FileError("tooLargeUnpacked");
	checkNesting(text);
	try {
		return parseJson(unwrap(text));
	} catch (error) {
		throw new FileError("invalidJson", error.message);
	}
}
function hasId(value) {
	return isRecord(value) && ["string", "number"].includes(typeof value.id) && !(String(value.id) in {});
}
function findFlaw(graph) {
	if (!isRecord(graph) || !Array.isArray(graph.nodes)) return "nodes";
	const node = graph.nodes.findIndex((node) => !hasId(node));
	if (node !== -1) return `nodes[${node}]`;
	if (!isRecord(graph.definitions)) return;
	const subgraphs = graph.definitions.subgraphs ?? [];
	if (!Array.isArray(subgraphs)) return "definitions.subgraphs";
	for (const [index, subgraph] of subgraphs.entries()) {
		const flaw = hasId(subgraph) ? findFlaw({
			nodes: [],
			...subgraph
		}) : "id";
		if (flaw) return `definitions.subgraphs[${index}].${flaw}`;
	}
}
function toWorkflow$1(value) {
	const flaw = findFlaw(value);
	if (flaw) throw new FileError("invalidWorkflow", flaw);
	return value;
}
function isPrompt(value) {
	return isRecord(value) && Object.values(value).some((node) => isRecord(node) && "class_type" in node);
}
function fromEmbedded({ workflow, prompt }) {
	const value = typeof workflow === "string" && workflow ? parseDocument(workflow) : workflow;
	if (!value) throw new FileError(prompt ? "promptOnly" : "noWorkflow");
	return findWorkflow(value);
}
function findWorkflow(value) {
	if (!isRecord(value)) throw new FileError("noWorkflow");
	if ("nodes" in value) return toWorkflow$1(value);
	const info = isRecord(value.extra_data) && value.extra_data.extra_pnginfo;
	return fromEmbedded({
		workflow: isRecord(info) ? info.workflow : value.workflow,
		prompt: isPrompt(value) || isPrompt(value.prompt)
	});
}
function checked(workflow, argument) {
	try {
		const text = stringifyJson(toWorkflow$1(workflow));
		return withWidgetNames(parseJson(text));
	} catch (error) {
		if (!(error instanceof FileError)) throw error;
		throw new TypeError(`backtrail.diff: "${argument}" is not a workflow: ${error.detail} is missing or malformed. Pass parsed workflow JSON, not text or an API-format prompt.`, { cause: error });
	}
}
async function diffApi(before, after) {
	const [old, now] = [checked(before, "before"), checked(after, "after")];
	return diffWorkflows(comparableWith(old, now), now);
}
var timeline = {
	id: "backtrail-timeline",
	title: () => t("compare.timeline.title"),
	component: TimelinePanel_default
};
function createCompare(app, ports) {
	app.provide(comparePorts, ports);
	return {
		overlays: [ComparisonOverlay_default],
		bottomTabs: [timeline],
		commands: [{
			id: "Backtrail.History.ShowTimeline",
			icon: "pi pi-history",
			run: () => showBottomTab(timeline.id)
		}]
	};
}
function pickFiles(multiple) {
	const input = document.createElement("input");
	input.type = "file";
	input.multiple = multiple;
	return new Promise((resolve) => {
		input.onchange = input.oncancel = () => resolve([...input.files ?? []]);
		input.click();
	});
}
function carriesFiles({ dataTransfer }) {
	return ["Files", "text/uri-list"].some((type) => dataTransfer?.types.includes(type));
}
async function droppedFiles(data) {
	const [address = ""] = data.getData("text/uri-list").split(/\r?\n/);
	const url = URL.canParse(address) ? new URL(address) : void 0;
	const name = url?.origin === location.origin && url.searchParams.get("filename");
	if (!url || !name) return [...data.files];
	url.searchParams.delete("preview");
	const response = await fetch(url);
	if (!response.ok) throw new Error(`${name}: ${response.status}`);
	return [new File([await response.blob()], name)];
}
function safeFileName(parts, extension) {
	return `${parts.map((part) => [...part].slice(0, 30).join("")).join(" ").replace(/[\p{Cc}\p{Cf}\s<>:"/\\|?*]+/gu, " ").replace(/^[ .]+|[ .]+$/g, "") || "workflow"}.${extension}`;
}
function fileTime(time) {
	return new Date(time - new Date(time).getTimezoneOffset() * 6e4).toISOString().slice(0, 16).replace("T", " ").replace(":", ".");
}
var DOWNLOAD_MILLISECONDS = 6e4;
function saveFile(content, name) {
	const link = document.createElement("a");
	link.href = URL.createObjectURL(content);
	link.download = name;
	link.click();
	setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MILLISECONDS);
}
var DISTINCTIVE = /^(?=.*[^a-z_ ])(?=.*\D).{8,}$/is;
var STRUCTURE = [
	"id",
	"type",
	"name"
];
function secretInputs({ inputs }) {
	return recordsIn(inputs).filter(({ name }) => isSecretName(String(name)));
}
function findFeeders(graph) {
	const linkIds = new Set(nodesOf(graph).flatMap((node) => secretInputs(node).map(({ link }) => link)));
	const ends = (Array.isArray(graph.links) ? graph.links : []).map((link) => isRecord(link) ? [link.id, link.origin_id] : [link].flat());
	const feeders = new Set();
	for (const linkId of linkIds) {
		const [, origin] = ends.find(([id]) => id === linkId) ?? [];
		const node = findNode(graph, String(origin));
		feeders.add(node);
		if (node?.type === "Reroute") linkIds.add(recordsIn(node.inputs)[0]?.link);
	}
	return feeders;
}
function secretsByNode(named) {
	const definitions = definitionsOf(named.workflow);
	const byNode = new Map();
	for (const { graphId, graph } of allGraphs(named.workflow)) {
		const feeders = findFeeders(graph);
		for (const node of nodesOf(graph)) {
			const found = new Set();
			const feedsKey = feeders.has(node);
			const isKey = feedsKey && /^Primitive/.test(node.type);
			const suppliesKey = feedsKey || isSecretName(nodeTitle(node, definitions));
			const takesKey = secretInputs(definitions.get(node.type) ?? node).length > 0;
			for (const { name, value } of widgetValuesOf(named, graphId, node)) {
				collectSecrets(isKey ? "secret" : name, value, found);
				if (suppliesKey || takesKey && name.startsWith("#")) collectSecrets("key", value, found);
			}
			if (found.size) byNode.set(node, found);
		}
	}
	return byNode;
}
function findSecrets(named, found) {
	collectSecrets("", named.workflow, found);
	for (const secrets of secretsByNode(named).values()) for (const secret of secrets) found.add(secret);
}
function createRedactor(secrets) {
	const distinctive = [...secrets].map((secret) => secret.trim()).filter((secret) => DISTINCTIVE.test(secret)).sort((a, b) => b.length - a.length);
	function redactText(key, text) {
		return [...secretsInText(key, text).sort((a, b) => b.length - a.length), ...distinctive].reduce((rest, secret) => rest.replaceAll(secret, ""), text);
	}
	function redact(root, byNode) {
		function visit(key, value, own) {
			if (typeof value === "string") return own?.has(value) && !STRUCTURE.includes(key) ? "" : redactText(key, value);
			if (Array.isArray(value)) return value.map((item) => visit(key, item, own));
			if (!isRecord(value)) return value;
			return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, visit(name, item, byNode?.get(value) ?? own)]));
		}
		return secrets.size ? visit("", root) : root;
	}
	return {
		workflow: (named) => redact(named.workflow, secretsByNode(named)),
		value: (value) => redact(value)
	};
}
var BLOCK_BYTES = 262144;
function createReader(blob) {
	let block = {
		start: 0,
		bytes: new Uint8Array()
	};
	return async (offset, length) => {
		if (offset < 0 || offset + length > blob.size) throw new FileError("truncated");
		if (offset < block.start || offset + length > block.start + block.bytes.length) {
			const buffer = await blob.slice(offset, offset + Math.max(length, BLOCK_BYTES)).arrayBuffer().catch(() => {
				throw new FileError("unreadable");
			});
			block = {
				start: offset,
				bytes: new Uint8Array(buffer)
			};
		}
		const from = offset - block.start;
		return block.bytes.subarray(from, from + length);
	};
}
function viewOf$1(bytes) {
	return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
function tagAt(bytes, offset, length) {
	return String.fromCharCode(...bytes.subarray(offset, offset + length));
}
function concat(parts) {
	const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
	let offset = 0;
	for (const part of parts) {
		joined.set(part, offset);
		offset += part.length;
	}
	return joined;
}
var CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
	for (let bit = 0; bit < 8; bit++) value = value >>> 1 ^ (value & 1 ? 0xedb88320 : 0);
	return value;
});
function crc32(bytes) {
	let crc = -1;
	for (let index = 0; index < bytes.length; index++) crc = (CRC_TABLE[(crc ^ (bytes[index] ?? 0)) & 255] ?? 0) ^ crc >>> 8;
	return ~crc >>> 0;
}
var SLICE_BYTES = 16384;
async function transform(bytes, stream, limit) {
	let offset = 0;
	const output = new ReadableStream({ pull(controller) {
		if (offset >= bytes.length) controller.close();
		else controller.enqueue(bytes.subarray(offset, offset += SLICE_BYTES));
	} }).pipeThrough(stream).getReader();
	const parts = [];
	for (let size = 0;;) {
		const { done, value } = await output.read();
		if (done) return concat(parts);
		if ((size += value.length) > limit) {
			await output.cancel();
			throw new FileError("tooLargeUnpacked");
		}
		parts.push(value);
	}
}
function deflate(bytes) {
	return transform(bytes, new CompressionStream("deflate-raw"), 1e400);
}
async function inflate(bytes, format, limit) {
	try {
		return await transform(bytes, new DecompressionStream(format), limit);
	} catch (error) {
		throw error instanceof FileError ? error : new FileError("damaged");
	}
}
var SIGNATURE = {
	local: 67324752,
	central: 33639248,
	end: 0x6054b50,
	end64: 0x6064b50,
	locator64: 0x7064b50
};
var MAX_16 = 65535;
var ZIP_VERSION = 20;
var ZIP64_VERSION = 45;
var UTF8_NAMES = 2048;
var SPILL_BYTES = 4194304;
function pack(...fields) {
	return Uint8Array.from(fields.flatMap(([width, value]) => Array.from({ length: width }, (_, byte) => value / 256 ** byte & 255)));
}
function dosTime(time) {
	const date = new Date(time);
	const day = Math.min(Math.max(date.getFullYear() - 1980, 0), 127) << 9 | date.getMonth() + 1 << 5 | date.getDate();
	const clock = date.getHours() << 11 | date.getMinutes() << 5 | date.getSeconds() >> 1;
	return day * 65536 + clock;
}
function endRecords(count, start, size) {
	const shortCount = Math.min(count, MAX_16);
	const end = pack([4, SIGNATURE.end], [4, 0], [2, shortCount], [2, shortCount], [4, size], [4, start], [2, 0]);
	if (count < 65535) return end;
	return concat([pack([4, SIGNATURE.end64], [8, 44], [2, ZIP64_VERSION], [2, ZIP64_VERSION], [8, 0], [8, count], [8, count], [8, size], [8, start], [4, SIGNATURE.locator64], [4, 0], [8, start + size], [4, 1]), end]);
}
function createZipWriter() {
	const encoder = new TextEncoder();
	const blobs = [];
	const directory = [];
	let pending = [];
	let spilled = 0;
	let offset = 0;
	function spill() {
		blobs.push(new Blob([concat(pending)]));
		pending = [];
		spilled = offset;
	}
	return {
		async add(path, content, time) {
			const bytes = typeof content === "string" ? encoder.encode(content) : content;
			if (bytes.length > LIMITS.jsonBytes) throw new FileError("tooLargeUnpacked");
			if (directory.length === LIMITS.records) throw new FileError("tooMany");
			const name = encoder.encode(path);
			const packed = await deflate(bytes);
			const common = pack([2, ZIP_VERSION], [2, UTF8_NAMES], [2, 8], [4, dosTime(time)], [4, crc32(bytes)], [4, packed.length], [4, bytes.length], [2, name.length], [2, 0]);
			const central = pack([4, SIGNATURE.central], [2, ZIP_VERSION]);
			directory.push(concat([
				central,
				common,
				pack([10, 0], [4, offset]),
				name
			]));
			const local = concat([
				pack([4, SIGNATURE.local]),
				common,
				name
			]);
			pending.push(local, packed);
			offset += local.length + packed.length;
			if (offset >= LIMITS.fileBytes) throw new FileError("tooLarge");
			if (offset - spilled > SPILL_BYTES) spill();
		},
		finish() {
			spill();
			const entries = concat(directory);
			const end = endRecords(directory.length, offset, entries.length);
			const zip = new Blob([
				...blobs,
				entries,
				end
			], { type: "application/zip" });
			if (zip.size > LIMITS.fileBytes) throw new FileError("tooLarge");
			return zip;
		}
	};
}
var MAX_TIME = 864e13;
var idSchema = pipe(string(), minLength(1), maxLength(200));
var timeSchema = pipe(number(), minValue(0), maxValue(MAX_TIME));
function parseRecord(schema, value) {
	const result = safeParse(schema, value);
	if (!result.success) throw new FileError("damaged");
	return result.output;
}
var INDEX_FILE = "index.json";
var FORMAT$1 = "backtrail-backup";
var optionalText = optional(string());
var runSchema = object({
	promptId: idSchema,
	time: timeSchema,
	outcome: picklist(OUTCOMES),
	failedNodeId: optionalText,
	findings: optional(pipe(number(), finite$1())),
	partial: optional(boolean()),
	seeds: array(string()),
	thumbnail: optionalText
});
var versionSchema = object({
	id: idSchema,
	time: timeSchema,
	cause: picklist(CAUSES$1),
	name: optionalText,
	note: optionalText,
	pinned: optional(boolean()),
	beforeReplacement: optional(boolean()),
	file: string(),
	widgetNames: optionalText,
	thumbnail: optionalText,
	runs: optional(array(runSchema))
});
var historySchema = object({
	id: idSchema,
	name: string(),
	path: string(),
	saved: boolean(),
	deleted: boolean(),
	origin: optional(object({
		kind: picklist([
			"save-as",
			"duplicate",
			"restore"
		]),
		name: string(),
		historyId: optionalText
	})),
	versions: array(unknown())
});
var tabSetSchema = object({
	id: idSchema,
	name: string(),
	time: timeSchema,
	entries: array(object({
		versionId: idSchema,
		active: optional(boolean())
	}))
});
var indexSchema = object({
	histories: array(unknown()),
	tabSets: optional(array(unknown()), [])
});
var widgetNamesSchema = record(string(), array(string()));
var THUMBNAIL = /^data:image\/(jpeg|png|webp);base64,([A-Za-z0-9+/]+={0,2})$/;
function toThumbnail(type, base64) {
	const url = `data:image/${type};base64,${base64 ?? ""}`;
	return THUMBNAIL.test(url) && base64 && base64.length % 4 === 0 ? url : void 0;
}
function thumbnailFromFile(path, bytes) {
	const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
	return toThumbnail(path.slice(path.lastIndexOf(".") + 1), btoa(binary));
}
function thumbnailToFile(thumbnail) {
	const [, extension, base64] = THUMBNAIL.exec(thumbnail ?? "") ?? [];
	if (!extension || !base64) return void 0;
	return {
		extension,
		bytes: Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))
	};
}
function folderName(name, index) {
	const words = name.slice(0, 40).match(/[A-Za-z0-9]+/g) ?? [];
	return [index + 1, ...words].join("-");
}
function tryRead(store, { id }) {
	return store.readNamed(id).catch(() => void 0);
}
async function scan(store, histories, job) {
	const unchecked = new Set();
	const secrets = collectSecrets("", store.tabSets.map(({ name }) => name), new Set());
	for (const { record, versions } of histories) {
		collectSecrets("", record, secrets);
		for (const version of versions) {
			await job.advance();
			collectSecrets("", [version.name, version.note], secrets);
			const named = await tryRead(store, version);
			if (named) findSecrets(named, secrets);
			else unchecked.add(version);
		}
	}
	return {
		secrets,
		unchecked
	};
}
async function writeVersions(store, { versions, runs }, folder, { zip, redactor, unchecked, job }) {
	async function writeThumbnail(owner, stem) {
		if (!owner.hasThumbnail) return void 0;
		const file = thumbnailToFile(await store.thumbnail(owner).catch(() => void 0));
		if (!file) return void 0;
		const path = `${folder}/thumbnails/${stem}.${file.extension}`;
		await zip.add(path, file.bytes, owner.time);
		return path;
	}
	const runsOf = groupBy(runs, ({ versionId }) => versionId);
	const entries = [];
	let names = {
		text: "",
		path: ""
	};
	let previous;
	for (const [index, version] of versions.entries()) {
		await job.advance();
		const stored = !unchecked.has(version) && await tryRead(store, version);
		if (!stored) continue;
		const { id, time, cause, name, note, pinned, beforeReplacement } = version;
		const named = {
			...stored,
			workflow: redactor.workflow(stored)
		};
		const number = String(index + 1).padStart(5, "0");
		const text = stringifyJson(named.widgetNames);
		if (text !== names.text) {
			names = {
				text,
				path: `${folder}/widget-names/${number}.json`
			};
			await zip.add(names.path, text, time);
		}
		const file = `${folder}/${number}.json`;
		await zip.add(file, stringifyJson(named.workflow), time);
		const thumbnail = await writeThumbnail(version, number);
		const ownRuns = [];
		for (const run of runsOf.get(id) ?? []) {
			const { historyId, versionId, hasThumbnail, ...result } = run;
			const stem = `${number}-run-${ownRuns.length + 1}`;
			ownRuns.push({
				...result,
				thumbnail: await writeThumbnail(run, stem)
			});
		}
		entries.push({
			id,
			time,
			cause,
			...redactor.value({
				name,
				note
			}),
			pinned,
			beforeReplacement,
			summary: formatSummary(summarize(previous, named)),
			file,
			widgetNames: names.path,
			thumbnail,
			runs: ownRuns
		});
		previous = named;
	}
	return entries;
}
async function exportBackup(store, records, keepSecrets, job) {
	const listed = [];
	for (const { id, name, path, saved, deleted, origin } of records) listed.push({
		record: {
			id,
			name,
			path,
			saved,
			deleted,
			origin
		},
		versions: (await store.list(id)).toReversed(),
		runs: (await store.listRuns(id)).toReversed()
	});
	const total = listed.reduce((sum, { versions }) => sum + versions.length, 0);
	job.begin("checking", total);
	const { secrets, unchecked } = await scan(store, listed, job);
	if (secrets.size > 0 && await keepSecrets(secrets.size)) secrets.clear();
	job.begin("exporting", total);
	const output = {
		zip: createZipWriter(),
		redactor: createRedactor(secrets),
		unchecked,
		job
	};
	const histories = [];
	for (const [index, history] of listed.entries()) {
		const record = output.redactor.value(history.record);
		const versions = await writeVersions(store, history, folderName(record.name, index), output);
		histories.push({
			...record,
			versions
		});
	}
	const ids = new Set(records.map(({ id }) => id));
	const tabSets = store.tabSets.filter(({ entries }) => entries.every(({ historyId }) => ids.has(historyId)));
	const written = histories.reduce((sum, { versions }) => sum + versions.length, 0);
	const index = {
		format: FORMAT$1,
		version: 1,
		time: Date.now(),
		secretsLeftOut: secrets.size,
		versionsLeftOut: total - written,
		histories,
		tabSets: output.redactor.value(tabSets)
	};
	await output.zip.add(INDEX_FILE, stringifyJson(index, 1), index.time);
	return {
		zip: output.zip.finish(),
		name: histories[0]?.name ?? "",
		versions: written,
		unreadable: index.versionsLeftOut,
		secretsLeftOut: secrets.size
	};
}
var SLICE_MILLISECONDS = 12;
function nextTask() {
	return new Promise((resolve) => {
		const { port1, port2 } = new MessageChannel();
		port1.onmessage = () => {
			port1.close();
			resolve();
		};
		port2.postMessage(null);
	});
}
function createJob(signal = new AbortController().signal, onProgress) {
	let progress = {
		stage: "reading",
		done: 0,
		total: 0
	};
	let sliceStart = performance.now();
	return {
		signal,
		begin(stage, total = 0) {
			progress = {
				stage,
				done: 0,
				total
			};
			onProgress?.(progress);
		},
		async advance() {
			progress = {
				...progress,
				done: progress.done + 1
			};
			if (performance.now() - sliceStart > SLICE_MILLISECONDS) {
				onProgress?.(progress);
				await nextTask();
				sliceStart = performance.now();
			}
			signal.throwIfAborted();
		}
	};
}
var Cancelled = class extends Error {
	stage;
	name = "AbortError";
	constructor(stage) {
		super("Cancelled");
		this.stage = stage;
	}
};
var useFilesStore = defineStore("files", () => {
	const progress = shallowRef();
	const question = shallowRef();
	const valueOffer = shallowRef();
	let controller;
	const inTurn = createSerial();
	async function perform(work) {
		const { signal } = controller = new AbortController();
		const job = createJob(signal, (now) => progress.value = now);
		job.begin("reading");
		try {
			return await work(job);
		} catch (error) {
			throw signal.aborted ? new Cancelled(progress.value?.stage) : error;
		} finally {
			progress.value = void 0;
		}
	}
	function run(work) {
		return inTurn(() => perform(work));
	}
	function cancel() {
		controller?.abort();
	}
	function ask(asked) {
		question.value?.answer();
		return new Promise((resolve, reject) => {
			question.value = {
				...asked,
				answer(id) {
					question.value = void 0;
					if (id) resolve(id);
					else reject(new Cancelled());
				}
			};
		});
	}
	return {
		progress,
		question,
		valueOffer,
		run,
		cancel,
		ask
	};
});
var Refusal = class extends Error {
	summary;
	reason;
	constructor(summary, reason) {
		super(`${summary}: ${reason}`);
		this.summary = summary;
		this.reason = reason;
	}
};
async function explained(summary, work) {
	try {
		return await work;
	} catch (error) {
		if (!(error instanceof FileError)) throw error;
		throw new Refusal(summary, t(`files.faults.${error.fault}`, {
			detail: error.detail,
			gigabytes: LIMITS.fileBytes / 2 ** 30,
			megabytes: LIMITS.jsonBytes / 2 ** 20,
			unpacked: LIMITS.unpackedBytes / 2 ** 30,
			nesting: LIMITS.nesting,
			records: formatNumber(LIMITS.records)
		}));
	}
}
function reported(action) {
	return attempt(() => action().catch((error) => {
		if (error instanceof Refusal) toast("error", error.summary, error.reason);
		else if (!(error instanceof Cancelled)) throw error;
		else if (error.stage === "importing") toast("info", t("files.stopped"), t("files.stoppedDetail"));
	}));
}
function counted(key, count) {
	return t(`files.${key}`, { count: formatNumber(count) }, count);
}
function sentences(counts) {
	return Object.entries(counts).filter(([, count]) => count > 0).map(([key, count]) => counted(key, count)).join(" ");
}
function announceImport(source, counts) {
	const { added, known, bad, grown } = counts;
	const route = t("files.from", {
		source,
		name: useSnapshotStore().histories.find(({ id }) => grown.has(id))?.name,
		count: grown.size
	}, grown.size);
	toast(bad > 0 ? "warn" : added > 0 ? "success" : "info", counted("imported", added), `${route} ${sentences({
		known,
		bad
	})}`.trim());
}
async function askToKeep(count) {
	return await useFilesStore().ask({
		title: counted("secrets.title", count),
		message: t("files.secrets.message"),
		choices: [{
			id: "leaveOut",
			icon: "pi pi-lock",
			label: t("files.secrets.leaveOut"),
			hint: t("files.secrets.leaveOutHint")
		}, {
			id: "keep",
			icon: "pi pi-lock-open",
			label: t("files.secrets.keep"),
			hint: t("files.secrets.keepHint")
		}]
	}) === "keep";
}
function createBackup(historyId, keepSecrets) {
	const store = useSnapshotStore();
	const done = useFilesStore().run(async (job) => {
		await store.flush().catch(() => void 0);
		await store.refresh().catch(() => void 0);
		const histories = store.histories.filter(({ id }) => historyId === void 0 || id === historyId);
		if (historyId !== void 0 && histories.length === 0) throw new Error(t("files.unknownHistory", { id: historyId }));
		return exportBackup(store, histories, keepSecrets, job);
	});
	return explained(t("files.cannotExport"), done);
}
async function saveBackup(historyId) {
	const { zip, versions, name, ...left } = await createBackup(historyId, askToKeep);
	saveFile(zip, safeFileName([historyId === void 0 ? "Backtrail" : name, fileTime(Date.now())], "zip"));
	toast(left.unreadable > 0 ? "warn" : "success", counted("exported", versions), sentences(left));
}
async function saveVersion(version) {
	const store = useSnapshotStore();
	const named = await store.readNamed(version.id);
	const title = [store.histories.find(({ id }) => id === version.historyId)?.name ?? "", version.name ?? fileTime(version.time)];
	const secrets = collectSecrets("", title, new Set());
	findSecrets(named, secrets);
	if (secrets.size > 0 && await askToKeep(secrets.size)) secrets.clear();
	const redactor = createRedactor(secrets);
	const json = stringifyJson(redactor.workflow(named), 2);
	saveFile(new Blob([json], { type: "application/json" }), safeFileName(redactor.value(title), "json"));
	if (secrets.size > 0) toast("info", counted("secretsLeftOut", secrets.size));
}
var TYPES = [
	[/^fLaC/, "audio/flac"],
	[/^OggS/, "audio/ogg"],
	[/^ID3/, "audio/mpeg"],
	[/^.Eß£/s, "video/webm"],
	[/^.{4}ftypavi[fs]/s, "image/avif"],
	[/^.{4}ftyp/s, "video/mp4"],
	[/^glTF/, "model/gltf-binary"]
];
async function readMediaFile(blob, signature) {
	const [, type] = TYPES.find(([pattern]) => pattern.test(signature)) ?? [];
	const { parser } = window.comfyAPI;
	if (!type || !parser) return void 0;
	return await parser.getWorkflowDataFromFile(new File([blob], "", { type })) ?? {};
}
var LIST_KEY = "records";
async function* splitRecords(blocks) {
	let envelope = "";
	let record = "";
	let count = 0;
	let depth = 0;
	let listDepth = 0;
	let inString = false;
	let escaped = false;
	let lastKey = "";
	for await (const block of blocks) {
		let start = 0;
		for (let index = 0; index < block.length; index++) {
			const char = block.charAt(index);
			if (inString) {
				if (escaped) escaped = false;
				else if (char === "\\") escaped = true;
				else if (char === "\"") inString = false;
				else if (depth === 1 && lastKey.length <= 7) lastKey += char;
			} else if (char === "\"") {
				inString = true;
				lastKey = "";
			} else if (char === "[" || char === "{") {
				const holdsList = depth === 0 || depth === 1 && lastKey === LIST_KEY;
				depth++;
				if (char === "[" && holdsList && !listDepth) {
					listDepth = depth;
					envelope += block.slice(start, index + 1);
					start = index + 1;
				}
			} else if (char === "]" || char === "}" || char === ",") {
				if (listDepth && depth === listDepth) {
					record += block.slice(start, index);
					if (record.trim()) {
						if (++count > LIMITS.records) throw new FileError("tooMany");
						yield { record };
					}
					record = "";
					start = char === "," ? index + 1 : index;
					if (char !== ",") listDepth = 0;
				}
				if (char !== ",") depth--;
			}
		}
		if (listDepth) record += block.slice(start);
		else envelope += block.slice(start);
		if (Math.max(record.length, envelope.length) > LIMITS.jsonBytes) throw new FileError("tooLargeUnpacked");
	}
	if (depth > 0) throw new FileError("truncated");
	yield { envelope };
}
function embeddedField(keyword) {
	const field = keyword.toLowerCase();
	return field === "workflow" || field === "prompt" ? field : void 0;
}
function detectEncoding([first, second]) {
	if (first === 255 && second === 254) return "utf-16le";
	if (first === 254 && second === 255) return "utf-16be";
	if (first === 0) return "utf-16be";
	return second === 0 ? "utf-16le" : "utf-8";
}
function createDecoder(head) {
	const decoder = new TextDecoder(detectEncoding(head), { fatal: true });
	return (bytes, last) => {
		try {
			return decoder.decode(bytes, { stream: !last });
		} catch {
			throw new FileError("encoding");
		}
	};
}
function decodeText(bytes) {
	return createDecoder(bytes)(bytes, true);
}
async function* readText(blob) {
	const read = createReader(blob);
	const decode = createDecoder(await read(0, Math.min(2, blob.size)));
	for (let offset = 0; offset < blob.size; offset += BLOCK_BYTES) {
		const length = Math.min(BLOCK_BYTES, blob.size - offset);
		yield decode(await read(offset, length), offset + length === blob.size);
	}
}
var SIGNATURE_BYTES$1 = 8;
var MAX_KEYWORD_BYTES = 80;
var TEXT_CHUNKS = [
	"tEXt",
	"zTXt",
	"iTXt",
	"comf"
];
function afterNul(bytes) {
	return bytes.subarray(bytes.indexOf(0) + 1);
}
function decodeLatin1OrUtf8(bytes) {
	try {
		return decodeText(bytes);
	} catch (error) {
		if (!!bytes.some((byte) => byte >= 128 && byte < 160)) throw error;
		return new TextDecoder("latin1").decode(bytes);
	}
}
async function readChunkText(type, body) {
	const unpack = (bytes) => inflate(bytes, "deflate", LIMITS.jsonBytes);
	if (type === "zTXt") return decodeLatin1OrUtf8(await unpack(body.subarray(1)));
	if (type !== "iTXt") return decodeLatin1OrUtf8(body);
	const text = afterNul(afterNul(body.subarray(2)));
	return decodeText(body[0] ? await unpack(text) : text);
}
async function readPng(blob) {
	const read = createReader(blob);
	const found = {};
	let offset = SIGNATURE_BYTES$1;
	for (let count = 0; count < LIMITS.records; count++) {
		const header = await read(offset, 8);
		const length = viewOf$1(header).getUint32(0);
		const type = tagAt(header, 4, 4);
		if (type === "IEND") return found;
		if (!/^[a-z]{4}$/i.test(type)) throw new FileError("damaged");
		if (TEXT_CHUNKS.includes(type)) {
			const head = await read(offset + 8, Math.min(length, MAX_KEYWORD_BYTES));
			const field = embeddedField(tagAt(head, 0, head.indexOf(0)));
			if (field === "prompt") found.prompt = true;
			if (field === "workflow") {
				if (length > LIMITS.jsonBytes) throw new FileError("tooLargeUnpacked");
				const chunk = await read(offset + 4, length + 8);
				const checksum = viewOf$1(chunk).getUint32(length + 4);
				if (crc32(chunk.subarray(0, -4)) !== checksum) throw new FileError("damaged");
				return { workflow: await readChunkText(type, afterNul(chunk.subarray(4, -4))) };
			}
		}
		offset += length + 12;
	}
	throw new FileError("tooMany");
}
var EXPORT_VERSION = 1;
var KEY_OF_1X = "default";
var CAUSES = new Map([
	["Auto", "edit"],
	["Initial", "load"],
	["Current", "before-restore"],
	["Manual", "manual"],
	["Manual (Ctrl+S)", "save"],
	["Node Trigger", "node"]
]);
var recordSchema = object({
	id: idSchema,
	workflowKey: nullish(string()),
	timestamp: timeSchema,
	label: nullish(string()),
	graphData: unknown(),
	locked: nullish(boolean()),
	notes: nullish(string()),
	source: optional(unknown()),
	thumbnail: fallback(optional(string()), void 0)
});
var profileSchema = object({
	id: idSchema,
	name: string(),
	timestamp: timeSchema,
	workflows: array(object({ workflowKey: string() })),
	activeWorkflowKey: nullish(string())
});
function toProfile(value) {
	return parseRecord(profileSchema, value);
}
function toSnapshot(value, fileKey) {
	const record = parseRecord(recordSchema, value);
	const key = record.workflowKey || fileKey;
	const label = record.label || "Auto";
	const cause = CAUSES.get(label);
	return {
		id: record.id,
		path: key === KEY_OF_1X ? void 0 : key,
		time: record.timestamp,
		cause: record.source === "node" ? "node" : cause ?? "manual",
		name: cause ? void 0 : label,
		note: record.notes || void 0,
		pinned: record.locked ?? false,
		workflow: toWorkflow$1(record.graphData),
		thumbnail: record.thumbnail
	};
}
function isSnapshotRecord(value) {
	return isRecord(value) && "graphData" in value;
}
function openSnapshotFile(blob, envelope, count) {
	const { version, workflowKey, profiles } = isRecord(envelope) ? envelope : {};
	if (typeof version === "number" && version > EXPORT_VERSION) throw new FileError("newerFormat");
	const key = typeof workflowKey === "string" ? workflowKey : void 0;
	return {
		count,
		profiles: Array.isArray(profiles) ? profiles : [],
		async *snapshots() {
			for await (const piece of splitRecords(readText(blob))) {
				if ("envelope" in piece) return;
				yield unlessBad(() => toSnapshot(parseDocument(piece.record), key));
			}
		}
	};
}
function toSnapshotFile(count, records) {
	return {
		count,
		profiles: [],
		async *snapshots() {
			for await (const record of records) yield unlessBad(() => toSnapshot(record));
		}
	};
}
var HEADER_BYTES = 12;
var ENTRY_BYTES = 12;
var EXIF_PREFIX = "Exif\0\0";
function readExif(exif) {
	const prefixed = tagAt(exif, 0, 6) === EXIF_PREFIX;
	const tiff = exif.subarray(prefixed ? 6 : 0);
	const view = viewOf$1(tiff);
	const littleEndian = tagAt(tiff, 0, 2) === "II";
	const directory = view.getUint32(4, littleEndian);
	const found = {};
	for (let tag = 0; tag < view.getUint16(directory, littleEndian); tag++) {
		const entry = directory + 2 + tag * ENTRY_BYTES;
		const length = view.getUint32(entry + 4, littleEndian);
		const start = view.getUint32(entry + 8, littleEndian);
		const value = tiff.subarray(start, start + length);
		const [keyword = ""] = tagAt(value, 0, 9).split(":");
		const field = embeddedField(keyword);
		if (field === "prompt") found.prompt = true;
		if (field === "workflow") {
			const end = value.indexOf(0);
			return { workflow: decodeText(value.subarray(keyword.length + 1, end < 0 ? length : end)) };
		}
	}
	return found;
}
async function readWebp(blob) {
	const read = createReader(blob);
	const end = viewOf$1(await read(4, 4)).getUint32(0, true) + 8;
	let offset = HEADER_BYTES;
	for (let count = 0; offset < end; count++) {
		if (count === LIMITS.records) throw new FileError("tooMany");
		const header = await read(offset, 8);
		const length = viewOf$1(header).getUint32(4, true);
		if (tagAt(header, 0, 4) === "EXIF") {
			if (length > LIMITS.jsonBytes) throw new FileError("tooLargeUnpacked");
			const exif = await read(offset + 8, length);
			try {
				return readExif(exif);
			} catch (error) {
				throw error instanceof RangeError ? new FileError("damaged") : error;
			}
		}
		offset += 8 + length + length % 2;
	}
	return {};
}
var LOCAL_BYTES = 30;
var CENTRAL_BYTES = 46;
var END_BYTES = 22;
var END64_BYTES = 56;
var LOCATOR_BYTES = 20;
var ENCRYPTED = 1;
function getUint64(view, offset) {
	if (offset + 8 > view.byteLength) throw new FileError("damaged");
	return Number(view.getBigUint64(offset, true));
}
async function readRecord(read, offset, length, signature) {
	const view = viewOf$1(await read(offset, length));
	if (view.getUint32(0, true) !== signature) throw new FileError("damaged");
	return view;
}
async function findDirectory(read, fileSize) {
	const length = Math.min(fileSize, 42 + MAX_16);
	const tail = viewOf$1(await read(fileSize - length, length));
	let end = length - END_BYTES;
	while (end >= 0 && tail.getUint32(end, true) !== SIGNATURE.end) end--;
	if (end < 0) throw new FileError("truncated");
	const locator = end - LOCATOR_BYTES;
	if (locator < 0 || tail.getUint32(locator, true) !== SIGNATURE.locator64) return {
		count: tail.getUint16(end + 10, true),
		start: tail.getUint32(end + 16, true)
	};
	const end64 = await readRecord(read, getUint64(tail, locator + 8), END64_BYTES, SIGNATURE.end64);
	return {
		count: getUint64(end64, 32),
		start: getUint64(end64, 48)
	};
}
function toEntry(header, extra) {
	let field = 0;
	while (field + 4 <= extra.byteLength && extra.getUint16(field, true) !== 1) field += 4 + extra.getUint16(field + 2, true);
	let next = field + 4;
	function widened(offset) {
		const value = header.getUint32(offset, true);
		return value === 0xffffffff ? getUint64(extra, (next += 8) - 8) : value;
	}
	return {
		method: header.getUint16(10, true),
		checksum: header.getUint32(16, true),
		size: widened(24),
		packedSize: widened(20),
		offset: widened(42)
	};
}
async function readDirectory(read, fileSize) {
	const { count, start } = await findDirectory(read, fileSize);
	if (count > LIMITS.records) throw new FileError("tooMany");
	const decoder = new TextDecoder();
	const entries = new Map();
	let unpacked = 0;
	for (let index = 0, at = start; index < count; index++) {
		const header = await readRecord(read, at, CENTRAL_BYTES, SIGNATURE.central);
		const nameLength = header.getUint16(28, true);
		const extraLength = header.getUint16(30, true);
		const rest = await read(at + CENTRAL_BYTES, nameLength + extraLength);
		const entry = toEntry(header, viewOf$1(rest.subarray(nameLength)));
		if (header.getUint16(8, true) & ENCRYPTED || entry.method !== 0 && entry.method !== 8) throw new FileError("unsupportedZip");
		if ((unpacked += entry.size) > LIMITS.unpackedBytes) throw new FileError("tooLargeUnpacked");
		const path = decoder.decode(rest.subarray(0, nameLength));
		entries.set(path.replaceAll("\\", "/"), entry);
		at += CENTRAL_BYTES + rest.length + header.getUint16(32, true);
	}
	return entries;
}
async function openZip(blob) {
	const read = createReader(blob);
	const entries = await readDirectory(read, blob.size);
	let unpacked = 0;
	return {
		paths: [...entries.keys()],
		async read(path) {
			const entry = entries.get(path);
			if (!entry) throw new FileError("damaged");
			const { size, packedSize, offset } = entry;
			if (Math.max(size, packedSize) > LIMITS.jsonBytes || (unpacked += size) > LIMITS.unpackedBytes) throw new FileError("tooLargeUnpacked");
			const local = await readRecord(read, offset, LOCAL_BYTES, SIGNATURE.local);
			const skipped = local.getUint16(26, true) + local.getUint16(28, true);
			const packed = await read(offset + LOCAL_BYTES + skipped, packedSize);
			const bytes = entry.method === 0 ? packed.slice() : await inflate(packed, "deflate-raw", size);
			if (crc32(bytes) !== entry.checksum) throw new FileError("damaged");
			return bytes;
		}
	};
}
var HEAD_BYTES = 1024;
var SIGNATURE_BYTES = 12;
function startsLikeJson(head) {
	const text = new TextDecoder(detectEncoding(head)).decode(head);
	return /^\s*([[{#]|```|\/[/*]|$)/.test(text);
}
async function openJson(blob, signal) {
	let count = 0;
	let hasSnapshots = false;
	let text = "";
	for await (const piece of splitRecords(readText(blob))) {
		signal?.throwIfAborted();
		if ("envelope" in piece) text = piece.envelope;
		else {
			count++;
			hasSnapshots ||= piece.record.includes("\"graphData\"");
		}
	}
	if (!text.trim()) throw new FileError("empty");
	const value = parseDocument(text);
	if (isSnapshotRecord(value)) return {
		kind: "snapshots",
		file: toSnapshotFile(1, [value])
	};
	if (isRecord(value) ? Array.isArray(value.records) && !("nodes" in value) : hasSnapshots) return {
		kind: "snapshots",
		file: openSnapshotFile(blob, value, count)
	};
	return {
		kind: "workflow",
		workflow: findWorkflow(count && isRecord(value) ? await readWhole(blob) : value)
	};
}
async function readWhole(blob) {
	if (blob.size > LIMITS.jsonBytes) throw new FileError("tooLargeUnpacked");
	let text = "";
	for await (const block of readText(blob)) text += block;
	return parseDocument(text);
}
async function openFile(blob, { readOther, signal } = {}) {
	if (blob.size > LIMITS.fileBytes) throw new FileError("tooLarge");
	const head = await createReader(blob)(0, Math.min(blob.size, HEAD_BYTES));
	const signature = tagAt(head, 0, SIGNATURE_BYTES);
	if (signature.startsWith("PK")) return {
		kind: "zip",
		zip: await openZip(blob)
	};
	if (startsLikeJson(head)) return openJson(blob, signal);
	const embedded = await (signature.startsWith("PNG") ? readPng(blob) : /^RIFF.{4}WEBP/s.test(signature) ? readWebp(blob) : readOther?.(blob, signature));
	if (!embedded) throw new FileError("unknownFormat");
	return {
		kind: "workflow",
		workflow: fromEmbedded(embedded)
	};
}
async function importEntries(store, entries, job) {
	const counts = {
		added: 0,
		known: 0,
		bad: 0,
		grown: new Set()
	};
	const places = new Map();
	const historyIds = new Map();
	async function* goodEntries() {
		for await (const entry of entries) {
			await job.advance();
			if (entry) yield entry;
			else counts.bad++;
		}
	}
	const good = goodEntries();
	let { value: next } = await good.next();
	async function* stretch(of) {
		while (next?.target === of) {
			yield next.version;
			next = (await good.next()).value;
		}
	}
	while (next) {
		const { target } = next;
		const { historyId, added, skipped, versionIds } = await store.importVersions({
			...target,
			id: historyIds.get(target) ?? target.id
		}, stretch(target));
		historyIds.set(target, historyId);
		if (added > 0) counts.grown.add(historyId);
		counts.added += added;
		counts.known += skipped;
		for (const [key, versionId] of versionIds) places.set(key, {
			historyId,
			versionId
		});
	}
	return {
		counts,
		places
	};
}
async function importTabSet(store, { places }, set, members) {
	const entries = members.flatMap(({ key, active }) => {
		const place = places.get(key);
		return place ? [{
			...place,
			active
		}] : [];
	});
	if (entries.length > 0 && !store.tabSets.some(({ id }) => id === set.id)) await store.saveTabSet({
		...set,
		entries
	});
}
var MAX_THUMBNAIL_BYTES = 1048576;
function findRoot({ paths }) {
	const [index] = paths.filter((path) => `/${path}`.endsWith(`/${INDEX_FILE}`)).sort((a, b) => a.length - b.length);
	if (!index) throw new FileError("notBackup");
	return index.slice(0, -INDEX_FILE.length);
}
async function openBackup(zip) {
	const root = findRoot(zip);
	const readJson = async (path) => parseDocument(decodeText(await zip.read(root + path)));
	const index = await readJson(INDEX_FILE);
	if (!isRecord(index) || index.format !== "backtrail-backup") throw new FileError("notBackup");
	if (Number(index.version) > 1) throw new FileError("newerFormat");
	async function readThumbnail(path) {
		if (!path) return void 0;
		const bytes = await unlessBad(() => zip.read(root + path));
		return bytes && bytes.length <= MAX_THUMBNAIL_BYTES ? thumbnailFromFile(path, bytes) : void 0;
	}
	let last = {};
	async function readWidgetNames(path) {
		if (path && path !== last.path) last = {
			path,
			names: await unlessBad(async () => parseRecord(widgetNamesSchema, await readJson(path)))
		};
		return path && last.names || {};
	}
	return {
		index,
		async readVersion(value) {
			const { id, file, ...entry } = parseRecord(versionSchema, value);
			const widgetNames = await readWidgetNames(entry.widgetNames);
			const workflow = toWorkflow$1(await readJson(file));
			const thumbnail = await readThumbnail(entry.thumbnail);
			const runs = [];
			for (const run of entry.runs ?? []) runs.push({
				...run,
				thumbnail: await readThumbnail(run.thumbnail)
			});
			return {
				...entry,
				key: id,
				workflow,
				widgetNames,
				thumbnail,
				runs
			};
		}
	};
}
async function importBackup(store, zip, job) {
	const { index, readVersion } = await openBackup(zip);
	const { histories, tabSets } = parseRecord(indexSchema, index);
	const total = histories.reduce((sum, history) => {
		const versions = isRecord(history) && history.versions;
		return sum + (Array.isArray(versions) ? versions.length : 1);
	}, 0);
	if (Math.max(total + tabSets.length, histories.length) > LIMITS.records) throw new FileError("tooMany");
	async function* entries() {
		for (const value of histories) {
			const history = await unlessBad(() => parseRecord(historySchema, value));
			if (!history) {
				yield void 0;
				continue;
			}
			const { versions, ...target } = history;
			for (const entry of versions) {
				const version = await unlessBad(() => readVersion(entry));
				yield version && {
					target,
					version
				};
			}
		}
	}
	job.begin("importing", total);
	const imported = await importEntries(store, entries(), job);
	for (const value of tabSets) {
		await job.advance();
		const set = await unlessBad(() => parseRecord(tabSetSchema, value));
		if (!set) imported.counts.bad++;
		else await importTabSet(store, imported, set, set.entries.map(({ versionId, active }) => ({
			key: versionId,
			active
		})));
	}
	return imported.counts;
}
var KEY_PREFIX = "snapshot-manager-";
var NO_ID = /^[0-]*$/;
function comparable(path) {
	return path.normalize().replaceAll("\\", "/").replace(/\.json$/i, "");
}
function createTargetFinder(library, job) {
	const saved = new Map(library.paths.map((path) => [comparable(path), path]));
	const targets = new Map();
	const rootIds = new Map();
	async function soleFileWith(id) {
		if (NO_ID.test(id)) return void 0;
		for (const path of library.paths) {
			job.signal.throwIfAborted();
			if (!rootIds.has(path)) rootIds.set(path, await library.rootIdOf(path));
		}
		const owners = library.paths.filter((path) => rootIds.get(path) === id);
		return owners.length === 1 ? owners[0] : void 0;
	}
	async function locate(path, id) {
		const file = path ? saved.get(comparable(path)) : await soleFileWith(id);
		if (file) return { path: file };
		if (path) return { path: `${comparable(path)}.json` };
		return {
			path: `${`Snapshot Manager ${id}`.trim()}.json`,
			deleted: true
		};
	}
	return async ({ path, workflow }) => {
		const id = String(workflow.id ?? "");
		const key = path ? `path ${path}` : `id ${id}`;
		const target = targets.get(key) ?? await locate(path, id);
		targets.set(key, target);
		return target;
	};
}
async function importSnapshots(store, files, library, job) {
	const targetOf = createTargetFinder(library, job);
	const newest = new Map();
	async function toEntry(snapshot) {
		const { id, path, workflow, thumbnail, ...details } = snapshot;
		const key = KEY_PREFIX + id;
		if (details.time >= (newest.get(path)?.time ?? 0)) newest.set(path, {
			key,
			time: details.time
		});
		return {
			target: await targetOf(snapshot),
			version: {
				...details,
				...library.withWidgetNames(workflow),
				key,
				thumbnail: toThumbnail("jpeg", thumbnail)
			}
		};
	}
	async function* entries() {
		for (const file of files) for await (const snapshot of file.snapshots()) yield snapshot && toEntry(snapshot);
	}
	job.begin("importing", files.reduce((sum, { count }) => sum + count, 0));
	const imported = await importEntries(store, entries(), job);
	for (const value of files.flatMap(({ profiles }) => profiles)) {
		await job.advance();
		const profile = await unlessBad(() => toProfile(value));
		if (!profile) {
			imported.counts.bad++;
			continue;
		}
		const members = profile.workflows.map(({ workflowKey }) => ({
			key: newest.get(workflowKey)?.key ?? "",
			active: workflowKey === profile.activeWorkflowKey
		}));
		const { id, name, timestamp: time } = profile;
		await importTabSet(store, imported, {
			id: KEY_PREFIX + id,
			name,
			time
		}, members);
	}
	return imported.counts;
}
var ROUTE = "/backtrail/snapshot-manager";
var COUNT_HEADER = "Backtrail-Snapshot-Count";
var DATABASE = "ComfySnapshotManager";
var STORE = "snapshots";
async function withDatabase(read) {
	let database;
	try {
		database = await openDB(DATABASE, void 0, { upgrade(_database, _from, _to, transaction) {
			transaction.done.catch(() => void 0);
			transaction.abort();
		} });
	} catch {
		return;
	}
	try {
		return database.objectStoreNames.contains(STORE) ? await read(database) : void 0;
	} finally {
		database.close();
	}
}
async function readBrowser() {
	const keys = await withDatabase((db) => db.getAllKeys(STORE)) ?? [];
	async function* records() {
		for (const key of keys) yield withDatabase((db) => db.get(STORE, key));
	}
	return toSnapshotFile(keys.length, records());
}
async function readServer(signal) {
	const opened = await openFile(await expectOk(await fetchServer(ROUTE, { signal }), ROUTE).blob(), { signal });
	return opened.kind === "snapshots" ? [opened.file] : [];
}
async function countSnapshots() {
	return await fetchServer(ROUTE, { method: "HEAD" }).then(({ headers }) => Number(headers.get(COUNT_HEADER)), () => 0) || (await readBrowser()).count;
}
async function readSnapshots(signal) {
	return [...await readServer(signal), await readBrowser()];
}
async function currentLibrary() {
	return {
		paths: (await workflowPathsOnServer().catch(() => [])).filter((path) => /\.json$/i.test(path)),
		rootIdOf: (path) => readUserFile(`workflows/${path}`).then((bytes) => bytes && recordOr(parseDocument(decodeText(bytes))).id).catch(() => void 0),
		withWidgetNames
	};
}
function runOn(name, work) {
	return explained(t("files.cannotRead", { name }), useFilesStore().run(work));
}
function open(file, { signal }) {
	return new Promise((resolve, reject) => {
		signal.addEventListener("abort", reject);
		openFile(file, {
			readOther: readMediaFile,
			signal
		}).then(resolve, reject);
	});
}
function readFile(file) {
	return runOn(file.name, (job) => open(file, job));
}
function readWorkflow(file) {
	return runOn(file.name, async (job) => {
		const opened = await open(file, job);
		if (opened.kind !== "workflow") throw new FileError("manyWorkflows");
		return withWidgetNames(opened.workflow);
	});
}
async function targetOf(historyId) {
	const store = useSnapshotStore();
	const tab = activeWorkflow();
	const id = historyId ?? (tab && (await store.versionOfTab(tab)).historyId);
	return {
		id,
		path: store.histories.find((history) => history.id === id)?.path ?? tab?.path ?? ""
	};
}
async function importWorkflow(name, workflow, historyId) {
	const target = await targetOf(historyId);
	const bytes = new TextEncoder().encode(stableText(workflow));
	const key = `file-${target.id}-${bytes.length}-${crc32(bytes)}`;
	const result = await useSnapshotStore().importVersions(target, [{
		...withWidgetNames(workflow),
		key,
		name,
		time: Date.now(),
		cause: "import"
	}]);
	const grown = new Set(result.added > 0 ? [result.historyId] : []);
	return {
		added: result.added,
		known: result.skipped,
		bad: 0,
		grown
	};
}
function importOpened(name, opened, historyId) {
	return runOn(name, async (job) => {
		if (opened.kind === "workflow") return importWorkflow(name, opened.workflow, historyId);
		const store = useSnapshotStore();
		const counts = await (opened.kind === "zip" ? importBackup(store, opened.zip, job) : importSnapshots(store, [opened.file], await currentLibrary(), job));
		if (counts.bad > 0 && counts.added + counts.known === 0) throw new FileError("damaged");
		return counts;
	});
}
function importSnapshotManager() {
	return runOn("Snapshot Manager", async (job) => {
		const files = await readSnapshots(job.signal);
		return importSnapshots(useSnapshotStore(), files, await currentLibrary(), job);
	});
}
function pairUp(sources, targets) {
	const [left, right] = [new Set(sources), new Set(targets)];
	const pairs = [];
	for (const pass of sources[0]?.keys.keys() ?? []) {
		const byKey = ({ keys }) => keys[pass];
		const rivals = groupBy(right, byKey);
		for (const [key, [source, otherSource]] of groupBy(left, byKey)) {
			const [target, otherTarget] = rivals.get(key) ?? [];
			if (!source || !target || otherSource || otherTarget) continue;
			pairs.push([source.item, target.item]);
			left.delete(source);
			right.delete(target);
		}
	}
	return pairs;
}
function keyOf(...parts) {
	return JSON.stringify(parts.map(String));
}
function describeDefinitions(workflow) {
	const nodesByType = groupBy(allNodes(workflow), ({ node }) => node.type);
	return [...definitionsOf(workflow).values()].map((item) => ({
		item,
		keys: [
			keyOf(item.id),
			keyOf(item.name, nodesByType.get(item.id)?.map(({ node }) => node.id).sort()),
			keyOf(item.name)
		]
	}));
}
function describeNodes(workflow, shared) {
	return allNodes(workflow).map((item) => {
		const { id, title, type } = item.node;
		const graph = shared(item.graphId);
		const kind = shared(type);
		return {
			item,
			keys: [
				keyOf(graph, id, title ?? "", kind),
				keyOf(graph, id, kind),
				keyOf(graph, title ?? "", kind),
				keyOf(title ?? "", kind)
			]
		};
	});
}
function matchNodes(source, target) {
	const targetIds = new Map(pairUp(describeDefinitions(source), describeDefinitions(target)).map(([from, to]) => [from.id, to.id]));
	const sources = describeNodes(source, (id) => targetIds.get(id) ?? id);
	const targets = describeNodes(target, (id) => id);
	const pairs = pairUp(sources, targets);
	const paired = new Set(pairs.flat());
	const free = new Set(targets.filter(({ item }) => !paired.has(item)).map(({ keys }) => keys.at(-1)));
	return {
		pairs,
		unmatched: sources.filter(({ item }) => !paired.has(item)).map(({ item, keys }) => ({
			source: item,
			ambiguous: free.has(keys.at(-1))
		}))
	};
}
function isUnnamed(name) {
	return /^#\d+$/.test(name);
}
function promotions({ node }, definitions) {
	return recordsIn(definitions.get(node.type)?.inputs).map(({ name }) => name);
}
function proposeValues(source, target) {
	const proposed = {
		...target,
		workflow: structuredClone(target.workflow)
	};
	const sourceDefinitions = definitionsOf(source.workflow);
	const targetDefinitions = definitionsOf(target.workflow);
	const { pairs, unmatched } = matchNodes(source.workflow, proposed.workflow);
	const leftovers = [];
	function leave({ graphId, node }, reason, widgets) {
		leftovers.push({
			key: nodeKey(graphId, node.id),
			title: nodeTitle(node, sourceDefinitions),
			subgraph: sourceDefinitions.get(graphId ?? "")?.name,
			reason,
			widgets
		});
	}
	for (const [from, to] of pairs) {
		const offered = widgetValuesOf(source, from.graphId, from.node);
		const names = widgetValuesOf(proposed, to.graphId, to.node).map(({ name }) => name);
		const isAlike = offered.length === names.length && offered.every(({ name }, index) => [name, names[index] ?? ""].some(isUnnamed) || name === names[index]) && sameValue(promotions(from, sourceDefinitions), promotions(to, targetDefinitions));
		const values = to.node.widgets_values ?? [];
		const lacking = [];
		for (const [place, { name, value }] of offered.entries()) {
			const index = isAlike ? place : isUnnamed(name) ? -1 : names.indexOf(name);
			if (index < 0) lacking.push(name);
			else if (Array.isArray(values)) values[index] = value;
			else setMember(values, names[index] ?? name, value);
		}
		if (lacking.length > 0) leave(from, "widgets", lacking);
	}
	for (const { source: entry, ambiguous } of unmatched) if (widgetValueList(entry.node).length > 0) leave(entry, ambiguous ? "ambiguous" : "missing");
	return {
		changes: diffWorkflows(target, proposed),
		leftovers
	};
}
var offerAnswered = defineSetting({
	id: "Backtrail.History.ImportOfferAnswered",
	defaultValue: false,
	hidden: true
});
var ICONS = {
	compare: "pi pi-arrow-right-arrow-left",
	take: "pi pi-sliders-h",
	add: "pi pi-plus"
};
async function compare(label, named, version) {
	await useComparisonStore().open({
		before: version ? {
			kind: "version",
			version
		} : { kind: "canvas" },
		after: {
			kind: "workflow",
			named,
			label
		}
	});
}
function offerValues(fileName, named) {
	const proposal = proposeValues(named, readLiveGraph());
	useFilesStore().valueOffer = {
		...proposal,
		fileName,
		tab: activeWorkflow()
	};
}
async function importEach(files, historyId) {
	for (const file of files) await reported(async () => {
		const opened = await readFile(file);
		announceImport(file.name, await importOpened(file.name, opened, historyId));
	});
}
function withPickedWorkflow(use) {
	return reported(async () => {
		const [file] = await pickFiles(false);
		if (file) await use(file.name, await readWorkflow(file));
	});
}
function receiveDrop(data, historyId) {
	return reported(async () => {
		const files = await droppedFiles(data);
		const [file] = files;
		if (!file) return toast("info", t("files.drop.noFile"));
		if (files.length > 1) return importEach(files, historyId);
		const opened = await readFile(file);
		if (opened.kind === "workflow") {
			const use = await useFilesStore().ask({
				title: file.name,
				message: t("files.drop.question"),
				choices: [
					"compare",
					"take",
					"add"
				].map((id) => ({
					id,
					icon: ICONS[id],
					label: t(`files.drop.${id}`),
					hint: t(`files.drop.${id}Hint`)
				}))
			});
			const named = withWidgetNames(opened.workflow);
			if (use === "compare") return compare(file.name, named);
			if (use === "take") return offerValues(file.name, named);
		}
		announceImport(file.name, await importOpened(file.name, opened, historyId));
	});
}
async function importFiles(historyId) {
	await importEach(await pickFiles(true), historyId);
}
function compareWithFile(version) {
	return withPickedWorkflow((name, named) => compare(name, named, version));
}
function takeValuesFromFile() {
	return withPickedWorkflow(offerValues);
}
function moveIn() {
	return reported(async () => {
		const counts = await importSnapshotManager();
		if (counts.added + counts.known + counts.bad === 0) return toast("info", t("files.offer.none"), t("files.offer.noneDetail"));
		announceImport("Snapshot Manager", counts);
		await offerAnswered.set(true);
	});
}
function exportHistories(historyId) {
	return reported(() => saveBackup(historyId));
}
function downloadVersion(version) {
	return reported(() => saveVersion(version));
}
function fileMenuItems(historyId) {
	const item = (key, icon, command, disabled = false) => ({
		label: t(`files.menu.${key}`),
		icon,
		command,
		disabled
	});
	return [
		item("compare", ICONS.compare, () => compareWithFile()),
		item("take", ICONS.take, takeValuesFromFile),
		{ separator: true },
		item("import", "pi pi-upload", () => importFiles(historyId)),
		item("moveIn", "pi pi-sign-in", moveIn),
		item("export", "pi pi-download", () => exportHistories(historyId), !historyId),
		item("exportAll", "pi pi-box", () => exportHistories())
	];
}
var ChoiceDialog_default = defineComponent({
	__name: "ChoiceDialog",
	props: { question: {} },
	emits: ["answer"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtDialog_default, {
				title: __props.question.title,
				onClose: _cache[0] || (_cache[0] = ($event) => emit("answer"))
			}, {
				default: withCtx(() => [createBaseVNode("div", { class: "bt-choices" }, [createBaseVNode("span", null, toDisplayString$1(__props.question.message), 1), (openBlock(true), createElementBlock(Fragment, null, renderList(__props.question.choices, (choice, index) => {
					return openBlock(), createElementBlock("button", {
						key: choice.id,
						type: "button",
						class: "bt-choice",
						autofocus: index === 0,
						onClick: ($event) => emit("answer", choice.id)
					}, [
						createBaseVNode("i", {
							class: normalizeClass(choice.icon),
							"aria-hidden": "true"
						}, null, 2),
						createBaseVNode("strong", null, toDisplayString$1(choice.label), 1),
						createBaseVNode("span", { class: "bt-muted" }, toDisplayString$1(choice.hint), 1)
					], 8, ["autofocus", "onClick"]);
				}), 128))])]),
				_: 1
			}, 8, ["title"]);
		};
	}
});
var FileProgress_default = defineComponent({
	__name: "FileProgress",
	props: { progress: {} },
	emits: ["cancel"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", {
				class: "bt-root bt-progress",
				onKeydown: _cache[1] || (_cache[1] = (...args) => unref(keepKeysFromHost) && unref(keepKeysFromHost)(...args))
			}, [
				createBaseVNode("span", { role: "status" }, toDisplayString$1(unref(t)(`files.stages.${__props.progress.stage}`)), 1),
				createBaseVNode("span", { class: "bt-muted" }, [__props.progress.total ? (openBlock(), createElementBlock(Fragment, { key: 0 }, [createTextVNode(toDisplayString$1(unref(t)("files.progress", {
					done: unref(formatNumber)(Math.min(__props.progress.done, __props.progress.total)),
					total: unref(formatNumber)(__props.progress.total)
				})), 1)], 64)) : createCommentVNode("", true)]),
				createVNode(BtButton_default, {
					label: unref(t)("common.cancel"),
					onClick: _cache[0] || (_cache[0] = ($event) => emit("cancel"))
				}, null, 8, ["label"]),
				createBaseVNode("progress", mergeProps({ "aria-label": unref(t)(`files.stages.${__props.progress.stage}`) }, __props.progress.total ? {
					value: __props.progress.done,
					max: __props.progress.total
				} : {}), null, 16, ["aria-label"])
			], 32);
		};
	}
});
var TakeValuesDialog_default = defineComponent({
	__name: "TakeValuesDialog",
	props: { offer: {} },
	emits: ["close"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		const allIds = new Set(__props.offer.changes.map(({ id }) => id));
		const chosen = shallowRef(allIds);
		const isApplying = ref(false);
		const changes = computed(() => __props.offer.changes.filter(({ id }) => chosen.value.has(id)));
		const isRounded = computed(() => changes.value.some(({ after }) => typeof after === "bigint"));
		async function apply() {
			isApplying.value = true;
			await attempt(async () => {
				if (activeWorkflow() !== __props.offer.tab) throw new Error(t("files.take.otherTab"));
				if (await applyToCanvas(changes.value)) emit("close");
			});
			isApplying.value = false;
		}
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtDialog_default, {
				title: unref(t)("files.take.title", { name: __props.offer.fileName }),
				onClose: _cache[3] || (_cache[3] = ($event) => emit("close"))
			}, {
				footer: withCtx(() => [
					unref(allIds).size > 1 ? (openBlock(), createBlock(BtButton_default, {
						key: 0,
						class: "bt-take-all",
						kind: "quiet",
						label: unref(t)(chosen.value.size > 0 ? "files.take.chooseNone" : "files.take.chooseAll"),
						onClick: _cache[1] || (_cache[1] = ($event) => chosen.value = chosen.value.size > 0 ? new Set() : unref(allIds))
					}, null, 8, ["label"])) : createCommentVNode("", true),
					createVNode(BtButton_default, {
						label: unref(t)("common.cancel"),
						onClick: _cache[2] || (_cache[2] = ($event) => emit("close"))
					}, null, 8, ["label"]),
					createVNode(BtButton_default, {
						kind: "primary",
						label: unref(counted)("take.apply", changes.value.length),
						disabled: changes.value.length === 0 || isApplying.value,
						onClick: apply
					}, null, 8, ["label", "disabled"])
				]),
				default: withCtx(() => [
					unref(allIds).size > 0 ? (openBlock(), createBlock(ChangeList_default, {
						key: 0,
						chosen: chosen.value,
						"onUpdate:chosen": _cache[0] || (_cache[0] = ($event) => chosen.value = $event),
						changes: __props.offer.changes
					}, null, 8, ["chosen", "changes"])) : (openBlock(), createBlock(BtState_default, {
						key: 1,
						icon: "pi pi-check",
						title: unref(t)("files.take.none"),
						hint: unref(t)("files.take.noneHint")
					}, null, 8, ["title", "hint"])),
					isRounded.value ? (openBlock(), createBlock(BtNotice_default, {
						key: 2,
						severity: "warning"
					}, {
						default: withCtx(() => [createTextVNode(toDisplayString$1(unref(t)("files.take.rounded")), 1)]),
						_: 1
					})) : createCommentVNode("", true),
					__props.offer.leftovers.length > 0 ? (openBlock(), createElementBlock("section", {
						key: 3,
						class: "bt-leftovers",
						tabindex: "0",
						"aria-label": unref(t)("files.take.leftovers")
					}, [createBaseVNode("h3", null, toDisplayString$1(unref(t)("files.take.leftovers")), 1), createBaseVNode("ul", null, [(openBlock(true), createElementBlock(Fragment, null, renderList(__props.offer.leftovers, ({ key, subgraph, title, reason, widgets }) => {
						return openBlock(), createElementBlock("li", { key }, [createBaseVNode("strong", null, toDisplayString$1(subgraph && `${subgraph} ›`) + " " + toDisplayString$1(unref(displayTitle)(title)), 1), createBaseVNode("span", { class: "bt-muted" }, toDisplayString$1(unref(t)(`files.take.${reason}`, { widgets: widgets?.join(", ") })), 1)]);
					}), 128))])], 8, ["aria-label"])) : createCommentVNode("", true)
				]),
				_: 1
			}, 8, ["title"]);
		};
	}
});
var FileDialogs_default = defineComponent({
	__name: "FileDialogs",
	setup(__props) {
		const files = useFilesStore();
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [unref(files).question ? (openBlock(), createBlock(ChoiceDialog_default, {
				key: 0,
				question: unref(files).question,
				onAnswer: unref(files).question.answer
			}, null, 8, ["question", "onAnswer"])) : unref(files).progress ? (openBlock(), createBlock(FileProgress_default, {
				key: 1,
				progress: unref(files).progress,
				onCancel: unref(files).cancel
			}, null, 8, ["progress", "onCancel"])) : createCommentVNode("", true), unref(files).valueOffer ? (openBlock(), createBlock(TakeValuesDialog_default, {
				key: 2,
				offer: unref(files).valueOffer,
				onClose: _cache[0] || (_cache[0] = ($event) => unref(files).valueOffer = void 0)
			}, null, 8, ["offer"])) : createCommentVNode("", true)], 64);
		};
	}
});
async function exportActiveHistory() {
	const id = useSnapshotStore().activeHistoryId;
	if (id) await exportHistories(id);
	else toast("info", t("files.noHistory"));
}
function createFiles() {
	return {
		settings: [offerAnswered],
		overlays: [FileDialogs_default],
		commands: [
			{
				id: "Backtrail.History.Import",
				run: () => importFiles()
			},
			{
				id: "Backtrail.History.ImportSnapshotManager",
				run: moveIn
			},
			{
				id: "Backtrail.History.Export",
				run: exportActiveHistory
			},
			{
				id: "Backtrail.History.ExportAll",
				run: () => exportHistories()
			},
			{
				id: "Backtrail.History.CompareWithFile",
				run: () => compareWithFile()
			},
			{
				id: "Backtrail.History.TakeValues",
				run: takeValuesFromFile
			}
		]
	};
}
var filesApi = {
	async import(file) {
		const opened = await readFile(file);
		const { added, known, bad } = await importOpened(file.name, opened);
		return {
			added,
			skipped: known + bad
		};
	},
	async export(historyId, { keepSecrets = false } = {}) {
		return (await createBackup(historyId ?? void 0, () => keepSecrets)).zip;
	}
};
function readLiveNode({ id, graph }) {
	const named = readLiveGraph();
	const holder = allGraphs(named.workflow).find((it) => it.graphId === graph);
	const node = holder && findNode(holder.graph, id);
	if (!node) throw new Error(t("runs.nodeGone"));
	const title = nodeTitle(node, definitionsOf(named.workflow));
	const values = widgetValuesOf(named, graph, node);
	return {
		id,
		graph,
		type: node.type,
		title,
		values
	};
}
var useNodeHistoryStore = defineStore("backtrail-node-history", () => {
	const snapshots = useSnapshotStore();
	const node = shallowRef();
	const past = shallowRef({ state: "loading" });
	async function load({ graph, id, type }) {
		const historyId = snapshots.activeHistoryId;
		try {
			return {
				state: "ready",
				stored: historyId ? await snapshots.nodeValues(historyId, graph, id, type) : []
			};
		} catch (error) {
			return {
				state: "failed",
				reason: errorMessage(error)
			};
		}
	}
	async function open(target) {
		const opened = node.value = readLiveNode(target);
		past.value = { state: "loading" };
		const loaded = await load(opened);
		if (node.value === opened) past.value = loaded;
	}
	function close() {
		node.value = void 0;
		past.value = { state: "loading" };
	}
	async function restore(field, value) {
		if (!node.value || snapshots.isRestoring) return;
		const live = readLiveNode(node.value);
		const { id, graph, type: nodeType, title, values } = live;
		const before = values.find(({ name }) => name === field)?.value ?? null;
		await applyToCanvas([valueChange({
			graph,
			node: id,
			nodeType,
			title,
			field,
			before,
			after: value
		})]);
		const loaded = await load(live);
		if (!node.value) return;
		node.value = readLiveNode(live);
		past.value = loaded;
	}
	watch(() => snapshots.activeHistoryId, close);
	return {
		node,
		past,
		open,
		close,
		restore
	};
});
function pastValues(past) {
	const stored = new Map(past.stored.map((it) => [it.versionId, it.values]));
	const runs = groupBy(past.runs, (run) => run.versionId);
	function valuesOf({ name, value: now }) {
		const distinct = new Map([[stableText(now), {
			value: now,
			isCurrent: true,
			runs: []
		}]]);
		for (const { id, time } of past.versions) {
			const values = stored.get(id);
			if (!values || !Object.hasOwn(values, name)) continue;
			const value = values[name] ?? null;
			const key = stableText(value);
			const entry = distinct.get(key) ?? {
				value,
				isCurrent: false,
				runs: []
			};
			entry.time ??= time;
			entry.runs.push(...runs.get(id) ?? []);
			distinct.set(key, entry);
		}
		for (const entry of distinct.values()) entry.runs.sort((a, b) => b.time - a.time);
		return [...distinct.values()];
	}
	const seeds = past.current.filter((_, index) => isSeed(past.current, index));
	return [...past.current.filter((it) => !seeds.includes(it)), ...seeds].map((widget) => ({
		name: widget.name,
		values: valuesOf(widget)
	})).filter(({ values }) => values.length > 1);
}
var RunThumbnail_default = defineComponent({
	__name: "RunThumbnail",
	props: {
		owner: {},
		label: { default: "" }
	},
	setup(__props) {
		const snapshots = useSnapshotStore();
		const source = computedAsync(() => snapshots.thumbnail(__props.owner).catch(() => void 0));
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("span", {
				class: "bt-thumbnail",
				title: __props.label || void 0
			}, [unref(source) ? (openBlock(), createElementBlock("img", {
				key: 0,
				src: unref(source),
				alt: __props.label,
				draggable: "false"
			}, null, 8, ["src", "alt"])) : createCommentVNode("", true)], 8, ["title"]);
		};
	}
});
var MAX_THUMBNAILS = 3;
var WidgetPastList_default = defineComponent({
	__name: "WidgetPastList",
	props: { widget: {} },
	emits: ["restore"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		const limit = shallowRef(6);
		const section = useTemplateRef("section");
		function textOf(value) {
			if (value === "") return t("runs.emptyValue");
			return typeof value === "string" ? value : stringifyJson(value);
		}
		function describe({ time, runs }) {
			const failed = runs.filter(({ outcome }) => outcome === "error").length;
			return [
				time && formatMoment(time),
				runs.length && t("runs.count", runs.length),
				failed && t("runs.failedCount", { n: failed })
			].filter(Boolean).join(" · ");
		}
		function restore(click, value) {
			if (click.detail > 1) return;
			section.value?.focus({ preventScroll: true });
			emit("restore", value);
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", {
				ref_key: "section",
				ref: section,
				class: "bt-past",
				role: "group",
				tabindex: "-1",
				"aria-label": __props.widget.name
			}, [
				createBaseVNode("h3", { class: "bt-section-title" }, toDisplayString$1(__props.widget.name), 1),
				createBaseVNode("ul", { class: "bt-past-list" }, [(openBlock(true), createElementBlock(Fragment, null, renderList(__props.widget.values.slice(0, limit.value), (past) => {
					return openBlock(), createElementBlock("li", {
						key: unref(stableText)(past.value),
						class: "bt-past-item"
					}, [
						createBaseVNode("div", { class: "bt-past-text" }, [createBaseVNode("div", { class: "bt-past-value" }, toDisplayString$1(textOf(past.value)), 1), createBaseVNode("div", { class: "bt-past-facts bt-muted" }, toDisplayString$1(describe(past)), 1)]),
						(openBlock(true), createElementBlock(Fragment, null, renderList(past.runs.filter((it) => it.hasThumbnail).slice(0, MAX_THUMBNAILS), (run) => {
							return openBlock(), createBlock(RunThumbnail_default, {
								key: run.promptId,
								owner: run,
								label: unref(t)("runs.resultOf", { time: unref(formatMoment)(run.time) })
							}, null, 8, ["owner", "label"]);
						}), 128)),
						past.isCurrent ? (openBlock(), createElementBlock("strong", {
							key: 0,
							class: "bt-past-action bt-past-current"
						}, toDisplayString$1(unref(t)("runs.currentValue")), 1)) : (openBlock(), createBlock(BtButton_default, {
							key: 1,
							class: "bt-past-action",
							label: unref(t)("runs.restoreValue"),
							onClick: ($event) => restore($event, past.value)
						}, null, 8, ["label", "onClick"]))
					]);
				}), 128))]),
				__props.widget.values.length > limit.value ? (openBlock(), createBlock(BtButton_default, {
					key: 0,
					kind: "quiet",
					label: unref(t)("runs.showMore", { n: __props.widget.values.length - limit.value }),
					onClick: _cache[0] || (_cache[0] = ($event) => (limit.value += 50, section.value?.focus({ preventScroll: true })))
				}, null, 8, ["label"])) : createCommentVNode("", true)
			], 8, ["aria-label"]);
		};
	}
});
var NodeHistoryDialog_default = defineComponent({
	__name: "NodeHistoryDialog",
	setup(__props) {
		const snapshots = useSnapshotStore();
		const history = useNodeHistoryStore();
		const widgets = computed(() => {
			const { node, past } = history;
			if (!node || past.state !== "ready") return [];
			const { versions, runs } = snapshots;
			return pastValues({
				current: node.values,
				stored: past.stored,
				versions,
				runs
			});
		});
		return (_ctx, _cache) => {
			return unref(history).node ? (openBlock(), createBlock(BtDialog_default, {
				key: 0,
				title: unref(t)("runs.nodeHistoryOf", { node: unref(displayTitle)(unref(history).node.title) }),
				onClose: unref(history).close
			}, {
				default: withCtx(() => [unref(history).past.state === "loading" ? (openBlock(), createBlock(BtState_default, {
					key: 0,
					kind: "loading",
					title: unref(t)("common.loading")
				}, null, 8, ["title"])) : unref(history).past.state === "failed" ? (openBlock(), createBlock(BtState_default, {
					key: 1,
					kind: "failed",
					title: unref(t)("runs.nodeHistoryFailed"),
					hint: unref(history).past.reason
				}, {
					default: withCtx(() => [createVNode(BtButton_default, {
						label: unref(t)("common.retry"),
						onClick: _cache[0] || (_cache[0] = ($event) => unref(attempt)(() => unref(history).node && unref(history).open(unref(history).node)))
					}, null, 8, ["label"])]),
					_: 1
				}, 8, ["title", "hint"])) : widgets.value.length === 0 ? (openBlock(), createBlock(BtState_default, {
					key: 2,
					icon: "pi pi-history",
					title: unref(t)("runs.noPastValues"),
					hint: unref(t)("runs.noPastValuesHint")
				}, null, 8, ["title", "hint"])) : createCommentVNode("", true), (openBlock(true), createElementBlock(Fragment, null, renderList(widgets.value, (widget) => {
					return openBlock(), createBlock(WidgetPastList_default, {
						key: widget.name,
						widget,
						onRestore: (value) => unref(attempt)(() => unref(history).restore(widget.name, value))
					}, null, 8, ["widget", "onRestore"]);
				}), 128))]),
				_: 1
			}, 8, ["title", "onClose"])) : createCommentVNode("", true);
		};
	}
});
var IMAGE_NAME = /\.(png|jpe?g|webp|gif|avif|bmp)$/i;
var VIDEO_NAME = /\.(mp4|webm|mov|mkv)$/i;
async function fetchRecord(route) {
	return recordOr(await expectOk(await fetchServer(route), route).json());
}
async function fetchQueuedRunIds() {
	const queue = await fetchRecord("/queue");
	const items = [queue.queue_running, queue.queue_pending].flat();
	return new Set(items.filter(Array.isArray).map(([, id]) => String(id)));
}
async function fetchFinishedRun(promptId) {
	const runs = await fetchRecord(`/history/${encodeURIComponent(promptId)}`);
	if (!Object.hasOwn(runs, promptId)) return void 0;
	const { status, outputs } = recordOr(runs[promptId]);
	const { messages, status_str } = recordOr(status);
	const error = new Map(messages).get("execution_error");
	return {
		end: error ? failureOf(promptId, recordOr(error)) : {
			promptId,
			outcome: status_str === "success" ? "success" : "interrupted"
		},
		outputs: recordsIn(Object.values(recordOr(outputs)))
	};
}
function onQueueEmpty(listener) {
	return onServerMessage("status", (status) => {
		if (recordOr(recordOr(status).exec_info).queue_remaining === 0) listener();
	});
}
function outputFiles(output) {
	return Object.values(output).flatMap(recordsIn).flatMap(({ filename, subfolder, type = "output" }) => {
		const name = String(filename);
		if (!IMAGE_NAME.test(name) && !VIDEO_NAME.test(name)) return [];
		const query = new URLSearchParams({
			filename: name,
			subfolder: String(subfolder ?? ""),
			type: String(type)
		});
		return {
			url: comfyApi().apiURL(`/view?${query}`),
			kind: IMAGE_NAME.test(name) ? "image" : "video",
			isSaved: type === "output"
		};
	});
}
function lastGoodRun(runs, bad) {
	const isBetter = ({ findings = 0 }) => bad.outcome === "error" || findings < (bad.findings ?? 0);
	return runs.find((run) => run.time < bad.time && run.outcome === "success" && !run.partial && isBetter(run));
}
function valueAt(prompt, input) {
	return Array.isArray(input) ? prompt[String(input[0])]?.inputs.value : input;
}
function seedsOf(prompt) {
	const seeds = Object.values(prompt).flatMap(({ inputs }) => Object.entries(inputs)).map(([name, input]) => ({
		name,
		value: valueAt(prompt, input)
	})).filter((input) => isSeed([input], 0));
	return [...new Set(seeds.map(({ value }) => String(value)))];
}
function snapshotReport(output) {
	const reports = output.backtrail_snapshot;
	const first = Array.isArray(reports) ? reports[0] : void 0;
	if (!Array.isArray(first)) return void 0;
	const [name, jpeg] = first;
	return {
		name: typeof name === "string" ? name.trim() : "",
		thumbnail: typeof jpeg === "string" ? `data:image/jpeg;base64,${jpeg}` : void 0
	};
}
var THUMBNAIL_SIDE = 160;
var FRAME_WAITS = [
	20,
	200,
	2e3
];
function resultFile(outputs) {
	const firstOfEach = outputs.flatMap((files) => files.slice(0, 1));
	return firstOfEach.findLast(({ isSaved }) => isSaved) ?? firstOfEach.at(-1);
}
async function shownFrame(video) {
	for (const wait of FRAME_WAITS) {
		const frame = await createImageBitmap(video).catch(() => void 0);
		if (frame) return frame;
		await promiseTimeout(wait);
	}
	return createImageBitmap(video);
}
async function firstFrame(url) {
	const video = document.createElement("video");
	try {
		await new Promise((resolve, reject) => {
			video.onloadedmetadata = () => video.currentTime = .01;
			Object.assign(video, {
				onseeked: resolve,
				onerror: reject,
				src: url
			});
		});
		return await shownFrame(video);
	} finally {
		video.removeAttribute("src");
		video.load();
	}
}
async function decode$1({ url, kind }) {
	try {
		if (kind === "video") return await firstFrame(url);
		return await createImageBitmap(await (await fetch(url)).blob());
	} catch {
		return;
	}
}
async function makeThumbnail(file) {
	const picture = await decode$1(file);
	if (!picture) return void 0;
	const longest = Math.max(picture.width, picture.height, THUMBNAIL_SIDE);
	const fit = (side) => Math.ceil(side * THUMBNAIL_SIDE / longest);
	const canvas = document.createElement("canvas");
	canvas.width = fit(picture.width);
	canvas.height = fit(picture.height);
	const context = canvas.getContext("2d");
	if (context) context.imageSmoothingQuality = "high";
	context?.drawImage(picture, 0, 0, canvas.width, canvas.height);
	picture.close();
	return canvas.toDataURL("image/jpeg", .75);
}
var useRunStore = defineStore("backtrail-runs", () => {
	const snapshots = useSnapshotStore();
	const forgotten = shallowReactive(new Set());
	const outputs = new Map();
	const settling = new Map();
	let countFindings;
	let recording;
	function inBackground(work) {
		return work.then(() => void 0, (error) => logError("A run could not be recorded.", error));
	}
	async function record(run) {
		const { promptId, tab, workflow, prompt, partial } = run;
		if (!tab || !workflow) return;
		const seeds = seedsOf(prompt);
		await snapshots.recordRun({
			promptId,
			tab,
			workflow,
			seeds,
			partial
		});
	}
	async function isRecorded(promptId) {
		await recording;
		return await snapshots.findRun(promptId) !== void 0;
	}
	async function nameVersion(promptId, output) {
		const report = snapshotReport(output);
		if (!report || !await isRecorded(promptId)) return;
		const name = report.name || t("runs.unnamedSnapshot");
		await snapshots.nameRun(promptId, name, report.thumbnail);
	}
	async function storeThumbnail(id, seen) {
		if (seen.length === 0 || !await isRecorded(id)) return;
		const file = resultFile(seen.map(outputFiles));
		const thumbnail = seen.map(snapshotReport).find((it) => it?.thumbnail)?.thumbnail ?? (file && await makeThumbnail(file));
		if (thumbnail) await snapshots.updateRun(id, { thumbnail });
	}
	async function storeOutcome(end) {
		const { promptId, outcome } = end;
		if (!await isRecorded(promptId)) return;
		const failedNodeId = end.outcome === "error" ? end.nodeId : void 0;
		const findings = await countFindings?.(promptId).catch(() => void 0);
		await snapshots.updateRun(promptId, {
			outcome,
			failedNodeId,
			findings
		});
	}
	function settle(end, seen) {
		const { promptId } = end;
		const stored = inBackground(storeOutcome(end));
		settling.set(promptId, stored);
		stored.then(() => settling.delete(promptId));
		inBackground(storeThumbnail(promptId, seen));
	}
	function awaitedRunIds() {
		return snapshots.runs.filter(({ outcome }) => outcome === "pending").map(({ promptId }) => promptId).filter((id) => !forgotten.has(id) && !settling.has(id));
	}
	async function catchUp() {
		const awaited = awaitedRunIds();
		if (awaited.length === 0) return;
		const queued = await fetchQueuedRunIds();
		for (const promptId of awaited.filter((id) => !queued.has(id))) {
			const finished = await fetchFinishedRun(promptId);
			outputs.delete(promptId);
			if (!finished) forgotten.add(promptId);
			else {
				for (const output of finished.outputs) await nameVersion(promptId, output);
				settle(finished.end, finished.outputs);
			}
		}
	}
	function start(count) {
		countFindings = count;
		onRunQueued((run) => recording = inBackground(record(run)));
		onNodeOutput(({ promptId, output }) => {
			outputs.set(promptId, [...outputs.get(promptId) ?? [], output]);
			inBackground(nameVersion(promptId, output));
		});
		onRunEnded((end) => {
			settle(end, outputs.get(end.promptId) ?? []);
			outputs.delete(end.promptId);
		});
		const tryCatchUp = () => catchUp().catch(() => void 0);
		onQueueEmpty(tryCatchUp);
		watch(() => snapshots.runs.at(-1)?.promptId, tryCatchUp);
	}
	async function findGoodRunBefore(promptId) {
		await Promise.resolve();
		await settling.get(promptId);
		const bad = await snapshots.findRun(promptId);
		const good = bad && lastGoodRun(await snapshots.listRuns(bad.historyId), bad);
		return good && {
			good,
			bad
		};
	}
	return {
		forgotten,
		start,
		findGoodRunBefore
	};
});
function hasLastGoodRun(promptId) {
	return useRunStore().findGoodRunBefore(promptId).then(Boolean, () => false);
}
async function compareWithLastGoodRun(promptId, faultNodeId) {
	const found = await useRunStore().findGoodRunBefore(promptId);
	if (!found) throw new Error(t("runs.noGoodRun"));
	const { good, bad } = found;
	const snapshots = useSnapshotStore();
	const versions = await snapshots.list(bad.historyId);
	const sideOf = (run, label) => {
		const version = versions.find(({ id }) => id === run.versionId);
		if (!version) throw new Error(t("runs.noGoodRun"));
		return {
			kind: "version",
			version,
			label
		};
	};
	const tab = snapshots.tabOf(bad.historyId);
	if (tab) await switchToWorkflow(tab);
	await useComparisonStore().open({
		before: sideOf(good, t("runs.goodRun")),
		after: sideOf(bad, t(bad.outcome === "error" ? "runs.failedRun" : "runs.runWithFindings")),
		faultNodeId: faultNodeId ?? bad.failedNodeId
	});
}
function createRuns(ports) {
	return {
		overlays: [NodeHistoryDialog_default],
		nodeMenu: (node) => [{
			label: t("runs.nodeHistory"),
			run: () => useNodeHistoryStore().open(node)
		}],
		start: () => useRunStore().start(ports.countFindings)
	};
}
async function entriesOfOpenTabs() {
	const snapshots = useSnapshotStore();
	const active = activeWorkflow();
	const entries = [];
	try {
		for (const tab of openWorkflows()) {
			if (!tab.state) await switchToWorkflow(tab);
			const { historyId, id } = await snapshots.versionOfTab(tab);
			entries.push({
				historyId,
				versionId: id,
				active: tab === active
			});
		}
	} finally {
		if (active) await switchToWorkflow(active);
	}
	return entries;
}
async function shows(tab, versionId) {
	const snapshots = useSnapshotStore();
	const { id } = await snapshots.versionOfTab(tab);
	if (id === versionId) return true;
	const [shown, wanted] = await Promise.all([snapshots.readNamed(id), snapshots.readNamed(versionId)]);
	return diffWorkflows(shown, wanted).length === 0;
}
async function openOwnTab(id) {
	const snapshots = useSnapshotStore();
	const history = snapshots.histories.find((it) => it.id === id);
	const path = history?.saved && !history.deleted ? history.path : void 0;
	const tab = snapshots.tabOf(id) ?? (path && await findSavedWorkflow(path));
	if (!tab) return void 0;
	const hasStaleMark = !tab.isOpen && tab.isModified;
	try {
		await switchToWorkflow(tab);
	} catch {
		return;
	}
	if ((await snapshots.versionOfTab(tab)).historyId !== id) return void 0;
	return {
		tab,
		holdsUnsavedWork: !tab.isSaved || tab.isModified && !hasStaleMark
	};
}
async function restore(versionId, newTab) {
	const snapshots = useSnapshotStore();
	if (snapshots.isRestoring) throw new Error(t("tabSets.busy"));
	await snapshots.restore(versionId, { newTab });
	return {
		tab: activeWorkflow(),
		how: newTab ? "copy" : "restored"
	};
}
async function reopen({ historyId, versionId }) {
	const snapshots = useSnapshotStore();
	const own = await openOwnTab(historyId);
	if (own && await shows(own.tab, versionId)) return {
		tab: own.tab,
		how: "unchanged"
	};
	for (const { id, origin } of snapshots.histories) {
		const copy = origin?.kind === "restore" && origin.historyId === historyId ? snapshots.tabOf(id) : void 0;
		if (copy?.state && await shows(copy, versionId)) return {
			tab: copy,
			how: "unchanged"
		};
	}
	return restore(versionId, !(own && !own.holdsUnsavedWork && own.tab === activeWorkflow()));
}
var opening = shallowRef();
var openingSetId = readonly(opening);
function workflowName$1(historyId) {
	return useSnapshotStore().histories.find((it) => it.id === historyId)?.name ?? t("tabSets.unknownWorkflow");
}
function store(id, name) {
	return attempt(async () => {
		const entries = await entriesOfOpenTabs();
		await useSnapshotStore().saveTabSet({
			id,
			name,
			time: Date.now(),
			entries
		});
		toast("success", t("tabSets.saved", { name }), t("tabSets.count", entries.length));
	}, t("tabSets.saveFailed"));
}
async function saveOpenTabs() {
	const name = await prompt({
		title: t("tabSets.saveTitle"),
		message: t("tabSets.nameMessage")
	});
	if (name === void 0) return;
	await store(newId(), name.trim() || formatExactly(Date.now()));
}
async function openAll({ name, entries }) {
	const names = {
		unchanged: [],
		restored: [],
		copy: []
	};
	const failures = [];
	let front;
	for (const entry of entries) {
		const workflow = workflowName$1(entry.historyId);
		try {
			const { tab, how } = await reopen(entry);
			names[how].push(workflow);
			if (entry.active) front = tab;
		} catch (error) {
			failures.push(`${workflow}: ${errorMessage(error)}`);
		}
	}
	if (front) await switchToWorkflow(front);
	const notes = ["restored", "copy"].filter((how) => names[how].length > 0).map((how) => t(`tabSets.${how}`, { names: names[how].join(", ") }));
	const detail = [...failures, ...notes].join("\n");
	if (failures.length > 0) toast("error", t("tabSets.openFailed", { name }), detail);
	else toast(detail ? "info" : "success", t("tabSets.opened", { name }), detail);
}
async function openTabSet(set) {
	if (opening.value) return;
	opening.value = set.id;
	await attempt(() => openAll(set));
	opening.value = void 0;
}
async function rename$2(set) {
	const name = (await prompt({
		title: t("tabSets.renameTitle"),
		message: t("tabSets.renameMessage"),
		defaultValue: set.name
	}))?.trim();
	if (name) await useSnapshotStore().saveTabSet({
		...set,
		name
	});
}
async function update$1({ id, name }) {
	if (await confirm({
		title: t("tabSets.updateTitle"),
		message: t("tabSets.updateMessage", { name })
	})) await store(id, name);
}
async function remove$1({ id, name }) {
	if (await confirm({
		title: t("tabSets.deleteTitle"),
		message: t("tabSets.deleteMessage", { name }),
		destructive: true
	})) await useSnapshotStore().removeTabSet(id);
}
function tabSetMenu(set) {
	return [
		[
			"rename",
			"pi pi-pencil",
			rename$2
		],
		[
			"update",
			"pi pi-sync",
			update$1
		],
		[
			"delete",
			"pi pi-trash",
			remove$1
		]
	].map(([key, icon, action]) => ({
		label: t(`tabSets.${key}`),
		icon,
		command: () => attempt(() => action(set))
	}));
}
var FileDropZone_default = defineComponent({
	__name: "FileDropZone",
	props: { historyId: {} },
	setup(__props) {
		const isOver = ref(false);
		function claim(event) {
			if (!carriesFiles(event)) return false;
			event.preventDefault();
			event.stopPropagation();
			return true;
		}
		function onLeave({ currentTarget, relatedTarget }) {
			isOver.value &&= currentTarget.contains(relatedTarget);
		}
		function onDrop(event) {
			isOver.value = false;
			if (claim(event) && event.dataTransfer) receiveDrop(event.dataTransfer, __props.historyId);
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", {
				class: "bt-drop-zone",
				onDragenter: _cache[0] || (_cache[0] = ($event) => isOver.value = claim($event)),
				onDragover: _cache[1] || (_cache[1] = ($event) => isOver.value = claim($event)),
				onDragleave: onLeave,
				onDrop
			}, [renderSlot(_ctx.$slots, "default"), isOver.value ? (openBlock(), createElementBlock("div", {
				key: 0,
				class: "bt-drop-cover"
			}, [
				createBaseVNode("i", {
					class: "pi pi-file-import",
					"aria-hidden": "true"
				}),
				createBaseVNode("strong", null, toDisplayString$1(unref(t)("files.drop.title")), 1),
				createBaseVNode("span", { class: "bt-muted" }, toDisplayString$1(unref(t)("files.drop.hint")), 1)
			])) : createCommentVNode("", true)], 32);
		};
	}
});
var BtSubPanel_default = defineComponent({
	__name: "BtSubPanel",
	props: {
		title: {},
		backLabel: {}
	},
	emits: ["back"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		const frame = useTemplateRef("frame");
		const opener = document.activeElement;
		onMounted(() => {
			const element = frame.value?.$el;
			if (!element?.contains(document.activeElement)) element?.focus();
		});
		onUnmounted(() => {
			if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
		});
		function onKeydown(event) {
			if (event.key !== "Escape" || event.isComposing) return;
			event.stopPropagation();
			emit("back");
		}
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtPanel_default, {
				ref_key: "frame",
				ref: frame,
				class: "bt-sub-panel",
				title: __props.title,
				onKeydown
			}, createSlots({
				actions: withCtx(() => [createVNode(BtButton_default, {
					class: "bt-sub-panel-back",
					icon: "pi pi-arrow-left",
					"icon-only": "",
					label: __props.backLabel,
					onClick: _cache[0] || (_cache[0] = ($event) => emit("back"))
				}, null, 8, ["label"]), renderSlot(_ctx.$slots, "actions")]),
				default: withCtx(() => [renderSlot(_ctx.$slots, "default")]),
				_: 2
			}, [_ctx.$slots.toolbar ? {
				name: "toolbar",
				fn: withCtx(() => [renderSlot(_ctx.$slots, "toolbar")]),
				key: "0"
			} : void 0, _ctx.$slots.footer ? {
				name: "footer",
				fn: withCtx(() => [renderSlot(_ctx.$slots, "footer")]),
				key: "1"
			} : void 0]), 1032, ["title"]);
		};
	}
});
var TabSetsPage_default = defineComponent({
	__name: "TabSetsPage",
	setup(__props) {
		const snapshots = useSnapshotStore();
		const menu = useTemplateRef("menu");
		const sets = computed(() => snapshots.tabSets.toSorted((a, b) => b.time - a.time));
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtSubPanel_default, {
				title: unref(t)("tabSets.title"),
				"back-label": unref(t)("tabSets.back")
			}, {
				toolbar: withCtx(() => [createVNode(BtButton_default, {
					icon: "pi pi-plus",
					label: unref(t)("tabSets.save"),
					onClick: unref(saveOpenTabs)
				}, null, 8, ["label", "onClick"])]),
				default: withCtx(() => [sets.value.length > 0 ? (openBlock(), createElementBlock("ul", {
					key: 0,
					class: "bt-sets"
				}, [(openBlock(true), createElementBlock(Fragment, null, renderList(sets.value, (set) => {
					return openBlock(), createElementBlock("li", {
						key: set.id,
						class: "bt-set"
					}, [createBaseVNode("div", { class: "bt-set-head" }, [
						createBaseVNode("div", { class: "bt-set-text" }, [createBaseVNode("h3", {
							class: "bt-set-name bt-truncate",
							title: set.name
						}, toDisplayString$1(set.name), 9, ["title"]), createBaseVNode("div", { class: "bt-set-facts bt-muted bt-truncate" }, toDisplayString$1(unref(formatMoment)(set.time)), 1)]),
						createVNode(BtButton_default, {
							icon: unref(openingSetId) === set.id ? "pi pi-spinner pi-spin" : void 0,
							label: unref(t)("tabSets.open"),
							onClick: ($event) => unref(openTabSet)(set)
						}, null, 8, [
							"icon",
							"label",
							"onClick"
						]),
						createVNode(BtButton_default, {
							icon: "pi pi-ellipsis-h",
							"icon-only": "",
							"aria-haspopup": "menu",
							label: unref(t)("tabSets.actions"),
							onClick: ($event) => menu.value?.open($event, unref(tabSetMenu)(set))
						}, null, 8, ["label", "onClick"])
					]), (openBlock(true), createElementBlock(Fragment, null, renderList(set.entries, ({ historyId, versionId }) => {
						return openBlock(), createElementBlock("div", {
							key: versionId,
							class: "bt-set-entry bt-muted bt-truncate"
						}, [createBaseVNode("i", {
							class: "pi pi-file",
							"aria-hidden": "true"
						}), createTextVNode(" " + toDisplayString$1(unref(workflowName$1)(historyId)), 1)]);
					}), 128))]);
				}), 128))])) : (openBlock(), createBlock(BtState_default, {
					key: 1,
					icon: "pi pi-th-large",
					title: unref(t)("tabSets.empty"),
					hint: unref(t)("tabSets.emptyHint")
				}, null, 8, ["title", "hint"])), createVNode(BtMenu_default, {
					ref_key: "menu",
					ref: menu,
					label: unref(t)("tabSets.actions")
				}, null, 8, ["label"])]),
				_: 1
			}, 8, ["title", "back-label"]);
		};
	}
});
var GoodRunButton_default = defineComponent({
	__name: "GoodRunButton",
	props: { run: {} },
	setup(__props) {
		const isOffered = computedAsync(() => hasLastGoodRun(__props.run.promptId), false);
		return (_ctx, _cache) => {
			return unref(isOffered) ? (openBlock(), createBlock(BtButton_default, {
				key: 0,
				label: unref(t)("runs.whatChanged"),
				onClick: _cache[0] || (_cache[0] = ($event) => unref(attempt)(() => unref(compareWithLastGoodRun)(__props.run.promptId)))
			}, null, 8, ["label"])) : createCommentVNode("", true);
		};
	}
});
var RunOutcome_default = defineComponent({
	__name: "RunOutcome",
	props: { run: {} },
	setup(__props) {
		const icons = {
			pending: "pi pi-clock",
			success: "pi pi-check",
			error: "pi pi-times",
			interrupted: "pi pi-stop-circle",
			unknown: "pi pi-question-circle"
		};
		const { forgotten } = useRunStore();
		const outcome = computed(() => __props.run.outcome === "pending" && forgotten.has(__props.run.promptId) ? "unknown" : __props.run.outcome);
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [createBaseVNode("span", { class: normalizeClass(["bt-outcome", `bt-outcome-${outcome.value}`]) }, [createBaseVNode("i", {
				class: normalizeClass(icons[outcome.value]),
				"aria-hidden": "true"
			}, null, 2), createTextVNode(" " + toDisplayString$1(unref(t)(`runs.outcomes.${outcome.value}`)), 1)], 2), __props.run.findings ? (openBlock(), createElementBlock("span", {
				key: 0,
				class: "bt-outcome bt-outcome-findings",
				role: "img",
				title: unref(t)("runs.findings", __props.run.findings),
				"aria-label": unref(t)("runs.findings", __props.run.findings)
			}, [createBaseVNode("i", { class: "pi pi-exclamation-triangle" }), createTextVNode(" " + toDisplayString$1(__props.run.findings), 1)], 8, ["title", "aria-label"])) : createCommentVNode("", true)], 64);
		};
	}
});
var RunList_default = defineComponent({
	__name: "RunList",
	props: {
		runs: {},
		workflow: {}
	},
	setup(__props) {
		const limit = shallowRef(3);
		function titleOf(executionId) {
			const placed = __props.workflow && resolveExecutionId(__props.workflow, executionId);
			return placed ? displayTitle(nodeTitle(placed.node, definitionsOf(__props.workflow))) : `#${executionId}`;
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-runs" }, [
				createBaseVNode("h3", { class: "bt-section-title" }, toDisplayString$1(unref(t)("runs.title")), 1),
				(openBlock(true), createElementBlock(Fragment, null, renderList(__props.runs.slice(0, limit.value), (run) => {
					return openBlock(), createElementBlock("div", {
						key: run.promptId,
						class: "bt-run"
					}, [run.hasThumbnail ? (openBlock(), createBlock(RunThumbnail_default, {
						key: 0,
						owner: run,
						label: unref(t)("runs.result")
					}, null, 8, ["owner", "label"])) : createCommentVNode("", true), createBaseVNode("div", { class: "bt-run-text" }, [
						createBaseVNode("div", { class: "bt-run-outcome" }, [createVNode(RunOutcome_default, { run }, null, 8, ["run"])]),
						run.failedNodeId ? (openBlock(), createElementBlock("div", { key: 0 }, toDisplayString$1(unref(t)("runs.failedAt", { node: titleOf(run.failedNodeId) })), 1)) : createCommentVNode("", true),
						createBaseVNode("div", { class: "bt-muted" }, toDisplayString$1(unref(formatMoment)(run.time)), 1),
						run.seeds.length > 0 ? (openBlock(), createElementBlock("div", {
							key: 1,
							class: "bt-muted"
						}, toDisplayString$1(unref(t)("runs.seeds", { seeds: run.seeds.join(", ") }, run.seeds.length)), 1)) : createCommentVNode("", true),
						createVNode(GoodRunButton_default, { run }, null, 8, ["run"])
					])]);
				}), 128)),
				__props.runs.length > limit.value ? (openBlock(), createBlock(BtButton_default, {
					key: 0,
					kind: "quiet",
					label: unref(t)("runs.showMore", { n: __props.runs.length - limit.value }),
					onClick: _cache[0] || (_cache[0] = ($event) => limit.value += 50)
				}, null, 8, ["label"])) : createCommentVNode("", true)
			]);
		};
	}
});
var useHistoryTabStore = defineStore("backtrail-history-tab", () => {
	const snapshots = useSnapshotStore();
	const page = shallowRef();
	const browsedId = shallowRef();
	const query = shallowRef("");
	const filters = reactive({
		named: false,
		runs: false,
		hideLayout: false
	});
	const openFolds = shallowReactive(new Set());
	const chosen = shallowRef();
	const historyId = computed(() => browsedId.value ?? snapshots.activeHistoryId);
	const history = computed(() => snapshots.histories.find(({ id }) => id === historyId.value));
	const isActive = computed(() => historyId.value === snapshots.activeHistoryId);
	function browse(id) {
		browsedId.value = id === snapshots.activeHistoryId ? void 0 : id;
		page.value = void 0;
	}
	function showAll() {
		query.value = "";
		Object.assign(filters, {
			named: false,
			runs: false,
			hideLayout: false
		});
	}
	function toggleFold(key) {
		if (!openFolds.delete(key)) openFolds.add(key);
	}
	watch(() => snapshots.activeHistoryId, () => browsedId.value = void 0);
	watch(history, (shown) => shown || (browsedId.value = void 0));
	watch(historyId, () => {
		openFolds.clear();
		if (page.value?.kind === "details") page.value = void 0;
	});
	return {
		page,
		query,
		filters,
		openFolds,
		chosen,
		historyId,
		history,
		isActive,
		browse,
		showAll,
		toggleFold
	};
});
function versionTitle({ name, summary }) {
	if (name) return name;
	const seeds = summary.scope === "seed" ? summary.items.map(({ after }) => after) : [];
	return seeds.length > 0 ? t("historyTab.newSeed", { seed: [...new Set(seeds)].join(", ") }) : formatSummary(summary);
}
function causeText(version) {
	const { cause, beforeReplacement } = version;
	if (beforeReplacement) return t("historyTab.beforeReplacement");
	return cause === "edit" || cause === "run" ? void 0 : t(`historyTab.causes.${cause}`);
}
function annotate(id, change) {
	return attempt(() => useSnapshotStore().annotate(id, change));
}
async function rename$1(version) {
	const name = await prompt({
		title: t("historyTab.nameTitle"),
		message: t("historyTab.nameMessage"),
		defaultValue: version.name
	});
	if (name !== void 0) await annotate(version.id, { name });
}
async function remove(version) {
	const snapshots = useSnapshotStore();
	const sets = snapshots.tabSets.filter(({ entries }) => entries.some((it) => it.versionId === version.id)).map(({ name }) => t("historyTab.inTabSet", { name }));
	if (!await confirm({
		title: t("historyTab.deleteTitle"),
		message: t("historyTab.deleteMessage"),
		items: [`${formatMoment(version.time)}: ${versionTitle(version)}`, ...sets],
		destructive: true
	})) return;
	const tab = useHistoryTabStore();
	if (tab.chosen?.id === version.id) tab.chosen = void 0;
	await attempt(() => snapshots.remove([version.id]));
}
function compareWithChosen(version) {
	const tab = useHistoryTabStore();
	const { chosen } = tab;
	tab.chosen = void 0;
	if (chosen && chosen.id !== version.id) compareVersions(chosen, version);
	return chosen !== void 0;
}
function menuAction(key, icon, command, disabled = false) {
	return {
		label: t(`historyTab.actions.${key}`),
		icon: `pi pi-${icon}`,
		command: () => attempt(command),
		disabled
	};
}
function versionMenu(version) {
	const tab = useHistoryTabStore();
	const { id, name, note, pinned } = version;
	const restoreHere = menuAction("restore", "replay", () => restore$1(version, false));
	return [
		...tab.isActive ? [restoreHere] : [],
		menuAction("openInNewTab", "external-link", () => restore$1(version, true)),
		{ separator: true },
		menuAction("compareWithCanvas", "arrow-right-arrow-left", () => compareWithCanvas(version)),
		menuAction("compareWithVersion", "clone", () => {
			tab.chosen = version;
			tab.page = void 0;
		}),
		menuAction("compareWithFile", "file", () => compareWithFile(version)),
		{ separator: true },
		menuAction(name ? "rename" : "name", "pencil", () => rename$1(version)),
		menuAction(note ? "editNote" : "addNote", "comment", () => {
			tab.page = {
				kind: "details",
				versionId: id,
				editNote: true
			};
		}),
		menuAction(pinned ? "unpin" : "pin", "thumbtack", () => annotate(id, { pinned: !pinned })),
		menuAction("download", "download", () => downloadVersion(version)),
		{ separator: true },
		menuAction("delete", "trash", () => remove(version))
	];
}
var TYPING_PAUSE$1 = 600;
var NoteField_default = defineComponent({
	__name: "NoteField",
	props: {
		version: {},
		focused: { type: Boolean }
	},
	setup(__props) {
		const field = useTemplateRef("field");
		const draft = shallowRef();
		const pause = useTimeoutFn(save, TYPING_PAUSE$1, { immediate: false });
		let isUnsaved = false;
		async function save() {
			if (!isUnsaved) return;
			isUnsaved = false;
			await annotate(__props.version.id, { note: draft.value });
		}
		function onInput() {
			draft.value = field.value?.value;
			isUnsaved = true;
			pause.start();
		}
		watchPostEffect(() => __props.focused && field.value?.focus());
		useEventListener("pagehide", save);
		onBeforeUnmount(save);
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("textarea", {
				ref_key: "field",
				ref: field,
				class: "bt-field bt-note",
				rows: "2",
				"aria-label": unref(t)("historyTab.note"),
				placeholder: unref(t)("historyTab.actions.addNote"),
				value: draft.value ?? __props.version.note,
				onInput,
				onBlur: save
			}, null, 40, [
				"aria-label",
				"placeholder",
				"value"
			]);
		};
	}
});
var NOTE_NODE = /^(Markdown)?Note$/;
var MAX_INSTANCES = 2e3;
function arriving(graph, given, [id, input], own, mayBePrimitive = true) {
	const source = graph.links.get(linkKey(id, input))?.source;
	if (!source) return own;
	if (source.node === "-10") return given.has(source.output) ? given.get(source.output) : own;
	const origin = graph.nodes.get(source.node);
	if (!mayBePrimitive || !origin || !/^Primitive/.test(origin.json.type)) return void 0;
	const [first] = labelledValues(origin.json, origin.widgetNames);
	return first && arriving(graph, given, [source.node, first.name], first.value, false);
}
function usedValues(named) {
	const { graphs, definitions } = workflowModel(named);
	const used = [];
	let instances = 0;
	function visit(graph, given, trail) {
		for (const [id, { json, widgetNames }] of graph.nodes) {
			const { type } = json;
			if (isSwitchedOff(json) || NOTE_NODE.test(type)) continue;
			const own = labelledValues(json, widgetNames);
			const inner = graphs.get(type);
			if (!inner) {
				const title = nodeTitle(json, definitions);
				const siblings = new Map();
				own.forEach(({ name, value: stored }, index) => {
					const value = arriving(graph, given, [id, name], stored);
					if (value === void 0) return;
					siblings.set(name, value);
					used.push({
						title,
						type,
						name,
						value,
						isSeed: isSeed(own, index),
						siblings
					});
				});
			} else if (!trail.includes(type) && ++instances <= MAX_INSTANCES) {
				const passed = new Map();
				for (const name of slotNames(inner.json.inputs)) {
					const stored = own.find((widget) => widget.name === name)?.value;
					const value = arriving(graph, given, [id, name], stored ?? null);
					if (value !== null) passed.set(name, value);
				}
				visit(inner, passed, [...trail, type]);
			}
		}
	}
	const root = graphs.get(null);
	if (root) visit(root, new Map(), []);
	return used;
}
var MODEL_FILE = /\.(safetensors|sft|ckpt|pth?|bin|gguf|onnx|engine)$/i;
var SAMPLING = /^(steps|cfg|guidance|sampler(_name)?|scheduler|denoise|shift)$/;
var PROMPT_NAME = /prompt|^(text(_[gl])?|clip_l|t5xxl|positive|negative|lyrics|tags)$/i;
var PROMPT_NODE = /prompt|textencode|positive|negative/i;
function sectionOf(used) {
	const { title, type, name, value } = used;
	if (used.isSeed) return "seeds";
	if (typeof value === "object" || value === "") return void 0;
	if (SAMPLING.test(name)) return "sampling";
	if (typeof value !== "string") return void 0;
	if (MODEL_FILE.test(value)) return /lora/i.test(`${name} ${type}`) ? "loras" : "models";
	if (name === "model" || name === "model_name") return "models";
	return (PROMPT_NAME.test(name) || /^(#1|value|string)$/.test(name) && PROMPT_NODE.test(`${type} ${title}`)) && value.trim() ? "prompts" : void 0;
}
function stackedLora({ title, name, value }) {
	if (!isRecord(value) || typeof value.lora !== "string") return void 0;
	if (value.on === false || !MODEL_FILE.test(value.lora)) return void 0;
	const strength = typeof value.strength === "number" ? value.strength : void 0;
	return {
		title,
		field: name,
		value: value.lora,
		strength
	};
}
function detailsOf(named) {
	const details = {
		models: [],
		loras: [],
		prompts: [],
		sampling: [],
		seeds: []
	};
	const seen = new Set();
	const add = (section, detail) => {
		const { title, field, value, strength } = detail;
		const key = JSON.stringify([
			section,
			value,
			section === "sampling" ? [title, field] : strength
		]);
		if (!seen.has(key)) details[section].push(detail);
		seen.add(key);
	};
	for (const used of usedValues(named)) {
		const { title, name: field, value, siblings } = used;
		const stacked = stackedLora(used);
		if (stacked) add("loras", stacked);
		const section = sectionOf(used);
		if (!section || isSecret(field, value)) continue;
		const strength = siblings.get("strength_model") ?? siblings.get("strength");
		add(section, {
			title,
			field,
			value: String(value),
			...section === "loras" && typeof strength === "number" && { strength }
		});
	}
	return details;
}
var WorkflowFacts_default = defineComponent({
	__name: "WorkflowFacts",
	props: { named: {} },
	setup(__props) {
		const SECTIONS = [
			"prompts",
			"models",
			"loras",
			"sampling",
			"seeds"
		];
		const sections = computed(() => {
			const details = detailsOf(__props.named);
			return SECTIONS.filter((name) => details[name].length > 0).map((name) => ({
				name,
				facts: name === "sampling" ? bySampler(details[name]) : details[name]
			}));
		});
		function bySampler(settings) {
			return [...groupBy(settings, ({ title }) => title)].map(([title, all]) => ({
				title,
				field: "",
				value: all.map(({ field, value }) => `${field}\u00a0${value}`).join(" · ")
			}));
		}
		function ownerOf({ title: titleOrType, strength }) {
			const title = displayTitle(titleOrType);
			return strength === void 0 ? title : t("historyTab.facts.strength", {
				title,
				strength
			});
		}
		function copy(text) {
			return attempt(async () => {
				await copyText(text);
				toast("success", t("historyTab.copied"));
			});
		}
		return (_ctx, _cache) => {
			return openBlock(true), createElementBlock(Fragment, null, renderList(sections.value, ({ name, facts }) => {
				return openBlock(), createElementBlock("div", { key: name }, [createBaseVNode("h3", { class: "bt-section-title" }, toDisplayString$1(unref(t)(`historyTab.facts.${name}`)), 1), (openBlock(true), createElementBlock(Fragment, null, renderList(facts, (fact, index) => {
					return openBlock(), createElementBlock("div", {
						key: index,
						class: "bt-fact"
					}, [createBaseVNode("div", { class: "bt-fact-text" }, [createBaseVNode("div", { class: "bt-fact-value" }, toDisplayString$1(fact.value), 1), createBaseVNode("div", { class: "bt-fact-owner bt-muted bt-truncate" }, toDisplayString$1(ownerOf(fact)), 1)]), name !== "sampling" ? (openBlock(), createBlock(BtButton_default, {
						key: 0,
						icon: "pi pi-copy",
						"icon-only": "",
						label: unref(t)("historyTab.copy"),
						onClick: ($event) => copy(fact.value)
					}, null, 8, ["label", "onClick"])) : createCommentVNode("", true)]);
				}), 128))]);
			}), 128);
		};
	}
});
var DetailsPage_default = defineComponent({
	__name: "DetailsPage",
	props: {
		version: {},
		previous: {},
		runs: {},
		editNote: { type: Boolean }
	},
	setup(__props) {
		const snapshots = useSnapshotStore();
		const tab = useHistoryTabStore();
		const menu = useTemplateRef("menu");
		const { state: named, error, execute } = useAsyncState(() => snapshots.readNamed(__props.version.id), void 0, { onError: () => void 0 });
		const facts = computed(() => [
			formatExactly(__props.version.time),
			causeText(__props.version),
			__props.version.pinned && t("historyTab.pinned"),
			__props.version.id === snapshots.currentVersionId && t("historyTab.current")
		].filter(Boolean).join(" · "));
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtSubPanel_default, {
				title: __props.version.name || unref(t)("historyTab.version"),
				"back-label": unref(t)("historyTab.back")
			}, {
				actions: withCtx(() => [
					createVNode(BtButton_default, {
						icon: "pi pi-pencil",
						"icon-only": "",
						label: unref(t)(`historyTab.actions.${__props.version.name ? "rename" : "name"}`),
						onClick: _cache[0] || (_cache[0] = ($event) => unref(rename$1)(__props.version))
					}, null, 8, ["label"]),
					createVNode(BtButton_default, {
						icon: "pi pi-ellipsis-h",
						"icon-only": "",
						"aria-haspopup": "menu",
						label: unref(t)("historyTab.versionActions"),
						onClick: _cache[1] || (_cache[1] = ($event) => menu.value?.open($event, unref(versionMenu)(__props.version)))
					}, null, 8, ["label"]),
					createVNode(BtMenu_default, {
						ref_key: "menu",
						ref: menu,
						label: unref(t)("historyTab.versionActions")
					}, null, 8, ["label"])
				]),
				default: withCtx(() => [createBaseVNode("div", { class: "bt-details" }, [
					createBaseVNode("div", null, [createBaseVNode("div", null, toDisplayString$1(unref(formatSummary)(__props.version.summary)), 1), createBaseVNode("div", { class: "bt-details-facts bt-muted" }, toDisplayString$1(facts.value), 1)]),
					unref(error) ? (openBlock(), createBlock(BtState_default, {
						key: 0,
						kind: "failed",
						title: unref(t)("historyTab.unreadable"),
						hint: unref(errorMessage)(unref(error))
					}, {
						default: withCtx(() => [createVNode(BtButton_default, {
							label: unref(t)("common.retry"),
							onClick: _cache[2] || (_cache[2] = ($event) => unref(execute)())
						}, null, 8, ["label"])]),
						_: 1
					}, 8, ["title", "hint"])) : (openBlock(), createElementBlock("div", {
						key: 1,
						class: "bt-details-picture"
					}, [unref(named) ? (openBlock(), createBlock(GraphPicture_default, normalizeProps(mergeProps({ key: 0 }, unref(named))), null, 16)) : (openBlock(), createBlock(BtState_default, {
						key: 1,
						kind: "loading",
						title: unref(t)("common.loading")
					}, null, 8, ["title"]))])),
					createBaseVNode("div", { class: "bt-details-buttons" }, [
						unref(tab).isActive ? (openBlock(), createBlock(BtButton_default, {
							key: 0,
							kind: "primary",
							icon: "pi pi-replay",
							label: unref(t)("historyTab.actions.restore"),
							onClick: _cache[3] || (_cache[3] = ($event) => unref(restoreOnClick)($event, __props.version, false))
						}, null, 8, ["label"])) : createCommentVNode("", true),
						createVNode(BtButton_default, {
							kind: unref(tab).isActive ? void 0 : "primary",
							icon: "pi pi-external-link",
							label: unref(t)("historyTab.actions.openInNewTab"),
							onClick: _cache[4] || (_cache[4] = ($event) => unref(restoreOnClick)($event, __props.version, true))
						}, null, 8, ["kind", "label"]),
						__props.previous ? (openBlock(), createBlock(BtButton_default, {
							key: 1,
							label: unref(t)("historyTab.actions.compareWithPrevious"),
							onClick: _cache[5] || (_cache[5] = ($event) => unref(compareVersions)(__props.previous, __props.version))
						}, null, 8, ["label"])) : createCommentVNode("", true),
						createVNode(BtButton_default, {
							label: unref(t)("historyTab.actions.compareWithCanvas"),
							onClick: _cache[6] || (_cache[6] = ($event) => unref(compareWithCanvas)(__props.version))
						}, null, 8, ["label"])
					]),
					createVNode(NoteField_default, {
						version: __props.version,
						focused: __props.editNote
					}, null, 8, ["version", "focused"]),
					__props.runs.length > 0 ? (openBlock(), createBlock(RunList_default, {
						key: 2,
						runs: __props.runs,
						workflow: unref(named)?.workflow
					}, null, 8, ["runs", "workflow"])) : createCommentVNode("", true),
					unref(named) ? (openBlock(), createBlock(WorkflowFacts_default, {
						key: 3,
						named: unref(named)
					}, null, 8, ["named"])) : createCommentVNode("", true)
				])]),
				_: 1
			}, 8, ["title", "back-label"]);
		};
	}
});
var BtSearch_default = defineComponent({
	inheritAttrs: false,
	__name: "BtSearch",
	props: mergeModels({ label: {} }, {
		"modelValue": { required: true },
		"modelModifiers": {}
	}),
	emits: ["update:modelValue"],
	setup(__props) {
		const query = useModel(__props, "modelValue");
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-search" }, [
				createBaseVNode("i", {
					class: "pi pi-search",
					"aria-hidden": "true"
				}),
				withDirectives(createBaseVNode("input", mergeProps({
					"onUpdate:modelValue": _cache[0] || (_cache[0] = ($event) => query.value = $event),
					class: "bt-field",
					role: "searchbox",
					autocomplete: "off",
					spellcheck: "false",
					"aria-label": __props.label,
					placeholder: __props.label
				}, _ctx.$attrs), null, 16, ["aria-label", "placeholder"]), [[vModelDynamic, query.value]]),
				query.value ? (openBlock(), createBlock(BtButton_default, {
					key: 0,
					icon: "pi pi-times",
					"icon-only": "",
					label: unref(t)("common.clearSearch"),
					onClick: _cache[1] || (_cache[1] = ($event) => query.value = "")
				}, null, 8, ["label"])) : createCommentVNode("", true)
			]);
		};
	}
});
var FilterBar_default = defineComponent({
	__name: "FilterBar",
	props: { status: {} },
	setup(__props) {
		const { filters } = useHistoryTabStore();
		const names = [
			"named",
			"runs",
			"hideLayout"
		];
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", {
				class: "bt-filters",
				role: "group",
				"aria-label": unref(t)("historyTab.filters")
			}, [(openBlock(), createElementBlock(Fragment, null, renderList(names, (name) => {
				return createBaseVNode("button", {
					key: name,
					type: "button",
					class: "bt-filter",
					title: unref(t)(`historyTab.filter.${name}Hint`),
					"aria-pressed": unref(filters)[name],
					onClick: ($event) => unref(filters)[name] = !unref(filters)[name]
				}, toDisplayString$1(unref(t)(`historyTab.filter.${name}`)), 9, [
					"title",
					"aria-pressed",
					"onClick"
				]);
			}), 64)), createBaseVNode("span", {
				class: "bt-filters-status bt-muted bt-truncate",
				role: "status"
			}, toDisplayString$1(__props.status), 1)], 8, ["aria-label"]);
		};
	}
});
var ImportOffer_default = defineComponent({
	__name: "ImportOffer",
	setup(__props) {
		const files = useFilesStore();
		const count = computedAsync(() => offerAnswered.value ? 0 : countSnapshots(), 0);
		return (_ctx, _cache) => {
			return unref(count) > 0 && !unref(files).progress ? (openBlock(), createBlock(BtNotice_default, { key: 0 }, {
				actions: withCtx(() => [createVNode(BtButton_default, {
					kind: "primary",
					label: unref(t)("files.offer.accept"),
					onClick: unref(moveIn)
				}, null, 8, ["label", "onClick"]), createVNode(BtButton_default, {
					label: unref(t)("files.offer.decline"),
					title: unref(t)("files.offer.declineHint"),
					onClick: _cache[0] || (_cache[0] = ($event) => unref(attempt)(() => unref(offerAnswered).set(true)))
				}, null, 8, ["label", "title"])]),
				default: withCtx(() => [createTextVNode(toDisplayString$1(unref(counted)("offer.found", unref(count))) + " ", 1)]),
				_: 1
			})) : createCommentVNode("", true);
		};
	}
});
var HistoryNotices_default = defineComponent({
	__name: "HistoryNotices",
	props: { searchFailure: {} },
	setup(__props) {
		const snapshots = useSnapshotStore();
		const tab = useHistoryTabStore();
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [
				createVNode(StorageNotice_default),
				unref(snapshots).isPaused ? (openBlock(), createBlock(BtNotice_default, {
					key: 0,
					severity: "warning"
				}, {
					actions: withCtx(() => [createVNode(BtButton_default, {
						icon: "pi pi-play",
						label: unref(t)("historyTab.actions.resume"),
						onClick: _cache[0] || (_cache[0] = ($event) => unref(snapshots).isPaused = false)
					}, null, 8, ["label"])]),
					default: withCtx(() => [createTextVNode(toDisplayString$1(unref(t)("historyTab.paused")) + " ", 1)]),
					_: 1
				})) : createCommentVNode("", true),
				!unref(tab).isActive ? (openBlock(), createBlock(BtNotice_default, { key: 1 }, {
					actions: withCtx(() => [createVNode(BtButton_default, {
						label: unref(t)("historyTab.backToActive"),
						onClick: _cache[1] || (_cache[1] = ($event) => unref(tab).browse())
					}, null, 8, ["label"])]),
					default: withCtx(() => [createTextVNode(toDisplayString$1(unref(t)("historyTab.browsing")) + " ", 1)]),
					_: 1
				})) : createCommentVNode("", true),
				unref(tab).chosen ? (openBlock(), createBlock(BtNotice_default, { key: 2 }, {
					actions: withCtx(() => [createVNode(BtButton_default, {
						label: unref(t)("common.cancel"),
						onClick: _cache[2] || (_cache[2] = ($event) => unref(tab).chosen = void 0)
					}, null, 8, ["label"])]),
					default: withCtx(() => [createTextVNode(toDisplayString$1(unref(t)("historyTab.chooseOther", { version: unref(versionTitle)(unref(tab).chosen) })) + " ", 1)]),
					_: 1
				})) : createCommentVNode("", true),
				__props.searchFailure ? (openBlock(), createBlock(BtNotice_default, {
					key: 3,
					severity: "warning"
				}, {
					default: withCtx(() => [createTextVNode(toDisplayString$1(unref(t)("historyTab.searchFailed", { reason: __props.searchFailure })), 1)]),
					_: 1
				})) : createCommentVNode("", true),
				createVNode(ImportOffer_default)
			], 64);
		};
	}
});
var HISTORY_STATES = [
	"open",
	"closed",
	"neverSaved",
	"deleted"
];
var STATE_ICONS = {
	open: "pi pi-file-edit",
	closed: "pi pi-file",
	neverSaved: "pi pi-file-plus",
	deleted: "pi pi-trash"
};
function stateOf({ open, saved, deleted }) {
	if (open) return "open";
	if (deleted) return "deleted";
	return saved ? "closed" : "neverSaved";
}
var HistoryPicker_default = defineComponent({
	__name: "HistoryPicker",
	setup(__props) {
		const snapshots = useSnapshotStore();
		const tab = useHistoryTabStore();
		const state = computed(() => tab.history ? stateOf(tab.history) : "open");
		const origin = computed(() => tab.history?.origin);
		const source = computed(() => snapshots.histories.find(({ id }) => id === origin.value?.historyId));
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-picker" }, [createBaseVNode("button", {
				type: "button",
				class: "bt-picker-button",
				title: unref(t)("historyTab.actions.workflows"),
				onClick: _cache[0] || (_cache[0] = ($event) => unref(tab).page = { kind: "workflows" })
			}, [
				createBaseVNode("i", {
					class: normalizeClass(unref(STATE_ICONS)[state.value]),
					"aria-hidden": "true"
				}, null, 2),
				createBaseVNode("span", { class: "bt-picker-name bt-truncate" }, toDisplayString$1(unref(tab).history?.name ?? unref(t)("historyTab.thisWorkflow")), 1),
				state.value !== "open" ? (openBlock(), createElementBlock("span", {
					key: 0,
					class: "bt-picker-state bt-muted"
				}, toDisplayString$1(unref(t)(`historyTab.states.${state.value}`)), 1)) : createCommentVNode("", true),
				createBaseVNode("i", {
					class: "pi pi-angle-right",
					"aria-hidden": "true"
				})
			], 8, ["title"]), origin.value ? (openBlock(), createBlock(resolveDynamicComponent(source.value ? "button" : "div"), {
				key: 0,
				class: "bt-picker-origin bt-truncate",
				onClick: _cache[1] || (_cache[1] = ($event) => source.value && unref(tab).browse(source.value.id))
			}, {
				default: withCtx(() => [createTextVNode(toDisplayString$1(unref(t)(`historyTab.origins.${origin.value.kind}`, { name: source.value?.name ?? origin.value.name })), 1)]),
				_: 1
			})) : createCommentVNode("", true)]);
		};
	}
});
function isMarked({ name, note, pinned }) {
	return Boolean(name || note || pinned);
}
function passes(version, listing) {
	const { filters, runs, found } = listing;
	if (found && !found.has(version.id)) return false;
	const hasRun = runs.has(version.id);
	if (filters.named || filters.runs) return filters.named && isMarked(version) || filters.runs && hasRun;
	const isOnlyLayout = version.summary.scope === "layout" && !hasRun && !isMarked(version);
	return !(filters.hideLayout && isOnlyLayout);
}
function eachStretch(versions, together, visit) {
	let start = 0;
	versions.forEach((version, index) => {
		const next = versions[index + 1];
		if (next && together(version, next)) return;
		visit(versions.slice(start, index + 1), versions[start] ?? version);
		start = index + 1;
	});
}
function numberSeedSeries(versions) {
	const series = new Map();
	let edits = 0;
	for (const version of versions) {
		const { scope } = version.summary;
		if (scope === "seed") series.set(version, edits);
		else if (scope !== "layout") edits++;
	}
	return series;
}
function foldKey(kind, version) {
	return `${kind}:${version.id}`;
}
function buildRows(listing) {
	const { currentId, opened, found, filters } = listing;
	const shown = listing.versions.filter((it) => passes(it, listing));
	const series = numberSeedSeries(listing.versions);
	const rows = [];
	let day = {
		start: 1e400,
		end: 1e400
	};
	const standsOut = (version) => isMarked(version) || version.beforeReplacement || version.id === currentId;
	function addDay({ id, time }) {
		if (time >= day.start && time < day.end) return;
		const start = startOfDay(time);
		day = {
			start,
			end: startOfDay(start + 936e5)
		};
		rows.push({
			kind: "day",
			key: `day:${id}`,
			time
		});
	}
	function placeIn(fold) {
		return {
			parent: fold?.key,
			depth: fold ? fold.depth + 1 : 0
		};
	}
	function addVersions(versions, within) {
		const { parent, depth } = placeIn(within);
		for (const version of versions) {
			addDay(version);
			rows.push({
				kind: "version",
				key: version.id,
				version,
				parent,
				depth
			});
		}
	}
	function addFold(kind, versions, newest, within) {
		const key = foldKey(kind, versions.at(-1) ?? newest);
		const isOpen = opened.has(key);
		const fold = {
			kind,
			key,
			versions,
			isOpen,
			...placeIn(within)
		};
		addDay(newest);
		rows.push(fold);
		if (!isOpen) return;
		if (kind === "automatic") addFoldingSeeds(versions, fold);
		else addVersions(versions, fold);
	}
	function addFoldingSeeds(versions, within) {
		const inOneSeries = (a, b) => series.has(a) && series.get(a) === series.get(b) && !standsOut(a) && !standsOut(b);
		eachStretch(versions, inOneSeries, (stretch, newest) => {
			if (stretch.length > 1) addFold("seeds", stretch, newest, within);
			else addVersions(stretch, within);
		});
	}
	if (found) addVersions(shown);
	else if (filters.runs) addFoldingSeeds(shown);
	else {
		const newestMarked = shown.findIndex(isMarked);
		const oldestMarked = shown.findLastIndex(isMarked);
		const from = Math.max(newestMarked, 0);
		const to = oldestMarked + 1;
		addFoldingSeeds(shown.slice(0, from));
		eachStretch(shown.slice(from, to), (a, b) => !standsOut(a) && !standsOut(b), (stretch, newest) => {
			if (stretch.length > 1) addFold("automatic", stretch, newest);
			else addVersions(stretch);
		});
		addFoldingSeeds(shown.slice(to));
	}
	return rows;
}
var StorageFooter_default = defineComponent({
	__name: "StorageFooter",
	props: { versions: {} },
	setup(__props) {
		const snapshots = useSnapshotStore();
		const tab = useHistoryTabStore();
		const icons = {
			off: "pi pi-minus-circle",
			current: "pi pi-check-circle",
			behind: "pi pi-cloud-upload",
			unreachable: "pi pi-exclamation-triangle",
			newer: "pi pi-exclamation-triangle"
		};
		const server = computed(() => snapshots.status.server);
		const usage = computed(() => t("historyTab.usage", {
			count: formatNumber(__props.versions),
			size: formatBytes(tab.history?.bytes ?? 0)
		}, __props.versions));
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-storage" }, [createBaseVNode("span", { class: "bt-truncate" }, toDisplayString$1(usage.value), 1), createBaseVNode("span", {
				class: normalizeClass(["bt-storage-server", `bt-storage-${server.value}`]),
				title: unref(t)(`historyTab.server.${server.value}Hint`)
			}, [createBaseVNode("i", {
				class: normalizeClass(icons[server.value]),
				"aria-hidden": "true"
			}, null, 2), createTextVNode(" " + toDisplayString$1(unref(t)(`historyTab.server.${server.value}`)), 1)], 10, ["title"])]);
		};
	}
});
async function clear({ id, name }) {
	if (await confirm({
		title: t("historyTab.clearTitle"),
		message: t("historyTab.clearMessage", { name }),
		destructive: true
	})) await useSnapshotStore().clear(id);
}
function tabMenu() {
	const snapshots = useSnapshotStore();
	const tab = useHistoryTabStore();
	const { history } = tab;
	const { isPaused } = snapshots;
	return [
		menuAction("workflows", "folder-open", () => {
			tab.page = { kind: "workflows" };
		}),
		menuAction("tabSets", "th-large", () => {
			tab.page = { kind: "tabSets" };
		}),
		menuAction("timeline", "sliders-h", () => showBottomTab("backtrail-timeline")),
		{ separator: true },
		...fileMenuItems(history?.id),
		{ separator: true },
		menuAction(isPaused ? "resume" : "pause", isPaused ? "play" : "pause", () => {
			snapshots.isPaused = !isPaused;
		}),
		menuAction("clear", "trash", () => history && clear(history), !history?.versions)
	];
}
var LEAD = 12;
function patternFor(query) {
	return new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "i");
}
function splitAtMatch(text, query) {
	const found = patternFor(query).exec(text);
	if (!found) return [
		text,
		"",
		""
	];
	const before = [...text.slice(0, found.index)];
	return [
		before.length > LEAD ? `…${before.slice(-12).join("")}` : before.join(""),
		found[0],
		text.slice(found.index + found[0].length)
	];
}
function searchListed(query, versions, runs, labels) {
	const pattern = patternFor(query);
	const has = (text) => !!text && pattern.test(text);
	function matchOf({ id, name, note, summary }) {
		if (has(name)) return {};
		if (has(note)) return {
			label: labels.note,
			excerpt: note
		};
		const seed = runs.get(id)?.flatMap(({ seeds }) => seeds).find(has);
		if (seed) return {
			label: labels.seed,
			excerpt: seed
		};
		return summary.items.some(({ title, field, within }) => has(title) || has(field) || has(within)) ? {} : void 0;
	}
	const matches = new Map();
	for (const version of versions) {
		const match = matchOf(version);
		if (match) matches.set(version.id, match);
	}
	return matches;
}
var TYPING_PAUSE = 150;
function useVersionSearch(searched) {
	const { query, historyId, versions, runs } = searched;
	const snapshots = useSnapshotStore();
	const text = refDebounced(computed(() => query.value.trim()), TYPING_PAUSE);
	const content = shallowRef();
	watch([text, historyId], () => content.value = void 0);
	watch([
		text,
		historyId,
		() => versions.value.length,
		() => versions.value[0]?.id
	], async ([sought, id], _, onCleanup) => {
		if (!sought) return;
		let isStale = false;
		onCleanup(() => isStale = true);
		const result = await (id ? snapshots.search(id, sought) : Promise.resolve([])).then((matches) => ({ matches }), (error) => ({
			matches: [],
			failure: errorMessage(error)
		}));
		if (!isStale) content.value = result;
	}, { immediate: true });
	const listed = computed(() => searchListed(text.value, versions.value, runs.value, {
		note: t("historyTab.note"),
		seed: t("historyTab.seed")
	}));
	return {
		text,
		matches: computed(() => {
			if (!text.value) return void 0;
			const all = new Map(listed.value);
			for (const match of content.value?.matches ?? []) if (!all.has(match.versionId)) all.set(match.versionId, match);
			return all;
		}),
		isSearching: computed(() => !!text.value && !content.value),
		failure: computed(() => content.value?.failure)
	};
}
var FoldItem_default = defineComponent({
	__name: "FoldItem",
	props: {
		fold: {},
		runs: {}
	},
	setup(__props) {
		const inside = computed(() => __props.fold.kind === "seeds" ? __props.fold.versions.flatMap(({ id }) => __props.runs.get(id) ?? []) : []);
		const failed = computed(() => inside.value.filter(({ outcome }) => outcome === "error").length);
		const pictured = computed(() => inside.value.find((run) => run.hasThumbnail));
		const title = computed(() => {
			const count = inside.value.length || __props.fold.versions.length;
			return t(`historyTab.folds.${inside.value.length > 0 ? "seedRuns" : __props.fold.kind}`, { count: formatNumber(count) }, count);
		});
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [
				createBaseVNode("span", { class: "bt-row-icon bt-fold-icon" }, [createBaseVNode("i", {
					class: normalizeClass(__props.fold.isOpen ? "pi pi-chevron-down" : "pi pi-chevron-right"),
					"aria-hidden": "true"
				}, null, 2)]),
				__props.fold.kind === "seeds" ? (openBlock(), createElementBlock("div", {
					key: 0,
					class: "bt-row-text"
				}, [createBaseVNode("div", { class: "bt-row-title" }, toDisplayString$1(title.value), 1), createBaseVNode("div", { class: "bt-row-meta" }, [__props.fold.versions[0] ? (openBlock(), createElementBlock("span", { key: 0 }, toDisplayString$1(unref(formatTime)(__props.fold.versions[0].time)), 1)) : createCommentVNode("", true), failed.value ? (openBlock(), createElementBlock("span", {
					key: 1,
					class: "bt-outcome-error"
				}, toDisplayString$1(unref(t)("historyTab.folds.failed", { n: failed.value })), 1)) : createCommentVNode("", true)])])) : (openBlock(), createElementBlock("div", {
					key: 1,
					class: "bt-fold-title bt-muted bt-truncate"
				}, toDisplayString$1(title.value), 1)),
				pictured.value ? (openBlock(), createBlock(RunThumbnail_default, {
					key: 2,
					owner: pictured.value
				}, null, 8, ["owner"])) : createCommentVNode("", true)
			], 64);
		};
	}
});
var PAGE = 10;
function moveFrom(rows, index, key) {
	const row = rows[index];
	if (key === "ArrowLeft" && row && row.kind !== "day" && row.parent) return rows.findIndex((it) => it.key === row.parent);
	const step = new Map([
		["ArrowDown", 1],
		["ArrowUp", -1],
		["PageDown", PAGE],
		["PageUp", -10],
		["End", rows.length],
		["Home", -rows.length]
	]).get(key);
	if (step === void 0) return void 0;
	const target = Math.max(1, Math.min(index + step, rows.length - 1));
	return rows[target]?.kind === "day" ? target + Math.sign(step) : target;
}
var MARGIN = 120;
function indexAt(offsets, position) {
	let [low, high] = [0, offsets.length - 1];
	while (low < high) {
		const middle = low + high + 1 >> 1;
		if ((offsets[middle] ?? 0) <= position) low = middle;
		else high = middle - 1;
	}
	return low;
}
function useWindowedRows(scroller, rows, heightOf) {
	const scrollTop = shallowRef(0);
	const viewHeight = shallowRef(window.innerHeight);
	function measure() {
		if (!scroller.value?.clientHeight) return;
		scrollTop.value = scroller.value.scrollTop;
		viewHeight.value = scroller.value.clientHeight;
	}
	useEventListener(scroller, "scroll", measure, { passive: true });
	useResizeObserver(scroller, measure);
	const offsets = computed(() => {
		const tops = new Float64Array(rows().length + 1);
		let bottom = 0;
		rows().forEach((row, index) => tops[index + 1] = bottom += heightOf(row));
		return tops;
	});
	const height = computed(() => offsets.value.at(-1) ?? 0);
	function reveal(index) {
		const element = scroller.value;
		if (!element) return;
		const top = offsets.value[index - 1] ?? 0;
		const bottom = offsets.value[index + 1] ?? 0;
		element.scrollTop = Math.min(top, Math.max(element.scrollTop, bottom - element.clientHeight));
		measure();
	}
	return {
		height,
		visible: computed(() => {
			const top = Math.min(scrollTop.value, height.value - viewHeight.value);
			const first = indexAt(offsets.value, top - MARGIN);
			const last = indexAt(offsets.value, Math.max(top, 0) + viewHeight.value + MARGIN);
			return rows().slice(first, last + 1).map((row, at) => ({
				row,
				top: offsets.value[first + at] ?? 0,
				height: heightOf(row)
			}));
		}),
		reveal
	};
}
var VersionItem_default = defineComponent({
	__name: "VersionItem",
	props: {
		version: {},
		runs: {},
		match: {},
		query: {},
		isActive: { type: Boolean }
	},
	emits: ["menu"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		const snapshots = useSnapshotStore();
		const tab = useHistoryTabStore();
		const isCurrent = computed(() => __props.version.id === snapshots.currentVersionId);
		const title = computed(() => versionTitle(__props.version));
		const cause = computed(() => causeText(__props.version));
		const excerpt = computed(() => __props.match?.excerpt && splitAtMatch(__props.match.excerpt, __props.query));
		const subtitle = computed(() => __props.version.note || __props.version.name && formatSummary(__props.version.summary));
		const pictured = computed(() => [...__props.runs ?? [], __props.version].find(({ hasThumbnail }) => hasThumbnail));
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [
				createBaseVNode("span", { class: normalizeClass(["bt-row-icon", { "bt-row-current": isCurrent.value }]) }, [createBaseVNode("i", {
					class: normalizeClass(unref(summaryIcon)(__props.version.summary)),
					"aria-hidden": "true"
				}, null, 2)], 2),
				createBaseVNode("div", { class: "bt-row-text" }, [
					createBaseVNode("div", {
						class: normalizeClass(["bt-row-title", {
							"bt-row-named": __props.version.name,
							"bt-row-short": excerpt.value || subtitle.value
						}]),
						title: title.value
					}, toDisplayString$1(title.value), 11, ["title"]),
					excerpt.value ? (openBlock(), createElementBlock("div", {
						key: 0,
						class: "bt-row-subtitle bt-truncate",
						title: __props.match?.label
					}, [
						createTextVNode(toDisplayString$1(excerpt.value[0]), 1),
						createBaseVNode("mark", null, toDisplayString$1(excerpt.value[1]), 1),
						createTextVNode(toDisplayString$1(excerpt.value[2]), 1)
					], 8, ["title"])) : subtitle.value ? (openBlock(), createElementBlock("div", {
						key: 1,
						class: "bt-row-subtitle bt-truncate"
					}, toDisplayString$1(subtitle.value), 1)) : createCommentVNode("", true),
					createBaseVNode("div", { class: "bt-row-meta" }, [
						createBaseVNode("span", { class: "bt-visually-hidden" }, toDisplayString$1(unref(formatDay)(__props.version.time)), 1),
						createBaseVNode("span", { title: unref(formatExactly)(__props.version.time) }, toDisplayString$1(unref(formatTime)(__props.version.time)), 9, ["title"]),
						isCurrent.value ? (openBlock(), createElementBlock("strong", {
							key: 0,
							class: "bt-row-flag"
						}, toDisplayString$1(unref(t)("historyTab.current")), 1)) : createCommentVNode("", true),
						__props.version.pinned ? (openBlock(), createElementBlock("i", {
							key: 1,
							class: "pi pi-thumbtack",
							role: "img",
							"aria-label": unref(t)("historyTab.pinned")
						}, null, 8, ["aria-label"])) : createCommentVNode("", true),
						__props.runs?.[0] ? (openBlock(), createBlock(RunOutcome_default, {
							key: 2,
							run: __props.runs[0]
						}, null, 8, ["run"])) : createCommentVNode("", true),
						cause.value ? (openBlock(), createElementBlock("span", {
							key: 3,
							class: "bt-truncate"
						}, toDisplayString$1(cause.value), 1)) : createCommentVNode("", true)
					])
				]),
				pictured.value ? (openBlock(), createBlock(RunThumbnail_default, {
					key: 0,
					owner: pictured.value
				}, null, 8, ["owner"])) : createCommentVNode("", true),
				createBaseVNode("div", {
					class: "bt-row-actions",
					onClick: _cache[2] || (_cache[2] = withModifiers(() => {}, ["stop"]))
				}, [createVNode(BtButton_default, {
					"icon-only": "",
					icon: unref(tab).isActive ? "pi pi-replay" : "pi pi-external-link",
					label: unref(t)(`historyTab.actions.${unref(tab).isActive ? "restore" : "openInNewTab"}`),
					tabindex: __props.isActive ? 0 : -1,
					onClick: _cache[0] || (_cache[0] = ($event) => unref(restoreOnClick)($event, __props.version, !unref(tab).isActive))
				}, null, 8, [
					"icon",
					"label",
					"tabindex"
				]), createVNode(BtButton_default, {
					"icon-only": "",
					icon: "pi pi-ellipsis-h",
					"aria-haspopup": "menu",
					label: unref(t)("historyTab.versionActions"),
					tabindex: __props.isActive ? 0 : -1,
					onClick: _cache[1] || (_cache[1] = ($event) => emit("menu", $event))
				}, null, 8, ["label", "tabindex"])])
			], 64);
		};
	}
});
var VersionList_default = defineComponent({
	__name: "VersionList",
	props: {
		rows: {},
		runs: {},
		matches: {},
		query: {}
	},
	setup(__props, { expose: __expose }) {
		const HEIGHTS = {
			day: 28,
			version: 64,
			automatic: 32,
			seeds: 58
		};
		const tab = useHistoryTabStore();
		const id = useId();
		const scroller = useTemplateRef("scroller");
		const menu = useTemplateRef("menu");
		const { height, visible, reveal } = useWindowedRows(scroller, () => __props.rows, ({ kind }) => HEIGHTS[kind]);
		const activeKey = shallowRef();
		const activeRow = computed(() => {
			const shown = visible.value.map(({ row }) => row);
			return shown.find(({ key }) => key === activeKey.value) ?? shown.find(({ kind }) => kind !== "day");
		});
		function open(row) {
			activeKey.value = row.key;
			if (row.kind !== "version") tab.toggleFold(row.key);
			else if (!compareWithChosen(row.version)) tab.page = {
				kind: "details",
				versionId: row.version.id
			};
		}
		function showMenu(event, row) {
			activeKey.value = row.key;
			if (row.kind === "version") menu.value?.open(event, versionMenu(row.version));
		}
		function actionFor({ key, shiftKey }, row) {
			if (key === "Enter" || key === " ") return () => open(row);
			if (row.kind === "version") {
				if (key === "F2") return () => rename$1(row.version);
				if (key === "Delete") return () => remove(row.version);
				if (key === "ContextMenu" || key === "F10" && shiftKey) {
					const button = ".bt-row-active [aria-haspopup]";
					return () => scroller.value?.querySelector(button)?.click();
				}
			} else if (row.kind !== "day") {
				if (key === (row.isOpen ? "ArrowLeft" : "ArrowRight")) return () => open(row);
			}
			const target = moveFrom(__props.rows, __props.rows.indexOf(row), key);
			if (target === void 0) return void 0;
			return () => {
				activeKey.value = __props.rows[target]?.key;
				reveal(target);
				scroller.value?.focus();
			};
		}
		function onKeydown(event) {
			if (event.target !== scroller.value && ["Enter", " "].includes(event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
			const action = activeRow.value && actionFor(event, activeRow.value);
			if (!action) return;
			event.preventDefault();
			action();
		}
		__expose({ focus: () => scroller.value?.focus() });
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [createBaseVNode("div", {
				ref_key: "scroller",
				ref: scroller,
				class: "bt-versions",
				role: "tree",
				tabindex: "0",
				"aria-label": unref(t)("historyTab.versions"),
				"aria-activedescendant": activeRow.value && `${unref(id)}-${activeRow.value.key}`,
				onKeydown
			}, [createBaseVNode("div", {
				class: "bt-versions-track",
				style: normalizeStyle({ height: `${unref(height)}px` })
			}, [(openBlock(true), createElementBlock(Fragment, null, renderList(unref(visible), ({ row, top, height: size }) => {
				return openBlock(), createElementBlock(Fragment, { key: row.key }, [row.kind === "day" ? (openBlock(), createElementBlock("div", {
					key: 0,
					class: "bt-day",
					"aria-hidden": "true",
					style: normalizeStyle({
						top: `${top}px`,
						height: `${size}px`
					})
				}, toDisplayString$1(unref(formatDay)(row.time)), 5)) : (openBlock(), createElementBlock("div", {
					key: 1,
					id: `${unref(id)}-${row.key}`,
					class: normalizeClass(["bt-row", { "bt-row-active": row === activeRow.value }]),
					role: "treeitem",
					"aria-level": row.depth + 1,
					"aria-expanded": row.kind === "version" ? void 0 : row.isOpen,
					style: normalizeStyle({
						top: `${top}px`,
						height: `${size}px`,
						"--bt-depth": row.depth
					}),
					onClick: ($event) => open(row),
					onContextmenu: withModifiers(($event) => showMenu($event, row), ["prevent"])
				}, [row.kind === "version" ? (openBlock(), createBlock(VersionItem_default, {
					key: 0,
					version: row.version,
					runs: __props.runs.get(row.version.id),
					match: __props.matches?.get(row.version.id),
					query: __props.query,
					"is-active": row === activeRow.value,
					onMenu: ($event) => showMenu($event, row)
				}, null, 8, [
					"version",
					"runs",
					"match",
					"query",
					"is-active",
					"onMenu"
				])) : (openBlock(), createBlock(FoldItem_default, {
					key: 1,
					fold: row,
					runs: __props.runs
				}, null, 8, ["fold", "runs"]))], 46, [
					"id",
					"aria-level",
					"aria-expanded",
					"onClick",
					"onContextmenu"
				]))], 64);
			}), 128))], 4)], 40, ["aria-label", "aria-activedescendant"]), createVNode(BtMenu_default, {
				ref_key: "menu",
				ref: menu,
				label: unref(t)("historyTab.versionActions")
			}, null, 8, ["label"])], 64);
		};
	}
});
var VersionsPage_default = defineComponent({
	__name: "VersionsPage",
	props: {
		versions: {},
		runs: {},
		state: {}
	},
	emits: ["retry"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		const snapshots = useSnapshotStore();
		const tab = useHistoryTabStore();
		const menu = useTemplateRef("menu");
		const list = useTemplateRef("list");
		const { text, matches, isSearching, failure } = useVersionSearch({
			query: toRef$1(tab, "query"),
			historyId: toRef$1(tab, "historyId"),
			versions: toRef$1(() => __props.versions),
			runs: toRef$1(() => __props.runs)
		});
		const rows = computed(() => buildRows({
			versions: __props.versions,
			runs: __props.runs,
			filters: { ...tab.filters },
			found: matches.value,
			currentId: snapshots.currentVersionId,
			opened: tab.openFolds
		}));
		const listKey = computed(() => JSON.stringify([
			tab.historyId,
			text.value,
			tab.filters
		]));
		const searchState = computed(() => {
			if (!matches.value) return "";
			if (isSearching.value) return t("historyTab.searching");
			return t("historyTab.found", { n: rows.value.filter(({ kind }) => kind === "version").length });
		});
		function enterList(event) {
			if (event.isComposing) return;
			event.preventDefault();
			list.value?.focus();
		}
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtPanel_default, { title: unref(t)("historyTab.title") }, {
				actions: withCtx(() => [
					createVNode(BtButton_default, {
						icon: "pi pi-camera",
						"icon-only": "",
						label: unref(t)("historyTab.takeSnapshot"),
						disabled: !unref(tab).isActive,
						onClick: _cache[0] || (_cache[0] = ($event) => unref(attempt)(unref(takeSnapshot)))
					}, null, 8, ["label", "disabled"]),
					createVNode(BtButton_default, {
						icon: "pi pi-ellipsis-h",
						"icon-only": "",
						"aria-haspopup": "menu",
						label: unref(t)("historyTab.more"),
						onClick: _cache[1] || (_cache[1] = ($event) => menu.value?.open($event, unref(tabMenu)()))
					}, null, 8, ["label"]),
					createVNode(BtMenu_default, {
						ref_key: "menu",
						ref: menu,
						label: unref(t)("historyTab.more")
					}, null, 8, ["label"])
				]),
				toolbar: withCtx(() => [
					createVNode(HistoryPicker_default),
					createVNode(BtSearch_default, {
						modelValue: unref(tab).query,
						"onUpdate:modelValue": _cache[2] || (_cache[2] = ($event) => unref(tab).query = $event),
						label: unref(t)("historyTab.search"),
						"data-first-focus": "",
						onKeydown: withKeys(enterList, ["down"])
					}, null, 8, ["modelValue", "label"]),
					createVNode(FilterBar_default, { status: searchState.value }, null, 8, ["status"]),
					createVNode(HistoryNotices_default, { "search-failure": unref(failure) }, null, 8, ["search-failure"])
				]),
				footer: withCtx(() => [createVNode(StorageFooter_default, { versions: __props.versions.length }, null, 8, ["versions"])]),
				default: withCtx(() => [rows.value.length > 0 ? (openBlock(), createBlock(VersionList_default, {
					ref_key: "list",
					ref: list,
					key: listKey.value,
					rows: rows.value,
					runs: __props.runs,
					matches: unref(matches),
					query: unref(text)
				}, null, 8, [
					"rows",
					"runs",
					"matches",
					"query"
				])) : __props.state === "failed" ? (openBlock(), createBlock(BtState_default, {
					key: 1,
					kind: "failed",
					title: unref(t)("historyTab.failed"),
					hint: unref(t)("historyTab.failedHint")
				}, {
					default: withCtx(() => [createVNode(BtButton_default, {
						label: unref(t)("common.retry"),
						onClick: _cache[3] || (_cache[3] = ($event) => emit("retry"))
					}, null, 8, ["label"])]),
					_: 1
				}, 8, ["title", "hint"])) : __props.state === "loading" || unref(isSearching) ? (openBlock(), createBlock(BtState_default, {
					key: 2,
					kind: "loading",
					title: unref(t)(unref(isSearching) ? "historyTab.searching" : "common.loading")
				}, null, 8, ["title"])) : __props.versions.length > 0 ? (openBlock(), createBlock(BtState_default, {
					key: 3,
					icon: "pi pi-search",
					title: unref(t)("historyTab.noMatch"),
					hint: unref(t)("historyTab.noMatchHint")
				}, {
					default: withCtx(() => [createVNode(BtButton_default, {
						label: unref(t)("historyTab.showAll"),
						onClick: unref(tab).showAll
					}, null, 8, ["label", "onClick"])]),
					_: 1
				}, 8, ["title", "hint"])) : (openBlock(), createBlock(BtState_default, {
					key: 4,
					icon: "pi pi-history",
					title: unref(t)("historyTab.empty"),
					hint: unref(t)("historyTab.emptyHint")
				}, null, 8, ["title", "hint"]))]),
				_: 1
			}, 8, ["title"]);
		};
	}
});
var WorkflowsPage_default = defineComponent({
	__name: "WorkflowsPage",
	setup(__props) {
		const snapshots = useSnapshotStore();
		const tab = useHistoryTabStore();
		const query = shallowRef("");
		const groups = computed(() => {
			const text = query.value.trim().toLowerCase();
			const found = snapshots.histories.filter(({ name, path }) => `${name}\n${path}`.toLowerCase().includes(text));
			const byState = groupBy(found, stateOf);
			return HISTORY_STATES.flatMap((state) => {
				const histories = byState.get(state);
				return histories ? [{
					state,
					histories
				}] : [];
			});
		});
		function nameOf({ name, path }) {
			return path.slice(0, path.lastIndexOf("/") + 1) + name;
		}
		function describe({ updated, versions, bytes }) {
			const amounts = {
				count: formatNumber(versions),
				size: formatBytes(bytes)
			};
			return `${formatDay(updated)} · ${t("historyTab.usage", amounts, versions)}`;
		}
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtSubPanel_default, {
				title: unref(t)("historyTab.workflows"),
				"back-label": unref(t)("historyTab.back")
			}, {
				toolbar: withCtx(() => [createVNode(BtSearch_default, {
					modelValue: query.value,
					"onUpdate:modelValue": _cache[0] || (_cache[0] = ($event) => query.value = $event),
					label: unref(t)("historyTab.searchWorkflows")
				}, null, 8, ["modelValue", "label"])]),
				footer: withCtx(() => [createTextVNode(toDisplayString$1(unref(t)("historyTab.totalUsage", {
					browser: unref(formatBytes)(unref(snapshots).status.browserBytes),
					server: unref(formatBytes)(unref(snapshots).status.serverBytes)
				})), 1)]),
				default: withCtx(() => [(openBlock(true), createElementBlock(Fragment, null, renderList(groups.value, ({ state, histories }) => {
					return openBlock(), createElementBlock("div", {
						key: state,
						class: "bt-histories",
						role: "group",
						"aria-label": unref(t)(`historyTab.states.${state}`)
					}, [createBaseVNode("h3", { class: "bt-section-title" }, toDisplayString$1(unref(t)(`historyTab.states.${state}`)), 1), (openBlock(true), createElementBlock(Fragment, null, renderList(histories, (history) => {
						return openBlock(), createElementBlock("button", {
							key: history.id,
							type: "button",
							class: "bt-histories-item",
							title: history.path,
							"aria-current": history.id === unref(tab).historyId,
							onClick: ($event) => unref(tab).browse(history.id)
						}, [createBaseVNode("i", {
							class: normalizeClass(unref(STATE_ICONS)[state]),
							"aria-hidden": "true"
						}, null, 2), createBaseVNode("span", { class: "bt-histories-text" }, [createBaseVNode("span", { class: "bt-truncate" }, toDisplayString$1(nameOf(history)), 1), createBaseVNode("span", { class: "bt-histories-facts bt-muted bt-truncate" }, toDisplayString$1(describe(history)), 1)])], 8, [
							"title",
							"aria-current",
							"onClick"
						]);
					}), 128))], 8, ["aria-label"]);
				}), 128)), groups.value.length === 0 ? (openBlock(), createBlock(BtState_default, {
					key: 0,
					icon: "pi pi-folder-open",
					title: unref(t)("historyTab.noWorkflows"),
					hint: unref(t)("historyTab.noWorkflowsHint")
				}, null, 8, ["title", "hint"])) : createCommentVNode("", true)]),
				_: 1
			}, 8, ["title", "back-label"]);
		};
	}
});
var HistoryTab_default = defineComponent({
	__name: "HistoryTab",
	setup(__props) {
		const snapshots = useSnapshotStore();
		const tab = useHistoryTabStore();
		const browsed = useHistoryList(() => tab.isActive ? void 0 : tab.historyId);
		const versions = computed(() => tab.isActive ? snapshots.versions : browsed.versions.value);
		const state = computed(() => tab.isActive ? snapshots.listState : browsed.state.value);
		const runsByVersion = computed(() => groupBy(tab.isActive ? snapshots.runs : browsed.runs.value, (it) => it.versionId));
		const details = computed(() => {
			const { page } = tab;
			if (page?.kind !== "details") return void 0;
			const index = versions.value.findIndex(({ id }) => id === page.versionId);
			const version = versions.value[index];
			return version && {
				version,
				previous: versions.value[index + 1],
				runs: runsByVersion.value.get(version.id) ?? [],
				editNote: page.editNote
			};
		});
		const isCovered = computed(() => tab.page?.kind === "details" ? !!details.value : !!tab.page);
		const back = () => tab.page = void 0;
		const refresh = () => snapshots.refresh().catch(() => void 0);
		onMounted(refresh);
		whenever(() => tab.page && tab.page.kind !== "details", refresh);
		return (_ctx, _cache) => {
			return openBlock(), createBlock(FileDropZone_default, { "history-id": unref(tab).historyId }, {
				default: withCtx(() => [createBaseVNode("div", { class: "bt-history" }, [createVNode(VersionsPage_default, {
					class: normalizeClass({ "bt-history-covered": isCovered.value }),
					versions: versions.value,
					runs: runsByVersion.value,
					state: state.value,
					onRetry: _cache[0] || (_cache[0] = ($event) => unref(attempt)(unref(snapshots).refresh))
				}, null, 8, [
					"class",
					"versions",
					"runs",
					"state"
				]), details.value ? (openBlock(), createBlock(DetailsPage_default, mergeProps({ key: details.value.version.id }, details.value, { onBack: back }), null, 16)) : unref(tab).page?.kind === "workflows" ? (openBlock(), createBlock(WorkflowsPage_default, {
					key: 1,
					onBack: back
				})) : unref(tab).page?.kind === "tabSets" ? (openBlock(), createBlock(TabSetsPage_default, {
					key: 2,
					onBack: back
				})) : createCommentVNode("", true)])]),
				_: 1
			}, 8, ["history-id"]);
		};
	}
});
var TAB_ID = "backtrail-history";
function show$1(page) {
	useHistoryTabStore().page = page;
	showSidebarTab(TAB_ID);
}
function createHistoryTab() {
	return {
		sidebarTabs: [{
			id: TAB_ID,
			icon: "pi pi-history",
			title: () => t("historyTab.title"),
			component: HistoryTab_default
		}],
		commands: [
			{
				id: "Backtrail.History.BrowseWorkflows",
				icon: "pi pi-folder-open",
				run: () => show$1({ kind: "workflows" })
			},
			{
				id: "Backtrail.History.SaveTabSet",
				icon: "pi pi-th-large",
				run: saveOpenTabs
			},
			{
				id: "Backtrail.History.ShowTabSets",
				icon: "pi pi-th-large",
				run: () => show$1({ kind: "tabSets" })
			}
		]
	};
}
var historyApi = {
	...historyApi$1,
	...filesApi
};
function createHistory(app, ports) {
	return [
		createCapture(),
		createHistoryTab(),
		createCompare(app, ports),
		createRuns(ports),
		createFiles()
	];
}
var BtBoundary_default = defineComponent({
	__name: "BtBoundary",
	setup(__props) {
		const failure = ref();
		onErrorCaptured((error) => {
			failure.value = errorMessage(error);
		});
		return (_ctx, _cache) => {
			return failure.value === void 0 ? renderSlot(_ctx.$slots, "default", {}, void 0, void 0, 0) : (openBlock(), createBlock(BtState_default, {
				key: 1,
				kind: "failed",
				title: unref(t)("common.panelFailed"),
				hint: failure.value
			}, {
				default: withCtx(() => [createVNode(BtButton_default, {
					label: unref(t)("common.retry"),
					onClick: _cache[0] || (_cache[0] = ($event) => failure.value = void 0)
				}, null, 8, ["label"])]),
				_: 1
			}, 8, ["title", "hint"]));
		};
	}
});
var HostPanels_default = defineComponent({
	__name: "HostPanels",
	props: { overlays: {} },
	setup(__props) {
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [(openBlock(true), createElementBlock(Fragment, null, renderList(unref(openPanels), ([panel, container]) => {
				return openBlock(), createBlock(Teleport, {
					key: panel.id,
					to: container
				}, [createVNode(BtBoundary_default, null, {
					default: withCtx(() => [(openBlock(), createBlock(resolveDynamicComponent(panel.component)))]),
					_: 2
				}, 1024)], 8, ["to"]);
			}), 128)), (openBlock(true), createElementBlock(Fragment, null, renderList(__props.overlays, (overlay, at) => {
				return openBlock(), createBlock(resolveDynamicComponent(overlay), { key: at });
			}), 128))], 64);
		};
	}
});
var languages = ["en", "zh"];
function createLanguageLoader(read) {
	const loaded = new Set();
	let wanted;
	async function load(language) {
		if (loaded.has(language)) return;
		try {
			setTexts(language, await read(language));
			loaded.add(language);
		} catch (error) {
			logError(`The texts for "${language}" could not be loaded.`, error);
		}
	}
	return async (code) => {
		wanted = languages.find((language) => language === code) ?? "en";
		await Promise.all([...new Set(["en", wanted])].map(load));
		if (loaded.has(wanted)) locale.value = wanted;
	};
}
var SETTING = "Comfy.Locale";
async function fetchTexts(language) {
	const url = new URL(`texts/${language}.json`, import.meta.url);
	return await expectOk(await fetch(url, { cache: "no-cache" }), url.pathname).json();
}
function followHostLanguage() {
	const load = createLanguageLoader(fetchTexts);
	let code = hostSetting(SETTING);
	onHostSettingChanged(SETTING, (next) => void load(code = next));
	onReconnected(() => void load(code));
	return load(code);
}
var LONGEST_TEXTS_WAIT = 2e3;
function describeCommand(command) {
	return {
		id: command.id,
		icon: command.icon,
		label: englishLabel(command.id),
		function: () => attempt(command.run)
	};
}
function describeButtons({ commands = [], buttons }) {
	return (buttons?.() ?? []).flatMap((id) => commands.filter((command) => command.id === id)).map((command) => ({
		icon: command.icon,
		get tooltip() {
			return shownLabel(command.id);
		},
		onClick: () => attempt(command.run)
	}));
}
function describeMenuItem({ label, run }) {
	return {
		content: label,
		callback: () => void attempt(run)
	};
}
function describeMenus(parts) {
	return {
		getNodeMenuItems: ({ id, graph }) => {
			const node = {
				id: String(id),
				graph: !graph || graph.isRootGraph ? null : graph.id
			};
			return parts.flatMap((part) => part.nodeMenu?.(node) ?? []).map(describeMenuItem);
		},
		getCanvasMenuItems: () => parts.flatMap((part) => part.canvasMenu?.() ?? []).map(describeMenuItem)
	};
}
function describe(parts) {
	const commands = parts.flatMap((part) => part.commands ?? []);
	return {
		settings: parts.flatMap((part) => part.settings ?? []).reverse().map((setting) => setting.describe()),
		commands: commands.map(describeCommand),
		keybindings: commands.flatMap(({ id, keys }) => keys ? [{
			commandId: id,
			combo: keys
		}] : []),
		bottomPanelTabs: parts.flatMap((part) => part.bottomTabs ?? []).map(describePanel),
		...describeMenus(parts)
	};
}
function reportFailure(feature, error) {
	logError(`${feature} could not start.`, error);
	const detail = t("common.startFailedDetail", {
		feature: t(`settingsCategories.${feature}`),
		reason: errorMessage(error)
	});
	toast("error", t("common.startFailed"), detail);
}
function create(feature, app) {
	try {
		return [feature(app)].flat();
	} catch (error) {
		return [{ start: () => Promise.reject(error) }];
	}
}
function registerExtension(features) {
	const textsLoaded = Promise.resolve().then(followHostLanguage);
	const overlays = shallowReactive([]);
	const app = createApp(HostPanels_default, { overlays });
	app.config.errorHandler = (error) => logError("A component failed.", error);
	app.use(createPinia());
	const parts = Object.entries(features).flatMap(([name, feature]) => create(feature, app).map((part) => ({
		name,
		part
	})));
	async function show(part) {
		await whenHostHasStarted();
		part.sidebarTabs?.forEach(addSidebarTab);
		part.bottomTabs?.forEach(followBottomTitle);
		overlays.push(...part.overlays ?? []);
	}
	async function start(name, part) {
		try {
			await Promise.all([show(part), part.start?.()]);
		} catch (error) {
			reportFailure(name, error);
		}
	}
	comfyApp().registerExtension({
		name: "Backtrail",
		...extensionHooks,
		...describe(parts.map(({ part }) => part)),
		get actionBarButtons() {
			if (!hasOwnSidebarTab()) return [];
			return parts.flatMap(({ part }) => describeButtons(part));
		},
		async setup() {
			await Promise.race([textsLoaded, promiseTimeout(LONGEST_TEXTS_WAIT)]);
			const root = document.body.appendChild(document.createElement("div"));
			root.className = "bt-root";
			whenHostHasStarted().then(() => app.mount(root));
			followInput();
			for (const { name, part } of parts) start(name, part);
		}
	});
}
function isAsExpected(router) {
	const history = router?.options?.history;
	return typeof history?.destroy === "function" && typeof history.base === "string" && !history.base.includes("#") && [
		"push",
		"replace",
		"state",
		"location"
	].every((name) => Object.getOwnPropertyDescriptor(history, name)?.configurable);
}
function addressBeforeUserPicker(state) {
	const [load] = performance.getEntriesByType("navigation");
	const cameFromPicker = String(state.back).startsWith("/user-select");
	return load && cameFromPicker ? new URL(load.name) : void 0;
}
function detachHostRouter() {
	const router = hostGlobals().$router;
	if (!isAsExpected(router)) return void 0;
	const { history } = router.options;
	let { location, state } = history;
	const asked = addressBeforeUserPicker(state);
	const remember = (to, data) => {
		location = to;
		state = { ...data };
	};
	history.destroy();
	Object.defineProperties(history, {
		push: { value: remember },
		replace: { value: remember },
		location: { get: () => location },
		state: { get: () => state }
	});
	for (const method of ["push", "replace"]) {
		const navigate = router[method];
		router[method] = async (to) => typeof to === "string" && to.startsWith("#") ? void 0 : navigate(to);
	}
	return {
		base: history.base,
		query: () => router.currentRoute.value.query,
		onChange: (listener) => void router.afterEach(() => listener()),
		addressBeforeUserPicker: asked
	};
}
function rootGraph() {
	return comfyApp().rootGraph;
}
function liveCanvas() {
	return comfyApp().canvas;
}
function liveNode(nodeId) {
	return findNode(liveCanvas().graph, nodeId);
}
function readOutline() {
	const { id, nodes, subgraphs } = rootGraph();
	return {
		id,
		nodes,
		definitions: { subgraphs: [...subgraphs.values()] }
	};
}
function openGraphId() {
	const { graph } = liveCanvas();
	return graph === rootGraph() ? null : graph.id;
}
function hasLastingRootId(workflow) {
	const { originalContent } = hostWorkflowOf(workflow);
	return originalContent?.includes(rootGraph().id) ?? false;
}
function setBreadcrumb(trail) {
	const navigation = privateStore("subgraphNavigation");
	const ids = trail.map(({ subgraph }) => subgraph.id);
	if (navigation?.exportState().join() !== ids.join()) navigation?.restoreState(ids);
}
async function openTrail(trail) {
	const canvas = liveCanvas();
	const navigation = privateStore("subgraphNavigation");
	const instances = trail.map(({ instance }) => instance);
	const target = instances.at(-1)?.subgraph ?? rootGraph();
	if (navigation && "currentHostPath" in navigation) {
		const open = navigation.currentHostPath?.map(String) ?? [];
		const fork = instances.findIndex(({ id }, at) => String(id) !== open[at]);
		const shared = fork < 0 ? instances.length : fork;
		canvas.setGraph(instances[shared - 1]?.subgraph ?? rootGraph());
		for (const instance of instances.slice(shared)) if (instance.subgraph) canvas.openSubgraph(instance.subgraph, instance);
	} else if (canvas.graph !== target) canvas.setGraph(target);
	await Promise.resolve();
	if (canvas.graph === target) setBreadcrumb(trail);
}
function selectNode(nodeId) {
	const node = liveNode(nodeId);
	if (node) liveCanvas().selectItems([node]);
}
function focusCanvas() {
	if (!isModalOpen()) liveCanvas().canvas.focus({ preventScroll: true });
}
var finite = pipe(number(), finite$1());
var placeSchema = object({
	workflow: string(),
	trail: array(object({
		instance: string(),
		graph: string(),
		name: string()
	})),
	node: optional(object({
		id: string(),
		title: string()
	})),
	view: optional(object({
		x: finite,
		y: finite,
		scale: pipe(finite, gtValue(0))
	}))
});
function graphOf(place) {
	return place.trail.at(-1)?.graph ?? null;
}
function instancesOf(place) {
	return place.trail.map(({ instance }) => instance);
}
function isSameSpot(a, b) {
	return a.workflow === b.workflow && graphOf(a) === graphOf(b) && instancesOf(a).join(":") === instancesOf(b).join(":");
}
function workflowName(path) {
	return path.replace(/^.*\//, "").replace(/(\.app)?\.json$/, "");
}
function namesOf({ workflow, trail, node }) {
	const names = [workflowName(workflow), ...trail.map(({ name }) => name)];
	return node ? [...names, node.title] : names;
}
function pathText(names) {
	return names.join(" › ");
}
function describeTrail(trail) {
	return trail.map(({ instance, subgraph }) => ({
		instance: String(instance.id),
		graph: subgraph.id,
		name: String(subgraph.name)
	}));
}
function placeAt(workflow, outline, trail, nodeId) {
	const place = {
		workflow,
		trail: describeTrail(trail)
	};
	const graph = trail.at(-1)?.subgraph ?? outline;
	const node = nodeId === void 0 ? void 0 : findNode(graph, nodeId);
	if (!node) return place;
	const title = displayTitle(nodeTitle(node, definitionsOf(outline)));
	return {
		...place,
		node: {
			id: String(node.id),
			title
		}
	};
}
function followInstances(outline, instanceIds) {
	const definitions = definitionsOf(outline);
	const trail = [];
	for (const id of instanceIds) {
		const instance = findNode(trail.at(-1)?.subgraph ?? outline, id);
		const subgraph = instance && definitions.get(instance.type);
		if (!instance || !subgraph) break;
		trail.push({
			instance,
			subgraph
		});
	}
	return trail;
}
function trailTo(outline, graph, ways = []) {
	if (graph === null) return [];
	for (const way of ways) {
		const trail = followInstances(outline, way);
		const depth = trail.findLastIndex(({ subgraph }) => subgraph.id === graph);
		if (depth >= 0) return trail.slice(0, depth + 1);
	}
	return shortestTrails(outline).get(graph);
}
function nearestTrail(outline, place) {
	for (const { graph } of place.trail.toReversed()) {
		const trail = trailTo(outline, graph, [instancesOf(place)]);
		if (trail) return trail;
	}
	return [];
}
function instanceLeft(from, to) {
	return isSameSpot({
		...from,
		trail: from.trail.slice(0, to.trail.length)
	}, to) ? from.trail[to.trail.length]?.instance : void 0;
}
var PARAMETERS = [
	"workflow",
	"node",
	"via"
];
function addressOf(place, outline, isSaved) {
	const instances = instancesOf(place);
	const address = { graph: graphOf(place) ?? outline.id };
	if (isSaved) address.workflow = place.workflow;
	if (place.node) address.node = [...instances, place.node.id].join(":");
	else {
		const shortest = describeTrail(trailTo(outline, graphOf(place)) ?? []);
		const via = instances.join(":");
		if (via !== instancesOf({ trail: shortest }).join(":")) address.via = via;
	}
	return address;
}
function linkTo(base, address) {
	const query = PARAMETERS.flatMap((name) => {
		const value = address[name];
		if (value === void 0) return [];
		return `${name}=${encodeURIComponent(value).replaceAll("%3A", ":")}`;
	});
	const hash = address.graph ? `#${encodeURIComponent(address.graph)}` : "";
	return `${base}/?${query.join("&")}${hash}`;
}
function resolveAddress(outline, { graph, node, via }) {
	const nodeWay = node?.split(":").slice(0, -1) ?? [];
	const viaWay = via?.split(":") ?? [];
	const viaTrail = followInstances(outline, viaWay);
	const placed = node ? resolveExecutionId(outline, node) : void 0;
	const graphTrail = graph ? trailTo(outline, graph === outline.id ? null : graph, [viaWay, nodeWay]) : void 0;
	const wrong = [];
	if (graph && !graphTrail) wrong.push("graph");
	if (node && !placed) wrong.push("node");
	if (viaTrail.length < viaWay.length) wrong.push("via");
	if (placed) return {
		trail: placed.trail,
		nodeId: String(placed.node.id),
		wrong
	};
	const nearest = via ? viaTrail : followInstances(outline, nodeWay);
	return {
		trail: graphTrail ?? nearest,
		wrong
	};
}
var TITLE_HEIGHT = 30;
var COLLAPSED_WIDTH = 120;
var MIN_SCALE = .1;
var FILL = .7;
var pendingFrame = 0;
function readView() {
	const { scale, offset } = liveCanvas().ds;
	return {
		x: innerWidth / 2 / scale - offset[0],
		y: innerHeight / 2 / scale - offset[1],
		scale
	};
}
function showView({ x, y, scale }) {
	const canvas = liveCanvas();
	const { graph } = canvas;
	const apply = () => {
		if (canvas.graph !== graph) return;
		canvas.ds.scale = scale;
		canvas.ds.offset = [innerWidth / 2 / scale - x, innerHeight / 2 / scale - y];
		canvas.setDirty(true, true);
	};
	apply();
	cancelAnimationFrame(pendingFrame);
	pendingFrame = requestAnimationFrame(apply);
}
function uncoveredArea() {
	const area = document.querySelector(".graph-canvas-panel")?.getBoundingClientRect();
	const { left, top } = liveCanvas().canvas.getBoundingClientRect();
	return area?.width && area.height ? new DOMRect(area.x - left, 0, area.width, area.bottom - top) : new DOMRect(0, 0, innerWidth, innerHeight);
}
function viewOf([x, y, width, height]) {
	const area = uncoveredArea();
	const fit = FILL * Math.min(area.width / width, area.height / height);
	const scale = Math.max(MIN_SCALE, Math.min(1, fit));
	return {
		x: x + width / 2 + (innerWidth / 2 - area.x - area.width / 2) / scale,
		y: y + height / 2 + (innerHeight / 2 - area.y - area.height / 2) / scale,
		scale
	};
}
function isInView([x, y, width, height]) {
	const { scale, offset } = liveCanvas().ds;
	const area = uncoveredArea();
	const left = (x + offset[0]) * scale;
	const top = (y + offset[1]) * scale;
	return left < area.right && top < area.bottom && left + width * scale > area.left && top + height * scale > area.top;
}
function boundsOf({ pos, size, flags }) {
	const [width, height] = flags?.collapsed ? [COLLAPSED_WIDTH, 0] : size;
	return [
		pos[0],
		pos[1] - TITLE_HEIGHT,
		width,
		height + TITLE_HEIGHT
	];
}
function nodeBounds(nodeId) {
	const node = liveNode(nodeId);
	return node && boundsOf(node);
}
function viewWithNodes() {
	const all = liveCanvas().graph.nodes.map(boundsOf);
	if (all.length === 0 || all.some(isInView)) return readView();
	const left = Math.min(...all.map(([x]) => x));
	const top = Math.min(...all.map(([, y]) => y));
	const right = Math.max(...all.map(([x, , width]) => x + width));
	const bottom = Math.max(...all.map(([, y, , height]) => y + height));
	return viewOf([
		left,
		top,
		right - left,
		bottom - top
	]);
}
function readPlace(ways = [], nodeId) {
	const workflow = activeWorkflow();
	const outline = readOutline();
	const trail = trailTo(outline, openGraphId(), ways);
	if (!workflow || !trail) return void 0;
	return {
		...placeAt(workflow.path, outline, trail, nodeId),
		view: readView()
	};
}
function isOnCanvas(place) {
	return activeWorkflow()?.path === place.workflow && openGraphId() === graphOf(place);
}
async function enterWorkflow(workflow) {
	if (workflow === activeWorkflow()) return;
	await switchToWorkflow(workflow);
	await promiseTimeout(0);
}
async function showTarget(target) {
	const { trail, nodeId, view } = target;
	await openTrail(trail);
	const bounds = target.bounds ?? (nodeId === void 0 ? void 0 : nodeBounds(nodeId));
	showView(view ?? (bounds ? viewOf(bounds) : viewWithNodes()));
	if (nodeId !== void 0) selectNode(nodeId);
	return readPlace([trail.map(({ instance }) => String(instance.id))], nodeId);
}
function markInstanceLeft(from, to) {
	const instance = instanceLeft(from, to);
	if (instance !== void 0) flashNode(graphOf(to), instance);
	return instance;
}
function finishHostMove(from, to) {
	setBreadcrumb(trailTo(readOutline(), graphOf(to), [instancesOf(to)]) ?? []);
	const instance = markInstanceLeft(from, to);
	const bounds = instance === void 0 ? void 0 : nodeBounds(instance);
	if (bounds && !isInView(bounds)) showView(viewOf(bounds));
}
var MAX_QUOTED = 200;
function reportMissing(what, name = "") {
	const quoted = name.length > MAX_QUOTED ? `${name.slice(0, MAX_QUOTED)}…` : name;
	toast("warn", t("navigation.missing.title"), t(`navigation.missing.${what}`, { name: quoted }));
}
function openTabAt(path) {
	return openWorkflows().find((workflow) => workflow.path === path);
}
function tabWithGraph(graph) {
	return [activeWorkflow(), ...openWorkflows()].find((tab) => {
		const state = tab && tab === activeWorkflow() ? readOutline() : tab?.state;
		return state && (state.id === graph || definitionsOf(state).has(graph));
	});
}
async function toAddress(address) {
	const { workflow: path, graph, node, via } = address;
	const workflow = path ? await findSavedWorkflow(path) : graph && tabWithGraph(graph) || activeWorkflow();
	if (!workflow) return path ? void reportMissing("workflow", path) : void 0;
	await enterWorkflow(workflow);
	const { wrong, ...target } = resolveAddress(readOutline(), address);
	for (const part of wrong) if (!(part === "graph" && path && !hasLastingRootId(workflow))) reportMissing(part, {
		graph,
		node,
		via
	}[part]);
	return showTarget(target);
}
async function enterPath(path) {
	const workflow = openTabAt(path) ?? await findSavedWorkflow(path);
	if (workflow) await enterWorkflow(workflow);
	else reportMissing("closed", workflowName(path));
	return workflow !== void 0;
}
async function toWorkflow(path) {
	await enterPath(path);
}
async function toPlace(place, bounds) {
	if (!await enterPath(place.workflow)) return void 0;
	const trail = nearestTrail(readOutline(), place);
	if ((trail.at(-1)?.subgraph.id ?? null) !== graphOf(place)) {
		reportMissing("subgraph", place.trail.at(-1)?.name);
		return showTarget({ trail });
	}
	return showTarget({
		trail,
		nodeId: place.node?.id,
		view: place.view,
		bounds
	});
}
async function toNode({ executionId, workflow = activeWorkflow() }) {
	if (!workflow?.isOpen && !workflow?.isSaved) {
		reportMissing("closed", workflow?.name);
		return;
	}
	await enterWorkflow(workflow);
	const placed = resolveExecutionId(readOutline(), executionId);
	if (!placed) return void reportMissing("node", executionId);
	return showTarget({
		trail: placed.trail,
		nodeId: String(placed.node.id)
	});
}
function watchCanvasMoves(listener) {
	let move;
	let timer;
	function hold() {
		clearTimeout(timer);
		timer = void 0;
		return move ??= {
			leftView: readView(),
			opened: [],
			loaded: false
		};
	}
	function report() {
		const finished = timer === void 0 ? void 0 : move;
		clearTimeout(timer);
		move = timer = void 0;
		if (finished) listener(finished);
	}
	function reportSoon() {
		const held = hold();
		timer = setTimeout(report);
		return held;
	}
	function onCanvasEvent(type, handle) {
		const forward = (event) => {
			if (event.target !== liveCanvas().canvas) return;
			handle(event.detail);
		};
		useEventListener(window, type, forward, { capture: true });
	}
	onCanvasEvent("litegraph:set-graph", reportSoon);
	onCanvasEvent("subgraph-opened", ({ fromNode }) => reportSoon().opened.push(String(fromNode.id)));
	useEventListener(comfyApi(), "graphChanged", () => {
		if (!move) reportSoon();
	});
	const loading = () => void (hold().loaded = true);
	onHostHook("beforeLoadGraph", loading);
	onHostHook("beforeConfigureGraph", loading);
	onHostHook("afterConfigureGraph", loading);
	hostWorkflowStore().$onAction(({ name, after }) => {
		if (name !== "openWorkflow") return;
		loading();
		after(reportSoon);
	}, true);
	return report;
}
var isAbsolutePath = (path) => path.startsWith("/");
function isRouteComponent(component) {
	return typeof component === "object" || "displayName" in component || "props" in component || "__vccOpts" in component;
}
function isESModule(obj) {
	return obj.__esModule || obj[Symbol.toStringTag] === "Module" || obj.default && isRouteComponent(obj.default);
}
var assign = Object.assign;
function applyToParams(fn, params) {
	const newParams = {};
	for (const key in params) {
		const value = params[key];
		newParams[key] = isArray(value) ? value.map(fn) : fn(value);
	}
	return newParams;
}
var noop = () => {};
var isArray = Array.isArray;
function mergeOptions(defaults, partialOptions) {
	const options = {};
	for (const key in defaults) options[key] = key in partialOptions ? partialOptions[key] : defaults[key];
	return options;
}
var NavigationFailureSymbol = Symbol("");
function createRouterError(type, params) {
	return assign(new Error(), {
		type,
		[NavigationFailureSymbol]: true
	}, params);
}
function isNavigationFailure(error, type) {
	return error instanceof Error && NavigationFailureSymbol in error && (type == null || !!(error.type & type));
}
var routerKey = Symbol("");
var routeLocationKey = Symbol("");
var HASH_RE = /#/g;
var AMPERSAND_RE = /&/g;
var SLASH_RE = /\//g;
var EQUAL_RE = /=/g;
var IM_RE = /\?/g;
var PLUS_RE = /\+/g;
var APOSTROPHE_RE = /'/g;
var ENC_BRACKET_OPEN_RE = /%5B/g;
var ENC_BRACKET_CLOSE_RE = /%5D/g;
var ENC_CARET_RE = /%5E/g;
var ENC_BACKTICK_RE = /%60/g;
var ENC_CURLY_OPEN_RE = /%7B/g;
var ENC_PIPE_RE = /%7C/g;
var ENC_CURLY_CLOSE_RE = /%7D/g;
var ENC_SPACE_RE = /%20/g;
function commonEncode(text) {
	return text == null ? "" : encodeURI("" + text).replace(ENC_PIPE_RE, "|").replace(ENC_BRACKET_OPEN_RE, "[").replace(ENC_BRACKET_CLOSE_RE, "]");
}
function encodeHash(text) {
	return commonEncode(text).replace(ENC_CURLY_OPEN_RE, "{").replace(ENC_CURLY_CLOSE_RE, "}").replace(ENC_CARET_RE, "^");
}
function encodeQueryValue(text) {
	return commonEncode(text).replace(PLUS_RE, "%2B").replace(ENC_SPACE_RE, "+").replace(HASH_RE, "%23").replace(AMPERSAND_RE, "%26").replace(APOSTROPHE_RE, "%27").replace(ENC_BACKTICK_RE, "`").replace(ENC_CURLY_OPEN_RE, "{").replace(ENC_CURLY_CLOSE_RE, "}").replace(ENC_CARET_RE, "^");
}
function encodeQueryKey(text) {
	return encodeQueryValue(text).replace(EQUAL_RE, "%3D");
}
function encodePath(text) {
	return commonEncode(text).replace(HASH_RE, "%23").replace(IM_RE, "%3F");
}
function encodeParam(text) {
	return encodePath(text).replace(SLASH_RE, "%2F");
}
function decode(text) {
	if (text == null) return null;
	try {
		return decodeURIComponent("" + text);
	} catch {}
	return "" + text;
}
var TRAILING_SLASH_RE = /\/$/;
var removeTrailingSlash = (path) => path.replace(TRAILING_SLASH_RE, "");
function parseURL(parseQuery, location, currentLocation = "/") {
	let path, query = {}, searchString = "", hash = "";
	const hashPos = location.indexOf("#");
	let searchPos = location.indexOf("?");
	searchPos = hashPos >= 0 && searchPos > hashPos ? -1 : searchPos;
	if (searchPos >= 0) {
		path = location.slice(0, searchPos);
		searchString = location.slice(searchPos, hashPos > 0 ? hashPos : location.length);
		query = parseQuery(searchString.slice(1));
	}
	if (hashPos >= 0) {
		path = path != null ? path : location.slice(0, hashPos);
		hash = location.slice(hashPos, location.length);
	}
	path = resolveRelativePath(path != null ? path : location, currentLocation);
	return {
		fullPath: path + searchString + hash,
		path,
		query,
		hash: decode(hash)
	};
}
function stringifyURL(stringifyQuery, location) {
	const query = location.query ? stringifyQuery(location.query) : "";
	return location.path + (query && "?") + query + (location.hash || "");
}
function stripBase(pathname, base) {
	if (!base || !pathname.toLowerCase().startsWith(base.toLowerCase())) return pathname;
	return pathname.slice(base.length) || "/";
}
function isSameRouteLocation(stringifyQuery, a, b) {
	const aLastIndex = a.matched.length - 1;
	const bLastIndex = b.matched.length - 1;
	return aLastIndex > -1 && aLastIndex === bLastIndex && isSameRouteRecord(a.matched[aLastIndex], b.matched[bLastIndex]) && isSameRouteLocationParams(a.params, b.params) && stringifyQuery(a.query) === stringifyQuery(b.query) && a.hash === b.hash;
}
function isSameRouteRecord(a, b) {
	return (a.aliasOf || a) === (b.aliasOf || b);
}
function isSameRouteLocationParams(a, b) {
	if (Object.keys(a).length !== Object.keys(b).length) return false;
	for (var key in a) if (!isSameRouteLocationParamsValue(a[key], b[key])) return false;
	return true;
}
function isSameRouteLocationParamsValue(a, b) {
	return isArray(a) ? isEquivalentArray(a, b) : isArray(b) ? isEquivalentArray(b, a) : (a && a.valueOf()) === (b && b.valueOf());
}
function isEquivalentArray(a, b) {
	return isArray(b) ? a.length === b.length && a.every((value, i) => value === b[i]) : a.length === 1 && a[0] === b;
}
function resolveRelativePath(to, from) {
	if (isAbsolutePath(to)) return to;
	if (!to) return from;
	const fromSegments = from.split("/");
	const toSegments = to.split("/");
	const lastToSegment = toSegments[toSegments.length - 1];
	if (lastToSegment === ".." || lastToSegment === ".") toSegments.push("");
	let position = fromSegments.length - 1;
	let toPosition;
	let segment;
	for (toPosition = 0; toPosition < toSegments.length; toPosition++) {
		segment = toSegments[toPosition];
		if (segment === ".") continue;
		if (segment === "..") {
			if (position > 1) position--;
		} else break;
	}
	return fromSegments.slice(0, position).join("/") + "/" + toSegments.slice(toPosition).join("/");
}
var START_LOCATION_NORMALIZED = {
	path: "/",
	name: void 0,
	params: {},
	query: {},
	hash: "",
	fullPath: "/",
	matched: [],
	meta: {},
	redirectedFrom: void 0
};
function isRouteLocation(route) {
	return typeof route === "string" || route && typeof route === "object";
}
function isRouteName(name) {
	return typeof name === "string" || typeof name === "symbol";
}
var isBrowser = typeof document !== "undefined";
function normalizeBase(base) {
	if (!base) {
		if (isBrowser) {
			const baseEl = document.querySelector("base");
			base = baseEl && baseEl.getAttribute("href") || "/";
			base = base.replace(/^\w+:\/\/[^/]+/, "");
		} else base = "/";
	}
	if (base[0] !== "/" && base[0] !== "#") base = "/" + base;
	return removeTrailingSlash(base);
}
var BEFORE_HASH_RE = /^[^#]+#/;
function createHref(base, location) {
	return base.replace(BEFORE_HASH_RE, "#") + location;
}
function getElementPosition(el, offset) {
	const docRect = document.documentElement.getBoundingClientRect();
	const elRect = el.getBoundingClientRect();
	return {
		behavior: offset.behavior,
		left: elRect.left - docRect.left - (offset.left || 0),
		top: elRect.top - docRect.top - (offset.top || 0)
	};
}
function scrollToPosition(position) {
	let scrollToOptions;
	if ("el" in position) {
		const positionEl = position.el;
		const isIdSelector = typeof positionEl === "string" && positionEl.startsWith("#");
		const el = typeof positionEl === "string" ? isIdSelector ? document.getElementById(positionEl.slice(1)) : document.querySelector(positionEl) : positionEl;
		if (!el) return;
		scrollToOptions = getElementPosition(el, position);
	} else scrollToOptions = position;
	if ("scrollBehavior" in document.documentElement.style) window.scrollTo(scrollToOptions);
	else window.scrollTo(scrollToOptions.left != null ? scrollToOptions.left : window.scrollX, scrollToOptions.top != null ? scrollToOptions.top : window.scrollY);
}
var scrollPositions = {};
function getScrollKey(path, delta) {
	const position = history.state?.position ?? window.navigation?.currentEntry?.index;
	return (position == null ? -1 : position - delta) + path;
}
function saveScrollPosition(path, delta = 0) {
	if (history.scrollRestoration === "manual") scrollPositions[getScrollKey(path, delta)] = {
		left: window.scrollX,
		top: window.scrollY
	};
}
function getSavedScrollPosition(path) {
	const key = getScrollKey(path, 0);
	const scroll = scrollPositions[key];
	delete scrollPositions[key];
	return scroll;
}
function invalidateScrollPositions(position, replace = false) {
	for (const key in scrollPositions) {
		const entryPosition = parseInt(key, 10);
		if (entryPosition === position || !replace && entryPosition > position) delete scrollPositions[key];
	}
}
function createCurrentLocation(base, location) {
	const { pathname, search, hash } = location;
	const hashPos = base.indexOf("#");
	if (hashPos > -1) {
		let slicePos = hash.includes(base.slice(hashPos)) ? base.slice(hashPos).length : 1;
		let pathFromHash = hash.slice(slicePos);
		if (pathFromHash[0] !== "/") pathFromHash = "/" + pathFromHash;
		return stripBase(pathFromHash, "");
	}
	return stripBase(pathname, base) + search + hash;
}
function useHistoryListeners(base, historyState, currentLocation, replace) {
	let listeners = [];
	let teardowns = [];
	let pauseState = null;
	const popStateHandler = ({ state }) => {
		const to = createCurrentLocation(base, location);
		const from = currentLocation.value;
		const fromState = historyState.value;
		let delta = 0;
		if (state) {
			currentLocation.value = to;
			historyState.value = state;
			if (pauseState && pauseState === from) {
				pauseState = null;
				return;
			}
			delta = fromState ? state.position - fromState.position : 0;
		} else {
			historyState.value = assign({}, fromState, {
				back: from,
				forward: null,
				position: fromState.position + 1
			});
			replace(to);
		}
		listeners.forEach((listener) => {
			listener(currentLocation.value, from, {
				delta,
				type: "pop",
				direction: delta ? delta > 0 ? "forward" : "back" : ""
			});
		});
	};
	function pauseListeners() {
		pauseState = currentLocation.value;
	}
	function listen(callback) {
		listeners.push(callback);
		const teardown = () => {
			const index = listeners.indexOf(callback);
			if (index > -1) listeners.splice(index, 1);
		};
		teardowns.push(teardown);
		return teardown;
	}
	function pageHideListener() {
		saveScrollPosition(currentLocation.value);
	}
	function destroy() {
		for (const teardown of teardowns) teardown();
		teardowns = [];
		window.removeEventListener("popstate", popStateHandler);
		window.removeEventListener("pagehide", pageHideListener);
	}
	window.addEventListener("popstate", popStateHandler);
	window.addEventListener("pagehide", pageHideListener);
	return {
		pauseListeners,
		listen,
		destroy
	};
}
function buildState(back, current, forward, replaced = false) {
	return {
		back,
		current,
		forward,
		replaced,
		position: window.history.length
	};
}
function useHistoryStateNavigation(base) {
	const { history, location } = window;
	const currentLocation = { value: createCurrentLocation(base, location) };
	const historyState = { value: history.state };
	if (!historyState.value) changeLocation(currentLocation.value, {
		back: null,
		current: currentLocation.value,
		forward: null,
		position: history.length - 1,
		replaced: true
	}, true);
	function changeLocation(to, state, replace) {
		const hashIndex = base.indexOf("#");
		const url = hashIndex > -1 ? (location.host && document.querySelector("base") ? base : base.slice(hashIndex)) + to : "/." + base + to;
		try {
			history[replace ? "replaceState" : "pushState"](state, "", url);
			historyState.value = state;
		} catch (err) {
			console.error(err);
			location[replace ? "replace" : "assign"](url);
		}
	}
	function replace(to, data) {
		const state = assign({}, history.state, buildState(historyState.value.back, to, historyState.value.forward, true), data, { position: historyState.value.position });
		changeLocation(to, state, true);
		invalidateScrollPositions(state.position, true);
		currentLocation.value = to;
	}
	function push(to, data) {
		const currentState = assign({}, historyState.value, history.state, { forward: to });
		changeLocation(currentState.current, currentState, true);
		invalidateScrollPositions(currentState.position);
		saveScrollPosition(currentState.current);
		changeLocation(to, assign({}, buildState(currentLocation.value, to, null), { position: currentState.position + 1 }, data), false);
		currentLocation.value = to;
	}
	return {
		location: currentLocation,
		state: historyState,
		push,
		replace
	};
}
function createWebHistory(base) {
	base = normalizeBase(base);
	const historyNavigation = useHistoryStateNavigation(base);
	const historyListeners = useHistoryListeners(base, historyNavigation.state, historyNavigation.location, historyNavigation.replace);
	function go(delta, triggerListeners = true) {
		if (!triggerListeners) historyListeners.pauseListeners();
		history.go(delta);
	}
	const routerHistory = assign({
		location: "",
		base,
		go,
		createHref: createHref.bind(null, base)
	}, historyNavigation, historyListeners);
	Object.defineProperty(routerHistory, "location", {
		enumerable: true,
		get: () => historyNavigation.location.value
	});
	Object.defineProperty(routerHistory, "state", {
		enumerable: true,
		get: () => historyNavigation.state.value
	});
	return routerHistory;
}
var ROOT_TOKEN = {
	type: 0,
	value: ""
};
var VALID_PARAM_RE = /[a-zA-Z0-9_]/;
function tokenizePath(path) {
	if (!path) return [[]];
	if (path === "/") return [[ROOT_TOKEN]];
	if (!isAbsolutePath(path)) throw new Error(`Invalid path "${path}"`);
	function crash(message) {
		throw new Error(`ERR (${state})/"${buffer}": ${message}`);
	}
	let state = 0;
	let previousState = state;
	const tokens = [];
	let segment;
	function finalizeSegment() {
		if (segment) tokens.push(segment);
		segment = [];
	}
	let i = 0;
	let char;
	let buffer = "";
	let customRe = "";
	function consumeBuffer() {
		if (!buffer) return;
		const lastToken = segment[segment.length - 1];
		if (lastToken?.type === 1 && lastToken.repeatable) throw new SyntaxError(`Invalid path "${path}"`);
		if (state === 0) segment.push({
			type: 0,
			value: buffer
		});
		else if (state === 1 || state === 2 || state === 3) {
			if (segment.length && (char === "*" || char === "+")) throw new SyntaxError(`Invalid path "${path}"`);
			segment.push({
				type: 1,
				value: buffer,
				regexp: customRe,
				repeatable: char === "*" || char === "+",
				optional: char === "*" || char === "?"
			});
		} else crash("Invalid state to consume buffer");
		buffer = "";
	}
	function addCharToBuffer() {
		buffer += char;
	}
	while (i < path.length) {
		char = path[i++];
		switch (state) {
			case 0:
				if (char === "\\") {
					previousState = state;
					state = 4;
				} else if (char === "/") {
					if (buffer) consumeBuffer();
					finalizeSegment();
				} else if (char === ":") {
					consumeBuffer();
					state = 1;
				} else addCharToBuffer();
				break;
			case 4:
				addCharToBuffer();
				state = previousState;
				break;
			case 1:
				if (char === "(") state = 2;
				else if (VALID_PARAM_RE.test(char)) addCharToBuffer();
				else {
					consumeBuffer();
					state = 0;
					if (char !== "*" && char !== "?" && char !== "+") i--;
				}
				break;
			case 2:
				if (char === ")") {
					if (customRe[customRe.length - 1] == "\\") customRe = customRe.slice(0, -1) + char;
					else state = 3;
				} else customRe += char;
				break;
			case 3:
				consumeBuffer();
				state = 0;
				if (char !== "*" && char !== "?" && char !== "+") i--;
				customRe = "";
				break;
			default: crash("Unknown state");
		}
	}
	if (state === 2) crash(`Unfinished custom RegExp for param "${buffer}"`);
	consumeBuffer();
	finalizeSegment();
	return tokens;
}
function parseQuery(search) {
	const query = {};
	if (search === "" || search === "?") return query;
	const searchParams = (search[0] === "?" ? search.slice(1) : search).split("&");
	for (let i = 0; i < searchParams.length; ++i) {
		const searchParam = searchParams[i].replace(PLUS_RE, " ");
		const eqPos = searchParam.indexOf("=");
		const key = decode(eqPos < 0 ? searchParam : searchParam.slice(0, eqPos));
		const value = eqPos < 0 ? null : decode(searchParam.slice(eqPos + 1));
		if (key in query) {
			let currentValue = query[key];
			if (!isArray(currentValue)) currentValue = query[key] = [currentValue];
			currentValue.push(value);
		} else query[key] = value;
	}
	return query;
}
function stringifyQuery(query) {
	let search = "";
	for (let key in query) {
		const value = query[key];
		key = encodeQueryKey(key);
		if (value == null) {
			if (value !== void 0) search += (search.length ? "&" : "") + key;
			continue;
		}
		(isArray(value) ? value.map((v) => v && encodeQueryValue(v)) : [value && encodeQueryValue(value)]).forEach((value) => {
			if (value !== void 0) {
				search += (search.length ? "&" : "") + key;
				if (value != null) search += "=" + value;
			}
		});
	}
	return search;
}
function normalizeQuery(query) {
	const normalizedQuery = {};
	for (const key in query) {
		const value = query[key];
		if (value !== void 0) normalizedQuery[key] = isArray(value) ? value.map((v) => v == null ? null : "" + v) : value == null ? value : "" + value;
	}
	return normalizedQuery;
}
function useCallbacks() {
	let handlers = [];
	function add(handler) {
		handlers.push(handler);
		return () => {
			const i = handlers.indexOf(handler);
			if (i > -1) handlers.splice(i, 1);
		};
	}
	function reset() {
		handlers = [];
	}
	return {
		add,
		list: () => handlers.slice(),
		reset
	};
}
function guardToPromiseFn(guard, to, from, record, name, runWithContext = (fn) => fn()) {
	const enterCallbackArray = record && (record.enterCallbacks[name] = record.enterCallbacks[name] || []);
	return () => new Promise((resolve, reject) => {
		const next = (valid) => {
			if (valid === false) reject(createRouterError(4, {
				from,
				to
			}));
			else if (valid instanceof Error) reject(valid);
			else if (isRouteLocation(valid)) reject(createRouterError(2, {
				from: to,
				to: valid
			}));
			else {
				if (enterCallbackArray && record.enterCallbacks[name] === enterCallbackArray && typeof valid === "function") enterCallbackArray.push(valid);
				resolve();
			}
		};
		const guardReturn = runWithContext(() => guard.call(record ? record.instances[name] : void 0, to, from, next));
		let guardCall = Promise.resolve(guardReturn);
		if (guard.length < 3) guardCall = guardCall.then(next);
		guardCall.catch((err) => reject(err));
	});
}
function getOptionGuard(component, guardType) {
	return !component.__vapor ? (component.__vccOpts || component)[guardType] : void 0;
}
function extractComponentsGuards(matched, guardType, to, from, runWithContext = (fn) => fn()) {
	const guards = [];
	for (const record of matched) for (const name in record.components) {
		let rawComponent = record.components[name];
		if (guardType !== "beforeRouteEnter" && !record.instances[name]) continue;
		if (isRouteComponent(rawComponent)) {
			const guard = getOptionGuard(rawComponent, guardType);
			guard && guards.push(guardToPromiseFn(guard, to, from, record, name, runWithContext));
		} else {
			let componentPromise = rawComponent();
			guards.push(() => componentPromise.then((resolved) => {
				if (!resolved) throw new Error(`Couldn't resolve component "${name}" at "${record.path}"`);
				const resolvedComponent = isESModule(resolved) ? resolved.default : resolved;
				record.mods[name] = resolved;
				record.components[name] = resolvedComponent;
				const guard = getOptionGuard(resolvedComponent, guardType);
				return guard && guardToPromiseFn(guard, to, from, record, name, runWithContext)();
			}));
		}
	}
	return guards;
}
function extractChangingRecords(to, from) {
	const leavingRecords = [];
	const updatingRecords = [];
	const enteringRecords = [];
	const len = Math.max(from.matched.length, to.matched.length);
	for (let i = 0; i < len; i++) {
		const recordFrom = from.matched[i];
		if (recordFrom) {
			if (to.matched.find((record) => isSameRouteRecord(record, recordFrom))) updatingRecords.push(recordFrom);
			else leavingRecords.push(recordFrom);
		}
		const recordTo = to.matched[i];
		if (recordTo) {
			if (!from.matched.find((record) => isSameRouteRecord(record, recordTo))) enteringRecords.push(recordTo);
		}
	}
	return [
		leavingRecords,
		updatingRecords,
		enteringRecords
	];
}
function useRouter() {
	return inject(routerKey);
}
function useRoute(_name) {
	return inject(routeLocationKey);
}
var BASE_PARAM_PATTERN = "[^/]+?";
var BASE_PATH_PARSER_OPTIONS = {
	sensitive: false,
	strict: false,
	start: true,
	end: true
};
var REGEX_CHARS_RE = /[.+*?^${}()[\]/\\|]/g;
function tokensToParser(segments, extraOptions) {
	const options = assign({}, BASE_PATH_PARSER_OPTIONS, extraOptions);
	const score = [];
	let pattern = options.start ? "^" : "";
	const keys = [];
	const hasBackreference = segments.some((segment) => segment.some((token) => token.type === 1 && /\\[1-9k]/.test(token.regexp || "")));
	for (const segment of segments) {
		const segmentScores = segment.length ? [] : [90];
		if (options.strict && !segment.length) pattern += "/";
		for (let tokenIndex = 0; tokenIndex < segment.length; tokenIndex++) {
			const token = segment[tokenIndex];
			let subSegmentScore = 40 + (options.sensitive ? .25 : 0);
			if (token.type === 0) {
				if (!tokenIndex) pattern += "/";
				pattern += token.value.replace(REGEX_CHARS_RE, "\\$&");
				subSegmentScore += 40;
			} else if (token.type === 1) {
				const { value, repeatable, optional, regexp } = token;
				keys.push({
					name: value,
					repeatable,
					optional
				});
				const re = regexp ? regexp : BASE_PARAM_PATTERN;
				if (re !== BASE_PARAM_PATTERN) {
					subSegmentScore += 10;
					try {
						new RegExp(`(${re})`);
					} catch (err) {
						throw new Error(`Invalid custom RegExp for param "${value}" (${re}): ` + err.message);
					}
				}
				let subPattern = repeatable && re !== ".+" && re !== ".*" ? `((?:${re})(?:/(?:${re}))*)` : `(${re})`;
				const next = segment[tokenIndex + 1];
				const afterNext = segment[tokenIndex + 2];
				if (!hasBackreference && !regexp && !repeatable && afterNext && afterNext.type === 1 && !afterNext.regexp && next.type === 0) subPattern = `([^/](?:(?!${next.value.replace(REGEX_CHARS_RE, "\\$&")})[^/])*)`;
				if (!tokenIndex) subPattern = optional && segment.length < 2 ? `(?:/${subPattern})` : "/" + subPattern;
				if (optional) subPattern += "?";
				pattern += subPattern;
				subSegmentScore += 20;
				if (optional) subSegmentScore += -8;
				if (repeatable) subSegmentScore += -20;
				if (re === ".*") subSegmentScore += -50;
			}
			segmentScores.push(subSegmentScore);
		}
		score.push(segmentScores);
	}
	if (options.strict && options.end) {
		const i = score.length - 1;
		score[i][score[i].length - 1] += .7000000000000001;
	}
	if (!options.strict) pattern += "/?";
	if (options.end) pattern += "$";
	else if (options.strict && !pattern.endsWith("/")) pattern += "(?:/|$)";
	const re = new RegExp(pattern, options.sensitive ? "" : "i");
	function parse(path) {
		const match = path.match(re);
		const params = {};
		if (!match) return null;
		for (let i = 1; i < match.length; i++) {
			const value = match[i] || "";
			const key = keys[i - 1];
			params[key.name] = value && key.repeatable ? value.split("/") : value;
		}
		return params;
	}
	function stringify(params) {
		let path = "";
		let avoidDuplicatedSlash = false;
		for (const segment of segments) {
			if (!avoidDuplicatedSlash || !path.endsWith("/")) path += "/";
			avoidDuplicatedSlash = false;
			for (const token of segment) if (token.type === 0) path += token.value;
			else if (token.type === 1) {
				const { value, repeatable, optional } = token;
				const param = value in params ? params[value] : "";
				if (isArray(param) && !repeatable) throw new Error(`Provided param "${value}" is an array but it is not repeatable (* or + modifiers)`);
				const text = isArray(param) ? param.join("/") : param;
				if (!text) {
					if (optional) {
						if (segment.length < 2) {
							if (path.endsWith("/")) path = path.slice(0, -1);
							else avoidDuplicatedSlash = true;
						}
					} else throw new Error(`Missing required param "${value}"`);
				}
				path += text;
			}
		}
		return path || "/";
	}
	return {
		re,
		score,
		keys,
		parse,
		stringify
	};
}
function compareScoreArray(a, b) {
	let i = 0;
	while (i < a.length && i < b.length) {
		const diff = b[i] - a[i];
		if (diff) return diff;
		i++;
	}
	if (a.length < b.length) return a.length === 1 && a[0] === 80 ? -1 : 1;
	else if (a.length > b.length) return b.length === 1 && b[0] === 80 ? 1 : -1;
	return 0;
}
function comparePathParserScore(a, b) {
	let i = 0;
	const aScore = a.score;
	const bScore = b.score;
	while (i < aScore.length && i < bScore.length) {
		const comp = compareScoreArray(aScore[i], bScore[i]);
		if (comp) return comp;
		i++;
	}
	if (Math.abs(bScore.length - aScore.length) === 1) {
		if (isLastScoreNegative(aScore)) return 1;
		if (isLastScoreNegative(bScore)) return -1;
	}
	return bScore.length - aScore.length;
}
function isLastScoreNegative(score) {
	const last = score[score.length - 1];
	return score.length > 0 && last[last.length - 1] < 0;
}
var PATH_PARSER_OPTIONS_DEFAULTS = {
	strict: false,
	end: true,
	sensitive: false
};
function createRouteRecordMatcher(record, parent, options) {
	const matcher = assign(tokensToParser(tokenizePath(record.path), options), {
		record,
		parent,
		children: [],
		alias: []
	});
	if (parent) {
		if (!matcher.record.aliasOf === !parent.record.aliasOf) parent.children.push(matcher);
	}
	return matcher;
}
function createRouterMatcher(routes, globalOptions) {
	const matchers = [];
	const matcherMap = new Map();
	globalOptions = mergeOptions(PATH_PARSER_OPTIONS_DEFAULTS, globalOptions);
	function getRecordMatcher(name) {
		return matcherMap.get(name);
	}
	function addRoute(record, parent, originalRecord) {
		const isRootAdd = !originalRecord;
		const mainNormalizedRecord = normalizeRouteRecord(record);
		mainNormalizedRecord.aliasOf = originalRecord && originalRecord.record;
		const options = mergeOptions(globalOptions, record);
		const normalizedRecords = [mainNormalizedRecord];
		if ("alias" in record) {
			const aliases = typeof record.alias === "string" ? [record.alias] : record.alias;
			for (const alias of aliases) normalizedRecords.push(normalizeRouteRecord(assign({}, mainNormalizedRecord, {
				components: originalRecord ? originalRecord.record.components : mainNormalizedRecord.components,
				path: alias,
				aliasOf: originalRecord ? originalRecord.record : mainNormalizedRecord
			})));
		}
		let matcher;
		let originalMatcher;
		for (const normalizedRecord of normalizedRecords) {
			const { path } = normalizedRecord;
			if (parent && !isAbsolutePath(path)) {
				const parentPath = parent.record.path;
				const connectingSlash = parentPath[parentPath.length - 1] === "/" ? "" : "/";
				normalizedRecord.path = parent.record.path + (path && connectingSlash + path);
			}
			matcher = createRouteRecordMatcher(normalizedRecord, parent, options);
			if (originalRecord) originalRecord.alias.push(matcher);
			else {
				originalMatcher = originalMatcher || matcher;
				if (originalMatcher !== matcher) originalMatcher.alias.push(matcher);
				if (isRootAdd && record.name && !isAliasRecord(matcher)) removeRoute(record.name);
			}
			if (isMatchable(matcher)) insertMatcher(matcher);
			if (mainNormalizedRecord.children) {
				const children = mainNormalizedRecord.children;
				for (let i = 0; i < children.length; i++) addRoute(children[i], matcher, originalRecord && originalRecord.children[i]);
			}
			originalRecord = originalRecord || matcher;
		}
		return originalMatcher ? () => {
			removeRoute(originalMatcher);
		} : noop;
	}
	function removeRoute(matcherRef) {
		if (isRouteName(matcherRef)) {
			const matcher = matcherMap.get(matcherRef);
			if (matcher) {
				matcherMap.delete(matcherRef);
				matchers.splice(matchers.indexOf(matcher), 1);
				matcher.children.forEach(removeRoute);
				matcher.alias.forEach(removeRoute);
			}
		} else {
			const index = matchers.indexOf(matcherRef);
			if (index > -1) {
				matchers.splice(index, 1);
				if (matcherRef.record.name) matcherMap.delete(matcherRef.record.name);
			}
			matcherRef.children.forEach(removeRoute);
			matcherRef.alias.forEach(removeRoute);
		}
	}
	function getRoutes() {
		return matchers;
	}
	function insertMatcher(matcher) {
		const index = findInsertionIndex(matcher, matchers);
		matchers.splice(index, 0, matcher);
		if (matcher.record.name && !isAliasRecord(matcher)) matcherMap.set(matcher.record.name, matcher);
	}
	function resolve(location, currentLocation) {
		let matcher;
		let params = {};
		let path;
		let name;
		if ("name" in location && location.name) {
			matcher = matcherMap.get(location.name);
			if (!matcher) throw createRouterError(1, { location });
			name = matcher.record.name;
			const inheritedParams = pickParams(currentLocation.params, matcher.keys.filter((k) => !k.optional).concat(matcher.parent ? matcher.parent.keys.filter((k) => k.optional) : []).map((k) => k.name));
			params = assign({}, inheritedParams, location.params && pickParams(location.params, matcher.keys.map((k) => k.name)));
			applyNullishParams(matcher, params, inheritedParams);
			path = matcher.stringify(params);
		} else if (location.path != null) {
			path = location.path;
			matcher = matchers.find((m) => m.re.test(path));
			if (matcher) {
				params = matcher.parse(path);
				name = matcher.record.name;
				matcher.keys.forEach((key) => {
					if (key.optional && !params[key.name]) delete params[key.name];
				});
			}
		} else {
			matcher = currentLocation.name ? matcherMap.get(currentLocation.name) : matchers.find((m) => m.re.test(currentLocation.path));
			if (!matcher) throw createRouterError(1, {
				location,
				currentLocation
			});
			name = matcher.record.name;
			params = assign({}, currentLocation.params, location.params);
			applyNullishParams(matcher, params, currentLocation.params);
			path = matcher.stringify(params);
		}
		const matched = [];
		let parentMatcher = matcher;
		while (parentMatcher) {
			matched.unshift(parentMatcher.record);
			parentMatcher = parentMatcher.parent;
		}
		return {
			name,
			path,
			params,
			matched,
			meta: mergeMetaFields(matched)
		};
	}
	routes.forEach((route) => addRoute(route));
	function clearRoutes() {
		matchers.length = 0;
		matcherMap.clear();
	}
	return {
		addRoute,
		resolve,
		removeRoute,
		clearRoutes,
		getRoutes,
		getRecordMatcher
	};
}
function pickParams(params, keys) {
	const newParams = {};
	for (const key of keys) if (key in params) newParams[key] = params[key];
	return newParams;
}
function normalizeRouteRecord(record) {
	const normalized = {
		path: record.path,
		redirect: record.redirect,
		name: record.name,
		meta: record.meta || {},
		aliasOf: record.aliasOf,
		beforeEnter: record.beforeEnter,
		props: normalizeRecordProps(record),
		children: record.children || [],
		instances: {},
		leaveGuards: new Set(),
		updateGuards: new Set(),
		enterCallbacks: {},
		components: "components" in record ? record.components || null : record.component && { default: record.component }
	};
	Object.defineProperty(normalized, "mods", { value: {} });
	return normalized;
}
function normalizeRecordProps(record) {
	const propsObject = {};
	const props = record.props || false;
	if ("component" in record) propsObject.default = props;
	else for (const name in record.components) propsObject[name] = typeof props === "object" ? props[name] : props;
	return propsObject;
}
function isAliasRecord(record) {
	while (record) {
		if (record.record.aliasOf) return true;
		record = record.parent;
	}
	return false;
}
function mergeMetaFields(matched) {
	return matched.reduce((meta, record) => assign(meta, record.meta), {});
}
function applyNullishParams(matcher, params, inheritedParams) {
	for (const name in params) if (params[name] == null) {
		const key = matcher.keys.find((k) => k.name === name);
		if (key && !key.optional && name in inheritedParams) params[name] = inheritedParams[name];
		else delete params[name];
	}
}
function findInsertionIndex(matcher, matchers) {
	let lower = 0;
	let upper = matchers.length;
	while (lower !== upper) {
		const mid = lower + upper >> 1;
		if (comparePathParserScore(matcher, matchers[mid]) < 0) upper = mid;
		else lower = mid + 1;
	}
	const insertionAncestor = getInsertionAncestor(matcher);
	if (insertionAncestor) upper = matchers.lastIndexOf(insertionAncestor, upper - 1);
	return upper;
}
function getInsertionAncestor(matcher) {
	let ancestor = matcher;
	while (ancestor = ancestor.parent) if (isMatchable(ancestor) && comparePathParserScore(matcher, ancestor) === 0) return ancestor;
}
function isMatchable({ record }) {
	return !!(record.name || record.components && Object.keys(record.components).length || record.redirect);
}
function createRouter(options) {
	const matcher = options.matcher || createRouterMatcher(options.routes, options);
	const parseQuery$1 = options.parseQuery || parseQuery;
	const stringifyQuery$1 = options.stringifyQuery || stringifyQuery;
	const routerHistory = options.history;
	const beforeGuards = useCallbacks();
	const beforeResolveGuards = useCallbacks();
	const afterGuards = useCallbacks();
	const currentRoute = shallowRef(START_LOCATION_NORMALIZED);
	const routesVersion = shallowRef(0);
	let pendingLocation = START_LOCATION_NORMALIZED;
	if (isBrowser && options.scrollBehavior && "scrollRestoration" in history) history.scrollRestoration = "manual";
	const normalizeParams = applyToParams.bind(null, (paramValue) => "" + paramValue);
	const encodeParams = applyToParams.bind(null, (v) => v == null ? v : encodeParam(v));
	const decodeParams = applyToParams.bind(null, decode);
	function addRoute(parentOrRoute, route) {
		let parent;
		let record;
		if (isRouteName(parentOrRoute)) {
			parent = matcher.getRecordMatcher(parentOrRoute);
			record = route;
		} else record = parentOrRoute;
		const removeRoute = matcher.addRoute(record, parent);
		routesVersion.value++;
		return () => {
			removeRoute();
			routesVersion.value++;
		};
	}
	function removeRoute(name) {
		const recordMatcher = matcher.getRecordMatcher(name);
		if (recordMatcher) {
			matcher.removeRoute(recordMatcher);
			routesVersion.value++;
		}
	}
	function clearRoutes() {
		matcher.clearRoutes();
		routesVersion.value++;
	}
	function getRoutes() {
		return matcher.getRoutes().map((routeMatcher) => routeMatcher.record);
	}
	function hasRoute(name) {
		return !!matcher.getRecordMatcher(name);
	}
	function resolve(rawLocation, currentLocation) {
		routesVersion.value;
		if (typeof rawLocation === "string") {
			currentLocation = currentLocation || (rawLocation.startsWith("/") ? START_LOCATION_NORMALIZED : currentRoute.value);
			const locationNormalized = parseURL(parseQuery$1, rawLocation, currentLocation.path);
			const matchedRoute = matcher.resolve({ path: locationNormalized.path }, currentLocation);
			const href = routerHistory.createHref(locationNormalized.fullPath);
			return assign(locationNormalized, matchedRoute, {
				params: decodeParams(matchedRoute.params),
				redirectedFrom: void 0,
				href
			});
		}
		currentLocation = assign({}, currentLocation || (rawLocation.path != null && rawLocation.path.startsWith("/") && !("name" in rawLocation && rawLocation.name) ? START_LOCATION_NORMALIZED : currentRoute.value));
		let matcherLocation;
		if (rawLocation.path != null) matcherLocation = assign({}, rawLocation, { path: parseURL(parseQuery$1, rawLocation.path, currentLocation.path).path });
		else {
			matcherLocation = assign({}, rawLocation, { params: encodeParams(rawLocation.params) });
			currentLocation.params = encodeParams(currentLocation.params);
		}
		const matchedRoute = matcher.resolve(matcherLocation, currentLocation);
		const hash = rawLocation.hash || "";
		matchedRoute.params = normalizeParams(decodeParams(matchedRoute.params));
		const fullPath = stringifyURL(stringifyQuery$1, assign({}, rawLocation, {
			hash: encodeHash(hash),
			path: matchedRoute.path
		}));
		const href = routerHistory.createHref(fullPath);
		return assign({
			fullPath,
			hash,
			query: stringifyQuery$1 === stringifyQuery ? normalizeQuery(rawLocation.query) : rawLocation.query || {}
		}, matchedRoute, {
			redirectedFrom: void 0,
			href
		});
	}
	function locationAsObject(to) {
		return typeof to === "string" ? parseURL(parseQuery$1, to, currentRoute.value.path) : assign({}, to);
	}
	function checkCanceledNavigation(to, from) {
		if (pendingLocation !== to) return createRouterError(8, {
			from,
			to
		});
	}
	function push(to) {
		return pushWithRedirect(to);
	}
	function replace(to) {
		return push(assign(locationAsObject(to), { replace: true }));
	}
	function handleRedirectRecord(to, from) {
		const lastMatched = to.matched[to.matched.length - 1];
		if (lastMatched && lastMatched.redirect) {
			const { redirect } = lastMatched;
			let newTargetLocation = typeof redirect === "function" ? redirect(to, from) : redirect;
			if (typeof newTargetLocation === "string") {
				newTargetLocation = newTargetLocation.includes("?") || newTargetLocation.includes("#") ? newTargetLocation = locationAsObject(newTargetLocation) : { path: newTargetLocation };
				newTargetLocation.params = {};
			}
			return assign({
				query: to.query,
				hash: to.hash,
				params: newTargetLocation.path != null ? {} : to.params
			}, newTargetLocation);
		}
	}
	function pushWithRedirect(to, redirectedFrom) {
		const targetLocation = pendingLocation = resolve(to);
		const from = currentRoute.value;
		const data = to.state;
		const force = to.force;
		const replace = to.replace === true;
		const shouldRedirect = handleRedirectRecord(targetLocation, from);
		if (shouldRedirect) return pushWithRedirect(assign(locationAsObject(shouldRedirect), {
			state: typeof shouldRedirect === "object" ? assign({}, data, shouldRedirect.state) : data,
			force,
			replace
		}), redirectedFrom || targetLocation);
		const toLocation = targetLocation;
		toLocation.redirectedFrom = redirectedFrom;
		let failure;
		if (!force && isSameRouteLocation(stringifyQuery$1, from, targetLocation)) {
			failure = createRouterError(16, {
				to: toLocation,
				from
			});
			handleScroll(from, from);
		}
		return (failure ? Promise.resolve(failure) : navigate(toLocation, from)).catch((error) => isNavigationFailure(error) ? isNavigationFailure(error, 2) ? error : markAsReady(error) : triggerError(error, toLocation, from)).then((failure) => {
			if (failure) {
				if (isNavigationFailure(failure, 2)) return pushWithRedirect(assign({ replace }, locationAsObject(failure.to), {
					state: typeof failure.to === "object" ? assign({}, data, failure.to.state) : data,
					force
				}), redirectedFrom || toLocation);
			} else failure = finalizeNavigation(toLocation, from, true, replace, data);
			triggerAfterEach(toLocation, from, failure);
			return failure;
		});
	}
	function checkCanceledNavigationAndReject(to, from) {
		const error = checkCanceledNavigation(to, from);
		return error ? Promise.reject(error) : Promise.resolve();
	}
	function runWithContext(fn) {
		const app = installedApps.values().next().value;
		return app && typeof app.runWithContext === "function" ? app.runWithContext(fn) : fn();
	}
	function navigate(to, from) {
		let guards;
		const [leavingRecords, updatingRecords, enteringRecords] = extractChangingRecords(to, from);
		guards = extractComponentsGuards(leavingRecords.reverse(), "beforeRouteLeave", to, from);
		for (const record of leavingRecords) record.leaveGuards.forEach((guard) => {
			guards.push(guardToPromiseFn(guard, to, from));
		});
		const canceledNavigationCheck = checkCanceledNavigationAndReject.bind(null, to, from);
		guards.push(canceledNavigationCheck);
		return runGuardQueue(guards).then(() => {
			guards = [];
			for (const guard of beforeGuards.list()) guards.push(guardToPromiseFn(guard, to, from));
			guards.push(canceledNavigationCheck);
			return runGuardQueue(guards);
		}).then(() => {
			guards = extractComponentsGuards(updatingRecords, "beforeRouteUpdate", to, from);
			for (const record of updatingRecords) record.updateGuards.forEach((guard) => {
				guards.push(guardToPromiseFn(guard, to, from));
			});
			guards.push(canceledNavigationCheck);
			return runGuardQueue(guards);
		}).then(() => {
			guards = [];
			for (const record of enteringRecords) if (record.beforeEnter) {
				if (isArray(record.beforeEnter)) for (const beforeEnter of record.beforeEnter) guards.push(guardToPromiseFn(beforeEnter, to, from));
				else guards.push(guardToPromiseFn(record.beforeEnter, to, from));
			}
			guards.push(canceledNavigationCheck);
			return runGuardQueue(guards);
		}).then(() => {
			to.matched.forEach((record) => record.enterCallbacks = {});
			guards = extractComponentsGuards(enteringRecords, "beforeRouteEnter", to, from, runWithContext);
			guards.push(canceledNavigationCheck);
			return runGuardQueue(guards);
		}).then(() => {
			guards = [];
			for (const guard of beforeResolveGuards.list()) guards.push(guardToPromiseFn(guard, to, from));
			guards.push(canceledNavigationCheck);
			return runGuardQueue(guards);
		}).catch((err) => isNavigationFailure(err, 8) ? err : Promise.reject(err));
	}
	function triggerAfterEach(to, from, failure) {
		afterGuards.list().forEach((guard) => runWithContext(() => guard(to, from, failure)));
	}
	function finalizeNavigation(toLocation, from, isPush, replace, data) {
		const error = checkCanceledNavigation(toLocation, from);
		if (error) return error;
		const isFirstNavigation = from === START_LOCATION_NORMALIZED;
		const savedPosition = isBrowser && (isFirstNavigation || !isPush) && getSavedScrollPosition(toLocation.fullPath);
		if (isPush) {
			if (replace || isFirstNavigation) routerHistory.replace(toLocation.fullPath, data);
			else routerHistory.push(toLocation.fullPath, data);
		}
		currentRoute.value = toLocation;
		handleScroll(toLocation, from, savedPosition);
		markAsReady();
	}
	let removeHistoryListener;
	function setupListeners() {
		if (removeHistoryListener) return;
		removeHistoryListener = routerHistory.listen((to, _from, info) => {
			if (!router.listening) return;
			const toLocation = resolve(to);
			const shouldRedirect = handleRedirectRecord(toLocation, router.currentRoute.value);
			if (shouldRedirect) {
				pushWithRedirect(assign(shouldRedirect, {
					replace: true,
					force: true
				}), toLocation).catch(noop);
				return;
			}
			pendingLocation = toLocation;
			const from = currentRoute.value;
			if (isBrowser && info.delta) saveScrollPosition(from.fullPath, info.delta);
			navigate(toLocation, from).catch((error) => {
				if (isNavigationFailure(error, 12)) return error;
				if (isNavigationFailure(error, 2)) {
					pushWithRedirect(assign(locationAsObject(error.to), { force: true }), toLocation).then((failure) => {
						if (isNavigationFailure(failure, 20) && !info.delta && info.type === "pop") routerHistory.go(-1, false);
					}).catch(noop);
					return Promise.reject();
				}
				if (info.delta) routerHistory.go(-info.delta, false);
				return triggerError(error, toLocation, from);
			}).then((failure) => {
				failure = failure || finalizeNavigation(toLocation, from, false);
				if (failure) {
					if (info.delta && !isNavigationFailure(failure, 8)) routerHistory.go(-info.delta, false);
					else if (info.type === "pop" && isNavigationFailure(failure, 20)) routerHistory.go(-1, false);
				}
				triggerAfterEach(toLocation, from, failure);
			}).catch(noop);
		});
	}
	let readyHandlers = useCallbacks();
	let errorListeners = useCallbacks();
	let ready;
	function triggerError(error, to, from) {
		markAsReady(error);
		const list = errorListeners.list();
		if (list.length) list.forEach((handler) => handler(error, to, from));
		else console.error(error);
		return Promise.reject(error);
	}
	function isReady() {
		if (ready && currentRoute.value !== START_LOCATION_NORMALIZED) return Promise.resolve();
		return new Promise((resolve, reject) => {
			readyHandlers.add([resolve, reject]);
		});
	}
	function markAsReady(err) {
		if (!ready) {
			ready = !err;
			setupListeners();
			readyHandlers.list().forEach(([resolve, reject]) => err ? reject(err) : resolve());
			readyHandlers.reset();
		}
		return err;
	}
	function handleScroll(to, from, savedPosition) {
		const { scrollBehavior } = options;
		if (!isBrowser || !scrollBehavior) return Promise.resolve();
		return nextTick().then(() => scrollBehavior(to, from, savedPosition || null)).then((position) => to === currentRoute.value && position && scrollToPosition(position)).catch((err) => to === currentRoute.value && triggerError(err, to, from));
	}
	const go = (delta) => routerHistory.go(delta);
	const installedApps = new Set();
	const router = {
		currentRoute,
		listening: true,
		addRoute,
		removeRoute,
		clearRoutes,
		hasRoute,
		getRoutes,
		resolve,
		options,
		push,
		replace,
		go,
		back: () => go(-1),
		forward: () => go(1),
		beforeEach: beforeGuards.add,
		beforeResolve: beforeResolveGuards.add,
		afterEach: afterGuards.add,
		onError: errorListeners.add,
		isReady,
		install(app) {
			throw new Error("Left out of the bundle.");
		}
	};
	function runGuardQueue(guards) {
		return guards.reduce((promise, guard) => promise.then(() => runWithContext(guard)), Promise.resolve());
	}
	return router;
}
var _hash;
function useRouteHash(defaultValue, { mode = "replace", route = useRoute(), router = useRouter() } = {}) {
	_hash = route.hash;
	tryOnScopeDispose(() => {
		_hash = void 0;
	});
	let _trigger;
	const proxy = customRef((track, trigger) => {
		_trigger = trigger;
		return {
			get() {
				track();
				return _hash || toValue(defaultValue);
			},
			set(v) {
				if (v === _hash) return;
				_hash = v === null ? void 0 : v;
				trigger();
				nextTick(() => {
					const { params, query } = route;
					router[toValue(mode)]({
						params,
						query,
						hash: _hash
					});
				});
			}
		};
	});
	watch(() => route.hash, () => {
		if (route.hash === _hash) return;
		_hash = route.hash;
		_trigger();
	}, { flush: "sync" });
	return proxy;
}
var _queue = new WeakMap();
function useRouteQuery(name, defaultValue, options = {}) {
	const { mode = "replace", route = useRoute(), router = useRouter(), transform } = options;
	let transformGet = (value) => value;
	let transformSet = (value) => value;
	if (typeof transform === "function") transformGet = transform;
	else if (transform) {
		if (transform.get) transformGet = transform.get;
		if (transform.set) transformSet = transform.set;
	}
	if (!_queue.has(router)) _queue.set(router, new Map());
	const _queriesQueue = _queue.get(router);
	let query = route.query[name];
	tryOnScopeDispose(() => {
		query = void 0;
	});
	let _trigger;
	const proxy = customRef((track, trigger) => {
		_trigger = trigger;
		return {
			get() {
				track();
				return transformGet(query !== void 0 ? query : toValue(defaultValue));
			},
			set(v) {
				v = transformSet(v);
				if (query === v) return;
				query = v === toValue(defaultValue) ? void 0 : v;
				_queriesQueue.set(name, v === toValue(defaultValue) ? void 0 : v);
				trigger();
				nextTick(() => {
					if (_queriesQueue.size === 0) return;
					const newQueries = Object.fromEntries(_queriesQueue.entries());
					_queriesQueue.clear();
					const { params, query, hash } = route;
					router[toValue(mode)]({
						params,
						query: {
							...query,
							...newQueries
						},
						hash
					});
				});
			}
		};
	});
	watch(() => route.query[name], (v) => {
		if (query === transformGet(v)) return;
		query = v;
		_trigger();
	}, { flush: "sync" });
	return proxy;
}
async function useAddressBar(host) {
	const history = createWebHistory(host.base || "/");
	const router = createRouter({
		history,
		routes: [{
			path: "/:rest(.*)*",
			component: {}
		}]
	});
	const asked = history.state.backtrailEntry === void 0 ? host.addressBeforeUserPicker : void 0;
	await router.replace(asked ? `/${asked.search}${asked.hash}` : history.location);
	const source = {
		router,
		route: toReactive(router.currentRoute)
	};
	const hash = useRouteHash("", source);
	const parameters = PARAMETERS.map((name) => ({
		name,
		value: useRouteQuery(name, null, source)
	}));
	function locationOf({ graph, ...ours }) {
		const query = { ...host.query() };
		for (const name of PARAMETERS) query[name] = ours[name];
		return {
			path: "/",
			query,
			hash: graph ? `#${graph}` : ""
		};
	}
	return {
		address() {
			const address = { graph: hash.value?.slice(1) || void 0 };
			for (const { name, value } of parameters) address[name] = [value.value].flat()[0] || void 0;
			return address;
		},
		mark() {
			const { backtrailEntry: key, backtrailGuard } = history.state;
			return {
				key: typeof key === "string" ? key : void 0,
				isGuard: backtrailGuard === true
			};
		},
		async write(mode, address, { key, isGuard }) {
			const state = {
				backtrailEntry: key,
				backtrailGuard: isGuard
			};
			await router[mode]({
				...locationOf(address),
				state,
				force: true
			});
		},
		shows: (address) => router.resolve(locationOf(address)).fullPath === history.location,
		go: router.go,
		onTraversal(listener) {
			let steps;
			history.listen((_to, _from, { delta }) => steps = delta);
			router.afterEach(() => {
				const taken = steps;
				steps = void 0;
				if (taken !== void 0) listener(taken);
			});
		}
	};
}
var enabledSetting = defineSetting({
	id: "Backtrail.Navigation.Enabled",
	defaultValue: true
});
var staySetting = defineSetting({
	id: "Backtrail.Navigation.StayInComfyUI",
	defaultValue: isDesktopApp()
});
var buttonsSetting = defineSetting({
	id: "Backtrail.Navigation.ShowButtons",
	defaultValue: true
});
var entrySchema = object({
	key: string(),
	place: placeSchema,
	start: optional(picklist(["open", "guarded"]))
});
function indexOfKey({ entries }, key) {
	return entries.findIndex((entry) => entry.key === key);
}
function append(timeline, entry) {
	const kept = [...timeline.entries.slice(0, timeline.cursor + 1), entry].slice(-100);
	return {
		...timeline,
		entries: kept,
		cursor: kept.length - 1
	};
}
function update(timeline, key, change) {
	const entries = timeline.entries.map((entry) => entry.key === key ? {
		...entry,
		...change(entry)
	} : entry);
	return {
		...timeline,
		entries
	};
}
function isSameView(a, b) {
	if (!a || !b) return a === b;
	return Math.hypot(a.x - b.x, a.y - b.y) * a.scale < 1 && Math.abs(a.scale - b.scale) < .001;
}
function show(timeline, key, place) {
	return {
		...update(timeline, key, (entry) => entry.place.workflow === place.workflow && graphOf(entry.place) === graphOf(place) ? { place } : {}),
		shown: {
			key,
			place
		}
	};
}
function move(timeline, { key, place, cause }) {
	const { shown } = timeline;
	if (shown?.place.workflow === place.workflow) {
		const from = shown.place;
		if (isSameSpot(from, place)) {
			const isStill = from.node?.id === place.node?.id && isSameView(from.view, place.view);
			if (cause !== "jump" || isStill) return show(timeline, shown.key, place);
		} else if (cause === "load") return show(update(timeline, shown.key, () => ({ place })), shown.key, place);
	}
	return show(append(timeline, {
		key,
		place
	}), key, place);
}
function rename(timeline, from, to) {
	const follow = (holder) => holder.place.workflow === from ? {
		...holder,
		place: {
			...holder.place,
			workflow: to
		}
	} : holder;
	return {
		...timeline,
		entries: timeline.entries.map(follow),
		shown: timeline.shown && follow(timeline.shown)
	};
}
function transition(timeline, event) {
	const { entries, cursor, shown } = timeline;
	switch (event.type) {
		case "adopted": return event.isOlder ? {
			...timeline,
			entries: [event.entry, ...entries],
			cursor: 0
		} : append(timeline, event.entry);
		case "traversed": return {
			...timeline,
			cursor: indexOfKey(timeline, event.key)
		};
		case "shown": return show(timeline, event.key, event.place);
		case "moved": return move(timeline, event);
		case "viewed": return shown ? show(timeline, shown.key, {
			...shown.place,
			view: event.view
		}) : timeline;
		case "renamed": return rename(timeline, event.from, event.to);
		case "guarded": return update({
			...timeline,
			entries: entries.slice(0, cursor + 1)
		}, entries[cursor]?.key, () => ({ start: "guarded" }));
	}
}
function canGo({ entries, cursor }, steps) {
	const low = Math.min(cursor, cursor + steps);
	const high = Math.max(cursor, cursor + steps);
	return low >= 0 && high < entries.length && !entries.slice(low + 1, high + 1).some(({ start }) => start);
}
function detour(timeline) {
	const { entries, cursor, shown } = timeline;
	const origin = indexOfKey(timeline, shown?.key);
	const direction = origin < 0 ? 0 : Math.sign(cursor - origin);
	if (direction === 0) return 0;
	const lost = entries[cursor]?.place.workflow;
	for (let steps = direction; canGo(timeline, steps); steps += direction) if (entries[cursor + steps]?.place.workflow !== lost) return steps;
	return origin - cursor;
}
function recentPlaces({ entries, cursor, shown }) {
	const places = [...entries.slice(0, cursor + 1).reverse(), ...entries.slice(cursor + 1)].map(({ place }) => place);
	const isSame = (a, b) => isSameSpot(a, b) && a.node?.id === b.node?.id;
	return places.filter((place, at) => places.findIndex((other) => isSame(other, place)) === at && !(shown && isSame(shown.place, place)));
}
function likelyWays({ entries, cursor, shown }, workflow, opened = []) {
	const [last = [], ...earlier] = [...entries.slice(0, cursor + 1), ...shown ? [shown] : []].filter(({ place }) => place.workflow === workflow).map(({ place }) => instancesOf(place)).reverse();
	return [
		[...last, ...opened],
		opened,
		...earlier
	];
}
var storedSchema = object({
	entries: array(entrySchema),
	cursor: pipe(number(), integer())
});
function timelineStorage(name, storage = () => sessionStorage) {
	return {
		load() {
			try {
				return parse$1(storedSchema, JSON.parse(storage().getItem(name) ?? ""));
			} catch {
				return {
					entries: [],
					cursor: -1
				};
			}
		},
		save({ entries, cursor }) {
			try {
				storage().setItem(name, JSON.stringify({
					entries,
					cursor
				}));
			} catch {}
		}
	};
}
var keysMade = 0;
function newKey() {
	return `${Date.now().toString(36)}-${keysMade++}`;
}
async function useBrowserHistory(host, timeline) {
	const bar = await useAddressBar(host);
	const setTitle = shareTitle();
	const storage = timelineStorage(`Backtrail.Navigation:${currentUser()}:${host.base}`);
	timeline.value = storage.load();
	let stepsAsked = 0;
	function apply(event) {
		if (event.type !== "viewed") stepsAsked = 0;
		timeline.value = transition(timeline.value, event);
	}
	function noteView() {
		const { shown } = timeline.value;
		if (shown && isOnCanvas(shown.place)) apply({
			type: "viewed",
			view: readView()
		});
	}
	function showTitle(place) {
		setTitle(pathText(namesOf(place)));
	}
	async function publish(mode = "replace") {
		const { entries, cursor, shown } = timeline.value;
		const entry = entries[cursor];
		const mark = bar.mark();
		const isThere = mode !== "replace" || mark.key === entry?.key;
		if (shown && shown.key === entry?.key && isThere && isOnCanvas(shown.place)) {
			const { key, place } = shown;
			const isSaved = activeWorkflow()?.isSaved ?? false;
			const address = addressOf(place, readOutline(), isSaved);
			if (mode === "push") await bar.write("push", address, {
				key,
				isGuard: false
			});
			else if (mode === "claim" || !bar.shows(address)) await bar.write("replace", address, {
				...mark,
				key
			});
			showTitle(place);
			if (staySetting.value && entry.start === "open") {
				await bar.write("replace", address, {
					key,
					isGuard: true
				});
				await bar.write("push", address, {
					key,
					isGuard: false
				});
				apply({ type: "guarded" });
			}
		}
		storage.save(timeline.value);
	}
	function adopt(place, position) {
		const key = newKey();
		apply({
			type: "adopted",
			entry: {
				key,
				place,
				start: position === "start" ? "open" : void 0
			},
			isOlder: position === "older"
		});
		apply({
			type: "shown",
			key,
			place
		});
		return publish("claim");
	}
	function record(place, cause) {
		if (!timeline.value.shown) return adopt(place, "start");
		const key = newKey();
		apply({
			type: "moved",
			key,
			place,
			cause
		});
		return publish(timeline.value.shown.key === key ? "push" : "replace");
	}
	function step(direction) {
		if (!canGo(timeline.value, stepsAsked + direction)) return;
		stepsAsked += direction;
		bar.go(direction);
	}
	function saveView() {
		noteView();
		storage.save(timeline.value);
	}
	useEventListener(window, "pagehide", saveView);
	useEventListener(document, "visibilitychange", saveView);
	return {
		...bar,
		apply,
		noteView,
		showTitle,
		publish,
		record,
		adopt,
		step
	};
}
async function followBrowser(context) {
	const { browser, closedTabs, timeline, currentPlace, travel } = context;
	let isDetouring = false;
	async function followAddress(address, position) {
		let reached;
		try {
			reached = address && await toAddress(address);
		} finally {
			reached ??= currentPlace();
			if (reached) await browser.adopt(reached, position);
		}
	}
	async function reach({ place }) {
		const reopened = await closedTabs.offer(place.workflow);
		if (reopened === "declined") return void 0;
		if (!reopened) return toPlace(place);
		browser.apply({
			type: "renamed",
			from: place.workflow,
			to: reopened.path
		});
		return toPlace({
			...place,
			workflow: reopened.path
		});
	}
	async function showEntry(key) {
		const isWanted = () => indexOfKey(timeline(), key) === timeline().cursor;
		const { entries, cursor, shown } = timeline();
		const entry = entries[cursor];
		if (!entry || !isWanted()) return;
		if (shown?.key === key) return browser.publish();
		let reached;
		try {
			reached = await reach(entry);
			if (shown && reached) markInstanceLeft(shown.place, reached);
		} finally {
			const steps = reached || !isWanted() ? 0 : detour(timeline());
			const place = reached ?? (shown ? void 0 : currentPlace());
			if (place) browser.apply({
				type: "shown",
				key,
				place
			});
			isDetouring = steps !== 0;
			if (isDetouring) browser.go(steps);
			else await browser.publish();
		}
	}
	browser.onTraversal((steps) => {
		const { key, isGuard } = browser.mark();
		const { entries, cursor } = timeline();
		const index = indexOfKey(timeline(), key);
		const entry = entries[index];
		const isBlocked = !isDetouring && index !== cursor && isModalOpen();
		isDetouring = false;
		if (isGuard && staySetting.value) return browser.go(1);
		if (isBlocked) return browser.go(entry ? cursor - index : -(steps || 1));
		if (!entry) {
			const address = browser.address();
			if (steps === 0) address.node = address.via = void 0;
			const position = steps < 0 ? "older" : "newer";
			travel(() => followAddress(address, position));
			return;
		}
		browser.apply({
			type: "traversed",
			key: entry.key
		});
		browser.showTitle(entry.place);
		travel(() => showEntry(entry.key));
		if (isGuard) browser.go(-1);
	});
	const { key, isGuard } = browser.mark();
	const address = browser.address();
	const entry = timeline().entries[indexOfKey(timeline(), key)];
	if (!entry) return followAddress(!Object.values(address).some(Boolean) ? void 0 : address, "start");
	browser.apply({
		type: "traversed",
		key: entry.key
	});
	const place = currentPlace();
	if (place && !address.workflow && !openTabAt(entry.place.workflow)) browser.apply({
		type: "shown",
		key: entry.key,
		place
	});
	await showEntry(entry.key);
	if (isGuard) browser.go(1);
}
var useSubgraphNavigationStore = defineStore("subgraphNavigation", () => {
	const timeline = shallowRef({
		entries: [],
		cursor: -1
	});
	const recent = computed(() => recentPlaces(timeline.value));
	const base = shallowRef();
	let browser;
	let reportMoves;
	const inTurn = createSerial();
	let journeys = 0;
	function enqueue(effect) {
		return inTurn(() => attempt(effect, t("navigation.failed")));
	}
	function travel(effect) {
		journeys++;
		return enqueue(async () => {
			try {
				browser?.noteView();
				await effect();
			} finally {
				reportMoves?.();
				journeys--;
			}
		});
	}
	function currentPlace(opened) {
		const ways = likelyWays(timeline.value, activeWorkflow()?.path, opened);
		const place = readPlace(ways);
		const before = timeline.value.shown?.place;
		return place && before?.node && isSameSpot(before, place) ? readPlace(ways, before.node.id) : place;
	}
	function onCanvasMove({ leftView, opened, loaded }) {
		if (journeys > 0) return;
		const from = timeline.value.shown?.place;
		const place = currentPlace(opened);
		const cause = loaded && opened.length === 0 ? "load" : "canvas";
		enqueue(() => {
			browser?.apply({
				type: "viewed",
				view: leftView
			});
			if (!place) return;
			finishHostMove(loaded || !from ? place : from, place);
			return browser?.record(place, cause);
		});
	}
	function start(host, closedTabs) {
		base.value = host.base;
		const started = Promise.all([whenTabsRestored(), whenHostHasStarted()]);
		return travel(async () => {
			await started;
			const history = await useBrowserHistory(host, timeline);
			browser = history;
			const publish = () => enqueue(history.publish);
			const rename = (from, to) => {
				history.apply({
					type: "renamed",
					from,
					to
				});
				publish();
			};
			reportMoves = watchCanvasMoves(onCanvasMove);
			onWorkflowRenamed(({ path }, oldPath) => rename(oldPath, path));
			onWorkflowClosed((tab) => {
				if (!tab.isSaved) rename(tab.path, closedTabs.add(tab));
			});
			onWorkflowFirstSaved(publish);
			host.onChange(publish);
			watch(() => staySetting.value, publish);
			await followBrowser({
				browser: history,
				closedTabs,
				timeline: () => timeline.value,
				currentPlace,
				travel
			});
		});
	}
	async function jump(move) {
		reportMoves?.();
		let reached;
		await travel(async () => {
			try {
				reached = await move();
			} finally {
				const place = reached ?? currentPlace();
				if (place) await browser?.record(place, reached ? "jump" : "canvas");
			}
		});
		return reached !== void 0;
	}
	function step(direction) {
		browser?.step(direction);
	}
	return {
		timeline,
		base,
		recent,
		start,
		currentPlace,
		jump,
		step
	};
});
var BOOKMARK_FOLDER = "backtrail/navigation";
var BOOKMARK_FILE = "bookmarks.json";
var FORMAT = 1;
var bookmarkSchema = object({
	name: string(),
	place: placeSchema,
	draft: optional(string())
});
function isOwnedBy({ place, draft }, owner) {
	return place.workflow === owner.path && draft === owner.draft;
}
function isSameBookmark(a, b) {
	const owner = {
		path: b.place.workflow,
		draft: b.draft
	};
	return a.name === b.name && isOwnedBy(a, owner);
}
function withBookmark(all, added) {
	const index = all.findIndex((other) => isSameBookmark(other, added));
	return index < 0 ? [...all, added] : all.with(index, added);
}
function withName(all, bookmark, name) {
	if (name === bookmark.name) return all;
	if (all.some((other) => isSameBookmark(other, {
		...bookmark,
		name
	}))) throw new Error(t("navigation.bookmarks.nameTaken", { name }));
	return all.map((other) => isSameBookmark(other, bookmark) ? {
		...other,
		name
	} : other);
}
function withOwner(all, from, to) {
	return all.filter((bookmark) => isOwnedBy(bookmark, from)).map(({ name, place }) => ({
		name,
		place: {
			...place,
			workflow: to.path
		},
		draft: to.draft
	})).reduce(withBookmark, all.filter((bookmark) => !isOwnedBy(bookmark, from)));
}
function formatBookmarks(bookmarks) {
	return JSON.stringify({
		format: FORMAT,
		bookmarks
	}, null, 2);
}
function parseBookmarks(text) {
	const file = `${BOOKMARK_FOLDER}/${BOOKMARK_FILE}`;
	const header = safeParse(pipe(string(), parseJson$1(), looseObject({ format: number() })), text);
	if (header.success && header.output.format > FORMAT) throw new Error(t("navigation.bookmarks.newer", { file }));
	const bookmarks = header.success ? header.output.bookmarks : void 0;
	const list = safeParse(array(bookmarkSchema), bookmarks);
	if (!list.success) throw new Error(t("navigation.bookmarks.damaged", { file }));
	return list.output;
}
var PATH = `${BOOKMARK_FOLDER}/${BOOKMARK_FILE}`;
function draftOwner(path, rootId = "") {
	return {
		path,
		draft: rootId
	};
}
function ownerOf({ path, isSaved, state }) {
	return isSaved ? { path } : draftOwner(path, state?.id);
}
async function download() {
	const bytes = (await listUserFiles("backtrail/navigation")).some(({ path }) => path === "bookmarks.json") ? await readUserFile(PATH) : void 0;
	return bytes ? parseBookmarks(new TextDecoder().decode(bytes)) : [];
}
var useBookmarkStore = defineStore("bookmarks", () => {
	const all = shallowRef([]);
	const inTurn = createSerial();
	function change(edit) {
		return inTurn(async () => {
			const stored = await download();
			const edited = edit(stored);
			const text = formatBookmarks(edited);
			if (text !== formatBookmarks(stored)) await writeUserFile(PATH, text);
			all.value = edited;
		});
	}
	function refresh() {
		return change((stored) => stored);
	}
	function of(workflow) {
		const owner = workflow && ownerOf(workflow);
		return all.value.filter((bookmark) => owner && isOwnedBy(bookmark, owner));
	}
	function followWorkflows() {
		const follow = (edit) => void attempt(() => change(edit), t("navigation.bookmarks.notUpdated"));
		onWorkflowRenamed((workflow, oldPath) => {
			const owner = ownerOf(workflow);
			follow((stored) => withOwner(stored, {
				...owner,
				path: oldPath
			}, owner));
		});
		onWorkflowFirstSaved(({ path, state }) => follow((stored) => withOwner(stored, draftOwner(path, state?.id), { path })));
		onWorkflowClosed(({ path, isSaved }, state) => {
			const isGone = (bookmark) => !isSaved && isOwnedBy(bookmark, draftOwner(path, state?.id));
			if (all.value.some(isGone)) follow((stored) => stored.filter((bookmark) => !isGone(bookmark)));
		});
	}
	return {
		all,
		change,
		refresh,
		of,
		followWorkflows
	};
});
var BOOKMARK_KEYS = [...navigator.userAgent.includes("Mac") ? "¡™£¢∞§¶•ª" : "123456789"];
async function askName(title, suggestion) {
	return (await prompt({
		title,
		message: t("navigation.bookmarks.askName"),
		defaultValue: suggestion
	}))?.trim() ?? "";
}
async function addBookmark() {
	const bookmarks = useBookmarkStore();
	const workflow = activeWorkflow();
	const here = useSubgraphNavigationStore().currentPlace();
	if (!workflow || !here) return;
	await bookmarks.refresh();
	const stem = namesOf(here).at(-1) ?? "";
	const taken = new Set(bookmarks.of(workflow).map(({ name }) => name));
	let suggestion = stem;
	for (let n = 2; taken.has(suggestion); n++) suggestion = `${stem} ${n}`;
	const name = await askName(t("navigation.bookmarks.add"), suggestion);
	if (!name) return;
	const added = {
		name,
		place: here,
		draft: ownerOf(workflow).draft
	};
	await bookmarks.change((all) => withBookmark(all, added));
	toast("success", t("navigation.bookmarks.added", { number: bookmarks.of(workflow).findIndex((it) => it.name === name) + 1 }), name);
}
async function renameBookmark(bookmark) {
	const name = await askName(t("navigation.bookmarks.rename"), bookmark.name);
	if (!name) return;
	await useBookmarkStore().change((all) => withName(all, bookmark, name));
}
function removeBookmark(bookmark) {
	return useBookmarkStore().change((all) => all.filter((other) => !isSameBookmark(other, bookmark)));
}
async function goToBookmark(number) {
	if (isTyping() || isModalOpen()) return;
	const bookmarks = useBookmarkStore();
	const workflow = activeWorkflow();
	if (!bookmarks.of(workflow)[number - 1]) await bookmarks.refresh();
	const bookmark = bookmarks.of(workflow)[number - 1];
	if (!bookmark) return toast("info", t("navigation.bookmarks.none", { number }));
	await useSubgraphNavigationStore().jump(() => toPlace(bookmark.place));
}
function trackClosedTabs(lastVersionOf) {
	const tabs = new Map();
	return {
		add(workflow) {
			const path = `../closed/${Date.now()}-${workflow.id}/${workflow.name}.json`;
			tabs.set(path, workflow);
			return path;
		},
		async offer(path) {
			const workflow = tabs.get(path);
			const version = workflow && await lastVersionOf(workflow);
			if (!version) return void 0;
			return await confirm({
				title: t("navigation.reopen.title"),
				message: t("navigation.reopen.message", {
					name: workflow.name,
					time: formatTime(version.time)
				})
			}) ? version.open() : "declined";
		}
	};
}
var GoToRow_default = defineComponent({
	__name: "GoToRow",
	props: {
		item: {},
		excerpt: {},
		isActive: { type: Boolean }
	},
	emits: ["rename", "remove"],
	setup(__props) {
		const icons = {
			bookmark: "pi pi-bookmark",
			recent: "pi pi-history",
			subgraph: "pi pi-sitemap",
			group: "pi pi-clone",
			node: "pi pi-box",
			workflow: "pi pi-file"
		};
		const kind = computed(() => {
			const { node, title, number = "" } = __props.item;
			return node ? `${node.type === title ? "" : node.type} #${node.executionId}` : `${t(`navigation.goTo.kinds.${__props.item.kind}`)} ${number}`;
		});
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("li", {
				class: "bt-goto-row",
				role: "option",
				"aria-selected": __props.isActive
			}, [
				createBaseVNode("i", {
					class: normalizeClass([icons[__props.item.kind], "bt-muted"]),
					"aria-hidden": "true"
				}, null, 2),
				createBaseVNode("span", { class: "bt-goto-text" }, [
					createBaseVNode("span", { class: "bt-goto-title bt-truncate" }, toDisplayString$1(__props.item.title), 1),
					__props.excerpt ? (openBlock(), createElementBlock("span", {
						key: 0,
						class: "bt-goto-excerpt bt-truncate"
					}, toDisplayString$1(__props.excerpt), 1)) : createCommentVNode("", true),
					__props.item.path.length ? (openBlock(), createElementBlock("span", {
						key: 1,
						class: "bt-goto-path bt-truncate bt-muted"
					}, [createBaseVNode("bdi", null, toDisplayString$1(unref(pathText)(__props.item.path)), 1)])) : createCommentVNode("", true)
				]),
				__props.item.bookmark ? (openBlock(), createElementBlock("span", {
					key: 0,
					class: "bt-goto-actions",
					"aria-hidden": "true"
				}, [createBaseVNode("i", {
					class: "pi pi-pencil",
					title: unref(t)("navigation.bookmarks.rename"),
					onClick: _cache[0] || (_cache[0] = withModifiers(($event) => _ctx.$emit("rename"), ["stop"]))
				}, null, 8, ["title"]), createBaseVNode("i", {
					class: "pi pi-trash",
					title: unref(t)("navigation.bookmarks.remove"),
					onClick: _cache[1] || (_cache[1] = withModifiers(($event) => _ctx.$emit("remove"), ["stop"]))
				}, null, 8, ["title"])])) : createCommentVNode("", true),
				createBaseVNode("span", { class: "bt-goto-kind bt-truncate bt-muted" }, [createBaseVNode("bdi", null, toDisplayString$1(kind.value), 1)])
			], 8, ["aria-selected"]);
		};
	}
});
function nodeItem(named, definitions, graphPlace, { graphId, node, trail }) {
	const title = displayTitle(nodeTitle(node, definitions));
	const texts = widgetValuesOf(named, graphId, node).flatMap(({ name, value }) => (typeof value === "object" ? Object.values(value ?? {}) : [value]).filter((text) => typeof text === "string").map((text) => ({
		name,
		text
	})));
	return {
		kind: "node",
		title,
		path: namesOf(graphPlace),
		place: {
			...graphPlace,
			node: {
				id: String(node.id),
				title
			}
		},
		node: {
			type: definitions.has(node.type) ? "" : String(node.type),
			executionId: executionId(trail, node.id),
			texts
		}
	};
}
function placeItem(kind, place) {
	const path = namesOf(place);
	return {
		kind,
		title: path.pop() ?? "",
		path,
		place
	};
}
function bookmarkItem(bookmark, number) {
	const { name: title, place } = bookmark;
	return {
		kind: "bookmark",
		title,
		path: namesOf(place),
		place,
		bookmark,
		number
	};
}
function workflowItem(path) {
	return {
		kind: "workflow",
		title: workflowName(path),
		path: path.split("/").slice(0, -1).filter((name) => name !== ".."),
		place: {
			workflow: path,
			trail: []
		}
	};
}
function groupItems(groups, place) {
	return recordsIn(groups).flatMap(({ title, bounding }) => {
		if (!Array.isArray(bounding)) return [];
		const bounds = bounding.map(Number);
		const path = namesOf(place);
		return [{
			kind: "group",
			title: String(title ?? ""),
			path,
			place,
			bounds
		}];
	});
}
function workflowContents(named, here) {
	const { workflow } = named;
	const definitions = definitionsOf(workflow);
	const trails = shortestTrails(workflow);
	const taken = followInstances(workflow, instancesOf(here));
	taken.forEach(({ subgraph }, at) => trails.set(subgraph.id, taken.slice(0, at + 1)));
	return [...trails].flatMap(([graphId, trail]) => {
		const graph = trail.at(-1)?.subgraph ?? workflow;
		const place = {
			workflow: here.workflow,
			trail: describeTrail(trail)
		};
		return [
			...graphId === null ? [] : [placeItem("subgraph", place)],
			...groupItems(graph.groups, place),
			...nodesOf(graph).map((node) => nodeItem(named, definitions, place, {
				graphId,
				node,
				trail
			}))
		];
	});
}
function itemAtExecutionId(named, workflow, id) {
	const placed = resolveExecutionId(named.workflow, id);
	if (!placed) return void 0;
	const place = {
		workflow,
		trail: describeTrail(placed.trail)
	};
	return nodeItem(named, definitionsOf(named.workflow), place, placed);
}
var KIND_ORDER = [
	"bookmark",
	"subgraph",
	"group",
	"node",
	"workflow"
];
var EXCERPT_BEFORE = 24;
var EXCERPT_LENGTH = 120;
function fold(text) {
	return text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
}
function indexItems(items) {
	return items.map((item) => {
		const { kind, node, path } = item;
		const title = fold(item.title);
		const names = `${title}\n${fold((node ? [
			node.type,
			`#${node.executionId}`,
			`#${item.place.node?.id}`
		] : kind === "workflow" ? [[...path, item.title].join("/")] : []).join("\n"))}`;
		return {
			item,
			title,
			names,
			all: `${names}\n${fold(node?.texts.map(({ text }) => text).join("\n") ?? "")}`
		};
	});
}
var BY_TEXT = 6;
function rank({ item, title, names }, query, words) {
	const id = query.replace(/^#/, "");
	if (item.node?.executionId === id) return 0;
	if (item.node && item.place.node?.id === id) return 1;
	if (title === query) return 2;
	if (title.startsWith(query)) return 3;
	if (words.every((word) => title.includes(word))) return 4;
	return words.every((word) => names.includes(word)) ? 5 : BY_TEXT;
}
function excerptOf({ item, names }, words) {
	const word = words.find((word) => !names.includes(word)) ?? "";
	const found = item.node?.texts.find(({ text }) => fold(text).includes(word));
	if (!found || isSecret(found.name, found.text)) return void 0;
	const text = found.text.replace(/\s+/g, " ");
	const plain = text.toLowerCase().indexOf(word);
	const at = plain < 0 ? fold(text).indexOf(word) : plain;
	const wordStart = text.lastIndexOf(" ", at - EXCERPT_BEFORE) + 1;
	const start = at > EXCERPT_BEFORE ? Math.max(wordStart, at - 48) : 0;
	return (start > 0 ? "…" : "") + text.slice(start, start + EXCERPT_LENGTH);
}
function search(index, text, limit) {
	const words = fold(text).split(/\s+/).filter(Boolean);
	const query = words.join(" ");
	const found = index.filter(({ all }) => words.every((word) => all.includes(word))).map((entry) => ({
		entry,
		rank: rank(entry, query, words),
		order: KIND_ORDER.indexOf(entry.item.kind)
	})).sort((a, b) => a.rank - b.rank || a.order - b.order);
	return {
		matches: found.slice(0, limit).map(({ entry, rank }) => ({
			item: entry.item,
			excerpt: rank === BY_TEXT ? excerptOf(entry, words) : void 0
		})),
		total: found.length
	};
}
var MAX_RESULTS = 40;
var MAX_RECENT = 8;
var isGoToOpen = shallowRef(false);
async function goToItem({ kind, place, bounds }) {
	if (await useSubgraphNavigationStore().jump(() => kind === "workflow" ? toWorkflow(place.workflow) : toPlace(place, bounds))) focusCanvas();
}
function useGoTo(query) {
	const navigation = useSubgraphNavigationStore();
	const bookmarks = useBookmarkStore();
	const here = navigation.currentPlace();
	const named = readLiveGraph();
	const paths = new Set([...openWorkflows(), ...savedWorkflows()].map(({ path }) => path));
	const contents = indexItems([...here ? workflowContents(named, here) : [], ...[...paths].map(workflowItem)]);
	const recent = navigation.recent.filter(({ workflow }) => paths.has(workflow)).slice(0, MAX_RECENT).map((place) => placeItem("recent", place));
	const bookmarkError = shallowRef();
	bookmarks.refresh().catch((error) => {
		bookmarkError.value = errorMessage(error);
	});
	const own = computed(() => bookmarks.of(activeWorkflow()).map((it, at) => bookmarkItem(it, at + 1)));
	const index = computed(() => {
		const others = [...openWorkflows(), ...savedWorkflows()].filter((workflow) => workflow !== activeWorkflow()).flatMap(bookmarks.of);
		const items = [...new Set(others)].map((it) => bookmarkItem(it));
		return [...indexItems([...own.value, ...items]), ...contents];
	});
	return {
		results: computed(() => {
			const text = query.value.trim();
			if (!text) {
				const matches = [...recent, ...own.value].map((item) => ({ item }));
				return {
					matches,
					total: matches.length
				};
			}
			const id = text.replace(/^#/, "");
			const isListed = contents.some(({ item }) => item.node?.executionId === id);
			const exact = here && !isListed && itemAtExecutionId(named, here.workflow, id);
			return search(exact ? [...indexItems([exact]), ...index.value] : index.value, text, MAX_RESULTS);
		}),
		bookmarkError
	};
}
var GoToPopup_default = defineComponent({
	__name: "GoToPopup",
	emits: ["close"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		const query = shallowRef("");
		const { results, bookmarkError } = useGoTo(query);
		const matches = computed(() => results.value.matches);
		const wanted = shallowRef(0);
		const active = computed(() => Math.min(wanted.value, matches.value.length - 1));
		const bookmark = computed(() => matches.value[active.value]?.item.bookmark);
		const rowId = (index) => `bt-goto-row-${index}`;
		function highlight(index) {
			wanted.value = index;
			document.getElementById(rowId(index))?.scrollIntoView({ block: "nearest" });
		}
		watch(query, () => active.value > 0 && highlight(0));
		async function closeAnd(action) {
			emit("close");
			await nextTick();
			await attempt(action);
		}
		function choose(item) {
			if (item) closeAnd(() => goToItem(item));
		}
		function onKeydown(event) {
			const count = matches.value.length;
			if (event.isComposing || count === 0) return;
			if (event.key === "Enter") choose(matches.value[active.value]?.item);
			else if (event.key === "ArrowDown") highlight((active.value + 1) % count);
			else if (event.key === "ArrowUp") highlight((active.value + count - 1) % count);
			else return;
			event.preventDefault();
		}
		function rename(chosen) {
			if (chosen) closeAnd(() => renameBookmark(chosen));
		}
		function remove(chosen) {
			document.getElementById("bt-goto-field")?.focus();
			if (chosen) attempt(() => removeBookmark(chosen));
		}
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtDialog_default, {
				size: "popup",
				title: unref(t)("navigation.goTo.title"),
				onClose: _cache[5] || (_cache[5] = ($event) => emit("close"))
			}, {
				footer: withCtx(() => [
					createBaseVNode("span", {
						class: "bt-goto-count bt-truncate bt-muted",
						role: "status"
					}, toDisplayString$1(unref(results).total > matches.value.length ? unref(t)("navigation.goTo.more", {
						shown: matches.value.length,
						total: unref(results).total
					}) : unref(t)("navigation.goTo.keys")), 1),
					bookmark.value ? (openBlock(), createElementBlock(Fragment, { key: 0 }, [createVNode(BtButton_default, {
						kind: "quiet",
						label: unref(t)("navigation.bookmarks.rename"),
						onClick: _cache[2] || (_cache[2] = ($event) => rename(bookmark.value))
					}, null, 8, ["label"]), createVNode(BtButton_default, {
						kind: "quiet",
						label: unref(t)("navigation.bookmarks.remove"),
						onClick: _cache[3] || (_cache[3] = ($event) => remove(bookmark.value))
					}, null, 8, ["label"])], 64)) : createCommentVNode("", true),
					createVNode(BtButton_default, {
						icon: "pi pi-bookmark",
						label: unref(t)("navigation.bookmarks.add"),
						onClick: _cache[4] || (_cache[4] = ($event) => closeAnd(unref(addBookmark)))
					}, null, 8, ["label"])
				]),
				default: withCtx(() => [
					createBaseVNode("div", { class: "bt-goto-search" }, [createVNode(BtSearch_default, {
						id: "bt-goto-field",
						modelValue: query.value,
						"onUpdate:modelValue": _cache[0] || (_cache[0] = ($event) => query.value = $event),
						autofocus: "",
						role: "combobox",
						"aria-autocomplete": "list",
						"aria-controls": "bt-goto-list",
						"aria-expanded": matches.value.length > 0,
						"aria-activedescendant": active.value < 0 ? void 0 : rowId(active.value),
						label: unref(t)("navigation.goTo.search"),
						onKeydown
					}, null, 8, [
						"modelValue",
						"aria-expanded",
						"aria-activedescendant",
						"label"
					])]),
					withDirectives(createBaseVNode("ul", {
						id: "bt-goto-list",
						class: "bt-goto-list",
						role: "listbox",
						tabindex: "-1",
						"aria-label": unref(t)("navigation.goTo.results"),
						onMousedown: _cache[1] || (_cache[1] = withModifiers(() => {}, ["prevent"]))
					}, [(openBlock(true), createElementBlock(Fragment, null, renderList(matches.value, (match, index) => {
						return openBlock(), createBlock(GoToRow_default, mergeProps({
							id: rowId(index),
							key: index
						}, { ref_for: true }, match, {
							"is-active": index === active.value,
							onClick: ($event) => choose(match.item),
							onRename: ($event) => rename(match.item.bookmark),
							onRemove: ($event) => remove(match.item.bookmark)
						}), null, 16, [
							"id",
							"is-active",
							"onClick",
							"onRename",
							"onRemove"
						]);
					}), 128))], 40, ["aria-label"]), [[vShow, matches.value.length > 0]]),
					matches.value.length === 0 ? (openBlock(), createBlock(BtState_default, {
						key: 0,
						icon: "pi pi-search",
						title: unref(t)(query.value.trim() ? "navigation.goTo.noMatch" : "navigation.goTo.empty"),
						hint: unref(t)("navigation.goTo.hint")
					}, null, 8, ["title", "hint"])) : createCommentVNode("", true),
					unref(bookmarkError) ? (openBlock(), createElementBlock("p", {
						key: 1,
						class: "bt-goto-error",
						role: "alert"
					}, toDisplayString$1(unref(t)("navigation.bookmarks.notLoaded", { reason: unref(bookmarkError) })), 1)) : createCommentVNode("", true)
				]),
				_: 1
			}, 8, ["title"]);
		};
	}
});
var GoToOverlay_default = defineComponent({
	__name: "GoToOverlay",
	setup(__props) {
		return (_ctx, _cache) => {
			return unref(isGoToOpen) ? (openBlock(), createBlock(GoToPopup_default, {
				key: 0,
				onClose: _cache[0] || (_cache[0] = ($event) => isGoToOpen.value = false)
			})) : createCommentVNode("", true);
		};
	}
});
async function copyLink(nodeId) {
	const { base, currentPlace } = useSubgraphNavigationStore();
	const workflow = activeWorkflow();
	const here = currentPlace();
	const place = here && readPlace([instancesOf(here)], nodeId);
	if (!place || !workflow?.isSaved) {
		const detail = t("navigation.link.saveFirstDetail");
		return toast("info", t("navigation.link.saveFirst"), detail);
	}
	const address = addressOf(place, readOutline(), true);
	if (place.trail.length === 0) delete address.graph;
	await copyText(linkTo(`${location.origin}${base}`, address));
	const path = pathText(namesOf(place));
	const detail = workflow.isModified ? t("navigation.link.unsavedEdits", { path }) : path;
	toast("success", t("navigation.link.copied"), detail);
}
function goToNode(destination) {
	return useSubgraphNavigationStore().jump(() => toNode(destination));
}
function hasAddressBar() {
	return useSubgraphNavigationStore().base !== void 0;
}
function whenOn(run) {
	return () => {
		if (hasAddressBar()) return run();
		const reason = enabledSetting.value ? "unavailable" : "off";
		toast("info", t("navigation.off.title"), t(`navigation.off.${reason}`));
	};
}
var commands = [
	{
		id: "Backtrail.Navigation.Back",
		icon: "pi pi-arrow-left",
		run: whenOn(() => useSubgraphNavigationStore().step(-1))
	},
	{
		id: "Backtrail.Navigation.Forward",
		icon: "pi pi-arrow-right",
		run: whenOn(() => useSubgraphNavigationStore().step(1))
	},
	{
		id: "Backtrail.Navigation.CopyLink",
		icon: "pi pi-link",
		run: whenOn(() => copyLink())
	},
	{
		id: "Backtrail.Navigation.GoTo",
		icon: "pi pi-compass",
		keys: {
			key: "k",
			ctrl: true
		},
		run: () => isGoToOpen.value ||= !isModalOpen()
	},
	{
		id: "Backtrail.Navigation.AddBookmark",
		icon: "pi pi-bookmark",
		run: addBookmark
	},
	...BOOKMARK_KEYS.map((key, at) => ({
		id: `Backtrail.Navigation.Bookmark${at + 1}`,
		keys: {
			key,
			alt: true
		},
		run: () => goToBookmark(at + 1)
	}))
];
function menu(...items) {
	return hasAddressBar() ? items.map(([text, run]) => ({
		label: t(`navigation.${text}`),
		run
	})) : [];
}
function createNavigation(ports) {
	return {
		settings: [
			enabledSetting,
			staySetting,
			buttonsSetting
		],
		commands,
		overlays: [GoToOverlay_default],
		buttons: () => enabledSetting.value && buttonsSetting.value ? [
			"Backtrail.Navigation.Back",
			"Backtrail.Navigation.Forward",
			"Backtrail.Navigation.GoTo",
			"Backtrail.Navigation.CopyLink"
		] : [],
		nodeMenu: ({ id }) => menu(["link.toNode", () => copyLink(id)]),
		canvasMenu: () => menu(["link.toPlace", () => copyLink()], ["bookmarks.add", addBookmark]),
		start() {
			useBookmarkStore().followWorkflows();
			leaveAltKeysToTextFields(BOOKMARK_KEYS);
			watch([() => enabledSetting.value, () => buttonsSetting.value], () => toast("info", t("navigation.off.reload")));
			const host = enabledSetting.value ? detachHostRouter() : void 0;
			if (!host) return;
			const closedTabs = trackClosedTabs(ports.lastVersionOf);
			return useSubgraphNavigationStore().start(host, closedTabs);
		}
	};
}
Object.assign(window, { backtrail: {
	history: historyApi,
	diff: diffApi
} });
registerExtension({
	Navigation: () => createNavigation({ lastVersionOf }),
	History: (app) => createHistory(app, {
		goToNode,
		countFindings
	}),
	Types: (app) => createConformance(app, {
		goToNode,
		hasLastGoodRun,
		compareWithLastGoodRun
	})
});
