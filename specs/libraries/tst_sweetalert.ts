import Swal from "sweetalert2";
import { QCOMPARE, QTest, QTEST_MAIN, QTRY_COMPARE, QTRY_VERIFY, screen } from "qtest-dom";
import { boxOf, click, find, press, type } from "./support/page.js";

const isGone = () => !find(".swal2-container");

class TestSweetAlert {
  async confirms() {
    const answer = Swal.fire({ title: "Delete?", icon: "warning", showCancelButton: true });
    await QTest.qWait(400);
    await click(screen.getByRole("button", { name: "Cancel" }));
    QCOMPARE((await answer).dismiss, "cancel");
    await QTRY_VERIFY(isGone);
  }

  async refusesABadAddress() {
    const answer = Swal.fire({ input: "email" });
    await QTRY_COMPARE(() => document.activeElement.type, "email");
    await type("ada\n");
    await QTRY_VERIFY(() => find(".swal2-validation-message").checkVisibility());
    await click(screen.getByRole("textbox"));
    await type("@example.org\n");
    QCOMPARE((await answer).value, "ada@example.org");
    await QTRY_VERIFY(isGone);
  }

  async trapsTheFocus() {
    const answer = Swal.fire({ text: "Save?", showDenyButton: true });
    await QTRY_COMPARE(() => document.activeElement.textContent, "OK");
    await press("Tab, Tab");
    QCOMPARE(document.activeElement.textContent, "OK");
    await press("Escape");
    QCOMPARE((await answer).dismiss, "esc");
    await QTRY_VERIFY(isGone);
  }

  async showsAToastInTheCorner() {
    const answer = Swal.fire({
      toast: true,
      position: "bottom-end",
      title: "Saved",
      timer: 1500,
      timerProgressBar: true,
      showConfirmButton: false,
    });
    await QTRY_COMPARE(() => Math.round(innerHeight - boxOf(screen.getByRole("alert")).bottom), 10);
    QCOMPARE((await answer).dismiss, "timer");
    await QTRY_VERIFY(isGone);
  }
}

QTEST_MAIN(TestSweetAlert);
