const inState = (reason: string) => ({ in: "state", reason });
const inTrace = (reason: string) => ({ in: "trace", reason });

const SHRINKS = inTrace("The content shrinks from under the pointer, which only a layout can tell.");
const NESTED_FORMATS = inState("Chromium nests the same formats in another order, or leaves an empty style attribute.");

/** Scenarios where editing differs from Chromium: in the final state, or only in the trace of events. */
export const KNOWN_MISSES = {
  "dates/dates-23": inTrace("An input method's text in a date field gets a beforeinput, though it changes nothing."),
  "fields/fields-13": inState("After a double click, select comes before selectionchange instead of after it."),
  "fields/fields-58": inState("An input method goes on writing into a field that has lost focus to a button."),
  "fields/fields-67": inState("A double click on a paragraph takes its last word, not the empty space after it."),
  "fields/textarea-1-121": inState("A selection that ends between a letter and its accent is not widened."),
  "fields/textarea-4-97": inState("Undo puts the caret after a textarea's only line break instead of before it."),
  "rich/rich-4": inState("Deleting all of several blocks leaves one empty block."),
  "rich/rich-10": SHRINKS,
  "rich/rich-11": SHRINKS,
  "rich/rich-12": SHRINKS,
  "rich/rich-17": NESTED_FORMATS,
  "rich/rich-19": NESTED_FORMATS,
  "rich/rich-27": inState("Where white space is kept, Chromium holds an emptied block open with a line feed."),
  "rich/editable-7-296": NESTED_FORMATS,
  "scripts/command-format-block": inTrace("The content moves from under the pointer, which only a layout can tell."),
  "scripts/chat-box-emptied": inTrace("Chromium sends pointerover again when the text under the pointer is removed."),
  "scripts/design-mode": inState("The body of a page in design mode takes no focus, so only typing works there."),
  "scripts/heading-in-items": inState("A heading goes inside a list item; Chromium puts it around the list."),
  "scripts/caret-follows-insertion": inState("Chromium types at the old offset of a caret that its range has left."),
  "scripts/select-with-a-focus-listener": inState("A focus listener already sees what select() has selected."),
};
