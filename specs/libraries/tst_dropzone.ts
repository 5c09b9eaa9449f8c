import Dropzone from "dropzone";
import "dropzone/dist/dropzone.css";
import { mount, onCleanup, QCOMPARE, QTest, QTEST_MAIN, QTRY_COMPARE, screen } from "qtest-dom";
import { click, find, textsOf, waitFor } from "./support/page.js";

const note = (name = "note.txt") => new File(["hello"], name, { type: "text/plain" });

function show(options = {}) {
  const zone = new Dropzone(
    mount('<form action="/upload" class="dropzone"><input type="hidden" name="folder" value="docs"></form>'),
    options,
  );
  onCleanup(() => zone.destroy());
  return zone;
}

class TestDropzone {
  async uploads() {
    let received;
    QTest.answerRequest("/upload", async (request) => {
      const data = await request.formData();
      received = [data.get("folder"), data.get("file").name, await data.get("file").text()];
      return {};
    });
    await QTest.upload(show().hiddenFileInput, [note()]);
    await waitFor(".dz-success");
    QCOMPARE(received, ["docs", "note.txt", "hello"]);
    QCOMPARE(find(".dz-upload").style.width, "100%");
  }

  async showsTheServersError() {
    QTest.answerRequest("/upload", () => Response.json({ error: "No room" }, { status: 507 }));
    await QTest.upload(show().hiddenFileInput, [note()]);
    await QTRY_COMPARE(() => textsOf(".dz-error-message"), ["No room"]);
  }

  async refusesAnotherType() {
    await QTest.upload(show({ acceptedFiles: "image/*" }).hiddenFileInput, [note()]);
    await QTRY_COMPARE(() => textsOf(".dz-error-message"), ["You can't upload files of this type."]);
  }

  async removesAChosenFile() {
    const zone = show({ autoProcessQueue: false, addRemoveLinks: true });
    await QTest.upload(zone.hiddenFileInput, [note("a.txt"), note("b.txt")]);
    await QTest.qWait(100);
    await click(screen.getAllByText("Remove file")[0]);
    await QTRY_COMPARE(() => textsOf(".dz-filename"), ["b.txt"]);
  }
}

QTEST_MAIN(TestDropzone);
