// parse5, with the standard's newer rules for `<select>`, which may now hold any markup.
import { html, InsertionMode, Parser, Token, type TreeAdapterTypeMap } from "parse5";

const { APPLET, HR, INPUT, OPTGROUP, OPTION, SELECT } = html.TAG_ID;

/** Apart from what closes it, a select now parses as this element does, so parse5 is told that it is one. */
const STAND_IN = APPLET;

export class HtmlParser<Types extends TreeAdapterTypeMap> extends Parser<Types> {
  override onStartTag(token: Token.TagToken): void {
    const { tagID } = token;
    if (tagID === SELECT) token.tagID = STAND_IN;
    if ((tagID === SELECT || tagID === INPUT) && this.#isInSelect) {
      this.onEndTag({ ...token, type: Token.TokenType.END_TAG, tagName: "select", tagID: SELECT });
      if (tagID === SELECT) return;
    } else if (tagID === OPTION && this.#isInSelect) {
      this.openElements.generateImpliedEndTagsWithExclusion(OPTGROUP);
    } else if ((tagID === OPTGROUP || tagID === HR) && this.#isInSelect) {
      this.openElements.generateImpliedEndTags();
    }
    super.onStartTag(token);
  }

  override onEndTag(token: Token.TagToken): void {
    if (token.tagID === SELECT) token.tagID = STAND_IN;
    super.onEndTag(token);
  }

  override _resetInsertionModeForSelect(): void {
    this.insertionMode = InsertionMode.IN_BODY;
  }

  get #isInSelect(): boolean {
    const { openElements, fragmentContextID } = this;
    // Before the first element, parse5 takes anything to be in scope.
    if (this.currentNotInHTML || openElements.stackTop < 0) return false;
    return fragmentContextID === SELECT || openElements.hasInScope(STAND_IN);
  }
}
