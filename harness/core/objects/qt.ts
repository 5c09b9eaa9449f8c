const connectionTypes = {
  AutoConnection: 0,
  DirectConnection: 1,
  QueuedConnection: 2,
  BlockingQueuedConnection: 3,
  UniqueConnection: 0x80,
  SingleShotConnection: 0x100,
} as const;

const itemRoles = {
  DisplayRole: 0,
  DecorationRole: 1,
  EditRole: 2,
  ToolTipRole: 3,
  StatusTipRole: 4,
  WhatsThisRole: 5,
  FontRole: 6,
  TextAlignmentRole: 7,
  BackgroundRole: 8,
  ForegroundRole: 9,
  CheckStateRole: 10,
  AccessibleTextRole: 11,
  AccessibleDescriptionRole: 12,
  SizeHintRole: 13,
  UserRole: 0x100,
} as const;

const itemFlags = {
  NoItemFlags: 0,
  ItemIsSelectable: 1,
  ItemIsEditable: 2,
  ItemIsDragEnabled: 4,
  ItemIsDropEnabled: 8,
  ItemIsUserCheckable: 16,
  ItemIsEnabled: 32,
  ItemIsAutoTristate: 64,
  ItemNeverHasChildren: 128,
  ItemIsUserTristate: 256,
} as const;

/** The constants of Qt's namespace that signals and item models use, with Qt's values. */
export const Qt = {
  ...connectionTypes,
  ...itemRoles,
  ...itemFlags,
  Horizontal: 1,
  Vertical: 2,
  AscendingOrder: 0,
  DescendingOrder: 1,
  CaseInsensitive: 0,
  CaseSensitive: 1,
  Unchecked: 0,
  PartiallyChecked: 1,
  Checked: 2,
} as const;

/** `Qt.Horizontal` for the header of columns, `Qt.Vertical` for that of rows. */
export type Orientation = typeof Qt.Horizontal | typeof Qt.Vertical;

/** `Qt.AscendingOrder` or `Qt.DescendingOrder`. */
export type SortOrder = typeof Qt.AscendingOrder | typeof Qt.DescendingOrder;
