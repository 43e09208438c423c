/** The tab decides the height, whatever the Figure asks for. */
export const CSS = `
.graphink-file { display: flex; flex-direction: column; background: var(--jp-layout-color0); }
.graphink-file-body { display: flex; flex-direction: column; flex: 1; min-height: 0; }
.graphink-file-body > .graphink-view { flex: 1; min-height: 0; height: auto !important; }
.graphink-file-body > .graphink-message {
  padding: 24px; white-space: pre-wrap; color: var(--jp-ui-font-color1);
}
.graphink-warnings {
  flex: none; max-height: 6em; overflow: auto; padding: 4px 12px; white-space: pre-wrap;
  color: var(--jp-ui-font-color1); font-size: var(--jp-ui-font-size1);
  background: var(--jp-layout-color2); border-left: 4px solid var(--jp-warn-color1);
}
.graphink-warnings:empty { display: none; }
.jp-Toolbar > .jp-Toolbar-item.graphink-settings {
  display: flex; flex: 1 1 0; align-items: center; gap: 16px; min-width: 0; padding: 0 10px;
  color: var(--jp-ui-font-color2); font-size: var(--jp-ui-font-size1);
}
.graphink-setting-label:not([hidden]) { display: flex; align-items: center; min-width: 0; }
.graphink-setting {
  min-width: 2em; max-width: 14em; height: 24px; margin-left: 4px; padding-left: 2px; border: none; font: inherit;
  color: var(--jp-ui-font-color1); background: var(--jp-layout-color0); text-overflow: ellipsis;
}
.graphink-setting:focus-visible { outline: 2px solid var(--jp-brand-color1); outline-offset: -2px; }`;
