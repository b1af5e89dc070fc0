/** The parts of iD's interface that our scripts look for. */
export const SELECTORS = {
  // The map
  map: '.main-map',
  mapAndTools: '.main-content',
  movingSurface: '.supersurface',
  dataLayer: '.main-map .layer-data',
  pointTargets: '.layer-touch.points',
  overMap: '.over-map',
  toolbar: '.top-toolbar-wrap',
  tools: '.top-toolbar',

  // The panes beside it
  panes: '.map-panes',
  pane: '.map-pane',
  openPane: '.map-pane.shown',
  openBackgroundPane: '.background-pane.shown',
  issuesPane: '.issues-pane',
  paneContent: '.pane-content',
  paneButton: '.map-pane-control',
  issueCount: '.issues-info',

  // The sidebar
  sidebar: '.sidebar',
  searchBox: '.search-header input',
  searchResults: '.feature-list-pane .feature-list',
  openPresetSearch: '.preset-list-pane:not(.hide) .preset-search-input',
  form: '.entity-editor',
  field: '.form-field',
  fieldWrapper: '.wrap-form-field',
  formLabelledParts: '.entity-editor :is(.wrap-form-field, .preset-reset .namepart)',
  reorderable: '.chip, .member-row',
  comboBox: '.combobox-input',
  comboArrow: '.combobox-caret',

  // Saving
  inSaveMode: '.mode-save',
  commentBox: '.form-field-comment textarea',
  reviewRequest: '.request-review',
  reviewRequestBox: '.request-review input',
  cancelConflicts: '.conflicts-button.secondary-action',
  successScreen: '.save-success',

  // Dialogs
  anyDialog: '.shaded',
  alertDialog: '.shaded:has(.modal-alert)',
  dialogBox: '.modal',
  dialogHeader: '.header',
  dialogText: '.message-text',
  dialogButtons: '.buttons',
  dialogOk: '.ok-button',
  welcomeText: '.modal-splash .modal-section',
} as const;
